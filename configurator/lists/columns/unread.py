"""What a list seems to say about an input in a place that is not read. It keeps a line from being ok."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from configurator.lists.columns.header import Layout
from configurator.lists.columns.titles import Titles
from configurator.product import Product
from configurator.reading.problems import Problem
from configurator.reading.values import CellError, as_written
from configurator.results.result import Result
from configurator.ruleset import DESIGNATION
from configurator.spreadsheets.cells import Cell, text_of, unmerged

_KEY = re.compile(r'"([^"]+)": ')
_FIGURES = re.compile(r"[-+<>≤≥~±]?\s*\d")
_OTHER_QUANTITY = {"core.wrong-unit", "core.no-unit", "core.date"}


class UnreadCell(NamedTuple):
    title: str
    text: str
    input: str
    column: int | None  # None: it stands above or beside the list

    @property
    def problem(self) -> Problem:
        wording = "lists.unread_detail" if self.column is None else "lists.unread_cell"
        details = {"title": as_written(self.title), "text": as_written(self.text), "input": self.input}
        return Problem("unread-text", (self.input,), wording, details)


class UnreadCells:
    def __init__(self, product: Product, titles: Titles, layout: Layout, decimal: str | None) -> None:
        self._product, self._titles, self._decimal = product, titles, decimal
        self._nested = [column for column in layout.columns if column.is_nested]
        self._near_misses = [
            (column, column.near_miss, titles.misspelt(column.title) is not None)
            for column in layout.columns
            if column.near_miss and not column.is_nested
        ]
        self._details = [
            UnreadCell(title, text, name, None)
            for title, text in layout.details
            if len(title) > 2 and (name := self._input_named(title)) and self._is_value(name, text)
        ]

    def __bool__(self) -> bool:
        return bool(self._nested or self._near_misses or self._details)

    def about(self, cells: Sequence[Cell], result: Result) -> list[UnreadCell]:
        """Return the unread cells, except those that say what the line says already."""
        inputs = result.inputs
        found = self._in_line(unmerged(cells), inputs.keys() - result.assumed)
        return [cell for cell in found if not self._agrees(cell, inputs)]

    def _in_line(self, cells: Sequence[Cell], given: set[str]) -> Iterator[UnreadCell]:
        yield from (cell for cell in self._details if cell.input not in given)
        for column, name, is_misspelt in self._near_misses:
            text = _text_at(cells, column.index)
            # "Length tolerance" only mentions the length, so it is no second opinion on one that is given.
            if text and (is_misspelt or self._may_be_missed(name, given)) and self._is_value(name, text):
                yield UnreadCell(column.name, text, name, column.index)
        for column in self._nested:
            text = _text_at(cells, column.index)
            if named := next(filter(None, map(self._input_named, _KEY.findall(text))), None):
                yield UnreadCell(column.name, text, named, column.index)

    def _input_named(self, title: str) -> str | None:
        match = self._titles.match(title)
        return match.input if match and match.input != DESIGNATION else None

    def _may_be_missed(self, name: str, given: set[str]) -> bool:
        definition = self._product.rules.inputs.get(name)
        return definition is not None and definition.type != "text" and name not in given

    def _is_value(self, name: str, text: str) -> bool:
        """Whether the text is, or tries to be, a value of this input. A margin is no brand."""
        if name == DESIGNATION:
            return True
        try:
            return self._product.reader.cells[name].read(text, self._decimal) is not None
        except CellError as error:
            if self._titles.is_numeric(name):
                return bool(_FIGURES.match(text)) and error.wording not in _OTHER_QUANTITY
            return error.wording == "core.near-choice"

    def _agrees(self, cell: UnreadCell, inputs: Mapping[str, object]) -> bool:
        if cell.input not in inputs:
            return False
        entries, *_ = self._product.reader.read({cell.input: cell.text}, self._decimal)
        value = entries.get(cell.input)
        return bool(inputs[cell.input] == (list(value) if isinstance(value, tuple) else value))


def _text_at(cells: Sequence[Cell], index: int) -> str:
    return text_of(cells[index]).strip() if index < len(cells) else ""
