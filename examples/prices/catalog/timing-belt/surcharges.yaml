# yaml-language-server: $schema=../table.schema.json
title: {en: Surcharges, nl: Toeslagen, de: Zuschläge, fr: Suppléments, it: Supplementi}
source: Made-up example
keys: [surcharge]
columns:
  surcharge:
    type: text
    label: {en: Surcharge, nl: Toeslag, de: Zuschlag, fr: Supplément, it: Supplemento}
  amount:
    type: number
    unit: EUR
    minimum: 0
    label: {en: Amount, nl: Bedrag, de: Betrag, fr: Montant, it: Importo}
rows:
  - {surcharge: each flight, amount: 2}
  - {surcharge: coating set-up, amount: 10}
  - {surcharge: fabric per square metre, amount: 20}
  - {surcharge: stainless cord per square metre, amount: 100}
