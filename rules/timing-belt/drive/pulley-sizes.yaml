# yaml-language-server: $schema=../../rules.schema.json
# A pulley that is given by its diameter, and sizes of a pulley that contradict each other.
checks:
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
      # 19.9 teeth are 63.34 − 2 × 0.93 = 61.48 mm across.
      - passes: {designation: 25 T10/1500, pulley_outside_mm: 61.5}
        values: {teeth_by_diameter: 20}
      - passes: {designation: 25 T10/1500, pulley_outside_mm: 61.46}
        values: {teeth_by_diameter: 19}

  pulley-bore:
    label:
      en: Bore within the pulley
      nl: Boring binnen de poelie
      de: Bohrung innerhalb der Zahnscheibe
      fr: Alésage inférieur au diamètre
      it: Foro entro la puleggia
    reported_as: conflicting-input
    when: given(pulley_bore_mm) and given(pulley_teeth, pulley_outside_mm)
    require: pulley_bore_mm < root_diameter_mm
    severity: question
    source: House rule
    about: [pulley_bore_mm, pulley_teeth, pulley_outside_mm]
    message:
      en: >-
        A bore of {{ pulley_bore_mm }} mm leaves nothing under the teeth of this pulley, whose root circle is
        {{ root_diameter_mm | figure(1) }} mm. Which figure is right?
      nl: >-
        Een boring van {{ pulley_bore_mm }} mm laat niets over onder de tanden van deze poelie, met een voetcirkel van
        {{ root_diameter_mm | figure(1) }} mm. Welk getal klopt?
      de: >-
        Eine Bohrung von {{ pulley_bore_mm }} mm lässt unter den Zähnen dieser Scheibe nichts übrig; ihr Fusskreis misst
        {{ root_diameter_mm | figure(1) }} mm. Welche Angabe stimmt?
      fr: >-
        Un alésage de {{ pulley_bore_mm }} mm ne laisse rien sous les dents de cette poulie, dont le cercle de pied
        mesure {{ root_diameter_mm | figure(1) }} mm. Quelle valeur est la bonne ?
      it: >-
        Un foro di {{ pulley_bore_mm }} mm non lascia nulla sotto i denti di questa puleggia, il cui cerchio di fondo
        misura {{ root_diameter_mm | figure(1) }} mm. Quale valore è giusto?
    examples:
      # 95.49 − 2 × 0.93 − 2 × 2.5 mm
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, pulley_bore_mm: 88}
        values: {root_diameter_mm: 88.63}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, pulley_bore_mm: 89}
      - fails: {designation: 25 T10/1500, pulley_outside_mm: 60, pulley_bore_mm: 55}
      # AT3 has no figure for its cords, so they lie halfway through the 0.8 mm of its back.
      - passes: {designation: 10 AT3/600, pulley_teeth: 30, pulley_bore_mm: 10}
        values: {cord_line_mm: 1.50, cords_to_root_mm: 0.40}

  open-belt-wrap:
    label:
      en: Open belt reaches round the pulley
      nl: Open riem reikt om de poelie
      de: Offener Riemen reicht um die Scheibe
      fr: La courroie ouverte entoure la poulie
      it: La cinghia aperta avvolge la puleggia
    reported_as: conflicting-input
    when: not is_closed and given(pulley_teeth, pulley_outside_mm)
    require: length_mm >= half_pulley_mm
    severity: question
    source: House rule
    about: [length_mm, pulley_teeth, driven_teeth, pulley_outside_mm]
    message:
      en: >-
        An open belt of {{ length_mm }} mm does not even go half round its pulley, which takes
        {{ half_pulley_mm | figure(1) }} mm. Which figure is right?
      nl: >-
        Een open riem van {{ length_mm }} mm gaat niet eens half om zijn poelie; daarvoor is
        {{ half_pulley_mm | figure(1) }} mm nodig. Welk getal klopt?
      de: >-
        Ein offener Riemen von {{ length_mm }} mm reicht nicht einmal halb um seine Scheibe; dazu braucht es
        {{ half_pulley_mm | figure(1) }} mm. Welche Angabe stimmt?
      fr: >-
        Une courroie ouverte de {{ length_mm }} mm ne fait même pas le demi-tour de sa poulie, qui demande
        {{ half_pulley_mm | figure(1) }} mm. Quelle valeur est la bonne ?
      it: >-
        Una cinghia aperta di {{ length_mm }} mm non copre nemmeno mezza puleggia, per cui servono
        {{ half_pulley_mm | figure(1) }} mm. Quale valore è giusto?
    examples:
      - passes: {designation: 25 T10/300-M, pulley_teeth: 60}
      - fails: {designation: 25 T10/290-M, pulley_teeth: 60}

values:
  has_diameter_only:
    internal: true
    formula: given(pulley_outside_mm) and not given(pulley_teeth)

  tooth_form:
    internal: true
    when: given(pulley_outside_mm, pulley_bore_mm) or is_omega
    formula: profile if profile in belt_geometry else first(profile_row.rated_as, profile)

  # Without a figure, the cords are taken to lie halfway through the belt's back.
  cords_to_root_mm:
    unit: mm
    internal: true
    when: known(tooth_form)
    formula: >-
      first(pitch_line[tooth_form].pitch_line_mm, (belt_geometry[tooth_form].thickness_mm -
      belt_geometry[tooth_form].tooth_height_mm) / 2, 0)

  # A tenth of a tooth allows for a rounded diameter.
  teeth_by_diameter:
    label:
      en: Teeth that fit this diameter
      nl: Tanden die bij deze diameter passen
      de: Zähnezahl zu diesem Durchmesser
      fr: Dents correspondant à ce diamètre
      it: Denti corrispondenti a questo diametro
    internal: true
    when: has_diameter_only
    formula: floor(pi * (entered(pulley_outside_mm) + 2 * cords_to_root_mm) / pitch_mm + 0.1)

  root_diameter_mm:
    unit: mm
    internal: true
    when: given(pulley_bore_mm)
    formula: >-
      least(entered(pulley_outside_mm), driving_diameter_mm - 2 * cords_to_root_mm) - 2 *
      first(belt_geometry[tooth_form].tooth_height_mm, 0)

  half_pulley_mm:
    unit: mm
    internal: true
    when: not is_closed
    formula: pi / 2 * greatest(small_diameter_mm, driving_diameter_mm, driven_diameter_mm)
