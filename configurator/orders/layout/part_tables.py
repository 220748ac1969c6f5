"""Giving free text and unread parts the form of a table, so that every part is checked in one way."""

from collections.abc import Iterator, Sequence
from functools import partial

from configurator.base import limits
from configurator.base.wording import Wording
from configurator.formats.cells import Cell, FlawedCells, LineCells, Struck, Table
from configurator.formats.document import FreeText, Part, UnreadPart
from configurator.formats.struck_text import struck_passages, unstruck
from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.ruleset import DESIGNATION

_list_of_designations = partial(Table, keys=[DESIGNATION])


def as_table(part: Part, reader: Reader, file_name: str) -> tuple[Table, Sequence[Remark]]:
    """Free text also has remarks about all its lines."""
    if isinstance(part, Table):
        return part, ()
    if isinstance(part, UnreadPart):
        row = FlawedCells([part.name], "lists.unread_part", part=part.name, cause=part.cause)
        pages = {1: part.page} if part.page else {}
        return _list_of_designations(partial(enumerate, [row], 1), part.name, pages=pages), ()
    limits.require_short_text(file_name, len(part.text))
    return _from_text(part, reader)


def _from_text(part: FreeText, reader: Reader) -> tuple[Table, Sequence[Remark]]:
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
        else:
            rows.append(
                LineCells([Struck(line.replace(struck, "").strip(), struck, line) if struck else line])
            )
    # Struck words outside the lines are never read in, but hold back the lines that they would change.
    others = [passage for start, passage in passages if not any(_overlap(s, start, passage) for s in spans)]
    remarks = [
        remark._replace(scope="unclear")
        if part.is_superseded or any(passage in remark.text or remark.text in passage for passage in others)
        else remark
        for remark in remarks
    ]
    pages = {
        number: page
        for number, span in enumerate(spans, 1)
        for start, page in part.page_starts.items()
        if start <= span.start
    }
    table = _list_of_designations(
        partial(enumerate, rows, 1), part.name, side_texts=part.side_texts, pages=pages
    )
    return table, remarks


def _spans(lines: Sequence[str], text: str) -> Iterator[range]:
    """Find where each line stands in the text, from its first row to its last."""
    end = 0
    for line in lines:
        start = None
        for row in line.splitlines():
            found = text.find(row, end)
            if found >= 0:
                start, end = found if start is None else start, found + len(row)
        yield range(end if start is None else start, end)


def _overlap(span: range, start: int, passage: str) -> bool:
    return span.start < start + len(passage) and start < span.stop
