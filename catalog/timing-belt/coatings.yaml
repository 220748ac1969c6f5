# yaml-language-server: $schema=../table.schema.json
# A new coating also needs its rows in coating-thickness. Numbers 50 to 52 are the facings.
# Correx is natural rubber by SIT's list of backings. `very_soft` is the manual's word for Sylomer; by a house rule it
# also holds for the foams within Sylomer's densities, and for RP400 and Linagard OZ, at 39 Shore A.
title:
  en: Coatings
  nl: Coatings
  de: Beschichtungen
  fr: Revêtements
  it: Rivestimenti
source: Angst+Pfister manual 5.9–5.18
keys: [coating]
columns:
  coating:
    type: text
    label: {en: Coating, nl: Coating, de: Beschichtung, fr: Revêtement, it: Rivestimento}
  number:
    type: number
    minimum: 1
    maximum: 9999
    whole: true
    unique: true
    label: {en: Number, nl: Nummer, de: Nummer, fr: Numéro, it: Numero}
  colour:
    type: text
    label: {en: Colour, nl: Kleur, de: Farbe, fr: Couleur, it: Colore}
  shore_a:
    type: number
    unit: Shore A
    minimum: 5
    maximum: 100
    stricter: neither
    optional: true
    label: {en: Hardness, nl: Hardheid, de: Härte, fr: Dureté, it: Durezza}
  density_kg_m3:
    type: number
    unit: kg/m³
    minimum: 20
    maximum: 3000
    stricter: neither
    optional: true
    label: {en: Density, nl: Dichtheid, de: Dichte, fr: Densité, it: Densità}
  min_temperature_c:
    type: number
    unit: °C
    minimum: -273
    maximum: 400
    stricter: higher
    label: {en: Lowest temperature, nl: Laagste temperatuur, de: Tiefste Temperatur, fr: Température minimale, it: Temperatura minima}
  max_temperature_c:
    type: number
    unit: °C
    minimum: -273
    maximum: 400
    stricter: lower
    label: {en: Highest temperature, nl: Hoogste temperatuur, de: Höchste Temperatur, fr: Température maximale, it: Temperatura massima}
  tolerance_minus_mm:
    type: number
    unit: mm
    minimum: -5
    maximum: 0
    stricter: neither
    optional: true
    label: {en: Lower tolerance, nl: Ondertolerantie, de: Untere Toleranz, fr: Tolérance inférieure, it: Tolleranza inferiore}
  tolerance_plus_mm:
    type: number
    unit: mm
    minimum: 0
    maximum: 5
    stricter: neither
    optional: true
    label: {en: Upper tolerance, nl: Boventolerantie, de: Obere Toleranz, fr: Tolérance supérieure, it: Tolleranza superiore}
  grip:
    type: text
    choices: [very low, low, medium-low, medium, medium-high, high]
    stricter: neither
    label: {en: Grip, nl: Grip, de: Mitnahme, fr: Adhérence, it: Aderenza}
  abrasion_resistance:
    type: text
    choices: [very low, low, medium-low, medium, medium-high, high]
    stricter: neither
    label: {en: Abrasion resistance, nl: Slijtvastheid, de: Abriebfestigkeit, fr: Résistance à l'abrasion, it: Resistenza all'abrasione}
  fda:
    type: boolean
    stricter: lower
    label: {en: FDA, nl: FDA, de: FDA, fr: FDA, it: FDA}
  natural_rubber:
    type: boolean
    stricter: higher
    label: {en: Natural rubber, nl: Natuurrubber, de: Naturkautschuk, fr: Caoutchouc naturel, it: Gomma naturale}
  very_soft:
    type: boolean
    stricter: higher
    label: {en: Very soft, nl: Zeer zacht, de: Sehr weich, fr: Très souple, it: Molto morbido}
  friction_polyethylene:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Friction on polyethylene, nl: Wrijving op polyethyleen, de: Reibwert auf Polyethylen, fr: Frottement sur polyéthylène, it: Attrito su polietilene}
  friction_aluminium:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Friction on aluminium, nl: Wrijving op aluminium, de: Reibwert auf Aluminium, fr: Frottement sur aluminium, it: Attrito su alluminio}
  friction_steel:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Friction on steel, nl: Wrijving op staal, de: Reibwert auf Stahl, fr: Frottement sur acier, it: Attrito su acciaio}
  friction_glass:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Friction on glass, nl: Wrijving op glas, de: Reibwert auf Glas, fr: Frottement sur verre, it: Attrito su vetro}
conditions:
  low-under-high:
    require: min_temperature_c < max_temperature_c
  suits-a-room:
    require: min_temperature_c <= 10 and max_temperature_c >= 40
    severity: warning
    message:
      en: A coating usually stands 10 to 40 °C at least.
      nl: Een coating verdraagt gewoonlijk minstens 10 tot 40 °C.
      de: Eine Beschichtung verträgt üblicherweise mindestens 10 bis 40 °C.
      fr: Un revêtement supporte d'habitude au moins 10 à 40 °C.
      it: Di solito un rivestimento sopporta almeno da 10 a 40 °C.
known_outliers: [Teflon/min_temperature_c/-200]
rows:
  - {coating: Linatex HM, number: 1, colour: red, shore_a: 38, min_temperature_c: -40, max_temperature_c: 70, tolerance_minus_mm: -1, tolerance_plus_mm: 1.8, grip: medium-high, abrasion_resistance: medium-low, fda: false, natural_rubber: true, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: Linard 60, number: 2, colour: red, shore_a: 60, min_temperature_c: -20, max_temperature_c: 110, tolerance_minus_mm: -1, tolerance_plus_mm: 1.8, grip: medium-high, abrasion_resistance: medium-low, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: Linatrile, number: 3, colour: orange, shore_a: 55, min_temperature_c: -20, max_temperature_c: 110, tolerance_minus_mm: -1, tolerance_plus_mm: 1.8, grip: medium-high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.26, friction_aluminium: 1.48, friction_steel: 1.19, friction_glass: 1.63}
  - {coating: Linagard OZ, number: 4, colour: black, shore_a: 39, min_temperature_c: -40, max_temperature_c: 75, grip: medium-high, abrasion_resistance: medium-low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 0.96, friction_aluminium: 1.26, friction_steel: 1.04, friction_glass: 1.48}
  - {coating: Linaplus FG FDA, number: 5, colour: white, shore_a: 38, min_temperature_c: -40, max_temperature_c: 70, tolerance_minus_mm: -1, tolerance_plus_mm: 1.8, grip: medium-high, abrasion_resistance: medium-low, fda: true, natural_rubber: true, very_soft: false, friction_polyethylene: 0.96, friction_aluminium: 1.26, friction_steel: 1.04, friction_glass: 1.48}
  - {coating: NBR 65/EPDM, number: 6, colour: black, shore_a: 65, min_temperature_c: -35, max_temperature_c: 70, tolerance_minus_mm: -0.6, tolerance_plus_mm: 0.6, grip: medium-high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: NBR 60 white FDA, number: 7, colour: white, shore_a: 60, min_temperature_c: -30, max_temperature_c: 80, grip: medium-high, abrasion_resistance: medium, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: RP400, number: 8, colour: yellow, shore_a: 39, min_temperature_c: -10, max_temperature_c: 120, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.2, friction_aluminium: 1.2, friction_steel: 1.2, friction_glass: 1.5}
  - {coating: CM280, number: 9, colour: black, density_kg_m3: 175, min_temperature_c: -50, max_temperature_c: 95, grip: medium-high, abrasion_resistance: medium-low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.26, friction_aluminium: 1.63, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: RG250, number: 10, colour: orange, density_kg_m3: 160, min_temperature_c: -40, max_temperature_c: 80, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.63, friction_aluminium: 1.63, friction_steel: 1.63, friction_glass: 1.63}
  - {coating: Hamid, number: 11, colour: green on black, shore_a: 65, min_temperature_c: -30, max_temperature_c: 60, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: medium-high, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.89, friction_aluminium: 1.04, friction_steel: 0.96, friction_glass: 1.19}
  - {coating: Correx, number: 12, colour: light brown, shore_a: 36, min_temperature_c: -15, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: medium, fda: false, natural_rubber: true, very_soft: false, friction_polyethylene: 1.63, friction_aluminium: 1.63, friction_steel: 1.63, friction_glass: 1.63}
  - {coating: Porol, number: 13, colour: black, density_kg_m3: 180, min_temperature_c: -40, max_temperature_c: 75, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.63, friction_aluminium: 1.63, friction_steel: 1.63, friction_glass: 1.63}
  - {coating: Viton, number: 14, colour: black, shore_a: 75, min_temperature_c: -10, max_temperature_c: 190, tolerance_minus_mm: -0.6, tolerance_plus_mm: 0.6, grip: high, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.52, friction_aluminium: 0.74, friction_steel: 0.74, friction_glass: 0.74}
  - {coating: MiniGrip blue, number: 15, colour: blue, shore_a: 50, min_temperature_c: -15, max_temperature_c: 90, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.24, friction_aluminium: 1.08, friction_steel: 1.05, friction_glass: 0.98}
  - {coating: MiniGrip green, number: 16, colour: green, shore_a: 65, min_temperature_c: -10, max_temperature_c: 110, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.24, friction_aluminium: 1.08, friction_steel: 1.05, friction_glass: 0.98}
  - {coating: SuperGrip green, number: 17, colour: green, shore_a: 40, min_temperature_c: -15, max_temperature_c: 90, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.24, friction_aluminium: 1.15, friction_steel: 1.05, friction_glass: 1.04}
  - {coating: SuperGrip blue, number: 18, colour: blue, shore_a: 40, min_temperature_c: -15, max_temperature_c: 90, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.24, friction_aluminium: 1.15, friction_steel: 1.05, friction_glass: 1.04}
  - {coating: SuperGrip white FDA, number: 19, colour: white, shore_a: 55, min_temperature_c: -15, max_temperature_c: 90, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 0.95, friction_aluminium: 0.93, friction_steel: 0.81, friction_glass: 1.33}
  - {coating: PVC film blue, number: 20, colour: blue, shore_a: 65, min_temperature_c: -15, max_temperature_c: 90, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.04, friction_aluminium: 0.89, friction_steel: 0.96, friction_glass: 0.89}
  - {coating: PVC dots white FDA, number: 21, colour: white, shore_a: 60, min_temperature_c: -10, max_temperature_c: 110, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 0.74, friction_aluminium: 1.19, friction_steel: 0.89, friction_glass: 1.33}
  - {coating: PVC film white FDA, number: 22, colour: white, shore_a: 48, min_temperature_c: -10, max_temperature_c: 110, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 0.96, friction_aluminium: 0.81, friction_steel: 0.89, friction_glass: 0.81}
  - {coating: PVC herringbone FDA, number: 23, colour: white, shore_a: 65, min_temperature_c: -10, max_temperature_c: 110, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: high, abrasion_resistance: medium, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 0.59, friction_aluminium: 0.96, friction_steel: 0.96, friction_glass: 1.63}
  - {coating: T version, number: 24, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.19, friction_aluminium: 1.19, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: PU 385, number: 25, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.19, friction_aluminium: 1.19, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: PU 60, number: 26, colour: transparent, shore_a: 60, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.19, friction_aluminium: 1.19, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: HV film, number: 27, colour: transparent gloss, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.63, friction_aluminium: 1.41, friction_steel: 1.41, friction_glass: 1.63}
  - {coating: HV film FDA, number: 28, colour: transparent gloss, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: true, natural_rubber: false, very_soft: false, friction_polyethylene: 1.63, friction_aluminium: 1.41, friction_steel: 1.41, friction_glass: 1.63}
  - {coating: T-groove TR1/TR2, number: 29, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.19, friction_aluminium: 1.19, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: WM 385, number: 30, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.52, friction_aluminium: 0.67, friction_steel: 0.74, friction_glass: 0.89}
  - {coating: FG 385, number: 31, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.63, friction_aluminium: 1.41, friction_steel: 1.41, friction_glass: 1.63}
  - {coating: NP 385, number: 32, colour: transparent, shore_a: 85, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium-low, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.52, friction_aluminium: 1.39, friction_steel: 1.24, friction_glass: 1.6}
  - {coating: PU yellow, number: 33, colour: yellow, shore_a: 55, min_temperature_c: -10, max_temperature_c: 70, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.74, friction_aluminium: 0.74, friction_steel: 0.96, friction_glass: 1.11}
  - {coating: PU grey, number: 34, colour: grey, shore_a: 55, min_temperature_c: -10, max_temperature_c: 70, tolerance_minus_mm: -0.4, tolerance_plus_mm: 0.4, grip: medium, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.74, friction_aluminium: 0.74, friction_steel: 0.96, friction_glass: 1.11}
  - {coating: Polyurethane D15, number: 35, colour: yellowish transparent, shore_a: 60, min_temperature_c: -20, max_temperature_c: 80, tolerance_minus_mm: -0.6, tolerance_plus_mm: 0.6, grip: medium, abrasion_resistance: high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.89, friction_aluminium: 0.96, friction_steel: 0.89, friction_glass: 1.04}
  - {coating: Celloflex, number: 36, colour: yellow-brown, density_kg_m3: 350, min_temperature_c: -30, max_temperature_c: 80, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium, abrasion_resistance: medium-low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 0.74, friction_aluminium: 0.74, friction_steel: 0.89, friction_glass: 0.96}
  - {coating: Sylodyn green, number: 37, colour: green, density_kg_m3: 600, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.26, friction_aluminium: 1.63, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: Sylodyn yellow, number: 38, colour: yellow, density_kg_m3: 450, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.26, friction_aluminium: 1.63, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: Sylomer yellow, number: 39, colour: yellow, density_kg_m3: 150, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.26, friction_aluminium: 1.63, friction_steel: 1.19, friction_glass: 1.56}
  - {coating: Sylomer blue, number: 40, colour: blue, density_kg_m3: 220, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.33, friction_aluminium: 1.63, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: Sylomer green, number: 41, colour: green, density_kg_m3: 300, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.26, friction_aluminium: 1.48, friction_steel: 1.19, friction_glass: 1.63}
  - {coating: Sylomer brown, number: 42, colour: brown, density_kg_m3: 400, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.33, friction_aluminium: 1.63, friction_steel: 1.48, friction_glass: 1.63}
  - {coating: Sylomer red, number: 43, colour: red, density_kg_m3: 510, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.41, friction_aluminium: 1.63, friction_steel: 1.41, friction_glass: 1.63}
  - {coating: Sylomer grey, number: 44, colour: grey, density_kg_m3: 680, min_temperature_c: -30, max_temperature_c: 70, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium-high, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: true, friction_polyethylene: 1.33, friction_aluminium: 1.63, friction_steel: 1.41, friction_glass: 1.63}
  - {coating: APSOcork HWR, number: 45, colour: brown-black, density_kg_m3: 750, min_temperature_c: 0, max_temperature_c: 100, grip: medium, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: ECOVIB, number: 46, colour: "black, speckled", density_kg_m3: 600, min_temperature_c: -30, max_temperature_c: 100, grip: medium, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 1.56, friction_aluminium: 1.41, friction_steel: 1.26, friction_glass: 1.63}
  - {coating: Chrome leather, number: 47, colour: grey, min_temperature_c: -10, max_temperature_c: 120, tolerance_minus_mm: -0.7, tolerance_plus_mm: 0.7, grip: medium, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.44, friction_aluminium: 0.89, friction_steel: 0.59, friction_glass: 1.04}
  - {coating: Teflon, number: 48, colour: black, min_temperature_c: -200, max_temperature_c: 260, grip: low, abrasion_resistance: low, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.15, friction_aluminium: 0.30, friction_steel: 0.37, friction_glass: 0.37}
  - {coating: TT60/Novoflies, number: 49, colour: black, min_temperature_c: -10, max_temperature_c: 120, tolerance_minus_mm: -0.5, tolerance_plus_mm: 0.5, grip: medium-low, abrasion_resistance: medium, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.15, friction_aluminium: 0.30, friction_steel: 0.37, friction_glass: 0.37}
  - {coating: PAZ, number: 50, colour: green, min_temperature_c: -20, max_temperature_c: 50, tolerance_minus_mm: -0.2, tolerance_plus_mm: 0.2, grip: very low, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.22, friction_aluminium: 0.30, friction_steel: 0.30, friction_glass: 0.3}
  - {coating: PAR, number: 51, colour: green, min_temperature_c: -20, max_temperature_c: 50, tolerance_minus_mm: -0.2, tolerance_plus_mm: 0.2, grip: very low, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.22, friction_aluminium: 0.30, friction_steel: 0.30, friction_glass: 0.3}
  - {coating: PAZ-PAR, number: 52, colour: green, min_temperature_c: -20, max_temperature_c: 50, tolerance_minus_mm: -0.2, tolerance_plus_mm: 0.2, grip: very low, abrasion_resistance: medium-high, fda: false, natural_rubber: false, very_soft: false, friction_polyethylene: 0.22, friction_aluminium: 0.30, friction_steel: 0.30, friction_glass: 0.3}
