# yaml-language-server: $schema=../../rules.schema.json
# What the steps of the sizing choose from.
values:
  largest_stock_teeth:
    internal: true
    formula: first(max(stock_pulleys[profile].teeth), 0)

  sized_length_leeway_mm:
    unit: mm
    internal: true
    formula: >-
      pitch_mm if has_fixed_path else max(pitch_mm, (required_length_mm if given(pulleys) else 2 * centre_distance_mm) *
      drive_limits['sized_centre_distance_within_percent'].value / 100)

  # Where the catalogue lists no widths for a profile, the usual metric series stands in.
  metric_widths_mm:
    internal: true
    formula: "[6, 10, 16, 25, 32, 50, 75, 100, 150]"

  offered_widths_mm:
    internal: true
    formula: >-
      rubber_widths_mm if is_rated_rubber else
      standard_widths[profile].width_mm if profile in standard_widths else metric_widths_mm

  width_suits_pulley:
    internal: true
    formula: width_mm <= drive_limits['sized_width_in_pulley_diameters'].value * small_diameter_mm

  # The whole teeth on either side of what the centre distance takes, and those of them that are in stock.
  neighbour_teeth:
    internal: true
    when: given(centre_distance_mm, pulleys)
    formula: "[floor(required_length_mm / pitch_mm), ceil(required_length_mm / pitch_mm)]"

  stock_neighbours_mm:
    internal: true
    when: given(centre_distance_mm, pulleys) and has_listed_lengths
    formula: >-
      [row.teeth * pitch_mm for row in stock_lengths[profile, double_sided] if row.teeth in neighbour_teeth and
      (row.synchroflex if needs_synchroflex else row.brecoflex if needs_brecoflex else true)]

  # A closed belt with flights grows by one flight or, with their number fixed, by one tooth for each.
  flight_step_mm:
    unit: mm
    internal: true
    when: has_flights and is_closed
    formula: entered(flight_pitch_mm) if given(flight_pitch_mm) else flight_count * pitch_mm

  wanted_flight_steps:
    internal: true
    when: has_flights and is_closed
    formula: round(required_length_mm / flight_step_mm)

  # The polyurethanes that stand the temperatures without a review.
  suitable_compounds:
    internal: true
    when: has_temperature
    formula: >-
      [row.grade for row in temperature_ranges if row.grade in ['standard', 'high-temperature', 'low-temperature'] and
      min_temperature_c >= first(row.review_below_c, row.min_temperature_c) and max_temperature_c <=
      first(row.review_above_c, row.max_temperature_c)]

  largest_made_length_mm:
    unit: mm
    internal: true
    when: is_conveyor
    formula: >-
      first(length_ranges[profile].any_length_to_mm, max(stock_lengths[profile, double_sided].teeth) * pitch_mm, 0)

  min_omega_roller_mm:
    unit: mm
    internal: true
    when: is_omega
    formula: >-
      max(first(flexible_figures.min_back_idler_mm, steel_cord[profile].min_back_idler_mm,
      e_cord[profile].min_back_idler_mm, 0), drive_limits['back_idler_in_pulley_diameters'].value *
      first(min_pulley_teeth, fewest_teeth_on_any_pulley) * pitch_mm / pi, first(lowest_coating_diameter_mm, 0))
