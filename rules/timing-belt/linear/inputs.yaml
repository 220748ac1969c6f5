# yaml-language-server: $schema=../../rules.schema.json
# A mass that the belt moves in a straight line: what axes and conveyors have in common.
inputs:
  mass_kg:
    label: {en: Moved mass, nl: Bewegende massa, de: Bewegte Masse, fr: Masse déplacée, it: Massa movimentata}
    group: linear_load
    type: number
    unit: kg
    above: 0
    typical_max: 20000
    required: (given(external_force_n) and not has_turning_load) or given(accumulated_mass_kg)
    help:
      en: On a conveyor, all goods together. On an omega axis, with the motor if that rides along.
      nl: Op een transporteur alle goederen samen. Bij een omega-as met de motor, als die meerijdt.
      de: Auf einem Förderer das gesamte Fördergut. Bei einer Omega-Achse samt Motor, wenn er mitfährt.
      fr: Sur un convoyeur, tous les produits ensemble. Sur un axe oméga, avec le moteur s'il est embarqué.
      it: Su un trasportatore, tutti i prodotti insieme. Su un asse a omega, con il motore se viaggia a bordo.
    aliases: [Mass, Load mass, Moving mass, Massa, Te verplaatsen massa, Masse, Schlittenmasse, Masse à déplacer]

  acceleration_m_s2:
    label: {en: Acceleration, nl: Versnelling, de: Beschleunigung, fr: Accélération, it: Accelerazione}
    group: linear_load
    type: number
    unit: m/s²
    minimum: 0
    typical_max: 500
    required: given(mass_kg)

  deceleration_m_s2:
    label: {en: Deceleration, nl: Vertraging, de: Verzögerung, fr: Décélération, it: Decelerazione}
    group: linear_load
    type: number
    unit: m/s²
    minimum: 0
    typical_max: 500
    aliases: [Remvertraging, Bremsverzögerung]

  incline_deg:
    label: {en: Incline, nl: Hellingshoek, de: Neigungswinkel, fr: Inclinaison, it: Inclinazione}
    help:
      en: 0 is level, 90 is straight up. A conveyor that runs downhill has a minus.
      nl: 0 is horizontaal, 90 recht omhoog. Een dalende transporteur krijgt een minteken.
      de: 0 ist waagrecht, 90 senkrecht nach oben. Ein fallender Förderer erhält ein Minus.
      fr: 0 est l'horizontale, 90 la montée verticale. Un convoyeur descendant prend un signe moins.
      it: 0 è orizzontale, 90 è in salita verticale. Un trasportatore in discesa ha il segno meno.
    group: linear_load
    type: number
    unit: °
    minimum: -90
    maximum: 90
    typical_max: 90
    default: 0
    relevant: given(mass_kg)
    aliases: [Inclination, Helling, Neigung, Steigungswinkel]

  friction:
    label:
      en: Friction coefficient
      nl: Wrijvingscoëfficiënt
      de: Reibwert
      fr: Coefficient de frottement
      it: Coefficiente di attrito
    help:
      en: Give this, or the guide's material.
      nl: Geef deze op, of het materiaal van de geleiding.
      de: Diesen Wert angeben, oder den Werkstoff der Führung.
      fr: Indiquez cette valeur, ou la matière de la glissière.
      it: Indicare questo valore, o il materiale della guida.
    group: linear_load
    type: number
    minimum: 0
    typical_max: 5
    required: given(mass_kg) and not given(guide)
    aliases: [Coefficient of friction, Wrijving, Reibung, Reibungskoeffizient, Frottement, Attrito]

  guide:
    label:
      en: Guide material
      nl: Materiaal geleiding
      de: Werkstoff der Führung
      fr: Matière de la glissière
      it: Materiale della guida
    group: linear_load
    type: choice
    aliases: [Geleiding, Führung, Stützschiene, Glissière, Guida]
    choices:
      aluminium:
        label: {en: aluminium, nl: aluminium, de: Aluminium, fr: aluminium, it: alluminio}
        aliases: [aluminum, alu]
      steel:
        label: {en: steel, nl: staal, de: Stahl, fr: acier, it: acciaio}
      PTFE: {aliases: [Teflon]}
      PE-UHMW: {aliases: [UHMW-PE, UHMW]}

  pulley_count:
    label:
      en: Number of pulleys
      nl: Aantal poelies
      de: Anzahl Zahnscheiben
      fr: Nombre de poulies
      it: Numero di pulegge
    group: linear_load
    type: integer
    above: 0
    relevant: given(mass_kg)
    default_formula: 1 if is_omega or given(pulleys) else 2

  pulley_bore_mm:
    label:
      en: Pulley bore
      nl: Boring poelie
      de: Bohrung der Zahnscheibe
      fr: Alésage de la poulie
      it: Foro della puleggia
    group: linear_load
    type: number
    unit: mm
    minimum: 0
    typical_max: 1000
    default: 0
    relevant: given(mass_kg)
    aliases: [Bore, Boring, Bohrung, Alésage]

  pulley_width_mm:
    label:
      en: Pulley width
      nl: Breedte poelie
      de: Breite der Zahnscheibe
      fr: Largeur de la poulie
      it: Larghezza della puleggia
    group: linear_load
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    default_formula: width_mm + 10
    relevant: given(mass_kg)
    aliases: [Poeliebreedte, Scheibenbreite, Largeur poulie, Larghezza puleggia]

  pulley_density_kg_dm3:
    label:
      en: Pulley density
      nl: Dichtheid poelie
      de: Dichte der Zahnscheibe
      fr: Densité de la poulie
      it: Densità della puleggia
    group: linear_load
    type: number
    unit: kg/dm³
    above: 0
    typical_max: 25
    default: 2.8
    relevant: given(mass_kg)

  travel_speed_m_s:
    label:
      en: Travel speed
      nl: Verplaatsingssnelheid
      de: Verfahrgeschwindigkeit
      fr: Vitesse de déplacement
      it: Velocità di traslazione
    help:
      en: The belt's speed, in place of the rotational speed.
      nl: De snelheid van de riem, in plaats van het toerental.
      de: Die Geschwindigkeit des Riemens, anstelle der Drehzahl.
      fr: La vitesse de la courroie, à la place de la vitesse de rotation.
      it: La velocità della cinghia, al posto del numero di giri.
    group: linear_load
    type: number
    unit: m/s
    above: 0
    typical_max: 100
    aliases: [Belt speed, Conveyor speed, Riemsnelheid, Bandsnelheid, Riemengeschwindigkeit, Fördergeschwindigkeit,
      Vitesse de la courroie, Vitesse linéaire, Velocità della cinghia, Velocità lineare]

  travel_mm:
    label: {en: Travel, nl: Slag, de: Verfahrweg, fr: Course, it: Corsa}
    group: linear_load
    type: number
    unit: mm
    above: 0
    typical_max: 100000
    aliases: [Stroke, Slaglengte, Hub]

  external_force_n:
    label: {en: External force, nl: Externe kracht, de: Äussere Kraft, fr: Force extérieure, it: Forza esterna}
    group: linear_load
    type: number
    unit: N
    minimum: 0
    typical_max: 100000
    aliases: [Uitwendige kracht, Externe Kraft, Force externe]

  positioning_accuracy_mm:
    label:
      en: Required positioning accuracy ±
      nl: Vereiste positioneernauwkeurigheid ±
      de: Geforderte Positioniergenauigkeit ±
      fr: Précision de positionnement requise ±
      it: Precisione di posizionamento richiesta ±
    help:
      en: How far the slide may stand from its target.
      nl: Hoe ver de slede van haar doel mag staan.
      de: Wie weit der Schlitten von seinem Ziel abweichen darf.
      fr: Écart admis entre le chariot et sa cible.
      it: Di quanto il carrello può scostarsi dalla posizione voluta.
    group: linear_load
    type: number
    unit: mm
    above: 0
    typical_max: 100
    aliases: [Positioning accuracy, Accuracy, Positioneernauwkeurigheid, Nauwkeurigheid, Positioniergenauigkeit,
      Genauigkeit, Précision de positionnement, Precisione di posizionamento]

  excitation_hz:
    label:
      en: Excitation frequency
      nl: Excitatiefrequentie
      de: Erregerfrequenz
      fr: Fréquence d'excitation
      it: Frequenza di eccitazione
    group: linear_load
    type: number
    unit: Hz
    above: 0
    typical_max: 10000
