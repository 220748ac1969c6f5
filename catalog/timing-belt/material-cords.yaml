# yaml-language-server: $schema=../table.schema.json
# A cord that is not listed for its material is a review for the supplier.
title:
  en: Cords by belt material
  nl: Koorden per riemmateriaal
  de: Zugträger je Riemenwerkstoff
  fr: Câbles par matière de courroie
  it: Cavi per materiale della cinghia
source: Angst+Pfister manual 1.3, 1.4, 4.1
keys: [material, cord]
columns:
  material:
    type: text
    choices: [polyurethane, elastomer]
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
  cord:
    type: text
    choices: [steel, e-steel, stainless, aramid, glass, carbon]
    label: {en: Cord, nl: Koord, de: Zugträger, fr: Câble, it: Cavo}
rows:
  - {material: polyurethane, cord: steel}
  - {material: polyurethane, cord: e-steel}
  - {material: polyurethane, cord: stainless}
  - {material: polyurethane, cord: aramid}
  - {material: elastomer, cord: aramid}
  - {material: elastomer, cord: glass}
