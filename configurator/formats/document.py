"""What a reader makes of a file: a document, whose parts are tables, pages, blocks, text or a mail."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.base.decoding import MARKED_UTF_8, UTF_8
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.blocks import Block
from configurator.formats.cells import SideText, Table
from configurator.formats.pages import PrintedPage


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


class Pages(NamedTuple):
    """Words that have only a place on a page, as in a PDF."""

    pages: Sequence[PrintedPage]


class Blocks(NamedTuple):
    """Formatted text: paragraphs, grids and pictures in the order of reading."""

    blocks: Sequence[Block]
    side_texts: Sequence[SideText] = ()


class PlainText(NamedTuple):
    """Text that may be CSV, a list or a letter. Only one who knows the product can tell which."""

    source: Source


class Attachment(NamedTuple):
    name: str
    content: "bytes | Mail | FileRefusal | None"
    """A refusal for an attached mail that cannot be read. None if there is only a link to the file."""
    media_type: str = ""
    content_id: str = ""  # by which the body shows it
    is_inline: bool = False


@dataclass
class Mail:
    """A mail, whichever format it was saved in."""

    subject: str = ""
    body: list[Block] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    sender: str = ""  # as written, perhaps with a name before the address
    recipients: str = ""


class UnreadPart(NamedTuple):
    """A page or an attachment that could not be read. It becomes a line that is a question."""

    name: str
    cause: Wording  # a full sentence
    page: int | None = None
    spot: Spot = Spot()


Content = Table | Pages | Blocks | PlainText | Mail | UnreadPart


@dataclass(frozen=True)
class Document:
    parts: Sequence[Content]
    dialect: Dialect = _FOR_EXCEL
    encoding: str | None = None  # of a text file
    is_one_order: bool = False
    """Whether the parts are pages or attachments, so that what one says of its lines may hold for all.

    Worksheets stand more apart: the title of one says nothing about the lines of another.
    """

    @property
    def tables(self) -> list[Table]:
        return [part for part in self.parts if isinstance(part, Table)]
