"""Printed pages as the parts of a document: a table for each header, or else one letter."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from configurator.base.spots import Spot
from configurator.formats.cells import SideText, Table
from configurator.formats.pages import PrintedLine, PrintedPage, lines_on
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
    by_page = [list(with_boxes_read(lines_on(page))) for page in pages]
    margins = _running_lines(pages, by_page, finder)
    lines = [line for page in by_page for line in page if line not in margins]
    texts = {" | ".join(phrase.plain for phrase in line.phrases): line for line in margins}
    side_texts = [SideText("header_footer", text, spot=line.spot("footer")) for text, line in texts.items()]
    printed = list(printed_tables(lines, finder))
    comments: list[list[SideText]] = [[] for _ in printed]
    for page in pages:
        for note in page.notes:
            rows = [table.row_at(page.number, note) for table in printed]
            for own, row in zip(comments, rows, strict=True):
                own += [SideText("comment", note.text, row)] if row else []
            if not any(rows):
                is_watermark = note.top == note.bottom  # text that is turned stands at no height
                spot = Spot("footer" if is_watermark else "remark", page=page.number)
                side_texts.append(SideText("text_box", note.text, spot=spot))
    if not printed:
        return letter_parts(lines, finder, name, side_texts)
    comments[0] += side_texts  # from the first table, they reach the others
    tables = [_table(table, name, own) for table, own in zip(printed, comments, strict=True)]
    above = free_text(printed[0].products_above, finder, name)
    above = above._replace(rows=Repeats(finder).left_out(above.rows, tables))
    below = free_text([paragraph for table in printed for paragraph in table.products_below], finder, name)
    parts: list[FreeText | Table] = [above, *tables, below]
    return [part for part in parts if isinstance(part, Table) or part.text.strip()]


def _table(printed: PrintedTable, name: str, side_texts: Sequence[SideText]) -> Table:
    spots = {number: row.spot for number, row in enumerate(printed.rows, 1)}
    rows = partial(enumerate, [row.cells for row in printed.rows], 1)
    return Table(rows, name, side_texts=side_texts, spots=spots)


def _running_lines(
    pages: Sequence[PrintedPage], by_page: Sequence[Sequence[PrintedLine]], finder: LayoutFinder
) -> dict[PrintedLine, None]:
    """Find the page headers and footers: lines in the margins, set apart, that recur on the pages."""
    alike: dict[tuple[str, int], list[PrintedLine]] = defaultdict(list)
    headers = HeaderFinder(finder)
    for page, lines in zip(pages, by_page, strict=True):
        table = next(iter(headers.headers(lines)), None) if len(pages) > 1 else None
        for line in _in_margins(page, lines, table.places if table else None):
            alike[_PAGE_NUMBER.sub("", line.plain), round((line.baseline - page.top) / 4)].append(line)
    return {
        line: None
        for lines in alike.values()
        if len(lines) >= max(2, len(pages) - 1) and not finder.contents.states_size(lines[0].plain)
        for line in lines
    }


def _in_margins(page: PrintedPage, lines: Sequence[PrintedLine], header: range | None) -> list[PrintedLine]:
    gaps = [n for n, pair in enumerate(pairwise(lines), 1) if pair[1].distance_from(pair[0]) > PARAGRAPH_GAP]
    head_end = page.top + _MARGIN * page.height
    foot_start = page.top + (1 - _MARGIN) * page.height
    head = max((n for n in gaps if lines[n - 1].baseline < head_end), default=0)
    feet = (
        n
        for n in gaps
        if lines[n].baseline > foot_start and lines[n].distance_from(lines[n - 1]) > _ABOVE_FOOTER
    )
    return [*lines[: min(head, header.start) if header else head], *lines[min(feet, default=len(lines)) :]]
