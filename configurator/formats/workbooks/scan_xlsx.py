"""The worksheets of an xlsx workbook: cells with their formats, and the text that stands beside them."""

import re
from typing import NamedTuple

from configurator.base import limits
from configurator.formats.cells import Cell, ErrorCell, SheetOrigin, SideText, Table
from configurator.formats.number_formats import (
    BUILT_IN_FORMATS,
    EPOCH_1904,
    is_plain,
    iso_moment,
    shown_text,
)
from configurator.formats.package import (
    DamagedWorkbook,
    Element,
    Package,
    attributes_of,
    integer,
    is_true,
    local_name,
    number,
)
from configurator.formats.struck_text import cell_of_runs
from configurator.formats.workbooks.conditions import UNKNOWN_CONDITION, StrikeRule, comparison, top_left
from configurator.formats.workbooks.references import area_of, column_index, row_index
from configurator.formats.workbooks.scan import UNNAMED_ERROR, SheetScan, WorkbookScan, struck_out
from configurator.formats.workbooks.side_texts import header_text
from configurator.formats.workbooks.xlsx_drawings import add_drawing, comments, drop_down, far_corners
from configurator.formats.workbooks.xlsx_text import RichText, is_struck, rich_text, unescaped

_NO_WORKSHEETS = {"chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet"}
_SMALL_WHOLE_NUMBER = re.compile(r"[0-9]{1,14}").fullmatch
_PARTS = {"cols", "row", "mergeCell", "headerFooter", "conditionalFormatting", "control"}


class _CellStyle(NamedTuple):
    number_format: str | None = None
    is_struck: bool = False


_UNSTYLED = _CellStyle()


def scan_xlsx(file_name: str, package: Package) -> list[Table]:
    workbook, root = WorkbookScan(file_name), package.root(package.workbook_part)
    if any(is_true(settings.get("date1904")) for settings in root.iterfind("{*}workbookPr")):
        workbook.epoch = EPOCH_1904
    strings_part = package.workbook_companion("sharedStrings")
    strings = [rich_text(text) for _, text in package.elements(strings_part, {"si"})] if strings_part else []
    style_sheet = package.root(package.workbook_companion("styles"))
    styles = _cell_styles(style_sheet, has_tables=any("/tables/" in part for part in package.parts))
    striking = {str(index) for index, each in enumerate(style_sheet.iterfind("{*}dxfs/*")) if is_struck(each)}
    links = {link.id: link for link in package.relationships(package.workbook_part)}
    for sheet in map(attributes_of, root.iterfind("{*}sheets/{*}sheet")):
        link = links.get(sheet.get("id", ""))
        if link is None and sheet.get("id"):  # a macro module has no part, and refers to none
            raise DamagedWorkbook("a worksheet is missing")
        if link and link.kind not in _NO_WORKSHEETS:
            scan = workbook.add_sheet(
                unescaped(sheet.get("name")), sheet.get("state", "visible") != "visible"
            )
            _WorksheetPart(scan, strings, styles, striking).read(package, link.part)
    return workbook.tables(is_calculated=_is_calculated(root, workbook))


def _is_calculated(root: Element, workbook: WorkbookScan) -> bool:
    """Programs that do not calculate ask Excel to. LibreOffice drops that request, and keeps their zeros."""
    calculation = root.find("{*}calcPr")
    if calculation is None or is_true(calculation.get("fullCalcOnLoad")):
        return False
    return workbook.has_formula_results or root.find("{*}fileVersion[@appName='Calc']") is None


def _cell_styles(root: Element, has_tables: bool) -> dict[str, _CellStyle]:
    """The styles that change what a cell says, by the number that cells refer to them with."""
    codes = {str(index): code for index, code in BUILT_IN_FORMATS.items()}
    for entry in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[entry.get("numFmtId", "")] = entry.get("formatCode", "")
    struck_fonts = {str(index) for index, font in enumerate(root.iterfind("{*}fonts/*")) if is_struck(font)}
    named_fonts = {str(n): style.get("fontId") for n, style in enumerate(root.iterfind("{*}cellStyleXfs/*"))}
    # A table or a conditional format may lay a colour under white text, without the cell's style saying so.
    may_be_filled = has_tables or root.find("{*}dxfs/*/{*}fill") is not None
    white_fonts = {str(index) for index, font in enumerate(root.iterfind("{*}fonts/*")) if _is_white(font)}
    styles = {}
    for index, style in enumerate(root.iterfind("{*}cellXfs/*")):
        code, font = codes.get(style.get("numFmtId", ""), ""), style.get("fontId", "0")
        if font == "0" and not is_true(style.get("applyFont")) and font not in struck_fonts:
            font = named_fonts.get(style.get("xfId", "")) or font
        is_unseen = font in white_fonts and style.get("fillId", "0") == "0" and not may_be_filled
        is_crossed = font in struck_fonts or is_unseen
        if is_crossed or not is_plain(code):
            styles[str(index)] = _CellStyle(None if is_plain(code) else code, is_crossed)
    return styles


def _is_white(font: Element) -> bool:
    colour = font.find("{*}color")
    if colour is None or colour.get("tint"):
        return False
    return colour.get("theme") == "0" or colour.get("rgb", "").upper().endswith("FFFFFF")


def _is_zero(size: str | None) -> bool:
    return bool(size) and not (size or "").strip("0.")


class _WorksheetPart:
    def __init__(
        self,
        scan: SheetScan,
        strings: list[RichText],
        styles: dict[str, _CellStyle],
        striking_formats: set[str],
    ) -> None:
        self._scan = scan
        self._strings = strings
        self._styles = styles
        self._striking_formats = striking_formats  # the numbers of those that a condition may apply
        self._struck_columns: set[int] = set()
        self._row = -1
        self._blank_corner = (-1, -1)  # how far formulas reach that show nothing; results must not cover them

    def read(self, package: Package, part: str) -> None:
        scan = self._scan
        for tag, element in package.elements(part, _PARTS):
            if tag == "row":
                self._read_row(element)
            elif tag == "cols":
                self._read_columns(element)
            elif tag == "mergeCell":
                scan.merges.append(area_of(element.get("ref", "")))
            elif tag == "conditionalFormatting":
                self._read_conditions(element)
            elif tag == "headerFooter":
                for line in element:
                    scan.add_side_text(SideText("header_footer", header_text(unescaped(line.text))))
            elif choice := drop_down(package, part, element):
                scan.drop_downs.append(choice)
        self._read_overlays(package, part)

    def _read_overlays(self, package: Package, part: str) -> None:
        """Read what lies over the cells, and note how far it all reaches."""
        scan = self._scan
        for comment in comments(package, part):
            scan.add_side_text(comment)
        corners = [(max(scan.rows, default=-1), max(map(len, scan.rows.values()), default=0) - 1)]
        corners.append(self._blank_corner)
        corners += [(area.bottom, area.right) for area in scan.merges if area.right < limits.COLUMNS]
        for drawing in map(package.root, package.related(part, "drawing")):
            add_drawing(scan, drawing)
            corners += far_corners(drawing)
        height, width = (max(corner) + 1 for corner in zip(*corners, strict=True))
        scan.origin = SheetOrigin(package, part, height, min(width, limits.COLUMNS))

    def _read_conditions(self, formatting: Element) -> None:
        """A rule of Excel 2010 holds its own format, and has other tags for its cells and its formulas."""
        for rule in formatting.iterfind("{*}cfRule"):
            if rule.get("dxfId") not in self._striking_formats and not is_struck(rule):
                continue
            references = formatting.get("sqref") or formatting.findtext("{*}sqref") or ""
            areas = [area_of(reference) for reference in references.split()]
            formulas = [part.text or "" for part in rule if local_name(part.tag) in ("formula", "f")]
            if rule.get("type") == "cellIs":
                formulas = [comparison(rule.get("operator", ""), formulas, top_left(areas))]
            formula = formulas[0] if formulas else UNKNOWN_CONDITION
            self._scan.strike_rules.append(StrikeRule(areas, formula, top_left(areas)))

    def _read_columns(self, columns: Element) -> None:
        for column in columns:
            first, last = integer(column.get("min"), 1) - 1, integer(column.get("max"), 1) - 1
            if is_true(column.get("hidden")) or _is_zero(column.get("width")):
                self._scan.hide_columns(first, last)
            if self._styles.get(column.get("style", ""), _UNSTYLED).is_struck:
                self._struck_columns.update(range(max(first, 0), min(last + 1, limits.COLUMNS)))

    def _read_row(self, element: Element) -> None:
        row = self._row = row_index(
            element.get("r"), element[0].get("r") if len(element) else None, self._row
        )
        if is_true(element.get("hidden")) or _is_zero(element.get("ht")):
            self._scan.hidden_rows.add(row)
        styles, column, cells = self._styles, -1, {}
        is_struck_row = styles.get(element.get("s", ""), _UNSTYLED).is_struck
        for cell in element:
            reference = cell.get("r")
            column = column_index(reference.rstrip("0123456789")) if reference else column + 1
            if not len(cell):
                continue
            style = styles.get(cell.get("s", "0"), _UNSTYLED)
            if (is_struck_row or column in self._struck_columns) and "s" not in cell.attrib:
                style = style._replace(is_struck=True)
            if (value := self._cell(cell, row, column, style)) != "":
                cells[column] = value
            elif cell.get("t") == "str" or cell.find("{*}f") is not None:
                self._blank_corner = (max(row, self._blank_corner[0]), max(column, self._blank_corner[1]))
        if cells:
            self._scan.put_all(row, cells)

    def _cell(self, element: Element, row: int, column: int, style: _CellStyle) -> Cell:
        kind, stored, formula = element.get("t"), None, None
        for part in element:
            tag = local_name(part.tag)
            if tag == "v":
                stored = part.text or ""
            elif tag == "is":
                return _text_cell(rich_text(part), style)
            elif tag == "f":
                formula = part.text or ""
        if formula is not None and kind != "e":
            if not stored and (kind != "str" or stored is None):
                return ErrorCell(f"={formula}")
            self._scan.note_formula(row, column, formula, kind != "b" and stored in ("0", "0.0"))
        if kind in (None, "n") and style is _UNSTYLED and stored and _SMALL_WHOLE_NUMBER(stored):
            return int(stored)
        if kind in ("s", "str", "inlineStr"):
            return _text_cell(self._string(stored) if kind == "s" else unescaped(stored), style)
        value = self._value(kind, stored, row, column, style)
        return struck_out(value) if style.is_struck else value

    def _string(self, stored: str | None) -> RichText:
        index = integer(stored, -1)
        if stored and not 0 <= index < len(self._strings):
            raise DamagedWorkbook(f"there is no text {index}")
        return self._strings[index] if stored else ""

    def _value(self, kind: str | None, stored: str | None, row: int, column: int, style: _CellStyle) -> Cell:
        if kind == "e":
            return ErrorCell(stored or UNNAMED_ERROR)
        if not stored:
            return ""
        if kind == "b":
            return is_true(stored)
        if kind == "d":
            return iso_moment(stored)
        try:
            return self._scan.number(row, column, number(stored), style.number_format)
        except DamagedWorkbook:
            return stored  # some programs leave the type out for text too


def _text_cell(text: RichText, style: _CellStyle) -> Cell:
    if style is _UNSTYLED and isinstance(text, str):
        return text
    runs = ((text, None),) if isinstance(text, str) else text
    cell = cell_of_runs((run, style.is_struck if own is None else own) for run, own in runs)
    return shown_text(cell, style.number_format) if style.number_format and isinstance(cell, str) else cell
