# yaml-language-server: $schema=../../rules.schema.json
# The flights on the back of the belt.
inputs:
  flight_count:
    label: {en: Number of flights, nl: Aantal nokken, de: Nockenanzahl, fr: Nombre de profils, it: Numero di tasselli}
    group: flights
    type: integer
    above: 0
    default_formula: whole_flights
    relevant: >-
      given(flight_pitch_mm) and is_closed and whole_flights > 0 and
      abs(whole_flights * entered(flight_pitch_mm) - length_mm) <= flights_fit_within_mm
    required: >-
      given(flight_pitch_mm, flight_thickness_mm, flight_height_mm, flight_width_mm, flight_offset_mm, flight_position,
      flight_number, flight_drawing, flight_source, flight_fixing, loaded_flights, flight_load_n) or
      (given(remove_weld_bead) and entered(remove_weld_bead))
    aliases: [Flights, Cleats, Number of cleats, Nokken, Aantal profielen, Aantal meenemers, Meenemers, Nocken,
      Anzahl Nocken, Nockenzahl, Profilanzahl, Anzahl Mitnehmer, Nombre de taquets, Nombre de tasseaux, Tasselli,
      Numero tasselli]

  flight_pitch_mm:
    label: {en: Flight pitch, nl: Nokafstand, de: Nockenteilung, fr: Pas du profil, it: Passo del tassello}
    group: flights
    type: number
    unit: mm
    above: 0
    typical_max: 10000
    default_formula: >-
      length_mm / flight_count if multiple_of(length_mm / flight_count, pitch_mm) else round(length_mm / flight_count,
      2)
    relevant: given(flight_count)
    aliases: [Flight spacing, Cleat pitch, Cleat spacing, Noksteek, Nokkenafstand, Nokkensteek, Profielafstand,
      Nockenabstand, Profilteilung, Pas des profils, Pas des taquets, Passo tasselli, Passo dei tasselli]

  flight_thickness_mm:
    label: {en: Flight thickness, nl: Nokdikte, de: Nockendicke, fr: Épaisseur du profil, it: Spessore del tassello}
    help:
      en: At the foot, measured along the belt.
      nl: Aan de voet, gemeten in de looprichting.
      de: Am Fuss, in Laufrichtung gemessen.
      fr: Au pied, mesurée dans le sens de marche.
      it: Alla base, misurato nel senso di marcia.
    group: flights
    type: number
    unit: mm
    above: 0
    typical_max: 200
    aliases: [Cleat thickness, Dikte nok, Dikte nokken, Nokkendikte, Profieldikte, Nockenstärke, Profildicke,
      Épaisseur profil, Épaisseur des profils, Épaisseur des taquets, Spessore tassello, Spessore tasselli]

  flight_height_mm:
    label: {en: Flight height, nl: Nokhoogte, de: Nockenhöhe, fr: Hauteur du profil, it: Altezza del tassello}
    help:
      en: Above the back of the belt.
      nl: Boven de rug van de riem.
      de: Über dem Riemenrücken.
      fr: Au-dessus du dos de la courroie.
      it: Sopra il dorso della cinghia.
    group: flights
    type: number
    unit: mm
    above: 0
    typical_max: 300
    aliases: [Cleat height, Hoogte nok, Hoogte nokken, Profielhoogte, Profilhöhe, Hauteur des profils,
      Hauteur des taquets, Altezza tassello, Altezza tasselli]

  flight_width_mm:
    label: {en: Flight width, nl: Nokbreedte, de: Nockenbreite, fr: Largeur du profil, it: Larghezza del tassello}
    help:
      en: Measured across the belt.
      nl: Dwars op de riem gemeten.
      de: Quer zum Riemen gemessen.
      fr: Mesurée en travers de la courroie.
      it: Misurata trasversalmente alla cinghia.
    group: flights
    type: number
    unit: mm
    above: 0
    typical_max: 1000
    aliases: [Cleat width, Breedte nok, Breedte nokken, Largeur des profils, Largeur des taquets, Larghezza tassello,
      Larghezza tasselli]

  flight_offset_mm:
    label:
      en: Flight offset
      nl: Zijdelingse verschuiving van de nok
      de: Seitlicher Nockenversatz
      fr: Décalage latéral du profil
      it: Spostamento laterale del tassello
    help:
      en: From the middle of the belt; to the right, looking downstream, or with a minus to the left.
      nl: Vanaf het midden van de riem; naar rechts in de looprichting, of met een minteken naar links.
      de: Von der Riemenmitte; in Laufrichtung nach rechts, mit Minus nach links.
      fr: >-
        Depuis le milieu de la courroie ; vers la droite dans le sens de marche, ou avec un signe moins vers la gauche.
      it: Dal centro della cinghia; verso destra nel senso di marcia, o con il segno meno verso sinistra.
    group: flights
    type: number
    unit: mm
    typical_max: 500
    default: 0
    relevant: given(flight_width_mm)

  flight_position:
    label:
      en: Flight position
      nl: Nokpositie
      de: Nockenposition
      fr: Position du profil
      it: Posizione del tassello
    group: flights
    type: choice
    default: tooth
    relevant: has_flights
    aliases: [Cleat position, Profielpositie, Profilposition, Position des profils, Posizione tassello]
    choices:
      tooth:
        label:
          en: opposite the tooth
          nl: tegenover de tand
          de: gegenüber dem Zahn
          fr: en face de la dent
          it: opposta al dente
        aliases: [over the tooth, tand, Zahn, über dem Zahn, dent, dente]
      gap:
        label:
          en: opposite the gap
          nl: tegenover de tandspleet
          de: gegenüber der Zahnlücke
          fr: en face du creux
          it: opposta al vano
        aliases: [tooth gap, over the gap, tandspleet, tandholte, Lücke, Zahnlücke, creux, entredent, vano]

  flight_number:
    label: {en: Flight number, nl: Profielnummer, de: Profilnummer, fr: Référence du profil, it: Codice del tassello}
    help:
      en: The maker's number for the flight's shape.
      nl: Het nummer van de fabrikant voor de vorm van de nok.
      de: Die Nummer des Herstellers für die Nockenform.
      fr: Le numéro du fabricant pour la forme du profil.
      it: Il numero del produttore per la forma del tassello.
    group: flights
    type: text
    aliases: [Flight no., Profielnr., Noknummer, Profil-Nr., Nockennummer, Nocken-Nr., Profil n°, Numéro du profil,
      Tassello n.]

  flight_drawing:
    label: {en: Flight drawing, nl: Noktekening, de: Nockenzeichnung, fr: Dessin du profil, it: Disegno del tassello}
    help:
      en: The number of the dimensioned drawing that goes with the order.
      nl: Het nummer van de maattekening die bij de bestelling hoort.
      de: Die Nummer der Masszeichnung, die der Bestellung beiliegt.
      fr: Le numéro du dessin coté joint à la commande.
      it: Il numero del disegno quotato allegato all'ordine.
    group: flights
    type: text
    aliases: [Cleat drawing, Profieltekening, Profilzeichnung, Plan du profil, Disegno tassello]

  flight_source:
    label:
      en: Flight manufacture
      nl: Nokfabricage
      de: Nockenfertigung
      fr: Fabrication du profil
      it: Fabbricazione del tassello
    group: flights
    type: choice
    default: moulded
    relevant: has_flights
    choices:
      moulded:
        label: {en: moulded, nl: gespuitgiet, de: gespritzt, fr: moulé, it: stampato}
        aliases: [molded, vormdeel, Formteil]
      sheet:
        label:
          en: cut from sheet
          nl: uit plaat gesneden
          de: aus Platte geschnitten
          fr: découpé dans une plaque
          it: tagliato da lastra
        aliases: [plaat, Platte, plaque, lastra]

  flight_fixing:
    label:
      en: Flight fixing
      nl: Nokbevestiging
      de: Nockenbefestigung
      fr: Fixation du profil
      it: Fissaggio del tassello
    group: flights
    type: choice
    default: welded
    relevant: has_flights
    choices:
      welded:
        label: {en: welded, nl: gelast, de: aufgeschweisst, fr: soudé, it: saldato}
        aliases: [ingelast, opgelast, geschweisst]
      screwed:
        label: {en: screwed, nl: geschroefd, de: aufgeschraubt, fr: vissé, it: avvitato}
        aliases: [bolted, opgeschroefd, geschraubt]
      glued:
        label: {en: glued, nl: gelijmd, de: aufgeklebt, fr: collé, it: incollato}
        aliases: [bonded, opgelijmd, verlijmd, geklebt]

  remove_weld_bead:
    label:
      en: Remove weld bead
      nl: Lasrups verwijderen
      de: Gratentfernung
      fr: Supprimer la bavure
      it: Rimuovere la bava
    group: flights
    type: boolean
    default: false
    relevant: has_flights

  loaded_flights:
    label:
      en: Flights that carry the load
      nl: Nokken die de last dragen
      de: Tragende Nocken
      fr: Profils qui portent la charge
      it: Tasselli che reggono il carico
    help:
      en: On each belt, at the worst moment.
      nl: Per riem, op het ongunstigste moment.
      de: Je Riemen, im ungünstigsten Augenblick.
      fr: Sur chaque courroie, au moment le plus défavorable.
      it: Su ogni cinghia, nel momento più sfavorevole.
    group: flights
    type: integer
    above: 0
    default: 1
    relevant: has_flights and given(mass_kg) and not given(flight_load_n)
    aliases: [Loaded flights]

  flight_load_n:
    label:
      en: Force on one flight
      nl: Kracht op één nok
      de: Kraft auf einen Nocken
      fr: Force sur un profil
      it: Forza su un tassello
    help:
      en: Along the belt. If left out, it follows from the moved mass.
      nl: In de lengterichting van de riem. Indien weggelaten volgt ze uit de bewegende massa.
      de: In Riemenrichtung. Ohne Angabe folgt sie aus der bewegten Masse.
      fr: Dans le sens de la courroie. À défaut, elle découle de la masse déplacée.
      it: Nel senso della cinghia. Se omessa, si ricava dalla massa movimentata.
    group: flights
    type: number
    unit: N
    minimum: 0
    typical_max: 20000
    default_formula: >-
      shock_factor * (mass_per_belt_kg * largest_acceleration_m_s2 + lifting_force_n + friction_force_n) /
      loaded_flights
    relevant: has_flights and given(mass_kg)
    aliases: [Flight load]
