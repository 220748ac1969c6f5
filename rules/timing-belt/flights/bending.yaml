# yaml-language-server: $schema=../../rules.schema.json
# Flights that the load bends over, and loaded flights that are not welded.
checks:
  flight-bending:
    label:
      en: Bending of the flights
      nl: Buiging van de nokken
      de: Biegung der Nocken
      fr: Flexion des profils
      it: Flessione dei tasselli
    when: has_welded_flights and known(flight_bending_n_mm2)
    unless: [flight-weld, flight-weld-speed]
    require: flight_tension_n_mm2 <= max_weld_tension_n_mm2
    severity: review
    source: BRECOflex worksheet; the load at half height is a house rule
    about: [flight_thickness_mm, flight_width_mm, flight_height_mm, flight_load_n, loaded_flights, mass_kg,
      acceleration_m_s2, incline_deg]
    message:
      en: >-
        A force of {{ flight_load_n | figure(1) }} N at half height peels the flight at its foot with
        {{ flight_tension_n_mm2 }} N/mm²; the weld takes {{ max_weld_tension_n_mm2 }}. A thicker, lower or supported
        flight would do, or more flights that carry the load.
      nl: >-
        Een kracht van {{ flight_load_n | figure(1) }} N op halve hoogte pelt de nok aan de voet met
        {{ flight_tension_n_mm2 }} N/mm²; de las verdraagt {{ max_weld_tension_n_mm2 }}. Een dikkere, lagere of
        gesteunde nok helpt, of meer dragende nokken.
      de: >-
        Eine Kraft von {{ flight_load_n | figure(1) }} N auf halber Höhe schält den Nocken am Fuss mit
        {{ flight_tension_n_mm2 }} N/mm²; die Schweissung erträgt {{ max_weld_tension_n_mm2 }}. Es hilft ein dickerer,
        niedrigerer oder abgestützter Nocken, oder mehr tragende Nocken.
      fr: >-
        Une force de {{ flight_load_n | figure(1) }} N à mi-hauteur arrache le pied du profil à
        {{ flight_tension_n_mm2 }} N/mm² ; la soudure tient {{ max_weld_tension_n_mm2 }}. Il faut un profil plus épais,
        plus bas ou étayé, ou davantage de profils porteurs.
      it: >-
        Una forza di {{ flight_load_n | figure(1) }} N a metà altezza stacca il tassello alla base con
        {{ flight_tension_n_mm2 }} N/mm²; la saldatura regge {{ max_weld_tension_n_mm2 }}. Serve un tassello più spesso,
        più basso o sostenuto, oppure più tasselli portanti.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          flight_load_n: 32}
        values: {flight_bending_n_mm2: 1.536}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          flight_load_n: 33}

  flight-load:
    label:
      en: Load on screwed or glued flights
      nl: Belasting op geschroefde of gelijmde nokken
      de: Last auf geschraubten oder geklebten Nocken
      fr: Charge sur des profils vissés ou collés
      it: Carico su tasselli avvitati o incollati
    when: has_flights and not has_welded_flights
    unless: [flight-fixing]
    require: not loads_flights and first(centrifugal_stress_n_mm2 <= max_weld_tension_n_mm2, true)
    severity: review
    source: House rule
    about: [flight_fixing, flight_load_n, mass_kg, power_kw, torque_nm, speed_rpm, travel_speed_m_s]
    message:
      en: >-
        The catalogue gives no strength for flights that are {{ flight_fixing }}; have them confirmed for this load and
        speed.
      nl: >-
        De catalogus geeft geen sterkte voor nokken met de bevestiging “{{ flight_fixing }}”; laat ze voor deze
        belasting en snelheid bevestigen.
      de: >-
        Der Katalog nennt keine Festigkeit für Nocken mit der Befestigung „{{ flight_fixing }}“; lassen Sie sie für
        diese Last und Geschwindigkeit bestätigen.
      fr: >-
        Le catalogue ne donne pas de résistance pour la fixation « {{ flight_fixing }} » ; faites confirmer les profils
        pour cette charge et cette vitesse.
      it: >-
        Il catalogo non indica la resistenza per il fissaggio «{{ flight_fixing }}»; far confermare i tasselli per
        questo carico e questa velocità.
    examples:
      - passes: {designation: 50 ATN10/5000 V, flight_count: 50, flight_fixing: screwed}
      - fails: {designation: 50 ATN10/5000 V, flight_count: 50, flight_fixing: screwed, flight_load_n: 50}

  loaded-flights:
    label:
      en: Loaded flights on the belt
      nl: Dragende nokken op de riem
      de: Tragende Nocken auf dem Riemen
      fr: Profils porteurs sur la courroie
      it: Tasselli portanti sulla cinghia
    reported_as: conflicting-input
    when: given(loaded_flights) and has_flights
    require: loaded_flights <= flight_count
    severity: question
    source: House rule
    about: [loaded_flights, flight_count]
    message:
      en: >-
        {{ loaded_flights }} flights are to carry the load, but the belt has {{ flight_count }}. Which figure is right?
      nl: >-
        {{ loaded_flights }} nokken moeten de last dragen, maar de riem heeft er {{ flight_count }}. Welk getal klopt?
      de: >-
        {{ loaded_flights }} Nocken sollen die Last tragen, der Riemen hat aber {{ flight_count }}. Welche Angabe
        stimmt?
      fr: >-
        {{ loaded_flights }} profils doivent porter la charge, mais la courroie en a {{ flight_count }}. Quelle valeur
        est la bonne ?
      it: >-
        {{ loaded_flights }} tasselli devono reggere il carico, ma la cinghia ne ha {{ flight_count }}. Quale valore è
        giusto?
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, loaded_flights: 50}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, loaded_flights: 51}

  loaded-flights-not-used:
    label:
      en: Loaded flights without a mass
      nl: Dragende nokken zonder massa
      de: Tragende Nocken ohne Masse
      fr: Profils porteurs sans masse
      it: Tasselli portanti senza massa
    reported_as: input-not-used
    when: given(loaded_flights) and has_flights
    require: given(mass_kg) and not given(flight_load_n)
    severity: note
    internal: true
    source: House rule
    about: [loaded_flights, flight_load_n, mass_kg]
    message:
      en: The number of loaded flights only divides a moved mass, and only where the force on one flight is not given.
      nl: >-
        Het aantal dragende nokken verdeelt alleen een bewegende massa, en alleen als de kracht op één nok niet is
        opgegeven.
      de: >-
        Die Zahl der tragenden Nocken teilt nur eine bewegte Masse auf, und nur wenn die Kraft auf einen Nocken nicht
        angegeben ist.
      fr: >-
        Le nombre de profils porteurs ne fait que répartir une masse déplacée, et seulement si la force sur un profil
        n'est pas indiquée.
      it: >-
        Il numero di tasselli portanti ripartisce solo una massa movimentata, e solo se non è indicata la forza su un
        tassello.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          pulley_teeth: 30, travel_speed_m_s: 0.3, acceleration_m_s2: 0, friction: 0, incline_deg: 90, mass_kg: 2,
          loaded_flights: 5}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, loaded_flights: 5}

values:
  flight_bending_n_mm2:
    label:
      en: Bending stress at the foot of a flight
      nl: Buigspanning aan de voet van een nok
      de: Biegespannung am Nockenfuss
      fr: Contrainte de flexion au pied d'un profil
      it: Tensione di flessione alla base di un tassello
    unit: N/mm²
    when: has_flights
    formula: 3 * flight_load_n * flight_height_mm / (flight_foot_mm2 * flight_thickness_mm)
    source: House rule

  flight_tension_n_mm2:
    unit: N/mm²
    internal: true
    when: has_flights
    formula: flight_bending_n_mm2 + first(centrifugal_stress_n_mm2, 0)
