"""Writes out the working behind a result, step by step.

    area = width × depth
         = 1200 mm × 400 mm
         = 0.48 m²

`explanation` walks the same formulas that were evaluated, and shows only the branches that were taken, with
labels for names and the table rows that were read. `plain_formula` words a formula for no line in particular.
"""
