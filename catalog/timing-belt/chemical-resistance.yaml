# yaml-language-server: $schema=../table.schema.json
# The grade is the belt's material, or HNBR. A medium that is only partly resisted, or is not listed, is a review.
# The manual gives 40 °C for oil on polyurethane; using it for petrol and water is a house rule.
title:
  en: Resistance to chemicals
  nl: Bestendigheid tegen chemicaliën
  de: Beständigkeit gegen Chemikalien
  fr: Résistance aux produits chimiques
  it: Resistenza agli agenti chimici
source: Angst+Pfister manual 1.3, 1.4, 4.1, 5.1
keys: [grade, medium]
columns:
  grade:
    type: text
    choices: [polyurethane, elastomer, hnbr]
    label: {en: Material, nl: Materiaal, de: Werkstoff, fr: Matière, it: Materiale}
  medium:
    type: text
    choices: [oil, petrol, ozone, water, acids, alkalis]
    label: {en: Medium, nl: Medium, de: Medium, fr: Milieu, it: Agente}
  resistant:
    type: boolean
    stricter: lower
    label:
      en: Fully resistant
      nl: Volledig bestendig
      de: Voll beständig
      fr: Pleinement résistant
      it: Pienamente resistente
  review_above_c:
    type: number
    unit: °C
    minimum: -273
    maximum: 400
    stricter: lower
    optional: true
    label:
      en: Review above
      nl: Beoordelen boven
      de: Prüfen über
      fr: À vérifier au-dessus de
      it: Da verificare sopra
rows:
  - {grade: polyurethane, medium: oil, resistant: true, review_above_c: 40}
  - {grade: polyurethane, medium: petrol, resistant: true, review_above_c: 40}
  - {grade: polyurethane, medium: ozone, resistant: true}
  - {grade: polyurethane, medium: water, resistant: true, review_above_c: 40}
  - {grade: polyurethane, medium: acids, resistant: false}
  - {grade: polyurethane, medium: alkalis, resistant: false}
  - {grade: elastomer, medium: oil, resistant: false}
  - {grade: hnbr, medium: oil, resistant: true}
