"""A saved mail as a document. Its attachments stay bytes, to be read by their own formats."""

import re
from collections.abc import Sequence
from dataclasses import replace

from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.blocks import Block, text_in
from configurator.formats.document import Document, Mail
from configurator.formats.mail.eml import read_eml, read_mhtml_pages
from configurator.formats.mail.msg import read_msg
from configurator.formats.mail.tnef import read_tnef
from configurator.formats.markup.web_page import read_web_pages
from configurator.formats.signatures import WINMAIL
from configurator.formats.struck_text import unstruck

_SHARED_WORDS = 0.9  # of a rich body, for it to be the same letter as the plain one


def read_internet_mail(source: Source) -> Document:
    return _document(read_eml(source.read(), source.name))


def read_outlook_mail(source: Source) -> Document:
    return _document(read_msg(source.read(), source.name))


def read_winmail(source: Source) -> Document:
    return _document(read_tnef(source.read(), source.name))


def read_mhtml(source: Source) -> Document:
    """Read saved web pages, which are packed as a mail is."""
    return read_web_pages(source, read_mhtml_pages(source))


def _document(mail: Mail) -> Document:
    return Document([_with_winmail_unpacked(mail)], is_one_order=True)


def _with_winmail_unpacked(mail: Mail) -> Mail:
    """Put what a winmail.dat holds in its place, so that a letter that is in both is not ordered twice."""
    unpacked = replace(mail, attachments=[])
    for attachment in mail.attachments:
        content = attachment.content
        if isinstance(content, Mail):
            content = _with_winmail_unpacked(content)
        elif isinstance(content, bytes) and content.startswith(WINMAIL):
            try:
                content = read_tnef(content, attachment.name)
            except FileRefusal as refusal:
                content = refusal
            if isinstance(content, Mail) and (body := _one_body(unpacked.body, content.body)) is not None:
                unpacked.body = body
                unpacked.attachments += content.attachments
                continue
        unpacked.attachments.append(attachment._replace(content=content))
    return unpacked


def _one_body(plain: list[Block], rich: list[Block]) -> list[Block] | None:
    """Give the rich body, and the lines that a mail server added. None if they are two different letters."""
    plain_words, rich_words = _words(plain), _words(rich)
    if not rich_words:
        return [*plain, *rich]
    if plain_words and len(rich_words & plain_words) < _SHARED_WORDS * len(rich_words):
        return None
    return [*rich, *(block for block in plain if not _words([block]) <= rich_words)]


def _words(blocks: Sequence[Block]) -> set[str]:
    return set(re.findall(r"\w+", unstruck(text_in(blocks))))
