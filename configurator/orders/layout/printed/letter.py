"""Printed lines without a table of items: a letter, which may hold a form with a label on each line."""

import re
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby, pairwise

from configurator.formats.cells import Cell, SideText, Table
from configurator.formats.pages import PrintedLine, spot_of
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
    """Give the running text as one letter, and then each form in it as a table."""
    running: list[PrintedLine] = []
    forms = []
    for has_cells, group in groupby(lines, lambda line: len(line.phrases) > 1):
        run = list(group)
        if has_cells and _is_form(run, finder):
            forms.append(_form(run, name))
        else:
            running += run
    letter = free_text(page_paragraphs(running), finder, name)
    return [FreeText(as_letter(letter.rows, finder), name, side_texts), *forms]


def free_text(paragraphs: Iterable[Paragraph], finder: LayoutFinder, name: str) -> FreeText:
    """Write paragraphs as rows of text, with an empty row where the page has a gap."""
    rows: list[TextRow] = []
    above = None
    for paragraph in paragraphs:
        first = paragraph.lines[0]
        if above and above.page == first.page and first.distance_from(above) > PARAGRAPH_GAP:
            rows.append(TextRow(""))
        rows.append(TextRow(side_by_side(paragraph.texts, finder), spot_of(paragraph.lines, "body")))
        above = paragraph.lines[-1]
    return FreeText(rows, name)


def side_by_side(texts: Sequence[str], finder: LayoutFinder) -> str:
    """Write cells as one line of text: a label with its value, and all others kept apart by a bar."""
    written = texts[0]
    for before, text in pairwise(texts):
        text = {TICKED: "yes", UNTICKED: "no"}.get(text, text)
        if _LEAD.fullmatch(before) or (before[-1].isdigit() and unit_in(text)):
            written += f" {text}"
        elif finder.titles.match(before) or text in ("yes", "no"):
            written += f": {text}"
        else:
            written += f" | {text}"
    return written


def _is_form(lines: Sequence[PrintedLine], finder: LayoutFinder) -> bool:
    """Say whether lines have the names of different inputs on the left, and their values beside them."""
    rows = [line.texts for line in lines]
    matches = [finder.titles.match(texts[0]) for texts in rows]
    named = [match.input for match in matches if match]
    return len(set(named)) == len(named) > 1 and finder.is_transposed(list(enumerate(rows, 1)))


def _form(lines: Sequence[PrintedLine], name: str) -> Table:
    """Set a form's lines in the columns of the fullest one."""
    fullest = max(lines, key=lambda line: len(line.phrases))
    columns = Columns([PrintedTitle("", phrase.left, phrase.right) for phrase in fullest.phrases], lines)
    rows: list[list[Cell]] = []
    for line in lines:
        texts = [""] * len(columns.titles)
        for column, phrase, _ in columns.placed(line):
            texts[column] = f"{texts[column]} {phrase.text}".removeprefix(" ")
        rows.append(list(map(cell_of, texts)))
    # Its columns become the rows that are checked, and they all stand on the page where it begins.
    spots = dict.fromkeys(range(1, len(columns.titles) + 1), spot_of(lines, "remark"))
    return Table(partial(enumerate, rows, 1), name, spots=spots)
