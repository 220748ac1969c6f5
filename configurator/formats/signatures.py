"""How each format is told from the head of a file. These tests are quick, and import no reader."""

import re
import zipfile
from collections.abc import Callable

from configurator.base import limits
from configurator.base.source import Source

WINMAIL = b"\x78\x9f\x3e\x22"

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OUTLOOK_STREAM = "__substg1.0_".encode("utf-16-le")

_HEADERS = re.compile(r"(?:From \S.*\n)?(?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)+")
_MAIL_FIELD = re.compile(
    r"^(from|to|subject|date|received|message-id|mime-version|content-type):", re.I | re.M
)
_SAVED_PAGE = re.compile(
    r"^(?:X-Document-Type|Snapshot-Content-Location):|^From: .{0,2}Saved by", re.I | re.M
)

_SPREADSHEET_NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_WORKBOOK_PARTS = ("xl/", "[content_types].xml", "content.xml", "encrypted-package")

_CONTROL = re.compile(r"[\x01-\x08\x0e-\x19\x1c-\x1f\ufffd]")
_JSON = re.compile(r'(?:```\w*\s+)?(?:\[\s*[\[\]{"]|\{\s*["}])')
_OBJECT_ON_A_LINE = re.compile(r"(?:^|[\r\n])\{[^\r\n]")
_YAML = re.compile(r"(?:#.*\s+)*(?:---\s|%YAML|- +\S|[\w ]+: *[\r\n]+ *- )")
_JSON_LINES_EXTENSIONS = (".jsonl", ".ndjson")


Recogniser = Callable[[Source], bool]


def begins_like(pattern: bytes) -> Recogniser:
    """Make a test for a file whose first bytes fit a regular expression."""
    return lambda source: bool(re.match(pattern, source.head, re.DOTALL))


def reads_like(pattern: str) -> Recogniser:
    """Make a test for a file whose text, after any spaces, begins by fitting a regular expression."""
    return lambda source: bool(re.match(pattern, _text(source), re.DOTALL))


def holds_part(start: str) -> Recogniser:
    """Make a test for a zip archive with a part whose name starts so."""
    return lambda source: any(name.startswith(start) for name in _zipped_names(source))


def holds_stream(name: str) -> Recogniser:
    """Make a test for a compound file with this stream. A workbook may embed one, and is none."""
    stream, *of_workbooks = (f"{each}\0".encode("utf-16-le") for each in (name, "Workbook", "Book"))

    def recognises(source: Source) -> bool:
        if not source.head.startswith(_COMPOUND_FILE) or source.size > limits.WORKBOOK_BYTES:
            return False
        content = source.read()
        is_named_otherwise = source.extension in (".doc", ".ppt")
        return stream in content and (is_named_otherwise or not any(each in content for each in of_workbooks))

    return recognises


def is_open_document(kind: str) -> Recogniser:
    """Make a test for OpenDocument, which begins with its media type."""
    return begins_like(rb"PK.{0,160}application/vnd\.oasis\.opendocument\." + kind.encode())


is_pdf = begins_like(rb"%PDF-|[^%]{0,1000}%PDF-\d\.\d\s*[\r\n%]")
is_container = begins_like(b"|".join((*_ZIP, _COMPOUND_FILE)))  # as all workbooks are
is_edifact = reads_like(r"UNA.{6}\s*UN[BGH]|UNB\+UNO|UNH\+[^+]*\+[A-Z]{6}:")
is_xml_spreadsheet = reads_like(rf"(?=<).*?<(?:\w+:)?Workbook\b[^>]*{_SPREADSHEET_NAMESPACE}")
is_ubl = reads_like(r"(?=<).{0,8000}?<(?:\w+:)?(\w+)\s[^>]*urn:oasis:names:specification:ubl:schema:xsd:\1-2")
is_html = reads_like(r"(?i)(?=<).{0,4000}?<(?:!doctype html|html|head|meta|body|style|table|div|p)\b")
is_markup = reads_like(r"<[!?]|<[\w:]+\s+xmlns")


def is_word(source: Source) -> bool:
    is_damaged = source.extension == ".docx" and source.head.startswith(_ZIP) and not _zipped_names(source)
    return is_damaged or holds_part("word/")(source)


def is_archive(source: Source) -> bool:
    names = _zipped_names(source)
    return bool(names) and not any(name.startswith(_WORKBOOK_PARTS) for name in names)


def is_outlook_mail(source: Source) -> bool:
    is_compound = source.head.startswith(_COMPOUND_FILE)
    return is_compound and (source.extension == ".msg" or _OUTLOOK_STREAM in source.head)


def is_saved_page(source: Source) -> bool:
    """Say whether a file is MHTML, which is packed as a mail is but was never sent."""
    headers = _mail_headers(source)
    fields = _fields_in(headers)
    if "mime-version" not in fields or source.extension == ".eml":
        return False
    return bool(_SAVED_PAGE.search(headers)) or fields.isdisjoint(("from", "to", "subject"))


def is_internet_mail(source: Source) -> bool:
    fields = _fields_in(_mail_headers(source))
    if source.extension == ".eml":
        return bool(fields)
    # A list in plain text may begin with "From:" and "Date:" too.
    is_sent = not fields.isdisjoint(("received", "message-id", "mime-version", "content-type"))
    return is_sent and len(fields) > 1


def is_empty(source: Source) -> bool:
    return not _text(source) and source.size <= len(source.head)


def is_binary(source: Source) -> bool:
    text = _text(source)
    return len(_CONTROL.findall(text)) > 1 + len(text) // 100 or text.count("\0") > len(text) // 2


def is_json_lines(source: Source) -> bool:
    text = re.sub(r"^```\w*\s+", "", _text(source))
    if re.match(r"\[|\{\s*[\r\n]", text):
        return False
    if source.extension in _JSON_LINES_EXTENSIONS:
        return True
    return text.startswith("{") and len(_OBJECT_ON_A_LINE.findall(text)) > 1


def is_yaml(source: Source) -> bool:
    if source.extension in (".yaml", ".yml"):
        return True
    return source.extension not in (".csv", ".tsv", ".txt") and bool(_YAML.match(_text(source)[:2000]))


def is_json(source: Source) -> bool:
    return source.extension in (".json", *_JSON_LINES_EXTENSIONS) or bool(_JSON.match(_text(source)))


def _text(source: Source) -> str:
    return source.head_text.lstrip()


def _zipped_names(source: Source) -> list[str]:
    """List the parts of a zip archive. A damaged one has none here; the reader of workbooks refuses it."""
    if not source.head.startswith(_ZIP):
        return []
    try:
        with source.open() as stream, zipfile.ZipFile(stream) as archive:
            return [name.lower().replace("\\", "/").lstrip("/") for name in archive.namelist()]
    except (zipfile.BadZipFile, OSError, ValueError, NotImplementedError):
        return []


def _mail_headers(source: Source) -> str:
    found = _HEADERS.match(_text(source))
    return found[0] if found else ""


def _fields_in(headers: str) -> set[str]:
    return {field.lower() for field in _MAIL_FIELD.findall(headers)}
