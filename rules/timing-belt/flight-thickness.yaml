# yaml-language-server: $schema=../rules.schema.json
# How thick a flight may be for the pulleys that it runs over.
values:
  # An inner idler counts as a pulley of the same diameter.
  flight_bend_teeth:
    label:
      en: Teeth at the tightest bend
      nl: Tanden bij de kleinste buiging
      de: Zähne an der engsten Biegung
      fr: Dents à la flexion la plus serrée
      it: Denti alla flessione più stretta
    when: has_flights
    formula: least(smallest_pulley_teeth, pi * inner_idler_mm / pitch_mm)
  # Flights that drift across the teeth come to stand over a gap sooner or later.
  flights_meet_gap:
    internal: true
    when: has_flights
    formula: flight_position == 'gap' or flights_drift
  flight_row:
    internal: true
    when: has_flights
    formula: at_or_below(flight_thickness[profile], flight_bend_teeth)
  max_flight_thickness_mm:
    label:
      en: Thickest flight allowed
      nl: Grootste toegestane nokdikte
      de: Grösste zulässige Nockendicke
      fr: Épaisseur de profil admissible
      it: Spessore ammesso del tassello
    unit: mm
    when: has_flights
    formula: flight_row.max_opposite_gap_mm if flights_meet_gap else flight_row.max_opposite_tooth_mm
    source: Angst+Pfister manual 5.6
  flight_limit_on_any_pulley_mm:
    label:
      en: Thickest flight on any pulley
      nl: Dikste nok op enige poelie
      de: Dickster Nocken auf beliebiger Scheibe
      fr: Profil le plus épais, toute poulie
      it: Tassello più spesso su qualsiasi puleggia
    unit: mm
    internal: true
    when: has_flights and not given(pulley_teeth, inner_idler_mm)
    formula: >-
      max(flight_thickness[profile].max_opposite_gap_mm if flights_meet_gap else
      flight_thickness[profile].max_opposite_tooth_mm)

  needs_pulley_advice:
    internal: true
    formula: (given(coating) or has_flights) and not given(pulley_teeth)
  teeth_for_flights:
    label:
      en: Pulley teeth that the flights need
      nl: Poelietanden nodig voor de nokken
      de: Für die Nocken nötige Zähnezahl
      fr: Dents de poulie requises par les profils
      it: Denti della puleggia richiesti dai tasselli
    internal: true
    when: needs_pulley_advice and given(flight_thickness_mm)
    formula: >-
      min(row.pulley_teeth for row in flight_thickness[profile] if flight_thickness_mm <= (row.max_opposite_gap_mm if
      flights_meet_gap else row.max_opposite_tooth_mm))
  teeth_for_coating:
    label:
      en: Pulley teeth that the coating needs
      nl: Poelietanden nodig voor de coating
      de: Für die Beschichtung nötige Zähnezahl
      fr: Dents de poulie requises par le revêtement
      it: Denti della puleggia richiesti dal rivestimento
    internal: true
    when: needs_pulley_advice and given(coating)
    formula: ceil(pi * coating_min_diameter_mm / pitch_mm)
  smallest_suitable_teeth:
    label:
      en: Teeth on the smallest pulley that will do
      nl: Tanden op de kleinste geschikte poelie
      de: Zähne der kleinsten geeigneten Zahnscheibe
      fr: Dents de la plus petite poulie possible
      it: Denti della più piccola puleggia adatta
    when: needs_pulley_advice and (known(teeth_for_flights) or not has_flights)
    formula: >-
      max(greatest(teeth_for_flights, teeth_for_coating), first(min_pulley_teeth, 0), first(lowest_reverse_teeth, 0))
    source: Angst+Pfister manual 5.6, 5.9
  smallest_suitable_diameter_mm:
    internal: true
    formula: smallest_suitable_teeth * pitch_mm / pi

checks:
  flight-thickness:
    label:
      en: Flight thickness for the pulley
      nl: Nokdikte voor de poelie
      de: Nockendicke für die Zahnscheibe
      fr: Épaisseur du profil pour la poulie
      it: Spessore del tassello per la puleggia
    when: has_flights
    require: flight_thickness_mm <= max_flight_thickness_mm
    severity: error
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, pulley_teeth, driven_teeth, inner_idler_mm, flight_position]
    message:
      en: >-
        A flight of {{ flight_thickness_mm }} mm is too thick for {% if flight_bend_teeth == smallest_pulley_teeth %}a
        pulley with {{ smallest_pulley_teeth }} teeth{% else %}an inner idler of {{ inner_idler_mm }} mm{% endif %};
        the limit is {{ max_flight_thickness_mm }} mm{% if flights_meet_gap %} where it stands opposite a tooth
        gap{% endif %}.
      nl: >-
        Een nok van {{ flight_thickness_mm }} mm is te dik voor {% if flight_bend_teeth == smallest_pulley_teeth %}een
        poelie met {{ smallest_pulley_teeth }} tanden{% else %}een binnenrol van {{ inner_idler_mm }} mm{% endif %};
        de grens is {{ max_flight_thickness_mm }} mm{% if flights_meet_gap %} waar hij tegenover een tandspleet
        staat{% endif %}.
      de: >-
        Ein Nocken von {{ flight_thickness_mm }} mm ist zu dick für
        {% if flight_bend_teeth == smallest_pulley_teeth %}eine Zahnscheibe mit {{ smallest_pulley_teeth }}
        Zähnen{% else %}eine Innenrolle von {{ inner_idler_mm }} mm{% endif %}; die Grenze ist
        {{ max_flight_thickness_mm }} mm{% if flights_meet_gap %}, wo er einer Zahnlücke gegenübersteht{% endif %}.
      fr: >-
        Un profil de {{ flight_thickness_mm }} mm est trop épais pour
        {% if flight_bend_teeth == smallest_pulley_teeth %}une poulie de {{ smallest_pulley_teeth }} dents{% else %}un
        galet intérieur de {{ inner_idler_mm }} mm{% endif %} ; la limite est de {{ max_flight_thickness_mm }}
        mm{% if flights_meet_gap %} lorsqu'il fait face à un creux{% endif %}.
      it: >-
        Un tassello da {{ flight_thickness_mm }} mm è troppo spesso per
        {% if flight_bend_teeth == smallest_pulley_teeth %}una puleggia da {{ smallest_pulley_teeth }}
        denti{% else %}un rullo interno da {{ inner_idler_mm }} mm{% endif %}; il limite è
        {{ max_flight_thickness_mm }} mm{% if flights_meet_gap %} dove è opposto a un vano{% endif %}.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 8, pulley_teeth: 22}
        values: {max_flight_thickness_mm: 8}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 9, pulley_teeth: 22}
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 3, pulley_teeth: 20,
          flight_position: gap}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 4, pulley_teeth: 20,
          flight_position: gap}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 4, pulley_teeth: 20,
          flight_pitch_mm: 45}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 11, inner_idler_mm: 100}
      - no_data: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 3, pulley_teeth: 19}

  flight-thickness-max:
    label:
      en: Flight thickness for any pulley
      nl: Nokdikte voor elke poelie
      de: Nockendicke für jede Zahnscheibe
      fr: Épaisseur du profil pour toute poulie
      it: Spessore del tassello per ogni puleggia
    when: has_flights and not given(pulley_teeth, inner_idler_mm) and profile in flight_thickness
    require: flight_thickness_mm <= flight_limit_on_any_pulley_mm
    severity: error
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, flight_position]
    message:
      en: >-
        A flight of {{ flight_thickness_mm }} mm is too thick for {{ profile }}; even the largest listed pulley allows
        only {{ flight_limit_on_any_pulley_mm }} mm.
      nl: >-
        Een nok van {{ flight_thickness_mm }} mm is te dik voor {{ profile }}; zelfs de grootste vermelde poelie laat
        maar {{ flight_limit_on_any_pulley_mm }} mm toe.
      de: >-
        Ein Nocken von {{ flight_thickness_mm }} mm ist zu dick für {{ profile }}; selbst die grösste aufgeführte
        Zahnscheibe lässt nur {{ flight_limit_on_any_pulley_mm }} mm zu.
      fr: >-
        Un profil de {{ flight_thickness_mm }} mm est trop épais en {{ profile }} ; même la plus grande poulie
        répertoriée n'admet que {{ flight_limit_on_any_pulley_mm }} mm.
      it: >-
        Un tassello da {{ flight_thickness_mm }} mm è troppo spesso per {{ profile }}; anche la puleggia più grande a
        catalogo ammette solo {{ flight_limit_on_any_pulley_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 20}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 21}
      - fails: {designation: 50 T5/5000 V, flight_count: 100, flight_thickness_mm: 11, flight_position: gap}

  pulley-condition:
    label:
      en: Smallest pulley that will do
      nl: Kleinste geschikte poelie
      de: Kleinste geeignete Zahnscheibe
      fr: Plus petite poulie possible
      it: Più piccola puleggia adatta
    require: not needs_pulley_advice
    severity: note
    source: Angst+Pfister manual 5.6, 5.9
    about: [pulley_teeth, coating, coating_thickness_mm, flight_thickness_mm]
    message:
      en: >-
        No pulley was given. {% if smallest_suitable_teeth %}This belt needs pulleys with at least
        {{ smallest_suitable_teeth }} teeth ({{ smallest_suitable_diameter_mm | figure(1) }}
        mm).{% else %}{% if coating_min_diameter_mm %}The coating needs at least {{ coating_min_diameter_mm }} mm.
        {% endif %}{% if flight_count and not flight_thickness_mm %}Give the flight thickness to learn the smallest
        pulley that will do.{% else %}The catalogue does not give the smallest pulley for this
        belt.{% endif %}{% endif %}
      nl: >-
        Er is geen poelie opgegeven. {% if smallest_suitable_teeth %}Deze riem vraagt poelies met minstens
        {{ smallest_suitable_teeth }} tanden ({{ smallest_suitable_diameter_mm | figure(1) }}
        mm).{% else %}{% if coating_min_diameter_mm %}De coating vraagt minstens {{ coating_min_diameter_mm }} mm.
        {% endif %}{% if flight_count and not flight_thickness_mm %}Geef de nokdikte op om de kleinste geschikte
        poelie te zien.{% else %}De catalogus geeft voor deze riem geen kleinste poelie.{% endif %}{% endif %}
      de: >-
        Es ist keine Zahnscheibe angegeben. {% if smallest_suitable_teeth %}Dieser Riemen braucht Zahnscheiben mit
        mindestens {{ smallest_suitable_teeth }} Zähnen ({{ smallest_suitable_diameter_mm | figure(1) }}
        mm).{% else %}{% if coating_min_diameter_mm %}Die Beschichtung braucht mindestens
        {{ coating_min_diameter_mm }} mm. {% endif %}{% if flight_count and not flight_thickness_mm %}Die kleinste
        geeignete Zahnscheibe ergibt sich erst mit der Nockendicke.{% else %}Der Katalog nennt für diesen Riemen keine
        kleinste Zahnscheibe.{% endif %}{% endif %}
      fr: >-
        Aucune poulie n'est indiquée. {% if smallest_suitable_teeth %}Cette courroie exige des poulies d'au moins
        {{ smallest_suitable_teeth }} dents ({{ smallest_suitable_diameter_mm | figure(1) }}
        mm).{% else %}{% if coating_min_diameter_mm %}Le revêtement exige au moins {{ coating_min_diameter_mm }} mm.
        {% endif %}{% if flight_count and not flight_thickness_mm %}Indiquez l'épaisseur du profil pour connaître la
        plus petite poulie possible.{% else %}Le catalogue ne donne pas de poulie minimale pour cette
        courroie.{% endif %}{% endif %}
      it: >-
        Non è indicata alcuna puleggia. {% if smallest_suitable_teeth %}Questa cinghia richiede pulegge con almeno
        {{ smallest_suitable_teeth }} denti ({{ smallest_suitable_diameter_mm | figure(1) }}
        mm).{% else %}{% if coating_min_diameter_mm %}Il rivestimento richiede almeno {{ coating_min_diameter_mm }}
        mm. {% endif %}{% if flight_count and not flight_thickness_mm %}Indicare lo spessore del tassello per
        conoscere la più piccola puleggia adatta.{% else %}Il catalogo non riporta la puleggia minima per questa
        cinghia.{% endif %}{% endif %}
    examples:
      - passes: {designation: 50 AT10/2000, coating: Linatex HM, coating_thickness_mm: 3, pulley_teeth: 26}
      - fails: {designation: 50 AT10/2000, coating: Linatex HM, coating_thickness_mm: 3}
        values: {smallest_suitable_teeth: 26}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 9}
        values: {smallest_suitable_teeth: 25}
      - fails: {designation: 50 T10/5000 V, flight_count: 100}
