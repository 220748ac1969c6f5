# yaml-language-server: $schema=../../rules.schema.json
# TR1 and TR2, which share a row of the manual.
checks:
  t-groove:
    label: {en: TR1 or TR2, nl: TR1 of TR2, de: TR1 oder TR2, fr: TR1 ou TR2, it: TR1 o TR2}
    reported_as: conflicting-input
    when: known(coating_version)
    require: coating == 'T-groove TR1/TR2'
    severity: question
    source: Angst+Pfister manual 5.9
    about: [coating_version, coating]
    message:
      en: >-
        {{ coating_version }} is a T-groove coating, but the coating is {{ coating }}. Which is meant?
      nl: >-
        {{ coating_version }} is een T-groefcoating, maar de coating is {{ coating }}. Wat is bedoeld?
      de: >-
        {{ coating_version }} ist eine T-Rillen-Beschichtung, genannt ist aber {{ coating }}. Was ist gemeint?
      fr: >-
        {{ coating_version }} est un revêtement à rainures en T, mais le revêtement est {{ coating }}. Que faut-il
        retenir ?
      it: >-
        {{ coating_version }} è un rivestimento con scanalature a T, ma è indicato {{ coating }}. Che cosa si intende?
    examples:
      - passes: {designation: 50 T10/2000 V, coating: 29, coating_version: TR1}
      - fails: {designation: 50 T10/2000 V, coating: Hamid, coating_version: TR1}

  t-groove-thickness:
    label:
      en: Thickness of TR1 and TR2
      nl: Dikte van TR1 en TR2
      de: Dicke von TR1 und TR2
      fr: Épaisseur de TR1 et TR2
      it: Spessore di TR1 e TR2
    when: has_t_groove and known(coating_version)
    unless: [coating-thickness]
    require: (coating_version == 'TR1') == (coating_thickness_mm < max(coating_thicknesses_mm))
    severity: review
    ask: supplier
    source: House rule
    about: [coating_version, coating_thickness_mm]
    message:
      en: >-
        The manual lists TR1 and TR2 with {{ coating_thicknesses_mm }} mm, in that order. Have {{ coating_version }} in
        {{ coating_thickness_mm }} mm confirmed.
      nl: >-
        Het handboek noemt TR1 en TR2 met {{ coating_thicknesses_mm }} mm, in die volgorde. Laat {{ coating_version }}
        in {{ coating_thickness_mm }} mm bevestigen.
      de: >-
        Das Handbuch nennt TR1 und TR2 mit {{ coating_thicknesses_mm }} mm, in dieser Reihenfolge. Bitte
        {{ coating_version }} in {{ coating_thickness_mm }} mm bestätigen lassen.
      fr: >-
        Le manuel cite TR1 et TR2 avec {{ coating_thicknesses_mm }} mm, dans cet ordre. Faites confirmer
        {{ coating_version }} en {{ coating_thickness_mm }} mm.
      it: >-
        Il manuale riporta TR1 e TR2 con {{ coating_thicknesses_mm }} mm, in quest'ordine. Far confermare
        {{ coating_version }} da {{ coating_thickness_mm }} mm.
    examples:
      - passes: {designation: 50 T10/2000 V, coating: 29, coating_version: TR1, coating_thickness_mm: 2.4}
      - fails: {designation: 50 T10/2000 V, coating: 29, coating_version: TR2, coating_thickness_mm: 2.4}

values:
  has_t_groove:
    internal: true
    formula: given(coating) and coating == 'T-groove TR1/TR2'
