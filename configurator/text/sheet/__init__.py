"""Makes the printable specification sheet: one HTML page that needs no other file.

    write_sheet(renderer, outcome, judgement, "fr")  # "<!doctype html>..."

The rule set's `sheet` section says which figures stand in which block, and which SVG templates are drawn.
"""
