# yaml-language-server: $schema=../../rules.schema.json
# Pitch, teeth and length.
checks:
  length-pitch:
    label:
      en: Whole number of teeth
      nl: Heel aantal tanden
      de: Ganze Zähnezahl
      fr: Nombre entier de dents
      it: Numero intero di denti
    when: is_closed
    require: is_on_pitch
    severity: error
    source: Angst+Pfister manual 2.2
    about: [length_mm]
    message:
      en: >-
        {{ length_mm }} mm is not a whole number of {{ pitch_mm | figure(3) }} mm teeth. The nearest lengths are
        {{ shorter_length_mm | figure(3) }} and {{ longer_length_mm | figure(3) }} mm.
      nl: >-
        {{ length_mm }} mm is geen heel aantal tanden van {{ pitch_mm | figure(3) }} mm. De dichtstbijzijnde lengtes
        zijn {{ shorter_length_mm | figure(3) }} en {{ longer_length_mm | figure(3) }} mm.
      de: >-
        {{ length_mm }} mm ergibt bei {{ pitch_mm | figure(3) }} mm Teilung keine ganze Zähnezahl. Die nächsten Längen
        sind {{ shorter_length_mm | figure(3) }} und {{ longer_length_mm | figure(3) }} mm.
      fr: >-
        {{ length_mm }} mm ne fait pas un nombre entier de dents au pas de {{ pitch_mm | figure(3) }} mm. Les
        longueurs voisines sont {{ shorter_length_mm | figure(3) }} et {{ longer_length_mm | figure(3) }} mm.
      it: >-
        {{ length_mm }} mm non dà un numero intero di denti con passo {{ pitch_mm | figure(3) }} mm. Le lunghezze più
        vicine sono {{ shorter_length_mm | figure(3) }} e {{ longer_length_mm | figure(3) }} mm.
    examples:
      - passes: {profile: AT10, width_mm: 50, length_mm: 1500.05}
        values: {belt_teeth: 150}
      - fails: {profile: AT10, width_mm: 50, length_mm: 1500.06}
        values: {to_order_lengths_mm: "1500, 1510"}
      # 98 teeth of 3/8 inch are 36.75 inches.
      - passes: {profile: L, width_mm: 25.4, length_mm: 933.45}
        values: {inch_length_code: 367}

  length-pitch-open:
    label:
      en: Cut between two teeth
      nl: Gesneden tussen twee tanden
      de: Schnitt ausserhalb der Teilung
      fr: Coupe hors pas
      it: Taglio fuori passo
    reported_as: length-pitch
    when: not is_closed
    require: is_on_pitch
    severity: note
    source: Angst+Pfister manual 2.2
    about: [length_mm]
    message:
      en: >-
        An open belt can be cut to {{ length_mm }} mm, but ends on part of a tooth. Whole teeth give
        {{ shorter_length_mm | figure(3) }} or {{ longer_length_mm | figure(3) }} mm.
      nl: >-
        Een open riem kan op {{ length_mm }} mm worden gesneden, maar eindigt dan op een deel van een tand. Hele
        tanden geven {{ shorter_length_mm | figure(3) }} of {{ longer_length_mm | figure(3) }} mm.
      de: >-
        Ein offener Riemen lässt sich auf {{ length_mm }} mm schneiden, endet dann aber mit einem Teil eines Zahns.
        Ganze Zähne ergeben {{ shorter_length_mm | figure(3) }} oder {{ longer_length_mm | figure(3) }} mm.
      fr: >-
        Une courroie ouverte peut être coupée à {{ length_mm }} mm, mais finit alors sur une dent incomplète. Des
        dents entières donnent {{ shorter_length_mm | figure(3) }} ou {{ longer_length_mm | figure(3) }} mm.
      it: >-
        Una cinghia aperta si può tagliare a {{ length_mm }} mm, ma termina con un dente incompleto. Con denti interi
        si ottengono {{ shorter_length_mm | figure(3) }} o {{ longer_length_mm | figure(3) }} mm.
    examples:
      - passes: {designation: 50 AT10/7300-M}
      - fails: {designation: 50 AT10/7305-M}

  length-min:
    label: {en: Shortest belt, nl: Kortste riem, de: Kürzester Riemen, fr: Longueur minimale, it: Lunghezza minima}
    require: belt_teeth >= fewest_belt_teeth
    severity: error
    source: House rule
    about: [length_mm]
    message:
      en: >-
        {{ length_mm }} mm gives only {{ belt_teeth }} teeth; a belt needs at least {{ fewest_belt_teeth }}. Were
        metres meant?
      nl: >-
        {{ length_mm }} mm geeft maar {{ belt_teeth }} tanden; een riem heeft er minstens {{ fewest_belt_teeth }}
        nodig. Zijn er meters bedoeld?
      de: >-
        {{ length_mm }} mm ergibt nur {{ belt_teeth }} Zähne; ein Riemen braucht mindestens {{ fewest_belt_teeth }}.
        Waren Meter gemeint?
      fr: >-
        {{ length_mm }} mm ne donne que {{ belt_teeth }} dents ; une courroie en demande au moins
        {{ fewest_belt_teeth }}. S'agit-il de mètres ?
      it: >-
        {{ length_mm }} mm dà solo {{ belt_teeth }} denti; una cinghia ne richiede almeno {{ fewest_belt_teeth }}. Si
        intendevano metri?
    examples:
      - passes: {designation: 25 T10/170-M}
      - fails: {designation: 25 T10/160-M}

  length-min-pulleys:
    label:
      en: Belt reaches round the smallest pulleys
      nl: Riem past om de kleinste poelies
      de: Riemen reicht um die kleinsten Zahnscheiben
      fr: La courroie entoure les plus petites poulies
      it: La cinghia avvolge le pulegge minime
    reported_as: length-min
    when: is_closed
    unless: [length-min]
    require: belt_teeth >= (1 + 2 / pi) * min_allowed_pulley_teeth
    severity: error
    source: House rule
    about: [length_mm, coating, coating_thickness_mm, facing, flight_thickness_mm]
    message:
      en: >-
        {{ length_mm }} mm is too short: this belt needs pulleys with at least {{ min_allowed_pulley_teeth }} teeth, and
        two of those take {{ min_closed_length_mm | figure(3) }} mm.
      nl: >-
        {{ length_mm }} mm is te kort: deze riem vraagt poelies met minstens {{ min_allowed_pulley_teeth }} tanden, en
        twee daarvan vragen {{ min_closed_length_mm | figure(3) }} mm.
      de: >-
        {{ length_mm }} mm ist zu kurz: Dieser Riemen braucht Zahnscheiben mit mindestens {{ min_allowed_pulley_teeth }}
        Zähnen, und zwei davon verlangen {{ min_closed_length_mm | figure(3) }} mm.
      fr: >-
        {{ length_mm }} mm est trop court : cette courroie exige des poulies d'au moins {{ min_allowed_pulley_teeth }}
        dents, et deux d'entre elles demandent {{ min_closed_length_mm | figure(3) }} mm.
      it: >-
        {{ length_mm }} mm è troppo poco: questa cinghia richiede pulegge con almeno {{ min_allowed_pulley_teeth }}
        denti, e due di queste richiedono {{ min_closed_length_mm | figure(3) }} mm.
    examples:
      # 12 teeth × (1 + 2 / π) = 19.6
      - passes: {designation: 25 T10/200}
        values: {min_closed_teeth: 20}
      - fails: {designation: 25 T10/190}
      - passes: {designation: 25 T10/190, cord: e-steel}
      - fails: {designation: 25 T5/100, coating: SuperGrip green}

values:
  profile_row:
    internal: true
    formula: profiles[profile]

  pitch_mm:
    label: {en: Tooth pitch, nl: Tandsteek, de: Zahnteilung, fr: Pas de la denture, it: Passo dei denti}
    unit: mm
    formula: profile_row.pitch_mm

  is_closed:
    label:
      en: The belt is a closed loop
      nl: De riem is gesloten
      de: Der Riemen ist geschlossen
      fr: La courroie est fermée
      it: La cinghia è chiusa ad anello
    internal: true
    formula: construction != 'open'

  nearest_teeth:
    label:
      en: Nearest whole number of teeth
      nl: Dichtstbijzijnde hele aantal tanden
      de: Nächste ganze Zähnezahl
      fr: Nombre entier de dents le plus proche
      it: Numero intero di denti più vicino
    internal: true
    formula: round(length_mm / pitch_mm)

  on_pitch_within_mm:
    unit: mm
    internal: true
    formula: drive_limits['length_on_pitch_within_mm'].value

  is_on_pitch:
    internal: true
    formula: abs(length_mm - nearest_teeth * pitch_mm) <= on_pitch_within_mm

  belt_teeth:
    label:
      en: Teeth on the belt
      nl: Tanden op de riem
      de: Zähne des Riemens
      fr: Dents de la courroie
      it: Denti della cinghia
    formula: nearest_teeth if is_on_pitch else length_mm / pitch_mm

  shorter_length_mm:
    internal: true
    when: not is_on_pitch
    formula: floor(belt_teeth) * pitch_mm

  longer_length_mm:
    internal: true
    when: not is_on_pitch
    formula: ceil(belt_teeth) * pitch_mm

  fewest_belt_teeth:
    internal: true
    formula: drive_limits['fewest_belt_teeth'].value

  min_allowed_pulley_teeth:
    internal: true
    when: is_closed
    formula: >-
      max(first(min_pulley_teeth, fewest_teeth_on_any_pulley), first(ceil(pi * facing_min_diameter_mm / pitch_mm), 0),
      first(teeth_for_coating, 0), first(teeth_for_flights, 0))

  # Round two equal pulleys that touch, a belt has the teeth of one pulley and of two diameters.
  min_closed_teeth:
    internal: true
    formula: ceil((1 + 2 / pi) * min_allowed_pulley_teeth)

  min_closed_length_mm:
    unit: mm
    internal: true
    formula: min_closed_teeth * pitch_mm

  has_inch_pitch:
    internal: true
    formula: profile_row.family == 'inch'

  # Makers disagree on what an MXL length code means, so an order for MXL never uses one.
  inch_length_code:
    internal: true
    when: has_inch_pitch and is_on_pitch and profile != 'MXL'
    # Tenths of an inch; a half goes down, as in 367 L.
    formula: ceil(belt_teeth * pitch_mm / 2.54 - 0.5)

  inch_width_code:
    internal: true
    when: known(inch_length_code)
    formula: only([row.code for row in inch_width_codes if row.width_mm == width_mm])
