# yaml-language-server: $schema=../../rules.schema.json
# LT-Calc: the masses to be accelerated and the force that moves them.
checks:
  motor-power:
    label:
      en: Power for the mass
      nl: Vermogen voor de massa
      de: Leistung für die Masse
      fr: Puissance pour la masse
      it: Potenza per la massa
    when: given(mass_kg) and has_motor_load
    require: mass_power_kw <= rated_power_kw
    no_data: ignore
    severity: review
    source: Angst+Pfister manual 4.4
    about: [mass_kg, power_kw, torque_nm]
    message:
      en: >-
        Moving this mass takes up to {{ mass_power_kw | figure(3) }} kW; the motor supplies
        {{ rated_power_kw | figure(3) }} kW.
      nl: >-
        Deze massa vraagt tot {{ mass_power_kw | figure(3) }} kW; de motor levert {{ rated_power_kw | figure(3) }} kW.
      de: >-
        Diese Masse braucht bis zu {{ mass_power_kw | figure(3) }} kW; der Motor liefert
        {{ rated_power_kw | figure(3) }} kW.
      fr: >-
        Cette masse demande jusqu'à {{ mass_power_kw | figure(3) }} kW ; le moteur fournit
        {{ rated_power_kw | figure(3) }} kW.
      it: >-
        Questa massa richiede fino a {{ mass_power_kw | figure(3) }} kW; il motore eroga
        {{ rated_power_kw | figure(3) }} kW.
    examples:
      # 981 N at 4 m/s is 3.924 kW.
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 100, acceleration_m_s2: 0,
          friction: 0, incline_deg: 90, power_kw: 3.93}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 100, acceleration_m_s2: 0,
          friction: 0, incline_deg: 90, power_kw: 3.92}
      # Wheels 60 mm wide, at 2.8 kg/dm³. A solid one counts for half of its mass, a bored one for (1 + d² / D²) / 2.
      - passes: {designation: 50 AT10/7300-M, mass_kg: 40, friction: 0.05, acceleration_m_s2: 4, travel_speed_m_s: 2,
          pulley_teeth: 30, torque_nm: 50, pulley_outside_mm: 94, pulley_bore_mm: 40, inner_idler_mm: 60,
          back_idler_mm: 120}
        values: {pulley_mass_kg: 0.955, reduced_pulley_mass_kg: 0.564, reduced_idler_mass_kg: 1.188}
      - passes: {designation: 50 AT10/7300-M, mass_kg: 40, friction: 0.05, acceleration_m_s2: 4, travel_speed_m_s: 2,
          pulley_teeth: 30, torque_nm: 50, axis: omega, back_idler_mm: 120}
        values: {reduced_idler_mass_kg: 1.900}
      - passes: {designation: 50 AT10/7300-M, mass_kg: 40, friction: 0.05, acceleration_m_s2: 4, travel_speed_m_s: 2,
          torque_nm: 50, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 3500, y_mm: 0, teeth: 30}]}
        values: {reduced_idler_mass_kg: 0.602}

values:
  # A conveyor also drags what is on the back of its belt. A weighed belt has that in its mass per metre.
  belt_mass_kg:
    label:
      en: Mass of the belt
      nl: Massa van de riem
      de: Masse des Riemens
      fr: Masse de la courroie
      it: Massa della cinghia
    unit: kg
    when: given(mass_kg)
    formula: >-
      length_mm / 1000 * specific_mass_kg_m + back_mass_kg if is_conveyor and not given(belt_mass_kg_m) else length_mm /
      1000 * specific_mass_kg_m
    source: Angst+Pfister manual 3.6

  mass_per_belt_kg:
    unit: kg
    internal: true
    when: given(mass_kg)
    formula: mass_kg / belt_count if given(belt_count) else mass_kg

  largest_acceleration_m_s2:
    unit: m/s²
    internal: true
    when: given(mass_kg)
    formula: max(acceleration_m_s2, first(deceleration_m_s2, 0))

  pulley_mass_kg:
    label:
      en: Mass of one pulley
      nl: Massa van één poelie
      de: Masse einer Zahnscheibe
      fr: Masse d'une poulie
      it: Massa di una puleggia
    unit: kg
    when: given(mass_kg) and pulley_bore_mm < pulley_outside_mm
    formula: (pulley_outside_mm ** 2 - pulley_bore_mm ** 2) * pi * pulley_width_mm * pulley_density_kg_dm3 / 4000000
    source: Angst+Pfister manual 3.2

  reduced_pulley_mass_kg:
    label:
      en: Reduced mass of one pulley
      nl: Gereduceerde massa van één poelie
      de: Reduzierte Masse einer Zahnscheibe
      fr: Masse réduite d'une poulie
      it: Massa ridotta di una puleggia
    unit: kg
    when: given(mass_kg)
    formula: pulley_mass_kg / 2 * (1 + pulley_bore_mm ** 2 / pulley_outside_mm ** 2)
    source: Angst+Pfister manual 3.2

  # Idlers are taken as solid, and as wide and dense as the pulleys. So is all but the first in a list of pulleys.
  reduced_idler_mass_kg:
    label:
      en: Reduced mass of the idlers
      nl: Gereduceerde massa van de rollen
      de: Reduzierte Masse der Rollen
      fr: Masse réduite des galets
      it: Massa ridotta dei rulli
    unit: kg
    when: given(mass_kg) and given(inner_idler_mm, back_idler_mm, pulleys)
    formula: >-
      (sum(each.pulley_size_mm ** 2 for each in pulleys if each.number != 1) if given(pulleys) else
      first(inner_idler_mm, 0) ** 2 + (2 if is_omega else 1) * first(back_idler_mm, 0) ** 2) * pi * pulley_width_mm *
      pulley_density_kg_dm3 / 4000000 / 2
    source: Angst+Pfister manual 3.2

  total_mass_kg:
    label: {en: Total mass, nl: Totale massa, de: Gesamtmasse, fr: Masse totale, it: Massa totale}
    unit: kg
    when: given(mass_kg)
    formula: mass_per_belt_kg + belt_mass_kg + pulley_count * reduced_pulley_mass_kg + first(reduced_idler_mass_kg, 0)
    source: Angst+Pfister manual 3.6

  guide_friction_high:
    label:
      en: Friction on the guide
      nl: Wrijving op de geleiding
      de: Reibwert auf der Führung
      fr: Frottement sur la glissière
      it: Attrito sulla guida
    when: given(guide) and not given(friction)
    formula: guide_friction['PAZ' if facing in ['PAZ', 'PAZ-PAR'] else 'PUR', guide].friction_high
    source: Angst+Pfister manual 3.5

  sliding_friction:
    internal: true
    when: given(mass_kg)
    formula: first(friction, guide_friction_high)

  acceleration_force_n:
    label:
      en: Acceleration force
      nl: Versnellingskracht
      de: Beschleunigungskraft
      fr: Force d'accélération
      it: Forza di accelerazione
    unit: N
    when: given(mass_kg)
    formula: total_mass_kg * largest_acceleration_m_s2
    source: Angst+Pfister manual 3.6, 4.4

  lifting_force_n:
    label: {en: Lifting force, nl: Hefkracht, de: Hubkraft, fr: Force de levage, it: Forza di sollevamento}
    unit: N
    when: given(mass_kg)
    formula: mass_per_belt_kg * 9.81 * abs(sin(radians(incline_deg)))
    source: Angst+Pfister manual 4.4

  friction_force_n:
    label: {en: Friction force, nl: Wrijvingskracht, de: Reibkraft, fr: Force de frottement, it: Forza di attrito}
    unit: N
    when: given(mass_kg)
    formula: mass_per_belt_kg * 9.81 * sliding_friction * cos(radians(incline_deg))
    source: Angst+Pfister manual 3.6, 4.4

  steady_force_n:
    unit: N
    internal: true
    when: given(mass_kg)
    formula: lifting_force_n + friction_force_n + first(external_per_belt_n, 0)

  linear_force_n:
    label:
      en: Force to move the mass
      nl: Kracht om de massa te bewegen
      de: Kraft zum Bewegen der Masse
      fr: Force pour déplacer la masse
      it: Forza per muovere la massa
    unit: N
    when: given(mass_kg)
    formula: >-
      shock_factor * (acceleration_force_n + steady_force_n + conveying_force_n) if is_conveyor else shock_factor *
      (acceleration_force_n + steady_force_n)
    source: Angst+Pfister manual 3.6, 4.4

  required_power_kw:
    label:
      en: Required power
      nl: Benodigd vermogen
      de: Erforderliche Leistung
      fr: Puissance requise
      it: Potenza richiesta
    unit: kW
    when: has_linear_load
    formula: sharing_belts * peak_force_n * belt_speed_m_s / 1000
    source: Angst+Pfister manual 3.2

  mass_power_kw:
    label:
      en: Power to move the mass
      nl: Vermogen om de massa te bewegen
      de: Leistung zum Bewegen der Masse
      fr: Puissance pour déplacer la masse
      it: Potenza per muovere la massa
    unit: kW
    when: given(mass_kg) and has_motor_load
    formula: sharing_belts * linear_force_n * belt_speed_m_s / 1000
    source: Angst+Pfister manual 3.2
