"""The parts of a file as sheets, and which of them hold lines to check."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from configurator.base.refusals import FilePlace, FileRefusal, hint, in_sheet
from configurator.base.source import shown_name
from configurator.base.spots import Spot
from configurator.formats.cells import FlawedCells, Row, Table, is_blank, texts_of
from configurator.formats.document import UnreadPart
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.result_columns import spellings
from configurator.orders.layout.columns.transposed import transposed
from configurator.orders.layout.finder import SAMPLE_ROWS, Layout, LayoutFinder
from configurator.orders.layout.part import FreeText, Part
from configurator.orders.layout.part_tables import as_table
from configurator.orders.layout.places import Places
from configurator.orders.layout.prescan import require_limits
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
    sample: Sequence[Row]
    remarks: Sequence[Remark] = ()  # what free text says about all its lines
    head: Sequence[Sequence[str]] = ()  # the texts that may give the order's number
    positions: Mapping[int, str] = field(default_factory=dict)  # by row, as running text numbers its lines
    is_list: bool = False  # its rows are known to be lines, whatever they hold
    has_own_name: bool = True  # and not merely that of its file, which says nothing about the lines
    is_chosen: bool = False  # by the user
    left_out: str | None = None  # the wording that says why it is not checked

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
    def last_header_row(self) -> int:
        return self.layout.last_header_row

    @property
    def has_lines(self) -> bool:
        return bool(self.sample) and self.sample[-1][0] > self.last_header_row

    def first_lines(self) -> list[list[str]]:
        """Return the texts of the sampled rows below the header."""
        rows = (self._without_results(row) for row in self.sample if row[0] > self.last_header_row)
        return [texts_of(cells) for _, cells in rows]

    def as_notes(self) -> "ListSheet":
        return replace(self, layout=Layout())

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
    if not picked or not all(sheet.has_lines for sheet in picked):
        place = next((sheet.place for sheet in picked if not sheet.has_lines), name)
        has_header = any(sheet.sample for sheet in picked or sheets)
        if any(sheet.is_list for sheet in sheets):
            raise FileRefusal("only_remarks", name)
        raise FileRefusal("no_lines" if has_header else "empty", place)
    return [
        replace(_with_a_column(sheet), is_chosen=bool(chosen))
        if any(sheet is one for one in picked)
        else replace(sheet, left_out=NOT_CHOSEN if _holds_list(sheet, finder) else WITHOUT_LIST)
        for sheet in sheets
    ]


def sheet_of(file_name: str, part: Part, finder: LayoutFinder, one_of_many: bool) -> ListSheet:
    """Find the header and the columns of one part, by its first rows."""
    table, remarks = as_table(part, finder.product.reader, finder.words, file_name)
    place = in_sheet(file_name, table.name) if one_of_many else file_name
    sample = _sample(table)
    for number, cells in sample:
        require_limits(place, number, cells)
    is_transposed = not table.keys and finder.is_transposed(sample)
    if is_transposed:
        table = transposed(table, sample)
        sample = _sample(table)
    # An attachment's worksheets have been renamed after it, and know their own names already.
    spot = table.spot if table.spot.attachment or table.spots else Spot(worksheet=table.name)
    places = Places(table.name if one_of_many else None, is_transposed, table.pages, spot, table.spots)
    layout = finder.find(table, sample, is_transposed)
    return ListSheet(
        place,
        places,
        table,
        layout,
        sample,
        remarks,
        _head(part, sample, layout),
        _positions(sample, finder) if isinstance(part, FreeText) else {},
        is_list=not isinstance(part, Table),
        has_own_name=table.name != shown_name(file_name) and not isinstance(part, UnreadPart),
    )


def _head(part: Part, sample: Sequence[Row], layout: Layout) -> list[Sequence[str]]:
    if isinstance(part, FreeText):
        return [] if part.is_superseded else [row.text.split(" | ") for row in part.rows[:SAMPLE_ROWS]]
    if not isinstance(part, Table):
        return []
    first = min(layout.header_rows, default=0)
    above = [texts_of(cells) for number, cells in sample if number < first]
    return [*above, *((key.replace("_", " "), text) for key, text in part.details)]


def _positions(sample: Sequence[Row], finder: LayoutFinder) -> dict[int, str]:
    """Find the numbers that a letter puts before its lines, as in "2. ..." or "Pos. 20: ..."."""
    word = finder.words.any_of("position_reference")
    pattern = re.compile(rf"{word}\.?\s*(\d{{1,5}})\b|(\d{{1,3}})[.)]\s", re.IGNORECASE)
    found = {number: pattern.match(texts_of(cells)[0]) for number, cells in sample}
    return {number: match[1] or match[2] for number, match in found.items() if match}


def _sample(table: Table) -> list[Row]:
    return list(islice((row for row in table.rows() if not is_blank(row[1])), SAMPLE_ROWS))


def _is_our_summary(sheet: ListSheet) -> bool:
    starts = [fold(texts_of(cells)[0]) for _, cells in sheet.sample[:2]]
    if sheet.name is None or len(starts) < 2:
        return False
    return starts[0] in spellings("summary_title") and starts[1] in spellings("file")


def _sheets_with_lists(sheets: Sequence[ListSheet], finder: LayoutFinder) -> list[ListSheet]:
    """Pick the sheets that hold lists. If none plainly does, the likeliest is checked, to say why not."""
    filled = [sheet for sheet in sheets if sheet.has_lines]
    return (
        [sheet for sheet in filled if _holds_list(sheet, finder)]
        or [sheet for sheet in filled if sheet.layout.names_products]
        or sorted(filled, key=lambda sheet: len(sheet.sample))[-1:]
    )


def _holds_list(sheet: ListSheet, finder: LayoutFinder) -> bool:
    """Say whether a sheet holds lines. One matching title may be chance."""
    inputs = sheet.layout.inputs
    if not sheet.has_lines or not inputs:
        return False
    naming = {DESIGNATION, *finder.product.rules.required_inputs}
    is_counted = DESIGNATION in inputs and sheet.layout.index_of("quantity") is not None
    if sheet.is_list or is_counted or (len(inputs) > 1 and not naming.isdisjoint(inputs)):
        return True
    return any(finder.contents.understanding(text) for _, cells in sheet.sample for text in texts_of(cells))


def _with_a_column(sheet: ListSheet) -> ListSheet:
    """Take a single column without a title for designations, however badly they are written."""
    if len(sheet.columns) > 1 or sheet.columns[0].title or sheet.layout.inputs:
        return sheet
    column = replace(sheet.columns[0], input=DESIGNATION, role=None, by_content=True)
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
