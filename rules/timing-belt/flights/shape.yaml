# yaml-language-server: $schema=../../rules.schema.json
# What a flight looks like and what it is made from.
checks:
  flight-shape:
    label:
      en: Shape of the flights
      nl: Vorm van de nokken
      de: Form der Nocken
      fr: Forme des profils
      it: Forma dei tasselli
    when: has_flights
    require: given(flight_number, flight_drawing, flight_thickness_mm)
    severity: review
    ask: customer
    source: Angst+Pfister manual 5.6
    about: [flight_number, flight_count, flight_pitch_mm]
    message:
      en: >-
        Nothing says what the flights look like. Is there a maker's flight number or a drawing, or what are their
        thickness and height?
      nl: >-
        Niets zegt hoe de nokken eruitzien. Is er een profielnummer van de fabrikant of een tekening, of wat zijn de
        dikte en hoogte?
      de: >-
        Die Form der Nocken ist offen. Gibt es eine Profilnummer des Herstellers oder eine Zeichnung, oder wie dick
        und hoch sind sie?
      fr: >-
        Rien n'indique la forme des profils. Existe-t-il une référence du fabricant ou un dessin, ou quelles sont leur
        épaisseur et leur hauteur ?
      it: >-
        Nulla indica la forma dei tasselli. C'è un codice del produttore o un disegno, oppure quali sono spessore e
        altezza?
    examples:
      - fails: {designation: 50 T10/2000 V, flight_count: 20}
      - fails: {designation: 50 T10/2000 V, flight_pitch_mm: 100, flight_height_mm: 20}
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_number: 2.3.2.015.008}
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_drawing: Z-4711}
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_thickness_mm: 5}

  # A flight number is never decoded.
  flight-unknown:
    label:
      en: Sizes of the flights
      nl: Maten van de nokken
      de: Abmessungen der Nocken
      fr: Dimensions des profils
      it: Misure dei tasselli
    when: has_flights and (loads_flights or (has_bend and flight_fixing != 'screwed'))
    unless: [flight-shape]
    require: given(flight_thickness_mm) and (given(flight_height_mm) or not loads_flights)
    severity: review
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, flight_height_mm, flight_number, flight_drawing]
    message:
      en: >-
        The flights cannot be checked for this drive without their thickness at the foot{% if loads_flights %} and their
        height{% endif %}.{% if max_flight_thickness_mm %} These pulleys allow a thickness of
        {{ max_flight_thickness_mm }} mm at most.{% endif %}
      nl: >-
        Zonder de dikte aan de voet{% if loads_flights %} en de hoogte{% endif %} zijn de nokken voor deze aandrijving
        niet te controleren.{% if max_flight_thickness_mm %} Deze poelies laten hoogstens {{ max_flight_thickness_mm }}
        mm dikte toe.{% endif %}
      de: >-
        Ohne die Dicke am Fuss{% if loads_flights %} und die Höhe{% endif %} lassen sich die Nocken für diesen Antrieb
        nicht prüfen.{% if max_flight_thickness_mm %} Diese Scheiben erlauben höchstens {{ max_flight_thickness_mm }} mm
        Dicke.{% endif %}
      fr: >-
        Sans leur épaisseur au pied{% if loads_flights %} et leur hauteur{% endif %}, les profils ne peuvent pas être
        vérifiés pour cette transmission.{% if max_flight_thickness_mm %} Ces poulies admettent une épaisseur de
        {{ max_flight_thickness_mm }} mm au plus.{% endif %}
      it: >-
        Senza lo spessore alla base{% if loads_flights %} e l'altezza{% endif %} i tasselli non si possono verificare
        per questa trasmissione.{% if max_flight_thickness_mm %} Queste pulegge ammettono uno spessore massimo di
        {{ max_flight_thickness_mm }} mm.{% endif %}
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_number: A1}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_number: A1, pulley_teeth: 30}
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, pulley_teeth: 30}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_load_n: 10}

  flight-height:
    label:
      en: Height of the flights
      nl: Hoogte van de nokken
      de: Höhe der Nocken
      fr: Hauteur des profils
      it: Altezza dei tasselli
    reported_as: flight-shape
    when: has_flights and given(flight_thickness_mm)
    unless: [flight-unknown]
    require: given(flight_number, flight_drawing, flight_height_mm)
    severity: note
    source: Angst+Pfister manual 5.6
    about: [flight_height_mm]
    message:
      en: >-
        The height of the flights is not stated. The factory needs it, or a flight number or drawing, with the order.
      nl: >-
        De hoogte van de nokken is niet opgegeven. De fabriek heeft die, of een profielnummer of tekening, bij de
        bestelling nodig.
      de: Die Höhe der Nocken fehlt. Das Werk braucht sie, oder eine Profilnummer oder Zeichnung, mit der Bestellung.
      fr: >-
        La hauteur des profils n'est pas indiquée. L'usine en a besoin à la commande, ou d'une référence ou d'un
        dessin.
      it: >-
        L'altezza dei tasselli non è indicata. Con l'ordine, alla fabbrica serve l'altezza, oppure un codice o un
        disegno.
    examples:
      - fails: {designation: 50 T10/2000 V, flight_count: 20, flight_thickness_mm: 5}
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_thickness_mm: 5, flight_height_mm: 20}
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_thickness_mm: 5, flight_drawing: Z-4711}

  flight-width:
    label:
      en: Width of the flights
      nl: Breedte van de nokken
      de: Breite der Nocken
      fr: Largeur des profils
      it: Larghezza dei tasselli
    when: given(flight_width_mm, flight_offset_mm)
    require: abs(first(flight_offset_mm, 0)) + flight_foot_width_mm / 2 <= width_mm / 2
    severity: error
    source: House rule
    about: [flight_width_mm, flight_offset_mm, width_mm]
    message:
      en: >-
        A flight {{ flight_foot_width_mm }} mm wide{% if flight_offset_mm %}, {{ flight_offset_mm }} mm off
        centre,{% endif %} sticks out beyond the {{ width_mm }} mm belt.
      nl: >-
        Een nok van {{ flight_foot_width_mm }} mm breed{% if flight_offset_mm %}, {{ flight_offset_mm }} mm uit het
        midden,{% endif %} steekt buiten de riem van {{ width_mm }} mm uit.
      de: >-
        Ein {{ flight_foot_width_mm }} mm breiter Nocken{% if flight_offset_mm %}, {{ flight_offset_mm }} mm aus der
        Mitte,{% endif %} ragt über den Riemen von {{ width_mm }} mm hinaus.
      fr: >-
        Un profil large de {{ flight_foot_width_mm }} mm{% if flight_offset_mm %}, décalé de {{ flight_offset_mm }}
        mm,{% endif %} dépasse de la courroie de {{ width_mm }} mm.
      it: >-
        Un tassello largo {{ flight_foot_width_mm }} mm{% if flight_offset_mm %}, spostato di {{ flight_offset_mm }}
        mm,{% endif %} sporge dalla cinghia di {{ width_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_width_mm: 50}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_width_mm: 51}
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_width_mm: 20, flight_offset_mm: 15}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_width_mm: 20, flight_offset_mm: -16}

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

  flight-slender:
    label:
      en: Flights that stand up
      nl: Nokken die blijven staan
      de: Standfeste Nocken
      fr: Tenue des profils
      it: Stabilità dei tasselli
    when: has_flights and given(flight_thickness_mm)
    unless: [flight-sheet]
    require: flight_thinnest_mm >= min_flight_thickness_mm and first(flight_height_mm, 0) <= max_flight_height_mm
    severity: review
    source: Angst+Pfister manual 5.6; the height is a house rule
    about: [flight_thickness_mm, flight_width_mm, flight_height_mm]
    message:
      en: >-
        {% if flight_thinnest_mm < min_flight_thickness_mm %}A flight of {{ flight_thinnest_mm }} mm is thinner than
        the thinnest sheet, {{ min_flight_thickness_mm }} mm.{% else %}A flight {{ flight_thickness_mm }} mm thick may
        fold over if it is higher than {{ max_flight_height_mm }} mm; this one is {{ flight_height_mm }} mm.{% endif %}
      nl: >-
        {% if flight_thinnest_mm < min_flight_thickness_mm %}Een nok van {{ flight_thinnest_mm }} mm is dunner dan de
        dunste plaat, {{ min_flight_thickness_mm }} mm.{% else %}Een nok van {{ flight_thickness_mm }} mm dik kan
        omklappen als hij hoger is dan {{ max_flight_height_mm }} mm; deze is {{ flight_height_mm }} mm.{% endif %}
      de: >-
        {% if flight_thinnest_mm < min_flight_thickness_mm %}Ein Nocken von {{ flight_thinnest_mm }} mm ist dünner als
        die dünnste Platte mit {{ min_flight_thickness_mm }} mm.{% else %}Ein {{ flight_thickness_mm }} mm dicker Nocken
        kann über {{ max_flight_height_mm }} mm Höhe umknicken; dieser ist {{ flight_height_mm }} mm hoch.{% endif %}
      fr: >-
        {% if flight_thinnest_mm < min_flight_thickness_mm %}Un profil de {{ flight_thinnest_mm }} mm est plus mince
        que la plaque la plus fine, de {{ min_flight_thickness_mm }} mm.{% else %}Un profil épais de
        {{ flight_thickness_mm }} mm peut se coucher au-delà de {{ max_flight_height_mm }} mm de haut ; celui-ci fait
        {{ flight_height_mm }} mm.{% endif %}
      it: >-
        {% if flight_thinnest_mm < min_flight_thickness_mm %}Un tassello di {{ flight_thinnest_mm }} mm è più sottile
        della lastra più fine, di {{ min_flight_thickness_mm }} mm.{% else %}Un tassello spesso
        {{ flight_thickness_mm }} mm può piegarsi oltre {{ max_flight_height_mm }} mm di altezza; questo è alto
        {{ flight_height_mm }} mm.{% endif %}
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 2, flight_height_mm: 20}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 2, flight_height_mm: 21}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 1.4}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_width_mm: 1.4}

  flight-low:
    label:
      en: Plausible flight height
      nl: Aannemelijke nokhoogte
      de: Plausible Nockenhöhe
      fr: Hauteur de profil plausible
      it: Altezza plausibile del tassello
    when: given(flight_height_mm) and has_flights
    require: flight_height_mm >= application_limits['min_flight_height_mm'].value
    severity: question
    source: House rule
    about: [flight_height_mm]
    message:
      en: >-
        A flight {{ flight_height_mm }} mm high hardly stands out from the belt. Is the height right, and in
        millimetres?
      nl: >-
        Een nok van {{ flight_height_mm }} mm hoog steekt nauwelijks boven de riem uit. Klopt de hoogte, en is die in
        millimeters?
      de: >-
        Ein {{ flight_height_mm }} mm hoher Nocken ragt kaum über den Riemen. Stimmt die Höhe, und ist sie in
        Millimetern?
      fr: >-
        Un profil haut de {{ flight_height_mm }} mm dépasse à peine de la courroie. La hauteur est-elle juste, et en
        millimètres ?
      it: >-
        Un tassello alto {{ flight_height_mm }} mm sporge appena dalla cinghia. L'altezza è giusta, ed è in millimetri?
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 1.5}
      - fails: {designation: 50 T10/5000 V, flight_count: 50, flight_thickness_mm: 5, flight_height_mm: 1.4}

values:
  sheet_thicknesses_mm:
    internal: true
    when: has_flights and flight_source == 'sheet'
    formula: flight_sheets.thickness_mm

  flight_position_tolerance_mm:
    label:
      en: Flight position tolerance ±
      nl: Tolerantie nokpositie ±
      de: Toleranz der Nockenposition ±
      fr: Tolérance de position du profil ±
      it: Tolleranza di posizione del tassello ±
    unit: mm
    when: has_flights
    formula: finishing_limits['flight_position_tolerance_mm'].value
    source: Angst+Pfister manual 5.6

  flight_height_tolerance_mm:
    label:
      en: Flight height tolerance ±
      nl: Tolerantie nokhoogte ±
      de: Toleranz der Nockenhöhe ±
      fr: Tolérance de hauteur du profil ±
      it: Tolleranza di altezza del tassello ±
    unit: mm
    when: has_flights
    formula: finishing_limits['flight_height_tolerance_mm'].value
    source: Angst+Pfister manual 5.6

  flight_foot_width_mm:
    unit: mm
    internal: true
    when: has_flights or given(flight_width_mm, flight_offset_mm)
    formula: flight_width_mm if given(flight_width_mm) else width_mm

  flight_thinnest_mm:
    unit: mm
    internal: true
    when: has_flights and given(flight_thickness_mm)
    formula: least(flight_thickness_mm, flight_width_mm)

  min_flight_thickness_mm:
    unit: mm
    internal: true
    when: has_flights
    formula: application_limits['min_flight_thickness_mm'].value

  max_flight_height_mm:
    unit: mm
    internal: true
    when: has_flights
    formula: application_limits['max_flight_height_in_thicknesses'].value * flight_thickness_mm

  loads_flights:
    internal: true
    formula: has_flights and (has_load or given(flight_load_n))
