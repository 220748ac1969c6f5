"""The formats that are read, and the one way from a file to its document."""

from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from dataclasses import replace
from pathlib import Path, PurePosixPath
from pkgutil import resolve_name
from typing import NamedTuple

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats import signatures
from configurator.formats.document import Document
from configurator.formats.signatures import (
    Recogniser,
    begins_like,
    holds_part,
    holds_stream,
    is_open_document,
)

_HELD_BYTES = limits.MEBIBYTE  # a file up to this size is opened once; a longer list is streamed
_CAD = (".igs", ".iges", ".stl", ".sldprt", ".slddrw")


class Format(NamedTuple):
    """A kind of file that is read."""

    name: str
    recognises: Recogniser
    reader: str
    """A function from a source to a document, as "module:function" within this package.

    It is imported when a file needs it, so that a plain list does not wait for the library of PDF.
    """
    most_bytes: int | None = limits.DOCUMENT_BYTES  # None where the reader streams, or has its own limit

    def read(self, source: Source) -> Document:
        if self.most_bytes:
            limits.require_size(source.name, source.size, self.most_bytes, self.name)
        reader: Callable[[Source], Document] = resolve_name(f"{__package__}.{self.reader}")
        return reader(source)


class Refused(NamedTuple):
    """A kind of file that is known but not read, with the key of the refusal that says so."""

    name: str
    recognises: Recogniser
    refusal: str = "other_kind"
    sort: str = ""  # as an attachment, it is named by the words of "documents.attached_<sort>"
    extensions: Sequence[str] = ()  # by which an attachment is known for one, and not opened

    def read(self, source: Source) -> Document:
        raise FileRefusal(self.refusal, source.name, kind=self.name)


# The first that recognises a file takes it, so the particular stands before the general.
FORMATS: list[Format | Refused] = [
    Format("MSG", signatures.is_outlook_mail, "mail.reader:read_outlook_mail"),
    Format("winmail.dat", begins_like(signatures.WINMAIL), "mail.reader:read_winmail"),
    Format("Word", signatures.is_word, "markup.word:read_word"),
    Refused("Word 97-2003", holds_stream("WordDocument"), sort="word", extensions=[".doc"]),
    Refused("PowerPoint", holds_part("ppt/"), sort="word", extensions=[".pptx"]),
    Refused("PowerPoint 97-2003", holds_stream("PowerPoint Document"), sort="word", extensions=[".ppt"]),
    Refused("OpenDocument Text", is_open_document("text"), sort="word", extensions=[".odt"]),
    Refused("OpenDocument Presentation", is_open_document("presentation"), sort="word", extensions=[".odp"]),
    Refused("Apple Pages/Numbers", holds_part("index/document.iwa"), sort="word", extensions=[".pages"]),
    Refused("ZIP", signatures.is_archive, sort="archive", extensions=[".zip"]),
    Format("workbook", signatures.is_container, "workbooks.read:read_worksheets", None),
    Format("PDF", signatures.is_pdf, "pdf.reader:read_pdf"),
    Format("XML", signatures.is_xml_spreadsheet, "markup.xml_spreadsheet:read_spreadsheet"),
    Format("UBL", signatures.is_ubl, "markup.ubl:read_ubl"),
    Format("HTML", signatures.is_html, "markup.web_page:read_html"),
    Refused("EDIFACT", signatures.is_edifact, "edifact"),
    Format("MHTML", signatures.is_saved_page, "mail.reader:read_mhtml"),
    Format("EML", signatures.is_internet_mail, "mail.reader:read_internet_mail"),
    Refused("gzip", begins_like(b"\x1f\x8b"), sort="archive", extensions=[".gz"]),
    Refused("Word (RTF)", begins_like(rb"\{\\rtf"), sort="word", extensions=[".rtf"]),
    Refused("7-Zip", begins_like(b"7z\xbc\xaf"), sort="archive", extensions=[".7z"]),
    Refused("RAR", begins_like(b"Rar!\x1a"), sort="archive", extensions=[".rar"]),
    Refused("PNG", begins_like(b"\x89PNG"), "picture"),
    Refused("JPEG", begins_like(b"\xff\xd8\xff"), "picture"),
    Refused("GIF", begins_like(b"GIF8[79]a"), "picture"),
    Refused("TIFF", begins_like(rb"II\*\0|MM\0\*"), "picture"),
    Refused("HEIC", begins_like(b".{4}ftyphei"), "picture"),
    Refused("WebP", begins_like(b".{8}WEBPVP8"), "picture"),
    Refused("DWG", begins_like(rb"AC10..\0"), sort="drawing", extensions=[".dwg"]),
    Refused("DXF", begins_like(rb"\s*0\s+SECTION\b"), sort="drawing", extensions=[".dxf"]),
    Refused("STEP", begins_like(b"ISO-10303-21;"), sort="drawing", extensions=[".stp", ".step"]),
    Refused("CAD", lambda source: source.extension in _CAD, sort="drawing", extensions=_CAD),
    Refused("empty", signatures.is_empty, "empty"),
    Refused("binary", signatures.is_binary, "not_a_list"),
    Refused("XML", signatures.is_markup, "markup"),
    Format("JSON Lines", signatures.is_json_lines, "json:read_json_lines", None),
    Format("YAML", signatures.is_yaml, "yaml:read_yaml", limits.YAML_BYTES),
    Format("JSON", signatures.is_json, "json:read_json", limits.JSON_BYTES),
    Format("text", lambda source: True, "delimited:read_plain_text", None),
]


def read_document(source: Source) -> Document:
    """Read a file by its content, with its extension as a hint. Raises `FileRefusal` with the cause."""
    if isinstance(source.content, Path) and source.content.is_file() and source.size <= _HELD_BYTES:
        source = replace(source, content=source.read())
    return next(format for format in FORMATS if format.recognises(source)).read(source)


def reading_ahead(source: Source) -> AbstractContextManager[Source]:
    """Begin to read a file in a second process, where that pays. Pass on the source that the block gets."""
    with suppress(FileRefusal, OSError):  # which is worded when the file is read
        if isinstance(source.content, Path) and source.content.is_file() and signatures.is_pdf(source):
            from configurator.formats.pdf.reader import shared

            return shared(source)
    return nullcontext(source)


def unread_sort(file_name: str) -> str | None:
    """Say what sort of file a name stands for, if it is one that is not read: "part.dxf" is a "drawing"."""
    extension = PurePosixPath(file_name).suffix.lower()
    for format in FORMATS:
        if isinstance(format, Refused) and extension in format.extensions:
            return format.sort
    return None
