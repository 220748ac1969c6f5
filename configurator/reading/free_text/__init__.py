"""Reads what is said about a line outside its inputs, and cuts a free text into lines.

`screening` cuts a remark into sentences. `clauses` finds what they name of the product, and `judging` asks
the `classifier` whether the rest is harmless. `entering` reads them into a line or holds it. `splitting`
finds the articles in a mail or a letter, and asks `item_rows` what each row is.

    "Stainless cords. Delivery in week 12. Do not start until I call."
    ->  the first is read, the second is passed over, and the third holds the line as a stop
"""
