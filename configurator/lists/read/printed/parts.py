"""Printed pages as the parts of a document: a table for each header, or else one letter."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from configurator.lists.columns.header import LayoutFinder
from configurator.lists.read.document import FreeText
from configurator.lists.read.printed.headers import HeaderFinder, PrintedHeader
from configurator.lists.read.printed.item_rows import ItemRows
from configurator.lists.read.printed.items import Item, ItemFinder
from configurator.lists.read.printed.letter import letter_parts
from configurator.lists.read.printed.lines import Note, PrintedLine, PrintedPage, lines_on
from configurator.lists.read.printed.paragraphs import PARAGRAPH_GAP, Paragraph, page_paragraphs, with_titles
from configurator.lists.read.printed.tick_boxes import cell_of, with_boxes_read
from configurator.lists.read.struck_text import as_cell, unstruck
from configurator.spreadsheets.cells import Cell, FlawedCells, NoteCells, SideText, Table

_MARGIN = 0.14  # of a page's height
_PAGE_NUMBER = re.compile(r"\b\d{1,3}\b")


class _Section(NamedTuple):
    """A header with the lines under it and under its repeats."""

    header: PrintedHeader
    lines: list[PrintedLine]


class _PrintedRow(NamedTuple):
    cells: list[Cell]
    lines: Sequence[PrintedLine]


def printed_parts(pages: Sequence[PrintedPage], finder: LayoutFinder, name: str) -> list[FreeText | Table]:
    by_page = [list(with_boxes_read(lines_on(page))) for page in pages]
    margins = _running_lines(pages, by_page, finder)
    lines = [line for page in by_page for line in page if line not in margins]
    texts = dict.fromkeys(" | ".join(phrase.plain for phrase in line.phrases) for line in margins)
    side_texts = [SideText("header_footer", text) for text in texts]
    notes = [(page.number, note) for page in pages for note in page.notes]
    tables = list(_tables(lines, finder))
    if not tables:
        side_texts += [SideText("text_box", note.text) for _, note in notes]
        return letter_parts(lines, finder, name, side_texts)
    # A note that stands at none of the items is given once, with the first table.
    loose = [note for page, note in notes if not any(_row_at(rows, page, note) for rows in tables)]
    side_texts += [SideText("text_box", note.text) for note in loose]
    return [_table(rows, name, notes, side_texts * (rows is tables[0])) for rows in tables]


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
    feet = (n for n in gaps if lines[n].baseline > foot_start and lines[n].distance_from(lines[n - 1]) > 2.5)
    return [*lines[: min(head, header.start) if header else head], *lines[min(feet, default=len(lines)) :]]


def _sections(lines: Sequence[PrintedLine], headers: Sequence[PrintedHeader]) -> list[_Section]:
    sections: list[_Section] = []
    for header, following in zip(headers, [*headers[1:], None], strict=False):
        under = list(lines[header.places.stop : following.places.start if following else None])
        if following and header.repeats(following):
            # What stands above a repeated header is that page's letterhead, and is no part of an item.
            page = lines[following.places.start].page
            is_new_page = page != lines[header.places.start].page
            under = [line for line in under if not (is_new_page and line.page == page)]
        if sections and header.repeats(sections[-1].header):
            sections[-1].lines.extend(under)
        else:
            sections.append(_Section(header, under))
    return sections


def _tables(lines: Sequence[PrintedLine], finder: LayoutFinder) -> Iterator[list[_PrintedRow]]:
    """Give the rows of each table. Text before the first goes with it, and other text with the one above."""
    header_finder = HeaderFinder(finder)
    headers = header_finder.headers(lines)
    found = []
    for header, under in _sections(lines, headers):
        item_finder = ItemFinder(finder, header_finder, header, under)
        if items := item_finder.items():
            found.append((header, items, ItemRows(finder, header_finder, header, item_finder, items)))
    titled = {n for h in headers if any(h.repeats(header) for header, *_ in found) for n in h.places}
    starts = [header.places.start for header, *_ in found]
    for (header, items, rows), end in zip(found, [*starts[1:], len(lines)], strict=False):
        start = header.places.start
        above = lines[:start] if start == starts[0] else []
        below = [lines[n] for n in range(start, end) if n not in titled]
        yield _without_empty_columns(rows, _rows(finder, rows, items, above, lines[start], below))


def _rows(
    finder: LayoutFinder,
    rows: ItemRows,
    items: Sequence[Item],
    above: Sequence[PrintedLine],
    header_line: PrintedLine,
    below: Sequence[PrintedLine],
) -> Iterator[_PrintedRow]:
    item_of = {line: item for item in items for line in item.lines}
    first_lines = {item.lines[0] for item in items}
    left_edge = min(header_line.left, *(item.anchor.left for item in items))
    yield from (_note(paragraph, rows, left_edge) for paragraph in with_titles(page_paragraphs(above)))
    if any(rows.titles[:-1]):
        yield _PrintedRow(list(rows.titles), [header_line])
    for is_item, run in groupby(below, lambda line: line in item_of):
        if is_item:
            for item in (item_of[line] for line in run if line in first_lines):
                yield from _item_rows(item, rows)
            continue
        for paragraph in page_paragraphs(list(run)):
            text = " | ".join(paragraph.texts)
            if finder.contents.states_size(unstruck(text)):
                yield _PrintedRow(list(map(cell_of, rows.row_with(text))), paragraph.lines)
            else:
                yield _note(paragraph, rows, left_edge)


def _item_rows(item: Item, rows: ItemRows) -> Iterator[_PrintedRow]:
    first, *further = (list(map(cell_of, row)) for row in rows.of(item))
    yield _PrintedRow(
        FlawedCells(first, "documents.overprinted") if item.is_overprinted else first, item.lines
    )
    yield from (_PrintedRow(cells, item.lines) for cells in further)


def _note(paragraph: Paragraph, rows: ItemRows, left_edge: float) -> _PrintedRow:
    """Text at the left edge is a heading or a footer. Text further right keeps its indent, as in a sheet."""
    line = paragraph.lines[0]
    texts = [""] * (line.left > left_edge + 2 * line.size) + paragraph.texts
    last = len(rows.titles) - 2
    cells = [*texts[:last], " | ".join(texts[last:])]
    return _PrintedRow(NoteCells(map(as_cell, cells)), paragraph.lines)


def _without_empty_columns(item_rows: ItemRows, found: Iterator[_PrintedRow]) -> list[_PrintedRow]:
    """Drop the column for article numbers if no item needed it."""
    rows, width = list(found), len(item_rows.titles)
    if any(row.cells[width - 1 :] not in ([], [""]) and row.cells != item_rows.titles for row in rows):
        return rows
    for row in rows:
        del row.cells[width - 1 :]
    return rows


def _row_at(rows: Sequence[_PrintedRow], page: int | None, note: Note) -> int | None:
    """Give the row of the one item that a note stands level with."""
    level: dict[PrintedLine, int] = {}
    for number, (_, lines) in enumerate(rows, 1):
        if any(
            line.page == page and note.top < line.baseline - line.size / 3 < note.bottom for line in lines
        ):
            level.setdefault(lines[0], number)
    return next(iter(level.values())) if len(level) == 1 else None


def _table(
    rows: Sequence[_PrintedRow],
    name: str,
    notes: Sequence[tuple[int | None, Note]],
    side_texts: list[SideText],
) -> Table:
    comments = [SideText("comment", n.text, row) for page, n in notes if (row := _row_at(rows, page, n))]
    return Table(
        partial(enumerate, [row.cells for row in rows], 1),
        name,
        side_texts=[*side_texts, *comments],
        pages={number: page for number, row in enumerate(rows, 1) if (page := row.lines[0].page)},
    )
