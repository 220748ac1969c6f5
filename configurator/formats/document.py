"""What a file is read into: named parts, each a table, free text, or something that could not be read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from configurator.base.decoding import MARKED_UTF_8, UTF_8
from configurator.base.wording import Wording
from configurator.formats.cells import SideText, Table


@dataclass(frozen=True)
class Dialect:
    """How a text file is written, so that the checked list can be written the same way."""

    delimiter: str | None = ","  # None: a whole line is one cell
    encoding: str = UTF_8
    line_end: str = "\r\n"
    separator_line: bool = False
    padded: bool = False  # a space follows each delimiter


# The byte-order mark makes Excel read the accents of a CSV file that was something else before.
_FOR_EXCEL = Dialect(encoding=MARKED_UTF_8)


class FreeText(NamedTuple):
    """Running text, such as a letter or a mail's body. It gives a line for each article that it names."""

    text: str
    name: str | None = None
    page_starts: Mapping[int, int] = {}  # the page that begins at each offset
    side_texts: Sequence[SideText] = ()
    is_superseded: bool = False  # as an earlier mail is by the reply that quotes it


class UnreadPart(NamedTuple):
    """A page or an attachment that could not be read. It becomes a line that is a question."""

    name: str
    cause: Wording  # a full sentence
    page: int | None = None


Part = Table | FreeText | UnreadPart


@dataclass(frozen=True)
class Document:
    parts: Sequence[Part]
    dialect: Dialect = _FOR_EXCEL
    encoding: str | None = None  # of a text file
    is_one_order: bool = False
    """Whether the parts are pages or attachments, so that what one says of its lines may hold for all.

    Worksheets stand more apart: the title of one says nothing about the lines of another.
    """

    @property
    def tables(self) -> list[Table]:
        return [part for part in self.parts if isinstance(part, Table)]

    @property
    def names_parts(self) -> bool:
        return len(self.parts) > 1 or self.is_one_order
