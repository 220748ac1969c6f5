"""Finds the tables of an order, what each column holds, and what each row is.

    Pos | Description | Qty     ->  HEADER: position, designation, quantity
    10  | 25 T10/1250 | 4       ->  LINE
        | stainless cords |     ->  CONTINUATION

`opening` cuts a file into `part`s: tables, running text, and what could not be read. It leaves text files to
`plain_text`, mails to `letters` and pages to `printed`. `sheet` gives each part the layout that `finder`
finds, and `rows` sorts its rows. All of them recognise words through `words`.
"""
