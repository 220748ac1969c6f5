"""Quotes: lines that are kept with their results, decisions on their reviews, and the customer's papers.

A person's change goes in as a `Revision`. What comes out is a `QuoteState`: the stored quote, with the
status that each line has under today's rules.

    revision = quotes.start(anna)                    # `quotes` is a QuoteService
    revision.describe("Müller AG", "PO-17", "de")
    revision.add([LineRequest("box", {"depth_mm": 300}, quantity=2)])
    quotes.save(revision).status                     # "ready"

On the way in, `intake` makes a request of each line, `checking` checks it, and `store` saves it as `model`
and `snapshot` describe. On the way out, `decisions` gives the status, with a `recheck` if the rules have
changed. `pricing` gives the prices, and `export` the files that `papers` writes. `ordering` sets an order
against earlier quotes. `desk` takes a customer's file into the quote's `inbox`, and dismisses its doubts.
"""
