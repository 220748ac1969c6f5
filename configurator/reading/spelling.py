"""The forms in which texts are compared, so that it does not matter how someone happened to write them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping

DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uff0d"
TIMES_SIGNS = "*\u00d7\u2715\u2716"
INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\ufeff®™©"
QUOTES = "\u201c\u201d\u201e\u2033"
FRACTIONS = "¼½¾⅛⅜⅝⅞"

_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys(DASHES, "-")
    | dict.fromkeys(TIMES_SIGNS, "x")
    | dict.fromkeys(INVISIBLE, " ")
    | dict.fromkeys(QUOTES, '"')
    | {"\\": "/", "·": ";", "•": ";", "\u2019": "'", "\t": ";", "\n": ";", "º": "°", "˚": "°"}
    | {sign: " " + unicodedata.normalize("NFKD", sign).replace("\u2044", "/") for sign in FRACTIONS}
)
# A point between digits stays, or T2.5 would be T25.
_NOISE = re.compile(r"(?<=\d)([.,])(?=\d)|[\W_]")
_DIGITS_AS_ZEROS = bytes.maketrans(b"123456789", b"000000000")


def plain(text: str) -> str:
    """Give the text without case and accents, and with one form of each sign: "Größe×2" is "grossex2"."""
    text = text.translate(_PLAIN_SIGNS)
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold()
    text = "".join(letter for letter in letters if not unicodedata.combining(letter))
    # A soft hyphen has become a space, which must not split its word.
    word = text.replace(" ", "")
    return word if word.isalpha() else text


def fold(text: str) -> str:
    """Give a name without case, accents, spaces and punctuation: "Art.-Nr." is "artnr"."""
    if not text.isascii():
        text = unicodedata.normalize("NFKD", text)
    return _NOISE.sub(lambda noise: "." if noise[1] else "", text.casefold())


def written_out(text: str) -> str:
    """Give a text in small letters as it is typed without umlauts: "zähne" is "zaehne"."""
    return text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def spellings(text: str) -> set[str]:
    """Give the folded forms of a name, with German umlauts also written out."""
    lower = text.casefold()
    return {fold(lower), fold(written_out(lower))} - {""}


def by_spelling(named: Mapping[str, Iterable[str]]) -> dict[str, list[str]]:
    """Give for each folded label the names that have it. A name's own spelling goes before any label."""
    labels: dict[str, list[str]] = {}
    own: dict[str, list[str]] = {}
    for name, texts in named.items():
        own.setdefault(fold(name), []).append(name)
        for spelling in set().union(*map(spellings, texts)):
            labels.setdefault(spelling, []).append(name)
    return labels | own


def outline_of(text: str) -> bytes:
    """Give what texts have in common that differ only in their digits."""
    return text.encode("utf-8", "surrogatepass").translate(_DIGITS_AS_ZEROS)
