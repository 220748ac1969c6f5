"""The table files of `catalog/`, from text cells to the typed rows that hold on one day.

    - {kind: oak, max_width_mm: 1200, valid_until: 2027-06-30}
    # becomes DatedRow(key=("oak",), cells={"kind": "oak", "max_width_mm": 1200.0}, period=...)

`rows` reads them, with `conditions` for the key cells of a decision table. `checks` turns a table into a
check, `limits` finds cells that cannot be right, and `offers` finds what has been withdrawn.
"""
