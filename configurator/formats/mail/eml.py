"""Mails in the Internet's format, and MHTML, which packs web pages the same way."""

import email
import email.policy
import mimetypes
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from email.message import Message

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.blocks import Block, Picture, plain_blocks
from configurator.formats.document import Attachment, Mail
from configurator.formats.markup.html import html_blocks

_ENCRYPTED = ("multipart/encrypted", "application/pkcs7-mime", "application/x-pkcs7-mime")
_CUT_SHORT = ("CloseBoundaryNotFoundDefect", "StartBoundaryNotFoundDefect", "NoBoundaryInMultipartDefect")
_PART_HEADER = re.compile(rb"^content-type:", re.IGNORECASE | re.MULTILINE)
_BEFORE_HEADERS = re.compile(rb"\A\W+")  # what an editor leaves there would end the headers at once
_OFTEN_UNTRUE = ("us-ascii", "iso-8859-1", "cp1252", "windows-1252")  # programs state these by default
_MOST_PARTS = 10 * limits.ATTACHMENTS


def read_eml(content: bytes, name: str) -> Mail:
    with _faults_refused(name):
        return _mail(_parsed(content, name), name, 0)


def read_mhtml_pages(source: Source) -> list[str]:
    with _faults_refused(source.name):
        parts = list(_parsed(source.read(), source.name).walk())
        for part in parts:
            _require_whole(part, source.name)
        return [_text(part, source.name) for part in parts if part.get_content_type() == "text/html"]


@contextmanager
def _faults_refused(name: str) -> Iterator[None]:
    try:
        yield
    except RecursionError as error:
        raise limits.nested_too_deeply(name) from error
    except (ValueError, IndexError, AttributeError, TypeError) as error:  # from headers that are malformed
        raise FileRefusal("damaged_mail", name) from error


def _parsed(content: bytes, name: str) -> Message:
    if len(_PART_HEADER.findall(content)) > _MOST_PARTS:
        raise FileRefusal("attachments_limit", name, limit=limits.ATTACHMENTS)
    return email.message_from_bytes(_BEFORE_HEADERS.sub(b"", content), policy=email.policy.default)


def _require_whole(part: Message, name: str) -> None:
    """Refuse a mail that was cut short, which Python's parser only notes."""
    if any(type(defect).__name__ in _CUT_SHORT for defect in part.defects):
        raise FileRefusal("damaged_mail", name)


def _mail(message: Message, name: str, depth: int) -> Mail:
    if message.get_content_type() in _ENCRYPTED:
        raise FileRefusal("encrypted_mail", name)
    mail = Mail(_subject(message), sender=_addresses(message, "From"), recipients=_addresses(message, "To"))
    _add(mail, message, name, depth)
    return mail


def _add(mail: Mail, part: Message, name: str, depth: int) -> None:
    """Add a part to a mail's body or its attachments, with all the parts within it."""
    if depth > limits.NESTING:
        raise limits.nested_too_deeply(name)
    _require_whole(part, name)
    kind, children = part.get_content_type(), _children(part)
    is_body = part.get_content_disposition() != "attachment" and not part.get_filename()
    if kind == "multipart/alternative":
        _add_richest(mail, children, name, depth + 1)
    elif kind.startswith("multipart/"):
        for child in children:
            _add(mail, child, name, depth + 1)
    elif kind == "message/rfc822" and children and "base64" not in part.get("Content-Transfer-Encoding", ""):
        mail.attachments.append(_attached_mail(part, children[0], depth + 1))
    elif is_body and kind == "text/html":
        mail.body += html_blocks(_text(part, name), name)
    elif is_body and kind == "text/plain":
        mail.body += plain_blocks(_unflowed(part, name))
    else:
        mail.attachments.append(_attachment(part, len(mail.attachments) + 1))
        _show_in_place(mail)


def _attached_mail(part: Message, inner: Message, depth: int) -> Attachment:
    """Read an attached mail. One that cannot be read does not take the mail around it with it."""
    name = part.get_filename() or f"{_subject(inner)}.eml"
    try:
        with _faults_refused(name):
            return Attachment(name, _mail(inner, name, depth))
    except FileRefusal as refusal:
        return Attachment(name, refusal)


def _subject(message: Message) -> str:
    return " ".join(str(message.get("Subject", "")).split())


def _addresses(message: Message, header: str) -> str:
    """Give a header of addresses. One that is malformed does not keep the order from being read."""
    with suppress(ValueError, IndexError, AttributeError, TypeError):
        return " ".join(str(message.get(header, "")).split())
    return ""


def _show_in_place(mail: Mail) -> None:
    """Put the last attachment into the body, if it is an inline picture that no HTML can refer to."""
    last = mail.attachments[-1]
    if last.is_inline and last.media_type.startswith("image/") and not last.content_id:
        mail.attachments[-1] = last._replace(content_id=last.name)
        mail.body.append(Block(Picture(f"cid:{last.name}")))


def _add_richest(mail: Mail, alternatives: list[Message], name: str, depth: int) -> None:
    """Add the last form of the body that has text. It is the richest, with tables and strike-through."""
    for alternative in reversed(alternatives):
        found = Mail()
        _add(found, alternative, name, depth)
        mail.attachments += found.attachments
        if any(block.content and not isinstance(block.content, Picture) for block in found.body):
            mail.body += found.body
            return


def _children(part: Message) -> list[Message]:
    payload = part.get_payload()
    return [child for child in payload if isinstance(child, Message)] if isinstance(payload, list) else []


def _attachment(part: Message, number: int) -> Attachment:
    kind = part.get_content_type()
    content = part.get_payload(decode=True)
    return Attachment(
        part.get_filename() or f"{number}{mimetypes.guess_extension(kind) or ''}",
        content if isinstance(content, bytes) else None,
        kind,
        str(part.get("Content-ID", "")).strip("<> "),
        part.get_content_disposition() != "attachment",
    )


def _text(part: Message, name: str) -> str:
    """Give a part's text in the character set that it states, if that can be relied on."""
    content, stated = part.get_payload(decode=True), part.get_content_charset()
    if not isinstance(content, bytes):
        return ""
    if stated and stated not in _OFTEN_UNTRUE:
        with suppress(LookupError):
            return content.decode(stated, "replace")
    return Source(name, content).text()


def _unflowed(part: Message, name: str) -> str:
    """Join the lines that the sender's program broke, which it marks by a space at their end."""
    text = _text(part, name).replace("\r\n", "\n")
    if str(part.get_param("format")).lower() != "flowed":
        return text
    space = "" if str(part.get_param("delsp")).lower() == "yes" else " "
    lines: list[str] = []
    marks_above, is_open = "", False
    for line in text.split("\n"):
        marks = line[: len(line) - len(line.lstrip(">"))]
        rest = line[len(marks) :].removeprefix(" ")
        if is_open and marks == marks_above:
            lines[-1] = lines[-1][:-1] + space + rest
        else:
            lines.append(f"{marks} {rest}" if marks else " " * rest.startswith(">") + rest)
        marks_above, is_open = marks, rest.endswith(" ") and rest != "-- "
    return "\n".join(lines)
