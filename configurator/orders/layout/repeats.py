"""A subject, a title or a quoted mail often repeats what is ordered. That makes no second line."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from configurator.formats.cells import Table, texts_of
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.columns.figures import readings
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.part import FreeText, Part, TextRow
from configurator.reading.line import Entries

_COMPARED_ROWS = 2_000


class _Ordered(NamedTuple):
    designation: str
    beside: Sequence[str] = ()  # the cells that hold its quantity


class Repeats:
    """Finds in running text what the other parts of the order say already."""

    def __init__(self, finder: LayoutFinder) -> None:
        self._finder, self._reader = finder, finder.product.reader
        self._lines_in = cache(lambda text: self._reader.split(unstruck(text)).lines)

    def has_order(self, parts: Sequence[Part]) -> bool:
        """Say whether any part names a product, in a designation or in columns."""
        tables = (part for part in parts if isinstance(part, Table))
        return any(self._ordered(parts)) or any(map(self._has_columns, tables))

    def left_out(
        self, rows: Sequence[TextRow], ordered: Sequence[Part], any_quantity: bool = False
    ) -> list[TextRow]:
        """Give the rows without each mention of a product that an ordered line says in full.

        A mention with another quantity stays, unless `any_quantity` will do, as in a mail that is superseded.
        """
        text = FreeText(rows).text
        lines = self._lines_in(text)
        asks_for_more = not any_quantity and self._finder.words.has("more", text)
        by_size: dict[Size, list[_Ordered]] = defaultdict(list)
        for other in self._ordered(ordered) if lines else ():
            entries = self._reader.read(other.designation).entries
            by_size[self._finder.contents.size_of(entries)].append(other)
        for line in lines:
            entries, problems, quantity, _ = self._reader.read(line)
            is_clear = all(problem.rule == "designation-note" for problem in problems)
            if not entries or not is_clear or (asks_for_more and quantity):
                continue
            size = self._finder.contents.size_of(entries)
            # A mention with only a part of its size may be about any line.
            others = by_size[size] if size in by_size else chain.from_iterable(by_size.values())
            if any(self._says(other, entries, None if any_quantity else quantity) for other in others):
                text = text.replace(line, "\n" * line.count("\n"), 1)
        return [TextRow(kept, row.spot) for kept, row in zip(text.split("\n"), rows, strict=False)]

    def _says(self, other: _Ordered, entries: Entries, quantity: float | None) -> bool:
        read = self._reader.read(other.designation)
        counts = [read.quantity, *(figure for text in other.beside for figure in readings(text))]
        return entries.items() <= read.entries.items() and (quantity is None or quantity in counts)

    def _ordered(self, parts: Sequence[Part]) -> Iterator[_Ordered]:
        contents = self._finder.contents
        for part in parts:
            if isinstance(part, FreeText) and not part.is_superseded:
                yield from map(_Ordered, filter(contents.states_size, self._lines_in(part.text)))
            elif isinstance(part, Table):
                yield from self._in_table(part)

    def _in_table(self, table: Table) -> Iterator[_Ordered]:
        counted: list[int] = []  # the columns under a title for the quantity
        for _, cells in islice(table.rows(), _COMPARED_ROWS):
            texts = texts_of(cells)
            titles = table.keys or texts
            counted = counted or [n for n, text in enumerate(titles) if self._finder.roles.is_quantity(text)]
            beside = [texts[index] for index in counted if index < len(texts)]
            yield from (_Ordered(text, beside) for text in texts if self._finder.contents.understanding(text))

    def _has_columns(self, table: Table) -> bool:
        rows = (texts_of(cells) for _, cells in islice(table.rows(), SAMPLE_ROWS))
        return bool(table.keys) or any(self._finder.named_by(texts) > 1 for texts in rows)
