# yaml-language-server: $schema=../rules.schema.json
inputs:
  width_mm:
    label: {en: Width, nl: Breedte, de: Breite, fr: Largeur, it: Larghezza}
    group: band
    type: number
    unit: mm
    required: true
    above: 0
    typical_max: 500
    main: true
    aliases: [b, Band width, Bandbreedte, Bandbreite]
  thickness_mm:
    label: {en: Thickness, nl: Dikte, de: Dicke, fr: Épaisseur, it: Spessore}
    group: band
    type: number
    unit: mm
    required: true
    above: 0
    typical_max: 10
    main: true
    aliases: [t, Band thickness, Banddikte, Banddicke]
  length_mm:
    label: {en: Length, nl: Lengte, de: Länge, fr: Longueur, it: Lunghezza}
    help:
      en: The length to order.
      nl: De te bestellen lengte.
      de: Die zu bestellende Länge.
      fr: La longueur à commander.
      it: La lunghezza da ordinare.
    group: band
    type: number
    unit: mm
    above: 0
  allowable_stress_n_mm2:
    label:
      en: Allowable stress
      nl: Toelaatbare spanning
      de: Zulässige Spannung
      fr: Contrainte admissible
      it: Tensione ammissibile
    help:
      en: From the steel's data sheet, with your margin for fatigue.
      nl: Uit het datablad van het staal, met uw marge voor vermoeiing.
      de: Aus dem Datenblatt des Stahls, mit Ihrer Reserve für Ermüdung.
      fr: D'après la fiche de l'acier, avec votre marge pour la fatigue.
      it: Dalla scheda dell'acciaio, con il vostro margine per la fatica.
    group: band
    type: number
    unit: N/mm²
    required: true
    above: 0
    main: true
  modulus_n_mm2:
    label:
      en: Modulus of elasticity
      nl: Elasticiteitsmodulus
      de: Elastizitätsmodul
      fr: Module d'élasticité
      it: Modulo di elasticità
    group: band
    type: number
    unit: N/mm²
    default: 200000
    above: 0
    aliases: [E, E-modulus, E-Modul, Young's modulus]

  roller_diameter_mm:
    label:
      en: Roller diameter
      nl: Roldiameter
      de: Rollendurchmesser
      fr: Diamètre du rouleau
      it: Diametro del rullo
    help:
      en: Of the smallest roller.
      nl: Van de kleinste rol.
      de: Der kleinsten Rolle.
      fr: Du plus petit rouleau.
      it: Del rullo più piccolo.
    group: drive
    type: number
    unit: mm
    required: true
    above: 0
    main: true
  force_n:
    label: {en: Band force, nl: Bandkracht, de: Bandkraft, fr: Force dans le ruban, it: Forza nel nastro}
    help:
      en: The highest pull in the band, with any pretension.
      nl: De hoogste trekkracht in de band, met eventuele voorspanning.
      de: Die höchste Zugkraft im Band, samt Vorspannung.
      fr: La traction maximale dans le ruban, prétension comprise.
      it: La trazione massima nel nastro, pretensione compresa.
    group: drive
    type: number
    unit: N
    required: true
    above: 0
    main: true
    aliases: [F, Force, Kracht, Trekkracht, Kraft, Zugkraft, Forza]
  free_length_mm:
    label: {en: Free length, nl: Vrije lengte, de: Freie Länge, fr: Longueur libre, it: Lunghezza libera}
    help:
      en: From the roller to the point that is held.
      nl: Van de rol tot het vastgehouden punt.
      de: Von der Rolle bis zum festgehaltenen Punkt.
      fr: Du rouleau au point tenu.
      it: Dal rullo al punto vincolato.
    group: drive
    type: number
    unit: mm
    required: given(aim) and aim == 'stiffness'
    above: 0
  torque_nm:
    label: {en: Torque, nl: Koppel, de: Drehmoment, fr: Couple, it: Coppia}
    group: drive
    type: number
    unit: Nm
    minimum: 0
  travel_mm:
    label: {en: Travel, nl: Slag, de: Hub, fr: Course, it: Corsa}
    group: drive
    type: number
    unit: mm
    above: 0
  eccentricity_mm:
    label: {en: Eccentricity, nl: Excentriciteit, de: Exzentrizität, fr: Excentricité, it: Eccentricità}
    help:
      en: How far from the band's centre line the force acts.
      nl: Hoe ver van de hartlijn van de band de kracht aangrijpt.
      de: Wie weit neben der Bandmitte die Kraft angreift.
      fr: La distance entre la force et l'axe du ruban.
      it: La distanza tra la forza e l'asse del nastro.
    group: drive
    type: number
    unit: mm
    default: 0
    minimum: 0
    typical_max: 250

  pull_angle_deg:
    label: {en: Pull angle, nl: Trekhoek, de: Zugwinkel, fr: Angle de traction, it: Angolo di trazione}
    help:
      en: Between the force and the clamp's face.
      nl: Tussen de kracht en het klemvlak.
      de: Zwischen der Kraft und der Klemmfläche.
      fr: Entre la force et la face de serrage.
      it: Tra la forza e la faccia di serraggio.
    group: clamp
    type: number
    unit: °
    minimum: 0
    maximum: 180
    typical_max: 180
  clamp_radius_mm:
    label:
      en: Clamp radius
      nl: Afrondingsstraal van de klem
      de: Radius der Klemme
      fr: Rayon de la mâchoire
      it: Raggio del morsetto
    help:
      en: Leave it out for a sharp edge.
      nl: Weglaten bij een scherpe rand.
      de: Bei scharfer Kante weglassen.
      fr: À omettre pour une arête vive.
      it: Da omettere per uno spigolo vivo.
    group: clamp
    type: number
    unit: mm
    above: 0
  clamp_friction:
    label:
      en: Friction in the clamp
      nl: Wrijving in de klem
      de: Reibung in der Klemme
      fr: Frottement dans la mâchoire
      it: Attrito nel morsetto
    group: clamp
    type: number
    above: 0
    typical_max: 2
    required: given(clamp_length_mm)
  clamp_pressure_n_mm2:
    label: {en: Clamp pressure, nl: Klemdruk, de: Klemmdruck, fr: Pression de serrage, it: Pressione di serraggio}
    group: clamp
    type: number
    unit: N/mm²
    above: 0
    required: given(clamp_length_mm)
  clamp_length_mm:
    label: {en: Clamp length, nl: Klemlengte, de: Klemmlänge, fr: Longueur de serrage, it: Lunghezza di serraggio}
    group: clamp
    type: number
    unit: mm
    typical_max: 500
    above: 0

  pin_count:
    label: {en: Pins in the band, nl: Pennen in de band, de: Stifte im Band, fr: Picots en prise, it: Perni in presa}
    group: pins
    type: integer
    required: given(pin_stiffness_n_mm)
    above: 0
  pin_stiffness_n_mm:
    label:
      en: Stiffness of a pin
      nl: Stijfheid van een pen
      de: Steifigkeit eines Stifts
      fr: Raideur d'un picot
      it: Rigidezza di un perno
    group: pins
    type: number
    unit: N/mm
    above: 0
  wheel_friction:
    label:
      en: Friction on the wheel
      nl: Wrijving op het wiel
      de: Reibung auf dem Rad
      fr: Frottement sur la roue
      it: Attrito sulla ruota
    group: pins
    type: number
    typical_max: 2
    above: 0
  wrap_angle_deg:
    label:
      en: Wrap angle
      nl: Omspanningshoek
      de: Umschlingungswinkel
      fr: Angle d'enroulement
      it: Angolo di avvolgimento
    group: pins
    type: number
    unit: °
    maximum: 360
    above: 0
