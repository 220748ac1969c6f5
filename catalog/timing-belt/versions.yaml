# yaml-language-server: $schema=../table.schema.json
# The polyurethane belts that makers list. `false` means not listed, which need not mean impossible.
# A row whose `basis` is `house` rests on our own reading.
title:
  en: Versions that are made
  nl: Leverbare uitvoeringen
  de: Gefertigte Ausführungen
  fr: Versions fabriquées
  it: Versioni prodotte
source: Makers' data, named per row
keys: [profile, construction, brand, tracking_guide]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  construction:
    type: text
    choices: [endless, welded, open]
    label: {en: Construction, nl: Uitvoering, de: Ausführung, fr: Exécution, it: Esecuzione}
  brand:
    type: text
    choices: [any, breco, brecoflex, synchroflex]
    label: {en: Brand, nl: Merk, de: Marke, fr: Marque, it: Marca}
  tracking_guide:
    type: text
    choices: [none, K6, K13]
    label: {en: Tracking guide, nl: Geleidesnaar, de: Führungskeil, fr: Guide en V, it: Guida a V}
  least_width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: higher
    label: {en: Least width, nl: Kleinste breedte, de: Mindestbreite, fr: Largeur minimale, it: Larghezza minima}
  basis:
    type: text
    choices: [house, listed]
    stricter: lower
    label: {en: Basis, nl: Grondslag, de: Grundlage, fr: Fondement, it: Fondamento}
  paz:
    type: boolean
    stricter: lower
    label: {en: PAZ, nl: PAZ, de: PAZ, fr: PAZ, it: PAZ}
  par:
    type: boolean
    stricter: lower
    label: {en: PAR, nl: PAR, de: PAR, fr: PAR, it: PAR}
  double_sided:
    type: boolean
    stricter: lower
    label: {en: Double-sided, nl: Dubbel vertand, de: Doppelt verzahnt, fr: Double denture, it: Doppia dentatura}
  e_steel:
    type: boolean
    stricter: lower
    label: {en: E steel, nl: E-staal, de: E-Stahl, fr: Acier E, it: Acciaio E}
  aramid:
    type: boolean
    stricter: lower
    label: {en: Aramid, nl: Aramide, de: Aramid, fr: Aramide, it: Aramide}
  stainless:
    type: boolean
    stricter: lower
    label: {en: Stainless steel, nl: Roestvast staal, de: Edelstahl, fr: Acier inoxydable, it: Acciaio inossidabile}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [S3M, S14M]
rows:
  - {profile: K1, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 4, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: true, stainless: false, source: Mulco catalogue p. 122}
  - {profile: K1.5, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 4, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: true, stainless: false, source: Mulco catalogue p. 122}
  - {profile: T2, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 4, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: true, stainless: false, source: Mulco catalogue p. 94}
  - {profile: T2.5, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 4, basis: listed, paz: false, par: false, double_sided: true, e_steel: false, aramid: true, stainless: false, source: Mulco catalogue p. 96}
  - {profile: T5, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 6, basis: listed, paz: false, par: false, double_sided: true, e_steel: true, aramid: true, stainless: false, source: Mulco catalogue p. 98}
  - {profile: T10, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 16, basis: listed, paz: false, par: false, double_sided: true, e_steel: true, aramid: true, stainless: false, source: Mulco catalogue p. 102}
  - {profile: T20, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: false, par: false, double_sided: true, e_steel: true, aramid: true, stainless: false, source: Mulco catalogue p. 106}
  - {profile: AT3, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 6, basis: listed, paz: false, par: false, double_sided: false, e_steel: true, aramid: true, stainless: false, source: Mulco catalogue p. 46}
  - {profile: AT5, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 6, basis: listed, paz: false, par: false, double_sided: false, e_steel: true, aramid: true, stainless: false, source: "Mulco catalogue p. 50; 6 mm: p. 48 (GEN III)"}
  - {profile: AT10, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 16, basis: listed, paz: false, par: false, double_sided: false, e_steel: true, aramid: true, stainless: false, source: Mulco catalogue p. 56}
  - {profile: AT20, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 60}
  - {profile: ATP10, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 16, basis: listed, paz: false, par: false, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 66}
  - {profile: ATP15, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 25, basis: listed, paz: false, par: false, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 70}
  - {profile: MXL, construction: endless, brand: synchroflex, tracking_guide: none, least_width_mm: 3.2, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: true, stainless: false, source: "Mulco catalogue p. 110; 3.2 mm: Megadyne products guide 2006 p. 33"}
  - {profile: T5, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: false, double_sided: true, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 100}
  - {profile: T10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 16, basis: listed, paz: true, par: false, double_sided: true, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 104}
  - {profile: T20, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: true, par: false, double_sided: true, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 108}
  - {profile: AT5, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: false, double_sided: true, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 52}
  - {profile: AT10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: false, double_sided: true, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 58}
  - {profile: AT20, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 62}
  - {profile: ATP10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 16, basis: listed, paz: false, par: false, double_sided: true, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 68}
  - {profile: ATP15, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 25, basis: listed, paz: false, par: false, double_sided: true, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 72}
  - {profile: BAT10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 74}
  - {profile: BATK10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 32, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 76}
  - {profile: SFAT10, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 78}
  - {profile: SFAT15, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 80}
  - {profile: SFAT20, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 82}
  - {profile: ATK5, construction: endless, brand: brecoflex, tracking_guide: K6, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Mulco catalogue p. 84}
  - {profile: ATK10, construction: endless, brand: brecoflex, tracking_guide: K6, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: true, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 86}
  - {profile: TK5, construction: endless, brand: brecoflex, tracking_guide: K6, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 88}
  - {profile: TK10, construction: endless, brand: brecoflex, tracking_guide: K6, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 90}
  - {profile: TK10, construction: endless, brand: brecoflex, tracking_guide: K13, least_width_mm: 50, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 92}
  - {profile: XL, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 6.35, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 112}
  - {profile: L, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 9.5, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 114}
  - {profile: H, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 12.7, basis: listed, paz: true, par: false, double_sided: true, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 116}
  - {profile: XH, construction: endless, brand: brecoflex, tracking_guide: none, least_width_mm: 50.8, basis: listed, paz: true, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Mulco catalogue p. 118}
  - {profile: T5, construction: open, brand: any, tracking_guide: none, least_width_mm: 6, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: true, stainless: false, source: "Optibelt product range 2014 p. 136-144; 6 mm: Megadyne products guide 2006 p. 37"}
  - {profile: T5, construction: welded, brand: any, tracking_guide: none, least_width_mm: 6, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: true, stainless: false, source: "Optibelt product range 2014 p. 136-144; options as for the open belt; 6 mm: Megadyne products guide 2006 p. 37"}
  - {profile: T10, construction: open, brand: any, tracking_guide: none, least_width_mm: 12, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: T10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 12, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: T20, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: T20, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: AT5, construction: open, brand: any, tracking_guide: none, least_width_mm: 6, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: true, source: "Optibelt product range 2014 p. 136-144; 6 mm: Megadyne products guide 2006 p. 37"}
  - {profile: AT5, construction: welded, brand: any, tracking_guide: none, least_width_mm: 6, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: true, source: "Optibelt product range 2014 p. 136-144; options as for the open belt; 6 mm: Megadyne products guide 2006 p. 37"}
  - {profile: AT10, construction: open, brand: any, tracking_guide: none, least_width_mm: 16, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: AT10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 16, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: AT20, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: AT20, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: XL, construction: open, brand: any, tracking_guide: none, least_width_mm: 6.35, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: XL, construction: welded, brand: any, tracking_guide: none, least_width_mm: 6.35, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: L, construction: open, brand: any, tracking_guide: none, least_width_mm: 9.5, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: L, construction: welded, brand: any, tracking_guide: none, least_width_mm: 9.5, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: H, construction: open, brand: any, tracking_guide: none, least_width_mm: 12.7, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: H, construction: welded, brand: any, tracking_guide: none, least_width_mm: 12.7, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: XH, construction: open, brand: any, tracking_guide: none, least_width_mm: 25.4, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: XH, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25.4, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: HTD5M, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: HTD5M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: HTD8M, construction: open, brand: any, tracking_guide: none, least_width_mm: 15, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: HTD8M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 15, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: HTD14M, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: HTD14M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: TK5, construction: open, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: TK5, construction: welded, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: TK10, construction: open, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: TK10, construction: welded, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: TK10, construction: open, brand: any, tracking_guide: K13, least_width_mm: 32, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: TK10, construction: welded, brand: any, tracking_guide: K13, least_width_mm: 32, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: ATK5, construction: open, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144}
  - {profile: ATK5, construction: welded, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: ATK10, construction: open, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: ATK10, construction: welded, brand: any, tracking_guide: K6, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: ATK10, construction: open, brand: any, tracking_guide: K13, least_width_mm: 32, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144}
  - {profile: ATK10, construction: welded, brand: any, tracking_guide: K13, least_width_mm: 32, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: true, stainless: true, source: Optibelt product range 2014 p. 136-144; options as for the open belt}
  - {profile: ATL5, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: true, aramid: false, stainless: false, source: "Optibelt product range 2014 p. 136-144 (p. 144: ATL cannot be welded)"}
  - {profile: ATL10, construction: open, brand: any, tracking_guide: none, least_width_mm: 16, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Optibelt product range 2014 p. 136-144 (p. 144: ATL cannot be welded)"}
  - {profile: ATL20, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Optibelt product range 2014 p. 136-144 (p. 144: ATL cannot be welded)"}
  - {profile: AT3, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: AT3, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: ATK20, construction: open, brand: any, tracking_guide: K13, least_width_mm: 75, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37 (as ATG20); welding and facings stated for the whole line}
  - {profile: ATK20, construction: welded, brand: any, tracking_guide: K13, least_width_mm: 75, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37 (as ATG20); welding and facings stated for the whole line}
  - {profile: HTD3M, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37 (as MTD 3M); welding and facings stated for the whole line}
  - {profile: HTD3M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37 (as MTD 3M); welding and facings stated for the whole line}
  - {profile: S5M, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: S5M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: S8M, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: S8M, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP5, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP5, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP8, construction: open, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP8, construction: welded, brand: any, tracking_guide: none, least_width_mm: 10, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP14, construction: open, brand: any, tracking_guide: none, least_width_mm: 40, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: RPP14, construction: welded, brand: any, tracking_guide: none, least_width_mm: 40, basis: listed, paz: true, par: true, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Megadyne products guide 2006 p. 35-37; welding and facings stated for the whole line}
  - {profile: MXL, construction: open, brand: any, tracking_guide: none, least_width_mm: 3.2, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Elatech catalogue 2016, contents (M and V); least width house, as the endless belt"}
  - {profile: MXL, construction: welded, brand: any, tracking_guide: none, least_width_mm: 3.2, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Elatech catalogue 2016, contents (M and V); least width house, as the endless belt"}
  - {profile: T2.5, construction: open, brand: any, tracking_guide: none, least_width_mm: 4, basis: listed, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: Elatech brochure 2009}
  - {profile: T2.5, construction: welded, brand: any, tracking_guide: none, least_width_mm: 4, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (BRECO M/V); least width house, as the open belt"}
  - {profile: BAT10, construction: open, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: BAT10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: BATK10, construction: open, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: BATK10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT10, construction: open, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT15, construction: open, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT15, construction: welded, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT20, construction: open, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: SFAT20, construction: welded, brand: any, tracking_guide: none, least_width_mm: 50, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as endless"}
  - {profile: BAT15, construction: open, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as BAT10"}
  - {profile: BAT15, construction: welded, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as BAT10"}
  - {profile: BATK15, construction: open, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as BATK10"}
  - {profile: BATK15, construction: welded, brand: any, tracking_guide: none, least_width_mm: 32, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as BATK10"}
  - {profile: ATS15, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as AT20"}
  - {profile: ATS15, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as AT20"}
  - {profile: ATN10, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
  - {profile: ATN10, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
  - {profile: ATN12.7, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
  - {profile: ATN12.7, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
  - {profile: ATN20, construction: open, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
  - {profile: ATN20, construction: welded, brand: any, tracking_guide: none, least_width_mm: 25, basis: house, paz: false, par: false, double_sided: false, e_steel: false, aramid: false, stainless: false, source: "Angst+Pfister manual 4.11 (one table for BRECOFLEX and BRECO M/V; construction is a house reading); least width house, as ATK10"}
