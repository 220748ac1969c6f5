# yaml-language-server: $schema=../../rules.schema.json
# The smallest pulley that a coating or flights allow.
checks:
  pulley-condition:
    label:
      en: Smallest pulley that will do
      nl: Kleinste geschikte poelie
      de: Kleinste geeignete Zahnscheibe
      fr: Plus petite poulie possible
      it: Più piccola puleggia adatta
    # While a required input is missing, its question says what to do.
    when: (known(flight_count) or not has_flights) and (known(coating_thickness_mm) or not given(coating))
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

values:
  needs_pulley_advice:
    internal: true
    formula: (given(coating) or has_flight_limit) and not given(pulley_teeth, pulley_outside_mm)

  teeth_for_flights:
    label:
      en: Pulley teeth that the flights need
      nl: Poelietanden nodig voor de nokken
      de: Für die Nocken nötige Zähnezahl
      fr: Dents de poulie requises par les profils
      it: Denti della puleggia richiesti dai tasselli
    internal: true
    when: has_flight_limit and given(flight_thickness_mm)
    formula: >-
      min(row.pulley_teeth for row in flight_thickness[flight_profile] if flight_thickness_mm <=
      (row.max_opposite_tooth_mm if not flights_meet_gap else flight_rows[profile].except_opposite_gap_mm if
      row.pulley_teeth == excepted_teeth else row.max_opposite_gap_mm))

  teeth_for_coating:
    label:
      en: Pulley teeth that the coating needs
      nl: Poelietanden nodig voor de coating
      de: Für die Beschichtung nötige Zähnezahl
      fr: Dents de poulie requises par le revêtement
      it: Denti della puleggia richiesti dal rivestimento
    internal: true
    when: given(coating)
    formula: ceil(pi * lowest_coating_diameter_mm / pitch_mm)

  smallest_suitable_teeth:
    label:
      en: Teeth on the smallest pulley that will do
      nl: Tanden op de kleinste geschikte poelie
      de: Zähne der kleinsten geeigneten Zahnscheibe
      fr: Dents de la plus petite poulie possible
      it: Denti della più piccola puleggia adatta
    when: >-
      needs_pulley_advice and (known(teeth_for_flights) or not has_flight_limit) and (known(coating_min_diameter_mm) or
      not given(coating))
    formula: >-
      max(greatest(teeth_for_flights, teeth_for_coating), first(min_pulley_teeth, 0), first(lowest_reverse_teeth, 0),
      first(ceil(pi * facing_min_diameter_mm / pitch_mm), 0))
    source: Angst+Pfister manual 5.6, 5.9

  smallest_suitable_diameter_mm:
    internal: true
    formula: smallest_suitable_teeth * pitch_mm / pi
