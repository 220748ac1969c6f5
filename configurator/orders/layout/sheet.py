"""Makes a sheet of each part of a file, and picks those that hold lines to check."""

import re
from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from configurator.base import limits
from configurator.base.refusals import FilePlace, FileRefusal, at_row, hint, in_sheet
from configurator.base.source import shown_name
from configurator.base.spots import Spot
from configurator.formats.cells import Cell, FlawedCells, Row, SideText, Table, is_blank, text_of, texts_of
from configurator.formats.document import UnreadPart
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.result_columns import spellings
from configurator.orders.layout.finder import SAMPLE_ROWS, Layout, LayoutFinder, columns_of
from configurator.orders.layout.part import FreeText, Part, as_table
from configurator.orders.layout.places import Places
from configurator.reading.remarks import Remark
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION

WITHOUT_LIST = "lists.sheet_without_list"
NOT_CHOSEN = "lists.sheet_not_chosen"


@dataclass(frozen=True)
class ListSheet:
    """One part of a file as a table, with its layout. Running text has a row for each product."""

    place: FilePlace
    places: Places
    table: Table
    layout: Layout
    sample: Sequence[Row]  # its first filled rows
    remarks: Sequence[Remark] = ()  # what free text says about all its lines
    head: Sequence[Sequence[str]] = ()  # the texts that may give the paper's kind and number
    is_list: bool = False  # its rows are known to be lines, whatever they hold
    has_own_name: bool = True  # and not merely that of its file, which says nothing about the lines
    is_chosen: bool = False  # by the user
    left_out: str | None = None  # the wording that says why it is not checked
    repeated_lines: Set[tuple[str, ...]] = frozenset()  # the texts of each numbered row that stands twice

    @property
    def name(self) -> str | None:
        return self.table.name

    @property
    def is_transposed(self) -> bool:
        """Whether each line is a column of the file. The table's rows are then the file's columns."""
        return self.places.is_transposed

    @property
    def columns(self) -> tuple[Column, ...]:
        return self.layout.columns

    @property
    def shown_columns(self) -> list[Column]:
        """The columns for a report that people read. A hidden one stays hidden, unless it holds an input."""
        return [c for c in self.columns if c.input or c.index not in self.table.hidden_columns]

    @property
    def titles(self) -> list[str]:
        """A title for each column, made up where a column that is read has none."""
        return [column.title or column.input or "" for column in self.columns]

    @property
    def has_lines(self) -> bool:
        return bool(self.sample) and self.sample[-1][0] > self.layout.last_header_row

    def first_lines(self) -> list[list[str]]:
        """Give the texts of the sampled rows below the header."""
        rows = map(self._without_results, self.sample)
        return [texts_of(cells) for number, cells in rows if number > self.layout.last_header_row]

    def rows(self) -> Iterator[Row]:
        """Give every row, without the result columns of an earlier check."""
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


def sheets_of(
    name: str, parts: Sequence[Part], is_one_order: bool, finder: LayoutFinder, wanted: Sequence[str]
) -> list[ListSheet]:
    """Make a sheet of each part. Those that hold no list, or are not among the `wanted`, are left out."""
    found = [sheet_of(name, part, finder, len(parts) > 1 or is_one_order) for part in parts]
    sheets = [sheet for sheet in found if not _is_our_summary(sheet)]
    chosen = [_named_sheet(name, sheets, title) for title in wanted]
    picked = chosen or _sheets_with_lists(sheets, finder)
    if not picked and is_one_order:
        raise FileRefusal("names_no_product", name)
    empty = [sheet.place for sheet in picked if not sheet.has_lines]
    if empty or not picked:
        if any(sheet.is_list for sheet in sheets):
            raise FileRefusal("only_remarks", name)
        has_header = any(sheet.sample for sheet in picked or sheets)
        raise FileRefusal("no_lines" if has_header else "empty", empty[0] if empty else name)
    for index, sheet in enumerate(sheets):
        if id(sheet) in map(id, picked):
            sheets[index] = replace(_with_a_column(sheet), is_chosen=bool(chosen))
        else:
            why = NOT_CHOSEN if _holds_list(sheet, finder) else WITHOUT_LIST
            sheets[index] = replace(sheet, left_out=why)
    return sheets


def sheet_of(file_name: str, part: Part, finder: LayoutFinder, one_of_many: bool) -> ListSheet:
    """Find the header and the columns of one part, by its first rows."""
    table, remarks = as_table(part, finder, file_name)
    place = in_sheet(file_name, table.name) if one_of_many else file_name
    sample = _sample(table)
    for number, cells in sample:
        require_limits(place, number, cells)
    is_transposed = not table.keys and finder.is_transposed(sample)
    if is_transposed:
        table = _transposed(table, sample)
        sample = _sample(table)
    # An attachment's worksheets have been renamed after it, and know their own names already.
    spot = table.spot if table.spot.attachment or table.spots else Spot(worksheet=table.name)
    places = Places(table.name if one_of_many else None, is_transposed, table.pages, spot, table.spots)
    layout = finder.find(table, sample, is_transposed)
    if isinstance(part, FreeText):
        layout = replace(layout, positions=dict(_positions(sample, finder)))
    has_own_name = table.name != shown_name(file_name) and not isinstance(part, UnreadPart)
    head, is_list = _head(part, sample, layout), not isinstance(part, Table)
    return ListSheet(place, places, table, layout, sample, remarks, head, is_list, has_own_name)


def require_limits(place: FilePlace, number: int, cells: Sequence[Cell]) -> None:
    """Refuse a row that has too many cells, or too long a cell."""
    if len(cells) > limits.COLUMNS:
        raise limits.too_many_columns(at_row(place, number))
    for cell in cells:
        if isinstance(cell, (str, list)) and len(text_of(cell)) > limits.CELL_CHARACTERS:
            raise limits.cell_too_long(at_row(place, number))


def _sample(table: Table) -> list[Row]:
    return list(islice((row for row in table.rows() if not is_blank(row[1])), SAMPLE_ROWS))


def _transposed(table: Table, rows: Sequence[Row]) -> Table:
    """Make each column a row, numbered as the column is. `rows` are all the filled rows of the table."""
    sides = list(table.side_texts)
    for index, side in enumerate(sides):
        if side.row is not None and side.column is not None:
            sides[index] = SideText(side.kind, side.text, side.column + 1, side.row - 1)
    return replace(
        table,
        rows=partial(enumerate, columns_of(rows), 1),
        hidden_rows=frozenset(index + 1 for index in table.hidden_columns),
        hidden_columns=frozenset(number - 1 for number in table.hidden_rows),
        side_texts=sides,
        moment_formats={(column, row): code for (row, column), code in table.moment_formats.items()},
    )


def _head(part: Part, sample: Sequence[Row], layout: Layout) -> list[Sequence[str]]:
    """Give the start of a letter, or what stands above a table's header and beside its records."""
    if isinstance(part, FreeText) and not part.is_superseded:
        return [row.text.split(" | ") for row in part.rows[:SAMPLE_ROWS]]
    if not isinstance(part, Table):
        return []
    above = [texts_of(cells) for number, cells in sample if number < min(layout.header_rows, default=0)]
    return [*above, *((key.replace("_", " "), text) for key, text in part.details)]


def _positions(sample: Sequence[Row], finder: LayoutFinder) -> Iterator[tuple[int, str]]:
    """Find the number that a letter puts before each line, as in "2. ..." or "Pos. 20: ..."."""
    word = finder.words.any_of("position_reference")
    pattern = re.compile(rf"{word}\.?\s*(\d{{1,5}})\b|(\d{{1,3}})[.)]\s", re.IGNORECASE)
    for number, cells in sample:
        if found := pattern.match(texts_of(cells)[0]):
            yield number, found[1] or found[2]


def _is_our_summary(sheet: ListSheet) -> bool:
    """Say whether a worksheet is the summary that an earlier check added."""
    starts = [fold(texts_of(cells)[0]) for _, cells in sheet.sample[:2]]
    if sheet.name is None or len(starts) < 2:
        return False
    return starts[0] in spellings("summary_title") and starts[1] in spellings("file")


def _sheets_with_lists(sheets: Sequence[ListSheet], finder: LayoutFinder) -> list[ListSheet]:
    """Pick the sheets that hold lists. If none plainly does, the likeliest is checked, to say why not."""
    filled = [sheet for sheet in sheets if sheet.has_lines]
    plain = [sheet for sheet in filled if _holds_list(sheet, finder)]
    possible = [sheet for sheet in filled if sheet.layout.names_products]
    return plain or possible or sorted(filled, key=lambda sheet: len(sheet.sample))[-1:]


def _holds_list(sheet: ListSheet, finder: LayoutFinder) -> bool:
    """Say whether a sheet holds lines. One matching title may be chance."""
    inputs = sheet.layout.inputs
    if not sheet.has_lines or not inputs:
        return False
    is_counted = DESIGNATION in inputs and sheet.layout.column_for("quantity")
    if sheet.is_list or is_counted or (len(inputs) > 1 and not finder.naming_inputs.isdisjoint(inputs)):
        return True
    return any(finder.contents.understanding(text) for _, cells in sheet.sample for text in texts_of(cells))


def _with_a_column(sheet: ListSheet) -> ListSheet:
    """Take a single column without a title for designations, however badly they are written."""
    if len(sheet.columns) > 1 or sheet.columns[0].title or sheet.layout.inputs:
        return sheet
    column = replace(sheet.columns[0], input=DESIGNATION, role=None, by_content=True)
    return replace(sheet, layout=replace(sheet.layout, columns=(column,)))


def _named_sheet(name: str, sheets: Sequence[ListSheet], title: str) -> ListSheet:
    """Find the worksheet that the user asks for: by its name, in any case, or by its number."""
    named = {sheet.name: sheet for sheet in sheets if sheet.name}
    if not named:
        raise FileRefusal("no_worksheets", name)
    loosely = {sheet_name.strip().casefold(): sheet for sheet_name, sheet in named.items()}
    if sheet := named.get(title) or loosely.get(title.strip().casefold()):
        return sheet
    if title.isdecimal() and len(title) < 4 and 1 <= int(title) <= len(sheets):
        return sheets[int(title) - 1]
    raise FileRefusal("no_such_worksheet", name, name=title, hint=hint(title, named))
