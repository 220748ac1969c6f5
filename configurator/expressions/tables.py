"""Tables as formulas see them: indexed by every run of leading keys."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import cached_property
from math import isclose
from sys import intern
from typing import Any

from configurator.expressions.types import Type
from configurator.expressions.unknown import Unknown

Key = tuple[Any, ...]


class LookupRow(dict[str, Any]):
    """Cells by column. An empty cell holds its own "no data"."""

    __slots__ = ("key", "table")
    table: "LookupTable"
    key: Key


class LookupRows:
    """The rows that share some leading keys."""

    __slots__ = ("_columns", "_numbers", "key", "rows", "table")

    def __init__(self, table: "LookupTable", key: Key, rows: list[LookupRow]) -> None:
        self.table = table
        self.key = key
        self._numbers: list[float] = []
        if len(key) == len(table.keys) - 1 and table.columns[table.keys[-1]].kind == "number":
            rows = sorted(rows, key=lambda row: row.key[-1])
            self._numbers = [row.key[-1] for row in rows]
        self.rows = tuple(rows)
        self._columns: dict[str, tuple[Any, ...] | Unknown] = {}

    def column(self, name: str) -> tuple[Any, ...] | Unknown:
        """Give a column's cells, or the "no data" of the first one that is empty."""
        if name not in self._columns:
            cells = tuple(row[name] for row in self.rows)
            self._columns[name] = next((cell for cell in cells if isinstance(cell, Unknown)), cells)
        return self._columns[name]

    def at_or_below(self, number: float) -> LookupRow | Unknown:
        index = bisect_right(self._numbers, number + abs(number) * 1e-9)
        return self.rows[index - 1] if index else Unknown(self.table.name, (*self.key, number))

    def at_or_above(self, number: float) -> LookupRow | Unknown:
        index = bisect_left(self._numbers, number - abs(number) * 1e-9)
        return self.rows[index] if index < len(self.rows) else Unknown(self.table.name, (*self.key, number))


class LookupTable:
    """A table whose rows are found by exact keys, each as quickly as any other."""

    def __init__(
        self, name: str, keys: Sequence[str], columns: Mapping[str, Type], rows: Sequence[Mapping[str, Any]]
    ) -> None:
        self.name = name
        self.keys = tuple(keys)
        self.columns = columns
        self.key_types = [columns[key] for key in keys]
        self._cells = rows
        self._empty_row = dict.fromkeys(map(intern, columns))  # the very strings that compiled code has

    @cached_property
    def all(self) -> LookupRows:
        return LookupRows(self, (), self._rows)

    @cached_property
    def index(self) -> dict[Key, LookupRow | LookupRows]:
        """The row for each key, and the rows for each start of a key.

        It is built when first needed, since a line needs few of the tables.
        """
        groups: dict[Key, list[LookupRow]] = {}
        for length in range(1, len(self.keys)):
            for row in self._rows:
                groups.setdefault(row.key[:length], []).append(row)
        whole: dict[Key, LookupRow | LookupRows] = {row.key: row for row in self._rows}
        return whole | {key: LookupRows(self, key, group) for key, group in groups.items()}

    @cached_property
    def _rows(self) -> list[LookupRow]:
        return list(map(self._row, self._cells))

    def _row(self, cells: Mapping[str, Any]) -> LookupRow:
        row = LookupRow(self._empty_row, **cells)
        row.table = self
        row.key = tuple(map(cells.__getitem__, self.keys))
        if len(cells) < len(self.columns):
            for name in self.columns.keys() - cells.keys():
                row[name] = Unknown(self.name, row.key, name)
        return row

    def near(self, key: Key) -> LookupRow | LookupRows | Unknown:
        """Look up a key that is not in the index again, with arithmetic noise taken off its numbers."""
        for part in key:
            if part.__class__ is float and part % 0.5:
                return self.index.get(tuple(map(_without_noise, key))) or Unknown(self.name, key)
        return Unknown(self.name, key)


def _without_noise(part: Any) -> Any:
    if not isinstance(part, float) or part % 0.5 == 0.0:
        return part
    rounded = float(f"{part:.8g}")
    return rounded if isclose(rounded, part) else part
