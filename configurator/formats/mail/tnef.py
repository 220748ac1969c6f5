"""winmail.dat, in which Outlook packs a mail's rich text and attachments, after Microsoft's MS-OXTNEF.

The one Python library for it, tnefparse, is under the LGPL.
"""

from collections.abc import Iterator
from functools import partial

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.formats.document import Mail
from configurator.formats.mail import outlook
from configurator.formats.mail.outlook import BINARY, BYTE_STRING, INTEGER, OBJECT, UNICODE, OutlookItem
from configurator.formats.signatures import WINMAIL

_OF_THE_MAIL, _OF_AN_ATTACHMENT = 1, 2
_NEW_ATTACHMENT, _PROPERTY_LISTS = 0x9002, (0x9003, 0x9005)
# The attributes of the format's first version, as the properties that stand for them now.
_AS_PROPERTIES = {
    0x8004: (outlook.SUBJECT, BYTE_STRING),
    0x8008: (outlook.CLASS, BYTE_STRING),
    0x800C: (outlook.PLAIN_BODY, BYTE_STRING),
    0x800F: (outlook.CONTENT, BINARY),
    0x8010: (outlook.SHORT_NAME, BYTE_STRING),
    0x9007: (outlook.CODE_PAGE, INTEGER),
}
_FIXED_SIZES = {1: 4, 2: 4, 3: 4, 4: 4, 5: 8, 6: 8, 7: 8, 10: 4, 11: 4, 20: 8, 64: 8, 72: 16}  # by type
_MANY_VALUES, _FIRST_NAMED = 0x1000, 0x8000
_GUID_BYTES, _SMALLEST_ATTRIBUTE = 16, 11

_Values = dict[tuple[int, int], bytes]


def read_tnef(content: bytes, name: str) -> Mail:
    return outlook.mail_of(_item(content, name), name)


class _Cursor:
    """Takes values from bytes in turn, and refuses a file that ends too soon."""

    def __init__(self, data: bytes, name: str) -> None:
        self._data, self._position, self.name = data, 0, name

    @property
    def left(self) -> int:
        return len(self._data) - self._position

    def take(self, size: int) -> bytes:
        if size > self.left:
            raise FileRefusal("damaged_mail", self.name)
        self._position += size
        return self._data[self._position - size : self._position]

    def integer(self, size: int = 4) -> int:
        return int.from_bytes(self.take(size), "little")

    def counted(self) -> bytes:
        """Take bytes that follow their count, and are padded to a multiple of four."""
        data = self.take(self.integer())
        self.take(min(-len(data) % 4, self.left))
        return data


def _item(content: bytes, name: str) -> OutlookItem:
    """Read the attributes of a mail, each of which belongs to the mail or to the attachment last begun."""
    if not content.startswith(WINMAIL):  # an object of another program
        return OutlookItem({})
    cursor = _Cursor(content, name)
    cursor.take(len(WINMAIL) + 2)
    own: _Values = {}
    attached: list[_Values] = []
    # Mail servers may leave a line end behind the last attribute.
    while cursor.left >= _SMALLEST_ATTRIBUTE:
        level, attribute = cursor.integer(1), cursor.integer() & 0xFFFF
        data = cursor.take(cursor.integer())
        cursor.take(min(2, cursor.left))  # a checksum, which is wrong in many files that are whole
        if level not in (_OF_THE_MAIL, _OF_AN_ATTACHMENT):
            raise FileRefusal("damaged_mail", name)
        if attribute == _NEW_ATTACHMENT or (level == _OF_AN_ATTACHMENT and not attached):
            attached.append({})
        if len(attached) > limits.ATTACHMENTS:
            raise FileRefusal("attachments_limit", name, limit=limits.ATTACHMENTS)
        values = attached[-1] if level == _OF_AN_ATTACHMENT else own
        if attribute in _PROPERTY_LISTS:
            values.update(_properties(_Cursor(data, name)))
        elif attribute in _AS_PROPERTIES:
            values[_AS_PROPERTIES[attribute]] = data
    return OutlookItem(own, [_attachment(values, name) for values in attached])


def _attachment(values: _Values, name: str) -> OutlookItem:
    embedded = values.get((outlook.CONTENT, OBJECT))
    return OutlookItem(values, inner=partial(_item, embedded[_GUID_BYTES:], name) if embedded else None)


def _properties(cursor: _Cursor) -> Iterator[tuple[tuple[int, int], bytes]]:
    """Give each property of a list by its number and type. Of several values, the first is enough."""
    for _ in range(cursor.integer()):
        stated_kind, number = cursor.integer(2), cursor.integer(2)
        if number >= _FIRST_NAMED:
            _skip_name(cursor)
        kind = stated_kind & ~_MANY_VALUES
        if kind in (BYTE_STRING, UNICODE, BINARY, OBJECT):
            values = [cursor.counted() for _ in range(cursor.integer())]
        elif kind in _FIXED_SIZES:
            count = cursor.integer() if stated_kind & _MANY_VALUES else 1
            values = [cursor.take(count * _FIXED_SIZES[kind])]
        else:
            raise FileRefusal("damaged_mail", cursor.name)
        if values:
            yield (number, stated_kind), values[0]


def _skip_name(cursor: _Cursor) -> None:
    """Pass over the name of a program's own property: a GUID, and then a text or a number."""
    cursor.take(_GUID_BYTES)
    if cursor.integer():
        cursor.counted()
    else:
        cursor.integer()
