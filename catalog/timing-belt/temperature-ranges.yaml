# yaml-language-server: $schema=../table.schema.json
# The grade is the polyurethane compound, or elastomer. Between a review figure and its limit, engineering
# decides.
title:
  en: Temperature ranges
  nl: Temperatuurbereiken
  de: Temperaturbereiche
  fr: Plages de température
  it: Campi di temperatura
source: Angst+Pfister manual 4.1, 1.4
keys: [grade]
columns:
  grade:
    type: text
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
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
  review_below_c:
    type: number
    unit: °C
    minimum: -273
    maximum: 400
    stricter: higher
    optional: true
    label: {en: Review below, nl: Beoordelen onder, de: Prüfen unter, fr: À vérifier en dessous de, it: Da verificare sotto}
  review_above_c:
    type: number
    unit: °C
    minimum: -273
    maximum: 400
    stricter: lower
    optional: true
    label: {en: Review above, nl: Beoordelen boven, de: Prüfen über, fr: À vérifier au-dessus de, it: Da verificare sopra}
conditions:
  low-under-high:
    require: min_temperature_c < max_temperature_c
  cold-review-within-range:
    require: min_temperature_c <= review_below_c < max_temperature_c
    severity: warning
  hot-review-within-range:
    require: min_temperature_c < review_above_c <= max_temperature_c
    severity: warning
known_outliers: [low-temperature/max_temperature_c/5]
rows:
  - {grade: standard, min_temperature_c: -30, max_temperature_c: 80, review_below_c: -10, review_above_c: 50}
  - {grade: fda, min_temperature_c: -30, max_temperature_c: 80, review_below_c: -10, review_above_c: 50}
  - {grade: low-temperature, min_temperature_c: -30, max_temperature_c: 5}
  - {grade: high-temperature, min_temperature_c: 20, max_temperature_c: 110}
  - {grade: elastomer, min_temperature_c: -10, max_temperature_c: 130, review_above_c: 100}
