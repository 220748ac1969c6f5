"""Words on a page, gathered into phrases and lines. Distances are in points, and y grows downward."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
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
        self.text = words[0].text + "".join(
            " " * (after.follows_space or abs(after.left - before.right) > TOUCHING * after.size) + after.text
            for before, after in pairwise(words)
        )
        self.plain = unstruck(self.text)

    def overprints(self, other: "Phrase") -> bool:
        mine, theirs = self.words[0], other.words[0]
        size = min(mine.size, theirs.size)
        shared = min(self.right, other.right) - max(self.left, other.left)
        return shared > size and abs(mine.baseline - theirs.baseline) < 0.6 * size


@dataclass(frozen=True, eq=False)
class PrintedLine:
    page: int | None
    phrases: Sequence[Phrase]
    baseline: float
    size: float
    is_ruled_off: bool  # a rule across the page lies between it and the line above
    borders: Sequence[float]  # where vertical rules cross it
    is_at_foot: bool = False  # of its page

    @property
    def left(self) -> float:
        return self.phrases[0].left

    @cached_property
    def plain(self) -> str:
        return " ".join(phrase.plain for phrase in self.phrases)

    @cached_property
    def orders(self) -> range:
        orders = [word.order for phrase in self.phrases for word in phrase.words]
        return range(min(orders), max(orders) + 1)

    def spot(self, zone: Zone) -> Spot:
        """Give the line's place in the original. Typed text has no pages, and counts its lines."""
        if self.page is None:
            return Spot(zone, line=round(self.baseline / _TYPED_PITCH) + 1)
        right = max(phrase.right for phrase in self.phrases)
        edges = (self.left, self.baseline - self.size, right, self.baseline + self.size / 4)
        left, top, right, bottom = (round(edge, 1) for edge in edges)
        return Spot(zone, page=self.page, box=(left, top, right, bottom))

    def distance_from(self, above: "PrintedLine") -> float:
        """Measure from the baseline above, in font sizes. Lines of a paragraph are about 1.2 apart."""
        if self.page != above.page:
            return float("inf")
        return (self.baseline - above.baseline) / max(self.size, above.size)


def lines_on(page: PrintedPage) -> list[PrintedLine]:
    if not page.words:
        return []
    rules, widest_gap = _rules_across(page), _widest_gap(page.words)
    lines, above, is_ruled_off = [], float("-inf"), False
    for words in _by_baseline(page.words):
        largest = max(words, key=lambda word: word.size)
        middle = largest.baseline - largest.size / 3
        borders = sorted({rule.at for rule in page.verticals if rule.start < middle < rule.end})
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
    for word in sorted(words, key=lambda word: word.baseline):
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
    # Going by the order of drawing first keeps a text whole that runs on under the next cell.
    runs: list[list[PrintedWord]] = []
    for word in sorted(words, key=lambda word: word.order):
        last = runs[-1][-1] if runs else word
        is_next = word.follows_space and word.order == last.order + 1
        if is_next and -TOUCHING < (word.left - last.right) / word.size < _STRETCHED_SPACE:
            runs[-1].append(word)
        elif word.text != "|":
            runs.append([word])
    joined: list[list[PrintedWord]] = []
    for run in sorted(runs, key=lambda run: run[0].left):
        end, start, size = joined[-1][-1].right if joined else float("-inf"), run[0].left, run[0].size
        is_parted = any(end - 1 < border < start + 1 for border in borders)
        if -TOUCHING < (start - end) / size < widest_gap and not is_parted:
            joined[-1] += run
        else:
            joined.append(run)
    return [Phrase(part) for run in joined for part in _between_bars(run)]


def _between_bars(words: Sequence[PrintedWord]) -> Iterator[Sequence[PrintedWord]]:
    bars = [index for index, word in enumerate(words) if word.text == "|"]
    return filter(None, (words[start + 1 : end] for start, end in pairwise([-1, *bars, len(words)])))


def _rules_across(page: PrintedPage) -> list[float]:
    """Find the heights of the rules that span half the text. They are often drawn cell by cell."""
    width = max(word.right for word in page.words) - min(word.left for word in page.words)
    pieces: dict[int, set[tuple[int, int]]] = defaultdict(set)
    for rule in page.horizontals:
        pieces[round(rule.at)].add((round(rule.start), round(rule.end)))
    return sorted(at for at, spans in pieces.items() if 2 * sum(b - a for a, b in spans) > width)
