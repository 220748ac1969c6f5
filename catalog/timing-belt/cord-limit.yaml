# yaml-language-server: $schema=../table.schema.json
# confirmed: from the manual or from Mulco. indicative: another maker's figure for the same profile.
title:
  en: Maker's cord limits and belt masses
  nl: Trekkrachten en riemmassa's van de fabrikant
  de: Zugkräfte und Riemenmassen des Herstellers
  fr: Tractions admissibles et masses du fabricant
  it: Trazioni ammissibili e masse del produttore
source: Makers' data, named per row
keys: [profile, construction, width_mm]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  construction:
    type: text
    choices: [endless, welded, open]
    label: {en: Construction, nl: Uitvoering, de: Ausführung, fr: Exécution, it: Esecuzione}
  width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: neither
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
  cord_limit_n:
    type: number
    unit: N
    minimum: 5
    maximum: 200000
    order: rising
    stricter: lower
    smooth: true
    label: {en: Permitted cord force, nl: Toelaatbare trekkracht, de: Zulässige Zugkraft, fr: Traction admissible, it: Trazione ammissibile}
  mass_kg_m:
    type: number
    unit: kg/m
    minimum: 0.0005
    maximum: 10
    order: rising
    stricter: neither
    smooth: true
    optional: true
    label: {en: Mass per metre, nl: Massa per meter, de: Masse je Meter, fr: Masse par mètre, it: Massa al metro}
  rating:
    type: text
    choices: [indicative, confirmed]
    stricter: lower
    label: {en: Rating, nl: Status, de: Status, fr: Statut, it: Stato}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, ATK20, ATL10, ATL20, ATN10, ATN12.7, ATN20, ATS15, BAT15, BATK15, HTD8M, HTD14M, S3M, S5M, S8M,
  S14M, RPP5, RPP8, RPP14]
conditions:
  limit-follows-width:
    require: 0.85 <= cord_limit_n / width_mm / (previous.cord_limit_n / previous.width_mm) <= 1.4
    severity: warning
    message:
      en: This usually grows in step with the width.
      nl: Dit groeit gewoonlijk gelijk op met de breedte.
      de: Das wächst üblicherweise im Verhältnis zur Breite.
      fr: Cela croît d'habitude comme la largeur.
      it: Di solito cresce in proporzione alla larghezza.
  mass-follows-width:
    require: 0.8 <= mass_kg_m / width_mm / (previous.mass_kg_m / previous.width_mm) <= 1.25
    severity: warning
    message:
      en: This usually grows in step with the width.
      nl: Dit groeit gewoonlijk gelijk op met de breedte.
      de: Das wächst üblicherweise im Verhältnis zur Breite.
      fr: Cela croît d'habitude comme la largeur.
      it: Di solito cresce in proporzione alla larghezza.
known_outliers: [T10/endless/150/cord_limit_n/13400]
rows:
  - {profile: K1.5, construction: endless, width_mm: 4, cord_limit_n: 39, mass_kg_m: 0.0044, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: K1.5, construction: endless, width_mm: 6, cord_limit_n: 65, mass_kg_m: 0.007, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: K1.5, construction: endless, width_mm: 10, cord_limit_n: 117, mass_kg_m: 0.011, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: K1.5, construction: endless, width_mm: 16, cord_limit_n: 195, mass_kg_m: 0.018, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: K1.5, construction: endless, width_mm: 25, cord_limit_n: 312, mass_kg_m: 0.028, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: K1.5, construction: endless, width_mm: 32, cord_limit_n: 403, mass_kg_m: 0.035, rating: confirmed, source: Mulco catalogue p. 123}
  - {profile: T2, construction: endless, width_mm: 4, cord_limit_n: 39, mass_kg_m: 0.004, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2, construction: endless, width_mm: 6, cord_limit_n: 65, mass_kg_m: 0.007, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2, construction: endless, width_mm: 10, cord_limit_n: 117, mass_kg_m: 0.011, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2, construction: endless, width_mm: 16, cord_limit_n: 195, mass_kg_m: 0.018, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2, construction: endless, width_mm: 25, cord_limit_n: 312, mass_kg_m: 0.028, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2, construction: endless, width_mm: 32, cord_limit_n: 403, mass_kg_m: 0.035, rating: confirmed, source: Mulco catalogue p. 95}
  - {profile: T2.5, construction: endless, width_mm: 4, cord_limit_n: 39, mass_kg_m: 0.006, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: endless, width_mm: 6, cord_limit_n: 65, mass_kg_m: 0.009, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: endless, width_mm: 10, cord_limit_n: 117, mass_kg_m: 0.015, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: endless, width_mm: 16, cord_limit_n: 195, mass_kg_m: 0.024, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: endless, width_mm: 25, cord_limit_n: 312, mass_kg_m: 0.038, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: endless, width_mm: 32, cord_limit_n: 403, mass_kg_m: 0.048, rating: confirmed, source: Mulco catalogue p. 97}
  - {profile: T2.5, construction: open, width_mm: 8, cord_limit_n: 77, mass_kg_m: 0.010, rating: confirmed, source: Mulco data sheet}
  - {profile: T2.5, construction: open, width_mm: 10, cord_limit_n: 98, mass_kg_m: 0.015, rating: confirmed, source: Mulco data sheet}
  - {profile: T2.5, construction: open, width_mm: 20, cord_limit_n: 196, mass_kg_m: 0.030, rating: confirmed, source: Mulco data sheet}
  - {profile: T5, construction: endless, width_mm: 6, cord_limit_n: 180, mass_kg_m: 0.013, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 10, cord_limit_n: 330, mass_kg_m: 0.022, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 16, cord_limit_n: 570, mass_kg_m: 0.034, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 25, cord_limit_n: 930, mass_kg_m: 0.052, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 32, cord_limit_n: 1200, mass_kg_m: 0.067, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 50, cord_limit_n: 1920, mass_kg_m: 0.105, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 75, cord_limit_n: 2940, mass_kg_m: 0.163, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: endless, width_mm: 100, cord_limit_n: 3930, mass_kg_m: 0.210, rating: confirmed, source: Mulco catalogue p. 101}
  - {profile: T5, construction: open, width_mm: 10, cord_limit_n: 360, mass_kg_m: 0.021, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 16, cord_limit_n: 570, mass_kg_m: 0.034, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 25, cord_limit_n: 900, mass_kg_m: 0.053, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 32, cord_limit_n: 1140, mass_kg_m: 0.067, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 50, cord_limit_n: 1800, mass_kg_m: 0.105, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 75, cord_limit_n: 2700, mass_kg_m: 0.158, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: open, width_mm: 100, cord_limit_n: 3600, mass_kg_m: 0.210, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 10, cord_limit_n: 180, mass_kg_m: 0.021, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 16, cord_limit_n: 285, mass_kg_m: 0.034, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 25, cord_limit_n: 450, mass_kg_m: 0.053, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 32, cord_limit_n: 570, mass_kg_m: 0.067, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 50, cord_limit_n: 900, mass_kg_m: 0.105, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 75, cord_limit_n: 1350, mass_kg_m: 0.158, rating: indicative, source: Elatech catalogue}
  - {profile: T5, construction: welded, width_mm: 100, cord_limit_n: 1800, mass_kg_m: 0.210, rating: indicative, source: Elatech catalogue}
  - {profile: T10, construction: endless, width_mm: 16, cord_limit_n: 1000, mass_kg_m: 0.068, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 25, cord_limit_n: 1800, mass_kg_m: 0.114, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 32, cord_limit_n: 2300, mass_kg_m: 0.145, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 50, cord_limit_n: 3800, mass_kg_m: 0.227, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 75, cord_limit_n: 5800, mass_kg_m: 0.341, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 100, cord_limit_n: 7800, mass_kg_m: 0.454, rating: confirmed, source: Mulco catalogue p. 105}
  - {profile: T10, construction: endless, width_mm: 150, cord_limit_n: 13400, mass_kg_m: 0.720, rating: confirmed, source: Mulco catalogue p. 103}
  - {profile: T20, construction: endless, width_mm: 32, cord_limit_n: 4750, mass_kg_m: 0.236, rating: confirmed, source: Mulco catalogue p. 109}
  - {profile: T20, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.368, rating: confirmed, source: Mulco catalogue p. 109}
  - {profile: T20, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.552, rating: confirmed, source: Mulco catalogue p. 109}
  - {profile: T20, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.736, rating: confirmed, source: Mulco catalogue p. 109}
  - {profile: T20, construction: endless, width_mm: 150, cord_limit_n: 24500, mass_kg_m: 1.095, rating: confirmed, source: Mulco catalogue p. 109}
  - {profile: T20, construction: open, width_mm: 25, cord_limit_n: 3500, mass_kg_m: 0.184, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: open, width_mm: 32, cord_limit_n: 4500, mass_kg_m: 0.236, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: open, width_mm: 50, cord_limit_n: 7000, mass_kg_m: 0.368, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: open, width_mm: 75, cord_limit_n: 10500, mass_kg_m: 0.552, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: open, width_mm: 100, cord_limit_n: 14000, mass_kg_m: 0.736, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: open, width_mm: 150, cord_limit_n: 20000, mass_kg_m: 1.095, rating: confirmed, source: Mulco data sheet}
  - {profile: T20, construction: welded, width_mm: 25, cord_limit_n: 1760, mass_kg_m: 0.18, rating: indicative, source: Elatech catalogue}
  - {profile: T20, construction: welded, width_mm: 32, cord_limit_n: 2200, mass_kg_m: 0.24, rating: indicative, source: Elatech catalogue}
  - {profile: T20, construction: welded, width_mm: 50, cord_limit_n: 3520, mass_kg_m: 0.37, rating: indicative, source: Elatech catalogue}
  - {profile: T20, construction: welded, width_mm: 75, cord_limit_n: 5280, mass_kg_m: 0.55, rating: indicative, source: Elatech catalogue}
  - {profile: T20, construction: welded, width_mm: 100, cord_limit_n: 7040, mass_kg_m: 0.73, rating: indicative, source: Elatech catalogue}
  - {profile: T20, construction: welded, width_mm: 150, cord_limit_n: 10560, mass_kg_m: 1.1, rating: indicative, source: Elatech catalogue}
  - {profile: TK5, construction: endless, width_mm: 50, cord_limit_n: 1920, mass_kg_m: 0.123, rating: confirmed, source: Mulco catalogue p. 89}
  - {profile: TK5, construction: endless, width_mm: 100, cord_limit_n: 3930, mass_kg_m: 0.232, rating: confirmed, source: Mulco catalogue p. 89}
  - {profile: TK10, construction: endless, width_mm: 50, cord_limit_n: 3800, mass_kg_m: 0.235, rating: confirmed, source: Mulco catalogue p. 91}
  - {profile: TK10, construction: endless, width_mm: 100, cord_limit_n: 7800, mass_kg_m: 0.458, rating: confirmed, source: Mulco catalogue p. 91}
  - {profile: AT3, construction: endless, width_mm: 6, cord_limit_n: 190, mass_kg_m: 0.014, rating: confirmed, source: Mulco catalogue p. 47}
  - {profile: AT3, construction: endless, width_mm: 10, cord_limit_n: 380, mass_kg_m: 0.023, rating: confirmed, source: Mulco catalogue p. 47}
  - {profile: AT3, construction: endless, width_mm: 16, cord_limit_n: 646, mass_kg_m: 0.037, rating: confirmed, source: Mulco catalogue p. 47}
  - {profile: AT3, construction: endless, width_mm: 25, cord_limit_n: 1102, mass_kg_m: 0.058, rating: confirmed, source: Mulco catalogue p. 47}
  - {profile: AT3, construction: endless, width_mm: 32, cord_limit_n: 1406, mass_kg_m: 0.074, rating: confirmed, source: Mulco catalogue p. 47}
  - {profile: AT5, construction: endless, width_mm: 6, cord_limit_n: 350, mass_kg_m: 0.020, rating: confirmed, source: Mulco catalogue p. 51}
  - {profile: AT5, construction: endless, width_mm: 10, cord_limit_n: 700, mass_kg_m: 0.031, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 16, cord_limit_n: 1260, mass_kg_m: 0.052, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 25, cord_limit_n: 2030, mass_kg_m: 0.085, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 32, cord_limit_n: 2660, mass_kg_m: 0.105, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 50, cord_limit_n: 4200, mass_kg_m: 0.164, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 75, cord_limit_n: 6370, mass_kg_m: 0.241, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: endless, width_mm: 100, cord_limit_n: 8610, mass_kg_m: 0.328, rating: confirmed, source: Mulco catalogue p. 53}
  - {profile: AT5, construction: open, width_mm: 10, cord_limit_n: 560, mass_kg_m: 0.03, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 16, cord_limit_n: 1120, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 25, cord_limit_n: 1750, mass_kg_m: 0.09, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 32, cord_limit_n: 2240, mass_kg_m: 0.11, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 50, cord_limit_n: 3500, mass_kg_m: 0.17, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 75, cord_limit_n: 5250, mass_kg_m: 0.26, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: open, width_mm: 100, cord_limit_n: 7000, mass_kg_m: 0.34, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 10, cord_limit_n: 280, mass_kg_m: 0.03, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 16, cord_limit_n: 560, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 25, cord_limit_n: 875, mass_kg_m: 0.09, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 32, cord_limit_n: 1120, mass_kg_m: 0.11, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 50, cord_limit_n: 1750, mass_kg_m: 0.17, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 75, cord_limit_n: 2625, mass_kg_m: 0.26, rating: indicative, source: Elatech catalogue}
  - {profile: AT5, construction: welded, width_mm: 100, cord_limit_n: 3500, mass_kg_m: 0.34, rating: indicative, source: Elatech catalogue}
  - {profile: AT10, construction: endless, width_mm: 16, cord_limit_n: 2000, mass_kg_m: 0.101, rating: confirmed, source: Mulco catalogue p. 57}
  - {profile: AT10, construction: endless, width_mm: 25, cord_limit_n: 3500, mass_kg_m: 0.138, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: endless, width_mm: 32, cord_limit_n: 4750, mass_kg_m: 0.180, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.290, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.436, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.581, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: endless, width_mm: 150, cord_limit_n: 24500, mass_kg_m: 0.839, rating: confirmed, source: Mulco catalogue p. 59}
  - {profile: AT10, construction: open, width_mm: 50, cord_limit_n: 8500, mass_kg_m: 0.29, rating: confirmed, source: Angst+Pfister manual 3.6}
  - {profile: AT20, construction: endless, width_mm: 32, cord_limit_n: 6000, mass_kg_m: 0.307, rating: confirmed, source: Mulco catalogue p. 63}
  - {profile: AT20, construction: endless, width_mm: 50, cord_limit_n: 10000, mass_kg_m: 0.480, rating: confirmed, source: Mulco catalogue p. 63}
  - {profile: AT20, construction: endless, width_mm: 75, cord_limit_n: 15600, mass_kg_m: 0.720, rating: confirmed, source: Mulco catalogue p. 63}
  - {profile: AT20, construction: endless, width_mm: 100, cord_limit_n: 21200, mass_kg_m: 0.960, rating: confirmed, source: Mulco catalogue p. 63}
  - {profile: AT20, construction: endless, width_mm: 150, cord_limit_n: 32400, mass_kg_m: 1.423, rating: confirmed, source: Mulco catalogue p. 63}
  - {profile: AT20, construction: open, width_mm: 25, cord_limit_n: 5280, mass_kg_m: 0.24, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: open, width_mm: 32, cord_limit_n: 7200, mass_kg_m: 0.31, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: open, width_mm: 50, cord_limit_n: 11520, mass_kg_m: 0.48, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: open, width_mm: 75, cord_limit_n: 17280, mass_kg_m: 0.73, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: open, width_mm: 100, cord_limit_n: 23520, mass_kg_m: 0.97, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: open, width_mm: 150, cord_limit_n: 35520, mass_kg_m: 1.45, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 25, cord_limit_n: 2640, mass_kg_m: 0.24, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 32, cord_limit_n: 3600, mass_kg_m: 0.31, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 50, cord_limit_n: 5760, mass_kg_m: 0.48, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 75, cord_limit_n: 8640, mass_kg_m: 0.73, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 100, cord_limit_n: 11760, mass_kg_m: 0.97, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: AT20, construction: welded, width_mm: 150, cord_limit_n: 17760, mass_kg_m: 1.45, rating: indicative, source: Elatech catalogue (lower of two editions)}
  - {profile: ATK5, construction: endless, width_mm: 50, cord_limit_n: 4200, mass_kg_m: 0.167, rating: confirmed, source: Mulco catalogue p. 85}
  - {profile: ATK5, construction: endless, width_mm: 100, cord_limit_n: 8610, mass_kg_m: 0.334, rating: confirmed, source: Mulco catalogue p. 85}
  - {profile: ATK10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.290, rating: confirmed, source: Mulco catalogue p. 87}
  - {profile: ATK10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.581, rating: confirmed, source: Mulco catalogue p. 87}
  - {profile: ATL5, construction: open, width_mm: 10, cord_limit_n: 1100, mass_kg_m: 0.04, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 16, cord_limit_n: 1760, mass_kg_m: 0.06, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 25, cord_limit_n: 2530, mass_kg_m: 0.10, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 32, cord_limit_n: 3080, mass_kg_m: 0.12, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 50, cord_limit_n: 5060, mass_kg_m: 0.19, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 75, cord_limit_n: 7590, mass_kg_m: 0.29, rating: indicative, source: Elatech catalogue}
  - {profile: ATL5, construction: open, width_mm: 100, cord_limit_n: 10120, mass_kg_m: 0.38, rating: indicative, source: Elatech catalogue}
  - {profile: ATP10, construction: endless, width_mm: 16, cord_limit_n: 2000, mass_kg_m: 0.096, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 25, cord_limit_n: 3500, mass_kg_m: 0.150, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 32, cord_limit_n: 4750, mass_kg_m: 0.192, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.300, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.450, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.600, rating: confirmed, source: Mulco catalogue p. 69}
  - {profile: ATP10, construction: endless, width_mm: 150, cord_limit_n: 24500, mass_kg_m: 0.900, rating: confirmed, source: Mulco catalogue p. 67}
  - {profile: ATP15, construction: endless, width_mm: 25, cord_limit_n: 4950, mass_kg_m: 0.200, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: ATP15, construction: endless, width_mm: 32, cord_limit_n: 6750, mass_kg_m: 0.256, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: ATP15, construction: endless, width_mm: 50, cord_limit_n: 11250, mass_kg_m: 0.400, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: ATP15, construction: endless, width_mm: 75, cord_limit_n: 17550, mass_kg_m: 0.600, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: ATP15, construction: endless, width_mm: 100, cord_limit_n: 23850, mass_kg_m: 0.800, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: ATP15, construction: endless, width_mm: 150, cord_limit_n: 36450, mass_kg_m: 1.200, rating: confirmed, source: Mulco catalogue p. 73}
  - {profile: BAT10, construction: endless, width_mm: 32, cord_limit_n: 4750, mass_kg_m: 0.180, rating: confirmed, source: Mulco catalogue p. 75}
  - {profile: BAT10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.290, rating: confirmed, source: Mulco catalogue p. 75}
  - {profile: BAT10, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.436, rating: confirmed, source: Mulco catalogue p. 75}
  - {profile: BAT10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.581, rating: confirmed, source: Mulco catalogue p. 75}
  - {profile: BATK10, construction: endless, width_mm: 32, cord_limit_n: 4750, mass_kg_m: 0.192, rating: confirmed, source: Mulco catalogue p. 77}
  - {profile: BATK10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.300, rating: confirmed, source: Mulco catalogue p. 77}
  - {profile: BATK10, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.450, rating: confirmed, source: Mulco catalogue p. 77}
  - {profile: BATK10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.600, rating: confirmed, source: Mulco catalogue p. 77}
  - {profile: SFAT10, construction: endless, width_mm: 50, cord_limit_n: 7750, mass_kg_m: 0.290, rating: confirmed, source: Mulco catalogue p. 79}
  - {profile: SFAT10, construction: endless, width_mm: 75, cord_limit_n: 12000, mass_kg_m: 0.436, rating: confirmed, source: Mulco catalogue p. 79}
  - {profile: SFAT10, construction: endless, width_mm: 100, cord_limit_n: 16000, mass_kg_m: 0.581, rating: confirmed, source: Mulco catalogue p. 79}
  - {profile: SFAT15, construction: endless, width_mm: 50, cord_limit_n: 10000, mass_kg_m: 0.440, rating: confirmed, source: Mulco catalogue p. 81}
  - {profile: SFAT15, construction: endless, width_mm: 75, cord_limit_n: 15600, mass_kg_m: 0.660, rating: confirmed, source: Mulco catalogue p. 81}
  - {profile: SFAT15, construction: endless, width_mm: 100, cord_limit_n: 21200, mass_kg_m: 0.875, rating: confirmed, source: Mulco catalogue p. 81}
  - {profile: SFAT20, construction: endless, width_mm: 50, cord_limit_n: 10000, mass_kg_m: 0.480, rating: confirmed, source: Mulco catalogue p. 83}
  - {profile: SFAT20, construction: endless, width_mm: 75, cord_limit_n: 15600, mass_kg_m: 0.720, rating: confirmed, source: Mulco catalogue p. 83}
  - {profile: SFAT20, construction: endless, width_mm: 100, cord_limit_n: 21200, mass_kg_m: 0.960, rating: confirmed, source: Mulco catalogue p. 83}
  - {profile: MXL, construction: endless, width_mm: 4, cord_limit_n: 39, mass_kg_m: 0.005, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: MXL, construction: endless, width_mm: 6, cord_limit_n: 65, mass_kg_m: 0.007, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: MXL, construction: endless, width_mm: 10, cord_limit_n: 117, mass_kg_m: 0.012, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: MXL, construction: endless, width_mm: 16, cord_limit_n: 195, mass_kg_m: 0.019, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: MXL, construction: endless, width_mm: 25, cord_limit_n: 312, mass_kg_m: 0.030, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: MXL, construction: endless, width_mm: 32, cord_limit_n: 403, mass_kg_m: 0.038, rating: confirmed, source: Mulco catalogue p. 111}
  - {profile: XL, construction: endless, width_mm: 6.4, cord_limit_n: 180, mass_kg_m: 0.016, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: endless, width_mm: 7.9, cord_limit_n: 240, mass_kg_m: 0.020, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: endless, width_mm: 9.5, cord_limit_n: 300, mass_kg_m: 0.024, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: endless, width_mm: 12.7, cord_limit_n: 420, mass_kg_m: 0.030, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: endless, width_mm: 19.1, cord_limit_n: 690, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: endless, width_mm: 25.4, cord_limit_n: 930, mass_kg_m: 0.061, rating: confirmed, source: Mulco catalogue p. 113}
  - {profile: XL, construction: open, width_mm: 6.4, cord_limit_n: 180, mass_kg_m: 0.015, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 7.9, cord_limit_n: 210, mass_kg_m: 0.019, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 9.5, cord_limit_n: 270, mass_kg_m: 0.023, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 12.7, cord_limit_n: 360, mass_kg_m: 0.031, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 19.1, cord_limit_n: 570, mass_kg_m: 0.046, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 25.4, cord_limit_n: 750, mass_kg_m: 0.061, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 38.1, cord_limit_n: 1140, mass_kg_m: 0.092, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: open, width_mm: 50.8, cord_limit_n: 1500, mass_kg_m: 0.122, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 6.4, cord_limit_n: 90, mass_kg_m: 0.015, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 7.9, cord_limit_n: 105, mass_kg_m: 0.019, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 9.5, cord_limit_n: 135, mass_kg_m: 0.023, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 12.7, cord_limit_n: 180, mass_kg_m: 0.031, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 19.1, cord_limit_n: 285, mass_kg_m: 0.046, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 25.4, cord_limit_n: 375, mass_kg_m: 0.061, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 38.1, cord_limit_n: 570, mass_kg_m: 0.092, rating: indicative, source: Elatech catalogue}
  - {profile: XL, construction: welded, width_mm: 50.8, cord_limit_n: 750, mass_kg_m: 0.122, rating: indicative, source: Elatech catalogue}
  - {profile: L, construction: endless, width_mm: 9.5, cord_limit_n: 630, mass_kg_m: 0.038, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 12.7, cord_limit_n: 910, mass_kg_m: 0.044, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 19.1, cord_limit_n: 1470, mass_kg_m: 0.066, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 25.4, cord_limit_n: 2030, mass_kg_m: 0.088, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 38.1, cord_limit_n: 3150, mass_kg_m: 0.133, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 50.8, cord_limit_n: 4270, mass_kg_m: 0.178, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 76.2, cord_limit_n: 6510, mass_kg_m: 0.266, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: endless, width_mm: 101.6, cord_limit_n: 8750, mass_kg_m: 0.356, rating: confirmed, source: Mulco catalogue p. 115}
  - {profile: L, construction: open, width_mm: 9.5, cord_limit_n: 630, mass_kg_m: 0.033, rating: confirmed, source: Mulco data sheet}
  - {profile: L, construction: open, width_mm: 12.7, cord_limit_n: 840, mass_kg_m: 0.044, rating: confirmed, source: Mulco data sheet}
  - {profile: L, construction: open, width_mm: 19.1, cord_limit_n: 1260, mass_kg_m: 0.066, rating: confirmed, source: Mulco data sheet}
  - {profile: L, construction: open, width_mm: 25.4, cord_limit_n: 1680, mass_kg_m: 0.088, rating: confirmed, source: Mulco data sheet}
  - {profile: L, construction: open, width_mm: 38.1, cord_limit_n: 2520, mass_kg_m: 0.133, rating: confirmed, source: Mulco data sheet}
  - {profile: L, construction: open, width_mm: 50.8, cord_limit_n: 3500, mass_kg_m: 0.178, rating: confirmed, source: Mulco data sheet}
  - {profile: H, construction: endless, width_mm: 12.7, cord_limit_n: 800, mass_kg_m: 0.053, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 19.1, cord_limit_n: 1300, mass_kg_m: 0.079, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 25.4, cord_limit_n: 1800, mass_kg_m: 0.108, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 38.1, cord_limit_n: 2800, mass_kg_m: 0.161, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 50.8, cord_limit_n: 3800, mass_kg_m: 0.216, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 76.2, cord_limit_n: 5800, mass_kg_m: 0.324, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: H, construction: endless, width_mm: 101.6, cord_limit_n: 7900, mass_kg_m: 0.432, rating: confirmed, source: Mulco catalogue p. 117}
  - {profile: XH, construction: endless, width_mm: 50.8, cord_limit_n: 7750, mass_kg_m: 0.530, rating: confirmed, source: Mulco catalogue p. 119}
  - {profile: XH, construction: endless, width_mm: 76.2, cord_limit_n: 12000, mass_kg_m: 0.795, rating: confirmed, source: Mulco catalogue p. 119}
  - {profile: XH, construction: endless, width_mm: 101.6, cord_limit_n: 16250, mass_kg_m: 1.059, rating: confirmed, source: Mulco catalogue p. 119}
  - {profile: HTD3M, construction: open, width_mm: 10, cord_limit_n: 320, mass_kg_m: 0.02, rating: indicative, source: Elatech catalogue}
  - {profile: HTD3M, construction: open, width_mm: 15, cord_limit_n: 510, mass_kg_m: 0.03, rating: indicative, source: Elatech catalogue}
  - {profile: HTD3M, construction: open, width_mm: 25, cord_limit_n: 900, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: HTD3M, construction: welded, width_mm: 10, cord_limit_n: 160, mass_kg_m: 0.02, rating: indicative, source: Elatech catalogue}
  - {profile: HTD3M, construction: welded, width_mm: 15, cord_limit_n: 255, mass_kg_m: 0.03, rating: indicative, source: Elatech catalogue}
  - {profile: HTD3M, construction: welded, width_mm: 25, cord_limit_n: 450, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: open, width_mm: 10, cord_limit_n: 880, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: open, width_mm: 15, cord_limit_n: 1320, mass_kg_m: 0.07, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: open, width_mm: 25, cord_limit_n: 2530, mass_kg_m: 0.12, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: open, width_mm: 50, cord_limit_n: 5060, mass_kg_m: 0.24, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: open, width_mm: 100, cord_limit_n: 10120, mass_kg_m: 0.48, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: welded, width_mm: 10, cord_limit_n: 440, mass_kg_m: 0.05, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: welded, width_mm: 15, cord_limit_n: 660, mass_kg_m: 0.07, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: welded, width_mm: 25, cord_limit_n: 1265, mass_kg_m: 0.12, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: welded, width_mm: 50, cord_limit_n: 2530, mass_kg_m: 0.24, rating: indicative, source: Elatech catalogue}
  - {profile: HTD5M, construction: welded, width_mm: 100, cord_limit_n: 5060, mass_kg_m: 0.48, rating: indicative, source: Elatech catalogue}
