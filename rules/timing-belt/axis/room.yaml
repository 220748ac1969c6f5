# yaml-language-server: $schema=../../rules.schema.json
# Whether the slide stays clear at the ends of its travel, and has room to clamp the belt.
checks:
  # The examples have shafts 3500 mm apart, a slide of 160 mm and pulleys of 95.5 mm.
  end-clearance:
    label:
      en: Clearance at the ends of the travel
      nl: Vrije ruimte aan de einden van de slag
      de: Freiraum an den Hubenden
      fr: Dégagement en fin de course
      it: Spazio libero a fine corsa
    reported_as: travel-fit
    when: has_assumed_margin
    unless: [travel-fit, travel-length, open-belt-reach, pulley-clearance, omega-construction]
    require: left_margin_mm >= end_margin_mm / 2
    severity: review
    source: House rule
    about: [travel_mm, length_mm, centre_distance_mm, slide_length_mm, end_margin_mm]
    message:
      en: >-
        Only {{ left_margin_mm | figure(1) }} mm is left at each end of the travel, less than the pulley's radius, so
        the slide may strike. If the machine allows that, give it as the end margin.
      nl: >-
        Aan elk einde van de slag blijft maar {{ left_margin_mm | figure(1) }} mm over, minder dan de straal van de
        poelie, zodat de slede kan botsen. Laat de machine dat toe, geef het dan op als marge.
      de: >-
        An jedem Hubende bleiben nur {{ left_margin_mm | figure(1) }} mm, weniger als der Scheibenradius; der Schlitten
        kann anstossen. Erlaubt die Maschine das, geben Sie es als Abstand an.
      fr: >-
        Il ne reste que {{ left_margin_mm | figure(1) }} mm à chaque fin de course, moins que le rayon de la poulie : le
        chariot peut heurter. Si la machine le permet, indiquez-le comme marge.
      it: >-
        A ogni fine corsa restano solo {{ left_margin_mm | figure(1) }} mm, meno del raggio della puleggia: il carrello
        può urtare. Se la macchina lo consente, indicarlo come margine.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3244}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3245}

  end-margin:
    label:
      en: Usual margin at the ends
      nl: Gebruikelijke marge aan de einden
      de: Üblicher Abstand an den Enden
      fr: Marge habituelle aux extrémités
      it: Margine consueto alle estremità
    when: has_assumed_margin
    unless: [end-clearance, travel-fit, travel-length, open-belt-reach, pulley-clearance, omega-construction]
    require: left_margin_mm >= end_margin_mm - on_pitch_within_mm
    severity: note
    source: House rule
    about: [travel_mm, length_mm, centre_distance_mm, slide_length_mm, end_margin_mm]
    message:
      en: >-
        This leaves {{ left_margin_mm | figure(1) }} mm at each end of the travel; we would allow
        {{ end_margin_mm | figure(1) }} mm, the pulley's diameter.
      nl: >-
        Zo blijft aan elk einde van de slag {{ left_margin_mm | figure(1) }} mm over; wij zouden
        {{ end_margin_mm | figure(1) }} mm nemen, de diameter van de poelie.
      de: >-
        So bleiben an jedem Hubende {{ left_margin_mm | figure(1) }} mm; wir sähen {{ end_margin_mm | figure(1) }} mm
        vor, den Scheibendurchmesser.
      fr: >-
        Il reste ainsi {{ left_margin_mm | figure(1) }} mm à chaque fin de course ; nous prévoirions
        {{ end_margin_mm | figure(1) }} mm, le diamètre de la poulie.
      it: >-
        Restano così {{ left_margin_mm | figure(1) }} mm a ogni fine corsa; noi prevederemmo
        {{ end_margin_mm | figure(1) }} mm, il diametro della puleggia.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3149}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, travel_mm: 3150}

  clamp-length:
    label:
      en: Room for the clamps
      nl: Plaats voor de klemmen
      de: Platz für die Klemmungen
      fr: Place pour les brides
      it: Spazio per i morsetti
    when: given(slide_length_mm) and has_axis and not is_closed and not is_omega
    require: slide_length_mm >= 2 * min_clamped_teeth * pitch_mm
    severity: review
    source: Elatech p. 51
    about: [slide_length_mm, profile]
    message:
      en: >-
        A slide of {{ slide_length_mm }} mm cannot clamp {{ min_clamped_teeth }} teeth of each end of the belt. Give its
        length over both clamp plates.
      nl: >-
        Een slede van {{ slide_length_mm }} mm kan van elk riemeinde geen {{ min_clamped_teeth }} tanden klemmen. Geef
        de lengte over beide klemplaten op.
      de: >-
        Ein Schlitten von {{ slide_length_mm }} mm kann nicht {{ min_clamped_teeth }} Zähne jedes Riemenendes klemmen.
        Geben Sie die Länge über beide Klemmplatten an.
      fr: >-
        Un chariot de {{ slide_length_mm }} mm ne peut pas brider {{ min_clamped_teeth }} dents de chaque bout de la
        courroie. Indiquez sa longueur sur les deux plaques.
      it: >-
        Un carrello di {{ slide_length_mm }} mm non può bloccare {{ min_clamped_teeth }} denti di ogni capo della
        cinghia. Indicare la lunghezza sulle due piastre.
    examples:
      - passes: {designation: 50 AT10/7300-M, pulley_teeth: 30, slide_length_mm: 140}
      - fails: {designation: 50 AT10/7300-M, pulley_teeth: 30, slide_length_mm: 139}
      - fails: {designation: 50 ATL10/7300-M, pulley_teeth: 30, slide_length_mm: 239}

values:
  has_assumed_margin:
    internal: true
    formula: given(travel_mm) and not given(end_margin_mm) and known(end_margin_mm) and known(left_margin_mm)

  min_clamped_teeth:
    internal: true
    when: has_stroke
    formula: >-
      application_limits['clamped_teeth_atl'].value if profile_row.family == 'ATL' else
      application_limits['clamped_teeth'].value
