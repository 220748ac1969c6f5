"""Makes the lines of an order from its rows, each with its quantity and the remarks that reach it.

    10 | 25 T10/1250 | 4 Stk.  ->  {"designation": "25 T10/1250", "quantity": 4}  ->  CheckedLine

`line_reader` makes the mapping that the rules check, with `cell_values`, `quantities` and `remarks`.
`checker` adds the result. Both need only a `plan`, and not the file, so they can work in another process.
`doubles` compares the sheets of a file beforehand, and holds what may be ordered twice.
"""
