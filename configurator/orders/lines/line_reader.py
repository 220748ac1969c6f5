"""Turns the rows of a line into the mapping that is checked. A long list spends its time here."""

from collections.abc import Sequence
from contextlib import suppress

from configurator.formats.cells import Cell, Covered, FlawedCells, Row, is_blank, text_of, texts_of
from configurator.orders.layout.columns.by_content import Size
from configurator.orders.layout.columns.column import Column, text_at
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.layout.rows import ConfirmingCells
from configurator.orders.lines.cell_values import CellValues, Values
from configurator.orders.lines.plan import SheetPlan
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
        self._product, self._reader, self._plan, self._layout = product, product.reader, plan, plan.layout
        self._finder = LayoutFinder(product, plan.chosen)
        inputs = [column for column in plan.layout.columns if column.input]
        self._two_meanings = [column for column in inputs if self._finder.titles.other_meaning(column)]
        self._inputs = [column for column in inputs if column not in self._two_meanings]
        self._article = plan.layout.column_for("article")
        self._values = CellValues(self._finder, plan)
        self._remarks = OwnRemarks(self._finder, plan)
        self.quantities = Quantities(self._finder, plan, self._values)
        self._for_all = [shared.remark for shared in plan.shared if not shared.is_for_some]
        self._for_some = [shared for shared in plan.shared if shared.is_for_some]

    def read(self, number: int, cells: Sequence[Cell], continuations: Sequence[Row] = ()) -> Values:
        """Read a line from its row, and from the rows under it that continue it."""
        if flaw := self._flaw(number, cells):
            return {DESIGNATION: flaw}
        line: Values = {}
        remarks = self._remarks.if_repeated(number, cells)
        cells = self._layout.fitted(cells)
        for column in self._inputs:
            self._add_cell(line, column, cells)
        remarks += self._remarks.in_row(number, cells)
        for row in continuations:
            self._continue(line, remarks, row)
        if not line and not self._has_only_a_number(cells):
            line[DESIGNATION] = Unreadable(_as_written(cells), "lists.nothing_to_read", {})
        for name, value in self._plan.settings.items():
            self._values.add(line, name, value, "lists.setting_disagrees")
        self._add_article(line, remarks, cells)
        self._add_remarks(line, remarks, number, cells)
        for column in self._two_meanings:
            self._add_either(line, column, cells)
        self.quantities.enter(line, cells, continuations)
        return line

    def _flaw(self, number: int, cells: Sequence[Cell]) -> Unreadable | None:
        """Give the reason why a row's cells cannot be matched to the titles, if there is one."""
        if number in self._layout.lines_above:
            text = text_of(cells[self._layout.lines_above[number]])
            return Unreadable(text, "lists.above_header", {"text": as_written(text)})
        if isinstance(cells, FlawedCells):
            return Unreadable(_as_written(cells), cells.wording, cells.details)
        surplus = cells[len(self._layout.columns) :]
        if surplus and not is_blank(surplus):
            # Often an unquoted decimal comma, which puts every later cell under the wrong title.
            return Unreadable(_as_written(cells), "lists.surplus_cells", {"text": _as_written(surplus)})
        return None

    def _add_cell(self, line: Values, column: Column, cells: Sequence[Cell]) -> None:
        value = self._values.value(column, cells)
        if value != "":
            self._values.add(line, column.use, value)

    def _has_only_a_number(self, cells: Sequence[Cell]) -> bool:
        """Say whether a row without inputs has an article number, which the house's list may know."""
        if not (self._article and self._layout.has_known_articles):
            return False
        text = text_of(cells[self._article.index]).strip()
        return is_code(text) or bool(self._reader.articles.find(text))

    def _continue(self, line: Values, remarks: list[Remark], row: Row) -> None:
        """Add a further row: cells under an option's title are values, and all other text is a remark."""
        number, whole = row
        cells = self._layout.fitted(["" if isinstance(cell, Covered) else cell for cell in whole])
        loose = self._layout.own_texts(whole)
        loose += [""] * (len(cells) - len(loose))
        if not self._finder.label_of(loose):  # "Temperature: | 120" does not follow the titles
            for column in self._layout.columns:
                is_option = column.input is not None and column.input not in self._finder.naming_inputs
                if is_option:
                    self._add_cell(line, column, cells)
                if is_option or column.role not in (None, "article"):
                    loose[column.index] = ""
        remarks += self._remarks.in_row(number, cells)
        written = self._layout.designation_in(loose)
        if self._finder.contents.states_size(written):
            self._values.add(line, DESIGNATION, written)
        elif not isinstance(whole, ConfirmingCells):
            remarks += self._remarks.in_continuation(number, loose)

    def _add_article(self, line: Values, remarks: list[Remark], cells: Sequence[Cell]) -> None:
        """Enter the article number. Words in its place, or a number that spells a size, are a remark."""
        if self._article is None or not (text := text_at(cells, self._article.index)):
            return
        is_ours = self._reader.articles.find(text)  # whatever it spells, our list says what it is
        is_number = is_ours or is_code(text)
        if is_number:
            line[ARTICLE] = text
        if not is_ours and (not is_number or self._article.index in self._plan.telling_columns):
            remarks += self._remarks.of([Statement(text)], self._plan.places.column(self._article))

    def _add_remarks(self, line: Values, own: list[Remark], number: int, cells: Sequence[Cell]) -> None:
        """Enter the line's own remarks, and the shared ones that reach it and say something else."""
        shared = self._for_all + self._shared_with(line, number, cells)
        if not (own or shared):
            return
        said = {(remark.title, remark.text) for remark in own}
        remarks = self._remarks.without_explained_figures(own, line, cells)
        remarks += [remark for remark in shared if remark.reason or (remark.title, remark.text) not in said]
        if any(self._plan.dismissals):
            remarks = [self._plan.dismissals.applied_to(remark, self._reader) for remark in remarks]
        line[REMARKS] = remarks

    def _shared_with(self, line: Values, number: int, cells: Sequence[Cell]) -> list[Remark]:
        """Pick the remarks for some lines only that reach this one: by its position, row or size."""
        if not self._for_some:
            return []
        position, size = self._layout.position_number(number, cells), Size()
        if any(shared.about for shared in self._for_some):
            size = self._finder.contents.size_of(self._reader.read(line, self._plan.decimal).entries)
        return [shared.remark for shared in self._for_some if shared.reaches(number, position, size)]

    def _add_either(self, line: Values, column: Column, cells: Sequence[Cell]) -> None:
        """Read a figure whose title may mean its input, or a value that the line already fixes."""
        other, value = self._finder.titles.other_meaning(column), self._values.value(column, cells)
        if other is None or value == "":
            return
        evaluate = self._product.evaluate
        with suppress(CellError):
            figure = self._reader.cells[column.use].read(value, self._plan.decimal)
            entries = self._reader.read(line, self._plan.decimal).entries
            if figure == evaluate(entries).state[other.value]:
                return
            # Without the line's other inputs, a check fails only for the size of the figure.
            bare = {name: entries[name] for name in self._product.rules.required_inputs if name in entries}
            if any(hit.rule in other.unless for hit in evaluate(bare | {column.use: figure}).hits):
                details = {"column": column.name, "other_input": other.value}
                value = Unreadable(value, "lists.fits_neither", details)
        self._values.add(line, column.use, value)


def _as_written(cells: Sequence[Cell]) -> str:
    return as_written(", ".join(filter(None, texts_of(cells))))
