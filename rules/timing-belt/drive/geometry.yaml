# yaml-language-server: $schema=../../rules.schema.json
# Two pulleys and the belt around them.
checks:
  pulley-clearance:
    label:
      en: Room between the pulleys
      nl: Ruimte tussen de poelies
      de: Platz zwischen den Zahnscheiben
      fr: Espace entre les poulies
      it: Spazio tra le pulegge
    when: has_two_pulleys
    require: pulleys_are_apart
    severity: error
    source: House rule
    about: [pulley_teeth, driven_teeth, centre_distance_mm, length_mm]
    message:
      en: >-
        Pulleys with {{ pulley_teeth }} and {{ driven_teeth }} teeth would collide: {% if min_length_round_pulleys_mm %}they
        need a belt of over {{ min_length_round_pulleys_mm | figure(1) }} mm, and this one is {{ length_mm }} mm{% else %}they
        need a centre distance of over {{ touching_distance_mm }} mm, not {{ centre_distance_mm }} mm{% endif %}.
      nl: >-
        Poelies met {{ pulley_teeth }} en {{ driven_teeth }} tanden raken elkaar: {% if min_length_round_pulleys_mm %}ze vragen
        een riem van meer dan {{ min_length_round_pulleys_mm | figure(1) }} mm, en deze is {{ length_mm }} mm{% else %}ze
        vragen een hartafstand van meer dan {{ touching_distance_mm }} mm, niet {{ centre_distance_mm }}
        mm{% endif %}.
      de: >-
        Zahnscheiben mit {{ pulley_teeth }} und {{ driven_teeth }} Zähnen stossen zusammen:
        {% if min_length_round_pulleys_mm %}Sie brauchen einen Riemen von über {{ min_length_round_pulleys_mm | figure(1) }} mm, dieser
        misst {{ length_mm }} mm{% else %}Sie brauchen einen Achsabstand von über {{ touching_distance_mm }} mm statt
        {{ centre_distance_mm }} mm{% endif %}.
      fr: >-
        Des poulies de {{ pulley_teeth }} et {{ driven_teeth }} dents se heurteraient : {% if min_length_round_pulleys_mm %}il
        leur faut une courroie de plus de {{ min_length_round_pulleys_mm | figure(1) }} mm, et celle-ci mesure {{ length_mm }}
        mm{% else %}il leur faut un entraxe de plus de {{ touching_distance_mm }} mm, et non {{ centre_distance_mm }}
        mm{% endif %}.
      it: >-
        Pulegge da {{ pulley_teeth }} e {{ driven_teeth }} denti si urterebbero: {% if min_length_round_pulleys_mm %}serve una
        cinghia di oltre {{ min_length_round_pulleys_mm | figure(1) }} mm, e questa misura {{ length_mm }} mm{% else %}serve un
        interasse di oltre {{ touching_distance_mm }} mm, non {{ centre_distance_mm }} mm{% endif %}.
    examples:
      - passes: {designation: 25 T10/660, pulley_teeth: 40}
      - fails: {designation: 25 T10/650, pulley_teeth: 40}
      - passes: {designation: 25 T10/660, pulley_teeth: 40, centre_distance_mm: 128}
      - fails: {designation: 25 T10/660, pulley_teeth: 40, centre_distance_mm: 127}
      # The diameters differ by 572.96 mm. From half of that, one pulley lies within the other and there are no spans.
      - fails: {designation: 50 AT10/3000-M, pulley_teeth: 20, driven_teeth: 200, slide_length_mm: 160,
          end_margin_mm: 50, travel_mm: 30, centre_distance_mm: 290}
        values: {span_angle: 1.415, stroke_loop_mm: 2000.7}
      - fails: {designation: 50 AT10/3000-M, pulley_teeth: 20, driven_teeth: 200, slide_length_mm: 160,
          end_margin_mm: 50, travel_mm: 20, centre_distance_mm: 280}
        values: {span_angle: not given, stroke_loop_mm: not given}
      # 2a·cos φ + 400 mm + φ × 127.32 mm, with sin φ = 127.32 mm / 2a, is 3000 mm at a = 1298.439 mm.
      - passes: {designation: 25 T10/3000, pulley_teeth: 20, driven_teeth: 60, pretension_n: 1000}
        values: {fitting_centre_distance_mm: 1298.439, min_length_round_pulleys_mm: 687.20, plain_wrap_deg: 174.38,
          static_shaft_load_n: 1997.6}

values:
  has_two_shafts:
    internal: true
    formula: given(pulley_teeth) and layout != 'multi-shaft' and not is_omega and not given(pulleys)

  # A multi-shaft drive needs at least the room of the two pulleys that are named.
  has_two_pulleys:
    internal: true
    formula: >-
      has_two_shafts or (given(pulley_teeth) and given(driven_teeth, ratio, output_speed_rpm) and not is_omega and not
      given(pulleys))

  smallest_pulley_teeth:
    label:
      en: Teeth on the small pulley
      nl: Tanden op de kleine poelie
      de: Zähne der kleinen Zahnscheibe
      fr: Dents de la petite poulie
      it: Denti della puleggia piccola
    formula: >-
      teeth_by_diameter if has_diameter_only else min(pulley_teeth, fewest_driven_teeth if given(pulleys) else
      driven_teeth)

  driving_diameter_mm:
    label:
      en: Pitch diameter of the driving pulley
      nl: Steekcirkeldiameter aandrijfpoelie
      de: Wirkdurchmesser der Antriebsscheibe
      fr: Diamètre primitif de la poulie motrice
      it: Diametro primitivo della puleggia motrice
    unit: mm
    formula: pulley_teeth * pitch_mm / pi
    source: Angst+Pfister manual 2.3

  driven_diameter_mm:
    label:
      en: Pitch diameter of the driven pulley
      nl: Steekcirkeldiameter aangedreven poelie
      de: Wirkdurchmesser der Abtriebsscheibe
      fr: Diamètre primitif de la poulie menée
      it: Diametro primitivo della puleggia condotta
    unit: mm
    formula: driven_teeth * pitch_mm / pi
    source: Angst+Pfister manual 2.3

  small_diameter_mm:
    label:
      en: Pitch diameter of the small pulley
      nl: Steekdiameter van de kleine poelie
      de: Wirkdurchmesser der kleinen Scheibe
      fr: Diamètre primitif de la petite poulie
      it: Diametro primitivo della puleggia piccola
    unit: mm
    internal: true
    formula: >-
      entered(pulley_outside_mm) if has_diameter_only else smallest_pulley_teeth * pitch_mm / pi if given(pulleys) else
      min(driving_diameter_mm, driven_diameter_mm)

  diameter_difference_mm:
    label:
      en: Difference of the diameters
      nl: Verschil van de diameters
      de: Differenz der Durchmesser
      fr: Différence des diamètres
      it: Differenza dei diametri
    unit: mm
    internal: true
    formula: abs(driven_diameter_mm - driving_diameter_mm)

  touching_distance_mm:
    label:
      en: Sum of the pitch radii
      nl: Som van de steekstralen
      de: Summe der Wirkradien
      fr: Somme des rayons primitifs
      it: Somma dei raggi primitivi
    unit: mm
    internal: true
    formula: (driving_diameter_mm + driven_diameter_mm) / 2

  # The belt around two pulleys whose pitch circles touch.
  min_length_round_pulleys_mm:
    label:
      en: Length round touching pulleys
      nl: Lengte om rakende poelies
      de: Länge um sich berührende Scheiben
      fr: Longueur autour de poulies en contact
      it: Lunghezza attorno a pulegge a contatto
    unit: mm
    internal: true
    when: has_two_pulleys and not given(centre_distance_mm)
    formula: >-
      2 * sqrt(driving_diameter_mm * driven_diameter_mm) + pi * touching_distance_mm + diameter_difference_mm *
      asin(diameter_difference_mm / (2 * touching_distance_mm))

  loop_length_mm:
    unit: mm
    internal: true
    when: given(pulley_teeth)
    formula: length_mm + slide_gap_mm if given(slide_length_mm) else length_mm

  fitting_centre_distance_mm:
    internal: true
    when: has_two_shafts and known(min_length_round_pulleys_mm) and loop_length_mm >= min_length_round_pulleys_mm
    formula: >-
      (loop_length_mm - pi * driving_diameter_mm) / 2 if pulley_teeth == driven_teeth else solve(sqrt(4 * a ** 2 -
      diameter_difference_mm ** 2) + pi * touching_distance_mm + diameter_difference_mm * asin(diameter_difference_mm
      / (2 * a)) - loop_length_mm for a in between(touching_distance_mm, loop_length_mm / 2))
    source: Angst+Pfister manual 2.3

  pulleys_are_apart:
    internal: true
    when: has_two_pulleys
    formula: >-
      entered(centre_distance_mm) >= touching_distance_mm if given(centre_distance_mm) else not is_closed or
      length_mm >= min_length_round_pulleys_mm

  # The angle, in radians, between a span and the line through the shafts.
  span_angle:
    label:
      en: Slope of the span
      nl: Helling van het part
      de: Neigung des Trums
      fr: Inclinaison du brin
      it: Inclinazione del ramo
    unit: rad
    internal: true
    when: given(pulley_teeth) and 2 * centre_distance_mm > diameter_difference_mm
    formula: asin(diameter_difference_mm / (2 * centre_distance_mm))

  required_length_mm:
    label:
      en: Length for this centre distance
      nl: Lengte voor deze hartafstand
      de: Länge für diesen Achsabstand
      fr: Longueur pour cet entraxe
      it: Lunghezza per questo interasse
    unit: mm
    when: given(centre_distance_mm, pulleys)
    formula: >-
      path_length_mm - slide_gap_mm if given(pulleys) else
      2 * centre_distance_mm * cos(span_angle) + pi * (driving_diameter_mm + driven_diameter_mm) / 2 + span_angle *
      diameter_difference_mm - slide_gap_mm
    source: Angst+Pfister manual 2.3
