"""Turns the cells under the titles of inputs into the values that the reader takes, each with its unit."""

import re
from collections.abc import Sequence

from configurator.formats.cells import Cell, Covered, ErrorCell, Formatted, Struck, text_of
from configurator.orders.layout.columns.column import Column
from configurator.orders.layout.columns.titles import unit_in
from configurator.orders.layout.finder import LayoutFinder
from configurator.orders.lines.plan import SheetPlan
from configurator.reading.units import factor
from configurator.reading.values import CellError, InUnit, Unreadable, as_written
from configurator.ruleset import DESIGNATION

_GUARDED_FORMULA = re.compile(r"'[=+\-@]")  # an export's apostrophe, which keeps Excel from calculating

Values = dict[str, object]


class CellValues:
    """Reads the cells of one sheet. A row that is given must be as wide as the header."""

    def __init__(self, finder: LayoutFinder, plan: SheetPlan) -> None:
        self._reader, self._titles, self._words = finder.product.reader, finder.titles, finder.words
        self._inputs, self._decimal = finder.product.rules.inputs, plan.decimal
        self._unit_columns = [column for column in plan.layout.columns if column.role == "unit"]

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
        elif not self._read_alike(name, first, value):
            one, other = _shown(first), _shown(value)
            details = {"one": one, "other": other, "text": f"{one}; {other}", "input": name}
            values[name] = Unreadable(details["text"], wording, details)

    def value(self, column: Column, cells: Sequence[Cell]) -> object:
        """Read a cell, with the unit that its title or a column of units gives. An empty one gives ""."""
        value = self.plain_value(column, cells[column.index])
        if value == "" or isinstance(value, Unreadable) or not self._titles.is_numeric(column.use):
            return value
        if column.unit and not isinstance(value, InUnit):
            is_own_unit = factor(column.unit, self._inputs[column.use].unit) == 1
            if self._unit_columns or not is_own_unit:
                value = InUnit(value, column.unit)
        for units in self._unit_columns:
            value = self._with_unit(column, value, units, self.unit(units, cells))
        return value

    def plain_value(self, column: Column, cell: Cell) -> object:
        """Read a cell by itself, without what titles and other columns say about its unit."""
        match cell:
            case str():
                text = cell.strip()
                if _GUARDED_FORMULA.match(text):
                    return text[1:]
                return text if text.strip("-–—") else ""
            case Covered():
                return self.plain_value(column, cell.value)
            case Struck():
                return self.plain_value(column, cell.kept.strip() or text_of(cell))
            case ErrorCell():
                wording = "lists.uncalculated" if cell.is_formula else "lists.error_cell"
                return Unreadable(cell.text, wording, {"column": column.name, "text": as_written(cell.text)})
            case Formatted():
                return self._formatted_value(column, cell)
        return cell

    def unit(self, column: Column, cells: Sequence[Cell]) -> str:
        """Give the unit in a column of units, unless it only counts pieces."""
        cell = cells[column.index]
        text = cell if isinstance(cell, str) else as_written(self.plain_value(column, cell))
        text = text.strip(" -–—")
        return "" if self._words.counts_pieces(text) else text

    def _formatted_value(self, column: Column, cell: Formatted) -> object:
        """Read a workbook's number as it is shown: 1.25 in the format `0.00 "m"` is in metres."""
        text = text_of(cell)
        if cell.is_percentage:
            return Unreadable(text, "lists.percentage", {"column": column.name, "text": text})
        is_numeric = column.role == "quantity" or self._titles.is_numeric(column.use)
        if not is_numeric or not cell.is_figure:
            return text
        words = cell.suffix or unit_in(cell.prefix) or ""
        unit = unit_in(words)
        if not (unit or any(map(str.isalnum, words))) or self._words.counts_pieces(words):
            return cell.number
        # Words that are no known unit go on as one, so that the figure is questioned.
        return InUnit(cell.number, unit or words)

    def _with_unit(self, column: Column, value: object, units: Column, unit: str) -> object:
        """Apply a cell of a column of units to a figure, or question the figure if it may apply."""
        if not unit or isinstance(value, Unreadable):
            return value
        stated = value.unit if isinstance(value, InUnit) else column.unit
        if units.unit_of == column.index and not stated:
            return InUnit(value, unit)
        is_meant = units.unit_of == column.index or (not stated and self._is_plausible(column, value, unit))
        if not is_meant or factor(unit, stated or self._inputs[column.use].unit) == 1:
            return value
        details = {"column": column.name, "text": _shown(value), "unit": unit, "units": units.name}
        return Unreadable(_shown(value), "lists.unclear_unit", details)

    def _is_plausible(self, column: Column, value: object, unit: str) -> bool:
        """Say whether a bare figure could be meant in this unit: 2 cm may be a width, but 16 m may not."""
        try:
            figure = self._reader.cells[column.use].read(InUnit(value, unit), self._decimal)
        except CellError:
            return False
        is_bare = not isinstance(value, str) or not any(map(str.isalpha, value))
        return is_bare and bool(figure <= (self._inputs[column.use].typical_max or figure))

    def _read_alike(self, name: str, *values: object) -> bool:
        """Say whether two values of an input mean the same, as "1.25 m" and 1250 do."""
        one, other = (self._reader.read({name: value}, self._decimal).entries.get(name) for value in values)
        return one is not None and one == other


def _joined(first: str, second: str) -> str:
    """Join two texts. A stock system's long text often repeats its short one."""
    short, long = sorted((first, second), key=len)
    repeats = re.search(rf"(?<![\w.,/]){re.escape(short)}(?![\w/]|[.,]\d)", long, re.IGNORECASE)
    return long if repeats else f"{first}; {second}"


def _shown(value: object) -> str:
    return f"{as_written(value)} {value.unit}" if isinstance(value, InUnit) else as_written(value)
