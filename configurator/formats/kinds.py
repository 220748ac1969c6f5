"""Recognising by their content the files that are neither a workbook nor a list in plain text."""

import re
from typing import Literal

from configurator.base.source import Source

Kind = Literal["pdf", "eml", "msg", "mhtml", "html", "xml", "edifact"]

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OUTLOOK_STREAM = "__substg1.0_".encode("utf-16-le")
_PDF = re.compile(rb"[^%]{0,1000}%PDF-\d\.\d\s*[\r\n%]")
_EDIFACT = re.compile(r"UNA.{6}\s*UN[BGH]|UNB\+UNO|UNH\+[^+]*\+[A-Z]{6}:", re.DOTALL)
_HEADERS = re.compile(r"(?:From \S.*\n)?(?:[!-9;-~]+:.*\n(?:[ \t].*\n)*)+")
_MAIL_FIELD = re.compile(
    r"^(from|to|subject|date|received|message-id|mime-version|content-type):", re.I | re.M
)
_SAVED_PAGE = re.compile(
    r"^(?:X-Document-Type|Snapshot-Content-Location):|^From: .{0,2}Saved by", re.I | re.M
)
_HTML = re.compile(r"<(?:!doctype html|html|head|meta|body|style|table|div|p)\b", re.IGNORECASE)
_SPREADSHEET = re.compile(r"<(?:\w+:)?Workbook\b[^>]*urn:schemas-microsoft-com:office:spreadsheet")


def kind_of(source: Source) -> Kind | None:
    if source.head.startswith(b"PK"):
        return None
    if source.head.startswith(_COMPOUND_FILE):
        return "msg" if source.extension == ".msg" or _OUTLOOK_STREAM in source.head else None
    if source.head.startswith(b"%PDF-") or _PDF.match(source.head):
        return "pdf"
    text = source.head_text.lstrip()
    if text.startswith("<"):
        return "xml" if _SPREADSHEET.search(text) else "html" if _HTML.search(text[:4000]) else None
    if _EDIFACT.match(text):
        return "edifact"
    headers = _HEADERS.match(text)
    return _kind_of_message(headers[0], source.extension) if headers else None


def _kind_of_message(headers: str, extension: str) -> Kind | None:
    fields = {field.lower() for field in _MAIL_FIELD.findall(headers)}
    if "mime-version" in fields and (
        _SAVED_PAGE.search(headers) or fields.isdisjoint(("from", "to", "subject"))
    ):
        return "eml" if extension == ".eml" else "mhtml"
    # A list in plain text may begin with "From:" and "Date:" too.
    is_sent = not fields.isdisjoint(("received", "message-id", "mime-version", "content-type"))
    return "eml" if fields and (extension == ".eml" or (is_sent and len(fields) > 1)) else None
