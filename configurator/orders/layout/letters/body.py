"""Makes the parts of an order from the letters of a mail's thread."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from configurator.base import limits
from configurator.base.spots import Spot
from configurator.base.wording import Wording
from configurator.formats.blocks import Block, Grid
from configurator.formats.cells import SideText, Table
from configurator.formats.markup.as_sheet import put_blocks
from configurator.formats.pages import typed_page
from configurator.formats.struck_text import unstruck
from configurator.formats.workbooks.scan import WorkbookScan
from configurator.orders.layout.finder import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.letters.thread import ThreadLetter, is_closing
from configurator.orders.layout.part import FreeText, Part, TextRow, moved
from configurator.orders.layout.printed.letter import side_by_side
from configurator.orders.layout.printed.parts import printed_parts
from configurator.orders.layout.repeats import Repeats
from configurator.orders.layout.zones import as_letter

_TYPED_COLUMNS = re.compile(r"\S(?:  |\t| ?\|)")
_CLAUSE_END = re.compile(r"[.,;!?\n]")
_REFERENCE = re.compile(r"\d{4,}")


class ThreadReader:
    """Takes the newest letter that names a product for the order. Older ones can only hold lines back.

    An order that a reply only quotes, or that is attached once more, is read, and asks whether it is new.
    """

    def __init__(self, finder: LayoutFinder, name: str) -> None:
        self._finder, self._name, self._words = finder, name, finder.words
        self._repeats = Repeats(finder)

    def parts(self, letters: Sequence[ThreadLetter], attached: Sequence[Part], is_mail: bool) -> list[Part]:
        """Give the running text first, then the tables, and then what the order has superseded."""
        length = sum(len(row.text) + 1 for letter in letters for row in self._rows(letter))
        limits.require_short_text(self._name, length)
        has_attached_order = self._repeats.has_order(attached)
        count, current = self._down_to_order(letters, has_attached_order)
        newer, older, ordered = letters[:count], letters[count:], [*current, *attached]
        tables = [part for part in current if isinstance(part, Table)]

        topics = dict.fromkeys(letter.topic for letter in newer)
        texts = [self._repeats.left_out([TextRow(topic)], ordered) for topic in topics]
        written = [part for part in current if isinstance(part, FreeText)]
        texts += [self._repeats.left_out(part.rows, [*tables, *attached]) for part in written]
        sides = [SideText("text_box", text) for letter in newer for text in letter.interjections]
        doubt = None
        if self._is_only_quoted(newer, ordered, is_mail):
            doubt = Wording("documents.only_quoted")
        elif has_attached_order and self._sends_again(newer, written, attached):
            doubt = Wording("documents.attached_again")
        parts: list[Part] = [FreeText(_joined(texts), self._name, sides, doubt=doubt), *tables]

        quoted = _joined(map(self._earlier_text, older))
        if superseded := _joined([self._repeats.left_out(quoted, ordered, any_quantity=True)]):
            parts.append(FreeText(superseded, self._name, is_superseded=True))
        return parts

    def _down_to_order(self, letters: Sequence[ThreadLetter], is_attached: bool) -> tuple[int, list[Part]]:
        """Read the letters from the newest to the one with the order. Give their number and their parts."""
        # The attachments of a forwarded mail belong to the letter below the forwarder's own.
        with_attachments = 2 if letters[0].is_marked("forwarded", self._words) else 1
        parts: list[Part] = []
        for count, letter in enumerate(letters, 1):
            own = self._letter_parts(letter)
            parts += own
            is_last = count == len(letters) or (is_attached and count == with_attachments)
            if is_last or self._repeats.has_order(own):
                break
        return count, parts

    def _is_only_quoted(self, letters: Sequence[ThreadLetter], parts: Sequence[Part], is_mail: bool) -> bool:
        """Say whether the order, which the last letter has, stands under a reply or in a reply's subject."""
        *above, last = letters
        if above and not is_mail:
            is_signed = any(is_closing(row.text, self._words) for row in self._rows(above[0]))
            above = above if is_signed else above[1:]  # a letterhead above a memo's "From" and "To"
        if not all(letter.passes_on(self._words) for letter in above):
            return True
        return last.is_marked("replied", self._words) and not self._repeats.has_order(parts)

    def _sends_again(
        self, letters: Sequence[ThreadLetter], written: Sequence[FreeText], attached: Sequence[Part]
    ) -> bool:
        """Say whether a mail says that it sends its attachment again, or answers a mail about that order."""
        has = self._words.has
        for text in (*(letter.topic for letter in letters), *(part.text for part in written)):
            if has("sent_again", text):
                return True
            if any(has("again", clause) and has("attached", clause) for clause in _CLAUSE_END.split(text)):
                return True
        in_names = set(_REFERENCE.findall(" ".join(part.name or "" for part in attached)))
        for letter in letters:
            is_reply = any(self._words.means("replied", mark) for mark in letter.marks)
            # An order in answer to a quotation is new.
            if is_reply and not has("quotation", letter.topic) and not has("enquiry", letter.topic):
                is_named = has("order", letter.topic) or has("order_number", letter.topic)
                return is_named or not in_names.isdisjoint(_REFERENCE.findall(letter.topic))
        return False

    def _earlier_text(self, letter: ThreadLetter) -> list[TextRow]:
        between = map(TextRow, "\n".join(letter.interjections).splitlines())
        return as_letter([*self._rows(letter), *between], self._finder)

    def _letter_parts(self, letter: ThreadLetter) -> list[Part]:
        """Give a letter's running text, and its tables of lines, whether they are real ones or typed."""
        grids = {n: grid for n, grid in letter.contents if isinstance(grid, Grid) and self._is_list(grid)}
        rows = [row for row in self._rows(letter) if row.spot.line not in grids]
        if not grids and (typed := self._typed_table(rows)):
            return typed
        return [FreeText(as_letter(rows, self._finder)), *map(self._table, grids, grids.values())]

    def _typed_table(self, rows: Sequence[TextRow]) -> list[Part]:
        """Read text as a printed page, if spaces, tabs or bars make a table of it."""

        def in_body(spot: Spot) -> Spot:
            return replace(spot, line=rows[spot.line - 1].spot.line) if spot.line else spot

        text = FreeText(rows).text
        if not _TYPED_COLUMNS.search(text):
            return []
        parts = printed_parts([typed_page(text)], self._finder, self._name)
        if not any(isinstance(part, Table) for part in parts):
            return []
        return [moved(part, in_body) for part in parts]

    def _is_list(self, grid: Grid) -> bool:
        """Tell a table of lines from one that arranges a signature or a paragraph."""
        rows = [list(map(unstruck, row)) for row in islice(grid.texts(), SAMPLE_ROWS)]
        if max(map(len, rows), default=0) < 2:
            return False
        if any(self._finder.contents.understanding(text) for row in rows for text in row):
            return True
        first_column = [row[0] for row in rows]
        return len(rows) > 1 and max(map(self._finder.named_by, [*rows, first_column])) > 1

    def _table(self, line: int, grid: Grid) -> Table:
        workbook = WorkbookScan(self._name)
        put_blocks(workbook.add_sheet(self._name, hidden=False), [Block(grid)])
        spots = {row: Spot(line=line, row=row) for row in range(1, len(grid.rows) + 1)}
        return replace(workbook.tables(is_calculated=True)[0], spots=spots)

    def _rows(self, letter: ThreadLetter) -> list[TextRow]:
        """Give a letter as rows of text, with the cells of a table side by side."""
        rows = []
        for line, content in letter.contents:
            texts = [content] if isinstance(content, str) else []
            if isinstance(content, Grid):
                texts = [side_by_side(row, self._finder) for row in content.texts()]
            for text in texts:
                rows += [TextRow(row, Spot("body", line=line)) for row in text.splitlines() or [""]]
        return rows


def _joined(texts: Iterable[Sequence[TextRow]]) -> list[TextRow]:
    """Put texts under one another, with an empty row after each."""
    joined: list[TextRow] = []
    for rows in texts:
        if any(row.text.strip() for row in rows):
            joined += [*rows, TextRow("")]
    return joined
