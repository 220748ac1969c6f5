"""The rows of a customer's worksheet, which pass through as text while cells are added to them.

As a tree, the rows of a long list would take many times the time and memory. So they alone are found with
regular expressions, in markup that the reader has already found to be well-formed.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from html import escape
from itertools import starmap
from typing import NamedTuple

from configurator.base.limits import CELL_CHARACTERS
from configurator.formats.cells import Cell, column_letter, text_of
from configurator.formats.package import DamagedWorkbook, is_true, number
from configurator.formats.workbooks.references import Area, area_of, cell_name, column_index, row_index
from configurator.formats.workbooks.write.content import FORMULA_STARTS, PLAIN, PlacedCell, Style
from configurator.formats.workbooks.write.own_parts import Element, child, excel_escaped, markup_of, parse
from configurator.formats.workbooks.write.own_styles import StyleSheet

_USUAL_START = re.compile(rb"""(\xef\xbb\xbf)?<\?xml[^>]*["']utf-8["'][^>]*>""", re.IGNORECASE)
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_USUAL_CELL = re.compile(r'<[^ >]+ r="([A-Z]+)')
_STYLE_NUMBER = re.compile(r"""\ss\s*=\s*["'](\d+)""")
_PLACE_OF_ROWS = "\ue000rows\ue000"  # private-use characters, which no worksheet's settings hold
_PLACE_OF_NUMBER = "\0"  # which XML cannot hold
_REMEMBERED_CELLS = 4096
_ONE_LINE_POINTS = 16.5  # up to this, a fixed height is a program's habit rather than someone's choice

GrownRow = tuple[int, Sequence[PlacedCell], int]
"""A row from zero, its new cells from left to right, and the height in points that they need."""


class StoredElement(NamedTuple):
    """A row or a cell. The values of its attributes and its content are markup, as they stand in the file."""

    attributes: dict[str, str]
    content: str = ""

    def markup(self, tag: str) -> str:
        attributes = "".join([f' {name}="{value}"' for name, value in self.attributes.items()])
        return f"<{tag}{attributes}>{self.content}</{tag}>"


class CellMarkup:
    """Writes texts and numbers as cells. A text is stored in its cell, so it is never a formula."""

    def __init__(self, styles: StyleSheet, prefix: str = "") -> None:
        self._styles, self._prefix = styles, prefix
        self._of_cell = lru_cache(_REMEMBERED_CELLS)(self._new_cell)  # most results come again and again

    def of_row(self, row: int, cells: Iterable[PlacedCell]) -> str:
        """Write some cells of the row with this index."""
        return "".join(starmap(self._of_cell, cells)).replace(_PLACE_OF_NUMBER, str(row + 1))

    def _new_cell(self, column: int, cell: Cell, style: Style) -> str:
        """Write a cell for any row, or nothing for an empty cell without a look."""
        prefix, number_of = self._prefix, self._styles.number_of
        start = f'<{prefix}c r="{column_letter(column)}{_PLACE_OF_NUMBER}"'
        if isinstance(cell, (int, float)):
            return f'{start} s="{number_of(style)}"><{prefix}v>{cell:.15g}</{prefix}v></{prefix}c>'
        text = text_of(cell)[:CELL_CHARACTERS]
        if not text:
            return "" if style == PLAIN else f'{start} s="{number_of(style)}"/>'
        if text.startswith(FORMULA_STARTS):
            style = style._replace(is_quoted=True)
        content = f'<{prefix}t xml:space="preserve">{escape(excel_escaped(text), False)}</{prefix}t>'
        return f'{start} s="{number_of(style)}" t="inlineStr"><{prefix}is>{content}</{prefix}is></{prefix}c>'


class StoredRows:
    """A worksheet's part, taken apart into its rows and a tree of all else."""

    def __init__(self, part: bytes, styles: StyleSheet) -> None:
        text = _plain_markup(part)
        data = _pattern("sheetData").search(text)
        if data is None:
            raise DamagedWorkbook("a worksheet has no place for rows")
        start, end = data.span("content") if data["content"] else (0, 0)
        self.settings = parse((text[:start] + text[end:]).encode())
        """The worksheet without its rows, to be edited before it is written `around_rows`."""
        self._styles, self._prefix = styles, data["prefix"]
        self._cells = CellMarkup(styles, self._prefix)
        self._rows = _rows_by_index(text[start:end])
        self._fixed_height = None
        for defaults in self.settings.iterfind("{*}sheetFormatPr"):
            if is_true(defaults.get("customHeight")):
                self._fixed_height = defaults.get("defaultRowHeight")

    def formula_columns(self, row: int) -> set[int]:
        """Find the columns in which a row has a formula."""
        cells = _cells_by_column(self._rows[row].content, row) if row in self._rows else {}
        return {column for column, cell in cells.items() if _pattern("f").search(cell.content)}

    def array_formulas(self) -> Iterator[Area]:
        """Find the blocks of cells that one formula fills."""
        for row in self._rows.values():
            if "array" not in row.content:
                continue
            for formula in _pattern("f").finditer(row.content):
                attributes = _element_of(formula).attributes
                if attributes.get("t") == "array" and ":" in attributes.get("ref", ""):
                    yield area_of(attributes["ref"])

    def with_cells(self, added: Iterable[GrownRow], restyled: Mapping[str, str]) -> Iterator[str]:
        """Give the markup of all rows, with cells added. The added rows come in order.

        In those, a stored cell whose style is in `restyled` gets the one that it names.
        """
        tag = f"{self._prefix}row"
        waiting = sorted(self._rows, reverse=True)
        for index, cells, height in added:
            while waiting and waiting[-1] < index:
                yield self._rows[waiting.pop()].markup(tag)
            if waiting[-1:] == [index]:
                waiting.pop()
            attributes, content = self._rows.get(index) or StoredElement({"r": str(index + 1)})
            attributes.pop("spans", None)  # a hint at the row's extent, which is no longer true
            if height > _ONE_LINE_POINTS and self._may_grow(attributes, content, height):
                attributes["ht"] = str(height)
            yield StoredElement(attributes, self._merged(content, index, cells, restyled)).markup(tag)
        for index in reversed(waiting):
            yield self._rows[index].markup(tag)

    def _may_grow(self, attributes: Mapping[str, str], content: str, needed: int) -> bool:
        """Say whether a row is too low, and nobody chose its height."""
        stored = attributes.get("ht") or self._fixed_height
        if stored is None:
            # Its own cells may need more, and without a stored height the spreadsheet program sees to that.
            return self._styles.wrapping.isdisjoint(_STYLE_NUMBER.findall(content))
        is_fixed = "ht" not in attributes or is_true(attributes.get("customHeight"))
        return 0 < number(stored) <= (_ONE_LINE_POINTS if is_fixed else needed)

    def _merged(
        self, content: str, row: int, cells: Sequence[PlacedCell], restyled: Mapping[str, str]
    ) -> str:
        """Put cells into a row's content, in the place of any that are there."""
        if not restyled and self._ends_before(content, cells[0][0]):
            return content + self._cells.of_row(row, cells)
        # Most stored cells of a checked list are earlier results, which need not be taken apart.
        ours = "|".join([column_letter(column) for column, _, style in cells if style != PLAIN])
        content = _pattern("c", rf' r="(?:{ours})\d').sub("", content)
        stored, merged = _cells_by_column(content, row), {}
        for column, cell in stored.items():
            if cell.attributes.get("s") in restyled:
                cell.attributes["s"] = restyled[cell.attributes["s"]]
            merged[column] = cell.markup(f"{self._prefix}c")
        for column, value, style in cells:
            merged[column] = self._cells.of_row(row, [(column, value, style)])
            own_style = stored[column].attributes.get("s") if column in stored else None
            if own_style and style == PLAIN:
                # A plain text takes the look of its place, such as that of the customer's header.
                merged[column] = _STYLE_NUMBER.sub(f' s="{own_style}', merged[column], count=1)
        extensions = _pattern("c").sub("", content).strip()
        return "".join(merged[column] for column in sorted(merged)) + extensions

    def _ends_before(self, content: str, column: int) -> bool:
        """Say whether this is the usual case, in which new cells can just be appended."""
        last = _USUAL_CELL.match(content, content.rfind(f"<{self._prefix}c"))
        return last is not None and column_index(last[1]) < column and "extLst" not in content


def around_rows(worksheet: Element, rows: Iterable[str]) -> Iterator[str]:
    """Give the markup of a worksheet that has no rows, with these in their place."""
    child(worksheet, "sheetData").text = _PLACE_OF_ROWS
    before, _, after = markup_of(worksheet).partition(_PLACE_OF_ROWS)
    yield before
    yield from rows
    yield after


def _plain_markup(part: bytes) -> str:
    """Give a part as text in which each `<` starts a tag. lxml rewrites the rare one that is not so."""
    start = _USUAL_START.match(part)
    if start and b"<!" not in part and part.find(b"<?", start.end()) < 0:
        return part[start.end() :].decode()
    return markup_of(parse(part))


@lru_cache
def _pattern(tag: str, followed_by: str = r"[\s/>]") -> re.Pattern[str]:
    """Match an element that cannot contain its like, with the groups prefix, attributes and content."""
    attributes = r"""(?P<attributes>(?:[^>"'/]++|"[^"]*+"|'[^']*+')*+)"""
    content = rf"(?P<content>(?s:.*?))</(?P=prefix){tag}\s*>"
    return re.compile(rf"<(?P<prefix>(?:[^\s<>:/]++:)?){tag}(?={followed_by}){attributes}(?:/>|>{content})")


def _element_of(match: re.Match[str]) -> StoredElement:
    found = _ATTRIBUTE.findall(match["attributes"])
    attributes = {name: double or single.replace('"', "&quot;") for name, double, single in found}
    return StoredElement(attributes, match["content"] or "")


def _rows_by_index(markup: str) -> dict[int, StoredElement]:
    """Find the rows. Each is made to state its number, since others may come between."""
    rows: dict[int, StoredElement] = {}
    index = -1
    for match in _pattern("row").finditer(markup):
        row = _element_of(match)
        first_cell = None if "r" in row.attributes else _pattern("c").search(row.content)
        reference = _element_of(first_cell).attributes.get("r") if first_cell else None
        index = row_index(row.attributes.get("r"), reference, index)
        row.attributes["r"] = str(index + 1)
        if index in rows:  # some programs store a row in pieces
            row = StoredElement(row.attributes, rows[index].content + row.content)
        rows[index] = row
    return rows


def _cells_by_column(content: str, row: int) -> dict[int, StoredElement]:
    """Find a row's cells. Each is made to state its place, since others may come between."""
    cells, column = {}, -1
    for match in _pattern("c").finditer(content):
        cell = _element_of(match)
        reference = cell.attributes.get("r")
        column = column_index(reference.rstrip("0123456789")) if reference else column + 1
        cell.attributes["r"] = cell_name((row, column))
        cells[column] = cell
    return cells
