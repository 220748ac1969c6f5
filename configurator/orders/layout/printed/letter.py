"""Printed lines without a table of items: a letter, which may hold a form with a label on each line."""

import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby, pairwise

from configurator.base.spots import spanning
from configurator.formats.cells import Cell, SideText, Table
from configurator.formats.pages import PrintedLine
from configurator.formats.tick_boxes import TICKED, UNTICKED, cell_of
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.part import FreeText, TextRow
from configurator.orders.layout.printed.columns import Columns
from configurator.orders.layout.printed.headers import PrintedTitle
from configurator.orders.layout.printed.paragraphs import PARAGRAPH_GAP, Paragraph, page_paragraphs
from configurator.orders.layout.zones import as_letter

_LEAD = re.compile(r"[^\w☐]|\d+[.)]|\d+ ?[x×]|.*:")  # a bullet, a number, a count or a label


def letter_parts(
    lines: Sequence[PrintedLine], finder: LayoutFinder, name: str, side_texts: Sequence[SideText]
) -> list[FreeText | Table]:
    runs = (list(run) for has_cells, run in groupby(lines, lambda line: len(line.phrases) > 1) if has_cells)
    forms = [run for run in runs if _is_form(run, finder)]
    in_forms = {line for form in forms for line in form}
    letter = free_text(page_paragraphs([line for line in lines if line not in in_forms]), finder, name)
    return [
        FreeText(as_letter(letter.rows, finder), name, side_texts),
        *(_form(form, name) for form in forms),
    ]


def free_text(paragraphs: Iterable[Paragraph], finder: LayoutFinder, name: str) -> FreeText:
    rows: list[TextRow] = []
    above = None
    for paragraph in paragraphs:
        first = paragraph.lines[0]
        if above and above.page == first.page and first.distance_from(above) > PARAGRAPH_GAP:
            rows.append(TextRow(""))
        spot = spanning([line.spot("body") for line in paragraph.lines])
        rows.append(TextRow(side_by_side(paragraph.texts, finder), spot))
        above = paragraph.lines[-1]
    return FreeText(rows, name)


def side_by_side(texts: Sequence[str], finder: LayoutFinder) -> str:
    """Write cells as one line of text: a label with its value, and all others kept apart by a bar."""
    written = texts[0]
    for before, text in pairwise(texts):
        text = {TICKED: "yes", UNTICKED: "no"}.get(text, text)
        is_joined = _LEAD.fullmatch(before) or (before[-1].isdigit() and unit_in(text))
        is_labelled = finder.titles.match(before) or text in ("yes", "no")
        written += (" " if is_joined else ": " if is_labelled else " | ") + text
    return written


def _is_form(lines: Sequence[PrintedLine], finder: LayoutFinder) -> bool:
    matches = (finder.titles.match(line.phrases[0].plain) for line in lines)
    named = [match.input for match in matches if match]
    rows = [(number, [phrase.plain for phrase in line.phrases]) for number, line in enumerate(lines, 1)]
    return len(set(named)) == len(named) > 1 and finder.is_transposed(rows)


def _form(lines: Sequence[PrintedLine], name: str) -> Table:
    fullest = max(lines, key=lambda line: len(line.phrases))
    columns = Columns([PrintedTitle("", phrase.left, phrase.right) for phrase in fullest.phrases], lines)
    rows: list[list[Cell]] = []
    for placed in map(columns.placed, lines):
        in_columns = (
            [p.phrase.text for p in placed if p.column == index] for index in range(len(columns.titles))
        )
        rows.append([cell_of(" ".join(texts)) for texts in in_columns])
    # Its columns become the rows that are checked, and they all stand on the page where it begins.
    spot = spanning([line.spot("remark") for line in lines])
    spots = dict.fromkeys(range(1, len(columns.titles) + 1), spot)
    return Table(partial(enumerate, rows, 1), name, spots=spots)
