# yaml-language-server: $schema=../../rules.schema.json
# What is ground, milled or cut into the belt.
inputs:
  machining:
    label: {en: Machining, nl: Bewerking, de: Bearbeitung, fr: Usinage, it: Lavorazione}
    group: machining
    type: choices
    default_formula: "['perforated']"
    relevant: has_holes
    aliases: [Bewerkingen, Nabewerking, Mechanische bewerking, Mechanische Bearbeitung, Usinages, Lavorazioni]
    choices:
      back-ground:
        label: {en: back ground, nl: rug geslepen, de: Rücken geschliffen, fr: dos rectifié, it: dorso rettificato}
        aliases: [ground back]
      edges-ground:
        label:
          en: edges ground
          nl: randen geslepen
          de: Kanten geschliffen
          fr: bords rectifiés
          it: fianchi rettificati
        aliases: [ground edges]
      cross-grooves:
        label:
          en: cross grooves
          nl: dwarsgroeven
          de: Quernuten
          fr: rainures transversales
          it: scanalature trasversali
      lengthwise-groove:
        label:
          en: lengthwise groove
          nl: langsgroef
          de: Längsnut
          fr: rainure longitudinale
          it: scanalatura longitudinale
        aliases: [longitudinal groove]
      teeth-removed:
        label: {en: teeth removed, nl: tanden verwijderd, de: Zähne entfernt, fr: dents supprimées, it: denti rimossi}
      teeth-milled:
        label: {en: teeth milled, nl: tanden gefreesd, de: Zähne gefräst, fr: dents fraisées, it: denti fresati}
      perforated:
        label: {en: perforated, nl: geperforeerd, de: gelocht, fr: perforée, it: forata}
        aliases: [perforation, perforatie, perforiert, Lochung, foratura]
      water-jet:
        label:
          en: water-jet cut
          nl: waterstraalgesneden
          de: wasserstrahlgeschnitten
          fr: découpe au jet d'eau
          it: taglio a getto d'acqua
        aliases: [waterstraal, Wasserstrahl, jet d'eau, getto d'acqua]

  hole_diameter_mm:
    label: {en: Hole diameter, nl: Gatdiameter, de: Lochdurchmesser, fr: Diamètre des trous, it: Diametro dei fori}
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 150
    aliases: [Diameter gaten, Diamètre trous, Diametro fori]

  hole_pitch_mm:
    label: {en: Hole pitch, nl: Gatafstand, de: Lochteilung, fr: Pas des trous, it: Passo dei fori}
    help:
      en: From centre to centre, along the belt.
      nl: Hart op hart, in de looprichting.
      de: Von Mitte zu Mitte, in Laufrichtung.
      fr: D'axe en axe, dans le sens de marche.
      it: Da centro a centro, nel senso di marcia.
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 10000
    aliases: [Hole spacing, Gatsteek, Lochabstand, Passo fori]

  hole_offset_mm:
    label: {en: Hole offset, nl: Gatverschuiving, de: Lochversatz, fr: Décalage des trous, it: Spostamento dei fori}
    help:
      en: From the middle of the belt; to the right, looking downstream, or with a minus to the left.
      nl: Vanaf het midden van de riem; naar rechts in de looprichting, of met een minteken naar links.
      de: Von der Riemenmitte; in Laufrichtung nach rechts, mit Minus nach links.
      fr: >-
        Depuis le milieu de la courroie ; vers la droite dans le sens de marche, ou avec un signe moins vers la gauche.
      it: Dal centro della cinghia; verso destra nel senso di marcia, o con il segno meno verso sinistra.
    group: machining
    type: number
    unit: mm
    typical_max: 500
    default: 0
    relevant: has_holes and not given(machining_drawing, hole_rows)

  hole_rows:
    label: {en: Rows of holes, nl: Gatenrijen, de: Lochreihen, fr: Rangées de trous, it: File di fori}
    help:
      en: For several rows, in place of the sizes of a single one. An offset is from the middle, with a minus to the left.
      nl: Voor meerdere rijen, in plaats van de maten van één rij. Verschuiving vanaf het midden, met een minteken naar links.
      de: Für mehrere Reihen, anstelle der Masse einer einzelnen. Versatz ab der Mitte, mit Minus nach links.
      fr: Pour plusieurs rangées, au lieu des cotes d'une seule. Décalage depuis le milieu, négatif vers la gauche.
      it: Per più file, al posto delle quote di una sola. Spostamento dal centro, con il segno meno verso sinistra.
    group: machining
    type: repeated
    item: hole_row
    item_label: {en: Hole row, nl: Gatenrij, de: Lochreihe, fr: Rangée de trous, it: Fila di fori}
    at_most: 8
    single: {diameter_mm: hole_diameter_mm, pitch_mm: hole_pitch_mm, offset_mm: hole_offset_mm}
    fields:
      diameter_mm:
        label: {en: Diameter, nl: Diameter, de: Durchmesser, fr: Diamètre, it: Diametro}
        type: number
        unit: mm
        above: 0
        typical_max: 150
        required: true
      pitch_mm:
        label: {en: Pitch, nl: Afstand, de: Teilung, fr: Pas, it: Passo}
        type: number
        unit: mm
        above: 0
        typical_max: 10000
        required: true
      offset_mm:
        label: {en: Offset, nl: Verschuiving, de: Versatz, fr: Décalage, it: Spostamento}
        type: number
        unit: mm
        typical_max: 500
        default: 0
        relevant: not given(machining_drawing)

  cord_free_zones:
    label:
      en: Cord-free zones
      nl: Koordvrije zones
      de: Zugträgerfreie Zonen
      fr: Zones sans câbles
      it: Zone prive di cavi
    group: machining
    type: boolean
    default: true
    relevant: is_perforated

  total_thickness_mm:
    label: {en: Total thickness, nl: Totale dikte, de: Gesamtdicke, fr: Épaisseur totale, it: Spessore totale}
    help:
      en: After grinding, over teeth and coating.
      nl: Na het slijpen, over tanden en coating.
      de: Nach dem Schleifen, über Zähne und Beschichtung.
      fr: Après rectification, dents et revêtement compris.
      it: Dopo la rettifica, compresi denti e rivestimento.
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 100
    default_formula: nominal_thickness_mm
    relevant: is_back_ground and known(nominal_thickness_mm) and not given(machining_drawing)

  width_tolerance_mm:
    label:
      en: Width tolerance ±
      nl: Breedtetolerantie ±
      de: Breitentoleranz ±
      fr: Tolérance de largeur ±
      it: Tolleranza di larghezza ±
    help:
      en: Give it for ground edges. Otherwise it is the brand's own.
      nl: Opgeven bij geslepen randen. Anders geldt die van het merk.
      de: Bei geschliffenen Kanten angeben. Sonst gilt die der Marke.
      fr: À indiquer pour des bords rectifiés. Sinon, celle de la marque s'applique.
      it: Da indicare per fianchi rettificati. Altrimenti vale quella della marca.
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 10
    default_formula: standard_width_tolerance_mm
    relevant: not has_ground_edges

  groove_width_mm:
    label: {en: Groove width, nl: Groefbreedte, de: Nutbreite, fr: Largeur de rainure, it: Larghezza della scanalatura}
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 500

  groove_depth_mm:
    label:
      en: Groove depth
      nl: Groefdiepte
      de: Nuttiefe
      fr: Profondeur de rainure
      it: Profondità della scanalatura
    help:
      en: From the finished back; for milled teeth, from their tips.
      nl: Vanaf de afgewerkte rug; bij gefreesde tanden vanaf de tandkop.
      de: Ab dem fertigen Rücken; bei gefrästen Zähnen ab dem Zahnkopf.
      fr: Depuis le dos fini ; pour des dents fraisées, depuis leur tête.
      it: Dal dorso finito; per denti fresati, dalla loro testa.
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 100

  groove_pitch_mm:
    label: {en: Groove pitch, nl: Groefafstand, de: Nutteilung, fr: Pas des rainures, it: Passo delle scanalature}
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 10000

  groove_offset_mm:
    label:
      en: Groove offset
      nl: Groefverschuiving
      de: Nutversatz
      fr: Décalage de la rainure
      it: Spostamento della scanalatura
    help:
      en: From the middle of the belt; to the right, looking downstream, or with a minus to the left.
      nl: Vanaf het midden van de riem; naar rechts in de looprichting, of met een minteken naar links.
      de: Von der Riemenmitte; in Laufrichtung nach rechts, mit Minus nach links.
      fr: >-
        Depuis le milieu de la courroie ; vers la droite dans le sens de marche, ou avec un signe moins vers la gauche.
      it: Dal centro della cinghia; verso destra nel senso di marcia, o con il segno meno verso sinistra.
    group: machining
    type: number
    unit: mm
    typical_max: 500
    default: 0
    relevant: has_lengthwise_cut and given(groove_width_mm) and not given(machining_drawing)

  removed_teeth:
    label:
      en: Teeth removed per group
      nl: Verwijderde tanden per groep
      de: Entfernte Zähne je Gruppe
      fr: Dents supprimées par groupe
      it: Denti rimossi per gruppo
    group: machining
    type: integer
    above: 0

  removal_pitch_mm:
    label:
      en: Pitch of the gaps
      nl: Afstand van de uitsparingen
      de: Teilung der Aussparungen
      fr: Pas des évidements
      it: Passo degli scarichi
    help:
      en: From one group of removed teeth to the next; for one group, the belt's length.
      nl: Van de ene groep verwijderde tanden tot de volgende; bij één groep de riemlengte.
      de: Von einer Gruppe entfernter Zähne zur nächsten; bei einer Gruppe die Riemenlänge.
      fr: D'un groupe de dents supprimées au suivant ; pour un seul groupe, la longueur de la courroie.
      it: Da un gruppo di denti rimossi al successivo; per un solo gruppo, la lunghezza della cinghia.
    group: machining
    type: number
    unit: mm
    above: 0
    typical_max: 10000

  machining_drawing:
    label:
      en: Machining drawing
      nl: Bewerkingstekening
      de: Bearbeitungszeichnung
      fr: Plan d'usinage
      it: Disegno di lavorazione
    help:
      en: Its number. A drawing stands in for all sizes of the machining.
      nl: Het nummer. Een tekening vervangt alle maten van de bewerking.
      de: Ihre Nummer. Eine Zeichnung ersetzt alle Masse der Bearbeitung.
      fr: Son numéro. Un plan remplace toutes les cotes de l'usinage.
      it: Il suo numero. Un disegno sostituisce tutte le quote della lavorazione.
    group: machining
    type: text
