"""The checked list as a new workbook, for a list that did not come in an xlsx workbook of its own."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import BinaryIO

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, Formatted, SideText, is_blank, text_of, unmerged
from configurator.formats.workbooks.references import SHEET_ROWS
from configurator.formats.workbooks.write.content import PLAIN, NewRow, NewSheet, PlacedCell, Style
from configurator.formats.workbooks.write.new_workbook import write_new_workbook
from configurator.orders.layout.sheet import ListSheet
from configurator.orders.lines.checker import CheckedRow
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.report.appearance import HEADER, RESULT_HEADER, RULED, in_colour_of, marked_cells
from configurator.orders.report.options import ReportOptions
from configurator.orders.report.run import Run
from configurator.orders.report.xlsx_results import ResultColumns, RowResult, row_results, summary_sheet
from configurator.product import Product

_MOST_ROWS_IN_MEMORY = 50_000  # about 80 MB; streamed, the rows take a quarter longer to write
_MOST_STREAMED_SHEETS = 20  # each holds a file open; a list with more came in a workbook, so it is in memory
_WIDEST_COLUMN = 42
_PLAIN_NUMBER = re.compile(r"0|-?[1-9]\d{0,9}|-?(?:0|[1-9]\d{0,8})[.,]\d{0,4}[1-9]", re.ASCII)
_NEGATIVE_NUMBER = re.compile(r"-\d{1,9}[.,]\d{1,2}", re.ASCII)


def write_copy(run: Run, target: BinaryIO) -> None:
    """Write every sheet of the list, with its results if it is checked, and then a summary."""
    if run.orders.row_count >= SHEET_ROWS:
        raise FileRefusal("rows_for_excel", run.orders.name)
    sheets = run.orders.all_sheets

    def new_sheets() -> Iterator[NewSheet]:
        for sheet in sheets:
            yield _SheetCopy(run, sheet).new_sheet()
        yield summary_sheet(run)

    first_checked = [at for at, sheet in enumerate(sheets) if not (sheet.left_out or sheet.table.hidden)]
    write_new_workbook(
        target,
        new_sheets(),
        opens_at=min(first_checked, default=len(sheets)),
        stream_rows=run.orders.row_count > _MOST_ROWS_IN_MEMORY and len(sheets) <= _MOST_STREAMED_SHEETS,
    )


_CopiedRow = tuple[RowResult, Sequence[Cell], dict[int, str]]
"""A row's result, its own cells, and by their column the verdicts of those that offend."""


def _copied_rows(
    options: ReportOptions, product: Product, plan: SheetPlan, rows: Sequence[CheckedRow]
) -> list[_CopiedRow]:
    """Prepare a chunk of rows. This may run in a second process."""
    own_cells = [cells for _, cells, _ in rows]
    marked = [marked_cells(plan.layout.columns, line) if line else {} for _, _, line in rows]
    return list(zip(row_results(options, product, plan, rows), own_cells, marked, strict=True))


class _SheetCopy:
    """One sheet of the list as a new worksheet: its own columns, the results, then any surplus cells."""

    def __init__(self, run: Run, sheet: ListSheet) -> None:
        self._run, self._sheet, self._options = run, sheet, run.options_for(sheet)
        self._results = ResultColumns(run.orders.product, self._options)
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
        side_texts = [
            text._replace(row=text.row and text.row + self._shift, column=moved.get(text.column or 0, 0))
            for text in table.side_texts
        ]
        side_texts += [SideText("text_box", remark.text) for remark in sheet.remarks]
        rows: Iterable[NewRow]
        if sheet.left_out:
            rows = (self._row(number, self._placed(number, cells, PLAIN)) for number, cells in table.rows())
            header_row = None
        else:
            rows, header_row = self._checked_rows(), sheet.layout.last_header_row - 1 + self._shift
            widths += self._results.widths
        return NewSheet(
            sheet.name or self._run.words("sheet_name"),
            widths,
            rows,
            header_row,
            hidden=table.hidden,
            hidden_columns={moved[index] for index in table.hidden_columns if index in moved},
            side_texts=side_texts,
        )

    def _checked_rows(self) -> Iterator[NewRow]:
        header_rows = self._sheet.layout.header_rows
        if self._shift:
            yield self._header(0, self._sheet.titles, self._results.titles)
        chunks = self._run.stream(self._sheet, partial(_copied_rows, self._options))
        for result, cells, marked in chain.from_iterable(chunks):
            number = result.number
            if result.texts:
                yield self._row(number, self._line(result, self._typed(cells), marked))
            elif number in header_rows:
                titles = self._results.titles if number == header_rows[0] else [""] * len(self._columns)
                yield self._header(number, cells, titles)
            else:  # a merged value is not repeated here, or a line's second row would become a line
                yield self._row(number, self._placed(number, self._typed(cells), PLAIN))

    def _row(self, number: int, cells: Sequence[PlacedCell]) -> NewRow:
        if number + self._shift > SHEET_ROWS:
            raise FileRefusal("rows_for_excel", self._run.orders.name)
        return NewRow(number - 1 + self._shift, cells, number in self._sheet.table.hidden_rows)

    def _header(self, number: int, cells: Sequence[Cell], titles: Sequence[str]) -> NewRow:
        ours = [(column, title, RESULT_HEADER) for column, title in zip(self._columns, titles, strict=True)]
        return self._row(number, [*self._placed(number, self._padded(cells), HEADER), *ours])

    def _line(self, result: RowResult, cells: Sequence[Cell], marked: dict[int, str]) -> list[PlacedCell]:
        placed = self._placed(result.number, self._padded(unmerged(cells)), RULED)
        for index, verdict in marked.items():
            placed[index] = (index, placed[index][1], in_colour_of(placed[index][2], verdict))
        surplus = [(index, cell, PLAIN) for index, cell in enumerate(cells[self._own :], self._columns.stop)]
        return [*placed, *self._results.cells(result, self._columns), *surplus]

    def _padded(self, cells: Sequence[Cell]) -> list[Cell]:
        return [*cells[: self._own], *[""] * (self._own - len(cells))]

    def _placed(self, number: int, cells: Sequence[Cell], style: Style) -> list[PlacedCell]:
        """Put cells in the first columns, in one style but for the formats of dates and times."""
        placed = [(index, cell, style) for index, cell in enumerate(cells)]
        if self._sheet.table.moment_formats:
            for index, cell in enumerate(cells):
                placed[index] = (index, cell, style._replace(number_format=self._format(number, index)))
        return placed

    def _format(self, number: int, index: int) -> str | None:
        """Say how the customer's workbook shows this cell, if it is a date or a time."""
        formats = self._sheet.table.moment_formats
        return formats.get((number - 1, self._stored[index])) if formats and index < self._own else None

    def _typed(self, cells: Sequence[Cell]) -> Sequence[Cell]:
        if self._sheet.table.only_text:
            return [_as_number(text_of(cell), self._run.orders.decimal) for cell in cells]
        return cells

    def _may_run_on(self, number: int, cells: Sequence[Cell], index: int) -> bool:
        """Say whether a cell may spill into the next, as a title, a total or a closing line may."""
        is_alone = not self._sheet.layout.columns[0].input and is_blank(cells[1:])
        return isinstance(cells[index], str) and (number <= self._sheet.layout.last_header_row or is_alone)

    def _width(self, index: int) -> int:
        """Estimate the characters that one of the list's own columns needs, from its first rows."""
        lengths = [0]
        for number, cells in self._sheet.sample:
            if index < len(cells) and not self._may_run_on(number, cells, index):
                lengths.append(_shown_length(cells[index], self._format(number, index) or ""))
        longest_word = max(map(len, self._sheet.titles[index].split()), default=0)
        # The filter's button takes room in the header.
        return min(max(max(lengths) + 2, longest_word + 5), _WIDEST_COLUMN)


def _shown_length(cell: Cell, moment_format: str) -> int:
    """Estimate generously, since Excel shows ### for a number or a date that does not fit."""
    if isinstance(cell, Formatted):
        return len(str(cell.value)) + min(len(cell.number_format.split(";")[0]), 8)
    code = re.sub(r"\[.*?]|;.*|\\", "", moment_format)
    return max(len(text_of(cell)), len(code) + 6 * len(re.findall("mmmm|dddd", code, re.IGNORECASE)))


def _as_number(text: str, decimal: str | None) -> Cell:
    """Turn a text that is plainly a number into one. 00017, 1.10 and, without a clue, 1.125 stay text."""
    if not _PLAIN_NUMBER.fullmatch(text) and not _NEGATIVE_NUMBER.fullmatch(text):
        return text
    if text.lstrip("-").isdigit():
        return int(text)
    mark = "," if "," in text else "."
    may_be_thousands = text[-4:-3] == mark and mark != decimal
    return text if may_be_thousands else float(text.replace(",", "."))
