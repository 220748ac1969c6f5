"""A mail as Outlook keeps it: numbered properties, which a msg file and a winmail.dat both store.

The numbers are those of Microsoft's MS-OXPROPS.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import compressed_rtf

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.blocks import Block, plain_blocks
from configurator.formats.document import Attachment, Mail
from configurator.formats.mail.eml import read_eml
from configurator.formats.markup.html import html_blocks
from configurator.formats.markup.rtf import codec_of, rtf_blocks

CLASS, SUBJECT, PLAIN_BODY, RTF_BODY, HTML_BODY = 0x001A, 0x0037, 0x1000, 0x1009, 0x1013
CONTENT, SHORT_NAME, LONG_NAME, DISPLAYED_NAME = 0x3701, 0x3704, 0x3707, 0x3001
MEDIA_TYPE, CONTENT_ID, CODE_PAGE, HTML_CODE_PAGE = 0x370E, 0x3712, 0x3FFD, 0x3FDE
SENDER_ADDRESSES = (0x5D02, 0x5D01, 0x0065, 0x0C1F)  # the last two may be Exchange's own names
RECIPIENT_ADDRESSES = (0x5D07, 0x0076, 0x0E04)

# The types of a property's value.
INTEGER, OBJECT, BYTE_STRING, UNICODE, BINARY = 0x0003, 0x000D, 0x001E, 0x001F, 0x0102


@dataclass
class OutlookItem:
    """A mail, or one of its attachments."""

    values: Mapping[tuple[int, int], bytes]  # by the property's number and type
    attachments: list["OutlookItem"] = field(default_factory=list)
    inner: Callable[[], "OutlookItem"] | None = None  # reads the mail or object that an attachment embeds

    def integer(self, number: int) -> int:
        return int.from_bytes(self.values.get((number, INTEGER), b"")[:4], "little")

    def text(self, number: int, code_page: int) -> str:
        if (number, UNICODE) in self.values:
            return self.values[number, UNICODE].decode("utf-16-le", "replace").rstrip("\0")
        return self.values.get((number, BYTE_STRING), b"").decode(codec_of(code_page), "replace").rstrip("\0")


def mail_of(item: OutlookItem, name: str, depth: int = 0) -> Mail:
    """Make a mail of its properties. `depth` counts the mails that it is attached to."""
    if depth > limits.NESTING:
        raise limits.nested_too_deeply(name)
    if len(item.attachments) > limits.ATTACHMENTS:
        raise FileRefusal("attachments_limit", name, limit=limits.ATTACHMENTS)
    code_page = item.integer(CODE_PAGE)
    kind, subject = item.text(CLASS, code_page).lower(), item.text(SUBJECT, code_page)
    if kind.endswith(".smime"):
        raise FileRefusal("encrypted_mail", name)
    attachments = [_attachment(each, str(n), code_page, depth) for n, each in enumerate(item.attachments, 1)]
    sender = _address(item, SENDER_ADDRESSES, code_page)
    recipients = _address(item, RECIPIENT_ADDRESSES, code_page)
    if kind.endswith(".multipartsigned") and attachments and isinstance(attachments[0].content, bytes):
        signed = read_eml(attachments[0].content, name)  # it is kept as it was sent, or the signature breaks
        return Mail(subject, signed.body, signed.attachments, sender, recipients)
    return Mail(subject, _body(item, name, code_page), attachments, sender, recipients)


def _address(item: OutlookItem, numbers: Sequence[int], code_page: int) -> str:
    texts = (item.text(number, code_page) for number in numbers)
    return next((text for text in texts if "@" in text), "")


def _attachment(item: OutlookItem, default_name: str, code_page: int, depth: int) -> Attachment:
    names = (item.text(number, code_page) for number in (LONG_NAME, SHORT_NAME, DISPLAYED_NAME))
    name = next(filter(None, names), default_name)
    if item.inner is None:
        content, content_id = item.values.get((CONTENT, BINARY)), item.text(CONTENT_ID, code_page)
        return Attachment(name, content, item.text(MEDIA_TYPE, code_page), content_id, bool(content_id))
    try:
        inner = item.inner()
        is_mail = inner.text(CLASS, code_page) or inner.text(SUBJECT, code_page)
        return Attachment(name, mail_of(inner, name, depth + 1) if is_mail else None)
    except FileRefusal as refusal:
        return Attachment(name, refusal)


def _body(item: OutlookItem, name: str, code_page: int) -> list[Block]:
    """Take the richest of the bodies: only HTML and RTF have tables and strike-through."""
    if html := _html(item, name, code_page):
        return html_blocks(html, name)
    plain = item.text(PLAIN_BODY, code_page)
    if packed := item.values.get((RTF_BODY, BINARY)):
        rtf = _unpacked_rtf(packed, name)
        if not plain or b"\\fromtext" not in rtf[:1000]:
            return rtf_blocks(rtf, name)
    return plain_blocks(plain)


def _html(item: OutlookItem, name: str, code_page: int) -> str:
    """Give the body in HTML, which is stored as text, or as bytes whose code page may be stated."""
    stored = item.values.get((HTML_BODY, BINARY))
    if not stored:
        return item.text(HTML_BODY, code_page)
    if item.integer(HTML_CODE_PAGE):
        return stored.decode(codec_of(item.integer(HTML_CODE_PAGE)), "replace")
    return Source(name, stored).text()


def _unpacked_rtf(packed: bytes, name: str) -> bytes:
    limits.require_size(name, len(packed), limits.RTF_BYTES, "RTF")
    try:
        return bytes(compressed_rtf.decompress(packed))
    except Exception as error:  # the library raises a bare Exception
        raise FileRefusal("damaged_mail", name) from error
