source: Made up
match: first
keys: [span_mm]
columns:
  span_mm: {type: number, unit: mm}
  brackets: {type: number}
rows:
  - {span_mm: any, brackets: 2}
  - {span_mm: "> 900", brackets: 3}  # ! Move it up
