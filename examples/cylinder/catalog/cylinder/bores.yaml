title: {en: Bores}
source: Made-up example
keys: [bore_mm]
columns:
  bore_mm: {type: number, unit: mm}
  max_stroke_mm: {type: number, unit: mm, order: rising}
rows:
  - {bore_mm: 32, max_stroke_mm: 500}
  - {bore_mm: 50, max_stroke_mm: 800}
  - {bore_mm: 80, max_stroke_mm: 1200}
  - {bore_mm: 100, max_stroke_mm: 2000}
