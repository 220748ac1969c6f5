"""A first, quick pass over a table: its length, the limits, and how it writes decimals."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from configurator.base import limits
from configurator.base.refusals import FilePlace, at_row
from configurator.formats.cells import Cell, Struck, text_of
from configurator.orders.layout.rows import RowKind, SortedRow
from configurator.reading.numbers import decimal_clue

_OF_A_LINE = (RowKind.LINE, RowKind.CONTINUATION, RowKind.TOTAL)


@dataclass
class Prescan:
    """What the first pass has seen so far, in all the sheets of a file."""

    rows: int = 0
    has_lines: bool = False
    decimal_clues: set[str] = field(default_factory=set)
    has_struck_text: bool = False

    def add(self, place: FilePlace, chunk: Sequence[SortedRow], numeric_columns: Sequence[int]) -> None:
        self.rows += len(chunk)
        self.has_lines = self.has_lines or any(kind is RowKind.LINE for _, _, kind in chunk)
        for number, cells, kind in chunk:
            require_limits(place, number, cells)
            self.has_struck_text |= Struck in map(type, cells)
            if kind in _OF_A_LINE:
                self.decimal_clues.update(filter(None, (_clue_in(cells, index) for index in numeric_columns)))


def require_limits(place: FilePlace, number: int, cells: Sequence[Cell]) -> None:
    """Refuse a row that has too many cells, or too long a cell."""
    if len(cells) > limits.COLUMNS:
        raise limits.too_many_columns(at_row(place, number))
    for cell in cells:
        if isinstance(cell, str | list) and len(text_of(cell)) > limits.CELL_CHARACTERS:
            raise limits.cell_too_long(at_row(place, number))


def _clue_in(cells: Sequence[Cell], index: int) -> str | None:
    """Give the decimal mark that a row's cell proves. A workbook's numbers have none."""
    cell = cells[index] if index < len(cells) else ""
    return decimal_clue(cell) if isinstance(cell, str) and not cell.isdecimal() else None
