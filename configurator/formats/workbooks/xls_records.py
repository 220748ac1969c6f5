"""The records of an xls workbook, and what xlrd passes over in them.

The kinds of record, and other constants, have their names from Microsoft's [MS-XLS], section 2.4.
"""

import struct
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Any

from xlrd.biffh import unpack_string, unpack_unicode
from xlrd.formula import FMLA_TYPE_CELL, FMLA_TYPE_COND_FMT, decompile_formula

from configurator.formats.cells import ErrorCell, SideText
from configurator.formats.package import DamagedWorkbook
from configurator.formats.struck_text import TextRun, marked, raised
from configurator.formats.workbooks.formulas import (
    COMPARISONS,
    UNKNOWN_CONDITION,
    StrikeRule,
    comparison,
    top_left,
)
from configurator.formats.workbooks.lettering import WHITE, Font, header_text
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.scan import CELL_PIXELS, SheetScan

BIFF_8 = 80

_BOF, _EOF, _FORMULA, _HEADER, _FOOTER, _HEADER_FOOTER = 0x0809, 0x000A, 0x0006, 0x0014, 0x0015, 0x089C
_OBJ, _TXO, _CONTINUE, _MSO_DRAWING, _COND_FMT, _CF = 0x005D, 0x01B6, 0x003C, 0x00EC, 0x01B0, 0x01B1
_NOTE_OBJECT, _PICTURE_OBJECT = 0x19, 0x08
_CLIENT_ANCHOR = b"\x10\xf0\x12\0\0\0"
_EMPTY_TEXT_RESULT = b"\x03\x00\x00\x00\x00\x00\xff\xff"
_SUPERSCRIPT, _BY_FORMULA = 1, 2
_TWIPS_A_POINT = 20
_HAS_NUMBER_FORMAT, _HAS_FONT, _OWN_NUMBER_FORMAT, _STRIKEOUT = 1 << 25, 1 << 26, 1, 0x80

Record = tuple[int, int, bytes]  # its kind, where its data starts, and the data


@contextmanager
def xlrd_faults() -> Iterator[None]:
    """Guard a call into xlrd, which meets damage with exceptions of any kind."""
    try:
        yield
    except Exception as error:
        raise DamagedWorkbook(error) from error


def integer_at(data: bytes, start: int, size: int = 2) -> int:
    return int.from_bytes(data[start : start + size], "little")


def records_at(stream: bytes, position: int) -> Iterator[Record]:
    """Give the records of the workbook's common part or of one worksheet, without those of its charts."""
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


def font_of(book: Any, index: int) -> Font:
    if index >= len(book.font_list):
        return Font()
    font = book.font_list[index]
    return Font(bool(font.struck_out), colour_of(book, font.colour_index), font.height / _TWIPS_A_POINT)


def colour_of(book: Any, index: int) -> str | None:
    channels = book.colour_map.get(index)
    return bytes(channels).hex() if channels else None


def text_runs(
    book: Any, text: str, fonts: Sequence[tuple[int, int]], paper: str | None, starts_void: bool = False
) -> list[TextRun]:
    """Part a text where its font changes, and tell which parts are struck out or cannot be seen.

    `fonts` are the places, each with the font from there on.
    """
    runs = [(text[: fonts[0][0]] if fonts else text, starts_void)]
    for (start, font), (end, _) in pairwise([*fonts, (len(text), 0)]):
        is_raised = font < len(book.font_list) and book.font_list[font].escapement == _SUPERSCRIPT
        part = raised(text[start:end]) if is_raised else text[start:end]
        runs.append((part, font_of(book, font).is_void_on(paper)))
    return runs


class SheetRecords:
    """Adds the formulas, page headers, text boxes, pictures and conditional formats to a worksheet."""

    def __init__(self, scan: SheetScan, book: Any, is_from_spreadsheet: bool) -> None:
        self._scan, self._book, self._is_from_spreadsheet = scan, book, is_from_spreadsheet

    def read(self, records: Iterator[Record]) -> None:
        object_kind, drawing, areas = 0, b"", []
        for kind, _, data in records:
            if kind == _FORMULA:
                self._read_formula(data)
            elif kind in (_HEADER, _FOOTER, _HEADER_FOOTER):
                for code in self._page_codes(kind, data):
                    self._scan.add_side_text(SideText("header_footer", header_text(code)))
            elif kind == _MSO_DRAWING:
                drawing = data
            elif kind == _OBJ:
                object_kind = integer_at(data, 4)
                self._read_object(object_kind, drawing)
            elif kind == _TXO and object_kind != _NOTE_OBJECT:
                self._scan.add_side_text(SideText("text_box", self._box_text(records, data)))
            elif kind == _COND_FMT:
                areas = _areas(data)
            elif kind == _CF and _strikes(data):
                self._scan.strike_rules.append(self._strike_rule(data, areas))

    def _read_object(self, kind: int, drawing: bytes) -> None:
        _, _, anchor = drawing.rpartition(_CLIENT_ANCHOR)
        if kind == _PICTURE_OBJECT and _CLIENT_ANCHOR in drawing:
            left, top, right, bottom = (integer_at(anchor, start) for start in (2, 6, 10, 14))
            self._scan.add_picture(top, (right - left) * CELL_PIXELS[0], (bottom - top) * CELL_PIXELS[1])

    def _read_formula(self, data: bytes) -> None:
        """Note a formula whose stored result is 0 or missing, since it may never have been worked out."""
        row, column, result = integer_at(data, 0), integer_at(data, 2), data[6:14]
        lacks_result = result == _EMPTY_TEXT_RESULT and not self._is_from_spreadsheet
        if any(result) and not lacks_result:
            self._scan.note_formula(row, column, "", False)
            return
        formula = self._spelled(data[22:], integer_at(data, 20), FMLA_TYPE_CELL, (row, column)) or "…"
        if lacks_result:
            self._scan.put(row, column, ErrorCell(f"={formula}"))
        else:
            self._scan.note_formula(row, column, formula, True)

    def _spelled(self, formula: bytes, size: int, kind: int, base: tuple[int, int]) -> str | None:
        try:
            with xlrd_faults():
                text: str | None = decompile_formula(self._book, formula, size, kind, *base)
        except DamagedWorkbook:  # xlrd cannot spell every formula, which is no fault of the file
            return None
        return text

    def _strike_rule(self, data: bytes, areas: list[Area]) -> StrikeRule:
        """Read a rule from its one or two formulas: a condition, or the values to compare the cell with."""
        base, first_size, second_size = top_left(areas), integer_at(data, 2), integer_at(data, 4)
        stored = data[len(data) - first_size - second_size :]
        formulas = [
            self._spelled(formula, len(formula), FMLA_TYPE_COND_FMT, base) or UNKNOWN_CONDITION
            for formula in (stored[:first_size], stored[first_size:])
        ]
        if data[0] == _BY_FORMULA:
            return StrikeRule(areas, formulas[0], base)
        way = dict(enumerate(COMPARISONS, 1)).get(data[1], "")
        return StrikeRule(areas, comparison(way, formulas, base), base)

    def _page_codes(self, kind: int, data: bytes) -> list[str]:
        """Give a header or a footer; or, from one record, those of the even pages and of the first."""
        if not data:
            return []
        if kind != _HEADER_FOOTER:
            with xlrd_faults():
                if self._book.biff_version >= BIFF_8:
                    return [unpack_unicode(data, 0)]
                return [unpack_string(data, 0, self._book.encoding)]
        codes, position = [], 38  # four lengths stand before this, and each text that is not empty after it
        for length in filter(None, (integer_at(data, start) for start in range(30, 38, 2))):
            size = length * (2 if integer_at(data, position + 2, 1) else 1)
            codes.append(_decoded(data[position + 2 : position + 3 + size]))
            position += 3 + size
        return codes

    def _box_text(self, records: Iterator[Record], data: bytes) -> str:
        """Read the text of a box, which follows in further records, and its fonts in one more."""
        text, length = "", integer_at(data, 10)
        while len(text) < length and (record := next(records, None)) and record[0] == _CONTINUE:
            text += _decoded(record[2])
            length -= sum(character > "\uffff" for character in _decoded(record[2]))  # these count twice
        stored = next(records, (0, 0, b""))[2] if text and integer_at(data, 12) else b""
        fonts = [(integer_at(stored, at), integer_at(stored, at + 2)) for at in range(0, len(stored) - 8, 8)]
        return marked(text_runs(self._book, text, fonts, WHITE))  # its fill is not read, so white is held


def _areas(data: bytes) -> list[Area]:
    """Read the blocks of cells that a conditional format covers."""
    bounds = struct.iter_unpack("<4H", data[14 : len(data) - (len(data) - 14) % 8])
    return [Area(top, left, bottom, right) for top, bottom, left, right in bounds]


def _strikes(data: bytes) -> bool:
    """Say whether a conditional format sets a font that is struck through."""
    parts, font = integer_at(data, 6, 4), 12
    if parts & _HAS_NUMBER_FORMAT:
        font += integer_at(data, 12) if integer_at(data, 10) & _OWN_NUMBER_FORMAT else 2
    is_on, is_left_alone = (integer_at(data, font + at, 4) & _STRIKEOUT for at in (68, 88))
    return bool(parts & _HAS_FONT and is_on and not is_left_alone)


def _decoded(data: bytes) -> str:
    """Give text whose first byte says whether its characters take one byte or two."""
    return data[1:].decode("utf-16-le" if integer_at(data, 0, 1) else "latin-1", "replace")
