"""What each row of a table is: a line, more about the line above, a note, or nothing to check."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from itertools import zip_longest

from configurator.base.refusals import FilePlace, FileRefusal, at_row
from configurator.formats.cells import (
    Cell,
    Covered,
    FlawedCells,
    LineCells,
    NoteCells,
    Row,
    has_digit,
    is_blank,
    is_figure,
    texts_of,
)
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import Layout, LayoutFinder
from configurator.reading.spelling import fold, outline_of
from configurator.ruleset import DESIGNATION

CHUNK_ROWS = 250

_MOST_CONTINUATIONS = 200  # further rows count as notes, so that a line never fills the memory
_MOST_SHAPES = 10_000
_NOTHING = re.compile(r"[-–\s€$£]*(?:0(?:[.,]0+)?)?[-–\s€$£%]*")
_WORD = re.compile(r"[^\W\d_]{3,}")
_NO_MARK = ("", 0, "0", "0.0", "0,0", "0.00", "0,00", "0.000", "0,000")


class RowKind(Enum):
    LINE = auto()
    CONTINUATION = auto()  # the line above goes on
    NOTE = auto()  # text that belongs to no one line: a title, a heading, a footer
    TOTAL = auto()
    HEADER = auto()
    EMPTY = auto()


class ConfirmingCells(list[Cell]):
    """The cells of a row that only repeats the designation above it, as a shop's attributes do."""


_KNOWN_KINDS: dict[type, RowKind] = {LineCells: RowKind.LINE, NoteCells: RowKind.NOTE}

SortedRow = tuple[int, Sequence[Cell], RowKind]


def chunks(rows: Iterable[SortedRow]) -> Iterator[list[SortedRow]]:
    """Cut rows into runs, but never between a line and its continuation."""
    chunk: list[SortedRow] = []
    for row in rows:
        if len(chunk) >= CHUNK_ROWS and row[2] is not RowKind.CONTINUATION:
            yield chunk
            chunk = []
        chunk.append(row)
    if chunk:
        yield chunk


class RowSorter:
    """Sorts rows by their own cells and the line above, so that a list of any length can stream through."""

    def __init__(self, finder: LayoutFinder, layout: Layout, place: FilePlace) -> None:
        self._finder, self._layout, self._place = finder, layout, place
        self._contents, self._words = finder.contents, finder.words
        self._designations = [c.index for c in layout.columns if c.input == DESIGNATION]
        required = finder.product.rules.required_inputs
        self._required = [column for column in layout.columns if column.input in required]
        self._naming = [*self._designations, *(column.index for column in self._required)]
        is_counted = layout.marker is not None and layout.marker == layout.index_of("quantity")
        self._is_counted_text = is_counted and not self._required and layout.units_row is None
        self._line_shapes: set[bytes] = set()

    def sort(self, rows: Iterable[Row]) -> Iterator[SortedRow]:
        last_header_row, is_usual, line = self._layout.last_header_row, self._is_usual, RowKind.LINE
        above: Sequence[Cell] | None = None  # the line that the next row may continue
        start = previous = 0
        for number, cells in rows:
            if number <= last_header_row:
                yield number, cells, self._kind_above_header(number, cells)
                continue
            if cells.__class__ in _KNOWN_KINDS:
                kind = _KNOWN_KINDS[cells.__class__]
            elif is_usual(cells):
                kind = line
            else:
                may_continue = number == previous + 1 and number - start <= _MOST_CONTINUATIONS
                kind = self._kind(number, cells, above if may_continue else None)
            if kind is line:
                above, start = cells, number
            elif kind is not RowKind.CONTINUATION:
                above = None
            elif above and self._contents.confirms(
                self._written(texts_of(above)), " ".join(texts_of(cells)).strip()
            ):
                cells = ConfirmingCells(cells)
            previous = number
            yield number, cells, kind

    def _kind_above_header(self, number: int, cells: Sequence[Cell]) -> RowKind:
        if number in self._layout.lines_above:
            return RowKind.LINE
        if number in self._layout.header_rows:
            return RowKind.HEADER
        return RowKind.EMPTY if is_blank(cells) else RowKind.NOTE

    def _is_usual(self, cells: Sequence[Cell]) -> bool:
        """Say quickly whether a row is counted and has a size, or differs from a line only in its digits.

        Without this, a long list takes a third to a half longer.
        """
        marker = self._layout.marker
        try:
            if marker is not None and cells[marker] in _NO_MARK:
                return False
            shape = self._shape(cells)
        except IndexError:
            return False
        if shape in self._line_shapes:
            return True
        return self._is_counted_text and b"0" in shape and str(cells[marker or 0])[:1].isdigit()

    def _shape(self, cells: Sequence[Cell]) -> bytes:
        return outline_of("\0".join([str(cells[index]) for index in self._naming]))

    def _kind(self, number: int, cells: Sequence[Cell], above: Sequence[Cell] | None) -> RowKind:
        texts = self._layout.own_texts(cells)
        if isinstance(cells, FlawedCells):  # the fence around text copied from a chat is no line
            return RowKind.EMPTY if texts[0].startswith("```") else RowKind.LINE
        if is_blank(texts):
            return RowKind.EMPTY
        texts += [""] * (len(self._layout.columns) - len(texts))
        if self._is_unused(texts):
            return RowKind.EMPTY
        if self._is_total(texts):
            return RowKind.TOTAL
        if number == self._layout.units_row or self._is_repeated_header(number, texts):
            return RowKind.HEADER
        if above is not None and self._completes(texts_of(above), texts):
            return RowKind.CONTINUATION
        if above is not None and self._describes(texts_of(above), texts):
            return RowKind.CONTINUATION
        if self._names_a_line(texts):
            self._remember(cells, texts)
            return RowKind.LINE
        return self._kind_of_text(cells, texts, above)

    def _is_unused(self, texts: Sequence[str]) -> bool:
        """Say whether a row has only what an order form prints in advance: its number, a unit, a sum of 0."""
        for text, column in zip_longest(texts, self._layout.columns):
            if not text:
                continue
            if column is None or column.input:
                return False
            is_number = column.role == "position" and is_figure(text.rstrip(")"))
            if not (is_number or _NOTHING.fullmatch(text) or self._words.counts_pieces(text)):
                return False
        return True

    def _remember(self, cells: Sequence[Cell], texts: Sequence[str]) -> None:
        marker = self._layout.marker
        is_whole = len(cells) >= len(self._layout.columns) and any(texts[index] for index in self._naming)
        if is_whole and (marker is None or texts[marker]):
            if len(self._line_shapes) > _MOST_SHAPES:
                self._line_shapes.clear()
            self._line_shapes.add(self._shape(cells))

    def _names_a_line(self, texts: Sequence[str]) -> bool:
        """Say whether the designation or the required inputs make the row a line."""
        filled = [column for column in self._required if texts[column.index]]
        values = sum(self._contents.is_value(column.use, texts[column.index]) for column in filled)
        if values > 1:
            return True
        is_counted = self._is_counted(texts) and any(texts[index] for index in self._naming)
        if (is_counted or values or len(filled) > 1) and not self._is_labelled(texts):
            return True
        return self._contents.states_size(self._written(texts))

    def _kind_of_text(
        self, cells: Sequence[Cell], texts: Sequence[str], above: Sequence[Cell] | None
    ) -> RowKind:
        """Sort a row that neither names a product nor counts one."""
        is_merged = any(isinstance(cells[index], Covered) for index in self._naming if index < len(cells))
        if is_merged and above is not None:
            return RowKind.LINE if self._is_variant(texts_of(above), texts) else RowKind.CONTINUATION
        if not self._is_labelled(texts) and self._stands_alone(texts, above):
            return RowKind.LINE
        return RowKind.CONTINUATION if above is not None and self._may_continue(texts) else RowKind.NOTE

    def _may_continue(self, texts: Sequence[str]) -> bool:
        """Say whether text under a line belongs to it, rather than being a heading or a footer."""
        index = self._first_filled(texts)
        if self._words.names_position(texts[index]) or self._words.heads_lines(" ".join(texts).strip()):
            return False
        # A heading starts at the left edge, where a line has its position or its machine.
        is_numbered = index == self._layout.index_of("position") and is_code(texts[index])
        return is_numbered or index > self._layout.origin_columns or index in self._naming

    def _stands_alone(self, texts: Sequence[str], above: Sequence[Cell] | None) -> bool:
        """Say whether a row is meant as a line, though no product can be read from it."""
        if self._is_counted(texts) or self._has_own_number(texts, texts_of(above or ())):
            return True
        if any(map(self._contents.understanding, texts)) or self._contents.has_unknown_kind(
            self._written(texts)
        ):
            return True
        if self._layout.marker is not None or self._layout.has_records:
            return self._layout.marker is None
        # Nothing marks the lines of this list, so a row is one unless it is understood as a remark.
        written = self._written(texts) or " ".join(texts[c.index] for c in self._required).strip()
        if written:
            return not (self._words.speaks_of_all(written) or self._contents.is_remark(written))
        filled = [c for c in self._layout.columns if texts[c.index] and (c.title or c.input)]
        is_harmless = self._finder.product.reader.is_harmless
        return bool(filled) and all(c.input or is_harmless(texts[c.index], c.title) for c in filled)

    def _is_counted(self, texts: Sequence[str]) -> bool:
        quantity = self._text_for("quantity", texts)
        return bool(quantity.strip("0.,- ")) and (is_figure(quantity) or bool(self._written(texts)))

    def _has_own_number(self, texts: Sequence[str], above: Sequence[str]) -> bool:
        article, position = self._text_for("article", texts), self._text_for("position", texts)
        if is_code(article) and article != self._text_for("article", above):
            return True
        if not is_code(position) or position == self._text_for("position", above):
            return False
        # Stock systems number their text rows too, and give them no article and no quantity, or 0.
        has_both = None not in (self._layout.index_of("article"), self._layout.index_of("quantity"))
        return not (has_both or self._text_for("quantity", texts))

    def _is_labelled(self, texts: Sequence[str]) -> bool:
        """Say whether a row begins with the name of an input, as in "Temperature: 120"."""
        name = self._finder.label_of(texts)
        if name is None:
            return False
        # With a quantity beside it, the name of a choice may well be that of an article.
        first = self._first_filled(texts)
        if ":" in texts[first] or not self._is_counted(texts):
            return True
        return first in self._naming and self._finder.titles.is_numeric(name)

    def _completes(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row holds the designation for a line above that has only a name and a quantity."""
        marker = self._layout.marker
        if marker is None or texts[marker].strip("0.,") or self._has_own_number(texts, above):
            return False
        name = self._written(above)
        if any(above[c.index] for c in self._required if c.index < len(above)):
            return False
        is_open = not self._contents.understanding(name) and not self._contents.is_other_article(name)
        is_open = is_open and not self._contents.has_unknown_kind(name)
        return is_open and self._contents.states_size(self._written(texts))

    def _describes(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row such as "Width 32 mm, length 1250 mm" spells out the sizes of the line above."""
        written, product = self._written(texts), self._finder.product
        if self._is_counted(texts) or self._has_own_number(texts, above):
            return False
        if not self._contents.understanding(written) or product.reader.read(written).quantity is not None:
            return False
        named = map(product.reader.input_named, _WORD.findall(written))
        has_labels = not set(named).isdisjoint(product.rules.required_inputs)
        # Any one of these also fits a line of its own that is badly written.
        signs = (has_labels, self._layout.marker is not None, not self._contents.states_size(written))
        return sum(signs) > 1 and self._contents.states_size(self._written(above))

    def _is_variant(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row under a merged designation has a quantity, or an input that the line has too."""
        inputs = (c.index for c in self._layout.columns if c.input and c.index < len(above))
        return self._is_counted(texts) or any(above[index] and texts[index] for index in inputs)

    def _written(self, texts: Sequence[str]) -> str:
        return " ".join(texts[index] for index in self._designations if index < len(texts)).strip()

    def _text_for(self, role: str, texts: Sequence[str]) -> str:
        index = self._layout.index_of(role)
        return texts[index] if index is not None and index < len(texts) else ""

    @staticmethod
    def _first_filled(texts: Sequence[str]) -> int:
        return next((index for index, text in enumerate(texts) if text), 0)

    def _is_total(self, texts: Sequence[str]) -> bool:
        read = [text for text, column in zip(texts, self._layout.columns, strict=False) if column.input]
        is_regular = len(texts) <= len(self._layout.columns)
        return self._is_only_total(texts) or (is_regular and self._is_only_total(read))

    def _is_only_total(self, texts: Sequence[str]) -> bool:
        """Say whether the texts are a word for "total" with nothing but figures beside it."""
        worded = [text for text in texts if sum(map(str.isalpha, text)) and not text.startswith("=")]
        if len(worded) != 1 or has_digit(worded[0]):
            return False
        return any(self._words.means("total", text) for text in (worded[0], worded[0].split()[0]))

    def _is_repeated_header(self, number: int, texts: Sequence[str]) -> bool:
        named = self._finder.named_by(texts) if self._layout.header_rows else 0
        if not named:
            return False
        agrees = all(self._agrees(*pair) for pair in zip_longest(texts, self._layout.columns))
        if named > 1 and not agrees and not any(text[:1].isdigit() for text in texts):
            raise FileRefusal("second_table", at_row(self._place, number))
        return agrees

    def _agrees(self, text: str | None, column: Column | None) -> bool:
        """Say whether a cell of a later header says the same as the column's title."""
        match = self._finder.titles.match(text or "")
        if column is None or column.input is None:
            return match is None or (column is not None and fold(text or "") in fold(column.title))
        if match and match.input == column.input and match.unit:
            return match.unit == (column.unit or self._finder.product.rules.inputs[column.input].unit)
        return match.input == column.input if match else bool(text and text in column.title)
