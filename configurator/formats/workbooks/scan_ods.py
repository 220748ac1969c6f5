"""The worksheets of an ods workbook: cells with their formats, and the text that stands beside them."""

import re
from collections.abc import Iterator
from functools import partial

from configurator.base import limits
from configurator.formats.cells import Cell, ErrorCell, SideText, Table
from configurator.formats.number_formats import EPOCH_1900, iso_moment, moment_of, shown_text
from configurator.formats.package import (
    DamagedWorkbook,
    Element,
    Package,
    attributes_of,
    css_pixels,
    integer,
    is_true,
    local_name,
    number,
)
from configurator.formats.struck_text import TextRun, cell_of_runs, marked, raised
from configurator.formats.workbooks.formulas import UNKNOWN_CONDITION, StrikeRule, comparison, top_left
from configurator.formats.workbooks.lettering import WHITE, Font, comment_text, shows_nothing
from configurator.formats.workbooks.ods_styles import OdsStyles
from configurator.formats.workbooks.references import SHEET_ROWS, Area, area_of, cell_name, position_of
from configurator.formats.workbooks.scan import (
    CELL_PIXELS,
    UNNAMED_ERROR,
    SheetScan,
    WorkbookScan,
    struck_out,
)

_PARTS = {"automatic-styles", "table", "table-column", "table-row", "shapes", "conditional-format"}
_COPY_OF_ANOTHER_FILE = re.compile(r"'.*'#")
_SHEET_PREFIX = re.compile(r"\$?(?:'(?:[^']|'')*'|[^\s:.']*)\.")
_DURATION = re.compile(r"(-?)PT(\d{1,9})H(\d{1,9})M(\d{1,9}(?:\.\d+)?)S")
_DEEPEST_SPAN = 20
_MOST_SPACES = 255
# What stands for an element within text. Of a page header's fields only the page numbers are read.
_STAND_INS = {"tab": "\t", "line-break": "\n", "page-number": "1", "page-count": "1"}
_PAGE_FIELDS = {"sheet-name", "title", "date", "time", "file-name"}


def scan_ods(file_name: str, package: Package) -> list[Table]:
    workbook, styles, common = WorkbookScan(file_name), OdsStyles(), package.root("styles.xml")
    styles.add(common.iterfind("{*}styles/*"))
    styles.add(common.iterfind("{*}automatic-styles/*"))  # those of the page headers
    pages = {attributes_of(page).get("name"): page for page in common.iterfind("{*}master-styles/*")}
    open_tables: list[_Worksheet | None] = []  # None for a table within a drawing, or a cache of a link
    for tag, element in package.events("content.xml", _PARTS):
        if tag == "automatic-styles":
            styles.add(element)
        elif tag == "<table":
            name = attributes_of(element).get("name")
            is_own = name and not open_tables and not _COPY_OF_ANOTHER_FILE.match(name)
            open_tables.append(_Worksheet(workbook, element, styles, pages) if is_own else None)
        elif tag == "table":
            open_tables.pop()
        elif open_tables and open_tables[-1]:
            open_tables[-1].read(tag, element)
    return workbook.tables(is_calculated=workbook.has_formula_results)


def _as_in_excel(formula: str) -> str:
    """Write the references of a formula, such as [.A1], without their brackets and points."""
    return re.sub(r'("[^"]*")|[\[\]]|(?<=[\[:])\.', lambda found: found[1] or "", formula)


def _condition(written: str, base: tuple[int, int]) -> str:
    """Write LibreOffice's condition for a format as a formula."""
    written = _as_in_excel(written)
    if found := re.fullmatch(r"(!=|[<>]=?|=)(.+)", written):
        return f"{cell_name(base)}{found[1].replace('!=', '<>')}({found[2]})"
    kind, _, argument = written.removesuffix(")").partition("(")
    if kind in ("between", "not-between"):
        return comparison(kind.replace("-b", "B"), argument.split(","), base)
    search = f"SEARCH({argument},{cell_name(base)})"
    formulas = {
        "formula-is": argument,
        "contains-text": f"ISNUMBER({search})",
        "not-contains-text": f"ISERROR({search})",
        "begins-with": f"{search}=1",
    }
    return formulas.get(kind, UNKNOWN_CONDITION)


class _Worksheet:
    """Reads one table's XML into a scan, an element at a time."""

    def __init__(
        self, workbook: WorkbookScan, table: Element, styles: OdsStyles, pages: dict[str | None, Element]
    ) -> None:
        name, style = attributes_of(table)["name"], attributes_of(table).get("style-name")
        self._scan: SheetScan = workbook.add_sheet(name, styles.setting("table", style, "display") == "false")
        self._styles = styles
        self._column_styles: dict[int, str | None] = {}
        self._row = 0
        for part in pages.get(styles.setting("table", style, "master-page-name"), ()):
            if attributes_of(part).get("display") != "false":
                self._scan.add_side_text(SideText("header_footer", self._text(part, WHITE, in_header=True)))

    def read(self, tag: str, element: Element) -> None:
        if tag == "table-row":
            self._read_row(element)
        elif tag == "table-column":
            self._read_column(attributes_of(element))
        elif tag == "shapes":
            for shape in element:
                self._read_shape(shape, int(css_pixels(attributes_of(shape).get("y", "")) / CELL_PIXELS[1]))
        elif tag == "conditional-format":
            self._read_conditions(element)

    def _read_shape(self, shape: Element, row: int) -> None:
        setting = partial(self._styles.setting, "graphic", attributes_of(shape).get("style-name"))
        papers = {"none": WHITE, "solid": (setting("fill-color") or "").removeprefix("#")}
        self._scan.add_side_text(SideText("text_box", self._text(shape, papers.get(setting("fill") or ""))))
        for frame in shape.iter():
            # A chart is an object, with a picture to stand in for it.
            if frame.find("{*}image") is not None and frame.find("{*}object") is None:
                width, height = (css_pixels(attributes_of(frame).get(key, "")) for key in ("width", "height"))
                self._scan.add_picture(row, width, height)

    def _read_conditions(self, formatting: Element) -> None:
        for rule in map(attributes_of, formatting):
            style = rule.get("apply-style-name", rule.get("style"))
            if not self._styles.font("table-cell", style, Font()).is_struck:
                continue
            addresses = _SHEET_PREFIX.sub("", attributes_of(formatting).get("target-range-address", ""))
            areas = [area_of(address) for address in addresses.split()]
            stated_base = _SHEET_PREFIX.sub("", rule.get("base-cell-address", ""))
            base = position_of(stated_base) if stated_base else top_left(areas)
            self._scan.strike_rules.append(StrikeRule(areas, _condition(rule.get("value", ""), base), base))

    def _read_column(self, column: dict[str, str]) -> None:
        first = len(self._column_styles)
        count = min(integer(column.get("number-columns-repeated"), 1), limits.COLUMNS - first)
        self._column_styles |= dict.fromkeys(
            range(first, first + count), column.get("default-cell-style-name")
        )
        if column.get("visibility", "visible") != "visible":
            self._scan.hide_columns(first, first + count - 1)

    def _read_row(self, element: Element) -> None:
        row = attributes_of(element)
        rows = range(self._row, self._row + max(integer(row.get("number-rows-repeated"), 1), 1))
        self._row, column = rows.stop, 0
        for cell in element:
            settings = attributes_of(cell)
            columns = range(column, column + max(integer(settings.get("number-columns-repeated"), 1), 1))
            column = columns.stop
            down = integer(settings.get("number-rows-spanned"), 1)
            across = integer(settings.get("number-columns-spanned"), 1)
            if down > 1 or across > 1:
                bottom, right = rows[0] + down - 1, columns[0] + across - 1
                self._scan.merges.append(Area(rows[0], columns[0], bottom, right))
            if len(cell) or "value-type" in settings or "formula" in settings:
                self._read_beside(cell, rows[0], columns[0])
                style = settings.get("style-name") or row.get("default-cell-style-name")
                self._read_cells(cell, rows, columns, style)
        if row.get("visibility", "visible") != "visible" and rows[0] in self._scan.rows:
            self._scan.hidden_rows.update(rows[:SHEET_ROWS])

    def _read_beside(self, cell: Element, row: int, column: int) -> None:
        """Read the comment on a cell, and the shapes that are anchored to it."""
        for part in cell:
            if local_name(part.tag) == "annotation":
                text = comment_text(self._text(part, WHITE), part.findtext("{*}creator") or "")
                self._scan.add_side_text(SideText("comment", text, row + 1, column))
            elif local_name(part.tag) != "p":
                self._read_shape(part, row)

    def _read_cells(self, cell: Element, rows: range, columns: range, style: str | None) -> None:
        """Read a cell that may be repeated to the right and downward."""
        for column in columns:
            own_style = style or self._column_styles.get(column)
            value = self._cell(cell, rows[0], column, own_style)
            if value == "":
                return
            still_to_come = (rows.stop - rows.start) * (columns.stop - column)
            self._scan.workbook.require_room(self._scan.place, still_to_come)
            self._scan.put(rows[0], column, value)
            for row in rows[1:]:
                self._scan.put(row, column, self._cell(cell, row, column, own_style))

    def _cell(self, cell: Element, row: int, column: int, style: str | None) -> Cell:
        settings = attributes_of(cell)
        font, paper = self._styles.font("table-cell", style, Font()), self._styles.paper(style)
        paragraphs = cell.findall("{*}p")
        runs: list[TextRun] = []
        for paragraph in paragraphs:
            runs += [("\n", False), *self._runs(paragraph, font, paper)]
        del runs[:1]
        kind, shown = settings.get("value-type"), "".join(text for text, _ in runs)
        if kind == "error" or ("formula" in settings and shown.startswith(("#", "Err:"))):
            return ErrorCell(shown or UNNAMED_ERROR)
        if "formula" in settings:
            formula = _as_in_excel(settings["formula"].partition("=")[2])
            if kind is None and not paragraphs:
                return ErrorCell(f"={formula}")
            self._scan.note_formula(row, column, formula, settings.get("value") in ("0", "0.0"))
        number_format = self._styles.number_format(style)
        is_blanked = shows_nothing(number_format)
        value = self._value(settings, row, column, number_format)
        if value is None:
            stored = settings.get("string-value")
            if not stored:
                return struck_out(shown) if is_blanked else cell_of_runs(runs)
            value = shown_text(stored, number_format) if number_format else stored
        return struck_out(value) if is_blanked or font.is_void_on(paper) else value

    def _value(
        self, settings: dict[str, str], row: int, column: int, number_format: str | None
    ) -> Cell | None:
        """Give what a cell stores, unless it is text."""
        if "boolean-value" in settings:
            return is_true(settings["boolean-value"])
        if settings.get("value") and settings.get("value-type") != "string":
            number_format = number_format or ("0%" if settings.get("value-type") == "percentage" else None)
            return self._scan.number(row, column, number(settings["value"]), number_format)
        if "date-value" not in settings and "time-value" not in settings:
            return None
        if number_format and moment_of(0, number_format, EPOCH_1900) is not None:
            self._scan.moment_formats[row, column] = number_format
        if "date-value" in settings:
            return iso_moment(settings["date-value"])
        if not (time := _DURATION.fullmatch(settings["time-value"])):
            return None
        days = (int(time[2]) * 3600 + int(time[3]) * 60 + float(time[4])) / 86_400
        return moment_of(-days if time[1] else days, "h" if days < 1 else "[h]", EPOCH_1900)

    def _text(self, element: Element, paper: str | None, *, in_header: bool = False) -> str:
        """Give the text of a comment, a shape or a page header. A shape's own style may strike it all."""
        shape_font = self._styles.font("graphic", attributes_of(element).get("style-name"), Font())
        lines = []
        for part in element.iter():
            if local_name(part.tag) in ("p", "h"):
                font = self._styles.font("paragraph", attributes_of(part).get("style-name"), shape_font)
                font = font._replace(is_struck=font.is_struck or shape_font.is_struck)
                lines.append(marked(self._runs(part, font, paper, in_header)).strip())
        return "\n".join(filter(None, lines))

    def _runs(
        self, element: Element, font: Font, paper: str | None, in_header: bool = False, depth: int = 0
    ) -> Iterator[TextRun]:
        """Give the stretches of a paragraph, each with whether it is struck out or cannot be seen."""
        if depth > _DEEPEST_SPAN:
            raise DamagedWorkbook("text is nested without end")
        is_void = font.is_void_on(paper)
        yield element.text or "", is_void
        for part in element:
            tag, settings = local_name(part.tag), attributes_of(part)
            if tag == "s":
                yield " " * min(integer(settings.get("c"), 1), _MOST_SPACES), is_void
            elif tag in _STAND_INS:
                yield _STAND_INS[tag], is_void
            elif not (in_header and tag in _PAGE_FIELDS):
                style = settings.get("style-name")
                inner_font = self._styles.font("text", style, font)
                for text, state in self._runs(part, inner_font, paper, in_header, depth + 1):
                    yield raised(text) if self._styles.is_raised(style) else text, state
            yield part.tail or "", is_void
