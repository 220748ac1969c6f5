# yaml-language-server: $schema=../rules.schema.json
# Inputs that do not enter the calculation. For a load that is a review, otherwise a note.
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

  accuracy-without-force:
    label:
      en: Accuracy without a force
      nl: Nauwkeurigheid zonder kracht
      de: Genauigkeit ohne Kraft
      fr: Précision sans force
      it: Precisione senza forza
    reported_as: positioning-accuracy
    when: given(positioning_accuracy_mm)
    require: has_linear_load and given(external_force_n)
    severity: review
    source: House rule
    about: [positioning_accuracy_mm, external_force_n]
    message:
      en: >-
        The accuracy of {{ positioning_accuracy_mm }} mm is not checked: that takes a linear drive with its load and
        the external force on the slide.
      nl: >-
        De nauwkeurigheid van {{ positioning_accuracy_mm }} mm is niet gecontroleerd: dat vraagt een lineaire
        aandrijving met haar belasting en de externe kracht op de slede.
      de: >-
        Die Genauigkeit von {{ positioning_accuracy_mm }} mm ist nicht geprüft: Dazu braucht es einen Linearantrieb
        mit seiner Last und die äussere Kraft auf den Schlitten.
      fr: >-
        La précision de {{ positioning_accuracy_mm }} mm n'est pas vérifiée : il faut un entraînement linéaire avec sa
        charge et la force extérieure sur le chariot.
      it: >-
        La precisione di {{ positioning_accuracy_mm }} mm non è verificata: servono un azionamento lineare con il suo
        carico e la forza esterna sul carrello.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, positioning_accuracy_mm: 1, external_force_n: 100}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, positioning_accuracy_mm: 1}

  figures-without-mass:
    label:
      en: Figures for a moved mass
      nl: Gegevens voor een bewegende massa
      de: Angaben zu einer bewegten Masse
      fr: Données pour une masse déplacée
      it: Dati per una massa movimentata
    reported_as: input-not-used
    when: >-
      given(pulley_count, pulley_outside_mm, pulley_bore_mm, pulley_width_mm, pulley_density_kg_dm3,
      acceleration_m_s2, deceleration_m_s2, incline_deg, friction)
    require: given(mass_kg)
    severity: note
    source: House rule
    about: [mass_kg, pulley_count, pulley_outside_mm, pulley_bore_mm, pulley_width_mm, pulley_density_kg_dm3,
      acceleration_m_s2, deceleration_m_s2, incline_deg, friction]
    message:
      en: The figures for a linear load and its pulleys count only together with a moved mass.
      nl: De gegevens van een lineaire belasting en haar poelies tellen alleen mee met een bewegende massa.
      de: Die Angaben zur Linearlast und ihren Zahnscheiben zählen nur zusammen mit einer bewegten Masse.
      fr: Les données d'une charge linéaire et de ses poulies ne comptent qu'avec une masse déplacée.
      it: I dati di un carico lineare e delle sue pulegge contano solo con una massa movimentata.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, pulley_count: 3}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, pulley_count: 3}

  factors-without-load:
    label:
      en: Factors without a load
      nl: Factoren zonder belasting
      de: Faktoren ohne Last
      fr: Facteurs sans charge
      it: Fattori senza carico
    reported_as: input-not-used
    when: given(start_factor, shock_factor)
    unless: [start-factor-without-motor]
    require: has_load and (has_motor_load or not given(start_factor))
    severity: note
    source: House rule
    about: [power_kw, start_factor, shock_factor]
    message:
      en: A start factor counts only with a power or torque, and a shock factor only with a load.
      nl: Een aanloopfactor telt alleen mee met een vermogen of koppel, en een stootfactor alleen met een belasting.
      de: Ein Anlauffaktor zählt nur mit Leistung oder Drehmoment, ein Stossfaktor nur mit einer Last.
      fr: >-
        Un facteur de démarrage ne compte qu'avec une puissance ou un couple, et un facteur de choc qu'avec une
        charge.
      it: Un fattore di avviamento conta solo con una potenza o una coppia, e un fattore d'urto solo con un carico.
    examples:
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, shock_factor: 1.3}
      - fails: {designation: 50 AT10/1500, shock_factor: 1.3}

  travel-without-times:
    label:
      en: Travel without times
      nl: Slag zonder tijden
      de: Verfahrweg ohne Zeiten
      fr: Course sans temps
      it: Corsa senza tempi
    reported_as: input-not-used
    when: given(travel_mm)
    require: known(top_speed_m_s)
    severity: note
    source: House rule
    about: [travel_mm, acceleration_m_s2, deceleration_m_s2]
    message:
      en: >-
        No times follow from the travel: that takes a speed, and an acceleration and a deceleration above zero.
      nl: >-
        Uit de slag volgen geen tijden: dat vraagt een snelheid, en een versnelling en vertraging boven nul.
      de: >-
        Aus dem Verfahrweg folgen keine Zeiten: Dazu braucht es eine Geschwindigkeit sowie Beschleunigung und
        Verzögerung über null.
      fr: >-
        Aucun temps ne découle de la course : il faut une vitesse, ainsi qu'une accélération et une décélération non
        nulles.
      it: >-
        Dalla corsa non si ricavano tempi: servono una velocità, e un'accelerazione e una decelerazione maggiori di
        zero.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, travel_mm: 2000}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, travel_mm: 2000}

  guide-beside-friction:
    label:
      en: Friction given twice
      nl: Wrijving tweemaal opgegeven
      de: Reibung doppelt angegeben
      fr: Frottement indiqué deux fois
      it: Attrito indicato due volte
    reported_as: input-not-used
    when: given(guide) and given(mass_kg)
    require: not given(friction)
    severity: note
    source: House rule
    about: [guide, friction]
    message:
      en: Your friction coefficient of {{ friction }} is used, not the catalogue's for a guide of {{ guide }}.
      nl: >-
        Uw wrijvingscoëfficiënt van {{ friction }} geldt, niet die van de catalogus voor een geleiding van
        {{ guide }}.
      de: Es gilt Ihr Reibwert {{ friction }}, nicht der des Katalogs für eine Führung aus {{ guide }}.
      fr: >-
        Votre coefficient de frottement de {{ friction }} est retenu, et non celui du catalogue pour une glissière en
        {{ guide }}.
      it: >-
        Vale il coefficiente di attrito indicato, {{ friction }}, non quello a catalogo per una guida in {{ guide }}.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          guide: steel}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, guide: steel}

  power-beside-torque:
    label:
      en: Power and torque
      nl: Vermogen en koppel
      de: Leistung und Drehmoment
      fr: Puissance et couple
      it: Potenza e coppia
    reported_as: input-not-used
    when: given(power_kw)
    require: not given(torque_nm)
    severity: note
    source: House rule
    about: [power_kw, torque_nm]
    message:
      en: Both a power and a torque were given; the one that loads the belt more counts.
      nl: Vermogen en koppel zijn beide opgegeven; wat de riem het zwaarst belast, telt.
      de: Leistung und Drehmoment sind beide angegeben; es zählt, was den Riemen stärker belastet.
      fr: Une puissance et un couple sont indiqués ; celui qui charge le plus la courroie est retenu.
      it: Sono indicate sia la potenza sia la coppia; conta quella che carica di più la cinghia.
    examples:
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1}
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, torque_nm: 5}

  layout-not-used:
    label:
      en: Layout of the calculation
      nl: Opstelling in de berekening
      de: Anordnung in der Berechnung
      fr: Disposition du calcul
      it: Disposizione nel calcolo
    reported_as: input-not-used
    when: given(layout)
    require: >-
      layout != 'two-shaft' or not has_linear_load if has_load else layout == 'multi-shaft' and given(pulley_teeth)
    severity: note
    source: House rule
    about: [layout, construction, mass_kg]
    message:
      en: >-
        {% if has_load %}An open belt or a moved mass is always calculated as a linear drive.{% else %}The layout
        counts only together with a load.{% endif %}
      nl: >-
        {% if has_load %}Een open riem of een bewegende massa wordt altijd als lineaire aandrijving
        berekend.{% else %}De opstelling telt alleen mee met een belasting.{% endif %}
      de: >-
        {% if has_load %}Ein offener Riemen oder eine bewegte Masse wird immer als Linearantrieb
        berechnet.{% else %}Die Anordnung zählt nur zusammen mit einer Last.{% endif %}
      fr: >-
        {% if has_load %}Une courroie ouverte ou une masse déplacée est toujours calculée en entraînement
        linéaire.{% else %}La disposition ne compte qu'avec une charge.{% endif %}
      it: >-
        {% if has_load %}Una cinghia aperta o una massa movimentata si calcola sempre come azionamento
        lineare.{% else %}La disposizione conta solo con un carico.{% endif %}
    examples:
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, layout: two-shaft}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, torque_nm: 10, layout: two-shaft}
      - fails: {designation: 50 AT10/1500, layout: linear}

  back-idler-bends:
    label:
      en: Reverse bending by the idler
      nl: Tegenbuiging door de rol
      de: Rückbiegung durch die Rolle
      fr: Contre-flexion due au galet
      it: Controflessione dovuta al rullo
    reported_as: input-not-used
    when: given(back_idler_mm) and given(reverse_bending)
    require: reverse_bending
    severity: note
    source: House rule
    about: [reverse_bending, back_idler_mm]
    message:
      en: A back idler bends the belt backwards, so it is checked with reverse bending.
      nl: Een rugrol buigt de riem achterover; hij is dus met tegenbuiging gecontroleerd.
      de: Eine Rückenrolle biegt den Riemen rückwärts; er ist daher mit Rückbiegung geprüft.
      fr: Un galet dorsal fléchit la courroie à l'envers ; elle est donc vérifiée en contre-flexion.
      it: Un rullo dorsale piega la cinghia all'indietro; è quindi verificata con controflessione.
    examples:
      - passes: {designation: 50 AT10/1500, back_idler_mm: 120, reverse_bending: true}
      - fails: {designation: 50 AT10/1500, back_idler_mm: 120, reverse_bending: false}
