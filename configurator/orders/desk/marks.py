"""Finds each line and each sentence of an order in the views of its file."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby
from typing import Literal, NamedTuple

from configurator.base.spots import Spot, spanning
from configurator.formats.struck_text import unstruck
from configurator.orders.desk.views import View, ViewPiece, ViewRow

MarkState = Literal["read", "harmless", "doubt", "dismissed"]
_LONGEST_PARAGRAPH = 60  # lines of a mail, in which a sentence is sought from where its remark begins


class Mark(NamedTuple):
    """A line or a sentence to point at."""

    id: str
    spot: Spot
    text: str
    is_line: bool = False


class MarkedRun(NamedTuple):
    """Neighbouring pieces that have the same marks."""

    text: str
    marks: list[str]
    box: tuple[float, float, float, float] | None


def place_marks(views: Sequence[View], marks: Iterable[Mark]) -> None:
    """Note each mark on the pieces that it covers: its very words, or else all of its place."""
    indexes = list(map(_Index, views))
    for mark in marks:
        in_views = (index.pieces_for(mark) for index in indexes)
        for piece in next(filter(None, in_views), ()):
            piece.marks.append(mark.id)


def runs_in(row: ViewRow) -> Iterator[MarkedRun]:
    for marks, group in groupby(row.pieces, lambda piece: piece.marks):
        pieces = list(group)
        box = spanning([piece.spot for piece in pieces]).box
        yield MarkedRun("".join(piece.text for piece in pieces), marks, box)


class _Index:
    """The pieces of one view, by the line of the text or the row of the sheet that they stand in."""

    def __init__(self, view: View) -> None:
        self._view = view
        self._all = [piece for row in view.rows for piece in row.pieces if piece.text.strip()]
        self._by_number: dict[int | None, list[ViewPiece]] = defaultdict(list)
        for piece in self._all:
            self._by_number[self._number(piece.spot)].append(piece)

    def pieces_for(self, mark: Mark) -> list[ViewPiece]:
        """Find the whole row of a table's line, or the words of any other mark."""
        spot, own, is_sheet = mark.spot, self._view.spot, self._view.kind == "sheet"
        if (spot.attachment, spot.page) != (own.attachment, own.page):
            return []
        if is_sheet and spot.worksheet != own.worksheet:
            return []
        place = self._at(spot)
        if mark.is_line and (spot.row is not None or is_sheet or " · " in mark.text):
            return place
        following = range(spot.line + 1, spot.line + _LONGEST_PARAGRAPH) if spot.line else ()
        nearby = [piece for number in (*following, None) for piece in self._by_number[number]]
        return _spelling(mark.text, place + nearby) or place

    def _number(self, spot: Spot) -> int | None:
        return spot.row if self._view.kind == "sheet" else spot.line

    def _at(self, spot: Spot) -> list[ViewPiece]:
        """Find the pieces in a box on a page, in a whole column, or in a line, a row or a cell."""
        if spot.box:
            return [piece for piece in self._all if _lies_in(piece.spot, spot.box)]
        if self._number(spot) is None and spot.column is not None:
            return [piece for piece in self._all if piece.spot.column == spot.column]
        pieces = self._by_number[self._number(spot)] if self._number(spot) is not None else []
        in_row = [piece for piece in pieces if spot.row is None or piece.spot.row in (None, spot.row)]
        return [piece for piece in in_row if spot.column is None or piece.spot.column in (None, spot.column)]


def _lies_in(word: Spot, box: tuple[float, float, float, float]) -> bool:
    left, top, right, bottom = word.box or (0, 0, 0, 0)
    return box[0] <= (left + right) / 2 <= box[2] and box[1] <= (top + bottom) / 2 <= box[3]


def _spelling(text: str, pieces: Sequence[ViewPiece]) -> list[ViewPiece]:
    """Find the first pieces that spell a text, whatever spaces and punctuation lie between."""
    wanted, spelt = _letters(text), [_letters(piece.text) for piece in pieces]
    start = "".join(spelt).find(wanted)
    if not wanted or start < 0:
        return []
    ends = list(accumulate(map(len, spelt)))
    return list(pieces[bisect_right(ends, start) : bisect_right(ends, start + len(wanted) - 1) + 1])


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, unstruck(text)))
