# yaml-language-server: $schema=../../rules.schema.json
# What a conveyor adds to the force of its goods: the drag of the belt itself, and goods that are held back.
checks:
  accumulation:
    label:
      en: Goods held back
      nl: Tegengehouden goederen
      de: Gestautes Fördergut
      fr: Produits retenus
      it: Prodotti trattenuti
    when: is_accumulating
    require: accumulated_mass_kg <= mass_kg and not has_flights
    severity: question
    source: House rule
    about: [accumulated_mass_kg, mass_kg, flight_count, flight_pitch_mm]
    message:
      en: >-
        {% if has_flights %}Goods cannot be held back on a belt with flights, which would run into them. Which is
        meant?{% else %}{{ accumulated_mass_kg }} kg is held back, but all goods together weigh {{ mass_kg }} kg. Which
        figure is right?{% endif %}
      nl: >-
        {% if has_flights %}Op een riem met nokken kunnen goederen niet worden tegengehouden: de nokken lopen
        ertegenaan. Wat is bedoeld?{% else %}Er wordt {{ accumulated_mass_kg }} kg tegengehouden, maar alle goederen
        samen wegen {{ mass_kg }} kg. Welk getal klopt?{% endif %}
      de: >-
        {% if has_flights %}Auf einem Riemen mit Nocken lässt sich nichts stauen: Die Nocken laufen dagegen. Was ist
        gemeint?{% else %}Gestaut werden {{ accumulated_mass_kg }} kg, das gesamte Fördergut wiegt aber {{ mass_kg }}
        kg. Welche Angabe stimmt?{% endif %}
      fr: >-
        {% if has_flights %}On ne peut pas retenir des produits sur une courroie à profils, qui viendraient les heurter.
        Qu'est-ce qui est voulu ?{% else %}{{ accumulated_mass_kg }} kg sont retenus, mais tous les produits pèsent
        {{ mass_kg }} kg. Quelle valeur est la bonne ?{% endif %}
      it: >-
        {% if has_flights %}Su una cinghia con tasselli i prodotti non si possono trattenere: i tasselli li urterebbero.
        Che cosa si intende?{% else %}Sono trattenuti {{ accumulated_mass_kg }} kg, ma tutti i prodotti pesano
        {{ mass_kg }} kg. Quale valore è giusto?{% endif %}
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, accumulated_mass_kg: 30, goods_friction: 0.5}
        values: {back_pressure_n: 147.15}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, accumulated_mass_kg: 31}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, accumulated_mass_kg: 10, flight_count: 43}

  accumulation-without-conveyor:
    label:
      en: Accumulation without a conveyor
      nl: Ophoping zonder transporteur
      de: Stau ohne Förderer
      fr: Accumulation sans convoyeur
      it: Accumulo senza trasportatore
    reported_as: load-not-used
    when: given(accumulated_mass_kg) and given(mass_kg)
    require: is_conveyor or accumulated_mass_kg == 0
    severity: review
    source: House rule
    about: [accumulated_mass_kg, layout, construction]
    message:
      en: "The accumulated mass is not counted: goods are held back on a conveyor only, and this is a linear axis."
      nl: >-
        De opgehoopte massa telt niet mee: goederen worden alleen op een transporteur tegengehouden, en dit is een
        lineaire as.
      de: "Die gestaute Masse zählt nicht: Gestaut wird nur auf einem Förderer, und dies ist eine Linearachse."
      fr: >-
        La masse accumulée n'est pas comptée : on ne retient des produits que sur un convoyeur, et ceci est un axe
        linéaire.
      it: "La massa in accumulo non è conteggiata: si accumula solo su un trasportatore, e questo è un asse lineare."
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, accumulated_mass_kg: 10}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, accumulated_mass_kg: 10}

  goods-without-conveyor:
    label:
      en: Figures for a conveyor
      nl: Gegevens voor een transporteur
      de: Angaben für einen Förderer
      fr: Données pour un convoyeur
      it: Dati per un trasportatore
    reported_as: input-not-used
    when: has_goods_inputs
    unless: [accumulation-without-conveyor]
    require: carries_goods or (is_conveyor and not given(goods_material, goods_friction))
    severity: note
    internal: true
    source: House rule
    about: [layout, goods_material, goods_friction, drive_position, accumulated_mass_kg]
    message:
      en: The figures on the goods and the drive position count only on a conveyor with a moved mass.
      nl: >-
        De gegevens over de goederen en de plaats van de aandrijving tellen alleen bij een transporteur met een
        bewegende massa.
      de: Die Angaben zum Fördergut und zur Lage des Antriebs zählen nur bei einem Förderer mit bewegter Masse.
      fr: >-
        Les données sur les produits et la position de l'entraînement ne comptent que sur un convoyeur avec une masse
        déplacée.
      it: I dati sui prodotti e sulla posizione del traino contano solo su un trasportatore con una massa movimentata.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, drive_position: tail}
      - fails: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, drive_position: tail}

values:
  # Only then is the return span always the slack one, so that half the pretension will do.
  pulls_at_head:
    internal: true
    formula: is_conveyor and drive_position == 'head' and first(incline_deg, 0) >= 0 and not is_multi_shaft

  is_accumulating:
    internal: true
    formula: given(accumulated_mass_kg) and carries_goods and accumulated_mass_kg > 0

  # As far as it is known: few coatings have a density, and a flight may have no sizes.
  back_mass_kg:
    unit: kg
    internal: true
    when: carries_goods
    formula: first(length_mm / 1000 * coating_mass_kg_m, 0) + first(flights_mass_kg, 0)

  belt_drag_n:
    label:
      en: Drag of the belt itself
      nl: Sleepkracht van de riem zelf
      de: Reibkraft des Riemens selbst
      fr: Frottement de la courroie seule
      it: Attrito della sola cinghia
    unit: N
    when: carries_goods
    formula: belt_mass_kg * 9.81 * sliding_friction * cos(radians(incline_deg))
    source: Elatech p. 54

  back_pressure_n:
    label:
      en: Force on the stop
      nl: Kracht op de stopper
      de: Staudruck am Anschlag
      fr: Poussée sur la butée
      it: Spinta sull'arresto
    unit: N
    when: is_accumulating
    formula: goods_friction_high * accumulated_mass_kg * 9.81 * cos(radians(incline_deg))
    source: Elatech p. 54

  accumulation_force_n:
    unit: N
    internal: true
    when: carries_goods
    formula: back_pressure_n / sharing_belts if is_accumulating else 0

  conveying_force_n:
    unit: N
    internal: true
    when: carries_goods
    formula: belt_drag_n + accumulation_force_n
