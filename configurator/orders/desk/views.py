"""Lays a customer's file out for the eye: its pages, its mail, its sheets and its pictures.

A view holds plain text, and the numbers of pages that the server draws. So nothing in the file can run in
a browser, or make it fetch anything.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import groupby, islice
from typing import Literal, NamedTuple

from configurator.base import limits
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.base.spots import Spot
from configurator.formats import signatures
from configurator.formats.blocks import Block, Grid
from configurator.formats.cells import Cell, SideText, Struck, Table, column_letter, is_blank, text_of
from configurator.formats.document import Blocks, Document, Mail, Pages, PlainText
from configurator.formats.pages import PrintedPage, lines_on
from configurator.formats.registry import read_document
from configurator.formats.struck_text import struck
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import FreeText
from configurator.orders.layout.plain_text import text_part

MOST_ROWS = 1000
_MOST_COLUMNS = 60


@dataclass(eq=False)
class ViewPiece:
    """A word or a cell, with the ids of the marks that lie on it."""

    text: str
    spot: Spot
    marks: list[str] = field(default_factory=list)


class ViewRow(NamedTuple):
    pieces: list[ViewPiece]
    label: str = ""  # a row's number
    is_cells: bool = False  # or else words
    depth: int = 0  # how often a mail quotes it
    is_hidden: bool = False


@dataclass
class View:
    """One page, picture, sheet or text. An `other` file can only be named."""

    kind: Literal["page", "picture", "sheet", "text", "other"]
    name: str
    spot: Spot
    rows: list[ViewRow] = field(default_factory=list)
    height: float = 0  # of a page, in points
    letters: Sequence[str] = ()  # of a sheet's columns
    sender: str = ""
    is_cut: bool = False

    def stretches(self) -> list[tuple[bool, list[ViewRow]]]:
        """Part the rows into tables and running text, each with whether it is a table."""
        return [(is_cells, list(rows)) for is_cells, rows in groupby(self.rows, lambda row: row.is_cells)]


def views_of(source: Source, finder: LayoutFinder, document: Document | None = None) -> list[View]:
    """Lay out a file and all that is attached to it. Give its `document` if that has been read already."""
    return list(islice(_in_file(source, finder, Spot(), document), limits.PDF_PAGES + limits.ATTACHMENTS))


def is_pictured(source: Source) -> bool:
    """Say whether a file has pages to show, even if nothing can be read from them."""
    return bool(_page_count(source))


def picture_of(source: Source, attachment: Sequence[int], page: int) -> tuple[bytes, str]:
    """Draw a page of the file or of an attachment, and give its media type. Raises `FileRefusal`."""
    from configurator.formats.pdf.images import page_png
    from configurator.formats.pictures import frame_jpeg

    content: object = source.read()
    for index in attachment:
        if isinstance(content, bytes):
            content = next(iter(read_document(Source(source.name, content)).parts), None)
        if not (isinstance(content, Mail) and index in range(len(content.attachments))):
            raise FileRefusal("not_a_list", source.name)
        content = content.attachments[index].content
    if not isinstance(content, bytes) or not 1 <= page <= _page_count(Source(source.name, content)):
        raise FileRefusal("not_a_list", source.name)
    if signatures.is_pdf(Source(source.name, content)):
        return page_png(content, page, 1400, source.name), "image/png"
    return frame_jpeg(content, page, source.name), "image/jpeg"


def _page_count(source: Source) -> int:
    from configurator.formats.pdf.images import page_count
    from configurator.formats.pictures import frame_count

    with suppress(FileRefusal):
        return (page_count if signatures.is_pdf(source) else frame_count)(source.read(), source.name)
    return 0


def _in_file(source: Source, finder: LayoutFinder, spot: Spot, document: Document | None) -> Iterator[View]:
    """Lay out one file. If nothing can be read from it, show its pages as pictures, or else its name."""
    name, views = source.file_name, []
    with suppress(FileRefusal):  # the report gives the cause
        for part in (document or read_document(source)).parts:
            match text_part(part.source, finder, False)[0] if isinstance(part, PlainText) else part:
                case Pages(pages):
                    views += _pages(name, spot, pages, _page_count(source))
                case Table() as table:
                    views.append(_sheet(name, spot, table))
                case Mail() as mail:
                    views += _in_mail(name, spot, mail, finder)
                case Blocks(blocks, sides):
                    views.append(_text(name, spot, blocks, sides))
                case FreeText() if isinstance(part, PlainText):
                    views.append(_text(name, spot, map(Block, part.source.text().splitlines())))
    yield from views or _pages(name, spot, (), _page_count(source)) or [View("other", name, spot)]


def _in_mail(name: str, spot: Spot, mail: Mail, finder: LayoutFinder) -> Iterator[View]:
    if len(spot.attachment) > limits.MAIL_NESTING:
        return
    body = _text(name, spot, mail.body)
    if mail.subject:
        body.rows.insert(0, ViewRow(_words(mail.subject, spot), "subject"))
    yield replace(body, sender=mail.sender)
    for index, attachment in enumerate(mail.attachments[: limits.ATTACHMENTS]):
        within = Spot(attachment=(*spot.attachment, index))
        if isinstance(attachment.content, Mail):
            yield from _in_mail(attachment.name, within, attachment.content, finder)
        elif isinstance(attachment.content, bytes):
            yield from _in_file(Source(attachment.name, attachment.content), finder, within, None)
        else:
            yield View("other", attachment.name, within)


def _pages(name: str, spot: Spot, printed: Sequence[PrintedPage], count: int) -> list[View]:
    """Make a view of each page. One that was not read is a bare picture."""
    views = [View("picture", name, replace(spot, page=number)) for number in range(1, count + 1)]
    for page in printed:
        if page.number and page.number <= count:
            view = views[page.number - 1]
            view.kind, view.height, view.rows = "page", page.height, list(_printed_rows(page, view.spot))
    return views


def _printed_rows(page: PrintedPage, spot: Spot) -> Iterator[ViewRow]:
    for line in lines_on(page):
        pieces = []
        for word in (word for phrase in line.phrases for word in phrase.words):
            box = word.left, word.baseline - 0.85 * word.size, word.right, word.baseline + word.size / 4
            pieces.append(ViewPiece(word.text, replace(spot, box=box)))
        yield ViewRow(pieces)


def _text(name: str, spot: Spot, blocks: Iterable[Block], sides: Sequence[SideText] = ()) -> View:
    rows = []
    for line, (content, depth) in enumerate(blocks, 1):
        here = replace(spot, line=line)
        if isinstance(content, str):
            rows += [ViewRow(_words(text, here), depth=depth) for text in content.splitlines() or [""]]
        elif isinstance(content, Grid):
            for number, cells in enumerate(content.rows, 1):
                pieces = [ViewPiece(cell.text, replace(here, row=number)) for cell in cells[:_MOST_COLUMNS]]
                rows.append(ViewRow(pieces, "", True, depth, number - 1 in content.hidden_rows))
    rows += [ViewRow(_words(side.text, spot)) for side in sides]
    return View("text", name, spot, rows[:MOST_ROWS], is_cut=len(rows) > MOST_ROWS)


def _sheet(name: str, spot: Spot, table: Table) -> View:
    spot = replace(spot, worksheet=table.name)
    filled = list(islice((row for row in table.rows() if not is_blank(row[1])), MOST_ROWS + 1))
    widest = max((len(cells) for _, cells in filled), default=0)
    width = min(widest, _MOST_COLUMNS)
    rows = []
    for number, cells in filled[:MOST_ROWS]:
        texts = map(_cell_text, [*cells, *[""] * width][:width])
        pieces = [ViewPiece(text, replace(spot, row=number, column=n)) for n, text in enumerate(texts)]
        rows.append(ViewRow(pieces, str(number), True, is_hidden=number in table.hidden_rows))
    rows += [ViewRow(_words(f"{key}: {text}", spot)) for key, text in table.details]
    for side in table.side_texts:
        cell = f"{column_letter(side.column or 0)}{side.row}: " if side.row else ""
        rows.append(ViewRow(_words(cell + side.text, spot)))
    letters = [*(table.keys or map(column_letter, range(width)))][:width]
    title = " › ".join(dict.fromkeys(filter(None, (name, table.name))))
    return View("sheet", title, spot, rows, letters=letters, is_cut=len(filled) > MOST_ROWS or widest > width)


def _words(text: str, spot: Spot) -> list[ViewPiece]:
    """Part a text into words, each with the spaces behind it, which may line up columns."""
    return [ViewPiece(word, spot) for word in re.findall(r"\s*\S+\s*", text)]


def _cell_text(cell: Cell) -> str:
    """Give a cell's text, with marks around what is struck out."""
    text = text_of(cell)
    if not isinstance(cell, Struck):
        return text
    for start, end in reversed(cell.spans or [(0, len(text))]):
        text = text[:start] + struck(text[start:end]) + text[end:]
    return text
