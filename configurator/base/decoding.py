"""Turning bytes into text, for every file that does not state its encoding, and text back into bytes."""

import codecs
import unicodedata
from typing import NamedTuple

import charset_normalizer

UTF_8 = "utf_8"
MARKED_UTF_8 = "utf_8_sig"  # Excel reads the accents of a CSV file only after a byte-order mark
LEGACY = "cp1252"
NEAREST_CHARACTER = "configurator.nearest"
"""An error handler for `str.encode`, which writes what an encoding lacks as its nearest likeness."""

# Left to choose among all that it knows, the library takes short western texts for eastern ones.
_ENCODINGS = [UTF_8, "utf_16", "utf_16_le", "utf_16_be", LEGACY]
# Order lists are so full of figures and signs that the library's own threshold takes some for noise.
_ANY_DISORDER = 100.0
_LIKENESSES = {"\u2212": "-", "\u2264": "<=", "\u2265": ">=", "\u2192": "->", "\u03bc": "\xb5"}


class Decoded(NamedTuple):
    text: str  # without a byte-order mark
    encoding: str  # writes the text as it came, with the mark if it had one


def decode(content: bytes) -> Decoded | None:
    """Read bytes as UTF-8, UTF-16 or Windows-1252. Gives None if they are none of those."""
    matches = charset_normalizer.from_bytes(
        content, cp_isolation=_ENCODINGS, threshold=_ANY_DISORDER, preemptive_behaviour=False
    )
    # The library ranks by how much a reading looks like prose, and for a table that can favour "Â°C".
    as_utf_8 = (match for match in matches if match.encoding == UTF_8 and "\0" not in str(match))
    match = next(as_utf_8, matches.best())
    if match is None:
        return None
    return Decoded(str(match), MARKED_UTF_8 if match.bom and match.encoding == UTF_8 else match.encoding)


def _nearest_character(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    likeness = _LIKENESSES.get(character) or unicodedata.normalize("NFKD", character)
    codec = LEGACY if error.encoding == "charmap" else "ascii"
    return likeness.encode(codec, "ignore") or "?", error.start + 1


codecs.register_error(NEAREST_CHARACTER, _nearest_character)
