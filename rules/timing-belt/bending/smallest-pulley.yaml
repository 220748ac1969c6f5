# yaml-language-server: $schema=../../rules.schema.json
# The smallest pulley that the cords allow.
checks:
  min-teeth:
    label:
      en: Smallest pulley
      nl: Kleinste poelie
      de: Kleinste Zahnscheibe
      fr: Plus petite poulie
      it: Puleggia minima
    unless: [pulley-min-teeth]
    require: smallest_pulley_teeth >= min_pulley_teeth and smallest_pulley_teeth >= lowest_pulley_teeth
    severity: error
    source: Angst+Pfister manual 2.2, 4.2
    about: [pulley_teeth, driven_teeth, pulley_outside_mm, cord]
    message:
      en: >-
        The small pulley has {{ smallest_pulley_teeth }} teeth; this {{ profile }} belt needs at least
        {{ lowest_pulley_teeth }}.
      nl: >-
        De kleine poelie heeft {{ smallest_pulley_teeth }} tanden; deze {{ profile }}-riem vraagt er minstens
        {{ lowest_pulley_teeth }}.
      de: >-
        Die kleine Zahnscheibe hat {{ smallest_pulley_teeth }} Zähne; dieser {{ profile }}-Riemen braucht mindestens
        {{ lowest_pulley_teeth }}.
      fr: >-
        La petite poulie a {{ smallest_pulley_teeth }} dents ; cette courroie {{ profile }} en exige au moins
        {{ lowest_pulley_teeth }}.
      it: >-
        La puleggia piccola ha {{ smallest_pulley_teeth }} denti; questa cinghia {{ profile }} ne richiede almeno
        {{ lowest_pulley_teeth }}.
    examples:
      - passes: {designation: 32 AT10/1000, pulley_teeth: 15}
      - fails: {designation: 32 AT10/1000, pulley_teeth: 14}
      - fails: {designation: 32 AT10/1000, pulley_teeth: 30, driven_teeth: 14}
      - passes: {designation: 32 AT10/1000, pulley_teeth: 12, cord: e-steel}
      - fails: {designation: 32 AT10/1000, pulley_teeth: 11, cord: e-steel}
      - no_data: {designation: 32 ATL5/1000-M, pulley_teeth: 10}
      - fails: {designation: 32 ATL5/1000-M, pulley_teeth: 9}

  min-teeth-reverse:
    label:
      en: Smallest pulley with reverse bending
      nl: Kleinste poelie bij tegenbuiging
      de: Kleinste Zahnscheibe bei Rückbiegung
      fr: Plus petite poulie en contre-flexion
      it: Puleggia minima con controflessione
    when: bends_backwards
    unless: [pulley-min-teeth-reverse]
    require: smallest_pulley_teeth >= min_reverse_teeth and smallest_pulley_teeth >= lowest_reverse_teeth
    severity: error
    source: Angst+Pfister manual 4.2
    about: [pulley_teeth, driven_teeth, pulley_outside_mm, reverse_bending, back_idler_mm, cord]
    message:
      en: >-
        The small pulley has {{ smallest_pulley_teeth }} teeth; with reverse bending {{ profile }} needs at least
        {{ lowest_reverse_teeth }}{% if not min_reverse_teeth %}, even with E cord{% endif %}.
      nl: >-
        De kleine poelie heeft {{ smallest_pulley_teeth }} tanden; bij tegenbuiging vraagt {{ profile }} er minstens
        {{ lowest_reverse_teeth }}{% if not min_reverse_teeth %}, zelfs met E-koord{% endif %}.
      de: >-
        Die kleine Zahnscheibe hat {{ smallest_pulley_teeth }} Zähne; bei Rückbiegung braucht {{ profile }} mindestens
        {{ lowest_reverse_teeth }}{% if not min_reverse_teeth %}, selbst mit E-Zugträger{% endif %}.
      fr: >-
        La petite poulie a {{ smallest_pulley_teeth }} dents ; en contre-flexion, le profil {{ profile }} en exige au
        moins {{ lowest_reverse_teeth }}{% if not min_reverse_teeth %}, même avec câble E{% endif %}.
      it: >-
        La puleggia piccola ha {{ smallest_pulley_teeth }} denti; con controflessione il profilo {{ profile }} ne
        richiede almeno {{ lowest_reverse_teeth }}{% if not min_reverse_teeth %}, anche con cavo E{% endif %}.
    examples:
      - passes: {designation: 32 AT10/1000, pulley_teeth: 20, cord: e-steel, reverse_bending: true}
      - fails: {designation: 32 AT10/1000, pulley_teeth: 19, cord: e-steel, reverse_bending: true}
      - fails: {designation: 32 AT10/1000, pulley_teeth: 24, back_idler_mm: 120}
      - passes: {designation: 32 AT10/1000, pulley_teeth: 25, reverse_bending: true}
      - no_data: {designation: 32 ATL10/1000-M, pulley_teeth: 30, reverse_bending: true}

values:
  has_bend:
    internal: true
    formula: given(pulley_teeth, pulley_outside_mm, inner_idler_mm, back_idler_mm)

  # A back idler bends the belt backwards, whatever the reverse-bending input says.
  bends_backwards:
    internal: true
    formula: given(back_idler_mm) or has_back_pulley or (given(reverse_bending) and reverse_bending)

  tightest_bend_mm:
    label:
      en: Tightest bend
      nl: Kleinste buigdiameter
      de: Kleinster Biegedurchmesser
      fr: Plus petit diamètre de flexion
      it: Diametro minimo di flessione
    unit: mm
    when: has_bend
    formula: least(small_diameter_mm, inner_idler_mm, back_idler_mm)

  flexible_figures:
    internal: true
    when: cord == 'e-steel' or profile == 'AT3'
    formula: e_cord[profile]

  fewest_teeth_on_any_pulley:
    internal: true
    formula: drive_limits['fewest_teeth_on_any_pulley'].value

  min_pulley_teeth:
    label:
      en: Fewest pulley teeth allowed
      nl: Minimaal toegestane poelietanden
      de: Mindestzähnezahl der Zahnscheibe
      fr: Minimum de dents sur la poulie
      it: Minimo di denti sulla puleggia
    formula: >-
      first(flexible_figures.min_teeth, selection[profile].min_teeth, further_profiles[profile, material].min_teeth,
      steel_cord[profile].min_teeth)
    source: Angst+Pfister manual 2.2, 4.2

  # A profile without a figure still cannot bend tighter than the most flexible ones.
  lowest_pulley_teeth:
    internal: true
    when: has_bend and known(pitch_mm)
    formula: first(min_pulley_teeth, fewest_teeth_on_any_pulley)

  min_reverse_teeth:
    label:
      en: Fewest pulley teeth with reverse bending
      nl: Minimale poelietanden bij tegenbuiging
      de: Mindestzähnezahl bei Rückbiegung
      fr: Minimum de dents en contre-flexion
      it: Minimo di denti con controflessione
    when: bends_backwards
    formula: first(flexible_figures.min_teeth_reverse_bending, steel_cord[profile].min_teeth_reverse_bending)
    source: Angst+Pfister manual 4.2

  # No cord bends better than E cord, so its figure rules a pulley out even where this cord has none.
  lowest_reverse_teeth:
    internal: true
    when: bends_backwards
    formula: first(min_reverse_teeth, e_cord[profile].min_teeth_reverse_bending)
