"""From the rows of a line to the mapping that is checked. A long list spends its time here."""

from collections.abc import Sequence
from contextlib import suppress

from configurator.formats.cells import Cell, Covered, FlawedCells, Row, is_blank, is_figure, text_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.places import column_of
from configurator.orders.layout.rows import ConfirmingCells
from configurator.orders.lines.cell_values import CellValues, Values, row_as_written
from configurator.orders.lines.plan import SheetPlan
from configurator.orders.lines.positions import number_of, position_in
from configurator.orders.lines.quantities import Quantities
from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.lines.remarks.statements import Statement
from configurator.product import Product
from configurator.reading.remarks import ARTICLE, REMARKS, Remark
from configurator.reading.values import CellError, Unreadable, as_written
from configurator.ruleset import DESIGNATION


class LineReader:
    """Makes the mapping of each line of one sheet: its inputs, quantity, article and remarks."""

    def __init__(self, product: Product, plan: SheetPlan) -> None:
        self._product, self._plan = product, plan
        self._finder = LayoutFinder(product, plan.chosen)
        layout = plan.layout
        self._width = len(layout.columns)
        self._two_meanings = [c for c in layout.columns if self._finder.titles.other_meaning(c)]
        columns = [c for c in layout.columns if c.input and c not in self._two_meanings]
        self._values = CellValues(self._finder, plan, columns)
        self._remarks = OwnRemarks(self._finder, plan)
        self._article = layout.column_for("article")
        self.quantities = Quantities(self._finder, plan, self._values)
        self._for_all = [each.remark for each in plan.shared if not each.is_for_some]
        self._for_some = [each for each in plan.shared if each.is_for_some]

    def read(self, number: int, cells: Sequence[Cell], continuations: Sequence[Row] = ()) -> Values:
        if number in self._plan.layout.lines_above:
            text = text_of(cells[self._plan.layout.lines_above[number]])
            return {DESIGNATION: Unreadable(text, "lists.above_header", {"text": as_written(text)})}
        if isinstance(cells, FlawedCells) or len(cells) != self._width:
            if flaw := self._flaw(cells):
                return {DESIGNATION: flaw}
            cells = self._fitted(cells)
        line = self._values.of(cells)
        remarks = self._remarks.in_row(number, cells)
        for row in continuations:
            self._continue(line, remarks, row)
        if not line and not self._has_only_a_number(cells):
            line[DESIGNATION] = Unreadable(row_as_written(cells), "lists.nothing_to_read", {})
        for name, value in self._plan.settings.items():
            self._values.add(line, name, value, "lists.setting_disagrees")
        self._add_article(line, remarks, cells)
        shared = self._for_all + self._shared_with(line, number, cells) if self._for_some else self._for_all
        if shared:
            own = {(remark.title, remark.text) for remark in remarks}
            remarks += [
                remark for remark in shared if remark.reason or (remark.title, remark.text) not in own
            ]
        if remarks:
            line[REMARKS] = self._with_dismissals(self._without_figures(remarks))
        for column in self._two_meanings:
            self._add_either(line, column, cells)
        self.quantities.enter(line, cells, continuations)
        return line

    def _with_dismissals(self, remarks: list[Remark]) -> list[Remark]:
        if not any(self._plan.dismissals):
            return remarks
        return [self._plan.dismissals.applied_to(remark, self._product.reader) for remark in remarks]

    def _has_only_a_number(self, cells: Sequence[Cell]) -> bool:
        """Say whether a row without inputs has an article number, which the house's list may know."""
        if not (self._article and self._plan.layout.has_known_articles):
            return False
        text = text_of(cells[self._article.index]).strip()
        return is_code(text) or bool(self._product.reader.articles.find(text))

    def _flaw(self, cells: Sequence[Cell]) -> Unreadable | None:
        if isinstance(cells, FlawedCells):
            return Unreadable(row_as_written(cells), cells.wording, cells.details)
        if is_blank(surplus := cells[self._width :]):
            return None
        # Often an unquoted decimal comma, which puts every later cell under the wrong title.
        return Unreadable(row_as_written(cells), "lists.surplus_cells", {"text": row_as_written(surplus)})

    def _fitted(self, cells: Sequence[Cell]) -> list[Cell]:
        return [*cells[: self._width], *[""] * (self._width - len(cells))]

    def _continue(self, line: Values, remarks: list[Remark], row: Row) -> None:
        """Add a further row: cells under an input's title are values, and all other text is a remark."""
        number, whole = row
        cells = self._fitted(["" if isinstance(cell, Covered) else cell for cell in whole])
        texts, required = self._plan.layout.own_texts(whole), self._product.rules.required_inputs
        if not self._finder.label_of(texts):
            for column in self._plan.layout.columns:
                is_value = column.input not in (None, DESIGNATION, *required)
                if is_value and (value := self._values.value(column, cells)) != "":
                    self._values.add(line, column.use, value)
                if (is_value or column.role not in (None, "article")) and column.index < len(texts):
                    texts[column.index] = ""
        remarks += self._remarks.in_row(number, cells)
        designations = (
            texts[c.index] for c in self._plan.layout.columns[: len(texts)] if c.input == DESIGNATION
        )
        if self._finder.contents.states_size(written := " ".join(designations)):
            self._values.add(line, DESIGNATION, written.strip())
        elif not isinstance(whole, ConfirmingCells):
            remarks += self._remarks.in_continuation(row, texts)

    def _add_article(self, line: Values, remarks: list[Remark], cells: Sequence[Cell]) -> None:
        if self._article and (cell := cells[self._article.index]) != "":
            text = text_of(cell.value if isinstance(cell, Covered) else cell).strip()
            if self._product.reader.articles.find(text):  # whatever it spells, our list says what it is
                line[ARTICLE] = text
                return
            if is_code(text):
                line[ARTICLE] = text
            if not is_code(text) or self._article.index in self._plan.telling_columns:
                remarks += self._remarks.of([Statement(text)], self._plan.places.column(self._article))

    def _without_figures(self, remarks: list[Remark]) -> list[Remark]:
        """Keep a count or a second article number from being read as an option or a size."""
        trade = self._plan.layout.trade
        kept = []
        for remark in remarks:
            column = column_of(remark.place)
            if column in trade.still_due and is_figure(remark.text):
                continue
            is_article = column in trade.other_articles and is_code(remark.text) and not remark.reason
            if is_article and not self._finder.contents.is_designation(remark.text):
                continue
            is_unclear = column in trade.unclear_flags and remark.text == "1"
            kept.append(remark._replace(scope="unclear") if is_unclear else remark)
        return kept

    def _shared_with(self, line: Values, number: int, cells: Sequence[Cell]) -> list[Remark]:
        position = number_of(position_in(self._plan.layout, self._plan.positions, number, cells))
        is_mentioned = any(each.about for each in self._for_some)
        entries = self._product.reader.read(line, self._plan.decimal).entries if is_mentioned else {}
        return [
            each.remark
            for each in self._for_some
            if (position in each.positions if each.positions else number >= each.first_row)
            and all(entries.get(name) == value for name, value in each.about)
        ]

    def _add_either(self, line: Values, column: Column, cells: Sequence[Cell]) -> None:
        """Read a figure whose title may mean its input, or a value that the line already fixes."""
        other, value = self._finder.titles.other_meaning(column), self._values.value(column, cells)
        if other is None or value == "":
            return
        read, evaluate = self._product.reader.read, self._product.evaluate
        with suppress(CellError):
            figure = self._product.reader.cells[column.use].read(value, self._plan.decimal)
            entries = read(line, self._plan.decimal).entries
            if figure == evaluate(entries).state[other.value]:
                return
            # Without the line's other inputs, a check fails only for the size of the figure.
            bare = {name: entries[name] for name in self._product.rules.required_inputs if name in entries}
            if any(hit.rule in other.unless for hit in evaluate(bare | {column.use: figure}).hits):
                details = {"column": column.name, "other_input": other.value}
                value = Unreadable(value, "lists.fits_neither", details)
        self._values.add(line, column.use, value)
