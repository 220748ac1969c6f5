"""Reads numbers in any European or English notation, without guessing between them."""

import re
import unicodedata
from typing import NamedTuple

_FIGURE = re.compile(
    r"([-+]?) ?([.,]?[0-9](?:[0-9.,']| (?=[0-9]{3}(?![0-9])))*(?:[eE][-+]?[0-9]+)?) ?(.*)", re.DOTALL
)
_PLAIN = re.compile(r"[0-9]*([.,]?)[0-9]*(?:[eE][-+]?[0-9]+)?")
_EITHER = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)([.,])([0-9]+))?")
_LOOKALIKES = str.maketrans({"−": "-", "–": "-", "’": "'", "‘": "'", "´": "'", "`": "'", "ʼ": "'"})
_OTHER_MARK = {".": ",", ",": "."}
_LONGEST = 60


class Unclear(NamedTuple):
    """A figure such as 1.500, which is one and a half to some and fifteen hundred to others."""

    as_decimal: float
    as_thousands: float


def parse_with_unit(text: str, decimal: str | None = None) -> tuple[float | Unclear, str] | None:
    """Give the number that a text starts with, and what follows it: "1.250,5 mm" is 1250.5 and "mm".

    `decimal` is the mark that the writer is known to use, which settles an unclear figure.
    """
    if not (match := _match(text)):
        return None
    sign, figure, rest = match.groups()
    if either := _EITHER.fullmatch(figure):
        digits = sign + figure
        readings = Unclear(float(digits.replace(",", ".")), float(digits.replace(either[1], "")))
        if decimal not in _OTHER_MARK:
            return readings, rest
        return (readings.as_decimal if either[1] == decimal else readings.as_thousands), rest
    if _PLAIN.fullmatch(figure):
        return float(sign + figure.replace(",", ".")), rest
    if grouped := _GROUPED.fullmatch(figure):
        return float(f"{sign}{grouped[1].replace(grouped[2], '')}.{grouped[4] or 0}"), rest
    return None


def parse_number(text: str) -> float | Unclear | None:
    parsed = parse_with_unit(text)
    return parsed[0] if parsed and not parsed[1] else None


def decimal_clue(text: str) -> str | None:
    """Give the decimal mark that a cell proves its writer to use, if it proves any."""
    match = _match(text)
    if not match or _EITHER.fullmatch(match[2]):
        return None
    if plain := _PLAIN.fullmatch(match[2]):
        return None if match[2].endswith(plain[1]) else plain[1]
    if grouped := _GROUPED.fullmatch(match[2]):
        return grouped[3] or _OTHER_MARK.get(grouped[2])
    return None


def _match(text: str) -> re.Match[str] | None:
    if len(text) > _LONGEST:
        return None
    if not text.isascii():
        text = "".join(map(_normal_sign, text.translate(_LOOKALIKES)))
    return _FIGURE.fullmatch(text.replace("`", "'").strip())


def _normal_sign(sign: str) -> str:
    """Normalise digits and spaces, but no raised digit: 10² must not become 102."""
    return sign if unicodedata.category(sign) == "No" else unicodedata.normalize("NFKC", sign)
