"""An opened order list: its sheets, how their columns were matched, and its checked lines."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from configurator.files.refusals import FilePlace, FileRefusal, at_row, hint, in_sheet, listed
from configurator.files.source import Source
from configurator.lists.checker import CheckedLine, LineChecker, Plan
from configurator.lists.columns.by_content import Column
from configurator.lists.columns.header import Layout, LayoutFinder
from configurator.lists.columns.result_columns import spellings
from configurator.lists.read.delimited import SAMPLE_ROWS, Dialect
from configurator.lists.read.detect import Document, read_document
from configurator.lists.read.prescan import prescan, require_limits
from configurator.product import Product
from configurator.reading.names import fold
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import FlawedCells, Row, Table, is_blank, texts_of


@dataclass(frozen=True)
class ListSheet:
    place: FilePlace
    table: Table
    layout: Layout
    sample: Sequence[Row]
    left_out: str | None = None  # the wording that says why it is not checked

    @property
    def name(self) -> str | None:
        return self.table.name

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.layout.columns

    @property
    def titles(self) -> list[str]:
        """A title for each column, made up where a column that is read has none."""
        return [column.title or column.input or "" for column in self.columns]

    @property
    def last_header_row(self) -> int:
        return self.layout.last_header_row

    @property
    def has_lines(self) -> bool:
        return bool(self.sample) and self.sample[-1][0] > self.last_header_row

    def rows(self) -> Iterator[Row]:
        """Every row, without the result columns of an earlier check."""
        rows = self.table.rows()
        return map(self._without_results, rows) if self.layout.earlier_results else rows

    def _without_results(self, row: Row) -> Row:
        number, cells = row
        if number < min(self.layout.header_rows, default=0):
            return row
        kept = [cell for index, cell in enumerate(cells) if index not in self.layout.earlier_results]
        if isinstance(cells, FlawedCells):
            kept = FlawedCells(kept, cells.wording, **cells.details)
        return number, kept


@dataclass(frozen=True)
class OrderList:
    product: Product
    name: str
    document: Document
    all_sheets: tuple[ListSheet, ...]
    chosen: Mapping[str, str | None]
    row_count: int
    decimal_clues: frozenset[str]
    decimal: str | None

    @property
    def sheets(self) -> list[ListSheet]:
        """The sheets that are checked."""
        return [sheet for sheet in self.all_sheets if not sheet.left_out]

    @property
    def file_name(self) -> str:
        """The name without its folder, fit to be shown in a checked list."""
        return Path(self.name).name.encode("utf-8", "replace").decode()

    @property
    def dialect(self) -> Dialect:
        return self.document.dialect

    def plan(self, sheet: ListSheet) -> Plan:
        if not sheet.layout.inputs:
            names = [column.name for column in sheet.columns]
            raise FileRefusal("no_columns", sheet.place, names=listed(names), first=names[0])
        name = sheet.name if len(self.all_sheets) > 1 else None
        return Plan(sheet.place, name, sheet.layout, sheet.table.only_text, self.chosen, self.decimal)

    def lines(self) -> Iterator[CheckedLine]:
        """Check each line, in the order of the file."""
        for sheet in self.sheets:
            check = LineChecker(self.product, self.plan(sheet)).check
            yield from filter(None, (check(number, cells) for number, cells in sheet.rows()))


def open_list(
    product: Product,
    content: Source | Path | bytes,
    name: str | None = None,
    *,
    worksheets: Sequence[str] = (),
    columns: Mapping[str, str | None] | None = None,
    decimal: str | None = None,
) -> OrderList:
    """Read a list far enough to know its columns; raises ConfiguratorError if it cannot be read.

    `columns` maps a title, or "column C", to an input; to None or "" for a column to be carried along.
    """
    if decimal not in (None, ".", ","):
        raise FileRefusal("decimal_mark", text=decimal)
    name = name or (str(content) if isinstance(content, Path) else "The list")
    source = content if isinstance(content, Source) else Source(name, content)
    chosen = dict(columns or {})
    finder = LayoutFinder(product, chosen)
    document = read_document(source, finder)
    found = [_sheet(source.name, table, finder, len(document.tables) > 1) for table in document.tables]
    sheets = _select(
        source.name, [sheet for sheet in found if not _is_our_summary(sheet)], worksheets, finder
    )
    checked = [sheet for sheet in sheets if not sheet.left_out]
    _require_columns(source.name, sheets, chosen)
    prescans = [
        prescan(sheet.place, sheet.rows(), _numeric_columns(sheet, finder), sheet.last_header_row)
        for sheet in checked
    ]
    clues = frozenset(clue for found in prescans for clue in found.decimal_clues)
    decimal = decimal or (next(iter(clues)) if len(clues) == 1 else None)
    row_count = sum(found.rows for found in prescans)
    return OrderList(product, source.name, document, tuple(sheets), chosen, row_count, clues, decimal)


def _sheet(file_name: str, table: Table, finder: LayoutFinder, one_of_many: bool) -> ListSheet:
    place = in_sheet(file_name, table.name) if one_of_many else file_name
    sample = list(islice((row for row in table.rows() if not is_blank(row[1])), SAMPLE_ROWS))
    for number, cells in sample:
        require_limits(at_row(place, number), cells)
    return ListSheet(place, table, finder.find(table, sample), sample)


def _is_our_summary(sheet: ListSheet) -> bool:
    starts = [fold(texts_of(cells)[0]) for _, cells in sheet.sample[:2]]
    if sheet.name is None or len(starts) < 2:
        return False
    return starts[0] in spellings("summary_title") and starts[1] in spellings("file")


def _holds_list(sheet: ListSheet, finder: LayoutFinder) -> bool:
    """One matching title may be chance, as with "Description" on a page of notes."""
    if not sheet.has_lines or not sheet.layout.inputs:
        return False
    texts = (text for _, cells in sheet.sample for text in texts_of(cells))
    return len(sheet.layout.inputs) > 1 or any(map(finder.contents.understanding, texts))


def _select(
    name: str, sheets: list[ListSheet], wanted: Sequence[str], finder: LayoutFinder
) -> list[ListSheet]:
    if wanted:
        picked, reason = [_named_sheet(name, sheets, title) for title in wanted], "lists.sheet_not_chosen"
    else:
        picked, reason = [sheet for sheet in sheets if _holds_list(sheet, finder)], "lists.sheet_without_list"
        filled = [sheet for sheet in sheets if sheet.has_lines]
        picked = picked or [sheet for sheet in filled if sheet.layout.inputs]
        picked = picked or sorted(filled, key=lambda sheet: len(sheet.sample))[-1:]
    if not picked or not all(sheet.has_lines for sheet in picked):
        place = next((sheet.place for sheet in picked if not sheet.has_lines), name)
        has_header = any(sheet.sample for sheet in picked or sheets)
        raise FileRefusal("no_lines" if has_header else "empty", place)
    return [
        _with_a_column(sheet) if any(sheet is one for one in picked) else replace(sheet, left_out=reason)
        for sheet in sheets
    ]


def _with_a_column(sheet: ListSheet) -> ListSheet:
    """A single column without a title can only be designations, however badly they are written."""
    if len(sheet.columns) > 1 or sheet.columns[0].title or sheet.layout.inputs:
        return sheet
    column = replace(sheet.columns[0], input=DESIGNATION, by_content=True)
    return replace(sheet, layout=replace(sheet.layout, columns=(column,)))


def _named_sheet(name: str, sheets: Sequence[ListSheet], title: str) -> ListSheet:
    named = {sheet.name: sheet for sheet in sheets if sheet.name}
    if not named:
        raise FileRefusal("no_worksheets", name)
    loosely = {sheet_name.strip().casefold(): sheet for sheet_name, sheet in named.items()}
    if sheet := named.get(title) or loosely.get(title.strip().casefold()):
        return sheet
    if title.isdecimal() and len(title) < 4 and 1 <= int(title) <= len(sheets):
        return sheets[int(title) - 1]
    raise FileRefusal("no_such_worksheet", name, name=title, hint=hint(title, named))


def _require_columns(name: str, sheets: Sequence[ListSheet], chosen: Mapping[str, str | None]) -> None:
    columns = [column for sheet in sheets for column in sheet.columns]
    known = {fold(key) for column in columns for key in column.keys}
    for title in chosen:
        if fold(title) not in known:
            names = [column.name for column in columns]
            raise FileRefusal("no_such_column", name, name=title, hint=hint(title, names))


def _numeric_columns(sheet: ListSheet, finder: LayoutFinder) -> list[int]:
    return [
        column.index for column in sheet.columns if column.input and finder.titles.is_numeric(column.input)
    ]
