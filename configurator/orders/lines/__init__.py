"""From the rows of an order to its lines, each with its quantity and the remarks that reach it.

`line_reader` makes the mapping that the rules check, and `checker` adds the result:

    10 | 25 T10/1250 | 4 Stk.  ->  {"designation": "25 T10/1250", "quantity": 4}  ->  CheckedLine
"""
