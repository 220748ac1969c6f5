# yaml-language-server: $schema=../table.schema.json
# Figures for belts that selection, steel-cord and cord-limit do not cover.
title:
  en: Least teeth and mass of further belts
  nl: Minste tanden en massa van overige riemen
  de: Mindestzähnezahl und Masse weiterer Riemen
  fr: Minimum de dents et masse d'autres courroies
  it: Denti minimi e massa di altre cinghie
source: Makers' data, named per row
keys: [profile, material]
columns:
  profile:
    type: text
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  material:
    type: text
    choices: [polyurethane, elastomer]
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
  min_teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: higher
    label:
      en: Fewest pulley teeth
      nl: Minste poelietanden
      de: Mindestzähnezahl
      fr: Minimum de dents
      it: Minimo di denti
  mass_per_10_mm_kg_m:
    type: number
    unit: kg/m
    minimum: 0.001
    maximum: 1
    stricter: neither
    optional: true
    label:
      en: Mass per 10 mm of width
      nl: Massa per 10 mm breedte
      de: Masse je 10 mm Breite
      fr: Masse par 10 mm de largeur
      it: Massa per 10 mm di larghezza
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {profile: HTD3M, material: polyurethane, min_teeth: 16, source: Elatech HTD 3M sheet}
  - {profile: HTD8M, material: elastomer, min_teeth: 22, mass_per_10_mm_kg_m: 0.058, source: "Optibelt rubber manual p. 42; mass: p. 72"}
  - {profile: HTD3M, material: elastomer, min_teeth: 10, mass_per_10_mm_kg_m: 0.024, source: "House rule: the first column of Optibelt rubber manual p. 55; mass: p. 72"}
  - {profile: HTD5M, material: elastomer, min_teeth: 14, mass_per_10_mm_kg_m: 0.035, source: "House rule: the first column of Optibelt rubber manual p. 56; mass: p. 72"}
  - {profile: HTD14M, material: elastomer, min_teeth: 28, mass_per_10_mm_kg_m: 0.1, source: "House rule: the first column of Optibelt rubber manual p. 58; mass: p. 72"}
  - {profile: ATL20, material: polyurethane, min_teeth: 20, source: Angst+Pfister manual 3.4 (a recommendation for linear drives)}
