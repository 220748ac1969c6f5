"""Outlook's own format: properties in a compound file, as Microsoft's MS-OXMSG describes them."""

import io
import re
import struct
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import olefile

from configurator.base.refusals import FileRefusal
from configurator.formats.document import Mail
from configurator.formats.mail.outlook import CONTENT, INTEGER, OBJECT, OutlookItem, mail_of

_PROPERTY = re.compile(r"__substg1\.0_([0-7][0-9a-f]{3})([0-9a-f]{4})")  # higher numbers are a program's own
_SMALL_PROPERTIES = "__properties_version1.0"
_ATTACHMENT = "__attach_version1.0_"


def read_msg(content: bytes, name: str) -> Mail:
    with _faults_refused(name):
        file = olefile.OleFileIO(io.BytesIO(content), raise_defects=olefile.DEFECT_INCORRECT)
    with file:
        return mail_of(_item(file, file.root, [], name), name)


@contextmanager
def _faults_refused(name: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:  # for a damaged file, olefile raises exceptions of any kind
        raise FileRefusal("damaged_mail", name) from error


def _item(file: Any, folder: Any, path: list[str], name: str) -> OutlookItem:
    """Read a folder of the compound file, which holds a mail or one of its attachments."""
    values: dict[tuple[int, int], bytes] = {}
    item = OutlookItem(values)
    with _faults_refused(name):
        for entry in sorted(folder.kids, key=lambda entry: entry.name):
            key, own_path = entry.name.lower(), [*path, entry.name]
            if key.startswith(_ATTACHMENT):
                item.attachments.append(_item(file, entry, own_path, name))
            elif key == _SMALL_PROPERTIES:
                values |= _integers(file.openstream(own_path).read())
            elif found := _PROPERTY.fullmatch(key):
                number, kind = int(found[1], 16), int(found[2], 16)
                if (number, kind) == (CONTENT, OBJECT):
                    item.inner = partial(_item, file, entry, own_path, name)
                elif entry.entry_type == olefile.STGTY_STREAM:
                    values[number, kind] = file.openstream(own_path).read()
    return item


def _integers(stream: bytes) -> dict[tuple[int, int], bytes]:
    """Pick the integers from the small properties: records of 16 bytes, after a header of varying length."""
    records = struct.iter_unpack("<HH4x8s", stream[len(stream) % 16 :])
    return {(number, kind): value for kind, number, value in records if kind == INTEGER}
