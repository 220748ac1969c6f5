# yaml-language-server: $schema=../table.schema.json
title: {en: Coating prices, nl: Coatingprijzen, de: Beschichtungspreise, fr: Prix des revêtements, it: Prezzi dei rivestimenti}
source: Made-up example
keys: [coating]
columns:
  coating:
    type: text
    label: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
  per_square_metre:
    type: number
    unit: EUR/m²
    above: 0
    label: {en: Per m² and mm of thickness, nl: Per m² en mm dikte, de: Je m² und mm Dicke, fr: Par m² et mm d'épaisseur, it: Al m² e per mm di spessore}
rows:
  - {coating: Linatex HM, per_square_metre: 100}
  - {coating: Linatrile, per_square_metre: 100}
  - {coating: PU yellow, per_square_metre: 50}
  - {coating: PU grey, per_square_metre: 50}
  - {coating: PU 385, per_square_metre: 50}
  - {coating: SuperGrip green, per_square_metre: 40}
  - {coating: SuperGrip blue, per_square_metre: 40}
  - {coating: PVC film white FDA, per_square_metre: 60}
  - {coating: Sylomer blue, per_square_metre: 30}
