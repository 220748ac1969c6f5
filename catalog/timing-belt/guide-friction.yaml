# yaml-language-server: $schema=../table.schema.json
title:
  en: Friction on a guide
  nl: Wrijving op een geleiding
  de: Reibwerte auf einer Führung
  fr: Frottement sur une glissière
  it: Attrito su una guida
source: Angst+Pfister manual 3.5
keys: [tooth_side, guide]
columns:
  tooth_side:
    type: text
    choices: [PUR, PAZ]
    label: {en: Tooth side, nl: Tandzijde, de: Zahnseite, fr: Côté denture, it: Lato denti}
  guide:
    type: text
    label: {en: Guide, nl: Geleiding, de: Führung, fr: Glissière, it: Guida}
  friction_low:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Lowest friction, nl: Laagste wrijving, de: Kleinster Reibwert, fr: Frottement minimal, it: Attrito minimo}
  friction_high:
    type: number
    minimum: 0.01
    maximum: 3
    stricter: neither
    label: {en: Highest friction, nl: Hoogste wrijving, de: Grösster Reibwert, fr: Frottement maximal, it: Attrito massimo}
conditions:
  low-under-high:
    require: friction_low <= friction_high
rows:
  - {tooth_side: PUR, guide: aluminium, friction_low: 0.6, friction_high: 0.9}
  - {tooth_side: PUR, guide: steel, friction_low: 0.8, friction_high: 1.3}
  - {tooth_side: PUR, guide: PTFE, friction_low: 0.2, friction_high: 0.4}
  - {tooth_side: PUR, guide: PE-UHMW, friction_low: 0.3, friction_high: 0.5}
  - {tooth_side: PAZ, guide: aluminium, friction_low: 0.3, friction_high: 0.4}
  - {tooth_side: PAZ, guide: steel, friction_low: 0.3, friction_high: 0.6}
  - {tooth_side: PAZ, guide: PTFE, friction_low: 0.2, friction_high: 0.3}
  - {tooth_side: PAZ, guide: PE-UHMW, friction_low: 0.2, friction_high: 0.3}
