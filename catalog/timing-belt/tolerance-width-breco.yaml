# yaml-language-server: $schema=../table.schema.json
title:
  en: Width tolerance BRECO / BRECOFLEX
  nl: Breedtetolerantie BRECO / BRECOFLEX
  de: Breitentoleranz BRECO / BRECOFLEX
  fr: Tolérance de largeur BRECO / BRECOFLEX
  it: Tolleranza di larghezza BRECO / BRECOFLEX
source: Angst+Pfister manual 4.11
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 10
    stricter: neither
    label: {en: Tolerance ±, nl: Tolerantie ±, de: Toleranz ±, fr: Tolérance ±, it: Tolleranza ±}
known_holes: [K1, K1.5, T2, MXL, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
rows:
  - {profile: T2.5, plus_minus_mm: 0.5}
  - {profile: T5, plus_minus_mm: 0.5}
  - {profile: TK5, plus_minus_mm: 0.5}
  - {profile: T10, plus_minus_mm: 0.5}
  - {profile: TK10, plus_minus_mm: 0.5}
  - {profile: T20, plus_minus_mm: 1.0}
  - {profile: AT3, plus_minus_mm: 0.5}
  - {profile: AT5, plus_minus_mm: 0.5}
  - {profile: ATK5, plus_minus_mm: 0.5}
  - {profile: ATL5, plus_minus_mm: 0.5}
  - {profile: AT10, plus_minus_mm: 0.5}
  - {profile: ATK10, plus_minus_mm: 0.5}
  - {profile: ATL10, plus_minus_mm: 0.5}
  - {profile: ATN10, plus_minus_mm: 0.5}
  - {profile: SFAT10, plus_minus_mm: 0.5}
  - {profile: BAT10, plus_minus_mm: 0.5}
  - {profile: BATK10, plus_minus_mm: 0.5}
  - {profile: ATN12.7, plus_minus_mm: 0.5}
  - {profile: ATS15, plus_minus_mm: 1.0}
  - {profile: SFAT15, plus_minus_mm: 1.0}
  - {profile: BAT15, plus_minus_mm: 1.0}
  - {profile: BATK15, plus_minus_mm: 1.0}
  - {profile: AT20, plus_minus_mm: 1.0}
  - {profile: ATK20, plus_minus_mm: 1.0}
  - {profile: ATL20, plus_minus_mm: 1.0}
  - {profile: ATN20, plus_minus_mm: 1.0}
  - {profile: SFAT20, plus_minus_mm: 1.0}
  - {profile: ATP10, plus_minus_mm: 0.5}
  - {profile: ATP15, plus_minus_mm: 1.0}
  - {profile: XL, plus_minus_mm: 0.5}
  - {profile: L, plus_minus_mm: 0.5}
  - {profile: H, plus_minus_mm: 0.5}
  - {profile: XH, plus_minus_mm: 1.0}
