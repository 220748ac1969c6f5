"""A quote on paper: letters to the customer and the supplier, a mail with questions, and rows for the ERP.

A `QuoteState` goes in, and a file that needs no other comes out. `letters` says what a letter holds, with
its `sheets` and `letterhead`, and `document` lays it out. `erp` writes the rows.

    write_document(quotes, state, Paper("confirmation"))  ->  "<!doctype html> ... Order confirmation 12 ..."
"""
