"""Reads mails and letters: who wrote what, and which of it is the order.

    a reply above a quoted enquiry  ->  [FreeText(reply), FreeText(enquiry, is_superseded=True)]

`thread` cuts a body into its letters, `body` makes running text and tables of them, and `pictures` tells
logos from pictures that may show what is ordered.
"""
