"""A mail as a document: its body, and each attachment either read or named as unread."""

import mimetypes
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import PurePosixPath

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.cells import Table
from configurator.formats.document import Document, Part, UnreadPart
from configurator.formats.kinds import kind_of
from configurator.formats.mail.body import ThreadReader
from configurator.formats.mail.eml import read_eml
from configurator.formats.mail.message import Attachment, Mail
from configurator.formats.mail.pictures import is_loose_logo, shown_pictures
from configurator.formats.mail.thread import is_forwarded, letters_in
from configurator.orders.layout.columns.header import LayoutFinder

ReadDocument = Callable[[Source, LayoutFinder], Document]

_SAYING_NOTHING = {".vcf", ".p7s", ".asc", ".sig"}  # visiting cards and digital signatures
_NOT_READ = {
    "attached_word": {".doc", ".docx", ".odt", ".rtf", ".ppt", ".pptx", ".pages"},
    "attached_archive": {".zip", ".7z", ".rar", ".gz"},
    "attached_drawing": {".dxf", ".dwg", ".stp", ".step", ".igs", ".iges", ".stl", ".sldprt", ".slddrw"},
}


def read_mail(source: Source, finder: LayoutFinder, read_document: ReadDocument) -> Document:
    reader = _MailReader(source.name, finder, read_document)
    return Document(reader.parts(_mail_in(source), source.file_name, "", 0), is_one_order=True)


def _mail_in(source: Source) -> Mail:
    if kind_of(source) == "eml":
        return read_eml(source.read(), source.name)
    from configurator.formats.mail.msg import read_msg  # only Outlook's format needs its libraries

    return read_msg(source.read(), source.name)


class _MailReader:
    def __init__(self, name: str, finder: LayoutFinder, read_document: ReadDocument) -> None:
        self._name, self._finder, self._read_document = name, finder, read_document
        self._attachments = 0

    def parts(self, mail: Mail, name: str, path: str, depth: int) -> list[Part]:
        """`path` leads the names of the attachments, if the mail is an attachment itself."""
        if depth > limits.MAIL_NESTING:
            raise FileRefusal("nesting_limit", self._name, limit=limits.MAIL_NESTING)
        words = self._finder.words
        letters = letters_in(mail.subject, mail.body, words)
        shown = list(shown_pictures(letters, mail.attachments, words))
        others = [a for a in mail.attachments if a not in (picture for picture, _ in shown)]
        attachments = [*dict.fromkeys(picture for picture, is_logo in shown if not is_logo)]
        attachments += [attachment for attachment in others if not _says_nothing(attachment)]
        self._attachments += len(attachments)
        if self._attachments > limits.ATTACHMENTS:
            raise FileRefusal("attachments_limit", self._name, limit=limits.ATTACHMENTS)
        attached = [part for a in attachments for part in self._attached(a, path, depth)]
        body = ThreadReader(self._finder, name).parts(letters, attached, is_forwarded(mail.subject, words))
        return [*body, *attached]

    def _attached(self, attachment: Attachment, path: str, depth: int) -> list[Part]:
        name, content = path + " ".join(attachment.name.replace("/", " ").split()), attachment.content
        if cause := _known_obstacle(attachment):
            return [UnreadPart(name, Wording(f"documents.{cause}"))]
        try:
            if isinstance(content, bytes):
                source = Source(name, content)
                if kind_of(source) not in ("eml", "msg"):
                    return list(_named(self._read_document(source, self._finder), name))
                content = _mail_in(source)
        except FileRefusal as refusal:
            return [UnreadPart(name, refusal.wording)]
        return self.parts(content or Mail(), name, f"{name} > ", depth + 1)


def _extension(attachment: Attachment) -> str:
    return PurePosixPath(attachment.name).suffix.lower()


def _says_nothing(attachment: Attachment) -> bool:
    is_blank = isinstance(attachment.content, bytes) and not attachment.content.strip()
    is_leftover = is_blank and attachment.name.startswith("ATT0")  # Outlook's name for the end of a body
    return is_leftover or is_loose_logo(attachment) or _extension(attachment) in _SAYING_NOTHING


def _known_obstacle(attachment: Attachment) -> str | None:
    """Name why an attachment need not be tried, by its key in the wording."""
    if isinstance(attachment.content, Mail):
        return None
    if attachment.content is None:
        return "not_in_mail"
    for cause, extensions in _NOT_READ.items():
        if _extension(attachment) in extensions:
            return cause
    kinds = (attachment.media_type, mimetypes.guess_type(f"file{_extension(attachment)}")[0] or "")
    return "attached_picture" if any(kind.startswith("image/") for kind in kinds) else None


def _named(document: Document, name: str) -> Iterator[Part]:
    """Name each part after the attachment. Those of a PDF have that name already."""
    for part in document.parts:
        is_worksheet = not document.is_one_order and len(document.parts) > 1
        own = part.name if document.is_one_order else f"{name} > {part.name}" if is_worksheet else name
        yield (
            replace(part, name=own, origin=None)
            if isinstance(part, Table)
            else part._replace(name=own or name)
        )
