"""A first, quick pass over a table: its length, the limits, and how it writes decimals."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain
from operator import itemgetter

from configurator.base import limits
from configurator.base.refusals import FilePlace, at_row
from configurator.formats.cells import Cell, Struck, text_of
from configurator.orders.layout.rows import RowKind, SortedRow
from configurator.reading.numbers import decimal_clue

_OF_A_LINE = (RowKind.LINE, RowKind.CONTINUATION, RowKind.TOTAL)


@dataclass
class Prescan:
    rows: int = 0
    has_lines: bool = False
    decimal_clues: set[str] = field(default_factory=set)
    has_struck_text: bool = False

    def add(self, place: FilePlace, chunk: Sequence[SortedRow], numeric_columns: Sequence[int]) -> None:
        self.rows += len(chunk)
        self.has_lines = self.has_lines or any(kind is RowKind.LINE for _, _, kind in chunk)
        if not _is_plainly_within_limits([cells for _, cells, _ in chunk]):
            for number, cells, _ in chunk:
                require_limits(at_row(place, number), cells)
                self.has_struck_text |= Struck in map(type, cells)
        lines = [cells for _, cells, kind in chunk if kind in _OF_A_LINE] if numeric_columns else []
        for index in numeric_columns:
            _add_clues(self.decimal_clues, _column(lines, index))


def _is_plainly_within_limits(rows: Sequence[Sequence[Cell]]) -> bool:
    """Settles a chunk at a time, which is many times quicker than cell by cell."""
    try:
        longest = max(map(len, map("".join, rows)))  # type: ignore[arg-type]
    except TypeError:
        cells = [*chain.from_iterable(rows)]
        if not {list, Struck}.isdisjoint(map(type, cells)):
            return False
        longest = max([len(cell) for cell in cells if isinstance(cell, str)], default=0)
    return longest <= limits.CELL_CHARACTERS and max(map(len, rows)) <= limits.COLUMNS


def require_limits(place: FilePlace, cells: Sequence[Cell]) -> None:
    if len(cells) > limits.COLUMNS:
        raise limits.too_many_columns(place)
    if any(len(text_of(cell)) > limits.CELL_CHARACTERS for cell in cells if isinstance(cell, str | list)):
        raise limits.cell_too_long(place)


def _column(rows: Sequence[Sequence[Cell]], index: int) -> Iterable[Cell]:
    try:
        return set(map(itemgetter(index), rows))
    except (IndexError, TypeError):  # a short row, or a cell that holds a list
        return chain.from_iterable(row[index : index + 1] for row in rows)


def _add_clues(clues: set[str], cells: Iterable[Cell]) -> None:
    for cell in cells:
        if isinstance(cell, str) and not cell.isdecimal():
            marks = "." * cell.count(".") + "," * cell.count(",")
            # A lone mark can only speak for itself, so it need not be read once it is known.
            if marks and marks not in clues and (clue := decimal_clue(cell)):
                clues.add(clue)
