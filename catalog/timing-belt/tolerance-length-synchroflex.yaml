# yaml-language-server: $schema=../table.schema.json
title:
  en: Length tolerance SYNCHROFLEX
  nl: Lengtetolerantie SYNCHROFLEX
  de: Längentoleranz SYNCHROFLEX
  fr: Tolérance de longueur SYNCHROFLEX
  it: Tolleranza di lunghezza SYNCHROFLEX
source: Angst+Pfister manual 4.12
keys: [length_up_to_mm]
columns:
  length_up_to_mm:
    type: number
    unit: mm
    minimum: 50
    maximum: 100000
    stricter: neither
    label: {en: Length up to, nl: Lengte tot, de: Länge bis, fr: Longueur jusqu'à, it: Lunghezza fino a}
  centre_distance_plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 50
    order: rising
    stricter: neither
    label: {en: On the centre distance ±, nl: Op de hartafstand ±, de: Auf den Achsabstand ±, fr: Sur l'entraxe ±, it: Sull'interasse ±}
rows:
  - {length_up_to_mm: 320, centre_distance_plus_minus_mm: 0.15}
  - {length_up_to_mm: 630, centre_distance_plus_minus_mm: 0.18}
  - {length_up_to_mm: 1000, centre_distance_plus_minus_mm: 0.25}
  - {length_up_to_mm: 1960, centre_distance_plus_minus_mm: 0.40}
  - {length_up_to_mm: 3500, centre_distance_plus_minus_mm: 0.50}
  - {length_up_to_mm: 4500, centre_distance_plus_minus_mm: 0.80}
  - {length_up_to_mm: 6000, centre_distance_plus_minus_mm: 1.20}
