"""A subject, a title or a quoted mail often repeats what is ordered. That makes no second line."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from configurator.formats.cells import Table, texts_of
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.columns.header import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.part import FreeText, Part, TextRow

_COMPARED_ROWS = 2_000


class Repeats:
    def __init__(self, finder: LayoutFinder) -> None:
        self._finder, self._reader = finder, finder.product.reader
        self._lines_in = cache(lambda text: self._reader.split(unstruck(text)).lines)

    def has_order(self, parts: Sequence[Part]) -> bool:
        """Say whether any part names a product, in a designation or in columns."""
        tables = (part for part in parts if isinstance(part, Table))
        return any(self._designations(parts)) or any(map(self._has_columns, tables))

    def left_out(self, rows: Sequence[TextRow], ordered: Sequence[Part]) -> list[TextRow]:
        """Give the rows without each mention of a product that an ordered line says in full."""
        text = FreeText(rows).text
        lines = self._lines_in(text)
        designations = set(self._designations(ordered)) if lines else set()
        others = [self._reader.read(designation).entries for designation in designations]
        for line in lines:
            entries, problems, *_ = self._reader.read(line)
            is_clear = all(problem.rule == "designation-note" for problem in problems)
            if entries and is_clear and any(entries.items() <= other.items() for other in others):
                text = text.replace(line, "\n" * line.count("\n"), 1)
        return [TextRow(kept, row.spot) for kept, row in zip(text.split("\n"), rows, strict=False)]

    def _designations(self, parts: Sequence[Part]) -> Iterator[str]:
        contents = self._finder.contents
        for part in parts:
            if isinstance(part, FreeText) and not part.is_superseded:
                yield from filter(contents.states_size, self._lines_in(part.text))
            elif isinstance(part, Table):
                for _, cells in islice(part.rows(), _COMPARED_ROWS):
                    yield from filter(contents.understanding, texts_of(cells))

    def _has_columns(self, table: Table) -> bool:
        rows = (texts_of(cells) for _, cells in islice(table.rows(), SAMPLE_ROWS))
        return bool(table.keys) or any(self._finder.named_by(texts) > 1 for texts in rows)
