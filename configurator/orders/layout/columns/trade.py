"""Finds the quantity's column, and those with the prices, amounts and order number that go with it."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import permutations, product, starmap
from operator import sub
from typing import NamedTuple

from configurator.orders.layout.columns.column import Column, Lines, mostly, text_at
from configurator.orders.layout.columns.roles import Roles, is_code
from configurator.orders.layout.words import ListWords
from configurator.reading.numbers import Unclear, parse_with_unit
from configurator.ruleset.scalars import TRUTHS

_MOST_FIGURE_COLUMNS = 12  # any three of these are tried against each other
_TRIED_LINES = 10
_MONEY = re.compile(r"[.,]\d\d\b|[€$£]")
_CURRENCY = re.compile(r"[€$£]|\b(?:EUR|CHF|GBP|USD|Fr)\b\.?|[.,][-–]+$")
_GOES_ON = re.compile(r"[.,:/-]\d")  # as a date or a code does behind its first figure
_COUNT = re.compile(r"0|[1-9]\d{0,3}")
_CENT = 0.01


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
    """Judges the columns of one table by their titles and its first lines. Those that are `fixed` stay."""

    def __init__(
        self, roles: Roles, words: ListWords, columns: Sequence[Column], lines: Lines, fixed: Collection[int]
    ) -> None:
        self._roles, self._words, self._columns, self._lines = roles, words, columns, lines
        self._free = [column for column in columns if column.role == "remarks" and column.index not in fixed]
        self._figures = [column for column in self._free if mostly(column.filled_in(lines), readings)]

    def find(self) -> tuple[list[Column], TradeColumns]:
        """Give the columns with the quantity among them, and the others that are about the deal."""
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
        def figures(has_title: Callable[[str], bool]) -> tuple[int, ...]:
            return tuple(column.index for column in self._figures if has_title(column.title))

        def first(has_title: Callable[[str, str], bool], kind: str) -> int | None:
            return min(figures(partial(has_title, kind)), default=None)

        return TradeColumns(
            price=first(self._roles.is_money, "price"),
            price_unit=first(self._words.means, "price_unit"),
            amount=first(self._roles.is_money, "amount"),
            pack_size=first(self._roles.is_titled, "pack_size"),
            order_number=next((c.index for c in self._free if self._holds_order_numbers(c)), None),
            is_ordered=next((c.index for c in self._free if self._ticks_what_is_ordered(c)), None),
            other_articles=tuple(c.index for c in self._free if self._roles.is_article(c.title)),
            delivered=figures(self._counts_what_is_done),
            unclear_flags=figures(
                lambda title: len(title) in (1, 2) or self._words.means("still_due", title)
            ),
        )

    def _counts_what_is_done(self, title: str) -> bool:
        return self._words.count_in("done", title) > 0 and self._words.is_made_of(title, "done", "quantity")

    def _holds_order_numbers(self, column: Column) -> bool:
        if not (self._words.means("order_number", column.title) or self._words.means("order", column.title)):
            return False
        return mostly(column.filled_in(self._lines), lambda text: len(text) > 2 and is_code(text))

    def _ticks_what_is_ordered(self, column: Column) -> bool:
        """Say whether a column such as "Order?" holds yes and no, beside a column for the quantity."""
        if not (self._words.means("to_order", column.title) or self._words.means("order", column.title)):
            return False
        texts = column.filled_in(self._lines)
        is_counted = any(other is not column and self._roles.is_quantity(other.title) for other in self._free)
        return is_counted and bool(texts) and all(text.casefold() in TRUTHS for text in texts)

    def _quantity(self, trade: TradeColumns) -> tuple[Column | None, TradeColumns]:
        """Find the quantity by the titles, then by the arithmetic, and then by what little else there is."""
        figures = [column for column in self._figures if column.index != trade.is_ordered]
        for column in figures:
            if self._roles.is_titled("to_order", column.title):
                return column, trade
        titled = [c for c in self._free if self._roles.is_quantity(c.title) and c.index != trade.is_ordered]
        titled = [column for column in titled if column in figures] or titled
        titled = titled or [column for column in figures if self._words.means("needed", column.title)]
        if len(titled) == 1 and not self._roles.may_be_quantity(titled[0].title):
            return titled[0], trade
        if found := self._by_arithmetic(figures[:_MOST_FIGURE_COLUMNS], trade):
            quantity, price, amount = found
            if not titled or quantity in titled:
                trade = trade._replace(price=price.index, amount=amount.index)
                return replace(quantity, by_content=not titled), trade
        if not titled:
            return self._likely_quantity(trade)
        other_counts = tuple(column.index for column in titled[1:])
        is_unclear = self._roles.may_be_quantity(titled[0].title)
        return titled[0], trade._replace(other_counts=other_counts, has_unclear_title=is_unclear)

    def _by_arithmetic(self, figures: Sequence[Column], trade: TradeColumns) -> tuple[Column, ...] | None:
        """Find the one column of whole numbers that, times a second column, gives a third."""
        found = {}
        values = {column: self._readings(column)[:_TRIED_LINES] for column in figures}
        sums = [column for column in figures if mostly(column.filled_in(self._lines), _MONEY.search)]
        for quantity, price, amount in permutations(figures, 3):
            if quantity.index == trade.price or trade.price not in (None, price.index):
                continue
            # Figures that are no money multiply too, as a count and a pitch give a length.
            if price.index != trade.price and amount.index != trade.amount and amount not in sums:
                continue
            rows = list(filter(all, zip(values[quantity], values[price], values[amount], strict=True)))
            if 2 * sum(starmap(_adds_up, rows)) > len(rows) and not self._numbers_lines(quantity):
                found[quantity] = quantity, price, amount
        return found.popitem()[1] if len(found) == 1 else None

    def _likely_quantity(self, trade: TradeColumns) -> tuple[Column | None, TradeColumns]:
        """Find a count that has no plain title. Where it may be something else, its lines ask."""
        counts = []
        for column in self._figures:
            if self._roles.may_be_quantity(column.title):
                return column, trade._replace(has_unclear_title=True)
            if all(map(_COUNT.fullmatch, column.filled_in(self._lines))) and not self._numbers_lines(column):
                counts.append(column)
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
        due = self._counts(column)
        done = list(map(sub, self._counts(quantity), due))
        others = [c for c in self._figures if c is not column and self._words.means("not_ordered", c.title)]
        return max(due) > 1 or done in map(self._counts, others)

    def _numbers_lines(self, column: Column) -> bool:
        """Say whether a column numbers the lines, as 1, 2, 3 or 10, 20, 30 do."""
        texts = column.filled_in(self._lines)
        if column.index > 0 and len(texts) <= 2:  # so few may count up by chance
            return False
        return any(all(text == str(step * n) for n, text in enumerate(texts, 1)) for step in (1, 10))

    def _readings(self, column: Column) -> list[tuple[float, ...]]:
        return [readings(text_at(texts, column.index)) for texts in self._lines]

    def _counts(self, column: Column) -> list[float]:
        """Give a column's figure in each line, with 0 for none."""
        return [min(figures, default=0) for figures in self._readings(column)]


@lru_cache(4096)
def readings(text: str, decimal: str | None = None) -> tuple[float, ...]:
    """List what the figure that a cell starts with may be: 1.500 has two readings, and a word none."""
    parsed = parse_with_unit(_CURRENCY.sub("", text).strip(), decimal)
    if parsed is None or _GOES_ON.match(parsed[1]):
        return ()
    return tuple(parsed[0]) if isinstance(parsed[0], Unclear) else (parsed[0],)


def is_product(quantity: float, price: float, amount: float) -> bool:
    """Say whether quantity times price is the amount, though price and amount were rounded to the cent."""
    tolerance = min(abs(quantity) * _CENT / 2, abs(price) / 4) + _CENT / 2
    return price != 0 and abs(quantity * price - amount) <= tolerance


def _adds_up(quantities: Sequence[float], prices: Sequence[float], amounts: Sequence[float]) -> bool:
    """Say whether some reading of a line's three figures is a whole quantity, its price and their product."""
    whole = [quantity for quantity in quantities if quantity >= 1 and quantity % 1 == 0]
    return any(starmap(is_product, product(whole, prices, amounts)))
