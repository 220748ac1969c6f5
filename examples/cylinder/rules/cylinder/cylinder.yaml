# A made-up family of pneumatic cylinders, to show an order code in which each position has a meaning.
format: 1

product:
  label: {en: Pneumatic cylinder}
  outputs:
    order_code: {en: Order code}
  examples:
    - check PCS050-0250FA-M

inputs:
  series: {label: {en: Series}, type: choice, choices: {standard: {}, compact: {}}, required: true, main: true}
  bore_mm: {label: {en: Bore}, type: integer, unit: mm, minimum: 1, maximum: 999, required: true, main: true}
  stroke_mm: {label: {en: Stroke}, type: integer, unit: mm, minimum: 1, maximum: 9999, required: true, main: true}
  mounting: {label: {en: Mounting}, type: choice, choices_from: {table: mountings}, default: plain, main: true}
  seals: {label: {en: Seals}, type: choice, choices: {ordinary: {}, hot: {}, cold: {}}, default: ordinary}
  magnet: {label: {en: Magnet for sensors}, type: boolean, default: false}
  extension_mm: {label: {en: Longer rod}, type: number, unit: mm, above: 0, maximum: 500}

codes:
  order_code:
    pattern: "PC{series}{bore_mm:3}-{stroke_mm:4}{mounting}[-{seals}{magnet}][/{extension_mm}]"
    segments:
      series: {letters: {standard: S, compact: K}}
      mounting: {column: letters}
      seals: {letters: {ordinary: "", hot: H, cold: L}}
      magnet: {letters: {true: M}}

reading:
  words:
    - say: [cylinder, cylinders, pneumatic]

checks:
  bore:
    label: {en: Bore}
    require: bore_mm in bores
    severity: error
    source: Made-up example
    message: {en: "A bore of {{ bore_mm }} mm is not made."}
    examples:
      - passes: {designation: PCS032-0100N}
      - fails: {designation: PCS033-0100N}
  stroke:
    label: {en: Stroke for the bore}
    require: stroke_mm <= bores[bore_mm].max_stroke_mm
    unless: [bore]
    severity: error
    source: Made-up example
    about: [stroke_mm, bore_mm]
    message: {en: "A stroke of {{ stroke_mm }} mm is too long for a bore of {{ bore_mm }} mm."}
    examples:
      - passes: {designation: PCS032-0500N}
      - fails: {designation: PCS032-0501N}
