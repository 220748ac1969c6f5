"""The rows of each printed table: its header, its items, and the text that stands around them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby
from typing import NamedTuple

from configurator.base.spots import Zone
from configurator.formats.cells import Cell, FlawedCells, NoteCells, SideText, Table, has_digit
from configurator.formats.pages import Note, PrintedLine, spot_of
from configurator.formats.struck_text import as_cell, unstruck
from configurator.formats.tick_boxes import cell_of
from configurator.orders.layout.printed.headers import HeaderFinder, PrintedHeader
from configurator.orders.layout.printed.item_rows import ItemRows
from configurator.orders.layout.printed.items import ItemFinder, PrintedItem
from configurator.orders.layout.printed.paragraphs import Paragraph, page_paragraphs, with_titles
from configurator.orders.layout.zones import is_sentence

_LONGEST_HEADING = 8  # in words
_PAGE_COUNT = re.compile(r"\b\d{1,3} ?(?:/|of|von|van|de|sur|di) ?\d{1,3}$")
_SMALL = 0.95  # of the size that the items are printed in


class PrintedRow(NamedTuple):
    cells: list[Cell]
    lines: Sequence[PrintedLine]
    zone: Zone = "remark"


@dataclass
class PrintedTable:
    """Text around the items becomes rows too, unless it names a product: that is read as a letter is."""

    rows: list[PrintedRow] = field(default_factory=list)
    products_above: list[Paragraph] = field(default_factory=list)
    products_below: list[Paragraph] = field(default_factory=list)
    side_texts: list[SideText] = field(default_factory=list)

    def row_at(self, page: int | None, note: Note) -> int | None:
        """Give the row of the one item that a note stands level with."""
        level: dict[PrintedLine, int] = {}  # the rows of an item share its lines, and the first counts
        for number, (_, lines, _) in enumerate(self.rows, 1):
            if any(line.page == page and note.top < line.middle < note.bottom for line in lines):
                level.setdefault(lines[0], number)
        return level.popitem()[1] if len(level) == 1 else None

    def as_table(self, name: str) -> Table:
        spots = {number: spot_of(row.lines, row.zone) for number, row in enumerate(self.rows, 1)}
        rows = partial(enumerate, [row.cells for row in self.rows], 1)
        return Table(rows, name, side_texts=self.side_texts, spots=spots)


def printed_tables(lines: Sequence[PrintedLine], header_finder: HeaderFinder) -> list[PrintedTable]:
    """Find the tables. Text before the first goes with it, and other text with the table above."""
    headers = header_finder.headers(lines)
    builders = []
    for header, under in _sections(lines, headers):
        found = ItemFinder(header_finder, header, under)
        if found.items:
            builders.append(_TableBuilder(found))
    titles: set[int] = set()
    for header in headers:
        if any(header.repeats(builder.header) for builder in builders):
            titles.update(header.places)
    starts = [builder.header.places.start for builder in builders]
    tables: list[PrintedTable] = []
    for builder, start, end in zip(builders, starts, [*starts[1:], len(lines)], strict=False):
        above = [] if tables else lines[:start]
        below = [lines[index] for index in range(start, end) if index not in titles]
        tables.append(builder.table(above, lines[start], below))
    return tables


def _sections(
    lines: Sequence[PrintedLine], headers: Sequence[PrintedHeader]
) -> list[tuple[PrintedHeader, list[PrintedLine]]]:
    """List each header with the lines under it and under its repeats."""
    sections: list[tuple[PrintedHeader, list[PrintedLine]]] = []
    for header, following in zip(headers, [*headers[1:], None], strict=False):
        under = list(lines[header.places.stop : following.places.start if following else None])
        if following and header.repeats(following):
            # What stands above a repeated header is that page's letterhead, and is no part of an item.
            page = lines[following.places.start].page
            if page != lines[header.places.start].page:
                under = [line for line in under if line.page != page]
        if sections and header.repeats(sections[-1][0]):
            sections[-1][1].extend(under)
        else:
            sections.append((header, under))
    return sections


class _TableBuilder:
    """Gathers the rows of one table: the text above it, its titles, its items and the text between."""

    def __init__(self, found: ItemFinder) -> None:
        self.header, self._found = found.header, found
        self._words, self._contents = found.finder.words, found.finder.contents
        self._item_rows = ItemRows(found)
        self._left_edge = min(self.header.titles[0].left, *(item.anchor.left for item in found.items))
        self._width = len(self._item_rows.titles)
        self._item_of = {line: item for item in found.items for line in item.lines}
        self._item_pages = {line.page for line in self._item_of}
        self._table = PrintedTable()
        self._has_article_numbers = self._has_terms_begun = False

    def table(
        self, above: Sequence[PrintedLine], header_line: PrintedLine, below: Sequence[PrintedLine]
    ) -> PrintedTable:
        table = self._table
        for paragraph in with_titles(page_paragraphs(above)):
            is_said = any(map(is_sentence, paragraph.texts)) and not self._states_terms(paragraph)
            self._add_text(paragraph, table.products_above, "body" if is_said else "letterhead")
        if self.header.places:
            table.rows.append(PrintedRow(list(self._item_rows.titles), [header_line]))
        for item, lines in groupby(below, self._item_of.get):
            if item is None:
                for paragraph in page_paragraphs(list(lines)):
                    self._add_text(paragraph, table.products_below, self._zone_below(paragraph))
            elif item.lines[0] in lines:  # and not the rest of it, on the next page
                self._add_item(item)
        if not self._has_article_numbers:
            for row in table.rows:
                del row.cells[self._width - 1 :]
        return table

    def _zone_below(self, paragraph: Paragraph) -> Zone:
        """Tell what was written under the items from totals, bank details, small print and terms."""
        line = paragraph.lines[0]
        is_own_page = line.page not in self._item_pages
        is_heading = len(line.plain.split()) <= _LONGEST_HEADING
        if is_own_page and is_heading and self._words.has("terms", line.plain):
            self._has_terms_begun = True
        is_small = line.size < _SMALL * self._found.items[0].anchor.size
        is_small_print = line.is_at_foot and (is_small or bool(_PAGE_COUNT.search(line.plain)))
        if is_small_print or (is_own_page and self._has_terms_begun) or self._states_terms(paragraph):
            return "footer"
        if any(map(is_sentence, paragraph.texts)):
            return "body"
        is_figures = len(paragraph.texts) > 1 and has_digit(line.plain)
        return "footer" if is_figures or self._found.is_total(line) else "body"

    def _states_terms(self, paragraph: Paragraph) -> bool:
        """Say whether a row is a field such as "Incoterms: ...", which a system fills from its own list."""
        label = paragraph.texts[0].partition(":")[0]
        return len(paragraph.lines) == 1 and self._words.means("terms_label", label)

    def _add_item(self, item: PrintedItem) -> None:
        rows = [list(map(cell_of, texts)) for texts in self._item_rows.of(item)]
        self._has_article_numbers |= rows[0][-1] != ""
        if item.is_overprinted:
            rows[0] = FlawedCells(rows[0], "documents.overprinted")
        for cells in rows:
            self._table.rows.append(PrintedRow(cells, item.lines))

    def _add_text(self, paragraph: Paragraph, products: list[Paragraph], zone: Zone) -> None:
        """Add text as a row. It keeps its indent, since only the left edge makes a heading or a footer."""
        if self._contents.states_size(unstruck(" | ".join(paragraph.texts))):
            products.append(paragraph)
            return
        line = paragraph.lines[0]
        texts = [""] * (line.left > self._left_edge + 2 * line.size) + paragraph.texts
        last = min(self._width - 2, len(texts) - 1)
        cells = [*texts[:last], " | ".join(texts[last:])]
        self._table.rows.append(PrintedRow(NoteCells(map(as_cell, cells)), paragraph.lines, zone))
