# yaml-language-server: $schema=../table.schema.json
# SAMPLE: no supplier's range. Replace the rows with the thicknesses that you can deliver.
title:
  en: Sample thicknesses
  nl: Voorbeelddikten
  de: Beispieldicken
  fr: Épaisseurs d'exemple
  it: Spessori di esempio
source: Sample figures, not a supplier's range
keys: [thickness_mm]
columns:
  thickness_mm:
    type: number
    unit: mm
    minimum: 0.005
    maximum: 5
    label: {en: Thickness, nl: Dikte, de: Dicke, fr: Épaisseur, it: Spessore}
offers: [[thickness_mm]]
rows:
  - {thickness_mm: 0.02}
  - {thickness_mm: 0.03}
  - {thickness_mm: 0.04}
  - {thickness_mm: 0.05}
  - {thickness_mm: 0.06}
  - {thickness_mm: 0.08}
  - {thickness_mm: 0.1}
  - {thickness_mm: 0.12}
  - {thickness_mm: 0.15}
  - {thickness_mm: 0.2}
  - {thickness_mm: 0.25}
  - {thickness_mm: 0.3}
  - {thickness_mm: 0.4}
  - {thickness_mm: 0.5}
  - {thickness_mm: 0.6}
  - {thickness_mm: 0.8}
  - {thickness_mm: 1}
