# yaml-language-server: $schema=../../rules.schema.json
# The smallest plain rollers, on the teeth and on the back.
checks:
  inner-idler:
    label: {en: Inner idler, nl: Binnenrol, de: Innenrolle, fr: Galet intérieur, it: Rullo interno}
    when: given(inner_idler_mm)
    unless: [pulley-inner-roller]
    require: inner_idler_mm >= min_inner_idler_mm and inner_idler_mm >= lowest_inner_idler_mm
    severity: error
    source: Angst+Pfister manual 4.2, 4.8
    about: [inner_idler_mm, cord]
    message:
      en: >-
        The inner idler of {{ inner_idler_mm }} mm is too small; this {{ profile }} belt needs at least
        {{ safe_inner_idler_mm }} mm.
      nl: >-
        De binnenrol van {{ inner_idler_mm }} mm is te klein; deze {{ profile }}-riem vraagt minstens
        {{ safe_inner_idler_mm }} mm.
      de: >-
        Die Innenrolle ist mit {{ inner_idler_mm }} mm zu klein; dieser {{ profile }}-Riemen braucht mindestens
        {{ safe_inner_idler_mm }} mm.
      fr: >-
        Le galet intérieur de {{ inner_idler_mm }} mm est trop petit ; cette courroie {{ profile }} exige au moins
        {{ safe_inner_idler_mm }} mm.
      it: >-
        Il rullo tenditore interno da {{ inner_idler_mm }} mm è troppo piccolo; questa cinghia {{ profile }} richiede
        almeno {{ safe_inner_idler_mm }} mm.
    examples:
      - passes: {designation: 25 T5/1000, inner_idler_mm: 18, cord: e-steel}
      - fails: {designation: 25 T5/1000, inner_idler_mm: 17, cord: e-steel}
      - passes: {designation: 25 T5/1000, inner_idler_mm: 30}
      - fails: {designation: 25 T5/1000, inner_idler_mm: 29}
      # No figure of its own: 2.5 × 25 teeth × 10 mm / π
      - passes: {designation: 32 ATL10/1000-M, inner_idler_mm: 199}
        values: {min_inner_idler_mm: 198.9}
      - no_data: {designation: 32 ATL5/1000-M, inner_idler_mm: 40}
      - fails: {designation: 32 ATL5/1000-M, inner_idler_mm: 39}

  back-idler:
    label: {en: Back idler, nl: Rugrol, de: Rückenrolle, fr: Galet dorsal, it: Rullo dorsale}
    when: given(back_idler_mm)
    unless: [pulley-back-roller]
    require: back_idler_mm >= min_back_idler_mm and back_idler_mm >= lowest_back_idler_mm
    severity: error
    source: Angst+Pfister manual 4.2, 4.8
    about: [back_idler_mm, cord]
    message:
      en: >-
        The back idler of {{ back_idler_mm }} mm is too small; this {{ profile }} belt needs at least
        {{ safe_back_idler_mm }} mm.
      nl: >-
        De rugrol van {{ back_idler_mm }} mm is te klein; deze {{ profile }}-riem vraagt minstens
        {{ safe_back_idler_mm }} mm.
      de: >-
        Die Rückenrolle ist mit {{ back_idler_mm }} mm zu klein; dieser {{ profile }}-Riemen braucht mindestens
        {{ safe_back_idler_mm }} mm.
      fr: >-
        Le galet dorsal de {{ back_idler_mm }} mm est trop petit ; cette courroie {{ profile }} exige au moins
        {{ safe_back_idler_mm }} mm.
      it: >-
        Il rullo tenditore dorsale da {{ back_idler_mm }} mm è troppo piccolo; questa cinghia {{ profile }} richiede
        almeno {{ safe_back_idler_mm }} mm.
    examples:
      - passes: {designation: 32 AT10/1000, back_idler_mm: 120}
      - fails: {designation: 32 AT10/1000, back_idler_mm: 119}
      - passes: {designation: 32 AT10/1000, back_idler_mm: 80, cord: e-steel}
      - no_data: {designation: 32 ATL5/1000-M, back_idler_mm: 24}
      - fails: {designation: 32 ATL5/1000-M, back_idler_mm: 23}

values:
  min_pulley_diameter_mm:
    label:
      en: Diameter at the fewest teeth
      nl: Diameter bij het minste aantal tanden
      de: Durchmesser bei der Mindestzähnezahl
      fr: Diamètre au minimum de dents
      it: Diametro al minimo di denti
    unit: mm
    internal: true
    when: given(inner_idler_mm, back_idler_mm)
    formula: min_pulley_teeth * pitch_mm / pi

  inner_idler_in_pulley_diameters:
    internal: true
    when: given(inner_idler_mm)
    formula: drive_limits['inner_idler_in_pulley_diameters'].value

  back_idler_in_pulley_diameters:
    internal: true
    when: given(back_idler_mm)
    formula: drive_limits['back_idler_in_pulley_diameters'].value

  min_inner_idler_mm:
    label:
      en: Smallest inner idler
      nl: Kleinste binnenrol
      de: Kleinste Innenrolle
      fr: Plus petit galet intérieur
      it: Rullo interno minimo
    unit: mm
    when: given(inner_idler_mm)
    formula: >-
      first(flexible_figures.min_inner_idler_mm, steel_cord[profile].min_inner_idler_mm,
      max(inner_idler_in_pulley_diameters * min_pulley_diameter_mm, first(e_cord[profile].min_inner_idler_mm, 0)))
    source: Angst+Pfister manual 4.2, 4.8

  min_back_idler_mm:
    label:
      en: Smallest back idler
      nl: Kleinste rugrol
      de: Kleinste Rückenrolle
      fr: Plus petit galet dorsal
      it: Rullo dorsale minimo
    unit: mm
    when: given(back_idler_mm)
    formula: >-
      first(flexible_figures.min_back_idler_mm, steel_cord[profile].min_back_idler_mm,
      max(back_idler_in_pulley_diameters * min_pulley_diameter_mm, first(e_cord[profile].min_back_idler_mm, 0)))
    source: Angst+Pfister manual 4.2, 4.8

  lowest_inner_idler_mm:
    unit: mm
    internal: true
    when: given(inner_idler_mm)
    formula: first(min_inner_idler_mm, inner_idler_in_pulley_diameters * lowest_pulley_teeth * pitch_mm / pi)

  lowest_back_idler_mm:
    unit: mm
    internal: true
    when: given(back_idler_mm)
    formula: first(min_back_idler_mm, back_idler_in_pulley_diameters * lowest_pulley_teeth * pitch_mm / pi)

  # Rounded up, so that the figure in a message passes when it is typed in.
  safe_inner_idler_mm: {formula: ceil(100 * lowest_inner_idler_mm) / 100, internal: true}

  safe_back_idler_mm: {formula: ceil(100 * lowest_back_idler_mm) / 100, internal: true}
