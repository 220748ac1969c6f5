"""A customer's workbook on its way back to a file. What is not edited is copied byte for byte."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import BinaryIO

from lxml import etree

from configurator.formats.package import Package, relationships_part
from configurator.formats.workbooks.references import Area
from configurator.formats.workbooks.write.content import LINE_POINTS, NewSheet, free_sheet_name
from configurator.formats.workbooks.write.own_parts import DECLARATION, Element, add, child, markup_of, parse
from configurator.formats.workbooks.write.own_rows import CellMarkup, around_rows
from configurator.formats.workbooks.write.own_styles import StyleSheet

_SPREADSHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_TYPES_PART = "[Content_Types].xml"
_NO_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="xml" ContentType="application/xml"/>'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    "</Types>"
)
_NO_LINKS = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships"/>'
_COMPRESSION_LEVEL = 2  # a third of the time of the usual level, for a file that is a quarter larger


@contextmanager
def edited_workbook(target: BinaryIO, original: Package, *, macros: bool = False) -> Iterator["OwnWorkbook"]:
    """Write the original with the changes that are made within the block. Only an xlsm keeps its `macros`."""
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=_COMPRESSION_LEVEL) as archive:
        book = OwnWorkbook(archive, original)
        yield book
        book.finish(macros)


class OwnWorkbook:
    """Keeps the parts consistent: each has a content type, and a relationship from the part that owns it."""

    def __init__(self, archive: zipfile.ZipFile, package: Package) -> None:
        self._archive, self._package = archive, package
        self._spellings = {part.lower(): part for part in package.parts}
        self._edited: dict[str, Element] = {}
        self._settled: set[str] = set()  # parts that have been written, or that are left out
        self._workbook_part = package.workbook_part
        self._root = self.part(self._workbook_part)
        self._namespace = etree.QName(self._root).namespace or ""
        is_strict = "purl.oclc.org" in self._namespace
        self._link_namespace = _STRICT_RELATIONSHIPS if is_strict else _RELATIONSHIPS
        styles_part = package.workbook_companion("styles") or self._add_part("styles", "styles")[0]
        styles = self.part(styles_part, f'<styleSheet xmlns="{self._namespace}"/>')
        self.styles = StyleSheet(styles, is_strict=is_strict)

    def part(self, name: str, default: str = "") -> Element:
        """Give a part to edit, which is written at the end. A missing one starts as the `default`."""
        name = self._spelled(name)
        if name not in self._edited:
            content = self._package.read(name) if name in self._package else default.encode()
            self._edited[name] = parse(content)
        return self._edited[name]

    def write_part(self, name: str, markup: Iterable[str]) -> None:
        """Write a part now, piece by piece, in the place of any that has this name."""
        name = self._spelled(name)
        self._settled.add(name)
        with io.TextIOWrapper(self._archive.open(name, "w"), "utf-8", newline="") as stream:
            stream.write(DECLARATION)
            stream.writelines(markup)

    def put_sheet(self, sheet: NewSheet, part: str | None = None) -> None:
        """Write a small worksheet of texts and whole numbers, as the last one or in the place of `part`."""
        root = parse(f'<worksheet xmlns="{self._namespace}"/>'.encode())
        add(add(root, "sheetPr"), "pageSetUpPr", fitToPage=1)
        add(add(root, "sheetViews"), "sheetView", showGridLines=int(sheet.has_gridlines), workbookViewId=0)
        columns = add(root, "cols")
        for number, width in enumerate(sheet.widths, 1):
            add(columns, "col", min=number, max=number, width=width, customWidth=1)
        add(root, "sheetData")
        for area in sheet.merges:
            add(child(root, "mergeCells", after=["sheetData"]), "mergeCell", ref=area)
        add(root, "pageMargins", left=0.7, right=0.7, top=0.75, bottom=0.75, header=0.3, footer=0.3)
        add(root, "pageSetup", paperSize=9, fitToHeight=0, orientation="landscape")

        rows, cells, widths = [], CellMarkup(self.styles), dict(enumerate(sheet.widths))
        for row in sheet.rows:
            height = row.points(widths)
            size = f' ht="{height}" customHeight="1"' if height > LINE_POINTS else ""
            rows.append(f'<row r="{row.position + 1}"{size}>{cells.of_row(row.position, row.cells)}</row>')
        self.write_part(part or self._add_sheet(sheet.name), around_rows(root, rows))

    def set_filter_range(self, sheet_name: str, area: Area) -> None:
        """Set the hidden name under which Excel keeps the area of a worksheet's filter."""
        sheets = [sheet.get("name") for sheet in child(self._root, "sheets")]
        if sheet_name not in sheets:
            return
        name, number = "_xlnm._FilterDatabase", sheets.index(sheet_name)
        names = child(self._root, "definedNames", after=("sheets", "functionGroups", "externalReferences"))
        for old in names.findall(f"*[@name='{name}'][@localSheetId='{number}']"):
            names.remove(old)
        quoted_name = sheet_name.replace("'", "''")
        absolute = re.sub(r"[A-Z]+|\d+", r"$\g<0>", str(area))
        defined = add(names, "definedName", name=name, localSheetId=number, hidden=1)
        defined.text = f"'{quoted_name}'!{absolute}"

    def drop_calculation_order(self) -> None:
        """Leave out the list of formulas. It must not name one that is gone, and Excel makes it again."""
        self._remove_related(self._workbook_part, "calcChain")

    def finish(self, macros: bool) -> None:
        """Write the edited parts, and copy all others."""
        self._remove_related("", "origin")  # a signature does not hold for the changed workbook
        if not macros:
            self._remove_related(self._workbook_part, "vbaProject")
        content_type = _WITH_MACROS if macros else f"{_SPREADSHEET_TYPE}.sheet.main+xml"
        self._set_content_type(self._workbook_part, content_type)
        for name, root in self._edited.items():
            if name not in self._settled:
                self.write_part(name, [markup_of(root)])
        for name in self._package.parts:
            if name not in self._settled:
                self._archive.writestr(name, self._package.read(name))

    def _add_sheet(self, wanted_name: str) -> str:
        """Declare a last worksheet, and give the name of its part."""
        sheets = child(self._root, "sheets")
        name = free_sheet_name(wanted_name, [sheet.get("name", "") for sheet in sheets])
        numbers = [sheet.get("sheetId", "") for sheet in sheets]
        last_number = max((int(number) for number in numbers if number.isdecimal()), default=0)
        part, link_id = self._add_part("worksheet", "worksheets/sheet")
        add(sheets, "sheet", name=name, sheetId=last_number + 1).set(f"{{{self._link_namespace}}}id", link_id)
        return part

    def _add_part(self, kind: str, stem: str) -> tuple[str, str]:
        """Declare a part in the workbook's folder. Give its name, and the workbook's id for it."""
        folder = posixpath.dirname(self._workbook_part)
        target, numbers = f"{stem}.xml", count(1)
        while posixpath.join(folder, target).lower() in self._spellings:
            target = f"{stem}{next(numbers)}.xml"
        name = self._spelled(posixpath.join(folder, target))
        links = self.part(relationships_part(self._workbook_part), _NO_LINKS)
        taken = {link.get("Id") for link in links}
        link_id = next(f"rId{number}" for number in count(len(taken) + 1) if f"rId{number}" not in taken)
        add(links, "Relationship", Id=link_id, Type=f"{self._link_namespace}/{kind}", Target=target)
        self._set_content_type(name, f"{_SPREADSHEET_TYPE}.{kind}+xml")
        return name, link_id

    def _remove_related(self, owner: str, kind: str) -> None:
        """Leave out the parts of this kind that the owner refers to, with those that they refer to."""
        for link in self._package.relationships(owner):
            if link.kind != kind:
                continue
            _remove_children(self.part(relationships_part(owner)), "Id", link.id)
            inner_parts = [inner.part for inner in self._package.relationships(link.part)]
            for part in (link.part, *inner_parts):
                self._settled |= {self._spelled(part), self._spelled(relationships_part(part))}
                self._set_content_type(part, None)

    def _spelled(self, name: str) -> str:
        """Give a part's name as the archive spells it, since Excel ignores case."""
        return self._spellings.setdefault(name.lower(), name)

    def _set_content_type(self, part: str, content_type: str | None) -> None:
        types = self.part(_TYPES_PART, _NO_TYPES)
        _remove_children(types, "PartName", f"/{part}")
        if content_type:
            add(types, "Override", PartName=f"/{part}", ContentType=content_type)


def _remove_children(parent: Element, attribute: str, value: str) -> None:
    for element in list(parent):
        if element.get(attribute, "").lower() == value.lower():
            parent.remove(element)
