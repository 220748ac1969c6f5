"""The worksheets of an xls workbook. xlrd reads the cells; what it passes over is taken from the records."""

import io
import math
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

import xlrd
from xlrd.biffh import unpack_string, unpack_unicode
from xlrd.compdoc import CompDoc
from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

from configurator.base.refusals import FileRefusal
from configurator.formats.cells import Cell, ErrorCell, SideText, Table
from configurator.formats.number_formats import EPOCH_1904, is_plain, shown_text
from configurator.formats.package import DamagedWorkbook
from configurator.formats.struck_text import cell_of_runs
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.scan import UNNAMED_ERROR, SheetScan, WorkbookScan, struck_out
from configurator.formats.workbooks.side_texts import comment_text, header_text

# The kinds of record, and other constants, by their names in Microsoft's [MS-XLS], section 2.4.
_BOF, _EOF, _BOUND_SHEET, _FILE_PASS, _RECALC_ID = 0x0809, 0x000A, 0x0085, 0x002F, 0x01C1
_SST, _LABEL_SST, _FORMULA, _HEADER, _FOOTER = 0x00FC, 0x00FD, 0x0006, 0x0014, 0x0015
_OBJ, _TXO, _CONTINUE, _HEADER_FOOTER = 0x005D, 0x01B6, 0x003C, 0x089C
_NOTE_OBJECT = b"\x19\x00"
_EMPTY_TEXT_RESULT = b"\x03\x00\x00\x00\x00\x00\xff\xff"
_DEFAULT_STYLE = 15
_BIFF_8 = 80

_Record = tuple[int, int, bytes]  # its kind, where its data starts, and the data


def scan_xls(file_name: str, content: bytes) -> list[Table]:
    stream = _workbook_stream(content)
    common = list(_records(stream, 0))
    kinds = {kind for kind, _, _ in common}
    if _FILE_PASS in kinds:
        raise FileRefusal("password", file_name)
    starts = [_integer(data, 0, 4) for kind, _, data in common if kind == _BOUND_SHEET and data[5:6] == b"\0"]
    workbook = WorkbookScan(file_name)
    workbook.require_sheets(len(starts))
    with _xlrd_faults():
        book = xlrd.open_workbook(
            file_contents=_with_true_string_count(stream, common, starts),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
            logfile=io.StringIO(),
        )
    if book.datemode:
        workbook.epoch = EPOCH_1904
    is_from_spreadsheet = _RECALC_ID in kinds or book.biff_version < _BIFF_8  # libraries write no such record
    for index, start in enumerate(starts):
        with _xlrd_faults():
            sheet = book.sheet_by_index(index)
        scan = workbook.add_sheet(sheet.name, sheet.visibility != 0)
        _read_sheet(scan, sheet)
        _read_records(scan, book, _records(stream, start), is_from_spreadsheet)
        book.unload_sheet(index)
    return workbook.tables(is_calculated=is_from_spreadsheet and workbook.has_formula_results)


@contextmanager
def _xlrd_faults() -> Iterator[None]:
    """Around calls into xlrd alone, which meets damage with exceptions of any kind."""
    try:
        yield
    except Exception as error:
        raise DamagedWorkbook(error) from error


def _workbook_stream(content: bytes) -> bytes:
    with _xlrd_faults():
        # PHPExcel lets two streams claim one sector, which Excel does not mind.
        container = CompDoc(content, io.StringIO(), ignore_workbook_corruption=True)
        stream, start, size = container.locate_named_stream("Workbook")
        if not stream:
            stream, start, size = container.locate_named_stream("Book")
    if not stream:
        raise DamagedWorkbook("another kind of Office file")
    return bytes(stream[start : start + size])


def _integer(data: bytes, start: int, size: int = 2) -> int:
    return int.from_bytes(data[start : start + size], "little")


def _records(stream: bytes, position: int) -> Iterator[_Record]:
    """The records of the workbook's common part or of one worksheet, without those of charts within it."""
    depth = 0
    while position + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, position)
        position += 4
        depth += (kind == _BOF) - (kind == _EOF)
        if depth < 1:
            return
        if depth == 1:
            yield kind, position, stream[position : position + size]
        position += size


def _with_true_string_count(stream: bytes, common: list[_Record], starts: list[int]) -> bytes:
    """Some programs state a wrong number of texts. Excel does not rely on it, but xlrd does."""
    table = next((position for kind, position, _ in common if kind == _SST), None)
    if table is None:
        return stream
    used = (
        _integer(data, 6, 4) for at in starts for kind, _, data in _records(stream, at) if kind == _LABEL_SST
    )
    count = min(max(used, default=-1) + 1, len(stream))
    return stream[: table + 4] + count.to_bytes(4, "little") + stream[table + 8 :]


def _read_sheet(scan: SheetScan, sheet: Any) -> None:
    scan.merges = [Area(top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells]
    scan.hidden_rows = {index for index, row in sheet.rowinfo_map.items() if row.hidden}
    scan.hidden_columns = {
        index for index, column in sheet.colinfo_map.items() if column.hidden or not column.width
    }
    for (row, column), note in sheet.cell_note_map.items():
        scan.add_side_text(SideText("comment", comment_text(note.text, note.author), row + 1, column))
    styles = [_style(sheet.book, style) for style in sheet.book.xf_list]
    struck_styles = {index for index, (_, is_struck) in enumerate(styles) if is_struck}
    for row in range(sheet.nrows):
        with _xlrd_faults():
            cells = sheet.row(row)
        for column, cell in enumerate(cells):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            number_format, is_struck = styles[cell.xf_index] if cell.xf_index < len(styles) else (None, False)
            if struck_styles and cell.xf_index == _DEFAULT_STYLE:
                around = (sheet.rowinfo_map.get(row), sheet.colinfo_map.get(column))
                is_struck = any(line and line.xf_index in struck_styles for line in around)
            if runs := sheet.rich_text_runlist_map.get((row, column)):
                scan.put(row, column, _rich_text(sheet.book, str(cell.value), runs, is_struck))
            else:
                value = _value(scan, row, column, cell, number_format)
                scan.put(row, column, struck_out(value) if is_struck else value)


def _style(book: Any, style: Any) -> tuple[str | None, bool]:
    """A style's number format, and whether its font is struck through."""
    code = book.format_map[style.format_key].format_str if style.format_key in book.format_map else None
    return None if is_plain(code or "") else code, _is_struck(book, style.font_index)


def _is_struck(book: Any, font: int) -> bool:
    return font < len(book.font_list) and bool(book.font_list[font].struck_out)


def _rich_text(book: Any, text: str, runs: list[tuple[int, int]], is_struck: bool) -> Cell:
    changes = [(0, is_struck), *((start, _is_struck(book, font)) for start, font in runs), (len(text), False)]
    return cell_of_runs((text[start:end], struck) for (start, struck), (end, _) in pairwise(changes))


def _value(scan: SheetScan, row: int, column: int, cell: Any, number_format: str | None) -> Cell:
    if cell.ctype == xlrd.XL_CELL_TEXT:
        return shown_text(cell.value, number_format) if number_format else str(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR or not math.isfinite(cell.value):
        return ErrorCell(xlrd.error_text_from_code.get(cell.value, UNNAMED_ERROR))
    return scan.number(row, column, float(cell.value), number_format)


def _read_records(scan: SheetScan, book: Any, records: Iterator[_Record], is_from_spreadsheet: bool) -> None:
    is_note = False
    for kind, _, data in records:
        if kind == _FORMULA:
            _read_formula(scan, book, data, is_from_spreadsheet)
        elif kind in (_HEADER, _FOOTER, _HEADER_FOOTER):
            for code in _page_codes(book, kind, data):
                scan.add_side_text(SideText("header_footer", header_text(code)))
        elif kind == _OBJ:
            is_note = data[4:6] == _NOTE_OBJECT
        elif kind == _TXO and not is_note:
            scan.add_side_text(SideText("text_box", _continued_text(records, _integer(data, 10))))


def _read_formula(scan: SheetScan, book: Any, data: bytes, is_from_spreadsheet: bool) -> None:
    row, column, result = _integer(data, 0), _integer(data, 2), data[6:14]
    lacks_result = result == _EMPTY_TEXT_RESULT and not is_from_spreadsheet
    if any(result) and not lacks_result:
        scan.note_formula(row, column, "", False)
        return
    try:
        with _xlrd_faults():
            formula = decompile_formula(book, data[22:], _integer(data, 20), FMLA_TYPE_CELL, row, column)
    except DamagedWorkbook:  # xlrd cannot spell every formula, which is no fault of the file
        formula = None
    if lacks_result:
        scan.put(row, column, ErrorCell(f"={formula or '…'}"))
    else:
        scan.note_formula(row, column, formula or "…", True)


def _page_codes(book: Any, kind: int, data: bytes) -> list[str]:
    """A header or a footer; or, from one record, those of the even pages and of the first."""
    if not data:
        return []
    if kind != _HEADER_FOOTER:
        with _xlrd_faults():
            return [
                unpack_unicode(data, 0)
                if book.biff_version >= _BIFF_8
                else unpack_string(data, 0, book.encoding)
            ]
    codes, position = [], 38  # four lengths stand just before this, and each text that is not empty after it
    for length in filter(None, (_integer(data, start) for start in range(30, 38, 2))):
        size = length * (2 if _integer(data, position + 2, 1) else 1)
        codes.append(_decoded(data[position + 2 : position + 3 + size]))
        position += 3 + size
    return codes


def _continued_text(records: Iterator[_Record], length: int) -> str:
    text = ""
    while len(text) < length and (record := next(records, None)) and record[0] == _CONTINUE:
        text += _decoded(record[2])
        length -= sum(character > "\uffff" for character in _decoded(record[2]))  # these count twice
    return text


def _decoded(data: bytes) -> str:
    """Text whose first byte says whether its characters take one byte or two."""
    return data[1:].decode("utf-16-le" if _integer(data, 0, 1) else "latin-1", "replace")
