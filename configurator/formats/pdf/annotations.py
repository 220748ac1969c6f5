"""What was added to a page after it was made: notes, strike-outs, filled-in fields and attached files."""

from collections.abc import Callable, Iterator
from ctypes import POINTER, cast, create_string_buffer
from dataclasses import dataclass, field
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from configurator.formats.pdf.geometry import Corners, Frame
from configurator.formats.struck_text import struck
from configurator.formats.tick_boxes import TICKED, UNTICKED

_STRIKING = {"StrikeOut", "Redact", "Line", "PolyLine"}
_WITHOUT_TEXT = {"Link", "Popup", "PrinterMark", "TrapNet"}
_NOT_SHOWN = pdfium.FPDF_ANNOT_FLAG_HIDDEN | pdfium.FPDF_ANNOT_FLAG_NOVIEW
_BOXES = (pdfium.FPDF_FORMFIELD_CHECKBOX, pdfium.FPDF_FORMFIELD_RADIOBUTTON)
_UNKNOWN_FIELD = -1


@dataclass
class Annotations:
    notes: list[tuple[str, Corners]] = field(default_factory=list)
    fields: list[tuple[str, Corners]] = field(default_factory=list)
    strike_outs: list[Corners] = field(default_factory=list)
    files: list[str] = field(default_factory=list)
    has_handwriting: bool = False  # or a stamp whose text the file does not give


def annotations_of(page: pypdfium2.PdfPage, form: Any, frame: Frame) -> Annotations:
    found = Annotations()
    for index in range(pdfium.FPDFPage_GetAnnotCount(page)):
        if annotation := pdfium.FPDFPage_GetAnnot(page, index):
            try:
                _add(found, annotation, form, frame)
            finally:
                pdfium.FPDFPage_CloseAnnot(annotation)
    return found


def embedded_files(document: pypdfium2.PdfDocument) -> list[str]:
    """Name the files that are attached to the document as a whole."""
    count = pdfium.FPDFDoc_GetAttachmentCount(document)
    return [_file_name(pdfium.FPDFDoc_GetAttachment(document, index)) for index in range(count)]


def _add(found: Annotations, annotation: Any, form: Any, frame: Frame) -> None:
    kind = _entry(annotation, b"Subtype")
    if kind in _WITHOUT_TEXT:
        return
    if kind == "FileAttachment":
        found.files.append(_file_name(pdfium.FPDFAnnot_GetFileAttachment(annotation)))
        return
    box = pdfium.FS_RECTF()
    pdfium.FPDFAnnot_GetRect(annotation, box)
    corners = frame.corners(box.left, box.bottom, box.right, box.top)
    text = _field_value(annotation, form) if kind == "Widget" else _entry(annotation, b"Contents")
    if pdfium.FPDFAnnot_GetFlags(annotation) & _NOT_SHOWN:
        text = UNTICKED if text in (TICKED, UNTICKED) else struck(text)
    if text:
        (found.fields if kind == "Widget" else found.notes).append((text, corners))
    if kind in _STRIKING:
        found.strike_outs += list(_marked_areas(annotation, frame)) or [corners]
    found.has_handwriting |= kind == "Ink" or (kind in ("Stamp", "FreeText") and not text)


def _marked_areas(annotation: Any, frame: Frame) -> Iterator[Corners]:
    """Give the pieces of a mark that runs over several lines."""
    area = pdfium.FS_QUADPOINTSF()
    for index in range(pdfium.FPDFAnnot_CountAttachmentPoints(annotation)):
        pdfium.FPDFAnnot_GetAttachmentPoints(annotation, index, area)
        points = ((area.x1, area.y1), (area.x2, area.y2), (area.x3, area.y3), (area.x4, area.y4))
        yield [frame.point(x, y) for x, y in points]


def _field_value(widget: Any, form: Any) -> str:
    """Give what a field shows. A list shows the label of the choice, and stores a value that may differ."""
    kind = pdfium.FPDFAnnot_GetFormFieldType(form, widget)
    is_nameless = kind == _UNKNOWN_FIELD  # PDFium's form knows only the fields that have a name
    if kind == pdfium.FPDF_FORMFIELD_PUSHBUTTON:
        return ""
    if kind in _BOXES or _entry(widget, b"FT") == "Btn":
        state = _entry(widget, b"AS") or _text(pdfium.FPDFAnnot_GetFormFieldValue, form, widget)
        return UNTICKED if state in ("", "Off") else TICKED
    if is_nameless:
        return _entry(widget, b"V")
    labels = [
        _text(pdfium.FPDFAnnot_GetOptionLabel, form, widget, index)
        for index in range(pdfium.FPDFAnnot_GetOptionCount(form, widget))
        if pdfium.FPDFAnnot_IsOptionSelected(form, widget, index)
    ]
    return ", ".join(labels) if labels else _text(pdfium.FPDFAnnot_GetFormFieldValue, form, widget)


def _file_name(attachment: Any) -> str:
    return _text(pdfium.FPDFAttachment_GetName, attachment) or "?"


def _entry(annotation: Any, key: bytes) -> str:
    return _text(pdfium.FPDFAnnot_GetStringValue, annotation, key)


def _text(function: Callable[..., int], *arguments: object) -> str:
    """Call one of PDFium's functions that give a text: once for its length, and once to fill a buffer."""
    size = function(*arguments, None, 0)
    buffer = create_string_buffer(size)
    function(*arguments, cast(buffer, POINTER(pdfium.FPDF_WCHAR)), size)
    text = buffer.raw.decode("utf-16-le", "replace").rstrip("\0")
    return "\n".join(text.splitlines()).strip()
