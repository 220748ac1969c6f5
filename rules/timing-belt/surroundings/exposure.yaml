# yaml-language-server: $schema=../../rules.schema.json
# Chemicals and other media that reach the belt.
checks:
  exposure:
    label:
      en: Resistance of the belt
      nl: Bestendigheid van de riem
      de: Beständigkeit des Riemens
      fr: Résistance de la courroie
      it: Resistenza della cinghia
    when: given(exposure)
    require: count(doubtful_media) == 0
    severity: review
    source: Angst+Pfister manual 1.3, 1.4, 4.1
    about: [exposure, material, compound]
    message:
      en: >-
        The catalogue does not promise that a belt of {{ material }} resists this:
        {% for medium in exposure if medium in doubtful_media %}{{ medium }}{% if not loop.last %},
        {% endif %}{% endfor %}. Give engineering the substance, its concentration and its temperature.
      nl: >-
        De catalogus belooft niet dat een riem van {{ material }} hiertegen bestand is:
        {% for medium in exposure if medium in doubtful_media %}{{ medium }}{% if not loop.last %},
        {% endif %}{% endfor %}. Geef engineering de stof, de concentratie en de temperatuur.
      de: >-
        Der Katalog sagt nicht zu, dass ein Riemen aus {{ material }} hiergegen beständig ist:
        {% for medium in exposure if medium in doubtful_media %}{{ medium }}{% if not loop.last %},
        {% endif %}{% endfor %}. Bitte der Technik Stoff, Konzentration und Temperatur nennen.
      fr: >-
        Le catalogue ne garantit pas qu'une courroie en {{ material }} résiste à ceci :
        {% for medium in exposure if medium in doubtful_media %}{{ medium }}{% if not loop.last %},
        {% endif %}{% endfor %}. Indiquez au bureau d'études la substance, sa concentration et sa température.
      it: >-
        Il catalogo non garantisce che una cinghia in {{ material }} resista a:
        {% for medium in exposure if medium in doubtful_media %}{{ medium }}{% if not loop.last %},
        {% endif %}{% endfor %}. Indicare all'ufficio tecnico sostanza, concentrazione e temperatura.
    examples:
      - passes: {designation: 25 T10/1250, exposure: "oil, petrol, ozone, water"}
      - fails: {designation: 25 T10/1250, exposure: "oil, acids"}
      - fails: {designation: 25.4 H/1270, material: elastomer, exposure: oil}
      - fails: {designation: 25.4 H/1270, material: elastomer, exposure: ozone}
      - passes: {designation: 25.4 H/1270, compound: hnbr, exposure: oil}

  exposure-warm:
    label:
      en: Resistance in the warm
      nl: Bestendigheid bij warmte
      de: Beständigkeit bei Wärme
      fr: Résistance à chaud
      it: Resistenza a caldo
    reported_as: exposure
    when: known(resistant_up_to_c)
    require: max_temperature_c <= resistant_up_to_c
    severity: review
    source: Angst+Pfister manual 5.1
    about: [exposure, max_temperature_c, min_temperature_c]
    message:
      en: >-
        Above {{ resistant_up_to_c }} °C, contact with {{ exposure }} can shorten the belt's life; here it is
        {{ max_temperature_c }} °C.
      nl: >-
        Boven {{ resistant_up_to_c }} °C kan contact met {{ exposure }} de levensduur van de riem verkorten; hier is
        het {{ max_temperature_c }} °C.
      de: >-
        Über {{ resistant_up_to_c }} °C kann der Kontakt mit {{ exposure }} die Lebensdauer des Riemens verkürzen;
        hier sind es {{ max_temperature_c }} °C.
      fr: >-
        Au-dessus de {{ resistant_up_to_c }} °C, ce milieu ({{ exposure }}) peut abréger la vie de la courroie ; il
        fait ici {{ max_temperature_c }} °C.
      it: >-
        Oltre {{ resistant_up_to_c }} °C il contatto con {{ exposure }} può ridurre la durata della cinghia; qui si
        arriva a {{ max_temperature_c }} °C.
    examples:
      - passes: {designation: 25 T10/1250, exposure: oil, max_temperature_c: 40}
      - fails: {designation: 25 T10/1250, exposure: oil, max_temperature_c: 41}
      - passes: {designation: 25 T10/1250, exposure: ozone, max_temperature_c: 41}

  exposure-cover:
    label:
      en: Resistance of coating or fabric
      nl: Bestendigheid van coating of weefsel
      de: Beständigkeit von Beschichtung oder Gewebe
      fr: Résistance du revêtement ou du tissu
      it: Resistenza del rivestimento o del tessuto
    reported_as: exposure
    when: known(exposure)
    unless: [exposure, exposure-warm]
    require: not known(coating) and not has_facing
    severity: review
    source: Angst+Pfister manual 5.1
    about: [exposure, coating, facing]
    message:
      en: >-
        The catalogue does not say how {{ coating or facing }} stands up to {{ exposure }}; each coating and fabric is
        judged on its own.
      nl: >-
        De catalogus zegt niet hoe {{ coating or facing }} bestand is tegen {{ exposure }}; elke coating en elk
        weefsel wordt apart beoordeeld.
      de: >-
        Der Katalog nennt die Beständigkeit von {{ coating or facing }} gegen {{ exposure }} nicht; jede Beschichtung
        und jedes Gewebe ist einzeln zu beurteilen.
      fr: >-
        Le catalogue ne dit pas comment {{ coating or facing }} résiste à ce milieu ({{ exposure }}) ; chaque
        revêtement ou tissu se juge à part.
      it: >-
        Il catalogo non indica come {{ coating or facing }} resista a {{ exposure }}; ogni rivestimento o tessuto va
        valutato a sé.
    examples:
      - passes: {designation: 25 T10/1250, exposure: oil}
      - fails: {designation: 25 T10/1250, exposure: oil, coating: Hamid}
      - fails: {designation: 25 T10/1250-PAZ, exposure: water}

  exposure-conditions:
    label:
      en: Conditions of the resistance
      nl: Voorwaarden voor de bestendigheid
      de: Bedingungen der Beständigkeit
      fr: Conditions de la résistance
      it: Condizioni della resistenza
    reported_as: exposure
    unless: [exposure, exposure-warm, exposure-cover]
    require: not known(doubtful_media)
    severity: note
    source: Angst+Pfister manual 1.3, 4.1, 5.1
    about: [exposure]
    message:
      en: >-
        This belt resists {{ exposure }}{% if resistant_up_to_c is not none %} up to {{ resistant_up_to_c }}
        °C{% endif %}.{% if 'oil' in exposure %} That holds for plain oils and greases; additives can shorten its
        life.{% endif %}{% if 'water' in exposure and cord in ['steel', 'e-steel'] %} Steel cords can rust where they
        lie bare; stainless ones do not.{% endif %}
      nl: >-
        Deze riem is bestand tegen {{ exposure }}{% if resistant_up_to_c is not none %} tot {{ resistant_up_to_c }}
        °C{% endif %}.{% if 'oil' in exposure %} Dat geldt voor gewone oliën en vetten; additieven kunnen de
        levensduur verkorten.{% endif %}{% if 'water' in exposure and cord in ['steel', 'e-steel'] %} Staalkoorden
        kunnen roesten waar ze blootliggen; roestvaste niet.{% endif %}
      de: >-
        Dieser Riemen ist{% if resistant_up_to_c is not none %} bis {{ resistant_up_to_c }} °C{% endif %} beständig
        gegen {{ exposure }}.{% if 'oil' in exposure %} Das gilt für einfache Öle und Fette; Zusätze können die
        Lebensdauer verkürzen.{% endif %}{% if 'water' in exposure and cord in ['steel', 'e-steel'] %} Stahlzugträger
        können rosten, wo sie frei liegen; solche aus Edelstahl nicht.{% endif %}
      fr: >-
        Cette courroie résiste à ce milieu ({{ exposure }}){% if resistant_up_to_c is not none %} jusqu'à
        {{ resistant_up_to_c }} °C{% endif %}.{% if 'oil' in exposure %} Cela vaut pour les huiles et graisses
        simples ; des additifs peuvent abréger sa
        vie.{% endif %}{% if 'water' in exposure and cord in ['steel', 'e-steel'] %} Les câbles en acier peuvent
        rouiller là où ils sont à nu, pas ceux en inox.{% endif %}
      it: >-
        Questa cinghia resiste a {{ exposure }}{% if resistant_up_to_c is not none %} fino a {{ resistant_up_to_c }}
        °C{% endif %}.{% if 'oil' in exposure %} Ciò vale per oli e grassi semplici; gli additivi possono ridurne la
        durata.{% endif %}{% if 'water' in exposure and cord in ['steel', 'e-steel'] %} I cavi in acciaio possono
        arrugginire dove sono scoperti, quelli inox no.{% endif %}
    examples:
      - passes: {designation: 25 T10/1250}
      - fails: {designation: 25 T10/1250, exposure: "oil, water"}
      - fails: {designation: 25.4 H/1270, compound: hnbr, exposure: oil}

inputs:
  exposure:
    label: {en: Exposed to, nl: Blootgesteld aan, de: Einwirkende Medien, fr: Exposée à, it: Esposta a}
    group: surroundings
    type: choices
    aliases: [Chemicals, Exposed, Blootstelling, Chemicaliën, Chemikalien, Medien, Produits chimiques, Exposition,
      Agenti chimici, Esposizione]
    choices:
      oil:
        label: {en: oil, nl: olie, de: Öl, fr: huile, it: olio}
        aliases: [oils, grease, vet, Öle, Fett, huiles, graisse, oli, grasso]
      petrol:
        label: {en: petrol, nl: benzine, de: Benzin, fr: essence, it: benzina}
        aliases: [gasoline]
      ozone:
        label: {en: ozone, nl: ozon, de: Ozon, fr: ozone, it: ozono}
      water:
        label: {en: water, nl: water, de: Wasser, fr: eau, it: acqua}
      acids:
        label: {en: acids, nl: zuren, de: Säuren, fr: acides, it: acidi}
        aliases: [acid, zuur, Säure, acide, acido]
      alkalis:
        label: {en: alkalis, nl: logen, de: Laugen, fr: lessives, it: alcali}
        aliases: [alkali, lye, loog, Lauge, lessive, alcalis, liscivia, soda caustica]

values:
  resistance_grade:
    internal: true
    when: given(exposure) and known(material)
    formula: "'hnbr' if compound == 'hnbr' else 'elastomer' if material == 'elastomer' else 'polyurethane'"

  doubtful_media:
    internal: true
    when: known(resistance_grade)
    formula: >-
      [medium for medium in exposure if not first(chemical_resistance[resistance_grade, medium].resistant, false)]

  resistant_up_to_c:
    label:
      en: Resistant to these media up to
      nl: Bestand tegen deze media tot
      de: Gegen diese Medien beständig bis
      fr: Résiste à ces milieux jusqu'à
      it: Resiste a questi agenti fino a
    unit: °C
    internal: true
    when: >-
      given(exposure) and count(doubtful_media) == 0 and
      any([known(chemical_resistance[resistance_grade, medium].review_above_c) for medium in exposure])
    formula: >-
      min(row.review_above_c for row in chemical_resistance[resistance_grade]
      if row.medium in exposure and known(row.review_above_c))
