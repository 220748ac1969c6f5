"""Works out a table's layout from its first rows: where the header is, and what each column holds."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice, pairwise, zip_longest
from typing import cast

from configurator.base.limits import COLUMNS
from configurator.formats.cells import Cell, NoteCells, Row, Table, has_digit, is_blank, is_figure, texts_of
from configurator.orders.layout.columns.by_content import Contents
from configurator.orders.layout.columns.column import Column, Lines, Role, mostly, text_at
from configurator.orders.layout.columns.header import HeaderRows, NumberedTexts
from configurator.orders.layout.columns.result_columns import (
    CARRIED_REMARKS,
    ORIGIN_COLUMNS,
    earlier_results,
    untitled_results,
)
from configurator.orders.layout.columns.roles import Roles
from configurator.orders.layout.columns.titles import Titles, unit_in
from configurator.orders.layout.columns.trade import TradeColumns, TradeFinder
from configurator.orders.layout.words import words_of
from configurator.product import Product
from configurator.reading.numbers import decimal_clue
from configurator.ruleset import DESIGNATION

SAMPLE_ROWS = 100

_JUDGED_CELLS = 4_000
_LABEL_COLUMNS = 10  # a form has its labels among this many filled columns
_LONGEST_FORM = 1_000  # rows


@dataclass(frozen=True)
class Layout:
    """What is known of a table from its first rows: its header, and the use of each column."""

    columns: tuple[Column, ...] = ()
    header_rows: tuple[int, ...] = ()  # none for records, and for a list without a header
    earlier_results: tuple[int, ...] = ()  # positions in the file; `columns` are counted without them
    origin_columns: int = 0  # how many a check put in front, when it joined worksheets in one CSV file
    lines_above: Mapping[int, int] = field(default_factory=dict)  # row -> column of its designation
    marker: int | None = None  # a column that lines have filled and other rows have not, such as the quantity
    trade: TradeColumns = field(default_factory=TradeColumns)
    decimal_mark: str | None = None  # of all figures in the first lines, prices too; it serves the quantity
    has_records: bool = False
    has_known_articles: bool = False  # whether the house has a list in which to look a number up
    units_row: int | None = None  # in a form, where the units stand after the values
    positions: Mapping[int, str] = field(default_factory=dict)  # by row, as running text numbers its lines

    @cached_property
    def last_header_row(self) -> int:
        return max(self.header_rows, default=0)

    @property
    def inputs(self) -> list[str]:
        return [column.input for column in self.columns if column.input]

    @property
    def names_products(self) -> bool:
        """Whether a line can be checked: by its inputs, or by its article number alone."""
        return bool(self.inputs or (self.has_known_articles and self.column_for("article")))

    def column_for(self, role: str) -> Column | None:
        return self.columns[self._first_with[role]] if role in self._first_with else None

    def index_of(self, role: str) -> int | None:
        return self._first_with.get(role)

    def fitted(self, cells: Sequence[Cell]) -> Sequence[Cell]:
        """Cut or fill a row to the width of the header."""
        width = len(self.columns)
        return cells if len(cells) == width else [*cells[:width], *[""] * (width - len(cells))]

    def own_texts(self, cells: Sequence[Cell]) -> list[str]:
        """Give a row's texts as the customer wrote them."""
        return [""] * self.origin_columns + texts_of(cells[self.origin_columns :])

    def designation_in(self, texts: Sequence[str]) -> str:
        """Join what a row has in the columns of the designation."""
        pairs = zip(texts, self.columns, strict=False)
        return " ".join(text for text, column in pairs if column.input == DESIGNATION).strip()

    def position_of(self, number: int, cells: Sequence[Cell]) -> str | None:
        """Give a line's position as it is written, from its column or else from the running text."""
        if "position" not in self._first_with:
            return self.positions.get(number)
        return text_at(cells, self._first_with["position"]).rstrip(".)") or None

    def position_number(self, number: int, cells: Sequence[Cell]) -> int | None:
        """Give the number by which a remark would name a line: 10 for the position "00010"."""
        position = self.position_of(number, cells) or ""
        return int(position) if position.isdecimal() and len(position) < 10 else None

    @cached_property
    def _first_with(self) -> dict[str | None, int]:
        return {column.role: column.index for column in reversed(self.columns)}


class LayoutFinder:
    """Judges tables by their first rows, for one product and the user's choices of columns.

    It also carries the judges of words, titles and cells that the other steps ask.
    """

    def __init__(self, product: Product, chosen: Mapping[str, str | None]) -> None:
        self.product, self.chosen = product, dict(chosen)
        self.naming_inputs = {DESIGNATION, *product.rules.required_inputs}  # these say which product it is
        self.words = words_of(product)
        self.contents = Contents(product, self.words)
        self.titles = Titles(product, self.words, chosen)
        self.roles = Roles(self.titles, self.words)
        self._header = HeaderRows(product, self.titles, self.roles, self.contents)
        self.named_by = self._header.named_by

    def find(self, table: Table, sample: Sequence[Row], is_transposed: bool = False) -> Layout:
        """Work out the layout of a table whose first filled rows are `sample`."""
        rows = judged_rows(sample)
        header_rows, titles = ((), list(table.keys)) if table.keys else self._header.among(rows)
        earlier = earlier_results(titles, self.product) if titles else untitled_results(rows)
        while earlier and titles and not titles[-1] and not table.only_text:
            titles.pop()  # the empty titles over cells that lay beyond the original header
        titles = _without(earlier, titles)
        origin = len(ORIGIN_COLUMNS) if earlier and titles[:2] == ORIGIN_COLUMNS else 0

        notes = {number for number, cells in sample if isinstance(cells, NoteCells)}
        lines, lines_above = [], {}
        for number, texts in rows:
            if number > max(header_rows, default=0) and number not in notes:
                lines.append(_without(earlier, texts))
            elif number < min(header_rows, default=0):
                for index, text in enumerate(texts):
                    if self.contents.understanding(text):
                        lines_above[number] = index

        titles = titles or [""] * max(map(len, lines), default=1)
        columns, trade = self._columns(table.name, titles, origin, lines)
        clues = {decimal_clue(text) for texts in lines for text in filter(is_figure, texts)} - {None}
        layout = Layout(
            columns=tuple(columns),
            header_rows=header_rows,
            earlier_results=earlier,
            origin_columns=origin,
            lines_above=lines_above,
            marker=self._marker(columns, lines),
            trade=trade,
            decimal_mark=clues.pop() if len(clues) == 1 else None,
            has_records=bool(table.keys),
            has_known_articles=bool(self.product.reader.articles),
        )
        # A checked form comes back with its lines as rows, and its units in the last.
        return _with_units_row(layout, sample) if is_transposed or earlier else layout

    def named_in(self, rows: Lines) -> int:
        """Count the inputs that a header names, or else the columns that the user chose by letter."""
        width = min(max(map(len, rows), default=0), COLUMNS)
        by_letter = (self.titles.is_chosen(Column(index)) for index in range(width))
        return max(map(self.named_by, rows), default=0) or sum(by_letter)

    def label_of(self, texts: Sequence[str]) -> str | None:
        """Give the input that a row begins by naming, as "Temperature: 120" does."""
        label, colon, _ = next(filter(None, texts), "").partition(":")
        match = self.titles.match(label) if colon or len(label) > 2 else None  # "L" is also a value
        return match.input if match and match.input != DESIGNATION else None

    def is_transposed(self, sample: Sequence[Row]) -> bool:
        """Say whether the titles stand in a column, with a line in each column beside it, as in a form."""
        if not sample or len(sample) == SAMPLE_ROWS or sample[-1][0] > _LONGEST_FORM:
            return False
        named_across = max(self.named_by(texts) for _, texts in judged_rows(sample))
        filled_columns = filter(any, map(texts_of, columns_of(sample)))
        for labels, values in pairwise(islice(filled_columns, _LABEL_COLUMNS)):
            if earlier_results(labels, self.product):  # an earlier check wrote its titles down this column
                return True
            named = {match.input for match in map(self.titles.match, labels) if match}
            is_counted = any(self.roles.is_titled("quantity", label) for label in labels)
            if len(named) + is_counted > max(named_across, 1) and any(values) and named & self.naming_inputs:
                return self._labels_name_product(labels, named, sample)
        return False

    def _labels_name_product(self, labels: Sequence[str], named: set[str], sample: Sequence[Row]) -> bool:
        """Say whether all designations stand beside labels. If not, the labels are details above a list."""
        rows = judged_rows(sample)
        beside = [labels[row - 1] for row, texts in rows if any(map(self.contents.understanding, texts))]
        if not beside:
            return len(named.intersection(self.product.rules.required_inputs)) > 1
        is_list = len(beside) > 1 and len(set(beside)) == 1
        return all(map(self.titles.match, beside)) and not is_list

    def _columns(
        self, sheet: str | None, titles: Sequence[str], origin: int, lines: Lines
    ) -> tuple[list[Column], TradeColumns]:
        """Give each column its use: by the user's choice, else by its title, else by its cells."""
        columns, fixed = [], set()
        for index, title in enumerate(titles):
            column = Column(index, title, sheet=sheet)
            columns.append(replace(column, role="ignored") if index < origin else self._by_title(column))
            if index < origin or self.titles.is_chosen(column) or title == CARRIED_REMARKS:
                fixed.add(index)
        columns = self.contents.completed(columns, lines, fixed)
        columns = self.roles.assigned(columns, lines, fixed)
        return TradeFinder(self.roles, self.words, columns, lines, fixed).find()

    def _by_title(self, column: Column) -> Column:
        is_chosen = self.titles.is_chosen(column)
        match = self.titles.chosen(column) if is_chosen else self.titles.match(column.title)
        if match and self.titles.is_input(match.input):
            return replace(column, input=match.input, unit=match.unit, role=None)
        if is_chosen:
            return replace(column, role=cast(Role, match.input) if match else "ignored")
        if self.roles.is_titled("remarks", column.title):  # "Bemerkung" is no misspelt "bewerking"
            return column
        return replace(column, near_miss=self.titles.misspelt(column.title))

    def _marker(self, columns: Sequence[Column], lines: Lines) -> int | None:
        """Choose a column that is filled about as often as the rows name a product."""
        products = 0
        for column in columns:
            if column.input == DESIGNATION:
                products = max(products, sum(map(self.contents.states_size, column.filled_in(lines))))
            elif column.input in self.naming_inputs:
                products = max(products, len(column.filled_in(lines)))
        for role in ("quantity", "position", "article"):
            for column in columns:
                if column.role == role and 2 * sum(map(has_digit, column.filled_in(lines))) > products:
                    return column.index
        return None


def judged_rows(sample: Sequence[Row]) -> list[NumberedTexts]:
    """Give the texts of the rows that a table is judged by. Of a very wide one, a few rows say enough."""
    rows: list[NumberedTexts] = []
    filled_cells = 0
    for number, cells in sample:
        if filled_cells > _JUDGED_CELLS:
            break
        if not is_blank(cells):
            texts = texts_of(cells)
            rows.append((number, texts))
            filled_cells += len(texts) - texts.count("")
    return rows


def columns_of(rows: Sequence[Row]) -> list[list[Cell]]:
    """Turn rows into columns in which each cell keeps its place, though rows are missing."""
    by_number = dict(rows)
    grid = (by_number.get(number, ()) for number in range(1, max(by_number, default=0) + 1))
    return list(map(list, zip_longest(*grid, fillvalue="")))


def _without(indexes: Collection[int], texts: Sequence[str]) -> list[str]:
    return [text for index, text in enumerate(texts) if index not in indexes]


def _with_units_row(layout: Layout, sample: Sequence[Row]) -> Layout:
    """Add to the titles what was a form's column of units, which stands to the right of the values."""
    for number, cells in sample:
        texts = texts_of(cells)
        if number <= layout.last_header_row or not mostly(list(filter(None, texts)), unit_in):
            continue
        columns = list(layout.columns)
        for column, unit in zip(layout.columns, map(unit_in, texts), strict=False):
            if unit:
                columns[column.index] = replace(column, unit=unit, title=f"{column.title} [{unit}]")
        return replace(layout, columns=tuple(columns), units_row=number)
    return layout
