# yaml-language-server: $schema=../../rules.schema.json
# Where the movable pulley stands when the belt fits, and how much further it must go to tension it.
# Only its two spans change. Each adds its length, and its direction times the difference of the signed radii.
checks:
  path-length:
    label:
      en: A position at which the belt fits
      nl: Een stand waarin de riem past
      de: Eine Lage, in der der Riemen passt
      fr: Une position où la courroie convient
      it: Una posizione in cui la cinghia si adatta
    when: has_movable and known(missing_path_mm)
    unless: [pulley-overlap]
    require: known(movable_shift_mm) and (known(take_up_mm) or not known(slack_length_mm))
    severity: error
    source: House rule
    about: [length_mm, pulleys]
    message:
      en: >-
        Wherever pulley {{ movable_pulley }} is moved, a belt of {{ length_mm }} mm cannot be fitted and tensioned. As
        given, the path is {{ path_length_mm | figure(1) }} mm.
      nl: >-
        Waarheen poelie {{ movable_pulley }} ook schuift, een riem van {{ length_mm }} mm is niet te monteren en te
        spannen. Zoals opgegeven is de baan {{ path_length_mm | figure(1) }} mm.
      de: >-
        Wohin Scheibe {{ movable_pulley }} auch verschoben wird: Ein Riemen von {{ length_mm }} mm lässt sich nicht
        auflegen und spannen. Wie angegeben misst die Bahn {{ path_length_mm | figure(1) }} mm.
      fr: >-
        Où que l'on déplace la poulie {{ movable_pulley }}, une courroie de {{ length_mm }} mm ne peut être montée et
        tendue. Tel qu'indiqué, le trajet mesure {{ path_length_mm | figure(1) }} mm.
      it: >-
        Ovunque si sposti la puleggia {{ movable_pulley }}, una cinghia da {{ length_mm }} mm non si può montare e
        tendere. Come indicato, il percorso misura {{ path_length_mm | figure(1) }} mm.
    examples:
      # 30 teeth take 300 mm, and twice the centre distance the rest.
      - passes: {designation: 25 T10/1400, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30, move_angle_deg: 0}]}
        values: {path_length_mm: 1300, movable_x_mm: 550}
      - fails: {designation: 25 T10/1250, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30, move_angle_deg: 90}]}
      # The pulleys touch √(95.49² − 60²) mm before they are level. The belt stretches 1.4 mm, and may be 2 × 0.4 mm
      # longer.
      - passes: {designation: 25 T10/1400, brand: synchroflex, pretension_n: 500, cord_limit_n: 2000,
          pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 60, teeth: 30, move_angle_deg: 180}]}
        values: {tightening_deg: 0, pulleys.1.free_travel_mm: 425.71, slack_length_mm: 2.20, pulleys.1.wrap_deg: 180,
          pulleys.2.wrap_deg: 180}

values:
  has_movable:
    internal: true
    formula: has_path and known(movable_pulley)

  movable_pulley:
    label: {en: Movable pulley, nl: Verschuifbare poelie, de: Verschiebbare Scheibe, fr: Poulie mobile,
      it: Puleggia mobile}
    when: given(pulleys)
    formula: only([each.number for each in pulleys if given(each.move_angle_deg)])

  missing_path_mm:
    label: {en: Belt to take up, nl: Op te nemen riem, de: Aufzunehmender Riemen, fr: Courroie à reprendre,
      it: Cinghia da recuperare}
    unit: mm
    internal: true
    when: has_movable
    formula: loop_length_mm - path_length_mm

  # Of the two ways along its slot, the one that makes the path longer.
  own_tightening_deg:
    for_each: pulleys
    unit: °
    internal: true
    when: given(pulley.move_angle_deg)
    formula: >-
      pulley.move_angle_deg if cos(radians(previous.given_heading_deg - pulley.move_angle_deg)) >=
      cos(radians(pulley.given_heading_deg - pulley.move_angle_deg)) else pulley.move_angle_deg + 180

  tightening_deg:
    label: {en: Direction that tensions, nl: Spanrichting, de: Spannrichtung, fr: Sens de tension,
      it: Direzione di tensionamento}
    unit: °
    when: has_movable
    formula: only([each.own_tightening_deg for each in pulleys if given(each.move_angle_deg)]) % 360

  slot_x_mm:
    label: {en: Slot x, nl: Sleuf x, de: Langloch x, fr: Lumière x, it: Asola x}
    unit: mm
    internal: true
    when: has_movable
    formula: only([each.x_mm for each in pulleys if given(each.move_angle_deg)])

  slot_y_mm:
    label: {en: Slot y, nl: Sleuf y, de: Langloch y, fr: Lumière y, it: Asola y}
    unit: mm
    internal: true
    when: has_movable
    formula: only([each.y_mm for each in pulleys if given(each.move_angle_deg)])

  # Each pulley as seen from the movable one, looking the way that it tensions. No direction then jumps by a full turn.
  ahead_mm:
    label: {en: Along the slot, nl: Langs de sleuf, de: Längs zum Langloch, fr: Le long de la lumière,
      it: Lungo l'asola}
    for_each: pulleys
    unit: mm
    internal: true
    when: has_movable
    formula: >-
      (pulley.x_mm - slot_x_mm) * cos(radians(tightening_deg)) + (pulley.y_mm - slot_y_mm) *
      sin(radians(tightening_deg))

  aside_mm:
    label: {en: Across the slot, nl: Dwars op de sleuf, de: Quer zum Langloch, fr: En travers de la lumière,
      it: Di traverso all'asola}
    for_each: pulleys
    unit: mm
    internal: true
    when: has_movable
    formula: >-
      (pulley.y_mm - slot_y_mm) * cos(radians(tightening_deg)) - (pulley.x_mm - slot_x_mm) *
      sin(radians(tightening_deg))

  # How far the movable pulley goes, either way, before it touches this one.
  free_travel_mm:
    label: {en: Free travel, nl: Vrije weg, de: Freier Weg, fr: Course libre, it: Corsa libera}
    for_each: pulleys
    unit: mm
    internal: true
    when: has_movable and not given(pulley.move_angle_deg) and abs(pulley.aside_mm) < pulley.path_radius_mm + movable_radius_mm
    formula: abs(pulley.ahead_mm) - sqrt((pulley.path_radius_mm + movable_radius_mm) ** 2 - pulley.aside_mm ** 2)

  movable_radius_mm:
    unit: mm
    internal: true
    when: has_movable
    formula: only([each.path_radius_mm for each in pulleys if given(each.move_angle_deg)])

  room_ahead_mm:
    label: {en: Room to tension, nl: Ruimte om te spannen, de: Platz zum Spannen, fr: Place pour tendre,
      it: Spazio per tendere}
    unit: mm
    internal: true
    when: has_movable
    formula: >-
      min([loop_length_mm] + [each.free_travel_mm for each in pulleys if known(each.free_travel_mm) and each.ahead_mm >
      0])

  room_behind_mm:
    label: {en: Room to slacken, nl: Ruimte om te ontspannen, de: Platz zum Entspannen, fr: Place pour détendre,
      it: Spazio per allentare}
    unit: mm
    internal: true
    when: has_movable
    formula: >-
      min([path_length_mm] + [each.free_travel_mm for each in pulleys if known(each.free_travel_mm) and each.ahead_mm <
      0])

  # Past this point the pulley leaves the belt, or makes the path longer again.
  slackest_mm:
    label: {en: Shift for the shortest path, nl: Verschuiving voor de kortste baan, de: Weg für die kürzeste Bahn,
      fr: Déplacement pour le trajet le plus court, it: Spostamento per il percorso più corto}
    for_each: pulleys
    unit: mm
    internal: true
    when: given(pulley.move_angle_deg) and missing_path_mm < 0
    formula: >-
      first(solve(
      cos(tangent_direction(previous.ahead_mm, previous.aside_mm, previous.signed_radius_mm, s, 0,
      pulley.signed_radius_mm))
      - cos(tangent_direction(s, 0, pulley.signed_radius_mm, next.ahead_mm, next.aside_mm, next.signed_radius_mm))
      for s in between(-room_behind_mm, 0)), -room_behind_mm)

  moving_part_mm:
    label: {en: Part of the path that changes, nl: Deel van de baan dat verandert, de: Veränderlicher Teil der Bahn,
      fr: Partie variable du trajet, it: Parte variabile del percorso}
    for_each: pulleys
    unit: mm
    internal: true
    when: given(pulley.move_angle_deg) and has_movable
    formula: >-
      tangent_path(previous.ahead_mm, previous.aside_mm, previous.signed_radius_mm, 0, 0, pulley.signed_radius_mm)
      + tangent_path(0, 0, pulley.signed_radius_mm, next.ahead_mm, next.aside_mm, next.signed_radius_mm)

  own_shift_mm:
    for_each: pulleys
    unit: mm
    internal: true
    when: given(pulley.move_angle_deg) and has_movable
    formula: >-
      0 if abs(missing_path_mm) < 0.0001 else solve(
      tangent_path(previous.ahead_mm, previous.aside_mm, previous.signed_radius_mm, s, 0, pulley.signed_radius_mm)
      + tangent_path(s, 0, pulley.signed_radius_mm, next.ahead_mm, next.aside_mm, next.signed_radius_mm)
      - pulley.moving_part_mm - missing_path_mm
      for s in between(first(pulley.slackest_mm, 0), room_ahead_mm if missing_path_mm > 0 else 0))

  movable_shift_mm:
    label: {en: Shift to fit the belt, nl: Verschuiving tot de riem past, de: Verschiebung bis der Riemen passt,
      fr: Déplacement pour ajuster la courroie, it: Spostamento per adattare la cinghia}
    unit: mm
    when: has_movable
    formula: only([each.own_shift_mm for each in pulleys if given(each.move_angle_deg)])
    source: House rule

  movable_x_mm:
    label: {en: Movable pulley at x, nl: Verschuifbare poelie op x, de: Verschiebbare Scheibe bei x,
      fr: Poulie mobile en x, it: Puleggia mobile in x}
    unit: mm
    when: has_movable
    formula: slot_x_mm + movable_shift_mm * cos(radians(tightening_deg))

  movable_y_mm:
    label: {en: Movable pulley at y, nl: Verschuifbare poelie op y, de: Verschiebbare Scheibe bei y,
      fr: Poulie mobile en y, it: Puleggia mobile in y}
    unit: mm
    when: has_movable
    formula: slot_y_mm + movable_shift_mm * sin(radians(tightening_deg))

  slack_length_mm:
    label: {en: Elongation and length tolerance, nl: Rek en lengtetolerantie, de: Dehnung und Längentoleranz,
      fr: Allongement et tolérance de longueur, it: Allungamento e tolleranza di lunghezza}
    unit: mm
    internal: true
    when: has_movable
    formula: elongation_mm + (2 * centre_distance_tolerance_mm if is_synchroflex else length_tolerance_mm)

  own_take_up_mm:
    for_each: pulleys
    unit: mm
    internal: true
    when: pulley.is_moved
    formula: >-
      solve(
      tangent_path(previous.ahead_mm, previous.aside_mm, previous.signed_radius_mm, s, 0, pulley.signed_radius_mm)
      + tangent_path(s, 0, pulley.signed_radius_mm, next.ahead_mm, next.aside_mm, next.signed_radius_mm)
      - pulley.moving_part_mm - missing_path_mm - slack_length_mm
      for s in between(movable_shift_mm, room_ahead_mm)) - movable_shift_mm

  take_up_mm:
    label: {en: Further travel to tension, nl: Verdere spanweg, de: Weiterer Spannweg, fr: Course de tension en plus,
      it: Ulteriore corsa di tensionamento}
    unit: mm
    when: has_movable
    formula: only([each.own_take_up_mm for each in pulleys if given(each.move_angle_deg)])
    source: Angst+Pfister manual 3.3, 4.11
