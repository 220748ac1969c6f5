"""Giving free text and unread parts the form of a table, so that every part is checked in one way."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise

from configurator.base import limits
from configurator.base.spots import Spot, spanning
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, FlawedCells, LineCells, Struck, Table
from configurator.formats.document import UnreadPart
from configurator.formats.struck_text import struck_passages, unstruck
from configurator.orders.layout.part import FreeText, Part
from configurator.orders.layout.words import ListWords
from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.ruleset import DESIGNATION

_list_of_designations = partial(Table, keys=[DESIGNATION])
_BEHIND_SIZE = re.compile(r"\d{3}\W*\s([^\W\d]+)\W*\s(?=\d|$)")
_LIST_NUMBER = re.compile(r"\d\d?[.)]")
_LONE_FIGURE = re.compile(r"\W{0,3}(?:[x×] ?)?[1-9]\d{0,3}(?:[.,]\d)?(?: ?[x×])?\W{0,3}", re.IGNORECASE)


def as_table(part: Part, reader: Reader, words: ListWords, file_name: str) -> tuple[Table, Sequence[Remark]]:
    """Give a part as a table. Free text also has remarks about all its lines."""
    if isinstance(part, Table):
        return part, ()
    if isinstance(part, UnreadPart):
        row = FlawedCells([part.name], "lists.unread_part", part=part.name, cause=part.cause)
        spots = {1: replace(part.spot, page=part.page)}
        return _list_of_designations(partial(enumerate, [row], 1), part.name, spots=spots), ()
    limits.require_short_text(file_name, len(part.text))
    return _from_text(part, reader, words)


def _from_text(part: FreeText, reader: Reader, words: ListWords) -> tuple[Table, Sequence[Remark]]:
    key = "documents.in_earlier_mail" if part.is_superseded else "lists.in_part"
    place = Wording(key, {"part": part.name}) if part.name else Wording("lists.in_text")
    text, passages = unstruck(part.text), struck_passages(part.text)
    lines, remarks = reader.split(text, place)
    spans = list(_spans(lines, text))
    rows: list[Sequence[Cell]] = []
    for line, span in zip(lines, spans, strict=True):
        struck = " ".join(passage for start, passage in passages if _overlap(span, start, passage))
        if part.is_superseded:
            rows.append(FlawedCells([line], "documents.superseded", text=line))
        elif struck:
            rows.append(LineCells([Struck(line.replace(struck, "").strip(), struck, line)]))
        else:
            rows.append(LineCells([line]))
    # Struck words outside the lines are never read in, but hold back the lines that they would change.
    others = [passage for start, passage in passages if not any(_overlap(s, start, passage) for s in spans)]
    spots = _TextSpots(part)
    placed = []
    for remark, span in zip(remarks, _spans([remark.text for remark in remarks], text), strict=True):
        is_struck = any(passage in remark.text or remark.text in passage for passage in others)
        scope = "unclear" if part.is_superseded or is_struck else remark.scope
        placed.append(remark._replace(scope=scope, spot=spots.of(span)))
    placed += _lone_figures(part, lines, place)
    placed += _alternatives(text, spans, words, place) if not part.is_superseded else ()
    for row in text.splitlines():
        if "(?)" in row and not any("(?)" in line and line in row for line in lines):
            placed.append(Remark(row, place, reason=Wording("documents.questioned")))
    if part.is_only_quoted:
        placed.append(Remark("", place, reason=Wording("documents.only_quoted")))
    table = _list_of_designations(
        partial(enumerate, rows, 1),
        part.name,
        side_texts=part.side_texts,
        spot=Spot(attachment=spots.of(range(0)).attachment),
        spots={number: spots.of(span) for number, span in enumerate(spans, 1)},
    )
    return table, placed


def _lone_figures(part: FreeText, lines: Sequence[str], place: Wording) -> Iterator[Remark]:
    """Ask about a typed row such as "x2" or "1300" that no line has read and no label explains."""
    in_lines = {row.strip() for line in lines for row in line.splitlines()}
    above = ""
    for row in part.rows if not part.is_superseded else ():
        text = unstruck(row.text).strip()
        is_typed = row.spot.zone == "body" and row.spot.line is not None and row.spot.page is None
        is_explained = text in in_lines or above.endswith(":") or _LIST_NUMBER.fullmatch(text)
        if is_typed and _LONE_FIGURE.fullmatch(text) and not is_explained:
            yield Remark(text, place, reason=Wording("documents.lone_figure"), spot=row.spot)
        above = text or above


def _alternatives(text: str, spans: Sequence[range], words: ListWords, place: Wording) -> Iterator[Remark]:
    """Ask which line is meant, where only an "or" parts two of them."""
    for one, other in pairwise(spans):
        behind_size = _BEHIND_SIZE.findall(text[one.start : other.start])
        joints = behind_size + text[one.stop : other.stop].split()[:1]
        if any(words.means("or", word) and (len(word) > 1 or word.islower()) for word in joints):
            yield Remark(text[one.start : other.stop], place, reason=Wording("documents.alternatives"))


class _TextSpots:
    """Finds the place in the original of any stretch of a free text."""

    def __init__(self, part: FreeText) -> None:
        self._spots = [row.spot for row in part.rows] or [Spot("body")]
        self._ends = list(accumulate(len(unstruck(row.text)) + 1 for row in part.rows))

    def of(self, span: range) -> Spot:
        first, last = (bisect_right(self._ends, offset) for offset in (span.start, span.stop))
        spots = self._spots[first : last + 1]
        # What runs on from stationery into the body was written for this order.
        is_stationery = all(spot.zone != "body" for spot in spots)
        return spanning(spots) if is_stationery else replace(spanning(spots), zone="body")


def _spans(pieces: Sequence[str], text: str) -> Iterator[range]:
    """Find where each piece stands in the text, from its first row to its last. Most come in order."""
    end = 0
    for piece in pieces:
        start = None
        for row in piece.splitlines():
            found = text.find(row, end)
            if found < 0 and start is None:
                found = text.find(row)
            if found >= 0:
                start, end = found if start is None else start, found + len(row)
        yield range(end if start is None else start, end)


def _overlap(span: range, start: int, passage: str) -> bool:
    return span.start < start + len(passage) and start < span.stop
