"""The letters of a mail's thread as the parts of an order."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from configurator.base import limits
from configurator.base.spots import Spot
from configurator.formats.blocks import Block, Grid
from configurator.formats.cells import SideText, Table
from configurator.formats.markup.as_sheet import put_blocks
from configurator.formats.pages import typed_page
from configurator.formats.struck_text import unstruck
from configurator.formats.workbooks.scan import WorkbookScan
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.letters.thread import (
    ThreadLetter,
    is_closing,
    is_forwarded,
    is_reply,
    passes_on,
)
from configurator.orders.layout.part import FreeText, Part, TextRow
from configurator.orders.layout.printed.letter import side_by_side
from configurator.orders.layout.printed.parts import printed_parts
from configurator.orders.layout.repeats import Repeats
from configurator.orders.layout.zones import as_letter

_REPLY_MARKS = re.compile(r"(?:\s*(?:[^\W\d]{1,4}\s?:|\[[^\]\d]{1,20}\]))*\s*")
_TYPED_COLUMNS = re.compile(r"\S(?:  |\t| ?\|)")


class ThreadReader:
    """The newest letter that names a product is the order. What older ones say can only hold lines back.

    An order that is only quoted under a reply is read, and asks whether it is new.
    """

    def __init__(self, finder: LayoutFinder, name: str) -> None:
        self._finder, self._name, self._words = finder, name, finder.words
        self._repeats = Repeats(finder)

    def parts(self, letters: Sequence[ThreadLetter], attached: Sequence[Part], is_mail: bool) -> list[Part]:
        """Give the running text first, then the tables, and then what the order has superseded."""
        length = sum(len(row.text) + 1 for letter in letters for row in self._rows(letter))
        limits.require_short_text(self._name, length)
        current: list[Part] = []
        is_forward = is_forwarded(letters[0].subject, self._words)
        for count, letter in enumerate(letters, 1):
            current += self._letter_parts(letter)
            # The attachments of a forwarded mail belong to the letter below the forwarder's own.
            own = current if is_forward and count == 1 else [*current, *attached]
            if count == len(letters) or self._repeats.has_order(own):
                break
        newer, older = letters[:count], letters[count:]
        without_repeats = partial(self._repeats.left_out, ordered=[*current, *attached])
        subjects = dict.fromkeys(_REPLY_MARKS.sub("", letter.subject, count=1) for letter in newer)
        texts = [without_repeats([TextRow(" ".join(subject.split()))]) for subject in subjects]
        tables = [part for part in current if isinstance(part, Table)]
        written = (part.rows for part in current if isinstance(part, FreeText))
        texts += [self._repeats.left_out(rows, [*tables, *attached]) for rows in written]
        sides = [SideText("text_box", text) for letter in newer for text in letter.interjections]
        is_quoted = self._is_only_quoted(newer, [*current, *attached], is_mail)
        parts: list[Part] = [FreeText(_joined(texts), self._name, sides, is_only_quoted=is_quoted), *tables]
        quoted = (as_letter(self._all_rows(letter), self._finder) for letter in older)
        if superseded := _joined([without_repeats(rows, any_quantity=True) for rows in quoted]):
            parts.append(FreeText(superseded, self._name, is_superseded=True))
        return parts

    def _is_only_quoted(self, letters: Sequence[ThreadLetter], parts: Sequence[Part], is_mail: bool) -> bool:
        """Say whether the order, which the last letter has, stands under a reply or in a reply's subject."""
        *above, last = letters
        if above and not is_mail:
            is_signed = any(is_closing(row.text, self._words) for row in self._rows(above[0]))
            above = above if is_signed else above[1:]  # a letterhead above a memo's "From" and "To"
        if not all(passes_on(letter, self._words) for letter in above):
            return True
        return is_reply(last.subject, self._words) and not self._repeats.has_order(parts)

    def _letter_parts(self, letter: ThreadLetter) -> list[Part]:
        contents = zip(letter.lines, letter.contents, strict=True)
        grids = {line: each for line, each in contents if isinstance(each, Grid) and self._is_list(each)}
        rows = [row for row in self._rows(letter) if row.spot.line not in grids]
        if not grids and (typed := self._typed_table(rows)):
            return typed
        return [
            FreeText(as_letter(rows, self._finder)),
            *(self._table(grid, line) for line, grid in grids.items()),
        ]

    def _typed_table(self, rows: Sequence[TextRow]) -> list[Part]:
        """Read text as a printed page, if spaces, tabs or bars make a table of it."""
        text = FreeText(rows).text
        if not _TYPED_COLUMNS.search(text):
            return []
        parts = printed_parts([typed_page(text)], self._finder, self._name)
        if not any(isinstance(part, Table) for part in parts):
            return []
        return [_in_body(part, rows) for part in parts]

    def _is_list(self, grid: Grid) -> bool:
        """Tell a table of lines from one that arranges a signature or a paragraph."""
        rows = [list(map(unstruck, row)) for row in islice(grid.texts(), SAMPLE_ROWS)]
        if max(map(len, rows), default=0) < 2:
            return False
        named = max(*map(self._finder.named_by, rows), self._finder.named_by([row[0] for row in rows]))
        is_sized = any(self._finder.contents.understanding(text) for row in rows for text in row)
        return is_sized or (named > 1 and len(rows) > 1)

    def _table(self, grid: Grid, line: int) -> Table:
        workbook = WorkbookScan(self._name)
        put_blocks(workbook.add_sheet(self._name, hidden=False), [Block(grid)])
        spots = {row: Spot(line=line, row=row) for row in range(1, len(grid.rows) + 1)}
        return replace(workbook.tables(is_calculated=True)[0], spots=spots)

    def _rows(self, letter: ThreadLetter) -> list[TextRow]:
        rows = []
        for line, content in zip(letter.lines, letter.contents, strict=True):
            texts = []
            if isinstance(content, Grid):
                texts = [side_by_side(row, self._finder) for row in content.texts()]
            elif isinstance(content, str):
                texts = [content]
            spot = Spot("body", line=line)
            rows += [TextRow(row, spot) for text in texts for row in text.splitlines() or [""]]
        return rows

    def _all_rows(self, letter: ThreadLetter) -> list[TextRow]:
        between = [TextRow(row) for text in letter.interjections for row in text.splitlines()]
        return [*self._rows(letter), *between]


def _joined(texts: Sequence[Sequence[TextRow]]) -> list[TextRow]:
    """Put texts under one another, with an empty row after each."""
    filled = [rows for rows in texts if any(row.text.strip() for row in rows)]
    return [row for rows in filled for row in (*rows, TextRow(""))]


def _in_body(part: FreeText | Table, rows: Sequence[TextRow]) -> Part:
    """Count the lines of a part that was found among `rows` as the whole body counts them."""

    def counted(spot: Spot) -> Spot:
        return replace(spot, line=rows[spot.line - 1].spot.line) if spot.line else spot

    if isinstance(part, FreeText):
        return part._replace(rows=[TextRow(row.text, counted(row.spot)) for row in part.rows])
    return replace(part, spots={number: counted(spot) for number, spot in part.spots.items()})
