"""Knows the words of an order that concern no product: courtesies, dates, quantities, names and demands.

`tokens` cuts a text up, and `phrases` finds listed words in it. `lexicon` holds the kinds of words, from one
TOML file a language. `prose` marks a text's tokens with them and finds its clauses. `asides` finds the
passages that concern the order and not the product, and `dates` tells a date from a figure.

    "Please send 4 pcs in week 12"  ->  courtesy, business, a quantity, filler, and an aside with its number
"""
