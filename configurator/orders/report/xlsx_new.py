"""The checked list as a new workbook, for a list that did not come in an xlsx workbook of its own."""

import re
from collections.abc import Iterator, Sequence

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, Formatted, SideText, is_blank, text_of, unmerged
from configurator.formats.workbooks.references import SHEET_ROWS
from configurator.formats.workbooks.write.book import Book
from configurator.formats.workbooks.write.cell_markup import PlacedCell
from configurator.formats.workbooks.write.new_sheet import NewRow, NewSheet, write_sheet
from configurator.formats.workbooks.write.styles import PLAIN, Style
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedLine
from configurator.orders.report.appearance import marked_cells
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_results import (
    HEADER,
    RESULT_HEADER,
    RULED,
    ResultColumns,
    RowResult,
    coloured,
)

_WIDEST_COLUMN = 42
_PLAIN_NUMBER = re.compile(r"0|-?[1-9]\d{0,9}|-?(?:0|[1-9]\d{0,8})[.,]\d{0,4}[1-9]", re.ASCII)
_NEGATIVE_NUMBER = re.compile(r"-\d{1,9}[.,]\d{1,2}", re.ASCII)


def write_copies(run: Run, book: Book) -> None:
    """Every sheet of the list, hidden if it was, and with the results beside it if it is checked."""
    if run.orders.row_count >= SHEET_ROWS:
        raise FileRefusal("rows_for_excel", run.orders.name)
    active = next((sheet for sheet in run.orders.sheets if not sheet.table.hidden), None)
    for sheet in run.orders.all_sheets:
        name = sheet.name or run.words("sheet_name")
        part, name = book.add_sheet(name, hidden=sheet.table.hidden, active=sheet is active)
        write_sheet(book, part, name, _SheetCopy(run, sheet).new_sheet())


class _SheetCopy:
    def __init__(self, run: Run, sheet: ListSheet) -> None:
        self._run, self._sheet, self._results = run, sheet, ResultColumns(run)
        self._own = len(sheet.columns)
        self._columns = range(self._own, self._own + len(self._results.titles))
        self._shift = 0 if sheet.left_out or sheet.layout.header_rows else 1  # room for a header of ours
        # The columns of an earlier check are left out, so those after them move to the left.
        earlier = () if sheet.left_out else sheet.layout.earlier_results
        self._stored = [index for index in range(self._own + len(earlier)) if index not in earlier]

    def new_sheet(self) -> NewSheet:
        sheet, table = self._sheet, self._sheet.table
        widths = [self._width(index) for index in range(self._own)]
        moved = {stored: index for index, stored in enumerate(self._stored)}
        return NewSheet(
            widths if sheet.left_out else [*widths, *self._results.widths],
            self._plain_rows() if sheet.left_out else self._checked_rows(),
            None if sheet.left_out else sheet.layout.last_header_row - 1 + self._shift,
            hidden_columns={moved[index] for index in table.hidden_columns if index in moved},
            side_texts=[
                text._replace(row=text.row and text.row + self._shift, column=moved.get(text.column or 0, 0))
                for text in (*table.side_texts, *(SideText("text_box", said.text) for said in sheet.remarks))
            ],
        )

    def _plain_rows(self) -> Iterator[NewRow]:
        for number, cells in self._sheet.table.rows():
            yield self._row(number, self._placed(number, cells, PLAIN))

    def _checked_rows(self) -> Iterator[NewRow]:
        header_rows = self._sheet.layout.header_rows
        if self._shift:
            yield self._header(0, self._sheet.titles, self._results.titles)
        for number, cells, line in self._run.rows(self._sheet):
            if line:
                yield self._row(number, self._line(number, cells, line))
            elif number in header_rows:
                is_first = number == header_rows[0]
                yield self._header(number, cells, [title * is_first for title in self._results.titles])
            else:  # a merged value is not repeated here, or a line's second row would become a line
                yield self._row(number, self._placed(number, self._typed(cells), PLAIN))

    def _row(self, number: int, cells: Sequence[PlacedCell]) -> NewRow:
        if number + self._shift > SHEET_ROWS:
            raise FileRefusal("rows_for_excel", self._run.orders.name)
        return NewRow(number - 1 + self._shift, cells, number in self._sheet.table.hidden_rows)

    def _header(self, number: int, cells: Sequence[Cell], titles: Sequence[str]) -> NewRow:
        ours = [(column, title, RESULT_HEADER) for column, title in zip(self._columns, titles, strict=True)]
        return self._row(number, [*self._placed(number, self._padded(cells), HEADER), *ours])

    def _line(self, number: int, cells: Sequence[Cell], line: CheckedLine) -> list[PlacedCell]:
        result, cells = RowResult(number, self._run.result_cells(line, "\n"), line.group), self._typed(cells)
        placed = self._placed(number, self._padded(unmerged(cells)), RULED)
        for index, verdict in marked_cells(self._sheet, line).items():
            placed[index] = (index, placed[index][1], coloured(placed[index][2], verdict))
        surplus = [(index, cell, PLAIN) for index, cell in enumerate(cells[self._own :], self._columns.stop)]
        return [*placed, *self._results.cells(result, self._columns), *surplus]

    def _padded(self, cells: Sequence[Cell]) -> list[Cell]:
        return [*cells[: self._own], *[""] * (self._own - len(cells))]

    def _placed(self, number: int, cells: Sequence[Cell], style: Style) -> list[PlacedCell]:
        return [
            (
                index,
                cell,
                style._replace(number_format=code) if (code := self._format(number, index)) else style,
            )
            for index, cell in enumerate(cells)
        ]

    def _format(self, number: int, index: int) -> str | None:
        """How the customer's workbook shows this cell, if it is a date or a time."""
        formats = self._sheet.table.moment_formats
        return formats.get((number - 1, self._stored[index])) if formats and index < self._own else None

    def _typed(self, cells: Sequence[Cell]) -> Sequence[Cell]:
        if self._sheet.table.only_text:
            return [_as_number(text_of(cell), self._run.orders.decimal) for cell in cells]
        return cells

    def _is_alone(self, cells: Sequence[Cell]) -> bool:
        """As a total or a closing line is."""
        return not self._sheet.layout.columns[0].input and is_blank(cells[1:])

    def _width(self, index: int) -> int:
        last_header_row = self._sheet.layout.last_header_row
        lengths = [
            _shown_length(cells[index], self._format(number, index) or "")
            for number, cells in self._sheet.sample
            if index < len(cells)
            # Text above the header or alone in its row may run on into the next cell, but a date may not.
            and not (isinstance(cells[index], str) and (number <= last_header_row or self._is_alone(cells)))
        ]
        longest_word = max(map(len, self._sheet.titles[index].split()), default=0)
        # The filter's button takes room in the header.
        return min(max(max(lengths, default=0) + 2, longest_word + 5), _WIDEST_COLUMN)


def _shown_length(cell: Cell, moment_format: str) -> int:
    """A generous estimate, since Excel shows ### for a number or a date that does not fit."""
    if isinstance(cell, Formatted):
        return len(str(cell.value)) + min(len(cell.number_format.split(";")[0]), 8)
    code = re.sub(r"\[.*?]|;.*|\\", "", moment_format)
    return max(len(text_of(cell)), len(code) + 6 * len(re.findall("mmmm|dddd", code, re.IGNORECASE)))


def _as_number(text: str, decimal: str | None) -> Cell:
    """Text that is plainly a number, as one. 00017 and 1.10 stay text, and so does 1.125 without a clue."""
    if not _PLAIN_NUMBER.fullmatch(text) and not _NEGATIVE_NUMBER.fullmatch(text):
        return text
    if text.lstrip("-").isdigit():
        return int(text)
    mark = "," if "," in text else "."
    may_be_thousands = text[-4:-3] == mark and mark != decimal
    return text if may_be_thousands else float(text.replace(",", "."))
