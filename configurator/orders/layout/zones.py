"""Tells what a person wrote in a letter from its letterhead, signature, small print and banners.

Stationery needs less evidence to pass as harmless, so whatever is in doubt counts as the body.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, pairwise

from configurator.base.spots import Zone
from configurator.formats.struck_text import unstruck
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import TextRow

_LONGEST_SIGN_OFF = 5  # in words
_FEWEST_SENTENCE_WORDS = 4
_SMALL_PRINT = 120  # characters; a shorter sentence under the signature may be an afterthought
_WRAPPED_WIDTHS = range(58, 82)  # in characters; mail programs break at 64, 72, 76 or 78
_LISTED = re.compile(r"\s|[-–•*·>]\s|\d+[.)]\s|[a-z]\)\s")
_COUNTED = re.compile(r"\W*\d")
_OPEN_END = re.compile(r"(?:,|\b[a-zà-ÿ]+)(?: \d+(?: ?[x×])?)?$")


def as_letter(rows: Sequence[TextRow], finder: LayoutFinder) -> list[TextRow]:
    """Give the rows of one letter, joined where they were wrapped, and each with its zone.

    An empty row stands wherever the zone changes, so that no sentence runs from one into the next.
    """
    joined: list[TextRow] = []
    for paragraph in _paragraphs(rows):
        joined += _unwrapped(paragraph, finder.contents.names_product)
    placed: list[TextRow] = []
    for row, zone in zip(joined, _zones(joined, finder), strict=True):
        if placed and placed[-1].text and row.text and placed[-1].spot.zone != zone:
            placed.append(TextRow("", placed[-1].spot))
        placed.append(TextRow(row.text, replace(row.spot, zone=zone)))
    return placed


def is_sentence(text: str) -> bool:
    """Tell something that is said from a name, an address or a label with its value."""
    words, has_full_stop = text.split(), text.rstrip().endswith(".")
    if text.rstrip().endswith("!"):
        return True
    if text[:1].isdigit() and not has_full_stop:  # a house number
        return False
    plain_words = sum(word.isalpha() and (word.islower() or text.isupper()) for word in words)
    return len(words) >= _FEWEST_SENTENCE_WORDS and plain_words >= (1 if has_full_stop else 3)


def _paragraphs(rows: Sequence[TextRow]) -> Iterator[list[TextRow]]:
    """Cut rows into runs of filled ones and runs of empty ones."""
    return (list(run) for _, run in groupby(rows, lambda row: bool(row.text.strip())))


def _unwrapped(paragraph: Sequence[TextRow], names_product: Callable[[str], bool]) -> list[TextRow]:
    """Join each row to the one above, if a mail program broke there since its first word did not fit."""
    texts = [unstruck(row.text).rstrip() for row in paragraph]
    width = max(map(len, texts))
    joined = [paragraph[0]]
    for row, (above, text) in zip(paragraph[1:], pairwise(texts), strict=True):
        is_full = width in _WRAPPED_WIDTHS and len(above) + 1 + len(text.partition(" ")[0]) > width
        if is_full and row.spot.page is None and _reads_on(above, text, names_product):
            joined[-1] = joined[-1]._replace(text=f"{joined[-1].text.rstrip()} {row.text}")
        else:
            joined.append(row)
    return joined


def _reads_on(above: str, below: str, names_product: Callable[[str], bool]) -> bool:
    """Tell a broken sentence from a list whose rows happen to be long."""
    if above.endswith(":") or _LISTED.match(below):
        return False
    if not names_product(below):
        return True
    if not names_product(above):
        return not above.endswith((".", "!", "?"))
    if _COUNTED.match(above) and _COUNTED.match(below) and not above.endswith(","):
        return False
    return below[0].islower() or bool(_OPEN_END.search(above))


def _zones(rows: Sequence[TextRow], finder: LayoutFinder) -> list[Zone]:
    words, names_product = finder.words, finder.contents.names_product
    greeting = next((n for n, row in enumerate(rows) if words.means("greeting", _first_word(row))), 0)
    sign_off = _sign_off(rows, finder)
    zones: list[Zone] = []
    for paragraph in _paragraphs(rows):
        text = " ".join(row.text for row in paragraph)
        is_banner = len(paragraph) <= 2 and words.count_in("banner", text) > 1 and not names_product(text)
        is_postscript = False
        for row in paragraph:
            is_postscript = is_postscript or words.means("postscript", _first_word(row))
            is_printed_above = len(zones) < greeting and row.spot.page
            if len(zones) >= sign_off and not is_postscript:
                zones.append(_under_sign_off(row.text, len(text)))
            elif is_banner:
                zones.append("banner")
            elif is_printed_above and not is_sentence(row.text) and not names_product(row.text):
                zones.append("letterhead")
            else:
                zones.append("body")
    return zones


def _first_word(row: TextRow) -> str:
    return "".join(row.text.split(maxsplit=1)[:1])


def _sign_off(rows: Sequence[TextRow], finder: LayoutFinder) -> int:
    """Find the row with the last "Kind regards" or "Regards Ann", unless a product is named under it."""
    for number in reversed(range(len(rows))):
        text = rows[number].text
        if finder.contents.names_product(text):
            break
        words = re.findall(r"\w+", text) or [""]
        is_closing = len(words) <= _LONGEST_SIGN_OFF and finder.words.means("closing", words[-1])
        is_signed = len(words) <= 3 and text.istitle() and finder.words.means("closing", words[0])
        if is_closing or is_signed or text.strip() == "--":
            return number
    return len(rows)


def _under_sign_off(text: str, paragraph_length: int) -> Zone:
    if not is_sentence(text):
        return "signature"
    return "footer" if paragraph_length >= _SMALL_PRINT else "body"
