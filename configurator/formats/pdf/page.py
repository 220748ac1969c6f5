"""From what a page draws to its words and rules, turned so that most of its text is upright."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from configurator.formats.pages import TOUCHING, Note, PrintedPage, PrintedWord, Rule, lines_on
from configurator.formats.pdf.annotations import Annotations, Corners
from configurator.formats.pdf.drawing import THIN, UNKNOWN_CHARACTER, Box, Glyph, PageDrawing
from configurator.formats.struck_text import struck

_FIELD_SIZE = 9.0
_LETTERHEAD, _FOOT = 0.2, 0.15  # the parts of a page's height where logos stand
_LARGEST_LOGO = 0.025  # of a page's area, between those
_FEWEST_SHAPES = 12  # in a drawing; round corners and bullets make a few
_LITTLE_TEXT = 200  # characters; a fax header or a scanner's stamp has fewer

Segment = tuple[complex, complex]


class PageReader:
    def __init__(self, drawing: PageDrawing, annotations: Annotations) -> None:
        self._drawing, self._annotations = drawing, annotations
        directions = Counter(glyph.direction for glyph in drawing.glyphs)
        self._direction = directions.most_common(1)[0][0] if directions else 1
        self._other_directions = [direction for direction in directions if direction != self._direction]
        self._page = self._box(drawing.corners)

    def obstacle(self) -> str | None:
        """Name what keeps the whole page from being read, by its key in the wording."""
        drawing = self._drawing
        letters = [glyph.text for glyph in drawing.glyphs if glyph.text.strip()]
        if 10 * letters.count(UNKNOWN_CHARACTER) > len(letters):
            return "garbled_text"
        covered = sum(map(self._share, map(self._box, drawing.pictures)))
        is_scan = covered > 0.5 and (len(letters) < _LITTLE_TEXT or drawing.invisible_glyphs > len(letters))
        has_marks = drawing.pictures or drawing.shapes or drawing.invisible_glyphs
        is_textless = not letters and not self._annotations.fields
        return "scan" if is_scan or (is_textless and has_marks) else None

    def omission(self) -> str | None:
        """Name what a page holds besides its text, by its key in the wording. Logos do not count."""
        if self._annotations.has_handwriting:
            return "handwriting"
        pictures = [box for box in map(self._box, self._drawing.pictures) if self._is_in_body(box)]
        if sum(self._share(box) for box in pictures if not self._is_backdrop(box)) > _LARGEST_LOGO:
            return "picture"
        shapes = [
            points
            for points in self._drawing.shapes
            if self._is_in_body(box := self._box(points)) and box.width + box.height > 2 * THIN
            if not self._is_backdrop(box, fewest_glyphs=1)
        ]
        extent = self._box([point for points in shapes for point in points] or [0])
        return "picture" if len(shapes) >= _FEWEST_SHAPES and self._share(extent) > _LARGEST_LOGO else None

    def printed(self, number: int) -> PrintedPage:
        segments = list(self._segments())
        words = list(_words(self._with_strikes(self._upright(self._direction), segments)))
        for text, corners in self._annotations.fields:
            words += _field_words(text, self._box(corners), words)
        boxes = [(text, self._box(corners)) for text, corners in self._annotations.notes]
        notes = [Note(text, box.top, box.bottom) for text, box in boxes]
        for direction in self._other_directions:  # a watermark, or small print along the edge
            turned = lines_on(PrintedPage(number, list(_words(self._upright(direction)))))
            notes.append(Note("\n".join(line.plain for line in turned), 0, 0))
        flat = [Rule(a.imag, *sorted((a.real, b.real))) for a, b in segments if abs((b - a).imag) < 1]
        upright = [Rule(a.real, *sorted((a.imag, b.imag))) for a, b in segments if abs((b - a).real) < 1]
        for box in self._fills(thin=False):  # shaded rows are parted as well as ruled ones
            flat += [Rule(box.top, box.left, box.right), Rule(box.bottom, box.left, box.right)]
        return PrintedPage(number, words, self._page.top, self._page.height, flat, upright, notes)

    def _box(self, corners: Corners) -> Box:
        return Box.around(corners, self._direction)

    def _share(self, box: Box) -> float:
        return box.width * box.height / (self._page.width * self._page.height or 1)

    def _is_in_body(self, box: Box) -> bool:
        page = self._page
        return (
            box.bottom > page.top + _LETTERHEAD * page.height and box.top < page.bottom - _FOOT * page.height
        )

    def _is_backdrop(self, box: Box, fewest_glyphs: int = 100) -> bool:
        """Say whether text is printed over it, as over stationery or a rounded frame."""
        inside = (glyph for glyph in self._drawing.glyphs if box.holds(glyph.origin / self._direction))
        return any(count >= fewest_glyphs for count, _ in enumerate(inside, 1))

    def _upright(self, direction: complex) -> list[Glyph]:
        # Some printers make text bold by drawing it twice.
        glyphs: dict[tuple[str, int, int], Glyph] = {}
        for glyph in self._drawing.glyphs:
            if glyph.direction == direction:
                origin = glyph.origin / direction
                x, y = round(origin.real * 2), round(origin.imag)
                if not any((glyph.text, x + step, y) in glyphs for step in (-1, 0, 1)):
                    glyphs[glyph.text, x, y] = glyph._replace(origin=origin)
        return list(glyphs.values())

    def _fills(self, thin: bool) -> Iterator[Box]:
        boxes = map(self._box, self._drawing.fills)
        return (box for box in boxes if (min(box.width, box.height) < THIN) == thin)

    def _segments(self) -> Iterator[Segment]:
        for start, end in self._drawing.strokes:
            yield start / self._direction, end / self._direction
        for box in self._fills(thin=True):
            x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
            is_flat = box.width > box.height
            yield (
                (complex(box.left, y), complex(box.right, y))
                if is_flat
                else (x + box.top * 1j, x + box.bottom * 1j)
            )

    def _with_strikes(self, glyphs: Sequence[Glyph], segments: Sequence[Segment]) -> Iterator[Glyph]:
        boxes = [self._box(corners) for corners in self._annotations.strike_outs]
        crossing = [(a, b) for a, b in segments if abs((b - a).real) > max(THIN, abs((b - a).imag) / 2)]
        by_height: dict[tuple[float, float], list[Segment]] = defaultdict(list)
        for baseline, size in {(glyph.origin.imag, glyph.size) for glyph in glyphs}:
            by_height[baseline, size] = [
                (a, b) for a, b in crossing if min(a.imag, b.imag) < baseline < max(a.imag, b.imag) + size
            ]
        for glyph in glyphs:
            middle = glyph.origin + complex(glyph.width / 2, -glyph.size / 3)
            near = by_height[glyph.origin.imag, glyph.size]
            is_struck = any(_strikes(segment, middle, glyph.size) for segment in near)
            is_marked = any(box.holds(middle) for box in boxes)
            yield glyph._replace(text=struck(glyph.text)) if is_struck or is_marked else glyph


def _strikes(segment: Segment, middle: complex, size: float) -> bool:
    """Say whether a stroke passes through the middle of a character, and not under or over it."""
    start, end = segment
    along = (middle.real - start.real) / (end - start).real
    return 0 <= along <= 1 and abs((start + along * (end - start)).imag - middle.imag) < size / 4.5


def _words(glyphs: Iterable[Glyph]) -> Iterator[PrintedWord]:
    word, spaces, order = None, 0, 0
    for text, origin, _, width, size in glyphs:
        if text.isspace():
            spaces += 1
            continue
        left, baseline = origin.real, origin.imag
        is_level = word is not None and abs(baseline - word.baseline) < size / 2
        if word and is_level and not spaces and -0.3 < (left - word.right) / size < TOUCHING:
            word = word._replace(text=word.text + text, right=left + width)
            continue
        if word:
            yield word
        word = PrintedWord(text, left, left + width, baseline, size, order, is_level and spaces == 1)
        spaces, order = 0, order + 1
    if word:
        yield word


def _field_words(text: str, box: Box, printed: Sequence[PrintedWord]) -> list[PrintedWord]:
    """Set a field's value into its box, level with the printed text beside it."""
    lines = text.splitlines()
    pitch = min(1.2 * _FIELD_SIZE, box.height / len(lines))
    baseline = box.top + (box.height - pitch * len(lines)) / 2 + 0.8 * pitch
    level = [word.baseline for word in printed if box.top < word.baseline - word.size / 3 < box.bottom]
    if len(lines) == 1:
        baseline = min(level, key=lambda other: abs(other - baseline), default=baseline)
    size = max(pitch / 1.2, 1)
    return [
        PrintedWord(line, box.left + 2, right, baseline + index * pitch, size, len(printed) + index)
        for index, line in enumerate(lines)
        if line.strip() and (right := max(box.left + 3, min(box.right - 2, box.left + len(line) * size / 2)))
    ]
