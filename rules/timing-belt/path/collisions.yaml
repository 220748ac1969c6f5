# yaml-language-server: $schema=../../rules.schema.json
# Whether a belt can run round the pulleys in their order.
checks:
  path-collision:
    label:
      en: A free path for the belt
      nl: Een vrije baan voor de riem
      de: Eine freie Bahn für den Riemen
      fr: Un trajet libre pour la courroie
      it: Un percorso libero per la cinghia
    when: has_path
    unless: [pulley-overlap]
    require: is_one_loop
    severity: error
    source: House rule
    about: [pulleys]
    message:
      en: >-
        In this order the belt does not make one loop. List the pulleys anticlockwise, and see that each presses on the
        belt from its side.
      nl: >-
        In deze volgorde vormt de riem niet één lus. Noem de poelies tegen de klok in, en zorg dat elke van haar kant
        tegen de riem drukt.
      de: >-
        In dieser Reihenfolge bildet der Riemen keine einfache Schlaufe. Scheiben gegen den Uhrzeigersinn aufführen;
        jede muss von ihrer Seite auf den Riemen drücken.
      fr: >-
        Dans cet ordre, la courroie ne forme pas une boucle simple. Listez les poulies dans le sens antihoraire ;
        chacune doit appuyer sur la courroie de son côté.
      it: >-
        In quest'ordine la cinghia non forma un anello semplice. Elencare le pulegge in senso antiorario; ognuna deve
        premere sulla cinghia dal suo lato.
    examples:
      # A triangle of 300, 400 and 500 mm, and once round 30 teeth
      - passes: {designation: 25 T10/1500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 400, y_mm: 0, teeth: 30},
          {x_mm: 400, y_mm: 300, teeth: 30}]}
        values: {path_length_mm: 1500}
      - fails: {designation: 25 T10/1500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 400, y_mm: 300, teeth: 30},
          {x_mm: 400, y_mm: 0, teeth: 30}]}
      # At the right angle, the spans pull √2 × 1000 N.
      - passes: {designation: 25 T10/1500, pretension_n: 1000, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 400,
          y_mm: 0, teeth: 30}, {x_mm: 400, y_mm: 300, teeth: 30}]}
        values: {pulleys.2.shaft_load_n: 1414.2, is_multi_shaft: true}

  pulley-overlap:
    label:
      en: Room for the pulley
      nl: Ruimte voor de poelie
      de: Platz für die Scheibe
      fr: Place pour la poulie
      it: Spazio per la puleggia
    reported_as: path-collision
    for_each: pulleys
    when: has_path
    require: pulley.touched_pulley == 0
    severity: error
    source: House rule
    about: [pulley.x_mm, pulley.y_mm]
    message:
      en: It overlaps pulley {{ pulley.touched_pulley }}.
      nl: Ze overlapt poelie {{ pulley.touched_pulley }}.
      de: Sie überschneidet sich mit Scheibe {{ pulley.touched_pulley }}.
      fr: Elle chevauche la poulie {{ pulley.touched_pulley }}.
      it: Si sovrappone alla puleggia {{ pulley.touched_pulley }}.
    examples:
      # 30 teeth are 95.49 mm across.
      - passes: {designation: 25 T10/500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 96, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 95, y_mm: 0, teeth: 30}]}

  span-collision:
    label: {en: A free span, nl: Een vrij part, de: Ein freies Trum, fr: Un brin libre, it: Un ramo libero}
    reported_as: path-collision
    for_each: pulleys
    when: has_path
    unless: [path-collision]
    require: pulley.span_is_free or max(pulleys.touched_pulley) > 0
    severity: error
    source: House rule
    about: [pulley.x_mm, pulley.y_mm]
    message:
      en: On its way to pulley {{ next.number }}, the belt runs into another pulley or into itself.
      nl: Op weg naar poelie {{ next.number }} loopt de riem tegen een andere poelie of tegen zichzelf.
      de: Auf dem Weg zu Scheibe {{ next.number }} stösst der Riemen an eine andere Scheibe oder an sich selbst.
      fr: En allant vers la poulie {{ next.number }}, la courroie heurte une autre poulie ou se heurte elle-même.
      it: Verso la puleggia {{ next.number }} la cinghia urta un'altra puleggia o sé stessa.
    examples:
      # The lower span lies at y = -47.75 mm, and the roller's path radius is 61.33 mm.
      - passes: {designation: 25 T10/1500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 590, y_mm: 0, teeth: 30},
          {x_mm: 300, y_mm: 15, diameter_mm: 120, side: back}]}
      - fails: {designation: 25 T10/1500, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 590, y_mm: 0, teeth: 30},
          {x_mm: 300, y_mm: 12, diameter_mm: 120, side: back}]}

values:
  # The wraps of one loop total 360°, those on the back counted negative. Any other total is 360° away.
  is_one_loop_as_given:
    internal: true
    when: has_path
    formula: round(sum(each.turn_sign * each.given_wrap_deg for each in pulleys)) == 360

  is_one_loop:
    internal: true
    when: has_path
    formula: is_one_loop_as_given and round(sum(each.turn_sign * each.wrap_deg for each in pulleys)) == 360

  # The last of the earlier pulleys that it overlaps, or 0. The movable one stops before it touches any.
  touched_pulley:
    label:
      en: Overlapped pulley
      nl: Overlapte poelie
      de: Überschnittene Scheibe
      fr: Poulie chevauchée
      it: Puleggia sovrapposta
    for_each: pulleys
    internal: true
    when: has_path
    formula: >-
      max([0] + [other.number for other in pulleys if other.number < pulley.number and distance(pulley.x_mm,
      pulley.y_mm, other.x_mm, other.y_mm) < pulley.path_radius_mm + other.path_radius_mm])

  next_meet_x_mm:
    label: {en: End of span x, nl: Einde van het part x, de: Trumende x, fr: Fin du brin x, it: Fine del ramo x}
    unit: mm
    for_each: pulleys
    internal: true
    formula: next.meet_x_mm

  next_meet_y_mm:
    label: {en: End of span y, nl: Einde van het part y, de: Trumende y, fr: Fin du brin y, it: Fine del ramo y}
    unit: mm
    for_each: pulleys
    internal: true
    formula: next.meet_y_mm

  span_is_free:
    label: {en: Span is free, nl: Part is vrij, de: Trum ist frei, fr: Brin libre, it: Ramo libero}
    for_each: pulleys
    internal: true
    when: has_path
    formula: >-
      all(distance_to_line(other.centre_x_mm, other.centre_y_mm, pulley.leave_x_mm, pulley.leave_y_mm, next.meet_x_mm,
      next.meet_y_mm) >= other.path_radius_mm for other in pulleys if other.number != pulley.number and other.number !=
      next.number) and not any(lines_cross(pulley.leave_x_mm, pulley.leave_y_mm, next.meet_x_mm, next.meet_y_mm,
      other.leave_x_mm, other.leave_y_mm, other.next_meet_x_mm, other.next_meet_y_mm) for other in pulleys if
      other.number < pulley.number)

  has_sound_path:
    internal: true
    formula: has_path and is_one_loop and max(pulleys.touched_pulley) == 0
