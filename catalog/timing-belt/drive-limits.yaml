# yaml-language-server: $schema=../table.schema.json
# Limits that are one figure for all profiles. Checks, messages, fixes and options all read them from here.
# A name ends in its unit, and `rule` is the finding that the limit leads to.
title:
  en: Limits for belt and drive
  nl: Grenzen voor riem en aandrijving
  de: Grenzen für Riemen und Antrieb
  fr: Limites de la courroie et de la transmission
  it: Limiti per cinghia e trasmissione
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
      length_on_pitch_within_mm: {minimum: 0, maximum: 1, stricter: lower}
      fewest_belt_teeth: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      longest_endless_belt_mm: {above: 0, maximum: 1000000, stricter: lower}
      shortest_welded_belt_mm: {above: 0, maximum: 10000, stricter: higher}
      longest_welded_belt_mm: {above: 0, maximum: 1000000, stricter: lower}
      made_to_order_wide_over_mm: {minimum: 0, maximum: 10000, stricter: lower}
      made_to_order_wide_from_mm: {minimum: 0, maximum: 100000, stricter: higher}
      made_to_order_wide_to_mm: {above: 0, maximum: 1000000, stricter: lower}
      made_to_order_double_sided_from_mm: {minimum: 0, maximum: 100000, stricter: higher}
      narrowest_unlisted_width_mm: {above: 0, maximum: 100, stricter: higher}
      widest_unlisted_width_mm: {above: 0, maximum: 10000, stricter: lower}
      fewest_teeth_on_any_pulley: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      k13_guide_fewest_teeth: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      k13_guide_inner_idler_mm: {above: 0, maximum: 1000, stricter: higher}
      k13_guide_back_idler_mm: {above: 0, maximum: 10000, stricter: higher}
      inner_idler_in_pulley_diameters: {above: 0, maximum: 100, stricter: higher}
      back_idler_in_pulley_diameters: {above: 0, maximum: 100, stricter: higher}
      twisted_span_in_widths: {above: 0, maximum: 1000, stricter: higher}
      most_teeth_in_mesh: {minimum: 1, maximum: 300, whole: true, stricter: lower}
      most_teeth_in_mesh_welded: {minimum: 1, maximum: 300, whole: true, stricter: lower}
      most_teeth_in_mesh_gen3: {minimum: 1, maximum: 300, whole: true, stricter: lower}
      welded_share_of_cord_limit: {above: 0, maximum: 1, stricter: lower}
      unconfirmed_rating_usable_percent: {above: 0, maximum: 100, stricter: lower}
      usual_start_factor: {minimum: 1, maximum: 10, stricter: higher}
      hot_load_over_c: {minimum: -273, maximum: 400, stricter: lower}
      hot_load_usable_percent: {above: 0, maximum: 100, stricter: lower}
      data_sheet_times_catalogue: {minimum: 1, maximum: 10, stricter: lower}
      data_sheet_n_cm_per_mm_pitch: {above: 0, maximum: 1000, stricter: lower}
      data_sheet_n_per_mm_width: {above: 0, maximum: 10000, stricter: lower}
      data_sheet_teeth_in_mesh: {minimum: 1, maximum: 300, whole: true, stricter: lower}
      fewest_linear_teeth: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      fewest_linear_teeth_atl10: {minimum: 1, maximum: 300, whole: true, stricter: higher}
      resonance_margin_percent: {minimum: 0, maximum: 100, stricter: higher}
      speeds_agree_within_percent: {minimum: 0, maximum: 100, stricter: lower}
      pulley_outside_within_pitches: {minimum: 0, maximum: 100, stricter: lower}
      sized_width_in_pulley_diameters: {above: 0, maximum: 100, stricter: lower}
      sized_centre_distance_within_percent: {minimum: 0, maximum: 100, stricter: lower}
  rule:
    type: text
    optional: true
    label: {en: Rule, nl: Regel, de: Regel, fr: Règle, it: Regola}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {limit: length_on_pitch_within_mm, value: 0.05, rule: length-pitch, source: House rule}
  - {limit: fewest_belt_teeth, value: 17, rule: length-min, source: House rule}
  - {limit: longest_endless_belt_mm, value: 30000, rule: length-max, source: Angst+Pfister manual 1.3}
  - {limit: shortest_welded_belt_mm, value: 1000, rule: welded-length, source: "ContiTech, Optibelt, Megadyne"}
  - {limit: longest_welded_belt_mm, value: 100000, rule: welded-length, source: "ContiTech, Optibelt, Megadyne"}
  - {limit: made_to_order_wide_over_mm, value: 102, rule: length-available, source: Mulco catalogue}
  - {limit: made_to_order_wide_from_mm, value: 1500, rule: length-available, source: Mulco catalogue}
  - {limit: made_to_order_wide_to_mm, value: 15000, rule: length-available, source: Mulco catalogue}
  - {limit: made_to_order_double_sided_from_mm, value: 1150, rule: length-available, source: Mulco catalogue}
  - {limit: narrowest_unlisted_width_mm, value: 4, rule: width-range, source: House rule}
  - {limit: widest_unlisted_width_mm, value: 150, rule: width-range, source: House rule}
  - {limit: fewest_teeth_on_any_pulley, value: 10, rule: min-teeth, source: House rule}
  - {limit: k13_guide_fewest_teeth, value: 25, rule: min-teeth-sheet, source: Mulco catalogue}
  - {limit: k13_guide_inner_idler_mm, value: 80, rule: min-teeth-sheet, source: Mulco catalogue}
  - {limit: k13_guide_back_idler_mm, value: 120, rule: min-teeth-sheet, source: Mulco catalogue}
  - {limit: inner_idler_in_pulley_diameters, value: 2.5, rule: inner-idler, source: Angst+Pfister manual 4.8}
  - {limit: back_idler_in_pulley_diameters, value: 1.5, rule: back-idler, source: Angst+Pfister manual 4.8}
  - {limit: twisted_span_in_widths, value: 20, rule: twisted-span, source: Angst+Pfister manual 4.10}
  - {limit: most_teeth_in_mesh, value: 12, rule: tooth-shear, source: Angst+Pfister manual 2.2}
  - {limit: most_teeth_in_mesh_welded, value: 6, rule: tooth-shear, source: "Elatech, Optibelt"}
  - {limit: most_teeth_in_mesh_gen3, value: 16, rule: tooth-shear, source: Mulco catalogue}
  - {limit: welded_share_of_cord_limit, value: 0.5, rule: cord-strength, source: House rule}
  - {limit: unconfirmed_rating_usable_percent, value: 75, rule: rating-indicative, source: House rule}
  - {limit: usual_start_factor, value: 2.5, rule: start-factor, source: Angst+Pfister manual 2.2}
  - {limit: hot_load_over_c, value: 60, rule: hot-load, source: House rule}
  - {limit: hot_load_usable_percent, value: 75, rule: hot-load, source: House rule}
  - {limit: data_sheet_times_catalogue, value: 1.5, rule: data-sheet-doubt, source: House rule}
  - {limit: data_sheet_n_cm_per_mm_pitch, value: 15, rule: data-sheet-doubt, source: House rule}
  - {limit: data_sheet_n_per_mm_width, value: 600, rule: data-sheet-doubt, source: House rule}
  - {limit: data_sheet_teeth_in_mesh, value: 16, rule: data-sheet-doubt, source: House rule}
  - {limit: fewest_linear_teeth, value: 20, rule: linear-pulley, source: Angst+Pfister manual 3.4}
  - {limit: fewest_linear_teeth_atl10, value: 25, rule: linear-pulley, source: Angst+Pfister manual 3.4}
  - {limit: resonance_margin_percent, value: 20, rule: resonance, source: House rule}
  - {limit: speeds_agree_within_percent, value: 2, rule: conflicting-input, source: House rule}
  - {limit: pulley_outside_within_pitches, value: 4, rule: conflicting-input, source: House rule}
  - {limit: sized_width_in_pulley_diameters, value: 1.5, source: House rule}
  - {limit: sized_centre_distance_within_percent, value: 5, source: House rule}
