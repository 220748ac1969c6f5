"""The checked list as a workbook: the customer's sheets with the results beside them, and a summary."""

import re
import tempfile
from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO

from xlsxwriter.exceptions import FileCreateError

from configurator.engine.verdicts import VERDICTS
from configurator.files.refusals import FileRefusal
from configurator.lists.checker import CheckedLine
from configurator.lists.columns.result_columns import result_columns
from configurator.lists.order_list import ListSheet
from configurator.lists.report import notices
from configurator.lists.run import Run
from configurator.lists.write.appearance import COLOURS, HEADER_FILL, RESULT_FILL, marked_cells
from configurator.spreadsheets.cells import Cell, Formatted, text_of, unmerged
from configurator.spreadsheets.write import Book, Style

_EXCEL_ROWS = 1_048_576
_WIDTHS = {"verdict": 14, "order_text": 44, "reasons": 70, "fixes": 34, "rules_version": 16}
_SUMMARY_WIDTHS = (26, 12, 26, 50)
_LINE_POINTS = 15
_TALLEST_ROW_POINTS = 409
_PLAIN_NUMBER = re.compile(r"0|-?[1-9]\d{0,9}|-?(?:0|[1-9]\d{0,8})[.,]\d{0,4}[1-9]", re.ASCII)
_NEGATIVE_NUMBER = re.compile(r"-\d{1,9}[.,]\d{1,2}", re.ASCII)
_HEADER: Style = {"bold": True, "font_color": "#FFFFFF", "bg_color": HEADER_FILL, "text_wrap": True}
_RULED: Style = {"border": 1, "border_color": "#D9DEE5", "align": "left"}


def write_workbook(run: Run, target: BinaryIO) -> None:
    if run.orders.row_count >= _EXCEL_ROWS:
        raise FileRefusal("rows_for_excel", run.orders.name)
    with tempfile.TemporaryDirectory(prefix="configurator-", ignore_cleanup_errors=True) as folder:
        book = Book(target, folder)
        for sheet in run.orders.all_sheets:
            page = book.add_sheet(sheet.name or run.words("sheet_name"))
            if sheet.left_out:
                _copy(book, page, sheet)
            else:
                _CheckedSheet(run, book, page, sheet).write()
            if sheet is run.orders.sheets[0]:
                page.activate()
            elif sheet.left_out and sheet.table.hidden:
                page.hide()
        _write_summary(run, book, book.add_sheet(run.words("summary")))
        try:
            book.workbook.close()
        except FileCreateError as error:
            raise error.args[0] from error


def _copy(book: Book, page: Any, sheet: ListSheet) -> None:
    for index in range(len(sheet.columns)):
        page.set_column(index, index, _width(sheet, index))
    for number, cells in sheet.table.rows():
        _copy_row(book, page, sheet, number - 1, number, cells)


def _copy_row(book: Book, page: Any, sheet: ListSheet, row: int, number: int, cells: Sequence[Cell]) -> None:
    for index, cell in enumerate(cells):
        book.write(page, row, index, cell, _own_format(sheet, number, index))


def _own_format(sheet: ListSheet, number: int, index: int) -> Style:
    """How the customer's workbook shows this cell, if it is a date or a time."""
    code = sheet.table.moment_formats.get((number - 1, index))
    return {"num_format": code} if code else {}


def _shown_length(cell: Cell, style: Style) -> int:
    """A generous estimate, since Excel shows ### for a number or a date that does not fit."""
    if isinstance(cell, Formatted):
        return len(str(cell.value)) + min(len(cell.number_format.split(";")[0]), 8)
    code = re.sub(r"\[.*?]|;.*|\\", "", str(style.get("num_format", "")))
    return max(len(text_of(cell)), len(code) + 6 * len(re.findall("mmmm|dddd", code, re.IGNORECASE)))


def _width(sheet: ListSheet, index: int) -> int:
    lengths = [
        _shown_length(cells[index], _own_format(sheet, number, index))
        for number, cells in sheet.sample
        if number > sheet.last_header_row and index < len(cells)
    ]
    longest = max(lengths, default=0)
    longest_word = max(map(len, sheet.titles[index].split()), default=0)
    return min(max(longest + 2, longest_word + 5), 42)  # the filter's button takes room in the header


class _CheckedSheet:
    def __init__(self, run: Run, book: Book, page: Any, sheet: ListSheet) -> None:
        self._run, self._book, self._page, self._sheet = run, book, page, sheet
        self._added = result_columns(run.wording.fixes)
        self._widths = [_width(sheet, column.index) for column in sheet.columns]
        self._own = len(sheet.columns)

    def write(self) -> None:
        header_rows = self._sheet.layout.header_rows
        shift = 0 if header_rows else 1  # a list without a header gets one
        for index, width in enumerate([*self._widths, *(_WIDTHS[name] for name in self._added)]):
            self._page.set_column(index, index, width)
        if shift:
            self._write_header(0, self._sheet.titles, self._run.result_titles())
        last_row = 0
        for number, cells, line in self._run.rows(self._sheet):
            last_row = number - 1 + shift
            if line:
                self._write_line(last_row, line)
            elif number in header_rows:
                titles = self._run.result_titles()
                self._write_header(
                    last_row, cells, titles if number == header_rows[0] else [""] * len(titles)
                )
            else:
                _copy_row(self._book, self._page, self._sheet, last_row, number, self._typed(cells))
        header = self._sheet.last_header_row - 1 + shift
        self._page.autofilter(header, 0, last_row, self._own + len(self._added) - 1)
        self._page.freeze_panes(header + 1, 0)
        self._page.repeat_rows(header)

    def _write_header(self, row: int, cells: Sequence[Cell], added: Sequence[str]) -> None:
        own = [*cells[: self._own], *[""] * (self._own - len(cells))]
        _fit_height(self._page, row, own, [width - 3 for width in self._widths])
        self._book.write_row(self._page, row, own, _HEADER)
        self._book.write_row(self._page, row, added, {**_HEADER, "bg_color": RESULT_FILL}, self._own)

    def _write_line(self, row: int, line: CheckedLine) -> None:
        result, cells = line.result, self._typed(line.cells)
        added = self._run.wording.cells(self._run.orders.product, line, "\n")
        added[0] = self._run.verdict(result.verdict)
        own = [*cells[: self._own], *[""] * (self._own - len(cells))]
        _fit_height(
            self._page, row, [*own, *added], [*self._widths, *(_WIDTHS[name] for name in self._added)]
        )
        marked = marked_cells(self._sheet, line)
        wrapped = {**_RULED, "text_wrap": True}
        for index, cell in enumerate(own):
            style = {**wrapped, **_coloured(marked[index])} if index in marked else wrapped
            self._book.write(self._page, row, index, cell, style | _own_format(self._sheet, line.row, index))
        self._book.write(
            self._page, row, self._own, added[0], {**_RULED, **_coloured(result.verdict), "bold": True}
        )
        self._book.write_row(self._page, row, added[1:], wrapped, self._own + 1)
        self._book.write_row(self._page, row, cells[self._own :], {}, self._own + len(added))

    def _typed(self, cells: Sequence[Cell]) -> Sequence[Cell]:
        if self._sheet.table.only_text:
            return [_as_number(text_of(cell), self._run.orders.decimal) for cell in cells]
        return unmerged(cells)


def _fit_height(page: Any, row: int, cells: Sequence[Cell], widths: Sequence[int]) -> None:
    lines = max(
        sum(1 + len(part) // width for part in cell.split("\n")) if isinstance(cell, str) else 1
        for cell, width in zip(cells, widths, strict=True)
    )
    if lines > 1:
        page.set_row(row, min(lines * _LINE_POINTS, _TALLEST_ROW_POINTS))


def _as_number(text: str, decimal: str | None) -> Cell:
    """Text that is plainly a number, as one. 00017 and 1.10 stay text, and so does 1.125 without a clue."""
    if not _PLAIN_NUMBER.fullmatch(text) and not _NEGATIVE_NUMBER.fullmatch(text):
        return text
    if text.lstrip("-").isdigit():
        return int(text)
    mark = "," if "," in text else "."
    may_be_thousands = text[-4:-3] == mark and mark != decimal
    return text if may_be_thousands else float(text.replace(",", "."))


def _coloured(verdict: str) -> Style:
    return {"bg_color": COLOURS[verdict].fill, "font_color": COLOURS[verdict].ink}


def _write_summary(run: Run, book: Book, page: Any) -> None:
    for index, width in enumerate(_SUMMARY_WIDTHS):
        page.set_column(index, index, width)
    page.hide_gridlines(2)
    page.set_row(0, 2 * _LINE_POINTS)
    rows = list(_summary_rows(run))
    for row, (cells, style, verdict) in enumerate(rows):
        book.write_row(page, row, cells, {**style, "align": "left"})
        if verdict:
            book.write(page, row, 0, cells[0], {**style, **_coloured(verdict)})
    lang = run.wording.lang
    remarks = [*notices(run.orders, lang), *run.summary.notices(run.orders.product, lang)]
    for row, (text, is_warning, _) in enumerate(remarks, len(rows)):
        _fit_height(page, row, [text], [sum(_SUMMARY_WIDTHS)])
        page.merge_range(row, 0, row, len(_SUMMARY_WIDTHS) - 1, "")
        book.write(page, row, 0, text, {"text_wrap": True, **(_coloured("review") if is_warning else {})})


def _summary_rows(run: Run) -> Iterator[tuple[list[Cell], Style, str | None]]:
    """Each row's cells and style, and the verdict that colours its first cell."""
    words, rules, summary = run.words, run.orders.product.rules, run.summary
    yield [words("summary_title")], {"bold": True, "font_size": 15}, None
    yield [words("file"), run.orders.file_name], {}, None
    yield [words("rules_version"), rules.version], {}, None
    yield [words("rules_date"), str(rules.on)], {}, None
    yield [], {}, None
    yield [words("verdict"), words("lines"), words("next_step")], _HEADER, None
    for verdict in VERDICTS:
        yield [run.verdict(verdict), summary.verdicts[verdict], run.action(verdict)], _RULED, verdict
    yield [words("all_lines"), summary.lines], {"bold": True}, None
    yield [], {}, None
    yield [words("rule"), words("findings"), words("leads_to"), words("subject")], _HEADER, None
    for rule, label, leads_to, count in run.rules_met():
        yield [rule, count, run.verdict(leads_to), label], _RULED, leads_to
    yield [], {}, None
    yield [words("how_read"), "", "", ""], _HEADER, None
