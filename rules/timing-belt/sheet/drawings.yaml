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
      note:
        en: >-
          Dimensioned sizes are to scale{% if flight_count %}, except across a break{% endif %}. Schematic: tooth
          form{% if not drawn_height_mm %}, belt height{% endif %}{% if flight_count %}, the flights'
          shape{% if not flight_height_mm %} and height{% endif %}{% endif %}.{% if machining %} Machining is not
          shown.{% endif %}{% if tracking_guide %} The tracking guide is not shown.{% endif %}
        nl: >-
          Bemate afmetingen zijn op schaal{% if flight_count %}, behalve over een onderbreking{% endif %}.
          Schematisch: tandvorm{% if not drawn_height_mm %}, riemhoogte{% endif %}{% if flight_count %},
          vorm{% if not flight_height_mm %} en hoogte{% endif %} van de nokken{% endif %}.{% if machining %}
          Bewerkingen zijn niet getekend.{% endif %}{% if tracking_guide %} De geleidesnaar is niet
          getekend.{% endif %}
        de: >-
          Bemasste Grössen sind massstäblich{% if flight_count %}, ausser über einen Bruch hinweg{% endif %}.
          Schematisch: Zahnform{% if not drawn_height_mm %}, Riemenhöhe{% endif %}{% if flight_count %},
          Form{% if not flight_height_mm %} und Höhe{% endif %} der Nocken{% endif %}.{% if machining %} Bearbeitungen
          sind nicht dargestellt.{% endif %}{% if tracking_guide %} Der Führungskeil ist nicht dargestellt.{% endif %}
        fr: >-
          Les dimensions cotées sont à l'échelle{% if flight_count %}, sauf à travers une interruption{% endif %}. En
          schéma : forme des dents{% if not drawn_height_mm %}, hauteur de la
          courroie{% endif %}{% if flight_count %}, forme{% if not flight_height_mm %} et hauteur{% endif %} des
          profils{% endif %}.{% if machining %} L'usinage n'est pas représenté.{% endif %}{% if tracking_guide %} Le
          guide en V n'est pas représenté.{% endif %}
        it: >-
          Le misure quotate sono in scala{% if flight_count %}, salvo attraverso un'interruzione{% endif %}. In
          schema: forma dei denti{% if not drawn_height_mm %}, altezza della cinghia{% endif %}{% if flight_count %},
          forma{% if not flight_height_mm %} e altezza{% endif %} dei tasselli{% endif %}.{% if machining %} Le
          lavorazioni non sono rappresentate.{% endif %}{% if tracking_guide %} La guida a V non è
          rappresentata.{% endif %}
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
    when: profile in belt_geometry
    formula: belt_geometry[profile].tooth_height_mm

  # A brand's own height goes before the usual one, which is for a belt with teeth on one side.
  drawn_height_mm:
    label: {en: Belt height, nl: Riemhoogte, de: Riemenhöhe, fr: Hauteur de la courroie, it: Altezza della cinghia}
    unit: mm
    internal: true
    when: profile in belt_geometry and (known(height_mm) or not double_sided)
    formula: first(height_mm, belt_geometry[profile].thickness_mm)
