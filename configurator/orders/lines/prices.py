"""The price and the amount beside a line: what a piece costs, and what they say about the quantity."""

import re
from collections.abc import Sequence
from itertools import product

from configurator.formats.cells import Cell, Covered, Formatted, Row, text_of, texts_of
from configurator.orders.layout.columns.figures import is_product, readings
from configurator.orders.layout.finder import Layout
from configurator.reading.values import LARGEST

_PRICE_UNITS = (10, 100, 1000)
_PER = re.compile(r"(?:/|per|pro|par|je) ?(10{1,3})\b")
_PERCENTAGE = re.compile(r"(?<![\d.,])[\d.,]+(?= ?%)")


class Prices:
    """Reads the figures in the rows of one sheet, with its decimal mark if that is known."""

    def __init__(self, layout: Layout, decimal: str | None) -> None:
        self._columns, self._trade, self._decimal = layout.columns, layout.trade, decimal
        self._quantity = layout.index_of("quantity")

    def figures(self, cells: Sequence[Cell], index: int | None) -> tuple[float, ...]:
        """List what the figure in a column may be. There is none if the list has no such column."""
        if index is None or index >= len(cells):
            return ()
        cell = cells[index]
        cell = cell.value if isinstance(cell, Covered) else cell
        # A workbook's numbers are written with a point, whatever the mark of its texts.
        found = readings(text_of(cell), "." if isinstance(cell, int | float | Formatted) else self._decimal)
        return tuple(figure for figure in found if abs(figure) <= LARGEST)

    def unit_price(self, cells: Sequence[Cell], quantity: float | None) -> float | None:
        """Give the order's own price for one piece, if it is clear."""
        prices, amounts = self._prices_and_amounts(cells)
        if quantity is None or not prices:
            return None
        written = self.figures(cells, self._quantity)
        if written and quantity not in written:  # the price is for a metre, and the piece has many
            return round(prices[0] * written[0], 2) if len(prices) == len(written) == 1 else None
        for price, amount, per in product(prices, amounts, (1, *_PRICE_UNITS)):
            if is_product(quantity / per, price, amount):
                return price / per
        [pieces, *_] = self.figures(cells, self._trade.price_unit) or self._stated_units(cells) or [1]
        return prices[0] / pieces if len(prices) == 1 and pieces > 0 else None

    def borne_out(self, counts: Sequence[float], cells: Sequence[Cell]) -> tuple[float, ...]:
        """Keep the readings of a quantity such as 6.000 that, times the price, give the amount."""
        pairs = list(product(*self._prices_and_amounts(cells)))
        return tuple(count for count in counts if any(is_product(count, *pair) for pair in pairs))

    def other_quantity(self, count: float, cells: Sequence[Cell], continuations: Sequence[Row]) -> int | None:
        """Give the quantity that the price and the amount imply, if it is whole and is not `count`."""
        prices, amounts = self._prices_and_amounts(cells)
        if len(prices) != 1 or len(amounts) != 1 or prices[0] <= 0 or amounts[0] == 0:
            return None
        [price], [amount] = prices, amounts
        if is_product(count, price, amount):
            return None
        implied = round(max(-LARGEST, min(amount / price, LARGEST)))
        is_credit = amount < 0
        if not is_credit and not is_product(implied, price, amount):
            return None
        return None if self._is_explained(count, price, amount, cells, continuations) else implied

    def _is_explained(
        self, count: float, price: float, amount: float, cells: Sequence[Cell], continuations: Sequence[Row]
    ) -> bool:
        """Say whether a discount, a tax or a price per hundred accounts for an amount."""
        known = (self._quantity, self._trade.price, self._trade.amount)
        others = [c.index for c in self._columns if c.index not in known and c.role in ("remarks", "ignored")]
        figures = [abs(figure) for index in others for figure in self.figures(cells, index)]
        further = " ".join(text for _, row in continuations for text in texts_of(row))
        figures += [figure for text in _PERCENTAGE.findall(further) for figure in readings(text)]
        price_units = set(_PRICE_UNITS).intersection([*figures, *self._stated_units(cells)])
        if any(is_product(count / per, price, amount) for per in price_units):
            return True
        for figure in filter(None, figures):
            # A discount or a tax in per cent, a discount as a fraction, and one in money.
            factors = (1 - figure / 100, 1 + figure / 100, 1 - figure, 1 - figure / price)
            if any(is_product(count, price * factor, amount) for factor in factors):
                return True
            if is_product(count, price, amount + figure):  # a discount on the whole line
                return True
        return False

    def _stated_units(self, cells: Sequence[Cell]) -> list[float]:
        """Find the 100 in a title "Price/100", or in a price "48.20 per 100"."""
        index = self._trade.price
        if index is None:
            return []
        return [float(per) for per in _PER.findall(f"{self._columns[index].title} {text_of(cells[index])}")]

    def _prices_and_amounts(self, cells: Sequence[Cell]) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return self.figures(cells, self._trade.price), self.figures(cells, self._trade.amount)
