"""The letters of a mail's thread as the parts of a document."""

import re
from collections.abc import Sequence
from functools import partial
from itertools import islice

from configurator.base import limits
from configurator.formats.cells import SideText, Table
from configurator.formats.document import FreeText, Part
from configurator.formats.mail.thread import Letter
from configurator.formats.markup.blocks import Block, Grid, put_blocks
from configurator.formats.pages import typed_page
from configurator.formats.struck_text import unstruck
from configurator.formats.workbooks.scan import WorkbookScan
from configurator.orders.layout.columns.header import SAMPLE_ROWS, LayoutFinder
from configurator.orders.layout.printed.letter import side_by_side
from configurator.orders.layout.printed.parts import printed_parts
from configurator.orders.layout.repeats import Repeats

_REPLY_MARKS = re.compile(r"(?:\s*(?:[^\W\d]{1,4}\s?:|\[[^\]\d]{1,20}\]))*\s*")
_TYPED_COLUMNS = re.compile(r"\S(?:  |\t| ?\|)")


class ThreadReader:
    """The newest letter that names a product is the order. What older ones say can only hold lines back."""

    def __init__(self, finder: LayoutFinder, name: str) -> None:
        self._finder, self._name = finder, name
        self._repeats = Repeats(finder)

    def parts(self, letters: Sequence[Letter], attached: Sequence[Part], is_forwarded: bool) -> list[Part]:
        limits.require_short_text(self._name, sum(len(self._as_text(letter)) for letter in letters))
        current: list[Part] = []
        for count, letter in enumerate(letters, 1):
            current += self._letter_parts(letter)
            # The attachments of a forwarded mail belong to the letter below the forwarder's own.
            own = current if is_forwarded and count == 1 else [*current, *attached]
            if count == len(letters) or self._repeats.has_order(own):
                break
        without_repeats = partial(self._repeats.left_out, ordered=[*current, *attached])
        subjects = dict.fromkeys(_REPLY_MARKS.sub("", letter.subject, count=1) for letter in letters[:count])
        texts = [*map(without_repeats, subjects), *(p.text for p in current if isinstance(p, FreeText))]
        sides = [SideText("text_box", text) for letter in letters[:count] for text in letter.interjections]
        parts: list[Part] = [FreeText("\n\n".join(filter(None, texts)), self._name, side_texts=sides)]
        parts += [part for part in current if isinstance(part, Table)]
        older = "\n\n".join(without_repeats(self._as_text(letter)) for letter in letters[count:])
        return [*parts, FreeText(older, self._name, is_superseded=True)] if older.strip() else parts

    def _letter_parts(self, letter: Letter) -> list[Part]:
        grids = [each for each in letter.contents if isinstance(each, Grid) and self._is_list(each)]
        text = self._as_text(Letter([content for content in letter.contents if content not in grids]))
        if not grids and _TYPED_COLUMNS.search(text):
            typed = printed_parts([typed_page(text)], self._finder, self._name)
            if any(isinstance(part, Table) for part in typed):
                return list(typed)
        return [FreeText(text), *map(self._table, grids)]

    def _is_list(self, grid: Grid) -> bool:
        """Tell a table of lines from one that arranges a signature or a paragraph."""
        rows = [list(map(unstruck, row)) for row in islice(grid.texts(), SAMPLE_ROWS)]
        if max(map(len, rows), default=0) < 2:
            return False
        named = max(*map(self._finder.named_by, rows), self._finder.named_by([row[0] for row in rows]))
        is_sized = any(self._finder.contents.understanding(text) for row in rows for text in row)
        return is_sized or (named > 1 and len(rows) > 1)

    def _table(self, grid: Grid) -> Table:
        workbook = WorkbookScan(self._name)
        put_blocks(workbook.add_sheet(self._name, hidden=False), [Block(grid)])
        return workbook.tables(is_calculated=True)[0]

    def _as_text(self, letter: Letter) -> str:
        lines = []
        for content in letter.contents:
            if isinstance(content, Grid):
                lines += [side_by_side(row, self._finder) for row in content.texts()]
            elif isinstance(content, str):
                lines.append(content)
        return "\n".join([*lines, *letter.interjections]).strip("\n")
