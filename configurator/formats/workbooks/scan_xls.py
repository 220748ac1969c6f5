"""The worksheets of an xls workbook. xlrd reads the cells; what it passes over is taken from the records."""

import io
import math
from typing import Any, NamedTuple

import xlrd
from xlrd.compdoc import CompDoc

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, ErrorCell, SideText, Table
from configurator.formats.number_formats import EPOCH_1904, is_plain, shown_text
from configurator.formats.package import DamagedWorkbook
from configurator.formats.struck_text import cell_of_runs, marked
from configurator.formats.workbooks.lettering import WHITE, comment_text, shows_nothing
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.scan import UNNAMED_ERROR, SheetScan, WorkbookScan, struck_out
from configurator.formats.workbooks.xls_records import (
    BIFF_8,
    Record,
    SheetRecords,
    colour_of,
    font_of,
    integer_at,
    records_at,
    text_runs,
    xlrd_faults,
)

# The kinds of record by their names in Microsoft's [MS-XLS], section 2.4.
_BOUND_SHEET, _FILE_PASS, _RECALC_ID, _SST, _LABEL_SST = 0x0085, 0x002F, 0x01C1, 0x00FC, 0x00FD
_DEFAULT_STYLE = 15
_SOLID = 1


class _XlsStyle(NamedTuple):
    number_format: str | None = None
    paper: str | None = WHITE  # the colour behind the text; None for a pattern
    is_void: bool = False  # struck out, or not to be seen


def scan_xls(file_name: str, content: bytes) -> list[Table]:
    stream = _workbook_stream(content)
    common = list(records_at(stream, 0))
    kinds = {kind for kind, _, _ in common}
    if _FILE_PASS in kinds:
        raise FileRefusal("password", file_name)
    sheets = [data for kind, _, data in common if kind == _BOUND_SHEET]
    starts = [integer_at(data, 0, 4) for data in sheets if data[5:6] == b"\0"]  # charts and macros are not 0
    workbook = WorkbookScan(file_name)
    workbook.require_sheets(len(starts))
    with xlrd_faults():
        book = xlrd.open_workbook(
            file_contents=_with_true_string_count(stream, common, starts),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
    if book.datemode:
        workbook.epoch = EPOCH_1904
    is_from_spreadsheet = _RECALC_ID in kinds or book.biff_version < BIFF_8  # libraries write no such record
    for index, start in enumerate(starts):
        with xlrd_faults():
            sheet = book.sheet_by_index(index)
        scan = workbook.add_sheet(sheet.name, sheet.visibility != 0)
        _read_sheet(scan, sheet)
        SheetRecords(scan, book, is_from_spreadsheet).read(records_at(stream, start))
        book.unload_sheet(index)
    return workbook.tables(is_calculated=is_from_spreadsheet and workbook.has_formula_results)


def _workbook_stream(content: bytes) -> bytes:
    with xlrd_faults():
        # PHPExcel lets two streams claim one sector, which Excel does not mind.
        container = CompDoc(content, io.StringIO(), ignore_workbook_corruption=True)
        stream, start, size = container.locate_named_stream("Workbook")
        if not stream:
            stream, start, size = container.locate_named_stream("Book")
    if not stream:
        raise DamagedWorkbook("another kind of Office file")
    return bytes(stream[start : start + size])


def _with_true_string_count(stream: bytes, common: list[Record], starts: list[int]) -> bytes:
    """Mend the number of texts, which some programs state wrongly. Excel does not mind, but xlrd does."""
    table = next((position for kind, position, _ in common if kind == _SST), None)
    if table is None:
        return stream
    count = 0
    for start in starts:
        for kind, _, data in records_at(stream, start):
            if kind == _LABEL_SST:
                count = max(count, integer_at(data, 6, 4) + 1)
    count = min(count, len(stream))
    return stream[: table + 4] + count.to_bytes(4, "little") + stream[table + 8 :]


def _read_sheet(scan: SheetScan, sheet: Any) -> None:
    scan.merges = [Area(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
    scan.hidden_rows = {index for index, row in sheet.rowinfo_map.items() if row.hidden}
    scan.hidden_columns = {
        at for at, column in sheet.colinfo_map.items() if column.hidden or not column.width
    }
    for (row, column), note in sheet.cell_note_map.items():
        text = marked(text_runs(sheet.book, note.text, note.rich_text_runlist or [], WHITE))
        scan.add_side_text(SideText("comment", comment_text(text, note.author), row + 1, column))
    styles = {index: _style(sheet.book, style) for index, style in enumerate(sheet.book.xf_list)}
    void_styles = {index for index, style in styles.items() if style.is_void}
    for row in range(sheet.nrows):
        with xlrd_faults():
            cells = sheet.row(row)
        for column, cell in enumerate(cells):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            number_format, paper, is_void = styles.get(cell.xf_index) or _XlsStyle()
            if void_styles and cell.xf_index == _DEFAULT_STYLE:
                around = (sheet.rowinfo_map.get(row), sheet.colinfo_map.get(column))
                is_void = any(line and line.xf_index in void_styles for line in around)
            fonts = sheet.rich_text_runlist_map.get((row, column))
            if fonts and not shows_nothing(number_format):
                scan.put(
                    row, column, cell_of_runs(text_runs(sheet.book, str(cell.value), fonts, paper, is_void))
                )
            else:
                value = _value(scan, row, column, cell, number_format)
                scan.put(row, column, struck_out(value) if is_void else value)


def _style(book: Any, style: Any) -> _XlsStyle:
    code = book.format_map[style.format_key].format_str if style.format_key in book.format_map else None
    papers = {0: WHITE, _SOLID: colour_of(book, style.background.pattern_colour_index)}
    paper = papers.get(style.background.fill_pattern)
    is_void = font_of(book, style.font_index).is_void_on(paper) or shows_nothing(code)
    return _XlsStyle(None if is_plain(code or "") else code, paper, is_void)


def _value(scan: SheetScan, row: int, column: int, cell: Any, number_format: str | None) -> Cell:
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return shown_text(cell.value, number_format) if number_format else str(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR or not math.isfinite(cell.value):
        return ErrorCell(xlrd.error_text_from_code.get(cell.value, UNNAMED_ERROR))
    return scan.number(row, column, float(cell.value), number_format)
