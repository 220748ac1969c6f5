"""Which column is the quantity, and which hold the prices, amounts and order number that go with it."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import permutations, product
from typing import NamedTuple

from configurator.orders.layout.columns.column import Column, Lines, mostly
from configurator.orders.layout.columns.figures import is_count, is_product, readings
from configurator.orders.layout.columns.roles import Roles, is_code
from configurator.orders.layout.words import ListWords

# Any three of these columns are tried against each other.
_MOST_FIGURE_COLUMNS = 12
_TRIED_LINES = 10


class TradeColumns(NamedTuple):
    """The indexes of the columns about the deal. Text in them is still read as a remark."""

    price: int | None = None
    price_unit: int | None = None
    amount: int | None = None
    order_number: int | None = None
    pack_size: int | None = None
    other_counts: tuple[int, ...] = ()  # titled as a quantity too, so that they must agree with it
    unclear_flags: tuple[int, ...] = ()  # a 1 in them may be a yes or a count, as under "Open"
    gives_quantities: bool = False
    has_unclear_title: bool = False  # as "Qty per machine" is


class TradeFinder:
    def __init__(self, roles: Roles, words: ListWords) -> None:
        self._roles, self._words = roles, words

    def find(
        self, columns: Sequence[Column], lines: Lines, chosen: Collection[int]
    ) -> tuple[list[Column], TradeColumns]:
        """Give the columns with the quantity among them. Those that the user has `chosen` stay."""
        columns = list(columns)
        free = [c for c in columns if c.role == "remarks" and c.index not in chosen]
        figures = [column for column in free if mostly(column.filled_in(lines), readings)]
        trade = self._by_title(free, figures, lines)
        quantity = next((column for column in columns if column.role == "quantity"), None)
        if quantity is None:
            quantity, trade = self._quantity(free, figures, lines, trade, columns)
        if quantity is None:
            return columns, trade
        columns[quantity.index] = replace(quantity, role="quantity", near_miss=None)
        for column in figures:
            if self._counts_what_is_due(column, quantity, figures, lines):
                columns[column.index] = replace(column, role="ignored")
        return columns, trade._replace(gives_quantities=bool(quantity.filled_in(lines)))

    def _by_title(self, free: Sequence[Column], figures: Sequence[Column], lines: Lines) -> TradeColumns:
        prices = [column.index for column in figures if self._roles.is_money("price", column.title)]
        amounts = [column.index for column in figures if self._roles.is_money("amount", column.title)]
        price_units = [column.index for column in figures if self._words.means("price_unit", column.title)]
        numbers = [
            column.index
            for column in free
            if self._words.means("order_number", column.title) or self._words.means("order", column.title)
            if mostly(column.filled_in(lines), lambda text: is_code(text) and len(text) > 2)
        ]
        packs = [column.index for column in figures if self._roles.is_titled("pack_size", column.title)]
        flags = [
            c.index for c in figures if len(c.title) in (1, 2) or self._words.means("not_ordered", c.title)
        ]
        return TradeColumns(
            price=min(prices, default=None),
            price_unit=min(price_units, default=None),
            amount=min(amounts, default=None),
            order_number=min(numbers, default=None),
            unclear_flags=tuple(flags),
            pack_size=min(packs, default=None),
        )

    def _quantity(
        self,
        free: Sequence[Column],
        figures: Sequence[Column],
        lines: Lines,
        trade: TradeColumns,
        columns: Sequence[Column],
    ) -> tuple[Column | None, TradeColumns]:
        """Go by the titles, then by the arithmetic, and then by what little else there is."""
        for column in free:
            if self._roles.is_titled("to_order", column.title) and (column in figures or not figures):
                return column, trade
        titled = [column for column in free if self._roles.is_quantity(column.title)]
        # "Required" may also head a date.
        titled = [c for c in titled if c in figures] or [c for c in titled if not self._is_date(c, lines)]
        if len(titled) == 1 and not self._roles.may_be_quantity(titled[0].title):
            return titled[0], trade
        if found := _by_arithmetic(figures, lines, trade):
            quantity, price, amount = found
            if not titled or quantity in titled:
                return replace(quantity, by_content=not titled), trade._replace(price=price, amount=amount)
        if titled:
            first, *others = titled
            is_unclear = self._roles.may_be_quantity(first.title)
            return first, trade._replace(
                other_counts=tuple(c.index for c in others), has_unclear_title=is_unclear
            )
        return self._likely_quantity(figures, lines, trade, columns)

    def _likely_quantity(
        self, figures: Sequence[Column], lines: Lines, trade: TradeColumns, columns: Sequence[Column]
    ) -> tuple[Column | None, TradeColumns]:
        """Find a count that has no plain title. Where it may be something else, its lines ask."""
        for column in figures:
            if self._roles.may_be_quantity(column.title):
                return column, trade._replace(has_unclear_title=True)
        counts = [c for c in figures if all(map(is_count, c.filled_in(lines))) and not _counts_up(c, lines)]
        if counts and not any(column.title for column in columns):
            return replace(counts[0], by_content=True), trade._replace(has_unclear_title=len(counts) > 1)
        for column in counts:
            if self._roles.is_unit_of_count(column.title):
                return column, trade
        for column in counts:
            if trade.price is None and self._words.means("loose_quantity", column.title):
                return column, trade._replace(amount=None, order_number=None)
        # Where not even the title of the designations is known, that of the quantity may be foreign too.
        is_foreign = all(column.by_content for column in columns if column.input)
        if is_foreign and counts and not any(self._roles.is_money("price", c.title) for c in counts):
            return counts[0], trade._replace(has_unclear_title=True)
        return None, trade

    @staticmethod
    def _is_date(column: Column, lines: Lines) -> bool:
        return mostly(column.filled_in(lines), re.compile(r"\d+[-./]\d+[-./]\d+").match)

    def _counts_what_is_due(
        self, column: Column, quantity: Column, figures: Sequence[Column], lines: Lines
    ) -> bool:
        """Say whether a column such as "Open" is the quantity less what another column has as delivered."""
        if not self._words.means("not_ordered", column.title):
            return False
        rows = [texts for texts in lines if _in(texts, column) and _in(texts, quantity)]
        if any(_in(texts, column)[0] > 1 for texts in rows):
            return True
        return any(
            all(
                _in(texts, quantity)[0] - sum(_in(texts, other)[:1]) == _in(texts, column)[0]
                for texts in rows
            )
            for other in figures
            if other is not column and self._words.means("not_ordered", other.title)
        )


def _by_arithmetic(
    figures: Sequence[Column], lines: Lines, trade: TradeColumns
) -> tuple[Column, int, int] | None:
    """Find the one column of whole numbers that, times a second column, gives a third."""
    found: dict[Column, tuple[int, int]] = {}
    tried = figures[:_MOST_FIGURE_COLUMNS]
    values = {column: [_in(texts, column) for texts in lines[:_TRIED_LINES]] for column in tried}
    for quantity, price, amount in permutations(tried, 3):
        if quantity.index == trade.price or trade.price not in (None, price.index):
            continue
        rows = [row for row in zip(values[quantity], values[price], values[amount], strict=True) if all(row)]
        if 2 * sum(map(_adds_up, rows)) > len(rows) and not _counts_up(quantity, lines):
            found[quantity] = price.index, amount.index
    if len(found) != 1:
        return None
    [(quantity, (price_index, amount_index))] = found.items()
    return quantity, price_index, amount_index


def _adds_up(row: Sequence[Sequence[float]]) -> bool:
    return any(q >= 1 and q % 1 == 0 and is_product(q, price, amount) for q, price, amount in product(*row))


def _counts_up(column: Column, lines: Lines) -> bool:
    """Say whether a column numbers the lines, as 1, 2, 3 or 10, 20, 30 do."""
    texts = column.filled_in(lines)
    is_first = column.index == 0 or len(texts) > 2
    return is_first and any(texts == [str(step * n) for n in range(1, len(texts) + 1)] for step in (1, 10))


def _in(texts: Sequence[str], column: Column) -> tuple[float, ...]:
    return readings(texts[column.index]) if column.index < len(texts) else ()
