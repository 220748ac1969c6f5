# yaml-language-server: $schema=../../rules.schema.json
# How thick a flight may be for the pulleys that it runs over.
checks:
  flight-thickness:
    label:
      en: Flight thickness for the pulley
      nl: Nokdikte voor de poelie
      de: Nockendicke für die Zahnscheibe
      fr: Épaisseur du profil pour la poulie
      it: Spessore del tassello per la puleggia
    when: has_flight_limit
    require: flight_thickness_mm <= max_flight_thickness_mm and flight_thickness_mm <= highest_flight_limit_mm
    severity: error
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, pulley_teeth, driven_teeth, pulley_outside_mm, inner_idler_mm, flight_position]
    message:
      en: >-
        A flight of {{ flight_thickness_mm }} mm is too thick for {% if flight_bend_teeth == smallest_pulley_teeth %}a
        pulley with {{ smallest_pulley_teeth }} teeth{% else %}an inner idler of {{ inner_idler_mm }} mm{% endif %};
        {% if not max_flight_thickness_mm %}even with {{ smallest_listed_flight_teeth }} teeth {% endif %}the limit is
        {{ highest_flight_limit_mm }} mm{% if flights_meet_gap %} where it stands opposite a tooth gap{% endif %}.
      nl: >-
        Een nok van {{ flight_thickness_mm }} mm is te dik voor {% if flight_bend_teeth == smallest_pulley_teeth %}een
        poelie met {{ smallest_pulley_teeth }} tanden{% else %}een binnenrol van {{ inner_idler_mm }} mm{% endif %};
        de grens is {% if not max_flight_thickness_mm %}zelfs bij {{ smallest_listed_flight_teeth }} tanden
        {% endif %}{{ highest_flight_limit_mm }} mm{% if flights_meet_gap %} waar hij tegenover een tandspleet
        staat{% endif %}.
      de: >-
        Ein Nocken von {{ flight_thickness_mm }} mm ist zu dick für
        {% if flight_bend_teeth == smallest_pulley_teeth %}eine Zahnscheibe mit {{ smallest_pulley_teeth }}
        Zähnen{% else %}eine Innenrolle von {{ inner_idler_mm }} mm{% endif %}; die Grenze ist
        {% if not max_flight_thickness_mm %}selbst bei {{ smallest_listed_flight_teeth }} Zähnen
        {% endif %}{{ highest_flight_limit_mm }} mm{% if flights_meet_gap %}, wo er einer Zahnlücke
        gegenübersteht{% endif %}.
      fr: >-
        Un profil de {{ flight_thickness_mm }} mm est trop épais pour
        {% if flight_bend_teeth == smallest_pulley_teeth %}une poulie de {{ smallest_pulley_teeth }} dents{% else %}un
        galet intérieur de {{ inner_idler_mm }} mm{% endif %} ; {% if not max_flight_thickness_mm %}même avec
        {{ smallest_listed_flight_teeth }} dents, {% endif %}la limite est de {{ highest_flight_limit_mm }}
        mm{% if flights_meet_gap %} lorsqu'il fait face à un creux{% endif %}.
      it: >-
        Un tassello da {{ flight_thickness_mm }} mm è troppo spesso per
        {% if flight_bend_teeth == smallest_pulley_teeth %}una puleggia da {{ smallest_pulley_teeth }}
        denti{% else %}un rullo interno da {{ inner_idler_mm }} mm{% endif %};
        {% if not max_flight_thickness_mm %}anche con {{ smallest_listed_flight_teeth }} denti {% endif %}il limite è
        {{ highest_flight_limit_mm }} mm{% if flights_meet_gap %} dove è opposto a un vano{% endif %}.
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
      - no_data: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 8, pulley_teeth: 19}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 8.5, pulley_teeth: 19}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 8.5, inner_idler_mm: 60}

  flight-thickness-max:
    label:
      en: Flight thickness for any pulley
      nl: Nokdikte voor elke poelie
      de: Nockendicke für jede Zahnscheibe
      fr: Épaisseur du profil pour toute poulie
      it: Spessore del tassello per ogni puleggia
    when: >-
      has_flight_limit and not given(pulley_teeth, pulley_outside_mm, inner_idler_mm) and flight_profile in
      flight_thickness
    require: flight_thickness_mm <= max_flight_on_any_pulley_mm
    severity: error
    source: Angst+Pfister manual 5.6
    about: [flight_thickness_mm, flight_position]
    message:
      en: >-
        A flight of {{ flight_thickness_mm }} mm is too thick for {{ profile }}; even the largest listed pulley allows
        only {{ max_flight_on_any_pulley_mm }} mm.
      nl: >-
        Een nok van {{ flight_thickness_mm }} mm is te dik voor {{ profile }}; zelfs de grootste vermelde poelie laat
        maar {{ max_flight_on_any_pulley_mm }} mm toe.
      de: >-
        Ein Nocken von {{ flight_thickness_mm }} mm ist zu dick für {{ profile }}; selbst die grösste aufgeführte
        Zahnscheibe lässt nur {{ max_flight_on_any_pulley_mm }} mm zu.
      fr: >-
        Un profil de {{ flight_thickness_mm }} mm est trop épais en {{ profile }} ; même la plus grande poulie
        répertoriée n'admet que {{ max_flight_on_any_pulley_mm }} mm.
      it: >-
        Un tassello da {{ flight_thickness_mm }} mm è troppo spesso per {{ profile }}; anche la puleggia più grande a
        catalogo ammette solo {{ max_flight_on_any_pulley_mm }} mm.
    examples:
      - passes: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 20}
      - fails: {designation: 50 T10/5000 V, flight_count: 100, flight_thickness_mm: 21}
      - fails: {designation: 50 T5/5000 V, flight_count: 100, flight_thickness_mm: 11, flight_position: gap}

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

  flight_profile:
    internal: true
    when: has_flights
    formula: first(flight_rows[profile].flight_thickness_as, profile)

  # The table is for a foot that stiffens the belt, which a screwed flight does not have.
  has_flight_limit:
    internal: true
    formula: has_flights and flight_fixing != 'screwed'

  excepted_teeth:
    internal: true
    when: has_flights
    formula: first(flight_rows[profile].except_at_teeth, 0)

  # Flights that drift across the teeth come to stand over a gap sooner or later.
  flights_meet_gap:
    internal: true
    when: has_flights
    formula: flight_position == 'gap' or flights_drift

  flight_row:
    internal: true
    when: has_flight_limit
    formula: at_or_below(flight_thickness[flight_profile], flight_bend_teeth)

  max_flight_thickness_mm:
    label:
      en: Thickest flight allowed
      nl: Grootste toegestane nokdikte
      de: Grösste zulässige Nockendicke
      fr: Épaisseur de profil admissible
      it: Spessore ammesso del tassello
    unit: mm
    when: has_flight_limit
    formula: >-
      flight_row.max_opposite_tooth_mm if not flights_meet_gap else flight_rows[profile].except_opposite_gap_mm if
      flight_row.pulley_teeth == excepted_teeth else flight_row.max_opposite_gap_mm
    source: Angst+Pfister manual 5.6

  smallest_listed_flight_teeth:
    internal: true
    when: known(flight_bend_teeth)
    formula: min(flight_thickness[flight_profile].pulley_teeth)

  # A pulley smaller than the table's first allows no more than that one.
  highest_flight_limit_mm:
    internal: true
    unit: mm
    when: has_flight_limit and known(flight_bend_teeth)
    formula: >-
      max_flight_thickness_mm if known(max_flight_thickness_mm) else
      min(flight_thickness[flight_profile].max_opposite_gap_mm if flights_meet_gap else
      flight_thickness[flight_profile].max_opposite_tooth_mm)

  max_flight_on_any_pulley_mm:
    label:
      en: Thickest flight on any pulley
      nl: Dikste nok op enige poelie
      de: Dickster Nocken auf beliebiger Scheibe
      fr: Profil le plus épais, toute poulie
      it: Tassello più spesso su qualsiasi puleggia
    unit: mm
    internal: true
    when: has_flight_limit and not given(pulley_teeth, pulley_outside_mm, inner_idler_mm)
    formula: >-
      max(flight_thickness[flight_profile].max_opposite_gap_mm if flights_meet_gap else
      flight_thickness[flight_profile].max_opposite_tooth_mm)
