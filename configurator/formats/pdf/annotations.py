"""What was added to a page after it was made: notes, strike-outs, filled-in fields and attached files."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pdfminer.pdfpage import PDFPage
from pdfminer.pdftypes import PDFStream, dict_value, list_value, resolve1
from pdfminer.psparser import PSLiteral
from pdfminer.utils import Matrix, decode_text

from configurator.base import limits
from configurator.formats.pdf.drawing import corners_of
from configurator.formats.tick_boxes import TICKED, UNTICKED

Corners = Sequence[complex]

_STRIKING = {"StrikeOut", "Redact", "Line", "PolyLine"}
_WITHOUT_TEXT = {"Link", "Popup", "PrinterMark", "TrapNet"}
_PUSH_BUTTON = 1 << 16


@dataclass
class Annotations:
    notes: list[tuple[str, Corners]] = field(default_factory=list)
    fields: list[tuple[str, Corners]] = field(default_factory=list)
    strike_outs: list[Corners] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    has_handwriting: bool = False  # or a stamp whose text the file does not give


def annotations_of(page: PDFPage, matrix: Matrix) -> Annotations:
    found = Annotations()
    for entry in map(dict_value, list_value(page.annots or [])):
        kind, rectangle = text_in(entry.get("Subtype")), _numbers(entry.get("Rect"))
        if kind not in _WITHOUT_TEXT:
            _add(found, kind, entry, corners_of(matrix, rectangle or page.mediabox), matrix)
    return found


def text_in(value: object) -> str:
    """Give a PDF string, name or list of them as text."""
    value = resolve1(value)
    if isinstance(value, PDFStream):
        value = value.get_data()
    if isinstance(value, PSLiteral):
        value = value.name
    if isinstance(value, list):
        return ", ".join(map(text_in, value))
    if isinstance(value, bytes):
        is_utf_8 = value.startswith(b"\xef\xbb\xbf")
        value = value.decode("utf-8-sig", "replace") if is_utf_8 else decode_text(value)
    return "\n".join(value.splitlines()).strip() if isinstance(value, str) else ""


def file_name(specification: object) -> str:
    entry = dict_value(specification)
    return text_in(entry.get("UF") or entry.get("F")) or "?"


def _add(found: Annotations, kind: str, entry: Mapping[str, Any], corners: Corners, matrix: Matrix) -> None:
    if kind == "Widget":
        if value := _field_value(entry):
            found.fields.append((value, corners))
        return
    if kind == "FileAttachment":
        found.files.append(file_name(entry.get("FS")))
        return
    text = text_in(entry.get("Contents"))
    if text:
        found.notes.append((text, corners))
    if kind in _STRIKING:
        points = _numbers(entry.get("QuadPoints"))
        quads = [points[start : start + 8] for start in range(0, len(points) - 7, 8)]
        boxes = [(min(q[::2]), min(q[1::2]), max(q[::2]), max(q[1::2])) for q in quads]
        found.strike_outs += [corners_of(matrix, box) for box in boxes] or [corners]
    found.has_handwriting |= kind == "Ink" or (kind in ("Stamp", "FreeText") and not text)


def _field_value(widget: Mapping[str, Any]) -> str:
    kind = text_in(_inherited(widget, "FT"))
    if kind != "Btn":
        return text_in(_inherited(widget, "V"))
    if int(_inherited(widget, "Ff") or 0) & _PUSH_BUTTON:
        return ""
    return UNTICKED if text_in(widget.get("AS") or _inherited(widget, "V")) in ("", "Off") else TICKED


def _inherited(widget: Mapping[str, Any], key: str) -> Any:
    for _ in range(limits.NESTING):
        if key in widget or "Parent" not in widget:
            break
        widget = dict_value(widget["Parent"])
    return resolve1(widget.get(key))


def _numbers(value: object) -> list[float]:
    return [float(resolve1(number)) for number in list_value(value or [])]
