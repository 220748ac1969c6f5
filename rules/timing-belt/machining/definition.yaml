# yaml-language-server: $schema=../../rules.schema.json
# Each kind of machining has its sizes, and each size its kind.
checks:
  machining-dimensions:
    label:
      en: Sizes of the machining
      nl: Maten van de bewerking
      de: Masse der Bearbeitung
      fr: Cotes de l'usinage
      it: Quote della lavorazione
    when: is_machined and not given(machining_drawing)
    unless: [back-grinding, back-grooves, ground-coating]
    require: >-
      not (lacks_thickness or lacks_tolerance or lacks_groove or lacks_groove_pitch or lacks_removal or lacks_holes or
      lacks_contour or lacks_side)
    severity: review
    ask: customer
    source: Angst+Pfister manual 5.3
    about: [machining]
    message:
      en: >-
        The factory cannot make this yet. It needs: {% if lacks_thickness %}total thickness;
        {% endif %}{% if lacks_tolerance %}width tolerance; {% endif %}{% if lacks_groove %}groove width and depth;
        {% endif %}{% if lacks_groove_pitch %}groove pitch; {% endif %}{% if lacks_removal %}number and pitch of the
        removed teeth; {% endif %}{% if lacks_holes %}hole diameter and pitch; {% endif %}{% if lacks_contour %}the
        contour to cut; {% endif -%}
        {% if lacks_side %}which side's teeth; {% endif %}a drawing will do for all of it.
      nl: >-
        De fabriek kan dit nog niet maken. Nodig: {% if lacks_thickness %}totale dikte;
        {% endif %}{% if lacks_tolerance %}breedtetolerantie; {% endif %}{% if lacks_groove %}groefbreedte en -diepte;
        {% endif %}{% if lacks_groove_pitch %}groefafstand; {% endif %}{% if lacks_removal %}aantal en afstand van de
        verwijderde tanden; {% endif %}{% if lacks_holes %}gatdiameter en -afstand; {% endif %}{% if lacks_contour %}de
        te snijden contour; {% endif -%}
        {% if lacks_side %}de zijde van de tanden; {% endif %}een tekening volstaat voor alles.
      de: >-
        Das Werk kann dies noch nicht fertigen. Es braucht: {% if lacks_thickness %}Gesamtdicke;
        {% endif %}{% if lacks_tolerance %}Breitentoleranz; {% endif %}{% if lacks_groove %}Nutbreite und -tiefe;
        {% endif %}{% if lacks_groove_pitch %}Nutteilung; {% endif %}{% if lacks_removal %}Anzahl und Teilung der
        entfernten Zähne; {% endif %}{% if lacks_holes %}Lochdurchmesser und -teilung;
        {% endif %}{% if lacks_contour %}die Schnittkontur; {% endif -%}
        {% if lacks_side %}die Seite der Zähne; {% endif %}eine Zeichnung genügt für alles.
      fr: >-
        L'usine ne peut pas encore fabriquer ceci. Il lui faut : {% if lacks_thickness %}épaisseur totale ;
        {% endif %}{% if lacks_tolerance %}tolérance de largeur ; {% endif %}{% if lacks_groove %}largeur et profondeur
        de rainure ; {% endif %}{% if lacks_groove_pitch %}pas des rainures ; {% endif %}{% if lacks_removal %}nombre et
        pas des dents supprimées ; {% endif %}{% if lacks_holes %}diamètre et pas des trous ;
        {% endif %}{% if lacks_contour %}le contour à découper ; {% endif -%}
        {% if lacks_side %}le côté des dents ; {% endif %}un plan suffit pour le tout.
      it: >-
        La fabbrica non può ancora produrla. Servono: {% if lacks_thickness %}spessore totale;
        {% endif %}{% if lacks_tolerance %}tolleranza di larghezza; {% endif %}{% if lacks_groove %}larghezza e
        profondità della scanalatura; {% endif %}{% if lacks_groove_pitch %}passo delle scanalature;
        {% endif %}{% if lacks_removal %}numero e passo dei denti rimossi; {% endif %}{% if lacks_holes %}diametro e
        passo dei fori; {% endif %}{% if lacks_contour %}il contorno da tagliare; {% endif -%}
        {% if lacks_side %}il lato dei denti; {% endif %}un disegno basta per tutto.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: back-ground}
        values: {total_thickness_mm: 4.5}
      - fails: {designation: 50 ATN10/2000 V, machining: back-ground}
      - fails: {designation: 50 T10/2000 V, machining: edges-ground}
      - passes: {designation: 50 T10/2000 V, machining: edges-ground, width_tolerance_mm: 0.2}
      - fails: {designation: 50 T10/2000 V, machining: cross-grooves, groove_width_mm: 3, groove_depth_mm: 1}
      - passes: {designation: 50 T10/2000 V, machining: lengthwise-groove, groove_width_mm: 3, groove_depth_mm: 1}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 3}
      - fails: {designation: 50 T10/2000 V, machining: teeth-removed, removed_teeth: 2}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 4}
      - fails: {designation: 50 T10/2000 V, machining: water-jet}
      - fails: {designation: 25 T10-DL/1210, machining: teeth-removed, removed_teeth: 2, removal_pitch_mm: 110}
      - passes: {designation: 50 T10/2000 V, machining: water-jet, machining_drawing: Z-100}

  machining-kind:
    label:
      en: Machining that the sizes are for
      nl: Bewerking waarvoor de maten zijn
      de: Bearbeitung, für die die Masse gelten
      fr: Usinage auquel servent les cotes
      it: Lavorazione a cui servono le quote
    reported_as: conflicting-input
    when: >-
      given(total_thickness_mm, width_tolerance_mm, groove_width_mm, groove_depth_mm, groove_pitch_mm, groove_offset_mm,
      removed_teeth, removal_pitch_mm, machining_drawing)
    require: >-
      (is_machined or not given(machining_drawing)) and (is_back_ground or not given(total_thickness_mm) or
      first(total_thickness_mm == nominal_thickness_mm, false)) and (has_ground_edges or not given(width_tolerance_mm)
      or first(width_tolerance_mm >= standard_width_tolerance_mm, false)) and (has_grooves or not given(groove_width_mm,
      groove_depth_mm)) and (has_cross_grooves or not given(groove_pitch_mm)) and (has_lengthwise_cut or not
      given(groove_offset_mm)) and (has_removed_teeth or not given(removed_teeth, removal_pitch_mm))
    severity: question
    source: House rule
    about: [machining, total_thickness_mm, width_tolerance_mm, groove_width_mm, groove_depth_mm, groove_pitch_mm,
      groove_offset_mm, removed_teeth, removal_pitch_mm, machining_drawing]
    message:
      en: A size or drawing is given for machining that is not ordered. Which machining is it for?
      nl: Er is een maat of tekening opgegeven voor een bewerking die niet besteld is. Voor welke bewerking is die?
      de: Ein Mass oder eine Zeichnung gilt für eine Bearbeitung, die nicht bestellt ist. Für welche Bearbeitung?
      fr: Une cote ou un plan est donné pour un usinage qui n'est pas commandé. De quel usinage s'agit-il ?
      it: È indicata una quota o un disegno per una lavorazione non ordinata. Di quale lavorazione si tratta?
    examples:
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 3, groove_depth_mm: 1}
      - fails: {designation: 50 T10/2000 V, groove_width_mm: 3, groove_depth_mm: 1}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 3, groove_depth_mm: 1,
          groove_pitch_mm: 20}
      - passes: {designation: 50 T10/2000 V, width_tolerance_mm: 0.5}
      - fails: {designation: 50 T10/2000 V, width_tolerance_mm: 0.2}
      - fails: {designation: 50 T10/2000 V, total_thickness_mm: 4.2}
      - fails: {designation: 50 T10/2000 V, machining_drawing: Z-100}
      # SYNCHROFLEX T5 has ± 0.3 mm up to 50 mm, ± 0.5 mm up to 100 mm, and then ± 0.5 %.
      - passes: {designation: 50 T5/1000, brand: synchroflex, width_tolerance_mm: 0.6}
        values: {standard_width_tolerance_mm: 0.30}
      - passes: {designation: 51 T5/1000, brand: synchroflex, width_tolerance_mm: 0.6}
        values: {standard_width_tolerance_mm: 0.50}
      - passes: {designation: 90 T5/1000, brand: synchroflex, width_tolerance_mm: 0.6}
        values: {standard_width_tolerance_mm: 0.50}
      - passes: {designation: 110 T5/1000, brand: synchroflex, width_tolerance_mm: 0.6}
        values: {standard_width_tolerance_mm: 0.55}

  shared-groove:
    label:
      en: One size for several grooves
      nl: Eén maat voor meerdere groeven
      de: Ein Mass für mehrere Nuten
      fr: Une cote pour plusieurs rainures
      it: Una quota per più scanalature
    when: has_grooves and given(groove_width_mm, groove_depth_mm)
    require: count([kind for kind in [has_cross_grooves, has_back_groove, has_milled_teeth] if kind]) == 1
    severity: note
    source: House rule
    about: [machining, groove_width_mm, groove_depth_mm]
    message:
      en: Each kind of groove gets the same width and depth. For different ones, give a drawing.
      nl: Elke soort groef krijgt dezelfde breedte en diepte. Geef voor verschillende maten een tekening.
      de: Jede Art von Nut erhält dieselbe Breite und Tiefe. Für verschiedene Masse bitte eine Zeichnung angeben.
      fr: Chaque type de rainure reçoit la même largeur et la même profondeur. Sinon, fournissez un plan.
      it: Ogni tipo di scanalatura ha la stessa larghezza e profondità. Per quote diverse fornire un disegno.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: teeth-milled, groove_width_mm: 3, groove_depth_mm: 1}
      - fails: {designation: 50 T10/2000 V, machining: teeth-milled; lengthwise-groove, groove_width_mm: 3,
          groove_depth_mm: 1}

  machining-uneven:
    label:
      en: Pattern closes on the belt
      nl: Patroon sluit op de riem
      de: Muster geht auf dem Riemen auf
      fr: Le motif se referme
      it: Lo schema si chiude sulla cinghia
    also_for_each: hole_rows
    when: is_machined and is_closed
    require: >-
      all([abs(length_mm - round(length_mm / step) * step) <= 0.5 for step in [first(hole_pitch_mm, length_mm),
      first(groove_pitch_mm, length_mm), first(removal_pitch_mm, length_mm)]])
    severity: note
    source: House rule
    about: [machining, hole_pitch_mm, groove_pitch_mm, removal_pitch_mm]
    message:
      en: The pitch of the machining does not divide the belt's length, so one spacing differs from the rest.
      nl: De riemlengte is geen veelvoud van de afstand van de bewerking; één tussenruimte wijkt dus af.
      de: Die Teilung der Bearbeitung geht in der Riemenlänge nicht auf; ein Abstand weicht daher ab.
      fr: >-
        Le pas de l'usinage ne divise pas la longueur de la courroie : un intervalle diffère des autres.
      it: >-
        Il passo della lavorazione non divide la lunghezza della cinghia: un intervallo differisce dagli altri.
    examples:
      - passes: {designation: 50 T10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 50}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 30}
      # Forty steps leave 0.44 mm and 0.56 mm.
      - passes: {designation: 50 T10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 49.989}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 4, hole_pitch_mm: 49.986}

values:
  lacks_thickness:
    internal: true
    when: is_machined
    formula: is_back_ground and not given(total_thickness_mm) and not known(belt_thickness_mm)

  lacks_tolerance:
    internal: true
    when: is_machined
    formula: has_ground_edges and not given(width_tolerance_mm)

  lacks_groove:
    internal: true
    when: is_machined
    formula: has_grooves and not (given(groove_width_mm) and given(groove_depth_mm))

  lacks_groove_pitch:
    internal: true
    when: is_machined
    formula: has_cross_grooves and not given(groove_pitch_mm)

  lacks_removal:
    internal: true
    when: is_machined
    formula: has_removed_teeth and not (given(removed_teeth) and given(removal_pitch_mm))

  lacks_holes:
    internal: true
    when: is_machined
    formula: is_perforated and not given(hole_rows) and not (given(hole_diameter_mm) and given(hole_pitch_mm))

  lacks_side:
    internal: true
    when: is_machined
    formula: double_sided and (has_milled_teeth or has_removed_teeth)

  lacks_contour:
    internal: true
    when: is_machined
    formula: >-
      'water-jet' in first(machining, ['perforated'])
