"""Tell a file's kind from its content, with its extension as a hint, and read it into tables."""

import re

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.delimited import read_delimited
from configurator.formats.document import Document, FreeText
from configurator.formats.json import read_json, read_json_lines
from configurator.formats.kinds import Kind, kind_of
from configurator.formats.workbooks.read import read_workbook
from configurator.orders.layout.columns.header import LayoutFinder

_WORKBOOK_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06", b"\xd0\xcf\x11\xe0")
_WORKBOOK_EXTENSIONS = {".xlsx", ".xlsm", ".ods"}  # not .xls, which many systems give to plain text
_OTHER_SIGNATURES = {b"\x1f\x8b": "gzip", b"{\\rtf": "Word (RTF)"}
_TEXT_EXTENSIONS = {".csv", ".tsv", ".txt"}

_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f\ufffd]")
_MARKUP = re.compile(r"<[!?]")
_JSON = re.compile(r'(?:```\w*\s+)?(?:\[\s*[\[\]{"]|\{\s*["}])')
_OBJECT_ON_A_LINE = re.compile(r"(?:^|[\r\n])\{[^\r\n]")
_YAML = re.compile(r"(?:#.*\s+)*(?:---\s|%YAML|- +\S|[\w ]+: *[\r\n]+ *- )")


def read_document(source: Source, finder: LayoutFinder) -> Document:
    if kind := kind_of(source):
        return _read_kind(kind, source, finder)
    if source.head.startswith(_WORKBOOK_SIGNATURES):
        return Document(read_workbook(source))
    text = _leading_text(source)
    if _is_json_lines(source.extension, text):
        return Document([read_json_lines(source)], encoding=source.encoding)
    if source.extension in {".yaml", ".yml"} or _looks_like_yaml(source.extension, text):
        from configurator.formats.yaml import read_yaml

        return Document(read_yaml(source), encoding=source.encoding)
    if source.extension in {".json", ".jsonl", ".ndjson"} or _JSON.match(text):
        return Document(read_json(source), encoding=source.encoding)
    table, dialect = read_delimited(source, finder)
    if dialect.delimiter is None and _is_letter(source, text, finder):
        return Document([FreeText(text)], dialect=dialect, encoding=source.encoding)
    if source.extension in _WORKBOOK_EXTENSIONS and dialect.delimiter is None:
        raise FileRefusal("text_as_workbook", source.name)
    return Document([table], dialect=dialect, encoding=source.encoding)


def _read_kind(kind: Kind, source: Source, finder: LayoutFinder) -> Document:
    """Each reader is imported only when it is needed, so that a plain list is checked without delay."""
    if kind == "edifact":
        raise FileRefusal("edifact", source.name)
    limits.require_size(source.name, source.size, limits.DOCUMENT_BYTES, kind.upper())
    if kind == "pdf":
        from configurator.formats.pdf.reader import read_pdf

        return read_pdf(source, finder)
    if kind in ("eml", "msg"):
        from configurator.formats.mail.reader import read_mail

        return read_mail(source, finder, read_document)
    if kind == "xml":
        from configurator.formats.markup.xml_spreadsheet import read_xml_spreadsheet

        return Document(read_xml_spreadsheet(source.text(), source.name))
    from configurator.formats.mail.eml import read_mhtml_pages
    from configurator.formats.markup.web_page import read_web_pages

    return read_web_pages(source, read_mhtml_pages(source) if kind == "mhtml" else [source.text()])


def _leading_text(source: Source) -> str:
    """How the text begins, once it is clear that the file is text and may be a list."""
    for signature, kind in _OTHER_SIGNATURES.items():
        if source.head.startswith(signature):
            raise FileRefusal("other_kind", source.name, kind=kind)
    text = source.head_text.lstrip()
    if not text and source.size <= len(source.head):
        raise FileRefusal("empty", source.name)
    if len(_CONTROL.findall(text)) > 1 + len(text) // 100 or text.count("\0") > len(text) // 2:
        raise FileRefusal("not_a_list", source.name)
    if _MARKUP.match(text):
        raise FileRefusal("markup", source.name)
    return text


def _is_letter(source: Source, text: str, finder: LayoutFinder) -> bool:
    """Say whether short text is running text: it greets, or has a label on every line as a typed form has."""
    if source.size > len(source.head):
        return False
    is_form = all(":" in line and finder.label_of([line]) for line in text.splitlines() if line.strip())
    return is_form or finder.words.means("greeting", "".join(text.split()[:1]))


def _is_json_lines(extension: str, text: str) -> bool:
    text = re.sub(r"^```\w*\s+", "", text)
    if re.match(r"\[|\{\s*[\r\n]", text):
        return False
    if extension in {".jsonl", ".ndjson"}:
        return True
    return text.startswith("{") and len(_OBJECT_ON_A_LINE.findall(text)) > 1


def _looks_like_yaml(extension: str, text: str) -> bool:
    return extension not in _TEXT_EXTENSIONS and bool(_YAML.match(text[:2000]))
