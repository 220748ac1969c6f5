"""Finds a table's header, and what each column holds.

    "Breite (cm)", "Menge", "Preis"  ->  width_mm in cm, the quantity, the price

`header` finds the rows with the titles. `titles` matches those to inputs and `roles` to what every order has.
Where titles do not settle it, `by_content` and `trade` go by the cells.
"""
