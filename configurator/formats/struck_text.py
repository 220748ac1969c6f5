"""Strike-through inside a plain string, so that it survives while text is cut and joined.

Each struck character is followed by Unicode's combining stroke, as in text struck out in a chat.
"""

import re
from collections.abc import Iterable
from itertools import accumulate, pairwise

from configurator.formats.cells import Struck

TextRun = tuple[str, bool]
"""A stretch of text, and whether it is struck out."""

_STROKE = "\u0336"
_PASSAGE = re.compile(rf"(.{_STROKE}(?: *.{_STROKE})*)")
_RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def raised(text: str) -> str:
    """Write a superscript so that it is no digit of the figure before it: 2 with footnote 1 is not 21."""
    return text.translate(_RAISED_DIGITS)


def struck(text: str) -> str:
    return re.sub(r"\S", rf"\g<0>{_STROKE}", unstruck(text))


def marked(runs: Iterable[tuple[str, bool | None]]) -> str:
    """Join stretches of text, each with whether it is struck out."""
    return "".join(struck(text) if is_struck else text for text, is_struck in runs)


def has_struck_text(text: str) -> bool:
    """Say whether any of a text is struck out."""
    return _STROKE in text


def unstruck(text: str) -> str:
    return text.replace(_STROKE, "")


def struck_passages(text: str) -> list[tuple[int, str]]:
    """List what is struck out, each passage with its offset in the `unstruck` text."""
    passages, offset = [], 0
    for index, piece in enumerate(map(unstruck, _PASSAGE.split(text))):
        if index % 2:
            passages.append((offset, piece))
        offset += len(piece)
    return passages


def as_cell(text: str) -> str | Struck:
    if _STROKE not in text:
        return text
    return cell_of_runs((unstruck(piece), index % 2 == 1) for index, piece in enumerate(_PASSAGE.split(text)))


def cell_of_runs(runs: Iterable[TextRun]) -> str | Struck:
    """Text whose stretches have fonts of their own."""
    runs = list(runs)
    whole = "".join(text for text, _ in runs)
    if not any(is_struck and text.strip() for text, is_struck in runs):
        return whole
    kept = "".join(_space_left_by(text) if is_struck else text for text, is_struck in runs)
    struck = " ".join("".join(text if is_struck else " " for text, is_struck in runs).split())
    if not kept.strip():
        return Struck("", struck, whole)
    bounds = pairwise(accumulate((len(text) for text, _ in runs), initial=0))
    spans = tuple(span for span, (text, is_struck) in zip(bounds, runs, strict=True) if text and is_struck)
    return Struck(re.sub("  +", " ", kept).strip(), struck, whole, spans)


def _space_left_by(struck: str) -> str:
    """Words stay apart where a space between them is struck out too."""
    return " " if any(map(str.isspace, struck)) else ""
