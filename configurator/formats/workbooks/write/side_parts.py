"""Comments, text boxes and page footers of a new worksheet. Without them, a second check would miss them."""

from collections.abc import Sequence

from configurator.formats.cells import SideText, column_letter
from configurator.formats.workbooks.write.book import Book
from configurator.formats.workbooks.write.cell_markup import LINE_POINTS, line_count, text_markup
from configurator.formats.workbooks.write.markup import escaped

_FOOTER_CHARACTERS = 250  # Excel refuses a footer of more than 255, codes included
_BOX_CHARACTERS = 70
_BOX_WIDTH_EMU = 5_400_000
_POINT_EMU = 12_700
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_BOX = (
    "<oneCellAnchor><from><col>0</col><colOff>0</colOff><row>{row}</row><rowOff>0</rowOff></from>"
    '<ext cx="{width}" cy="{height}"/><sp><nvSpPr><cNvPr id="{row}" name="Text {row}"/><cNvSpPr txBox="1"/>'
    '</nvSpPr><spPr><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>'
    '<a:ln><a:solidFill><a:srgbClr val="808080"/></a:solidFill></a:ln></spPr>'
    '<txBody><a:bodyPr wrap="square"/>{paragraphs}</txBody></sp><clientData/></oneCellAnchor>'
)
_PARAGRAPH = '<a:p><a:r><a:rPr sz="1100"/><a:t>{}</a:t></a:r></a:p>'
# Excel shows a comment only if it has a shape in this older notation too.
_NOTE_SHAPES = (
    '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel">'
    '<v:shapetype id="_x0000_t202" coordsize="21600,21600" path="m,l,21600r21600,l21600,xe"/>{}</xml>'
)
_NOTE_SHAPE = (
    '<v:shape type="#_x0000_t202" fillcolor="#ffffe1" style="position:absolute;width:200pt;height:80pt;'
    'visibility:hidden"><v:textbox/><x:ClientData ObjectType="Note"><x:MoveWithCells/><x:SizeWithCells/>'
    "<x:Row>{}</x:Row><x:Column>{}</x:Column></x:ClientData></v:shape>"
)


def side_text_markup(
    book: Book, sheet_part: str, texts: Sequence[SideText], free_row: int, parts: dict[str, str]
) -> str:
    """What a worksheet ends with. The parts that this refers to go into `parts`, to be written next."""
    comments: dict[tuple[int, int], list[str]] = {}
    footers: list[str] = []
    boxes: list[str] = []
    for kind, text, row, column, _ in texts:
        if row is not None:
            comments.setdefault((row - 1, column or 0), []).append(text)
        else:
            (footers if kind == "header_footer" else boxes).append(text)
    markup, footer = "", "\n".join(footers).replace("&", "&&")
    if len(footer) > _FOOTER_CHARACTERS:
        boxes += footers
    elif footer:
        markup += f"<headerFooter><oddFooter>{escaped(f'&L{footer}')}</oddFooter></headerFooter>"
    if boxes:
        part, link_id = book.add_part(sheet_part, "drawing", "drawings/drawing.xml")
        parts[part] = _drawing(boxes, free_row)
        markup += f'<drawing r:id="{link_id}"/>'
    if comments:
        parts[book.add_part(sheet_part, "comments", "comments.xml")[0]] = _comments(book, comments)
        part, link_id = book.add_part(sheet_part, "vmlDrawing", "drawings/vmlDrawing.vml")
        parts[part] = _NOTE_SHAPES.format("".join(_NOTE_SHAPE.format(*cell) for cell in comments))
        markup += f'<legacyDrawing r:id="{link_id}"/>'
    return markup


def _drawing(texts: Sequence[str], row: int) -> str:
    boxes = []
    for text in texts:
        points = (line_count(text, _BOX_CHARACTERS) + 1) * LINE_POINTS
        paragraphs = "".join(_PARAGRAPH.format(escaped(line)) for line in text.splitlines())
        boxes.append(
            _BOX.format(row=row, width=_BOX_WIDTH_EMU, height=points * _POINT_EMU, paragraphs=paragraphs)
        )
        row += points // LINE_POINTS + 1
    return f'<wsDr xmlns="{_DRAWING}/spreadsheetDrawing" xmlns:a="{_DRAWING}/main">{"".join(boxes)}</wsDr>'


def _comments(book: Book, comments: dict[tuple[int, int], list[str]]) -> str:
    entries = "".join(
        '<comment ref="{}{}" authorId="0"><text>{}</text></comment>'.format(
            column_letter(column), row + 1, text_markup("\n".join(texts))
        )
        for (row, column), texts in comments.items()
    )
    authors = "<authors><author/></authors>"
    return f'<comments xmlns="{book.namespace}">{authors}<commentList>{entries}</commentList></comments>'
