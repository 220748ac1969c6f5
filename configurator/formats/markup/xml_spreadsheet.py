"""XML Spreadsheet 2003, which many stock systems save under the name of an xls workbook."""

import datetime
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError, iterparse

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.cells import Cell, ErrorCell, SideText, column_letter
from configurator.formats.document import Document
from configurator.formats.package import DamagedWorkbook, attributes_of, local_name
from configurator.formats.struck_text import TextRun, cell_of_runs, marked, raised
from configurator.formats.workbooks.formulas import COMPARISONS, StrikeRule, comparison, top_left
from configurator.formats.workbooks.lettering import WHITE, Font, comment_text, header_text, shows_nothing
from configurator.formats.workbooks.references import SHEET_ROWS, Area, area_of
from configurator.formats.workbooks.scan import SheetScan, WorkbookScan, struck_out

_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*\?>")
_NAMED_FORMAT = re.compile(r"(?:[A-Z][a-z]+[ /]?)+")  # such as "General Number"
_NUMBERED_REFERENCE = re.compile(
    r'"[^"]*"|\b(?=[RC])(?:R(\[-?\d{1,7}\]|\d{0,7}))?(?:C(\[-?\d{1,5}\]|\d{0,5}))?(?![\w(])'
)
_WAYS = {way[0].upper() + way[1:].replace("Than", ""): way for way in COMPARISONS}
_DAY = datetime.timedelta(days=1)


class _Style(NamedTuple):
    font: Font = Font()
    paper: str = WHITE
    number_format: str | None = None


def read_spreadsheet(source: Source) -> Document:
    text, name = source.text(), source.name
    # Entities can only be defined in a document type, which no spreadsheet has.
    if "<!DOCTYPE" in text:
        raise FileRefusal("document_type", name)
    scan = _XmlScan(name)
    try:
        for event, element in iterparse(io.StringIO(_DECLARATION.sub("", text)), ("start", "end")):
            (scan.start if event == "start" else scan.end)(element)
        return Document(scan.workbook.tables(is_calculated=scan.workbook.has_formula_results))
    except (ParseError, ValueError, OverflowError, DamagedWorkbook) as error:
        raise FileRefusal("damaged_workbook", name) from error


class _XmlScan:
    """Fills a workbook from the elements of the file, as the parser comes to their start and their end."""

    def __init__(self, name: str) -> None:
        self.workbook = WorkbookScan(name)
        self._styles: dict[str, _Style] = {}
        self._sheet: SheetScan | None = None
        self._column_styles: dict[int, str] = {}
        self._next_row = self._next_column = self._depth = 0

    def start(self, element: Element) -> None:
        self._depth += 1
        if self._depth > limits.NESTING:
            raise limits.nested_too_deeply(self.workbook.file_name)
        if local_name(element.tag) == "Worksheet":
            self._sheet = self.workbook.add_sheet(attributes_of(element).get("Name", ""), hidden=False)
            self._column_styles, self._next_row, self._next_column = {}, 0, 0

    def end(self, element: Element) -> None:
        self._depth -= 1
        tag, sheet = local_name(element.tag), self._sheet
        if tag == "Style":
            self._add_style(element)
        elif sheet and tag == "Column":
            self._add_column(sheet, attributes_of(element))
        elif sheet and tag == "Row":
            self._add_row(sheet, element)
            element.clear()
        elif sheet and tag == "ConditionalFormatting":
            sheet.strike_rules += _strike_rules(element)
        elif sheet and tag == "Visible":
            sheet.hidden = "Hidden" in (element.text or "")
        elif sheet and tag in ("Header", "Footer"):
            text = header_text(attributes_of(element).get("Data", ""))
            sheet.add_side_text(SideText("header_footer", text))

    def _add_style(self, element: Element) -> None:
        own = attributes_of(element)
        style = self._styles.get(own.get("Parent", ""), _Style())
        settings = {local_name(child.tag): attributes_of(child) for child in element}
        style = style._replace(font=_font(settings.get("Font", {}), style.font))
        if colour := settings.get("Interior", {}).get("Color"):
            style = style._replace(paper=colour.removeprefix("#"))
        if written := settings.get("NumberFormat", {}).get("Format"):
            known = "0%" if written == "Percent" else None
            style = style._replace(number_format=known if _NAMED_FORMAT.fullmatch(written) else written)
        self._styles[own.get("ID", "")] = style

    def _add_column(self, sheet: SheetScan, attributes: dict[str, str]) -> None:
        columns = _span(attributes, self._next_column, "Span", limits.COLUMNS)
        self._next_column = columns.stop
        self._column_styles |= dict.fromkeys(columns, attributes.get("StyleID", ""))
        if attributes.get("Hidden") == "1":
            sheet.hide_columns(columns.start, columns.stop - 1)

    def _add_row(self, sheet: SheetScan, element: Element) -> None:
        own = attributes_of(element)
        rows = _span(own, self._next_row, "Span", SHEET_ROWS)
        row, self._next_row, next_column = rows.start, rows.stop, 0
        if own.get("Hidden") == "1" or float(own.get("Height", 1)) == 0:
            sheet.hidden_rows.add(row)
        for cell in element:
            attributes = attributes_of(cell)
            columns = _span(attributes, next_column, "MergeAcross", limits.COLUMNS)
            column, next_column = columns.start, columns.stop
            style = attributes.get("StyleID") or own.get("StyleID") or self._column_styles.get(column, "")
            self._add_cell(sheet, row, column, cell, self._styles.get(style, _Style()))
            if down := int(attributes.get("MergeDown", 0)):
                sheet.merges.append(Area(top=row, left=column, bottom=row + down, right=next_column - 1))

    def _add_cell(self, sheet: SheetScan, row: int, column: int, cell: Element, style: _Style) -> None:
        children = {local_name(child.tag): child for child in cell}
        formula = attributes_of(cell).get("Formula", "")
        value: Cell = ErrorCell(formula) if formula else ""
        if (data := children.get("Data")) is not None and (len(data) or data.text or not _is_number(data)):
            value = self._value(sheet, row, column, data, style)
            if formula and _is_number(data):
                sheet.note_formula(row, column, formula.removeprefix("="), float(data.text or 0) == 0)
        is_void = style.font.is_void_on(style.paper) and not (data is not None and len(data))
        is_void |= style.font.is_struck or shows_nothing(style.number_format)
        sheet.put(row, column, struck_out(value) if is_void else value)
        if (comment := children.get("Comment")) is not None:
            author = attributes_of(comment).get("Author", "")
            text = comment_text(marked(_runs(comment, Font(), WHITE)), author)
            sheet.add_side_text(SideText("comment", text, row + 1, column))

    def _value(self, sheet: SheetScan, row: int, column: int, data: Element, style: _Style) -> Cell:
        kind, text = attributes_of(data).get("Type"), (data.text or "").strip()
        with suppress(ValueError):  # some systems call any text a number
            if kind == "Number":
                return sheet.number(row, column, float(text), style.number_format)
            if kind == "DateTime":
                days = (datetime.datetime.fromisoformat(text[:19]) - self.workbook.epoch) / _DAY
                number_format = "yyyy-mm-dd" if days.is_integer() else "yyyy-mm-dd hh:mm"
                return sheet.number(row, column, days, number_format)
        if kind == "Boolean":
            return text == "1"
        return ErrorCell(text) if kind == "Error" else cell_of_runs(_runs(data, style.font, style.paper))


def _strike_rules(formatting: Element) -> Iterator[StrikeRule]:
    """Give the conditions under which a format strikes cells out."""
    for condition in formatting.iterfind("{*}Condition"):
        if not any("line-through:single" in part.get("Style", "").replace(" ", "") for part in condition):
            continue
        ranges = _lettered(formatting.findtext("{*}Range") or "", (0, 0))
        areas = [area_of(reference) for reference in ranges.split(",")]
        base = top_left(areas)
        parts = [*condition.iterfind("{*}Value1"), *condition.iterfind("{*}Value2")]
        values = [_lettered(part.text or "", base) for part in parts]
        way = _WAYS.get(condition.findtext("{*}Qualifier") or "")
        yield StrikeRule(areas, comparison(way, values, base) if way else "".join(values[:1]), base)


def _lettered(formula: str, base: tuple[int, int]) -> str:
    """Turn references such as R2C[1] into letters and numbers, as seen from the cell `base`."""

    def part(written: str, own: int, name: Callable[[int], str]) -> str:
        is_fixed = written.isdigit()
        index = int(written) - 1 if is_fixed else own + int(written.strip("[]") or 0)
        return "$" * is_fixed + name(max(index, 0))

    def lettered(found: re.Match[str]) -> str:
        if found[0].startswith('"'):
            return found[0]
        column = "" if found[2] is None else part(found[2], base[1], column_letter)
        return column + ("" if found[1] is None else part(found[1], base[0], lambda row: str(row + 1)))

    return _NUMBERED_REFERENCE.sub(lettered, formula)


def _font(attributes: dict[str, str], around: Font) -> Font:
    """Give the font of a style or of a stretch of text. What it leaves open stays as it is `around`."""
    is_struck = attributes.get("StrikeThrough", str(int(around.is_struck))) == "1"
    colour = attributes.get("Color", "").removeprefix("#") or around.colour
    size = attributes.get("Size", "")
    return Font(is_struck, colour, float(size) if size.isdecimal() else around.points)


def _runs(element: Element, font: Font, paper: str) -> Iterator[TextRun]:
    """Give the stretches of a rich text, each with whether it is struck out or cannot be seen."""
    yield element.text or "", font.is_void_on(paper)
    for child in element:
        tag = local_name(child.tag)
        own = font._replace(is_struck=True) if tag == "S" else _font(attributes_of(child), font)
        for inner, state in _runs(child, own, paper):
            yield raised(inner) if tag == "Sup" else inner, state
        yield child.tail or "", font.is_void_on(paper)


def _span(attributes: dict[str, str], expected: int, key: str, most: int) -> range:
    """Give the rows or columns of an element, which may skip ahead and stand for several."""
    first = int(attributes.get("Index", expected + 1)) - 1
    if first < expected:
        raise DamagedWorkbook("an index goes back")
    return range(first, first + 1 + min(max(int(attributes.get(key, 0)), 0), most))


def _is_number(data: Element) -> bool:
    return attributes_of(data).get("Type") == "Number"
