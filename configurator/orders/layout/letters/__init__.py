"""Mails and letters: who wrote what, and which of it is the order.

A mail's body goes in, and comes out as running text and tables:

    a reply above a quoted enquiry  ->  [FreeText(reply), FreeText(enquiry, is_superseded=True)]
"""
