# yaml-language-server: $schema=../../rules.schema.json
# Speeds and ratios that contradict each other.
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
      # Half a tooth of 20, and 2 % of 60 teeth
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 20, ratio: 1.024}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 20, ratio: 1.026}
      - passes: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 60, ratio: 3.059}
      - fails: {designation: 25 T10/1500, pulley_teeth: 20, driven_teeth: 60, ratio: 3.061}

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
