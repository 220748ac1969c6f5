# yaml-language-server: $schema=../../rules.schema.json
# The lengths that can be had: from stock, made to order, or welded.
checks:
  length-available:
    label:
      en: Availability of the length
      nl: Leverbaarheid van de lengte
      de: Lieferbarkeit der Länge
      fr: Disponibilité de la longueur
      it: Disponibilità della lunghezza
    when: has_listed_lengths and is_on_pitch
    unless: [length-min, length-min-pulleys]
    require: is_made_length
    severity: review
    ask: supplier
    source: Mulco catalogue
    about: [length_mm, brand, generation_3, double_sided]
    message:
      en: >-
        {{ length_mm }} mm is not a listed length for this endless {{ profile }} belt.
        {% if shorter_made_length_mm and longer_made_length_mm %}The nearest are
        {{ shorter_made_length_mm | figure(3) }} and {{ longer_made_length_mm | figure(3) }}
        mm.{% elif shorter_made_length_mm or longer_made_length_mm %}The nearest is
        {{ (shorter_made_length_mm or longer_made_length_mm) | figure(3) }} mm.{% else %}The catalogue lists none for
        it.{% endif %}
      nl: >-
        {{ length_mm }} mm is geen vermelde lengte voor deze eindloze {{ profile }}-riem.
        {% if shorter_made_length_mm and longer_made_length_mm %}De dichtstbijzijnde zijn
        {{ shorter_made_length_mm | figure(3) }} en {{ longer_made_length_mm | figure(3) }}
        mm.{% elif shorter_made_length_mm or longer_made_length_mm %}De dichtstbijzijnde is
        {{ (shorter_made_length_mm or longer_made_length_mm) | figure(3) }} mm.{% else %}De catalogus noemt er
        geen.{% endif %}
      de: >-
        {{ length_mm }} mm ist für diesen endlosen {{ profile }}-Riemen nicht als Länge aufgeführt.
        {% if shorter_made_length_mm and longer_made_length_mm %}Am nächsten liegen
        {{ shorter_made_length_mm | figure(3) }} und {{ longer_made_length_mm | figure(3) }}
        mm.{% elif shorter_made_length_mm or longer_made_length_mm %}Am nächsten liegt
        {{ (shorter_made_length_mm or longer_made_length_mm) | figure(3) }} mm.{% else %}Der Katalog nennt dafür keine
        Längen.{% endif %}
      fr: >-
        {{ length_mm }} mm n'est pas une longueur répertoriée pour cette courroie {{ profile }} sans fin.
        {% if shorter_made_length_mm and longer_made_length_mm %}Les plus proches sont
        {{ shorter_made_length_mm | figure(3) }} et {{ longer_made_length_mm | figure(3) }}
        mm.{% elif shorter_made_length_mm or longer_made_length_mm %}La plus proche est
        {{ (shorter_made_length_mm or longer_made_length_mm) | figure(3) }} mm.{% else %}Le catalogue n'en donne
        aucune.{% endif %}
      it: >-
        {{ length_mm }} mm non è una lunghezza a catalogo per questa cinghia {{ profile }} ad anello.
        {% if shorter_made_length_mm and longer_made_length_mm %}Le più vicine sono
        {{ shorter_made_length_mm | figure(3) }} e {{ longer_made_length_mm | figure(3) }}
        mm.{% elif shorter_made_length_mm or longer_made_length_mm %}La più vicina è
        {{ (shorter_made_length_mm or longer_made_length_mm) | figure(3) }} mm.{% else %}Il catalogo non ne
        riporta.{% endif %}
    examples:
      - passes: {designation: 25 AT5/780}
      - fails: {designation: 25 AT5/785}
      - passes: {designation: 25 T10/1230}
      - fails: {designation: 25 T10/1230, brand: synchroflex}
      - passes: {designation: 100 T10/15010}
      - fails: {designation: 150 T10/15010}
      - passes: {designation: 25 T10/1150, double_sided: true}
      - fails: {designation: 25 T10/1140, double_sided: true}
      - fails: {designation: 25 ATL10/2000}

  length-preferred:
    label:
      en: Stock or made to order
      nl: Standaard of op bestelling
      de: Standard oder auf Bestellung
      fr: Standard ou sur commande
      it: Standard o su ordinazione
    when: has_listed_lengths and is_on_pitch and is_made_length
    require: is_stock_length
    severity: note
    source: Mulco catalogue
    about: [length_mm]
    message:
      en: >-
        {{ length_mm }} mm is made to order; a minimum quantity may apply.
      nl: >-
        {{ length_mm }} mm wordt op bestelling gemaakt; er kan een minimale afname gelden.
      de: >-
        {{ length_mm }} mm wird auf Bestellung gefertigt; es kann eine Mindestmenge gelten.
      fr: >-
        {{ length_mm }} mm est fabriqué sur commande ; une quantité minimale peut s'appliquer.
      it: >-
        {{ length_mm }} mm si produce su ordinazione; può valere una quantità minima.
    examples:
      - passes: {designation: 100 AT10/1500}
      - fails: {designation: 100 AT10/1510}

  length-max:
    label:
      en: Longest endless belt
      nl: Langste eindloze riem
      de: Längster Endlosriemen
      fr: Longueur maximale sans fin
      it: Lunghezza massima ad anello
    when: construction == 'endless'
    unless: [length-max-elastomer]
    require: length_mm <= longest_endless_belt_mm
    severity: review
    ask: supplier
    source: Angst+Pfister manual 1.3
    about: [length_mm, construction]
    message:
      en: >-
        Endless belts are made up to {{ longest_endless_belt_mm }} mm; this one is {{ length_mm }} mm. A welded belt
        can be longer.
      nl: >-
        Eindloze riemen worden tot {{ longest_endless_belt_mm }} mm gemaakt; deze is {{ length_mm }} mm. Een gelaste
        riem kan langer zijn.
      de: >-
        Endlose Riemen werden bis {{ longest_endless_belt_mm }} mm gefertigt; dieser misst {{ length_mm }} mm. Ein
        verschweisster Riemen kann länger sein.
      fr: >-
        Les courroies sans fin sont fabriquées jusqu'à {{ longest_endless_belt_mm }} mm ; celle-ci mesure
        {{ length_mm }} mm. Une courroie soudée peut être plus longue.
      it: >-
        Le cinghie ad anello si producono fino a {{ longest_endless_belt_mm }} mm; questa misura {{ length_mm }} mm.
        Una cinghia saldata può essere più lunga.
    examples:
      - passes: {designation: 50 AT10/30000}
      - fails: {designation: 50 AT10/30010}

  length-max-elastomer:
    label:
      en: Longest elastomer belt
      nl: Langste elastomeerriem
      de: Längster Elastomerriemen
      fr: Longueur maximale en élastomère
      it: Lunghezza massima in elastomero
    reported_as: length-max
    when: material == 'elastomer' and construction == 'endless'
    require: length_mm <= longest_elastomer_belt_mm
    severity: review
    ask: supplier
    source: House rule
    about: [length_mm, material]
    message:
      en: >-
        Endless elastomer belts over {{ longest_elastomer_belt_mm }} mm are unusual; have availability of
        {{ length_mm }} mm confirmed.
      nl: >-
        Eindloze elastomeerriemen boven {{ longest_elastomer_belt_mm }} mm zijn ongebruikelijk; laat de leverbaarheid
        van {{ length_mm }} mm bevestigen.
      de: >-
        Endlose Elastomerriemen über {{ longest_elastomer_belt_mm }} mm sind unüblich; bitte die Lieferbarkeit von
        {{ length_mm }} mm bestätigen lassen.
      fr: >-
        Les courroies sans fin en élastomère de plus de {{ longest_elastomer_belt_mm }} mm sont rares ; faites confirmer
        la disponibilité en {{ length_mm }} mm.
      it: >-
        Le cinghie ad anello in elastomero oltre {{ longest_elastomer_belt_mm }} mm sono insolite; far confermare la
        disponibilità di {{ length_mm }} mm.
    examples:
      - passes: {designation: 25.4 H/4991.1, material: elastomer}
      - fails: {designation: 25.4 H/5003.8, material: elastomer}
      - passes: {designation: 25.4 H/5003.8}

  welded-length:
    label:
      en: Length of a welded belt
      nl: Lengte van een gelaste riem
      de: Länge eines verschweissten Riemens
      fr: Longueur d'une courroie soudée
      it: Lunghezza di una cinghia saldata
    when: construction == 'welded'
    require: shortest_welded_belt_mm <= length_mm <= longest_welded_belt_mm
    severity: review
    ask: supplier
    source: ContiTech, Optibelt, Megadyne
    about: [length_mm, construction]
    message:
      en: >-
        Welded belts are usually made from {{ shortest_welded_belt_mm }} to {{ longest_welded_belt_mm }} mm; this one
        is {{ length_mm }} mm.
      nl: >-
        Gelaste riemen worden doorgaans van {{ shortest_welded_belt_mm }} tot {{ longest_welded_belt_mm }} mm gemaakt;
        deze is {{ length_mm }} mm.
      de: >-
        Verschweisste Riemen werden üblicherweise von {{ shortest_welded_belt_mm }} bis {{ longest_welded_belt_mm }}
        mm gefertigt; dieser misst {{ length_mm }} mm.
      fr: >-
        Les courroies soudées sont d'ordinaire fabriquées de {{ shortest_welded_belt_mm }} à
        {{ longest_welded_belt_mm }} mm ; celle-ci mesure {{ length_mm }} mm.
      it: >-
        Le cinghie saldate si producono di norma da {{ shortest_welded_belt_mm }} a {{ longest_welded_belt_mm }} mm;
        questa misura {{ length_mm }} mm.
    examples:
      - passes: {designation: 25 T10/1000 V}
      - fails: {designation: 25 T10/990 V}
      - passes: {designation: 25 T10/100000 V}
      - fails: {designation: 25 T10/100010 V}

values:
  longest_endless_belt_mm:
    unit: mm
    internal: true
    formula: drive_limits['longest_endless_belt_mm'].value

  longest_elastomer_belt_mm:
    unit: mm
    internal: true
    formula: version_limits['longest_elastomer_belt_mm'].value

  shortest_welded_belt_mm:
    unit: mm
    internal: true
    formula: drive_limits['shortest_welded_belt_mm'].value

  longest_welded_belt_mm:
    unit: mm
    internal: true
    formula: drive_limits['longest_welded_belt_mm'].value

  has_listed_lengths:
    internal: true
    formula: construction == 'endless' and material == 'polyurethane' and not profile_row.on_request

  # GEN III is a SYNCHROFLEX belt.
  needs_synchroflex:
    internal: true
    formula: generation_3 or (given(brand) and brand == 'synchroflex')

  needs_brecoflex:
    internal: true
    formula: not generation_3 and given(brand) and brand == 'brecoflex'

  stock_length_row:
    internal: true
    when: has_listed_lengths and is_on_pitch
    formula: stock_lengths[profile, double_sided, nearest_teeth]

  is_stock_length:
    internal: true
    when: has_listed_lengths and is_on_pitch
    formula: >-
      known(stock_length_row.teeth) and (stock_length_row.synchroflex if needs_synchroflex else
      stock_length_row.brecoflex if needs_brecoflex else true)

  is_wide_to_order:
    internal: true
    formula: given(width_mm) and width_mm > drive_limits['made_to_order_wide_over_mm'].value

  # Only BRECOFLEX makes any number of teeth to order.
  to_order_row:
    internal: true
    when: >-
      has_listed_lengths and not needs_synchroflex and not (double_sided and is_wide_to_order) and profile in
      length_ranges
    formula: length_ranges[profile]

  to_order_from_mm:
    unit: mm
    internal: true
    formula: >-
      max(to_order_row.any_length_from_mm, drive_limits['made_to_order_wide_from_mm'].value if is_wide_to_order else
      drive_limits['made_to_order_double_sided_from_mm'].value if double_sided else 0)

  to_order_up_to_mm:
    unit: mm
    internal: true
    formula: >-
      min(to_order_row.any_length_to_mm, drive_limits['made_to_order_wide_to_mm'].value) if is_wide_to_order else
      to_order_row.any_length_to_mm

  is_made_length:
    internal: true
    when: has_listed_lengths and is_on_pitch
    formula: >-
      is_stock_length or (known(to_order_from_mm) and to_order_from_mm <= nearest_teeth * pitch_mm <=
      to_order_up_to_mm)

  # For messages, fixes and sizing: the made lengths on either side of one that is not made, or is yet to be chosen.
  wanted_length_mm:
    unit: mm
    internal: true
    when: has_listed_lengths and not first(is_made_length, false)
    formula: first(length_mm, required_length_mm)

  stock_lengths_mm:
    internal: true
    when: known(wanted_length_mm)
    formula: >-
      [row.teeth * pitch_mm for row in stock_lengths[profile, double_sided] if (row.synchroflex if needs_synchroflex
      else row.brecoflex if needs_brecoflex else true)]

  to_order_lengths_mm:
    internal: true
    when: known(wanted_length_mm)
    formula: >-
      [pitch_mm * min(max(teeth, ceil(to_order_from_mm / pitch_mm)), floor(to_order_up_to_mm / pitch_mm)) for teeth in
      [ceil(wanted_length_mm / pitch_mm) - 1, ceil(wanted_length_mm / pitch_mm)]]

  made_lengths_mm:
    internal: true
    formula: first(stock_lengths_mm + to_order_lengths_mm, stock_lengths_mm, to_order_lengths_mm)

  shorter_made_length_mm:
    unit: mm
    internal: true
    formula: max(made for made in made_lengths_mm if made < wanted_length_mm)

  longer_made_length_mm:
    unit: mm
    internal: true
    formula: min(made for made in made_lengths_mm if made >= wanted_length_mm)

  nearest_made_lengths_mm:
    internal: true
    formula: >-
      [made for made in [first(shorter_made_length_mm, 0), first(longer_made_length_mm, 0)] if made > 0]
