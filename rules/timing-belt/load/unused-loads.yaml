# yaml-language-server: $schema=../../rules.schema.json
# Loads and demands that enter no calculation. Each is a review, since the belt was not checked for it.
checks:
  load-without-mass:
    label:
      en: Linear load without a mass
      nl: Lineaire belasting zonder massa
      de: Linearlast ohne Masse
      fr: Charge linéaire sans masse
      it: Carico lineare senza massa
    reported_as: load-not-used
    when: >-
      not given(mass_kg) and given(acceleration_m_s2, deceleration_m_s2, incline_deg, friction, guide, excitation_hz)
    require: >-
      not given(guide, excitation_hz) and first(acceleration_m_s2, 0) == 0 and first(deceleration_m_s2, 0) == 0 and
      first(incline_deg, 0) == 0 and first(friction, 0) == 0
    severity: review
    source: House rule
    about: [mass_kg, acceleration_m_s2, deceleration_m_s2, incline_deg, friction, guide, excitation_hz]
    message:
      en: >-
        No moved mass was given, so the load from acceleration, braking, incline, friction or vibration is not
        checked.
      nl: >-
        Er is geen bewegende massa opgegeven; de belasting door versnellen, remmen, helling, wrijving of trilling is
        dus niet gecontroleerd.
      de: >-
        Die bewegte Masse fehlt; die Last aus Beschleunigung, Bremsung, Neigung, Reibung oder Schwingung ist daher
        nicht geprüft.
      fr: >-
        Sans masse déplacée, la charge due à l'accélération, au freinage, à la pente, au frottement ou aux vibrations
        n'est pas vérifiée.
      it: >-
        Senza massa movimentata, il carico da accelerazione, frenata, pendenza, attrito o vibrazione non è verificato.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, deceleration_m_s2: 50}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, deceleration_m_s2: 50}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, excitation_hz: 50}
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, incline_deg: 0}

  start-factor-without-motor:
    label:
      en: Start factor without a motor
      nl: Aanloopfactor zonder motor
      de: Anlauffaktor ohne Motor
      fr: Facteur de démarrage sans moteur
      it: Fattore di avviamento senza motore
    reported_as: load-not-used
    when: given(start_factor) and has_load and not has_motor_load
    require: start_factor == 1
    severity: review
    source: House rule
    about: [start_factor, power_kw, torque_nm]
    message:
      en: >-
        The start factor of {{ start_factor }} is not counted: it multiplies a motor's power or torque, and neither
        was given.
      nl: >-
        De aanloopfactor {{ start_factor }} telt niet mee: die geldt voor het vermogen of koppel van een motor, en
        beide ontbreken.
      de: >-
        Der Anlauffaktor {{ start_factor }} ist nicht eingerechnet: Er gilt für Leistung oder Drehmoment eines Motors,
        und beide fehlen.
      fr: >-
        Le facteur de démarrage de {{ start_factor }} n'est pas compté : il s'applique à la puissance ou au couple
        d'un moteur, qui manquent.
      it: >-
        Il fattore di avviamento {{ start_factor }} non è conteggiato: vale per la potenza o la coppia di un motore,
        che mancano.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, start_factor: 1}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, start_factor: 2.5}

  mass-without-force:
    label:
      en: A mass that takes no force
      nl: Een massa die geen kracht vraagt
      de: Eine Masse ohne Kraftbedarf
      fr: Une masse sans effort
      it: Una massa senza forza
    reported_as: load-not-used
    when: given(mass_kg) and not has_turning_load
    unless: [stroke-acceleration]
    require: peak_force_n > 0
    no_data: ignore
    severity: review
    source: House rule
    about: [mass_kg, friction, acceleration_m_s2, deceleration_m_s2, incline_deg, external_force_n]
    message:
      en: >-
        Without friction, acceleration or incline, {{ mass_kg }} kg takes no force, so any belt would pass. Give the
        real friction; rollers have some too.
      nl: >-
        Zonder wrijving, versnelling of helling vraagt {{ mass_kg }} kg geen kracht, zodat elke riem zou voldoen. Geef
        de werkelijke wrijving op; ook rollen hebben die.
      de: >-
        Ohne Reibung, Beschleunigung oder Neigung brauchen {{ mass_kg }} kg keine Kraft, sodass jeder Riemen genügte.
        Geben Sie die wirkliche Reibung an; auch Rollen haben welche.
      fr: >-
        Sans frottement, accélération ni pente, {{ mass_kg }} kg ne demandent aucun effort : toute courroie
        conviendrait. Indiquez le frottement réel ; les rouleaux en ont aussi.
      it: >-
        Senza attrito, accelerazione o pendenza, {{ mass_kg }} kg non richiedono forza: qualsiasi cinghia andrebbe bene.
        Indicare l'attrito reale; anche i rulli ne hanno.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0,
          mass_kg: 500, friction: 0.03}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0,
          mass_kg: 5000, friction: 0}

  flight-load-without-mass:
    label:
      en: Load behind the force on a flight
      nl: Last achter de kracht op een nok
      de: Last hinter der Kraft auf einen Nocken
      fr: Charge derrière l'effort sur un profil
      it: Carico dietro la forza su un tassello
    reported_as: load-not-used
    when: given(flight_load_n) and has_flights
    unless: [flight-weld, flight-load]
    require: has_load or flight_load_n == 0
    severity: review
    source: House rule
    about: [mass_kg, flight_load_n]
    message:
      en: >-
        Only the flight was checked for {{ flight_load_n }} N. The belt's teeth and cords carry the force on all flights
        together: give the mass of the goods, or the motor's power or torque.
      nl: >-
        Alleen de nok is op {{ flight_load_n }} N gecontroleerd. De tanden en koorden van de riem dragen de kracht op
        alle nokken samen: geef de massa van de goederen, of het vermogen of koppel van de motor.
      de: >-
        Nur der Nocken wurde auf {{ flight_load_n }} N geprüft. Zähne und Zugträger des Riemens tragen die Kraft aller
        Nocken zusammen: Geben Sie die Masse des Förderguts an, oder Leistung oder Drehmoment des Motors.
      fr: >-
        Seul le profil a été vérifié pour {{ flight_load_n }} N. Les dents et les câbles de la courroie portent l'effort
        de tous les profils : indiquez la masse des produits, ou la puissance ou le couple du moteur.
      it: >-
        Solo il tassello è stato verificato per {{ flight_load_n }} N. Denti e cavi della cinghia portano la forza di
        tutti i tasselli insieme: indicare la massa dei prodotti, oppure la potenza o la coppia del motore.
    examples:
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 20,
          flight_load_n: 30}
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, flight_count: 43, flight_thickness_mm: 8, flight_height_mm: 20, flight_load_n: 30}
