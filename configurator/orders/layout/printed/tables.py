"""The rows of each printed table: its header, its items, and the text that stands around them."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from configurator.base.spots import Spot, Zone, spanning
from configurator.formats.cells import Cell, FlawedCells, NoteCells, has_digit
from configurator.formats.pages import Note, PrintedLine
from configurator.formats.struck_text import as_cell, unstruck
from configurator.formats.tick_boxes import cell_of
from configurator.orders.layout.finder import LayoutFinder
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

    @property
    def spot(self) -> Spot:
        return spanning([line.spot(self.zone) for line in self.lines])


@dataclass
class PrintedTable:
    """Text around the items becomes rows too, unless it names a product: that is read as a letter is."""

    rows: list[PrintedRow] = field(default_factory=list)
    products_above: list[Paragraph] = field(default_factory=list)
    products_below: list[Paragraph] = field(default_factory=list)

    def row_at(self, page: int | None, note: Note) -> int | None:
        """Give the row of the one item that a note stands level with."""
        level: dict[PrintedLine, int] = {}
        for number, (_, lines, _) in enumerate(self.rows, 1):
            middles = (line.baseline - line.size / 3 for line in lines if line.page == page)
            if any(note.top < middle < note.bottom for middle in middles):
                level.setdefault(lines[0], number)
        return next(iter(level.values())) if len(level) == 1 else None


def printed_tables(lines: Sequence[PrintedLine], finder: LayoutFinder) -> Iterator[PrintedTable]:
    """Find the tables. Text before the first goes with it, and other text with the table above."""
    header_finder = HeaderFinder(finder)
    headers = header_finder.headers(lines)
    builders = []
    for header, under in _sections(lines, headers):
        item_finder = ItemFinder(finder, header_finder, header, under)
        if items := item_finder.items():
            item_rows = ItemRows(finder, header_finder, header, item_finder, items)
            builders.append(_TableBuilder(finder, header, items, item_rows, item_finder.is_total))
    repeated = (header for header in headers if any(header.repeats(each.header) for each in builders))
    titled = {index for header in repeated for index in header.places}
    starts = [builder.header.places.start for builder in builders]
    for builder, start, end in zip(builders, starts, [*starts[1:], len(lines)], strict=False):
        above = lines[:start] if start == starts[0] else []
        below = [lines[index] for index in range(start, end) if index not in titled]
        yield builder.table(above, lines[start], below)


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
            is_new_page = page != lines[header.places.start].page
            under = [line for line in under if not (is_new_page and line.page == page)]
        if sections and header.repeats(sections[-1][0]):
            sections[-1][1].extend(under)
        else:
            sections.append((header, under))
    return sections


class _TableBuilder:
    """Gathers the rows of one table: the text above it, its titles, its items and the text between."""

    def __init__(
        self,
        finder: LayoutFinder,
        header: PrintedHeader,
        items: Sequence[PrintedItem],
        item_rows: ItemRows,
        is_total: Callable[[PrintedLine], bool],
    ) -> None:
        self.header, self._is_total = header, is_total
        self._states_size, self._items, self._item_rows = finder.contents.states_size, items, item_rows
        self._left_edge = min(header.titles[0].left, *(item.anchor.left for item in items))
        self._width = len(item_rows.titles)
        self._table = PrintedTable()
        self._has_article_numbers = self._has_terms_begun = False
        self._item_pages = {line.page for item in items for line in item.lines}
        self._words = finder.words

    def table(
        self, above: Sequence[PrintedLine], header_line: PrintedLine, below: Sequence[PrintedLine]
    ) -> PrintedTable:
        table, item_of = self._table, {line: item for item in self._items for line in item.lines}
        for paragraph in with_titles(page_paragraphs(above)):
            is_said = any(map(is_sentence, paragraph.texts)) and not self._states_terms(paragraph)
            self._add_text(paragraph, table.products_above, "body" if is_said else "letterhead")
        if self.header.places:
            table.rows.append(PrintedRow(list(self._item_rows.titles), [header_line]))
        for is_in_item, run in groupby(below, lambda line: line in item_of):
            if is_in_item:
                for item in (item_of[line] for line in run if line is item_of[line].lines[0]):
                    self._add_item(item)
            else:
                for paragraph in page_paragraphs(list(run)):
                    self._add_text(paragraph, table.products_below, self._zone_below(paragraph))
        for row in table.rows if not self._has_article_numbers else ():
            del row.cells[self._width - 1 :]
        return table

    def _zone_below(self, paragraph: Paragraph) -> Zone:
        """Tell what was written under the items from totals, bank details, small print and terms."""
        line = paragraph.lines[0]
        is_own_page = line.page not in self._item_pages
        if (
            is_own_page
            and len(line.plain.split()) <= _LONGEST_HEADING
            and self._words.has("terms", line.plain)
        ):
            self._has_terms_begun = True
        is_small = line.size < _SMALL * self._items[0].anchor.size
        is_small_print = line.is_at_foot and (is_small or bool(_PAGE_COUNT.search(line.plain)))
        if is_small_print or (is_own_page and self._has_terms_begun) or self._states_terms(paragraph):
            return "footer"
        if any(map(is_sentence, paragraph.texts)):
            return "body"
        is_figures = len(paragraph.texts) > 1 and has_digit(line.plain)
        return "footer" if is_figures or self._is_total(line) else "body"

    def _states_terms(self, paragraph: Paragraph) -> bool:
        """Say whether a row is a field such as "Incoterms: ...", which a system fills from its own list."""
        return len(paragraph.lines) == 1 and self._words.means(
            "terms_label", paragraph.texts[0].partition(":")[0]
        )

    def _add_item(self, item: PrintedItem) -> None:
        first, *further = (list(map(cell_of, row)) for row in self._item_rows.of(item))
        self._has_article_numbers |= first[-1] != ""
        first = FlawedCells(first, "documents.overprinted") if item.is_overprinted else first
        self._table.rows += (PrintedRow(cells, item.lines) for cells in (first, *further))

    def _add_text(self, paragraph: Paragraph, products: list[Paragraph], zone: Zone) -> None:
        """Add text as a row. It keeps its indent, since only the left edge makes a heading or a footer."""
        if self._states_size(unstruck(" | ".join(paragraph.texts))):
            products.append(paragraph)
            return
        line = paragraph.lines[0]
        texts = [""] * (line.left > self._left_edge + 2 * line.size) + paragraph.texts
        last = min(self._width - 2, len(texts) - 1)
        cells = [*texts[:last], " | ".join(texts[last:])]
        self._table.rows.append(PrintedRow(NoteCells(map(as_cell, cells)), paragraph.lines, zone))
