# yaml-language-server: $schema=../../rules.schema.json
# The customer's drive: pulleys, idlers and their layout.
inputs:
  pulley_teeth:
    label:
      en: Teeth on the driving pulley
      nl: Tanden aandrijfpoelie
      de: Zähnezahl der Antriebsscheibe
      fr: Dents de la poulie motrice
      it: Denti della puleggia motrice
    group: drive
    type: integer
    above: 0
    required: has_load or given(driven_teeth, ratio, output_speed_rpm)
    main: true
    aliases: [Teeth, z, z1, Driving teeth, Number of teeth, Teeth pulley, Tanden, Aantal tanden, Tanden poelie,
      Poelietanden, Aantal tanden poelie, Zähne, Zähnezahl, Zaehnezahl, Zähnezahl Scheibe, Zähnezahl Zahnscheibe,
      Zähnezahl Antrieb, Zähne Scheibe, Scheibenzähne, Dents, Nombre de dents, Dents poulie, Dents de la poulie,
      Nombre de dents poulie, Denti, Numero di denti, Numero denti, Denti puleggia, Denti della puleggia]
    may_mean:
      value: belt_teeth
      titles: [Teeth, z, Number of teeth, Tanden, Aantal tanden, Zähne, Zähnezahl, Dents, Nombre de dents, Denti,
        Numero di denti, Numero denti]
      unless: [pulley-clearance, belt-fit]

  driven_teeth:
    label:
      en: Teeth on the driven pulley
      nl: Tanden aangedreven poelie
      de: Zähnezahl der Abtriebsscheibe
      fr: Dents de la poulie menée
      it: Denti della puleggia condotta
    group: drive
    type: integer
    above: 0
    default_formula: max(1, round(pulley_teeth * wanted_ratio)) if given(ratio, output_speed_rpm) else pulley_teeth
    aliases: [z2, Driven pulley teeth, Tanden gedreven poelie, Zähnezahl Abtrieb, Dents poulie menée,
      Denti puleggia condotta]

  pulley_outside_mm:
    label:
      en: Pulley outside diameter
      nl: Buitendiameter poelie
      de: Kopfkreisdurchmesser
      fr: Diamètre extérieur de la poulie
      it: Diametro esterno della puleggia
    group: drive
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    default_formula: driving_diameter_mm
    relevant: given(mass_kg)
    help:
      en: Where the teeth are not known, give that of the smallest pulley.
      nl: Is het aantal tanden niet bekend, geef dan die van de kleinste poelie.
      de: Ist die Zähnezahl nicht bekannt, geben Sie den der kleinsten Scheibe an.
      fr: Si le nombre de dents est inconnu, indiquez celui de la plus petite poulie.
      it: Se il numero di denti non è noto, indicare quello della puleggia più piccola.
    aliases: [Pulley diameter, Poeliediameter, Diameter poelie, Scheibendurchmesser, Diamètre poulie, Diamètre de la
      poulie, Diametro puleggia]

  ratio:
    label:
      en: Wanted ratio
      nl: Gewenste overbrengverhouding
      de: Gewünschte Übersetzung
      fr: Rapport souhaité
      it: Rapporto desiderato
    help:
      en: Driving speed over driven speed, in place of the driven pulley's teeth.
      nl: Aandrijvend gedeeld door aangedreven toerental, in plaats van de tanden van de aangedreven poelie.
      de: Antriebs- durch Abtriebsdrehzahl, anstelle der Zähnezahl der Abtriebsscheibe.
      fr: Vitesse motrice sur vitesse menée, à la place des dents de la poulie menée.
      it: Giri motore su giri condotti, al posto dei denti della puleggia condotta.
    group: drive
    type: number
    above: 0
    typical_max: 50
    aliases: [Speed ratio, Gear ratio, Transmission ratio, Overbrengverhouding, Übersetzung,
      Übersetzungsverhältnis, Rapport de transmission, Rapporto di trasmissione]

  output_speed_rpm:
    label:
      en: Wanted output speed
      nl: Gewenst uitgaand toerental
      de: Gewünschte Abtriebsdrehzahl
      fr: Vitesse de sortie souhaitée
      it: Giri in uscita desiderati
    help:
      en: Of the driven pulley, in place of its teeth.
      nl: Van de aangedreven poelie, in plaats van haar tanden.
      de: Der Abtriebsscheibe, anstelle ihrer Zähnezahl.
      fr: De la poulie menée, à la place de son nombre de dents.
      it: Della puleggia condotta, al posto del suo numero di denti.
    group: drive
    type: number
    unit: rpm
    above: 0
    typical_max: 40000
    aliases: [Output speed, Driven speed, n2, Uitgaand toerental, Abtriebsdrehzahl, Vitesse de sortie, Giri in uscita]

  centre_distance_mm:
    label: {en: Centre distance, nl: Hartafstand, de: Achsabstand, fr: Entraxe, it: Interasse}
    help:
      en: If left out, it follows from the length and the pulleys.
      nl: Indien leeg, volgt deze uit de lengte en de poelies.
      de: Ohne Angabe folgt er aus der Länge und den Zahnscheiben.
      fr: À défaut, il découle de la longueur et des poulies.
      it: Se manca, si ricava dalla lunghezza e dalle pulegge.
    group: drive
    type: number
    unit: mm
    above: 0
    typical_max: 50000
    default_formula: round(fitting_centre_distance_mm, 2)
    relevant: has_two_shafts
    # An open belt may be too short to give the centre distance, which the wrap on unequal pulleys depends on.
    required: >-
      has_load and has_two_shafts and not is_closed and not given(wrap_angle_deg) and pulley_teeth != driven_teeth and
      length_mm < min_length_round_pulleys_mm
    aliases: [Center distance, Shaft distance, Asafstand, Hart-op-hartafstand, Achsenabstand, Wellenabstand]

  layout:
    label: {en: Layout, nl: Opstelling, de: Anordnung, fr: Disposition, it: Disposizione}
    group: drive
    type: choice
    default_formula: >-
      'linear' if construction == 'open' or has_axis_inputs else 'conveyor' if suggests_conveyor else 'linear' if
      given(mass_kg) else 'multi-shaft' if given(pulleys) and toothed_count > 2 else 'two-shaft'
    relevant: has_load or given(pulley_teeth, centre_distance_mm) or has_axis_inputs
    help:
      en: "Linear: the load is clamped to the belt. Conveyor: goods lie on it."
      nl: "Lineair: de last is aan de riem geklemd. Transporteur: de goederen liggen erop."
      de: "Linear: Die Last ist am Riemen geklemmt. Förderer: Das Fördergut liegt darauf."
      fr: "Linéaire : la charge est bridée sur la courroie. Convoyeur : les produits reposent dessus."
      it: "Lineare: il carico è fissato alla cinghia. Trasportatore: i prodotti vi poggiano sopra."
    aliases: [Drive layout, Drive type, Soort aandrijving, Antriebsart, Type de transmission, Tipo di trasmissione]
    choices:
      two-shaft:
        label: {en: two-shaft, nl: twee assen, de: Zweiwellenantrieb, fr: deux arbres, it: due alberi}
        aliases: [two shafts, 2-shaft, zwei Wellen]
      multi-shaft:
        label: {en: multi-shaft, nl: meerdere assen, de: Mehrwellenantrieb, fr: plusieurs arbres, it: più alberi}
        aliases: [mehrere Wellen]
      linear:
        label: {en: linear, nl: lineair, de: Linearantrieb, fr: linéaire, it: lineare}
      conveyor:
        label: {en: conveyor, nl: transporteur, de: Förderer, fr: convoyeur, it: trasportatore}
        aliases: [conveying, transport, transportband, Förderband, convoyage, trasporto]

  reverse_bending:
    label: {en: Reverse bending, nl: Tegenbuiging, de: Rückbiegung, fr: Contre-flexion, it: Controflessione}
    help:
      en: The belt is also bent backwards, as over a roller on its back.
      nl: De riem wordt ook achterover gebogen, zoals over een rol op de rug.
      de: Der Riemen wird auch rückwärts gebogen, etwa über eine Rolle am Rücken.
      fr: La courroie est aussi fléchie à l'envers, par exemple sur un galet dorsal.
      it: La cinghia si piega anche all'indietro, ad esempio su un rullo dorsale.
    group: drive
    type: boolean
    default_formula: given(back_idler_mm) or has_back_pulley
    relevant: given(pulley_teeth, back_idler_mm, coating) or has_flights
    aliases: [Back bending, Contraflexure, Omgekeerde buiging, Gegenbiegung, Rückwärtsbiegung, Flexion inversée]

  inner_idler_mm:
    label:
      en: Inner idler diameter
      nl: Diameter binnenrol
      de: Durchmesser der Innenrolle
      fr: Diamètre du galet intérieur
      it: Diametro del rullo interno
    help:
      en: A plain roller on the toothed side.
      nl: Een gladde rol aan de tandzijde.
      de: Eine glatte Rolle auf der Zahnseite.
      fr: Un galet lisse côté denture.
      it: Un rullo tenditore liscio sul lato dei denti.
    group: drive
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    aliases: [Inside idler, Inner idler, Binnenrol, Binnenspanrol, Spanrol binnen, Innenrolle, Spannrolle innen,
      Galet intérieur, Rullo interno, Rullo tenditore interno]

  back_idler_mm:
    label:
      en: Back idler diameter
      nl: Diameter rugrol
      de: Durchmesser der Rückenrolle
      fr: Diamètre du galet dorsal
      it: Diametro del rullo dorsale
    help:
      en: A plain roller on the belt's back.
      nl: Een gladde rol op de rug van de riem.
      de: Eine glatte Rolle auf dem Riemenrücken.
      fr: Un galet lisse sur le dos de la courroie.
      it: Un rullo tenditore liscio sul dorso della cinghia.
    group: drive
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    required: is_omega
    aliases: [Back idler, Outside idler, Rugrol, Rugspanrol, Spanrol buiten, Rückenrolle, Rückenspannrolle,
      Spannrolle aussen, Galet dorsal, Galet extérieur, Rullo dorsale, Rullo esterno, Rullo tenditore esterno]

  twisted_span_mm:
    label: {en: Twisted span, nl: Gedraaid riemdeel, de: Verdrehtes Trum, fr: Brin vrillé, it: Ramo ritorto}
    help:
      en: The length over which an angular drive twists the belt.
      nl: De lengte waarover een hoekaandrijving de riem verdraait.
      de: Die Länge, über die ein Winkeltrieb den Riemen verdreht.
      fr: La longueur sur laquelle un renvoi d'angle vrille la courroie.
      it: La lunghezza su cui una trasmissione angolare torce la cinghia.
    group: drive
    type: number
    unit: mm
    above: 0
    typical_max: 50000

  wrap_angle_deg:
    label:
      en: Wrap angle
      nl: Omspanningshoek
      de: Umschlingungswinkel
      fr: Angle d'enroulement
      it: Angolo di avvolgimento
    help:
      en: On the small pulley.
      nl: Op de kleine poelie.
      de: An der kleinen Zahnscheibe.
      fr: Sur la petite poulie.
      it: Sulla puleggia piccola.
    group: drive
    type: number
    unit: °
    above: 0
    maximum: 360
    typical_max: 360
    required: has_load and layout == 'multi-shaft' and not given(pulleys)
    aliases: [Arc of contact, Contactboog, Omslaghoek, Umschlingung]

  measured_frequency_hz:
    label:
      en: Measured span frequency
      nl: Gemeten frequentie
      de: Gemessene Trumfrequenz
      fr: Fréquence mesurée
      it: Frequenza misurata
    help:
      en: The tension meter's reading, from which the tension follows.
      nl: De meetwaarde van de spanningsmeter, waaruit de spankracht volgt.
      de: Die Anzeige des Messgeräts, aus der die Trumkraft folgt.
      fr: La valeur lue au tensiomètre, dont découle la tension.
      it: La lettura del tensiometro, da cui si ricava la tensione.
    group: drive
    type: number
    unit: Hz
    above: 0
    typical_max: 1000
    aliases: [Measured frequency, Gemessene Frequenz]
