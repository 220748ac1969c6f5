# yaml-language-server: $schema=../../rules.schema.json
# Where the catalogue lacks a figure, the load is still judged by a milder case that it does cover. Each `lowest_`
# value is the real one where that is known, and otherwise a figure that the real one cannot be under.
values:
  # Past the end of its curve, a tooth is no stronger than in the last row.
  last_listed_strength_n_cm:
    label:
      en: Tooth strength at the last listed speed
      nl: Tandkracht bij het hoogste vermelde toerental
      de: Zahnkraft bei der letzten aufgeführten Drehzahl
      fr: Effort par dent à la dernière vitesse répertoriée
      it: Forza del dente all'ultimo regime a catalogo
    unit: N/cm
    internal: true
    when: known(small_pulley_rpm) and known(listed_strength_at_rest_n_cm) and not known(listed_strength_at_speed_n_cm)
    formula: >-
      min(tooth_strength_gen3[profile].tooth_strength_n_cm) if has_gen3_ratings else
      min(tooth_strength[tooth_profile].tooth_strength_n_cm)

  highest_strength_n_cm:
    unit: N/cm
    internal: true
    when: has_load
    formula: first(strength_at_speed_n_cm, last_listed_strength_n_cm)

  # A belt of unknown mass weighs no less than nothing.
  force_without_belt_n:
    label:
      en: Force without the belt's own mass
      nl: Kracht zonder de massa van de riem
      de: Kraft ohne die Masse des Riemens
      fr: Force sans la masse de la courroie
      it: Forza senza la massa della cinghia
    unit: N
    internal: true
    when: given(mass_kg) and not known(linear_force_n)
    formula: >-
      shock_factor * ((mass_per_belt_kg + pulley_count * reduced_pulley_mass_kg + first(reduced_idler_mass_kg, 0)) *
      largest_acceleration_m_s2 + steady_force_n + first(accumulation_force_n, 0))

  lowest_peak_force_n:
    unit: N
    internal: true
    formula: first(peak_force_n, greatest(starting_force_n, force_without_belt_n)) if given(mass_kg) else peak_force_n

  lowest_pretension_n:
    unit: N
    internal: true
    formula: first(required_pretension_n, pretension_share * lowest_peak_force_n)

  lowest_span_force_n:
    unit: N
    internal: true
    formula: >-
      first(highest_span_force_n, lowest_peak_force_n + first(pretension_n, lowest_pretension_n)) if given(mass_kg)
      else highest_span_force_n

  lowest_width_mm:
    unit: mm
    internal: true
    when: has_load and teeth_in_mesh > 0
    formula: >-
      first(required_width_mm, 10 * (conveyor_tooth_factor * lowest_peak_force_n if is_conveyor else
      lowest_span_force_n) / (teeth_in_mesh * highest_strength_n_cm) if has_linear_load else max(width_for_start_mm, 10
      * greatest(running_force_n, inertia_force_n) / (teeth_in_mesh * highest_strength_n_cm)))

  lowest_shear_width_mm:
    unit: mm
    internal: true
    when: has_load and teeth_in_mesh > 0
    formula: 10 * lowest_peak_force_n / (teeth_in_mesh * highest_strength_n_cm) if has_linear_load else lowest_width_mm
