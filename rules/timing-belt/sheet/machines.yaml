# yaml-language-server: $schema=../../rules.schema.json
# The drawings of a conveyor and of an omega axis, which stand in for that of the drive.
sheet:
  drawings:
    conveyor:
      title: {en: Conveyor, nl: Transporteur, de: Förderer, fr: Convoyeur, it: Trasportatore}
      when: is_drawn_as_conveyor and has_two_shafts and known(span_angle)
      note:
        en: >-
          The incline is to scale. Schematic: pulleys, bed, goods{% if has_flights %} and
          flights{% endif %}.{% if inner_idler_mm or back_idler_mm %} Idlers are not shown.{% endif %}
        nl: >-
          De helling is op schaal. Schematisch: poelies, glijbed, goederen{% if has_flights %} en
          nokken{% endif %}.{% if inner_idler_mm or back_idler_mm %} Spanrollen zijn niet getekend.{% endif %}
        de: >-
          Die Neigung ist massstäblich. Schematisch: Scheiben, Stützschiene, Fördergut{% if has_flights %} und
          Nocken{% endif %}.{% if inner_idler_mm or back_idler_mm %} Spannrollen sind nicht dargestellt.{% endif %}
        fr: >-
          La pente est à l'échelle. En schéma : poulies, glissière, produits{% if has_flights %} et
          profils{% endif %}.{% if inner_idler_mm or back_idler_mm %} Les galets ne sont pas représentés.{% endif %}
        it: >-
          La pendenza è in scala. In schema: pulegge, piano di scorrimento, prodotti{% if has_flights %} e
          tasselli{% endif %}.{% if inner_idler_mm or back_idler_mm %} I rulli non sono rappresentati.{% endif %}
      words:
        driving: {en: Driving pulley, nl: Aandrijfpoelie, de: Antriebsscheibe, fr: Poulie motrice, it: Puleggia motrice}
        driven: {en: Return pulley, nl: Keerpoelie, de: Umlenkscheibe, fr: Poulie de renvoi, it: Puleggia di rinvio}
        teeth: {en: teeth, nl: tanden, de: Zähne, fr: dents, it: denti}
    omega:
      title: {en: Omega axis, nl: Omega-as, de: Omega-Achse, fr: Axe oméga, it: Asse a omega}
      when: is_omega and known(omega_length_mm)
      note:
        en: Pulley, rollers and their spans are to scale; the ends of the belt are shortened.
        nl: Poelie, rollen en hun vrije lengten zijn op schaal; de riemeinden zijn ingekort.
        de: Scheibe, Rollen und ihre Trume sind massstäblich; die Riemenenden sind verkürzt.
        fr: Poulie, galets et leurs brins sont à l'échelle ; les extrémités de la courroie sont raccourcies.
        it: Puleggia, rulli e relativi rami sono in scala; le estremità della cinghia sono accorciate.
      words:
        driving: {en: Driving pulley, nl: Aandrijfpoelie, de: Antriebsscheibe, fr: Poulie motrice, it: Puleggia motrice}
        teeth: {en: teeth, nl: tanden, de: Zähne, fr: dents, it: denti}

values:
  is_drawn_as_conveyor:
    internal: true
    when: given(pulley_teeth)
    formula: is_conveyor or layout == 'conveyor'
