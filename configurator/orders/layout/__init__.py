"""Finding the tables of an order, what each column holds, and what each row is.

`opening` makes parts of a file: tables, running text, and what could not be read. `sheet` gives each part its
layout, and `rows` sorts its rows:

    Pos | Description | Qty     ->  HEADER: position, designation, quantity
    10  | 25 T10/1250 | 4       ->  LINE
        | stainless cords |     ->  CONTINUATION
"""
