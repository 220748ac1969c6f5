"""Sorts the rows of a table: each is a line, more about the line above, a note, or nothing to check."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from itertools import chain, zip_longest

from configurator.base.refusals import FileRefusal, at_row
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
from configurator.orders.layout.columns.column import Column, text_at
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.sheet import ListSheet
from configurator.reading.spelling import fold, outline_of

CHUNK_ROWS = 250

_MOST_CONTINUATIONS = 200  # further rows count as notes, so that a line never fills the memory
_MOST_SHAPES = 10_000
_NOTHING = re.compile(r"[-–\s€$£]*(?:0(?:[.,]0+)?)?[-–\s€$£%]*")
_LONG_WORD = re.compile(r"[^\W\d_]{3,}")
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


OF_A_LINE = (RowKind.LINE, RowKind.CONTINUATION)
SortedRow = tuple[int, Sequence[Cell], RowKind]


def chunks(finder: LayoutFinder, sheet: ListSheet) -> Iterator[list[SortedRow]]:
    """Sort a sheet's rows, and cut them into runs, but never between a line and its continuation."""
    chunk: list[SortedRow] = []
    for row in _RowSorter(finder, sheet).sort(sheet.rows()):
        if len(chunk) >= CHUNK_ROWS and row[2] is not RowKind.CONTINUATION:
            yield chunk
            chunk = []
        chunk.append(row)
    if chunk:
        yield chunk


def line_rows(finder: LayoutFinder, sheet: ListSheet) -> Iterator[Row]:
    """Give the row with which each line of a sheet begins."""
    rows = chain.from_iterable(chunks(finder, sheet))
    return ((number, cells) for number, cells, kind in rows if kind is RowKind.LINE)


def lines_among(chunk: Sequence[SortedRow]) -> dict[int, tuple[Sequence[Cell], list[Row]]]:
    """Give each line's cells and the rows that continue it, by the number of its row."""
    lines: dict[int, tuple[Sequence[Cell], list[Row]]] = {}
    further: list[Row] = []
    for number, cells, kind in chunk:
        if kind is RowKind.LINE:
            further = []
            lines[number] = cells, further
        elif kind is RowKind.CONTINUATION:
            further.append((number, cells))
    return lines


class _RowSorter:
    """Sorts rows by their own cells and the line above, so that a list of any length can stream through."""

    def __init__(self, finder: LayoutFinder, sheet: ListSheet) -> None:
        self._finder, self._contents, self._words = finder, finder.contents, finder.words
        self._reader, self._place = finder.product.reader, sheet.place
        self._layout = layout = sheet.layout
        self._written = layout.designation_in
        self._required = [c for c in layout.columns if c.input in finder.product.rules.required_inputs]
        self._naming = [column.index for column in layout.columns if column.input in finder.naming_inputs]
        is_counted = layout.marker is not None and layout.marker == layout.index_of("quantity")
        self._is_counted_text = is_counted and not self._required and layout.units_row is None
        self._line_shapes: set[bytes] = set()

    def sort(self, rows: Iterable[Row]) -> Iterator[SortedRow]:
        above: Sequence[Cell] = ()  # the line that the next row may continue
        start = previous = 0
        for number, cells in rows:
            if number <= self._layout.last_header_row:
                yield number, cells, self._kind_above_header(number, cells)
                continue
            if isinstance(cells, NoteCells):
                kind = RowKind.NOTE
            elif isinstance(cells, LineCells) or self._is_usual(cells):
                kind = RowKind.LINE
            else:
                may_continue = number == previous + 1 and number - start <= _MOST_CONTINUATIONS
                kind = self._kind(number, cells, texts_of(above) if may_continue else [])
            if kind is RowKind.LINE:
                above, start = cells, number
            elif kind is not RowKind.CONTINUATION:
                above = ()
            elif self._contents.confirms(self._written(texts_of(above)), " ".join(texts_of(cells)).strip()):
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
        """Give the cells that name the product, with 0 for each digit."""
        return outline_of("\0".join([str(cells[index]) for index in self._naming]))

    def _remember(self, cells: Sequence[Cell], texts: Sequence[str]) -> None:
        marker = self._layout.marker
        is_whole = len(cells) >= len(self._layout.columns) and any(texts[index] for index in self._naming)
        if is_whole and (marker is None or texts[marker]):
            if len(self._line_shapes) > _MOST_SHAPES:
                self._line_shapes.clear()
            self._line_shapes.add(self._shape(cells))

    def _kind(self, number: int, cells: Sequence[Cell], above: Sequence[str]) -> RowKind:
        """Sort a row below the header. `above` has the texts of the line that it may continue, if any."""
        texts = self._layout.own_texts(cells)
        if isinstance(cells, FlawedCells):  # the fence around text copied from a chat is no line
            return RowKind.EMPTY if texts[0].startswith("```") else RowKind.LINE
        texts += [""] * (len(self._layout.columns) - len(texts))
        if is_blank(texts) or self._is_unused(texts):
            return RowKind.EMPTY
        if self._is_total(texts):
            return RowKind.TOTAL
        if number == self._layout.units_row or self._is_repeated_header(number, texts):
            return RowKind.HEADER
        if above and (self._completes(above, texts) or self._describes(above, texts)):
            return RowKind.CONTINUATION
        if self._names_a_line(texts):
            self._remember(cells, texts)
            return RowKind.LINE
        if above and any(isinstance(cells[index], Covered) for index in self._naming if index < len(cells)):
            return RowKind.LINE if self._is_variant(above, texts) else RowKind.CONTINUATION
        if not self._is_labelled(texts) and self._stands_alone(texts, above):
            return RowKind.LINE
        return RowKind.CONTINUATION if above and self._may_continue(texts) else RowKind.NOTE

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

    def _is_total(self, texts: Sequence[str]) -> bool:
        """Say whether a row, or its cells under inputs, are a word for "total" and figures."""
        candidates = [texts]
        if len(texts) == len(self._layout.columns):
            candidates.append([texts[column.index] for column in self._layout.columns if column.input])
        for cells in candidates:
            worded = [text for text in cells if any(map(str.isalpha, text)) and not text.startswith("=")]
            if len(worded) != 1 or has_digit(worded[0]):
                continue
            if self._words.means("total", worded[0]) or self._words.means("total", worded[0].split()[0]):
                return True
        return False

    def _is_repeated_header(self, number: int, texts: Sequence[str]) -> bool:
        """Say whether a row repeats the header. Raises `FileRefusal` if it has other columns."""
        named = self._finder.named_by(texts) if self._layout.header_rows else 0
        if not named:
            return False
        agrees = all(self._agrees(*pair) for pair in zip_longest(texts, self._layout.columns))
        if named > 1 and not agrees and not any(text[:1].isdigit() for text in texts):
            raise FileRefusal("second_table", at_row(self._place, number))
        return agrees

    def _agrees(self, text: str, column: Column | None) -> bool:
        """Say whether a cell of a later header says the same as the column's title."""
        match = self._finder.titles.match(text)
        if column is None or column.input is None:
            return match is None or (column is not None and fold(text) in fold(column.title))
        if match is None:
            return bool(text) and text in column.title
        if match.input == column.input and match.unit:
            return match.unit == (column.unit or self._finder.product.rules.inputs[column.input].unit)
        return match.input == column.input

    def _completes(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row holds the designation for a line above that has only a name and a quantity."""
        marker, contents, name = self._layout.marker, self._contents, self._written(above)
        if marker is None or texts[marker].strip("0.,") or self._has_own_number(texts, above):
            return False
        if any(text_at(above, column.index) for column in self._required):
            return False
        if contents.understanding(name) or contents.is_other_article(name) or contents.has_unknown_kind(name):
            return False
        return contents.states_size(self._written(texts))

    def _describes(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row such as "Width 32 mm, length 1250 mm" spells out the sizes of the line above."""
        written = self._written(texts)
        if self._is_counted(texts) or self._has_own_number(texts, above):
            return False
        if not self._contents.understanding(written) or self._contents.read(written).quantity is not None:
            return False
        named = set(map(self._reader.input_named, _LONG_WORD.findall(written)))
        has_labels = not named.isdisjoint(self._finder.product.rules.required_inputs)
        # Any one of these also fits a line of its own that is badly written.
        signs = (has_labels, self._layout.marker is not None, not self._contents.states_size(written))
        return sum(signs) > 1 and self._contents.states_size(self._written(above))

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

    def _is_variant(self, above: Sequence[str], texts: Sequence[str]) -> bool:
        """Say whether a row under a merged designation has a quantity, or an input that the line has too."""
        pairs = zip(self._layout.columns, above, texts, strict=False)
        return self._is_counted(texts) or any(column.input and one and other for column, one, other in pairs)

    def _stands_alone(self, texts: Sequence[str], above: Sequence[str]) -> bool:
        """Say whether a row is meant as a line, though no product can be read from it."""
        written = self._written(texts)
        if self._is_counted(texts) or self._has_own_number(texts, above):
            return True
        if any(map(self._contents.understanding, texts)) or self._contents.has_unknown_kind(written):
            return True
        if self._layout.marker is not None or self._layout.has_records:
            return self._layout.marker is None
        # Nothing marks the lines of this list, so a row is one unless it is understood as a remark.
        written = written or " ".join(texts[column.index] for column in self._required).strip()
        if written:
            return not (self._words.speaks_of_all(written) or self._contents.is_remark(written))
        filled = [c for c in self._layout.columns if texts[c.index] and (c.title or c.input)]
        others = (self._reader.is_harmless(texts[c.index], c.title) for c in filled if not c.input)
        return bool(filled) and all(others)

    def _may_continue(self, texts: Sequence[str]) -> bool:
        """Say whether text under a line belongs to it, rather than being a heading or a footer."""
        index = _first_filled(texts)
        if self._words.names_position(texts[index]) or self._words.heads_lines(" ".join(texts).strip()):
            return False
        # A heading starts at the left edge, where a line has its position or its machine.
        is_numbered = index == self._layout.index_of("position") and is_code(texts[index])
        return is_numbered or index > self._layout.origin_columns or index in self._naming

    def _is_counted(self, texts: Sequence[str]) -> bool:
        quantity = self._text_for("quantity", texts)
        return bool(quantity.strip("0.,- ")) and (is_figure(quantity) or bool(self._written(texts)))

    def _has_own_number(self, texts: Sequence[str], above: Sequence[str]) -> bool:
        """Say whether a row has an article number or a position that the line above does not have."""
        article, position = self._text_for("article", texts), self._text_for("position", texts)
        if is_code(article) and article != self._text_for("article", above):
            return True
        if not is_code(position) or position == self._text_for("position", above):
            return False
        # Stock systems number their text rows too, and give them no article and no quantity, or 0.
        has_both = self._layout.column_for("article") and self._layout.column_for("quantity")
        return not (has_both or self._text_for("quantity", texts))

    def _is_labelled(self, texts: Sequence[str]) -> bool:
        """Say whether a row begins with the name of an input, as in "Temperature: 120"."""
        name = self._finder.label_of(texts)
        if name is None:
            return False
        first = _first_filled(texts)
        if ":" in texts[first] or not self._is_counted(texts):
            return True
        # With a quantity beside it, the name of a choice may well be that of an article.
        return first in self._naming and self._finder.titles.is_numeric(name)

    def _text_for(self, role: str, texts: Sequence[str]) -> str:
        return text_at(texts, self._layout.index_of(role))


def _first_filled(texts: Sequence[str]) -> int:
    return next((index for index, text in enumerate(texts) if text), 0)
