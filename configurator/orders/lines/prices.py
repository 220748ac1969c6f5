"""Reads the price and the amount beside a line: what a piece costs, and what they say about the quantity."""

import re
from collections.abc import Sequence
from itertools import product

from configurator.formats.cells import Cell, Formatted, Row, text_of, texts_of
from configurator.orders.layout.columns.column import cell_at, text_at
from configurator.orders.layout.columns.trade import is_product, readings
from configurator.orders.layout.finder import Layout
from configurator.reading.values import LARGEST

_PRICE_UNITS = (10, 100, 1000)  # the numbers of pieces that a price may be for
_PER = re.compile(r"(?:/|per|pro|par|je) ?(10{1,3})\b")
_PERCENTAGE = re.compile(r"(?<![\d.,])[\d.,]+(?= ?%)")


class Prices:
    """Reads the figures in the rows of one sheet, with its decimal mark if that is known."""

    def __init__(self, layout: Layout, decimal: str | None) -> None:
        self._columns, self._trade, self._decimal = layout.columns, layout.trade, decimal
        self._quantity = layout.index_of("quantity")

    def figures(self, cells: Sequence[Cell], index: int | None) -> Sequence[float]:
        """List what the figure in a column may be. There is none if the list has no such column."""
        cell = cell_at(cells, index)
        if cell == "":
            return ()
        # A workbook's numbers are written with a point, whatever the mark of its texts.
        decimal = "." if isinstance(cell, int | float | Formatted) else self._decimal
        return [figure for figure in readings(text_of(cell), decimal) if abs(figure) <= LARGEST]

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

    def borne_out(self, counts: Sequence[float], cells: Sequence[Cell]) -> list[float]:
        """Keep the readings of a quantity such as 6.000 that, times the price, give the amount."""
        rows = product(counts, *self._prices_and_amounts(cells))
        return list(dict.fromkeys(row[0] for row in rows if is_product(*row)))

    def other_quantity(self, count: float, cells: Sequence[Cell], continuations: Sequence[Row]) -> int | None:
        """Give the quantity that the price and the amount imply, if it is whole and is not `count`."""
        prices, amounts = self._prices_and_amounts(cells)
        if len(prices) != 1 or len(amounts) != 1:
            return None
        [price], [amount] = prices, amounts
        if price <= 0 or amount == 0 or is_product(count, price, amount):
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
        figures = self._other_figures(cells, continuations)
        for per in set(_PRICE_UNITS).intersection([*figures, *self._stated_units(cells)]):
            if is_product(count / per, price, amount):
                return True
        for figure in filter(None, figures):
            # A discount or a tax in per cent, a discount as a fraction, and one in money.
            for factor in (1 - figure / 100, 1 + figure / 100, 1 - figure, 1 - figure / price):
                if is_product(count, price * factor, amount):
                    return True
            if is_product(count, price, amount + figure):  # a discount on the whole line
                return True
        return False

    def _other_figures(self, cells: Sequence[Cell], continuations: Sequence[Row]) -> list[float]:
        """List the figures in a line's columns of unknown use, and the percentages in its further rows."""
        figures: list[float] = []
        known = (self._trade.price, self._trade.amount)
        for column in self._columns:
            if column.role in ("remarks", "ignored") and column.index not in known:
                figures += map(abs, self.figures(cells, column.index))
        further = " ".join(" ".join(texts_of(row)) for _, row in continuations)
        for text in _PERCENTAGE.findall(further):
            figures += readings(text)
        return figures

    def _stated_units(self, cells: Sequence[Cell]) -> list[float]:
        """Find the 100 in a title "Price/100", or in a price "48.20 per 100"."""
        index = self._trade.price
        if index is None:
            return []
        return list(map(float, _PER.findall(f"{self._columns[index].title} {text_at(cells, index)}")))

    def _prices_and_amounts(self, cells: Sequence[Cell]) -> tuple[Sequence[float], Sequence[float]]:
        return self.figures(cells, self._trade.price), self.figures(cells, self._trade.amount)
