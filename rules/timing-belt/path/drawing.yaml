# yaml-language-server: $schema=../../rules.schema.json
# A drive by coordinates on the sheet and the page.
sheet:
  drawings:
    path:
      title: {en: Drive, nl: Aandrijving, de: Antrieb, fr: Transmission, it: Trasmissione}
      when: has_path and known(path_bounds_mm)
      note:
        en: The line of the cords, to scale.{% if movable_shift_mm %} Dashed is the movable pulley as given.{% endif %}
        nl: >-
          De lijn van de koorden, op schaal.{% if movable_shift_mm %} Gestippeld is de verschuifbare poelie zoals
          opgegeven.{% endif %}
        de: >-
          Die Linie der Zugträger, massstäblich.{% if movable_shift_mm %} Gestrichelt die verschiebbare Scheibe wie
          angegeben.{% endif %}
        fr: >-
          La ligne des câbles, à l'échelle.{% if movable_shift_mm %} En pointillé, la poulie mobile telle
          qu'indiquée.{% endif %}
        it: >-
          La linea dei cavi, in scala.{% if movable_shift_mm %} Tratteggiata la puleggia mobile come
          indicata.{% endif %}
      words:
        pulley: {en: Pulley, nl: Poelie, de: Scheibe, fr: Poulie, it: Puleggia}
        teeth: {en: teeth, nl: tanden, de: Zähne, fr: dents, it: denti}

values:
  # Left, right, bottom and top
  path_bounds_mm:
    internal: true
    when: has_path
    formula: >-
      [min(min(each.x_mm, each.centre_x_mm) - each.path_radius_mm for each in pulleys),
      max(max(each.x_mm, each.centre_x_mm) + each.path_radius_mm for each in pulleys),
      min(min(each.y_mm, each.centre_y_mm) - each.path_radius_mm for each in pulleys),
      max(max(each.y_mm, each.centre_y_mm) + each.path_radius_mm for each in pulleys)]
