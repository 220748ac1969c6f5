# yaml-language-server: $schema=../table.schema.json
# Other makers' lines. How each stands against our standard belt is our own judgement.
# The words by which a designation names them are in rules/timing-belt/reading/product-lines.yaml.
title:
  en: Other makers' product lines
  nl: Productlijnen van andere fabrikanten
  de: Produktlinien anderer Hersteller
  fr: Gammes d'autres fabricants
  it: Linee di altri produttori
source: Makers' data, named per row
keys: [line]
columns:
  line:
    type: text
    label: {en: Product line, nl: Productlijn, de: Produktlinie, fr: Gamme, it: Linea di prodotto}
  maker:
    type: text
    label: {en: Maker, nl: Fabrikant, de: Hersteller, fr: Fabricant, it: Produttore}
  material:
    type: text
    stricter: neither
    optional: true
    choices: [polyurethane, elastomer]
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
  construction:
    type: text
    stricter: neither
    optional: true
    choices: [endless, welded, open]
    label: {en: Construction, nl: Uitvoering, de: Ausführung, fr: Exécution, it: Esecuzione}
  cord:
    type: text
    stricter: neither
    optional: true
    label: {en: Cord, nl: Koord, de: Zugträger, fr: Câble, it: Cavo}
  against_standard:
    type: text
    choices: [equal, stronger, unlike]
    stricter: neither
    label:
      en: Against our standard belt
      nl: Tegenover onze standaardriem
      de: Gegenüber unserem Standardriemen
      fr: Face à notre courroie standard
      it: Rispetto alla nostra cinghia standard
  remark:
    type: text
    optional: true
    label: {en: Remark, nl: Opmerking, de: Bemerkung, fr: Remarque, it: Nota}
  source:
    type: text
    label: {en: Source, nl: Bron, de: Quelle, fr: Source, it: Fonte}
rows:
  - {line: ALPHA TORQUE, maker: Optibelt, material: polyurethane, construction: endless, cord: steel, against_standard: equal, remark: "cast; T, AT, XL, L", source: Optibelt US catalogue p. 8-10}
  - {line: ALPHA POWER, maker: Optibelt, material: polyurethane, construction: endless, cord: steel, against_standard: stronger, remark: 30 % over ALPHA TORQUE, source: Optibelt US catalogue p. 8-10}
  - {line: ALPHA FLEX, maker: Optibelt, material: polyurethane, construction: endless, cord: steel, against_standard: equal, remark: extruded, source: Optibelt US catalogue p. 8-10}
  - {line: ALPHA LINEAR, maker: Optibelt, material: polyurethane, construction: open, cord: steel, against_standard: equal, source: Optibelt US catalogue p. 8-10}
  - {line: ALPHA V, maker: Optibelt, material: polyurethane, construction: welded, cord: steel, against_standard: equal, source: Optibelt product range 2014 p. 144}
  - {line: ALPHA SRP, maker: Optibelt, material: polyurethane, construction: endless, against_standard: unlike, remark: cast in several layers, source: Optibelt product range 2014 p. 145}
  - {line: ZRL-M, maker: Optibelt, material: polyurethane, construction: open, cord: steel, against_standard: equal, source: Optibelt ZRL p. 36}
  - {line: ZRL-V, maker: Optibelt, material: polyurethane, construction: welded, against_standard: equal, source: Optibelt ZRL p. 38}
  - {line: DELTA CHAIN Carbon, maker: Optibelt, material: polyurethane, construction: endless, cord: carbon, against_standard: unlike, remark: own profile 8MDC; cord from the name, source: Optibelt product range 2014 p. 146}
  - {line: ZR, maker: Optibelt, material: elastomer, construction: endless, cord: glass, against_standard: equal, remark: "inch profiles, ISO 5296", source: Optibelt US catalogue p. 8-10}
  - {line: ZR LINEAR, maker: Optibelt, material: elastomer, construction: open, cord: glass, against_standard: equal, source: Optibelt rubber manual p. 31}
  - {line: OMEGA, maker: Optibelt, material: elastomer, construction: endless, cord: glass, against_standard: equal, remark: own tooth form; runs in HTD and RPP pulleys, source: Optibelt US catalogue p. 8-10}
  - {line: OMEGA LINEAR, maker: Optibelt, material: elastomer, construction: open, cord: glass, against_standard: equal, source: Optibelt rubber manual p. 31}
  - {line: OMEGA HP, maker: Optibelt, material: elastomer, construction: endless, cord: glass, against_standard: stronger, remark: about 2 times OMEGA; 5M about 3 times, source: Optibelt rubber manual p. 15}
  - {line: OMEGA HP LINEAR, maker: Optibelt, material: elastomer, construction: open, cord: glass, against_standard: stronger, source: Optibelt rubber manual p. 31}
  - {line: OMEGA HL, maker: Optibelt, material: elastomer, construction: endless, cord: glass, against_standard: stronger, remark: up to 2.5 times OMEGA, source: Optibelt rubber manual p. 9}
  - {line: OMEGA FAN POWER, maker: Optibelt, material: elastomer, construction: endless, cord: glass, against_standard: stronger, remark: as OMEGA HP; certified antistatic, source: Optibelt US catalogue p. 8-10}
  - {line: PowerGrip, maker: Gates, material: elastomer, construction: endless, cord: glass, against_standard: equal, remark: inch profiles, source: Gates catalogue p. 48-51}
  - {line: PowerGrip HTD, maker: Gates, material: elastomer, construction: endless, against_standard: equal, source: Gates catalogue p. 44-46}
  - {line: PowerGrip GT3, maker: Gates, material: elastomer, construction: endless, cord: glass, against_standard: unlike, remark: own profile GT; 30 % over its predecessor, source: Gates catalogue p. 40-42}
  - {line: Twin Power, maker: Gates, material: elastomer, construction: endless, against_standard: equal, remark: double-sided; unlike if GT2, source: Gates catalogue p. 53}
  - {line: Poly Chain GT2, maker: Gates, material: polyurethane, construction: endless, against_standard: unlike, remark: own profile and pulleys, source: Gates catalogue p. 37}
  - {line: Long Length, maker: Gates, construction: open, against_standard: unlike, remark: "rubber, Poly Chain or SynchroPower: ask", source: "Gates catalogue p. 55, 62"}
  - {line: SynchroPower, maker: Gates, material: polyurethane, cord: steel, against_standard: equal, remark: endless or open, source: Gates catalogue p. 59}
  - {line: SYNCHROBELT, maker: ContiTech, material: elastomer, construction: endless, against_standard: equal, remark: lower and medium power, source: ContiTech price list 2011 p. 64; the material is a house rule}
  - {line: SYNCHROTWIN, maker: ContiTech, material: elastomer, construction: endless, against_standard: equal, remark: double-sided; stronger if CXP, source: "ContiTech brochure p. 16-20; material house, as SYNCHROBELT"}
  - {line: SYNCHROLINE, maker: ContiTech, material: elastomer, construction: open, against_standard: equal, source: ContiTech brochure p. 15}
  - {line: SYNCHROFORCE CXP, maker: ContiTech, material: elastomer, construction: endless, against_standard: stronger, remark: "heavy duty, high speed", source: ContiTech price list 2011 p. 74; the material is a house rule}
  - {line: SYNCHROFORCE CXA, maker: ContiTech, material: elastomer, construction: endless, against_standard: stronger, remark: "heavy duty, high torque", source: ContiTech price list 2011 p. 80; the material is a house rule}
  - {line: SYNCHROFORCE EXTREME, maker: ContiTech, material: elastomer, construction: endless, against_standard: stronger, remark: "heavy duty, shock loads", source: ContiTech price list 2011 p. 84; the material is a house rule}
  - {line: SYNCHROCHAIN, maker: ContiTech, material: polyurethane, construction: endless, against_standard: unlike, remark: own profile CTD, source: ContiTech price list 2011 p. 114}
  - {line: SYNCHROCHAIN CARBON, maker: ContiTech, material: polyurethane, construction: endless, cord: carbon, against_standard: unlike, remark: own profile CTD; up to 5 times a conventional belt, source: ContiTech SYNCHROCHAIN CARBON brochure}
  - {line: SYNCHRODRIVE, maker: ContiTech, material: polyurethane, construction: open, against_standard: equal, remark: welded with -V-; stronger with HS or XHP cord; N10 is unlike, source: ContiTech brochure p. 21-23}
  - {line: SYNCHROFLEX GEN III, maker: ContiTech, material: polyurethane, construction: endless, cord: steel, against_standard: stronger, remark: up to 25 %; one compound of its own; we rate it, source: Mulco catalogue p. 40-41}
  - {line: MEGAPOWER, maker: Megadyne, material: polyurethane, construction: endless, cord: steel, against_standard: equal, remark: cast, source: Megadyne products guide 2006 p. 31}
  - {line: MEGAFLEX, maker: Megadyne, material: polyurethane, construction: endless, cord: steel, against_standard: equal, remark: 1500 to 22 700 mm, source: Megadyne products guide 2006 p. 39}
  - {line: MEGALINEAR, maker: Megadyne, material: polyurethane, construction: open, cord: steel, against_standard: equal, remark: also welded; stronger with HP or HPF cord, source: Megadyne products guide 2006 p. 35}
  - {line: ISORAN, maker: Megadyne, material: elastomer, construction: endless, cord: glass, against_standard: equal, remark: inch and RPP profiles; also open, source: "Megadyne products guide 2006 p. 21, 27"}
  - {line: ISORAN RPP SILVER, maker: Megadyne, material: elastomer, construction: endless, against_standard: stronger, remark: up to 10 % over RPP Plus, source: Megadyne products guide 2006 p. 21}
  - {line: ISORAN RPP GOLD, maker: Megadyne, material: elastomer, construction: endless, against_standard: stronger, remark: up to 30 % over RPP Panther, source: Megadyne products guide 2006 p. 21}
  - {line: ELATECH M, maker: Elatech, material: polyurethane, construction: open, cord: steel, against_standard: equal, remark: stronger with HPL or XHPL cord; curves within 4 % of ours, source: Elatech brochure 2009}
  - {line: ELATECH V, maker: Elatech, material: polyurethane, construction: welded, cord: steel, against_standard: equal, source: Elatech catalogue p. 8}
  - {line: ELA-flex SD, maker: Elatech, material: polyurethane, construction: endless, cord: steel, against_standard: equal, remark: 1500 to 22 000 mm, source: Elatech brochure 2009}
  - {line: iSync, maker: Elatech, material: polyurethane, construction: endless, cord: steel, against_standard: stronger, remark: "sold as high performance, to 100 °C; no figure found", source: Elatech brochure 2009}
  - {line: EAGLE, maker: Elatech, material: polyurethane, against_standard: unlike, remark: own profile, source: Elatech brochure 2009}
  - {line: SYNCHROFORCE, maker: ContiTech, material: elastomer, construction: endless, against_standard: stronger, remark: "CXP, CXA or EXTREME, not said which", source: House rule}
