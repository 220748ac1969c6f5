"""An order and the quotes before it. An order is kept as a quote too, made from the customer's file.

`quote_numbers` finds the quote that an order names, `differences` sets the two side by side, and
`customer_articles` knows what a customer's own article number stood for last time.

    differences(order, quoted)  ->  [Difference(field="quantity", was=4, now=6, ...)]
"""
