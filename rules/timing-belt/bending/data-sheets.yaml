# yaml-language-server: $schema=../../rules.schema.json
# Where the makers' data sheets ask for larger pulleys and idlers than the manual does.
checks:
  min-teeth-sheet:
    label:
      en: Smallest pulley by the data sheet
      nl: Kleinste poelie volgens het datablad
      de: Kleinste Zahnscheibe laut Datenblatt
      fr: Plus petite poulie selon la fiche technique
      it: Puleggia minima secondo la scheda tecnica
    when: given(pulley_teeth, pulley_outside_mm)
    unless: [min-teeth, min-teeth-reverse, pulley-min-teeth, pulley-min-teeth-reverse]
    require: smallest_pulley_teeth >= advised_pulley_teeth
    severity: review
    source: Mulco catalogue
    about: [pulley_teeth, driven_teeth, pulley_outside_mm, double_sided, tracking_guide, speed_rpm]
    message:
      en: >-
        The small pulley has {{ smallest_pulley_teeth }} teeth; the maker's data sheet for this {{ profile }} belt
        asks for {{ advised_pulley_teeth }}.
      nl: >-
        De kleine poelie heeft {{ smallest_pulley_teeth }} tanden; het datablad van de fabrikant vraagt er voor deze
        {{ profile }}-riem {{ advised_pulley_teeth }}.
      de: >-
        Die kleine Zahnscheibe hat {{ smallest_pulley_teeth }} Zähne; das Datenblatt des Herstellers verlangt für
        diesen {{ profile }}-Riemen {{ advised_pulley_teeth }}.
      fr: >-
        La petite poulie a {{ smallest_pulley_teeth }} dents ; la fiche du fabricant en demande
        {{ advised_pulley_teeth }} pour cette courroie {{ profile }}.
      it: >-
        La puleggia piccola ha {{ smallest_pulley_teeth }} denti; la scheda del produttore ne richiede
        {{ advised_pulley_teeth }} per questa cinghia {{ profile }}.
    examples:
      - passes: {designation: 25.4 L/1524, pulley_teeth: 15}
      - fails: {designation: 25.4 L/1524, pulley_teeth: 14}
      - passes: {designation: 25 T10/1250, pulley_teeth: 20, double_sided: true}
      - fails: {designation: 25 T10/1250, pulley_teeth: 19, double_sided: true}
      - passes: {designation: 50 TK10/2000, pulley_teeth: 25, tracking_guide: K13}
      - fails: {designation: 50 TK10/2000, pulley_teeth: 24, tracking_guide: K13}

  min-teeth-sheet-inner-idler:
    label:
      en: Inner idler by the data sheet
      nl: Binnenrol volgens het datablad
      de: Innenrolle laut Datenblatt
      fr: Galet intérieur selon la fiche technique
      it: Rullo interno secondo la scheda tecnica
    reported_as: min-teeth-sheet
    when: known(advised_inner_idler_mm)
    unless: [inner-idler, pulley-inner-roller]
    require: inner_idler_mm >= advised_inner_idler_mm
    severity: review
    source: Mulco catalogue
    about: [inner_idler_mm, double_sided, tracking_guide]
    message:
      en: >-
        The inner idler is {{ inner_idler_mm }} mm; the maker's data sheet for this {{ profile }} belt asks for
        {{ advised_inner_idler_mm }} mm.
      nl: >-
        De binnenrol is {{ inner_idler_mm }} mm; het datablad van de fabrikant vraagt voor deze {{ profile }}-riem
        {{ advised_inner_idler_mm }} mm.
      de: >-
        Die Innenrolle misst {{ inner_idler_mm }} mm; das Datenblatt des Herstellers verlangt für diesen
        {{ profile }}-Riemen {{ advised_inner_idler_mm }} mm.
      fr: >-
        Le galet intérieur fait {{ inner_idler_mm }} mm ; la fiche du fabricant demande {{ advised_inner_idler_mm }}
        mm pour cette courroie {{ profile }}.
      it: >-
        Il rullo interno misura {{ inner_idler_mm }} mm; la scheda del produttore richiede
        {{ advised_inner_idler_mm }} mm per questa cinghia {{ profile }}.
    examples:
      - passes: {designation: 25 AT10/1500, inner_idler_mm: 120, double_sided: true}
      - fails: {designation: 25 AT10/1500, inner_idler_mm: 119, double_sided: true}
      - fails: {designation: 50 TK10/2000, inner_idler_mm: 79, tracking_guide: K13}

  min-teeth-sheet-back-idler:
    label:
      en: Back idler by the data sheet
      nl: Rugrol volgens het datablad
      de: Rückenrolle laut Datenblatt
      fr: Galet dorsal selon la fiche technique
      it: Rullo dorsale secondo la scheda tecnica
    reported_as: min-teeth-sheet
    when: known(advised_back_idler_mm)
    unless: [back-idler, pulley-back-roller]
    require: back_idler_mm >= advised_back_idler_mm
    severity: review
    source: Mulco catalogue
    about: [back_idler_mm, tracking_guide]
    message:
      en: >-
        The back idler is {{ back_idler_mm }} mm; with a K13 guide the maker's data sheet asks for
        {{ advised_back_idler_mm }} mm.
      nl: >-
        De rugrol is {{ back_idler_mm }} mm; met een K13-geleiding vraagt het datablad van de fabrikant
        {{ advised_back_idler_mm }} mm.
      de: >-
        Die Rückenrolle misst {{ back_idler_mm }} mm; mit einer K13-Führung verlangt das Datenblatt des Herstellers
        {{ advised_back_idler_mm }} mm.
      fr: >-
        Le galet dorsal fait {{ back_idler_mm }} mm ; avec un guide K13, la fiche du fabricant demande
        {{ advised_back_idler_mm }} mm.
      it: >-
        Il rullo dorsale misura {{ back_idler_mm }} mm; con una guida K13 la scheda del produttore richiede
        {{ advised_back_idler_mm }} mm.
    examples:
      - passes: {designation: 50 TK10/2000, back_idler_mm: 120, tracking_guide: K13}
      - fails: {designation: 50 TK10/2000, back_idler_mm: 119, tracking_guide: K13}

values:
  has_k13_guide:
    internal: true
    formula: wanted_guide == 'K13'

  # Teeth on the back stiffen a belt, so the figures for reverse bending hold for a double-sided one.
  advised_pulley_teeth:
    internal: true
    when: known(pitch_mm)
    formula: >-
      max(first(flexible_figures.min_teeth, steel_cord[profile].min_teeth, 0),
      first(flexible_figures.min_teeth_reverse_bending, steel_cord[profile].min_teeth_reverse_bending, 0) if
      double_sided else 0, drive_limits['k13_guide_fewest_teeth'].value if has_k13_guide else 0)

  advised_inner_idler_mm:
    unit: mm
    internal: true
    when: known(pitch_mm) and given(inner_idler_mm) and (double_sided or has_k13_guide)
    formula: >-
      max(first(flexible_figures.min_back_idler_mm, steel_cord[profile].min_back_idler_mm, 0) if double_sided else 0,
      drive_limits['k13_guide_inner_idler_mm'].value if has_k13_guide else 0)

  advised_back_idler_mm:
    unit: mm
    internal: true
    when: given(back_idler_mm) and has_k13_guide
    formula: drive_limits['k13_guide_back_idler_mm'].value
