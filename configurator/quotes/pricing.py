"""What the customer pays: each line's price after the discount, and the total.

A price for one piece is rounded to the cent once. All else is multiplied and added exactly, so the figures
on the paper add up.
"""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any, NamedTuple

from configurator.base.wording import WordedError
from configurator.quotes.model import Quote, QuoteLine
from configurator.reading.values import as_written

_HIGHEST_PRICE = 10**9
_CENT = Decimal("0.01")
_TO_NEAREST = Context(prec=400, rounding=ROUND_HALF_UP)  # digits enough for any float

Totals = dict[str, Decimal]
"""By currency. There are several only if the product families of one quote differ in theirs."""


class NetPrice(NamedTuple):
    currency: str
    unit: Decimal
    total: Decimal | None
    """None while the line has no quantity."""

    def to_dict(self) -> dict[str, Any]:
        total = None if self.total is None else float(self.total)
        return {"currency": self.currency, "unit": float(self.unit), "total": total}


def net_price(quote: Quote, line: QuoteLine) -> NetPrice | None:
    """Give the price that was typed for a line, or else its stored list price less the discount."""
    if line.request.unit_price is not None:
        unit = to_cent(line.request.unit_price)
    elif line.snapshot.list_price is not None:
        share = (100 - _exact(quote.terms.discount_percent)) / 100
        unit = to_cent(_exact(line.snapshot.list_price) * share)
    else:
        return None
    quantity = line.request.quantity
    total = None if quantity is None else to_cent(unit * _exact(quantity))
    return NetPrice(line.snapshot.currency or quote.currency, unit, total)


def stated_price(line: QuoteLine) -> Decimal | None:
    """Give the price for one piece that the customer's own order states."""
    stated = line.request.provenance.unit_price
    return None if stated is None else to_cent(stated)


def checked_price(typed: float | None) -> float | None:
    """Round a typed price to the cent. Raises `WordedError` for an amount that can be no price."""
    if typed is None:
        return None
    if not 0 <= typed <= _HIGHEST_PRICE:
        raise WordedError("quote_prices.bad_price", text=as_written(typed))
    return float(to_cent(typed))


def add_up(prices: Iterable[NetPrice | None]) -> Totals:
    totals: Totals = {}
    for price in prices:
        if price and price.total is not None:
            totals[price.currency] = totals.get(price.currency, 0) + price.total
    return totals


def to_cent(amount: float | Decimal) -> Decimal:
    return _exact(amount).quantize(_CENT, context=_TO_NEAREST)


def _exact(number: float | Decimal) -> Decimal:
    """Take a number as it was written: 1.005, and not the float just below it."""
    return Decimal(str(number))
