# yaml-language-server: $schema=../../rules.schema.json
# What to show about inputs that are still open.
options:
  look_ahead:
    coating: [coating_thickness_mm, compound]
    coating_thickness_mm: [compound]
    facing: [compound]
    food_contact: [compound]

  columns:
    coating: [grip, abrasion_resistance, friction_steel, min_temperature_c, max_temperature_c, fda]

  conditions:
    coating:
      food_contact: [fda]
      min_temperature_c: [min_temperature_c]
      max_temperature_c: [max_temperature_c]
      profile: []
      pulley_teeth: []

  limits:
    - {input: width_mm, rule: width-standard, among: "standard_widths[profile].width_mm"}
    - input: width_mm
      rule: width-range
      minimum: min(standard_widths[profile].width_mm)
      maximum: max(standard_widths[profile].width_mm)
    # On a linear drive the width adds to the moving mass, so the limit is known only once there is one.
    - {input: width_mm, rule: tooth-shear, minimum: shear_width_mm}
    - {input: width_mm, rule: tooth-reserve, when: has_linear_load, minimum: required_width_mm}

    - {input: length_mm, rule: length-pitch, when: is_closed, step: pitch_mm}
    - {input: length_mm, rule: length-min, minimum: fewest_belt_teeth * pitch_mm}
    - {input: length_mm, rule: length-min-pulleys, when: is_closed, minimum: min_closed_length_mm}
    - {input: length_mm, rule: length-max, when: construction == 'endless', maximum: longest_endless_belt_mm}
    - input: length_mm
      rule: welded-length
      when: construction == 'welded'
      minimum: shortest_welded_belt_mm
      maximum: longest_welded_belt_mm
    - input: length_mm
      rule: belt-fit
      minimum: (floor(length_to_exceed_mm / pitch_mm) + 1) * pitch_mm
    - input: length_mm
      rule: pulley-clearance
      when: is_closed
      minimum: ceil(min_length_round_pulleys_mm / pitch_mm) * pitch_mm
    - input: length_mm
      rule: belt-too-short
      when: is_closed and not has_movable
      minimum: ceil(required_length_mm / pitch_mm - 1) * pitch_mm

    - {input: coating_thickness_mm, rule: coating-thickness, among: coating_thicknesses_mm}

    - input: flight_thickness_mm
      rule: flight-thickness
      suppose: {flight_count: "1"}
      maximum: max_flight_thickness_mm
    - input: flight_thickness_mm
      rule: flight-thickness-max
      suppose: {flight_count: "1"}
      maximum: max_flight_on_any_pulley_mm
    - {input: flight_thickness_mm, rule: flight-sheet, among: sheet_thicknesses_mm}
    - {input: flight_width_mm, rule: flight-width, maximum: "width_mm - 2 * abs(first(flight_offset_mm, 0))"}
    - {input: flight_height_mm, rule: flight-slender, maximum: max_flight_height_mm}
    - {input: flight_pitch_mm, rule: flight-pitch, step: pitch_mm}
    - input: flight_pitch_mm
      rule: flight-count
      when: is_closed
      maximum: length_mm / flight_count
    - input: flight_count
      rule: flight-count
      when: given(flight_pitch_mm)
      suppose: {flight_count: "1"}
      maximum: max_flight_count

    - {input: pulley_teeth, rule: min-teeth, minimum: min_pulley_teeth}
    - {input: pulley_teeth, rule: min-teeth-reverse, minimum: lowest_reverse_teeth}
    - {input: pulley_teeth, rule: coating-diameter, minimum: pi * coating_min_diameter_mm / pitch_mm}
    - {input: pulley_teeth, rule: facing-diameter, minimum: pi * facing_min_diameter_mm / pitch_mm}
    - input: pulley_teeth
      rule: flight-thickness
      when: flight_thickness_mm > 0
      minimum: teeth_for_flights
    - {input: pulley_teeth, rule: min-teeth-sheet, when: advised_pulley_teeth > 0, minimum: advised_pulley_teeth}
    - {input: pulley_teeth, rule: linear-pulley, minimum: min_linear_teeth}
    - {input: driven_teeth, rule: min-teeth, minimum: min_pulley_teeth}
    - {input: driven_teeth, rule: min-teeth-reverse, minimum: lowest_reverse_teeth}
    - {input: driven_teeth, rule: coating-diameter, minimum: pi * coating_min_diameter_mm / pitch_mm}
    - {input: driven_teeth, rule: facing-diameter, minimum: pi * facing_min_diameter_mm / pitch_mm}

    - input: centre_distance_mm
      rule: pulley-clearance
      when: has_two_shafts
      minimum: touching_distance_mm
    - input: inner_idler_mm
      rule: inner-idler
      suppose: {inner_idler_mm: "1"}
      minimum: min_inner_idler_mm
    - {input: inner_idler_mm, rule: coating-diameter, minimum: coating_min_diameter_mm}
    - input: back_idler_mm
      rule: back-idler
      suppose: {back_idler_mm: "1"}
      minimum: min_back_idler_mm
    - {input: back_idler_mm, rule: coating-diameter, minimum: coating_min_diameter_mm}
    - input: twisted_span_mm
      rule: twisted-span
      suppose: {twisted_span_mm: "1"}
      minimum: min_twisted_span_mm

    - {input: power_kw, rule: max-power, maximum: "selection[selection_profile].max_power_kw"}
    - input: speed_rpm
      rule: max-speed
      maximum: floor(selection[selection_profile].max_speed_rpm * first(smallest_pulley_teeth / pulley_teeth, 1))
    - input: speed_rpm
      rule: max-belt-speed
      maximum: floor(60000 * selection[selection_profile].max_belt_speed_m_s / (pulley_teeth * pitch_mm))
    - {input: pretension_n, rule: pretension, minimum: ceil(required_pretension_n)}
    - input: pretension_n
      rule: cord-strength
      suppose: {pretension_n: "1"}
      maximum: floor(pretension_n + permitted_cord_force_n - highest_span_force_n)

    - input: min_temperature_c
      rule: temperature
      suppose: {min_temperature_c: "20"}
      minimum: belt_min_temperature_c
    - {input: min_temperature_c, rule: coating-temperature, minimum: coating_min_temperature_c}
    - {input: min_temperature_c, rule: facing-temperature, minimum: facing_min_temperature_c}
    - input: max_temperature_c
      rule: temperature
      suppose: {max_temperature_c: "20"}
      maximum: belt_max_temperature_c
    - {input: max_temperature_c, rule: coating-temperature, maximum: coating_max_temperature_c}
    - {input: max_temperature_c, rule: facing-temperature, maximum: facing_max_temperature_c}
