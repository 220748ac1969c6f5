"""Gathers what a file says outside the columns of inputs, with its place and the lines that it is about.

    a footer "Cords: stainless"  ->  SharedRemark(Remark("stainless", title="Cords", scope="all"))

`statements` cuts cells into texts with their titles. `own` gathers those of one line, and `shared` those of a
sheet. `no_order` adds remarks with a `reason`, which hold a line whatever their text says.
"""
