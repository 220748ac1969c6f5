"""The pages for quotes: their list, the queues, and one quote with all that can be changed in it.

    POST /quotes/12/lines/3/price  with unit_price=19,50  ->  303 to /quotes/12

`views` shows them. `changes` takes what a page posts, and `originals` has the customer's file and its doubts.
"""

from configurator.web.pages.quotes import changes, originals, views

# `changes` comes last, since its routes take any last part of an address for an action.
WITH_ROUTES = (views, originals, changes)
