# yaml-language-server: $schema=../../rules.schema.json
# What machining goes together with.
checks:
  coating-notched:
    label:
      en: Cuts in the coating
      nl: Insnijdingen in de coating
      de: Einschnitte in der Beschichtung
      fr: Entailles dans le revêtement
      it: Intagli nel rivestimento
    when: known(coating) and is_machined
    require: >-
      not is_perforated and not any([cut in ['cross-grooves', 'lengthwise-groove', 'water-jet'] for cut in machining])
    severity: review
    source: Angst+Pfister manual 5.1
    about: [machining, coating, hole_diameter_mm, hole_rows.diameter_mm]
    message:
      en: >-
        Grooves, holes and cuts act as notches in {{ coating }}, so it may need larger pulleys than the catalogue
        states.
      nl: >-
        Groeven, gaten en sneden werken als kerven in {{ coating }}; er kunnen grotere poelies nodig zijn dan de
        catalogus noemt.
      de: >-
        Nuten, Löcher und Schnitte wirken in {{ coating }} als Kerben; es können grössere Zahnscheiben nötig sein, als
        der Katalog nennt.
      fr: >-
        Rainures, trous et découpes créent des entailles dans {{ coating }} ; il peut falloir des poulies plus grandes
        que celles du catalogue.
      it: >-
        Scanalature, fori e tagli agiscono da intagli in {{ coating }}; possono servire pulegge più grandi di quelle a
        catalogo.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, machining: back-ground}
      - fails: {designation: 50 T10/2000, coating: Hamid, machining: cross-grooves}

  machined-load:
    label:
      en: Ratings for a machined belt
      nl: Belastbaarheid van een bewerkte riem
      de: Kennwerte für einen bearbeiteten Riemen
      fr: Valeurs pour une courroie usinée
      it: Valori per una cinghia lavorata
    when: is_machined and is_tensioned
    require: not (is_perforated or has_removed_teeth or has_milled_teeth or 'water-jet' in machining)
    severity: review
    source: House rule
    about: [machining, profile, width_mm, power_kw, torque_nm, speed_rpm, pulley_teeth, driven_teeth, start_factor,
      shock_factor, inertia_kg_m2, mass_kg, acceleration_m_s2, deceleration_m_s2, incline_deg, external_force_n, pretension_n]
    message:
      en: The load ratings are for a whole belt; this machining ({{ machining }}) takes away teeth or cords.
      nl: >-
        De belastbaarheid geldt voor een onbewerkte riem; deze bewerking ({{ machining }}) neemt tanden of koorden
        weg.
      de: >-
        Die Kennwerte gelten für einen unbearbeiteten Riemen; diese Bearbeitung ({{ machining }}) nimmt Zähne oder
        Zugträger weg.
      fr: >-
        Les charges admissibles valent pour une courroie intacte ; cet usinage ({{ machining }}) enlève des dents ou
        des câbles.
      it: >-
        I carichi ammissibili valgono per una cinghia integra; questa lavorazione ({{ machining }}) asporta denti o
        cavi.
    examples:
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 1, speed_rpm: 800, machining: back-ground}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 1, speed_rpm: 800, machining: teeth-milled}
      - fails: {designation: 50 T10/2000, pretension_n: 3800, machining: perforated}

  # Under a load, any milling of the teeth is a review already.
  teeth-left:
    label:
      en: Enough teeth left
      nl: Genoeg tanden over
      de: Genug Zähne übrig
      fr: Assez de dents restantes
      it: Denti restanti sufficienti
    when: has_milled_teeth or has_removed_teeth
    unless: [machined-load, groove-edge, teeth-removal, few-teeth-left]
    require: cut_teeth_percent <= version_limits['most_teeth_cut_percent'].value
    no_data: ignore
    severity: review
    source: House rule
    about: [machining, groove_width_mm, removed_teeth, removal_pitch_mm, width_mm]
    message:
      en: >-
        The machining takes away {{ cut_teeth_percent }} % of the teeth. Have it confirmed that the rest can drive the
        belt.
      nl: >-
        De bewerking neemt {{ cut_teeth_percent }} % van de tanden weg. Laat bevestigen dat de rest de riem kan
        aandrijven.
      de: >-
        Die Bearbeitung entfernt {{ cut_teeth_percent }} % der Zähne. Lassen Sie bestätigen, dass der Rest den Riemen
        antreiben kann.
      fr: >-
        L'usinage enlève {{ cut_teeth_percent }} % des dents. Faites confirmer que le reste peut entraîner la courroie.
      it: >-
        La lavorazione asporta il {{ cut_teeth_percent }} % dei denti. Far confermare che il resto può trascinare la
        cinghia.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 25, groove_depth_mm: 2.5}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 26, groove_depth_mm: 2.5}
      - passes: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 5, removal_pitch_mm: 100}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 6, removal_pitch_mm: 100}
      # Six tenths of the width, on seven teeth in ten, are left.
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled; teeth-removed, groove_width_mm: 20,
          groove_depth_mm: 2.5, removed_teeth: 3, removal_pitch_mm: 100}
        values: {cut_teeth_percent: 58.0}

values:
  has_holes:
    internal: true
    formula: given(hole_diameter_mm, hole_pitch_mm, hole_offset_mm, hole_rows)

  is_machined:
    internal: true
    formula: given(machining) or has_holes

  # Holes make a belt perforated, whatever other machining is named.
  is_perforated:
    internal: true
    formula: has_holes or (given(machining) and 'perforated' in machining)

  is_back_ground:
    internal: true
    formula: given(machining) and 'back-ground' in machining

  has_ground_edges:
    internal: true
    formula: given(machining) and 'edges-ground' in machining

  has_cross_grooves:
    internal: true
    formula: given(machining) and 'cross-grooves' in machining

  has_back_groove:
    internal: true
    formula: given(machining) and 'lengthwise-groove' in machining

  has_milled_teeth:
    internal: true
    formula: given(machining) and 'teeth-milled' in machining

  has_removed_teeth:
    internal: true
    formula: given(machining) and 'teeth-removed' in machining

  has_lengthwise_cut:
    internal: true
    formula: has_back_groove or has_milled_teeth

  has_grooves:
    internal: true
    formula: has_cross_grooves or has_lengthwise_cut
  milled_share:
    when: has_milled_teeth
    formula: groove_width_mm / width_mm
    internal: true
  removed_share:
    when: has_removed_teeth
    formula: removed_teeth * pitch_mm / removal_step_mm
    internal: true
  cut_teeth_percent:
    when: has_milled_teeth or has_removed_teeth
    formula: round(100 - 100 * (1 - first(milled_share, 0)) * (1 - first(removed_share, 0)))
    internal: true
