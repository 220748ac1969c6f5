"""What the words of an order mean whatever the product: courtesies, dates, quantities, names and demands.

`lexicon` holds the kinds of words, from one TOML file a language. `prose` marks a text's tokens with them and
finds its clauses. `asides` finds the passages that concern the order and not the product.
"""
