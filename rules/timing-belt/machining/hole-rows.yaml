# yaml-language-server: $schema=../../rules.schema.json
# What only several rows of holes can get wrong.
checks:
  # Where a row starts is not ordered, so any two rows may have holes side by side.
  hole-rows-apart:
    label:
      en: Rows clear each other
      nl: Rijen blijven van elkaar
      de: Reihen halten Abstand
      fr: Les rangées restent distinctes
      it: Le file restano distinte
    reported_as: hole-fit
    for_each: hole_rows
    require: hole_row.touched_row == 0
    severity: error
    source: House rule
    about: [hole_row.offset_mm, hole_row.diameter_mm]
    message:
      en: It runs into row {{ hole_row.touched_row }}. Order staggered holes by a drawing instead.
      nl: Ze loopt over in rij {{ hole_row.touched_row }}. Bestel verspringende gaten met een tekening.
      de: Sie geht in Reihe {{ hole_row.touched_row }} über. Gestaffelte Löcher bitte nach Zeichnung bestellen.
      fr: Elle rejoint la rangée {{ hole_row.touched_row }}. Commandez des trous en quinconce sur plan.
      it: Tocca la fila {{ hole_row.touched_row }}. Ordinare i fori sfalsati a disegno.
    examples:
      - passes: {designation: 50 T10/2000 V, hole_rows: [{diameter_mm: 4, pitch_mm: 50},
          {diameter_mm: 6, pitch_mm: 50, offset_mm: 5.1}]}
      - fails: {designation: 50 T10/2000 V, hole_rows: [{diameter_mm: 4, pitch_mm: 50},
          {diameter_mm: 6, pitch_mm: 50, offset_mm: 5}]}

  hole-rows-and-single:
    label:
      en: One description of the holes
      nl: Eén beschrijving van de gaten
      de: Eine Beschreibung der Löcher
      fr: Une seule description des trous
      it: Una sola descrizione dei fori
    reported_as: conflicting-input
    when: given(hole_rows)
    require: not given(hole_diameter_mm, hole_pitch_mm, hole_offset_mm)
    severity: question
    source: House rule
    about: [hole_rows, hole_diameter_mm, hole_pitch_mm, hole_offset_mm]
    message:
      en: Holes are also described apart from the list of rows. Is that one more row? Then add it to the list.
      nl: Er zijn ook gaten buiten de lijst van rijen beschreven. Is dat nog een rij? Zet die dan in de lijst.
      de: Löcher sind auch neben der Liste der Reihen beschrieben. Ist das eine weitere Reihe? Dann gehört sie in die Liste.
      fr: Des trous sont aussi décrits hors de la liste des rangées. Est-ce une rangée de plus ? Ajoutez-la à la liste.
      it: Dei fori sono descritti anche fuori dall'elenco delle file. È un'altra fila? Allora va aggiunta all'elenco.
    examples:
      - passes: {designation: 50 T10/2000 V, hole_rows: [{diameter_mm: 4, pitch_mm: 50}]}
      - fails: {designation: 50 T10/2000 V, hole_diameter_mm: 6, hole_rows: [{diameter_mm: 4, pitch_mm: 50}]}

values:
  # The last of the earlier rows that it runs into, or 0.
  touched_row:
    label: {en: Row touched, nl: Geraakte rij, de: Berührte Reihe, fr: Rangée touchée, it: Fila toccata}
    for_each: hole_rows
    internal: true
    formula: >-
      max([0] + [other.number for other in hole_rows if other.number < hole_row.number and
      first(abs(other.offset_mm - hole_row.offset_mm) <= (other.diameter_mm + hole_row.diameter_mm) / 2, false)])

  longest_row_pitch_mm:
    unit: mm
    internal: true
    when: given(hole_rows)
    formula: max(hole_rows.pitch_mm)
