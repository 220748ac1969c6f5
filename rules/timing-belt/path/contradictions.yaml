# yaml-language-server: $schema=../../rules.schema.json
# A list of pulleys that is no drive, or that contradicts other inputs.
checks:
  path-pulleys:
    label: {en: A list that is a drive, nl: Een lijst die een aandrijving is, de: Eine Liste als Antrieb,
      fr: Une liste qui forme une transmission, it: Un elenco che forma una trasmissione}
    reported_as: conflicting-input
    when: given(pulleys)
    require: has_path and (has_movable or not given(pulleys.move_angle_deg))
    severity: question
    source: House rule
    about: [pulleys, pulleys.move_angle_deg]
    message:
      en: "{% if has_path %}Only one pulley can be movable. Which is it?{% else %}Where is the second pulley?{% endif %}"
      nl: >-
        {% if has_path %}Maar één poelie kan verschuifbaar zijn. Welke?{% else %}Waar staat de tweede
        poelie?{% endif %}
      de: >-
        {% if has_path %}Nur eine Scheibe kann verschiebbar sein. Welche?{% else %}Wo liegt die zweite
        Scheibe?{% endif %}
      fr: >-
        {% if has_path %}Une seule poulie peut être mobile. Laquelle ?{% else %}Où est la deuxième poulie ?{% endif %}
      it: "{% if has_path %}Una sola puleggia può essere mobile. Quale?{% else %}Dov'è la seconda puleggia?{% endif %}"
    examples:
      - passes: {designation: 25 T10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}]}

  path-and-figures:
    label:
      en: Agreement with the list of pulleys
      nl: Overeenstemming met de lijst van poelies
      de: Übereinstimmung mit der Scheibenliste
      fr: Accord avec la liste des poulies
      it: Accordo con l'elenco delle pulegge
    reported_as: conflicting-input
    when: has_path
    require: >-
      not given(centre_distance_mm, wrap_angle_deg) and not is_omega and pulley_teeth == pulleys[1].teeth and
      any(each.teeth == driven_teeth for each in pulleys if given(each.teeth) and (each.number != 1 or toothed_count == 1))
      and first(inner_idler_mm, 0) == first(smallest_inner_roller_mm, 0)
      and first(back_idler_mm, 0) == first(smallest_back_roller_mm, 0)
    severity: question
    source: House rule
    about: [pulleys, pulley_teeth, driven_teeth, inner_idler_mm, back_idler_mm, centre_distance_mm, wrap_angle_deg, axis,
      omega_span_mm]
    message:
      en: >-
        The list of pulleys fixes teeth, idlers, distances and wraps, but the drive is also described apart from it.
        Which description holds?
      nl: >-
        De lijst van poelies legt tanden, rollen, afstanden en omspanning vast, maar de aandrijving is ook daarbuiten
        beschreven. Welke beschrijving geldt?
      de: >-
        Die Scheibenliste legt Zähne, Rollen, Abstände und Umschlingung fest, doch der Antrieb ist auch daneben
        beschrieben. Welche Beschreibung gilt?
      fr: >-
        La liste des poulies fixe dents, galets, distances et enroulements, mais la transmission est aussi décrite à
        part. Quelle description vaut ?
      it: >-
        L'elenco delle pulegge fissa denti, rulli, distanze e avvolgimenti, ma la trasmissione è descritta anche a parte.
        Quale descrizione vale?
    examples:
      - passes: {designation: 25 T10/1300, pulley_teeth: 30, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1300, pulley_teeth: 20, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1300, back_idler_mm: 120, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      # The driver is not the driven pulley, unless it is the only one with teeth.
      - fails: {designation: 25 T10/1350, driven_teeth: 30, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500,
          y_mm: 0, teeth: 40}]}
        values: {fewest_driven_teeth: 40, is_multi_shaft: false}
      - passes: {designation: 25 T10/1300, driven_teeth: 30, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500,
          y_mm: 0, diameter_mm: 90}]}

  pulley-two-sizes:
    label: {en: Teeth or diameter, nl: Tanden of diameter, de: Zähne oder Durchmesser, fr: Dents ou diamètre,
      it: Denti o diametro}
    reported_as: conflicting-input
    for_each: pulleys
    when: given(pulley.teeth) and given(pulley.diameter_mm)
    require: >-
      abs(pulley.diameter_mm - pulley.pulley_size_mm) <= drive_limits['pulley_outside_within_pitches'].value * pitch_mm
    severity: question
    source: House rule
    about: [pulley.diameter_mm, pulley.teeth]
    message:
      en: "{{ pulley.teeth }} teeth are about {{ pulley.pulley_size_mm | figure(0) }} mm across. Which figure is right?"
      nl: "{{ pulley.teeth }} tanden meten ongeveer {{ pulley.pulley_size_mm | figure(0) }} mm. Wat klopt?"
      de: "{{ pulley.teeth }} Zähne ergeben etwa {{ pulley.pulley_size_mm | figure(0) }} mm. Was stimmt?"
      fr: >-
        {{ pulley.teeth }} dents font environ {{ pulley.pulley_size_mm | figure(0) }} mm. Quelle valeur est la bonne ?
      it: "{{ pulley.teeth }} denti danno circa {{ pulley.pulley_size_mm | figure(0) }} mm. Quale valore è giusto?"
    examples:
      - passes: {designation: 25 T10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30, diameter_mm: 94}]}
      - fails: {designation: 25 T10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30, diameter_mm: 200}]}

  pulley-teeth-on-back:
    label: {en: Teeth on the back, nl: Tanden op de rug, de: Zähne auf dem Rücken, fr: Dents sur le dos,
      it: Denti sul dorso}
    reported_as: conflicting-input
    for_each: pulleys
    when: given(pulley.teeth) and pulley.side == 'back'
    require: double_sided
    severity: question
    source: House rule
    about: [pulley.side, pulley.teeth, double_sided]
    message:
      en: This belt has no teeth on its back. Is it a plain roller, or must the belt be double-sided?
      nl: Deze riem heeft geen tanden op de rug. Is het een gladde rol, of moet de riem dubbelzijdig vertand zijn?
      de: Dieser Riemen hat keine Zähne auf dem Rücken. Ist es eine glatte Rolle, oder muss er doppelt verzahnt sein?
      fr: Cette courroie n'a pas de dents sur le dos. Est-ce un galet lisse, ou faut-il une double denture ?
      it: Questa cinghia non ha denti sul dorso. È un rullo liscio, o serve la doppia dentatura?
    examples:
      - passes: {designation: 25 DT10/1320, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 20, teeth: 30, side: back}]}
      - fails: {designation: 25 T10/1320, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 20, teeth: 30, side: back}]}
