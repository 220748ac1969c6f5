"""Printed pages as the parts of a document: a table for each header, or else one letter."""

import re
from collections import defaultdict
from collections.abc import Sequence

from configurator.base.spots import Spot
from configurator.formats.cells import SideText, Table
from configurator.formats.pages import Note, PrintedLine, PrintedPage, lines_on, spot_of
from configurator.formats.tick_boxes import with_boxes_read
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import FreeText
from configurator.orders.layout.printed.headers import HeaderFinder
from configurator.orders.layout.printed.letter import free_text, letter_parts
from configurator.orders.layout.printed.paragraphs import PARAGRAPH_GAP
from configurator.orders.layout.printed.tables import PrintedTable, printed_tables
from configurator.orders.layout.repeats import Repeats

_MARGIN = 0.14  # of a page's height
_ABOVE_FOOTER = 2.5  # in font sizes, the least gap
_PAGE_NUMBER = re.compile(r"\b\d{1,3}\b")


def printed_parts(pages: Sequence[PrintedPage], finder: LayoutFinder, name: str) -> list[FreeText | Table]:
    """Give the tables on the pages, between the texts above and below them that name a product."""
    headers = HeaderFinder(finder)
    lines, side_texts = _without_running_lines(pages, headers)
    printed = printed_tables(lines, headers)
    for page in pages:
        for note in page.notes:
            side_texts += _left_over(note, page.number, printed)
    if not printed:
        return letter_parts(lines, finder, name, side_texts)
    printed[0].side_texts += side_texts  # from the first table, they reach the others
    tables = [table.as_table(name) for table in printed]
    above = free_text(printed[0].products_above, finder, name)
    above = above._replace(rows=Repeats(finder).left_out(above.rows, tables))
    below = free_text([paragraph for table in printed for paragraph in table.products_below], finder, name)
    parts: list[FreeText | Table] = [above, *tables, below]
    return [part for part in parts if isinstance(part, Table) or part.text.strip()]


def _left_over(note: Note, page: int | None, tables: Sequence[PrintedTable]) -> list[SideText]:
    """Make a note a comment on the item that it stands level with, or else give it as a text box."""
    is_placed = False
    for table in tables:
        if row := table.row_at(page, note):
            table.side_texts.append(SideText("comment", note.text, row))
            is_placed = True
    if is_placed:
        return []
    is_watermark = note.top == note.bottom  # text that is turned stands at no height
    return [SideText("text_box", note.text, spot=Spot("footer" if is_watermark else "remark", page=page))]


def _without_running_lines(
    pages: Sequence[PrintedPage], headers: HeaderFinder
) -> tuple[list[PrintedLine], list[SideText]]:
    """Give the lines of all pages, and apart from them the page headers and footers.

    Those are lines in the margins that recur at one height, such as "Page 2 of 3", and name no product.
    """
    lines: list[PrintedLine] = []
    alike: dict[tuple[str, int], list[PrintedLine]] = defaultdict(list)
    for page in pages:
        own = list(with_boxes_read(lines_on(page)))
        lines += own
        for line in _in_margins(page, own, headers):
            alike[_PAGE_NUMBER.sub("", line.plain), round((line.baseline - page.top) / 4)].append(line)
    running: set[PrintedLine] = set()
    side_texts: dict[str, SideText] = {}
    for group in alike.values():
        if len(group) < max(2, len(pages) - 1) or headers.finder.contents.states_size(group[0].plain):
            continue
        running.update(group)
        for line in group:
            text = " | ".join(line.texts)
            side_texts[text] = SideText("header_footer", text, spot=spot_of([line], "footer"))
    return [line for line in lines if line not in running], list(side_texts.values())


def _in_margins(page: PrintedPage, lines: Sequence[PrintedLine], headers: HeaderFinder) -> list[PrintedLine]:
    """Give the lines at the head and the foot of a page that a gap sets apart. Column titles are not."""
    head, foot = 0, len(lines)
    for index in range(1, len(lines)):
        above, line = lines[index - 1], lines[index]
        gap = line.distance_from(above)
        if gap > PARAGRAPH_GAP and above.baseline < page.top + _MARGIN * page.height:
            head = index
        if gap > _ABOVE_FOOTER and line.baseline > page.top + (1 - _MARGIN) * page.height:
            foot = min(foot, index)
    found = headers.headers(lines) if head else []
    if found and found[0].places:
        head = min(head, found[0].places.start)
    return [*lines[:head], *lines[foot:]]
