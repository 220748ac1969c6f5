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

_TOKEN = re.compile(
    r"\\(?P<word>[a-zA-Z]+)(?P<number>-?\d{1,9})? ?|(?P<bytes>(?:\\'[0-9a-fA-F]{2})+)|\\(?P<sign>.)"
    r"|(?P<brace>[{}])|(?P<text>[^\\{}\r\n]+)",
    re.DOTALL,
)
_UNSHOWN = {"fonttbl", "colortbl", "stylesheet", "info", "pict", "objdata", "listtable", "listoverridetable"}
_UNSHOWN |= {"sp", "shprslt"}  # the settings of a text box, and what stands in for it
# Text in groups that older programs may skip: a text box, and a comment.
_SHOWN = {"htmltag", "shpinst", "shptxt", "annotation"}
_WITHDRAWING = {"strike", "striked", "deleted", "v"}  # \v is hidden text
_RAISING = {"super", "up"}
_CHARACTERS = {"tab": "\t", "line": "\n", "emdash": "—", "endash": "–", "bullet": "•", "nestcell": " "}
_CHARACTERS |= dict.fromkeys(("emspace", "enspace", "qmspace"), " ") | {"nestrow": "\n", "chftn": "¹"}
_CHARACTERS |= {"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "~": " ", "_": "-", "-": ""}


@dataclass
class _Group:
    is_unshown: bool = False
    marks: frozenset[str] = frozenset()  # the words that are on, of those that withdraw or raise text
    is_rtf_only: bool = False  # around HTML, what only stands in for its tags
    fallback_length: int = 1  # of the characters that follow a Unicode one for older programs


def rtf_blocks(rtf: bytes, name: str) -> list[Block]:
    """Outlook also wraps the bodies of HTML mails in RTF. Those are unwrapped and read as HTML."""
    reader = _RtfReader(name, wraps_html=b"\\fromhtml" in rtf[:1000])
    for token in _TOKEN.finditer(rtf.rstrip(b"\0").decode("latin-1")):
        reader.add(token)
    return reader.finished()


class _RtfReader:
    def __init__(self, name: str, wraps_html: bool) -> None:
        self._name, self._wraps_html = name, wraps_html
        self._groups = [_Group()]
        self._codec = LEGACY
        self._to_skip = 0
        self._in_table = False
        self._text: list[str] = []
        self._row: list[GridCell] = []
        self._blocks: list[Block] = []

    def finished(self) -> list[Block]:
        if self._wraps_html:
            return html_blocks(self._taken(), self._name)
        self._end_row()
        self._blocks += map(Block, self._taken().split("\n"))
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
            data = (
                token["text"].encode("latin-1")
                if token["text"]
                else bytes.fromhex(token[0].replace("\\'", ""))
            )
            skipped, self._to_skip = self._to_skip, max(self._to_skip - len(data), 0)
            self._write(data[skipped:].decode(self._codec, "replace"))

    def _nest(self, brace: str) -> None:
        self._to_skip = 0
        if brace == "{":
            self._groups.append(replace(self._groups[-1]))
        elif len(self._groups) > 1:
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
        elif word in _SHOWN:
            group.is_unshown = len(self._groups) > 1 and self._groups[-2].is_unshown
            self._write("" if word == "htmltag" else " ")
        elif word in _WITHDRAWING | _RAISING | {"plain", "nosupersub"}:
            group.marks = _marks_after(group.marks, word, number)
        elif word == "htmlrtf":
            group.is_rtf_only = number != 0
        elif word == "uc":
            group.fallback_length = max(number, 0)
        elif word == "ansicpg":
            self._codec = codec_of(number)
        elif word == "u":
            self._write(chr(number % 0x10000))
            self._to_skip = group.fallback_length
        elif not group.is_unshown and not group.is_rtf_only:
            self._lay_out(word)

    def _lay_out(self, word: str) -> None:
        if word in ("intbl", "pard"):
            self._in_table = word == "intbl"
        elif word == "cell":
            self._row.append(GridCell(self._taken().strip()))
        elif word == "row":
            self._end_row()
        elif word == "par" and not (self._in_table or self._wraps_html):
            self._blocks += map(Block, self._taken().split("\n"))
        else:
            self._write("\n" if word == "par" else _CHARACTERS.get(word, ""))

    def _write(self, text: str) -> None:
        group = self._groups[-1]
        if group.is_unshown or group.is_rtf_only:
            return
        if not self._wraps_html:  # the HTML says itself what is struck or raised
            text = raised(text) if group.marks & _RAISING else text
            text = struck(text) if group.marks & _WITHDRAWING else text
        self._text.append(text)

    def _taken(self) -> str:
        text, self._text = "".join(self._text), []
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")

    def _end_row(self) -> None:
        row, self._row = self._row, []
        if self._blocks and isinstance(grid := self._blocks[-1].content, Grid):
            grid.rows += [row] if row else []
        elif row:
            self._blocks.append(Block(Grid([row])))


def _marks_after(marks: frozenset[str], word: str, number: int) -> frozenset[str]:
    """Each mark is switched by itself: \\strike0 does not bring deleted text back."""
    if word == "plain":
        return frozenset()
    if word == "nosupersub":
        return marks - _RAISING
    return marks | {word} if number else marks - {word}


def codec_of(code_page: int) -> str:
    """Name the codec of a Windows code page."""
    if 28591 < code_page <= 28599 or code_page == 28605:
        return f"iso8859-{code_page - 28590}"
    try:
        return codecs.lookup(f"cp{code_page}").name
    except LookupError:
        return LEGACY
