# yaml-language-server: $schema=../../rules.schema.json
# LT-Calc: the belt as a spring, and the times of one stroke.
checks:
  resonance:
    label: {en: Resonance, nl: Resonantie, de: Resonanz, fr: Résonance, it: Risonanza}
    when: given(excitation_hz)
    require: abs(excitation_hz - natural_frequency_hz) >= resonance_margin_percent / 100 * natural_frequency_hz
    severity: review
    source: Angst+Pfister manual 3.2; the margin is a house rule
    about: [excitation_hz, mass_kg, width_mm]
    message:
      en: >-
        The excitation of {{ excitation_hz }} Hz is within {{ resonance_margin_percent }} % of the natural frequency
        of {{ natural_frequency_hz | figure(1) }} Hz, so the drive may resonate.
      nl: >-
        De excitatie van {{ excitation_hz }} Hz ligt binnen {{ resonance_margin_percent }} % van de eigenfrequentie
        van {{ natural_frequency_hz | figure(1) }} Hz; de aandrijving kan gaan resoneren.
      de: >-
        Die Erregung mit {{ excitation_hz }} Hz liegt innerhalb von {{ resonance_margin_percent }} % der Eigenfrequenz
        {{ natural_frequency_hz | figure(1) }} Hz; der Antrieb kann in Resonanz geraten.
      fr: >-
        L'excitation de {{ excitation_hz }} Hz est à moins de {{ resonance_margin_percent }} % de la fréquence propre
        de {{ natural_frequency_hz | figure(1) }} Hz ; l'entraînement peut entrer en résonance.
      it: >-
        L'eccitazione di {{ excitation_hz }} Hz è entro il {{ resonance_margin_percent }} % della frequenza propria di
        {{ natural_frequency_hz | figure(1) }} Hz; l'azionamento può entrare in risonanza.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 29.2}
        values: {natural_frequency_hz: 24.29}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 29.1}
      - no_data: {designation: 50 ATN10/7300-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, excitation_hz: 29}

  positioning-accuracy:
    label:
      en: Positioning accuracy
      nl: Positioneernauwkeurigheid
      de: Positioniergenauigkeit
      fr: Précision de positionnement
      it: Precisione di posizionamento
    when: given(positioning_accuracy_mm)
    require: position_error_mm <= positioning_accuracy_mm
    severity: error
    source: Angst+Pfister manual 3.2, 4.3
    about: [positioning_accuracy_mm, width_mm, external_force_n]
    message:
      en: >-
        The external force pushes the slide up to {{ position_error_mm | figure(3) }} mm out of position;
        {{ positioning_accuracy_mm }} mm is allowed. A wider or shorter belt is stiffer.
      nl: >-
        De externe kracht duwt de slede tot {{ position_error_mm | figure(3) }} mm uit positie; toegestaan is
        {{ positioning_accuracy_mm }} mm. Een bredere of kortere riem is stijver.
      de: >-
        Die äussere Kraft drückt den Schlitten bis zu {{ position_error_mm | figure(3) }} mm aus der Position; erlaubt
        sind {{ positioning_accuracy_mm }} mm. Ein breiterer oder kürzerer Riemen ist steifer.
      fr: >-
        La force extérieure déplace le chariot de {{ position_error_mm | figure(3) }} mm au plus ;
        {{ positioning_accuracy_mm }} mm sont admis. Une courroie plus large ou plus courte est plus raide.
      it: >-
        La forza esterna sposta il carrello fino a {{ position_error_mm | figure(3) }} mm; sono ammessi
        {{ positioning_accuracy_mm }} mm. Una cinghia più larga o più corta è più rigida.
    examples:
      # 4 × 250 × 8500 N over 8500 mm is 1000 N/mm.
      - passes: {designation: 50 AT10/8500-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, external_force_n: 200, positioning_accuracy_mm: 0.2}
      - fails: {designation: 50 AT10/8500-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.1, external_force_n: 201, positioning_accuracy_mm: 0.2}

  travel-length:
    label:
      en: Room for the travel
      nl: Ruimte voor de slag
      de: Platz für den Verfahrweg
      fr: Place pour la course
      it: Spazio per la corsa
    reported_as: conflicting-input
    when: given(travel_mm) and not is_closed
    require: travel_mm < length_mm and travel_mm <= max_travel_mm
    severity: question
    source: House rule
    about: [travel_mm, length_mm, centre_distance_mm]
    message:
      en: >-
        A travel of {{ travel_mm }} mm does not fit: this open belt leaves the slide less than {{ max_travel_mm }}
        mm. Which figure is right?
      nl: >-
        Een slag van {{ travel_mm }} mm past niet: deze open riem laat de slede minder dan {{ max_travel_mm }} mm.
        Welke maat klopt?
      de: >-
        Ein Verfahrweg von {{ travel_mm }} mm passt nicht: Dieser offene Riemen lässt dem Schlitten weniger als
        {{ max_travel_mm }} mm. Welches Mass stimmt?
      fr: >-
        Une course de {{ travel_mm }} mm ne tient pas : cette courroie ouverte laisse moins de {{ max_travel_mm }}
        mm au chariot. Quelle cote est la bonne ?
      it: >-
        Una corsa di {{ travel_mm }} mm non ci sta: questa cinghia aperta lascia al carrello meno di
        {{ max_travel_mm }} mm. Quale quota è giusta?
    examples:
      - passes: {designation: 50 AT10/1000-M, travel_mm: 999}
      - fails: {designation: 50 AT10/1000-M, travel_mm: 1000}
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3500}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3501}
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 7000, back_idler_mm: 120}
      - passes: {designation: 50 AT10/1000 V, travel_mm: 3000}

values:
  # At its permitted force a belt stretches 4 mm/m, a welded one 2 mm/m.
  specific_spring_rate_n:
    label:
      en: Specific spring rate
      nl: Specifieke veerconstante
      de: Spezifische Federrate
      fr: Raideur spécifique
      it: Rigidezza specifica
    unit: N
    when: has_linear_load
    formula: (500 if construction == 'welded' else 250) * permitted_cord_force_n
    source: Angst+Pfister manual 4.6

  elongation_mm:
    label:
      en: Elongation under pretension
      nl: Rek door de voorspanning
      de: Dehnung durch Vorspannung
      fr: Allongement sous précontrainte
      it: Allungamento da pretensionamento
    unit: mm
    when: has_linear_load
    formula: pretension_n * length_mm / specific_spring_rate_n
    source: Angst+Pfister manual 3.2

  lowest_spring_rate_n_mm:
    label:
      en: Lowest spring rate
      nl: Laagste veerconstante
      de: Kleinste Federrate
      fr: Raideur minimale
      it: Rigidezza minima
    unit: N/mm
    when: has_linear_load
    formula: 4 * specific_spring_rate_n / length_mm
    source: Angst+Pfister manual 3.2

  position_error_mm:
    label:
      en: Position error under the external force
      nl: Positieafwijking door de externe kracht
      de: Positionsabweichung durch die äussere Kraft
      fr: Écart de position sous la force extérieure
      it: Errore di posizione per la forza esterna
    unit: mm
    when: given(external_force_n)
    formula: external_force_n / lowest_spring_rate_n_mm
    source: Angst+Pfister manual 3.2

  natural_frequency_hz:
    label:
      en: Natural frequency
      nl: Eigenfrequentie
      de: Eigenfrequenz
      fr: Fréquence propre
      it: Frequenza propria
    unit: Hz
    when: given(mass_kg)
    formula: sqrt(lowest_spring_rate_n_mm * 1000 / mass_kg) / (2 * pi)
    source: Angst+Pfister manual 3.2

  resonance_margin_percent:
    internal: true
    when: given(excitation_hz)
    formula: drive_limits['resonance_margin_percent'].value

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

  # A closed belt conveys over any distance. An open one moves its slide between the shafts, unless the drive travels
  # along it.
  max_travel_mm:
    unit: mm
    internal: true
    when: given(travel_mm) and not is_closed
    formula: >-
      least(length_mm, centre_distance_mm) if first(layout, 'linear') != 'multi-shaft' and not given(back_idler_mm)
      else length_mm
