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

  flight-height:
    label:
      en: Height of the flights
      nl: Hoogte van de nokken
      de: Höhe der Nocken
      fr: Hauteur des profils
      it: Altezza dei tasselli
    reported_as: flight-shape
    when: has_flights and given(flight_thickness_mm)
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
    reported_as: flight-shape
    when: given(flight_width_mm)
    require: flight_width_mm <= width_mm
    severity: error
    source: House rule
    about: [flight_width_mm, width_mm]
    message:
      en: A flight of {{ flight_width_mm }} mm is wider than the {{ width_mm }} mm belt.
      nl: Een nok van {{ flight_width_mm }} mm is breder dan de riem van {{ width_mm }} mm.
      de: Ein Nocken von {{ flight_width_mm }} mm ist breiter als der Riemen mit {{ width_mm }} mm.
      fr: Un profil de {{ flight_width_mm }} mm est plus large que la courroie de {{ width_mm }} mm.
      it: Un tassello da {{ flight_width_mm }} mm è più largo della cinghia da {{ width_mm }} mm.
    examples:
      - passes: {designation: 50 T10/2000 V, flight_count: 20, flight_width_mm: 50}
      - fails: {designation: 50 T10/2000 V, flight_count: 20, flight_width_mm: 50.5}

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
