"""Words on a page, gathered into phrases and lines. Distances are in points, and y grows downward."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from configurator.base.spots import Spot, Zone
from configurator.formats.struck_text import unstruck

# These are fractions of the font size.
TOUCHING = 0.12
_SPACE = 0.45
_STRETCHED_SPACE = 1.5  # in justified text
_SAME_LINE = 0.3

_FOOT = 0.15  # of a page's height

_TYPED_SIZE = 10
_TYPED_WIDTH = 6
_TYPED_PITCH = 12
_TYPED_RULE = re.compile(r"[-=_+|*─━═ ]{8,}")
_TAB_CHARACTERS = 200  # wider than any cell, so that the cells of tabbed rows line up

_LEFT, _RIGHT, _BASELINE, _SIZE, _ORDER = map(attrgetter, ("left", "right", "baseline", "size", "order"))


class PrintedWord(NamedTuple):
    text: str
    left: float
    right: float
    baseline: float
    size: float
    order: int  # in which the page draws it
    follows_space: bool = False  # one space joins it to the word drawn before


class Rule(NamedTuple):
    """A horizontal or vertical stroke: where it lies, and from where to where it runs."""

    at: float
    start: float
    end: float


class Note(NamedTuple):
    """Text that was added to a page, with the heights between which it stands."""

    text: str
    top: float
    bottom: float


class PrintedPage(NamedTuple):
    number: int | None  # None for text that has no pages
    words: Sequence[PrintedWord]
    top: float = 0
    height: float = 0
    horizontals: Sequence[Rule] = ()
    verticals: Sequence[Rule] = ()
    notes: Sequence[Note] = ()


class Phrase:
    """Words that stand together, as those of one cell do."""

    def __init__(self, words: Sequence[PrintedWord]) -> None:
        self.words = words
        self.left, self.right = words[0].left, words[-1].right
        self.text = words[0].text
        for before, word in pairwise(words):
            is_apart = word.follows_space or abs(word.left - before.right) > TOUCHING * word.size
            self.text += f" {word.text}" if is_apart else word.text
        self.plain = unstruck(self.text)

    def with_text(self, text: str) -> "Phrase":
        """Give a phrase that says something else in the same place."""
        if text == self.text:
            return self
        return Phrase([self.words[0]._replace(text=text, right=self.right)])

    def overprints(self, other: "Phrase") -> bool:
        mine, theirs = self.words[0], other.words[0]
        size = min(mine.size, theirs.size)
        shared = min(self.right, other.right) - max(self.left, other.left)
        return shared > size and abs(mine.baseline - theirs.baseline) < 0.6 * size


@dataclass(eq=False)
class PrintedLine:
    """The phrases that stand level with each other, from left to right."""

    page: int | None
    phrases: Sequence[Phrase]
    baseline: float
    size: float
    is_ruled_off: bool  # a rule across the page lies between it and the line above
    borders: Sequence[float]  # where vertical rules cross it
    is_at_foot: bool  # of its page

    def __post_init__(self) -> None:
        self.texts = [phrase.plain for phrase in self.phrases]
        self.plain = " ".join(self.texts)

    @property
    def left(self) -> float:
        return self.phrases[0].left

    @property
    def middle(self) -> float:
        return self.baseline - self.size / 3

    @property
    def words(self) -> list[PrintedWord]:
        return [word for phrase in self.phrases for word in phrase.words]

    @cached_property
    def orders(self) -> range:
        """From when to when the page draws the line's words."""
        orders = [word.order for word in self.words]
        return range(min(orders), max(orders) + 1)

    def distance_from(self, above: "PrintedLine") -> float:
        """Measure from the baseline above, in font sizes. Lines of a paragraph are about 1.2 apart."""
        if self.page != above.page:
            return float("inf")
        return (self.baseline - above.baseline) / max(self.size, above.size)


def spot_of(lines: Sequence[PrintedLine], zone: Zone) -> Spot:
    """Give the place of some lines on the page where they begin. Typed text counts lines instead."""
    page = lines[0].page
    if page is None:
        return Spot(zone, line=round(lines[0].baseline / _TYPED_PITCH) + 1)
    left = top = float("inf")
    right = bottom = float("-inf")
    for line in lines:
        if line.page == page:
            left, top = min(left, line.left), min(top, line.baseline - line.size)
            right = max(right, *map(_RIGHT, line.phrases))
            bottom = max(bottom, line.baseline + line.size / 4)
    return Spot(zone, page=page, box=(round(left, 1), round(top, 1), round(right, 1), round(bottom, 1)))


def lines_on(page: PrintedPage) -> list[PrintedLine]:
    """Gather a page's words into lines, from the top down. A line of dashes is a rule, and no line."""
    if not page.words:
        return []
    rules, widest_gap = _rules_across(page), _widest_gap(page.words)
    verticals: dict[tuple[float, float], set[float]] = defaultdict(set)
    for at, start, end in page.verticals:
        verticals[start, end].add(at)
    lines, above, is_ruled_off = [], float("-inf"), False
    for words in _by_baseline(page.words):
        largest = max(words, key=_SIZE)
        middle = largest.baseline - largest.size / 3
        crossing = [places for (start, end), places in verticals.items() if start < middle < end]
        borders = sorted(set().union(*crossing))
        phrases = _phrases(words, borders, widest_gap)
        is_ruled_off |= bisect_left(rules, above) < bisect_left(rules, middle)
        is_at_foot = page.height > 0 and middle > page.top + (1 - _FOOT) * page.height
        line = PrintedLine(
            page.number, phrases, largest.baseline, largest.size, is_ruled_off, borders, is_at_foot
        )
        is_ruled_off, above = bool(_TYPED_RULE.fullmatch(line.plain)), middle
        if phrases and not is_ruled_off:
            lines.append(line)
    return lines


def typed_page(text: str) -> PrintedPage:
    """Lay plain text out as a typewriter would."""
    words: list[PrintedWord] = []
    for number, line in enumerate(text.splitlines()):
        line = line.replace("|", "\t").expandtabs(_TAB_CHARACTERS)
        strokes = 0  # the marks of struck letters so far, which take no room
        for found in re.finditer(r"\S+", line):
            left = _TYPED_WIDTH * (found.start() - strokes)
            strokes += len(found[0]) - len(unstruck(found[0]))
            right = _TYPED_WIDTH * (found.end() - strokes)
            follows_space = bool(re.fullmatch(r"\S\s", line[max(found.start() - 2, 0) : found.start()]))
            baseline = number * _TYPED_PITCH
            words.append(PrintedWord(found[0], left, right, baseline, _TYPED_SIZE, len(words), follows_space))
    return PrintedPage(None, words)


def _by_baseline(words: Sequence[PrintedWord]) -> Iterator[list[PrintedWord]]:
    line: list[PrintedWord] = []
    for word in sorted(words, key=_BASELINE):
        if line and word.baseline - line[0].baseline > _SAME_LINE * max(word.size, line[0].size):
            yield line
            line = []
        line.append(word)
    yield line


def _widest_gap(words: Sequence[PrintedWord]) -> float:
    """Measure the widest gap within a cell. Where a page draws its spaces, any other gap parts cells."""
    near = [b for a, b in pairwise(words) if TOUCHING < (b.left - a.right) / b.size < _SPACE]
    return TOUCHING if sum(word.follows_space for word in near) > 0.6 * len(near) else _SPACE


def _phrases(words: Sequence[PrintedWord], borders: Sequence[float], widest_gap: float) -> list[Phrase]:
    """Part the words of a line at wide gaps, at vertical rules and at typed bars."""
    # Going by the order of drawing first keeps a text whole that runs on under the next cell.
    runs: list[list[PrintedWord]] = []
    for word in sorted(words, key=_ORDER):
        last = runs[-1][-1] if runs else word
        is_next = word.follows_space and word.order == last.order + 1
        if is_next and -TOUCHING < (word.left - last.right) / word.size < _STRETCHED_SPACE:
            runs[-1].append(word)
        elif word.text != "|":
            runs.append([word])
    cells: list[list[PrintedWord]] = [[]]
    end = float("-inf")
    for run in sorted(runs, key=lambda run: run[0].left):
        start, size = run[0].left, run[0].size
        is_near = -TOUCHING < (start - end) / size < widest_gap
        if not is_near or any(end - 1 < border < start + 1 for border in borders):
            cells.append([])
        for word in run:
            if word.text == "|":
                cells.append([])
            else:
                cells[-1].append(word)
        end = run[-1].right
    return [Phrase(cell) for cell in cells if cell]


def _rules_across(page: PrintedPage) -> list[float]:
    """Find the heights of the rules that span half the text. They are often drawn cell by cell."""
    width = max(map(_RIGHT, page.words)) - min(map(_LEFT, page.words))
    pieces: dict[int, set[tuple[int, int]]] = defaultdict(set)
    for rule in page.horizontals:
        pieces[round(rule.at)].add((round(rule.start), round(rule.end)))
    return sorted(at for at, spans in pieces.items() if 2 * sum(b - a for a, b in spans) > width)
