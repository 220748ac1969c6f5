"""An order and the quotes before it. An order is kept as a quote too, made from the customer's file.

`earlier_quotes` finds the quotes that an order points to, and `differences` sets the two side by side.

    differences(order, quoted)  ->  [Difference(field="quantity", was=4, now=6, ...)]
"""
