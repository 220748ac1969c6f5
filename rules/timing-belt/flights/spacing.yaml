# yaml-language-server: $schema=../../rules.schema.json
# How flights are spaced.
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
        values: {flight_drift_mm: 0.500}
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
      - passes: {designation: 50 T10/5000 V, flight_pitch_mm: 50}
        values: {flight_count: 100}
      - passes: {designation: 50 T10/5010-M, flight_count: 101, flight_pitch_mm: 50}
      - fails: {designation: 50 T10/5000-M, flight_count: 101, flight_pitch_mm: 50}
      - passes: {designation: 50 T10/5000 V, flight_count: 30, flight_pitch_mm: 166.67}
        values: {exact_flight_pitch_mm: 166.6667, ordered_flight_pitch_mm: 166.6700}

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

  flight-gap:
    label:
      en: Room for the weld beads
      nl: Ruimte voor de lasrupsen
      de: Platz für die Schweisswülste
      fr: Place pour les bourrelets de soudure
      it: Spazio per i cordoni di saldatura
    when: has_flights and given(flight_thickness_mm) and flight_fixing == 'welded'
    unless: [flight-overlap]
    require: flight_pitch_mm - flight_thickness_mm >= min_flight_gap_mm
    severity: review
    source: Angst+Pfister manual 5.6
    about: [flight_pitch_mm, flight_thickness_mm, flight_count]
    message:
      en: >-
        Flights of {{ flight_thickness_mm }} mm at a pitch of {{ flight_pitch_mm }} mm leave less than the
        {{ min_flight_gap_mm }} mm that two weld beads take.
      nl: >-
        Nokken van {{ flight_thickness_mm }} mm op een steek van {{ flight_pitch_mm }} mm laten minder vrij dan de
        {{ min_flight_gap_mm }} mm die twee lasrupsen innemen.
      de: >-
        Nocken von {{ flight_thickness_mm }} mm bei {{ flight_pitch_mm }} mm Teilung lassen weniger Platz als die
        {{ min_flight_gap_mm }} mm für zwei Schweisswülste.
      fr: >-
        Des profils de {{ flight_thickness_mm }} mm au pas de {{ flight_pitch_mm }} mm laissent moins que les
        {{ min_flight_gap_mm }} mm de deux bourrelets de soudure.
      it: >-
        Tasselli di {{ flight_thickness_mm }} mm a passo {{ flight_pitch_mm }} mm lasciano meno dei
        {{ min_flight_gap_mm }} mm occupati da due cordoni di saldatura.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 500, flight_thickness_mm: 8}
      - fails: {designation: 50 T10/5000 V, flight_count: 500, flight_thickness_mm: 8.1}

values:
  # The count may follow from the pitch, so either of them shows that there are flights.
  has_flights:
    internal: true
    formula: given(flight_count, flight_pitch_mm)

  whole_flights:
    internal: true
    when: given(flight_pitch_mm)
    formula: round(length_mm / entered(flight_pitch_mm))

  # A pitch is ordered to two decimals, and still means an even spacing if that rounds to it.
  exact_flight_pitch_mm:
    unit: mm
    internal: true
    when: has_flights
    formula: >-
      length_mm / flight_count if not given(flight_pitch_mm) or flight_pitch_mm == round(length_mm / flight_count, 2)
      else flight_pitch_mm

  # Whole teeth of an inch pitch keep their third decimal.
  ordered_flight_pitch_mm:
    unit: mm
    internal: true
    when: has_flights
    formula: flight_pitch_mm if multiple_of(flight_pitch_mm, pitch_mm) else round(flight_pitch_mm, 2)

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
    formula: (flight_count - 1) * abs(exact_flight_pitch_mm - round(exact_flight_pitch_mm / pitch_mm) * pitch_mm)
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
    formula: (flight_count if is_closed else flight_count - 1) * exact_flight_pitch_mm

  last_flight_gap_mm:
    label:
      en: Last flight to first
      nl: Laatste nok tot eerste
      de: Letzter bis erster Nocken
      fr: Du dernier profil au premier
      it: Dall'ultimo tassello al primo
    unit: mm
    when: has_flights and is_closed
    formula: length_mm - (flight_count - 1) * exact_flight_pitch_mm

  max_flight_count:
    internal: true
    formula: >-
      floor((length_mm + on_pitch_within_mm) / flight_pitch_mm) if is_closed else ceil(length_mm / flight_pitch_mm)

  min_flight_gap_mm:
    unit: mm
    internal: true
    when: has_flights
    formula: application_limits['min_flight_gap_mm'].value
