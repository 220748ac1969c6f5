"""What is to be written, whichever way it is written: cells, their styles, rows and new worksheets."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from configurator.formats.cells import Cell, SideText
from configurator.formats.workbooks.references import Area

LINE_POINTS = 15
"""The height of one line of text."""
RULE_COLOUR = "#D9DEE5"
AMOUNT_FORMAT = "#,##0.00"
FORMULA_STARTS = ("=", "+", "-", "@")
"""A text that starts so would become a formula when its cell is edited, unless its style `is_quoted`."""
_TALLEST_ROW_POINTS = 409
_NAME_CHARACTERS = 31
_NOT_IN_NAMES = re.compile(r"[\[\]:*?/\\\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Style(NamedTuple):
    """The look of a cell. Colours are written as #RRGGBB."""

    fill: str | None = None
    ink: str | None = None
    size: int | None = None
    is_bold: bool = False
    is_struck: bool = False
    is_ruled: bool = False
    is_left: bool = False
    wraps: bool = False
    number_format: str | None = None
    is_quoted: bool = False


PLAIN = Style()

PlacedCell = tuple[int, Cell, Style]
"""A column from zero, and what to write in it. Nothing is written for "" in the plain style."""


class NewRow(NamedTuple):
    position: int  # from 0
    cells: Sequence[PlacedCell]
    hidden: bool = False
    height: int | None = None  # without one, the row is as high as the text that wraps in it

    def points(self, widths: Mapping[int, int]) -> int:
        return self.height or wrapped_height(self.cells, widths)


@dataclass(frozen=True)
class NewSheet:
    """A worksheet of our own making. Its rows come in order, and are gone through once."""

    name: str
    widths: Sequence[int]
    rows: Iterable[NewRow]
    header_row: int | None = None  # from 0; it gets a filter, stays in view and is printed on each page
    hidden: bool = False
    hidden_columns: Collection[int] = ()
    merges: Sequence[Area] = ()  # each within one row
    side_texts: Sequence[SideText] = ()
    has_gridlines: bool = True


def wrapped_height(cells: Iterable[PlacedCell], widths: Mapping[int, int]) -> int:
    """Estimate the points that a row needs for the texts that wrap within these column widths."""
    lines = 1
    for column, cell, style in cells:
        if style.wraps and isinstance(cell, str) and (len(cell) >= widths[column] or "\n" in cell):
            lines = max(lines, line_count(cell, widths[column]))
    return min(lines * LINE_POINTS, _TALLEST_ROW_POINTS)


def line_count(text: str, width: int) -> int:
    return sum(1 + len(line) // width for line in text.split("\n"))


def free_sheet_name(wanted: str, taken: Iterable[str]) -> str:
    """Make a worksheet's name one that Excel accepts, and that differs from the `taken` in more than case."""
    used = {name.lower() for name in taken} | {"history"}  # Excel keeps that one for itself
    name = _cut(_NOT_IN_NAMES.sub(" ", wanted), _NAME_CHARACTERS).strip("' ") or "_"
    stem, numbers = _cut(name, _NAME_CHARACTERS - len(" (250)")), count(2)
    while name.lower() in used:
        name = f"{stem} ({next(numbers)})"
    return name


def _cut(text: str, length: int) -> str:
    """Cut a text to a length as Excel counts it, for which an emoji is two characters."""
    return text.encode("utf-16-le")[: 2 * length].decode("utf-16-le", "ignore")
