# yaml-language-server: $schema=../../rules.schema.json
# Each pulley's own limits. The other checks on bending take the smallest of each kind.
checks:
  pulley-min-teeth:
    label: {en: Enough teeth, nl: Genoeg tanden, de: Genug Zähne, fr: Assez de dents, it: Denti sufficienti}
    reported_as: min-teeth
    for_each: pulleys
    when: given(pulley.teeth)
    require: pulley.teeth >= lowest_pulley_teeth
    no_data: ignore
    severity: error
    source: Angst+Pfister manual 2.2, 4.2
    about: [pulley.teeth, cord]
    message:
      en: It has {{ pulley.teeth }} teeth; this {{ profile }} belt needs at least {{ lowest_pulley_teeth }}.
      nl: Ze heeft {{ pulley.teeth }} tanden; deze {{ profile }}-riem vraagt er minstens {{ lowest_pulley_teeth }}.
      de: Sie hat {{ pulley.teeth }} Zähne; dieser {{ profile }}-Riemen braucht mindestens {{ lowest_pulley_teeth }}.
      fr: Elle a {{ pulley.teeth }} dents ; cette courroie {{ profile }} en exige au moins {{ lowest_pulley_teeth }}.
      it: Ha {{ pulley.teeth }} denti; questa cinghia {{ profile }} ne richiede almeno {{ lowest_pulley_teeth }}.
    examples:
      - passes: {designation: 25 AT10/1230, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 15}]}
      - fails: {designation: 25 AT10/1230, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 14}]}

  pulley-min-teeth-reverse:
    label:
      en: Enough teeth for reverse bending
      nl: Genoeg tanden voor tegenbuiging
      de: Genug Zähne für Rückbiegung
      fr: Assez de dents pour la contre-flexion
      it: Denti sufficienti per la controflessione
    reported_as: min-teeth-reverse
    for_each: pulleys
    when: given(pulley.teeth) and bends_backwards
    require: pulley.teeth >= lowest_reverse_teeth
    no_data: ignore
    severity: error
    source: Angst+Pfister manual 4.2
    about: [pulley.teeth, cord]
    message:
      en: It has {{ pulley.teeth }} teeth; with reverse bending {{ profile }} needs at least {{ lowest_reverse_teeth }}.
      nl: >-
        Ze heeft {{ pulley.teeth }} tanden; bij tegenbuiging vraagt {{ profile }} er minstens
        {{ lowest_reverse_teeth }}.
      de: Sie hat {{ pulley.teeth }} Zähne; bei Rückbiegung braucht {{ profile }} mindestens {{ lowest_reverse_teeth }}.
      fr: >-
        Elle a {{ pulley.teeth }} dents ; en contre-flexion, le profil {{ profile }} en exige au moins
        {{ lowest_reverse_teeth }}.
      it: >-
        Ha {{ pulley.teeth }} denti; con controflessione il profilo {{ profile }} ne richiede almeno
        {{ lowest_reverse_teeth }}.
    examples:
      - passes: {designation: 25 AT10/1280, reverse_bending: true, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 25}]}
      - fails: {designation: 25 AT10/1280, reverse_bending: true, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, teeth: 24}]}

  pulley-inner-roller:
    label: {en: Roller on the teeth, nl: Rol op de tanden, de: Rolle auf den Zähnen, fr: Galet sur les dents,
      it: Rullo sui denti}
    reported_as: inner-idler
    for_each: pulleys
    when: pulley.is_inner_roller
    require: pulley.diameter_mm >= lowest_inner_idler_mm
    no_data: ignore
    severity: error
    source: Angst+Pfister manual 4.2, 4.8
    about: [pulley.diameter_mm, cord]
    message:
      en: "{{ pulley.diameter_mm }} mm is too small; here {{ profile }} needs at least {{ safe_inner_idler_mm }} mm."
      nl: "{{ pulley.diameter_mm }} mm is te klein; hier vraagt {{ profile }} minstens {{ safe_inner_idler_mm }} mm."
      de: "{{ pulley.diameter_mm }} mm ist zu klein; hier braucht {{ profile }} mindestens {{ safe_inner_idler_mm }} mm."
      fr: "{{ pulley.diameter_mm }} mm est trop petit ; ici, {{ profile }} exige au moins {{ safe_inner_idler_mm }} mm."
      it: "{{ pulley.diameter_mm }} mm è troppo poco; qui {{ profile }} richiede almeno {{ safe_inner_idler_mm }} mm."
    examples:
      - passes: {designation: 25 AT10/1250, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, diameter_mm: 50}]}
      - fails: {designation: 25 AT10/1250, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30},
          {x_mm: 500, y_mm: 0, diameter_mm: 49}]}

  pulley-back-roller:
    label: {en: Roller on the back, nl: Rol op de rug, de: Rolle auf dem Rücken, fr: Galet sur le dos,
      it: Rullo sul dorso}
    reported_as: back-idler
    for_each: pulleys
    when: pulley.is_back_roller
    require: pulley.diameter_mm >= lowest_back_idler_mm
    no_data: ignore
    severity: error
    source: Angst+Pfister manual 4.2, 4.8
    about: [pulley.diameter_mm, cord]
    message:
      en: "{{ pulley.diameter_mm }} mm is too small; here {{ profile }} needs at least {{ safe_back_idler_mm }} mm."
      nl: "{{ pulley.diameter_mm }} mm is te klein; hier vraagt {{ profile }} minstens {{ safe_back_idler_mm }} mm."
      de: "{{ pulley.diameter_mm }} mm ist zu klein; hier braucht {{ profile }} mindestens {{ safe_back_idler_mm }} mm."
      fr: "{{ pulley.diameter_mm }} mm est trop petit ; ici, {{ profile }} exige au moins {{ safe_back_idler_mm }} mm."
      it: "{{ pulley.diameter_mm }} mm è troppo poco; qui {{ profile }} richiede almeno {{ safe_back_idler_mm }} mm."
    examples:
      - passes: {designation: 25 AT10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 90, side: back, diameter_mm: 120}]}
      - fails: {designation: 25 AT10/1300, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 90, side: back, diameter_mm: 119}]}

  pulley-few-teeth:
    label: {en: Mesh on the pulley, nl: Ingrijping op de poelie, de: Eingriff an der Scheibe, fr: Prise sur la poulie,
      it: Presa sulla puleggia}
    reported_as: few-teeth
    for_each: pulleys
    when: known(pulley.teeth_wrapped)
    unless: [tooth-shear-no-mesh]
    require: pulley.teeth_wrapped >= min_teeth_in_mesh
    severity: review
    source: Angst+Pfister manual 4.9
    about: [pulley.teeth, pulley.x_mm, pulley.y_mm]
    message:
      en: "Teeth in mesh: {{ pulley.teeth_wrapped }}. With fewer than {{ min_teeth_in_mesh }} the belt may jump."
      nl: >-
        Tanden in ingrijping: {{ pulley.teeth_wrapped }}. Met minder dan {{ min_teeth_in_mesh }} kan de riem
        overspringen.
      de: >-
        Eingreifende Zähne: {{ pulley.teeth_wrapped }}. Mit weniger als {{ min_teeth_in_mesh }} kann der Riemen
        überspringen.
      fr: "Dents en prise : {{ pulley.teeth_wrapped }}. À moins de {{ min_teeth_in_mesh }}, la courroie peut sauter."
      it: "Denti in presa: {{ pulley.teeth_wrapped }}. Con meno di {{ min_teeth_in_mesh }} la cinghia può saltare."
    examples:
      # Three of 30 teeth take 36°, and 250 mm × tan 18° is 81.2 mm.
      - passes: {designation: 25 T10/1320, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 82, teeth: 30}]}
      - fails: {designation: 25 T10/1320, pulleys: [{x_mm: 0, y_mm: 0, teeth: 30}, {x_mm: 500, y_mm: 0, teeth: 30},
          {x_mm: 250, y_mm: 81, teeth: 30}]}
