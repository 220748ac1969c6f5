# yaml-language-server: $schema=../../rules.schema.json
# Designations and remarks: the conditions that a unit or a name settles. The translations are model-written.
reading:
  labels: [min_temperature_c, max_temperature_c, pulley_teeth, driven_teeth, centre_distance_mm, inner_idler_mm,
    pulley_outside_mm, back_idler_mm, flight_count, flight_pitch_mm, flight_thickness_mm, flight_height_mm]

  units:
    - {unit: °C, say: [°C, degC, Celsius], reads: [warm, cold], range: [min_temperature_c, max_temperature_c]}
    - {unit: °F, say: [°F, degF], reads: [warm_in_fahrenheit]}

  figures:
    # The lowest and the highest temperature each default to the other.
    warm: {input: max_temperature_c, unit: °C, when: figure > 0}
    cold: {input: min_temperature_c, unit: °C, when: figure <= 0}
    warm_with_unit: {input: max_temperature_c, unit: °C, when: written_unit == '°C'}
    cold_with_unit: {input: min_temperature_c, unit: °C, when: written_unit == '°C'}
    warm_in_fahrenheit:
      input: max_temperature_c
      unit: °F
      when: figure > 32 and written_unit == '°F'
      value: round((figure - 32) / 1.8, 1)
    # In "25 mm entraxe 800" the first number is the width.
    long_centre_distance: {input: centre_distance_mm, unit: mm, when: figure > 50}
    teeth_of_pulley: {input: pulley_teeth, beside: [pulley_teeth], named: true}
    diameter_of_pulley: {input: pulley_outside_mm, unit: mm, when: written_unit == 'mm'}
    thickness_of_flights: {input: flight_thickness_mm, unit: mm, beside: [flight_count], named: true}
    height_of_flights: {input: flight_height_mm, unit: mm, beside: [flight_count], named: true}
    spacing_of_flights: {input: flight_pitch_mm, unit: mm, beside: [flight_count], named: true}

  parts:
    - reads: [warm, cold, warm_in_fahrenheit]
      before: [temperature, temp, ambient, ambient temp, ambient temperature, operating temp, operating temperature,
        working temperature, temperatuur, bedrijfstemperatuur, omgevingstemperatuur, werktemperatuur, Temperatur,
        Betriebstemperatur, Einsatztemperatur, Umgebungstemperatur, température, température ambiante,
        température de service, température de fonctionnement, température d'utilisation, temperatura,
        temperatura ambiente, temperatura di esercizio, temperatura di lavoro]
    - reads: [warm_with_unit]
      before: [max, maximum, maximal, maximaal, massimo]
      after: [max]
    - reads: [cold_with_unit]
      before: [min, minimum, minimal, minimaal, minimo, down to]
      after: [min]
    - reads: [centre_distance_mm]
      before: [centre distance, center distance, hartafstand, Achsabstand, entraxe, interasse]
    - reads: [long_centre_distance]
      after: [centre distance, center distance, centres, centers, hartafstand, Achsabstand, entraxe, d'entraxe,
        interasse, di interasse]
    - reads: [pulley_outside_mm]
      before: [pulley diameter, pulley dia, pulley Ø, pulleys Ø, poeliediameter, diameter poelie, poelie Ø, poelies Ø,
        Scheibendurchmesser, Scheibe Ø, Scheiben Ø, diamètre poulie, diamètre des poulies, poulie Ø, poulies Ø,
        diametro puleggia, diametro pulegge, puleggia Ø, pulegge Ø]
    - reads: [diameter_of_pulley]
      before: [pulleys, pulleys of, poelies, poelies van, Scheiben, poulies, poulies de, pulegge, pulegge da]
      after: [pulleys, diameter pulleys, poelies, Scheiben]
    - {reads: [power_kw], after: [kW]}
    - {reads: [torque_nm], after: [Nm]}
    - {reads: [speed_rpm], after: [rpm, U/min, UpM, min-1, omw, omw/min, tpm, tr/min, giri, giri/min]}

  words:
    - say: [food contact, contact with food, direct food contact, voedselcontact, contact met voedsel,
        contact met levensmiddelen, Lebensmittelkontakt, Kontakt mit Lebensmitteln, contact alimentaire,
        contatto alimentare, contatto con alimenti]
      sets: {food_contact: "true"}
    - {say: [FDA approved, FDA compliant, FDA-konform, food safe, lebensmitteltauglich], sets: {compound: fda}}
    # With a tooth count beside it, a pulley is the one that the belt runs on.
    - say: [pulley, pulleys, poelie, poelies, Scheibe, Scheiben, Zahnscheibe, Zahnscheiben, Riemenscheibe, poulie,
        poulies, puleggia, pulegge]
      effect: accessory
      about: pulley_teeth
      beside: [pulley_teeth]
    - say: [motor, Motorleistung, moteur, motore, power, vermogen, Leistung, puissance, potenza, torque, koppel,
        Drehmoment, couple, coppia, speed, toerental, Drehzahl, vitesse, velocità]
      beside: [power_kw, torque_nm, speed_rpm]
