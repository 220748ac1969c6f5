# yaml-language-server: $schema=../table.schema.json
# confirmed: from the manual or from Mulco. indicative: another maker's figure for the same profile.
title:
  en: Maker's cord limits and belt masses for GEN III
  nl: Trekkrachten en riemmassa's van de fabrikant voor GEN III
  de: Zugkräfte und Riemenmassen des Herstellers für GEN III
  fr: Tractions admissibles et masses du fabricant en GEN III
  it: Trazioni ammissibili e masse del produttore per GEN III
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
known_holes: [K1, K1.5, T2, T2.5, T5, T10, T20, TK5, TK10, AT20, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10,
  ATN12.7, ATN20, ATP15, ATS15, BAT10, BAT15, BATK10, BATK15, SFAT10, SFAT15, SFAT20, MXL, XL, L, H, XH, HTD3M,
  HTD5M, HTD8M, HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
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
rows:
  - {profile: AT3, width_mm: 6, cord_limit_n: 330, mass_kg_m: 0.016, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, width_mm: 10, cord_limit_n: 599, mass_kg_m: 0.026, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, width_mm: 16, cord_limit_n: 1002, mass_kg_m: 0.042, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, width_mm: 25, cord_limit_n: 1608, mass_kg_m: 0.065, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, width_mm: 32, cord_limit_n: 2079, mass_kg_m: 0.083, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT5, width_mm: 6, cord_limit_n: 417, mass_kg_m: 0.022, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 10, cord_limit_n: 787, mass_kg_m: 0.036, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 16, cord_limit_n: 1342, mass_kg_m: 0.058, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 25, cord_limit_n: 2175, mass_kg_m: 0.090, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 32, cord_limit_n: 2823, mass_kg_m: 0.115, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 50, cord_limit_n: 4489, mass_kg_m: 0.180, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 75, cord_limit_n: 6803, mass_kg_m: 0.270, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, width_mm: 100, cord_limit_n: 9117, mass_kg_m: 0.360, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT10, width_mm: 16, cord_limit_n: 3000, mass_kg_m: 0.117, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 25, cord_limit_n: 5000, mass_kg_m: 0.183, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 32, cord_limit_n: 6750, mass_kg_m: 0.234, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 50, cord_limit_n: 10750, mass_kg_m: 0.365, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 75, cord_limit_n: 16500, mass_kg_m: 0.548, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 100, cord_limit_n: 22000, mass_kg_m: 0.730, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, width_mm: 150, cord_limit_n: 33500, mass_kg_m: 1.095, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: ATP10, width_mm: 16, cord_limit_n: 3000, mass_kg_m: 0.109, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 25, cord_limit_n: 5000, mass_kg_m: 0.170, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 32, cord_limit_n: 6750, mass_kg_m: 0.218, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 50, cord_limit_n: 10750, mass_kg_m: 0.340, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 75, cord_limit_n: 16500, mass_kg_m: 0.510, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 100, cord_limit_n: 22000, mass_kg_m: 0.680, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, width_mm: 150, cord_limit_n: 33500, mass_kg_m: 1.020, rating: confirmed, source: Mulco catalogue p. 65}
