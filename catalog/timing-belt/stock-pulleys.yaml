# yaml-language-server: $schema=../table.schema.json
# Other makers' ranges, so a pulley from here is an example.
title:
  en: Stock pulleys
  nl: Standaardpoelies
  de: Standardzahnscheiben
  fr: Poulies standard
  it: Pulegge standard
source: Makers' data, named per row
keys: [profile, teeth, belt_width_mm]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: neither
    label: {en: Teeth, nl: Tanden, de: Zähne, fr: Dents, it: Denti}
  belt_width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: neither
    label: {en: Belt width, nl: Riembreedte, de: Riemenbreite, fr: Largeur de la courroie, it: Larghezza della cinghia}
  total_width_mm:
    type: number
    unit: mm
    minimum: 2
    maximum: 1200
    stricter: neither
    label: {en: Total width, nl: Totale breedte, de: Gesamtbreite, fr: Largeur totale, it: Larghezza totale}
  flanges:
    type: number
    minimum: 0
    maximum: 2
    whole: true
    stricter: neither
    label: {en: Flanges, nl: Flenzen, de: Bordscheiben, fr: Flasques, it: Flange}
  outside_diameter_mm:
    type: number
    unit: mm
    minimum: 2
    maximum: 3000
    stricter: neither
    label: {en: Outside diameter, nl: Buitendiameter, de: Kopfkreisdurchmesser, fr: Diamètre extérieur, it: Diametro esterno}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, T2, TK5, TK10, AT3, AT20, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20,
  ATP10, ATP15, ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, MXL, XL, L, H, XH, HTD3M, HTD5M, HTD8M,
  HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
conditions:
  pulley-carries-belt:
    require: total_width_mm >= belt_width_mm
  diameter-suits-teeth:
    require: 0 < teeth * profiles[profile].pitch_mm / pi - outside_diameter_mm < 0.4 * profiles[profile].pitch_mm
    severity: warning
    message:
      en: The outside diameter usually lies just under teeth × pitch / π.
      nl: De buitendiameter ligt gewoonlijk net onder tanden × steek / π.
      de: Der Aussendurchmesser liegt üblicherweise knapp unter Zähnezahl × Teilung / π.
      fr: Le diamètre extérieur est d'habitude juste inférieur à dents × pas / π.
      it: Di solito il diametro esterno è appena inferiore a denti × passo / π.
rows:
  - {profile: T2.5, belt_width_mm: 6, teeth: 12, total_width_mm: 16, flanges: 2, outside_diameter_mm: 9.00, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 14, total_width_mm: 16, flanges: 2, outside_diameter_mm: 10.60, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 15, total_width_mm: 16, flanges: 2, outside_diameter_mm: 11.40, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 16, total_width_mm: 16, flanges: 2, outside_diameter_mm: 12.20, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 18, total_width_mm: 16, flanges: 2, outside_diameter_mm: 13.80, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 19, total_width_mm: 16, flanges: 2, outside_diameter_mm: 14.60, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 20, total_width_mm: 16, flanges: 2, outside_diameter_mm: 15.40, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 22, total_width_mm: 16, flanges: 2, outside_diameter_mm: 17.00, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 24, total_width_mm: 16, flanges: 2, outside_diameter_mm: 18.50, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 25, total_width_mm: 16, flanges: 2, outside_diameter_mm: 19.35, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 26, total_width_mm: 16, flanges: 2, outside_diameter_mm: 20.15, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 28, total_width_mm: 16, flanges: 2, outside_diameter_mm: 21.75, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 30, total_width_mm: 16, flanges: 2, outside_diameter_mm: 23.35, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 32, total_width_mm: 16, flanges: 2, outside_diameter_mm: 24.95, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 36, total_width_mm: 16, flanges: 2, outside_diameter_mm: 28.10, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 40, total_width_mm: 16, flanges: 2, outside_diameter_mm: 31.30, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 44, total_width_mm: 16, flanges: 2, outside_diameter_mm: 34.50, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 48, total_width_mm: 16, flanges: 0, outside_diameter_mm: 37.70, source: Optibelt product range 2014}
  - {profile: T2.5, belt_width_mm: 6, teeth: 60, total_width_mm: 16, flanges: 0, outside_diameter_mm: 47.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 10, total_width_mm: 21, flanges: 2, outside_diameter_mm: 15.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 12, total_width_mm: 21, flanges: 2, outside_diameter_mm: 18.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 14, total_width_mm: 21, flanges: 2, outside_diameter_mm: 21.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 15, total_width_mm: 21, flanges: 2, outside_diameter_mm: 23.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 16, total_width_mm: 21, flanges: 2, outside_diameter_mm: 24.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 18, total_width_mm: 21, flanges: 2, outside_diameter_mm: 27.80, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 19, total_width_mm: 21, flanges: 2, outside_diameter_mm: 29.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 20, total_width_mm: 21, flanges: 2, outside_diameter_mm: 31.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 22, total_width_mm: 21, flanges: 2, outside_diameter_mm: 34.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 24, total_width_mm: 21, flanges: 2, outside_diameter_mm: 37.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 25, total_width_mm: 21, flanges: 2, outside_diameter_mm: 39.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 26, total_width_mm: 21, flanges: 2, outside_diameter_mm: 40.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 27, total_width_mm: 21, flanges: 2, outside_diameter_mm: 42.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 28, total_width_mm: 21, flanges: 2, outside_diameter_mm: 43.75, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 30, total_width_mm: 21, flanges: 2, outside_diameter_mm: 46.95, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 32, total_width_mm: 21, flanges: 2, outside_diameter_mm: 50.10, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 36, total_width_mm: 21, flanges: 2, outside_diameter_mm: 56.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 40, total_width_mm: 21, flanges: 2, outside_diameter_mm: 62.85, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 42, total_width_mm: 21, flanges: 2, outside_diameter_mm: 66.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 44, total_width_mm: 21, flanges: 0, outside_diameter_mm: 69.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 48, total_width_mm: 21, flanges: 0, outside_diameter_mm: 75.55, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 10, teeth: 60, total_width_mm: 21, flanges: 0, outside_diameter_mm: 94.65, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 10, total_width_mm: 27, flanges: 2, outside_diameter_mm: 15.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 12, total_width_mm: 27, flanges: 2, outside_diameter_mm: 18.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 14, total_width_mm: 27, flanges: 2, outside_diameter_mm: 21.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 15, total_width_mm: 27, flanges: 2, outside_diameter_mm: 23.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 16, total_width_mm: 27, flanges: 2, outside_diameter_mm: 24.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 18, total_width_mm: 27, flanges: 2, outside_diameter_mm: 27.80, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 19, total_width_mm: 27, flanges: 2, outside_diameter_mm: 29.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 20, total_width_mm: 27, flanges: 2, outside_diameter_mm: 31.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 22, total_width_mm: 27, flanges: 2, outside_diameter_mm: 34.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 24, total_width_mm: 27, flanges: 2, outside_diameter_mm: 37.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 25, total_width_mm: 27, flanges: 2, outside_diameter_mm: 39.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 26, total_width_mm: 27, flanges: 2, outside_diameter_mm: 40.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 27, total_width_mm: 27, flanges: 2, outside_diameter_mm: 42.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 28, total_width_mm: 27, flanges: 2, outside_diameter_mm: 43.75, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 30, total_width_mm: 27, flanges: 2, outside_diameter_mm: 46.95, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 32, total_width_mm: 27, flanges: 2, outside_diameter_mm: 50.10, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 36, total_width_mm: 27, flanges: 2, outside_diameter_mm: 56.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 40, total_width_mm: 27, flanges: 2, outside_diameter_mm: 62.85, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 42, total_width_mm: 27, flanges: 2, outside_diameter_mm: 66.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 44, total_width_mm: 27, flanges: 0, outside_diameter_mm: 69.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 48, total_width_mm: 27, flanges: 0, outside_diameter_mm: 75.55, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 16, teeth: 60, total_width_mm: 27, flanges: 0, outside_diameter_mm: 94.65, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 10, total_width_mm: 36, flanges: 2, outside_diameter_mm: 15.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 12, total_width_mm: 36, flanges: 2, outside_diameter_mm: 18.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 14, total_width_mm: 36, flanges: 2, outside_diameter_mm: 21.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 15, total_width_mm: 36, flanges: 2, outside_diameter_mm: 23.05, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 16, total_width_mm: 36, flanges: 2, outside_diameter_mm: 24.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 18, total_width_mm: 36, flanges: 2, outside_diameter_mm: 27.80, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 19, total_width_mm: 36, flanges: 2, outside_diameter_mm: 29.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 20, total_width_mm: 36, flanges: 2, outside_diameter_mm: 31.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 22, total_width_mm: 36, flanges: 2, outside_diameter_mm: 34.25, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 24, total_width_mm: 36, flanges: 2, outside_diameter_mm: 37.40, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 25, total_width_mm: 36, flanges: 2, outside_diameter_mm: 39.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 26, total_width_mm: 36, flanges: 2, outside_diameter_mm: 40.60, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 27, total_width_mm: 36, flanges: 2, outside_diameter_mm: 42.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 28, total_width_mm: 36, flanges: 2, outside_diameter_mm: 43.75, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 30, total_width_mm: 36, flanges: 2, outside_diameter_mm: 46.95, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 32, total_width_mm: 36, flanges: 2, outside_diameter_mm: 50.10, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 36, total_width_mm: 36, flanges: 2, outside_diameter_mm: 56.45, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 40, total_width_mm: 36, flanges: 2, outside_diameter_mm: 62.85, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 42, total_width_mm: 36, flanges: 2, outside_diameter_mm: 66.00, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 44, total_width_mm: 36, flanges: 0, outside_diameter_mm: 69.20, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 48, total_width_mm: 36, flanges: 0, outside_diameter_mm: 75.55, source: Optibelt product range 2014}
  - {profile: T5, belt_width_mm: 25, teeth: 60, total_width_mm: 36, flanges: 0, outside_diameter_mm: 94.65, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 12, total_width_mm: 31, flanges: 2, outside_diameter_mm: 36.35, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 14, total_width_mm: 31, flanges: 2, outside_diameter_mm: 42.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 15, total_width_mm: 31, flanges: 2, outside_diameter_mm: 45.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 16, total_width_mm: 31, flanges: 2, outside_diameter_mm: 49.05, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 18, total_width_mm: 31, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 19, total_width_mm: 31, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 20, total_width_mm: 31, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 22, total_width_mm: 31, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 24, total_width_mm: 31, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 25, total_width_mm: 31, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 26, total_width_mm: 31, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 27, total_width_mm: 31, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 28, total_width_mm: 31, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 30, total_width_mm: 31, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 32, total_width_mm: 31, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 36, total_width_mm: 31, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 40, total_width_mm: 31, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 44, total_width_mm: 31, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 48, total_width_mm: 31, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 16, teeth: 60, total_width_mm: 31, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 12, total_width_mm: 40, flanges: 2, outside_diameter_mm: 36.35, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 14, total_width_mm: 40, flanges: 2, outside_diameter_mm: 42.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 15, total_width_mm: 40, flanges: 2, outside_diameter_mm: 45.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 16, total_width_mm: 40, flanges: 2, outside_diameter_mm: 49.05, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 18, total_width_mm: 40, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 19, total_width_mm: 40, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 20, total_width_mm: 40, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 22, total_width_mm: 40, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 24, total_width_mm: 40, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 25, total_width_mm: 40, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 26, total_width_mm: 40, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 27, total_width_mm: 40, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 28, total_width_mm: 40, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 30, total_width_mm: 40, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 32, total_width_mm: 40, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 36, total_width_mm: 40, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 40, total_width_mm: 40, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 44, total_width_mm: 40, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 48, total_width_mm: 40, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 25, teeth: 60, total_width_mm: 40, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 18, total_width_mm: 47, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 19, total_width_mm: 47, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 20, total_width_mm: 47, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 22, total_width_mm: 47, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 24, total_width_mm: 47, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 25, total_width_mm: 47, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 26, total_width_mm: 47, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 27, total_width_mm: 47, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 28, total_width_mm: 47, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 30, total_width_mm: 47, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 32, total_width_mm: 47, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 36, total_width_mm: 47, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 40, total_width_mm: 47, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 44, total_width_mm: 47, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 48, total_width_mm: 47, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 32, teeth: 60, total_width_mm: 47, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 18, total_width_mm: 66, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 19, total_width_mm: 66, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 20, total_width_mm: 66, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 22, total_width_mm: 66, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 24, total_width_mm: 66, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 25, total_width_mm: 66, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 26, total_width_mm: 66, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 27, total_width_mm: 66, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 28, total_width_mm: 66, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 30, total_width_mm: 66, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 32, total_width_mm: 66, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 36, total_width_mm: 66, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 40, total_width_mm: 66, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 44, total_width_mm: 66, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 48, total_width_mm: 66, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: T10, belt_width_mm: 50, teeth: 60, total_width_mm: 66, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: T20, belt_width_mm: 32, teeth: 18, total_width_mm: 53, flanges: 2, outside_diameter_mm: 111.75, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 20, total_width_mm: 53, flanges: 2, outside_diameter_mm: 124.50, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 22, total_width_mm: 53, flanges: 2, outside_diameter_mm: 137.20, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 24, total_width_mm: 53, flanges: 2, outside_diameter_mm: 149.95, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 25, total_width_mm: 53, flanges: 2, outside_diameter_mm: 156.30, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 30, total_width_mm: 53, flanges: 2, outside_diameter_mm: 188.15, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 32, total_width_mm: 53, flanges: 0, outside_diameter_mm: 200.85, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 36, total_width_mm: 53, flanges: 0, outside_diameter_mm: 226.35, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 40, total_width_mm: 53, flanges: 0, outside_diameter_mm: 251.80, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 48, total_width_mm: 53, flanges: 0, outside_diameter_mm: 302.70, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 60, total_width_mm: 53, flanges: 0, outside_diameter_mm: 379.10, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 32, teeth: 72, total_width_mm: 53, flanges: 0, outside_diameter_mm: 455.50, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 18, total_width_mm: 71, flanges: 2, outside_diameter_mm: 111.75, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 20, total_width_mm: 71, flanges: 2, outside_diameter_mm: 124.50, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 22, total_width_mm: 71, flanges: 2, outside_diameter_mm: 137.20, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 24, total_width_mm: 71, flanges: 2, outside_diameter_mm: 149.95, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 25, total_width_mm: 71, flanges: 2, outside_diameter_mm: 156.30, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 30, total_width_mm: 71, flanges: 2, outside_diameter_mm: 188.15, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 32, total_width_mm: 71, flanges: 0, outside_diameter_mm: 200.85, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 36, total_width_mm: 71, flanges: 0, outside_diameter_mm: 226.35, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 40, total_width_mm: 71, flanges: 0, outside_diameter_mm: 251.80, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 48, total_width_mm: 71, flanges: 0, outside_diameter_mm: 302.70, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 60, total_width_mm: 71, flanges: 0, outside_diameter_mm: 379.10, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 50, teeth: 72, total_width_mm: 71, flanges: 0, outside_diameter_mm: 455.50, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 18, total_width_mm: 123, flanges: 2, outside_diameter_mm: 111.75, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 20, total_width_mm: 123, flanges: 2, outside_diameter_mm: 124.50, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 22, total_width_mm: 123, flanges: 2, outside_diameter_mm: 137.20, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 24, total_width_mm: 123, flanges: 2, outside_diameter_mm: 149.95, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 25, total_width_mm: 123, flanges: 2, outside_diameter_mm: 156.30, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 30, total_width_mm: 123, flanges: 2, outside_diameter_mm: 188.15, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 32, total_width_mm: 123, flanges: 0, outside_diameter_mm: 200.85, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 36, total_width_mm: 123, flanges: 0, outside_diameter_mm: 226.35, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 40, total_width_mm: 123, flanges: 0, outside_diameter_mm: 251.80, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 48, total_width_mm: 123, flanges: 0, outside_diameter_mm: 302.70, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 60, total_width_mm: 123, flanges: 0, outside_diameter_mm: 379.10, source: SATI catalogue 2016}
  - {profile: T20, belt_width_mm: 100, teeth: 72, total_width_mm: 123, flanges: 0, outside_diameter_mm: 455.50, source: SATI catalogue 2016}
  - {profile: AT5, belt_width_mm: 10, teeth: 12, total_width_mm: 21, flanges: 2, outside_diameter_mm: 17.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 14, total_width_mm: 21, flanges: 2, outside_diameter_mm: 21.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 15, total_width_mm: 21, flanges: 2, outside_diameter_mm: 22.65, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 16, total_width_mm: 21, flanges: 2, outside_diameter_mm: 24.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 18, total_width_mm: 21, flanges: 2, outside_diameter_mm: 27.40, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 19, total_width_mm: 21, flanges: 2, outside_diameter_mm: 29.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 20, total_width_mm: 21, flanges: 2, outside_diameter_mm: 30.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 22, total_width_mm: 21, flanges: 2, outside_diameter_mm: 33.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 24, total_width_mm: 21, flanges: 2, outside_diameter_mm: 37.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 25, total_width_mm: 21, flanges: 2, outside_diameter_mm: 38.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 26, total_width_mm: 21, flanges: 2, outside_diameter_mm: 40.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 27, total_width_mm: 21, flanges: 2, outside_diameter_mm: 41.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 28, total_width_mm: 21, flanges: 2, outside_diameter_mm: 43.35, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 30, total_width_mm: 21, flanges: 2, outside_diameter_mm: 46.55, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 32, total_width_mm: 21, flanges: 2, outside_diameter_mm: 49.70, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 36, total_width_mm: 21, flanges: 2, outside_diameter_mm: 56.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 40, total_width_mm: 21, flanges: 2, outside_diameter_mm: 62.45, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 42, total_width_mm: 21, flanges: 2, outside_diameter_mm: 65.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 44, total_width_mm: 21, flanges: 0, outside_diameter_mm: 68.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 48, total_width_mm: 21, flanges: 0, outside_diameter_mm: 75.15, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 10, teeth: 60, total_width_mm: 21, flanges: 0, outside_diameter_mm: 94.25, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 12, total_width_mm: 27, flanges: 2, outside_diameter_mm: 17.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 14, total_width_mm: 27, flanges: 2, outside_diameter_mm: 21.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 15, total_width_mm: 27, flanges: 2, outside_diameter_mm: 22.65, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 16, total_width_mm: 27, flanges: 2, outside_diameter_mm: 24.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 18, total_width_mm: 27, flanges: 2, outside_diameter_mm: 27.40, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 19, total_width_mm: 27, flanges: 2, outside_diameter_mm: 29.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 20, total_width_mm: 27, flanges: 2, outside_diameter_mm: 30.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 22, total_width_mm: 27, flanges: 2, outside_diameter_mm: 33.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 24, total_width_mm: 27, flanges: 2, outside_diameter_mm: 37.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 25, total_width_mm: 27, flanges: 2, outside_diameter_mm: 38.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 26, total_width_mm: 27, flanges: 2, outside_diameter_mm: 40.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 27, total_width_mm: 27, flanges: 2, outside_diameter_mm: 41.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 28, total_width_mm: 27, flanges: 2, outside_diameter_mm: 43.35, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 30, total_width_mm: 27, flanges: 2, outside_diameter_mm: 46.55, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 32, total_width_mm: 27, flanges: 2, outside_diameter_mm: 49.70, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 36, total_width_mm: 27, flanges: 2, outside_diameter_mm: 56.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 40, total_width_mm: 27, flanges: 2, outside_diameter_mm: 62.45, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 42, total_width_mm: 27, flanges: 2, outside_diameter_mm: 65.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 44, total_width_mm: 27, flanges: 0, outside_diameter_mm: 68.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 48, total_width_mm: 27, flanges: 0, outside_diameter_mm: 75.15, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 16, teeth: 60, total_width_mm: 27, flanges: 0, outside_diameter_mm: 94.25, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 12, total_width_mm: 36, flanges: 2, outside_diameter_mm: 17.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 14, total_width_mm: 36, flanges: 2, outside_diameter_mm: 21.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 15, total_width_mm: 36, flanges: 2, outside_diameter_mm: 22.65, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 16, total_width_mm: 36, flanges: 2, outside_diameter_mm: 24.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 18, total_width_mm: 36, flanges: 2, outside_diameter_mm: 27.40, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 19, total_width_mm: 36, flanges: 2, outside_diameter_mm: 29.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 20, total_width_mm: 36, flanges: 2, outside_diameter_mm: 30.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 22, total_width_mm: 36, flanges: 2, outside_diameter_mm: 33.85, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 24, total_width_mm: 36, flanges: 2, outside_diameter_mm: 37.00, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 25, total_width_mm: 36, flanges: 2, outside_diameter_mm: 38.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 26, total_width_mm: 36, flanges: 2, outside_diameter_mm: 40.20, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 27, total_width_mm: 36, flanges: 2, outside_diameter_mm: 41.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 28, total_width_mm: 36, flanges: 2, outside_diameter_mm: 43.35, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 30, total_width_mm: 36, flanges: 2, outside_diameter_mm: 46.55, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 32, total_width_mm: 36, flanges: 2, outside_diameter_mm: 49.70, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 36, total_width_mm: 36, flanges: 2, outside_diameter_mm: 56.05, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 40, total_width_mm: 36, flanges: 2, outside_diameter_mm: 62.45, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 42, total_width_mm: 36, flanges: 2, outside_diameter_mm: 65.60, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 44, total_width_mm: 36, flanges: 0, outside_diameter_mm: 68.80, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 48, total_width_mm: 36, flanges: 0, outside_diameter_mm: 75.15, source: Optibelt product range 2014}
  - {profile: AT5, belt_width_mm: 25, teeth: 60, total_width_mm: 36, flanges: 0, outside_diameter_mm: 94.25, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 15, total_width_mm: 31, flanges: 2, outside_diameter_mm: 45.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 16, total_width_mm: 31, flanges: 2, outside_diameter_mm: 49.05, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 18, total_width_mm: 31, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 19, total_width_mm: 31, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 20, total_width_mm: 31, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 22, total_width_mm: 31, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 24, total_width_mm: 31, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 25, total_width_mm: 31, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 26, total_width_mm: 31, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 27, total_width_mm: 31, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 28, total_width_mm: 31, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 30, total_width_mm: 31, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 32, total_width_mm: 31, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 36, total_width_mm: 31, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 40, total_width_mm: 31, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 44, total_width_mm: 31, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 48, total_width_mm: 31, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 16, teeth: 60, total_width_mm: 31, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 15, total_width_mm: 40, flanges: 2, outside_diameter_mm: 45.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 16, total_width_mm: 40, flanges: 2, outside_diameter_mm: 49.05, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 18, total_width_mm: 40, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 19, total_width_mm: 40, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 20, total_width_mm: 40, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 22, total_width_mm: 40, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 24, total_width_mm: 40, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 25, total_width_mm: 40, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 26, total_width_mm: 40, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 27, total_width_mm: 40, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 28, total_width_mm: 40, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 30, total_width_mm: 40, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 32, total_width_mm: 40, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 36, total_width_mm: 40, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 40, total_width_mm: 40, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 44, total_width_mm: 40, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 48, total_width_mm: 40, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 25, teeth: 60, total_width_mm: 40, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 18, total_width_mm: 47, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 19, total_width_mm: 47, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 20, total_width_mm: 47, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 22, total_width_mm: 47, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 24, total_width_mm: 47, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 25, total_width_mm: 47, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 26, total_width_mm: 47, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 27, total_width_mm: 47, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 28, total_width_mm: 47, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 30, total_width_mm: 47, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 32, total_width_mm: 47, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 36, total_width_mm: 47, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 40, total_width_mm: 47, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 44, total_width_mm: 47, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 48, total_width_mm: 47, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 32, teeth: 60, total_width_mm: 47, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 18, total_width_mm: 66, flanges: 2, outside_diameter_mm: 55.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 19, total_width_mm: 66, flanges: 2, outside_diameter_mm: 58.60, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 20, total_width_mm: 66, flanges: 2, outside_diameter_mm: 61.80, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 22, total_width_mm: 66, flanges: 2, outside_diameter_mm: 68.15, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 24, total_width_mm: 66, flanges: 2, outside_diameter_mm: 74.55, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 25, total_width_mm: 66, flanges: 2, outside_diameter_mm: 77.70, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 26, total_width_mm: 66, flanges: 2, outside_diameter_mm: 80.90, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 27, total_width_mm: 66, flanges: 2, outside_diameter_mm: 84.10, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 28, total_width_mm: 66, flanges: 2, outside_diameter_mm: 87.25, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 30, total_width_mm: 66, flanges: 2, outside_diameter_mm: 93.65, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 32, total_width_mm: 66, flanges: 2, outside_diameter_mm: 100.00, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 36, total_width_mm: 66, flanges: 2, outside_diameter_mm: 112.75, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 40, total_width_mm: 66, flanges: 2, outside_diameter_mm: 125.45, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 44, total_width_mm: 66, flanges: 0, outside_diameter_mm: 138.20, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 48, total_width_mm: 66, flanges: 0, outside_diameter_mm: 150.95, source: Optibelt product range 2014}
  - {profile: AT10, belt_width_mm: 50, teeth: 60, total_width_mm: 66, flanges: 0, outside_diameter_mm: 189.10, source: Optibelt product range 2014}
