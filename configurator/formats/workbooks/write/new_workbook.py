"""A new workbook, written by XlsxWriter. Each cell keeps its own type, so no text becomes a formula."""

import datetime
import math
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from itertools import pairwise
from tempfile import TemporaryDirectory
from typing import BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.format import Format

from configurator.base.decoding import encodable
from configurator.base.limits import CELL_CHARACTERS
from configurator.formats.cells import Cell, Formatted, SideText, Struck, text_of
from configurator.formats.number_formats import BUILT_IN_FORMATS, Moment, serial_of
from configurator.formats.workbooks.write.content import (
    FORMULA_STARTS,
    LINE_POINTS,
    PLAIN,
    RULE_COLOUR,
    NewRow,
    NewSheet,
    Style,
    free_sheet_name,
    line_count,
)

_BUILT_IN_NUMBERS = {code: number for number, code in BUILT_IN_FORMATS.items()}
_MOMENT_FORMATS: dict[type, str] = {
    datetime.datetime: "yyyy-mm-dd hh:mm",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}
_LARGEST_EXACT_NUMBER = 10**15
_A4 = 9
_CHARACTER_PIXELS = 7
_LINE_PIXELS = 20
_FOOTER_CHARACTERS = 250  # Excel refuses a footer of more than 255, codes included
_BOX_CHARACTERS = 70
_BOX_PIXELS = 567
_COMMENT_SIZE = {"width": 267, "height": 107}


def write_new_workbook(
    target: BinaryIO, sheets: Iterable[NewSheet], *, opens_at: int = 0, stream_rows: bool = False
) -> None:
    """Write the worksheets in turn. The workbook `opens_at` the one in that place, which must be visible.

    With `stream_rows`, rows take no memory: they wait in a temporary file that each worksheet holds open.
    """
    try:
        with (
            TemporaryDirectory(ignore_cleanup_errors=True) as folder,
            Workbook(target, {"constant_memory": stream_rows, "tmpdir": folder, "use_zip64": True}) as book,
        ):
            formats = cache(partial(_add_format, book))
            for sheet in sheets:
                _SheetWriter(book, formats, sheet).write()
            book.worksheets()[opens_at].activate()
    except FileCreateError as error:
        raise error.args[0] from None  # the OSError, such as a full disk, that callers know how to word


def _add_format(book: Workbook, style: Style) -> Format:
    code = style.number_format
    properties = {
        "bg_color": style.fill,
        "font_color": style.ink,
        "font_size": style.size,
        "bold": style.is_bold,
        "font_strikeout": style.is_struck,
        "border": int(style.is_ruled),
        "border_color": style.is_ruled and RULE_COLOUR,
        "align": style.is_left and "left",
        "valign": "top",
        "text_wrap": style.wraps,
        "num_format": code and _BUILT_IN_NUMBERS.get(code, code),
        "quote_prefix": style.is_quoted,
    }
    return book.add_format({name: value for name, value in properties.items() if value})


class _SheetWriter:
    """Writes one worksheet from top to bottom, as streamed rows demand."""

    def __init__(self, book: Workbook, formats: Callable[[Style], Format], sheet: NewSheet) -> None:
        self._formats, self._sheet = formats, sheet
        self._worksheet = book.add_worksheet(free_sheet_name(sheet.name, book.sheetnames))
        self._widths = dict(enumerate(sheet.widths))
        self._merges = {area.top: area for area in sheet.merges}
        self._comments = _comments_by_row(sheet.side_texts)

    def write(self) -> None:
        sheet, worksheet = self._sheet, self._worksheet
        self._lay_out()
        last_row = 0
        for row in sheet.rows:
            self._write_comments(row.position)
            self._write_row(row)
            last_row = row.position
        self._write_comments(math.inf)
        if (header := sheet.header_row) is not None:
            worksheet.autofilter(header, 0, max(last_row, header), len(sheet.widths) - 1)
            worksheet.freeze_panes(header + 1, 0)
            worksheet.repeat_rows(header)
        self._write_footer_and_boxes(last_row + 2)

    def _lay_out(self) -> None:
        sheet, worksheet = self._sheet, self._worksheet
        for column, width in self._widths.items():
            options = {"hidden": column in sheet.hidden_columns}
            worksheet.set_column_pixels(column, column, width * _CHARACTER_PIXELS, None, options)
        worksheet.set_paper(_A4)
        worksheet.set_landscape()
        worksheet.fit_to_pages(1, 0)
        if not sheet.has_gridlines:
            worksheet.hide_gridlines(2)
        if sheet.hidden:
            worksheet.hide()

    def _write_row(self, row: NewRow) -> None:
        position, worksheet = row.position, self._worksheet
        height = row.points(self._widths)
        if row.hidden or height > LINE_POINTS:
            worksheet.set_row(position, height, None, {"hidden": row.hidden})
            worksheet.write_blank(position, 0, None, self._formats(PLAIN))  # a row without cells is skipped
        if area := self._merges.get(position):
            worksheet.merge_range(*area, "", self._formats(PLAIN))
        for column, cell, style in row.cells:
            if isinstance(cell, str):
                self._write_text(position, column, cell, style)
            else:
                self._write_value(position, column, cell, style)

    def _write_text(self, row: int, column: int, text: str, style: Style) -> None:
        if text.startswith("<r>"):
            # Some versions of XlsxWriter take such a text for its own markup, unless it comes in pieces.
            self._write_runs(row, column, [("<", False), (text[1:CELL_CHARACTERS], False)], style)
        elif text:
            style = style._replace(is_quoted=True) if text.startswith(FORMULA_STARTS) else style
            self._worksheet.write_string(row, column, encodable(text), self._formats(style))
        elif style != PLAIN:
            self._worksheet.write_blank(row, column, None, self._formats(style))

    def _write_value(self, row: int, column: int, cell: Cell, style: Style) -> None:
        worksheet, formats = self._worksheet, self._formats
        if isinstance(cell, bool):
            worksheet.write_boolean(row, column, cell, formats(style))
        elif _is_storable_number(cell):
            worksheet.write_number(row, column, cell, formats(style))
        elif isinstance(cell, Formatted):
            style = style._replace(number_format=cell.number_format)
            worksheet.write_number(row, column, cell.value, formats(style))
        elif isinstance(cell, Moment) and serial_of(cell) >= 0:
            style = style._replace(number_format=style.number_format or _MOMENT_FORMATS[type(cell)])
            worksheet.write_number(row, column, serial_of(cell), formats(style))
        elif isinstance(cell, Struck) and cell.kept:
            self._write_runs(row, column, _runs_of(cell), style)
        else:
            self._write_text(row, column, text_of(cell), style._replace(is_struck=isinstance(cell, Struck)))

    def _write_runs(self, row: int, column: int, runs: Sequence[tuple[str, bool]], style: Style) -> None:
        """Write a text in stretches, each of which is struck out or not."""
        pieces = []
        for text, is_struck in runs:
            pieces += [self._formats(Style(is_struck=is_struck)), encodable(text)]
        if len(runs) < 2 or self._worksheet.write_rich_string(row, column, *pieces, self._formats(style)):
            # It was cut to a cell's length or is still too long. Struck as a whole, its line stays held back.
            whole = encodable("".join(text for text, _ in runs))
            self._worksheet.write_string(row, column, whole, self._formats(style._replace(is_struck=True)))

    def _write_comments(self, up_to_row: float) -> None:
        """Write the comments on the rows so far. Once a streamed row is past, it takes no comment."""
        while self._comments and self._comments[-1][0] <= up_to_row:
            self._worksheet.write_comment(*self._comments.pop(), _COMMENT_SIZE)

    def _write_footer_and_boxes(self, free_row: int) -> None:
        """Keep the texts that belong to no cell, since checking the workbook again must find them."""
        loose = [side for side in self._sheet.side_texts if side.row is None]
        footers = [side.text for side in loose if side.kind == "header_footer"]
        boxes = [side.text for side in loose if side.kind != "header_footer"]
        footer = "\n".join(footers).replace("&", "&&")
        if len(footer) > _FOOTER_CHARACTERS or "&G" in footer or "&[" in footer:  # codes for a picture
            boxes += footers
        elif footer:
            self._worksheet.set_footer(f"&L{encodable(footer)}")
        for text in boxes:
            lines = line_count(text, _BOX_CHARACTERS) + 1
            size = {"width": _BOX_PIXELS, "height": lines * _LINE_PIXELS}
            self._worksheet.insert_textbox(free_row, 0, encodable("\n".join(text.splitlines())), size)
            free_row += lines + 1


def _comments_by_row(side_texts: Iterable[SideText]) -> list[tuple[int, int, str]]:
    """List the row, column and text of each commented cell, with the last row first."""
    texts: dict[tuple[int, int], list[str]] = {}
    for side in side_texts:
        if side.row is not None:
            texts.setdefault((side.row - 1, side.column or 0), []).append(side.text)
    comments = [(*place, encodable("\n".join(said))[:CELL_CHARACTERS]) for place, said in texts.items()]
    return sorted(comments, reverse=True)


def _runs_of(cell: Struck) -> list[tuple[str, bool]]:
    """Cut a partly struck text into its stretches, which are kept and struck by turns."""
    text = text_of(cell)[:CELL_CHARACTERS]
    bounds = [0]
    for span in cell.spans or [(len(text) - len(cell.struck), len(text))]:
        bounds += span
    stretches = [text[start:end] for start, end in pairwise([*bounds, len(text)])]
    return [(stretch, place % 2 == 1) for place, stretch in enumerate(stretches) if stretch]


def _is_storable_number(cell: Cell) -> bool:
    if isinstance(cell, int):
        return abs(cell) < _LARGEST_EXACT_NUMBER
    return isinstance(cell, float) and math.isfinite(cell)
