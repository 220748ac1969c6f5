"""The bytes of an order list, readable more than once, and their character encoding."""

import codecs
import io
import shutil
import tempfile
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath
from typing import BinaryIO, TextIO
from weakref import WeakSet

from configurator.base import limits
from configurator.base.refusals import FileRefusal

HEAD_BYTES = 64 * 1024
LEGACY = "cp1252"
NEAREST_CHARACTER = "configurator.nearest"

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",  # starts like the UTF-16 mark, so it comes first
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
_LOOKALIKES = {"\u2212": "-", "\u2264": "<=", "\u2265": ">=", "\u2192": "->", "\u03bc": "\xb5"}


def _nearest_character(error: UnicodeError) -> tuple[str | bytes, int]:
    """Read a stray byte as Windows does, and write what an encoding lacks as its nearest likeness."""
    if isinstance(error, UnicodeDecodeError):
        if error.encoding.startswith(("utf-16", "utf-32")):
            return "\ufffd", error.end
        byte = error.object[error.start : error.start + 1]
        return byte.decode(LEGACY, "ignore") or byte.decode("latin-1"), error.start + 1
    if isinstance(error, UnicodeEncodeError):
        character = error.object[error.start]
        if "\x80" <= character < "\xa0":
            return character.encode("latin-1"), error.start + 1
        likeness = _LOOKALIKES.get(character) or unicodedata.normalize("NFKD", character)
        codec = LEGACY if error.encoding == "charmap" else "ascii"
        return likeness.encode(codec, "ignore") or "?", error.start + 1
    raise error


codecs.register_error(NEAREST_CHARACTER, _nearest_character)


@dataclass(frozen=True)
class Encoding:
    codec: str = "utf-8"
    mark: bytes = b""
    has_stray_bytes: bool = False


UTF_8 = Encoding()


@dataclass(frozen=True)
class Source:
    name: str
    content: Path | bytes

    @property
    def extension(self) -> str:
        return PurePath(self.name).suffix.lower()

    @property
    def file_name(self) -> str:
        return shown_name(self.name)

    @property
    def size(self) -> int:
        return len(self.content) if isinstance(self.content, bytes) else self.content.stat().st_size

    def open(self) -> BinaryIO:
        if isinstance(self.content, bytes):
            return io.BytesIO(self.content)
        if self.content.is_dir():
            raise FileRefusal("folder", self.name)
        try:
            stream = self.content.open("rb")
        except OSError as error:
            raise FileRefusal("cannot_read", self.name, cause=error.strerror) from error
        self.open_streams.add(stream)
        return stream

    def read(self) -> bytes:
        with self.open() as stream:
            return stream.read()

    def text(self) -> str:
        with self.open_text() as stream:
            return stream.read()

    @cached_property
    def open_streams(self) -> WeakSet[BinaryIO]:
        return WeakSet()

    def open_text(self) -> TextIO:
        """The text after any byte-order mark, with its line ends as they are."""
        stream = self.open()
        stream.seek(len(self.encoding.mark))
        return io.TextIOWrapper(stream, self.encoding.codec, NEAREST_CHARACTER, newline="")

    @cached_property
    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def head_text(self) -> str:
        with self.open_text() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def encoding(self) -> Encoding:
        for mark, codec in _MARKS.items():
            if self.head.startswith(mark):
                return Encoding(codec, mark)
        for codec, high_bytes in (("utf-16-le", self.head[1::2]), ("utf-16-be", self.head[::2])):
            if high_bytes.count(0) > 0.8 * len(high_bytes):
                return Encoding(codec)
        return self._unmarked_encoding()

    def _unmarked_encoding(self) -> Encoding:
        decoder = codecs.getincrementaldecoder("utf-8")("replace")
        beyond_ascii = invalid = 0
        for block in self._blocks():
            text = decoder.decode(block)
            beyond_ascii += len(text) - len(text.encode("ascii", "ignore"))
            invalid += text.count("\ufffd") - block.count("\ufffd".encode())
        # Legacy text is valid UTF-8 only by rare accident, so a fair share of valid letters settles it.
        if invalid > 3 * (beyond_ascii - invalid):
            return Encoding(LEGACY)
        return Encoding(has_stray_bytes=invalid > 0)

    def require_short_lines(self) -> None:
        """Refuse a line so long that reading by lines would no longer take constant memory."""
        run = 0
        for block in self._blocks():
            last_break = max(block.rfind(b"\n"), block.rfind(b"\r"))
            run = run + len(block) if last_break < 0 else len(block) - last_break
            if run > limits.LINE_BYTES:
                raise FileRefusal("line_limit", self.name, limit=limits.LINE_BYTES // limits.MEBIBYTE)

    def _blocks(self) -> Iterator[bytes]:
        with self.open() as stream:
            while block := stream.read(HEAD_BYTES):
                yield block


def shown_name(name: str) -> str:
    """Give a file's name without its folder, fit to be shown in a checked list."""
    return PurePath(name).name.encode("utf-8", "replace").decode()


@contextmanager
def spooled(name: str, stream: BinaryIO) -> Iterator[Source]:
    """A pipe's content as a temporary file, since a list is read twice."""
    with tempfile.TemporaryDirectory(prefix="configurator-") as folder:
        path = Path(folder, "list")
        with path.open("wb") as copy:
            shutil.copyfileobj(stream, copy)
        source = Source(name, path)
        try:
            yield source
        finally:
            for reading in list(source.open_streams):  # Windows cannot delete an open file
                reading.close()
