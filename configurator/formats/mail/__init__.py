"""Reading saved mails: the Internet's format (eml), Outlook's own (msg), and winmail.dat.

Each gives a `Mail`: the subject, the body as blocks, and the attachments as bytes or as mails. A mail
"Order" that says "See attached" gives `Mail("Order", [Block("See attached")], [Attachment("po.pdf", ...)])`.
`orders` finds the lines in the body, and has each attachment read by its own format.
`reader` is the way in. `eml` reads the first format; `msg` and `tnef` the others, by way of `outlook`.
"""
