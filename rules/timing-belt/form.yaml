# yaml-language-server: $schema=../rules.schema.json
# The fields for each kind of application. An input that is listed nowhere is shown for all of them.
form:
  asks_first: layout
  title: {en: Application, nl: Toepassing, de: Anwendung, fr: Application, it: Applicazione}
  kinds:
    two-shaft:
      main: [driven_teeth, centre_distance_mm, power_kw, speed_rpm, start_factor]
      others: [ratio, output_speed_rpm, twisted_span_mm, inertia_kg_m2, run_up_time_s, stopping_time_s,
        wrap_angle_deg, pulleys]
    multi-shaft:
      main: [pulleys, power_kw, speed_rpm, start_factor]
      others: [wrap_angle_deg, driven_teeth, centre_distance_mm, ratio, output_speed_rpm, twisted_span_mm, inertia_kg_m2,
        run_up_time_s, stopping_time_s]
    linear:
      main: [mass_kg, travel_speed_m_s, acceleration_m_s2, incline_deg, friction, travel_mm, axis, slide_length_mm]
      others: [driven_teeth, centre_distance_mm, wrap_angle_deg, power_kw, speed_rpm, start_factor,
        deceleration_m_s2, guide, external_force_n, pulley_count, pulley_bore_mm, pulley_width_mm,
        pulley_density_kg_dm3, positioning_accuracy_mm, excitation_hz, end_margin_mm, omega_span_mm, pulley_gap,
        backlash_mm, calibrated, pulleys]
    conveyor:
      main: [centre_distance_mm, belt_count, mass_kg, travel_speed_m_s, acceleration_m_s2, incline_deg, guide,
        accumulated_mass_kg, goods_material]
      others: [driven_teeth, wrap_angle_deg, power_kw, speed_rpm, start_factor, deceleration_m_s2, friction,
        external_force_n, pulley_count, pulley_bore_mm, pulley_width_mm, pulley_density_kg_dm3, goods_friction,
        drive_position, pulleys]
