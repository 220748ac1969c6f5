"""Defines the parts that an order is made of, whatever its file was, and gives each the form of a table.

A part is a table, running text, or something that was not read. As tables, all are checked in one way.
"""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from typing import NamedTuple

from configurator.base import limits
from configurator.base.spots import Spot, spanning
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, FlawedCells, LineCells, SideText, Struck, Table
from configurator.formats.document import UnreadPart
from configurator.formats.struck_text import struck_passages, unstruck
from configurator.orders.layout.finder import LayoutFinder
from configurator.reading.remarks import Remark
from configurator.ruleset import DESIGNATION

_BEHIND_SIZE = re.compile(r"\d{3}\W*\s([^\W\d]+)\W*\s(?=\d|$)")
_LIST_NUMBER = re.compile(r"\d\d?[.)]")
_LONE_FIGURE = re.compile(r"\W{0,3}(?:[x×] ?)?[1-9]\d{0,3}(?:[.,]\d)?(?: ?[x×])?\W{0,3}", re.IGNORECASE)


class TextRow(NamedTuple):
    """One row of running text, which holds no line break, with its place in the original."""

    text: str
    spot: Spot = Spot("body")


class FreeText(NamedTuple):
    """Running text, such as a letter or a mail's body. It gives a line for each article that it names."""

    rows: Sequence[TextRow]
    name: str | None = None
    side_texts: Sequence[SideText] = ()
    is_superseded: bool = False  # as an earlier mail is by the reply that quotes it
    doubt: Wording | None = None  # why the order that comes with this mail may not be new

    @property
    def text(self) -> str:
        return "\n".join(row.text for row in self.rows)


Part = Table | FreeText | UnreadPart


def numbered_rows(texts: Iterable[str]) -> list[TextRow]:
    """Give each row of a text its number as its place."""
    return [TextRow(text, Spot("body", line=number)) for number, text in enumerate(texts, 1)]


def place_of(name: str | None, key: str = "lists.in_part") -> Wording:
    """Name a whole part as the place of a remark."""
    return Wording(key, {"part": name}) if name else Wording("lists.in_text")


def moved(part: Part, move: Callable[[Spot], Spot]) -> Part:
    """Change all places in a part, as when it turns out to stand in an attachment."""
    if isinstance(part, FreeText):
        return part._replace(rows=[TextRow(row.text, move(row.spot)) for row in part.rows])
    if isinstance(part, UnreadPart):
        return part._replace(spot=move(part.spot))
    return replace(part, spot=move(part.spot), spots={row: move(spot) for row, spot in part.spots.items()})


def as_table(part: Part, finder: LayoutFinder, file_name: str) -> tuple[Table, Sequence[Remark]]:
    """Give a part as a table. Free text also has remarks about all its lines."""
    if isinstance(part, Table):
        return part, ()
    if isinstance(part, UnreadPart):
        row = FlawedCells([part.name], "lists.unread_part", part=part.name, cause=part.cause)
        spots = {1: replace(part.spot, page=part.page)}
        return Table(partial(enumerate, [row], 1), part.name, keys=[DESIGNATION], spots=spots), ()
    limits.require_short_text(file_name, len(part.text))
    text = _CutText(part, finder)
    return text.table(), [*text.remarks(), *text.questions()]


class _CutText:
    """A free text that is cut into lines and remarks. It finds each of them again in the original."""

    def __init__(self, part: FreeText, finder: LayoutFinder) -> None:
        key = "documents.in_earlier_mail" if part.is_superseded else "lists.in_part"
        self._place = place_of(part.name, key)
        self._part, self._text, self._words = part, unstruck(part.text), finder.words
        self._lines, self._remarks = finder.contents.split(self._text.rstrip("\n"))
        self._spans = list(_spans(self._lines, self._text))
        self._struck = [(range(at, at + len(words)), words) for at, words in struck_passages(part.text)]
        self._row_spots = [row.spot for row in part.rows] or [Spot("body")]
        self._row_ends = list(accumulate(len(unstruck(row.text)) + 1 for row in part.rows))

    def table(self) -> Table:
        rows = list(map(self._cells, self._lines, self._spans))
        return Table(
            partial(enumerate, rows, 1),
            self._part.name,
            keys=[DESIGNATION],
            side_texts=self._part.side_texts,
            spot=Spot(attachment=self._row_spots[0].attachment),
            spots=dict(enumerate(map(self._spot_of, self._spans), 1)),
        )

    def remarks(self) -> Iterator[Remark]:
        """Give the text around the lines. What is struck out or superseded is never read in."""
        struck = [words for at, words in self._struck if not any(map(partial(_overlap, at), self._spans))]
        spans = _spans([remark.text for remark in self._remarks], self._text)
        for remark, span in zip(self._remarks, spans, strict=True):
            is_struck = any(words in remark.text or remark.text in words for words in struck)
            scope = "unclear" if self._part.is_superseded or is_struck else remark.scope
            yield remark._replace(place=self._place, scope=scope, spot=self._spot_of(span))

    def questions(self) -> Iterator[Remark]:
        """Ask about what no sentence shows: a lone figure, alternatives, a "(?)", or a reply."""
        if not self._part.is_superseded:
            yield from self._lone_figures()
            yield from self._alternatives()
        for row in self._text.splitlines():
            if "(?)" in row and not any("(?)" in line and line in row for line in self._lines):
                yield Remark(row, self._place, reason=Wording("documents.questioned"))
        if self._part.doubt:
            yield Remark("", self._place, reason=self._part.doubt)

    def _cells(self, line: str, span: range) -> Sequence[Cell]:
        if self._part.is_superseded:
            return FlawedCells([line], "documents.superseded", text=line)
        if struck := " ".join(words for at, words in self._struck if _overlap(at, span)):
            return LineCells([Struck(line.replace(struck, "").strip(), struck, line)])
        return LineCells([line])

    def _lone_figures(self) -> Iterator[Remark]:
        """Ask about a typed row such as "x2" or "1300" that no line has read and no label explains."""
        in_lines = {row.strip() for line in self._lines for row in line.splitlines()}
        above = ""
        for written, spot in self._part.rows:
            text = unstruck(written).strip()
            is_typed = spot.zone == "body" and spot.line is not None and spot.page is None
            is_explained = text in in_lines or above.endswith(":") or _LIST_NUMBER.fullmatch(text)
            if is_typed and _LONE_FIGURE.fullmatch(text) and not is_explained:
                yield Remark(text, self._place, reason=Wording("documents.lone_figure"), spot=spot)
            above = text or above

    def _alternatives(self) -> Iterator[Remark]:
        """Ask which line is meant, where only an "or" parts two of them."""
        text, reason = self._text, Wording("documents.alternatives")
        for one, other in pairwise(self._spans):
            behind_size = _BEHIND_SIZE.findall(text[one.start : other.start])
            joints = behind_size + text[one.stop : other.stop].split()[:1]
            # The Italian "o" is one, but a capital O is a code.
            if any(self._words.means("or", word) and (len(word) > 1 or word.islower()) for word in joints):
                yield Remark(text[one.start : other.stop], self._place, reason=reason)

    def _spot_of(self, span: range) -> Spot:
        first, last = bisect_right(self._row_ends, span.start), bisect_right(self._row_ends, span.stop)
        spots = self._row_spots[first : last + 1]
        # What runs on from stationery into the body was written for this order.
        is_stationery = all(spot.zone != "body" for spot in spots)
        return spanning(spots) if is_stationery else replace(spanning(spots), zone="body")


def _spans(pieces: Sequence[str], text: str) -> Iterator[range]:
    """Find where each piece stands in the text, from its first row to its last. Most come in order."""
    end = 0
    for piece in pieces:
        starts: list[int] = []
        for row in piece.splitlines():
            found = text.find(row, end)
            if found < 0 and not starts:
                found = text.find(row)
            if found >= 0:
                starts.append(found)
                end = found + len(row)
        yield range(min(starts, default=end), end)


def _overlap(one: range, other: range) -> bool:
    return one.start < other.stop and other.start < one.stop
