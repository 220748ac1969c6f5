"""From the rows of a line to the mapping that is checked. A long list spends its time here."""

from collections.abc import Sequence
from contextlib import suppress

from configurator.base.wording import Wording
from configurator.formats.cells import Cell, Covered, FlawedCells, Row, is_blank, text_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.header import LayoutFinder
from configurator.orders.layout.columns.roles import is_code
from configurator.orders.lines.cell_values import CellValues, Values, row_as_written
from configurator.orders.lines.plan import Plan
from configurator.orders.lines.remarks.own import OwnRemarks
from configurator.orders.lines.remarks.statements import Statement
from configurator.product import Product
from configurator.reading.remarks import ARTICLE, QUANTITY, REMARKS, Remark
from configurator.reading.units import is_unit
from configurator.reading.values import CellError, InUnit, Unreadable, as_written
from configurator.ruleset import DESIGNATION


class LineReader:
    def __init__(self, product: Product, plan: Plan) -> None:
        self._product, self._plan = product, plan
        self._finder = LayoutFinder(product, plan.chosen)
        layout = plan.layout
        self._width = len(layout.columns)
        self._two_meanings = [c for c in layout.columns if self._finder.titles.other_meaning(c)]
        columns = [c for c in layout.columns if c.input and c not in self._two_meanings]
        self._values = CellValues(self._finder, plan, columns)
        self._remarks = OwnRemarks(self._finder, plan)
        self._quantity, self._article = (layout.column_for(role) for role in ("quantity", "article"))
        self._units = [c for c in layout.columns if c.role == "unit" and c.unit_of is None]
        self._for_all = [each.remark for each in plan.shared if not each.is_for_some]
        self._for_some = [each for each in plan.shared if each.is_for_some]

    def read(self, number: int, cells: Sequence[Cell], continuations: Sequence[Row] = ()) -> Values:
        if number in self._plan.layout.lines_above:
            text = text_of(cells[self._plan.layout.lines_above[number]])
            return {DESIGNATION: Unreadable(text, "lists.above_header", {"text": as_written(text)})}
        if cells.__class__ is not list or len(cells) != self._width:
            if flaw := self._flaw(cells):
                return {DESIGNATION: flaw}
            cells = self._fitted(cells)
        line = self._values.of(cells)
        remarks = self._remarks.in_row(number, cells)
        for row in continuations:
            self._continue(line, remarks, row)
        if not line:
            line[DESIGNATION] = Unreadable(row_as_written(cells), "lists.nothing_to_read", {})
        for name, value in self._plan.settings.items():
            self._values.add(line, name, value, "lists.setting_disagrees")
        self._add_fields(line, remarks, cells)
        shared = self._for_all + self._shared_with(line, number, cells) if self._for_some else self._for_all
        if shared:
            own = {(remark.title, remark.text) for remark in remarks}
            remarks += [
                remark for remark in shared if remark.reason or (remark.title, remark.text) not in own
            ]
        if remarks:
            line[REMARKS] = remarks
        for column in self._two_meanings:
            self._add_either(line, column, cells)
        return line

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
        else:
            remarks += self._remarks.in_continuation(row, texts)

    def _add_fields(self, line: Values, remarks: list[Remark], cells: Sequence[Cell]) -> None:
        if self._quantity and (cell := cells[self._quantity.index]) != "":
            is_digits = cell.__class__ is str and cell.isdecimal() and cell[0] != "0"
            has_unit = self._quantity.unit or any(self._values.unit(units, cells) for units in self._units)
            if (is_digits or cell.__class__ is int) and not has_unit:
                line[QUANTITY] = cell
            else:
                self._add_quantity(line, remarks, self._quantity, cells)
        if self._article and (cell := cells[self._article.index]) != "":
            text = text_of(cell.value if isinstance(cell, Covered) else cell).strip()
            if is_code(text):
                line[ARTICLE] = text
            if not is_code(text) or self._article.index in self._plan.telling_columns:
                remarks += self._remarks.of([Statement(text)], self._plan.places.column(self._article))

    def _add_quantity(
        self, line: Values, remarks: list[Remark], column: Column, cells: Sequence[Cell]
    ) -> None:
        value, place = self._values.plain_value(column, cells[column.index]), self._plan.places.column(column)
        value, unit = value if isinstance(value, InUnit) else (value, column.unit)
        unit = unit or next(filter(is_unit, (self._values.unit(c, cells) for c in self._units)), None)
        if unit and is_unit(unit):
            remarks.append(Remark(f"{as_written(value)} {unit}", place, reason=Wording("lists.not_pieces")))
        elif isinstance(value, str) and not value[:1].isdigit() and value[:1] != "-":
            remarks += self._remarks.of([Statement(value, column.title)], place)
        else:
            line[QUANTITY] = value
            with suppress(CellError):  # stock systems write 2 as 2,000, which only the prices can settle
                decimal = self._plan.decimal or self._plan.layout.decimal_mark
                line[QUANTITY] = self._product.reader.quantity_of(value, decimal)

    def _shared_with(self, line: Values, number: int, cells: Sequence[Cell]) -> list[Remark]:
        column = self._plan.layout.column_for("position")
        position = position_of(cells[column.index]) if column else None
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
        read, evaluate = self._product.reader.read, self._product.evaluator.evaluate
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


def position_of(cell: Cell) -> int | None:
    text = text_of(cell).strip().rstrip(".")
    return int(text) if text.isdecimal() and len(text) < 10 else None
