"""Finding a table's header, and what each column holds.

`header.LayoutFinder` asks the titles first (`titles`, `roles`), then the cells (`by_content`, `trade`):

    "Breite (cm)", "Menge", "Preis"  ->  width_mm in cm, the quantity, the price
"""
