"""Finds the cells that break what their table says is possible: a range, uniqueness or a condition.

Such a cell does not stop the rules from loading, since a folder may be older than the limit that it breaks.
`rules check` and every way of changing a table refuse it, and a line that rests on it is held.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from configurator.base.suggest import hint_for
from configurator.expressions import BOOLEAN, Expression, FormulaError, Scope, Type, Unknown, parse
from configurator.expressions.typecheck import UNIT_CLASH
from configurator.ruleset.cache import cached
from configurator.ruleset.catalog.rows import CatalogTable, DatedRow, runs_of
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.folder import Folder
from configurator.ruleset.models.tables import TableColumn
from configurator.ruleset.scalars import Scalar, spelled

PREVIOUS = "previous"
"""In a condition, the row before this one along the last key."""
IMPOSSIBLE = ("below-minimum", "not-above", "above-maximum", "not-whole", "not-unique", "broken-condition")
"""The codes of the breaches that are errors."""

Tables = Mapping[str, CatalogTable]
CellsByRow = dict[tuple[str, tuple[Scalar, ...]], set[str]]
"""Names of columns, by a table's name and a row's key."""


class Breach(NamedTuple):
    """Cells that cannot be right, or are unlikely to be. Its words are `table_limits.<code>`."""

    code: str
    rows: Sequence[DatedRow]
    """The row, followed by any other that may be the wrong one."""
    columns: Sequence[str]
    details: Mapping[str, str] = {}


def range_fault(figure: float, column: TableColumn, first_key: object) -> tuple[str, dict[str, str]] | None:
    """Give the code and details of the way in which a figure leaves its range, if it does."""
    allowed = column.range_for(first_key)
    if allowed.above is not None and figure <= allowed.above:
        return "not-above", {"limit": spelled(allowed.above)}
    if allowed.minimum is not None and figure < allowed.minimum:
        return "below-minimum", {"limit": spelled(allowed.minimum)}
    if allowed.maximum is not None and figure > allowed.maximum:
        return "above-maximum", {"limit": spelled(allowed.maximum)}
    return ("not-whole", {}) if allowed.whole and not figure.is_integer() else None


def breaches_in(table: CatalogTable, tables: Tables, on: date, severity: str = "error") -> Iterator[Breach]:
    """Find the errors, or else the warnings, in the rows that hold on this day or later."""
    rows = [row for row in table.history if row.period.last >= on]
    if severity == "error":
        for name, column in table.definition.columns.items():
            yield from _out_of_range(rows, name, column)
            if column.unique:
                yield from _repeated(rows, name)
    code = "broken-condition" if severity == "error" else "unmet-condition"
    for name, condition in table.definition.conditions.items():
        if condition.severity == severity and (formula := _read_condition(table, name, tables, [])):
            columns = _columns_named(formula, table)
            for found in _rows_against(formula, table, rows):
                yield Breach(code, found, columns, {"condition": name})


def impossible_cells(tables: Tables, folder: Folder, on: date) -> CellsByRow:
    """Find the impossible cells among the rows in force. The answer is cached, so that a start need not."""

    def find() -> list[tuple[str, tuple[Scalar, ...], Sequence[str]]]:
        found = []
        for name, table in tables.items():
            for breach in breaches_in(table, tables, on):
                if all(row.period.covers(on) for row in breach.rows):
                    found += [(name, row.key, breach.columns) for row in breach.rows]
        return found

    cells: CellsByRow = {}
    for name, row_key, columns in cached(("impossible cells", folder.version, on.isoformat()), find):
        cells.setdefault((name, tuple(row_key)), set()).update(columns)
    return cells


def validate_limits(tables: Tables, folder: Folder, report: Report) -> None:
    """Report limits that cannot work as they are written.

    A built-in one that names what house rules have taken away is no fault of theirs, and just lapses.
    """
    for table in tables.values():
        for place, code, message, hint in _faults_in_limits(table, tables):
            if not folder.is_built_in(place.file):
                report(place, code, message, hint, "warning" if code == UNIT_CLASH else "error")


def _faults_in_limits(table: CatalogTable, tables: Tables) -> Iterator[tuple[Place, str, str, str]]:
    for name in table.definition.conditions:
        faults: list[FormulaError] = []
        _read_condition(table, name, tables, faults)
        for fault in faults:
            yield table.place.inside("conditions", name, "require"), fault.code, fault.message, fault.hint
    for name, column in table.definition.columns.items():
        place = table.place.inside("columns", name, "type")
        if column.has_range and table.definition.cell_type(name) != "number":
            message = f"A range would have no effect, since '{name}' holds no numbers."
            yield place, "unknown-key", message, "Remove the range."
        elif column.smooth and table.definition.cell_type(name) != "number":
            message = f"'smooth' would have no effect, since '{name}' holds no numbers."
            yield place, "unknown-key", message, "Remove it."
        elif column.stricter in ("higher", "lower") and column.type == "text" and not column.choices:
            message = f"No text of '{name}' is {column.stricter} than another."
            yield place, "unknown-key", message, "List its 'choices' from low to high, or write 'neither'."
        known = table.lookup.key_types[0].choices or ()
        for key in column.ranges:
            if key not in known:
                place = table.place.inside("columns", name, "ranges", key)
                yield place, "unknown-name", f"There is no row '{key}'.", hint_for(key, known)


def _out_of_range(rows: Iterable[DatedRow], name: str, column: TableColumn) -> Iterator[Breach]:
    if column.type != "number":
        return
    for row in rows:
        figure = row.cells.get(name)
        if isinstance(figure, float) and (fault := range_fault(figure, column, row.key[0])):
            yield Breach(fault[0], [row], [name], fault[1])


def _repeated(rows: Iterable[DatedRow], name: str) -> Iterator[Breach]:
    """Find rows that repeat another's cell on the same days."""
    seen: dict[Scalar, list[DatedRow]] = defaultdict(list)
    for row in rows:
        if name in row.cells:
            alike = seen[row.cells[name]]
            earlier = next((other for other in alike if other.period.overlap(row.period)), None)
            if earlier and earlier.key != row.key:
                yield Breach("not-unique", [row, earlier], [name])
            alike.append(row)


def _read_condition(
    table: CatalogTable, name: str, tables: Tables, faults: list[FormulaError]
) -> Expression | None:
    """Give a condition's formula, or None if it cannot work. What is wrong with it is added to `faults`."""
    lookup = table.lookup
    names = {**lookup.columns, PREVIOUS: Type("row", table=lookup, keys_used=len(lookup.keys))}
    scope = Scope(names, (), {other: each.lookup for other, each in tables.items() if other not in names})
    try:
        tree = parse(table.definition.conditions[name].require)
    except FormulaError as fault:
        faults.append(fault)
        return None
    formula = Expression.typed(tree, scope, faults.append, BOOLEAN)
    return formula if all(fault.code == UNIT_CLASH for fault in faults) else None


def _columns_named(formula: Expression, table: CatalogTable) -> list[str]:
    """Name the cells that a broken condition casts doubt on: its figures, or for want of those its keys."""
    named = [name for name in formula.names if name in table.definition.columns]
    figures = [name for name in named if name not in table.definition.keys]
    return figures or named[-1:] or table.definition.keys[-1:]


def _rows_against(formula: Expression, table: CatalogTable, rows: list[DatedRow]) -> Iterator[list[DatedRow]]:
    """Find the rows, or pairs of neighbours, for which a condition is false. An empty cell breaks none."""
    if PREVIOUS not in formula.names:
        for row in rows:
            if formula.evaluate(row.cells, row.cells) is False:
                yield [row]
        return
    empty = dict.fromkeys(table.definition.columns, Unknown(table.lookup.name))
    pairs = {
        (previous.position, row.position): (previous, row)
        for run in runs_of(rows, table.definition)
        for previous, row in pairwise(run)
    }
    for previous, row in pairs.values():
        if formula.evaluate({**row.cells, PREVIOUS: empty | previous.cells}, row.cells) is False:
            yield [row, previous]
