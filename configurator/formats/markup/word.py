"""A Word document (docx) as blocks.

python-docx passes over tracked changes, content controls and text boxes without a word, and an order
may stand in any of them. So the XML is read here, after ECMA-376, part 1, chapter 17.
"""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.wording import Wording
from configurator.formats.blocks import Block, Grid, GridCell, is_logo, table_blocks, text_in
from configurator.formats.cells import SideText
from configurator.formats.document import Blocks, Content, Document, UnreadPart
from configurator.formats.package import (
    EMU_A_PIXEL,
    DamagedWorkbook,
    Element,
    Package,
    attributes_of,
    css_pixels,
    integer,
    local_name,
)
from configurator.formats.struck_text import raised, struck
from configurator.formats.tick_boxes import TICKED, UNTICKED, ticked_labels
from configurator.formats.workbooks.lettering import WHITE, Font

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_CHARACTERS |= dict.fromkeys(("footnoteReference", "endnoteReference"), "¹")
_SYMBOLS = {  # by font, and by the last two digits of the code
    "Wingdings": {
        **dict.fromkeys(("6F", "70", "71", "72", "A8"), UNTICKED),
        **dict.fromkeys(("78", "FC", "FD", "FE"), TICKED),
    },
    "Symbol": {"2D": "-", "6D": "µ", "A3": "≤", "B0": "°", "B1": "±", "B3": "≥", "B4": "×", "C6": "Ø"},
}
# Settings; what stands in for a text box in older programs; and text that was moved elsewhere.
_NOT_TEXT = {"pPr", "rPr", "sdtPr", "tblPr", "trPr", "tcPr", "sectPr", "Fallback", "moveFrom"}
_WITHDRAWING = ("strike", "dstrike", "vanish")
_OFF = ("0", "false", "off")
_LETTERHEAD_PARAGRAPHS = 3

_Font = dict[str, str]  # the settings of a run's font, by their tags


class _Context(NamedTuple):
    """What an element takes over from those around it."""

    font: _Font  # of the paragraph's style
    is_deleted: bool = False  # by a tracked change
    paper: str | None = WHITE  # the colour behind the text; None if it is not known


def read_word(source: Source) -> Document:
    try:
        package = Package(source.read())
        limits.require_size(source.name, package.unpacked_size, limits.DOCUMENT_BYTES, "Word")
        return Document(_contents(package, source.file_name), is_one_order=True)
    except DamagedWorkbook as error:
        raise FileRefusal("damaged_document", source.name, kind="Word") from error


def _contents(package: Package, name: str) -> list[Content]:
    main = next(iter(package.related("", "officeDocument")), "word/document.xml")
    body = package.root(main).find("{*}body")
    if body is None:
        raise DamagedWorkbook("no body")
    styles = package.root(next(iter(package.related(main, "styles")), None))
    reader = _WordReader(styles)
    blocks = reader.blocks(body, _Context({}))
    side_texts = [side for side in _side_texts(package, main, _WordReader(styles)) if side.text]
    unread = [UnreadPart(name, Wording(f"documents.{key}")) for key in sorted(reader.unread)]
    return [Blocks(blocks, side_texts), *unread]


def _side_texts(package: Package, main: str, reader: "_WordReader") -> Iterator[SideText]:
    for link in package.relationships(main):
        if link.kind in ("header", "footer"):
            yield SideText("header_footer", reader.text(package.root(link.part)))
        elif link.kind in ("comments", "footnotes", "endnotes"):
            for note in package.root(link.part):
                yield SideText("text_box", reader.text(note))


class _WordReader:
    def __init__(self, styles: Element) -> None:
        self.unread: set[str] = set()  # what the text holds besides, by the keys of its wording
        self._styles = {attributes_of(style).get("styleId"): style for style in styles.iterfind("{*}style")}
        self._paragraphs = 0

    def text(self, parent: Element) -> str:
        return text_in(self.blocks(parent, _Context({})))

    def blocks(self, parent: Element, context: _Context) -> list[Block]:
        blocks: list[Block] = []
        for element, inner in _within(parent, ("p", "tbl", "altChunk"), context):
            tag = local_name(element.tag)
            if tag == "p":
                blocks += self._paragraph(element, inner)
            elif tag == "tbl":
                blocks += self._table(element, inner)
            else:
                self.unread.add("embedded_object")
        return blocks

    def _paragraph(self, paragraph: Element, context: _Context) -> list[Block]:
        """Give its lines, and then those of the text boxes that are anchored to it."""
        style = _setting(paragraph, "pPr", "pStyle")
        paper = self._paper(paragraph, "pPr", style, context.paper)
        context = context._replace(font=self._font_of_style(style), paper=paper)
        boxes: list[Block] = []
        text = "".join(self._run(run, inner, boxes) for run, inner in _within(paragraph, ("r",), context))
        self._paragraphs += bool(text.strip())
        lines = text.replace("\xa0", " ").split("\n")
        return [*(Block(ticked_labels(line.rstrip())) for line in lines), *boxes]

    def _run(self, run: Element, context: _Context, boxes: list[Block]) -> str:
        """Give the text of a run, marked by its font. The text of a drawing in it is added to `boxes`."""
        text = ""
        for part in run:
            if local_name(part.tag) in ("drawing", "pict", "object", "AlternateContent"):
                boxes += self._drawing(part, context)
            else:
                text += _text_of(part)
        style = _setting(run, "rPr", "rStyle")
        font = context.font | self._font_of_style(style) | _font_in(run)
        if font.get("vertAlign") == "superscript":
            text = raised(text)
        is_withdrawn = context.is_deleted or any(font.get(key, "off") not in _OFF for key in _WITHDRAWING)
        is_marked = font.get("highlight", "none") not in ("none", "white")
        paper = None if is_marked else self._paper(run, "rPr", style, context.paper)
        half_points = int(font["sz"][:4]) if font.get("sz", "").isdecimal() else 0
        is_void = Font(is_withdrawn, font.get("color"), half_points / 2).is_void_on(paper)
        return struck(text) if is_void else text

    def _paper(self, element: Element, settings: str, style: str | None, around: str | None) -> str | None:
        """Give the colour behind a table, cell, paragraph or run. That of a style or pattern is not known."""
        shading = element.find(f"{{*}}{settings}/{{*}}shd")
        if shading is None:
            is_shaded = style and style in self._styles and self._styles[style].find(".//{*}shd") is not None
            return None if is_shaded else around
        pattern, fill = attributes_of(shading).get("val", "clear"), attributes_of(shading).get("fill", "auto")
        if pattern not in ("clear", "nil"):
            return None
        return around if fill == "auto" else fill

    def _drawing(self, drawing: Element, context: _Context) -> list[Block]:
        """Give the text in a drawing, and note a picture or an object of another program as unread."""
        if not context.is_deleted:
            tags = {local_name(part.tag) for part in drawing.iter()}
            if tags & {"OLEObject", "chart", "relIds"}:
                self.unread.add("embedded_object")
            elif tags & {"blip", "imagedata"}:
                is_in_letterhead = self._paragraphs < _LETTERHEAD_PARAGRAPHS
                if not is_logo(*_pixels(drawing), is_in_letterhead):
                    self.unread.add("large_picture")
        return self.blocks(drawing, context._replace(paper=None))

    def _table(self, table: Element, context: _Context) -> list[Block]:
        style = _setting(table, "tblPr", "tblStyle")
        context = context._replace(paper=self._paper(table, "tblPr", style, context.paper))
        grid = Grid()
        merging: dict[int, tuple[int, int]] = {}  # by column, the row and index of the cell that spans down
        for row, row_context in _within(table, ("tr",), context):
            if row.find("{*}trPr/{*}del") is not None:
                row_context = row_context._replace(is_deleted=True)
            column = _count(_setting(row, "trPr", "gridBefore"), 0)
            cells = [GridCell("", column)] if column else []
            for cell, cell_context in _within(row, ("tc",), row_context):
                columns = _count(_setting(cell, "tcPr", "gridSpan"), 1)
                if _setting(cell, "tcPr", "vMerge") in ("", "continue") and column in merging:
                    top, index = merging[column]
                    grid.rows[top][index] = grid.rows[top][index]._replace(rows=len(grid.rows) - top + 1)
                else:
                    merging[column] = (len(grid.rows), len(cells))
                    paper = self._paper(cell, "tcPr", None, cell_context.paper)
                    blocks = self.blocks(cell, cell_context._replace(paper=paper))
                    cells.append(GridCell("", columns, blocks=blocks))
                column += columns
            grid.rows.append(cells)
        return table_blocks(grid)

    def _font_of_style(self, name: str | None) -> _Font:
        """Gather the font of a style and of those that it is based on, which may go round in a circle."""
        font: _Font = {}
        for _ in range(limits.NESTING):
            if name is None or name not in self._styles:
                break
            font = _font_in(self._styles[name]) | font
            name = _setting(self._styles[name], "basedOn")
        return font


def _within(parent: Element, tags: tuple[str, ...], context: _Context) -> Iterator[tuple[Element, _Context]]:
    """Find the outermost elements with these tags, through links, content controls and tracked changes."""
    for child in parent:
        tag = local_name(child.tag)
        is_prompt = tag == "sdt" and _setting(child, "sdtPr", "showingPlcHdr") not in (None, *_OFF)
        if tag in tags:
            yield child, context
        elif tag not in _NOT_TEXT and not is_prompt:
            yield from _within(child, tags, context._replace(is_deleted=context.is_deleted or tag == "del"))


def _text_of(part: Element) -> str:
    tag = local_name(part.tag)
    if tag in ("t", "delText"):
        return part.text or ""
    if tag == "sym":
        symbol = attributes_of(part)
        return _SYMBOLS.get(symbol.get("font", ""), {}).get(symbol.get("char", "").upper()[-2:], "\ufffd")
    if tag == "fldChar":
        return _shown_in_field(part)
    return _CHARACTERS.get(tag, "")


def _shown_in_field(field: Element) -> str:
    """Give the state of a box or the choice of a drop-down, which an older form keeps in its settings."""
    if (box := field.find("{*}ffData/{*}checkBox")) is not None:
        states = [_setting(box, "checked"), _setting(box, "default"), "off"]
        return UNTICKED if next(state for state in states if state is not None) in _OFF else TICKED
    if (choices := field.find("{*}ffData/{*}ddList")) is not None:
        labels = [attributes_of(entry).get("val", "") for entry in choices.iterfind("{*}listEntry")]
        index = integer(_setting(choices, "result") or _setting(choices, "default"))
        return labels[index] if 0 <= index < len(labels) else ""
    return ""


def _setting(element: Element, *path: str) -> str | None:
    """Give the value of a setting, "" if it is there without one, and None if it is not."""
    found = element.find("/".join(f"{{*}}{step}" for step in path))
    return None if found is None else attributes_of(found).get("val", "")


def _font_in(element: Element) -> _Font:
    return {local_name(each.tag): attributes_of(each).get("val", "") for each in element.iterfind("{*}rPr/*")}


def _count(text: str | None, least: int) -> int:
    return min(max(integer(text), least), limits.COLUMNS)


def _pixels(drawing: Element) -> tuple[float, float]:
    if (extent := drawing.find(".//{*}extent")) is not None:
        return integer(extent.get("cx")) / EMU_A_PIXEL, integer(extent.get("cy")) / EMU_A_PIXEL
    shape = drawing.find(".//*[@style]")  # as older programs draw it
    style = "" if shape is None else shape.get("style", "")
    sizes = {key.strip(): size for key, _, size in (part.partition(":") for part in style.split(";"))}
    return css_pixels(sizes.get("width", "")), css_pixels(sizes.get("height", ""))
