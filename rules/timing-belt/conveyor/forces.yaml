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
      # 4.3 m of 0.227 kg/m belt and 0.24 kg/m coating slide on the bed.
      - passes: {designation: 50 T10/4300, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, friction: 0.3,
          acceleration_m_s2: 0, coating: Sylomer brown, coating_thickness_mm: 12}
        values: {back_mass_kg: 1.032, belt_mass_kg: 2.008, belt_drag_n: 5.91, pretension_share: 0.50}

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

  # The slide of an axis may run on ball rails, which do reach such figures. A conveyor's belt slides on its bed.
  friction-doubt:
    label:
      en: Plausible friction on the bed
      nl: Aannemelijke wrijving op de geleiding
      de: Plausibler Reibwert auf der Stützschiene
      fr: Frottement plausible sur la glissière
      it: Attrito plausibile sulla guida
    when: given(friction) and carries_goods and abs(incline_deg) < 90
    unless: [mass-without-force]
    require: friction >= least_conveyor_friction
    severity: review
    source: House rule
    about: [friction, layout]
    message:
      en: >-
        A friction of {{ friction }} is far below that of a belt on any listed guide, so the pull may be much greater
        than calculated. Have it confirmed, or name the guide instead.
      nl: >-
        Een wrijving van {{ friction }} ligt ver onder die van een riem op elke geleiding uit de catalogus, dus de
        trekkracht kan veel groter zijn dan berekend. Laat dit bevestigen, of noem in plaats daarvan de geleiding.
      de: >-
        Ein Reibwert von {{ friction }} liegt weit unter dem eines Riemens auf jeder gelisteten Stützschiene; die
        Zugkraft kann also viel grösser sein als berechnet. Lassen Sie ihn bestätigen, oder nennen Sie stattdessen die
        Stützschiene.
      fr: >-
        Un frottement de {{ friction }} est bien inférieur à celui d'une courroie sur toute glissière du catalogue ;
        l'effort peut donc dépasser de loin le calcul. Faites-le confirmer, ou indiquez plutôt la glissière.
      it: >-
        Un attrito di {{ friction }} è molto inferiore a quello di una cinghia su ogni guida a catalogo, quindi il tiro
        può superare di molto quello calcolato. Farlo confermare, oppure indicare invece la guida.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.03}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.01}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0, incline_deg: 89, flight_count: 43, flight_thickness_mm: 8, flight_height_mm: 20}
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0, incline_deg: 90, flight_count: 43, flight_thickness_mm: 8, flight_height_mm: 20}
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.01, layout: linear}

  held-back-friction-doubt:
    label:
      en: Plausible friction under held-back goods
      nl: Aannemelijke wrijving onder gestuwde goederen
      de: Plausibler Reibwert unter gestautem Fördergut
      fr: Frottement plausible sous les produits accumulés
      it: Attrito plausibile sotto i prodotti accumulati
    reported_as: friction-doubt
    when: given(goods_friction) and is_accumulating
    unless: [goods-slip, goods-grip]
    require: goods_friction >= least_conveyor_friction
    severity: review
    source: House rule
    about: [goods_friction, accumulated_mass_kg]
    message:
      en: >-
        A friction of {{ goods_friction }} is far below that of any listed coating, so the held-back goods may drag much
        more than calculated. Have it confirmed, or name their material instead.
      nl: >-
        Een wrijving van {{ goods_friction }} ligt ver onder die van elke coating uit de catalogus, dus de gestuwde
        goederen kunnen veel meer remmen dan berekend. Laat dit bevestigen, of noem in plaats daarvan hun materiaal.
      de: >-
        Ein Reibwert von {{ goods_friction }} liegt weit unter dem jeder gelisteten Beschichtung; das gestaute Fördergut
        kann also viel stärker bremsen als berechnet. Lassen Sie ihn bestätigen, oder nennen Sie stattdessen den
        Werkstoff.
      fr: >-
        Un frottement de {{ goods_friction }} est bien inférieur à celui de tout revêtement du catalogue ; les produits
        accumulés peuvent donc freiner bien plus que calculé. Faites-le confirmer, ou indiquez plutôt leur matière.
      it: >-
        Un attrito di {{ goods_friction }} è molto inferiore a quello di ogni rivestimento a catalogo, quindi i prodotti
        accumulati possono frenare molto più del calcolato. Farlo confermare, oppure indicarne invece il materiale.
    examples:
      - passes: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, accumulated_mass_kg: 30, goods_friction: 0.03}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, acceleration_m_s2: 0, mass_kg: 30,
          friction: 0.3, accumulated_mass_kg: 30, goods_friction: 0.01}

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
  least_conveyor_friction:
    when: carries_goods
    formula: application_limits['least_conveyor_friction'].value
    internal: true
