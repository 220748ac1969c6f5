# yaml-language-server: $schema=../../rules.schema.json
# How a linear axis is built. Its mass, travel and speed are in linear/inputs.yaml.
inputs:
  axis:
    label: {en: Kind of axis, nl: Soort as, de: Achsbauart, fr: Type d'axe, it: Tipo di asse}
    help:
      en: >-
        Fixed motor: the belt runs round two pulleys. Omega: it is clamped at both ends and loops round one pulley
        between two rollers.
      nl: >-
        Vaste motor: de riem loopt om twee poelies. Omega: hij is aan beide einden geklemd en loopt tussen twee rollen
        om één poelie.
      de: >-
        Fester Motor: Der Riemen läuft um zwei Scheiben. Omega: Er ist an beiden Enden geklemmt und läuft zwischen zwei
        Rollen um eine Scheibe.
      fr: >-
        Moteur fixe : la courroie passe sur deux poulies. Oméga : bridée aux deux bouts, elle entoure une poulie entre
        deux galets.
      it: >-
        Motore fisso: la cinghia gira su due pulegge. Omega: è fissata ai due capi e avvolge una puleggia tra due rulli.
    group: axis
    type: choice
    default_formula: "'omega' if given(omega_span_mm) else 'fixed-motor'"
    relevant: has_axis
    choices:
      fixed-motor:
        label: {en: fixed motor, nl: vaste motor, de: fester Motor, fr: moteur fixe, it: motore fisso}
      omega:
        label: {en: omega, nl: omega, de: Omega, fr: oméga, it: omega}
        aliases: [omega drive, Omega-Antrieb]

  slide_length_mm:
    label: {en: Slide length, nl: Sledelengte, de: Schlittenlänge, fr: Longueur du chariot, it: Lunghezza del carrello}
    help:
      en: Over both clamp plates. If left out, the two plates alone.
      nl: Over beide klemplaten. Indien weggelaten alleen de twee platen.
      de: Über beide Klemmplatten. Ohne Angabe nur die zwei Platten.
      fr: Sur les deux plaques de serrage. À défaut, les deux plaques seules.
      it: Sulle due piastre di bloccaggio. Se omessa, le sole due piastre.
    group: axis
    type: number
    unit: mm
    above: 0
    typical_max: 5000
    default_formula: 2 * clamped_length_mm
    relevant: has_stroke
    aliases: [Carriage length]

  end_margin_mm:
    label:
      en: Margin at each end
      nl: Marge aan elk einde
      de: Abstand an jedem Ende
      fr: Marge à chaque extrémité
      it: Margine a ogni estremità
    help:
      en: From the slide at the end of its travel to the shaft or clamp. If left out, the pulley's diameter.
      nl: Van de slede aan het einde van de slag tot de as of klem. Indien weggelaten de diameter van de poelie.
      de: Vom Schlitten am Hubende bis zur Welle oder Klemmung. Ohne Angabe der Scheibendurchmesser.
      fr: Du chariot en fin de course à l'arbre ou à la bride. À défaut, le diamètre de la poulie.
      it: Dal carrello a fine corsa all'albero o al morsetto. Se omesso, il diametro della puleggia.
    group: axis
    type: number
    unit: mm
    above: 0
    typical_max: 5000
    default_formula: driving_diameter_mm
    relevant: has_axis
    aliases: [End margin]

  omega_span_mm:
    label:
      en: Span in the omega
      nl: Vrije lengte in de omega
      de: Trumlänge im Omega
      fr: Brin de l'oméga
      it: Ramo dell'omega
    help:
      en: The free belt from each roller to the pulley.
      nl: De vrije riem van elke rol tot de poelie.
      de: Der freie Riemen von jeder Rolle bis zur Scheibe.
      fr: La courroie libre entre chaque galet et la poulie.
      it: La cinghia libera da ogni rullo alla puleggia.
    group: axis
    type: number
    unit: mm
    above: 0
    typical_max: 5000
    default_formula: min_omega_span_mm
    relevant: is_omega
    aliases: [Omega span]

  pulley_gap:
    label:
      en: Tooth gap of the pulley
      nl: Tandspleet van de poelie
      de: Zahnlücke der Scheibe
      fr: Creux de dent de la poulie
      it: Vano della puleggia
    group: axis
    type: choice
    default: standard
    relevant: has_accuracy_budget and not given(backlash_mm)
    choices:
      standard:
        label: {en: standard, nl: standaard, de: normal, fr: standard, it: standard}
      reduced:
        label: {en: reduced backlash, nl: beperkte speling, de: spielarm, fr: jeu réduit, it: gioco ridotto}
        aliases: [SE]
      zero:
        label: {en: zero backlash, nl: spelingvrij, de: spielfrei, fr: sans jeu, it: senza gioco}
        aliases: [Null-Lücke]

  backlash_mm:
    label:
      en: Backlash in the pulley
      nl: Speling in de poelie
      de: Flankenspiel in der Scheibe
      fr: Jeu dans la poulie
      it: Gioco nella puleggia
    help:
      en: The pulley maker's figure. If left out, our estimate for the tooth gap.
      nl: Het getal van de poeliefabrikant. Indien weggelaten onze schatting voor de tandspleet.
      de: Der Wert des Scheibenherstellers. Ohne Angabe unsere Schätzung für die Zahnlücke.
      fr: La valeur du fabricant de la poulie. À défaut, notre estimation pour ce creux.
      it: Il valore del produttore della puleggia. Se omesso, la nostra stima per quel vano.
    group: axis
    type: number
    unit: mm
    minimum: 0
    typical_max: 10
    default_formula: >-
      0 if pulley_gap == 'zero' else pitch_mm * (application_limits['reduced_backlash_in_pitches'].value if pulley_gap
      == 'reduced' else application_limits['standard_backlash_in_pitches'].value)
    relevant: has_accuracy_budget
    aliases: [Backlash]

  calibrated:
    label:
      en: Axis is calibrated
      nl: As is gekalibreerd
      de: Achse ist kalibriert
      fr: Axe étalonné
      it: Asse calibrato
    help:
      en: The control corrects for the belt's pitch tolerance.
      nl: De besturing corrigeert de steektolerantie van de riem.
      de: Die Steuerung gleicht die Teilungstoleranz des Riemens aus.
      fr: La commande corrige la tolérance de pas de la courroie.
      it: Il controllo corregge la tolleranza di passo della cinghia.
    group: axis
    type: boolean
    default: false
    relevant: has_accuracy_budget
