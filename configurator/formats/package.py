"""The zip archive of XML parts that an xlsx, ods or docx file is, and the faults that it can have."""

import io
import math
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple, cast
from urllib.parse import unquote
from xml.etree.ElementTree import Element as Element
from xml.etree.ElementTree import ParseError, TreeBuilder, XMLParser, iterparse

EMU_A_PIXEL = 9525  # the unit of Office's drawings

# What zipfile and the XML parser raise for bytes that are no archive, no XML or in no known encoding.
_FILE_FAULTS = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    RuntimeError,  # as for a part that is encrypted
    EOFError,
    OSError,
    LookupError,
    ValueError,
)
_BLOCK_BYTES = 16 * 1024
_COMPRESSIONS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ENCRYPTED_FLAG = 1
_PIXELS = {"px": 1, "pt": 96 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}


class DamagedWorkbook(Exception):
    """The file breaks the rules of its format."""


class Relationship(NamedTuple):
    id: str
    kind: str  # the last word of its type, which Strict and ordinary workbooks share
    part: str


class Package:
    """An archive of parts, named without a leading slash. Case and backslashes do not matter."""

    def __init__(self, content: bytes) -> None:
        with _file_faults():
            self._archive = zipfile.ZipFile(io.BytesIO(content))
        entries = {part_name(entry.filename): entry for entry in self._archive.infolist()}
        self._entries = {name.lower(): entry for name, entry in entries.items() if name[-1:] not in ("", "/")}
        self.parts = [part_name(entry.filename) for entry in self._entries.values()]
        self.unpacked_size = sum(entry.file_size for entry in self._archive.infolist())
        self.is_encrypted = any(entry.flag_bits & _ENCRYPTED_FLAG for entry in self._archive.infolist())

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._entries

    def verify(self) -> None:
        """Find a broken part now rather than when it is copied. One that understates its size fails too."""
        if any(entry.compress_type not in _COMPRESSIONS for entry in self._archive.infolist()):
            raise DamagedWorkbook("a compression that workbooks do not use")
        with _file_faults():
            broken = self._archive.testzip()
        if broken is not None:
            raise DamagedWorkbook(broken)

    def read(self, part: str) -> bytes:
        with _file_faults():
            return self._archive.read(self._entries[part.lower()])

    def root(self, part: str | None) -> Element:
        """Parse a part's XML. Gives an empty element if there is no such part."""
        if part is None or part not in self:
            return Element("")
        return parse_xml(self.read(part))

    def elements(self, part: str, tags: set[str]) -> Iterator[tuple[str, Element]]:
        """Give the outermost elements with these tags, from a part too long to be held whole.

        Python's own parser does this, as lxml is slower at handing out many small elements.
        """
        builder = TreeBuilder()
        top, parser = builder.start("", {}), XMLParser(target=builder)
        with _file_faults(), self._archive.open(self._entries[part.lower()]) as stream:
            while block := stream.read(_BLOCK_BYTES):
                parser.feed(block)
                yield from _take_finished(top, tags, is_open=True)
            parser.close()
            yield from _take_finished(top, tags, is_open=False)

    def events(self, part: str, tags: set[str]) -> Iterator[tuple[str, Element]]:
        """Give the elements with these tags, which may hold each other. Each is emptied once it is seen.

        An element also comes as it opens, with its attributes alone and `<` before its tag.
        """
        with _file_faults(), self._archive.open(self._entries[part.lower()]) as stream:
            for event, element in iterparse(stream, ("start", "end")):
                if (tag := local_name(element.tag)) not in tags:
                    continue
                if event == "start":
                    yield f"<{tag}", element
                else:
                    yield tag, element
                    element.clear()

    def relationships(self, part: str) -> list[Relationship]:
        """List the parts that a part refers to, or for "" the package. Links to elsewhere are left out."""
        links = []
        for link in self.root(relationships_part(part)):
            if link.get("TargetMode") != "External":
                kind = link.get("Type", "").rpartition("/")[2]
                links.append(Relationship(link.get("Id", ""), kind, self._target(part, link)))
        return links

    def related(self, part: str, kind: str) -> list[str]:
        return [link.part for link in self.relationships(part) if link.kind == kind and link.part in self]

    def _target(self, part: str, link: Element) -> str:
        path = posixpath.join("/", posixpath.dirname(part), link.get("Target", "").replace("\\", "/"))
        target = part_name(posixpath.normpath(path))
        return target if target in self else unquote(target)

    @property
    def workbook_part(self) -> str:
        return next(iter(self.related("", "officeDocument")), "xl/workbook.xml")

    def workbook_companion(self, kind: str) -> str | None:
        """Find the workbook's styles or sharedStrings, which some programs store without a link."""
        usual = posixpath.join(posixpath.dirname(self.workbook_part), f"{kind}.xml")
        return next(iter(self.related(self.workbook_part, kind)), usual if usual in self else None)


def parse_xml(content: bytes) -> Element:
    """Parse XML that is held whole. No entity is expanded, and nothing is fetched."""
    from lxml import etree  # a plain list need not wait for it

    parser = etree.XMLParser(resolve_entities=False, no_network=True, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(content.lstrip(b" \t\r\n"), parser)
    except etree.XMLSyntaxError as error:
        raise DamagedWorkbook(error) from error
    if next(root.iter(etree.Entity), None) is not None:
        raise DamagedWorkbook("an entity, whose text would be lost")
    return cast(Element, root)  # lxml's elements do all that Python's own do


def _take_finished(parent: Element, tags: set[str], *, is_open: bool) -> Iterator[tuple[str, Element]]:
    """Empty a tree that is still being parsed. Of an open element, the last child may be open too."""
    finished = parent[:-1] if is_open else parent[:]
    del parent[: len(finished)]
    for child in finished:
        if (tag := local_name(child.tag)) in tags:
            yield tag, child
        elif len(child):
            yield from _take_finished(child, tags, is_open=False)
    if len(parent) and local_name(parent[0].tag) not in tags:
        yield from _take_finished(parent[0], tags, is_open=True)


@contextmanager
def _file_faults() -> Iterator[None]:
    try:
        yield
    except _FILE_FAULTS as error:
        raise DamagedWorkbook(error) from error


def part_name(path: str) -> str:
    return path.replace("\\", "/").lstrip("/")


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


@lru_cache(maxsize=1024)
def local_name(name: str) -> str:
    """Give a tag or an attribute's name without its namespace."""
    return name.rpartition("}")[2]


def attributes_of(element: Element) -> dict[str, str]:
    return {local_name(name): value for name, value in element.items()}


def is_true(text: str | None) -> bool:
    return text in ("1", "true")


def integer(text: str | None, default: int = 0) -> int:
    """Read a count or a position that the file states."""
    try:
        return int(text) if text else default
    except ValueError as error:
        raise DamagedWorkbook(error) from error


def css_pixels(length: str) -> float:
    """Give a length such as "2.5cm" in pixels, or 0 if it is none."""
    found = re.fullmatch(r"(\d{1,9}(?:\.\d+)?)(px|pt|mm|cm|in)", length.strip())
    return float(found[1]) * _PIXELS[found[2]] if found else 0


def number(text: str) -> float:
    try:
        value = float(text)
    except ValueError as error:
        raise DamagedWorkbook(error) from error
    if not math.isfinite(value):
        raise DamagedWorkbook(f"{text} is not a finite number")
    return value
