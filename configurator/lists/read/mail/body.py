"""The letters of a mail's thread as the parts of a document."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import islice

from configurator.files import limits
from configurator.lists.columns.header import SAMPLE_ROWS, LayoutFinder
from configurator.lists.read.document import FreeText, Part
from configurator.lists.read.mail.thread import Letter
from configurator.lists.read.markup.blocks import Block, Grid, put_blocks
from configurator.lists.read.printed.headers import HeaderFinder
from configurator.lists.read.printed.letter import side_by_side
from configurator.lists.read.printed.lines import lines_on, typed_page
from configurator.lists.read.printed.parts import printed_parts
from configurator.lists.read.struck_text import unstruck
from configurator.reading.line import Entries
from configurator.spreadsheets.cells import SideText, Table, texts_of
from configurator.spreadsheets.scan import WorkbookScan

_REPLY_MARKS = re.compile(r"(?:\s*(?:[^\W\d]{1,4}\s?:|\[[^\]\d]{1,20}\]))*\s*")
_COMPARED_ROWS = 2_000


class ThreadReader:
    """The newest letter that names a product is the order. What older ones say can only hold lines back."""

    def __init__(self, finder: LayoutFinder, name: str) -> None:
        self._finder, self._name = finder, name
        self._reader = finder.product.reader
        self._lines_in = cache(self._split)

    def parts(self, letters: Sequence[Letter], attached: Sequence[Part], is_forwarded: bool) -> list[Part]:
        limits.require_short_text(self._name, sum(len(self._as_text(letter)) for letter in letters))
        current: list[Part] = []
        # The attachments of a forwarded mail belong to the letter below the forwarder's own.
        for count, letter in enumerate(letters, 1):
            current += self._letter_parts(letter)
            own = [*current, *attached] if count > is_forwarded else current
            if count == len(letters) or self._ordered(own):
                break
        ordered = cache(lambda: self._ordered([*current, *attached]))
        subjects = dict.fromkeys(_REPLY_MARKS.sub("", letter.subject, count=1) for letter in letters[:count])
        texts = [self._without(ordered, subject) for subject in subjects]
        texts += [part.text for part in current if isinstance(part, FreeText)]
        sides = [SideText("text_box", text) for letter in letters[:count] for text in letter.interjections]
        parts: list[Part] = [FreeText("\n\n".join(filter(None, texts)), self._name, side_texts=sides)]
        parts += [part for part in current if isinstance(part, Table)]
        older = "\n\n".join(self._without(ordered, self._as_text(letter)) for letter in letters[count:])
        return [*parts, FreeText(older, self._name, is_superseded=True)] if older.strip() else parts

    def _letter_parts(self, letter: Letter) -> list[Part]:
        grids = [
            content for content in letter.contents if isinstance(content, Grid) and self._is_list(content)
        ]
        text = self._as_text(Letter([content for content in letter.contents if content not in grids]))
        page = typed_page(text)
        if not grids and HeaderFinder(self._finder).headers(lines_on(page)):
            typed = printed_parts([page], self._finder, self._name)
            if isinstance(typed[0], Table):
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

    def _ordered(self, parts: Sequence[Part]) -> list[Entries]:
        return [self._reader.read(text).entries for part in parts for text in self._products_in(part)]

    def _products_in(self, part: Part) -> Iterator[str]:
        if isinstance(part, FreeText) and not part.is_superseded:
            yield from filter(self._finder.contents.states_size, self._lines_in(part.text))
        elif isinstance(part, Table):
            rows = [texts_of(cells) for _, cells in islice(part.rows(), _COMPARED_ROWS)]
            yield from filter(self._finder.contents.understanding, (text for row in rows for text in row))
            if part.keys or max(map(self._finder.named_by, rows[:SAMPLE_ROWS]), default=0) > 1:
                yield ""  # a list in columns, with which no text can be compared

    def _split(self, text: str) -> list[str]:
        return self._reader.split(unstruck(text)).lines

    def _without(self, ordered: Callable[[], Sequence[Entries]], text: str) -> str:
        """Leave out each mention of a product that an ordered line says in full."""
        for line in self._lines_in(text):
            entries, problems, *_ = self._reader.read(line)
            is_clear = all(problem.rule == "designation-note" for problem in problems)
            if entries and is_clear and any(entries.items() <= other.items() for other in ordered()):
                text = text.replace(line, "", 1)
        return text
