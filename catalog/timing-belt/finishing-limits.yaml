# yaml-language-server: $schema=../table.schema.json
# Limits that are one figure for all coatings or flights. Checks, messages, fixes and options read them from here.
# A name ends in its unit, and `rule` is the finding that the limit leads to.
title:
  en: Limits for coatings and flights
  nl: Grenzen voor coatings en nokken
  de: Grenzen für Beschichtungen und Nocken
  fr: Limites des revêtements et des profils
  it: Limiti per rivestimenti e tasselli
source: House rule
keys: [limit]
columns:
  limit:
    type: text
    label: {en: Limit, nl: Grens, de: Grenze, fr: Limite, it: Limite}
  value:
    type: number
    label: {en: Value, nl: Waarde, de: Wert, fr: Valeur, it: Valore}
    minimum: -273
    maximum: 1000000
    ranges:
      coating_diameters_hold_at_c: {minimum: -273, maximum: 400, stricter: neither}
      coating_cold_under_c: {minimum: -273, maximum: 400, stricter: higher}
      coating_diameters_hold_at_m_s: {above: 0, maximum: 200, stricter: neither}
      coating_fastest_m_s: {above: 0, maximum: 200, stricter: lower}
      fast_coating_in_smallest_diameters: {above: 0, maximum: 100, stricter: higher}
      coating_wide_over_mm: {minimum: 0, maximum: 1000, stricter: lower}
      coating_thick_from_mm: {minimum: 0, maximum: 100, stricter: lower}
      thin_extruded_back_at_pitch_mm: {above: 0, maximum: 100, stricter: neither}
      most_flight_drift_mm: {minimum: 0, maximum: 10, stricter: lower}
      flights_fit_within_mm: {minimum: 0, maximum: 1, stricter: lower}
      flight_position_tolerance_mm: {above: 0, maximum: 10, stricter: neither}
      flight_height_tolerance_mm: {above: 0, maximum: 10, stricter: neither}
  rule:
    type: text
    optional: true
    label: {en: Rule, nl: Regel, de: Regel, fr: Règle, it: Regola}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {limit: coating_diameters_hold_at_c, value: 20, rule: coating-cold, source: Angst+Pfister manual 5.1}
  - {limit: coating_cold_under_c, value: 0, rule: coating-cold, source: House rule}
  - {limit: coating_diameters_hold_at_m_s, value: 1, rule: coating-speed, source: Angst+Pfister manual 5.1}
  - {limit: coating_fastest_m_s, value: 10, rule: coating-speed, source: House rule}
  - {limit: fast_coating_in_smallest_diameters, value: 1.5, rule: coating-speed, source: House rule}
  - {limit: coating_wide_over_mm, value: 75, rule: coating-wide, source: Angst+Pfister manual 5.1}
  - {limit: coating_thick_from_mm, value: 2, rule: coating-wide, source: Angst+Pfister manual 5.1}
  - {limit: thin_extruded_back_at_pitch_mm, value: 5, rule: coating-thickness, source: Angst+Pfister manual 5.9}
  - {limit: most_flight_drift_mm, value: 0.5, rule: flight-pitch, source: Angst+Pfister manual 5.6}
  - {limit: flights_fit_within_mm, value: 0.05, rule: flight-count, source: House rule}
  - {limit: flight_position_tolerance_mm, value: 0.5, source: Angst+Pfister manual 5.6}
  - {limit: flight_height_tolerance_mm, value: 0.5, source: Angst+Pfister manual 5.6}
