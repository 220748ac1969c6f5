"""HTML as blocks, with what is struck out or hidden marked as such."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from selectolax.lexbor import LexborHTMLParser, LexborNode

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.formats.blocks import Block, Grid, GridCell, Picture, table_blocks
from configurator.formats.markup.css import Styles, is_unseen
from configurator.formats.struck_text import raised, struck
from configurator.formats.tick_boxes import TICKED, UNTICKED, ticked_labels

_CONTAINERS = "address|article|aside|blockquote|center|d[dlt]|div|fieldset|footer|header|main|[ou]l|section"
_BREAKING = re.compile(f"{_CONTAINERS}|br|caption|h[1-6r]|li|p|pre|t[dh]|table")
_NESTING_TAG = re.compile(rf"<(/?)(?:{_CONTAINERS})\b|<t[dh]\b", re.IGNORECASE)
_UNSHOWN = {"script", "style", "title", "template", "xml", "datalist"}
_STRIKING = {"s", "strike", "del"}
_CELLS = ("td", "th")
_INPUTS_WITHOUT_TEXT = {"hidden", "password", "button", "submit", "reset", "image", "file"}
_SPACES = re.compile(r"[ \t\r\n\f]+")

_Attributes = Mapping[str, str]


class _Look(NamedTuple):
    """How an element is shown, which it hands down to those within it."""

    is_struck: bool = False
    is_raised: bool = False
    is_hidden: bool = False
    in_hidden_cell: bool = False
    has_no_size: bool = False
    ink: str = ""  # by default the reader's own, which shows on any paper
    paper: str = "white"
    keeps_spaces: bool = False
    depth: int = 0  # of quotation

    @property
    def is_taken_back(self) -> bool:
        """Whether text is struck out or cannot be seen. A hidden cell is marked in its table instead."""
        if self.in_hidden_cell:
            return self.is_struck
        is_blank = self.has_no_size or is_unseen(self.ink, self.paper)
        return self.is_struck or self.is_hidden or is_blank


class _OpenElement(NamedTuple):
    tag: str
    look: _Look
    children: Iterator[LexborNode]


@dataclass
class _OpenTable:
    outer: list[Block]
    grid: Grid = field(default_factory=Grid)
    declared_columns: int = 0


def html_blocks(html: str, name: str) -> list[Block]:
    """Read a page as a browser shows it, without fetching or running anything."""
    _refuse_endless_nesting(html, name)
    page = LexborHTMLParser(html)
    return _PageReader(Styles(page), name).blocks(page.body) if page.body else []


def _refuse_endless_nesting(html: str, name: str) -> None:
    """Refuse elements that are nested by the ten thousand, over which the parser would take minutes."""
    depth = 0
    for tag in _NESTING_TAG.finditer(html):
        if tag[1] is None:  # a cell starts afresh
            depth = 0
        elif tag[1]:
            depth = max(depth - 1, 0)
        else:
            depth += 1
        if depth > 20 * limits.MARKUP_NESTING:
            raise FileRefusal("nesting_limit", name, limit=limits.MARKUP_NESTING)


class _PageReader:
    """Walks through a page's elements without recursion, and gathers their text line by line."""

    def __init__(self, styles: Styles, name: str) -> None:
        self._styles, self._name = styles, name
        self._open: list[_OpenElement] = []
        self._tables: list[_OpenTable] = []
        self._blocks: list[Block] = []  # of the page, or of the cell that is open
        self._line: list[str] = []

    def blocks(self, body: LexborNode) -> list[Block]:
        self._open = [_OpenElement("", _Look(), iter([body]))]
        while self._open:
            node = next(self._open[-1].children, None)
            if node is None:
                self._close()
            elif node.tag == "-text":
                self._write(node.text_content or "", self._open[-1].look)
            elif node.tag and node.tag[0].isalpha() and node.tag not in _UNSHOWN:
                self._enter(node.tag, node)
        return self._blocks

    def _enter(self, tag: str, node: LexborNode) -> None:
        if len(self._open) > limits.MARKUP_NESTING:
            raise FileRefusal("nesting_limit", self._name, limit=limits.MARKUP_NESTING)
        attributes = {key: value or "" for key, value in node.attributes.items()}
        style = self._styles.of(node, attributes.get("style", ""))
        look = _look_of(tag, attributes, style, self._open[-1].look)
        children = node.iter(include_text=True)
        if _BREAKING.fullmatch(tag):
            self._end_line(keeps_empty=tag == "br")
        if tag == "table":
            self._tables.append(_OpenTable(self._blocks))
        elif tag in ("col", "tr", *_CELLS) and self._tables:
            self._add_to_table(self._tables[-1], tag, attributes, look)
        elif tag == "img" and not look.is_hidden:
            size = _count(attributes, "width", 0), _count(attributes, "height", 0)
            self._blocks.append(Block(Picture(attributes.get("src", ""), *size), look.depth))
        elif tag in ("input", "select"):
            self._write(f" {_shown_in_field(node, attributes)} ", look)
            children = iter(())
        self._open.append(_OpenElement(tag, look, children))

    def _add_to_table(self, table: _OpenTable, tag: str, attributes: _Attributes, look: _Look) -> None:
        grid = table.grid
        if tag == "col":
            first = table.declared_columns
            table.declared_columns = min(first + _count(attributes, "span", 1), limits.COLUMNS)
            if look.is_hidden:
                grid.hidden_columns.update(range(first, table.declared_columns))
        elif tag == "tr":
            if look.is_hidden:
                grid.hidden_rows.add(len(grid.rows))
            grid.rows.append([])
        elif grid.rows:
            columns = min(_count(attributes, "colspan", 1), limits.COLUMNS)
            rows = _count(attributes, "rowspan", 1)
            self._blocks = []
            grid.rows[-1].append(GridCell("", columns or 1, rows or 1, look.is_hidden, self._blocks))

    def _close(self) -> None:
        tag, look, _ = self._open[-1]
        if not tag or _BREAKING.fullmatch(tag):
            self._end_line()
        if tag in _CELLS and self._tables:
            self._blocks = self._tables[-1].outer
        elif tag == "table":
            table = self._tables.pop()
            self._blocks = table.outer
            self._blocks += table_blocks(table.grid, look.depth)
        self._open.pop()

    def _write(self, text: str, look: _Look) -> None:
        if look.is_raised:
            text = raised(text)
        if look.is_taken_back:
            text = struck(text)
        first, *others = text.split("\n") if look.keeps_spaces else [_SPACES.sub(" ", text)]
        if self._line and self._line[-1].endswith(" ") and not look.keeps_spaces:
            first = first.lstrip(" ")
        if first:
            self._line.append(first)
        for line in others:
            self._end_line(keeps_empty=True)
            self._line.append(line)

    def _end_line(self, keeps_empty: bool = False) -> None:
        text, look = "".join(self._line), self._open[-1].look
        self._line = []
        if text.strip(" ") or keeps_empty:  # a paragraph of one fixed space is an empty line
            text = text if look.keeps_spaces else text.strip(" ")
            self._blocks.append(Block(ticked_labels(text.replace("\xa0", " ").rstrip()), look.depth))


def _look_of(tag: str, attributes: _Attributes, style: Mapping[str, str], parent: _Look) -> _Look:
    """Work out how an element is shown, from its tag, its attributes, its style and its parent."""
    is_flat_row = tag == "tr" and (attributes.get("height") == "0" or bool(style.get("height")))
    is_hidden_by_style = any(map(style.get, ("display", "visibility", "opacity")))
    is_hidden = parent.is_hidden or "hidden" in attributes or is_flat_row or is_hidden_by_style
    keeps_size = "size" not in attributes and "font-size" not in style
    papers = (style.get("background"), attributes.get("background"), attributes.get("bgcolor"), parent.paper)
    return _Look(
        is_struck=parent.is_struck or tag in _STRIKING or bool(style.get("text-decoration")),
        is_raised=parent.is_raised or tag == "sup" or bool(style.get("vertical-align")),
        is_hidden=is_hidden,
        in_hidden_cell=parent.in_hidden_cell or (is_hidden and tag in _CELLS),
        has_no_size=parent.has_no_size if keeps_size else bool(style.get("font-size")),
        ink=style.get("color") or attributes.get("color") or parent.ink,
        paper=next(filter(None, papers)),
        keeps_spaces=parent.keeps_spaces or tag in ("pre", "textarea"),
        depth=parent.depth + (tag == "blockquote" and _is_quotation(attributes)),
    )


def _is_quotation(attributes: _Attributes) -> bool:
    """Tell a quoted mail from text that is merely indented."""
    marks = " ".join(attributes.get(key, "") for key in ("type", "class", "style")).lower()
    return bool(re.search("cite|quote|border-left", marks))


def _shown_in_field(node: LexborNode, attributes: _Attributes) -> str:
    """Give what a form's field shows. A drop-down shows its first label if no choice was made."""
    if node.tag == "select":
        chosen = node.css("option[selected]") or node.css("option")[:1]
        return ", ".join(option.attributes.get("label") or option.text() for option in chosen)
    kind = attributes.get("type", "").lower()
    if kind in ("checkbox", "radio"):
        return TICKED if "checked" in attributes else UNTICKED
    return "" if kind in _INPUTS_WITHOUT_TEXT else attributes.get("value", "")


def _count(attributes: _Attributes, key: str, default: int) -> int:
    found = re.match(r"\s*(\d{1,6})(?![\d%])", attributes.get(key, ""))
    return int(found[1]) if found else default
