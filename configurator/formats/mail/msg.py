"""Outlook's own format: properties in a compound file, as Microsoft's MS-OXMSG describes them."""

import io
import struct
from typing import Any

import compressed_rtf
import olefile

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.blocks import Block
from configurator.formats.mail.eml import read_eml
from configurator.formats.markup.html import html_blocks
from configurator.formats.markup.rtf import codec_of, rtf_blocks
from configurator.formats.message import Attachment, Mail, plain_blocks

_CLASS, _SUBJECT, _PLAIN_BODY, _RTF_BODY, _HTML_BODY = "001A", "0037", "1000", "1009", "1013"
_CONTENT, _MEDIA_TYPE, _CONTENT_ID = "3701", "370E", "3712"
_NAMES = ("3707", "3704", "3001")  # the long, the short and the displayed name
_UNICODE, _BYTE_STRING, _BINARY, _MESSAGE = "001F", "001E", "0102", "000D"
_CODE_PAGE = 0x3FFD0003
_PROPERTY = "__substg1.0_"
_ATTACHMENT = "__attach_version1.0_"


def read_msg(content: bytes, name: str) -> Mail:
    try:
        with olefile.OleFileIO(io.BytesIO(content), raise_defects=olefile.DEFECT_INCORRECT) as file:
            return _Storage(file, file.root, [], name).mail()
    except FileRefusal:
        raise
    except Exception as error:  # for a damaged file, both libraries raise exceptions of any kind
        raise FileRefusal("damaged_mail", name) from error


class _Storage:
    """A folder in the compound file: a mail, or one of its attachments."""

    def __init__(self, file: Any, entry: Any, path: list[str], name: str) -> None:
        self._file, self._path, self._name = file, path, name
        self._entries = {kid.name.lower(): kid for kid in entry.kids}

    def mail(self) -> Mail:
        if len(self._path) > limits.NESTING:
            raise limits.nested_too_deeply(self._name)
        folders = sorted(key for key in self._entries if key.startswith(_ATTACHMENT))
        if len(folders) > limits.ATTACHMENTS:
            raise FileRefusal("attachments_limit", self._name, limit=limits.ATTACHMENTS)
        attachments = [self._inner(key).attachment(number) for number, key in enumerate(folders, 1)]
        kind = self._text(_CLASS).lower()
        if kind.endswith(".smime"):
            raise FileRefusal("encrypted_mail", self._name)
        if kind.endswith(".multipartsigned") and isinstance(signed := attachments[0].content, bytes):
            mail = read_eml(signed, self._name)
            return Mail(self._text(_SUBJECT), mail.body, mail.attachments)
        return Mail(self._text(_SUBJECT), self._body(), attachments)

    def attachment(self, number: int) -> Attachment:
        name = next(filter(None, map(self._text, _NAMES)), str(number))
        key = f"{_PROPERTY}{_CONTENT}{_MESSAGE}".lower()
        if key in self._entries:
            inner = self._inner(key)  # a mail, or an object of another program
            return Attachment(name, inner.mail() if inner._text(_CLASS) or inner._text(_SUBJECT) else None)
        content_id = self._text(_CONTENT_ID)
        content = self._stream(_PROPERTY + _CONTENT + _BINARY)
        return Attachment(name, content, self._text(_MEDIA_TYPE), content_id, is_inline=bool(content_id))

    def _body(self) -> list[Block]:
        stored = self._stream(_PROPERTY + _HTML_BODY + _BINARY)
        if html := Source(self._name, stored).text() if stored else self._text(_HTML_BODY):
            return html_blocks(html, self._name)
        if packed := self._stream(_PROPERTY + _RTF_BODY + _BINARY):
            limits.require_size(self._name, len(packed), limits.RTF_BYTES, "RTF")
            rtf = compressed_rtf.decompress(packed)
            if b"\\fromtext" not in rtf[:1000] or not self._text(_PLAIN_BODY):
                return rtf_blocks(rtf, self._name)
        return plain_blocks(self._text(_PLAIN_BODY))

    def _inner(self, key: str) -> "_Storage":
        return _Storage(self._file, self._entries[key], [*self._path, key], self._name)

    def _stream(self, key: str) -> bytes | None:
        if key.lower() not in self._entries:
            return None
        return bytes(self._file.openstream([*self._path, key]).read())

    def _text(self, tag: str) -> str:
        if (stored := self._stream(_PROPERTY + tag + _UNICODE)) is not None:
            return stored.decode("utf-16-le", "replace").rstrip("\0")
        stored = self._stream(_PROPERTY + tag + _BYTE_STRING) or b""
        return stored.decode(self._codec(), "replace").rstrip("\0") if stored else ""

    def _codec(self) -> str:
        """The fixed properties are records of 16 bytes, after a header of a length that varies."""
        fixed = self._stream("__properties_version1.0") or b""
        records = struct.iter_unpack("<IIII", fixed[len(fixed) % 16 :])
        return codec_of(next((value for tag, _, value, _ in records if tag == _CODE_PAGE), 0))
