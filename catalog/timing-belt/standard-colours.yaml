# yaml-language-server: $schema=../table.schema.json
# A colour that is not listed for its material is a review for the supplier.
title:
  en: Standard belt colours
  nl: Standaard riemkleuren
  de: Standardfarben der Riemen
  fr: Couleurs standard des courroies
  it: Colori standard delle cinghie
source: Angst+Pfister manual 1.3
keys: [material, colour]
columns:
  material:
    type: text
    choices: [polyurethane, elastomer]
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
  colour:
    type: text
    label: {en: Colour, nl: Kleur, de: Farbe, fr: Couleur, it: Colore}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {material: polyurethane, colour: white, source: Angst+Pfister manual 1.3}
  - {material: elastomer, colour: black, source: House rule}
