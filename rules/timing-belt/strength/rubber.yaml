# yaml-language-server: $schema=../../rules.schema.json
# Endless rubber HTD belts are rated by torque. That torque is turned into a tooth strength for this width and mesh,
# so that the checks on the teeth serve for them too. The rating covers the cords.
checks:
  rubber-rating:
    label:
      en: Within the rubber ratings
      nl: Binnen de tabel voor rubber
      de: Innerhalb der Gummi-Kennwerte
      fr: Dans les valeurs du caoutchouc
      it: Entro i valori della gomma
    when: has_load and is_rated_rubber and not given(tooth_strength_n_cm)
    unless: [min-teeth, tooth-shear]
    require: is_in_rubber_table
    severity: review
    source: Optibelt rubber manual p. 41, 55-58
    about: [speed_rpm, pulley_teeth, width_mm]
    message:
      en: >-
        The ratings of rubber {{ profile }} belts do not cover this speed, width or mesh. Only a milder case was
        checked.
      nl: >-
        De tabel voor rubberen {{ profile }}-riemen dekt dit toerental, deze breedte of deze ingrijping niet. Alleen een
        lichter geval is gecontroleerd.
      de: >-
        Die Kennwerte für {{ profile }}-Gummiriemen decken diese Drehzahl, Breite oder Eingriffszähnezahl nicht ab.
        Geprüft ist nur ein milderer Fall.
      fr: >-
        Les valeurs des courroies {{ profile }} en caoutchouc ne couvrent pas cette vitesse, cette largeur ou cet
        engrènement. Seul un cas plus favorable a été vérifié.
      it: >-
        I valori delle cinghie {{ profile }} in gomma non coprono questa velocità, larghezza o presa. È stato verificato
        solo un caso più favorevole.
    examples:
      # 6.79 kW at 3000 rpm, times 0.9 for the length, on 12 teeth of a 76.39 mm pulley
      - passes: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 3000, power_kw: 1}
        values: {permitted_torque_nm: 19.45, rubber_strength_n_cm: 21.22, rubber_mass_kg_m: 0.116}
      - fails: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 3001, power_kw: 1}
      # The table begins at two teeth in mesh, which carry a fifth.
      - passes: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 3000, power_kw: 0.1,
          wrap_angle_deg: 24}
      - fails: {designation: 800-8M-20, material: elastomer, pulley_teeth: 30, speed_rpm: 3000, power_kw: 0.1,
          wrap_angle_deg: 12}
        values: {highest_rubber_torque_nm: 3.89}

values:
  is_rated_rubber:
    internal: true
    formula: material == 'elastomer' and construction == 'endless' and profile in rubber_power

  # Outside the table, the nearest row is a milder case.
  rubber_power_teeth:
    label:
      en: Teeth to look up
      nl: Op te zoeken tanden
      de: Nachzuschlagende Zähnezahl
      fr: Dents à chercher dans la table
      it: Denti da cercare in tabella
    internal: true
    when: has_load and is_rated_rubber
    formula: max(smallest_pulley_teeth, min(rubber_power[profile].pulley_teeth))

  rubber_power_rpm:
    label:
      en: Speed to look up
      nl: Op te zoeken toerental
      de: Nachzuschlagende Drehzahl
      fr: Vitesse à chercher dans la table
      it: Velocità da cercare in tabella
    unit: rpm
    internal: true
    when: has_load and is_rated_rubber
    formula: min(small_pulley_rpm, max(rubber_power[profile].speed_rpm))

  # The next speed up and teeth down. The table's powers are rounded, so a harder case may show more; that holds here too.
  rubber_table_torque_nm:
    unit: Nm
    internal: true
    when: has_load and is_rated_rubber
    formula: >-
      max(9550 * row.power_kw / row.speed_rpm for row in rubber_power[profile] if row.pulley_teeth <= rubber_power_teeth
      and row.speed_rpm >= rubber_power_rpm)

  rubber_torque_before_width_nm:
    unit: Nm
    internal: true
    when: has_load and is_rated_rubber
    formula: >-
      rubber_table_torque_nm * max(row.factor for row in rubber_factors[profile, 'length_over_mm'] if row.value <
      length_mm) * at_or_below(rubber_factors['any', 'teeth_in_mesh'], max(teeth_in_mesh, 2)).factor

  rubber_widths_mm:
    unit: mm
    internal: true
    when: is_rated_rubber
    formula: rubber_factors[profile, 'width_mm'].value

  highest_rubber_torque_nm:
    unit: Nm
    internal: true
    when: has_load and is_rated_rubber
    formula: >-
      rubber_torque_before_width_nm * at_or_below(rubber_factors[profile, 'width_mm'], max(width_mm,
      min(rubber_widths_mm))).factor

  is_in_rubber_table:
    internal: true
    when: has_load and is_rated_rubber
    formula: >-
      rubber_power_teeth == smallest_pulley_teeth and rubber_power_rpm == small_pulley_rpm and width_mm >=
      min(rubber_widths_mm) and teeth_in_mesh >= 2

  permitted_torque_nm:
    label:
      en: Rated torque on the small pulley
      nl: Toelaatbaar koppel op de kleine poelie
      de: Nennmoment an der kleinen Scheibe
      fr: Couple admissible sur la petite poulie
      it: Coppia ammissibile sulla puleggia piccola
    unit: Nm
    when: is_in_rubber_table
    formula: highest_rubber_torque_nm
    source: Optibelt rubber manual p. 41, 55-58

  rubber_strength_n_cm:
    unit: N/cm
    internal: true
    when: has_load and is_rated_rubber and teeth_in_mesh > 0
    formula: 20000 * highest_rubber_torque_nm / (small_diameter_mm * teeth_in_mesh * width_mm)

  # The narrowest listed width that carries the load.
  rubber_width_mm:
    unit: mm
    internal: true
    when: has_load and is_rated_rubber
    formula: >-
      min(row.value for row in rubber_factors[profile, 'width_mm'] if row.factor * rubber_torque_before_width_nm >=
      highest_rubber_torque_nm * lowest_width_mm / width_mm)

  rubber_mass_kg_m:
    unit: kg/m
    internal: true
    when: is_rated_rubber
    formula: further_profiles[profile, 'elastomer'].mass_per_10_mm_kg_m * width_mm / 10
