# yaml-language-server: $schema=../table.schema.json
# A profile without ratings of its own takes those of `rated_as`, which has the same tooth form (a house reading).
title:
  en: Profiles
  nl: Profielen
  de: Profile
  fr: Profils
  it: Profili
source: Angst+Pfister manual 1.3, 1.4, 2.2, 4.11, 4.12; pitch from the name or the inch standard
keys: [profile]
needs: [versions, standard-widths, length-ranges, stock-lengths, belt-geometry, pitch-line, selection, steel-cord,
  tooth-strength, cord-limit]
columns:
  profile:
    type: text
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  family:
    type: text
    stricter: neither
    label: {en: Family, nl: Familie, de: Familie, fr: Famille, it: Famiglia}
  pitch_mm:
    type: number
    unit: mm
    minimum: 0.5
    maximum: 50
    stricter: neither
    label: {en: Pitch, nl: Steek, de: Teilung, fr: Pas, it: Passo}
  in_elastomer:
    type: boolean
    stricter: neither
    label: {en: Made in elastomer, nl: In elastomeer, de: In Elastomer, fr: En élastomère, it: In elastomero}
  on_request:
    type: boolean
    stricter: higher
    label: {en: On request, nl: Op aanvraag, de: Auf Anfrage, fr: Sur demande, it: Su richiesta}
  double_sided_listed:
    type: boolean
    stricter: lower
    label: {en: Listed double-sided, nl: Dubbel vertand leverbaar, de: Doppelt verzahnt lieferbar, fr: Existe en double denture, it: Esiste a doppia dentatura}
  rated_as:
    type: text
    of: profiles
    stricter: neither
    optional: true
    label: {en: Rated as, nl: Belastbaar als, de: Kennwerte wie, fr: Valeurs de, it: Valori di}
rows:
  - {profile: K1, family: K, pitch_mm: 1, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: K1.5, family: K, pitch_mm: 1.5, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: T2, family: T, pitch_mm: 2, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: T2.5, family: T, pitch_mm: 2.5, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: T5, family: T, pitch_mm: 5, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: T10, family: T, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: T20, family: T, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: TK5, family: TK, pitch_mm: 5, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: T5}
  - {profile: TK10, family: TK, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: T10}
  - {profile: AT3, family: AT, pitch_mm: 3, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: AT5, family: AT, pitch_mm: 5, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: AT10, family: AT, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: AT20, family: AT, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: ATK5, family: ATK, pitch_mm: 5, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: AT5}
  - {profile: ATK10, family: ATK, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: true, rated_as: AT10}
  - {profile: ATK20, family: ATK, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: AT20}
  - {profile: ATL5, family: ATL, pitch_mm: 5, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: AT5}
  - {profile: ATL10, family: ATL, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: AT10}
  - {profile: ATL20, family: ATL, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: false, rated_as: AT20}
  - {profile: ATN10, family: ATN, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: ATN12.7, family: ATN, pitch_mm: 12.7, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: ATN20, family: ATN, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: ATP10, family: ATP, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: ATP15, family: ATP, pitch_mm: 15, in_elastomer: false, on_request: false, double_sided_listed: true}
  - {profile: ATS15, family: ATS, pitch_mm: 15, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: BAT10, family: BAT, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: BAT15, family: BAT, pitch_mm: 15, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: BATK10, family: BATK, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: BATK15, family: BATK, pitch_mm: 15, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: SFAT10, family: SFAT, pitch_mm: 10, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: SFAT15, family: SFAT, pitch_mm: 15, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: SFAT20, family: SFAT, pitch_mm: 20, in_elastomer: false, on_request: false, double_sided_listed: false}
  - {profile: MXL, family: inch, pitch_mm: 2.032, in_elastomer: true, on_request: false, double_sided_listed: false}
  - {profile: XL, family: inch, pitch_mm: 5.08, in_elastomer: true, on_request: false, double_sided_listed: false}
  - {profile: L, family: inch, pitch_mm: 9.525, in_elastomer: true, on_request: false, double_sided_listed: false}
  - {profile: H, family: inch, pitch_mm: 12.7, in_elastomer: true, on_request: false, double_sided_listed: true}
  - {profile: XH, family: inch, pitch_mm: 22.225, in_elastomer: true, on_request: false, double_sided_listed: false}
  - {profile: HTD3M, family: HTD, pitch_mm: 3, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: HTD5M, family: HTD, pitch_mm: 5, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: HTD8M, family: HTD, pitch_mm: 8, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: HTD14M, family: HTD, pitch_mm: 14, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: S3M, family: STD, pitch_mm: 3, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: S5M, family: STD, pitch_mm: 5, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: S8M, family: STD, pitch_mm: 8, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: S14M, family: STD, pitch_mm: 14, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: RPP5, family: RPP, pitch_mm: 5, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: RPP8, family: RPP, pitch_mm: 8, in_elastomer: true, on_request: true, double_sided_listed: false}
  - {profile: RPP14, family: RPP, pitch_mm: 14, in_elastomer: true, on_request: true, double_sided_listed: false}
