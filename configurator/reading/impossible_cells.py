"""Finds the impossible table cells on which the reading of a text rests, such as a width code's width.

No check may ever see such a cell: it sees only the input that was read with it. So the line is read again
with other contents in the cell, and it rests on the cell if that gives other entries.
"""

import re
from collections.abc import Callable, Iterator
from copy import copy
from functools import cache

from configurator.reading.line import Entries, Line, Problem, ReadLine
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import lookup_for
from configurator.ruleset.scalars import Scalar

TableCell = tuple[str, tuple[Scalar, ...], str]
"""A table's name, a row's key and a column."""
Read = Callable[[Line, str | None], ReadLine]


class ImpossibleCells:
    """Those in the tables that the `reading` section names. `read_with` makes a reader for other rules."""

    def __init__(self, rules: RuleSet, read_with: Callable[[RuleSet], Read]) -> None:
        self._rules, self._read_with = rules, read_with
        named = re.findall(r"\w+", repr(rules.reading))
        self._cells = tuple(
            (table, key, column)
            for (table, key), columns in rules.impossible_cells.items()
            if table in named
            for column in sorted(columns)
        )
        self._readers = cache(self._make_readers)

    def problems(self, line: Line, decimal: str | None, entries: Entries) -> Iterator[Problem]:
        """Give a problem for each cell without which a line would not have been read as these entries."""

        def rests_on(*cells: TableCell) -> bool:
            return any(read(line, decimal).entries != entries for read in self._readers(cells))

        # All cells are tried at once first, since most lines rest on none.
        if self._cells and rests_on(*self._cells):
            for cell in list(filter(rests_on, self._cells)) or self._cells:
                yield Problem("impossible-figure", (), "table_limits.held", {"table_cell": cell})

    def _make_readers(self, cells: tuple[TableCell, ...]) -> list[Read]:
        """Make readers for whom these cells hold the least of their column, the greatest, and nothing."""
        return [self._read_with(self._rules_with(cells, pick)) for pick in (min, max, None)]

    def _rules_with(self, cells: tuple[TableCell, ...], pick: Callable[..., Scalar] | None) -> RuleSet:
        rules = copy(self._rules)
        lookups = dict(rules.scope.tables)
        for name in {table for table, _, _ in cells}:
            table, rows = rules.tables[name], []
            in_force = [row for row in table.history if row.period.covers(rules.on)]
            for row in in_force:
                doubted = [column for column in row.cells if (name, row.key, column) in cells]
                changed = {column: cell for column, cell in row.cells.items() if column not in doubted}
                if pick:
                    for column in doubted:
                        changed[column] = pick(each[column] for each in table.rows if column in each)
                # A row cannot do without a key, so it goes as a whole.
                if set(doubted).isdisjoint(table.definition.keys):
                    rows.append(row._replace(cells=changed))
            lookups[name] = lookup_for(name, table.definition, dict(table.lookup.columns), rows)
        rules.scope = rules.scope._replace(tables=lookups)
        rules.impossible_cells = {}
        return rules
