# yaml-language-server: $schema=../../rules.schema.json
# Versions that the manual mentions without saying for which belts they are made.
checks:
  cord-material:
    label:
      en: Cord for this material
      nl: Koord voor dit materiaal
      de: Zugträger für diesen Werkstoff
      fr: Câble pour cette matière
      it: Cavo per questo materiale
    when: given(cord)
    require: >-
      [material, cord] in material_cords
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.1, 1.3, 1.4
    about: [cord, material]
    message:
      en: The cord “{{ cord }}” is not listed for belts of {{ material }}; have availability confirmed.
      nl: Het koord “{{ cord }}” staat niet vermeld voor riemen van {{ material }}; laat de leverbaarheid bevestigen.
      de: >-
        Der Zugträger «{{ cord }}» ist für Riemen aus {{ material }} nicht aufgeführt; bitte die Lieferbarkeit
        bestätigen lassen.
      fr: >-
        Le câble « {{ cord }} » n'est pas répertorié pour les courroies en {{ material }} ; faites confirmer sa
        disponibilité.
      it: Il cavo «{{ cord }}» non è a catalogo per le cinghie in {{ material }}; far confermare la disponibilità.
    examples:
      - passes: {designation: 25.4 H/1270, material: elastomer, cord: aramid}
      - passes: {designation: 25.4 H/1270, cord: stainless}
      - fails: {designation: 25.4 H/1270, material: elastomer, cord: steel}
      - fails: {designation: 25.4 H/1270, cord: glass}
      - fails: {designation: 25.4 H/1270, cord: carbon}

  hnbr:
    label: {en: HNBR belt, nl: HNBR-riem, de: HNBR-Riemen, fr: Courroie en HNBR, it: Cinghia in HNBR}
    unless: [hnbr-material, elastomer]
    require: compound != 'hnbr'
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.4
    about: [compound]
    message:
      en: The catalogue lists no sizes in HNBR; have availability confirmed.
      nl: De catalogus noemt geen maten in HNBR; laat de leverbaarheid bevestigen.
      de: Der Katalog nennt keine Abmessungen in HNBR; bitte die Lieferbarkeit bestätigen lassen.
      fr: Le catalogue ne donne pas de dimensions en HNBR ; faites confirmer la disponibilité.
      it: Il catalogo non riporta misure in HNBR; far confermare la disponibilità.
    examples:
      - passes: {designation: 25.4 H/1270, material: elastomer}
      - fails: {designation: 25.4 H/1270, compound: hnbr}

  colour:
    label: {en: Standard colour, nl: Standaardkleur, de: Standardfarbe, fr: Couleur standard, it: Colore standard}
    when: given(colour)
    require: >-
      [material, colour] in standard_colours
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.3
    about: [colour, material]
    message:
      en: The colour {{ colour }} is not standard for belts of {{ material }}; have availability confirmed.
      nl: De kleur {{ colour }} is niet standaard voor riemen van {{ material }}; laat de leverbaarheid bevestigen.
      de: >-
        Die Farbe {{ colour }} ist bei Riemen aus {{ material }} nicht Standard; bitte die Lieferbarkeit bestätigen
        lassen.
      fr: >-
        Le coloris {{ colour }} n'est pas standard pour les courroies en {{ material }} ; faites confirmer sa
        disponibilité.
      it: Il colore {{ colour }} non è standard per le cinghie in {{ material }}; far confermare la disponibilità.
    examples:
      - passes: {designation: 25 T10/1250, colour: white}
      - fails: {designation: 25 T10/1250, colour: black}
      - passes: {designation: 25.4 H/1270, material: elastomer, colour: black}
      - fails: {designation: 25.4 H/1270, material: elastomer, colour: white}

  antistatic:
    label:
      en: Antistatic belt
      nl: Antistatische riem
      de: Antistatischer Riemen
      fr: Courroie antistatique
      it: Cinghia antistatica
    when: given(antistatic)
    require: not antistatic
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.2, 1.4
    about: [antistatic, material]
    message:
      en: >-
        {% if material == 'elastomer' %}Only some elastomer belts are antistatic to ISO 9563{% else %}The catalogue
        lists antistatic belts in elastomer only{% endif %}; have it confirmed for this one.
      nl: >-
        {% if material == 'elastomer' %}Slechts een deel van de elastomeerriemen is antistatisch volgens ISO
        9563{% else %}De catalogus noemt antistatische riemen alleen in elastomeer{% endif %}; laat het voor deze riem
        bevestigen.
      de: >-
        {% if material == 'elastomer' %}Nur manche Elastomerriemen sind antistatisch nach ISO 9563{% else %}Der
        Katalog nennt antistatische Riemen nur in Elastomer{% endif %}; bitte für diesen Riemen bestätigen lassen.
      fr: >-
        {% if material == 'elastomer' %}Seules certaines courroies en élastomère sont antistatiques selon ISO
        9563{% else %}Le catalogue ne cite de courroies antistatiques qu'en élastomère{% endif %} ; faites-le
        confirmer pour celle-ci.
      it: >-
        {% if material == 'elastomer' %}Solo alcune cinghie in elastomero sono antistatiche secondo ISO
        9563{% else %}Il catalogo riporta cinghie antistatiche solo in elastomero{% endif %}; farlo confermare per
        questa.
    examples:
      - passes: {designation: 25 T10/1250, antistatic: false}
      - fails: {designation: 25 T10/1250, antistatic: true}
      - fails: {designation: 25.4 H/1270, material: elastomer, antistatic: true}
