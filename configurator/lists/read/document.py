"""What a file is read into: named parts, each a table, free text, or something that could not be read."""

import codecs
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from configurator.files.source import UTF_8, Encoding
from configurator.reading.reader import Reader
from configurator.reading.remarks import Remark
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import Cell, FlawedCells, Table
from configurator.wording import Wording


@dataclass(frozen=True)
class Dialect:
    """How a text file is written, so that the checked list can be written the same way."""

    delimiter: str | None = ","  # None: a whole line is one cell
    encoding: Encoding = UTF_8
    line_end: str = "\r\n"
    separator_line: bool = False
    padded: bool = False  # a space follows each delimiter


# The byte-order mark makes Excel read the accents of a CSV file that was something else before.
_FOR_EXCEL = Dialect(encoding=Encoding(mark=codecs.BOM_UTF8))


class FreeText(NamedTuple):
    """Running text, such as a letter or a mail's body. It gives a line for each article that it names."""

    text: str
    name: str | None = None


class UnreadPart(NamedTuple):
    """A page or an attachment that could not be read. It becomes a line that is a question."""

    name: str
    cause: Wording  # a full sentence


Part = Table | FreeText | UnreadPart


@dataclass(frozen=True)
class Document:
    parts: Sequence[Part]
    dialect: Dialect = _FOR_EXCEL
    encoding: Encoding | None = None  # of a text file
    is_one_order: bool = False
    """Whether the parts are pages or attachments, so that what one says of its lines may hold for all.

    Worksheets stand more apart: the title of one says nothing about the lines of another.
    """

    @property
    def tables(self) -> list[Table]:
        return [part for part in self.parts if isinstance(part, Table)]


def as_table(part: Part, reader: Reader) -> tuple[Table, Sequence[Remark]]:
    """Give any part the form of a table. Free text also has remarks about all its lines."""
    if isinstance(part, Table):
        return part, ()
    rows: list[Sequence[Cell]]
    remarks: Sequence[Remark] = ()
    if isinstance(part, UnreadPart):
        rows = [FlawedCells([part.name], "lists.unread_part", part=part.name, cause=part.cause)]
    else:
        place = Wording("lists.in_part", {"part": part.name}) if part.name else Wording("lists.in_text")
        lines, remarks = reader.split(part.text, place)
        rows = [[line] for line in lines]
    return Table(partial(enumerate, rows, 1), part.name, keys=[DESIGNATION], only_text=True), remarks
