"""Reads what is said about a line outside its inputs, and cuts a free text into lines.

`clauses` weighs each clause, `screening` keeps the passages that may concern the product, `entering` reads
those into a line or holds it, and `splitting` finds the articles in a mail or a letter.
"""
