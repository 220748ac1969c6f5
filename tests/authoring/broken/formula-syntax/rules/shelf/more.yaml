checks:
  too-wide:
    require: span_mm = 5000  # ! Write == to compare
    severity: error
    source: Made up
    message:
      en: Too wide.
      nl: Te breed.
    examples:
      - passes: {span_mm: 4999}
      - fails: {span_mm: 5000}
