# yaml-language-server: $schema=../../rules.schema.json
# The kind of application, which decides the method: a power drive, a conveyor or a linear axis.
checks:
  open-layout:
    label:
      en: Layout for an open belt
      nl: Opstelling voor een open riem
      de: Anordnung für einen offenen Riemen
      fr: Disposition pour une courroie ouverte
      it: Disposizione per una cinghia aperta
    when: given(layout) and not is_closed
    require: layout == 'linear'
    severity: error
    source: Angst+Pfister manual 3.1
    about: [construction, layout]
    message:
      en: An open belt cannot circulate, so it suits a linear axis only, not the layout “{{ layout }}”.
      nl: Een open riem kan niet rondlopen en past dus alleen op een lineaire as, niet bij de opstelling “{{ layout }}”.
      de: Ein offener Riemen kann nicht umlaufen. Er passt nur zu einer Linearachse, nicht zur Anordnung „{{ layout }}“.
      fr: >-
        Une courroie ouverte ne peut pas tourner en boucle : elle convient à un axe linéaire, pas à la disposition «
        {{ layout }} ».
      it: >-
        Una cinghia aperta non può girare in continuo: è adatta solo a un asse lineare, non alla disposizione
        «{{ layout }}».
    examples:
      - passes: {designation: 50 AT10/1500-M, layout: linear}
      - fails: {designation: 50 AT10/1500-M, layout: two-shaft}

  layout-not-used:
    label:
      en: Layout of the calculation
      nl: Opstelling in de berekening
      de: Anordnung in der Berechnung
      fr: Disposition du calcul
      it: Disposizione nel calcolo
    reported_as: input-not-used
    when: given(layout)
    unless: [open-layout]
    require: >-
      layout != 'two-shaft' or not has_linear_load if has_load else has_axis or (layout == 'multi-shaft' and
      given(pulley_teeth))
    severity: note
    internal: true
    source: House rule
    about: [layout, construction, mass_kg]
    message:
      en: >-
        {% if has_load %}A moved mass is always calculated as a conveyor or a linear axis.{% else %}The layout counts
        only together with a load.{% endif %}
      nl: >-
        {% if has_load %}Een bewegende massa wordt altijd als transporteur of lineaire as berekend.{% else %}De
        opstelling telt alleen samen met een belasting.{% endif %}
      de: >-
        {% if has_load %}Eine bewegte Masse wird immer als Förderer oder Linearachse berechnet.{% else %}Die Anordnung
        zählt nur zusammen mit einer Belastung.{% endif %}
      fr: >-
        {% if has_load %}Une masse déplacée est toujours calculée comme un convoyeur ou un axe linéaire.{% else %}La
        disposition ne compte qu'avec une charge.{% endif %}
      it: >-
        {% if has_load %}Una massa movimentata è sempre calcolata come trasportatore o asse lineare.{% else %}La
        disposizione conta solo insieme a un carico.{% endif %}
    examples:
      - passes: {designation: 50 AT10/7300-PAZ-M, pulley_teeth: 30, speed_rpm: 1500, mass_kg: 50, acceleration_m_s2: 20,
          friction: 0.5, layout: linear}
      - fails: {designation: 50 T10/4300 V, pulley_teeth: 30, travel_speed_m_s: 0.5, mass_kg: 30, guide: PE-UHMW,
          acceleration_m_s2: 0, layout: two-shaft}
      - fails: {designation: 25 T10/1500, layout: conveyor}

values:
  has_axis_inputs:
    internal: true
    formula: given(axis, slide_length_mm, end_margin_mm, omega_span_mm)

  has_goods_inputs:
    internal: true
    formula: given(accumulated_mass_kg, goods_material, goods_friction, drive_position)

  suggests_conveyor:
    internal: true
    formula: >-
      given(mass_kg) and not has_axis_inputs and (has_goods_inputs or not given(travel_mm, positioning_accuracy_mm))

  # Conveyors and axes alike follow LT-Calc.
  has_linear_load:
    label:
      en: A moved mass is given
      nl: Er is een bewogen massa opgegeven
      de: Eine bewegte Masse ist angegeben
      fr: Une masse déplacée est indiquée
      it: È indicata una massa spostata
    internal: true
    formula: has_load and (given(mass_kg) or not is_closed or layout in ['linear', 'conveyor'])

  is_conveyor:
    label:
      en: It is a conveyor
      nl: Het is een transportband
      de: Es ist ein Förderer
      fr: C'est un convoyeur
      it: È un trasportatore
    internal: true
    formula: has_load and is_closed and (layout == 'conveyor' or (layout != 'linear' and suggests_conveyor))

  carries_goods:
    internal: true
    formula: given(mass_kg) and is_conveyor

  # Without a load, an axis still has its geometry checked.
  has_axis:
    label:
      en: It is a linear axis
      nl: Het is een lineaire as
      de: Es ist eine Linearachse
      fr: C'est un axe linéaire
      it: È un asse lineare
    internal: true
    formula: >-
      has_linear_load and not is_conveyor if has_load else (has_axis_inputs or given(travel_mm)) and (not is_closed or
      first(layout == 'linear', false))
