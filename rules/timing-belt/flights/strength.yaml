# yaml-language-server: $schema=../../rules.schema.json
# What the weld under a flight carries: the goods' push, and its own mass round the pulley.
checks:
  flight-weld:
    label:
      en: Shear in the weld
      nl: Afschuiving in de las
      de: Scherung in der Schweissung
      fr: Cisaillement de la soudure
      it: Taglio nella saldatura
    when: has_welded_flights and known(flight_shear_n_mm2)
    require: lowest_flight_shear_n_mm2 <= max_weld_shear_n_mm2
    severity: error
    source: BRECOflex worksheet
    about: [flight_thickness_mm, flight_width_mm, flight_height_mm, flight_load_n, loaded_flights, mass_kg,
      acceleration_m_s2, incline_deg]
    message:
      en: >-
        The load shears the flights off: {{ lowest_flight_shear_n_mm2 }} N/mm² in the weld{% if sharing_flights > 1 %},
        even with {{ sharing_flights }} flights sharing it{% endif %}, against a limit of {{ max_weld_shear_n_mm2 }}
        N/mm².
      nl: >-
        De last schuift de nokken af: {{ lowest_flight_shear_n_mm2 }} N/mm² in de las{% if sharing_flights > 1 %}, zelfs
        als {{ sharing_flights }} nokken haar delen{% endif %}, bij een grens van {{ max_weld_shear_n_mm2 }} N/mm².
      de: >-
        Die Last schert die Nocken ab: {{ lowest_flight_shear_n_mm2 }} N/mm² in der
        Schweissung{% if sharing_flights > 1 %}, selbst auf {{ sharing_flights }} Nocken verteilt{% endif %}, bei einer
        Grenze von {{ max_weld_shear_n_mm2 }} N/mm².
      fr: >-
        La charge cisaille les profils : {{ lowest_flight_shear_n_mm2 }} N/mm² dans la
        soudure{% if sharing_flights > 1 %}, même répartie sur {{ sharing_flights }} profils{% endif %}, pour une limite
        de {{ max_weld_shear_n_mm2 }} N/mm².
      it: >-
        Il carico trancia i tasselli: {{ lowest_flight_shear_n_mm2 }} N/mm² nella saldatura{% if sharing_flights > 1 %},
        anche ripartito su {{ sharing_flights }} tasselli{% endif %}, contro un limite di {{ max_weld_shear_n_mm2 }}
        N/mm².
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          flight_load_n: 257.5}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          flight_load_n: 258}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 27,
          loaded_flights: 1}
        values: {flight_load_n: 264.87}
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 650}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 660}
      - fails: {designation: 50 T10/5000 V, flight_count: 1, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 27}
        values: {sharing_flights: 1.0}

  flight-weld-assumed:
    label:
      en: Flights that share the load
      nl: Nokken die de last delen
      de: Nocken, die sich die Last teilen
      fr: Profils qui se partagent la charge
      it: Tasselli che si dividono il carico
    reported_as: flight-weld
    when: has_welded_flights and known(flight_shear_n_mm2) and not given(flight_load_n)
    unless: [flight-weld, flight-weld-speed]
    require: highest_flight_shear_n_mm2 <= max_weld_shear_n_mm2
    severity: review
    source: BRECOflex worksheet
    about: [loaded_flights, flight_thickness_mm, flight_width_mm, flight_height_mm, flight_load_n, external_force_n,
      mass_kg, acceleration_m_s2, incline_deg]
    message:
      en: >-
        With the whole load{% if external_force_n %}, external force included,{% endif %} on {{ loaded_flights }} of the
        flights, the weld takes {{ highest_flight_shear_n_mm2 }} N/mm²; the limit is {{ max_weld_shear_n_mm2 }}. Give
        the number of flights that carry it, or the force on one.
      nl: >-
        Met de hele last{% if external_force_n %}, inclusief de uitwendige kracht,{% endif %} op {{ loaded_flights }}
        van de nokken krijgt de las {{ highest_flight_shear_n_mm2 }} N/mm²; de grens is {{ max_weld_shear_n_mm2 }}. Geef
        het aantal dragende nokken op, of de kracht op één nok.
      de: >-
        Mit der ganzen Last{% if external_force_n %} samt äusserer Kraft{% endif %} auf {{ loaded_flights }} der Nocken
        trägt die Schweissung {{ highest_flight_shear_n_mm2 }} N/mm²; die Grenze ist {{ max_weld_shear_n_mm2 }}. Geben
        Sie die Zahl der tragenden Nocken an oder die Kraft auf einen.
      fr: >-
        Avec toute la charge{% if external_force_n %}, force externe comprise,{% endif %} sur {{ loaded_flights }} des
        profils, la soudure subit {{ highest_flight_shear_n_mm2 }} N/mm² ; la limite est {{ max_weld_shear_n_mm2 }}.
        Indiquez le nombre de profils qui la portent, ou la force sur un seul.
      it: >-
        Con tutto il carico{% if external_force_n %}, forza esterna compresa,{% endif %} su {{ loaded_flights }} dei
        tasselli, la saldatura subisce {{ highest_flight_shear_n_mm2 }} N/mm²; il limite è {{ max_weld_shear_n_mm2 }}.
        Indicare quanti tasselli lo reggono o la forza su uno.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 26}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 27}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 1,
          external_force_n: 300}

  flight-weld-speed:
    label:
      en: Flights at speed
      nl: Nokken op snelheid
      de: Nocken bei hoher Drehzahl
      fr: Profils à grande vitesse
      it: Tasselli ad alta velocità
    reported_as: flight-weld
    when: has_welded_flights and has_speed and given(flight_height_mm)
    require: centrifugal_stress_n_mm2 <= max_weld_tension_n_mm2
    severity: error
    source: BRECOflex worksheet; the density is a house rule
    about: [flight_height_mm, speed_rpm, travel_speed_m_s, pulley_teeth, driven_teeth, inner_idler_mm]
    message:
      en: >-
        Round the smallest pulley, the flights tear at their weld with {{ centrifugal_stress_n_mm2 }} N/mm²; the limit
        is {{ max_weld_tension_n_mm2 }}. Lower flights or a lower speed would do.
      nl: >-
        Om de kleinste poelie trekken de nokken met {{ centrifugal_stress_n_mm2 }} N/mm² aan hun las; de grens is
        {{ max_weld_tension_n_mm2 }}. Lagere nokken of een lagere snelheid helpen.
      de: >-
        Um die kleinste Scheibe ziehen die Nocken mit {{ centrifugal_stress_n_mm2 }} N/mm² an ihrer Schweissung; die
        Grenze ist {{ max_weld_tension_n_mm2 }}. Niedrigere Nocken oder weniger Geschwindigkeit helfen.
      fr: >-
        Autour de la plus petite poulie, les profils tirent sur leur soudure à {{ centrifugal_stress_n_mm2 }} N/mm² ; la
        limite est {{ max_weld_tension_n_mm2 }}. Il faut des profils plus bas ou une vitesse moindre.
      it: >-
        Attorno alla puleggia più piccola i tasselli tirano la saldatura con {{ centrifugal_stress_n_mm2 }} N/mm²; il
        limite è {{ max_weld_tension_n_mm2 }}. Servono tasselli più bassi o una velocità minore.
    examples:
      - passes: {designation: 50 T10/5000, flight_count: 100, flight_thickness_mm: 8, flight_height_mm: 60,
          pulley_teeth: 40, speed_rpm: 4500}
      - fails: {designation: 50 T10/5000, flight_count: 100, flight_thickness_mm: 8, flight_height_mm: 60,
          pulley_teeth: 40, speed_rpm: 6000}
        values: {centrifugal_stress_n_mm2: 2.66}

values:
  has_welded_flights:
    internal: true
    formula: has_flights and flight_fixing == 'welded'

  max_weld_shear_n_mm2:
    unit: N/mm²
    internal: true
    when: has_flights
    formula: application_limits['weld_shear_n_mm2'].value

  max_weld_tension_n_mm2:
    unit: N/mm²
    internal: true
    when: has_flights
    formula: application_limits['weld_tension_n_mm2'].value

  flight_foot_mm2:
    internal: true
    when: has_flights
    formula: flight_foot_width_mm * flight_thickness_mm

  flight_shear_n_mm2:
    label:
      en: Shear stress under a flight
      nl: Schuifspanning onder een nok
      de: Scherspannung unter einem Nocken
      fr: Contrainte de cisaillement sous un profil
      it: Tensione di taglio sotto un tassello
    unit: N/mm²
    when: has_flights
    formula: flight_load_n / flight_foot_mm2
    source: BRECOflex worksheet

  # Where nobody said how many flights carry the load, at best those on the upper span do.
  sharing_flights:
    internal: true
    when: loads_flights
    formula: >-
      1 if given(loaded_flights, flight_load_n) else max(1, flight_count *
      application_limits['sharing_flights_percent'].value / 100)

  lowest_flight_shear_n_mm2:
    unit: N/mm²
    internal: true
    when: loads_flights
    formula: flight_shear_n_mm2 / sharing_flights

  # An external force may or may not act through the flights.
  highest_flight_shear_n_mm2:
    unit: N/mm²
    internal: true
    when: loads_flights
    formula: flight_shear_n_mm2 + shock_factor * first(external_per_belt_n, 0) / (loaded_flights * flight_foot_mm2)

  flight_bend_mm:
    unit: mm
    internal: true
    when: has_flights and has_speed
    formula: least(small_diameter_mm, inner_idler_mm)

  centrifugal_stress_n_mm2:
    label:
      en: Centrifugal stress under a flight
      nl: Centrifugaalspanning onder een nok
      de: Fliehkraftspannung unter einem Nocken
      fr: Contrainte centrifuge sous un profil
      it: Tensione centrifuga sotto un tassello
    unit: N/mm²
    when: has_flights and has_speed
    formula: >-
      application_limits['flight_density_kg_m3'].value * flight_height_mm * (2 * belt_speed_m_s / flight_bend_mm) ** 2 *
      (flight_bend_mm + flight_height_mm) / 2 / 1000000
    source: House rule

  flights_mass_kg:
    label:
      en: Mass of the flights
      nl: Massa van de nokken
      de: Masse der Nocken
      fr: Masse des profils
      it: Massa dei tasselli
    unit: kg
    when: has_flights and carries_goods and not given(belt_mass_kg_m)
    formula: >-
      flight_count * flight_foot_mm2 * flight_height_mm * application_limits['flight_density_kg_m3'].value / 1000000000
    source: House rule
