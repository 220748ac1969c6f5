"""A saved mail as a document. Its attachments stay bytes, to be read by their own formats."""

from configurator.base.source import Source
from configurator.formats.document import Document
from configurator.formats.mail.eml import read_eml


def read_internet_mail(source: Source) -> Document:
    return Document([read_eml(source.read(), source.name)], is_one_order=True)


def read_outlook_mail(source: Source) -> Document:
    from configurator.formats.mail.msg import read_msg  # only Outlook's format needs its libraries

    return Document([read_msg(source.read(), source.name)], is_one_order=True)
