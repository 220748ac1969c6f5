# yaml-language-server: $schema=../table.schema.json
title:
  en: Flight thicknesses by pulley
  nl: Nokdiktes per poelie
  de: Nockendicken je Zahnscheibe
  fr: Épaisseurs de profil par poulie
  it: Spessori dei tasselli per puleggia
source: Angst+Pfister manual 5.6
keys: [profile, pulley_teeth]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  pulley_teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: neither
    label: {en: Pulley teeth, nl: Tanden poelie, de: Zähnezahl der Zahnscheibe, fr: Dents de la poulie, it: Denti della puleggia}
  max_opposite_tooth_mm:
    type: number
    unit: mm
    above: 0
    maximum: 100
    order: rising
    stricter: lower
    label: {en: Opposite the tooth, nl: Tegenover de tand, de: Gegenüber dem Zahn, fr: En face de la dent, it: Opposto al dente}
  max_opposite_gap_mm:
    type: number
    unit: mm
    above: 0
    maximum: 100
    order: rising
    stricter: lower
    label: {en: Opposite the gap, nl: Tegenover de tandspleet, de: Gegenüber der Zahnlücke, fr: En face du creux, it: Opposto al vano}
known_holes: [K1, K1.5, T2, TK5, TK10, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20, ATP10,
  ATP15, ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M,
  S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  gap-takes-less:
    require: max_opposite_gap_mm <= max_opposite_tooth_mm
    severity: warning
rows:
  - {profile: T2.5, pulley_teeth: 20, max_opposite_tooth_mm: 2.5, max_opposite_gap_mm: 1.5}
  - {profile: T2.5, pulley_teeth: 25, max_opposite_tooth_mm: 3, max_opposite_gap_mm: 1.5}
  - {profile: T2.5, pulley_teeth: 30, max_opposite_tooth_mm: 3, max_opposite_gap_mm: 2}
  - {profile: T2.5, pulley_teeth: 40, max_opposite_tooth_mm: 4, max_opposite_gap_mm: 2}
  - {profile: T2.5, pulley_teeth: 50, max_opposite_tooth_mm: 4.5, max_opposite_gap_mm: 3}
  - {profile: T2.5, pulley_teeth: 60, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 4}
  - {profile: T2.5, pulley_teeth: 100, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 6}
  - {profile: AT3, pulley_teeth: 20, max_opposite_tooth_mm: 3, max_opposite_gap_mm: 1.5}
  - {profile: AT3, pulley_teeth: 25, max_opposite_tooth_mm: 4, max_opposite_gap_mm: 1.5}
  - {profile: AT3, pulley_teeth: 30, max_opposite_tooth_mm: 4, max_opposite_gap_mm: 2}
  - {profile: AT3, pulley_teeth: 40, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 3}
  - {profile: AT3, pulley_teeth: 50, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 4}
  - {profile: AT3, pulley_teeth: 60, max_opposite_tooth_mm: 6.5, max_opposite_gap_mm: 5}
  - {profile: AT3, pulley_teeth: 100, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 7}
  - {profile: AT5, pulley_teeth: 20, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 2}
  - {profile: AT5, pulley_teeth: 25, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 2}
  - {profile: AT5, pulley_teeth: 30, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 3}
  - {profile: AT5, pulley_teeth: 40, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 4}
  - {profile: AT5, pulley_teeth: 50, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 6}
  - {profile: AT5, pulley_teeth: 60, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 8}
  - {profile: AT5, pulley_teeth: 100, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 10}
  - {profile: T5, pulley_teeth: 20, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 2}
  - {profile: T5, pulley_teeth: 25, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 2}
  - {profile: T5, pulley_teeth: 30, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 3}
  - {profile: T5, pulley_teeth: 40, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 4}
  - {profile: T5, pulley_teeth: 50, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 6}
  - {profile: T5, pulley_teeth: 60, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 8}
  - {profile: T5, pulley_teeth: 100, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 10}
  - {profile: AT10, pulley_teeth: 20, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 3}
  - {profile: AT10, pulley_teeth: 25, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 4}
  - {profile: AT10, pulley_teeth: 30, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 4}
  - {profile: AT10, pulley_teeth: 40, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 6}
  - {profile: AT10, pulley_teeth: 50, max_opposite_tooth_mm: 14, max_opposite_gap_mm: 9}
  - {profile: AT10, pulley_teeth: 60, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 12}
  - {profile: AT10, pulley_teeth: 100, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 20}
  - {profile: T10, pulley_teeth: 20, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 3}
  - {profile: T10, pulley_teeth: 25, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 4}
  - {profile: T10, pulley_teeth: 30, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 4}
  - {profile: T10, pulley_teeth: 40, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 6}
  - {profile: T10, pulley_teeth: 50, max_opposite_tooth_mm: 14, max_opposite_gap_mm: 9}
  - {profile: T10, pulley_teeth: 60, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 12}
  - {profile: T10, pulley_teeth: 100, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 20}
  - {profile: AT20, pulley_teeth: 20, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 5}
  - {profile: AT20, pulley_teeth: 25, max_opposite_tooth_mm: 13, max_opposite_gap_mm: 5}
  - {profile: AT20, pulley_teeth: 30, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 6}
  - {profile: AT20, pulley_teeth: 40, max_opposite_tooth_mm: 18, max_opposite_gap_mm: 8}
  - {profile: AT20, pulley_teeth: 50, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 12}
  - {profile: AT20, pulley_teeth: 60, max_opposite_tooth_mm: 23, max_opposite_gap_mm: 20}
  - {profile: AT20, pulley_teeth: 100, max_opposite_tooth_mm: 30, max_opposite_gap_mm: 30}
  - {profile: T20, pulley_teeth: 20, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 5}
  - {profile: T20, pulley_teeth: 25, max_opposite_tooth_mm: 13, max_opposite_gap_mm: 5}
  - {profile: T20, pulley_teeth: 30, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 6}
  - {profile: T20, pulley_teeth: 40, max_opposite_tooth_mm: 18, max_opposite_gap_mm: 8}
  - {profile: T20, pulley_teeth: 50, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 12}
  - {profile: T20, pulley_teeth: 60, max_opposite_tooth_mm: 23, max_opposite_gap_mm: 20}
  - {profile: T20, pulley_teeth: 100, max_opposite_tooth_mm: 30, max_opposite_gap_mm: 30}
  - {profile: MXL, pulley_teeth: 20, max_opposite_tooth_mm: 2, max_opposite_gap_mm: 1}
  - {profile: MXL, pulley_teeth: 25, max_opposite_tooth_mm: 2.5, max_opposite_gap_mm: 1}
  - {profile: MXL, pulley_teeth: 30, max_opposite_tooth_mm: 2.5, max_opposite_gap_mm: 1.5}
  - {profile: MXL, pulley_teeth: 40, max_opposite_tooth_mm: 3.5, max_opposite_gap_mm: 1.5}
  - {profile: MXL, pulley_teeth: 50, max_opposite_tooth_mm: 4, max_opposite_gap_mm: 2}
  - {profile: MXL, pulley_teeth: 60, max_opposite_tooth_mm: 4.5, max_opposite_gap_mm: 3}
  - {profile: MXL, pulley_teeth: 100, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 5}
  - {profile: XL, pulley_teeth: 20, max_opposite_tooth_mm: 5, max_opposite_gap_mm: 2}
  - {profile: XL, pulley_teeth: 25, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 2}
  - {profile: XL, pulley_teeth: 30, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 3}
  - {profile: XL, pulley_teeth: 40, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 4}
  - {profile: XL, pulley_teeth: 50, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 6}
  - {profile: XL, pulley_teeth: 60, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 8}
  - {profile: XL, pulley_teeth: 100, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 10}
  - {profile: L, pulley_teeth: 20, max_opposite_tooth_mm: 6, max_opposite_gap_mm: 3}
  - {profile: L, pulley_teeth: 25, max_opposite_tooth_mm: 7, max_opposite_gap_mm: 3}
  - {profile: L, pulley_teeth: 30, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 4}
  - {profile: L, pulley_teeth: 40, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 5}
  - {profile: L, pulley_teeth: 50, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 7}
  - {profile: L, pulley_teeth: 60, max_opposite_tooth_mm: 13, max_opposite_gap_mm: 10}
  - {profile: L, pulley_teeth: 100, max_opposite_tooth_mm: 16, max_opposite_gap_mm: 16}
  - {profile: H, pulley_teeth: 20, max_opposite_tooth_mm: 8, max_opposite_gap_mm: 4}
  - {profile: H, pulley_teeth: 25, max_opposite_tooth_mm: 9, max_opposite_gap_mm: 5}
  - {profile: H, pulley_teeth: 30, max_opposite_tooth_mm: 10, max_opposite_gap_mm: 6}
  - {profile: H, pulley_teeth: 40, max_opposite_tooth_mm: 12, max_opposite_gap_mm: 7}
  - {profile: H, pulley_teeth: 50, max_opposite_tooth_mm: 14, max_opposite_gap_mm: 10}
  - {profile: H, pulley_teeth: 60, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 12}
  - {profile: H, pulley_teeth: 100, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 20}
  - {profile: XH, pulley_teeth: 20, max_opposite_tooth_mm: 13, max_opposite_gap_mm: 5}
  - {profile: XH, pulley_teeth: 25, max_opposite_tooth_mm: 14, max_opposite_gap_mm: 5}
  - {profile: XH, pulley_teeth: 30, max_opposite_tooth_mm: 15, max_opposite_gap_mm: 6}
  - {profile: XH, pulley_teeth: 40, max_opposite_tooth_mm: 18, max_opposite_gap_mm: 8}
  - {profile: XH, pulley_teeth: 50, max_opposite_tooth_mm: 20, max_opposite_gap_mm: 12}
  - {profile: XH, pulley_teeth: 60, max_opposite_tooth_mm: 23, max_opposite_gap_mm: 20}
  - {profile: XH, pulley_teeth: 100, max_opposite_tooth_mm: 30, max_opposite_gap_mm: 30}
