"""HTML as blocks, with what is struck out or hidden marked as such."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import NamedTuple

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.formats.blocks import Block, Grid, GridCell, Picture
from configurator.formats.struck_text import struck

_VOID = set("area base br col embed hr img input link meta source wbr frame".split())  # noqa: SIM905
_BREAKING = re.compile(
    "address|article|blockquote|caption|center|d[dlt]|div|footer|h[1-6r]|header|li|[ou]l|p|pre|section"
)
_UNSHOWN = {"script", "style", "title", "template", "xml"}
_STRIKING = {"s", "strike", "del"}
_CELLS = ("td", "th")
_CSS_RULE = re.compile(r"([^{}]*)\{([^{}]*)\}")
_CSS_ASIDE = re.compile(r"/\*.*?\*/|<!--|-->|@media[^{]*\{(?:[^{}]*\{[^{}]*\})*\s*\}", re.DOTALL)
_HIDING = re.compile(r"display: ?none|visibility: ?(?:hidden|collapse)")
_NO_HEIGHT = re.compile(r"(?<![\w-])height: ?0(?:\.0+)?(?:p[tx])?\s*(?:;|$)")


class _Element(NamedTuple):
    tag: str
    is_struck: bool = False
    is_hidden: bool = False
    is_unshown: bool = False
    keeps_spaces: bool = False
    depth: int = 0


@dataclass
class _OpenCell:
    shape: GridCell
    blocks: list[Block] = field(default_factory=list)


@dataclass
class _OpenTable:
    outer: list[Block]
    rows: list[list[_OpenCell]] = field(default_factory=list)
    grid: Grid = field(default_factory=Grid)
    declared_columns: int = 0


def html_blocks(html: str, name: str) -> list[Block]:
    parser = _Parser(name)
    try:
        parser.feed(html)
        parser.close()
    except AssertionError as error:  # how Python's parser refuses a malformed declaration
        raise FileRefusal("not_a_list", name) from error
    return parser.finished()


class _Parser(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self._name = name
        self._open = [_Element("")]
        self._tables: list[_OpenTable] = []
        self._blocks: list[Block] = []  # of the page, or of the cell that is open
        self._text: list[str] = []
        self._styles: dict[str, str] = defaultdict(str)  # by selector

    def finished(self) -> list[Block]:
        self._close_from(1)
        self._end_line()
        return self._blocks

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {key: value or "" for key, value in attrs}
        self._close_implied(tag)
        if tag in ("br", "table") or _BREAKING.fullmatch(tag):
            self._end_line(keeps_empty=tag == "br")
        element = self._element(tag, attributes)
        if tag == "table":
            self._tables.append(_OpenTable(self._blocks))
        elif self._tables:
            self._add_to_table(self._tables[-1], element, attributes)
        if tag == "img" and not element.is_hidden:
            size = (_count(attributes, key, 0) for key in ("width", "height"))
            self._blocks.append(Block(Picture(attributes.get("src", ""), *size), element.depth))
        if tag not in _VOID:
            self._open.append(element)
        if len(self._open) > limits.MARKUP_NESTING:
            raise FileRefusal("nesting_limit", self._name, limit=limits.MARKUP_NESTING)

    def handle_endtag(self, tag: str) -> None:
        # An end tag never reaches out of its table, and a stray one is ignored.
        self._close({tag}, within=() if tag == "table" else ("table",))

    def handle_data(self, data: str) -> None:
        element = self._open[-1]
        if element.tag == "style":
            self._add_styles(data)
        if element.is_unshown:
            return
        # A hidden cell is marked in its table. Other hidden text counts as taken back, like struck text.
        in_hidden_cell = element.is_hidden and any(e.is_hidden for e in self._open if e.tag in _CELLS)
        data = struck(data) if element.is_struck or (element.is_hidden and not in_hidden_cell) else data
        first, *others = data.split("\n") if element.keeps_spaces else [re.sub(r"[ \t\r\n\f]+", " ", data)]
        self._text.append(first.lstrip(" ") if self._text and self._text[-1].endswith(" ") else first)
        for line in others:
            self._end_line(keeps_empty=True)
            self._text.append(line)

    def _add_styles(self, css: str) -> None:
        for selectors, declarations in _CSS_RULE.findall(_CSS_ASIDE.sub("", css).lower()):
            for selector in selectors.split(","):
                parts = selector.replace(">", " ").split()
                # "tr.cancelled td" is taken for its row, from which the cells inherit.
                marked = [part for part in parts if "." in part or "#" in part]
                self._styles["".join((marked or parts)[-1:])] += f";{' '.join(declarations.split())}"

    def _element(self, tag: str, attributes: dict[str, str]) -> _Element:
        marks = [f".{name}" for name in attributes.get("class", "").split()] + [f"#{attributes.get('id')}"]
        selectors = [tag, *(f"{prefix}{mark}".lower() for mark in marks for prefix in ("", tag))]
        style = ";".join([*(self._styles.get(s, "") for s in selectors), attributes.get("style", "").lower()])
        is_flat = tag == "tr" and bool(attributes.get("height") == "0" or _NO_HEIGHT.search(style))
        parent = self._open[-1]
        return _Element(
            tag,
            parent.is_struck or tag in _STRIKING or "line-through" in style,
            parent.is_hidden or "hidden" in attributes or is_flat or bool(_HIDING.search(style)),
            parent.is_unshown or tag in _UNSHOWN,
            parent.keeps_spaces or tag == "pre",
            parent.depth + (tag == "blockquote" and _is_quotation(attributes)),
        )

    def _add_to_table(self, table: _OpenTable, element: _Element, attributes: dict[str, str]) -> None:
        if element.tag == "col":
            columns = range(table.declared_columns, table.declared_columns + _count(attributes, "span", 1))
            table.declared_columns = min(columns.stop, limits.COLUMNS)
            table.grid.hidden_columns.update(columns if element.is_hidden else ())
        if element.tag == "tr" or (element.tag in _CELLS and not table.rows):
            table.grid.hidden_rows.update([len(table.rows)] if element.is_hidden else ())
            table.rows.append([])
        if element.tag in _CELLS:
            self._end_line()
            spans = (max(_count(attributes, key, 1), 1) for key in ("colspan", "rowspan"))
            table.rows[-1].append(_OpenCell(GridCell("", next(spans), next(spans), element.is_hidden)))
            self._blocks = table.rows[-1][-1].blocks

    def _close_implied(self, tag: str) -> None:
        if tag in _CELLS:
            self._close(set(_CELLS), within=("table", "tr"))
        elif tag == "tr":
            self._close({"tr"}, within=("table",))
        elif tag in ("p", "li"):
            self._close({tag}, within=("table", "ul", "ol", "blockquote", "div"))

    def _close(self, tags: set[str], within: tuple[str, ...]) -> None:
        for index in range(len(self._open) - 1, 0, -1):
            if self._open[index].tag in tags:
                self._close_from(index)
                return
            if self._open[index].tag in within:
                return

    def _close_from(self, index: int) -> None:
        while len(self._open) > index:
            tag = self._open[-1].tag
            if tag in _CELLS or tag == "table" or _BREAKING.fullmatch(tag):
                self._end_line()
            if tag in _CELLS and self._tables:
                self._blocks = self._tables[-1].outer
            elif tag == "table":
                table = self._tables.pop()
                self._blocks = table.outer
                self._blocks += _blocks_of(table, self._open[-1].depth)
            self._open.pop()

    def _end_line(self, keeps_empty: bool = False) -> None:
        text = "".join(self._text)
        if text.strip(" ") or keeps_empty:  # a paragraph of one fixed space is an empty line
            text = text if self._open[-1].keeps_spaces else text.strip(" ")
            self._blocks.append(Block(text.replace("\xa0", " ").rstrip(), self._open[-1].depth))
        self._text = []


def _is_quotation(attributes: dict[str, str]) -> bool:
    """Tell a quoted mail from text that is merely indented."""
    marks = " ".join(attributes.get(key, "") for key in ("type", "class", "style")).lower()
    return bool(re.search("cite|quote|border-left", marks))


def _count(attributes: dict[str, str], key: str, default: int) -> int:
    found = re.match(r"\s*(\d{1,6})(?![\d%])", attributes.get(key, ""))
    return min(int(found[1]), limits.COLUMNS if key in ("span", "colspan") else 10**6) if found else default


def _blocks_of(table: _OpenTable, depth: int) -> list[Block]:
    """Give a table of data as a grid. One that only arranges the page gives the content of its cells."""
    inner = [block for row in table.rows for cell in row for block in cell.blocks]
    filled = [sum(any(_is_text(block) for block in cell.blocks) for cell in row) for row in table.rows]
    has_grids = any(isinstance(block.content, Grid) and len(block.content.rows) > 1 for block in inner)
    has_lines = any(sum(map(_is_text, cell.blocks)) > 1 for row in table.rows for cell in row)
    if (has_grids and max(filled) < 3) or (has_lines and max(filled) < 2):
        return inner
    table.grid.rows = [[cell.shape._replace(text=_text_in(cell)) for cell in row] for row in table.rows]
    return [Block(table.grid, depth), *(block for block in inner if isinstance(block.content, Picture))]


def _is_text(block: Block) -> bool:
    return isinstance(block.content, str) and bool(block.content)


def _text_in(cell: _OpenCell) -> str:
    lines: list[str] = []
    for content, _ in cell.blocks:
        if isinstance(content, Grid):
            lines += map(" ".join, content.texts())
        elif isinstance(content, str) and content:
            lines.append(content.strip())
    return "\n".join(lines)
