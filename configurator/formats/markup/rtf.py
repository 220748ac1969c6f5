"""A mail's body in RTF as blocks. Libraries that strip RTF lose strike-through and the cells of tables."""

import codecs
import re
from dataclasses import dataclass, replace

from configurator.base import limits
from configurator.base.decoding import LEGACY
from configurator.base.refusals import FileRefusal
from configurator.formats.blocks import Block, Grid, GridCell, Picture
from configurator.formats.markup.html import html_blocks
from configurator.formats.struck_text import raised, struck
from configurator.formats.tick_boxes import ticked_labels

_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]+)(?P<number>-?\d{1,9})? ?|(?P<bytes>(?:\\'[0-9a-fA-F]{2})+)|\\(?P<sign>.)"
    r"|(?P<brace>[{}])|(?P<text>[^\\{}\r\n]+)",
    re.DOTALL,
)
_COLOUR_TABLE = re.compile(r"\\colortbl([^}]*)")
_WHITE = re.compile(r"\\red2[45]\d\s*\\green2[45]\d\s*\\blue2[45]\d")  # near-white looks the same
_UNSHOWN = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "objdata", "listtable", "listoverridetable"}
_UNSHOWN |= {"sp", "shprslt"}  # the settings of a text box, and what stands in for it
_SHOWN = {"htmltag", "shpinst", "shptxt", "annotation"}  # though in a group that older programs may skip
# Texts that stand elsewhere on the page, with what keeps them from joining the figures around them.
_INSETS = {"shptxt": " ", "annotation": " ", "footnote": " "}
_INSETS |= {part + pages: "\n" for part in ("header", "footer") for pages in ("", "l", "r", "f")}
_BREAKS = {"par", "page", "sect", "column"}
_WITHDRAWING = {"strike", "striked", "deleted", "v"}  # \v is hidden text
_RAISING = {"super", "up"}
_SHADING = {"cb", "cbpat", "chcbpat", "highlight"}
_SWITCHING_OFF = {"nosupersub": _RAISING, "pard": {"cbpat"}}
_SWITCHING_OFF["plain"] = {"cf", "fs", *_WITHDRAWING, *_RAISING, *_SHADING} - {"cbpat"}
_TWIPS_A_PIXEL = 15
_SPECK_HALF_POINTS = range(1, 5)
_CHARACTERS = {"tab": "\t", "line": "\n", "emdash": "—", "endash": "–", "bullet": "•", "nestcell": " "}
_CHARACTERS |= dict.fromkeys(("emspace", "enspace", "qmspace"), " ") | {"nestrow": "\n", "chftn": "¹"}
_CHARACTERS |= {"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "~": " ", "_": "-", "-": ""}


@dataclass
class _Group:
    """The settings that hold between a pair of braces."""

    is_unshown: bool = False
    marks: frozenset[str] = frozenset()  # the words that are on, of those that say how text looks
    ink: int = 0  # by its place in the table of colours, like the last shading that was set
    paper: int = 0
    is_rtf_only: bool = False  # around HTML, what only stands in for its tags
    fallback_length: int = 1  # of the characters that follow a Unicode one for older programs
    closing: str = ""  # what is written where it ends

    def switch(self, word: str, is_on: bool) -> None:
        self.marks = self.marks | {word} if is_on else self.marks - {word}


def rtf_blocks(rtf: bytes, name: str) -> list[Block]:
    """Read RTF as it is shown. Outlook also wraps HTML in it, which is unwrapped and read as HTML."""
    text = rtf.rstrip(b"\0").decode("latin-1")  # byte for byte: the text states its code page further on
    reader = _RtfReader(text, name)
    for token in _TOKEN.finditer(text):
        reader.add(token)
    return reader.finished()


class _RtfReader:
    def __init__(self, rtf: str, name: str) -> None:
        self._name, self._wraps_html = name, "\\fromhtml" in rtf[:1000]
        colours = "".join(_COLOUR_TABLE.findall(rtf)[:1]).split(";")
        self._whites = {number for number, colour in enumerate(colours) if _WHITE.search(colour)}
        self._groups = [_Group()]
        self._codec = LEGACY
        self._to_skip = 0
        self._in_table = self._is_row_shaded = False
        self._text: list[str] = []
        self._row: list[GridCell] = []
        self._blocks: list[Block] = []

    def finished(self) -> list[Block]:
        if self._wraps_html:
            return html_blocks(self._taken(), self._name)
        self._end_row()
        self._end_paragraph()
        return self._blocks

    def add(self, token: re.Match[str]) -> None:
        if token["brace"]:
            self._nest(token["brace"])
        elif token["word"]:
            self._set(token["word"], int(token["number"] or 1))
        elif token["sign"] == "*":
            self._groups[-1].is_unshown = True
        elif token["sign"] in ("\r", "\n"):
            self._set("par", 1)
        elif sign := token["sign"]:
            self._write(_CHARACTERS.get(sign, sign))
        else:
            data = token[0].encode("latin-1")
            if token["bytes"]:
                data = bytes.fromhex(token[0].replace("\\'", ""))
            skipped, self._to_skip = self._to_skip, max(self._to_skip - len(data), 0)
            self._write(data[skipped:].decode(self._codec, "replace"))

    def _nest(self, brace: str) -> None:
        self._to_skip = 0
        if brace == "{":
            self._groups.append(replace(self._groups[-1], closing=""))
        elif len(self._groups) > 1:
            self._write(self._groups[-1].closing)
            self._groups.pop()
        if len(self._groups) > limits.MARKUP_NESTING:
            raise FileRefusal("nesting_limit", self._name, limit=limits.MARKUP_NESTING)

    def _set(self, word: str, number: int) -> None:
        """Follow a control word that changes how the rest of its group is read."""
        group = self._groups[-1]
        if word in _UNSHOWN:
            if word == "pict" and not group.is_unshown and not self._wraps_html:
                self._blocks.append(Block(Picture("")))
            group.is_unshown = True
        elif word in _SHOWN or word in _INSETS:
            group.is_unshown = len(self._groups) > 1 and self._groups[-2].is_unshown
            group.closing = _INSETS.get(word, "")
            self._write(group.closing)
        elif word == "htmlrtf":
            group.is_rtf_only = number != 0
        elif word == "uc":
            group.fallback_length = max(number, 0)
        elif word == "ansicpg":
            self._codec = codec_of(number)
        elif word == "u":
            self._write(chr(number % 0x10000))
            self._to_skip = group.fallback_length
        elif not self._wraps_html:  # the HTML says itself how its text looks
            self._dress(group, word, number)
        if not group.is_unshown and not group.is_rtf_only:
            self._lay_out(word)

    def _dress(self, group: _Group, word: str, number: int) -> None:
        """Follow a word on how things look. Each mark has its own switch: \\strike0 leaves text deleted."""
        is_coloured = number != 0 and number not in self._whites
        if word in _WITHDRAWING or word in _RAISING:
            group.switch(word, number != 0)
        elif word in _SHADING:
            group.switch(word, is_coloured)
            group.paper = number
        elif word == "cf":
            group.switch(word, number != 0)
            group.ink = number
        elif word == "fs":
            group.switch(word, number in _SPECK_HALF_POINTS)
        elif word in _SWITCHING_OFF:
            group.marks -= _SWITCHING_OFF[word]
        elif word in ("trowd", "clcbpat"):
            self._is_row_shaded = word == "clcbpat" and (is_coloured or self._is_row_shaded)
        elif word == "fftype" and number:  # a box to tick or a drop-down, whose state is not read
            self._text.append("\ufffd")
        elif word in ("picwgoal", "pichgoal") and self._blocks:
            self._size_picture(word == "picwgoal", number // _TWIPS_A_PIXEL)

    def _size_picture(self, is_width: bool, pixels: int) -> None:
        """Give the last picture its width or height. The unshown twin of the next one must not change it."""
        if isinstance(picture := self._blocks[-1].content, Picture):
            width, height = (pixels, 0) if is_width else (0, pixels)
            self._blocks[-1] = Block(Picture("", picture.width or width, picture.height or height))

    def _lay_out(self, word: str) -> None:
        if word in ("intbl", "pard"):
            self._in_table = word == "intbl"
        elif word == "cell":
            self._row.append(GridCell(self._taken().strip()))
        elif word == "row":
            self._end_row()
        elif word in _BREAKS and not (self._in_table or self._wraps_html):
            self._end_paragraph()
        elif word in _BREAKS:
            self._write("\n")
        elif word in _CHARACTERS:
            self._write(_CHARACTERS[word])

    def _write(self, text: str) -> None:
        group = self._groups[-1]
        if group.is_unshown or group.is_rtf_only:
            return
        is_shaded = group.marks & _SHADING or (self._in_table and self._is_row_shaded)
        if group.marks & _RAISING:
            text = raised(text)
        blends_in = group.ink == group.paper if is_shaded else group.ink in self._whites
        if group.marks & _WITHDRAWING or "fs" in group.marks or ("cf" in group.marks and blends_in):
            text = struck(text)
        self._text.append(text)

    def _taken(self) -> str:
        """Take the text so far, with the halves of each character joined."""
        text, self._text = "".join(self._text), []
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def _end_paragraph(self) -> None:
        self._blocks += [Block(ticked_labels(line)) for line in self._taken().split("\n")]

    def _end_row(self) -> None:
        row, self._row = self._row, []
        above = self._blocks[-1].content if self._blocks else None
        if row and isinstance(above, Grid):
            above.rows.append(row)
        elif row:
            self._blocks.append(Block(Grid([row])))


def codec_of(code_page: int) -> str:
    """Name the codec of a Windows code page."""
    if 28591 < code_page <= 28599 or code_page == 28605:
        return f"iso8859-{code_page - 28590}"
    try:
        return codecs.lookup(f"cp{code_page}").name
    except LookupError:
        return LEGACY
