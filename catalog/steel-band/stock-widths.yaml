# yaml-language-server: $schema=../table.schema.json
# SAMPLE: no supplier's range. Replace the rows with the widths that you can deliver.
title:
  en: Sample widths
  nl: Voorbeeldbreedten
  de: Beispielbreiten
  fr: Largeurs d'exemple
  it: Larghezze di esempio
source: Sample figures, not a supplier's range
keys: [width_mm]
columns:
  width_mm:
    type: number
    unit: mm
    minimum: 0.5
    maximum: 3000
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
offers: [[width_mm]]
rows:
  - {width_mm: 3}
  - {width_mm: 4}
  - {width_mm: 5}
  - {width_mm: 6}
  - {width_mm: 8}
  - {width_mm: 10}
  - {width_mm: 12}
  - {width_mm: 15}
  - {width_mm: 20}
  - {width_mm: 25}
  - {width_mm: 30}
  - {width_mm: 40}
  - {width_mm: 50}
  - {width_mm: 60}
  - {width_mm: 80}
  - {width_mm: 100}
