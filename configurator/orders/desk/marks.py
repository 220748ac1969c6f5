"""Finds each line and each sentence of an order in the views of its file."""

from bisect import bisect_right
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
    indexes = [_Index(view) for view in views]
    for mark in marks:
        for index in indexes:
            if pieces := index.pieces_for(mark):
                for piece in pieces:
                    piece.marks.append(mark.id)
                break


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
        self._by_number: dict[int | None, list[ViewPiece]] = {}
        for piece in self._all:
            self._by_number.setdefault(self._number(piece.spot), []).append(piece)

    def pieces_for(self, mark: Mark) -> list[ViewPiece]:
        spot, own = mark.spot, self._view.spot
        if spot.attachment != own.attachment or spot.page != own.page:
            return []
        if self._view.kind == "sheet" and spot.worksheet != own.worksheet:
            return []
        place = self._at(spot)
        is_row = mark.is_line and (spot.row is not None or self._view.kind == "sheet" or " · " in mark.text)
        if is_row:
            return place
        nearby = [*place, *self._following(spot), *self._by_number.get(None, ())]
        return _spelling(mark.text, nearby) or place

    def _number(self, spot: Spot) -> int | None:
        return spot.row if self._view.kind == "sheet" else spot.line

    def _at(self, spot: Spot) -> list[ViewPiece]:
        if spot.box:
            return [piece for piece in self._all if _lies_in(piece.spot, spot.box)]
        if self._number(spot) is None:
            return [
                piece for piece in self._all if spot.column is not None and piece.spot.column == spot.column
            ]
        pieces = self._by_number.get(self._number(spot), [])
        pieces = [piece for piece in pieces if spot.row is None or piece.spot.row in (None, spot.row)]
        return [piece for piece in pieces if spot.column is None or piece.spot.column in (None, spot.column)]

    def _following(self, spot: Spot) -> list[ViewPiece]:
        lines = range(spot.line + 1, spot.line + _LONGEST_PARAGRAPH) if spot.line else ()
        return [piece for line in lines for piece in self._by_number.get(line, ())]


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
