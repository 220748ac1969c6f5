"""An exported workbook's cells back to table rows. What may have been mangled is named, not guessed."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date, time, timedelta
from pathlib import Path
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, column_kinds, plain_rows
from configurator.base.source import Source
from configurator.base.wording import WordedError, Wording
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
from configurator.reading.values import as_written
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.folder import table_key
from configurator.ruleset.scalars import spelled
from configurator.tables.cells import read_cell
from configurator.tables.descriptions import TableWords
from configurator.tables.workbook.layout import FORMAT, FORMAT_LABEL, INDEX_COLUMNS

Grid = Sequence[Sequence[Cell]]
"""A worksheet from its cell A1."""


class ListedTable(NamedTuple):
    """A line of the workbook's list of tables."""

    worksheet: str
    product: str
    table: str
    fingerprint: str

    @property
    def name(self) -> str:
        """The table's name in the rules."""
        return table_key(self.table)


def read_grids(file: Source | Path) -> dict[str, Grid]:
    """Read each worksheet's cells, by the worksheet's name."""
    return {sheet.name or "": grid_of(sheet) for sheet in read_workbook(file)}


def grid_of(sheet: Table) -> Grid:
    """Lay a table's cells out from A1, with its empty rows, so that positions are those that Excel shows."""
    rows = {number: list(map(_as_shown, cells)) for number, cells in sheet.rows()}
    grid: list[Sequence[Cell]] = [rows.get(number, ()) for number in range(1, max(rows, default=0) + 1)]
    return [sheet.keys, *grid] if sheet.keys else grid


def _as_shown(cell: Cell) -> Cell:
    """Turn a number whose format adds to its meaning, such as 5% or 037, into the text that is shown."""
    if isinstance(cell, Covered):
        return _as_shown(cell.value)
    if isinstance(cell, Formatted):
        return cell.value if text_of(cell) == text_of(cell.value) else text_of(cell)
    return cell


def read_index(file: str, sheets: Mapping[str, Grid]) -> tuple[str, list[ListedTable]]:
    """Find the worksheet that lists the tables, and read its list. Users may have moved its cells."""
    for sheet, grid in sheets.items():
        rows = [list(map(_text, cells)) for cells in grid]
        beside_label = next((texts for texts in rows if FORMAT_LABEL in texts), [])
        stated = next(filter(str.isdigit, beside_label), None)
        if stated is None:
            continue
        if stated != str(FORMAT):
            raise WordedError("table_import.newer_format", file=file, stated=stated, known=FORMAT)
        for top, header in enumerate(rows):
            if set(INDEX_COLUMNS).issubset(header):
                lines = (dict(zip(header, texts, strict=False)) for texts in rows[top + 1 :])
                listed = (ListedTable(*(line.get(column, "") for column in INDEX_COLUMNS)) for line in lines)
                return sheet, [entry for entry in listed if all(entry)]
    raise WordedError("table_import.no_index", file=file)


class SheetReader:
    """Reads a worksheet's `rows`, by the number that Excel shows. With `problems` they are incomplete."""

    def __init__(self, name: str, grid: Grid, table: CatalogTable, words: TableWords) -> None:
        self.name = name
        self.rows: dict[int, PlainRow] = {}
        self.problems: list[str] = []
        self._table, self._words = table, words
        self._kinds = column_kinds(table)
        self._before = plain_rows(table)
        self._by_spelling = {fold(column): column for column in self._kinds}
        top = next((index for index, cells in enumerate(grid) if self._is_header(cells)), None)
        if top is None:
            self._complain("", "no_header", names=", ".join(self._kinds))
            return
        columns = self._read_header(top + 1, grid[top])
        if self.problems:
            return
        for number, cells in enumerate(grid[top + 1 :], top + 2):
            if row := self._read_row(number, cells, columns):
                self.rows[number] = row

    def _is_header(self, cells: Sequence[Cell]) -> bool:
        return sum(fold(_text(cell)) in self._by_spelling for cell in cells) >= 2

    def _complain(self, cell: str, cause: str | Wording, **details: object) -> None:
        """Add a problem at a cell such as "C3" or, without one, of the whole worksheet."""
        if isinstance(cause, str):
            cause = Wording(f"table_import.{cause}", details)
        place = "table_import.at_cell" if cell else "table_import.at_sheet"
        self.problems.append(self._words.say(place, sheet=self.name, cell=cell, cause=cause))

    def _read_header(self, number: int, cells: Sequence[Cell]) -> dict[int, str]:
        """Give the table's columns by their position in the worksheet."""
        columns: dict[int, str] = {}
        for index, title in enumerate(map(_text, cells)):
            name, cell = self._by_spelling.get(fold(title)), f"{column_letter(index)}{number}"
            if name and name in columns.values():
                self._complain(cell, "column_twice", column=self._words.label(name))
            elif name:
                columns[index] = name
            elif title:
                self._complain(cell, "unknown_column", text=as_written(title), names=", ".join(self._kinds))
        for name in self._kinds:
            is_needed = name in self._table.definition.columns or any(name in old for old in self._before)
            if is_needed and name not in columns.values():
                self._complain("", "lost_column", column=self._words.label(name), name=name)
        return columns

    def _read_row(self, number: int, cells: Sequence[Cell], columns: Mapping[int, str]) -> PlainRow:
        row = {}
        for index, cell in enumerate(cells):
            if not _text(cell):
                continue
            if index not in columns:
                self._complain(f"{column_letter(index)}{number}", "no_column", text=as_written(_text(cell)))
                continue
            try:
                row[columns[index]] = self._read_cell(cell, columns[index])
            except WordedError as error:
                title = self._words.label(columns[index])
                self._complain(f"{column_letter(index)}{number} ({title})", error.wording)
        return {column: row[column] for column in self._kinds if row.get(column)}

    def _read_cell(self, cell: Cell, column: str) -> str:
        """Refuse what a spreadsheet may have mangled, and read the rest as if typed in the browser."""
        kind = self._kinds[column]
        if isinstance(cell, ErrorCell):
            raise WordedError(
                f"table_import.{'no_result' if cell.is_formula else 'error_cell'}", text=cell.text
            )
        if isinstance(cell, Struck):
            raise WordedError("table_import.struck", text=cell.struck)
        if kind != "date" and isinstance(cell, date | time | timedelta):
            raise WordedError(
                f"table_import.{'number' if kind == 'number' else 'text'}_as_date", text=str(cell)
            )
        if kind == "number" and isinstance(cell, int | float) and not isinstance(cell, bool):
            return _text(cell)
        if kind == "text" and isinstance(cell, int | float):
            self._refuse_lost_zeros(cell, column)
        return read_cell(_text(cell), column, self._table, None)

    def _refuse_lost_zeros(self, number: float, column: str) -> None:
        """Refuse the number 37 in a column that has the text 037, and not 37."""
        texts = {row[column] for row in self._before if column in row}
        if spelled(number) in texts:
            return
        for text in texts:
            with suppress(ValueError):
                if float(text) == number:
                    raise WordedError("table_import.text_as_number", text=text, number=spelled(number))


def _text(cell: Cell) -> str:
    return spelled(cell) if isinstance(cell, str | int | float) else text_of(cell)
