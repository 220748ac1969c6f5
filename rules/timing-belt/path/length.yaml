# yaml-language-server: $schema=../../rules.schema.json
# Whether the belt fits a path on which nothing can be moved.
checks:
  path-too-long:
    label:
      en: Belt reaches round the path
      nl: Riem reikt rond de baan
      de: Riemen reicht um die Bahn
      fr: La courroie fait le tour du trajet
      it: La cinghia copre il percorso
    reported_as: belt-too-short
    when: has_fixed_path and is_closed
    require: length_mm >= required_length_mm - pitch_mm
    severity: error
    source: House rule
    about: [length_mm, pulleys]
    message:
      en: "The belt of {{ length_mm }} mm is too short: these pulleys need {{ required_length_mm | figure(1) }} mm."
      nl: "De riem van {{ length_mm }} mm is te kort: deze poelies vragen {{ required_length_mm | figure(1) }} mm."
      de: >-
        Der Riemen ist mit {{ length_mm }} mm zu kurz: Diese Scheiben brauchen {{ required_length_mm | figure(1) }} mm.
      fr: >-
        La courroie de {{ length_mm }} mm est trop courte : ces poulies demandent
        {{ required_length_mm | figure(1) }} mm.
      it: >-
        La cinghia da {{ length_mm }} mm è troppo corta: queste pulegge richiedono
        {{ required_length_mm | figure(1) }} mm.
    examples:
      - passes: {designation: 25 T10/1290, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1280, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}

  path-stretch:
    label:
      en: Stretch to fit the path
      nl: Rek om op de baan te passen
      de: Dehnung für diese Bahn
      fr: Allongement pour ce trajet
      it: Allungamento per questo percorso
    reported_as: belt-stretch
    when: has_fixed_path and is_closed
    unless: [path-too-long]
    require: needed_stretch_mm_per_m <= max_stretch_mm_per_m
    severity: review
    source: Angst+Pfister manual 4.6
    about: [length_mm, pulleys]
    message:
      en: >-
        Round these pulleys the belt must stretch {{ needed_stretch_mm_per_m | figure(1) }} mm/m; its cords are at their
        limit at {{ max_stretch_mm_per_m }} mm/m. Can a pulley be moved?
      nl: >-
        Rond deze poelies moet de riem {{ needed_stretch_mm_per_m | figure(1) }} mm/m rekken; de koorden zitten bij
        {{ max_stretch_mm_per_m }} mm/m aan hun grens. Is een poelie verstelbaar?
      de: >-
        Um diese Scheiben muss sich der Riemen um {{ needed_stretch_mm_per_m | figure(1) }} mm/m dehnen; die Zugträger
        sind bei {{ max_stretch_mm_per_m }} mm/m an ihrer Grenze. Lässt sich eine Scheibe verschieben?
      fr: >-
        Autour de ces poulies, la courroie doit s'allonger de {{ needed_stretch_mm_per_m | figure(1) }} mm/m ; ses
        câbles sont à leur limite à {{ max_stretch_mm_per_m }} mm/m. Une poulie est-elle réglable ?
      it: >-
        Attorno a queste pulegge la cinghia deve allungarsi di {{ needed_stretch_mm_per_m | figure(1) }} mm/m; i cavi
        sono al limite a {{ max_stretch_mm_per_m }} mm/m. Si può spostare una puleggia?
    examples:
      - passes: {designation: 25 T10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1290, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}

  path-differs:
    label:
      en: Length matches the path
      nl: Lengte past bij de baan
      de: Länge passt zur Bahn
      fr: Longueur conforme au trajet
      it: Lunghezza conforme al percorso
    reported_as: centre-distance
    when: has_fixed_path
    unless: [path-too-long]
    require: abs(length_mm - required_length_mm) <= pitch_mm
    severity: review
    source: House rule
    about: [length_mm, pulleys]
    message:
      en: >-
        These pulleys need {{ required_length_mm | figure(1) }} mm of belt; {{ length_mm }} mm differs by more than one
        tooth. Can a pulley be moved?
      nl: >-
        Deze poelies vragen {{ required_length_mm | figure(1) }} mm riem; {{ length_mm }} mm wijkt meer dan één tand af.
        Is een poelie verstelbaar?
      de: >-
        Diese Scheiben brauchen {{ required_length_mm | figure(1) }} mm Riemen; {{ length_mm }} mm weicht um mehr als
        einen Zahn ab. Lässt sich eine Scheibe verschieben?
      fr: >-
        Ces poulies demandent {{ required_length_mm | figure(1) }} mm de courroie ; {{ length_mm }} mm s'en écarte de
        plus d'une dent. Une poulie est-elle réglable ?
      it: >-
        Queste pulegge richiedono {{ required_length_mm | figure(1) }} mm di cinghia; {{ length_mm }} mm se ne discosta
        di più di un dente. Si può spostare una puleggia?
    examples:
      - passes: {designation: 25 T10/1310, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}
      - fails: {designation: 25 T10/1320, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 30}]}

  # The path of the examples is 1300 mm.
  movable-far:
    label:
      en: Movable pulley near its place
      nl: Verschuifbare poelie bij haar plaats
      de: Verschiebbare Scheibe nahe ihrer Lage
      fr: Poulie mobile près de sa position
      it: Puleggia mobile vicina alla sua posizione
    reported_as: path-length
    when: known(movable_shift_mm)
    unless: [path-length]
    require: abs(missing_path_mm) <= path_length_mm * application_limits['movable_path_percent'].value / 100
    severity: review
    ask: customer
    source: House rule
    about: [length_mm, pulleys]
    message:
      en: >-
        For a belt of {{ length_mm }} mm, pulley {{ movable_pulley }} must move by
        {{ abs(movable_shift_mm) | figure(0) }} mm: as given, the path is {{ path_length_mm | figure(0) }} mm. Does its
        slot go that far?
      nl: >-
        Voor een riem van {{ length_mm }} mm moet poelie {{ movable_pulley }} {{ abs(movable_shift_mm) | figure(0) }} mm
        verschuiven: zoals opgegeven is de baan {{ path_length_mm | figure(0) }} mm. Is de sleuf zo lang?
      de: >-
        Für einen Riemen von {{ length_mm }} mm muss Scheibe {{ movable_pulley }} um
        {{ abs(movable_shift_mm) | figure(0) }} mm wandern: Wie angegeben misst der Weg {{ path_length_mm | figure(0) }}
        mm. Reicht ihr Langloch so weit?
      fr: >-
        Pour une courroie de {{ length_mm }} mm, la poulie {{ movable_pulley }} doit se déplacer de
        {{ abs(movable_shift_mm) | figure(0) }} mm : le parcours indiqué fait {{ path_length_mm | figure(0) }} mm. Sa
        lumière va-t-elle aussi loin ?
      it: >-
        Per una cinghia di {{ length_mm }} mm, la puleggia {{ movable_pulley }} deve spostarsi di
        {{ abs(movable_shift_mm) | figure(0) }} mm: il percorso indicato misura {{ path_length_mm | figure(0) }} mm. La
        sua asola arriva fin lì?
    examples:
      - passes: {designation: 25 T10/1560 V, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30,
          move_angle_deg: 0}]}
      - fails: {designation: 25 T10/1570 V, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30,
          move_angle_deg: 0}]}
      - fails: {designation: 25 T10/1030 V, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30,
          move_angle_deg: 0}]}

values:
  has_fixed_path:
    internal: true
    formula: has_sound_path and not given(pulleys.move_angle_deg)
