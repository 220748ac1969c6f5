# yaml-language-server: $schema=../../rules.schema.json
# Inputs that contradict each other or the geometry.
checks:
  two-speeds:
    label:
      en: Agreement of the two speeds
      nl: Overeenstemming van de twee snelheden
      de: Übereinstimmung von Drehzahl und Geschwindigkeit
      fr: Concordance des deux vitesses
      it: Coerenza delle due velocità
    reported_as: conflicting-input
    when: given(speed_rpm) and given(travel_speed_m_s) and given(pulley_teeth)
    require: abs(belt_speed_m_s - travel_speed_m_s) <= speeds_agree_within_percent / 100 * travel_speed_m_s
    severity: question
    source: House rule
    about: [travel_speed_m_s, speed_rpm, pulley_teeth]
    message:
      en: At {{ speed_rpm }} rpm the belt runs at {{ belt_speed_m_s }} m/s, not {{ travel_speed_m_s }}. Which is right?
      nl: Bij {{ speed_rpm }} omw/min loopt de riem {{ belt_speed_m_s }} m/s, niet {{ travel_speed_m_s }}. Wat klopt?
      de: >-
        Bei {{ speed_rpm }} U/min läuft der Riemen mit {{ belt_speed_m_s }} m/s statt {{ travel_speed_m_s }}. Was
        stimmt?
      fr: >-
        À {{ speed_rpm }} tr/min, la courroie défile à {{ belt_speed_m_s }} m/s et non {{ travel_speed_m_s }}. Quelle
        valeur est la bonne ?
      it: >-
        A {{ speed_rpm }} giri/min la cinghia scorre a {{ belt_speed_m_s }} m/s, non {{ travel_speed_m_s }}. Quale
        valore è giusto?
    examples:
      - passes: {designation: 50 AT10/2000, pulley_teeth: 30, speed_rpm: 408, travel_speed_m_s: 2}
      - fails: {designation: 50 AT10/2000, pulley_teeth: 30, speed_rpm: 409, travel_speed_m_s: 2}

  # Whole teeth cannot give every ratio, so half a tooth is always allowed.
  two-ratios:
    label:
      en: Agreement on the ratio
      nl: Overeenstemming over de overbrenging
      de: Übereinstimmung der Übersetzung
      fr: Concordance du rapport
      it: Coerenza del rapporto
    reported_as: conflicting-input
    when: given(ratio, output_speed_rpm)
    require: >-
      all([abs(driven_teeth - pulley_teeth * wanted) <= max(0.5, speeds_agree_within_percent / 100 * driven_teeth) for
      wanted in [wanted_ratio, first(ratio_of_speeds, wanted_ratio)]])
    severity: question
    source: House rule
    about: [driven_teeth, ratio, output_speed_rpm]
    message:
      en: >-
        Pulleys with {{ pulley_teeth }} and {{ driven_teeth }} teeth give a ratio of {{ speed_ratio }}, which
        disagrees with the ratio or output speed given. Which is right?
      nl: >-
        Poelies met {{ pulley_teeth }} en {{ driven_teeth }} tanden geven een verhouding van {{ speed_ratio }}; dat
        strookt niet met de opgegeven verhouding of het uitgaande toerental. Wat klopt?
      de: >-
        Zahnscheiben mit {{ pulley_teeth }} und {{ driven_teeth }} Zähnen ergeben die Übersetzung {{ speed_ratio }};
        das passt nicht zur angegebenen Übersetzung oder Abtriebsdrehzahl. Was stimmt?
      fr: >-
        Des poulies de {{ pulley_teeth }} et {{ driven_teeth }} dents donnent un rapport de {{ speed_ratio }}, en
        désaccord avec le rapport ou la vitesse de sortie indiqués. Quelle valeur est la bonne ?
      it: >-
        Pulegge da {{ pulley_teeth }} e {{ driven_teeth }} denti danno un rapporto di {{ speed_ratio }}, in contrasto
        con il rapporto o i giri in uscita indicati. Quale valore è giusto?
    examples:
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, speed_rpm: 1450, output_speed_rpm: 700}
        values: {driven_teeth: 41}
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 40, ratio: 2}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 40, ratio: 2.1}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, speed_rpm: 1450, output_speed_rpm: 500, ratio: 2}

  # With a pulley given, centre-distance compares the whole length.
  open-belt-reach:
    label:
      en: Open belt spans the shafts
      nl: Open riem overbrugt de assen
      de: Offener Riemen überspannt die Wellen
      fr: La courroie ouverte relie les arbres
      it: La cinghia aperta collega gli alberi
    reported_as: conflicting-input
    when: not is_closed and given(centre_distance_mm) and not given(pulley_teeth)
    require: length_mm > centre_distance_mm
    severity: question
    source: House rule
    about: [centre_distance_mm, length_mm]
    message:
      en: A belt of {{ length_mm }} mm does not span shafts {{ centre_distance_mm }} mm apart. Which figure is right?
      nl: Een riem van {{ length_mm }} mm overbrugt geen hartafstand van {{ centre_distance_mm }} mm. Welke maat klopt?
      de: >-
        Ein Riemen von {{ length_mm }} mm überspannt keinen Achsabstand von {{ centre_distance_mm }} mm. Welches Mass
        stimmt?
      fr: >-
        Une courroie de {{ length_mm }} mm ne couvre pas un entraxe de {{ centre_distance_mm }} mm. Quelle cote est la
        bonne ?
      it: Una cinghia da {{ length_mm }} mm non copre un interasse di {{ centre_distance_mm }} mm. Quale quota è giusta?
    examples:
      - passes: {designation: 50 AT10/7300-M, centre_distance_mm: 3500}
      - fails: {designation: 50 AT10/3000-M, centre_distance_mm: 3500}

  pulley-width:
    label:
      en: Belt within the pulley's width
      nl: Riem binnen de poeliebreedte
      de: Riemen innerhalb der Scheibenbreite
      fr: Courroie dans la largeur de la poulie
      it: Cinghia entro la larghezza della puleggia
    reported_as: conflicting-input
    when: given(pulley_width_mm)
    require: pulley_width_mm >= width_mm
    severity: question
    source: House rule
    about: [pulley_width_mm, width_mm]
    message:
      en: A pulley of {{ pulley_width_mm }} mm is narrower than the belt of {{ width_mm }} mm. Which figure is right?
      nl: Een poelie van {{ pulley_width_mm }} mm is smaller dan de riem van {{ width_mm }} mm. Welke maat klopt?
      de: >-
        Eine Zahnscheibe von {{ pulley_width_mm }} mm ist schmaler als der Riemen von {{ width_mm }} mm. Welches Mass
        stimmt?
      fr: >-
        Une poulie de {{ pulley_width_mm }} mm est plus étroite que la courroie de {{ width_mm }} mm. Quelle cote est
        la bonne ?
      it: >-
        Una puleggia da {{ pulley_width_mm }} mm è più stretta della cinghia da {{ width_mm }} mm. Quale quota è
        giusta?
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_width_mm: 50}
      - fails: {designation: 50 AT10/7300-M, pulley_width_mm: 49}

  # The allowance leaves room for a diameter that was measured over the flanges.
  pulley-outside:
    label:
      en: Diameter matches the teeth
      nl: Diameter past bij de tanden
      de: Durchmesser passt zur Zähnezahl
      fr: Diamètre conforme au nombre de dents
      it: Diametro coerente con i denti
    reported_as: conflicting-input
    when: given(pulley_outside_mm) and given(pulley_teeth)
    require: >-
      abs(pulley_outside_mm - driving_diameter_mm) <= drive_limits['pulley_outside_within_pitches'].value * pitch_mm
    severity: question
    source: House rule
    about: [pulley_outside_mm, pulley_teeth]
    message:
      en: >-
        A {{ profile }} pulley with {{ pulley_teeth }} teeth is about {{ driving_diameter_mm | figure(0) }} mm across,
        not {{ pulley_outside_mm }} mm. Which figure is right?
      nl: >-
        Een {{ profile }}-poelie met {{ pulley_teeth }} tanden meet ongeveer {{ driving_diameter_mm | figure(0) }} mm,
        niet {{ pulley_outside_mm }} mm. Wat klopt?
      de: >-
        Eine {{ profile }}-Zahnscheibe mit {{ pulley_teeth }} Zähnen misst etwa {{ driving_diameter_mm | figure(0) }}
        mm statt {{ pulley_outside_mm }} mm. Was stimmt?
      fr: >-
        Une poulie {{ profile }} de {{ pulley_teeth }} dents mesure environ {{ driving_diameter_mm | figure(0) }} mm,
        et non {{ pulley_outside_mm }} mm. Quelle valeur est la bonne ?
      it: >-
        Una puleggia {{ profile }} da {{ pulley_teeth }} denti misura circa {{ driving_diameter_mm | figure(0) }} mm,
        non {{ pulley_outside_mm }} mm. Quale valore è giusto?
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, pulley_outside_mm: 93.67}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, pulley_outside_mm: 200}

  pulley-bore:
    label:
      en: Bore within the pulley
      nl: Boring binnen de poelie
      de: Bohrung innerhalb der Zahnscheibe
      fr: Alésage inférieur au diamètre
      it: Foro entro la puleggia
    reported_as: conflicting-input
    when: given(mass_kg) and given(pulley_bore_mm)
    require: pulley_bore_mm < pulley_outside_mm
    severity: question
    source: House rule
    about: [pulley_bore_mm, pulley_outside_mm]
    message:
      en: >-
        A bore of {{ pulley_bore_mm }} mm does not fit in a pulley of {{ pulley_outside_mm }} mm. Which figure is
        right?
      nl: >-
        Een boring van {{ pulley_bore_mm }} mm past niet in een poelie van {{ pulley_outside_mm }} mm. Welke maat
        klopt?
      de: >-
        Eine Bohrung von {{ pulley_bore_mm }} mm passt nicht in eine Zahnscheibe von {{ pulley_outside_mm }} mm.
        Welches Mass stimmt?
      fr: >-
        Un alésage de {{ pulley_bore_mm }} mm ne tient pas dans une poulie de {{ pulley_outside_mm }} mm. Quelle cote
        est la bonne ?
      it: >-
        Un foro da {{ pulley_bore_mm }} mm non sta in una puleggia da {{ pulley_outside_mm }} mm. Quale quota è
        giusta?
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.5, pulley_outside_mm: 94, pulley_bore_mm: 93}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, speed_rpm: 800, mass_kg: 10, acceleration_m_s2: 5,
          friction: 0.5, pulley_outside_mm: 94, pulley_bore_mm: 94}

values:
  speeds_agree_within_percent:
    internal: true
    when: given(travel_speed_m_s, ratio, output_speed_rpm)
    formula: drive_limits['speeds_agree_within_percent'].value

  ratio_of_speeds:
    internal: true
    when: given(output_speed_rpm)
    formula: speed_rpm / output_speed_rpm

  wanted_ratio:
    internal: true
    formula: ratio if given(ratio) else ratio_of_speeds
