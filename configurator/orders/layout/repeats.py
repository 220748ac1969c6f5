"""Leaves out of a subject, a title or a quoted mail what is ordered elsewhere, to make no second line."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import NamedTuple

from configurator.formats.cells import Table, texts_of
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.columns.by_content import Size, is_clear
from configurator.orders.layout.columns.column import text_at
from configurator.orders.layout.columns.trade import readings
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.part import FreeText, Part, TextRow
from configurator.reading.line import Entries

_COMPARED_ROWS = 2_000


class _Ordered(NamedTuple):
    entries: Entries
    counts: Sequence[float | None]  # what its quantity may be

    def says(self, entries: Entries, quantity: float | None) -> bool:
        return entries.items() <= self.entries.items() and (quantity is None or quantity in self.counts)


class Repeats:
    """Finds in running text what the other parts of the order say already."""

    def __init__(self, finder: LayoutFinder) -> None:
        self._finder, self._contents = finder, finder.contents

    def has_order(self, parts: Sequence[Part]) -> bool:
        """Say whether any part names a product, in a designation or in columns."""
        return any(self._ordered(parts)) or any(map(self._has_columns, parts))

    def left_out(
        self, rows: Sequence[TextRow], ordered: Sequence[Part], any_quantity: bool = False
    ) -> Sequence[TextRow]:
        """Give the rows without each mention of a product that an ordered line says in full.

        A mention with another quantity stays, unless `any_quantity` will do, as in a mail that is superseded.
        """
        text = FreeText(rows).text
        if not ordered or not self._lines_in(text):
            return rows
        asks_for_more = not any_quantity and self._finder.words.has("more", text)
        by_size: dict[Size, list[_Ordered]] = defaultdict(list)
        for other in self._ordered(ordered):
            by_size[self._contents.size_of(other.entries)].append(other)
        for line in self._lines_in(text):
            read = self._contents.read(line)
            if not read.entries or not is_clear(read) or (asks_for_more and read.quantity):
                continue
            size = self._contents.size_of(read.entries)
            # A mention with only a part of its size may be about any line.
            is_partial = len(size) < len(self._finder.product.rules.required_inputs)
            others = chain.from_iterable(by_size.values()) if is_partial else by_size[size]
            if any(other.says(read.entries, None if any_quantity else read.quantity) for other in others):
                text = text.replace(line, "\n" * line.count("\n"), 1)
        return [TextRow(kept, row.spot) for kept, row in zip(text.split("\n"), rows, strict=False)]

    def _lines_in(self, text: str) -> list[str]:
        return self._contents.split(unstruck(text).rstrip("\n")).lines

    def _ordered(self, parts: Sequence[Part]) -> Iterator[_Ordered]:
        for part in parts:
            if isinstance(part, Table):
                yield from self._in_table(part)
            elif isinstance(part, FreeText) and not part.is_superseded:
                lines = filter(self._contents.states_size, self._lines_in(part.text))
                for read in map(self._contents.read, lines):
                    yield _Ordered(read.entries, [read.quantity])

    def _in_table(self, table: Table) -> Iterator[_Ordered]:
        counted: list[int] = []  # the columns under a title for the quantity
        for _, cells in islice(table.rows(), _COMPARED_ROWS):
            texts = texts_of(cells)
            titles = table.keys or texts
            counted = counted or [n for n, text in enumerate(titles) if self._finder.roles.is_quantity(text)]
            counts = [figure for index in counted for figure in readings(text_at(texts, index))]
            for read in map(self._contents.read, filter(self._contents.understanding, texts)):
                yield _Ordered(read.entries, [read.quantity, *counts])

    def _has_columns(self, part: Part) -> bool:
        if not isinstance(part, Table):
            return False
        rows = islice(part.rows(), SAMPLE_ROWS)
        return bool(part.keys) or any(self._finder.named_by(texts_of(cells)) > 1 for _, cells in rows)
