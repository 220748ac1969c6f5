"""The bytes of an order list, readable more than once, and its text."""

import io
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePath
from typing import BinaryIO, TextIO
from weakref import WeakSet

from configurator.base import limits
from configurator.base.decoding import Decoded, decode, encodable
from configurator.base.refusals import FileRefusal

HEAD_BYTES = 64 * 1024


@dataclass(frozen=True)
class Source:
    """A file to be read, on disk or in memory. `name` is what messages call it."""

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
        """Open the file as text, with its line ends as they are."""
        encoding = self.encoding
        return io.TextIOWrapper(self.open(), encoding, "replace", newline="")

    @cached_property
    def head(self) -> bytes:
        with self.open() as stream:
            return stream.read(HEAD_BYTES)

    @cached_property
    def head_text(self) -> str:
        """How the file begins, to tell its kind by. Of a file that is no text, only the ASCII is given."""
        return self.head.decode(self._sample.encoding if self._sample else "ascii", "ignore")

    @property
    def encoding(self) -> str:
        if self._sample is None:
            raise FileRefusal("unknown_encoding", self.name)
        return self._sample.encoding

    @cached_property
    def _sample(self) -> Decoded | None:
        """The first block with more than ASCII, decoded. It speaks for a file too long to hold."""
        return decode(next((block for block in self._whole_lines() if not block.isascii()), self.head))

    def _whole_lines(self) -> Iterator[bytes]:
        """Give blocks that cut no character in two: they end at a line end, after an even count of bytes."""
        with self.open() as stream:
            while block := stream.read(HEAD_BYTES):
                rest = stream.readline(limits.LINE_BYTES)
                if len(rest) % 2 and rest.endswith(b"\n"):
                    rest = rest[:-1]
                    stream.seek(-1, io.SEEK_CUR)
                yield block + rest

    def require_short_lines(self) -> None:
        """Refuse a line so long that reading by lines would no longer take constant memory."""
        run = 0
        with self.open() as stream:
            while block := stream.read(HEAD_BYTES):
                last_break = max(block.rfind(b"\n"), block.rfind(b"\r"))
                run = run + len(block) if last_break < 0 else len(block) - last_break
                if run > limits.LINE_BYTES:
                    raise FileRefusal("line_limit", self.name, limit=limits.LINE_BYTES // limits.MEBIBYTE)


def shown_name(name: str) -> str:
    """Give a file's name without its folder, fit to be shown in a checked list."""
    return encodable(PurePath(name).name)


@contextmanager
def spooled(name: str, stream: BinaryIO) -> Iterator[Source]:
    """Copy a pipe's content to a temporary file, since a list is read twice."""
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
