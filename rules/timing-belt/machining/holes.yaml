# yaml-language-server: $schema=../../rules.schema.json
# Holes. What holds for a single row holds for each of `hole_rows`.
checks:
  perforation:
    label:
      en: Cord-free zones
      nl: Koordvrije zones
      de: Zugträgerfreie Zonen
      fr: Zones sans câbles
      it: Zone prive di cavi
    unless: [cord-free-zones]
    require: not is_perforated
    severity: note
    source: Angst+Pfister manual 5.3
    about: [machining]
    message:
      en: The belt is ordered with cord-free zones where the holes go.
      nl: De riem wordt besteld met koordvrije zones op de plaats van de gaten.
      de: Der Riemen wird mit zugträgerfreien Zonen im Bereich der Löcher bestellt.
      fr: La courroie est commandée avec des zones sans câbles à l'endroit des trous.
      it: La cinghia è ordinata con zone prive di cavi in corrispondenza dei fori.
    examples:
      - passes: {designation: 50 T10/2000, machining: edges-ground}
      - fails: {designation: 50 T10/2000, machining: perforated}
      - fails: {designation: 50 T10/2000, machining: edges-ground, hole_diameter_mm: 4, hole_pitch_mm: 50}

  hole-fit:
    label:
      en: Holes fit on the belt
      nl: Gaten passen op de riem
      de: Löcher passen auf den Riemen
      fr: Les trous tiennent sur la courroie
      it: I fori stanno sulla cinghia
    also_for_each: hole_rows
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
    unless: [hole-fit, hole-edge, hole-rows-apart]
    require: not has_holes
    severity: review
    ask: supplier
    source: Angst+Pfister manual 5.3
    about: [hole_diameter_mm, hole_pitch_mm, hole_offset_mm, hole_rows.diameter_mm, hole_rows.pitch_mm,
      hole_rows.offset_mm]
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

  hole-edge:
    label:
      en: Holes clear the edge
      nl: Gaten blijven van de rand
      de: Löcher bleiben vom Rand weg
      fr: Les trous évitent le bord
      it: I fori non toccano il bordo
    reported_as: hole-fit
    also_for_each: hole_rows
    when: has_holes and known(hole_diameter_mm)
    unless: [hole-fit]
    require: abs(first(hole_offset_mm, 0)) + hole_diameter_mm / 2 < width_mm / 2
    severity: error
    source: House rule
    about: [hole_diameter_mm, hole_offset_mm, width_mm]
    message:
      en: Holes of {{ hole_diameter_mm }} mm reach the edge of a belt {{ width_mm }} mm wide in this place.
      nl: Gaten van {{ hole_diameter_mm }} mm raken op deze plaats de rand van een riem van {{ width_mm }} mm breed.
      de: >-
        Löcher von {{ hole_diameter_mm }} mm erreichen an dieser Stelle den Rand eines {{ width_mm }} mm breiten
        Riemens.
      fr: >-
        À cet endroit, des trous de {{ hole_diameter_mm }} mm atteignent le bord d'une courroie large de {{ width_mm }}
        mm.
      it: >-
        In questa posizione, fori da {{ hole_diameter_mm }} mm raggiungono il bordo di una cinghia larga {{ width_mm }}
        mm.
    examples:
      - passes: {designation: 50 T10/2000 V, hole_diameter_mm: 6, hole_pitch_mm: 50, hole_offset_mm: 21.9}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 6, hole_pitch_mm: 50, hole_offset_mm: -22}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 50}

  cord-free-zones:
    label:
      en: Holes and cord-free zones
      nl: Gaten en koordvrije zones
      de: Löcher und zugträgerfreie Zonen
      fr: Trous et zones sans câbles
      it: Fori e zone prive di cavi
    when: given(cord_free_zones)
    require: cord_free_zones == is_perforated
    severity: review
    ask: supplier
    source: Angst+Pfister manual 5.3
    about: [cord_free_zones, machining]
    message:
      en: >-
        {% if is_perforated %}Without cord-free zones the holes cut the cords{% else %}With no holes, it is not said
        where the cord-free zones go{% endif %}; have this version confirmed.
      nl: >-
        {% if is_perforated %}Zonder koordvrije zones snijden de gaten de koorden door{% else %}Zonder gaten staat niet
        vast waar de koordvrije zones komen{% endif %}; laat deze uitvoering bevestigen.
      de: >-
        {% if is_perforated %}Ohne zugträgerfreie Zonen durchtrennen die Löcher die Zugträger{% else %}Ohne Löcher steht
        nicht fest, wo die zugträgerfreien Zonen liegen{% endif %}; bitte diese Ausführung bestätigen lassen.
      fr: >-
        {% if is_perforated %}Sans zones sans câbles, les trous coupent les câbles{% else %}Faute de trous, la place des
        zones sans câbles n'est pas définie{% endif %} ; faites confirmer cette version.
      it: >-
        {% if is_perforated %}Senza zone prive di cavi i fori tagliano i cavi{% else %}Senza fori non è definito dove
        vanno le zone prive di cavi{% endif %}; far confermare questa versione.
    examples:
      - passes: {designation: 50 T10/2000 V, machining: perforated, cord_free_zones: true}
      - fails: {designation: 50 T10/2000 V, machining: perforated, cord_free_zones: false}
      - fails: {designation: 50 T10/2000 V, cord_free_zones: true}
