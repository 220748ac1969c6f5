"""A saved mail as a document. Its attachments stay bytes, to be read by their own formats."""

from configurator.base.source import Source
from configurator.formats.document import Document
from configurator.formats.mail.eml import read_eml, read_mhtml_pages
from configurator.formats.markup.web_page import read_web_pages


def read_internet_mail(source: Source) -> Document:
    return Document([read_eml(source.read(), source.name)], is_one_order=True)


def read_outlook_mail(source: Source) -> Document:
    from configurator.formats.mail.msg import read_msg  # only Outlook's format needs its libraries

    return Document([read_msg(source.read(), source.name)], is_one_order=True)


def read_mhtml(source: Source) -> Document:
    """Read saved web pages, which are packed as a mail is."""
    return read_web_pages(source, read_mhtml_pages(source))
