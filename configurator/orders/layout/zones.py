"""Telling what a person wrote in a letter from its letterhead, signature, small print and banners.

Stationery needs less evidence to pass as harmless, so whatever is in doubt counts as the body.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby

from configurator.base.spots import Zone
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import TextRow
from configurator.orders.layout.words import ListWords
from configurator.orders.layout.wrapping import unwrapped

_WORD = re.compile(r"\w+")
_LONGEST_SIGN_OFF = 5  # in words
_FEWEST_SENTENCE_WORDS = 4
_SMALL_PRINT = 120  # characters; a shorter sentence under the signature may be an afterthought


def as_letter(rows: Sequence[TextRow], finder: LayoutFinder) -> list[TextRow]:
    """Give the rows of one letter, joined where they were wrapped, and each with its zone."""
    names_product = finder.contents.names_product
    return _zoned(unwrapped(rows, names_product), finder.words, names_product)


def _zoned(rows: Sequence[TextRow], words: ListWords, names_product: Callable[[str], bool]) -> list[TextRow]:
    """Give each row its zone, with an empty row wherever the zone changes."""
    zones: list[Zone] = ["body"] * len(rows)
    greeting = next((n for n, row in enumerate(rows) if words.means("greeting", _first_word(row.text))), 0)
    for number, row in enumerate(rows[:greeting]):
        if row.spot.page and not is_sentence(row.text) and not names_product(row.text):
            zones[number] = "letterhead"
    sign_off = _sign_off(rows, words, names_product)
    for is_filled, group in groupby(range(len(rows)), lambda number: bool(rows[number].text.strip())):
        numbers = list(group)
        text = " ".join(rows[number].text for number in numbers)
        is_banner = is_filled and words.count_in("banner", text) > 1 and not names_product(text)
        is_postscript = False
        for number in numbers:
            is_postscript = is_postscript or words.means("postscript", _first_word(rows[number].text))
            if number >= sign_off and not is_postscript:
                zones[number] = _under_sign_off(rows[number].text, len(text))
            elif is_banner and len(numbers) <= 2:
                zones[number] = "banner"
    placed: list[TextRow] = []
    for row, zone in zip(rows, zones, strict=True):
        if placed and placed[-1].text and row.text and placed[-1].spot.zone != zone:
            placed.append(TextRow("", placed[-1].spot))
        placed.append(TextRow(row.text, replace(row.spot, zone=zone)))
    return placed


def is_sentence(text: str) -> bool:
    """Tell something that is said from a name, an address or a label with its value."""
    found = text.split()
    if text.rstrip().endswith("!"):
        return True
    if text[:1].isdigit() and not text.rstrip().endswith("."):  # a house number
        return False
    plain_words = sum(word.isalpha() and (word.islower() or text.isupper()) for word in found)
    return len(found) >= _FEWEST_SENTENCE_WORDS and plain_words >= (1 if text.rstrip().endswith(".") else 3)


def _first_word(text: str) -> str:
    return "".join(text.split()[:1])


def _sign_off(rows: Sequence[TextRow], words: ListWords, names_product: Callable[[str], bool]) -> int:
    """Find the row with the last "Kind regards", unless a product is named under it."""
    for number in reversed(range(len(rows))):
        text = rows[number].text
        if names_product(text):
            break
        found = _WORD.findall(text)
        is_closing = len(found) <= _LONGEST_SIGN_OFF and any(
            words.means("closing", word) for word in found[-1:]
        )
        is_signed = (
            len(found) <= 3 and any(words.means("closing", word) for word in found[:1]) and text.istitle()
        )
        if is_closing or is_signed or text.strip() == "--":
            return number
    return len(rows)


def _under_sign_off(text: str, paragraph_length: int) -> Zone:
    if not is_sentence(text):
        return "signature"
    return "footer" if paragraph_length >= _SMALL_PRINT else "body"
