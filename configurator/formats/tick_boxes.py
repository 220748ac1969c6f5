"""Boxes to tick. The label of one that is empty is printed on the form, but was not asked for."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from configurator.formats.cells import Cell, has_digit
from configurator.formats.pages import Phrase, PrintedLine
from configurator.formats.struck_text import as_cell, struck

TICKED, UNTICKED = "☒", "☐"

_TICKS = "☒☑✓✔"
_BOXES = _TICKS + UNTICKED
_BOX_WITH_LABEL = re.compile(rf"([{_BOXES}])\s*([^{_BOXES}]*)")


def cell_of(text: str) -> Cell:
    """Make a cell of printed text. A box that is alone in its cell answers the cell's title."""
    return text in _TICKS if len(text) == 1 and text in _BOXES else as_cell(text)


def with_boxes_read(lines: Iterable[PrintedLine]) -> Iterator[PrintedLine]:
    """Keep the labels of ticked boxes and drop those of empty ones, where a box stands before its label."""
    for line in lines:
        if not _BOX_WITH_LABEL.search(line.plain):
            yield line
        elif phrases := _read(line.phrases):
            yield replace(line, phrases=phrases)


def _read(phrases: Sequence[Phrase]) -> list[Phrase]:
    """Join each box that stands alone to the label after it, and keep what is ticked."""
    joined: list[Phrase] = []
    for phrase in phrases:
        if joined and joined[-1].text in _BOXES and phrase.left - joined[-1].right < 2 * phrase.words[0].size:
            joined[-1] = Phrase([*joined[-1].words, *phrase.words])
        else:
            joined.append(phrase)
    kept = []
    for phrase in joined:
        if text := ticked_labels(phrase.text):
            kept.append(phrase.with_text(text))
    return kept


def ticked_labels(text: str) -> str:
    """Give a line of text without its boxes, and without the labels of the empty ones."""
    if text in _BOXES or not _BOX_WITH_LABEL.search(text):
        return text
    if text[-1] in _BOXES:  # the labels stand before the boxes, so none of them can be relied on
        return struck(re.sub(f"[{_BOXES}]", "", text)) if UNTICKED in text else text[:-1].strip()
    return _BOX_WITH_LABEL.sub(_label, text).strip()


def _label(found: re.Match[str]) -> str:
    """An empty box before a size may be there for the storeman, so that line is held and not dropped."""
    box, label = found.groups()
    return label if box in _TICKS else struck(label) * has_digit(label)
