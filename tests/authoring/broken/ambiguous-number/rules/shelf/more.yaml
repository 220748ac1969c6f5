checks:
  too-wide:
    require: span_mm < 5.000  # ! Write 5 or 5000
    severity: error
    source: Made up
    message:
      en: Too wide.
      nl: Te breed.
    examples:
      - passes: {span_mm: 4999}
      - fails: {span_mm: 5000}
