# yaml-language-server: $schema=../table.schema.json
title:
  en: Sheet thicknesses for flights
  nl: Plaatdiktes voor nokken
  de: Plattendicken für Nocken
  fr: Épaisseurs de plaque pour profils
  it: Spessori delle lastre per tasselli
source: Angst+Pfister manual 5.6
keys: [thickness_mm]
columns:
  thickness_mm:
    type: number
    unit: mm
    above: 0
    maximum: 100
    stricter: neither
    label: {en: Thickness, nl: Dikte, de: Dicke, fr: Épaisseur, it: Spessore}
rows:
  - {thickness_mm: 1.5}
  - {thickness_mm: 2}
  - {thickness_mm: 3}
  - {thickness_mm: 4}
  - {thickness_mm: 5}
  - {thickness_mm: 6}
  - {thickness_mm: 7}
  - {thickness_mm: 8}
  - {thickness_mm: 10}
  - {thickness_mm: 11}
  - {thickness_mm: 15}
  - {thickness_mm: 20}
