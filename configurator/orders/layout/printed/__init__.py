"""Finding tables and paragraphs among words that have only a place on a page."""
