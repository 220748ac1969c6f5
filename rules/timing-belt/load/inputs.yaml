# yaml-language-server: $schema=../../rules.schema.json
# The motor's load on the belt, and the rotating masses that it drives.
inputs:
  power_kw:
    label: {en: Power, nl: Vermogen, de: Leistung, fr: Puissance, it: Potenza}
    group: load
    type: number
    unit: kW
    above: 0
    typical_max: 500
    main: true
    aliases: [Motor power, Rated power, Motorvermogen, Nominaal vermogen, Motorleistung, Nennleistung,
      Antriebsleistung, Puissance moteur, Puissance nominale, Potenza motore, Potenza nominale]

  torque_nm:
    label: {en: Torque, nl: Koppel, de: Drehmoment, fr: Couple, it: Coppia}
    group: load
    type: number
    unit: Nm
    above: 0
    typical_max: 20000
    default_formula: 9550 * power_kw / speed_rpm
    relevant: given(power_kw)
    aliases: [Motor torque, Rated torque, Draaimoment, Motorkoppel, Nennmoment, Antriebsmoment, Couple moteur,
      Couple nominal, Coppia motore, Momento torcente]

  speed_rpm:
    label: {en: Rotational speed, nl: Toerental, de: Drehzahl, fr: Vitesse de rotation, it: Numero di giri}
    help:
      en: Of the driving pulley.
      nl: Van de aandrijfpoelie.
      de: Der Antriebsscheibe.
      fr: De la poulie motrice.
      it: Della puleggia motrice.
    group: load
    type: number
    unit: rpm
    above: 0
    typical_max: 40000
    default_formula: 60000 * travel_speed_m_s / (pulley_teeth * pitch_mm)
    relevant: given(travel_speed_m_s)
    required: (has_load or given(output_speed_rpm)) and not given(travel_speed_m_s)
    main: true
    aliases: [Speed, rpm, n1, Motor speed, Motortoerental, Toeren, Rotatiesnelheid, Motordrehzahl, Antriebsdrehzahl,
      Vitesse, Vitesse moteur, Régime, Giri, Numero giri, Velocità, Velocità di rotazione]

  start_factor:
    label:
      en: Start factor
      nl: Aanloopfactor
      de: Anlauffaktor
      fr: Facteur de démarrage
      it: Fattore di avviamento
    help:
      en: >-
        Starting torque over rated torque: about 2.5 for a motor started directly, 1 with a soft start.
      nl: >-
        Aanloopkoppel gedeeld door nominaal koppel: ongeveer 2,5 bij directe inschakeling, 1 bij een zachte aanloop.
      de: >-
        Anlaufmoment geteilt durch Nennmoment: etwa 2,5 bei Direktanlauf, 1 bei Sanftanlauf.
      fr: >-
        Couple de démarrage sur couple nominal : environ 2,5 en démarrage direct, 1 en démarrage progressif.
      it: >-
        Coppia di spunto su coppia nominale: circa 2,5 con avviamento diretto, 1 con avviamento graduale.
    group: load
    type: number
    minimum: 1
    typical_max: 20
    default: 1
    relevant: has_motor_load
    main: true
    aliases: [Starting factor, Startfaktor, Fattore di spunto]

  shock_factor:
    label: {en: Shock factor, nl: Stootfactor, de: Stossfaktor, fr: Facteur de choc, it: Fattore d'urto}
    group: load
    type: number
    minimum: 1
    typical_max: 20
    default: 1
    relevant: has_load
    aliases: [Schokfactor]

  belt_count:
    label:
      en: Parallel belts
      nl: Parallelle riemen
      de: Parallele Riemen
      fr: Courroies en parallèle
      it: Cinghie in parallelo
    help:
      en: They share the load equally. This is not the quantity to order.
      nl: Ze delen de belasting gelijk. Dit is niet het te bestellen aantal.
      de: Sie teilen sich die Last zu gleichen Teilen. Dies ist nicht die Bestellmenge.
      fr: Elles se partagent la charge à parts égales. Ce n'est pas la quantité à commander.
      it: Si dividono il carico in parti uguali. Non è la quantità da ordinare.
    group: load
    type: integer
    above: 0
    default: 1
    relevant: is_conveyor

  inertia_kg_m2:
    label:
      en: Driven inertia
      nl: Aangedreven traagheidsmoment
      de: Angetriebenes Trägheitsmoment
      fr: Inertie entraînée
      it: Inerzia condotta
    help:
      en: Of all that turns with the driven pulley, such as a flywheel.
      nl: Van alles wat met de aangedreven poelie meedraait, zoals een vliegwiel.
      de: Von allem, was sich mit der Abtriebsscheibe dreht, etwa einem Schwungrad.
      fr: De tout ce qui tourne avec la poulie menée, par exemple un volant.
      it: Di tutto ciò che gira con la puleggia condotta, ad esempio un volano.
    group: load
    type: number
    unit: kg·m²
    above: 0
    typical_max: 1000
    required: given(run_up_time_s, stopping_time_s)
    aliases: [Inertia, Moment of inertia, Traagheidsmoment, Massatraagheidsmoment, Trägheitsmoment,
      Massenträgheitsmoment, Inertie, Moment d'inertie, Inerzia, Momento d'inerzia]

  run_up_time_s:
    label: {en: Run-up time, nl: Aanlooptijd, de: Hochlaufzeit, fr: Temps de démarrage, it: Tempo di avviamento}
    help:
      en: From rest to full speed, for the driven inertia.
      nl: Van stilstand tot vol toerental, voor het aangedreven traagheidsmoment.
      de: Vom Stillstand bis zur vollen Drehzahl, für das angetriebene Trägheitsmoment.
      fr: De l'arrêt à la pleine vitesse, pour l'inertie entraînée.
      it: Da fermo a pieno regime, per l'inerzia condotta.
    group: load
    type: number
    unit: s
    above: 0
    typical_max: 600
    required: given(inertia_kg_m2) and not given(stopping_time_s)
    aliases: [Start-up time, Anlaufzeit]

  stopping_time_s:
    label: {en: Stopping time, nl: Stoptijd, de: Anhaltezeit, fr: Temps d'arrêt, it: Tempo di arresto}
    help:
      en: From full speed to rest, when the driven inertia is braked through the belt.
      nl: Van vol toerental tot stilstand, als het traagheidsmoment via de riem wordt geremd.
      de: Von voller Drehzahl bis zum Stillstand, wenn das Trägheitsmoment über den Riemen gebremst wird.
      fr: De la pleine vitesse à l'arrêt, quand l'inertie est freinée par la courroie.
      it: Da pieno regime a fermo, quando l'inerzia è frenata attraverso la cinghia.
    group: load
    type: number
    unit: s
    above: 0
    typical_max: 600
    aliases: [Braking time, Remtijd, Bremszeit, Temps de freinage, Tempo di frenata]

  pretension_n:
    label: {en: Pretension, nl: Voorspankracht, de: Vorspannkraft, fr: Précontrainte, it: Pretensionamento}
    help:
      en: Per span. If left out, the required pretension is taken.
      nl: Per riemdeel. Indien leeg, geldt de vereiste voorspankracht.
      de: Je Trum. Ohne Angabe gilt die erforderliche Vorspannkraft.
      fr: Par brin. À défaut, la précontrainte requise est retenue.
      it: Per ramo. Se manca, vale il pretensionamento richiesto.
    group: load
    type: number
    unit: N
    above: 0
    typical_max: 100000
    default_formula: required_pretension_n
    relevant: has_load
    aliases: [Pretension force, Voorspanning, Vorspannung, Force de précontrainte, Tension de pose, Pretensione,
      Forza di pretensionamento]
