# yaml-language-server: $schema=../table.schema.json
# Between these lengths BRECOFLEX makes an endless belt with any number of teeth.
title:
  en: Lengths made to order
  nl: Lengtes op maat
  de: Längen nach Mass
  fr: Longueurs sur mesure
  it: Lunghezze su misura
source: Makers' data, named per row
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  any_length_from_mm:
    type: number
    unit: mm
    minimum: 50
    maximum: 100000
    stricter: higher
    label: {en: From, nl: Vanaf, de: Ab, fr: À partir de, it: Da}
  any_length_to_mm:
    type: number
    unit: mm
    minimum: 50
    maximum: 100000
    stricter: lower
    label: {en: Up to, nl: Tot, de: Bis, fr: Jusqu'à, it: Fino a}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, T2, T2.5, AT3, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20, ATS15, BAT15, BATK15, MXL,
  XL, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  low-under-high:
    require: any_length_from_mm < any_length_to_mm
rows:
  - {profile: T5, any_length_from_mm: 1075, any_length_to_mm: 15000, source: Mulco catalogue p. 100}
  - {profile: T10, any_length_from_mm: 1080, any_length_to_mm: 20000, source: Mulco catalogue p. 104}
  - {profile: T20, any_length_from_mm: 1500, any_length_to_mm: 20000, source: Mulco catalogue p. 108}
  - {profile: TK5, any_length_from_mm: 1075, any_length_to_mm: 15000, source: Mulco catalogue p. 88}
  - {profile: TK10, any_length_from_mm: 1080, any_length_to_mm: 20000, source: Mulco catalogue p. 90}
  - {profile: AT5, any_length_from_mm: 1075, any_length_to_mm: 15000, source: Mulco catalogue p. 52}
  - {profile: AT10, any_length_from_mm: 1080, any_length_to_mm: 20000, source: Mulco catalogue p. 58}
  - {profile: AT20, any_length_from_mm: 1500, any_length_to_mm: 20000, source: Mulco catalogue p. 62}
  - {profile: ATK5, any_length_from_mm: 1075, any_length_to_mm: 15000, source: Mulco catalogue p. 84}
  - {profile: ATK10, any_length_from_mm: 1500, any_length_to_mm: 20000, source: Mulco catalogue p. 86}
  - {profile: ATP10, any_length_from_mm: 1500, any_length_to_mm: 12000, source: Mulco catalogue p. 68}
  - {profile: ATP15, any_length_from_mm: 1740, any_length_to_mm: 12000, source: Mulco catalogue p. 72}
  - {profile: BAT10, any_length_from_mm: 1100, any_length_to_mm: 20000, source: Mulco catalogue p. 74}
  - {profile: BATK10, any_length_from_mm: 1100, any_length_to_mm: 20000, source: Mulco catalogue p. 76}
  - {profile: SFAT10, any_length_from_mm: 1100, any_length_to_mm: 20000, source: Mulco catalogue p. 78}
  - {profile: SFAT15, any_length_from_mm: 1500, any_length_to_mm: 21990, source: Mulco catalogue p. 80}
  - {profile: SFAT20, any_length_from_mm: 1500, any_length_to_mm: 20000, source: Mulco catalogue p. 82}
  - {profile: L, any_length_from_mm: 1066.8, any_length_to_mm: 14992.35, source: Mulco catalogue p. 114}
  - {profile: H, any_length_from_mm: 1066.8, any_length_to_mm: 16002, source: Mulco catalogue p. 116}
  - {profile: XH, any_length_from_mm: 1422.4, any_length_to_mm: 16002, source: Mulco catalogue p. 118}
