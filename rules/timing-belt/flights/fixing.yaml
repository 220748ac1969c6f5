# yaml-language-server: $schema=../../rules.schema.json
# How flights are fixed, and to what.
checks:
  flight-fixing:
    label:
      en: Screwed flights
      nl: Geschroefde nokken
      de: Geschraubte Nocken
      fr: Profils vissés
      it: Tasselli avvitati
    when: has_flights and flight_fixing == 'screwed'
    require: profile_row.family == 'ATN'
    severity: error
    source: Angst+Pfister manual 5.5
    about: [flight_fixing, profile]
    message:
      en: Flights can be screwed to an ATN belt only, not to {{ profile }}.
      nl: Nokken kunnen alleen op een ATN-riem worden geschroefd, niet op {{ profile }}.
      de: Nocken lassen sich nur auf einen ATN-Riemen schrauben, nicht auf {{ profile }}.
      fr: Les profils ne se vissent que sur une courroie ATN, pas sur une {{ profile }}.
      it: I tasselli si possono avvitare solo su una cinghia ATN, non su una {{ profile }}.
    examples:
      - passes: {designation: 50 ATN10/5000 V, flight_count: 100, flight_fixing: screwed}
      - fails: {designation: 50 AT10/5000 V, flight_count: 100, flight_fixing: screwed}

  flight-in-tooth:
    label:
      en: Position of screwed flights
      nl: Positie van geschroefde nokken
      de: Position geschraubter Nocken
      fr: Position des profils vissés
      it: Posizione dei tasselli avvitati
    when: has_flights and flight_fixing == 'screwed'
    unless: [flight-fixing]
    require: flight_position == 'tooth'
    severity: error
    source: Angst+Pfister manual 5.5
    about: [flight_position, flight_fixing]
    message:
      en: The inserts of an ATN belt sit in its teeth, so a screwed flight cannot stand opposite a gap.
      nl: >-
        De inzetstukken van een ATN-riem zitten in de tanden; een geschroefde nok kan dus niet tegenover een
        tandspleet staan.
      de: >-
        Die Einlegeteile eines ATN-Riemens sitzen im Zahn; ein geschraubter Nocken kann daher nicht gegenüber der
        Zahnlücke stehen.
      fr: >-
        Les inserts d'une courroie ATN sont logés dans les dents ; un profil vissé ne peut donc pas faire face à un
        creux.
      it: Gli inserti di una cinghia ATN stanno nei denti; un tassello avvitato non può quindi essere opposto al vano.
    examples:
      - passes: {designation: 50 ATN10/5000 V, flight_count: 100, flight_fixing: screwed}
      - fails: {designation: 50 ATN10/5000 V, flight_count: 100, flight_fixing: screwed, flight_position: gap}

  flight-glued:
    label: {en: Glued flights, nl: Gelijmde nokken, de: Geklebte Nocken, fr: Profils collés, it: Tasselli incollati}
    when: has_flights
    require: flight_fixing != 'glued'
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.2
    about: [flight_fixing]
    message:
      en: The catalogue lists no belts or sizes for glued flights; have them confirmed for this belt.
      nl: De catalogus noemt geen riemen of maten voor gelijmde nokken; laat ze voor deze riem bevestigen.
      de: Der Katalog nennt keine Riemen oder Masse für geklebte Nocken; bitte für diesen Riemen bestätigen lassen.
      fr: >-
        Le catalogue ne donne ni courroies ni dimensions pour les profils collés ; faites-les confirmer pour cette
        courroie.
      it: Il catalogo non riporta cinghie né misure per i tasselli incollati; farli confermare per questa cinghia.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_fixing: glued}

  flight-weld-bead:
    label:
      en: A weld bead to remove
      nl: Een lasrups om te verwijderen
      de: Ein Schweissgrat zum Entfernen
      fr: Une bavure à supprimer
      it: Una bava di saldatura da rimuovere
    reported_as: conflicting-input
    when: has_flights and remove_weld_bead
    require: flight_fixing == 'welded'
    severity: question
    source: Angst+Pfister manual 5.5, 5.6
    about: [remove_weld_bead, flight_fixing]
    message:
      en: Only welded flights have a weld bead to remove, and these are {{ flight_fixing }}. Which is meant?
      nl: >-
        Alleen gelaste nokken hebben een lasrups om te verwijderen, en deze zijn {{ flight_fixing }}. Wat is bedoeld?
      de: Nur geschweisste Nocken haben einen Schweissgrat, und diese sind {{ flight_fixing }}. Was ist gemeint?
      fr: >-
        Seul un profil soudé a une bavure à supprimer, et celui-ci est {{ flight_fixing }}. Que faut-il
        retenir ?
      it: Solo un tassello saldato ha una bava da rimuovere, e questo è {{ flight_fixing }}. Che cosa si intende?
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, remove_weld_bead: true}
      - fails: {designation: 50 ATN10/5000 V, flight_count: 100, flight_fixing: screwed, remove_weld_bead: true}

  flight-back:
    label:
      en: A back for the flights
      nl: Een rug voor de nokken
      de: Ein Rücken für die Nocken
      fr: Un dos pour les profils
      it: Un dorso per i tasselli
    when: has_flights
    require: not double_sided
    severity: error
    source: House rule
    about: [flight_count, flight_pitch_mm, double_sided]
    message:
      en: A double-sided belt has no smooth back to carry flights.
      nl: Een dubbel vertande riem heeft geen gladde rug voor nokken.
      de: Ein doppelt verzahnter Riemen hat keinen glatten Rücken für Nocken.
      fr: Une courroie à double denture n'a pas de dos lisse pour recevoir des profils.
      it: Una cinghia a doppia dentatura non ha un dorso liscio per i tasselli.
    examples:
      - passes: {designation: 50 T10/5000, flight_count: 100}
      - fails: {designation: 50 T10/5000, flight_count: 100, double_sided: true}

  flight-on-cover:
    label:
      en: Flights on a covered back
      nl: Nokken op een beklede rug
      de: Nocken auf belegtem Rücken
      fr: Profils sur un dos revêtu
      it: Tasselli su dorso rivestito
    when: has_flights
    require: not known(coating) and facing not in ['PAR', 'PAZ-PAR']
    severity: review
    source: House rule
    about: [flight_count, coating, facing]
    message:
      en: >-
        The back is covered with {{ coating or facing }}; engineering should confirm how the flights are fixed to it.
      nl: >-
        De rug is bekleed met {{ coating or facing }}; laat engineering bevestigen hoe de nokken erop worden
        bevestigd.
      de: >-
        Der Rücken ist mit {{ coating or facing }} belegt; die Technik sollte bestätigen, wie die Nocken darauf
        befestigt werden.
      fr: >-
        Le dos est revêtu de {{ coating or facing }} ; faites valider la fixation des profils par le bureau d'études.
      it: >-
        Il dorso è rivestito con {{ coating or facing }}; far confermare il fissaggio dei tasselli dall'ufficio
        tecnico.
    examples:
      - passes: {designation: 50 T10/5000 V-PAZ, flight_count: 100}
      - fails: {designation: 50 T10/5000 V-PAR, flight_count: 100}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, coating: Hamid}

  flight-reverse:
    label:
      en: Flights with reverse bending
      nl: Nokken bij tegenbuiging
      de: Nocken bei Rückbiegung
      fr: Profils en contre-flexion
      it: Tasselli con controflessione
    when: has_flights
    require: not bends_backwards
    severity: review
    source: House rule
    about: [flight_count, reverse_bending, back_idler_mm]
    message:
      en: With reverse bending, a roller on the belt's back meets the flights.
      nl: Bij tegenbuiging loopt een rol op de rug van de riem tegen de nokken.
      de: Bei Rückbiegung trifft eine Rolle am Riemenrücken auf die Nocken.
      fr: En contre-flexion, un galet sur le dos de la courroie rencontre les profils.
      it: Con la controflessione, un rullo sul dorso della cinghia incontra i tasselli.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, inner_idler_mm: 100}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, back_idler_mm: 100}
