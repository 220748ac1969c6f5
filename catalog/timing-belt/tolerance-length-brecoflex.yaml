# yaml-language-server: $schema=../table.schema.json
title:
  en: Length tolerance BRECOFLEX
  nl: Lengtetolerantie BRECOFLEX
  de: Längentoleranz BRECOFLEX
  fr: Tolérance de longueur BRECOFLEX
  it: Tolleranza di lunghezza BRECOFLEX
source: Angst+Pfister manual 4.11
keys: [length_up_to_mm]
columns:
  length_up_to_mm:
    type: number
    unit: mm
    minimum: 50
    maximum: 100000
    stricter: neither
    label: {en: Length up to, nl: Lengte tot, de: Länge bis, fr: Longueur jusqu'à, it: Lunghezza fino a}
  plus_minus_mm:
    type: number
    unit: mm
    minimum: 0.01
    maximum: 100
    order: rising
    stricter: neither
    label: {en: Tolerance ±, nl: Tolerantie ±, de: Toleranz ±, fr: Tolérance ±, it: Tolleranza ±}
rows:
  - {length_up_to_mm: 300, plus_minus_mm: 0.41}
  - {length_up_to_mm: 500, plus_minus_mm: 0.53}
  - {length_up_to_mm: 700, plus_minus_mm: 0.64}
  - {length_up_to_mm: 900, plus_minus_mm: 0.75}
  - {length_up_to_mm: 1100, plus_minus_mm: 0.85}
  - {length_up_to_mm: 1300, plus_minus_mm: 0.95}
  - {length_up_to_mm: 1500, plus_minus_mm: 1.04}
  - {length_up_to_mm: 1900, plus_minus_mm: 1.13}
  - {length_up_to_mm: 2120, plus_minus_mm: 1.22}
  - {length_up_to_mm: 2240, plus_minus_mm: 1.31}
  - {length_up_to_mm: 2360, plus_minus_mm: 1.36}
  - {length_up_to_mm: 2500, plus_minus_mm: 1.44}
  - {length_up_to_mm: 2650, plus_minus_mm: 1.49}
  - {length_up_to_mm: 2800, plus_minus_mm: 1.57}
  - {length_up_to_mm: 3000, plus_minus_mm: 1.61}
  - {length_up_to_mm: 3150, plus_minus_mm: 1.74}
  - {length_up_to_mm: 3350, plus_minus_mm: 1.82}
  - {length_up_to_mm: 3550, plus_minus_mm: 1.91}
  - {length_up_to_mm: 3750, plus_minus_mm: 2.03}
  - {length_up_to_mm: 4000, plus_minus_mm: 2.11}
  - {length_up_to_mm: 4250, plus_minus_mm: 2.24}
  - {length_up_to_mm: 4500, plus_minus_mm: 2.32}
  - {length_up_to_mm: 4750, plus_minus_mm: 2.40}
  - {length_up_to_mm: 5000, plus_minus_mm: 2.52}
  - {length_up_to_mm: 5300, plus_minus_mm: 2.64}
  - {length_up_to_mm: 5600, plus_minus_mm: 2.72}
  - {length_up_to_mm: 6000, plus_minus_mm: 2.92}
  - {length_up_to_mm: 6300, plus_minus_mm: 3.04}
  - {length_up_to_mm: 6700, plus_minus_mm: 3.19}
  - {length_up_to_mm: 7100, plus_minus_mm: 3.35}
  - {length_up_to_mm: 7500, plus_minus_mm: 3.51}
  - {length_up_to_mm: 8000, plus_minus_mm: 3.70}
  - {length_up_to_mm: 9000, plus_minus_mm: 4.09}
