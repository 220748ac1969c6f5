# yaml-language-server: $schema=../rules.schema.json
# How flights are spaced, made and fixed.
values:
  # The count may follow from the pitch, so either of them shows that there are flights.
  has_flights:
    internal: true
    formula: given(flight_count, flight_pitch_mm)
  whole_flights:
    internal: true
    when: given(flight_pitch_mm)
    formula: round(length_mm / entered(flight_pitch_mm))
  flights_fit_within_mm:
    internal: true
    unit: mm
    formula: finishing_limits['flights_fit_within_mm'].value
  most_flight_drift_mm:
    internal: true
    unit: mm
    formula: finishing_limits['most_flight_drift_mm'].value
  flight_drift_mm:
    label:
      en: Drift of the flights across the teeth
      nl: Verloop van de nokken over de tanden
      de: Versatz der Nocken zu den Zähnen
      fr: Décalage des profils sur les dents
      it: Scostamento dei tasselli dai denti
    unit: mm
    when: has_flights
    formula: (flight_count - 1) * abs(flight_pitch_mm - round(flight_pitch_mm / pitch_mm) * pitch_mm)
    source: Angst+Pfister manual 5.6
  flights_drift:
    internal: true
    formula: flight_drift_mm > most_flight_drift_mm
  # On an open belt no gap follows the last flight.
  flights_length_mm:
    label:
      en: Length that the flights take
      nl: Lengte die de nokken innemen
      de: Von den Nocken belegte Länge
      fr: Longueur occupée par les profils
      it: Lunghezza occupata dai tasselli
    unit: mm
    internal: true
    when: has_flights
    formula: (flight_count if is_closed else flight_count - 1) * flight_pitch_mm
  last_flight_gap_mm:
    label:
      en: Last flight to first
      nl: Laatste nok tot eerste
      de: Letzter bis erster Nocken
      fr: Du dernier profil au premier
      it: Dall'ultimo tassello al primo
    unit: mm
    when: has_flights and is_closed
    formula: length_mm - (flight_count - 1) * flight_pitch_mm
  sheet_thicknesses_mm:
    internal: true
    when: has_flights and flight_source == 'sheet'
    formula: flight_sheets.thickness_mm

checks:
  flight-pitch:
    label:
      en: Flights in step with the teeth
      nl: Nokken in de pas met de tanden
      de: Nocken im Takt der Zähne
      fr: Profils alignés sur les dents
      it: Tasselli in fase con i denti
    when: has_flights
    require: not flights_drift
    severity: review
    source: Angst+Pfister manual 5.6
    about: [flight_pitch_mm, flight_count]
    message:
      en: >-
        The flight pitch of {{ flight_pitch_mm | figure(3) }} mm is no multiple of the {{ pitch_mm | figure(3) }} mm
        tooth pitch: the flights drift {{ flight_drift_mm }} mm across the teeth, and the limit is
        {{ most_flight_drift_mm }} mm.
      nl: >-
        De nokafstand van {{ flight_pitch_mm | figure(3) }} mm is geen veelvoud van de tandsteek van
        {{ pitch_mm | figure(3) }} mm: de nokken verlopen {{ flight_drift_mm }} mm over de tanden, en de grens is
        {{ most_flight_drift_mm }} mm.
      de: >-
        Die Nockenteilung {{ flight_pitch_mm | figure(3) }} mm ist kein Vielfaches der Zahnteilung
        {{ pitch_mm | figure(3) }} mm: Die Nocken wandern um {{ flight_drift_mm }} mm gegenüber den Zähnen, die Grenze
        ist {{ most_flight_drift_mm }} mm.
      fr: >-
        Le pas du profil de {{ flight_pitch_mm | figure(3) }} mm n'est pas un multiple du pas de
        {{ pitch_mm | figure(3) }} mm : les profils se décalent de {{ flight_drift_mm }} mm sur les dents, pour une
        limite de {{ most_flight_drift_mm }} mm.
      it: >-
        Il passo del tassello di {{ flight_pitch_mm | figure(3) }} mm non è un multiplo del passo di
        {{ pitch_mm | figure(3) }} mm: i tasselli si spostano di {{ flight_drift_mm }} mm rispetto ai denti, e il
        limite è {{ most_flight_drift_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 11, flight_pitch_mm: 50.05}
      - fails: {designation: 50 T10/5000 V, flight_count: 12, flight_pitch_mm: 50.05}

  flight-count:
    label:
      en: Flights fit on the belt
      nl: Nokken passen op de riem
      de: Nocken passen auf den Riemen
      fr: Les profils tiennent sur la courroie
      it: I tasselli stanno sulla cinghia
    when: has_flights
    require: flights_length_mm - length_mm <= flights_fit_within_mm if is_closed else flights_length_mm < length_mm
    severity: error
    source: House rule
    about: [flight_count, flight_pitch_mm, length_mm]
    message:
      en: >-
        {{ flight_count }} flights at {{ flight_pitch_mm }} mm take up {{ flights_length_mm }} mm, and do not fit on a
        belt of {{ length_mm }} mm.
      nl: >-
        {{ flight_count }} nokken op {{ flight_pitch_mm }} mm beslaan {{ flights_length_mm }} mm, en passen niet op
        een riem van {{ length_mm }} mm.
      de: >-
        {{ flight_count }} Nocken im Abstand von {{ flight_pitch_mm }} mm belegen {{ flights_length_mm }} mm und
        passen nicht auf einen Riemen von {{ length_mm }} mm.
      fr: >-
        {{ flight_count }} profils au pas de {{ flight_pitch_mm }} mm occupent {{ flights_length_mm }} mm et ne
        tiennent pas sur une courroie de {{ length_mm }} mm.
      it: >-
        {{ flight_count }} tasselli a passo {{ flight_pitch_mm }} mm occupano {{ flights_length_mm }} mm e non stanno
        su una cinghia da {{ length_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_pitch_mm: 50}
      - fails: {designation: 50 T10/5000 V, flight_count: 101, flight_pitch_mm: 50}
      - passes: {designation: 50 T10/5010-M, flight_count: 101, flight_pitch_mm: 50}
      - fails: {designation: 50 T10/5000-M, flight_count: 101, flight_pitch_mm: 50}

  flight-uneven:
    label:
      en: Even spacing
      nl: Gelijke afstanden
      de: Gleiche Abstände
      fr: Espacement régulier
      it: Spaziatura uniforme
    when: has_flights and is_closed
    require: length_mm - flights_length_mm <= flights_fit_within_mm
    severity: note
    source: House rule
    about: [flight_pitch_mm, flight_count, length_mm]
    message:
      en: >-
        The last flight is {{ last_flight_gap_mm }} mm from the first; the others are {{ flight_pitch_mm }} mm apart.
      nl: >-
        De laatste nok staat {{ last_flight_gap_mm }} mm van de eerste; de andere staan {{ flight_pitch_mm }} mm uit
        elkaar.
      de: >-
        Der letzte Nocken steht {{ last_flight_gap_mm }} mm vor dem ersten; die übrigen haben {{ flight_pitch_mm }} mm
        Abstand.
      fr: >-
        Le dernier profil est à {{ last_flight_gap_mm }} mm du premier ; les autres sont espacés de
        {{ flight_pitch_mm }} mm.
      it: >-
        L'ultimo tassello dista {{ last_flight_gap_mm }} mm dal primo; gli altri distano {{ flight_pitch_mm }} mm tra
        loro.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_pitch_mm: 50}
      - fails: {designation: 50 T10/5010 V, flight_count: 100, flight_pitch_mm: 50}
        values: {last_flight_gap_mm: 60}

  flight-overlap:
    label:
      en: Room between the flights
      nl: Ruimte tussen de nokken
      de: Platz zwischen den Nocken
      fr: Espace entre les profils
      it: Spazio tra i tasselli
    when: has_flights
    require: flight_thickness_mm < flight_pitch_mm
    severity: error
    source: House rule
    about: [flight_thickness_mm, flight_pitch_mm, flight_count]
    message:
      en: Flights of {{ flight_thickness_mm }} mm leave no room between them at a pitch of {{ flight_pitch_mm }} mm.
      nl: >-
        Nokken van {{ flight_thickness_mm }} mm laten bij een nokafstand van {{ flight_pitch_mm }} mm geen ruimte
        over.
      de: >-
        Nocken von {{ flight_thickness_mm }} mm lassen bei einer Teilung von {{ flight_pitch_mm }} mm keinen
        Zwischenraum.
      fr: >-
        Des profils de {{ flight_thickness_mm }} mm ne laissent aucun espace entre eux au pas de {{ flight_pitch_mm }}
        mm.
      it: >-
        Tasselli da {{ flight_thickness_mm }} mm non lasciano spazio tra loro con un passo di {{ flight_pitch_mm }}
        mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 500, flight_thickness_mm: 9.9}
      - fails: {designation: 50 T10/5000 V, flight_count: 500, flight_thickness_mm: 10}

  flight-sheet:
    label:
      en: Available sheet
      nl: Leverbare plaat
      de: Lieferbare Platte
      fr: Plaque disponible
      it: Lastra disponibile
    when: has_flights and flight_source == 'sheet'
    require: flight_thickness_mm in sheet_thicknesses_mm
    severity: error
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, flight_source]
    message:
      en: >-
        There is no {{ flight_thickness_mm }} mm sheet to cut flights from. Sheets come in {{ sheet_thicknesses_mm }}
        mm.
      nl: >-
        Er is geen plaat van {{ flight_thickness_mm }} mm om nokken uit te snijden. Platen zijn er in
        {{ sheet_thicknesses_mm }} mm.
      de: >-
        Es gibt keine Platte von {{ flight_thickness_mm }} mm für geschnittene Nocken. Lieferbar sind
        {{ sheet_thicknesses_mm }} mm.
      fr: >-
        Il n'existe pas de plaque de {{ flight_thickness_mm }} mm pour découper les profils. Les plaques font
        {{ sheet_thicknesses_mm }} mm.
      it: >-
        Non esiste una lastra da {{ flight_thickness_mm }} mm da cui tagliare i tasselli. Le lastre sono da
        {{ sheet_thicknesses_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 8, flight_source: sheet}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 9, flight_source: sheet}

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
    about: [flight_count, double_sided]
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
