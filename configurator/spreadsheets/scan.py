"""What the workbook reader does not tell: error cells, formulas without a value, formats and merges.

It gives an error such as #N/A as an empty cell, which would pass for "not given". This pass also
measures each worksheet before the reader sets memory aside for it.
"""

import io
import posixpath
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element, iterparse

from configurator.files import limits
from configurator.files.refusals import FilePlace, FileRefusal, in_sheet
from configurator.spreadsheets.cells import BUILT_IN_FORMATS, ErrorCell

_PLAIN_FORMATS = {"general", "@", ""}
_ERROR = "#VALUE!"


@dataclass
class SheetScan:
    """One worksheet's findings, by row and column from zero."""

    place: FilePlace
    cells_before: int
    characters: int  # in this worksheet and those before it
    height: int = 0
    width: int = 0
    faults: dict[tuple[int, int], ErrorCell] = field(default_factory=dict)
    formats: dict[tuple[int, int], str] = field(default_factory=dict)
    merges: list[tuple[int, int, int]] = field(default_factory=list)  # top row, bottom row, column

    def reach(self, row: int, column: int, characters: int) -> None:
        """Note a filled cell. A text that is stored once counts as often as it is used."""
        self.characters += characters
        if self.characters > limits.WORKBOOK_BYTES:
            raise limits.workbook_too_large(self.place)
        self.height, self.width = max(self.height, row + 1), max(self.width, column + 1)
        if self.width > limits.COLUMNS:
            raise limits.too_many_columns(self.place)
        if self.cells_before + self.height * self.width > limits.WORKBOOK_CELLS:
            raise FileRefusal("cells_limit", self.place, limit=limits.WORKBOOK_CELLS)


def _add_sheet(sheets: dict[str, SheetScan], file_name: str, name: str) -> SheetScan:
    if len(sheets) >= limits.WORKSHEETS:
        raise FileRefusal("worksheets_limit", file_name, limit=limits.WORKSHEETS)
    if name in sheets:
        raise FileRefusal("damaged_workbook", file_name)
    cells_before = sum(scan.height * scan.width for scan in sheets.values())
    characters = max((scan.characters for scan in sheets.values()), default=0)
    sheets[name] = SheetScan(in_sheet(file_name, name), cells_before, characters)
    return sheets[name]


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.items()}


def _spelled(archive: zipfile.ZipFile, part: str) -> str | None:
    return next(
        (name for name in archive.namelist() if name.replace("\\", "/").lower() == part.lower()), None
    )


def _elements(archive: zipfile.ZipFile, part: str, *tags: str) -> Iterator[tuple[str, Element]]:
    """The elements with these tags, each dropped once it has been seen; none if there is no such part."""
    spelled = _spelled(archive, part)
    if spelled is None:
        return
    with archive.open(spelled) as stream:
        for _, element in iterparse(stream):
            if (tag := _local(element.tag)) in tags:
                yield tag, element
                element.clear()


class _Shared(NamedTuple):
    """What the cells of an xlsx workbook refer to by number."""

    formats: dict[str, str]
    text_lengths: list[int]


def scan_xlsx(file_name: str, archive: zipfile.ZipFile) -> dict[str, SheetScan]:
    targets = {
        link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", ""))).lstrip("/")
        for _, link in _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    }
    texts = _elements(archive, "xl/sharedStrings.xml", "si")
    shared = _Shared(_xlsx_formats(archive), [sum(map(len, text.itertext())) for _, text in texts])
    sheets: dict[str, SheetScan] = {}
    for _, sheet in _elements(archive, "xl/workbook.xml", "sheet"):
        attributes = _attributes(sheet)
        scan = _add_sheet(sheets, file_name, attributes["name"])
        part = targets.get(attributes.get("id"), "")  # a macro module has none
        if part and _spelled(archive, part) is None:
            raise KeyError(part)
        _scan_xlsx_sheet(_elements(archive, part, "row", "mergeCell"), shared, scan)
    return sheets


def _xlsx_formats(archive: zipfile.ZipFile) -> dict[str, str]:
    """The number format of each cell style that has one."""
    codes, styles = {str(number): code for number, code in BUILT_IN_FORMATS.items()}, []
    for tag, element in _elements(archive, "xl/styles.xml", "numFmts", "cellXfs"):
        if tag == "numFmts":
            codes |= {entry.get("numFmtId", ""): entry.get("formatCode", "") for entry in element}
        else:
            styles = [style.get("numFmtId", "") for style in element]
    return {
        str(index): codes[code]
        for index, code in enumerate(styles)
        if codes.get(code, "").lower() not in _PLAIN_FORMATS
    }


def _position(reference: str) -> tuple[int, int]:
    letters = reference.rstrip("0123456789")
    column = 0
    for letter in letters.upper():
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(reference[len(letters) :]) - 1, column - 1


def _scan_xlsx_sheet(elements: Iterator[tuple[str, Element]], shared: _Shared, scan: SheetScan) -> None:
    row = -1
    for tag, element in elements:
        if tag == "mergeCell":
            first, _, last = element.get("ref", "").partition(":")
            top, column = _position(first)
            scan.merges.append((top, _position(last or first)[0], column))
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            reference = cell.get("r")
            row, column = _position(reference) if reference else (row, column + 1)
            if len(cell):
                _mark_xlsx_cell(cell, (row, column), shared, scan)


def _mark_xlsx_cell(cell: Element, at: tuple[int, int], shared: _Shared, scan: SheetScan) -> None:
    parts = {_local(part.tag): part.text for part in cell}
    kind = cell.get("t")
    scan.reach(*at, shared.text_lengths[int(index)] if kind == "s" and (index := parts.get("v")) else 0)
    is_empty_text = "is" in parts or (kind == "str" and "v" in parts)
    if kind == "e":
        scan.faults[at] = ErrorCell(parts.get("v") or _ERROR)
    elif "f" in parts and not parts.get("v") and not is_empty_text:
        scan.faults[at] = ErrorCell("=" + (parts["f"] or ""))
    elif number_format := shared.formats.get(cell.get("s", "0")):
        scan.formats[at] = number_format


def scan_ods(file_name: str, archive: zipfile.ZipFile) -> dict[str, SheetScan]:
    sheets: dict[str, SheetScan] = {}
    scan, row = None, 0
    with archive.open("content.xml") as stream:
        for event, element in iterparse(stream, ("start", "end")):
            tag = _local(element.tag)
            if event == "start" and tag == "table":
                scan, row = _add_sheet(sheets, file_name, _attributes(element).get("name", "")), 0
            elif event == "end" and tag == "table-row" and scan:
                rows = range(row, row + int(_attributes(element).get("number-rows-repeated", 1)))
                _scan_ods_row(element, rows, scan)
                row = rows.stop
                element.clear()
    return sheets


def _scan_ods_row(element: Element, rows: range, scan: SheetScan) -> None:
    column = 0
    for cell in element:
        attributes = _attributes(cell)
        columns = range(column, column + int(attributes.get("number-columns-repeated", 1)))
        column = columns.stop
        if "value-type" not in attributes and "formula" not in attributes:
            continue
        length = sum(map(len, cell.itertext())) + len(attributes.get("string-value", ""))
        length += sum(int(_attributes(part).get("c", 0)) for part in cell.iter() if _local(part.tag) == "s")
        scan.reach(rows[-1], columns[-1], length * len(rows) * len(columns))
        if spanned := int(attributes.get("number-rows-spanned", 1)) - 1:
            scan.merges.append((rows[0], rows[0] + spanned, columns[0]))
        mark = _ods_mark(cell, attributes)
        positions = ((down, across) for down in rows for across in columns)
        if isinstance(mark, ErrorCell):
            scan.faults.update(dict.fromkeys(positions, mark))
        elif mark:
            scan.formats.update(dict.fromkeys(positions, mark))


def _ods_mark(cell: Element, attributes: dict[str, str]) -> ErrorCell | str | None:
    """A fault, or the number format as far as the shown text gives it away."""
    paragraphs = [part for part in cell if _local(part.tag) == "p"]
    shown = "".join(text for paragraph in paragraphs for text in paragraph.itertext()).strip()
    kind = attributes.get("value-type")
    if kind == "error" or ("formula" in attributes and shown.startswith(("#", "Err:"))):
        return ErrorCell(shown or _ERROR)
    if kind is None:
        return None if paragraphs else ErrorCell("=" + attributes["formula"].partition("=")[2])
    if kind == "percentage":
        return "0%"
    if kind != "float":
        return None
    if shown.isdigit() and shown.startswith("0"):
        return "0" * len(shown)
    suffix = shown.lstrip("+-0123456789.,' \xa0\u202f")
    return f'General" {suffix}"' if suffix.replace("/", "").lstrip("°").isalpha() else None


def scan_xls(file_name: str, content: bytes) -> dict[str, SheetScan]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    sheets: dict[str, SheetScan] = {}
    for sheet in book:
        scan = _add_sheet(sheets, file_name, sheet.name)
        scan.merges = [(top, bottom - 1, column) for top, bottom, column, _ in sheet.merged_cells]
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    scan.reach(row, column, len(str(cell.value)))
                if cell.ctype == xlrd.XL_CELL_ERROR:
                    scan.faults[row, column] = ErrorCell(xlrd.error_text_from_code.get(cell.value, _ERROR))
                elif cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                    code = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
                    if code.lower() not in _PLAIN_FORMATS:
                        scan.formats[row, column] = code
    return sheets
