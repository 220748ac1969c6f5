"""What lies over the cells of an xlsx worksheet: comments, text boxes, pictures and drop-downs."""

from collections.abc import Iterator

from configurator.formats.cells import SideText
from configurator.formats.package import EMU_A_PIXEL, Element, Package, attributes_of, integer, local_name
from configurator.formats.struck_text import marked, raised, struck
from configurator.formats.workbooks.lettering import WHITE, Font, comment_text
from configurator.formats.workbooks.references import area_of
from configurator.formats.workbooks.scan import CELL_PIXELS, DropDown, SheetScan
from configurator.formats.workbooks.xlsx_styles import UNSTYLED, XlsxStyles, unescaped

_COLUMN_EMU, _ROW_EMU = (pixels * EMU_A_PIXEL for pixels in CELL_PIXELS)


def comments(package: Package, part: str, styles: XlsxStyles) -> Iterator[SideText]:
    """Give threaded comments with their replies, and notes other than Excel's stand-ins for those."""
    threads: dict[str, list[str]] = {}
    for threads_part in package.related(part, "threadedComment"):
        for entry in package.root(threads_part).iterfind("{*}threadedComment[@ref]"):
            threads.setdefault(entry.attrib["ref"], []).append(unescaped(entry.findtext("{*}text")))
    texts = {reference: "\n".join(entries) for reference, entries in threads.items()}
    for root in map(package.root, package.related(part, "comments")):
        authors = {str(n): author.text or "" for n, author in enumerate(root.iterfind("{*}authors/*"))}
        for note in root.iterfind("{*}commentList/{*}comment[@ref]"):
            text = "".join(marked(UNSTYLED.runs(styles.rich_text(body))) for body in note.iterfind("{*}text"))
            author = authors.get(note.get("authorId", ""), "")
            texts.setdefault(note.attrib["ref"], comment_text(text, author))
    for reference, text in texts.items():
        area = area_of(reference)
        yield SideText("comment", text, area.top + 1, area.left)


def add_drawing(scan: SheetScan, drawing: Element) -> None:
    """Note the text boxes and the pictures in a worksheet's drawing."""
    for shape in drawing.iterfind(".//{*}txBody/.."):
        paper = WHITE if shape.find("{*}spPr/{*}noFill") is not None else _colour(shape.find("{*}spPr"))
        lines = [_paragraph(paragraph, paper) for paragraph in shape.iterfind("{*}txBody/{*}p")]
        scan.add_side_text(SideText("text_box", "\n".join(lines)))
    for anchor in drawing:
        if anchor.find(".//{*}pic") is not None:
            scan.add_picture(integer(anchor.findtext("{*}from/{*}row")), *_pixels(anchor))


def far_corners(drawing: Element) -> Iterator[tuple[int, int]]:
    """Give the last row and column under each picture or shape; estimated where only its size is stored."""
    for anchor in drawing.iterfind(".//{*}from/.."):
        row, column = _corner(anchor, "to" if anchor.find("{*}to") is not None else "from")
        for size in anchor.iterfind("{*}ext"):
            row -= -integer(size.get("cy")) // _ROW_EMU
            column -= -integer(size.get("cx")) // _COLUMN_EMU
        yield row, column


def drop_down(package: Package, part: str, control: Element) -> DropDown | None:
    """Read a form control, if it is a list to choose from."""
    link, anchor = attributes_of(control).get("id"), control.find(".//{*}anchor")
    stored = next((each.part for each in package.relationships(part) if each.id == link), "")
    if anchor is None or not stored.endswith(".xml"):
        return None
    settings = package.root(stored)
    if settings.get("objectType") not in ("Drop", "List"):
        return None
    (top, left), (bottom, right) = _corner(anchor, "from"), _corner(anchor, "to")
    # It is drawn by hand, so its edges often reach into the cells around.
    row, column = (top + bottom) // 2, (left + right) // 2
    return DropDown(row, column, settings.get("fmlaRange", ""), integer(settings.get("sel")))


def _paragraph(paragraph: Element, paper: str | None) -> str:
    line = ""
    for run in paragraph:
        text, font = run.findtext("{*}t") or "", run.find("{*}rPr")
        settings = {} if font is None else font.attrib
        if not settings.get("baseline", "0").startswith(("0", "-")):
            text = raised(text)
        is_struck, points = (
            settings.get("strike", "noStrike") != "noStrike",
            integer(settings.get("sz")) / 100,
        )
        if Font(is_struck, _colour(font), points).is_void_on(paper):
            text = struck(text)
        line += "\n" if local_name(run.tag) == "br" else text
    return line


def _colour(filled: Element | None) -> str | None:
    """Give the colour of a shape or a font, unless it has none or one that is made lighter or darker."""
    colour = None if filled is None else filled.find("{*}solidFill/*[@val]")
    if colour is None or len(colour):
        return None
    return WHITE if colour.get("val") in ("bg1", "lt1") else colour.get("val")


def _corner(anchor: Element, which: str) -> tuple[int, int]:
    row, column = (integer(anchor.findtext(f"{{*}}{which}/{{*}}{name}")) for name in ("row", "col"))
    return row, column


def _pixels(anchor: Element) -> tuple[float, float]:
    """Give the size that a picture states, or else that of the cells that it spans."""
    size = anchor.find(".//{*}ext[@cx]")
    if size is not None and integer(size.get("cx")):
        return integer(size.get("cx")) / EMU_A_PIXEL, integer(size.get("cy")) / EMU_A_PIXEL
    (top, left), (bottom, right) = _corner(anchor, "from"), _corner(anchor, "to")
    return (right - left) * CELL_PIXELS[0], (bottom - top) * CELL_PIXELS[1]
