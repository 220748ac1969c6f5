# yaml-language-server: $schema=../rules.schema.json
# How tightly the cords may be bent and twisted.
values:
  has_bend:
    internal: true
    formula: given(pulley_teeth, inner_idler_mm, back_idler_mm)
  # A back idler bends the belt backwards, whatever the reverse-bending input says.
  bends_backwards:
    internal: true
    formula: given(back_idler_mm) or (given(reverse_bending) and reverse_bending)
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
    formula: first(flexible_figures.min_teeth, selection[profile].min_teeth, steel_cord[profile].min_teeth)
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
  twisted_span_in_widths:
    internal: true
    when: given(twisted_span_mm)
    formula: drive_limits['twisted_span_in_widths'].value
  min_twisted_span_mm:
    label:
      en: Shortest twisted span
      nl: Kortste gedraaide riemdeel
      de: Kürzestes verdrehtes Trum
      fr: Plus court brin vrillé
      it: Ramo ritorto minimo
    unit: mm
    when: given(twisted_span_mm)
    formula: twisted_span_in_widths * width_mm
    source: Angst+Pfister manual 4.10

checks:
  min-teeth:
    label:
      en: Smallest pulley
      nl: Kleinste poelie
      de: Kleinste Zahnscheibe
      fr: Plus petite poulie
      it: Puleggia minima
    require: smallest_pulley_teeth >= min_pulley_teeth and smallest_pulley_teeth >= lowest_pulley_teeth
    severity: error
    source: Angst+Pfister manual 2.2, 4.2
    about: [pulley_teeth, driven_teeth, cord]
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
    require: smallest_pulley_teeth >= min_reverse_teeth and smallest_pulley_teeth >= lowest_reverse_teeth
    severity: error
    source: Angst+Pfister manual 4.2
    about: [pulley_teeth, driven_teeth, reverse_bending, back_idler_mm, cord]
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

  inner-idler:
    label: {en: Inner idler, nl: Binnenrol, de: Innenrolle, fr: Galet intérieur, it: Rullo interno}
    when: given(inner_idler_mm)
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

  twisted-span:
    label:
      en: Length of the twist
      nl: Lengte van de verdraaiing
      de: Länge der Verdrehung
      fr: Longueur du vrillage
      it: Lunghezza della torsione
    when: given(twisted_span_mm)
    require: twisted_span_mm >= min_twisted_span_mm
    severity: review
    source: Angst+Pfister manual 4.10
    about: [twisted_span_mm, width_mm]
    message:
      en: >-
        The twisted span of {{ twisted_span_mm }} mm is under {{ twisted_span_in_widths }} belt widths
        ({{ min_twisted_span_mm }} mm), which strains the outer cords.
      nl: >-
        Het gedraaide riemdeel van {{ twisted_span_mm }} mm is korter dan {{ twisted_span_in_widths }} riembreedtes
        ({{ min_twisted_span_mm }} mm); dat belast de buitenste koorden extra.
      de: >-
        Das verdrehte Trum ist mit {{ twisted_span_mm }} mm kürzer als {{ twisted_span_in_widths }} Riemenbreiten
        ({{ min_twisted_span_mm }} mm); das belastet die äusseren Zugträger zusätzlich.
      fr: >-
        Le brin vrillé de {{ twisted_span_mm }} mm fait moins de {{ twisted_span_in_widths }} largeurs de courroie
        ({{ min_twisted_span_mm }} mm), ce qui surcharge les câbles extérieurs.
      it: >-
        Il ramo ritorto di {{ twisted_span_mm }} mm è inferiore a {{ twisted_span_in_widths }} larghezze di cinghia
        ({{ min_twisted_span_mm }} mm) e sovraccarica i cavi esterni.
    examples:
      - passes: {designation: 25 T10/2000, twisted_span_mm: 500}
      - fails: {designation: 25 T10/2000, twisted_span_mm: 499}
