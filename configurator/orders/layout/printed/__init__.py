"""Finding tables and paragraphs among words that have only a place on a page.

`parts.printed_parts` finds the `headers`, the `columns` under them and the `items`, or else reads a `letter`:

    the pages of a purchase order  ->  [Table(letterhead, titles, a row for each position, totals)]
"""
