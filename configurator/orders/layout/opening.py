"""Cuts a file into the parts of its order. Each attachment of a mail is either read or named as unread."""

import mimetypes
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePosixPath

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.blocks import plain_blocks
from configurator.formats.cells import Table
from configurator.formats.document import Attachment, Blocks, Document, Mail, Pages, PlainText, UnreadPart
from configurator.formats.registry import read_document, unread_sort
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.letters.body import ThreadReader
from configurator.orders.layout.letters.pictures import attachments_to_read
from configurator.orders.layout.letters.thread import letters_in
from configurator.orders.layout.part import FreeText, Part, moved
from configurator.orders.layout.plain_text import text_part
from configurator.orders.layout.printed.parts import printed_parts
from configurator.orders.layout.sheet import require_limits


def open_parts(source: Source, finder: LayoutFinder, is_typed: bool = False) -> tuple[Document, list[Part]]:
    """Read a file, and find the tables and the running text in it. The document says how it was written."""
    return _Opener(source.name, finder).open(read_document(source), source.file_name, 0, is_typed)


class _Opener:
    """Opens one file with all that is attached to it, and counts those against the limits."""

    def __init__(self, file_name: str, finder: LayoutFinder) -> None:
        self._file_name, self._finder = file_name, finder
        self._attachments = 0

    def open(
        self, document: Document, name: str, depth: int, is_typed: bool = False
    ) -> tuple[Document, list[Part]]:
        """Give a document's parts. `depth` counts the mails that it is attached to."""
        document = self._with_items_as_cells(document)
        parts: list[Part] = []
        for content in document.parts:
            match content:
                case PlainText():
                    part, dialect = text_part(content.source, self._finder, is_typed)
                    document = replace(document, dialect=dialect)
                    if isinstance(part, FreeText) and (thread := self._as_thread(content.source)):
                        document = replace(document, is_one_order=True)
                        parts += self._in_mail(thread, name, depth)
                    else:
                        parts.append(part)
                case Pages():
                    parts += printed_parts(content.pages, self._finder, name)
                case Blocks():
                    parts += self._in_blocks(content, name, depth)
                case Mail():
                    parts += self._in_mail(content, name, depth)
                case _:
                    parts.append(content)
        return document, parts

    def _with_items_as_cells(self, document: Document) -> Document:
        """Take an object whose only lists are the items of repeated inputs for a line, not for an order."""
        tables, repeats = document.tables, self._finder.product.rules.repeats
        if tables and tables[0].as_records and all(table.listed_under in repeats for table in tables):
            return replace(document, parts=[tables[0].as_records()])
        return document

    def _as_thread(self, source: Source) -> Mail | None:
        """Take a text for a mail if it has a mail's header or quotes one, as a pasted reply does."""
        body = plain_blocks(source.text())
        return Mail(body=body) if len(letters_in("", body, self._finder.words)) > 1 else None

    def _in_blocks(self, content: Blocks, name: str, depth: int) -> list[Part]:
        """Read formatted text as the body of a mail is read."""
        letter, *others = self._in_mail(Mail(body=list(content.blocks)), name, depth, is_mail=False)
        assert isinstance(letter, FreeText)
        return [letter._replace(side_texts=[*letter.side_texts, *content.side_texts]), *others]

    def _in_mail(self, mail: Mail, name: str, depth: int, is_mail: bool = True) -> list[Part]:
        """Give the body, which comes first, and then the attachments."""
        if depth > limits.MAIL_NESTING:
            raise FileRefusal("nesting_limit", self._file_name, limit=limits.MAIL_NESTING)
        words = self._finder.words
        letters = letters_in(mail.subject, mail.body, words)
        attachments = attachments_to_read(letters, mail.attachments, words)
        self._attachments += len(attachments)
        if self._attachments > limits.ATTACHMENTS:
            raise FileRefusal("attachments_limit", self._file_name, limit=limits.ATTACHMENTS)
        attached: list[Part] = []
        for attachment in attachments:
            own_name = " ".join(attachment.name.replace("/", " ").split())
            parts = self._in_attachment(attachment, f"{name} > {own_name}" if depth else own_name, depth + 1)
            if attachment in mail.attachments:  # and not a picture that the body only links to
                within = partial(_within, mail.attachments.index(attachment))
                parts = [moved(part, within) for part in parts]
            attached += parts
        body = ThreadReader(self._finder, name).parts(letters, attached, is_mail)
        return [*body, *attached]

    def _in_attachment(self, attachment: Attachment, name: str, depth: int) -> list[Part]:
        """Give the parts of an attachment, or one that says why it was not read."""
        if isinstance(attachment.content, FileRefusal):
            return [UnreadPart(name, attachment.content.wording)]
        if cause := _known_obstacle(attachment):
            return [UnreadPart(name, Wording(f"documents.{cause}"))]
        try:
            if isinstance(attachment.content, Mail):
                return self._in_mail(attachment.content, name, depth)
            document, parts = self.open(read_document(Source(name, attachment.content or b"")), name, depth)
            parts = [_read_through(part, name) for part in parts]
        except FileRefusal as refusal:
            if self._attachments > limits.ATTACHMENTS:  # this limit is the whole mail's
                raise
            return [UnreadPart(name, refusal.wording)]
        return parts if document.is_one_order else _named(parts, name)


def _read_through(part: Part, name: str) -> Part:
    """Read all of an attachment now, so that a fault in it is its own and not the whole mail's."""
    if isinstance(part, FreeText):
        limits.require_short_text(name, len(part.text))
    if not isinstance(part, Table):
        return part
    rows = list(part.rows())
    for number, cells in rows:
        require_limits(name, number, cells)
    return replace(part, rows=rows.__iter__)


def _known_obstacle(attachment: Attachment) -> str | None:
    """Name why an attachment need not be tried, by its key in the wording."""
    if isinstance(attachment.content, Mail):
        return None
    if attachment.content is None:
        return "not_in_mail"
    if sort := unread_sort(attachment.name):
        return f"attached_{sort}"
    extension = PurePosixPath(attachment.name).suffix.lower()
    kinds = (attachment.media_type, mimetypes.guess_type(f"file{extension}")[0] or "")
    return "attached_picture" if any(kind.startswith("image/") for kind in kinds) else None


def _named(parts: Sequence[Part], name: str) -> list[Part]:
    """Name each worksheet, or the only part, after the attachment that holds it."""
    named: list[Part] = []
    for part in parts:
        own_name = f"{name} > {part.name}" if len(parts) > 1 else name
        if isinstance(part, Table):
            spot = replace(part.spot, worksheet=part.name)
            named.append(replace(part, name=own_name, origin=None, spot=spot))
        else:
            named.append(part._replace(name=own_name))
    return named


def _within(index: int, spot: Spot) -> Spot:
    return replace(spot, attachment=(index, *spot.attachment))
