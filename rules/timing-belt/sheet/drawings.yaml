# yaml-language-server: $schema=../../rules.schema.json
# The drawings on the specification sheet and the page.
sheet:
  drawings:
    side:
      title:
        en: Belt from the side
        nl: Riem van opzij
        de: Riemen von der Seite
        fr: Courroie vue de côté
        it: Cinghia vista di lato
      when: known(pitch_mm)
      needed_when: has_flights or is_machined
      note:
        en: >-
          Dimensioned sizes are to scale{% if flight_count %}, except across a break{% endif %}. Schematic: tooth
          form{% if not drawn_height_mm %}, belt height{% endif %}{% if flight_count %}, the flights'
          shape{% if not flight_height_mm %} and height{% endif %}{% endif %}.
        nl: >-
          Bemate afmetingen zijn op schaal{% if flight_count %}, behalve over een onderbreking{% endif %}.
          Schematisch: tandvorm{% if not drawn_height_mm %}, riemhoogte{% endif %}{% if flight_count %},
          vorm{% if not flight_height_mm %} en hoogte{% endif %} van de nokken{% endif %}.
        de: >-
          Bemasste Grössen sind massstäblich{% if flight_count %}, ausser über einen Bruch hinweg{% endif %}.
          Schematisch: Zahnform{% if not drawn_height_mm %}, Riemenhöhe{% endif %}{% if flight_count %},
          Form{% if not flight_height_mm %} und Höhe{% endif %} der Nocken{% endif %}.
        fr: >-
          Les dimensions cotées sont à l'échelle{% if flight_count %}, sauf à travers une interruption{% endif %}. En
          schéma : forme des dents{% if not drawn_height_mm %}, hauteur de la
          courroie{% endif %}{% if flight_count %}, forme{% if not flight_height_mm %} et hauteur{% endif %} des
          profils{% endif %}.
        it: >-
          Le misure quotate sono in scala{% if flight_count %}, salvo attraverso un'interruzione{% endif %}. In
          schema: forma dei denti{% if not drawn_height_mm %}, altezza della cinghia{% endif %}{% if flight_count %},
          forma{% if not flight_height_mm %} e altezza{% endif %} dei tasselli{% endif %}.
    plan:
      title:
        en: Back of the belt
        nl: Rug van de riem
        de: Rücken des Riemens
        fr: Dos de la courroie
        it: Dorso della cinghia
      when: known(pitch_mm) and known(width_mm) and (has_flights or is_machined)
      note:
        en: >-
          To scale; dashed lines lie on the toothed side. Where each pattern starts is
          schematic.{% if machining_drawing %} The machining drawing prevails.{% endif %}
        nl: >-
          Op schaal; stippellijnen liggen aan de tandzijde. Waar elk patroon begint, is
          schematisch.{% if machining_drawing %} De bewerkingstekening gaat voor.{% endif %}
        de: >-
          Massstäblich; Gestricheltes liegt auf der Zahnseite. Wo ein Muster beginnt, ist
          schematisch.{% if machining_drawing %} Massgebend ist die Bearbeitungszeichnung.{% endif %}
        fr: >-
          À l'échelle ; les pointillés sont côté denture. Le début de chaque motif est
          schématique.{% if machining_drawing %} Le plan d'usinage prévaut.{% endif %}
        it: >-
          In scala; i tratteggi sono sul lato dei denti. L'inizio di ogni schema è indicativo.{% if machining_drawing %}
          Prevale il disegno di lavorazione.{% endif %}
      words:
        running: {en: Running direction, nl: Looprichting, de: Laufrichtung, fr: Sens de marche, it: Senso di marcia}
        row: {en: Hole row, nl: Gatenrij, de: Lochreihe, fr: Rangée de trous, it: Fila di fori}
    section:
      title: {en: Cross-section, nl: Doorsnede, de: Querschnitt, fr: Coupe transversale, it: Sezione trasversale}
      when: >-
        known(pitch_mm) and known(width_mm) and not double_sided and
        (has_flights or is_machined or given(coating) or known(tracking_guide))
      note:
        en: >-
          Through a tooth, looking downstream. Dimensioned sizes are to scale; cords{% if tracking_guide %} and the
          guide's height{% endif %} are schematic.
        nl: >-
          Door een tand, gezien in de looprichting. Bemate afmetingen zijn op schaal; de koorden{% if tracking_guide %}
          en de hoogte van de geleidesnaar{% endif %} zijn schematisch.
        de: >-
          Durch einen Zahn, in Laufrichtung gesehen. Bemasste Grössen sind massstäblich;
          Zugträger{% if tracking_guide %} und Keilhöhe{% endif %} sind schematisch.
        fr: >-
          Par une dent, vue dans le sens de marche. Les dimensions cotées sont à l'échelle ; les
          câbles{% if tracking_guide %} et la hauteur du guide{% endif %} sont schématiques.
        it: >-
          Attraverso un dente, nel senso di marcia. Le misure quotate sono in scala; i cavi{% if tracking_guide %} e
          l'altezza della guida{% endif %} sono schematici.
    drive:
      title: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
      when: has_two_shafts and known(span_angle) and not is_drawn_as_conveyor
      note:
        en: >-
          Pitch circles and centre distance are to scale.{% if layout == 'linear' %} The carriage is
          schematic.{% endif %}{% if inner_idler_mm or back_idler_mm %} Idlers are not shown.{% endif %}
        nl: >-
          Steekcirkels en hartafstand zijn op schaal.{% if layout == 'linear' %} De slede is
          schematisch.{% endif %}{% if inner_idler_mm or back_idler_mm %} Spanrollen zijn niet
          getekend.{% endif %}
        de: >-
          Wirkkreise und Achsabstand sind massstäblich.{% if layout == 'linear' %} Der Schlitten ist
          schematisch.{% endif %}{% if inner_idler_mm or back_idler_mm %} Spannrollen sind nicht
          dargestellt.{% endif %}
        fr: >-
          Les cercles primitifs et l'entraxe sont à l'échelle.{% if layout == 'linear' %} Le chariot est
          schématique.{% endif %}{% if inner_idler_mm or back_idler_mm %} Les galets ne sont pas
          représentés.{% endif %}
        it: >-
          Cerchi primitivi e interasse sono in scala.{% if layout == 'linear' %} Il carrello è
          schematico.{% endif %}{% if inner_idler_mm or back_idler_mm %} I rulli non sono
          rappresentati.{% endif %}
      words:
        driving:
          en: Driving pulley
          nl: Aandrijfpoelie
          de: Antriebsscheibe
          fr: Poulie motrice
          it: Puleggia motrice
        driven:
          en: Driven pulley
          nl: Aangedreven poelie
          de: Abtriebsscheibe
          fr: Poulie menée
          it: Puleggia condotta
        teeth: {en: teeth, nl: tanden, de: Zähne, fr: dents, it: denti}

values:
  drawn_tooth_height_mm:
    unit: mm
    internal: true
    when: geometry_profile in belt_geometry
    formula: geometry_row.tooth_height_mm

  drawn_height_mm:
    unit: mm
    internal: true
    when: known(belt_thickness_mm)
    formula: belt_thickness_mm
