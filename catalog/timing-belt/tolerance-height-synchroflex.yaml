# yaml-language-server: $schema=../table.schema.json
title:
  en: Height and tolerance SYNCHROFLEX
  nl: Hoogte en tolerantie SYNCHROFLEX
  de: Höhe und Toleranz SYNCHROFLEX
  fr: Hauteur et tolérance SYNCHROFLEX
  it: Altezza e tolleranza SYNCHROFLEX
source: Angst+Pfister manual 4.12
keys: [profile, double_sided]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  double_sided:
    type: boolean
    label: {en: Double-sided, nl: Dubbel vertand, de: Doppelt verzahnt, fr: Double denture, it: Doppia dentatura}
  height_mm:
    type: number
    unit: mm
    minimum: 0.3
    maximum: 40
    stricter: neither
    label: {en: Height, nl: Hoogte, de: Höhe, fr: Hauteur, it: Altezza}
  plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 10
    stricter: neither
    label: {en: Tolerance ±, nl: Tolerantie ±, de: Toleranz ±, fr: Tolérance ±, it: Tolleranza ±}
known_holes: [K1, K1.5, TK5, TK10, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20, ATP15,
  ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, MXL, XL, L, H, XH, HTD3M, HTD5M, HTD8M, HTD14M,
  S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  tolerance-under-height:
    require: plus_minus_mm < height_mm
rows:
  - {profile: T2, double_sided: false, height_mm: 1.1, plus_minus_mm: 0.15}
  - {profile: T2.5, double_sided: false, height_mm: 1.3, plus_minus_mm: 0.15}
  - {profile: T2.5, double_sided: true, height_mm: 2.0, plus_minus_mm: 0.20}
  - {profile: T5, double_sided: false, height_mm: 2.2, plus_minus_mm: 0.15}
  - {profile: T5, double_sided: true, height_mm: 3.4, plus_minus_mm: 0.20}
  - {profile: T10, double_sided: false, height_mm: 4.5, plus_minus_mm: 0.30}
  - {profile: T10, double_sided: true, height_mm: 7.0, plus_minus_mm: 0.40}
  - {profile: T20, double_sided: false, height_mm: 8.0, plus_minus_mm: 0.45}
  - {profile: T20, double_sided: true, height_mm: 13.0, plus_minus_mm: 0.60}
  - {profile: AT3, double_sided: false, height_mm: 1.9, plus_minus_mm: 0.15}
  - {profile: AT5, double_sided: false, height_mm: 2.7, plus_minus_mm: 0.15}
  - {profile: AT10, double_sided: false, height_mm: 5.0, plus_minus_mm: 0.30}
  - {profile: ATP10, double_sided: false, height_mm: 5.0, plus_minus_mm: 0.30}
  - {profile: AT20, double_sided: false, height_mm: 9.0, plus_minus_mm: 0.45}
