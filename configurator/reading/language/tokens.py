"""Cuts a text into numbers, words and signs, each with the separators that stand before it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from configurator.reading.spelling import DASHES, FRACTIONS, INVISIBLE, QUOTES, TIMES_SIGNS, plain

_SEPARATORS = (
    rf"\s\-/\\,;:=.()\[\]_|+&'\u2018\u2019«»·•…\uff08\uff09\uff0c\uff0f{DASHES}{TIMES_SIGNS}{INVISIBLE}"
)
_BEFORE_INCHES = rf"(?= ?(?:[\"{QUOTES}]|''|(?i:in\b|inch|zoll|pouce|pollic)))"
_WHOLE_PART = r"(?:(?<![\w.,])\d[ -])?"
_NUMBER = (
    rf"{_WHOLE_PART}(?<![\d.,])\d\d?/\d\d?{_BEFORE_INCHES}|{_WHOLE_PART}\d?[{FRACTIONS}]"
    r"|\d+(?:[.,'\u2019]\d+)*|(?<![^\sxX=])\.\d+"
)
_WORD = rf"(?:[^\W\d_{FRACTIONS}]|[\u0300-\u036f\u00ad])+"
_TOKEN = re.compile(rf"({_NUMBER})|[°º˚] ?[CcFf](?!\w)|{_WORD}|''|[^{_SEPARATORS}]")
_OTHER_SPELLINGS = {"''": '"', "° c": "°c", "° f": "°f"}


@dataclass(slots=True)
class Token:
    """A number, a word or a sign, with its place in the text."""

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
    """Cut a text up: "25 x T10" is 25, t and 10, and the gap before the t is " x "."""
    tokens: list[Token] = []
    position = 0
    is_ascii = text.isascii()
    for match in _TOKEN.finditer(text) if is_ascii and '"' not in text else _matches_outside_quotes(text):
        start, end = match.span()
        key = match[0].lower() if is_ascii else plain(match[0]).strip()
        gap = text[position:start]
        if gap not in " -/":
            gap = plain(gap)
        if tokens and tokens[-1].key == "x":
            gap = f"{tokens.pop().gap}x{gap}"
        tokens.append(Token(_OTHER_SPELLINGS.get(key, key), match.lastindex == 1, gap, start, end))
        position = end
    return tokens


def _matches_outside_quotes(text: str) -> Iterator[re.Match[str]]:
    """Give every token but a pair of quotation marks, whose second would be taken for inches."""
    is_open = False
    for match in _TOKEN.finditer(text):
        start, end = match.span()
        if match[0] != '"' and match[0] not in QUOTES:
            yield match
        elif is_open:
            is_open = False
        elif text[end : end + 1].strip() and not text[start - 1 : start].isalnum():
            is_open = True
        else:
            yield match
