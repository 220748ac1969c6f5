"""Strike-through inside a plain string, so that it survives while text is cut and joined.

Each struck character is followed by Unicode's combining stroke, as in text struck out in a chat.
"""

import re
from collections.abc import Iterable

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
    """Strike out all of a text."""
    return re.sub(r"\S", rf"\g<0>{_STROKE}", unstruck(text))


def marked(runs: Iterable[tuple[str, bool | None]]) -> str:
    """Join stretches of text, each with whether it is struck out."""
    return "".join(struck(text) if is_struck else text for text, is_struck in runs)


def has_struck_text(text: str) -> bool:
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
    """Make a cell of a text that may have strokes in it."""
    if _STROKE not in text:
        return text
    return cell_of_runs((unstruck(piece), index % 2 == 1) for index, piece in enumerate(_PASSAGE.split(text)))


def cell_of_runs(runs: Iterable[TextRun]) -> str | Struck:
    """Make a cell of stretches of text. One with nothing struck out is a plain string."""
    whole = kept = removed = ""
    spans = []
    for text, is_struck in runs:
        if is_struck and text:
            spans.append((len(whole), len(whole) + len(text)))
        whole += text
        if is_struck:
            kept += " " * any(map(str.isspace, text))  # words stay apart where their space is struck too
            removed += text
        else:
            kept += text
            removed += " "
    removed = " ".join(removed.split())
    if not removed:
        return whole
    kept = re.sub("  +", " ", kept).strip()
    return Struck(kept, removed, whole, tuple(spans) if kept else ())
