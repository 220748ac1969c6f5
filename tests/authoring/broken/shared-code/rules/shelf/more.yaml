codes:
  order_text:
    pattern: "{material}{span_mm}"  # ! letters of its own
    segments:
      material: {letters: {pine: P, steel: S, glass: S1}}
