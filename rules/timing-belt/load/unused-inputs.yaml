# yaml-language-server: $schema=../../rules.schema.json
# Inputs that enter no calculation and are no load. A note says so.
checks:
  figures-without-mass:
    label:
      en: Figures for a moved mass
      nl: Gegevens voor een bewegende massa
      de: Angaben zu einer bewegten Masse
      fr: Données pour une masse déplacée
      it: Dati per una massa movimentata
    reported_as: input-not-used
    when: >-
      given(pulley_count, pulley_bore_mm, pulley_width_mm, pulley_density_kg_dm3, acceleration_m_s2, deceleration_m_s2,
      incline_deg, friction) or (given(pulley_outside_mm) and given(pulley_teeth))
    require: given(mass_kg)
    severity: note
    internal: true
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
    internal: true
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
    unless: [stroke-acceleration]
    require: known(top_speed_m_s)
    severity: note
    internal: true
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
    when: known(guide) and given(mass_kg)
    require: not known(friction)
    severity: note
    internal: true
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
    internal: true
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
      # 9550 × 1 kW / 800 rpm is more than the 5 Nm.
      - fails: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 800, power_kw: 1, torque_nm: 5}
        values: {rated_torque_nm: 11.94}
      - passes: {designation: 50 AT10/1500, pulley_teeth: 25, speed_rpm: 1000, torque_nm: 19.1}
        values: {rated_power_kw: 2.00}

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
    internal: true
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

  belts-without-load:
    label:
      en: Parallel belts without a load
      nl: Parallelle riemen zonder belasting
      de: Parallele Riemen ohne Belastung
      fr: Courroies en parallèle sans charge
      it: Cinghie in parallelo senza carico
    reported_as: input-not-used
    when: given(belt_count)
    require: has_load
    severity: note
    internal: true
    source: House rule
    about: [belt_count]
    message:
      en: The number of parallel belts only divides a load, and none was given. It is not the quantity to order.
      nl: >-
        Het aantal parallelle riemen verdeelt alleen een belasting, en die is niet opgegeven. Het is niet het te
        bestellen aantal.
      de: >-
        Die Zahl der parallelen Riemen teilt nur eine Belastung auf, und es ist keine angegeben. Sie ist nicht die
        Bestellmenge.
      fr: >-
        Le nombre de courroies en parallèle ne fait que répartir une charge, et aucune n'est indiquée. Ce n'est pas la
        quantité à commander.
      it: >-
        Il numero di cinghie in parallelo ripartisce solo un carico, che non è indicato. Non è la quantità da ordinare.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, belt_count: 2}
      - fails: {designation: 25 T10/1500, belt_count: 2}
