"""Turning bytes into text, for every file that does not state its encoding, and text back into bytes."""

import codecs
import unicodedata
from typing import Any, NamedTuple

from charset_normalizer import from_bytes

UTF_8 = "utf_8"
MARKED_UTF_8 = "utf_8_sig"  # Excel reads the accents of a CSV file only after a byte-order mark
LEGACY = "cp1252"
NEAREST_CHARACTER = "configurator.nearest"
"""An error handler for `str.encode`, which writes what an encoding lacks as its nearest likeness."""

# The library ranks the encodings that can read all the bytes by how much a sample looks like prose. An order
# list is no prose, and "60 Â°C" often beats "60 °C". With a sample of one byte they tie, and UTF-8 wins.
_BY_VALIDITY: dict[str, Any] = {"cp_isolation": [UTF_8, "utf_16", LEGACY], "steps": 1, "chunk_size": 1}
# Almost any bytes are valid as UTF-16 without a byte-order mark, so only their look can speak for that.
_BY_LOOK: dict[str, Any] = {"cp_isolation": [UTF_8, "utf_16", "utf_16_le", "utf_16_be", LEGACY]}
_ANY_DISORDER = 100.0  # the library's own threshold takes a list full of figures and signs for noise
_LIKENESSES = {"\u2212": "-", "\u2264": "<=", "\u2265": ">=", "\u2192": "->", "\u03bc": "\xb5"}


class Decoded(NamedTuple):
    text: str  # without a byte-order mark
    encoding: str  # writes the text as it came, with the mark if it had one


def decode(content: bytes) -> Decoded | None:
    """Read bytes as UTF-8, UTF-16 or Windows-1252. Gives None if they are none of those."""
    choice = _BY_LOOK if b"\0" in content else _BY_VALIDITY
    match = from_bytes(content, threshold=_ANY_DISORDER, preemptive_behaviour=False, **choice).best()
    if match is None:
        return None
    return Decoded(str(match), MARKED_UTF_8 if match.bom and match.encoding == UTF_8 else match.encoding)


def encodable(text: str) -> str:
    """Replace half a surrogate pair, which JSON or a file's name can hold and UTF-8 cannot."""
    return text if text.isascii() else text.encode(errors="replace").decode()


def _nearest_character(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    likeness = _LIKENESSES.get(character) or unicodedata.normalize("NFKD", character)
    codec = LEGACY if error.encoding == "charmap" else "ascii"
    return likeness.encode(codec, "ignore") or "?", error.start + 1


codecs.register_error(NEAREST_CHARACTER, _nearest_character)
