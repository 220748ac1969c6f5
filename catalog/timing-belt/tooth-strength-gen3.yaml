# yaml-language-server: $schema=../table.schema.json
# confirmed: from the manual or from Mulco. indicative: another maker's figure for the same profile.
title:
  en: Maker's tooth ratings for GEN III
  nl: Tandkrachten van de fabrikant voor GEN III
  de: Zahnkräfte des Herstellers für GEN III
  fr: Efforts par dent du fabricant en GEN III
  it: Forze del dente del produttore per GEN III
source: Makers' data, named per row
keys: [profile, speed_rpm]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  speed_rpm:
    type: number
    unit: rpm
    minimum: 0
    maximum: 50000
    whole: true
    stricter: neither
    label: {en: Speed, nl: Toerental, de: Drehzahl, fr: Vitesse de rotation, it: Numero di giri}
  tooth_strength_n_cm:
    type: number
    unit: N/cm
    minimum: 0.1
    maximum: 2000
    order: falling
    stricter: lower
    smooth: true
    label: {en: Specific tooth strength, nl: Specifieke tandkracht, de: Spezifische Zahnkraft, fr: Effort spécifique par dent, it: Forza specifica del dente}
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
  falls-gently:
    require: speed_rpm > 1.5 * previous.speed_rpm or tooth_strength_n_cm >= 0.7 * previous.tooth_strength_n_cm
    severity: warning
    message:
      en: Over so small a step in speed, the strength usually falls by less than 30 %.
      nl: Bij zo'n kleine stap in toerental daalt de sterkte gewoonlijk minder dan 30 %.
      de: Bei einem so kleinen Drehzahlschritt sinkt die Festigkeit üblicherweise um weniger als 30 %.
      fr: Pour un si faible écart de vitesse, la résistance baisse d'habitude de moins de 30 %.
      it: Con un passo di velocità così piccolo, la resistenza di solito cala meno del 30 %.
rows:
  - {profile: AT3, speed_rpm: 0, tooth_strength_n_cm: 40.43, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 20, tooth_strength_n_cm: 40, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 40, tooth_strength_n_cm: 39.6, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 60, tooth_strength_n_cm: 39.21, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 80, tooth_strength_n_cm: 38.85, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 100, tooth_strength_n_cm: 38.5, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 150, tooth_strength_n_cm: 37.7, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 200, tooth_strength_n_cm: 36.98, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 300, tooth_strength_n_cm: 35.69, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 400, tooth_strength_n_cm: 34.6, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 500, tooth_strength_n_cm: 33.64, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 600, tooth_strength_n_cm: 32.79, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 700, tooth_strength_n_cm: 32.03, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 800, tooth_strength_n_cm: 31.34, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 900, tooth_strength_n_cm: 30.7, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1000, tooth_strength_n_cm: 30.11, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1100, tooth_strength_n_cm: 29.56, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1200, tooth_strength_n_cm: 29.05, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1300, tooth_strength_n_cm: 28.58, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1400, tooth_strength_n_cm: 28.13, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1500, tooth_strength_n_cm: 27.7, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1600, tooth_strength_n_cm: 27.3, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1700, tooth_strength_n_cm: 26.91, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1800, tooth_strength_n_cm: 26.55, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 1900, tooth_strength_n_cm: 26.2, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2000, tooth_strength_n_cm: 25.88, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2200, tooth_strength_n_cm: 25.25, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2400, tooth_strength_n_cm: 24.66, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2500, tooth_strength_n_cm: 24.4, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2600, tooth_strength_n_cm: 24.14, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 2800, tooth_strength_n_cm: 23.63, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 3000, tooth_strength_n_cm: 23.16, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 3200, tooth_strength_n_cm: 22.71, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 3400, tooth_strength_n_cm: 22.3, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 3600, tooth_strength_n_cm: 21.9, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 3800, tooth_strength_n_cm: 21.53, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 4000, tooth_strength_n_cm: 21.16, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 4500, tooth_strength_n_cm: 20.34, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 5000, tooth_strength_n_cm: 19.59, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 5500, tooth_strength_n_cm: 18.9, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 6000, tooth_strength_n_cm: 18.28, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 6500, tooth_strength_n_cm: 17.69, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 7000, tooth_strength_n_cm: 17.15, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 7500, tooth_strength_n_cm: 16.65, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 8000, tooth_strength_n_cm: 16.18, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 8500, tooth_strength_n_cm: 15.74, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 9000, tooth_strength_n_cm: 15.31, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 9500, tooth_strength_n_cm: 14.91, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 10000, tooth_strength_n_cm: 14.54, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 12000, tooth_strength_n_cm: 13.19, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 15000, tooth_strength_n_cm: 11.53, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 18000, tooth_strength_n_cm: 10.16, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT3, speed_rpm: 20000, tooth_strength_n_cm: 9.38, rating: confirmed, source: Mulco catalogue p. 45}
  - {profile: AT5, speed_rpm: 0, tooth_strength_n_cm: 44.13, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 20, tooth_strength_n_cm: 43.63, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 40, tooth_strength_n_cm: 43.13, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 60, tooth_strength_n_cm: 42.63, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 80, tooth_strength_n_cm: 42.25, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 100, tooth_strength_n_cm: 41.88, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 200, tooth_strength_n_cm: 40, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 300, tooth_strength_n_cm: 38.63, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 400, tooth_strength_n_cm: 37.25, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 500, tooth_strength_n_cm: 36.25, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 600, tooth_strength_n_cm: 35.25, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 700, tooth_strength_n_cm: 34.28, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 800, tooth_strength_n_cm: 33.5, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 900, tooth_strength_n_cm: 32.88, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1000, tooth_strength_n_cm: 32.13, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1100, tooth_strength_n_cm: 31.5, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1200, tooth_strength_n_cm: 31, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1300, tooth_strength_n_cm: 30.38, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1400, tooth_strength_n_cm: 29.88, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1500, tooth_strength_n_cm: 29.38, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1600, tooth_strength_n_cm: 29, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1700, tooth_strength_n_cm: 28.5, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1800, tooth_strength_n_cm: 28.13, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 1900, tooth_strength_n_cm: 27.75, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 2000, tooth_strength_n_cm: 27.38, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 2200, tooth_strength_n_cm: 26.63, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 2400, tooth_strength_n_cm: 26, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 2600, tooth_strength_n_cm: 25.38, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 2800, tooth_strength_n_cm: 24.8, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 3000, tooth_strength_n_cm: 24.28, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 3200, tooth_strength_n_cm: 23.76, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 3400, tooth_strength_n_cm: 23.3, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 3600, tooth_strength_n_cm: 22.85, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 3800, tooth_strength_n_cm: 22.41, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 4000, tooth_strength_n_cm: 22.01, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 4500, tooth_strength_n_cm: 21.08, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 5000, tooth_strength_n_cm: 20.23, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 5500, tooth_strength_n_cm: 19.45, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 6000, tooth_strength_n_cm: 18.75, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 6500, tooth_strength_n_cm: 18.1, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 7000, tooth_strength_n_cm: 17.49, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 7500, tooth_strength_n_cm: 16.93, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 8000, tooth_strength_n_cm: 16.39, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 8500, tooth_strength_n_cm: 15.89, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 9000, tooth_strength_n_cm: 15.41, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 9500, tooth_strength_n_cm: 14.96, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT5, speed_rpm: 10000, tooth_strength_n_cm: 14.54, rating: confirmed, source: Mulco catalogue p. 49}
  - {profile: AT10, speed_rpm: 0, tooth_strength_n_cm: 91.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 20, tooth_strength_n_cm: 90.5, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 40, tooth_strength_n_cm: 89.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 60, tooth_strength_n_cm: 88.13, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 80, tooth_strength_n_cm: 87, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 100, tooth_strength_n_cm: 85.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 200, tooth_strength_n_cm: 81.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 300, tooth_strength_n_cm: 77.63, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 400, tooth_strength_n_cm: 74.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 500, tooth_strength_n_cm: 71.75, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 600, tooth_strength_n_cm: 69.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 700, tooth_strength_n_cm: 67.13, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 800, tooth_strength_n_cm: 65.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 900, tooth_strength_n_cm: 63.5, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1000, tooth_strength_n_cm: 61.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1100, tooth_strength_n_cm: 60.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1200, tooth_strength_n_cm: 59, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1300, tooth_strength_n_cm: 57.75, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1400, tooth_strength_n_cm: 56.5, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1500, tooth_strength_n_cm: 55.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1600, tooth_strength_n_cm: 54.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1700, tooth_strength_n_cm: 53.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1800, tooth_strength_n_cm: 52.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 1900, tooth_strength_n_cm: 51.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 2000, tooth_strength_n_cm: 50.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 2200, tooth_strength_n_cm: 48.75, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 2400, tooth_strength_n_cm: 47.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 2600, tooth_strength_n_cm: 45.75, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 2800, tooth_strength_n_cm: 44.38, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 3000, tooth_strength_n_cm: 43.13, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 3200, tooth_strength_n_cm: 42, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 3400, tooth_strength_n_cm: 40.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 3600, tooth_strength_n_cm: 39.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 3800, tooth_strength_n_cm: 38.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 4000, tooth_strength_n_cm: 37.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 4500, tooth_strength_n_cm: 35.63, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 5000, tooth_strength_n_cm: 33.63, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 5500, tooth_strength_n_cm: 31.88, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 6000, tooth_strength_n_cm: 30.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 6500, tooth_strength_n_cm: 28.75, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 7000, tooth_strength_n_cm: 27.25, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 7500, tooth_strength_n_cm: 26, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 8000, tooth_strength_n_cm: 24.71, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 8500, tooth_strength_n_cm: 23.55, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 9000, tooth_strength_n_cm: 22.44, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 9500, tooth_strength_n_cm: 21.4, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: AT10, speed_rpm: 10000, tooth_strength_n_cm: 20.4, rating: confirmed, source: Mulco catalogue p. 55}
  - {profile: ATP10, speed_rpm: 0, tooth_strength_n_cm: 105.05, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 20, tooth_strength_n_cm: 103.508, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 40, tooth_strength_n_cm: 102.064, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 60, tooth_strength_n_cm: 100.706, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 80, tooth_strength_n_cm: 99.424, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 100, tooth_strength_n_cm: 98.21, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 150, tooth_strength_n_cm: 95.432, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 200, tooth_strength_n_cm: 92.956, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 300, tooth_strength_n_cm: 88.706, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 400, tooth_strength_n_cm: 85.093, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 500, tooth_strength_n_cm: 81.989, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 600, tooth_strength_n_cm: 79.257, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 700, tooth_strength_n_cm: 76.817, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 800, tooth_strength_n_cm: 74.614, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 900, tooth_strength_n_cm: 72.604, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1000, tooth_strength_n_cm: 70.758, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1100, tooth_strength_n_cm: 69.049, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1200, tooth_strength_n_cm: 67.461, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1300, tooth_strength_n_cm: 65.975, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1400, tooth_strength_n_cm: 64.58, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1500, tooth_strength_n_cm: 63.265, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1600, tooth_strength_n_cm: 62.022, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1700, tooth_strength_n_cm: 60.844, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1800, tooth_strength_n_cm: 59.723, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 1900, tooth_strength_n_cm: 58.655, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 2000, tooth_strength_n_cm: 57.636, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 2200, tooth_strength_n_cm: 55.722, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 2400, tooth_strength_n_cm: 53.957, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 2600, tooth_strength_n_cm: 52.318, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 2800, tooth_strength_n_cm: 50.79, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 3000, tooth_strength_n_cm: 49.358, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 3200, tooth_strength_n_cm: 48.01, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 3400, tooth_strength_n_cm: 46.737, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 3600, tooth_strength_n_cm: 45.532, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 3800, tooth_strength_n_cm: 44.387, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 4000, tooth_strength_n_cm: 43.297, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 4500, tooth_strength_n_cm: 40.78, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 5000, tooth_strength_n_cm: 38.513, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 5500, tooth_strength_n_cm: 36.452, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 6000, tooth_strength_n_cm: 34.561, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 6500, tooth_strength_n_cm: 32.815, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 7000, tooth_strength_n_cm: 31.194, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 7500, tooth_strength_n_cm: 29.679, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 8000, tooth_strength_n_cm: 28.26, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 8500, tooth_strength_n_cm: 26.923, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 9000, tooth_strength_n_cm: 25.661, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 9500, tooth_strength_n_cm: 24.464, rating: confirmed, source: Mulco catalogue p. 65}
  - {profile: ATP10, speed_rpm: 10000, tooth_strength_n_cm: 23.328, rating: confirmed, source: Mulco catalogue p. 65}
