"""The order desk's pages: a customer's file beside its checked lines, and what the desk remembers.

    POST /shelf/lists  with order.pdf  ->  the report and the marked original as HTML, and the lines as data

`lists` and `memory` have the routes. `viewer` lays out the original, here and in a quote.
"""
