"""A thin layer over XlsxWriter that writes our cells."""

import datetime
import math
import re
from collections.abc import Sequence
from typing import Any, BinaryIO

import xlsxwriter

from configurator.files.limits import CELL_CHARACTERS
from configurator.spreadsheets.cells import BUILT_IN_FORMATS, Cell, Formatted, text_of

_NAME_CHARACTERS = 31
_MOMENT_FORMATS: dict[type, str] = {
    datetime.datetime: "yyyy-mm-dd hh:mm",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
_FORMAT_NUMBERS: dict[object, int] = {code: number for number, code in BUILT_IN_FORMATS.items()}

Style = dict[str, object]


class Book:
    """A workbook that writes each cell as its own type, so that no text becomes a formula or a link."""

    def __init__(self, target: BinaryIO, folder: str) -> None:
        self.workbook = xlsxwriter.Workbook(target, {"constant_memory": True, "tmpdir": folder})
        self._formats: dict[tuple[object, ...], Any] = {}

    def add_sheet(self, name: str) -> Any:
        base = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", name)[:_NAME_CHARACTERS].strip("' ") or "_"
        taken = {sheet.name.lower() for sheet in self.workbook.worksheets()}
        names = (base if count == 1 else f"{base[:25]} ({count})" for count in range(1, len(taken) + 2))
        sheet = self.workbook.add_worksheet(next(name for name in names if name.lower() not in taken))
        sheet.set_landscape()
        sheet.set_paper(9)  # A4
        sheet.fit_to_pages(1, 0)
        return sheet

    def write(self, sheet: Any, row: int, column: int, cell: Cell, style: Style) -> None:
        if isinstance(cell, Formatted):
            sheet.write_number(
                row, column, cell.value, self._format({**style, "num_format": cell.number_format})
            )
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, self._format(style))
        elif (isinstance(cell, int) and abs(cell) < 10**15) or (
            isinstance(cell, float) and math.isfinite(cell)
        ):
            sheet.write_number(row, column, cell, self._format(style))
        elif type(cell) in _MOMENT_FORMATS:
            sheet.write_datetime(
                row, column, cell, self._format({"num_format": _MOMENT_FORMATS[type(cell)], **style})
            )
        elif text := text_of(cell):
            self._write_text(sheet, row, column, text[:CELL_CHARACTERS], style)
        elif style:
            sheet.write_blank(row, column, None, self._format(style))

    def _write_text(self, sheet: Any, row: int, column: int, text: str, style: Style) -> None:
        if text.startswith(("=", "+", "-", "@")):
            style = {**style, "quote_prefix": True}  # it stays text even when the cell is edited
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "  # XlsxWriter would copy this into the file as markup
        sheet.write_string(row, column, text, self._format(style))

    def write_row(self, sheet: Any, row: int, cells: Sequence[Cell], style: Style, start: int = 0) -> None:
        for column, cell in enumerate(cells, start):
            self.write(sheet, row, column, cell, style)

    def _format(self, style: Style) -> Any:
        key = tuple(style.items())
        if key not in self._formats:
            if number := _FORMAT_NUMBERS.get(style.get("num_format")):
                style = {**style, "num_format": number}
            self._formats[key] = self.workbook.add_format({"valign": "top", **style})
        return self._formats[key]
