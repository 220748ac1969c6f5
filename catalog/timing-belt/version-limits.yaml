# yaml-language-server: $schema=../table.schema.json
# Limits for versions, machining and measured belts. A name ends in its unit, and `rule` is the finding it leads to.
title:
  en: Limits for versions and measurements
  nl: Grenzen voor uitvoeringen en metingen
  de: Grenzen für Ausführungen und Messungen
  fr: Limites des versions et des mesures
  it: Limiti per versioni e misure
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
      k6_guide_width_mm: {above: 0, maximum: 100, stricter: neither}
      k13_guide_width_mm: {above: 0, maximum: 1000, stricter: neither}
      longest_elastomer_belt_mm: {above: 0, maximum: 100000, stricter: lower}
      special_cord_usable_percent: {above: 0, maximum: 100, stricter: lower}
      thinnest_ground_coating_mm: {above: 0, maximum: 10, stricter: higher}
      finest_width_tolerance_mm: {above: 0, maximum: 1, stricter: higher}
      measured_pitch_within_percent: {minimum: 0, maximum: 100, stricter: neither}
      rough_pitch_within_percent: {minimum: 0, maximum: 100, stricter: neither}
      measured_length_within_percent: {minimum: 0, maximum: 100, stricter: neither}
      measured_thickness_within_percent: {minimum: 0, maximum: 100, stricter: neither}
      tooth_worn_by_percent: {minimum: 0, maximum: 100, stricter: neither}
      tooth_higher_by_percent: {minimum: 0, maximum: 100, stricter: neither}
      tooth_tip_within_percent: {minimum: 0, maximum: 100, stricter: neither}
      measured_width_within_mm: {minimum: 0, maximum: 10, stricter: neither}
      kept_cord_cover_percent: {minimum: 0, maximum: 100, stricter: higher}
      most_teeth_cut_percent: {above: 0, maximum: 100, stricter: lower}
  rule:
    type: text
    label: {en: Rule, nl: Regel, de: Regel, fr: Règle, it: Regola}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {limit: k6_guide_width_mm, value: 6, rule: tracking-guide, source: Optibelt product range 2014 p. 142}
  - {limit: k13_guide_width_mm, value: 13, rule: tracking-guide, source: Optibelt product range 2014 p. 142}
  - {limit: longest_elastomer_belt_mm, value: 5000, rule: length-max, source: House rule}
  - {limit: special_cord_usable_percent, value: 25, rule: special-cord, source: House rule}
  - {limit: thinnest_ground_coating_mm, value: 1, rule: back-grinding, source: House rule}
  - {limit: finest_width_tolerance_mm, value: 0.1, rule: edge-tolerance, source: House rule}
  - {limit: measured_pitch_within_percent, value: 2, rule: measured-belt, source: House rule}
  - {limit: rough_pitch_within_percent, value: 10, rule: measured-belt, source: House rule}
  - {limit: measured_length_within_percent, value: 0.7, rule: measured-belt, source: House rule}
  - {limit: measured_thickness_within_percent, value: 15, rule: measured-belt, source: House rule}
  - {limit: tooth_worn_by_percent, value: 25, rule: measured-belt, source: House rule}
  - {limit: tooth_higher_by_percent, value: 10, rule: measured-belt, source: House rule}
  - {limit: tooth_tip_within_percent, value: 20, rule: measured-belt, source: House rule}
  - {limit: measured_width_within_mm, value: 1, rule: measured-belt, source: House rule}
  - {limit: kept_cord_cover_percent, value: 50, rule: machining-depth, source: House rule}
  - {limit: most_teeth_cut_percent, value: 50, rule: teeth-left, source: House rule}
