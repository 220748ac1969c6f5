# yaml-language-server: $schema=../table.schema.json
# Limits for conveyors, flights and axes. A name ends in its unit, and `rule` is the finding that the limit leads to.
title:
  en: Limits for applications
  nl: Grenzen voor toepassingen
  de: Grenzen für Anwendungen
  fr: Limites des applications
  it: Limiti per le applicazioni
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
      conveyor_tooth_factor: {minimum: 1, maximum: 10, stricter: higher}
      max_welded_speed_m_s: {above: 0, maximum: 200, stricter: lower}
      usable_grip_percent: {above: 0, maximum: 100, stricter: lower}
      max_goods_friction: {above: 0, maximum: 100, stricter: lower}
      weld_shear_n_mm2: {above: 0, maximum: 100, stricter: lower}
      weld_tension_n_mm2: {above: 0, maximum: 100, stricter: lower}
      flight_density_kg_m3: {minimum: 100, maximum: 10000, stricter: neither}
      sharing_flights_percent: {above: 0, maximum: 100, stricter: lower}
      max_flight_height_in_thicknesses: {above: 0, maximum: 100, stricter: lower}
      min_flight_thickness_mm: {above: 0, maximum: 100, stricter: higher}
      min_flight_gap_mm: {minimum: 0, maximum: 100, stricter: higher}
      clamped_teeth: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      clamped_teeth_atl: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      omega_span_in_widths: {above: 0, maximum: 100, stricter: higher}
      standard_backlash_in_pitches: {minimum: 0, maximum: 1, stricter: higher}
      reduced_backlash_in_pitches: {minimum: 0, maximum: 1, stricter: higher}
      lifting_over_deg: {minimum: 0, maximum: 90, stricter: lower}
      max_stretch_mm_per_m: {above: 0, maximum: 100, stricter: lower}
      movable_path_percent: {above: 0, maximum: 1000, stricter: lower}
      min_teeth_in_mesh: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      least_conveyor_friction: {minimum: 0, maximum: 1, stricter: higher}
      most_sharing_belts: {minimum: 1, maximum: 1000, whole: true, stricter: lower}
      min_flight_height_mm: {above: 0, maximum: 100, stricter: higher}
      hanging_over_deg: {minimum: 0, maximum: 90, stricter: lower}
  rule:
    type: text
    optional: true
    label: {en: Rule, nl: Regel, de: Regel, fr: Règle, it: Regola}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {limit: conveyor_tooth_factor, value: 1.6, rule: tooth-reserve, source: Optibelt ZRL p. 38-39}
  - {limit: max_welded_speed_m_s, value: 2, rule: welded-speed, source: Optibelt ZRL p. 38}
  - {limit: usable_grip_percent, value: 50, rule: goods-grip, source: House rule}
  - {limit: max_goods_friction, value: 2, rule: goods-grip, source: House rule}
  - {limit: weld_shear_n_mm2, value: 1.03, rule: flight-weld, source: BRECOflex worksheet}
  - {limit: weld_tension_n_mm2, value: 1.55, rule: flight-weld, source: BRECOflex worksheet}
  - {limit: flight_density_kg_m3, value: 1200, rule: flight-weld, source: House rule}
  - {limit: sharing_flights_percent, value: 50, rule: flight-weld, source: House rule}
  - {limit: max_flight_height_in_thicknesses, value: 10, rule: flight-slender, source: House rule}
  - {limit: min_flight_thickness_mm, value: 1.5, rule: flight-slender, source: Angst+Pfister manual 5.6}
  - {limit: min_flight_gap_mm, value: 2, rule: flight-gap, source: Angst+Pfister manual 5.6}
  - {limit: clamped_teeth, value: 7, rule: travel-fit, source: Elatech p. 51}
  - {limit: clamped_teeth_atl, value: 12, rule: travel-fit, source: Elatech p. 20 and 51}
  - {limit: omega_span_in_widths, value: 3, rule: omega-span, source: Elatech 2016}
  - {limit: standard_backlash_in_pitches, value: 0.1, rule: positioning-accuracy, source: House rule}
  - {limit: reduced_backlash_in_pitches, value: 0.05, rule: positioning-accuracy, source: House rule}
  - {limit: lifting_over_deg, value: 30, rule: lifting, source: House rule}
  - {limit: max_stretch_mm_per_m, value: 4, rule: belt-stretch, source: Angst+Pfister manual 4.6}
  - {limit: movable_path_percent, value: 20, rule: path-length, source: House rule}
  - {limit: min_teeth_in_mesh, value: 3, rule: few-teeth, source: Angst+Pfister manual 4.9}
  - {limit: least_conveyor_friction, value: 0.03, rule: friction-doubt, source: House rule}
  - {limit: most_sharing_belts, value: 10, rule: belt-count, source: House rule}
  - {limit: min_flight_height_mm, value: 1.5, rule: flight-low, source: House rule}
  - {limit: hanging_over_deg, value: 60, rule: welded-lift, source: House rule}
