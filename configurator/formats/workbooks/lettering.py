"""Text as a spreadsheet program shows it: what a font hides, and what it adds to comments and page headers.

Text that cannot be seen counts as struck out. The customer cannot have meant it, and nobody may drop it.
"""

import re
from typing import NamedTuple

from configurator.formats.struck_text import struck

WHITE = "FFFFFF"
_LEAST_CONTRAST = 16  # of 255, in red, green or blue; the eye does not tell near-white from white
_LARGEST_SPECK_POINTS = 2
_UNSHOWN = re.compile(r'""| |\[[^\]$]*\]')  # in a number format: conditions and colours, but no currency
_RGB = re.compile(r"[0-9A-Fa-f]{6}")
# Programs without threaded comments keep Excel's stand-in: a notice that ends in this link, then labels.
_THREAD_NOTICE = re.compile(r"\A\[[^\]\n]+\].*?linkid=870924\s*", re.DOTALL)
_THREAD_LABEL = re.compile(r"^[^\W\d]+ ?:\s*\n", re.MULTILINE)
_PAGE_CODE = re.compile(r'(&(?:"[^"]*"|\d+|K[0-9A-Fa-f]{6}|K\d\d[+-]\d{3}|\[\w+\]|.))', re.DOTALL)
_PAGE_CODE_TEXTS = {"&&": "&", "&L": "\n", "&C": "\n", "&R": "\n", "&P": "1", "&N": "1"}


class Font(NamedTuple):
    """What decides whether text counts. A colour is written RRGGBB, and is None where it is not known."""

    is_struck: bool = False
    colour: str | None = None
    points: float = 11

    def is_void_on(self, paper: str | None) -> bool:
        """Say whether text in this font is struck out, or cannot be seen on a background of this colour."""
        return self.is_struck or 0 < self.points <= _LARGEST_SPECK_POINTS or _look_alike(self.colour, paper)


def _look_alike(ink: str | None, paper: str | None) -> bool:
    if not (ink and paper and _RGB.fullmatch(ink) and _RGB.fullmatch(paper)):
        return ink is not None and ink == paper  # such as one number in a palette that is not known
    channels = zip(bytes.fromhex(ink), bytes.fromhex(paper), strict=True)
    return all(abs(one - other) < _LEAST_CONTRAST for one, other in channels)


def shows_nothing(number_format: str | None) -> bool:
    """Say whether this is the format `;;;`, with which a cell's content is hidden."""
    return number_format is not None and ";" in number_format and _UNSHOWN.sub("", number_format) == ";;;"


def comment_text(text: str, author: str) -> str:
    """Give a comment without the author's name that Excel starts it with."""
    text = text.replace("\r\n", "\n").strip()
    if notice := _THREAD_NOTICE.match(text):
        text = _THREAD_LABEL.sub("", text[notice.end() :])
    elif author.strip():
        text = text.removeprefix(f"{author.strip()}:")
    return _filled_lines(text)


def header_text(code: str) -> str:
    """Give a page header or footer as on a first page, with a line each for its left, middle and right.

    "&LOrder 17&RPage &P"  ->  "Order 17\\nPage 1"
    """
    text, font = "", Font()
    for index, piece in enumerate(_PAGE_CODE.split(code)):
        if index % 2 == 0:
            text += struck(piece) if font.is_void_on(WHITE) else piece
            continue
        text += _PAGE_CODE_TEXTS.get(piece, "")
        if piece in ("&L", "&C", "&R"):
            font = Font()
        elif piece == "&S":
            font = font._replace(is_struck=not font.is_struck)
        elif piece.startswith("&K"):
            font = font._replace(colour=WHITE if piece == "&K00+000" else piece[2:])  # the theme's white
    return _filled_lines(text)


def _filled_lines(text: str) -> str:
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())
