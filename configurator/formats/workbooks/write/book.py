"""A workbook on its way to a file. What is not edited is copied byte for byte."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from html import unescape
from itertools import count
from typing import BinaryIO

from configurator.formats.package import Package, relationships_part
from configurator.formats.workbooks.write.cell_markup import CellWriter
from configurator.formats.workbooks.write.markup import DECLARATION, XmlElement, parse_part, quoted
from configurator.formats.workbooks.write.styles import StyleSheet

_OFFICE = "application/vnd.openxmlformats-officedocument"
_CONTENT_TYPES = {
    "worksheet": f"{_OFFICE}.spreadsheetml.worksheet+xml",
    "styles": f"{_OFFICE}.spreadsheetml.styles+xml",
    "comments": f"{_OFFICE}.spreadsheetml.comments+xml",
    "drawing": f"{_OFFICE}.drawing+xml",
    "vmlDrawing": f"{_OFFICE}.vmlDrawing",
}
_WITHOUT_MACROS = f"{_OFFICE}.spreadsheetml.sheet.main+xml"
_WITH_MACROS = "application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f"{_SCHEMAS}/spreadsheetml/2006/main"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_STRICT_RELATIONSHIPS = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_TYPES_PART = "[Content_Types].xml"
_TYPES = (
    f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="xml" ContentType="application/xml"/>'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    "</Types>"
)
_LINKS = f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{{}}</Relationships>'
_NAME_CHARACTERS = 31
_COMPRESSION_LEVEL = 2  # a third of the time of the usual level, for a file that is a quarter larger


@contextmanager
def written_book(
    target: BinaryIO, original: Package | None = None, *, macros: bool = False
) -> Iterator["Book"]:
    """Write `original`, or a new workbook, with the changes that are made within the block."""
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=_COMPRESSION_LEVEL) as archive:
        book = Book(archive, original or _empty_workbook())
        yield book
        book.finish(macros)


def _empty_workbook() -> Package:
    content = io.BytesIO()
    link = f'<Relationship Id="rId1" Type="{_RELATIONSHIPS}/officeDocument" Target="xl/workbook.xml"/>'
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(relationships_part(""), DECLARATION + _LINKS.format(link))
        archive.writestr(
            "xl/workbook.xml",
            f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONSHIPS}">'
            "<bookViews><workbookView/></bookViews><sheets/></workbook>",
        )
    return Package(content.getvalue())


class Book:
    def __init__(self, archive: zipfile.ZipFile, package: Package) -> None:
        self.package = package
        self._archive = archive
        self._spellings = {part.lower(): part for part in package.parts}
        self._edited: dict[str, XmlElement] = {}
        self._settled: set[str] = set()  # parts that have been written, or that are left out
        self._workbook_part = package.workbook_part
        self._root = self.part(self._workbook_part)
        self.namespace = self._root.attributes.get(f"xmlns:{self._root.prefix}".rstrip(":"), _MAIN)
        is_strict = "purl.oclc.org" in self.namespace
        self.relationship_namespace = _STRICT_RELATIONSHIPS if is_strict else _RELATIONSHIPS
        styles = package.workbook_companion("styles")
        if styles is None:
            styles, _ = self.add_part(self._workbook_part, "styles", "styles.xml")
        root = self.part(styles, f'<styleSheet xmlns="{self.namespace}"/>')
        self.styles = StyleSheet(root, is_strict=is_strict)
        self.cells = CellWriter(self.styles)

    def part(self, name: str, default: str = "") -> XmlElement:
        """A part to edit, which is written at the end."""
        name = self._spelled(name)
        if name not in self._edited:
            self.package.root(name)  # refuses a part that is not well-formed
            self._edited[name] = parse_part(
                self.package.read(name) if name in self.package else default.encode()
            )
        return self._edited[name]

    def write_part(self, name: str, markup: Iterable[str]) -> None:
        """Write a part now, piece by piece, in the place of any that has this name."""
        name = self._spelled(name)
        self._settled.add(name)
        with io.TextIOWrapper(self._archive.open(name, "w"), "utf-8", newline="") as stream:
            stream.write(DECLARATION)
            stream.writelines(markup)

    def add_part(self, owner: str, kind: str, path: str) -> tuple[str, str]:
        """Declare a part in the workbook's folder. Gives its name, and the id that its owner knows it by."""
        stem, extension = posixpath.splitext(posixpath.join(posixpath.dirname(self._workbook_part), path))
        names = (f"{stem}{number or ''}{extension}" for number in count(0 if kind == "styles" else 1))
        name = self._spelled(next(name for name in names if name.lower() not in self._spellings))
        links = self.part(relationships_part(owner), _LINKS.format(""))
        taken = {link.attributes.get("Id") for link in links.all("Relationship")}
        link_id = next(f"rId{number}" for number in count(len(taken) + 1) if f"rId{number}" not in taken)
        target = posixpath.relpath(f"/{name}", f"/{posixpath.dirname(owner)}")
        link_type = f"{self.relationship_namespace}/{kind}"
        links.append(f'<Relationship Id="{link_id}" Type="{link_type}" Target="{quoted(target)}"/>')
        self._set_content_type(name, _CONTENT_TYPES[kind])
        return name, link_id

    def remove_related(self, owner: str, kind: str) -> None:
        """Leave out the parts of this kind that the owner refers to, with those that they refer to."""
        for link in self.package.relationships(owner):
            if link.kind == kind:
                _remove(self.part(relationships_part(owner)), "Relationship", "Id", link.id)
                for part in (link.part, *(inner.part for inner in self.package.relationships(link.part))):
                    self._settled |= {self._spelled(part), self._spelled(relationships_part(part))}
                    self._set_content_type(part, None)

    def add_sheet(self, name: str, *, hidden: bool = False, active: bool = False) -> tuple[str, str]:
        """Declare a last worksheet. Gives its part, and its name as it had to be made valid and unique."""
        sheets = self._root.child("sheets")
        before = [sheet.attributes for sheet in sheets.all("sheet")]
        name = _free_name(name, {unescape(sheet.get("name", "")).lower() for sheet in before})
        part, link_id = self.add_part(self._workbook_part, "worksheet", "worksheets/sheet.xml")
        numbers = (int(number) for sheet in before if (number := sheet.get("sheetId", "")).isdecimal())
        attributes = {"name": quoted(name), "sheetId": str(max(numbers, default=0) + 1)}
        attributes |= {"state": "hidden"} if hidden else {}
        if self._root.attributes.get("xmlns:r") != self.relationship_namespace:
            attributes["xmlns:r"] = self.relationship_namespace
        sheets.append(str(XmlElement("sheet", attributes | {"r:id": link_id})))
        self._root.put(sheets)
        if active:
            self._root.put(
                XmlElement("workbookView", {"activeTab": str(len(before))}, prefix=self._root.prefix)
            )
        return part, name

    def set_range(self, sheet_name: str, purpose: str, reference: str) -> None:
        """Set one of the ranges that Excel keeps for each worksheet, such as Print_Titles."""
        sheets = [unescape(sheet.attributes.get("name", "")) for sheet in self._root.all("sheet")]
        if sheet_name not in sheets:
            return
        key = {"name": f"_xlnm.{purpose}", "localSheetId": str(sheets.index(sheet_name))}
        absolute = re.sub(r"[A-Z]+|\d+", r"$\g<0>", reference)
        formula = "'{}'!{}".format(quoted(sheet_name.replace("'", "''")), absolute)
        hidden = {"hidden": "1"} if purpose.startswith("_") else {}
        names = self._root.child("definedNames")
        others = [name for name in names.all("definedName") if not key.items() <= name.attributes.items()]
        names.replace_all(
            "definedName", [*others, XmlElement("definedName", key | hidden, formula, names.prefix)]
        )
        self._root.put(names, after=("sheets", "functionGroups", "externalReferences"))

    def drop_calculation_order(self) -> None:
        """It must not name a formula that is gone, and Excel works it out again."""
        self.remove_related(self._workbook_part, "calcChain")

    def finish(self, macros: bool) -> None:
        self.styles.finish()
        self.remove_related("", "origin")  # a signature does not hold for the changed workbook
        if not macros:
            self.remove_related(self._workbook_part, "vbaProject")
        self._set_content_type(self._workbook_part, _WITH_MACROS if macros else _WITHOUT_MACROS)
        for name, root in self._edited.items():
            if name not in self._settled:
                self.write_part(name, [str(root)])
        for name in self.package.parts:
            if name not in self._settled:
                self._archive.writestr(name, self.package.read(name))

    def _spelled(self, name: str) -> str:
        return self._spellings.setdefault(name.lower(), name)

    def _set_content_type(self, part: str, content_type: str | None) -> None:
        types = self.part(_TYPES_PART, _TYPES)
        _remove(types, "Override", "PartName", f"/{part}")
        if content_type:
            types.append(f'<Override PartName="/{quoted(part)}" ContentType="{content_type}"/>')


def _remove(parent: XmlElement, name: str, attribute: str, value: str) -> None:
    if value.lower() in parent.content.lower():
        kept = [
            child
            for child in parent.all(name)
            if child.attributes.get(attribute, "").lower() != value.lower()
        ]
        parent.replace_all(name, kept)


def _free_name(wanted: str, taken: set[str]) -> str:
    name = re.sub(r"[\[\]:*?/\\\x00-\x1f]", " ", wanted)[:_NAME_CHARACTERS].strip("' ") or "_"
    names = (name if number == 1 else f"{name[:25]} ({number})" for number in count(1))
    return next(name for name in names if name.lower() not in {*taken, "history"})  # Excel keeps that one
