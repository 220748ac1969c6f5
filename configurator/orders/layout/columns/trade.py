"""Which column is the quantity, and which hold the prices, amounts and order number that go with it."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import permutations, product
from typing import NamedTuple

from configurator.orders.layout.columns.column import Column, Lines, mostly
from configurator.orders.layout.columns.figures import is_count, is_product, readings
from configurator.orders.layout.columns.roles import Roles, is_code
from configurator.orders.layout.words import ListWords
from configurator.ruleset.scalars import TRUTHS

# Any three of these columns are tried against each other.
_MOST_FIGURE_COLUMNS = 12
_TRIED_LINES = 10
_MONEY = re.compile(r"[.,]\d\d\b|[€$£]")


class TradeColumns(NamedTuple):
    """The indexes of the columns about the deal. Text in them is still read as a remark."""

    price: int | None = None
    price_unit: int | None = None
    amount: int | None = None
    order_number: int | None = None
    pack_size: int | None = None
    is_ordered: int | None = None  # it holds a yes for each line that is ordered
    still_due: tuple[int, ...] = ()  # their figures are counts, whatever else their title may mean
    delivered: tuple[int, ...] = ()  # they count what has been supplied already
    other_articles: tuple[int, ...] = ()  # further columns of article numbers, such as the supplier's
    other_counts: tuple[int, ...] = ()  # titled as a quantity too, so that they must agree with it
    unclear_flags: tuple[int, ...] = ()  # a 1 in them may be a yes or a count, as under "Open"
    gives_quantities: bool = False
    has_unclear_title: bool = False  # as "Qty per machine" is


class TradeFinder:
    """Judges the columns of one table by their titles and its first lines."""

    def __init__(
        self, roles: Roles, words: ListWords, columns: Sequence[Column], lines: Lines, chosen: Collection[int]
    ) -> None:
        self._roles, self._words, self._columns, self._lines = roles, words, columns, lines
        self._free = [c for c in columns if c.role == "remarks" and c.index not in chosen]
        self._figures = [column for column in self._free if mostly(column.filled_in(lines), readings)]

    def find(self) -> tuple[list[Column], TradeColumns]:
        """Give the columns with the quantity among them. One that the user has chosen stays."""
        columns, trade = list(self._columns), self._by_title()
        quantity = next((column for column in columns if column.role == "quantity"), None)
        if quantity is None:
            quantity, trade = self._quantity(trade)
        if quantity is None:
            return columns, trade
        columns[quantity.index] = replace(quantity, role="quantity", near_miss=None)
        due = tuple(column.index for column in self._figures if self._counts_what_is_due(column, quantity))
        return columns, trade._replace(still_due=due, gives_quantities=bool(quantity.filled_in(self._lines)))

    def _by_title(self) -> TradeColumns:
        means, is_titled, is_money = self._words.means, self._roles.is_titled, self._roles.is_money
        flags = [c.index for c in self._figures if len(c.title) in (1, 2) or means("still_due", c.title)]
        return TradeColumns(
            price=_first(c for c in self._figures if is_money("price", c.title)),
            price_unit=_first(c for c in self._figures if means("price_unit", c.title)),
            amount=_first(c for c in self._figures if is_money("amount", c.title)),
            order_number=_first(filter(self._holds_order_numbers, self._free)),
            pack_size=_first(c for c in self._figures if is_titled("pack_size", c.title)),
            is_ordered=_first(filter(self._ticks_what_is_ordered, self._free)),
            other_articles=tuple(c.index for c in self._free if self._roles.is_article(c.title)),
            delivered=tuple(c.index for c in self._figures if self._counts_what_is_done(c.title)),
            unclear_flags=tuple(flags),
        )

    def _counts_what_is_done(self, title: str) -> bool:
        return self._words.count_in("done", title) > 0 and self._words.is_made_of(title, "done", "quantity")

    def _holds_order_numbers(self, column: Column) -> bool:
        is_titled = self._words.means("order_number", column.title) or self._words.means(
            "order", column.title
        )
        return is_titled and mostly(
            column.filled_in(self._lines), lambda text: len(text) > 2 and is_code(text)
        )

    def _ticks_what_is_ordered(self, column: Column) -> bool:
        """Say whether a column such as "Order?" holds yes and no, beside a column for the quantity."""
        if not (self._words.means("to_order", column.title) or self._words.means("order", column.title)):
            return False
        texts = column.filled_in(self._lines)
        is_counted = any(other is not column and self._roles.is_quantity(other.title) for other in self._free)
        return is_counted and bool(texts) and all(text.casefold() in TRUTHS for text in texts)

    def _quantity(self, trade: TradeColumns) -> tuple[Column | None, TradeColumns]:
        """Go by the titles, then by the arithmetic, and then by what little else there is."""
        figures = [column for column in self._figures if column.index != trade.is_ordered]
        to_order = [column for column in figures if self._roles.is_titled("to_order", column.title)]
        if to_order:
            return to_order[0], trade
        titled = [c for c in self._free if self._roles.is_quantity(c.title) and c.index != trade.is_ordered]
        titled = [column for column in titled if column in figures] or titled
        titled = titled or [column for column in figures if self._words.means("needed", column.title)]
        if len(titled) == 1 and not self._roles.may_be_quantity(titled[0].title):
            return titled[0], trade
        if found := _by_arithmetic(figures, self._lines, trade):
            quantity, price, amount = found
            if not titled or quantity in titled:
                return replace(quantity, by_content=not titled), trade._replace(price=price, amount=amount)
        if not titled:
            return self._likely_quantity(trade)
        first, *others = titled
        other_counts = tuple(column.index for column in others)
        is_unclear = self._roles.may_be_quantity(first.title)
        return first, trade._replace(other_counts=other_counts, has_unclear_title=is_unclear)

    def _likely_quantity(self, trade: TradeColumns) -> tuple[Column | None, TradeColumns]:
        """Find a count that has no plain title. Where it may be something else, its lines ask."""
        for column in self._figures:
            if self._roles.may_be_quantity(column.title):
                return column, trade._replace(has_unclear_title=True)
        counts = [column for column in self._figures if _holds_counts(column, self._lines)]
        if counts and not any(column.title for column in self._columns):
            return replace(counts[0], by_content=True), trade._replace(has_unclear_title=len(counts) > 1)
        for column in counts:
            if self._roles.is_unit_of_count(column.title):
                return column, trade
            if trade.price is None and self._words.means("loose_quantity", column.title):
                return column, trade._replace(amount=None, order_number=None)
        # Where not even the title of the designations is known, that of the quantity may be foreign too.
        unknown = [column for column in counts if column.index not in (trade.price, trade.order_number)]
        if unknown and all(column.by_content for column in self._columns if column.input):
            return unknown[0], trade._replace(has_unclear_title=True)
        return None, trade

    def _counts_what_is_due(self, column: Column, quantity: Column) -> bool:
        """Say whether a column such as "Open" holds counts: above 1, or what is not yet delivered."""
        if not self._words.means("still_due", column.title):
            return False
        due, ordered = _values(column, self._lines), _values(quantity, self._lines)
        done = [whole - part for whole, part in zip(ordered, due, strict=True)]
        delivered = (
            c for c in self._figures if c is not column and self._words.means("not_ordered", c.title)
        )
        return max(due) > 1 or any(_values(other, self._lines) == done for other in delivered)


def _first(columns: Iterable[Column]) -> int | None:
    return next((column.index for column in columns), None)


def _by_arithmetic(
    figures: Sequence[Column], lines: Lines, trade: TradeColumns
) -> tuple[Column, int, int] | None:
    """Find the one column of whole numbers that, times a second column, gives a third."""
    found: dict[Column, tuple[int, int]] = {}
    tried = figures[:_MOST_FIGURE_COLUMNS]
    values = {column: [_in(texts, column) for texts in lines[:_TRIED_LINES]] for column in tried}
    sums = [column for column in tried if mostly(column.filled_in(lines), _MONEY.search)]
    for quantity, price, amount in permutations(tried, 3):
        if quantity.index == trade.price or trade.price not in (None, price.index):
            continue
        # Figures that are no money multiply too, as a count and a pitch give a length.
        is_titled = price.index == trade.price or amount.index == trade.amount
        if not is_titled and amount not in sums:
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


def _holds_counts(column: Column, lines: Lines) -> bool:
    return all(map(is_count, column.filled_in(lines))) and not _counts_up(column, lines)


def _counts_up(column: Column, lines: Lines) -> bool:
    """Say whether a column numbers the lines, as 1, 2, 3 or 10, 20, 30 do."""
    texts = column.filled_in(lines)
    is_first = column.index == 0 or len(texts) > 2
    return is_first and any(texts == [str(step * n) for n in range(1, len(texts) + 1)] for step in (1, 10))


def _in(texts: Sequence[str], column: Column) -> tuple[float, ...]:
    return readings(texts[column.index]) if column.index < len(texts) else ()


def _values(column: Column, lines: Lines) -> list[float]:
    """Give a column's figure in each line, with 0 for none."""
    return [min(_in(texts, column), default=0) for texts in lines]
