# yaml-language-server: $schema=../table.schema.json
title:
  en: Inch width codes
  nl: Breedtecodes in inch
  de: Zoll-Breitencodes
  fr: Codes de largeur en pouces
  it: Codici di larghezza in pollici
source: Optibelt manual, and the usual 1/100 inch convention
keys: [code]
columns:
  code:
    type: text
    label: {en: Code, nl: Code, de: Code, fr: Code, it: Codice}
  width_mm:
    type: number
    unit: mm
    minimum: 1
    maximum: 1000
    stricter: neither
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
conditions:
  hundredths-of-an-inch:
    require: abs(width_mm - number(code) * 0.254) <= 0.3
    severity: warning
    message:
      en: The code usually is the width in hundredths of an inch.
      nl: De code is gewoonlijk de breedte in honderdsten van een inch.
      de: Der Code ist üblicherweise die Breite in Hundertstel Zoll.
      fr: Le code est d'habitude la largeur en centièmes de pouce.
      it: Di solito il codice è la larghezza in centesimi di pollice.
rows:
  - {code: "012", width_mm: 3.2}
  - {code: "019", width_mm: 4.8}
  - {code: "025", width_mm: 6.4}
  - {code: "031", width_mm: 7.9}
  - {code: "037", width_mm: 9.5}
  - {code: "050", width_mm: 12.7}
  - {code: "075", width_mm: 19.1}
  - {code: 100, width_mm: 25.4}
  - {code: 150, width_mm: 38.1}
  - {code: 200, width_mm: 50.8}
  - {code: 300, width_mm: 76.2}
  - {code: 400, width_mm: 101.6}
