# yaml-language-server: $schema=../../rules.schema.json
# Whether the belt goes round its pulleys.
checks:
  belt-too-short:
    label:
      en: Belt reaches round the pulleys
      nl: Riem past om de poelies
      de: Riemen reicht um die Zahnscheiben
      fr: La courroie entoure les poulies
      it: La cinghia avvolge le pulegge
    when: given(centre_distance_mm) and is_closed and not given(pulleys)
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

  belt-stretch:
    label:
      en: Stretch to fit the belt
      nl: Rek om de riem te monteren
      de: Dehnung beim Auflegen
      fr: Allongement au montage
      it: Allungamento al montaggio
    when: given(centre_distance_mm) and is_closed and given(pulley_teeth) and not given(pulleys)
    unless: [belt-too-short, pulley-clearance]
    require: needed_stretch_mm_per_m <= max_stretch_mm_per_m
    severity: review
    source: Angst+Pfister manual 4.6
    about: [length_mm, centre_distance_mm, pulley_teeth, driven_teeth]
    message:
      en: >-
        At a centre distance of {{ centre_distance_mm }} mm the belt must stretch
        {{ needed_stretch_mm_per_m | figure(1) }} mm/m; its cords are at their limit at {{ max_stretch_mm_per_m }} mm/m.
        Can a shaft be moved?
      nl: >-
        Bij een hartafstand van {{ centre_distance_mm }} mm moet de riem {{ needed_stretch_mm_per_m | figure(1) }} mm/m
        rekken; de koorden zitten bij {{ max_stretch_mm_per_m }} mm/m aan hun grens. Is een as verstelbaar?
      de: >-
        Bei {{ centre_distance_mm }} mm Achsabstand muss sich der Riemen um {{ needed_stretch_mm_per_m | figure(1) }}
        mm/m dehnen; die Zugträger sind bei {{ max_stretch_mm_per_m }} mm/m an ihrer Grenze. Lässt sich eine Welle
        verschieben?
      fr: >-
        Avec un entraxe de {{ centre_distance_mm }} mm, la courroie doit s'allonger de
        {{ needed_stretch_mm_per_m | figure(1) }} mm/m ; ses câbles sont à leur limite à {{ max_stretch_mm_per_m }}
        mm/m. Un arbre est-il réglable ?
      it: >-
        Con un interasse di {{ centre_distance_mm }} mm la cinghia deve allungarsi di
        {{ needed_stretch_mm_per_m | figure(1) }} mm/m; i cavi sono al limite a {{ max_stretch_mm_per_m }} mm/m. Si può
        spostare un albero?
    examples:
      - passes: {designation: 32 AT10/500, pulley_teeth: 20, centre_distance_mm: 151}
      - fails: {designation: 32 AT10/500, pulley_teeth: 20, centre_distance_mm: 151.1}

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
    about: [length_mm, centre_distance_mm, pulley_teeth, driven_teeth, pulley_outside_mm, inner_idler_mm, back_idler_mm]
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
        values: {spans_decide_fit: true}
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
    when: >-
      given(centre_distance_mm) and layout != 'multi-shaft' and not given(inner_idler_mm, back_idler_mm, pulleys) and
      not is_omega
    unless: [belt-too-short, open-belt-reach]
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
      # 5 % of twice 620 mm; 0.5 % of 620 mm; 0.25° for each metre
      - passes: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 620}
        values: {sized_length_leeway_mm: 62, max_misalignment_mm: 3.10, max_shaft_angle_deg: 0.155}
      - fails: {designation: 32 AT10/1500, pulley_teeth: 25, centre_distance_mm: 619.9}
      - fails: {designation: 32 AT10/1500-M, pulley_teeth: 25, centre_distance_mm: 630.1}

values:
  # Whatever the layout, a closed belt goes round each wheel, and there and back between the shafts.
  length_to_exceed_mm:
    unit: mm
    internal: true
    when: is_closed and (has_bend or given(centre_distance_mm))
    formula: >-
      greatest(pulley_teeth * pitch_mm, driven_teeth * pitch_mm, pi * small_diameter_mm, pi * inner_idler_mm, pi *
      back_idler_mm, 2 * entered(centre_distance_mm))

  spans_decide_fit:
    internal: true
    formula: given(centre_distance_mm) and length_to_exceed_mm == 2 * centre_distance_mm

  needed_stretch_mm_per_m:
    internal: true
    when: given(centre_distance_mm, pulleys) and is_closed
    formula: 1000 * (required_length_mm - length_mm) / length_mm

  max_stretch_mm_per_m:
    internal: true
    when: given(centre_distance_mm, pulleys)
    formula: application_limits['max_stretch_mm_per_m'].value
