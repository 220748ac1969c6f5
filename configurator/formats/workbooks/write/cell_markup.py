"""A cell as XML, each as its own type, so that no text becomes a formula or a link."""

import datetime
import math
from collections.abc import Iterable, Mapping
from functools import lru_cache
from itertools import pairwise

from configurator.base.limits import CELL_CHARACTERS
from configurator.formats.cells import Cell, Formatted, Struck, column_letter, text_of
from configurator.formats.number_formats import Moment, serial_of
from configurator.formats.workbooks.write.markup import escaped
from configurator.formats.workbooks.write.styles import PLAIN, Style, StyleSheet

LINE_POINTS = 15
_TALLEST_ROW_POINTS = 409
_REMEMBERED_TEXTS = 4096
_LARGEST_EXACT_NUMBER = 10**15
_MOMENT_FORMATS: dict[type, str] = {
    datetime.datetime: "yyyy-mm-dd hh:mm",
    datetime.date: "yyyy-mm-dd",
    datetime.time: "hh:mm:ss",
    datetime.timedelta: "[h]:mm:ss",
}

PlacedCell = tuple[int, Cell, Style]
"""A column from zero, and what to write in it. Nothing is written for "" in the plain style."""


class CellWriter:
    def __init__(self, styles: StyleSheet) -> None:
        self._styles = styles
        self._text = lru_cache(_REMEMBERED_TEXTS)(self._new_text)  # most texts of a list come again and again

    def row(self, row: int, cells: Iterable[PlacedCell]) -> str:
        number, text, typed = row + 1, self._text, self._typed
        return "".join(
            [
                f'<c r="{column_letter(column)}{number}" {rest}'
                for column, cell, style in cells
                if (rest := text(cell, style) if isinstance(cell, str) else typed(cell, style))
            ]
        )

    def _new_text(self, text: str, style: Style) -> str:
        """A cell's markup from behind its reference; nothing for an empty cell that needs none."""
        if not text:
            return "" if style == PLAIN else f's="{self._styles.number_of(style)}"/>'
        if text[0] in "=+-@":
            style = style._replace(is_quoted=True)
        return f's="{self._styles.number_of(style)}" t="inlineStr"><is>{text_markup(text)}</is></c>'

    def _typed(self, cell: Cell, style: Style) -> str:
        kind = ""
        if isinstance(cell, Formatted):
            content, style = f"<v>{cell.value}</v>", style._replace(number_format=cell.number_format)
        elif isinstance(cell, bool):
            content, kind = f"<v>{cell:d}</v>", ' t="b"'
        elif _is_storable_number(cell):
            content = f"<v>{cell}</v>"
        elif isinstance(cell, Moment) and serial_of(cell) >= 0:
            style = style._replace(number_format=style.number_format or _MOMENT_FORMATS[type(cell)])
            content = f"<v>{serial_of(cell)}</v>"
        elif isinstance(cell, Struck) and cell.kept:
            content, kind = f"<is>{_runs(self._styles, cell)}</is>", ' t="inlineStr"'
        else:
            return self._text(text_of(cell), style._replace(is_struck=isinstance(cell, Struck)))
        return f's="{self._styles.number_of(style)}"{kind}>{content}</c>'


def _is_storable_number(cell: Cell) -> bool:
    if isinstance(cell, int):
        return abs(cell) < _LARGEST_EXACT_NUMBER
    return isinstance(cell, float) and math.isfinite(cell)


def text_markup(text: str) -> str:
    return f'<t xml:space="preserve">{escaped(text[:CELL_CHARACTERS])}</t>'


def _runs(styles: StyleSheet, cell: Struck) -> str:
    text = text_of(cell)[:CELL_CHARACTERS]
    spans = cell.spans or ((len(text) - len(cell.struck), len(text)),)
    bounds = pairwise((0, *(bound for span in spans for bound in span), len(text)))
    return "".join(
        f"<r>{styles.font_of_run(is_struck=place % 2 == 1)}{text_markup(text[start:end])}</r>"
        for place, (start, end) in enumerate(bounds)
        if text[start:end]
    )


def wrapped_height(cells: Iterable[PlacedCell], widths: Mapping[int, int]) -> int:
    """An estimate of the points that a row needs for the texts that wrap within these column widths."""
    lines = 1
    for column, cell, style in cells:
        if style.wraps and isinstance(cell, str) and (len(cell) >= widths[column] or "\n" in cell):
            lines = max(lines, line_count(cell, widths[column]))
    return min(lines * LINE_POINTS, _TALLEST_ROW_POINTS)


def line_count(text: str, width: int) -> int:
    return sum(1 + len(line) // width for line in text.split("\n"))
