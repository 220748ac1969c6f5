# yaml-language-server: $schema=../table.schema.json
# Wide enough for any steel, so that only a slip of the unit falls outside.
title:
  en: Credible figures for steel
  nl: Geloofwaardige waarden voor staal
  de: Plausible Werte für Stahl
  fr: Valeurs plausibles pour l'acier
  it: Valori plausibili per l'acciaio
source: House rule
keys: [property]
columns:
  property:
    type: text
    label: {en: Property, nl: Eigenschap, de: Eigenschaft, fr: Propriété, it: Proprietà}
  lowest_n_mm2:
    type: number
    unit: N/mm²
    above: 0
    maximum: 500000
    stricter: higher
    label: {en: Lowest, nl: Laagste, de: Kleinster Wert, fr: Minimum, it: Minimo}
  highest_n_mm2:
    type: number
    unit: N/mm²
    above: 0
    maximum: 1000000
    stricter: lower
    label: {en: Highest, nl: Hoogste, de: Grösster Wert, fr: Maximum, it: Massimo}
conditions:
  low-under-high:
    require: lowest_n_mm2 < highest_n_mm2
rows:
  - {property: modulus, lowest_n_mm2: 100000, highest_n_mm2: 300000}
  - {property: allowable stress, lowest_n_mm2: 20, highest_n_mm2: 3000}
