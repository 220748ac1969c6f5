# yaml-language-server: $schema=../../rules.schema.json
# Whether the flights hold even at best, where the load on one is unknown or is stated too low.
checks:
  # The flights of the examples take 1.55 × 50 × 5² / (3 × 20) = 32.3 N each, and ten of them carry.
  flight-share:
    label:
      en: Least load on a flight
      nl: Kleinste last op een nok
      de: Mindestlast auf einem Nocken
      fr: Charge minimale sur un profil
      it: Carico minimo su un tassello
    when: known(least_flight_load_n) and given(flight_thickness_mm) and given(flight_height_mm)
    unless: [flight-weld, flight-weld-assumed, flight-weld-speed, flight-bending, loaded-flights]
    require: least_flight_load_n <= max_flight_load_n
    severity: review
    source: House rule
    about: [loaded_flights, flight_load_n, flight_thickness_mm, flight_width_mm, flight_height_mm, mass_kg, incline_deg,
      acceleration_m_s2, power_kw, torque_nm]
    message:
      en: >-
        At most {{ carrying_flights }} flights are on the carrying side. Even shared by all of them, the load puts
        {{ least_flight_load_n | figure(1) }} N on each, and a weld takes {{ max_flight_load_n | figure(1) }} N. Have it
        confirmed what the flights really carry.
      nl: >-
        Hoogstens {{ carrying_flights }} nokken staan aan de dragende kant. Zelfs over al die nokken verdeeld geeft de
        last {{ least_flight_load_n | figure(1) }} N op elk, en een las houdt {{ max_flight_load_n | figure(1) }} N.
        Laat bevestigen wat de nokken werkelijk dragen.
      de: >-
        Höchstens {{ carrying_flights }} Nocken stehen auf der Tragseite. Selbst auf alle verteilt, wirkt die Last mit
        {{ least_flight_load_n | figure(1) }} N auf jeden, und eine Schweissung hält {{ max_flight_load_n | figure(1) }}
        N. Lassen Sie bestätigen, was die Nocken wirklich tragen.
      fr: >-
        Au plus {{ carrying_flights }} profils sont du côté porteur. Même répartie sur tous, la charge exerce
        {{ least_flight_load_n | figure(1) }} N sur chacun, et une soudure tient {{ max_flight_load_n | figure(1) }} N.
        Faites confirmer ce que les profils portent réellement.
      it: >-
        Al massimo {{ carrying_flights }} tasselli sono sul lato portante. Anche ripartito su tutti, il carico dà
        {{ least_flight_load_n | figure(1) }} N su ciascuno, e una saldatura regge {{ max_flight_load_n | figure(1) }}
        N. Far confermare che cosa reggono davvero i tasselli.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 32,
          loaded_flights: 20}
      - fails: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 33,
          loaded_flights: 20}
      - fails: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 33,
          flight_load_n: 1}
      - passes: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0.5, mass_kg: 100, flight_load_n: 1}
      - passes: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, torque_nm: 15}
      - fails: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, torque_nm: 16}
      # 98.1 N × (sin 60° − 0.5 × cos 60°); 20 flights of 5 cm³ at 1.2 g/cm³
      - passes: {designation: 50 T10/5000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, friction: 0.3, incline_deg: 60, mass_kg: 10,
          goods_friction: 0.5, flight_load_n: 10}
        values: {least_flight_push_n: 60.43, flights_mass_kg: 0.120}

values:
  carrying_flights:
    internal: true
    when: has_welded_flights
    formula: ceil(flight_count * application_limits['sharing_flights_percent'].value / 100)

  # Beside a stated force on one flight, friction on the back may do the rest. A motor alone pushes through the flights.
  least_flight_push_n:
    unit: N
    internal: true
    when: >-
      has_welded_flights and (given(loaded_flights, flight_load_n) if given(mass_kg) else has_motor_load and not
      given(flight_load_n))
    formula: >-
      running_force_n if not given(mass_kg) else flight_load_n * loaded_flights if not given(flight_load_n) else
      shock_factor * max(0, mass_per_belt_kg * largest_acceleration_m_s2 + lifting_force_n - first(goods_friction_high,
      0) * mass_per_belt_kg * 9.81 * cos(radians(incline_deg)))

  least_flight_load_n:
    unit: N
    internal: true
    when: has_welded_flights
    formula: least_flight_push_n / carrying_flights

  max_flight_load_n:
    unit: N
    internal: true
    when: known(least_flight_load_n)
    formula: >-
      flight_foot_mm2 * min(max_weld_shear_n_mm2, (max_weld_tension_n_mm2 - first(centrifugal_stress_n_mm2, 0)) *
      flight_thickness_mm / (3 * flight_height_mm))
