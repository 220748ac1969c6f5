# yaml-language-server: $schema=../../rules.schema.json
# The span over which an angular drive twists the belt.
checks:
  twisted-span:
    label:
      en: Length of the twist
      nl: Lengte van de verdraaiing
      de: Länge der Verdrehung
      fr: Longueur du vrillage
      it: Lunghezza della torsione
    when: given(twisted_span_mm)
    require: twisted_span_mm >= min_twisted_span_mm
    severity: review
    source: Angst+Pfister manual 4.10
    about: [twisted_span_mm, width_mm]
    message:
      en: >-
        The twisted span of {{ twisted_span_mm }} mm is under {{ twisted_span_in_widths }} belt widths
        ({{ min_twisted_span_mm }} mm), which strains the outer cords.
      nl: >-
        Het gedraaide riemdeel van {{ twisted_span_mm }} mm is korter dan {{ twisted_span_in_widths }} riembreedtes
        ({{ min_twisted_span_mm }} mm); dat belast de buitenste koorden extra.
      de: >-
        Das verdrehte Trum ist mit {{ twisted_span_mm }} mm kürzer als {{ twisted_span_in_widths }} Riemenbreiten
        ({{ min_twisted_span_mm }} mm); das belastet die äusseren Zugträger zusätzlich.
      fr: >-
        Le brin vrillé de {{ twisted_span_mm }} mm fait moins de {{ twisted_span_in_widths }} largeurs de courroie
        ({{ min_twisted_span_mm }} mm), ce qui surcharge les câbles extérieurs.
      it: >-
        Il ramo ritorto di {{ twisted_span_mm }} mm è inferiore a {{ twisted_span_in_widths }} larghezze di cinghia
        ({{ min_twisted_span_mm }} mm) e sovraccarica i cavi esterni.
    examples:
      - passes: {designation: 25 T10/2000, twisted_span_mm: 500}
      - fails: {designation: 25 T10/2000, twisted_span_mm: 499}

  twisted-span-length:
    label:
      en: Room for the twist
      nl: Ruimte voor de verdraaiing
      de: Platz für die Verdrehung
      fr: Place pour le vrillage
      it: Spazio per la torsione
    reported_as: conflicting-input
    when: given(twisted_span_mm)
    require: twisted_span_mm <= max_twisted_span_mm
    severity: question
    source: House rule
    about: [twisted_span_mm, length_mm, centre_distance_mm]
    message:
      en: >-
        A twisted span of {{ twisted_span_mm }} mm does not fit: no span of this belt is over {{ max_twisted_span_mm }}
        mm. Which figure is right?
      nl: >-
        Een gedraaid riemdeel van {{ twisted_span_mm }} mm past niet: geen deel van deze riem is langer dan
        {{ max_twisted_span_mm }} mm. Welke maat klopt?
      de: >-
        Ein verdrehtes Trum von {{ twisted_span_mm }} mm passt nicht: Kein Trum dieses Riemens ist länger als
        {{ max_twisted_span_mm }} mm. Welches Mass stimmt?
      fr: >-
        Un brin vrillé de {{ twisted_span_mm }} mm ne tient pas : aucun brin de cette courroie ne dépasse
        {{ max_twisted_span_mm }} mm. Quelle cote est la bonne ?
      it: >-
        Un ramo ritorto di {{ twisted_span_mm }} mm non ci sta: nessun ramo di questa cinghia supera
        {{ max_twisted_span_mm }} mm. Quale quota è giusta?
    examples:
      - passes: {designation: 25 AT10/1500, pulley_teeth: 25, twisted_span_mm: 625}
      - fails: {designation: 25 AT10/1500, pulley_teeth: 25, twisted_span_mm: 626}
      - fails: {designation: 25 AT10/1500, twisted_span_mm: 751}
      - passes: {designation: 25 AT10/1500, twisted_span_mm: 750}
      # These pulleys leave no centre distance, so half of the belt is the most.
      - passes: {designation: 25 T10/650, pulley_teeth: 40, twisted_span_mm: 325}
        values: {max_twisted_span_mm: 325}

values:
  twisted_span_in_widths:
    internal: true
    when: given(twisted_span_mm)
    formula: drive_limits['twisted_span_in_widths'].value

  min_twisted_span_mm:
    label:
      en: Shortest twisted span
      nl: Kortste gedraaide riemdeel
      de: Kürzestes verdrehtes Trum
      fr: Plus court brin vrillé
      it: Ramo ritorto minimo
    unit: mm
    when: given(twisted_span_mm)
    formula: twisted_span_in_widths * width_mm
    source: Angst+Pfister manual 4.10

  max_twisted_span_mm:
    unit: mm
    internal: true
    when: given(twisted_span_mm)
    formula: >-
      longest_path_span_mm if given(pulleys) else
      first(centre_distance_mm, length_mm / 2) if is_closed and has_two_shafts else length_mm / 2 if is_closed else
      length_mm
