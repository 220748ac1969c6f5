# yaml-language-server: $schema=../../rules.schema.json
# A rotating mass that is brought up to speed or braked through the belt.
values:
  driven_speed_rpm:
    label:
      en: Speed of the driven pulley
      nl: Toerental van de aangedreven poelie
      de: Drehzahl der Abtriebsscheibe
      fr: Vitesse de la poulie menée
      it: Giri della puleggia condotta
    unit: rpm
    when: given(driven_teeth, ratio, output_speed_rpm, inertia_kg_m2)
    formula: speed_rpm * pulley_teeth / driven_teeth
    source: Angst+Pfister manual 2.3

  run_up_torque_nm:
    label:
      en: Run-up torque at the driven pulley
      nl: Versnellingskoppel aan de aangedreven poelie
      de: Beschleunigungsmoment an der Abtriebsscheibe
      fr: Couple d'accélération à la poulie menée
      it: Coppia di accelerazione alla puleggia condotta
    unit: Nm
    when: given(run_up_time_s)
    formula: inertia_kg_m2 * driven_speed_rpm / (9.55 * run_up_time_s)
    source: Angst+Pfister manual 2.3

  braking_torque_nm:
    label:
      en: Braking torque at the driven pulley
      nl: Remkoppel aan de aangedreven poelie
      de: Bremsmoment an der Abtriebsscheibe
      fr: Couple de freinage à la poulie menée
      it: Coppia frenante alla puleggia condotta
    unit: Nm
    when: given(stopping_time_s)
    formula: inertia_kg_m2 * driven_speed_rpm / (9.55 * stopping_time_s)
    source: Angst+Pfister manual 2.3

  # Under braking the driven side drives, so a drive that gears down now gears up.
  braking_step_up_factor:
    label:
      en: Factor for gearing up when braking
      nl: Factor voor versnellende overbrenging bij het remmen
      de: Faktor für Übersetzung ins Schnelle beim Bremsen
      fr: Facteur de multiplication au freinage
      it: Fattore di moltiplicazione in frenata
    when: given(stopping_time_s)
    formula: 1 if speed_ratio <= 1 else gearing_factor
    source: Angst+Pfister manual 2.5

  # The working load stays on during the run-up. Under braking the motor's does not, but a mass is braked as well.
  run_up_force_n:
    label:
      en: Circumferential force when running up
      nl: Omtrekkracht bij het versnellen
      de: Umfangskraft beim Hochlauf
      fr: Force tangentielle en accélération
      it: Forza periferica in accelerazione
    unit: N
    when: given(run_up_time_s)
    formula: >-
      greatest(running_force_n, linear_force_n) + 2000 * run_up_torque_nm / driven_diameter_mm * step_up_factor *
      shock_factor / sharing_belts
    source: Angst+Pfister manual 2.3, 2.5

  braking_force_n:
    label:
      en: Circumferential force when braking
      nl: Omtrekkracht bij het remmen
      de: Umfangskraft beim Bremsen
      fr: Force tangentielle au freinage
      it: Forza periferica in frenata
    unit: N
    when: given(stopping_time_s)
    formula: >-
      greatest(added_force_n, linear_force_n) + 2000 * braking_torque_nm / driven_diameter_mm * braking_step_up_factor *
      shock_factor / sharing_belts
    source: Angst+Pfister manual 2.3, 2.5

  inertia_force_n:
    label:
      en: Force with the inertia
      nl: Kracht met het traagheidsmoment
      de: Kraft mit dem Trägheitsmoment
      fr: Force avec l'inertie
      it: Forza con l'inerzia
    unit: N
    internal: true
    when: given(inertia_kg_m2)
    formula: greatest(run_up_force_n, braking_force_n)
