# yaml-language-server: $schema=../table.schema.json
# Figures for the fitter that are the same for all profiles.
# A name ends in its unit, and `rule` is the finding that the limit leads to.
title:
  en: Limits for fitting
  nl: Grenzen voor de montage
  de: Grenzen für die Montage
  fr: Limites de montage
  it: Limiti di montaggio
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
      misalignment_percent: {above: 0, maximum: 100, stricter: neither}
      shaft_angle_deg_per_m: {above: 0, maximum: 10, stricter: neither}
      side_guide_in_widths: {above: 0, maximum: 100, stricter: neither}
      breco_length_tolerance_mm_per_m: {above: 0, maximum: 10, stricter: neither}
      least_measured_tension_percent: {above: 0, maximum: 100, stricter: higher}
  rule:
    type: text
    optional: true
    label: {en: Rule, nl: Regel, de: Regel, fr: Règle, it: Regola}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {limit: misalignment_percent, value: 0.5, source: Angst+Pfister manual 4.7}
  - {limit: shaft_angle_deg_per_m, value: 0.25, source: Angst+Pfister manual 4.7}
  - {limit: side_guide_in_widths, value: 5, source: Angst+Pfister manual 4.9}
  - {limit: breco_length_tolerance_mm_per_m, value: 0.8, source: Angst+Pfister manual 4.11}
  - {limit: least_measured_tension_percent, value: 90, rule: measured-tension-low, source: House rule}
