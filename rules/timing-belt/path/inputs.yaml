# yaml-language-server: $schema=../../rules.schema.json
# A drive by coordinates. Its pulleys stand for the inputs that name single ones, so every check on those holds for it.
inputs:
  pulleys:
    label:
      en: Pulleys by coordinates
      nl: Poelies op coördinaten
      de: Scheiben nach Koordinaten
      fr: Poulies par coordonnées
      it: Pulegge per coordinate
    help:
      en: Anticlockwise along the belt, the driving pulley first. Give teeth, or the diameter of a plain roller.
      nl: Tegen de klok in langs de riem, de aandrijfpoelie eerst. Geef de tanden op, of de diameter van een gladde rol.
      de: >-
        Gegen den Uhrzeigersinn dem Riemen entlang, die Antriebsscheibe zuerst. Zähnezahl angeben oder den Durchmesser
        einer glatten Rolle.
      fr: >-
        Dans le sens antihoraire le long de la courroie, la poulie motrice d'abord. Indiquez les dents, ou le diamètre
        d'un galet lisse.
      it: >-
        In senso antiorario lungo la cinghia, prima la puleggia motrice. Indicare i denti, o il diametro di un rullo
        liscio.
    group: drive
    type: repeated
    item: pulley
    item_label: {en: Pulley, nl: Poelie, de: Scheibe, fr: Poulie, it: Puleggia}
    at_most: 10
    closed: true
    stands_for:
      pulley_teeth: pulleys[1].teeth
      driven_teeth: fewest_driven_teeth
      inner_idler_mm: smallest_inner_roller_mm
      back_idler_mm: smallest_back_roller_mm
    fields:
      x_mm:
        label: {en: x, nl: x, de: x, fr: x, it: x}
        type: number
        unit: mm
        required: true
        typical_max: 50000
      y_mm:
        label: {en: "y", nl: "y", de: "y", fr: "y", it: "y"}
        type: number
        unit: mm
        required: true
        typical_max: 50000
      teeth:
        label: {en: Teeth, nl: Tanden, de: Zähne, fr: Dents, it: Denti}
        type: integer
        above: 0
        required: pulley.number == 1 or not given(pulley.diameter_mm)
      diameter_mm:
        label: {en: Diameter, nl: Diameter, de: Durchmesser, fr: Diamètre, it: Diametro}
        type: number
        unit: mm
        above: 0
        typical_max: 1000
      side:
        label: {en: Side, nl: Zijde, de: Seite, fr: Côté, it: Lato}
        type: choice
        default: inside
        choices:
          inside:
            label: {en: inside, nl: binnen, de: innen, fr: intérieur, it: interno}
          back:
            label: {en: back, nl: rug, de: Rücken, fr: dos, it: dorso}
      move_angle_deg:
        label: {en: Moves along, nl: Schuift langs, de: Verschiebbar, fr: Coulisse à, it: Scorre a}
        help:
          en: "For the one pulley that tensions the belt: the direction of its slot. 0° is along x, 90° along y."
          nl: "Voor de ene poelie die de riem spant: de richting van haar sleuf. 0° is langs x, 90° langs y."
          de: "Für die eine Scheibe, die den Riemen spannt: die Richtung ihres Langlochs. 0° ist längs x, 90° längs y."
          fr: "Pour la seule poulie qui tend la courroie : la direction de sa lumière. 0° suit x, 90° suit y."
          it: "Per l'unica puleggia che tende la cinghia: la direzione della sua asola. 0° è lungo x, 90° lungo y."
        type: number
        unit: °
        minimum: -360
        maximum: 360
        typical_max: 360

values:
  has_path:
    internal: true
    formula: given(pulleys) and count(pulleys) > 1

  toothed_count:
    internal: true
    when: given(pulleys)
    formula: count([each.number for each in pulleys if given(each.teeth)])

  is_multi_shaft:
    internal: true
    formula: layout == 'multi-shaft' or (given(pulleys) and toothed_count > 2)

  is_inner_roller:
    for_each: pulleys
    internal: true
    formula: not given(pulley.teeth) and pulley.side == 'inside'

  is_back_roller:
    for_each: pulleys
    internal: true
    formula: not given(pulley.teeth) and pulley.side == 'back'

  has_back_pulley:
    internal: true
    formula: given(pulleys) and any(each.side == 'back' for each in pulleys)

  # Unless the user names the driven pulley, it is the smallest after the first: that gears up most.
  fewest_driven_teeth:
    internal: true
    when: given(pulleys)
    formula: first(min(each.teeth for each in pulleys if each.number != 1 and given(each.teeth)), pulleys[1].teeth)

  smallest_inner_roller_mm:
    unit: mm
    internal: true
    when: given(pulleys) and any(pulleys.is_inner_roller)
    formula: min(each.diameter_mm for each in pulleys if each.is_inner_roller)

  smallest_back_roller_mm:
    unit: mm
    internal: true
    when: given(pulleys) and any(pulleys.is_back_roller)
    formula: min(each.diameter_mm for each in pulleys if each.is_back_roller)
