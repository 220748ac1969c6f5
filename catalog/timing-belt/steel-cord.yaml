# yaml-language-server: $schema=../table.schema.json
title:
  en: Bending limits with standard steel cord
  nl: Buiggrenzen met standaard staalkoord
  de: Biegegrenzen mit Standard-Stahlzugträger
  fr: Limites de flexion avec câble acier standard
  it: Limiti di flessione con cavo in acciaio standard
source: Makers' data, named per row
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
    optional: true
    label: {en: Fewest teeth, nl: Minste tanden, de: Mindestzähnezahl, fr: Nombre de dents minimal, it: Numero minimo di denti}
  min_inner_idler_mm:
    type: number
    minimum: 3
    maximum: 1500
    stricter: higher
    optional: true
    unit: mm
    label: {en: Smallest inner idler, nl: Kleinste binnenrol, de: Kleinste Innenrolle, fr: Plus petit galet intérieur, it: Rullo interno minimo}
  min_teeth_reverse_bending:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: higher
    optional: true
    label: {en: Fewest teeth with reverse bending, nl: Minste tanden bij tegenbuiging, de: Mindestzähnezahl bei Rückbiegung, fr: Dents au minimum en contre-flexion, it: Denti minimi con controflessione}
  min_back_idler_mm:
    type: number
    minimum: 3
    maximum: 1500
    stricter: higher
    optional: true
    unit: mm
    label: {en: Smallest back idler, nl: Kleinste rugrol, de: Kleinste Rückenrolle, fr: Plus petit galet dorsal, it: Rullo dorsale minimo}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [AT3, ATL5, ATL20, HTD3M, HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  reverse-bending-needs-more:
    require: min_teeth_reverse_bending >= min_teeth
    severity: warning
  back-idler-is-larger:
    require: min_back_idler_mm >= min_inner_idler_mm
    severity: warning
rows:
  - {profile: K1, min_teeth: 14, min_inner_idler_mm: 15, min_teeth_reverse_bending: 20, min_back_idler_mm: 15, source: Mulco catalogue p. 123}
  - {profile: K1.5, min_teeth: 14, min_inner_idler_mm: 15, min_teeth_reverse_bending: 20, min_back_idler_mm: 15, source: Mulco catalogue p. 123}
  - {profile: T2, min_teeth: 10, min_inner_idler_mm: 15, min_teeth_reverse_bending: 18, min_back_idler_mm: 15, source: Mulco catalogue p. 95}
  - {profile: T2.5, min_teeth: 10, min_inner_idler_mm: 15, min_teeth_reverse_bending: 18, min_back_idler_mm: 15, source: Mulco catalogue p. 97}
  - {profile: T5, min_teeth: 10, min_inner_idler_mm: 30, min_teeth_reverse_bending: 15, min_back_idler_mm: 30, source: Mulco catalogue p. 99}
  - {profile: T10, min_teeth: 12, min_inner_idler_mm: 60, min_teeth_reverse_bending: 20, min_back_idler_mm: 60, source: Mulco catalogue p. 103}
  - {profile: T20, min_teeth: 15, min_inner_idler_mm: 120, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 107}
  - {profile: TK5, min_teeth: 25, min_inner_idler_mm: 40, min_teeth_reverse_bending: 25, min_back_idler_mm: 60, source: Mulco catalogue p. 89}
  - {profile: TK10, min_teeth: 20, min_inner_idler_mm: 60, min_teeth_reverse_bending: 25, min_back_idler_mm: 80, source: Mulco catalogue p. 91}
  - {profile: AT5, min_teeth: 15, min_inner_idler_mm: 25, min_teeth_reverse_bending: 20, min_back_idler_mm: 60, source: Mulco catalogue p. 51}
  - {profile: AT10, min_teeth: 15, min_inner_idler_mm: 50, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 57}
  - {profile: AT20, min_teeth: 18, min_inner_idler_mm: 120, min_teeth_reverse_bending: 25, min_back_idler_mm: 180, source: Mulco catalogue p. 61}
  - {profile: ATK5, min_teeth: 25, min_inner_idler_mm: 40, min_teeth_reverse_bending: 25, min_back_idler_mm: 80, source: Mulco catalogue p. 85}
  - {profile: ATK10, min_teeth: 20, min_inner_idler_mm: 80, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 87}
  - {profile: ATK20, min_teeth: 20, min_inner_idler_mm: 120, min_teeth_reverse_bending: 25, min_back_idler_mm: 180, source: BRECOflex web table}
  - {profile: ATL10, min_teeth: 25, source: Angst+Pfister manual 3.4}
  - {profile: ATN10, min_teeth: 25, min_inner_idler_mm: 80, source: BRECOflex web table}
  - {profile: ATN12.7, min_teeth: 20, min_inner_idler_mm: 80, source: BRECOflex web table}
  - {profile: ATN20, min_teeth: 20, min_inner_idler_mm: 125, source: BRECOflex web table}
  - {profile: ATP10, min_teeth: 15, min_inner_idler_mm: 50, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 67}
  - {profile: ATP15, min_teeth: 20, min_inner_idler_mm: 100, min_teeth_reverse_bending: 30, min_back_idler_mm: 160, source: Mulco catalogue p. 71}
  - {profile: ATS15, min_teeth: 25, min_inner_idler_mm: 120, min_teeth_reverse_bending: 40, min_back_idler_mm: 250, source: BRECOflex web table}
  - {profile: BAT10, min_teeth: 20, min_inner_idler_mm: 60, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 75}
  - {profile: BAT15, min_teeth: 20, min_inner_idler_mm: 100, min_teeth_reverse_bending: 30, min_back_idler_mm: 150, source: BRECOflex web table}
  - {profile: BATK10, min_teeth: 20, min_inner_idler_mm: 60, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 77}
  - {profile: BATK15, min_teeth: 20, min_inner_idler_mm: 100, min_teeth_reverse_bending: 30, min_back_idler_mm: 150, source: BRECOflex web table}
  - {profile: SFAT10, min_teeth: 15, min_inner_idler_mm: 50, min_teeth_reverse_bending: 25, min_back_idler_mm: 120, source: Mulco catalogue p. 79}
  - {profile: SFAT15, min_teeth: 20, min_inner_idler_mm: 100, min_teeth_reverse_bending: 25, min_back_idler_mm: 150, source: Mulco catalogue p. 81}
  - {profile: SFAT20, min_teeth: 18, min_inner_idler_mm: 120, min_teeth_reverse_bending: 25, min_back_idler_mm: 180, source: Mulco catalogue p. 83}
  - {profile: MXL, min_teeth: 10, min_inner_idler_mm: 15, min_teeth_reverse_bending: 18, min_back_idler_mm: 15, source: Mulco catalogue p. 111}
  - {profile: XL, min_teeth: 10, min_inner_idler_mm: 30, min_teeth_reverse_bending: 15, min_back_idler_mm: 30, source: Mulco catalogue p. 113}
  - {profile: L, min_teeth: 15, min_inner_idler_mm: 60, min_teeth_reverse_bending: 20, min_back_idler_mm: 60, source: Mulco catalogue p. 115}
  - {profile: H, min_teeth: 14, min_inner_idler_mm: 60, min_teeth_reverse_bending: 20, min_back_idler_mm: 80, source: Mulco catalogue p. 117}
  - {profile: XH, min_teeth: 18, min_inner_idler_mm: 150, min_teeth_reverse_bending: 25, min_back_idler_mm: 180, source: Mulco catalogue p. 119}
