"""A saved mail as a document. Its attachments stay bytes, to be read by their own formats."""

from configurator.base.source import Source
from configurator.formats.document import Document
from configurator.formats.mail.eml import read_eml, read_mhtml_pages
from configurator.formats.mail.msg import read_msg
from configurator.formats.mail.tnef import read_tnef, with_winmail_unpacked
from configurator.formats.markup.web_page import read_web_pages
from configurator.formats.message import Mail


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
    return Document([with_winmail_unpacked(mail)], is_one_order=True)
