# yaml-language-server: $schema=../table.schema.json
title: {en: Lead times and minimum quantities, nl: Levertijden en minimale afname, de: Lieferzeiten und Mindestmengen, fr: Délais et quantités minimales, it: Tempi di consegna e quantità minime}
source: Made-up example
keys: [work]
columns:
  work:
    type: text
    label: {en: Work, nl: Bewerking, de: Bearbeitung, fr: Façonnage, it: Lavorazione}
  working_days:
    type: number
    minimum: 0
    maximum: 500
    whole: true
    label: {en: Working days, nl: Werkdagen, de: Arbeitstage, fr: Jours ouvrés, it: Giorni lavorativi}
  least_pieces:
    type: number
    minimum: 1
    whole: true
    label: {en: Minimum quantity, nl: Minimale afname, de: Mindestmenge, fr: Quantité minimale, it: Quantità minima}
rows:
  - {work: endless, working_days: 5, least_pieces: 1}
  - {work: open, working_days: 3, least_pieces: 1}
  - {work: welded, working_days: 10, least_pieces: 1}
  - {work: coating, working_days: 15, least_pieces: 1}
  - {work: flights, working_days: 20, least_pieces: 2}
