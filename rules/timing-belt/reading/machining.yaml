# yaml-language-server: $schema=../../rules.schema.json
# Designations: the sizes of machining, and places across the belt. The translations are model-written.
reading:
  extras: [cord_free_zones]

  figures:
    flight_to_the_left: {input: flight_offset_mm, unit: mm, value: -figure}
    flight_in_the_middle: {input: flight_offset_mm, unit: mm, when: figure == 0}
    groove_to_the_left: {input: groove_offset_mm, unit: mm, value: -figure}
    groove_in_the_middle: {input: groove_offset_mm, unit: mm, when: figure == 0}
    hole_to_the_left: {input: hole_offset_mm, unit: mm, value: -figure}
    hole_in_the_middle: {input: hole_offset_mm, unit: mm, when: figure == 0}
    groove_pitch:
      input: groove_pitch_mm
      unit: mm
      thousands: written_unit in ['', 'mm'] and (figure < 2 or multiple_of(figure, 0.01))
    removal_pitch:
      input: removal_pitch_mm
      unit: mm
      thousands: written_unit in ['', 'mm'] and (figure < 2 or multiple_of(figure, 0.01))

  parts:
    - reads: [total_thickness_mm]
      before: [total thickness, totale dikte, Gesamtdicke, épaisseur totale, spessore totale, overall thickness,
        Gesamtstärke]
    - reads: [width_tolerance_mm]
      before: [width tolerance, breedtetolerantie, Breitentoleranz, tolérance de largeur, tolleranza di larghezza,
        width tolerance ±, breedtetolerantie ±, Breitentoleranz ±, tolérance de largeur ±, tolleranza di larghezza ±]
    - reads: [groove_width_mm]
      before: [groove width, groefbreedte, Nutbreite, largeur de rainure, larghezza della scanalatura]
    - reads: [groove_depth_mm]
      before: [groove depth, groefdiepte, Nuttiefe, profondeur de rainure, profondità della scanalatura]
    - reads: [groove_pitch]
      before: [groove pitch, groefafstand, Nutteilung, pas des rainures, passo delle scanalature]
    - reads: [removed_teeth]
      before: [removed teeth per group, verwijderde tanden per groep, entfernte Zähne je Gruppe,
        nombre de dents supprimées par groupe, numero di denti rimossi per gruppo]
    - reads: [removal_pitch]
      before: [pitch of the gaps, afstand van de uitsparingen, Teilung der Aussparungen, pas des évidements,
        passo degli scarichi]
    - reads: [machining_drawing]
      before: [machining drawing, bewerkingstekening, Bearbeitungszeichnung, plan d'usinage, disegno di lavorazione]
    # "Hole row 2:" gives the sizes behind it to that row.
    - reads: [hole_rows]
      before: [hole row, gatenrij, Lochreihe, rangée de trous, fila di fori]
    # An offset other than 0 is read only with its side.
    - reads: [flight_in_the_middle]
      before: [flight offset, profielverschuiving, Profilversatz, décalage du profil, spostamento del tassello]
    - reads: [flight_offset_mm]
      before: [flight offset to the right in the running direction, profielverschuiving naar rechts in de looprichting,
        Profilversatz nach rechts in Laufrichtung, décalage du profil à droite dans le sens de marche,
        spostamento del tassello a destra nel senso di marcia]
    - reads: [flight_to_the_left]
      before: [flight offset to the left in the running direction, profielverschuiving naar links in de looprichting,
        Profilversatz nach links in Laufrichtung, décalage du profil à gauche dans le sens de marche,
        spostamento del tassello a sinistra nel senso di marcia]
    - reads: [groove_in_the_middle]
      before: [groove offset, groefverschuiving, Nutversatz, décalage de la rainure, spostamento della scanalatura]
    - reads: [groove_offset_mm]
      before: [groove offset to the right in the running direction, groefverschuiving naar rechts in de looprichting,
        Nutversatz nach rechts in Laufrichtung, décalage de la rainure à droite dans le sens de marche,
        spostamento della scanalatura a destra nel senso di marcia]
    - reads: [groove_to_the_left]
      before: [groove offset to the left in the running direction, groefverschuiving naar links in de looprichting,
        Nutversatz nach links in Laufrichtung, décalage de la rainure à gauche dans le sens de marche,
        spostamento della scanalatura a sinistra nel senso di marcia]
    - reads: [hole_in_the_middle]
      before: [hole offset, gatverschuiving, Lochversatz, décalage des trous, spostamento dei fori]
    - reads: [hole_offset_mm]
      before: [hole offset to the right in the running direction, gatverschuiving naar rechts in de looprichting,
        Lochversatz nach rechts in Laufrichtung, décalage des trous à droite dans le sens de marche,
        spostamento dei fori a destra nel senso di marcia]
    - reads: [hole_to_the_left]
      before: [hole offset to the left in the running direction, gatverschuiving naar links in de looprichting,
        Lochversatz nach links in Laufrichtung, décalage des trous à gauche dans le sens de marche,
        spostamento dei fori a sinistra nel senso di marcia]

  words:
    # Other words on rows and patterns of holes are not read, and must not pass for a harmless remark.
    - effect: unread
      say: [Lochreihe, Lochreihen, Lochbild, Lochmuster, gatenrij, gatenrijen, gatenpatroon]
    - sets: {cord_free_zones: "true"}
      say: [cord-free zones, koordvrije zones, zugträgerfreie Zonen, zones sans câbles, zone prive di cavi,
        with cord-free zones, met koordvrije zones, mit zugträgerfreien Zonen, avec zones sans câbles,
        con zone prive di cavi]
    - sets: {cord_free_zones: "false"}
      say: [cords across the full width, koorden over de volle breedte, Zugträger über die volle Breite,
        câbles sur toute la largeur, cavi su tutta la larghezza]
    - sets: {coating: T-groove TR1/TR2, coating_version: TR1}
      say: [TR1, T-groove TR1, T-groef TR1, T-Rille TR1, Rainure en T TR1, Scanalatura a T TR1]
    - sets: {coating: T-groove TR1/TR2, coating_version: TR2}
      say: [TR2, T-groove TR2, T-groef TR2, T-Rille TR2, Rainure en T TR2, Scanalatura a T TR2]
    - {say: [supprimer la bavure], sets: {remove_weld_bead: "true"}}
