"""Strike-through inside a plain string, so that it survives while text is cut and joined.

Each struck character is followed by Unicode's combining stroke, as in text struck out in a chat.
"""

import re

from configurator.formats.cells import Struck
from configurator.formats.workbooks.scan import cell_of_runs

_STROKE = "\u0336"
_PASSAGE = re.compile(rf"(.{_STROKE}(?: *.{_STROKE})*)")


def struck(text: str) -> str:
    return re.sub(r"\S", rf"\g<0>{_STROKE}", unstruck(text))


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
