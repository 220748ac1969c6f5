# yaml-language-server: $schema=../../rules.schema.json
# What a fix may change. Costs under 10 change our product, those from 10 the customer's machine.
# The load, the speed, temperatures and food contact are the customer's facts, and are not listed.
fixes:
  changes:
    # The length, where the one ordered cannot be what was meant
    - input: length_mm
      cost: 0.5
      only_if: belt_teeth < fewest_belt_teeth and 1000 * length_mm <= longest_endless_belt_mm
      among: "[1000 * length_mm]"
    - input: length_mm
      both_sides: true
      for_reviews: true
      only_if: is_closed
      among: nearest_made_lengths_mm + ([] if is_on_pitch else [shorter_length_mm, longer_length_mm])
    - input: length_mm
      cost: 0.9
      for_reviews: true
      only_if: abs(length_mm - required_length_mm) > pitch_mm
      among: "[made for made in stock_neighbours_mm if 1000 * (required_length_mm - made) <= max_stretch_mm_per_m * made]"
    - {input: length_mm, among: "[cut_length_mm]", only_if: has_stroke}
    - input: length_mm
      for_reviews: true
      only_if: abs(length_mm - required_length_mm) > pitch_mm or needed_stretch_mm_per_m > max_stretch_mm_per_m
      among: "[ceil(required_length_mm / pitch_mm) * pitch_mm]"

    # The belt
    - input: width_mm
      cost: 0.9
      only_if: has_linear_load and width_mm < lowest_width_mm
      among: "[w for w in offered_widths_mm if w >= lowest_width_mm]"
    - {input: width_mm, among: "[w for w in offered_widths_mm if w > width_mm]", for_reviews: true}
    - {input: cord, cost: 2, among: "['e-steel']", only_if: profile in e_cord, for_reviews: true}
    - {input: cord, cost: 2, among: "[usual_cord]", only_if: given(cord), for_reviews: true}
    - {input: brand, cost: 2, among: brands_for_construction, only_if: given(brand), for_reviews: true}
    - {input: compound, cost: 2, among: "['standard', 'fda', 'high-temperature', 'low-temperature']"}
    - {input: material, cost: 4, among: "['polyurethane', 'elastomer']"}
    - {input: construction, cost: 5, among: "['endless']", only_if: construction == 'welded', for_reviews: true}
    - {input: construction, cost: 5, among: "['welded']", only_if: construction == 'endless', for_reviews: true}
    # An open belt can be cut anywhere, but cannot circulate.
    - input: construction
      cost: 5
      only_if: not is_on_pitch and (has_linear_load or not (has_load or given(driven_teeth, layout)))
      among: "['open']"

    # Its back
    - {input: coating_thickness_mm, both_sides: true, among: coating_thicknesses_mm}
    - input: coating
      cost: 4
      among: >-
        [row.coating for row in coatings if row.grip == coating_row.grip and row.coating != 'T-groove TR1/TR2']
    - input: coating
      cost: 5
      among: >-
        [row.coating for row in coatings if row.grip != coating_row.grip and row.coating != 'T-groove TR1/TR2']
    - input: flight_thickness_mm
      both_sides: true
      only_if: flight_source == 'sheet'
      among: flight_sheets.thickness_mm
    - input: flight_thickness_mm
      only_if: flight_source != 'sheet'
      among: steps(0.5, min(flight_thickness_mm, 100), 0.5)
    - input: flight_thickness_mm
      cost: 0.8
      for_reviews: true
      only_if: loads_flights or flight_height_mm > max_flight_height_mm
      among: "[s for s in flight_sheets.thickness_mm if s > flight_thickness_mm]"
    - input: flight_offset_mm
      only_if: given(flight_offset_mm)
      among: "[(flight_foot_width_mm - width_mm) / 2, (width_mm - flight_foot_width_mm) / 2]"
    - {input: flight_position, cost: 2, among: "['tooth']"}
    - {input: flight_source, cost: 2, among: "['moulded']"}
    - {input: flight_fixing, cost: 2, among: "['welded', 'screwed']"}
    # Glue has no rating, so it is no way out for a weld that is too weak.
    - {input: flight_fixing, cost: 2, among: "['glued']", only_if: material == 'elastomer'}
    - {input: flight_width_mm, among: "[width_mm]", only_if: given(flight_width_mm)}
    - input: flight_count
      cost: 3
      only_if: given(flight_pitch_mm)
      among: "[max_flight_count]"
    - input: flight_count
      cost: 4
      for_reviews: true
      only_if: not given(flight_pitch_mm)
      among: >-
        [n for n in steps(max(1, flight_count - 400), flight_count + 40, 1) if multiple_of(round(belt_teeth), n)]
        + [first(ceil(length_mm / flight_thickness_mm) - 1, flight_count)]
    - input: flight_pitch_mm
      cost: 3
      for_reviews: true
      among: >-
        [(floor(flight_pitch_mm / pitch_mm) + n) * pitch_mm for n in [0, 1, 2, 3]]
        + [floor(length_mm / flight_count / pitch_mm) * pitch_mm]
    - input: flight_pitch_mm
      cost: 4
      among: "[floor(100 * length_mm / flight_count) / 100, first(floor(flight_thickness_mm) + 1, flight_pitch_mm)]"

    # How it is fitted
    - input: pretension_n
      cost: 3
      only_if: given(pretension_n)
      among: >-
        [first(ceil(required_pretension_n), pretension_n),
        first(floor(pretension_n + permitted_cord_force_n - highest_span_force_n), pretension_n)]

    # The machine
    - input: pulleys.teeth
      cost: 10
      for_reviews: true
      only_if: given(pulley.teeth)
      among: steps(pulley.teeth, pulley.teeth + 40, 1)
    - input: pulleys.diameter_mm
      cost: 10
      only_if: not given(pulley.teeth)
      among: steps(ceil(pulley.diameter_mm), pulley.diameter_mm + 200, 1)
    - input: pulley_teeth
      cost: 10
      for_reviews: true
      only_if: not given(pulleys)
      among: steps(max(fewest_teeth_on_any_pulley, pulley_teeth - 100), pulley_teeth + 120, 1)
    - input: driven_teeth
      cost: 10
      for_reviews: true
      only_if: given(driven_teeth) and not given(pulleys)
      among: steps(max(fewest_teeth_on_any_pulley, driven_teeth - 100), driven_teeth + 120, 1)
    - input: inner_idler_mm
      cost: 10
      for_reviews: true
      only_if: not given(pulleys)
      among: steps(ceil(inner_idler_mm), inner_idler_mm + 650, 1)
    - input: back_idler_mm
      cost: 10
      for_reviews: true
      only_if: not given(pulleys)
      among: steps(ceil(back_idler_mm), back_idler_mm + 300, 1)
    - input: centre_distance_mm
      cost: 11
      only_if: given(centre_distance_mm)
      among: >-
        [floor(100 * solve(sqrt(4 * a ** 2 - diameter_difference_mm ** 2) + pi * touching_distance_mm
        + diameter_difference_mm * asin(diameter_difference_mm / (2 * a)) - length_mm
        for a in between(touching_distance_mm, length_mm / 2))) / 100]
    - input: centre_distance_mm
      cost: 12
      only_if: given(centre_distance_mm)
      among: "[ceil(touching_distance_mm)]"
    - input: length_mm
      cost: 12
      among: >-
        [teeth * pitch_mm for teeth in steps(round(belt_teeth) - 20, round(belt_teeth) + 40, 1)
        + [first(ceil(min_length_round_pulleys_mm / pitch_mm), 0), first(ceil(flights_length_mm / pitch_mm), 0),
        first(floor(flights_length_mm / pitch_mm) + 1, 0), first(min_closed_teeth, 0),
        first(floor(length_to_exceed_mm / pitch_mm) + 1, 0)] if teeth >= max(fewest_belt_teeth, round(belt_teeth) - 20)]
    - input: centre_distance_mm
      cost: 10
      for_reviews: true
      only_if: needed_stretch_mm_per_m > max_stretch_mm_per_m and required_length_mm - length_mm <= pitch_mm
      among: "[floor(100 * (centre_distance_mm - (required_length_mm - length_mm) / (2 * cos(span_angle)))) / 100]"
    - input: centre_distance_mm
      cost: 12
      only_if: given(centre_distance_mm) and has_stroke
      among: "[ceil(stroke_centre_distance_mm)]"
    - {input: omega_span_mm, cost: 13, among: "[min_omega_span_mm]", for_reviews: true}
    - {input: twisted_span_mm, cost: 13, among: "[min_twisted_span_mm]", for_reviews: true}
    - {input: wrap_angle_deg, cost: 13, among: "steps(5 * ceil(wrap_angle_deg / 5), 180, 5)"}

    # Another kind of belt than was asked for
    - input: width_mm
      cost: 20
      last_resort: true
      among: "[w for w in metric_widths_mm + [125] if w > width_mm]"
    - {input: facing, cost: 21, last_resort: true, among: "['none']"}
    - {input: double_sided, cost: 21, last_resort: true, among: "[false]"}
    # Figures from a data sheet would not hold for another profile.
    - input: profile
      cost: 22
      last_resort: true
      only_if: not given(tooth_strength_n_cm, cord_limit_n, belt_mass_kg_m)
      among: >-
        [row.profile for row in profiles if row.pitch_mm == pitch_mm]
        + [row.profile for row in profiles if row.family == profile_row.family] + profiles.profile
