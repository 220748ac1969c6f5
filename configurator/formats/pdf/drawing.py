"""What a page draws: characters, strokes and pictures.

A point is a complex number, x + yj with y growing downward, so that dividing by a direction turns it upright.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

from pdfminer.pdfdevice import PDFTextDevice
from pdfminer.pdffont import PDFFont, PDFUnicodeNotDefined
from pdfminer.pdfinterp import PDFPageInterpreter, PDFResourceManager, PDFTextState
from pdfminer.pdfpage import PDFPage
from pdfminer.utils import MATRIX_IDENTITY, Matrix, PathSegment, apply_matrix_pt

from configurator.base import limits

UNKNOWN_CHARACTER = "\ufffd"
THIN = 2.5  # points; a filled rectangle this thin is a stroke

_INVISIBLE = 3  # the rendering mode of text that character recognition lays over a scan
_BULLETS = dict.fromkeys("\uf0b7\uf0a7\uf0d8\uf02d", "•")  # as Word's symbol fonts encode them


class PageTooFull(Exception):
    """A page draws more than any order does."""


class Glyph(NamedTuple):
    text: str
    origin: complex
    direction: complex
    width: float
    size: float


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Sequence[complex], direction: complex = 1) -> "Box":
        upright = [point / direction for point in points]
        xs, ys = [point.real for point in upright], [point.imag for point in upright]
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def holds(self, point: complex) -> bool:
        return self.left <= point.real <= self.right and self.top <= point.imag <= self.bottom


@dataclass
class PageDrawing:
    matrix: Matrix = MATRIX_IDENTITY  # from the page's own coordinates
    corners: Sequence[complex] = ()
    glyphs: list[Glyph] = field(default_factory=list)
    invisible_glyphs: int = 0
    strokes: list[tuple[complex, complex]] = field(default_factory=list)
    fills: list[Sequence[complex]] = field(default_factory=list)  # the corners of filled rectangles
    shapes: list[Sequence[complex]] = field(default_factory=list)  # curved or slanted outlines
    pictures: list[Sequence[complex]] = field(default_factory=list)


def drawing_of(page: PDFPage, resources: PDFResourceManager) -> PageDrawing:
    device = _Recorder(resources)
    PDFPageInterpreter(resources, device).process_page(page)
    return device.drawing


def point_at(matrix: Matrix, x: float, y: float) -> complex:
    return complex(*apply_matrix_pt(matrix, (x, y))).conjugate()


def corners_of(matrix: Matrix, rectangle: Sequence[float]) -> list[complex]:
    return [point_at(matrix, x, y) for x in rectangle[0:4:2] for y in rectangle[1:4:2]]


class _Recorder(PDFTextDevice):
    """Takes the place of pdfminer's layout analysis, which keeps neither strokes nor drawing order."""

    ctm: Matrix

    def __init__(self, resources: PDFResourceManager) -> None:
        super().__init__(resources)
        self.drawing = PageDrawing()
        self._outer: list[Matrix] = []
        self._is_visible = True
        self._objects = 0

    def _count(self, objects: int = 1) -> None:
        self._objects += objects
        if self._objects > limits.PDF_PAGE_OBJECTS or len(self._outer) > limits.NESTING:
            raise PageTooFull

    def begin_page(self, page: PDFPage, ctm: Matrix) -> None:
        self.drawing.matrix, self.drawing.corners = ctm, corners_of(ctm, page.mediabox)

    def begin_figure(self, *_: Any) -> None:
        self._count(10)
        self._outer.append(self.ctm)

    def end_figure(self, *_: Any) -> None:
        self.ctm = self._outer.pop()

    def render_image(self, *_: Any) -> None:
        self.drawing.pictures.append(corners_of(self.ctm, (0, 0, 1, 1)))

    def paint_path(
        self, graphicstate: Any, stroke: bool, fill: bool, evenodd: bool, path: Sequence[PathSegment]
    ) -> None:
        self._count(len(path))
        starts = [index for index, segment in enumerate(path) if segment[0] == "m"]
        for start, end in pairwise([*starts, len(path)]):
            segments: Sequence[Any] = path[start:end]
            points = [point_at(self.ctm, *(segments[0] if s[0] == "h" else s)[-2:]) for s in segments]
            sides = [b - a for a, b in pairwise(points)]
            is_square = all(min(abs(side.real), abs(side.imag)) < 0.5 for side in sides)
            is_straight = all(segment[0] in "mlh" for segment in segments)
            box = Box.around(points)
            is_square = is_square or (fill and min(box.width, box.height) < THIN)  # a mitred border
            if not (is_square and is_straight):
                self.drawing.shapes.append(points)
            if stroke and is_straight:
                self.drawing.strokes += pairwise(points)
            elif fill and is_square:
                self.drawing.fills.append(points)

    def render_string(self, textstate: PDFTextState, *others: Any) -> None:
        self._is_visible = textstate.render != _INVISIBLE
        super().render_string(textstate, *others)

    def render_char(
        self, matrix: Matrix, font: PDFFont, fontsize: float, scaling: float, rise: float, cid: int, *_: Any
    ) -> float:
        self._count()
        advance = font.char_width(cid) * fontsize * scaling
        along, upward = complex(matrix[0], -matrix[1]) * fontsize, complex(matrix[2], matrix[3]) * fontsize
        if not self._is_visible:
            self.drawing.invisible_glyphs += 1
        elif along and upward:
            width = abs(along * advance / fontsize)
            direction = along / abs(along)
            direction = complex(round(direction.real, 2), round(direction.imag, 2))
            origin = complex(matrix[4], -matrix[5])
            # Bitmap fonts state a size that is far from their real one.
            size = abs(upward) if abs(upward) > width / 2 else 2 * width
            self.drawing.glyphs.append(Glyph(_character(font, cid), origin, direction, width, size))
        return advance


def _character(font: PDFFont, cid: int) -> str:
    try:
        text = font.to_unichr(cid)
    except PDFUnicodeNotDefined:
        return UNKNOWN_CHARACTER
    if "\ufb00" <= text <= "\ufb06":
        return unicodedata.normalize("NFKC", text)
    is_unknown = len(text) == 1 and not text.isspace() and unicodedata.category(text) in ("Cc", "Co")
    return _BULLETS.get(text, UNKNOWN_CHARACTER) if is_unknown else text
