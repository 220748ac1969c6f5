# yaml-language-server: $schema=../table.schema.json
# What the power in rubber-power is multiplied by, for the belt's width, its length and the teeth in mesh.
title:
  en: Factors for rubber HTD belts
  nl: Factoren voor rubberen HTD-riemen
  de: Faktoren für HTD-Gummiriemen
  fr: Facteurs des courroies HTD en caoutchouc
  it: Fattori per cinghie HTD in gomma
source: Makers' data, named per row
keys: [profile, by, value]
columns:
  profile:
    type: text
    choices: [HTD3M, HTD5M, HTD8M, HTD14M, any]
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  by:
    type: text
    choices: [width_mm, length_over_mm, teeth_in_mesh]
    label: {en: Depends on, nl: Hangt af van, de: Abhängig von, fr: Dépend de, it: Dipende da}
  value:
    type: number
    minimum: 0
    maximum: 100000
    stricter: neither
    label: {en: Value, nl: Waarde, de: Wert, fr: Valeur, it: Valore}
  factor:
    type: number
    minimum: 0.05
    maximum: 50
    order: rising
    stricter: lower
    smooth: true
    label: {en: Factor, nl: Factor, de: Faktor, fr: Facteur, it: Fattore}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {profile: HTD3M, by: width_mm, value: 3, factor: 0.28, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 6, factor: 0.61, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 9, factor: 1.0, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 12, factor: 1.44, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 15, factor: 1.87, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 20, factor: 2.63, source: Optibelt rubber manual p. 55}
  - {profile: HTD3M, by: width_mm, value: 25, factor: 3.4, source: Optibelt rubber manual p. 55}
  - {profile: HTD5M, by: width_mm, value: 6, factor: 0.61, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 9, factor: 1.0, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 12, factor: 1.44, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 15, factor: 1.87, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 20, factor: 2.63, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 25, factor: 3.4, source: Optibelt rubber manual p. 56}
  - {profile: HTD5M, by: width_mm, value: 30, factor: 4.15, source: Optibelt rubber manual p. 56}
  - {profile: HTD8M, by: width_mm, value: 20, factor: 1.0, source: Optibelt rubber manual p. 57}
  - {profile: HTD8M, by: width_mm, value: 30, factor: 1.58, source: Optibelt rubber manual p. 57}
  - {profile: HTD8M, by: width_mm, value: 50, factor: 2.73, source: Optibelt rubber manual p. 57}
  - {profile: HTD8M, by: width_mm, value: 85, factor: 4.74, source: Optibelt rubber manual p. 57}
  - {profile: HTD14M, by: width_mm, value: 40, factor: 1.0, source: Optibelt rubber manual p. 58}
  - {profile: HTD14M, by: width_mm, value: 55, factor: 1.5, source: Optibelt rubber manual p. 58}
  - {profile: HTD14M, by: width_mm, value: 85, factor: 2.5, source: Optibelt rubber manual p. 58}
  - {profile: HTD14M, by: width_mm, value: 115, factor: 3.47, source: Optibelt rubber manual p. 58}
  - {profile: HTD14M, by: width_mm, value: 170, factor: 5.28, source: Optibelt rubber manual p. 58}
  - {profile: HTD3M, by: length_over_mm, value: 0, factor: 0.8, source: Optibelt rubber manual p. 41}
  - {profile: HTD3M, by: length_over_mm, value: 190, factor: 0.9, source: Optibelt rubber manual p. 41}
  - {profile: HTD3M, by: length_over_mm, value: 260, factor: 1.0, source: Optibelt rubber manual p. 41}
  - {profile: HTD3M, by: length_over_mm, value: 400, factor: 1.1, source: Optibelt rubber manual p. 41}
  - {profile: HTD3M, by: length_over_mm, value: 600, factor: 1.2, source: Optibelt rubber manual p. 41}
  - {profile: HTD5M, by: length_over_mm, value: 0, factor: 0.8, source: Optibelt rubber manual p. 41}
  - {profile: HTD5M, by: length_over_mm, value: 440, factor: 0.9, source: Optibelt rubber manual p. 41}
  - {profile: HTD5M, by: length_over_mm, value: 555, factor: 1.0, source: Optibelt rubber manual p. 41}
  - {profile: HTD5M, by: length_over_mm, value: 800, factor: 1.1, source: Optibelt rubber manual p. 41}
  - {profile: HTD5M, by: length_over_mm, value: 1100, factor: 1.2, source: Optibelt rubber manual p. 41}
  - {profile: HTD8M, by: length_over_mm, value: 0, factor: 0.8, source: Optibelt rubber manual p. 41}
  - {profile: HTD8M, by: length_over_mm, value: 600, factor: 0.9, source: Optibelt rubber manual p. 41}
  - {profile: HTD8M, by: length_over_mm, value: 880, factor: 1.0, source: Optibelt rubber manual p. 41}
  - {profile: HTD8M, by: length_over_mm, value: 1200, factor: 1.1, source: Optibelt rubber manual p. 41}
  - {profile: HTD8M, by: length_over_mm, value: 1760, factor: 1.2, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 0, factor: 0.8, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 1190, factor: 0.9, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 1610, factor: 0.95, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 1890, factor: 1.0, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 2450, factor: 1.05, source: Optibelt rubber manual p. 41}
  - {profile: HTD14M, by: length_over_mm, value: 3150, factor: 1.1, source: Optibelt rubber manual p. 41}
  - {profile: any, by: teeth_in_mesh, value: 2, factor: 0.2, source: Optibelt rubber manual p. 41}
  - {profile: any, by: teeth_in_mesh, value: 3, factor: 0.4, source: Optibelt rubber manual p. 41}
  - {profile: any, by: teeth_in_mesh, value: 4, factor: 0.6, source: Optibelt rubber manual p. 41}
  - {profile: any, by: teeth_in_mesh, value: 5, factor: 0.8, source: Optibelt rubber manual p. 41}
  - {profile: any, by: teeth_in_mesh, value: 6, factor: 1, source: Optibelt rubber manual p. 41}
