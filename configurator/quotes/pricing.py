"""What the customer pays: each line's price after the discount, and the total.

A price for one piece is rounded to the cent once. All else is multiplied and added exactly, so the figures
on the paper add up.
"""

from collections.abc import Iterable
from decimal import Decimal

from configurator.base.wording import WordedError
from configurator.quotes.model import Quote, QuoteLine
from configurator.reading.values import as_written
from configurator.results.price import Price, to_cents

_HIGHEST_PRICE = 10**9

Totals = dict[str, Decimal]
"""By currency. There are several only if the product families of one quote differ in theirs."""


def net_price(quote: Quote, line: QuoteLine) -> Price | None:
    """Give the price that was typed for a line, or else its stored list price less the discount."""
    if line.request.unit_price is not None:
        unit = to_cents(line.request.unit_price)
    elif line.snapshot.list_price is not None:
        share = (100 - Decimal(str(quote.terms.discount_percent))) / 100
        unit = to_cents(to_cents(line.snapshot.list_price) * share)
    else:
        return None
    return Price.of(quote.currency_of(line), unit, line.request.quantity)


def stated_price(line: QuoteLine) -> Decimal | None:
    """Give the price for one piece that the customer's own order states."""
    stated = line.request.provenance.unit_price
    return None if stated is None else to_cents(stated)


def checked_price(typed: float | None) -> float | None:
    """Round a typed price to the cent. Raises `WordedError` for an amount that can be no price."""
    if typed is None:
        return None
    if not 0 <= typed <= _HIGHEST_PRICE:
        raise WordedError("quote_prices.bad_price", text=as_written(typed))
    return float(to_cents(typed))


def add_up(prices: Iterable[Price | None]) -> Totals:
    totals: Totals = {}
    for price in prices:
        if price and price.total is not None:
            totals[price.currency] = totals.get(price.currency, 0) + price.total
    return totals
