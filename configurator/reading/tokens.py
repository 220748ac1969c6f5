"""Cuts a text into numbers, words and signs, each with the separators that stand before it."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uff0d"
_TIMES = "*\u00d7\u2715\u2716"
_INVISIBLE = "\u00ad\u200b\u200c\u200d\u2060\ufeff®™©"
_QUOTES = "\u201c\u201d\u201e\u2033"
_SEPARATORS = (
    rf"\s\-/\\,;:=.()\[\]_|+&'\u2018\u2019«»·•…\uff08\uff09\uff0c\uff0f{_DASHES}{_TIMES}{_INVISIBLE}"
)
_VULGAR = "¼½¾⅛⅜⅝⅞"
_BEFORE_INCHES = rf"(?= ?(?:[\"{_QUOTES}]|''|(?i:in\b|inch|zoll|pouce|pollic)))"
_WHOLE_PART = r"(?:(?<![\w.,])\d[ -])?"
_NUMBER = (
    rf"{_WHOLE_PART}(?<![\d.,])\d\d?/\d\d?{_BEFORE_INCHES}|{_WHOLE_PART}\d?[{_VULGAR}]"
    r"|\d+(?:[.,'\u2019]\d+)*|(?<![^\sxX=])\.\d+"
)
_WORD = rf"(?:[^\W\d_{_VULGAR}]|[\u0300-\u036f\u00ad])+"
_TOKEN = re.compile(rf"({_NUMBER})|[°º˚] ?[CcFf](?!\w)|{_WORD}|''|[^{_SEPARATORS}]")
_PLAIN_SIGNS = str.maketrans(
    dict.fromkeys(_DASHES, "-")
    | dict.fromkeys(_TIMES, "x")
    | dict.fromkeys(_INVISIBLE, " ")
    | dict.fromkeys(_QUOTES, '"')
    | {"\\": "/", "·": ";", "•": ";", "\u2019": "'", "\t": ";", "\n": ";", "º": "°", "˚": "°"}
    | {sign: " " + unicodedata.normalize("NFKD", sign).replace("\u2044", "/") for sign in _VULGAR}
)
_DIGITS_AS_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_OTHER_SPELLINGS = {"''": '"', "° c": "°c", "° f": "°f"}


@dataclass(slots=True)
class Token:
    key: str
    """The token without case and accents."""
    is_number: bool
    gap: str
    """What stands between the previous token and this one, with every times sign as x."""
    start: int
    end: int

    @property
    def starts_clause(self) -> bool:
        return "," in self.gap or ";" in self.gap or "|" in self.gap


def tokenize(text: str) -> list[Token]:
    is_plain = text.isascii()
    tokens: list[Token] = []
    position = 0
    for match in _matches_outside_quotes(text) if '"' in text or not is_plain else _TOKEN.finditer(text):
        start, end = match.span()
        key = match[0].lower() if is_plain else plain(match[0]).strip()
        gap = text[position:start]
        if gap not in " -/":
            gap = plain(gap)
        if tokens and tokens[-1].key == "x":
            gap = f"{tokens.pop().gap}x{gap}"
        tokens.append(Token(_OTHER_SPELLINGS.get(key, key), match.lastindex == 1, gap, start, end))
        position = end
    return tokens


def outline_of(text: str) -> bytes:
    """What texts have in common that differ only in their digits."""
    return text.encode("utf-8", "surrogatepass").translate(_DIGITS_AS_ZEROS)


def plain(text: str) -> str:
    """The text without case and accents, and with one form of each sign."""
    text = text.translate(_PLAIN_SIGNS)
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold()
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    # A soft hyphen has become a space, which must not split its word.
    return plain.replace(" ", "") if plain.replace(" ", "").isalpha() else plain


def _matches_outside_quotes(text: str) -> Iterator[re.Match[str]]:
    """Every token but a pair of quotation marks, whose second would otherwise be taken for inches."""
    is_open = False
    for match in _TOKEN.finditer(text):
        start, end = match.span()
        if match[0] != '"' and match[0] not in _QUOTES:
            yield match
        elif is_open:
            is_open = False
        elif text[end : end + 1].strip() and not text[start - 1 : start].isalnum():
            is_open = True
        else:
            yield match
