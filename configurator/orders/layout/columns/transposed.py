"""Tables with a line in each column, such as a form with its labels down the side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from configurator.formats.cells import Cell, Row, SideText, Table, texts_of
from configurator.orders.layout.columns.column import mostly
from configurator.orders.layout.columns.titles import unit_in


def columns_of(rows: Sequence[Row]) -> list[list[Cell]]:
    """Turn rows into columns in which each cell keeps its place, though rows are missing."""
    by_number = dict(rows)
    grid = (by_number.get(number, ()) for number in range(1, max(by_number, default=0) + 1))
    return [list(column) for column in zip_longest(*grid, fillvalue="")]


def transposed(table: Table, rows: Sequence[Row]) -> Table:
    """Make each column a row, numbered as the column is. `rows` are all the filled rows of the table."""
    return replace(
        table,
        rows=partial(enumerate, columns_of(rows), 1),
        hidden_rows=frozenset(index + 1 for index in table.hidden_columns),
        hidden_columns=frozenset(number - 1 for number in table.hidden_rows),
        side_texts=[_transposed_text(text) for text in table.side_texts],
        moment_formats={(column, row): code for (row, column), code in table.moment_formats.items()},
    )


def _transposed_text(side: SideText) -> SideText:
    if side.row is None or side.column is None:
        return side
    return SideText(side.kind, side.text, side.column + 1, side.row - 1)


def units_row(rows: Sequence[Row]) -> tuple[int, list[str]] | None:
    """Find what was a form's column of units, which stands to the right of the values."""
    for number, cells in rows:
        texts = texts_of(cells)
        if mostly([text for text in texts if text], unit_in):
            return number, texts
    return None
