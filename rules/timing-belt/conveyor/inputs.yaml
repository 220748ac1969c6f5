# yaml-language-server: $schema=../../rules.schema.json
# The goods on a conveyor, and where it is driven. Their mass, speed and incline are in linear/inputs.yaml.
inputs:
  accumulated_mass_kg:
    label: {en: Accumulated mass, nl: Opgehoopte massa, de: Gestaute Masse, fr: Masse accumulée, it: Massa in accumulo}
    help:
      en: The part of the goods that is held back while the belt runs on.
      nl: Het deel van de goederen dat wordt tegengehouden terwijl de riem doorloopt.
      de: Der Teil des Förderguts, der bei laufendem Riemen angehalten wird.
      fr: La part des produits retenue pendant que la courroie continue.
      it: La parte dei prodotti trattenuta mentre la cinghia continua a scorrere.
    group: conveyor
    type: number
    unit: kg
    minimum: 0
    typical_max: 20000
    default: 0
    relevant: carries_goods
    aliases: [Staumasse]

  goods_material:
    label:
      en: Underside of the goods
      nl: Onderkant van de goederen
      de: Unterseite des Förderguts
      fr: Dessous des produits
      it: Fondo dei prodotti
    help:
      en: For another material, give the friction or leave both open.
      nl: Geef bij een ander materiaal de wrijving op, of laat beide open.
      de: Geben Sie bei einem anderen Werkstoff den Reibwert an, oder lassen Sie beides offen.
      fr: Pour une autre matière, indiquez le frottement ou laissez les deux vides.
      it: Per un altro materiale indicare l'attrito o lasciare vuoti entrambi.
    group: conveyor
    type: choice
    aliases: [Goods material]
    choices:
      polyethylene:
        label: {en: polyethylene, nl: polyetheen, de: Polyethylen, fr: polyéthylène, it: polietilene}
        aliases: [PE, polyethyleen]
      aluminium:
        label: {en: aluminium, nl: aluminium, de: Aluminium, fr: aluminium, it: alluminio}
        aliases: [aluminum, alu]
      steel:
        label: {en: steel, nl: staal, de: Stahl, fr: acier, it: acciaio}
      glass:
        label: {en: glass, nl: glas, de: Glas, fr: verre, it: vetro}

  goods_friction:
    label:
      en: Friction of the goods on the belt
      nl: Wrijving van de goederen op de riem
      de: Reibwert des Förderguts auf dem Riemen
      fr: Frottement des produits sur la courroie
      it: Attrito dei prodotti sulla cinghia
    group: conveyor
    type: number
    minimum: 0
    typical_max: 5
    aliases: [Goods friction]

  drive_position:
    label:
      en: Drive position
      nl: Plaats van de aandrijving
      de: Lage des Antriebs
      fr: Position de l'entraînement
      it: Posizione del traino
    help:
      en: A head drive pulls the goods towards it; a tail drive pushes them away.
      nl: Een kopaandrijving trekt de goederen naar zich toe; een staartaandrijving duwt ze weg.
      de: Ein Kopfantrieb zieht das Fördergut zu sich; ein Heckantrieb schiebt es weg.
      fr: En tête, la poulie tire les produits vers elle ; en queue, elle les pousse.
      it: In testa la puleggia tira i prodotti verso di sé; in coda li spinge.
    group: conveyor
    type: choice
    default: head
    relevant: is_conveyor
    choices:
      head:
        label: {en: head, nl: kop, de: Kopf, fr: en tête, it: in testa}
        aliases: [pulling, kopaandrijving, Kopfantrieb]
      tail:
        label: {en: tail, nl: staart, de: Heck, fr: en queue, it: in coda}
        aliases: [pushing, staartaandrijving, Heckantrieb]
      reversing:
        label: {en: reversing, nl: omkeerbaar, de: reversierend, fr: réversible, it: reversibile}
