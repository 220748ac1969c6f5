"""From what a page draws to its words and rules, turned so that most of its text is upright."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

from configurator.formats.pages import TOUCHING, Note, PrintedPage, PrintedWord, Rule, lines_on
from configurator.formats.pdf.annotations import Annotations
from configurator.formats.pdf.characters import UNKNOWN_CHARACTER, CharacterRun
from configurator.formats.pdf.drawing import THIN, PageDrawing
from configurator.formats.pdf.geometry import Box, Corners
from configurator.formats.struck_text import raised, struck

_FIELD_SIZE = 9.0
_LETTERHEAD, _FOOT = 0.2, 0.15  # the parts of a page's height where logos stand
_LARGEST_LOGO = 0.025  # of a page's area, between those
_FEWEST_SHAPES = 12  # in a drawing; round corners and bullets make a few
_LITTLE_TEXT = 200  # characters; a fax header or a scanner's stamp has fewer
_RAISED = 0.15  # of the font size, for a superscript

Segment = tuple[complex, complex]


def text_directions(drawing: PageDrawing) -> list[complex]:
    """List the directions in which a page's text runs, that of most of it first."""
    counts: Counter[complex] = Counter()
    for run in drawing.runs:
        counts[run.direction] += len(run.text)
    return [direction for direction, _ in counts.most_common()] or [1]


class PageReader:
    """Reads one page. It measures from the top left corner of the page, once that is turned upright."""

    def __init__(self, drawing: PageDrawing, annotations: Annotations) -> None:
        self._drawing, self._annotations = drawing, annotations
        self._direction, *self._other_directions = text_directions(drawing)
        turned = Box.around([corner / self._direction for corner in drawing.corners])
        self._top_left = complex(turned.left, turned.top)
        self._page = self._box(drawing.corners)

    def obstacle(self) -> str | None:
        """Name what keeps the whole page from being read, by its key in the wording."""
        drawing = self._drawing
        letters = "".join(run.text for run in drawing.runs)
        if 10 * letters.count(UNKNOWN_CHARACTER) > len(letters):
            return "garbled_text"
        seen = sum(len(run.text) for run in drawing.runs if run.is_seen)
        unseen = drawing.invisible_characters + len(letters) - seen
        covered = sum(self._share(self._box(corners)) for corners in drawing.pictures)
        if covered > 0.5 and (seen < _LITTLE_TEXT or unseen > seen):
            return "scan"
        has_marks = drawing.pictures or drawing.shapes or drawing.invisible_characters
        is_textless = not letters and not self._annotations.fields
        return "scan" if is_textless and has_marks else None

    def omission(self) -> str | None:
        """Name what a page holds besides its text, by its key in the wording. Logos do not count."""
        if self._annotations.has_handwriting:
            return "handwriting"
        return "picture" if self._has_picture() or self._has_drawing() else None

    def printed(self, number: int) -> PrintedPage:
        """Give the page's words, with the values of its fields among them, and its rules and notes."""
        fills = [self._box(corners) for corners in self._drawing.fills]
        segments = list(self._segments(fills))
        marks = [self._box(corners) for corners in self._annotations.strike_outs]
        words = list(_words(_with_strikes(self._upright(self._direction), segments, marks)))
        for text, corners in self._annotations.fields:
            words += _field_words(text, self._box(corners), words)
        horizontals, verticals = _rules(segments, fills)
        notes = list(self._notes(number))
        return PrintedPage(number, words, self._page.top, self._page.height, horizontals, verticals, notes)

    def _notes(self, number: int) -> Iterator[Note]:
        for text, corners in self._annotations.notes:
            box = self._box(corners)
            yield Note(text, box.top, box.bottom)
        for direction in self._other_directions:  # a watermark, or small print along the edge
            lines = lines_on(PrintedPage(number, list(_words(self._upright(direction)))))
            yield Note("\n".join(line.plain for line in lines), 0, 0)

    def _has_picture(self) -> bool:
        boxes = map(self._box, self._drawing.pictures)
        in_text = [box for box in boxes if self._is_in_body(box) and self._characters_on(box) < 100]
        return sum(map(self._share, in_text)) > _LARGEST_LOGO

    def _has_drawing(self) -> bool:
        """Say whether many shapes with no text on them take up more room than a logo does."""
        shapes = []
        for points in self._drawing.shapes:
            box = self._box(points)
            if self._is_in_body(box) and box.width + box.height > 2 * THIN and not self._characters_on(box):
                shapes.append(points)
        return len(shapes) >= _FEWEST_SHAPES and self._share(self._box([*chain(*shapes)])) > _LARGEST_LOGO

    def _turned(self, point: complex) -> complex:
        return point / self._direction - self._top_left

    def _box(self, corners: Corners) -> Box:
        return Box.around([self._turned(corner) for corner in corners])

    def _share(self, box: Box) -> float:
        return box.width * box.height / (self._page.width * self._page.height or 1)

    def _is_in_body(self, box: Box) -> bool:
        height = self._page.height
        return box.bottom > _LETTERHEAD * height and box.top < (1 - _FOOT) * height

    def _characters_on(self, box: Box) -> int:
        """Count the characters that are printed over something, as over stationery or a rounded frame."""
        runs = (run for run in self._drawing.runs if run.is_seen)
        return sum(len(run.text) for run in runs if box.holds(self._turned(run.origin)))

    def _upright(self, direction: complex) -> Iterator[CharacterRun]:
        """Give the runs in one direction, turned upright. Text that is made bold by repeating comes once."""
        places: set[tuple[str, int, int]] = set()
        is_repeat, spaces = False, 0
        for text, origin, own_direction, width, size, is_seen, own_spaces in self._drawing.runs:
            if not is_repeat:  # the spaces after a repeat are repeats too
                spaces += own_spaces
            if own_direction != direction:
                continue
            origin = origin / direction - self._top_left
            x, y = round(origin.real * 2), round(origin.imag)
            is_repeat = not places.isdisjoint(((text, x - 1, y), (text, x, y), (text, x + 1, y)))
            places.add((text, x, y))
            if not is_repeat:
                yield CharacterRun(text, origin, 1, width, size, is_seen, spaces)
                spaces = 0

    def _segments(self, fills: Iterable[Box]) -> Iterator[Segment]:
        """Give the strokes, and the fills that are thin enough to pass for one."""
        for start, end in self._drawing.strokes:
            yield self._turned(start), self._turned(end)
        for left, top, right, bottom in fills:
            if bottom - top < THIN and right - left > bottom - top:
                yield complex(left, (top + bottom) / 2), complex(right, (top + bottom) / 2)
            elif right - left < THIN:
                yield complex((left + right) / 2, top), complex((left + right) / 2, bottom)


def _rules(segments: Iterable[Segment], fills: Iterable[Box]) -> tuple[list[Rule], list[Rule]]:
    """Give the horizontal rules and the vertical ones. The edge that two cells share comes once."""
    horizontals, verticals = set(), set()
    for start, end in segments:
        x, y, end_x, end_y = start.real, start.imag, end.real, end.imag
        if abs(end_y - y) < 1:
            horizontals.add((y, x, end_x) if x < end_x else (y, end_x, x))
        if abs(end_x - x) < 1:
            verticals.add((x, y, end_y) if y < end_y else (x, end_y, y))
    for box in fills:
        if box.height >= THIN and box.width >= THIN:  # shaded rows are parted as well as ruled ones
            horizontals |= {(box.top, box.left, box.right), (box.bottom, box.left, box.right)}
    return list(map(Rule._make, horizontals)), list(map(Rule._make, verticals))


def _with_strikes(
    runs: Iterable[CharacterRun], segments: Sequence[Segment], marks: Sequence[Box]
) -> Iterator[CharacterRun]:
    """Mark as struck what cannot be seen, what a stroke crosses, and what a reader has struck out."""
    across: dict[tuple[float, float], list[Segment]] = defaultdict(list)
    for start, end in segments:
        step = end - start
        if abs(step.real) > THIN and 2 * abs(step.real) > abs(step.imag):
            across[start.imag, end.imag].append((start, end))

    @cache
    def strokes_at(baseline: float, size: float) -> list[Segment]:
        """List the strokes that pass at the height of a line's letters."""
        top, passing = baseline - 0.6 * size, []
        for (one, other), strokes in across.items():
            if (one < baseline or other < baseline) and (one > top or other > top):
                passing += strokes
        return passing

    for run in runs:
        strokes = strokes_at(run.origin.imag, run.size)
        if not run.is_seen:
            run = run._replace(text=struck(run.text))
        elif strokes or marks:
            run = run._replace(text="".join(_characters_struck(run, strokes, marks)))
        yield run


def _characters_struck(run: CharacterRun, segments: Sequence[Segment], marks: Sequence[Box]) -> Iterator[str]:
    pitch = run.width / len(run.text)
    for index, character in enumerate(run.text):
        middle = run.origin + complex((index + 0.5) * pitch, -run.size / 3)
        is_crossed = any(_strikes(segment, middle, run.size) for segment in segments)
        yield struck(character) if is_crossed or any(box.holds(middle) for box in marks) else character


def _strikes(segment: Segment, middle: complex, size: float) -> bool:
    """Say whether a stroke passes through the middle of a character, and not under or over it."""
    start, end = segment
    along = (middle.real - start.real) / (end - start).real
    return 0 <= along <= 1 and abs((start + along * (end - start)).imag - middle.imag) < size / 4.5


def _words(runs: Iterable[CharacterRun]) -> Iterator[PrintedWord]:
    """Join the runs that touch."""
    word, order = None, 0
    for run in runs:
        left, baseline, follows_space = run.origin.real, run.origin.imag, False
        if word:
            size = max(run.size, word.size)
            is_level = abs(baseline - word.baseline) < 0.6 * size
            if is_level and not run.spaces and -0.3 < (left - word.right) / size < TOUCHING:
                word = _extended(word, run)
                continue
            follows_space = is_level and run.spaces == 1
            yield word
        word = PrintedWord(run.text, left, left + run.width, baseline, run.size, order, follows_space)
        order += 1
    if word:
        yield word


def _extended(word: PrintedWord, run: CharacterRun) -> PrintedWord:
    """Add a run to a word. A raised figure before or after it marks a footnote, and is no digit of it."""
    right, rise = run.origin.real + run.width, word.baseline - run.origin.imag
    if rise > _RAISED * word.size:
        return word._replace(text=word.text + raised(run.text), right=right)
    if -rise > _RAISED * run.size and run.size >= word.size:
        text = raised(word.text) + run.text
        return word._replace(text=text, right=right, baseline=run.origin.imag, size=run.size)
    return word._replace(text=word.text + run.text, right=right)


def _field_words(text: str, box: Box, printed: Sequence[PrintedWord]) -> Iterator[PrintedWord]:
    """Set a field's value into its box, level with the printed text beside it."""
    lines, order = text.splitlines(), len(printed)
    pitch = min(1.2 * _FIELD_SIZE, box.height / len(lines))
    baseline = box.top + (box.height - pitch * len(lines)) / 2 + 0.8 * pitch
    if len(lines) == 1:
        level = [word.baseline for word in printed if box.top < word.baseline - word.size / 3 < box.bottom]
        baseline = min(level, key=lambda other: abs(other - baseline), default=baseline)
    size = max(pitch / 1.2, 1)
    for index, line in enumerate(lines):
        if line.strip():
            right = max(box.left + 3, min(box.right - 2, box.left + len(line) * size / 2))
            yield PrintedWord(line, box.left + 2, right, baseline + index * pitch, size, order + index)
