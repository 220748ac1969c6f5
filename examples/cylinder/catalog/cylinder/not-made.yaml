title: {en: Cylinders that are not made}
source: Made-up example
check:
  rows: forbidden
  severity: error
  examples:
    - passes: {designation: PCK050-0200N}
    - fails: {designation: PCK050-0201N}
    - fails: {designation: PCS032-0100N-HM}
keys: [series, stroke_mm, seals, magnet]
columns:
  series: {type: text}
  stroke_mm: {type: number, unit: mm}
  seals: {type: text}
  magnet: {type: boolean}
  message: {type: text}
rows:
  - {series: compact, stroke_mm: "> 200", seals: any, magnet: any, message: A compact cylinder ends at 200 mm.}
  - {series: any, stroke_mm: any, seals: hot, magnet: true, message: The magnet does not stand the heat.}
