"""Where a table's header is, and what each of its columns holds."""

import re
from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise, zip_longest
from typing import cast

from configurator.base.limits import COLUMNS
from configurator.formats.cells import Cell, NoteCells, Row, Table, has_digit, is_blank, is_figure, texts_of
from configurator.orders.layout.columns.by_content import Contents
from configurator.orders.layout.columns.column import Column, Lines, Role
from configurator.orders.layout.columns.result_columns import (
    CARRIED_REMARKS,
    ORIGIN_COLUMNS,
    earlier_results,
    untitled_results,
)
from configurator.orders.layout.columns.roles import Roles
from configurator.orders.layout.columns.titles import Titles, unit_in
from configurator.orders.layout.columns.trade import TradeColumns, TradeFinder
from configurator.orders.layout.columns.transposed import columns_of, units_row
from configurator.orders.layout.words import ListWords
from configurator.product import Product
from configurator.reading.numbers import decimal_clue
from configurator.ruleset import DESIGNATION

_Texts = tuple[int, list[str]]

SAMPLE_ROWS = 100

_SURE_HEADER = 2  # inputs named in one row; a single match may be chance, as with "Description: spares"
_JUDGED_CELLS = 4_000
_LABEL_COLUMNS = 10  # a form has its labels among this many filled columns
_LONGEST_FORM = 1_000  # rows
_YEAR = re.compile(r"20[2-4][1-9]")  # not 2020, 2030 or 2040, which are as likely to be sizes


@dataclass(frozen=True)
class Layout:
    """What is known of a table from its first rows: its header, and the use of each column."""

    columns: tuple[Column, ...] = ()
    header_rows: tuple[int, ...] = ()  # none for records, and for a list without a header
    earlier_results: tuple[int, ...] = ()  # positions in the file; `columns` are counted without them
    lines_above: Mapping[int, int] = field(default_factory=dict)  # row -> column of its designation
    marker: int | None = None  # a column that lines have filled and other rows have not, such as the quantity
    has_records: bool = False
    decimal_mark: str | None = None  # of all figures in the first lines, prices too; it serves the quantity
    origin_columns: int = (
        0  # the leading columns that a check added when it joined worksheets in one CSV file
    )
    trade: TradeColumns = field(default_factory=TradeColumns)
    has_known_articles: bool = False  # whether the house has a list in which to look a number up
    units_row: int | None = None  # in a form, where the units stand after the values

    def column_for(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    def own_texts(self, cells: Sequence[Cell]) -> list[str]:
        """Give a row's texts as the customer wrote them."""
        return [""] * self.origin_columns + texts_of(cells[self.origin_columns :])

    def index_of(self, role: str) -> int | None:
        return column.index if (column := self.column_for(role)) else None

    @property
    def last_header_row(self) -> int:
        return max(self.header_rows, default=0)

    @property
    def inputs(self) -> list[str]:
        return [column.input for column in self.columns if column.input]

    @property
    def names_products(self) -> bool:
        """Whether a line can be checked: by its inputs, or by its article number alone."""
        return bool(self.inputs or (self.has_known_articles and self.column_for("article")))


class LayoutFinder:
    """Judges a table by its first rows."""

    def __init__(self, product: Product, chosen: Mapping[str, str | None]) -> None:
        self.product, self.chosen = product, dict(chosen)
        self.words = ListWords(product)
        self.contents = Contents(product, self.words)
        self.titles = Titles(product, self.words, chosen)
        self.roles = Roles(self.titles, self.words)

    def rate(self, sample: Sequence[Row]) -> tuple[int, int]:
        """Count the inputs that a header names, and score how well designations read in the best column."""
        rows = _filled(sample)
        named = max((self.named_by(texts) for _, texts in rows), default=0)
        width = max((len(texts) for _, texts in rows), default=0)
        named = named or sum(bool(self._choice_for(Column(index))) for index in range(min(width, COLUMNS)))
        return named, 0 if named >= _SURE_HEADER else self.contents.best_score([t for _, t in rows])

    def passing(self, sample: Sequence[Row]) -> int:
        return self.contents.passing([texts for _, texts in _filled(sample)])

    def named_by(self, texts: Sequence[str]) -> int:
        """Count the inputs that a row names. A row that cannot be a header names none."""
        matches = [self.titles.match(text) if text[:1] and not text[0].isdigit() else None for text in texts]
        named = len({match.input for match in matches if match})
        figures = [text for text, match in zip(texts, matches, strict=True) if not match and has_digit(text)]
        # A row of names with a value beside each is no header, but a header may have some figures as titles.
        if not named or sum(map(_is_figure, figures)) >= max(named, 2 * named - 2):
            return 0
        return 0 if any(self.contents.understanding(text) for text in figures) else named

    def label_of(self, texts: Sequence[str]) -> str | None:
        """Give the input that a row begins by naming, as "Temperature: 120" does."""
        label, colon, _ = next(filter(None, texts), "").partition(":")
        match = self.titles.match(label) if colon or len(label) > 2 else None  # "L" is also a value
        return match.input if match and match.input != DESIGNATION else None

    def is_transposed(self, sample: Sequence[Row]) -> bool:
        """Say whether the titles stand in a column, with a line in each column beside it."""
        if not sample or len(sample) == SAMPLE_ROWS or sample[-1][0] > _LONGEST_FORM:
            return False
        naming = {DESIGNATION, *self.product.rules.required_inputs}
        across = max(self.named_by(texts) for _, texts in _filled(sample))
        for labels, values in pairwise(
            islice(filter(any, map(texts_of, columns_of(sample))), _LABEL_COLUMNS)
        ):
            if earlier_results(labels, self.product):  # an earlier check wrote its titles down this column
                return True
            named = {match.input for match in map(self.titles.match, labels) if match}
            is_counted = any(self.roles.is_titled("quantity", label) for label in labels)
            if len(named) + is_counted > max(across, 1) and any(values) and named & naming:
                return self._labels_name_product(labels, named, sample)
        return False

    def _labels_name_product(self, labels: Sequence[str], named: Set[str], sample: Sequence[Row]) -> bool:
        """Say whether all designations stand beside labels. If not, the labels are details above a list."""
        lines = [number for number, texts in _filled(sample) if any(map(self.contents.understanding, texts))]
        if not lines:
            return len(named & {*self.product.rules.required_inputs}) > 1
        labelled = (self.titles.match(labels[number - 1]) for number in lines)
        is_list = len(lines) > 1 and len({labels[number - 1] for number in lines}) == 1
        return all(labelled) and not is_list

    def find(self, table: Table, sample: Sequence[Row], is_transposed: bool = False) -> Layout:
        rows = _filled(sample)
        header_rows, titles = ((), list(table.keys)) if table.keys else self._header(rows)
        earlier = earlier_results(titles, self.product)
        if earlier and not table.only_text:
            while not titles[-1]:
                titles.pop()  # the empty titles over cells that lay beyond the original header
        if not titles:
            earlier = untitled_results([texts for _, texts in rows])
        titles = [title for index, title in enumerate(titles) if index not in earlier]
        last_header_row = header_rows[-1] if header_rows else 0
        notes = {number for number, cells in sample if isinstance(cells, NoteCells)}
        lines = [
            [text for index, text in enumerate(texts) if index not in earlier]
            for number, texts in rows
            if number > last_header_row and number not in notes
        ]
        titles = titles or [""] * max(map(len, lines), default=1)
        titled = [self._column(Column(index, title, sheet=table.name)) for index, title in enumerate(titles)]
        origin = len(ORIGIN_COLUMNS) if earlier and titles[:2] == ORIGIN_COLUMNS else 0
        titled[:origin] = [replace(column, input=None, role="ignored") for column in titled[:origin]]
        chosen = {
            c.index
            for c in titled
            if self._choice_for(c) or c.role == "ignored" or c.title == CARRIED_REMARKS
        }
        columns = self.roles.assigned(self.contents.completed(titled, lines, chosen), lines, chosen)
        columns, trade = TradeFinder(self.roles, self.words, columns, lines, chosen).find()
        above = [row for row in rows if header_rows and row[0] < header_rows[0]]
        marker = self._marker(columns, lines)
        layout = Layout(
            tuple(columns), header_rows, earlier, self._lines_among(above), marker, bool(table.keys)
        )
        layout = replace(layout, decimal_mark=_decimal_mark(lines), origin_columns=origin, trade=trade)
        layout = replace(layout, has_known_articles=bool(self.product.reader.articles))
        # A checked form comes back with its lines as rows, and its units in the last.
        return _with_units_row(layout, sample) if is_transposed or earlier else layout

    def _marker(self, columns: Sequence[Column], lines: Lines) -> int | None:
        """Choose a column that is filled about as often as the rows name a product."""
        required = self.product.rules.required_inputs
        named = max(
            (
                sum(
                    column.input in required or self.contents.states_size(text)
                    for text in column.filled_in(lines)
                )
                for column in columns
                if column.input in (DESIGNATION, *required)
            ),
            default=0,
        )
        for role in ("quantity", "position", "article"):
            for column in columns:
                if column.role == role and 2 * sum(map(has_digit, column.filled_in(lines))) > named:
                    return column.index
        return None

    def _header(self, rows: Sequence[_Texts]) -> tuple[tuple[int, ...], list[str]]:
        position = self._header_position(rows)
        if position is None:
            return (), []
        number, texts = rows[position]
        neighbours = dict(rows)
        below, above = neighbours.get(number + 1), neighbours.get(number - 1)
        if below and self._continues_header(texts, below):
            return (number, number + 1), self._merged(texts, below)
        if above and self._begins_header(above, texts):
            return (number - 1, number), self._merged(above, texts)
        return (number,), list(texts)

    def _header_position(self, rows: Sequence[_Texts]) -> int | None:
        scores = [self.named_by(texts) for _, texts in rows]
        best = max(scores, default=0)
        if best >= _SURE_HEADER:
            # A row that names half as many or fewer is a detail of the order; a later one may be a repeat.
            return next(place for place, score in enumerate(scores) if 2 * score > best)
        widths = [sum(map(bool, texts)) for _, texts in rows]
        first_line = next(
            (place for place, (_, texts) in enumerate(rows) if any(map(self.contents.understanding, texts))),
            len(rows),
        )
        if candidates := [place for place, score in enumerate(scores[: first_line + 1]) if score]:
            return max(candidates, key=lambda place: (widths[place], place))
        for place, (_, texts) in enumerate(rows[:first_line]):
            if (
                any(map(self.roles.is_quantity, texts))
                and not any(map(_is_figure, texts))
                and widths[place] > 1
            ):
                return place
        for place, (_, texts) in enumerate(rows[:first_line]):
            is_wordy = widths[place] > 1 and not any(map(has_digit, texts))
            if earlier_results(texts, self.product) or (
                is_wordy and widths[place] >= max(widths[:first_line])
            ):
                return place
        return next((place for place, score in enumerate(scores) if score), None)

    def _begins_header(self, upper: Sequence[str], lower: Sequence[str]) -> bool:
        """Say whether the row above a header holds group names, or the first half of the quantity's title."""
        if any(text.endswith(":") for text in upper):
            return False
        if any(self._joined(*pair) for pair in zip(_spread(upper), lower, strict=False)):
            return True
        is_wordy = not any(map(has_digit, upper)) and not any(map(self.roles.is_quantity, lower))
        return is_wordy and any(map(self.roles.is_quantity, upper))

    def _continues_header(self, upper: Sequence[str], lower: Sequence[str]) -> bool:
        """Say whether the row under a header holds units, names under group names, or the quantity."""
        if any(has_digit(text) and not unit_in(text) and not self.titles.match(text) for text in lower):
            return False
        for title, group, text in zip(upper, _spread(upper), lower, strict=False):
            match = self.titles.match(title)
            if (match and self.titles.is_numeric(match.input) and unit_in(text)) or self._joined(group, text):
                return True
        is_counted_below = any(map(self.roles.is_quantity, lower)) and not any(
            map(self.roles.is_quantity, upper)
        )
        return is_counted_below or self.named_by(lower) >= _SURE_HEADER

    def _joined(self, group: str, title: str) -> str | None:
        """Give the title that a group name and the name under it make together, if it names an input."""
        if not group or not any(map(str.isalpha, title)) or unit_in(title):
            return None
        return next(filter(self.titles.match, (f"{group} {title}", f"{title} {group}")), None)

    def _merged(self, upper: Sequence[str], lower: Sequence[str]) -> list[str]:
        groups = _spread([*upper, *[""] * (len(lower) - len(upper))])
        return [self._title(*parts) for parts in zip_longest(groups, upper, lower, fillvalue="")]

    def _title(self, group: str, upper: str, lower: str) -> str:
        if not lower.strip("-–[]() ") or lower == upper:
            return upper
        if upper and (unit := unit_in(lower)):
            return upper if unit in upper.strip(")]").replace("(", " ").split() else f"{upper} [{unit}]"
        if joined := self._joined(group, lower):
            return joined
        return lower if self.titles.match(lower) or not upper else f"{upper} ({lower})"

    def _column(self, column: Column) -> Column:
        key, title = self._choice_for(column), column.title
        match = self.titles.chosen(key, title) if key else self.titles.match(title)
        if match and self.titles.is_input(match.input):
            return replace(column, input=match.input, unit=match.unit, role=None)
        if key:
            return replace(column, role=cast(Role, match.input) if match else "ignored")
        return replace(column, near_miss=self.titles.misspelt(title) if title else None)

    def _choice_for(self, column: Column) -> str | None:
        return next(filter(self.titles.is_chosen, column.keys), None)

    def _lines_among(self, rows: Sequence[_Texts]) -> dict[int, int]:
        return {
            number: index
            for number, texts in rows
            for index, text in enumerate(texts)
            if self.contents.understanding(text)
        }


def _decimal_mark(lines: Lines) -> str | None:
    clues = {decimal_clue(text) for texts in lines for text in texts if is_figure(text)} - {None}
    return clues.pop() if len(clues) == 1 else None


def _with_units_row(layout: Layout, sample: Sequence[Row]) -> Layout:
    found = units_row([row for row in sample if row[0] > layout.last_header_row])
    if found is None:
        return layout
    units = dict(enumerate(map(unit_in, found[1])))
    columns = tuple(
        replace(column, unit=unit, title=f"{column.title} [{unit}]")
        if (unit := units.get(column.index))
        else column
        for column in layout.columns
    )
    return replace(layout, columns=columns, units_row=found[0])


def _is_figure(text: str) -> bool:
    """Say whether a cell begins like a number. A year does not count: it may well be a title."""
    return bool(re.match(r"[-+]?\d", text)) and not _YEAR.fullmatch(text)


def _filled(sample: Sequence[Row]) -> list[_Texts]:
    """Give the texts of the rows that a table is judged by. Of a very wide one, a few rows say enough."""
    rows: list[_Texts] = []
    filled_cells = 0
    for number, cells in sample:
        if filled_cells > _JUDGED_CELLS:
            break
        if not is_blank(cells):
            texts = texts_of(cells)
            rows.append((number, texts))
            filled_cells += len(texts) - texts.count("")
    return rows


def _spread(groups: Sequence[str]) -> list[str]:
    """Repeat each group name over the empty cells to its right."""
    spread: list[str] = []
    for group in groups:
        spread.append(group or (spread[-1] if spread else ""))
    return spread
