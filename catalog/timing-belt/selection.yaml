# yaml-language-server: $schema=../table.schema.json
# A row without max_power_kw has no power limit.
title:
  en: Maker's limits on power, speed and teeth
  nl: Fabrieksgrenzen voor vermogen, toerental en tanden
  de: Herstellergrenzen für Leistung, Drehzahl und Zähnezahl
  fr: Limites du fabricant en puissance, vitesse et dents
  it: Limiti del produttore per potenza, velocità e denti
source: Makers' data, named per row
keys: [profile]
columns:
  profile:
    type: text
    of: profiles
    label: {en: Profile, nl: Profiel, de: Profil, fr: Profil, it: Profilo}
  max_power_kw:
    type: number
    unit: kW
    above: 0
    maximum: 2000
    stricter: lower
    optional: true
    label: {en: Highest power, nl: Hoogste vermogen, de: Höchste Leistung, fr: Puissance maximale, it: Potenza massima}
  max_belt_speed_m_s:
    type: number
    unit: m/s
    minimum: 1
    maximum: 200
    stricter: lower
    label: {en: Highest belt speed, nl: Hoogste riemsnelheid, de: Höchste Riemengeschwindigkeit, fr: Vitesse linéaire maximale, it: Velocità lineare massima}
  max_speed_rpm:
    type: number
    unit: rpm
    minimum: 100
    maximum: 100000
    stricter: lower
    label: {en: Highest speed, nl: Hoogste toerental, de: Höchste Drehzahl, fr: Vitesse de rotation maximale, it: Numero di giri massimo}
  min_teeth:
    type: number
    minimum: 6
    maximum: 300
    whole: true
    stricter: higher
    label: {en: Fewest teeth, nl: Minste tanden, de: Mindestzähnezahl, fr: Nombre de dents minimal, it: Numero minimo di denti}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
known_holes: [K1, TK5, TK10, ATK5, ATK10, ATK20, ATL5, ATL10, ATL20, ATN10, ATN12.7, ATN20, HTD3M, HTD5M, HTD8M,
  HTD14M, S3M, S5M, S8M, S14M, RPP5, RPP8, RPP14]
rows:
  - {profile: K1.5, max_power_kw: 0.5, max_belt_speed_m_s: 80, max_speed_rpm: 20000, min_teeth: 10, source: Mulco catalogue p. 38}
  - {profile: T2, max_power_kw: 0.5, max_belt_speed_m_s: 80, max_speed_rpm: 20000, min_teeth: 10, source: Mulco catalogue p. 38}
  - {profile: T2.5, max_power_kw: 0.5, max_belt_speed_m_s: 80, max_speed_rpm: 20000, min_teeth: 10, source: Mulco catalogue p. 38}
  - {profile: MXL, max_power_kw: 0.5, max_belt_speed_m_s: 80, max_speed_rpm: 20000, min_teeth: 10, source: Mulco catalogue p. 38}
  - {profile: T5, max_power_kw: 5, max_belt_speed_m_s: 80, max_speed_rpm: 10000, min_teeth: 10, source: Angst+Pfister manual 2.2}
  - {profile: XL, max_power_kw: 5, max_belt_speed_m_s: 80, max_speed_rpm: 10000, min_teeth: 10, source: Angst+Pfister manual 2.2}
  - {profile: AT3, max_power_kw: 5, max_belt_speed_m_s: 80, max_speed_rpm: 20000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: AT5, max_power_kw: 15, max_belt_speed_m_s: 80, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: T10, max_power_kw: 30, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 12, source: Angst+Pfister manual 2.2}
  - {profile: L, max_power_kw: 30, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 12, source: Angst+Pfister manual 2.2}
  - {profile: H, max_power_kw: 30, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 12, source: Angst+Pfister manual 2.2}
  - {profile: AT10, max_power_kw: 70, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: SFAT10, max_power_kw: 70, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: BAT10, max_power_kw: 70, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: BATK10, max_power_kw: 70, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: ATP10, max_power_kw: 100, max_belt_speed_m_s: 60, max_speed_rpm: 10000, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: T20, max_power_kw: 100, max_belt_speed_m_s: 40, max_speed_rpm: 6500, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: XH, max_power_kw: 100, max_belt_speed_m_s: 40, max_speed_rpm: 6500, min_teeth: 15, source: Angst+Pfister manual 2.2}
  - {profile: SFAT15, max_power_kw: 135, max_belt_speed_m_s: 48, max_speed_rpm: 8000, min_teeth: 20, source: Angst+Pfister manual 2.2}
  - {profile: BAT15, max_power_kw: 140, max_belt_speed_m_s: 48, max_speed_rpm: 8000, min_teeth: 20, source: Angst+Pfister manual 2.2}
  - {profile: BATK15, max_power_kw: 140, max_belt_speed_m_s: 48, max_speed_rpm: 8000, min_teeth: 20, source: Angst+Pfister manual 2.2}
  - {profile: ATS15, max_power_kw: 160, max_belt_speed_m_s: 48, max_speed_rpm: 8000, min_teeth: 25, source: Angst+Pfister manual 2.2}
  - {profile: ATP15, max_power_kw: 200, max_belt_speed_m_s: 50, max_speed_rpm: 10000, min_teeth: 20, source: Angst+Pfister manual 2.2}
  - {profile: AT20, max_belt_speed_m_s: 40, max_speed_rpm: 6500, min_teeth: 18, source: Angst+Pfister manual 2.2}
  - {profile: SFAT20, max_belt_speed_m_s: 40, max_speed_rpm: 6500, min_teeth: 18, source: Angst+Pfister manual 2.2}
