# yaml-language-server: $schema=../table.schema.json
title:
  en: Width tolerance SYNCHROFLEX
  nl: Breedtetolerantie SYNCHROFLEX
  de: Breitentoleranz SYNCHROFLEX
  fr: Tolérance de largeur SYNCHROFLEX
  it: Tolleranza di larghezza SYNCHROFLEX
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
  up_to_50_plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 10
    stricter: neither
    label: {en: Up to 50 mm ±, nl: Tot 50 mm ±, de: Bis 50 mm ±, fr: Jusqu'à 50 mm ±, it: Fino a 50 mm ±}
  up_to_100_plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 10
    stricter: neither
    label: {en: Up to 100 mm ±, nl: Tot 100 mm ±, de: Bis 100 mm ±, fr: Jusqu'à 100 mm ±, it: Fino a 100 mm ±}
  over_100_plus_minus_percent:
    type: number
    unit: "%"
    minimum: 0.01
    maximum: 10
    stricter: neither
    label: {en: Over 100 mm ±, nl: Boven 100 mm ±, de: Über 100 mm ±, fr: Plus de 100 mm ±, it: Oltre 100 mm ±}
known_holes: [TK5, TK10, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20, ATS15, BAT10, BAT15,
  BATK10, BATK15, SFAT10, SFAT15, SFAT20, XL, L, H, XH, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M,
  RPP5, RPP8, RPP14]
conditions:
  wider-is-not-tighter:
    require: up_to_100_plus_minus_mm >= up_to_50_plus_minus_mm
    severity: warning
rows:
  - {profile: K1, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: K1.5, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T2, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: MXL, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T2.5, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T5, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T5, double_sided: true, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T10, double_sided: false, up_to_50_plus_minus_mm: 0.5, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T10, double_sided: true, up_to_50_plus_minus_mm: 0.5, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: T20, double_sided: false, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
  - {profile: T20, double_sided: true, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
  - {profile: AT3, double_sided: false, up_to_50_plus_minus_mm: 0.3, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: AT5, double_sided: false, up_to_50_plus_minus_mm: 0.5, up_to_100_plus_minus_mm: 0.5, over_100_plus_minus_percent: 0.5}
  - {profile: AT10, double_sided: false, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
  - {profile: ATP10, double_sided: false, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
  - {profile: ATP15, double_sided: false, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
  - {profile: AT20, double_sided: false, up_to_50_plus_minus_mm: 1.0, up_to_100_plus_minus_mm: 1.0, over_100_plus_minus_percent: 1.0}
