"""Measuring the packed streams of a PDF file.

PDFium unpacks a stream of any size, and shows what it can of a broken one without a word. It tells
neither, so the streams are unpacked here first, no further than the limit.
"""

import base64
import re
import zlib
from collections.abc import Callable, Iterator

_STREAM_START = re.compile(rb">>\s*stream(?:\r\n|\r|\n)")
_PICTURE = re.compile(rb"/Subtype\s*/Image\b")
_FORM = re.compile(rb"/Subtype\s*/Form\b")
_NAME = re.compile(rb"/(\w+)")
_PACKING_KEYS = {b"Length", b"Filter", b"DecodeParms", b"DL"}
_FLUSHED = b"\0\0\xff\xff"  # some programs end a stream so, without a last block
_LZW_CLEAR, _LZW_END, _LZW_CODES = 256, 257, 4096
_ASCII85_BLOCK = 5 * 4096


class _BrokenStream(Exception):
    """A stream cannot be unpacked to its end."""


def survey_streams(content: bytes, most_bytes: int) -> tuple[int, bool]:
    """Unpack all streams but the pictures, and stop as soon as they pass `most_bytes` together.

    Gives their size, and whether a page may lack some of its text because a stream is broken.
    """
    total, has_broken_content = 0, False
    for dictionary, data in _streams(content):
        if _PICTURE.search(dictionary):
            continue
        names = _NAME.findall(dictionary)
        try:
            for name in names:
                if name in _UNPACKERS and len(data) <= most_bytes:
                    data = _UNPACKERS[name](data, most_bytes - total + 1)
        except (_BrokenStream, zlib.error, ValueError):
            # The content of a page says nothing of itself. A font or a colour profile does.
            is_page_content = _PACKING_KEYS.issuperset(name for name in names if name not in _UNPACKERS)
            has_broken_content |= is_page_content or bool(_FORM.search(dictionary))
        total += len(data)
        if total > most_bytes:
            break
    return total, has_broken_content


def _streams(content: bytes) -> Iterator[tuple[bytes, bytes]]:
    """Give the dictionary and the data of each stream. The lengths that files state are often wrong."""
    position = 0
    while found := _STREAM_START.search(content, position):
        start = max(content.rfind(b"obj", position, found.start()), position)
        end = content.find(b"endstream", found.end())
        position = len(content) if end < 0 else end
        yield content[start : found.start()], content[found.end() : position]


def _inflate(data: bytes, most: int) -> bytes:
    """Unpack a zlib stream without its header and its checksum, since viewers do not mind a wrong one."""
    unpacker = zlib.decompressobj(-zlib.MAX_WBITS)
    unpacked = unpacker.decompress(data[2:], most)
    is_whole = unpacker.eof or not data.strip() or data.rstrip().endswith(_FLUSHED)
    if not is_whole and len(unpacked) < most:
        raise _BrokenStream
    return unpacked


def _from_ascii85(data: bytes, most: int) -> bytes:
    digits = b"".join(data.partition(b"~>")[0].split()).removeprefix(b"<~")
    digits = digits[: 2 * most].replace(b"z", b"!!!!!")
    if len(digits) * 4 // 5 > most:  # it is past the limit, whatever it says
        return bytes(most)
    starts = range(0, len(digits), _ASCII85_BLOCK)  # Python's decoder takes much memory for a long text
    return b"".join(base64.a85decode(digits[start : start + _ASCII85_BLOCK]) for start in starts)


def _from_hex(data: bytes, most: int) -> bytes:
    digits = b"".join(data.partition(b">")[0].split())[: 2 * most]
    return base64.b16decode(digits + b"0" * (len(digits) % 2), casefold=True)


def _from_runs(data: bytes, most: int) -> bytes:
    unpacked, position = bytearray(), 0
    while position < len(data) and data[position] != 128 and len(unpacked) < most:
        count, position = data[position], position + 1
        stored = count + 1 if count < 128 else 1
        repeats = 1 if count < 128 else 257 - count
        unpacked += data[position : position + stored] * repeats
        position += stored
    return bytes(unpacked)


def _from_lzw(data: bytes, most: int) -> bytes:
    """Unpack an LZW stream, after ISO 32000-1, section 7.4.4."""
    first_entries = [bytes([byte]) for byte in range(256)] + [b"", b""]
    entries, previous, unpacked, bit = list(first_entries), b"", bytearray(), 0
    while len(unpacked) < most:
        width = min((len(entries) + 1).bit_length(), 12)
        window = int.from_bytes(data[bit // 8 : bit // 8 + 3].ljust(3, b"\0"))
        code = window >> (24 - width - bit % 8) & (1 << width) - 1
        bit += width
        if code == _LZW_END or bit > 8 * len(data):
            break
        if code == _LZW_CLEAR:
            entries, previous = list(first_entries), b""
            continue
        entry = entries[code] if code < len(entries) else previous + previous[:1]
        if previous and len(entries) < _LZW_CODES:
            entries.append(previous + entry[:1])
        unpacked += entry
        previous = entry
    return bytes(unpacked)


_UNPACKERS: dict[bytes, Callable[[bytes, int], bytes]] = {
    **dict.fromkeys((b"FlateDecode", b"Fl"), _inflate),
    **dict.fromkeys((b"ASCII85Decode", b"A85"), _from_ascii85),
    **dict.fromkeys((b"ASCIIHexDecode", b"AHx"), _from_hex),
    **dict.fromkeys((b"RunLengthDecode", b"RL"), _from_runs),
    **dict.fromkeys((b"LZWDecode", b"LZW"), _from_lzw),
}
