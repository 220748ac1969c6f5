# yaml-language-server: $schema=../table.schema.json
# Another maker's range, so a plate from here is an example.
title:
  en: Clamp plates
  nl: Klemplaten
  de: Klemmplatten
  fr: Plaques de serrage
  it: Piastre di bloccaggio
source: Makers' data, named per row
keys: [profile, belt_width_mm]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  belt_width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: neither
    label: {en: Belt width, nl: Riembreedte, de: Riemenbreite, fr: Largeur de la courroie, it: Larghezza della cinghia}
  plate_width_mm:
    type: number
    unit: mm
    minimum: 5
    maximum: 1200
    stricter: neither
    label: {en: Plate width, nl: Plaatbreedte, de: Plattenbreite, fr: Largeur de la plaque, it: Larghezza della piastra}
  length_mm:
    type: number
    unit: mm
    minimum: 10
    maximum: 1000
    stricter: neither
    label: {en: Length, nl: Lengte, de: Länge, fr: Longueur, it: Lunghezza}
  height_mm:
    type: number
    unit: mm
    minimum: 2
    maximum: 100
    stricter: neither
    label: {en: Height, nl: Hoogte, de: Höhe, fr: Hauteur, it: Altezza}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, T2, T2.5, TK5, TK10, AT3, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20,
  ATP10, ATP15, ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, MXL, XH, HTD3M, S3M, S5M, S8M, S14M,
  RPP5, RPP8, RPP14]
conditions:
  plate-covers-belt:
    require: plate_width_mm > belt_width_mm
  one-length-a-profile:
    require: length_mm == previous.length_mm
    severity: warning
  one-height-a-profile:
    require: height_mm == previous.height_mm
    severity: warning
  wider-belt-wider-plate:
    require: plate_width_mm > previous.plate_width_mm
    severity: warning
rows:
  - {profile: XL, belt_width_mm: 6.4, plate_width_mm: 25.5, length_mm: 42.5, height_mm: 8.0, source: Optibelt price list}
  - {profile: XL, belt_width_mm: 9.5, plate_width_mm: 28.5, length_mm: 42.5, height_mm: 8.0, source: Optibelt price list}
  - {profile: XL, belt_width_mm: 12.7, plate_width_mm: 32.0, length_mm: 42.5, height_mm: 8.0, source: Optibelt price list}
  - {profile: XL, belt_width_mm: 19.1, plate_width_mm: 38.0, length_mm: 42.5, height_mm: 8.0, source: Optibelt price list}
  - {profile: XL, belt_width_mm: 25.4, plate_width_mm: 45.0, length_mm: 42.5, height_mm: 8.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 9.5, plate_width_mm: 36.0, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 12.7, plate_width_mm: 39.0, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 19.1, plate_width_mm: 45.0, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 25.4, plate_width_mm: 51.5, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 38.1, plate_width_mm: 64.0, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: L, belt_width_mm: 50.8, plate_width_mm: 77.0, length_mm: 76.6, height_mm: 15.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 12.7, plate_width_mm: 45.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 19.1, plate_width_mm: 51.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 25.4, plate_width_mm: 57.5, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 38.1, plate_width_mm: 70.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 50.8, plate_width_mm: 83.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 76.2, plate_width_mm: 108.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: H, belt_width_mm: 101.6, plate_width_mm: 134.0, length_mm: 106.9, height_mm: 22.0, source: Optibelt price list}
  - {profile: HTD5M, belt_width_mm: 6, plate_width_mm: 25.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: HTD5M, belt_width_mm: 9, plate_width_mm: 28.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: HTD5M, belt_width_mm: 15, plate_width_mm: 34.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: HTD5M, belt_width_mm: 25, plate_width_mm: 44.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 10, plate_width_mm: 35.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 15, plate_width_mm: 40.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 20, plate_width_mm: 45.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 30, plate_width_mm: 55.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 50, plate_width_mm: 75.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD8M, belt_width_mm: 85, plate_width_mm: 110.0, length_mm: 66.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: HTD14M, belt_width_mm: 25, plate_width_mm: 56.0, length_mm: 116.0, height_mm: 22.0, source: Optibelt price list}
  - {profile: HTD14M, belt_width_mm: 40, plate_width_mm: 71.0, length_mm: 116.0, height_mm: 22.0, source: Optibelt price list}
  - {profile: HTD14M, belt_width_mm: 55, plate_width_mm: 86.0, length_mm: 116.0, height_mm: 22.0, source: Optibelt price list}
  - {profile: HTD14M, belt_width_mm: 85, plate_width_mm: 116.0, length_mm: 116.0, height_mm: 22.0, source: Optibelt price list}
  - {profile: HTD14M, belt_width_mm: 115, plate_width_mm: 146.0, length_mm: 116.0, height_mm: 22.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 6, plate_width_mm: 25.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 10, plate_width_mm: 29.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 16, plate_width_mm: 35.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 25, plate_width_mm: 44.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 32, plate_width_mm: 51.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T5, belt_width_mm: 50, plate_width_mm: 69.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 16, plate_width_mm: 41.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 25, plate_width_mm: 50.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 32, plate_width_mm: 57.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 50, plate_width_mm: 75.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 75, plate_width_mm: 100.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T10, belt_width_mm: 100, plate_width_mm: 125.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: T20, belt_width_mm: 25, plate_width_mm: 56.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: T20, belt_width_mm: 32, plate_width_mm: 65.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: T20, belt_width_mm: 50, plate_width_mm: 81.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: T20, belt_width_mm: 75, plate_width_mm: 106.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: T20, belt_width_mm: 100, plate_width_mm: 132.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 6, plate_width_mm: 25.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 10, plate_width_mm: 29.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 16, plate_width_mm: 35.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 25, plate_width_mm: 44.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 32, plate_width_mm: 51.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT5, belt_width_mm: 50, plate_width_mm: 61.0, length_mm: 41.8, height_mm: 8.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 16, plate_width_mm: 41.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 25, plate_width_mm: 50.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 32, plate_width_mm: 57.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 50, plate_width_mm: 75.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 75, plate_width_mm: 100.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT10, belt_width_mm: 100, plate_width_mm: 125.0, length_mm: 80.0, height_mm: 15.0, source: Optibelt price list}
  - {profile: AT20, belt_width_mm: 25, plate_width_mm: 56.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: AT20, belt_width_mm: 32, plate_width_mm: 65.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: AT20, belt_width_mm: 50, plate_width_mm: 81.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: AT20, belt_width_mm: 75, plate_width_mm: 106.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
  - {profile: AT20, belt_width_mm: 100, plate_width_mm: 132.0, length_mm: 160.0, height_mm: 20.0, source: Optibelt price list}
