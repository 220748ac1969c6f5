# yaml-language-server: $schema=../rules.schema.json
# Stock parts for the belt's width, or the next wider. They are from other makers' ranges, so they are examples.
# A pulley is written as total width, profile, teeth and flanges: 40 T10/24-2.
values:
  stock_pulley_row:
    internal: true
    when: given(pulley_teeth)
    formula: at_or_above(stock_pulleys[profile, pulley_teeth], width_mm)
  stock_pulley_width_mm: {formula: stock_pulley_row.total_width_mm, unit: mm, internal: true}
  stock_pulley_flanges: {formula: stock_pulley_row.flanges, internal: true}

  driven_stock_pulley_row:
    internal: true
    when: given(pulley_teeth) and driven_teeth != pulley_teeth
    formula: at_or_above(stock_pulleys[profile, driven_teeth], width_mm)
  driven_stock_pulley_width_mm: {formula: driven_stock_pulley_row.total_width_mm, unit: mm, internal: true}
  driven_stock_pulley_flanges: {formula: driven_stock_pulley_row.flanges, internal: true}

  clamp_plate_row:
    internal: true
    when: not is_closed
    formula: at_or_above(clamp_plates[profile], width_mm)
  clamp_plate_length_mm: {formula: clamp_plate_row.length_mm, unit: mm, internal: true}
  clamp_plate_width_mm: {formula: clamp_plate_row.plate_width_mm, unit: mm, internal: true}
  clamp_plate_height_mm: {formula: clamp_plate_row.height_mm, unit: mm, internal: true}

checks:
  stock-pulley:
    label:
      en: Stock pulley
      nl: Standaardpoelie
      de: Standardzahnscheibe
      fr: Poulie standard
      it: Puleggia standard
    when: given(pulley_teeth)
    unless: [min-teeth, min-teeth-reverse, tooth-shear, cord-strength]
    require: not known(stock_pulley_width_mm)
    severity: note
    source: Optibelt, SATI
    about: [pulley_teeth, width_mm]
    message:
      en: >-
        A stock pulley for this belt is, for example,
        {{ stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ pulley_teeth }}-{{ stock_pulley_flanges }}.
      nl: >-
        Een standaardpoelie voor deze riem is bijvoorbeeld
        {{ stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ pulley_teeth }}-{{ stock_pulley_flanges }}.
      de: >-
        Eine Standardzahnscheibe für diesen Riemen ist zum Beispiel
        {{ stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ pulley_teeth }}-{{ stock_pulley_flanges }}.
      fr: >-
        Une poulie standard pour cette courroie est par exemple
        {{ stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ pulley_teeth }}-{{ stock_pulley_flanges }}.
      it: >-
        Una puleggia standard per questa cinghia è ad esempio
        {{ stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ pulley_teeth }}-{{ stock_pulley_flanges }}.
    examples:
      - fails: {designation: 25 T10/1250, pulley_teeth: 24}
        values: {stock_pulley_width_mm: 40, stock_pulley_flanges: 2}
      - fails: {designation: 20 T10/1250, pulley_teeth: 24}
        values: {stock_pulley_width_mm: 40}
      - passes: {designation: 75 T10/1250, pulley_teeth: 24}
      - passes: {designation: 25 T10/1250, pulley_teeth: 23}

  stock-pulley-driven:
    label:
      en: Stock driven pulley
      nl: Aangedreven standaardpoelie
      de: Standard-Abtriebsscheibe
      fr: Poulie menée standard
      it: Puleggia condotta standard
    reported_as: stock-pulley
    when: given(driven_teeth, ratio, output_speed_rpm)
    unless: [min-teeth, min-teeth-reverse, tooth-shear, cord-strength]
    require: not known(driven_stock_pulley_width_mm)
    severity: note
    source: Optibelt, SATI
    about: [driven_teeth, width_mm]
    message:
      en: >-
        On the driven shaft, a stock pulley is, for example,
        {{ driven_stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ driven_teeth }}-{{ driven_stock_pulley_flanges }}.
      nl: >-
        Op de aangedreven as is een standaardpoelie bijvoorbeeld
        {{ driven_stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ driven_teeth }}-{{ driven_stock_pulley_flanges }}.
      de: >-
        Auf der Abtriebswelle ist eine Standardzahnscheibe zum Beispiel
        {{ driven_stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ driven_teeth }}-{{ driven_stock_pulley_flanges }}.
      fr: >-
        Sur l'arbre mené, une poulie standard est par exemple
        {{ driven_stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ driven_teeth }}-{{ driven_stock_pulley_flanges }}.
      it: >-
        Sull'albero condotto una puleggia standard è ad esempio
        {{ driven_stock_pulley_width_mm | plain(1) }} {{ profile }}/{{ driven_teeth }}-{{ driven_stock_pulley_flanges }}.
    examples:
      - fails: {designation: 25 T10/1250, pulley_teeth: 24, driven_teeth: 48}
      - passes: {designation: 25 T10/1250, pulley_teeth: 24, driven_teeth: 24}

  clamp-plate:
    label: {en: Clamp plate, nl: Klemplaat, de: Klemmplatte, fr: Plaque de serrage, it: Piastra di bloccaggio}
    when: not is_closed
    unless: [length-min, tooth-shear, cord-strength]
    require: not known(clamp_plate_width_mm)
    severity: note
    source: Optibelt price list
    about: [construction, width_mm]
    message:
      en: >-
        A clamp plate for the ends of this belt measures, for example,
        {{ clamp_plate_length_mm }} × {{ clamp_plate_width_mm }} × {{ clamp_plate_height_mm }} mm.
      nl: >-
        Een klemplaat voor de uiteinden van deze riem meet bijvoorbeeld
        {{ clamp_plate_length_mm }} × {{ clamp_plate_width_mm }} × {{ clamp_plate_height_mm }} mm.
      de: >-
        Eine Klemmplatte für die Enden dieses Riemens misst zum Beispiel
        {{ clamp_plate_length_mm }} × {{ clamp_plate_width_mm }} × {{ clamp_plate_height_mm }} mm.
      fr: >-
        Une plaque de serrage pour les extrémités de cette courroie mesure par exemple
        {{ clamp_plate_length_mm }} × {{ clamp_plate_width_mm }} × {{ clamp_plate_height_mm }} mm.
      it: >-
        Una piastra di bloccaggio per le estremità di questa cinghia misura ad esempio
        {{ clamp_plate_length_mm }} × {{ clamp_plate_width_mm }} × {{ clamp_plate_height_mm }} mm.
    examples:
      - fails: {designation: 25.4 XL/2540-M}
        values: {clamp_plate_length_mm: 42.5, clamp_plate_width_mm: 45, clamp_plate_height_mm: 8}
      - passes: {designation: 25.4 XL/2540 V}
      - passes: {designation: 150 AT10/7300-M}
