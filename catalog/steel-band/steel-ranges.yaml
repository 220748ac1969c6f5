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
    label: {en: Lowest, nl: Laagste, de: Kleinster Wert, fr: Minimum, it: Minimo}
  highest_n_mm2:
    type: number
    unit: N/mm²
    label: {en: Highest, nl: Hoogste, de: Grösster Wert, fr: Maximum, it: Massimo}
rows:
  - {property: modulus, lowest_n_mm2: 100000, highest_n_mm2: 300000}
  - {property: allowable stress, lowest_n_mm2: 20, highest_n_mm2: 3000}
