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
    when: has_two_shafts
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

  belt-too-short:
    label:
      en: Belt reaches round the pulleys
      nl: Riem past om de poelies
      de: Riemen reicht um die Zahnscheiben
      fr: La courroie entoure les poulies
      it: La cinghia avvolge le pulegge
    when: given(centre_distance_mm) and is_closed
    require: length_mm >= required_length_mm - pitch_mm
    severity: error
    source: Angst+Pfister manual 2.3
    about: [length_mm, centre_distance_mm, pulley_teeth, driven_teeth]
    message:
      en: >-
        The belt of {{ length_mm }} mm is too short: at a centre distance of {{ centre_distance_mm }} mm the pulleys
        need {{ required_length_mm | figure(1) }} mm.
      nl: >-
        De riem van {{ length_mm }} mm is te kort: bij een hartafstand van {{ centre_distance_mm }} mm vragen de
        poelies {{ required_length_mm | figure(1) }} mm.
      de: >-
        Der Riemen ist mit {{ length_mm }} mm zu kurz: Bei {{ centre_distance_mm }} mm Achsabstand brauchen die
        Zahnscheiben {{ required_length_mm | figure(1) }} mm.
      fr: >-
        La courroie de {{ length_mm }} mm est trop courte : avec un entraxe de {{ centre_distance_mm }} mm, les
        poulies demandent {{ required_length_mm | figure(1) }} mm.
      it: >-
        La cinghia da {{ length_mm }} mm è troppo corta: con un interasse di {{ centre_distance_mm }} mm le pulegge
        richiedono {{ required_length_mm | figure(1) }} mm.
    examples:
      - passes: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 630}
        values: {required_length_mm: 1510}
      - fails: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 630.1}

  belt-fit:
    label:
      en: Belt fits the drive
      nl: Riem past op de aandrijving
      de: Riemen passt auf den Antrieb
      fr: La courroie convient à la transmission
      it: La cinghia si adatta alla trasmissione
    when: is_closed and (has_bend or given(centre_distance_mm))
    unless: [pulley-clearance, belt-too-short]
    require: length_mm > length_to_exceed_mm
    severity: error
    source: House rule
    about: [length_mm, centre_distance_mm, pulley_teeth, driven_teeth, inner_idler_mm, back_idler_mm]
    message:
      en: >-
        A closed belt of {{ length_mm }} mm cannot fit: {% if spans_decide_fit %}twice the centre
        distance{% else %}the circumference of the largest pulley or idler{% endif %} is already
        {{ length_to_exceed_mm | figure(1) }} mm.
      nl: >-
        Een gesloten riem van {{ length_mm }} mm kan niet passen: {% if spans_decide_fit %}tweemaal de
        hartafstand{% else %}de omtrek van de grootste poelie of rol{% endif %} is al
        {{ length_to_exceed_mm | figure(1) }} mm.
      de: >-
        Ein geschlossener Riemen von {{ length_mm }} mm kann nicht passen: Schon {% if spans_decide_fit %}der doppelte
        Achsabstand{% else %}der Umfang der grössten Scheibe oder Rolle{% endif %} beträgt
        {{ length_to_exceed_mm | figure(1) }} mm.
      fr: >-
        Une courroie fermée de {{ length_mm }} mm ne peut pas convenir : {% if spans_decide_fit %}le double de
        l'entraxe{% else %}la circonférence de la plus grande poulie ou du plus grand galet{% endif %} fait déjà
        {{ length_to_exceed_mm | figure(1) }} mm.
      it: >-
        Una cinghia chiusa da {{ length_mm }} mm non può andare: {% if spans_decide_fit %}il doppio
        dell'interasse{% else %}la circonferenza della puleggia o del rullo più grande{% endif %} misura già
        {{ length_to_exceed_mm | figure(1) }} mm.
    examples:
      - passes: {designation: 50 AT10/1000, centre_distance_mm: 499}
      - fails: {designation: 50 AT10/1000, centre_distance_mm: 500}
      - passes: {designation: 50 AT10/1000, pulley_teeth: 99, layout: multi-shaft}
      - fails: {designation: 50 AT10/1000, pulley_teeth: 100, layout: multi-shaft}
      - fails: {designation: 50 AT10/500, pulley_teeth: 25, inner_idler_mm: 160}

  centre-distance:
    label:
      en: Length matches the centre distance
      nl: Lengte past bij de hartafstand
      de: Länge passt zum Achsabstand
      fr: Longueur conforme à l'entraxe
      it: Lunghezza coerente con l'interasse
    when: given(centre_distance_mm) and layout != 'multi-shaft' and not given(inner_idler_mm, back_idler_mm)
    unless: [belt-too-short]
    require: abs(length_mm - required_length_mm) <= pitch_mm
    severity: review
    source: Angst+Pfister manual 2.3
    about: [length_mm, centre_distance_mm, pulley_teeth, driven_teeth]
    message:
      en: >-
        At a centre distance of {{ centre_distance_mm }} mm the pulleys need {{ required_length_mm | figure(1) }} mm
        of belt; {{ length_mm }} mm differs by more than one tooth.
      nl: >-
        Bij een hartafstand van {{ centre_distance_mm }} mm vragen de poelies {{ required_length_mm | figure(1) }} mm
        riem; {{ length_mm }} mm wijkt meer dan één tand af.
      de: >-
        Bei {{ centre_distance_mm }} mm Achsabstand brauchen die Zahnscheiben {{ required_length_mm | figure(1) }} mm
        Riemen; {{ length_mm }} mm weicht um mehr als einen Zahn ab.
      fr: >-
        Avec un entraxe de {{ centre_distance_mm }} mm, les poulies demandent {{ required_length_mm | figure(1) }} mm
        de courroie ; {{ length_mm }} mm s'en écarte de plus d'une dent.
      it: >-
        Con un interasse di {{ centre_distance_mm }} mm le pulegge richiedono {{ required_length_mm | figure(1) }} mm
        di cinghia; {{ length_mm }} mm se ne discosta di più di un dente.
    examples:
      - passes: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 620}
      - fails: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 619.9}
      - fails: {designation: 32 AT10/1500-M, pulley_teeth: 25, centre_distance_mm: 630.1}

values:
  has_two_shafts:
    internal: true
    formula: given(pulley_teeth) and layout != 'multi-shaft'

  smallest_pulley_teeth:
    label:
      en: Teeth on the small pulley
      nl: Tanden op de kleine poelie
      de: Zähne der kleinen Zahnscheibe
      fr: Dents de la petite poulie
      it: Denti della puleggia piccola
    formula: min(pulley_teeth, driven_teeth)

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
    formula: min(driving_diameter_mm, driven_diameter_mm)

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
    when: has_two_shafts and not given(centre_distance_mm)
    formula: >-
      2 * sqrt(driving_diameter_mm * driven_diameter_mm) + pi * touching_distance_mm + diameter_difference_mm *
      asin(diameter_difference_mm / (2 * touching_distance_mm))

  fitting_centre_distance_mm:
    internal: true
    when: known(min_length_round_pulleys_mm) and length_mm >= min_length_round_pulleys_mm
    formula: >-
      (length_mm - pi * driving_diameter_mm) / 2 if pulley_teeth == driven_teeth else solve(sqrt(4 * a ** 2 -
      diameter_difference_mm ** 2) + pi * touching_distance_mm + diameter_difference_mm * asin(diameter_difference_mm
      / (2 * a)) - length_mm for a in between(touching_distance_mm, length_mm / 2))
    source: Angst+Pfister manual 2.3

  pulleys_are_apart:
    internal: true
    when: has_two_shafts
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
    when: given(centre_distance_mm)
    formula: >-
      2 * centre_distance_mm * cos(span_angle) + pi * (driving_diameter_mm + driven_diameter_mm) / 2 + span_angle *
      diameter_difference_mm
    source: Angst+Pfister manual 2.3

  # Whatever the layout, a closed belt goes round each wheel, and there and back between the shafts.
  length_to_exceed_mm:
    unit: mm
    internal: true
    when: is_closed and (has_bend or given(centre_distance_mm))
    formula: >-
      greatest(pulley_teeth * pitch_mm, driven_teeth * pitch_mm, pi * inner_idler_mm, pi * back_idler_mm, 2 *
      entered(centre_distance_mm))

  spans_decide_fit:
    internal: true
    formula: given(centre_distance_mm) and length_to_exceed_mm == 2 * centre_distance_mm
