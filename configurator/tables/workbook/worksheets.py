"""An exported workbook's cells back to table rows. What may have been mangled is named, not guessed."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, time, timedelta
from pathlib import Path
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, column_kinds, plain_rows
from configurator.base.source import Source
from configurator.base.suggest import hint_for
from configurator.base.wording import WordedError
from configurator.errors import ConfiguratorError
from configurator.formats.cells import (
    Cell,
    Covered,
    ErrorCell,
    Formatted,
    Struck,
    Table,
    column_letter,
    text_of,
)
from configurator.formats.workbooks.read import read_workbook
from configurator.reading.spelling import fold
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.scalars import spelled
from configurator.tables.cells import read_cell
from configurator.tables.workbook.layout import FORMAT, FORMAT_LABEL, INDEX_COLUMNS

Grid = Sequence[Sequence[Cell]]
"""A worksheet from its cell A1."""


class ListedTable(NamedTuple):
    """A line of the workbook's list of tables."""

    worksheet: str
    product: str
    table: str
    fingerprint: str


class _CellError(Exception):
    """The spreadsheet has made something of a cell that its author may not have meant."""


def read_grids(file: Source | Path) -> dict[str, Grid]:
    """Read each worksheet's cells, by the worksheet's name."""
    return {sheet.name or "": grid_of(sheet) for sheet in read_workbook(file)}


def grid_of(sheet: Table) -> Grid:
    rows = {number: list(map(_as_shown, cells)) for number, cells in sheet.rows()}
    grid: list[Sequence[Cell]] = [rows.get(number, ()) for number in range(1, max(rows, default=0) + 1)]
    return [sheet.keys, *grid] if sheet.keys else grid


def _as_shown(cell: Cell) -> Cell:
    """A number whose format adds to its meaning, such as 5% or 037, becomes the text that is shown."""
    if isinstance(cell, Covered):
        return _as_shown(cell.value)
    if isinstance(cell, Formatted):
        return cell.value if text_of(cell) == text_of(cell.value) else text_of(cell)
    return cell


def read_index(name: str, sheets: Mapping[str, Grid]) -> tuple[str, list[ListedTable]]:
    """The worksheet that lists the tables, and its list."""
    for sheet, grid in sheets.items():
        rows = [list(map(_text, cells)) for cells in grid]
        beside_label = (text for texts in rows if FORMAT_LABEL in texts for text in texts)
        stated = next(filter(str.isdigit, beside_label), None)
        if stated is None:
            continue
        if stated != str(FORMAT):
            raise ConfiguratorError(
                f"{name} is in workbook format {stated}, and this program reads format {FORMAT}. "
                "Install a newer configurator."
            )
        for top, header in enumerate(rows):
            if set(INDEX_COLUMNS).issubset(header):
                lines = (dict(zip(header, texts, strict=False)) for texts in rows[top + 1 :])
                listed = (ListedTable(*(line.get(column, "") for column in INDEX_COLUMNS)) for line in lines)
                return sheet, [entry for entry in listed if all(entry)]
    raise ConfiguratorError(
        f"{name} was not made by 'configurator rules export', or its list of tables is gone. "
        "Export again, and copy your changes into the new workbook."
    )


class SheetReader:
    """Reads `rows`, by the number that Excel shows. They are incomplete if it has `problems`."""

    def __init__(self, name: str, grid: Grid, table: CatalogTable) -> None:
        self.rows: dict[int, PlainRow] = {}
        self.problems: list[str] = []
        self._name = name
        self._table = table
        self._kinds = column_kinds(table)
        self._before = plain_rows(table)
        self._by_spelling = {fold(column): column for column in self._kinds}
        top = next((index for index, cells in enumerate(grid) if self._is_header(cells)), None)
        if top is None:
            self.problems.append(f"Worksheet '{name}' has no row of column names: {', '.join(self._kinds)}.")
            return
        columns = self._read_header(top, grid[top])
        if not self.problems:
            for index in range(top + 1, len(grid)):
                if row := dict(self._read_row(index, grid[index], columns)):
                    self.rows[index + 1] = {column: row[column] for column in self._kinds if column in row}

    def _is_header(self, cells: Sequence[Cell]) -> bool:
        named = sum(fold(_text(cell)) in self._by_spelling for cell in cells)
        return named >= 2

    def _complain(self, row: int, column: int, message: str) -> None:
        self.problems.append(f"Worksheet '{self._name}', cell {column_letter(column)}{row + 1}: {message}")

    def _read_header(self, row: int, cells: Sequence[Cell]) -> dict[int, str]:
        columns: dict[int, str] = {}
        for index, title in enumerate(map(_text, cells)):
            name = self._by_spelling.get(fold(title))
            if name in columns.values():
                self._complain(row, index, f"the column '{name}' is there twice. Remove one.")
            elif name:
                columns[index] = name
            elif title:
                self._complain(
                    row, index, f"the table has no column '{title}'. {hint_for(title, self._kinds)}"
                )
        for name in self._kinds:
            is_needed = name in self._table.definition.columns or any(name in old for old in self._before)
            if is_needed and name not in columns.values():
                self.problems.append(f"Worksheet '{self._name}' has lost its column '{name}'. Put it back.")
        return columns

    def _read_row(
        self, row: int, cells: Sequence[Cell], columns: Mapping[int, str]
    ) -> Iterator[tuple[str, str]]:
        for index, cell in enumerate(cells):
            if not _text(cell):
                continue
            if index not in columns:
                self._complain(row, index, f"'{_text(cell)}' stands under no column name. Move or clear it.")
                continue
            try:
                yield columns[index], self._read_cell(cell, columns[index])
            except (_CellError, WordedError) as error:
                self._complain(row, index, str(error))

    def _read_cell(self, cell: Cell, column: str) -> str:
        """Refuse what a spreadsheet may have mangled, and read the rest as if typed in the browser."""
        kind = self._kinds[column]
        if isinstance(cell, ErrorCell):
            what = "a formula without a result" if cell.is_formula else "an error"
            raise _CellError(f"{cell.text} is {what}. Type the value itself.")
        if isinstance(cell, Struck):
            raise _CellError(f"'{cell.struck}' is struck out. Delete it, or take the line through it away.")
        if kind != "date" and isinstance(cell, date | time | timedelta):
            raise _CellError(
                f"the spreadsheet has turned this {column} into a date or time ({cell}). "
                f"Give the cell the format {'General' if kind == 'number' else 'Text'} and type it again."
            )
        is_number = isinstance(cell, int | float) and not isinstance(cell, bool)
        if kind == "number" and is_number:
            return _text(cell)
        if kind == "text" and isinstance(cell, int | float):
            self._refuse_lost_zeros(cell, column)
        return read_cell(_text(cell), column, self._table, None)

    def _refuse_lost_zeros(self, number: float, column: str) -> None:
        texts = {row[column] for row in self._before if column in row}
        for text in texts if spelled(number) not in texts else ():
            with suppress(ValueError):
                if float(text) == number:
                    raise _CellError(
                        f"the text {text} has become the number {spelled(number)}. "
                        "Give the cell the format Text and type it again."
                    )


def _text(cell: Cell) -> str:
    return spelled(cell) if isinstance(cell, str | int | float) else text_of(cell)
