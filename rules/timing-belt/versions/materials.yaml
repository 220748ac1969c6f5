# yaml-language-server: $schema=../../rules.schema.json
# What each material is made with: profiles, cords, compounds and brands.
checks:
  elastomer:
    label:
      en: Made in elastomer
      nl: Leverbaar in elastomeer
      de: In Elastomer lieferbar
      fr: Disponible en élastomère
      it: Disponibile in elastomero
    when: material == 'elastomer'
    require: not (elastomer_lacks_profile or elastomer_is_welded or elastomer_has_compound)
    severity: error
    source: Angst+Pfister manual 1.4
    about: [material, profile, construction, flight_count, flight_fixing, compound]
    message:
      en: >-
        This belt needs polyurethane. {%- if elastomer_lacks_profile %} {{ profile }} is not made in
        elastomer.{% endif %} {%- if elastomer_is_welded %} Elastomer cannot be welded, at a joint or under a
        flight.{% endif %} {%- if elastomer_has_compound %} The {{ compound }} compound is a polyurethane.{% endif %}
      nl: >-
        Deze riem vraagt polyurethaan. {%- if elastomer_lacks_profile %} {{ profile }} wordt niet in elastomeer
        gemaakt.{% endif %} {%- if elastomer_is_welded %} Elastomeer is niet lasbaar, niet als verbinding en niet
        onder een nok.{% endif %} {%- if elastomer_has_compound %} De compound ({{ compound }}) is een
        polyurethaan.{% endif %}
      de: >-
        Dieser Riemen braucht Polyurethan. {%- if elastomer_lacks_profile %} {{ profile }} wird nicht in Elastomer
        gefertigt.{% endif %} {%- if elastomer_is_welded %} Elastomer lässt sich nicht schweissen, weder am Stoss noch
        unter Nocken.{% endif %} {%- if elastomer_has_compound %} Die Mischung ({{ compound }}) ist ein
        Polyurethan.{% endif %}
      fr: >-
        Cette courroie exige du polyuréthane. {%- if elastomer_lacks_profile %} Le profil {{ profile }} n'existe pas
        en élastomère.{% endif %} {%- if elastomer_is_welded %} L'élastomère ne se soude pas, ni à la jonction ni sous
        un profil.{% endif %} {%- if elastomer_has_compound %} Le mélange {{ compound }} est un
        polyuréthane.{% endif %}
      it: >-
        Questa cinghia richiede il poliuretano. {%- if elastomer_lacks_profile %} Il profilo {{ profile }} non esiste
        in elastomero.{% endif %} {%- if elastomer_is_welded %} L'elastomero non si salda, né alla giunzione né sotto
        un tassello.{% endif %} {%- if elastomer_has_compound %} La mescola {{ compound }} è un
        poliuretano.{% endif %}
    examples:
      - passes: {designation: 25.4 L/762, material: elastomer}
      - fails: {designation: 25 T10/760, material: elastomer}
      - fails: {designation: 25.4 L/762 V, material: elastomer}
      - fails: {designation: 25.4 L/762, material: elastomer, flight_count: 10}
      - fails: {designation: 25.4 L/762, material: elastomer, compound: fda}

  elastomer-back:
    label: {en: Extruded back, nl: Geëxtrudeerde rug, de: Extrudierter Rücken, fr: Dos extrudé, it: Dorso estruso}
    when: given(coating) and material == 'elastomer'
    require: coating != 'T version'
    severity: error
    source: Angst+Pfister manual 1.4, 5.9
    about: [coating, material]
    message:
      en: >-
        {{ coating }} is extruded together with a polyurethane belt; an elastomer belt needs another coating.
      nl: >-
        {{ coating }} wordt samen met een polyurethaanriem geëxtrudeerd; een elastomeerriem vraagt een andere coating.
      de: >-
        {{ coating }} wird zusammen mit einem Polyurethanriemen extrudiert; ein Elastomerriemen braucht eine andere
        Beschichtung.
      fr: >-
        {{ coating }} s'extrude avec une courroie en polyuréthane ; une courroie en élastomère demande un autre
        revêtement.
      it: >-
        {{ coating }} si estrude insieme a una cinghia in poliuretano; una cinghia in elastomero richiede un altro
        rivestimento.
    examples:
      - passes: {designation: 25.4 H/1270, material: elastomer, coating: Hamid}
      - passes: {designation: 25.4 H/1270, coating: T version}
      - fails: {designation: 25.4 H/1270, material: elastomer, coating: T version}

  hnbr-material:
    label:
      en: Material of an HNBR belt
      nl: Materiaal van een HNBR-riem
      de: Werkstoff eines HNBR-Riemens
      fr: Matière d'une courroie HNBR
      it: Materiale di una cinghia HNBR
    reported_as: conflicting-input
    when: compound == 'hnbr'
    require: material == 'elastomer'
    severity: question
    source: Angst+Pfister manual 1.4
    about: [compound, material]
    message:
      en: HNBR is an elastomer, but the belt is to be of polyurethane. Which is meant?
      nl: HNBR is een elastomeer, maar de riem moet van polyurethaan zijn. Wat is bedoeld?
      de: HNBR ist ein Elastomer, der Riemen soll aber aus Polyurethan sein. Was ist gemeint?
      fr: Le HNBR est un élastomère, mais la courroie doit être en polyuréthane. Que faut-il retenir ?
      it: L'HNBR è un elastomero, ma la cinghia deve essere in poliuretano. Che cosa si intende?
    examples:
      - passes: {designation: 25.4 H/1270, compound: hnbr}
        values: {material: elastomer, cord: glass}
      - fails: {designation: 25.4 H/1270, compound: hnbr, material: polyurethane}

  brand-material:
    label:
      en: Material of the brand
      nl: Materiaal van het merk
      de: Werkstoff der Marke
      fr: Matière de la marque
      it: Materiale della marca
    reported_as: conflicting-input
    when: known(brand)
    require: material == 'polyurethane'
    severity: question
    source: Angst+Pfister manual 4.11, 4.12
    about: [brand, material, compound]
    message:
      en: >-
        {{ brand }} belts are of polyurethane, but this belt is to be of elastomer. Which is meant?
      nl: Riemen van {{ brand }} zijn van polyurethaan, maar deze riem moet van elastomeer zijn. Wat is bedoeld?
      de: Riemen von {{ brand }} sind aus Polyurethan, dieser soll aber aus Elastomer sein. Was ist gemeint?
      fr: Les courroies {{ brand }} sont en polyuréthane, mais celle-ci doit être en élastomère. Que faut-il retenir ?
      it: Le cinghie {{ brand }} sono in poliuretano, ma questa deve essere in elastomero. Che cosa si intende?
    examples:
      - passes: {designation: 25.4 H/1270, brand: brecoflex}
      - fails: {designation: 25.4 H/1270, brand: brecoflex, material: elastomer}

  brand-construction:
    label:
      en: Construction of the brand
      nl: Uitvoering van het merk
      de: Ausführung der Marke
      fr: Exécution de la marque
      it: Esecuzione della marca
    when: given(brand)
    unless: [brand-material]
    require: brand in brands_for_construction
    severity: review
    ask: supplier
    source: Angst+Pfister manual 4.11, 4.12
    about: [brand, construction]
    message:
      en: >-
        The construction “{{ construction }}” is listed for {{ brands_for_construction | join(' / ') | upper }}, not
        for {{ brand }}. Have the brand confirmed.
      nl: >-
        De uitvoering “{{ construction }}” staat vermeld voor {{ brands_for_construction | join(' / ') | upper }},
        niet voor {{ brand }}. Laat het merk bevestigen.
      de: >-
        Die Ausführung «{{ construction }}» ist für {{ brands_for_construction | join(' / ') | upper }} aufgeführt,
        nicht für {{ brand }}. Bitte die Marke bestätigen lassen.
      fr: >-
        L'exécution « {{ construction }} » est répertoriée pour {{ brands_for_construction | join(' / ') | upper }},
        pas pour {{ brand }}. Faites confirmer la marque.
      it: >-
        L'esecuzione «{{ construction }}» è a catalogo per {{ brands_for_construction | join(' / ') | upper }}, non
        per {{ brand }}. Far confermare la marca.
    examples:
      - passes: {designation: 50 T10/5000 V, brand: breco}
      - passes: {designation: 50 T10/5000, brand: brecoflex}
      - fails: {designation: 50 T10/5000 V, brand: brecoflex}
      - fails: {designation: 50 T10/5000-M, brand: synchroflex}
      - fails: {designation: 50 T10/5000, brand: breco}

values:
  usual_cord:
    internal: true
    formula: "'glass' if material == 'elastomer' else 'steel'"

  elastomer_lacks_profile:
    internal: true
    when: material == 'elastomer'
    formula: not profile_row.in_elastomer

  elastomer_is_welded:
    internal: true
    when: material == 'elastomer'
    formula: construction == 'welded' or (has_flights and flight_fixing == 'welded')

  elastomer_has_compound:
    internal: true
    when: material == 'elastomer'
    formula: compound not in ['standard', 'hnbr']

  brands_for_construction:
    internal: true
    when: given(brand)
    formula: "[row.brand for row in brand_constructions if row.construction == construction]"
