# yaml-language-server: $schema=../../rules.schema.json
# What machining goes together with.
checks:
  coating-notched:
    label:
      en: Cuts in the coating
      nl: Insnijdingen in de coating
      de: Einschnitte in der Beschichtung
      fr: Entailles dans le revêtement
      it: Intagli nel rivestimento
    when: known(coating) and is_machined
    require: >-
      not is_perforated and not any([cut in ['cross-grooves', 'lengthwise-groove', 'water-jet'] for cut in machining])
    severity: review
    source: Angst+Pfister manual 5.1
    about: [machining, coating, hole_diameter_mm]
    message:
      en: >-
        Grooves, holes and cuts act as notches in {{ coating }}, so it may need larger pulleys than the catalogue
        states.
      nl: >-
        Groeven, gaten en sneden werken als kerven in {{ coating }}; er kunnen grotere poelies nodig zijn dan de
        catalogus noemt.
      de: >-
        Nuten, Löcher und Schnitte wirken in {{ coating }} als Kerben; es können grössere Zahnscheiben nötig sein, als
        der Katalog nennt.
      fr: >-
        Rainures, trous et découpes créent des entailles dans {{ coating }} ; il peut falloir des poulies plus grandes
        que celles du catalogue.
      it: >-
        Scanalature, fori e tagli agiscono da intagli in {{ coating }}; possono servire pulegge più grandi di quelle a
        catalogo.
    examples:
      - passes: {designation: 50 T10/2000, coating: Hamid, machining: back-ground}
      - fails: {designation: 50 T10/2000, coating: Hamid, machining: cross-grooves}

  perforation:
    label:
      en: Cord-free zones
      nl: Koordvrije zones
      de: Zugträgerfreie Zonen
      fr: Zones sans câbles
      it: Zone senza cavi
    require: not is_perforated
    severity: note
    source: Angst+Pfister manual 5.3
    about: [machining]
    message:
      en: Order a perforated belt with cord-free zones where the holes go.
      nl: Bestel een geperforeerde riem met koordvrije zones op de plaats van de gaten.
      de: Einen gelochten Riemen mit zugträgerfreien Zonen im Bereich der Löcher bestellen.
      fr: Commandez une courroie perforée avec des zones sans câbles à l'endroit des trous.
      it: Ordinare la cinghia forata con zone senza cavi in corrispondenza dei fori.
    examples:
      - passes: {designation: 50 T10/2000, machining: edges-ground}
      - fails: {designation: 50 T10/2000, machining: perforated}
      - fails: {designation: 50 T10/2000, machining: edges-ground, hole_diameter_mm: 4, hole_pitch_mm: 50}

  back-grinding:
    label:
      en: A back that can be ground
      nl: Een slijpbare rug
      de: Ein schleifbarer Rücken
      fr: Un dos rectifiable
      it: Un dorso rettificabile
    when: given(machining) and 'back-ground' in machining
    require: not double_sided and facing not in ['PAR', 'PAZ-PAR']
    severity: error
    source: House rule
    about: [machining, double_sided, facing]
    message:
      en: >-
        The back of this belt cannot be ground: it carries {% if double_sided %}teeth{% else %}{{ facing }}
        fabric{% endif %}.
      nl: >-
        De rug van deze riem kan niet worden geslepen: er {% if double_sided %}zitten tanden{% else %}zit
        {{ facing }}-weefsel{% endif %} op.
      de: >-
        Der Rücken dieses Riemens lässt sich nicht schleifen: Er trägt
        {% if double_sided %}Zähne{% else %}{{ facing }}-Gewebe{% endif %}.
      fr: >-
        Le dos de cette courroie ne peut pas être rectifié : il porte {% if double_sided %}des dents{% else %}du tissu
        {{ facing }}{% endif %}.
      it: >-
        Il dorso di questa cinghia non si può rettificare: porta {% if double_sided %}dei denti{% else %}il tessuto
        {{ facing }}{% endif %}.
    examples:
      - passes: {designation: 25 T10/1250-PAZ, machining: back-ground}
      - passes: {designation: 25 T10/1250-PAR, machining: edges-ground}
      - fails: {designation: 25 T10/1250-PAR, machining: back-ground}
      - fails: {designation: 25 T10-DL/1250, machining: back-ground}

  hole-fit:
    label:
      en: Holes fit on the belt
      nl: Gaten passen op de riem
      de: Löcher passen auf den Riemen
      fr: Les trous tiennent sur la courroie
      it: I fori stanno sulla cinghia
    when: known(hole_diameter_mm) and known(hole_pitch_mm)
    require: hole_diameter_mm < width_mm and hole_diameter_mm < hole_pitch_mm and hole_pitch_mm <= length_mm
    severity: error
    source: House rule
    about: [hole_diameter_mm, hole_pitch_mm, width_mm, length_mm]
    message:
      en: >-
        Holes of {{ hole_diameter_mm }} mm at a pitch of {{ hole_pitch_mm }} mm
        {% if width_mm and hole_diameter_mm >= width_mm %}do not fit in a belt {{ width_mm }} mm
        wide{% elif hole_diameter_mm >= hole_pitch_mm %}run into each other{% else %}do not fit on a belt
        {{ length_mm }} mm long{% endif %}.
      nl: >-
        Gaten van {{ hole_diameter_mm }} mm op een afstand van {{ hole_pitch_mm }} mm
        {% if width_mm and hole_diameter_mm >= width_mm %}passen niet in een riem van {{ width_mm }} mm
        breed{% elif hole_diameter_mm >= hole_pitch_mm %}lopen in elkaar over{% else %}passen niet op een riem van
        {{ length_mm }} mm lang{% endif %}.
      de: >-
        Löcher von {{ hole_diameter_mm }} mm im Abstand von {{ hole_pitch_mm }} mm
        {% if width_mm and hole_diameter_mm >= width_mm %}passen nicht in einen {{ width_mm }} mm breiten
        Riemen{% elif hole_diameter_mm >= hole_pitch_mm %}gehen ineinander über{% else %}passen nicht auf einen
        {{ length_mm }} mm langen Riemen{% endif %}.
      fr: >-
        Des trous de {{ hole_diameter_mm }} mm au pas de {{ hole_pitch_mm }} mm
        {% if width_mm and hole_diameter_mm >= width_mm %}ne tiennent pas dans une courroie large de {{ width_mm }}
        mm{% elif hole_diameter_mm >= hole_pitch_mm %}se rejoignent{% else %}ne tiennent pas sur une courroie longue
        de {{ length_mm }} mm{% endif %}.
      it: >-
        Fori da {{ hole_diameter_mm }} mm a passo {{ hole_pitch_mm }} mm
        {% if width_mm and hole_diameter_mm >= width_mm %}non stanno in una cinghia larga {{ width_mm }}
        mm{% elif hole_diameter_mm >= hole_pitch_mm %}si toccano{% else %}non stanno su una cinghia lunga
        {{ length_mm }} mm{% endif %}.
    examples:
      - passes: {designation: 25 T10/1250, hole_diameter_mm: 9.9, hole_pitch_mm: 10}
      - fails: {designation: 25 T10/1250, hole_diameter_mm: 10, hole_pitch_mm: 10}
      - fails: {designation: 25 T10/1250, hole_diameter_mm: 25, hole_pitch_mm: 50}
      - fails: {designation: 25 T10/1250, hole_diameter_mm: 5, hole_pitch_mm: 1260}

  hole-pattern:
    label:
      en: Available hole pattern
      nl: Leverbaar gatenpatroon
      de: Lieferbares Lochbild
      fr: Perçage disponible
      it: Foratura disponibile
    unless: [hole-fit]
    require: not has_holes
    severity: review
    ask: supplier
    source: Angst+Pfister manual 5.3
    about: [hole_diameter_mm, hole_pitch_mm]
    message:
      en: The catalogue lists no hole patterns. Have it confirmed that these holes fit between the cords.
      nl: De catalogus noemt geen gatenpatronen. Laat bevestigen dat deze gaten tussen de koorden passen.
      de: >-
        Der Katalog nennt keine Lochbilder. Bitte bestätigen lassen, dass diese Löcher zwischen die Zugträger passen.
      fr: Le catalogue ne donne aucun schéma de perçage. Faites confirmer que ces trous passent entre les câbles.
      it: Il catalogo non riporta schemi di foratura. Far confermare che questi fori stiano tra i cavi.
    examples:
      - passes: {designation: 25 T10/1250, machining: perforated}
      - fails: {designation: 25 T10/1250, hole_diameter_mm: 4, hole_pitch_mm: 50}

  machined-load:
    label:
      en: Ratings for a machined belt
      nl: Belastbaarheid van een bewerkte riem
      de: Kennwerte für einen bearbeiteten Riemen
      fr: Valeurs pour une courroie usinée
      it: Valori per una cinghia lavorata
    when: has_load and is_machined
    require: not is_perforated and not any([cut in ['teeth-removed', 'teeth-milled', 'water-jet'] for cut in machining])
    severity: review
    source: House rule
    about: [machining, profile, width_mm, power_kw, torque_nm, speed_rpm, pulley_teeth, driven_teeth, start_factor,
      shock_factor, inertia_kg_m2, mass_kg, acceleration_m_s2, deceleration_m_s2, incline_deg, external_force_n]
    message:
      en: The load ratings are for a whole belt; this machining ({{ machining }}) takes away teeth or cords.
      nl: >-
        De belastbaarheid geldt voor een onbewerkte riem; deze bewerking ({{ machining }}) neemt tanden of koorden
        weg.
      de: >-
        Die Kennwerte gelten für einen unbearbeiteten Riemen; diese Bearbeitung ({{ machining }}) nimmt Zähne oder
        Zugträger weg.
      fr: >-
        Les charges admissibles valent pour une courroie intacte ; cet usinage ({{ machining }}) enlève des dents ou
        des câbles.
      it: >-
        I carichi ammissibili valgono per una cinghia integra; questa lavorazione ({{ machining }}) asporta denti o
        cavi.
    examples:
      - passes: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 1, speed_rpm: 800, machining: back-ground}
      - fails: {designation: 100 AT10/1500, pulley_teeth: 25, power_kw: 1, speed_rpm: 800, machining: teeth-milled}

values:
  has_holes:
    internal: true
    formula: given(hole_diameter_mm, hole_pitch_mm)

  is_machined:
    internal: true
    formula: given(machining) or has_holes

  # Holes make a belt perforated, whatever other machining is named.
  is_perforated:
    internal: true
    formula: has_holes or (given(machining) and 'perforated' in machining)
