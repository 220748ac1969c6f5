"""Reports the figures of a table that are impossible, and warns of those that are unlikely."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Literal

from configurator.authoring.house_rows import built_in_rows
from configurator.authoring.plain_rows import PlainRow, hole_name, match_rows, plain_rows
from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.errors import Diagnostic
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.catalog import CatalogTable, DatedRow, runs_of
from configurator.ruleset.scalars import spelled
from configurator.ruleset.table_limits import IMPOSSIBLE, Breach, breaches_in

UNLIKELY = ("unmet-condition", "far-from-neighbours", "far-from-before")
"""The codes of the warnings. Such a figure may be right, so only `--strict` fails on it."""
OUTLIER = "outlier"
"""The detail of a warning that gives its figure as `known_outliers` would list it."""
FAR = 3
"""The factor from which a figure is far from another. A slipped decimal point gives 10."""
_FEWEST_TO_COMPARE = 8


def lint_figures(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report a table's breaches. Under house rules, a figure is also compared with the built-in one.

    Only a column with a range is compared with itself: without one, its figures may be unrelated.
    """
    columns = table.definition.columns
    name = table.lookup.name
    is_changed = rules.house is not None and name in rules.house.tables
    built_in = built_in_rows(rules, name) if is_changed else None
    breaches = [
        *breaches_in(table, rules.tables, rules.on),
        *far_from_before(table, built_in or [], rules.on),
        *breaches_in(table, rules.tables, rules.on, "warning"),
        *(each for each in far_from_neighbours(table, rules.on) if columns[each.columns[0]].has_range),
    ]
    report_breaches(breaches, table, rules, report)


def report_breaches(breaches: Iterable[Breach], table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report each at its cell. A cell gets one message, and a known outlier no warning."""
    reported: set[tuple[int, str]] = set()
    for breach in breaches:
        cells = [(row, column) for row in breach.rows for column in breach.columns if column in row.cells]
        places = [table.place.inside("rows", row.position, column) for row, column in cells]
        # Of the cells that do not fit together, the one that the house wrote is the one to look at.
        own = next((at for at, place in enumerate(places) if not rules.folder.is_built_in(place.file)), 0)
        names = [hole_name((*row.key, column, row.cells[column])) for row, column in cells]
        is_error = breach.code in IMPOSSIBLE
        if not cells or not reported.isdisjoint((row.position, column) for row, column in cells):
            continue
        if not is_error and any(name in table.definition.known_outliers for name in names):
            continue
        row, column = cells[own]
        reported.add((row.position, column))
        hint = outlier_hint(names[own])
        if is_error:
            hint = "Correct it. If it is right, change the limit at the head of the table's file."
        message = _message(breach, row, column, table)
        severity: Literal["error", "warning"] = "error" if is_error else "warning"
        details = breach.details if is_error else {**breach.details, OUTLIER: names[own]}
        report(places[own], breach.code, message, hint, severity, column=column, details=details)


def outlier_hint(name: str) -> str:
    return f"Has a decimal point slipped? If it is right, list '{name}' under 'known_outliers'."


def without_repeats(faults: Iterable[Diagnostic]) -> list[Diagnostic]:
    """Leave out that a figure is unlikely where another fault is about the same cell. The first one stays."""
    kept, cells = [], set()
    for fault in sorted(faults, key=lambda fault: fault.code in UNLIKELY):
        cell = fault.file, fault.line, fault.column
        if fault.code not in UNLIKELY or cell not in cells:
            kept.append(fault)
        cells.add(cell)
    return kept


def far_from_before(table: CatalogTable, earlier: Sequence[PlainRow], on: date) -> Iterator[Breach]:
    """Find the figures that are far from what the same cell holds in the earlier rows."""
    if not earlier:
        return
    rows, keys = plain_rows(table), table.definition.keys
    pairs = match_rows(earlier, rows, keys)
    # A dated change makes several rows of one, and the pairs hold only one of them.
    by_key = {tuple(map(row.get, keys)): row for row in earlier}
    for position, row in enumerate(table.history):
        cells = rows[position]
        before = earlier[pairs[position]] if position in pairs else by_key.get(tuple(map(cells.get, keys)))
        if before is None or before == cells or row.period.last < on:
            continue
        for name in _measured_columns(table):
            if name in before and name in cells and _are_far_apart(float(before[name]), float(cells[name])):
                yield Breach("far-from-before", [row], [name], {"other": before[name]})


def _are_far_apart(one: float, other: float) -> bool:
    """Tell whether two figures differ by a large factor, or in their sign. Zero is far from nothing."""
    return bool(one and other) and not 1 / FAR < one / other < FAR


def _measured_columns(table: CatalogTable) -> list[str]:
    """Name the columns of figures. A number that only tells rows apart has no size to compare."""
    definition = table.definition
    numbers = (name for name in definition.columns if definition.cell_type(name) == "number")
    return [name for name in numbers if not definition.columns[name].unique]


def far_from_neighbours(table: CatalogTable, on: date) -> Iterator[Breach]:
    """Compare along the last key if that is a figure, and with the whole column."""
    definition = table.definition
    last_key = definition.keys[-1]
    for name in () if definition.has_conditions else _measured_columns(table):
        if definition.columns[name].ranges:  # its rows hold unrelated figures
            continue
        rows = [row for row in table.history if row.cells.get(name) and row.period.last >= on]
        if definition.cell_type(last_key) == "number":
            for run in runs_of(rows, definition):
                yield from _far_in_run(run, name, last_key)
        if name not in definition.keys[:-1]:
            yield from _far_in_column(rows, name)


def _far_in_run(run: Sequence[DatedRow], name: str, last_key: str) -> Iterator[Breach]:
    """Find figures far from those on either side. A large step in the key allows as large a step more."""
    for position, row in enumerate(run) if len(run) > 2 else ():
        start = min(max(position - 1, 0), len(run) - 3)
        neighbours = [other for other in run[start : start + 3] if other is not row]
        sizes = [_size(other, name) for other in neighbours]
        # Keys often rise in wide steps, as in 1, 5, 10.
        factor: float = 2 * FAR if name == last_key else FAR
        if name != last_key and position in (0, len(run) - 1):
            nearest = neighbours[0 if position == 0 else -1]
            low, high = sorted((_size(row, last_key), _size(nearest, last_key)))
            factor *= high / low if low else 1
        if not min(sizes) / factor < _size(row, name) < max(sizes) * factor:
            yield _far(row, name, neighbours)


def _far_in_column(rows: Sequence[DatedRow], name: str) -> Iterator[Breach]:
    """Find the figures beyond a wide gap at either end of a column."""
    ordered = sorted(rows, key=lambda row: _size(row, name))
    if len(ordered) >= _FEWEST_TO_COMPARE:
        for row, nearest in ((ordered[0], ordered[1]), (ordered[-1], ordered[-2])):
            if _are_far_apart(_size(row, name), _size(nearest, name)):
                yield _far(row, name, [nearest])


def _far(row: DatedRow, name: str, neighbours: Sequence[DatedRow]) -> Breach:
    nearest = min(neighbours, key=lambda other: abs(_size(other, name) - _size(row, name)))
    return Breach("far-from-neighbours", [row], [name], {"other": spelled(nearest.cells[name])})


def _size(row: DatedRow, name: str) -> float:
    return abs(float(row.cells[name]))


def _message(breach: Breach, row: DatedRow, column: str, table: CatalogTable) -> str:
    definition = table.definition
    if condition := definition.conditions.get(breach.details.get("condition", "")):
        reason = condition.message.get(DEFAULT_LANGUAGE) or wording.text(
            f"table_limits.{breach.code}", None, formula=condition.require
        )
    else:
        reason = wording.text(f"table_limits.{breach.code}", None, **breach.details)
    key = ", ".join(f"{name}={spelled(part)}" for name, part in zip(definition.keys, row.key, strict=True))
    return f"{column} is {spelled(row.cells[column])} for {key}. {reason}"
