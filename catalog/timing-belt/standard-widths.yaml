# yaml-language-server: $schema=../table.schema.json
title:
  en: Standard widths
  nl: Standaardbreedtes
  de: Standardbreiten
  fr: Largeurs standard
  it: Larghezze standard
source: Makers' data, named per row
keys: [profile, width_mm]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: neither
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [ATK20, ATN10, ATN12.7, ATN20, ATS15, BAT15, BATK15, S14M]
offers: [[profile, width_mm]]
rows:
  - {profile: K1, width_mm: 4, source: Mulco catalogue}
  - {profile: K1, width_mm: 6, source: Mulco catalogue}
  - {profile: K1, width_mm: 10, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 4, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 6, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 10, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 16, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 25, source: Mulco catalogue}
  - {profile: K1.5, width_mm: 32, source: Mulco catalogue}
  - {profile: T2, width_mm: 4, source: Mulco catalogue}
  - {profile: T2, width_mm: 6, source: Mulco catalogue}
  - {profile: T2, width_mm: 10, source: Mulco catalogue}
  - {profile: T2, width_mm: 16, source: Mulco catalogue}
  - {profile: T2, width_mm: 25, source: Mulco catalogue}
  - {profile: T2, width_mm: 32, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 4, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 6, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 8, source: Mulco data sheet}
  - {profile: T2.5, width_mm: 10, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 16, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 20, source: Mulco data sheet}
  - {profile: T2.5, width_mm: 25, source: Mulco catalogue}
  - {profile: T2.5, width_mm: 32, source: Mulco catalogue}
  - {profile: T5, width_mm: 6, source: Mulco catalogue}
  - {profile: T5, width_mm: 10, source: Mulco catalogue}
  - {profile: T5, width_mm: 16, source: Mulco catalogue}
  - {profile: T5, width_mm: 25, source: Mulco catalogue}
  - {profile: T5, width_mm: 32, source: Mulco catalogue}
  - {profile: T5, width_mm: 50, source: Mulco catalogue}
  - {profile: T5, width_mm: 75, source: Mulco catalogue}
  - {profile: T5, width_mm: 100, source: Mulco catalogue}
  - {profile: T10, width_mm: 16, source: Mulco catalogue}
  - {profile: T10, width_mm: 25, source: Mulco catalogue}
  - {profile: T10, width_mm: 32, source: Mulco catalogue}
  - {profile: T10, width_mm: 50, source: Mulco catalogue}
  - {profile: T10, width_mm: 75, source: Mulco catalogue}
  - {profile: T10, width_mm: 100, source: Mulco catalogue}
  - {profile: T10, width_mm: 150, source: Mulco catalogue}
  - {profile: T20, width_mm: 25, source: Mulco data sheet}
  - {profile: T20, width_mm: 32, source: Mulco catalogue}
  - {profile: T20, width_mm: 50, source: Mulco catalogue}
  - {profile: T20, width_mm: 75, source: Mulco catalogue}
  - {profile: T20, width_mm: 100, source: Mulco catalogue}
  - {profile: T20, width_mm: 150, source: Mulco catalogue}
  - {profile: TK5, width_mm: 25, source: Optibelt product range 2014}
  - {profile: TK5, width_mm: 32, source: Optibelt product range 2014}
  - {profile: TK5, width_mm: 50, source: Mulco catalogue}
  - {profile: TK5, width_mm: 75, source: Optibelt product range 2014}
  - {profile: TK5, width_mm: 100, source: Mulco catalogue}
  - {profile: TK10, width_mm: 25, source: Optibelt product range 2014}
  - {profile: TK10, width_mm: 32, source: Optibelt product range 2014}
  - {profile: TK10, width_mm: 50, source: Mulco catalogue}
  - {profile: TK10, width_mm: 75, source: Optibelt product range 2014}
  - {profile: TK10, width_mm: 100, source: Mulco catalogue}
  - {profile: AT3, width_mm: 6, source: Mulco catalogue}
  - {profile: AT3, width_mm: 10, source: Mulco catalogue}
  - {profile: AT3, width_mm: 16, source: Mulco catalogue}
  - {profile: AT3, width_mm: 25, source: Mulco catalogue}
  - {profile: AT3, width_mm: 32, source: Mulco catalogue}
  - {profile: AT5, width_mm: 6, source: Mulco catalogue}
  - {profile: AT5, width_mm: 10, source: Mulco catalogue}
  - {profile: AT5, width_mm: 16, source: Mulco catalogue}
  - {profile: AT5, width_mm: 25, source: Mulco catalogue}
  - {profile: AT5, width_mm: 32, source: Mulco catalogue}
  - {profile: AT5, width_mm: 50, source: Mulco catalogue}
  - {profile: AT5, width_mm: 75, source: Mulco catalogue}
  - {profile: AT5, width_mm: 100, source: Mulco catalogue}
  - {profile: AT10, width_mm: 16, source: Mulco catalogue}
  - {profile: AT10, width_mm: 25, source: Mulco catalogue}
  - {profile: AT10, width_mm: 32, source: Mulco catalogue}
  - {profile: AT10, width_mm: 50, source: Mulco catalogue}
  - {profile: AT10, width_mm: 75, source: Mulco catalogue}
  - {profile: AT10, width_mm: 100, source: Mulco catalogue}
  - {profile: AT10, width_mm: 150, source: Mulco catalogue}
  - {profile: AT20, width_mm: 25, source: Elatech catalogue}
  - {profile: AT20, width_mm: 32, source: Mulco catalogue}
  - {profile: AT20, width_mm: 50, source: Mulco catalogue}
  - {profile: AT20, width_mm: 75, source: Mulco catalogue}
  - {profile: AT20, width_mm: 100, source: Mulco catalogue}
  - {profile: AT20, width_mm: 150, source: Mulco catalogue}
  - {profile: ATK5, width_mm: 25, source: Optibelt product range 2014}
  - {profile: ATK5, width_mm: 32, source: Optibelt product range 2014}
  - {profile: ATK5, width_mm: 50, source: Mulco catalogue}
  - {profile: ATK5, width_mm: 75, source: Optibelt product range 2014}
  - {profile: ATK5, width_mm: 100, source: Mulco catalogue}
  - {profile: ATK10, width_mm: 25, source: Optibelt product range 2014}
  - {profile: ATK10, width_mm: 32, source: Optibelt product range 2014}
  - {profile: ATK10, width_mm: 50, source: Mulco catalogue}
  - {profile: ATK10, width_mm: 75, source: Optibelt product range 2014}
  - {profile: ATK10, width_mm: 100, source: Mulco catalogue}
  - {profile: ATL5, width_mm: 10, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 16, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 25, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 32, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 50, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 75, source: Elatech catalogue}
  - {profile: ATL5, width_mm: 100, source: Elatech catalogue}
  - {profile: ATL10, width_mm: 16, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 25, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 32, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 50, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 75, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 100, source: Optibelt product range 2014}
  - {profile: ATL10, width_mm: 150, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 25, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 32, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 50, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 75, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 100, source: Optibelt product range 2014}
  - {profile: ATL20, width_mm: 150, source: Optibelt product range 2014}
  - {profile: ATP10, width_mm: 16, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 25, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 32, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 50, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 75, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 100, source: Mulco catalogue}
  - {profile: ATP10, width_mm: 150, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 25, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 32, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 50, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 75, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 100, source: Mulco catalogue}
  - {profile: ATP15, width_mm: 150, source: Mulco catalogue}
  - {profile: BAT10, width_mm: 32, source: Mulco catalogue}
  - {profile: BAT10, width_mm: 50, source: Mulco catalogue}
  - {profile: BAT10, width_mm: 75, source: Mulco catalogue}
  - {profile: BAT10, width_mm: 100, source: Mulco catalogue}
  - {profile: BATK10, width_mm: 32, source: Mulco catalogue}
  - {profile: BATK10, width_mm: 50, source: Mulco catalogue}
  - {profile: BATK10, width_mm: 75, source: Mulco catalogue}
  - {profile: BATK10, width_mm: 100, source: Mulco catalogue}
  - {profile: SFAT10, width_mm: 50, source: Mulco catalogue}
  - {profile: SFAT10, width_mm: 75, source: Mulco catalogue}
  - {profile: SFAT10, width_mm: 100, source: Mulco catalogue}
  - {profile: SFAT15, width_mm: 50, source: Mulco catalogue}
  - {profile: SFAT15, width_mm: 75, source: Mulco catalogue}
  - {profile: SFAT15, width_mm: 100, source: Mulco catalogue}
  - {profile: SFAT20, width_mm: 50, source: Mulco catalogue}
  - {profile: SFAT20, width_mm: 75, source: Mulco catalogue}
  - {profile: SFAT20, width_mm: 100, source: Mulco catalogue}
  - {profile: MXL, width_mm: 3.2, source: Optibelt manual}
  - {profile: MXL, width_mm: 4, source: Mulco catalogue}
  - {profile: MXL, width_mm: 4.8, source: Optibelt manual}
  - {profile: MXL, width_mm: 6, source: Mulco catalogue}
  - {profile: MXL, width_mm: 6.4, source: Optibelt manual}
  - {profile: MXL, width_mm: 10, source: Mulco catalogue}
  - {profile: MXL, width_mm: 16, source: Mulco catalogue}
  - {profile: MXL, width_mm: 25, source: Mulco catalogue}
  - {profile: MXL, width_mm: 32, source: Mulco catalogue}
  - {profile: XL, width_mm: 6.4, source: Mulco catalogue}
  - {profile: XL, width_mm: 7.9, source: Mulco catalogue}
  - {profile: XL, width_mm: 9.5, source: Mulco catalogue}
  - {profile: XL, width_mm: 12.7, source: Mulco catalogue}
  - {profile: XL, width_mm: 19.1, source: Mulco catalogue}
  - {profile: XL, width_mm: 25.4, source: Mulco catalogue}
  - {profile: L, width_mm: 9.5, source: Mulco catalogue}
  - {profile: L, width_mm: 12.7, source: Mulco catalogue}
  - {profile: L, width_mm: 19.1, source: Mulco catalogue}
  - {profile: L, width_mm: 25.4, source: Mulco catalogue}
  - {profile: L, width_mm: 38.1, source: Mulco catalogue}
  - {profile: L, width_mm: 50.8, source: Mulco catalogue}
  - {profile: L, width_mm: 76.2, source: Mulco catalogue}
  - {profile: L, width_mm: 101.6, source: Mulco catalogue}
  - {profile: H, width_mm: 12.7, source: Mulco catalogue}
  - {profile: H, width_mm: 19.1, source: Mulco catalogue}
  - {profile: H, width_mm: 25.4, source: Mulco catalogue}
  - {profile: H, width_mm: 38.1, source: Mulco catalogue}
  - {profile: H, width_mm: 50.8, source: Mulco catalogue}
  - {profile: H, width_mm: 76.2, source: Mulco catalogue}
  - {profile: H, width_mm: 101.6, source: Mulco catalogue}
  - {profile: XH, width_mm: 50.8, source: Mulco catalogue}
  - {profile: XH, width_mm: 76.2, source: Mulco catalogue}
  - {profile: XH, width_mm: 101.6, source: Mulco catalogue}
  - {profile: HTD3M, width_mm: 5, source: ContiTech price list 2011}
  - {profile: HTD3M, width_mm: 10, source: ContiTech price list 2011}
  - {profile: HTD3M, width_mm: 15, source: ContiTech price list 2011}
  - {profile: HTD3M, width_mm: 25, source: ContiTech price list 2011}
  - {profile: HTD3M, width_mm: 50, source: ContiTech price list 2011}
  - {profile: HTD5M, width_mm: 10, source: Optibelt product range 2014}
  - {profile: HTD5M, width_mm: 15, source: Optibelt product range 2014}
  - {profile: HTD5M, width_mm: 20, source: Optibelt product range 2014}
  - {profile: HTD5M, width_mm: 25, source: Optibelt product range 2014}
  - {profile: HTD5M, width_mm: 50, source: Optibelt product range 2014}
  - {profile: HTD5M, width_mm: 100, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 15, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 20, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 25, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 30, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 50, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 85, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 100, source: Optibelt product range 2014}
  - {profile: HTD8M, width_mm: 150, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 25, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 40, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 55, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 85, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 100, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 115, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 150, source: Optibelt product range 2014}
  - {profile: HTD14M, width_mm: 170, source: Optibelt product range 2014}
  - {profile: S3M, width_mm: 5, source: ContiTech price list 2011}
  - {profile: S3M, width_mm: 10, source: ContiTech price list 2011}
  - {profile: S3M, width_mm: 15, source: ContiTech price list 2011}
  - {profile: S3M, width_mm: 25, source: ContiTech price list 2011}
  - {profile: S3M, width_mm: 50, source: ContiTech price list 2011}
  - {profile: S5M, width_mm: 5, source: ContiTech price list 2011}
  - {profile: S5M, width_mm: 10, source: ContiTech price list 2011}
  - {profile: S5M, width_mm: 15, source: ContiTech price list 2011}
  - {profile: S5M, width_mm: 25, source: ContiTech price list 2011}
  - {profile: S5M, width_mm: 50, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 10, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 15, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 20, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 30, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 50, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 85, source: ContiTech price list 2011}
  - {profile: S8M, width_mm: 100, source: ContiTech price list 2011}
  - {profile: RPP5, width_mm: 10, source: Megadyne products guide 2006}
  - {profile: RPP5, width_mm: 15, source: Megadyne products guide 2006}
  - {profile: RPP5, width_mm: 25, source: Megadyne products guide 2006}
  - {profile: RPP5, width_mm: 30, source: Megadyne products guide 2006}
  - {profile: RPP5, width_mm: 50, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 10, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 15, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 20, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 30, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 50, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 85, source: Megadyne products guide 2006}
  - {profile: RPP8, width_mm: 100, source: Megadyne products guide 2006}
  - {profile: RPP14, width_mm: 40, source: Megadyne products guide 2006}
  - {profile: RPP14, width_mm: 55, source: Megadyne products guide 2006}
  - {profile: RPP14, width_mm: 85, source: Megadyne products guide 2006}
  - {profile: RPP14, width_mm: 115, source: Megadyne products guide 2006}
  - {profile: RPP14, width_mm: 150, source: Megadyne products guide 2006}
