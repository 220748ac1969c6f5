"""The worksheets of an xlsx workbook: cells with their formats, and the text that stands beside them."""

from configurator.base import limits
from configurator.formats.cells import Cell, ErrorCell, SheetOrigin, SideText, Table
from configurator.formats.number_formats import EPOCH_1904, iso_moment, shown_text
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
from configurator.formats.workbooks.formulas import UNKNOWN_CONDITION, StrikeRule, comparison, top_left
from configurator.formats.workbooks.lettering import WHITE, header_text
from configurator.formats.workbooks.references import Area, area_of, column_index, row_index
from configurator.formats.workbooks.scan import UNNAMED_ERROR, SheetScan, WorkbookScan, struck_out
from configurator.formats.workbooks.xlsx_drawings import add_drawing, comments, drop_down, far_corners
from configurator.formats.workbooks.xlsx_styles import (
    UNSTYLED,
    CellStyle,
    RichText,
    XlsxStyles,
    is_struck,
    unescaped,
)

_NO_WORKSHEETS = {"chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet"}
_PARTS = {"cols", "row", "mergeCell", "headerFooter", "conditionalFormatting", "control"}
_PALE_TABLES = ("TableStyleLight", "TableStyleMedium")


def scan_xlsx(file_name: str, package: Package) -> list[Table]:
    workbook, root = WorkbookScan(file_name), package.root(package.workbook_part)
    if any(is_true(settings.get("date1904")) for settings in root.iterfind("{*}workbookPr")):
        workbook.epoch = EPOCH_1904
    styles, strings = XlsxStyles(package), []
    if strings_part := package.workbook_companion("sharedStrings"):
        strings = [styles.rich_text(text) for _, text in package.elements(strings_part, {"si"})]
    links = {link.id: link for link in package.relationships(package.workbook_part)}
    for sheet in map(attributes_of, root.iterfind("{*}sheets/{*}sheet")):
        link = links.get(sheet.get("id", ""))
        if link is None and sheet.get("id"):  # a macro module has no part, and refers to none
            raise DamagedWorkbook("a worksheet is missing")
        if link and link.kind not in _NO_WORKSHEETS:
            name, is_hidden = unescaped(sheet.get("name")), sheet.get("state", "visible") != "visible"
            _WorksheetPart(workbook.add_sheet(name, is_hidden), package, link.part, styles, strings).read()
    return workbook.tables(is_calculated=_is_calculated(root, workbook))


def _is_calculated(root: Element, workbook: WorkbookScan) -> bool:
    """Say whether the results that are stored with formulas were really worked out.

    Programs that do not calculate ask Excel to. LibreOffice drops that request, and keeps their zeros.
    """
    calculation = root.find("{*}calcPr")
    if calculation is None or is_true(calculation.get("fullCalcOnLoad")):
        return False
    return workbook.has_formula_results or root.find("{*}fileVersion[@appName='Calc']") is None


def _coloured_by_tables(package: Package, part: str) -> list[Area]:
    """Find where a table may lay a strong colour under cells, without their own style saying so."""
    areas = []
    for table in map(package.root, package.related(part, "table")):
        area, style = area_of(table.get("ref", "A1")), table.find("{*}tableStyleInfo[@name]")
        if style is not None and not style.attrib["name"].startswith(_PALE_TABLES):
            areas.append(area)
        if table.get("headerRowCount") != "0":
            areas.append(area._replace(bottom=area.top))
        if integer(table.get("totalsRowCount")):
            areas.append(area._replace(top=area.bottom))
    return areas


def _is_zero(size: str | None) -> bool:
    return bool(size) and not (size or "").strip("0.")


class _WorksheetPart:
    """Reads one worksheet's XML into its scan, an element at a time."""

    def __init__(
        self, scan: SheetScan, package: Package, part: str, styles: XlsxStyles, strings: list[RichText]
    ) -> None:
        self._scan, self._package, self._part = scan, package, part
        self._styles, self._strings = styles, strings
        self._coloured = _coloured_by_tables(package, part)
        self._void_columns: set[int] = set()
        self._row = -1
        self._blank_corner = (-1, -1)  # how far formulas reach that show nothing; results must not cover them

    def read(self) -> None:
        scan, package, part = self._scan, self._package, self._part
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
        self._read_overlays()

    def _read_overlays(self) -> None:
        """Read what lies over the cells, and note how far it all reaches."""
        scan, package, part = self._scan, self._package, self._part
        for comment in comments(package, part, self._styles):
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
        """Note the rules that strike cells out. One of Excel 2010 has its own format, and other tags."""
        for rule in formatting.iterfind("{*}cfRule"):
            if rule.get("dxfId") not in self._styles.striking and not is_struck(rule):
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
            if self._styles.cells.get(column.get("style", ""), UNSTYLED).is_void:
                self._void_columns.update(range(max(first, 0), min(last + 1, limits.COLUMNS)))

    def _read_row(self, element: Element) -> None:
        first_cell = element[0].get("r") if len(element) else None
        row = self._row = row_index(element.get("r"), first_cell, self._row)
        if is_true(element.get("hidden")) or _is_zero(element.get("ht")):
            self._scan.hidden_rows.add(row)
        styles, column, cells = self._styles.cells, -1, {}
        is_void_row = styles.get(element.get("s", ""), UNSTYLED).is_void
        for cell in element:
            reference = cell.get("r")
            column = column_index(reference.rstrip("0123456789")) if reference else column + 1
            if not len(cell):
                continue
            style = styles.get(cell.get("s", "0"), UNSTYLED)
            if (is_void_row or column in self._void_columns) and "s" not in cell.attrib:
                style = style._replace(is_void=True)
            elif self._coloured and style.paper == WHITE and self._is_coloured(row, column):
                style = style.on(None)
            value = self._cell(cell, row, column, style)
            if value != "":
                cells[column] = value
            elif cell.get("t") == "str" or cell.find("{*}f") is not None:
                self._blank_corner = (max(row, self._blank_corner[0]), max(column, self._blank_corner[1]))
        if cells:
            self._scan.put_all(row, cells)

    def _is_coloured(self, row: int, column: int) -> bool:
        return any(area.overlaps(Area(row, column, row, column)) for area in self._coloured)

    def _cell(self, element: Element, row: int, column: int, style: CellStyle) -> Cell:
        kind, stored, formula = element.get("t"), None, None
        for part in element:
            tag = local_name(part.tag)
            if tag == "v":
                stored = part.text or ""
            elif tag == "is":
                return _text_cell(self._styles.rich_text(part), style)
            elif tag == "f":
                formula = part.text or ""
        if formula is not None and kind != "e":
            if not stored and (kind != "str" or stored is None):
                return ErrorCell(f"={formula}")
            self._scan.note_formula(row, column, formula, kind != "b" and stored in ("0", "0.0"))
        if kind in ("s", "str", "inlineStr"):
            return _text_cell(self._string(stored) if kind == "s" else unescaped(stored), style)
        value = self._value(kind, stored, row, column, style)
        return struck_out(value) if style.is_void else value

    def _string(self, stored: str | None) -> RichText:
        index = integer(stored, -1)
        if stored and not 0 <= index < len(self._strings):
            raise DamagedWorkbook(f"there is no text {index}")
        return self._strings[index] if stored else ""

    def _value(self, kind: str | None, stored: str | None, row: int, column: int, style: CellStyle) -> Cell:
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


def _text_cell(text: RichText, style: CellStyle) -> Cell:
    cell = text if isinstance(text, str) and not style.is_void else cell_of_runs(style.runs(text))
    return shown_text(cell, style.number_format) if style.number_format and isinstance(cell, str) else cell
