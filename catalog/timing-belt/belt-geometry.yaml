# yaml-language-server: $schema=../table.schema.json
# The thickness includes the teeth.
title:
  en: Belt thicknesses and tooth heights
  nl: Riemdiktes en tandhoogtes
  de: Riemendicken und Zahnhöhen
  fr: Épaisseurs de courroie et hauteurs de dent
  it: Spessori della cinghia e altezze dei denti
source: Makers' data, named per row
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  thickness_mm:
    type: number
    unit: mm
    minimum: 0.3
    maximum: 30
    stricter: neither
    label: {en: Thickness, nl: Dikte, de: Dicke, fr: Épaisseur, it: Spessore}
  tooth_height_mm:
    type: number
    unit: mm
    minimum: 0.1
    maximum: 20
    stricter: neither
    label: {en: Tooth height, nl: Tandhoogte, de: Zahnhöhe, fr: Hauteur de dent, it: Altezza del dente}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, TK5, TK10, ATK5, ATK10, ATK20, ATN10, ATN12.7, ATN20, ATP10, ATP15, ATS15, BAT10, BAT15,
  BATK10, BATK15, SFAT10, SFAT15, SFAT20, S14M]
conditions:
  tooth-within-belt:
    require: tooth_height_mm < thickness_mm
  thickness-suits-pitch:
    require: 0.2 <= thickness_mm / profiles[profile].pitch_mm <= 1
    severity: warning
    message:
      en: This is usually 0.2 to 1 times the pitch.
      nl: Dit is gewoonlijk 0,2 tot 1 keer de steek.
      de: Das ist üblicherweise das 0,2- bis 1-Fache der Teilung.
      fr: Cela vaut d'habitude de 0,2 à 1 fois le pas.
      it: Di solito è da 0,2 a 1 volte il passo.
  tooth-suits-pitch:
    require: 0.15 <= tooth_height_mm / profiles[profile].pitch_mm <= 0.5
    severity: warning
    message:
      en: This is usually 0.15 to 0.5 times the pitch.
      nl: Dit is gewoonlijk 0,15 tot 0,5 keer de steek.
      de: Das ist üblicherweise das 0,15- bis 0,5-Fache der Teilung.
      fr: Cela vaut d'habitude de 0,15 à 0,5 fois le pas.
      it: Di solito è da 0,15 a 0,5 volte il passo.
rows:
  - {profile: T2, thickness_mm: 1.1, tooth_height_mm: 0.5, source: Megadyne products guide 2006 p. 32-36}
  - {profile: T2.5, thickness_mm: 1.3, tooth_height_mm: 0.7, source: Megadyne products guide 2006 p. 32-36}
  - {profile: T5, thickness_mm: 2.2, tooth_height_mm: 1.2, source: Optibelt product range 2014 p. 136}
  - {profile: T10, thickness_mm: 4.5, tooth_height_mm: 2.5, source: Optibelt product range 2014 p. 136}
  - {profile: T20, thickness_mm: 8, tooth_height_mm: 5, source: Optibelt product range 2014 p. 136}
  - {profile: AT3, thickness_mm: 1.9, tooth_height_mm: 1.1, source: ContiTech price list 2011 p. 120}
  - {profile: AT5, thickness_mm: 2.7, tooth_height_mm: 1.2, source: Optibelt product range 2014 p. 136}
  - {profile: AT10, thickness_mm: 4.5, tooth_height_mm: 2.5, source: Optibelt product range 2014 p. 136}
  - {profile: AT20, thickness_mm: 8, tooth_height_mm: 5, source: Optibelt product range 2014 p. 136}
  - {profile: ATL5, thickness_mm: 2.7, tooth_height_mm: 1.2, source: Optibelt product range 2014 p. 136}
  - {profile: ATL10, thickness_mm: 4.5, tooth_height_mm: 2.5, source: Optibelt product range 2014 p. 136}
  - {profile: ATL20, thickness_mm: 8, tooth_height_mm: 5, source: Optibelt product range 2014 p. 136}
  - {profile: MXL, thickness_mm: 1.2, tooth_height_mm: 0.51, source: Megadyne products guide 2006 p. 32-36}
  - {profile: XL, thickness_mm: 2.3, tooth_height_mm: 1.27, source: Optibelt product range 2014 p. 136}
  - {profile: L, thickness_mm: 3.6, tooth_height_mm: 1.91, source: Optibelt product range 2014 p. 136}
  - {profile: H, thickness_mm: 4.29, tooth_height_mm: 2.29, source: Optibelt product range 2014 p. 136}
  - {profile: XH, thickness_mm: 11.2, tooth_height_mm: 6.35, source: Optibelt product range 2014 p. 136}
  - {profile: HTD3M, thickness_mm: 2.4, tooth_height_mm: 1.3, source: ContiTech price list 2011 p. 120}
  - {profile: HTD5M, thickness_mm: 3.6, tooth_height_mm: 2.06, source: Optibelt product range 2014 p. 136}
  - {profile: HTD8M, thickness_mm: 5.6, tooth_height_mm: 3.38, source: Optibelt product range 2014 p. 136}
  - {profile: HTD14M, thickness_mm: 10, tooth_height_mm: 6, source: Optibelt product range 2014 p. 136}
  - {profile: S3M, thickness_mm: 2.3, tooth_height_mm: 1.1, source: ContiTech price list 2011 p. 120}
  - {profile: S5M, thickness_mm: 3.4, tooth_height_mm: 1.9, source: ContiTech price list 2011 p. 120}
  - {profile: S8M, thickness_mm: 5.2, tooth_height_mm: 3, source: ContiTech price list 2011 p. 120}
  - {profile: RPP5, thickness_mm: 3.8, tooth_height_mm: 2, source: Megadyne products guide 2006 p. 32-36}
  - {profile: RPP8, thickness_mm: 5.4, tooth_height_mm: 3.2, source: Megadyne products guide 2006 p. 32-36}
  - {profile: RPP14, thickness_mm: 10, tooth_height_mm: 6, source: Megadyne products guide 2006 p. 32-36}
