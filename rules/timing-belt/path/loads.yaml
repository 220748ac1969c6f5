# yaml-language-server: $schema=../../rules.schema.json
# Any toothed pulley may have to pass on the whole force, at its own speed. The one that carries least sizes the belt.
values:
  teeth_wrapped:
    label: {en: Teeth under the belt, nl: Tanden onder de riem, de: Zähne unter dem Riemen, fr: Dents sous la courroie,
      it: Denti sotto la cinghia}
    for_each: pulleys
    when: given(pulley.teeth) and has_sound_path
    formula: floor(pulley.teeth * pulley.wrap_deg / 360)
    source: Angst+Pfister manual 2.2

  meshing_teeth:
    label: {en: Teeth in mesh, nl: Tanden in ingrijping, de: Eingreifende Zähne, fr: Dents en prise, it: Denti in presa}
    for_each: pulleys
    formula: min(pulley.teeth_wrapped, most_teeth_in_mesh)
    source: Angst+Pfister manual 2.2, 4.4

  own_speed_rpm:
    label: {en: Speed, nl: Toerental, de: Drehzahl, fr: Vitesse de rotation, it: Numero di giri}
    for_each: pulleys
    unit: rpm
    when: given(pulley.teeth) and has_speed
    formula: speed_rpm * pulley_teeth / pulley.teeth

  # A data sheet's strength, and that of a rubber belt, is the same for all pulleys. The fewest teeth then decide.
  carried_n_cm:
    label: {en: Strength of the teeth in mesh, nl: Sterkte van de ingrijpende tanden,
      de: Tragfähigkeit der eingreifenden Zähne, fr: Résistance des dents en prise, it: Resistenza dei denti in presa}
    for_each: pulleys
    unit: N/cm
    internal: true
    when: given(pulley.teeth) and has_load and not given(tooth_strength_n_cm) and not is_rated_rubber
    formula: >-
      pulley.meshing_teeth * (at_or_above(tooth_strength_gen3[profile], pulley.own_speed_rpm).tooth_strength_n_cm if
      has_gen3_ratings else at_or_above(tooth_strength[tooth_profile], pulley.own_speed_rpm).tooth_strength_n_cm)
    source: Angst+Pfister manual 2.2

  least_carried_n_cm:
    label: {en: Least of these, nl: Laagste hiervan, de: Kleinster dieser Werte, fr: La plus faible, it: La più bassa}
    unit: N/cm
    internal: true
    when: has_sound_path
    formula: min(each.carried_n_cm for each in pulleys if given(each.teeth))

  fewest_meshing_teeth:
    label: {en: Fewest teeth in mesh, nl: Minste tanden in ingrijping, de: Wenigste eingreifende Zähne,
      fr: Plus petit nombre de dents en prise, it: Minimo di denti in presa}
    internal: true
    when: has_sound_path
    formula: min(each.meshing_teeth for each in pulleys if given(each.teeth))

  weakest_pulley:
    label: {en: Pulley that carries least, nl: Poelie die het minst draagt, de: Scheibe mit der kleinsten Tragfähigkeit,
      fr: Poulie qui porte le moins, it: Puleggia che porta meno}
    when: has_sound_path
    formula: >-
      min(each.number for each in pulleys if given(each.teeth) and (each.carried_n_cm == least_carried_n_cm if
      known(least_carried_n_cm) else each.meshing_teeth == fewest_meshing_teeth))

  weakest_mesh:
    internal: true
    when: has_sound_path
    formula: only([each.meshing_teeth for each in pulleys if each.number == weakest_pulley])

  weakest_pulley_teeth:
    internal: true
    formula: >-
      only([each.teeth for each in pulleys if each.number == weakest_pulley]) if given(pulleys) else
      smallest_pulley_teeth

  weakest_wrap_deg:
    unit: °
    internal: true
    formula: >-
      only([each.wrap_deg for each in pulleys if each.number == weakest_pulley]) if given(pulleys) else
      small_pulley_wrap_deg

  # Where no rating tells the pulleys apart, the highest speed is taken with the fewest teeth.
  tooth_rating_rpm:
    unit: rpm
    internal: true
    formula: >-
      only([each.own_speed_rpm for each in pulleys if each.number == weakest_pulley]) if known(least_carried_n_cm) else
      small_pulley_rpm

  # At rest all teeth are equally strong.
  teeth_for_start:
    internal: true
    formula: fewest_meshing_teeth if given(pulleys) else teeth_in_mesh

  shaft_load_n:
    label: {en: Static shaft load, nl: Statische asbelasting, de: Statische Wellenbelastung,
      fr: Charge statique sur l'arbre, it: Carico statico sull'albero}
    for_each: pulleys
    unit: N
    when: is_tensioned and has_sound_path
    formula: 2 * pretension_n * sin(radians(pulley.wrap_deg) / 2)
    source: Angst+Pfister manual 2.3
