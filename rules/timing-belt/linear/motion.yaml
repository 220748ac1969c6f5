# yaml-language-server: $schema=../../rules.schema.json
# The times of one stroke.
checks:
  stroke-acceleration:
    label:
      en: Acceleration for the stroke
      nl: Versnelling voor de slag
      de: Beschleunigung für den Hub
      fr: Accélération pour la course
      it: Accelerazione per la corsa
    when: given(mass_kg) and has_axis and known(least_acceleration_m_s2)
    require: acceleration_m_s2 > 0
    severity: question
    source: Angst+Pfister manual 3.2
    about: [acceleration_m_s2, travel_mm, travel_speed_m_s, speed_rpm]
    message:
      en: >-
        A slide cannot start and stop without accelerating. To reach {{ belt_speed_m_s }} m/s within {{ travel_mm }} mm
        takes at least {{ least_acceleration_m_s2 | figure(3) }} m/s². What is the acceleration?
      nl: >-
        Een slede kan niet starten en stoppen zonder te versnellen. Voor {{ belt_speed_m_s }} m/s binnen {{ travel_mm }}
        mm is minstens {{ least_acceleration_m_s2 | figure(3) }} m/s² nodig. Wat is de versnelling?
      de: >-
        Ein Schlitten kann nicht ohne Beschleunigung anfahren und anhalten. Für {{ belt_speed_m_s }} m/s innerhalb von
        {{ travel_mm }} mm braucht es mindestens {{ least_acceleration_m_s2 | figure(3) }} m/s². Wie gross ist die
        Beschleunigung?
      fr: >-
        Un chariot ne peut ni démarrer ni s'arrêter sans accélération. Atteindre {{ belt_speed_m_s }} m/s sur
        {{ travel_mm }} mm demande au moins {{ least_acceleration_m_s2 | figure(3) }} m/s². Quelle est l'accélération ?
      it: >-
        Un carrello non può partire e fermarsi senza accelerare. Per raggiungere {{ belt_speed_m_s }} m/s in
        {{ travel_mm }} mm servono almeno {{ least_acceleration_m_s2 | figure(3) }} m/s². Qual è l'accelerazione?
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, travel_mm: 3000}
        values: {least_acceleration_m_s2: 18.75}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 0,
          friction: 0.5, travel_mm: 3000}

  stroke-speed:
    label:
      en: Speed reached within the travel
      nl: Snelheid binnen de slag bereikt
      de: Geschwindigkeit im Hub erreicht
      fr: Vitesse atteinte dans la course
      it: Velocità raggiunta nella corsa
    when: has_axis and known(top_speed_m_s)
    require: top_speed_m_s >= belt_speed_m_s
    severity: note
    source: Angst+Pfister manual 3.2
    about: [acceleration_m_s2, deceleration_m_s2, travel_mm, travel_speed_m_s, speed_rpm]
    message:
      en: >-
        Within {{ travel_mm }} mm the slide reaches {{ top_speed_m_s | figure(2) }} m/s, not
        {{ belt_speed_m_s | figure(2) }}. The full speed takes {{ least_acceleration_m_s2 | figure(2) }} m/s² both ways,
        and a new check.
      nl: >-
        Binnen {{ travel_mm }} mm haalt de slede {{ top_speed_m_s | figure(2) }} m/s, niet
        {{ belt_speed_m_s | figure(2) }}. De volle snelheid vraagt {{ least_acceleration_m_s2 | figure(2) }} m/s² bij
        aanloop en remmen, en een nieuwe controle.
      de: >-
        Auf {{ travel_mm }} mm erreicht der Schlitten {{ top_speed_m_s | figure(2) }} m/s statt
        {{ belt_speed_m_s | figure(2) }}. Die volle Geschwindigkeit verlangt {{ least_acceleration_m_s2 | figure(2) }}
        m/s² beim Anfahren und Bremsen, und eine neue Prüfung.
      fr: >-
        Sur {{ travel_mm }} mm, le chariot atteint {{ top_speed_m_s | figure(2) }} m/s, et non
        {{ belt_speed_m_s | figure(2) }}. La pleine vitesse demande {{ least_acceleration_m_s2 | figure(2) }} m/s² au
        départ et au freinage, et une nouvelle vérification.
      it: >-
        In {{ travel_mm }} mm il carrello raggiunge {{ top_speed_m_s | figure(2) }} m/s, non
        {{ belt_speed_m_s | figure(2) }}. La piena velocità richiede {{ least_acceleration_m_s2 | figure(2) }} m/s² in
        partenza e in frenata, e una nuova verifica.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, mass_kg: 40, friction: 0.05, travel_mm: 2500,
          travel_speed_m_s: 2, acceleration_m_s2: 1.6}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, mass_kg: 40, friction: 0.05, travel_mm: 2500,
          travel_speed_m_s: 2, acceleration_m_s2: 1.5}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, mass_kg: 40, friction: 0.05, travel_mm: 2500,
          travel_speed_m_s: 2, acceleration_m_s2: 8, deceleration_m_s2: 0.1}
      # v² / 2a each way, and the other 1600 mm at 2 m/s
      - passes: {designation: 50 AT10/7300-M, mass_kg: 40, friction: 0.05, acceleration_m_s2: 4, travel_speed_m_s: 2,
          pulley_teeth: 30, deceleration_m_s2: 5, travel_mm: 2500}
        values: {acceleration_distance_mm: 500, braking_distance_mm: 400, constant_speed_time_s: 0.80}

values:
  braking_m_s2:
    internal: true
    when: given(travel_mm)
    formula: first(deceleration_m_s2, acceleration_m_s2)

  # A short stroke ends before the belt is up to speed.
  top_speed_m_s:
    label:
      en: Top speed over the travel
      nl: Topsnelheid over de slag
      de: Höchstgeschwindigkeit auf dem Verfahrweg
      fr: Vitesse de pointe sur la course
      it: Velocità di punta sulla corsa
    unit: m/s
    when: given(travel_mm) and acceleration_m_s2 > 0 and braking_m_s2 > 0
    formula: min(belt_speed_m_s, sqrt(2 * travel_mm / 1000 / (1 / acceleration_m_s2 + 1 / braking_m_s2)))
    source: Angst+Pfister manual 3.2

  acceleration_time_s:
    label:
      en: Acceleration time
      nl: Versnellingstijd
      de: Beschleunigungszeit
      fr: Temps d'accélération
      it: Tempo di accelerazione
    unit: s
    when: known(top_speed_m_s)
    formula: top_speed_m_s / acceleration_m_s2
    source: Angst+Pfister manual 3.2

  acceleration_distance_mm:
    label:
      en: Acceleration distance
      nl: Versnellingsweg
      de: Beschleunigungsweg
      fr: Distance d'accélération
      it: Spazio di accelerazione
    unit: mm
    when: known(top_speed_m_s)
    formula: top_speed_m_s ** 2 * 1000 / (2 * acceleration_m_s2)
    source: Angst+Pfister manual 3.2

  braking_time_s:
    label: {en: Braking time, nl: Remtijd, de: Bremszeit, fr: Temps de freinage, it: Tempo di frenata}
    unit: s
    when: known(top_speed_m_s)
    formula: top_speed_m_s / braking_m_s2
    source: Angst+Pfister manual 3.2

  braking_distance_mm:
    label: {en: Braking distance, nl: Remweg, de: Bremsweg, fr: Distance de freinage, it: Spazio di frenata}
    unit: mm
    when: known(top_speed_m_s)
    formula: top_speed_m_s ** 2 * 1000 / (2 * braking_m_s2)
    source: Angst+Pfister manual 3.2

  constant_speed_time_s:
    label:
      en: Time at constant speed
      nl: Tijd op constante snelheid
      de: Zeit bei konstanter Geschwindigkeit
      fr: Temps à vitesse constante
      it: Tempo a velocità costante
    unit: s
    when: known(top_speed_m_s)
    formula: max(travel_mm - acceleration_distance_mm - braking_distance_mm, 0) / (1000 * top_speed_m_s)
    source: Angst+Pfister manual 3.2

  cycle_time_s:
    label:
      en: Time for one stroke
      nl: Tijd voor één slag
      de: Zeit für einen Hub
      fr: Temps d'une course
      it: Tempo di una corsa
    unit: s
    when: known(top_speed_m_s)
    formula: acceleration_time_s + constant_speed_time_s + braking_time_s
    source: Angst+Pfister manual 3.2

  least_acceleration_m_s2:
    label:
      en: Least acceleration to reach the speed
      nl: Kleinste versnelling om de snelheid te halen
      de: Kleinste Beschleunigung bis zur Geschwindigkeit
      fr: Accélération minimale pour atteindre la vitesse
      it: Accelerazione minima per raggiungere la velocità
    unit: m/s²
    when: given(travel_mm) and has_speed and has_axis
    formula: belt_speed_m_s ** 2 / (travel_mm / 1000)
    source: Angst+Pfister manual 3.2
