# yaml-language-server: $schema=../../rules.schema.json
# Stock parts for the belt's width, or the next wider. They are from other makers' ranges, so they are examples.
# The templates of the same names write them out.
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
