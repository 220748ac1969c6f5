# yaml-language-server: $schema=../table.schema.json
# The pitch line lies this far above the root of the belt's teeth: half of a pulley's pitch less outside diameter.
title:
  en: Pitch line and tooth tip
  nl: Steeklijn en tandkop
  de: Wirklinie und Zahnkopf
  fr: Ligne primitive et tête de dent
  it: Linea primitiva e testa del dente
source: Makers' data, named per row
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  pitch_line_mm:
    type: number
    unit: mm
    minimum: 0.05
    maximum: 5
    stricter: neither
    optional: true
    label:
      en: Pitch line above the tooth root
      nl: Steeklijn boven de tandvoet
      de: Wirklinie über dem Zahngrund
      fr: Ligne primitive au-dessus du fond de dent
      it: Linea primitiva sopra il fondo del dente
  tooth_tip_mm:
    type: number
    unit: mm
    minimum: 0.1
    maximum: 30
    stricter: neither
    optional: true
    label:
      en: Width of the tooth tip
      nl: Breedte van de tandkop
      de: Zahnkopfbreite
      fr: Largeur de la tête de dent
      it: Larghezza della testa del dente
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, K1.5, T2, TK5, TK10, AT3, ATK5, ATK10, ATK20, ATN10, ATN12.7, ATN20, ATP10, ATP15, ATS15, BAT10,
  BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, S3M, S5M, S14M, RPP5, RPP8, RPP14]
conditions:
  tip-suits-pitch:
    require: 0.2 <= tooth_tip_mm / profiles[profile].pitch_mm <= 0.6
    severity: warning
    message:
      en: This is usually 0.2 to 0.6 times the pitch.
      nl: Dit is gewoonlijk 0,2 tot 0,6 keer de steek.
      de: Das ist üblicherweise das 0,2- bis 0,6-Fache der Teilung.
      fr: Cela vaut d'habitude de 0,2 à 0,6 fois le pas.
      it: Di solito è da 0,2 a 0,6 volte il passo.
rows:
  - {profile: T2.5, pitch_line_mm: 0.27, source: "Stock pulleys' diameters"}
  - {profile: T5, pitch_line_mm: 0.42, tooth_tip_mm: 1.78, source: "Stock pulleys' diameters; tip: Optibelt product range 2014 p. 136"}
  - {profile: T10, pitch_line_mm: 0.93, tooth_tip_mm: 3.48, source: "Stock pulleys' diameters; tip: Optibelt product range 2014 p. 136"}
  - {profile: T20, pitch_line_mm: 1.43, tooth_tip_mm: 6.51, source: "Stock pulleys' diameters; tip: Optibelt product range 2014 p. 136"}
  - {profile: AT5, pitch_line_mm: 0.61, tooth_tip_mm: 2.5, source: "Stock pulleys' diameters; tip: Optibelt product range 2014 p. 136"}
  - {profile: AT10, pitch_line_mm: 0.93, tooth_tip_mm: 5, source: "Stock pulleys' diameters; tip: Optibelt product range 2014 p. 136"}
  - {profile: AT20, tooth_tip_mm: 10, source: "Optibelt product range 2014 p. 136"}
  - {profile: ATL5, pitch_line_mm: 0.61, tooth_tip_mm: 2.5, source: "As AT5, a house rule; tip: Optibelt product range 2014 p. 136"}
  - {profile: ATL10, pitch_line_mm: 0.93, tooth_tip_mm: 5, source: "As AT10, a house rule; tip: Optibelt product range 2014 p. 136"}
  - {profile: ATL20, tooth_tip_mm: 10, source: "Optibelt product range 2014 p. 136"}
  - {profile: MXL, pitch_line_mm: 0.254, source: "Optibelt rubber manual p. 95"}
  - {profile: XL, pitch_line_mm: 0.254, tooth_tip_mm: 1.39, source: "Optibelt rubber manual p. 95; tip: Optibelt product range 2014 p. 136"}
  - {profile: L, pitch_line_mm: 0.381, tooth_tip_mm: 3.26, source: "Optibelt rubber manual p. 95; tip: Optibelt product range 2014 p. 136"}
  - {profile: H, pitch_line_mm: 0.686, tooth_tip_mm: 4.45, source: "Optibelt rubber manual p. 95; tip: Optibelt product range 2014 p. 136"}
  - {profile: XH, pitch_line_mm: 1.397, tooth_tip_mm: 7.95, source: "Optibelt rubber manual p. 95; tip: Optibelt product range 2014 p. 136"}
  - {profile: HTD3M, pitch_line_mm: 0.38, source: "ContiTech brochure p. 49"}
  - {profile: HTD5M, pitch_line_mm: 0.57, source: "ContiTech brochure p. 49"}
  - {profile: HTD8M, pitch_line_mm: 0.686, source: "ContiTech brochure p. 49"}
  - {profile: HTD14M, pitch_line_mm: 1.395, source: "ContiTech brochure p. 49"}
  - {profile: S8M, pitch_line_mm: 0.686, source: "ContiTech brochure p. 49"}
