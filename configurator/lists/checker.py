"""From a row to a checked line. A long list spends its time here, so the usual row takes a short path."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import NamedTuple

from configurator.files.refusals import FilePlace, FileRefusal, at_row
from configurator.lists.columns.by_content import Column
from configurator.lists.columns.header import Layout, LayoutFinder
from configurator.lists.columns.result_columns import spellings
from configurator.lists.columns.titles import unit_in
from configurator.lists.columns.unread import UnreadCell, UnreadCells
from configurator.product import Product
from configurator.reading.names import fold
from configurator.reading.units import factor
from configurator.reading.values import InUnit, Unreadable, as_written
from configurator.results.finding import Finding
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import (
    Cell,
    Covered,
    ErrorCell,
    FlawedCells,
    Formatted,
    has_digit,
    is_blank,
    text_of,
    texts_of,
)

_GUARDED_FORMULA = re.compile(r"'[=+\-@]")


class CheckedLine(NamedTuple):
    sheet: str | None
    row: int  # as Excel shows it; for records, the position or the line in the file
    cells: Sequence[Cell]
    mapping: Mapping[str, object]  # what was checked
    result: Result
    findings: Sequence[Finding]  # the result's, which it builds anew each time that it is asked
    unread: Sequence[UnreadCell] = ()


class Plan(NamedTuple):
    """All that it takes to check one sheet's rows, in a form that another process can be sent."""

    place: FilePlace
    sheet: str | None
    layout: Layout
    only_text: bool
    chosen: Mapping[str, str | None]
    decimal: str | None


class LineChecker:
    def __init__(self, product: Product, plan: Plan) -> None:
        self._product = product
        self._plan = plan
        self._finder = LayoutFinder(product, plan.chosen)
        self._unread = UnreadCells(product, self._finder.titles, plan.layout, plan.decimal) or None
        self._width = len(plan.layout.columns)
        self._last_header_row = plan.layout.last_header_row
        used = [(column.input, column) for column in plan.layout.columns if column.input]
        counts = Counter(name for name, _ in used)
        plain = {
            name: column.index
            for name, column in used
            if plan.only_text and counts[name] == 1 and not self._needs_unit(name, column)
        }
        self._plain = [] if plan.layout.earlier_results else list(plain.items())
        self._others = [(name, column) for name, column in used if (name, column.index) not in self._plain]

    def check(self, number: int, cells: Sequence[Cell]) -> CheckedLine | None:
        """The row as a checked line, or None if it is no line: a title, a header, a total, or empty."""
        if number <= self._last_header_row:
            return self._above_header(number, cells)
        if type(cells) is list and len(cells) == self._width:
            mapping = self._mapping(cells)
        else:
            mapping = self._irregular_mapping(cells)
        if not mapping:
            if is_blank(cells):
                return None
            mapping = {DESIGNATION: Unreadable(_shown(cells), "lists.nothing_to_read", {})}
        result = self._product.check(mapping, decimal=self._plan.decimal)
        findings = result.findings
        # No header or total passes for a product, so only a line with a question needs a closer look.
        for finding in findings:
            if finding.severity == "question":
                if self._is_no_line(number, cells):
                    return None
                break
        if self._unread is not None and (unread := self._unread.about(cells, result)):
            return self._with_unread(number, cells, mapping, unread)
        return CheckedLine(self._plan.sheet, number, cells, mapping, result, findings)

    def _with_unread(
        self, number: int, cells: Sequence[Cell], mapping: Mapping[str, object], unread: Sequence[UnreadCell]
    ) -> CheckedLine:
        entries, problems, *_ = self._product.reader.read(mapping, self._plan.decimal)
        result = self._product.judge(entries, problems + [cell.problem for cell in unread])
        return CheckedLine(self._plan.sheet, number, cells, mapping, result, result.findings, unread)

    def _needs_unit(self, name: str, column: Column) -> bool:
        return column.unit is not None and factor(column.unit, self._product.rules.inputs[name].unit) != 1

    def _above_header(self, number: int, cells: Sequence[Cell]) -> CheckedLine | None:
        index = self._plan.layout.lines_above.get(number)
        if index is None:
            return None
        text = text_of(cells[index])
        mapping = {DESIGNATION: Unreadable(text, "lists.above_header", {"text": _shown([text])})}
        result = self._product.check(mapping)
        return CheckedLine(self._plan.sheet, number, cells, mapping, result, result.findings)

    def _mapping(self, cells: Sequence[Cell]) -> dict[str, object]:
        mapping: dict[str, object] = {name: cell for name, index in self._plain if (cell := cells[index])}
        for name, column in self._others:
            cell = cells[column.index]
            if cell != "" and (value := self._value(name, column, cell)) != "":
                mapping[name] = (
                    self._combined(name, mapping[name], value, cells) if name in mapping else value
                )
        return mapping

    def _irregular_mapping(self, cells: Sequence[Cell]) -> dict[str, object]:
        if isinstance(cells, FlawedCells):
            return {DESIGNATION: Unreadable(_shown(cells), cells.wording, cells.details)}
        surplus = cells[self._width :]
        if not is_blank(surplus):
            # Often an unquoted decimal comma, which puts every later cell under the wrong title.
            return {DESIGNATION: Unreadable(_shown(cells), "lists.surplus_cells", {"text": _shown(surplus)})}
        return self._mapping([*cells, *[""] * (self._width - len(cells))])

    def _value(self, name: str, column: Column, cell: Cell) -> object:
        value: object = cell
        if isinstance(cell, str):
            text = cell.strip()
            value = text[1:] if _GUARDED_FORMULA.match(text) else text if text.strip("-–—") else ""
        elif isinstance(cell, Covered):
            return self._value(name, column, cell.value)
        elif isinstance(cell, ErrorCell):
            wording = "lists.uncalculated" if cell.is_formula else "lists.error_cell"
            return Unreadable(cell.text, wording, {"column": column.name, "text": _shown([cell])})
        elif isinstance(cell, Formatted):
            value = self._formatted_value(name, column, cell)
            if isinstance(value, InUnit | Unreadable):
                return value
        if value != "" and column.unit and self._needs_unit(name, column):
            return InUnit(value, column.unit)
        return value

    def _formatted_value(self, name: str, column: Column, cell: Formatted) -> object:
        if cell.is_percentage:
            return Unreadable(
                text_of(cell), "lists.percentage", {"column": column.name, "text": text_of(cell)}
            )
        if not self._finder.titles.is_numeric(name):
            return text_of(cell)
        unit = unit_in(cell.suffix)
        return InUnit(cell.value, unit) if unit else cell.value

    def _combined(self, name: str, first: object, second: object, cells: Sequence[Cell]) -> object:
        """What two columns for one input say together."""
        if first == second or isinstance(first, Unreadable):
            return first
        adds_up = name == DESIGNATION or self._product.rules.inputs[name].type == "choices"
        if adds_up and isinstance(first, str) and isinstance(second, str):
            return f"{first}; {second}"
        if (value := self._read(name, first)) is not None and value == self._read(name, second):
            return first
        columns = [column for other, column in self._others if other == name]
        text = "; ".join(f"{column.name}: {_shown([cells[column.index]])}" for column in columns)
        return Unreadable(text, "lists.columns_disagree", {"text": text})

    def _read(self, name: str, value: object) -> object:
        result = self._product.check({name: value}, decimal=self._plan.decimal)
        return None if name in result.assumed else result.inputs.get(name)

    def _is_no_line(self, number: int, cells: Sequence[Cell]) -> bool:
        texts = texts_of(cells)
        if isinstance(cells, FlawedCells):
            return texts[0].startswith("```")  # the fence around text copied from a chat
        read = [text for text, column in zip(texts, self._plan.layout.columns, strict=False) if column.input]
        is_total = _is_total(texts) or (len(texts) <= self._width and _is_total(read))
        return is_blank(texts) or is_total or self._is_repeated_header(number, texts)

    def _is_repeated_header(self, number: int, texts: Sequence[str]) -> bool:
        named = self._finder.named_by(texts) if self._plan.layout.header_rows else 0
        if not named:
            return False
        agreements = [self._agrees(*pair) for pair in zip_longest(texts, self._plan.layout.columns)]
        if named > 1 and not all(agreements):
            raise FileRefusal("second_table", at_row(self._plan.place, number))
        return all(agreements)

    def _agrees(self, text: str | None, column: Column | None) -> bool:
        """Whether a cell of a later header says the same as the column's title."""
        match = self._finder.titles.match(text or "")
        if column is None or column.input is None:
            return match is None or (column is not None and fold(text or "") in fold(column.title))
        if match and match.input == column.input and match.unit:
            return match.unit == (column.unit or self._product.rules.inputs[column.input].unit)
        return match.input == column.input if match else bool(text and text in column.title)


def _is_total(texts: Sequence[str]) -> bool:
    """A word for "total", with nothing but figures beside it."""
    worded = [text for text in texts if any(map(str.isalpha, text)) and not text.startswith("=")]
    if len(worded) != 1 or has_digit(worded[0]):
        return False
    return not spellings("total_words").isdisjoint((fold(worded[0]), fold(worded[0].split()[0])))


def _shown(cells: Sequence[Cell]) -> str:
    return as_written(", ".join(filter(None, texts_of(cells))))
