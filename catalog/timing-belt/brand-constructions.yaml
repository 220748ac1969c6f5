# yaml-language-server: $schema=../table.schema.json
# All of these brands are polyurethane belts.
title:
  en: Constructions by brand
  nl: Uitvoeringen per merk
  de: Ausführungen je Marke
  fr: Exécutions par marque
  it: Esecuzioni per marca
source: Angst+Pfister manual 4.11, 4.12
keys: [brand, construction]
columns:
  brand:
    type: text
    choices: [breco, brecoflex, synchroflex]
    label: {en: Brand, nl: Merk, de: Marke, fr: Marque, it: Marca}
  construction:
    type: text
    choices: [endless, welded, open]
    label: {en: Construction, nl: Uitvoering, de: Ausführung, fr: Exécution, it: Esecuzione}
rows:
  - {brand: breco, construction: welded}
  - {brand: breco, construction: open}
  - {brand: brecoflex, construction: endless}
  - {brand: synchroflex, construction: endless}
