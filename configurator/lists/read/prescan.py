"""A first, quick pass over a table: its length, the limits, and how it writes decimals."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from operator import itemgetter

from configurator.files import limits
from configurator.files.refusals import FilePlace, at_row
from configurator.reading.numbers import decimal_clue
from configurator.spreadsheets.cells import Cell, Row, text_of

CHUNK_ROWS = 1_000


@dataclass
class Prescan:
    rows: int = 0
    decimal_clues: set[str] = field(default_factory=set)


def chunks(rows: Iterable[Row]) -> Iterator[list[Row]]:
    remaining = iter(rows)
    while chunk := list(islice(remaining, CHUNK_ROWS)):
        yield chunk


def prescan(
    place: FilePlace, rows: Iterable[Row], numeric_columns: Sequence[int], last_header_row: int
) -> Prescan:
    found = Prescan()
    for chunk in chunks(rows):
        found.rows += len(chunk)
        if not _is_plainly_within_limits([cells for _, cells in chunk]):
            for number, cells in chunk:
                require_limits(at_row(place, number), cells)
        lines = [cells for number, cells in chunk if number > last_header_row]
        for index in numeric_columns:
            _add_clues(found.decimal_clues, _column(lines, index))
    return found


def _is_plainly_within_limits(rows: Sequence[Sequence[Cell]]) -> bool:
    """Settles whole rows of text at a time, which is many times quicker than cell by cell."""
    try:
        longest = max(map(len, map("".join, rows)))  # type: ignore[arg-type]
    except TypeError:
        return False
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
