"""An order as a person works it: whose it is, what the desk remembers of them, and the file beside its lines.

    order = open_at_desk(partial(open_list, product, path), memory)
    order.customer.name  ->  "kaltenborn.example"
    order.orders.lines()  ->  checked lines, which a footer that was dismissed before no longer holds

`customers` finds what an order's sender is known by, and `memory` what was kept for them. `opening` applies
that to a list. `views` lays a file out for the eye, and `marks` finds each line and sentence in it.
`sent` opens an upload in a server's worker.
"""
