"""Where the columns of a printed table begin and end, and which column each phrase stands in."""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from configurator.formats.cells import has_digit
from configurator.formats.pages import Phrase, PrintedLine, PrintedWord
from configurator.orders.layout.printed.headers import PrintedTitle

_MEASURED_LINES = 300
_LONGEST_UNIT = 5
_NARROWEST_COLUMN = 10  # points; rules that are closer make a double one
_PHRASE_CUT, _WORD_CUT = 1, 3  # how much it counts against a boundary to run through them


class Placed(NamedTuple):
    """A phrase with the column in which it begins."""

    column: int
    phrase: Phrase
    runs_on: bool  # into the next column


class Columns:
    """A table's columns. A title lies within its column, so each boundary is sought between two titles."""

    def __init__(self, titles: Sequence[PrintedTitle], lines: Sequence[PrintedLine]) -> None:
        filled = [line for line in lines if _is_tabular(line, len(titles))][:_MEASURED_LINES] or lines[:1]
        self._phrases = [phrase for line in filled for phrase in line.phrases]
        borders = Counter(round(border) for line in filled for border in line.borders)
        self._borders = sorted(border for border, count in borders.items() if 2 * count >= len(filled))
        self.titles = [titles[0].text]
        self.boundaries: list[float] = []
        for left, right in pairwise(titles):
            found = self._boundaries_between(left, right)
            self.boundaries += found
            self.titles += [*[""] * (len(found) - 1), right.text]
        self._add_outer_columns(titles[0], titles[-1], len(filled))

    def right_edge(self, column: int) -> float:
        if column < len(self.boundaries):
            return self.boundaries[column]
        return max((phrase.right for phrase in self._phrases), default=0)

    def placed(self, line: PrintedLine) -> list[Placed]:
        """Give each phrase of a line its column."""
        whole = list(map(self._place, line.phrases))
        placed = []
        for place in whole:
            placed += self._cut(place, whole) if place.runs_on else [place]
        return placed

    def _place(self, phrase: Phrase) -> Placed:
        margin = min(phrase.words[0].size / 2, (phrase.right - phrase.left) / 2)
        first = bisect_right(self.boundaries, phrase.left + margin)
        return Placed(first, phrase, bisect_left(self.boundaries, phrase.right - margin) > first)

    def _cut(self, place: Placed, line: Sequence[Placed]) -> list[Placed]:
        """Part cells that stand only a space apart. Text that merely runs on stays whole."""
        by_column = groupby(place.phrase.words, self._column_of)
        pieces = [self._place(Phrase(list(words))) for _, words in by_column]
        worded = [piece for piece in pieces if not _is_figure_or_unit(piece.phrase, piece is pieces[0])]
        is_row = len(line) > 1 or (len(pieces) > 2 and pieces[0].phrase.plain[0].isdigit())
        taken = {other.column for other in line if not other.runs_on}
        is_clean = not any(piece.runs_on or piece.column in taken for piece in pieces)
        return pieces if is_row and is_clean and len(worded) <= 1 else [place]

    def _column_of(self, word: PrintedWord) -> int:
        return bisect_right(self.boundaries, (word.left + word.right) / 2)

    def _boundaries_between(self, left: PrintedTitle, right: PrintedTitle) -> list[float]:
        """Give one boundary, or two where cells without a title stand between."""
        borders = [border for border in self._borders if left.right - 1 <= border <= right.left + 1]
        if borders:
            return [borders[0], borders[-1]] if borders[-1] - borders[0] > _NARROWEST_COLUMN else [borders[0]]
        cuts, gaps = self._clearest(left.right, right.left)
        first, last = sum(gaps[0]) / 2, sum(gaps[-1]) / 2
        if cuts:
            return [max(gaps[-1][1] - 1, last)]
        if len(gaps) == 1 or not self._has_cells(left):
            return [last]
        return [first, last] if self._has_cells(right) else [first]

    def _clearest(self, start: float, end: float) -> tuple[int, list[tuple[float, float]]]:
        """Find the stretches between two points where a boundary cuts through least, and how much."""
        changes: Counter[float] = Counter()
        for phrase in self._phrases:
            extents = [(word.left, word.right, _WORD_CUT) for word in phrase.words]
            for left, right, weight in [(phrase.left, phrase.right, _PHRASE_CUT), *extents]:
                if left < end and right > start:
                    changes[max(left, start)] += weight
                    changes[min(right, end)] -= weight
        stretches: dict[int, list[tuple[float, float]]] = defaultdict(list)
        cuts = 0
        for left, right in pairwise(sorted({start, end, *changes})):
            cuts += changes[left]
            stretches[cuts].append((left, right))
        return min(stretches.items(), default=(0, [(start, end)]))

    def _has_cells(self, title: PrintedTitle) -> bool:
        return any(map(title.overlaps, self._phrases))

    def _add_outer_columns(self, first: PrintedTitle, last: PrintedTitle, line_count: int) -> None:
        """Give cells before the first title or after the last a column, as for untitled positions."""
        before = [phrase.right for phrase in self._phrases if phrase.right < first.left]
        if 2 * len(before) >= line_count > 0 and self._has_cells(first):
            self.boundaries.insert(0, max(before) + 1)
            self.titles.insert(0, "")
        after = [phrase.left for phrase in self._phrases if phrase.left > last.right]
        if 2 * len(after) >= line_count > 0 and self._has_cells(last):
            self.boundaries.append(min(after) - 1)
            self.titles.append("")


def _is_tabular(line: PrintedLine, width: int) -> bool:
    """Say whether a line looks like a row of the table, rather than like a total or a page's footer."""
    has_figure = any(text[0].isdigit() for text in line.texts)
    return has_figure and len(line.phrases) >= max(2, min(width - 2, width // 2 + 1))


def _is_figure_or_unit(phrase: Phrase, may_be_code: bool) -> bool:
    """Say whether a phrase is like "12 pcs". A code such as "A12" may pass for a figure."""
    texts = phrase.plain.split()
    for text in texts:
        fits = (may_be_code or text[0].isdigit()) if has_digit(text) else len(text) <= _LONGEST_UNIT
        if not fits:
            return False
    return len(texts) <= 2
