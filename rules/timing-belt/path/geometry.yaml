# yaml-language-server: $schema=../../rules.schema.json
# The line of the cords round the pulleys: first as they are given, then with the movable one where the belt fits.
values:
  pulley_size_mm:
    label: {en: Pitch or roller diameter, nl: Steek- of roldiameter, de: Wirk- oder Rollendurchmesser,
      fr: Diamètre primitif ou du galet, it: Diametro primitivo o del rullo}
    for_each: pulleys
    unit: mm
    internal: true
    formula: pulley.teeth * pitch_mm / pi if given(pulley.teeth) else pulley.diameter_mm

  cords_to_back_mm:
    label: {en: From the cords to the back, nl: Van de koorden tot de rug, de: Vom Zugträger bis zum Rücken,
      fr: Des câbles au dos, it: Dai cavi al dorso}
    unit: mm
    internal: true
    when: given(pulleys)
    formula: (total_thickness_mm if given(total_thickness_mm) else nominal_thickness_mm) - cord_line_mm

  path_radius_mm:
    label: {en: Path radius, nl: Baanstraal, de: Bahnradius, fr: Rayon du trajet, it: Raggio del percorso}
    for_each: pulleys
    unit: mm
    formula: >-
      pulley.pulley_size_mm / 2 if given(pulley.teeth) else pulley.diameter_mm / 2 + (cord_line_mm if pulley.side ==
      'inside' else cords_to_back_mm)
    source: House rule

  # The belt turns left round a pulley inside it, and right round one on its back.
  turn_sign:
    label: {en: Sense of the turn, nl: Draairichting, de: Drehsinn, fr: Sens du virage, it: Verso della curva}
    for_each: pulleys
    internal: true
    formula: 1 if pulley.side == 'inside' else -1

  signed_radius_mm:
    label: {en: Signed radius, nl: Straal met teken, de: Radius mit Vorzeichen, fr: Rayon signé, it: Raggio con segno}
    for_each: pulleys
    unit: mm
    internal: true
    formula: pulley.path_radius_mm if pulley.side == 'inside' else -pulley.path_radius_mm

  given_span_mm:
    label: {en: Span to the next as given, nl: Part naar de volgende zoals opgegeven,
      de: Trum zur nächsten wie angegeben, fr: Brin vers la suivante tel qu'indiqué,
      it: Ramo verso la successiva come indicato}
    for_each: pulleys
    unit: mm
    internal: true
    when: has_path
    formula: >-
      tangent_length(pulley.x_mm, pulley.y_mm, pulley.signed_radius_mm, next.x_mm, next.y_mm, next.signed_radius_mm)

  given_heading_deg:
    label: {en: Direction of that span, nl: Richting van dat part, de: Richtung dieses Trums, fr: Direction de ce brin,
      it: Direzione di quel ramo}
    for_each: pulleys
    unit: °
    internal: true
    when: has_path
    formula: >-
      degrees(tangent_direction(pulley.x_mm, pulley.y_mm, pulley.signed_radius_mm, next.x_mm, next.y_mm,
      next.signed_radius_mm))

  # Rounded, so that a pulley that only touches the belt has 0°, and not a hair under 360°.
  given_wrap_deg:
    label: {en: Wrap as given, nl: Omspanning zoals opgegeven, de: Umschlingung wie angegeben,
      fr: Enroulement tel qu'indiqué, it: Avvolgimento come indicato}
    for_each: pulleys
    unit: °
    when: has_path
    formula: round(pulley.turn_sign * (pulley.given_heading_deg - previous.given_heading_deg), 8) % 360
    source: House rule

  given_arc_mm:
    label: {en: Belt on the pulley, nl: Riem op de poelie, de: Riemen auf der Scheibe, fr: Courroie sur la poulie,
      it: Cinghia sulla puleggia}
    for_each: pulleys
    unit: mm
    internal: true
    when: has_path
    formula: pulley.path_radius_mm * radians(pulley.given_wrap_deg)

  path_length_mm:
    label: {en: Length of the path as given, nl: Lengte van de baan zoals opgegeven, de: Bahnlänge wie angegeben,
      fr: Longueur du trajet tel qu'indiqué, it: Lunghezza del percorso come indicato}
    unit: mm
    when: has_path and is_one_loop_as_given
    formula: sum(pulleys.given_span_mm) + sum(pulleys.given_arc_mm)
    source: House rule

  is_moved:
    label: {en: Moved, nl: Verschoven, de: Verschoben, fr: Déplacée, it: Spostata}
    for_each: pulleys
    internal: true
    formula: given(pulley.move_angle_deg) and known(movable_shift_mm)

  centre_x_mm:
    label: {en: Centre x, nl: Middelpunt x, de: Mitte x, fr: Centre x, it: Centro x}
    for_each: pulleys
    unit: mm
    internal: true
    formula: movable_x_mm if pulley.is_moved else pulley.x_mm

  centre_y_mm:
    label: {en: Centre y, nl: Middelpunt y, de: Mitte y, fr: Centre y, it: Centro y}
    for_each: pulleys
    unit: mm
    internal: true
    formula: movable_y_mm if pulley.is_moved else pulley.y_mm

  span_mm:
    label: {en: Span to the next, nl: Part naar de volgende, de: Trum zur nächsten, fr: Brin vers la suivante,
      it: Ramo verso la successiva}
    for_each: pulleys
    unit: mm
    when: has_path
    formula: >-
      tangent_length(pulley.centre_x_mm, pulley.centre_y_mm, pulley.signed_radius_mm, next.centre_x_mm,
      next.centre_y_mm, next.signed_radius_mm) if pulley.is_moved or next.is_moved else pulley.given_span_mm
    source: House rule

  heading_deg:
    label: {en: Direction when fitted, nl: Richting na montage, de: Richtung nach der Montage,
      fr: Direction après montage, it: Direzione dopo il montaggio}
    for_each: pulleys
    unit: °
    internal: true
    when: has_path
    formula: >-
      degrees(tangent_direction(pulley.centre_x_mm, pulley.centre_y_mm, pulley.signed_radius_mm, next.centre_x_mm,
      next.centre_y_mm, next.signed_radius_mm)) if pulley.is_moved or next.is_moved else pulley.given_heading_deg

  wrap_deg:
    label: {en: Wrap, nl: Omspanning, de: Umschlingung, fr: Enroulement, it: Avvolgimento}
    for_each: pulleys
    unit: °
    when: has_path
    formula: >-
      round(pulley.turn_sign * (pulley.heading_deg - previous.heading_deg), 8) % 360 if pulley.is_moved or
      previous.is_moved or next.is_moved else pulley.given_wrap_deg
    source: House rule

  longest_path_span_mm:
    unit: mm
    internal: true
    when: has_sound_path
    formula: max(pulleys.span_mm)

  # Where the belt meets a pulley, and where it leaves it.
  meet_x_mm:
    label: {en: Run-on x, nl: Oploop x, de: Auflauf x, fr: Entrée x, it: Ingresso x}
    unit: mm
    for_each: pulleys
    internal: true
    formula: pulley.centre_x_mm + pulley.signed_radius_mm * sin(radians(previous.heading_deg))

  meet_y_mm:
    label: {en: Run-on y, nl: Oploop y, de: Auflauf y, fr: Entrée y, it: Ingresso y}
    unit: mm
    for_each: pulleys
    internal: true
    formula: pulley.centre_y_mm - pulley.signed_radius_mm * cos(radians(previous.heading_deg))

  leave_x_mm:
    label: {en: Run-off x, nl: Afloop x, de: Ablauf x, fr: Sortie x, it: Uscita x}
    unit: mm
    for_each: pulleys
    internal: true
    formula: pulley.centre_x_mm + pulley.signed_radius_mm * sin(radians(pulley.heading_deg))

  leave_y_mm:
    label: {en: Run-off y, nl: Afloop y, de: Ablauf y, fr: Sortie y, it: Uscita y}
    unit: mm
    for_each: pulleys
    internal: true
    formula: pulley.centre_y_mm - pulley.signed_radius_mm * cos(radians(pulley.heading_deg))
