"""What a page draws: text, strokes and pictures."""

from collections.abc import Iterator
from contextlib import closing
from ctypes import byref, c_float, c_int
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from configurator.base import limits
from configurator.formats.pdf.characters import CharacterReader, CharacterRun
from configurator.formats.pdf.file import unchecked
from configurator.formats.pdf.geometry import Box, Corners, Frame
from configurator.formats.pdf.sight import Sight

THIN = 2.5  # points; a filled rectangle this thin is a stroke

_segment_at = unchecked(pdfium.FPDFPath_GetPathSegment, pdfium.FPDF_PATHSEGMENT)
_kind_of_segment = unchecked(pdfium.FPDFPathSegment_GetType)
_get_point = unchecked(pdfium.FPDFPathSegment_GetPoint)


class PageTooFull(Exception):
    """A page draws more than any order does."""


@dataclass
class PageDrawing:
    """All that a page draws, with its places as the page is shown."""

    frame: Frame
    corners: Corners
    runs: list[CharacterRun] = field(default_factory=list)  # in the order of drawing
    invisible_characters: int = 0  # as character recognition lays them over a scan
    strokes: list[tuple[complex, complex]] = field(default_factory=list)
    fills: list[Corners] = field(default_factory=list)  # filled rectangles
    shapes: list[Corners] = field(default_factory=list)  # curved or slanted outlines
    pictures: list[Corners] = field(default_factory=list)


def drawing_of(page: pypdfium2.PdfPage) -> PageDrawing:
    """Record what a page draws. Raises `PageTooFull` past the limit."""
    edges: tuple[float, float, float, float] = page.get_bbox()
    frame = Frame.of_page(*edges, page.get_rotation())
    recorder = _Recorder(PageDrawing(frame, frame.corners(*edges)))
    for index in range(recorder.count(pdfium.FPDFPage_CountObjects(page))):
        recorder.add(pdfium.FPDFPage_GetObject(page.raw, index), frame)
    if recorder.texts:
        with closing(page.get_textpage()) as text_page:
            recorder.count(text_page.count_chars() - len(recorder.texts))
            reader = CharacterReader(text_page.raw, frame, Sight(page, recorder.texts))
            recorder.drawing.runs = reader.runs(recorder.texts)
            recorder.drawing.invisible_characters = reader.invisible_characters
    return recorder.drawing


class _Recorder:
    """Walks through the objects of a page, and counts them against the limit."""

    def __init__(self, drawing: PageDrawing) -> None:
        self.drawing = drawing
        self.texts: list[Any] = []  # PDFium's text objects, in the order of drawing
        self._objects = 0

    def count(self, objects: int) -> int:
        """Count some more objects against the limit, and give their number back."""
        self._objects += objects
        if self._objects > limits.PDF_PAGE_OBJECTS:
            raise PageTooFull
        return objects

    def add(self, item: Any, outer: Frame) -> None:
        kind = pdfium.FPDFPageObj_GetType(item)
        if kind == pdfium.FPDF_PAGEOBJ_TEXT:
            self.texts.append(item)
            return
        matrix = pdfium.FS_MATRIX()
        if not pdfium.FPDFPageObj_GetMatrix(item, matrix):
            return  # a colour gradient
        frame = outer.inner(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f)
        if kind == pdfium.FPDF_PAGEOBJ_PATH:
            self._add_path(item, frame)
        elif kind == pdfium.FPDF_PAGEOBJ_IMAGE:
            self.drawing.pictures.append(frame.corners(0, 0, 1, 1))
        elif kind == pdfium.FPDF_PAGEOBJ_FORM:
            for index in range(self.count(pdfium.FPDFFormObj_CountObjects(item))):
                self.add(pdfium.FPDFFormObj_GetObject(item, index), frame)

    def _add_path(self, path: Any, frame: Frame) -> None:
        """Record a path as strokes, as a filled rectangle, or as a shape that may be part of a drawing."""
        is_filled, is_stroked = c_int(), c_int()
        pdfium.FPDFPath_GetDrawMode(path, is_filled, is_stroked)
        for points, is_curved in self._outlines(path, frame):
            is_square = _has_square_sides(points) or (is_filled and _is_thin(points))  # as a mitred border
            if is_curved or not is_square:
                self.drawing.shapes.append(points)
            if is_stroked and not is_curved:
                self.drawing.strokes += pairwise(points)
            elif is_filled and is_square:
                self.drawing.fills.append(points)

    def _outlines(self, path: Any, frame: Frame) -> Iterator[tuple[list[complex], bool]]:
        """Part a path where the pen is lifted. Gives the points of each part, and whether it has a curve."""
        points: list[complex] = []
        is_curved, x, y = False, c_float(), c_float()
        for index in range(self.count(pdfium.FPDFPath_CountSegments(path))):
            segment = _segment_at(path, index)
            kind = _kind_of_segment(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO and points:
                yield points, is_curved
                points, is_curved = [], False
            _get_point(segment, byref(x), byref(y))
            points.append(frame.point(x.value, y.value))
            is_curved |= kind == pdfium.FPDF_SEGMENT_BEZIERTO
        if points:
            yield points, is_curved


def _has_square_sides(points: Corners) -> bool:
    return all(abs(a.real - b.real) < 0.5 or abs(a.imag - b.imag) < 0.5 for a, b in pairwise(points))


def _is_thin(points: Corners) -> bool:
    box = Box.around(points)
    return min(box.width, box.height) < THIN
