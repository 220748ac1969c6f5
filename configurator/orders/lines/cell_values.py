"""From the cells under a line's titles to the values that the reader takes, each with its unit."""

import re
from collections.abc import Sequence
from functools import lru_cache

from configurator.formats.cells import Cell, Covered, ErrorCell, Formatted, Struck, text_of, texts_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.lines.plan import SheetPlan
from configurator.reading.units import factor
from configurator.reading.values import CellError, InUnit, Unreadable, as_written
from configurator.ruleset import DESIGNATION

_GUARDED_FORMULA = re.compile(r"'[=+\-@]")
_CACHED_UNITS = 100

Values = dict[str, object]


class CellValues:
    """Reads the cells under the titles of inputs, for the lines of one sheet."""

    def __init__(self, finder: LayoutFinder, plan: SheetPlan, columns: Sequence[Column]) -> None:
        self._product, self._titles, self._words = finder.product, finder.titles, finder.words
        self._inputs = finder.product.rules.inputs
        self._decimal = plan.decimal
        self._unit_columns = [column for column in plan.layout.columns if column.role == "unit"]
        self._measure = lru_cache(_CACHED_UNITS)(self._read_measure)
        self._columns = columns

    def of(self, cells: Sequence[Cell]) -> Values:
        """Read a row that is as wide as the header."""
        values: Values = {}
        for column in self._columns:
            if cells[column.index] != "" and (value := self.value(column, cells)) != "":
                self.add(values, column.use, value)
        return values

    def add(self, values: Values, name: str, value: object, wording: str = "lists.columns_disagree") -> None:
        """Enter a value. If the line has another for the same input, both are questioned."""
        first = values.setdefault(name, value)
        if first == value or isinstance(first, Unreadable):
            return
        adds_up = name == DESIGNATION or self._inputs[name].type == "choices"
        if adds_up and isinstance(first, str) and isinstance(value, str):
            values[name] = _joined(first, value)
        elif isinstance(value, Unreadable):
            values[name] = value
        elif (read := self._read(name, first)) is None or read != self._read(name, value):
            one, other = _shown(first), _shown(value)
            text = f"{one}; {other}"
            values[name] = Unreadable(
                text, wording, {"one": one, "other": other, "text": text, "input": name}
            )

    def value(self, column: Column, cells: Sequence[Cell]) -> object:
        value = self.plain_value(column, cells[column.index])
        if value == "" or isinstance(value, Unreadable) or not self._titles.is_numeric(column.use):
            return value
        if not isinstance(value, InUnit) and column.unit and self._may_convert(column):
            value = InUnit(value, column.unit)
        for units in self._unit_columns:
            value = self._with_unit(column, value, units, self.unit(units, cells))
        return value

    def plain_value(self, column: Column, cell: Cell) -> object:
        """Read a cell by itself, without what titles and other columns say about its unit."""
        if isinstance(cell, str):
            text = cell.strip()
            return text[1:] if _GUARDED_FORMULA.match(text) else text if text.strip("-–—") else ""
        if isinstance(cell, Covered):
            return self.plain_value(column, cell.value)
        if isinstance(cell, Struck):
            return self.plain_value(column, cell.kept if cell.kept.strip() else text_of(cell))
        if isinstance(cell, ErrorCell):
            wording = "lists.uncalculated" if cell.is_formula else "lists.error_cell"
            return Unreadable(cell.text, wording, {"column": column.name, "text": as_written(cell.text)})
        return self._formatted_value(column, cell) if isinstance(cell, Formatted) else cell

    def unit(self, column: Column, cells: Sequence[Cell]) -> str:
        """Give the unit in a column of units, unless it only counts pieces."""
        cell = cells[column.index]
        return self._measure(cell if isinstance(cell, str) else as_written(self.plain_value(column, cell)))

    def _read_measure(self, text: str) -> str:
        text = text.strip(" -–—")
        return "" if self._words.counts_pieces(text) else text

    def _formatted_value(self, column: Column, cell: Formatted) -> object:
        text = text_of(cell)
        if cell.is_percentage:
            return Unreadable(text, "lists.percentage", {"column": column.name, "text": text})
        is_numeric = column.role == "quantity" or (column.input and self._titles.is_numeric(column.input))
        if not is_numeric or not cell.is_figure:
            return text
        # Words that are no known unit go on as one, so that the figure is questioned.
        words = cell.suffix or unit_in(cell.prefix)
        if not words or not (any(map(str.isalnum, words)) or unit_in(words)):
            return cell.number
        return (
            cell.number if self._words.counts_pieces(words) else InUnit(cell.number, unit_in(words) or words)
        )

    def _with_unit(self, column: Column, value: object, units: Column, unit: str) -> object:
        """Apply a cell of a column of units to a figure, or question the figure if it may apply."""
        if not unit or isinstance(value, Unreadable):
            return value
        stated = value.unit if isinstance(value, InUnit) else column.unit
        wanted = self._inputs[column.use].unit
        if units.unit_of == column.index and not stated:
            return InUnit(value, unit)
        is_meant = units.unit_of == column.index or (not stated and self._is_plausible(column, value, unit))
        if not is_meant or factor(unit, stated or wanted) == 1:
            return value
        details = {"column": column.name, "text": _shown(value), "unit": unit, "units": units.name}
        return Unreadable(_shown(value), "lists.unclear_unit", details)

    def _is_plausible(self, column: Column, value: object, unit: str) -> bool:
        """Say whether a bare figure could be meant in this unit: 2 cm may be a width, but 16 m may not."""
        try:
            figure = self._product.reader.cells[column.use].read(InUnit(value, unit), self._decimal)
        except CellError:
            return False
        is_bare = not isinstance(value, str) or not any(map(str.isalpha, value))
        return is_bare and bool(figure <= (self._inputs[column.use].typical_max or figure))

    def _may_convert(self, column: Column) -> bool:
        if not self._titles.is_numeric(column.use):
            return False
        wanted = self._inputs[column.use].unit
        return bool(self._unit_columns) or (column.unit is not None and factor(column.unit, wanted) != 1)

    def _read(self, name: str, value: object) -> object:
        return self._product.reader.read({name: value}, self._decimal).entries.get(name)


def _joined(first: str, second: str) -> str:
    """Join two texts. A stock system's long text often repeats its short one."""
    short, long = sorted((first, second), key=len)
    repeats = re.search(rf"(?<![\w.,/]){re.escape(short)}(?![\w/]|[.,]\d)", long, re.IGNORECASE)
    return long if repeats else f"{first}; {second}"


def _shown(value: object) -> str:
    return f"{as_written(value)} {value.unit}" if isinstance(value, InUnit) else as_written(value)


def row_as_written(cells: Sequence[Cell]) -> str:
    return as_written(", ".join(filter(None, texts_of(cells))))
