# yaml-language-server: $schema=../table.schema.json
title:
  en: Bending limits with E cord
  nl: Buiggrenzen met E-koord
  de: Biegegrenzen mit E-Zugträger
  fr: Limites de flexion avec câble E
  it: Limiti di flessione con cavo E
source: Angst+Pfister manual 4.2
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  min_teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: higher
    label: {en: Fewest teeth, nl: Minste tanden, de: Mindestzähnezahl, fr: Nombre de dents minimal, it: Numero minimo di denti}
  min_inner_idler_mm:
    type: number
    unit: mm
    minimum: 3
    maximum: 1500
    stricter: higher
    label: {en: Smallest inner idler, nl: Kleinste binnenrol, de: Kleinste Innenrolle, fr: Plus petit galet intérieur, it: Rullo interno minimo}
  min_teeth_reverse_bending:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: higher
    label: {en: Fewest teeth with reverse bending, nl: Minste tanden bij tegenbuiging, de: Mindestzähnezahl bei Rückbiegung, fr: Dents au minimum en contre-flexion, it: Denti minimi con controflessione}
  min_back_idler_mm:
    type: number
    unit: mm
    minimum: 3
    maximum: 1500
    stricter: higher
    label: {en: Smallest back idler, nl: Kleinste rugrol, de: Kleinste Rückenrolle, fr: Plus petit galet dorsal, it: Rullo dorsale minimo}
known_holes: [K1, K1.5, T2, T2.5, TK5, TK10, AT20, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7,
  ATN20, ATP15, ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, MXL, XL, L, H, XH, HTD3M, HTD5M,
  HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  reverse-bending-needs-more:
    require: min_teeth_reverse_bending >= min_teeth
    severity: warning
  back-idler-is-larger:
    require: min_back_idler_mm >= min_inner_idler_mm
    severity: warning
rows:
  - {profile: AT3, min_teeth: 15, min_inner_idler_mm: 20, min_teeth_reverse_bending: 20, min_back_idler_mm: 20}
  - {profile: AT5, min_teeth: 12, min_inner_idler_mm: 18, min_teeth_reverse_bending: 20, min_back_idler_mm: 50}
  - {profile: AT10, min_teeth: 12, min_inner_idler_mm: 50, min_teeth_reverse_bending: 20, min_back_idler_mm: 80}
  - {profile: ATP10, min_teeth: 12, min_inner_idler_mm: 50, min_teeth_reverse_bending: 20, min_back_idler_mm: 80}
  - {profile: T5, min_teeth: 10, min_inner_idler_mm: 18, min_teeth_reverse_bending: 12, min_back_idler_mm: 18}
  - {profile: T10, min_teeth: 10, min_inner_idler_mm: 50, min_teeth_reverse_bending: 15, min_back_idler_mm: 50}
  - {profile: T20, min_teeth: 12, min_inner_idler_mm: 100, min_teeth_reverse_bending: 22, min_back_idler_mm: 120}
