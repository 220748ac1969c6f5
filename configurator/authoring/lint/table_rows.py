"""Holes in a table, figures that break a column's declared order, and what a decision table never answers."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import timedelta
from itertools import pairwise
from typing import NamedTuple

from configurator.authoring.lint.table_figures import OUTLIER, outlier_hint
from configurator.authoring.plain_rows import hole_name
from configurator.base.suggest import hint_for
from configurator.expressions.cell_conditions import KeyValue
from configurator.expressions.decision_table import DecisionTable, KeyColumn, positions
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.catalog import CatalogTable, DatedRow, first_keys, rank_of, runs_of
from configurator.ruleset.decision_tables import value_text, witness_text
from configurator.ruleset.house.rows import key_of, period_of
from configurator.ruleset.models.rules import Input
from configurator.ruleset.scalars import Scalar, spelled

RowKey = tuple[Scalar, ...]
_DAY = timedelta(days=1)
_MOST_GAPS_SHOWN = 10


class _Hole(NamedTuple):
    name: str
    """As `known_holes` lists it."""
    place: Place
    message: str


def lint_table(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report all that looks wrong in the rows of one table."""
    definition = table.definition
    if not definition.source.strip() and "source" not in definition.columns:
        hint = "Add 'source:' with the document and section."
        report(table.place, "no-source", "This table names no source.", hint, "warning")
    # A row that could not be read is reported already, and would look like a hole.
    if len(table.history) == len(definition.rows):
        if isinstance(table.lookup, DecisionTable):
            _lint_decisions(table, table.lookup, rules, report)
        else:
            _lint_holes(table, rules, report)
        _lint_needs(table, rules, report)
    _lint_measures(table, rules, report)
    for name, column in definition.columns.items():
        if column.order and (column.type == "number" or column.choices):
            _lint_order(table, name, rules, report)
        elif column.order:
            message = f"'{name}' holds no numbers and lists no choices, so its order cannot be checked."
            place = table.place.inside("columns", name, "order")
            report(place, "out-of-order", message, "Remove 'order', or list the 'choices'.", "warning")


def _lint_holes(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    definition = table.definition
    listed_in = (definition.columns[definition.keys[0]].of or "").replace("-", "_")
    if listed_in and listed_in not in rules.tables:
        return
    expected = first_keys(rules.tables[listed_in].definition) if listed_in else []
    holes = [*_keys_without_rows(table, expected), *_grid_holes(table), *_date_gaps(table)]
    # A key that the house adds is told once, at its own row, which tables it needs.
    is_guided = bool(listed_in and rules.tables[listed_in].definition.needs)
    _report_holes(table, holes, report, elsewhere=_house_keys(rules, listed_in) if is_guided else ())


def _house_keys(rules: RuleSet, listing: str) -> list[str]:
    """List the first keys that house rules add to a built-in table."""
    built_in = rules.house.built_in_tables.get(listing) if rules.house else None
    known = first_keys(built_in) if built_in else None
    return [key for key in first_keys(rules.tables[listing].definition) if known and key not in known]


def _lint_needs(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    needed = {}
    for position, name in enumerate(table.definition.needs):
        if other := rules.tables.get(name.replace("-", "_")):
            needed[name] = {*first_keys(other.definition), *other.definition.known_holes}
        elif not rules.folder.is_built_in((place := table.place.inside("needs", position)).file):
            report(
                place, "unknown-name", f"There is no table '{name}'.", hint_for(name, rules.tables), "warning"
            )
    positions = {spelled(row.key[0]): row.position for row in table.history}
    for key in _house_keys(rules, table.lookup.name) if needed else ():
        if lacking := ", ".join(name for name, keys in needed.items() if key not in keys):
            hint = (
                f"Add them in that order or, where there is no figure, list {key} under 'known_holes' there."
            )
            place, details = table.place.inside("rows", positions[key]), {"key": key, "tables": lacking}
            report(
                place, "table-hole", f"{key} has no rows yet in {lacking}.", hint, "warning", details=details
            )


def _lint_measures(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    columns = table.definition.columns
    listing = rules.tables.get((columns[table.definition.keys[0]].of or "").replace("-", "_"))
    steps = listing.definition.columns if listing else {}
    for name, column in columns.items():
        step = steps.get(column.measure.per) if column.measure else None
        if column.measure and not (step and step.type == table.definition.cell_type(name) == "number"):
            message = "A measure needs a number here, and one in the table that the first key is 'of'."
            place = table.place.inside("columns", name, "measure")
            report(place, "unknown-column", message, hint_for(column.measure.per, steps))


def _lint_decisions(table: CatalogTable, decisions: DecisionTable, rules: RuleSet, report: Report) -> None:
    """A table that gives all matching rows may well give none, so it has no holes."""
    if decisions.matching == "all":
        return
    found, place = coverage(decisions, rules.inputs), table.place.inside("rows")
    holes = [
        _Hole("/".join(map(value_text, gap)), place, f"No row answers {witness_text(decisions.keys, gap)}.")
        for gap in found.gaps
    ]
    _report_holes(table, holes, report, _MOST_GAPS_SHOWN)
    if not found.is_whole:
        message = "This table has too many combinations to try them all, so it may have more gaps."
        report(place, "table-hole", message, "Split it into tables with fewer keys.", "warning")
    elif decisions.matching == "first":
        in_force = [row for row in table.history if row.period.covers(rules.on)]
        for index in positions(decisions.every_row & ~found.first_rows):
            message = "This row never decides: the rows above it answer all that it could."
            here = place.inside(in_force[index].position)
            report(here, "unreachable-row", message, "Move it up, or remove it.", "warning")


def _report_holes(
    table: CatalogTable,
    holes: list[_Hole],
    report: Report,
    most: int | None = None,
    elsewhere: Iterable[str] = (),
) -> None:
    """Report the holes that are neither meant nor reported `elsewhere`, and known ones that are gone."""
    definition = table.definition
    meant = {*definition.known_holes, *elsewhere}
    for row in definition.withdraw:
        key = key_of(row, definition)
        meant |= {hole_name(key), hole_name((*key, str(period_of(row).first)))}
    for hole in [hole for hole in holes if hole.name not in meant][:most]:
        hint = f"Add what is missing or, if there is no figure, list {hole.name} under 'known_holes'."
        report(hole.place, "table-hole", hole.message, hint, "warning", details={"row": hole.name})
    names = {hole.name for hole in holes}
    for position, name in enumerate(definition.known_holes):
        if name not in names:
            message = f"'{name}' is listed as a hole, but it has rows or is no key of this table."
            place = table.place.inside("known_holes", position)
            report(place, "stale-hole", message, "Take it out of 'known_holes'.", "warning")


def _keys_without_rows(table: CatalogTable, expected: Sequence[str]) -> Iterator[_Hole]:
    present = {*first_keys(table.definition), *(spelled(row.key[0]) for row in table.history)}
    for key in expected:
        if key not in present:
            yield _Hole(key, table.place.inside("rows"), f"No row answers {_lookup(table, (key,))}.")


def _grid_holes(table: CatalogTable) -> Iterator[_Hole]:
    """Where most groups of rows have the same last keys, the few that a nearly full group lacks."""
    if not table.history or table.definition.columns[table.definition.keys[-1]].type == "boolean":
        return
    groups = _groups(table.history)
    last_keys = {start: frozenset(row.key[-1] for row in rows) for start, rows in groups.items()}
    full, count = max(Counter(last_keys.values()).items(), key=lambda entry: (entry[1], len(entry[0])))
    if count < 2 or 2 * count < len(groups):
        return
    for start, present in last_keys.items():
        if present < full and len(full - present) <= max(1, len(full) // 4):
            place = table.place.inside("rows", groups[start][0].position)
            for last in sorted(full - present):
                message = (
                    f"No row answers {_lookup(table, (*start, last))}, though the other groups have one."
                )
                yield _Hole(hole_name((*start, last)), place, message)


def _date_gaps(table: CatalogTable) -> Iterator[_Hole]:
    versions: dict[RowKey, list[DatedRow]] = defaultdict(list)
    for row in sorted(table.history, key=lambda row: row.period):
        versions[row.key].append(row)
    for key, rows in versions.items():
        for earlier, later in pairwise(rows):
            if later.period.first - earlier.period.last > _DAY:
                first, last = earlier.period.last + _DAY, later.period.first - _DAY
                days = f"on {first}" if first == last else f"from {first} until {last}"
                place = table.place.inside("rows", later.position)
                yield _Hole(
                    hole_name((*key, str(first))), place, f"No row answers {_lookup(table, key)} {days}."
                )


def _lint_order(table: CatalogTable, name: str, rules: RuleSet, report: Report) -> None:
    column = table.definition.columns[name]
    sign = 1 if column.order == "rising" else -1
    for run in runs_of((row for row in table.history if name in row.cells), table.definition):
        cells = [row.cells[name] for row in run]
        heights = [sign * rank_of(cell, column.choices) for cell in cells]
        for pair in _breaks(heights):
            places = {at: table.place.inside("rows", run[at].position, name) for at in pair}
            names = {at: hole_name((*run[at].key, name, cells[at])) for at in pair}
            if any(each in table.definition.known_outliers for each in names.values()):
                continue
            # Of the two, the one that the house wrote is the one to look at.
            culprit, neighbour = sorted(pair, key=lambda at: rules.folder.is_built_in(places[at].file))
            message = (
                f"{name} should be {column.order}, but it is {spelled(cells[culprit])} for "
                f"{_lookup(table, run[culprit].key)} and {spelled(cells[neighbour])} for "
                f"{table.definition.keys[-1]}={spelled(run[neighbour].key[-1])}."
            )
            hint = outlier_hint(names[culprit])
            details = {"other": spelled(cells[neighbour]), OUTLIER: names[culprit]}
            report(places[culprit], "out-of-order", message, hint, "warning", column=name, details=details)


def _breaks(heights: Sequence[float]) -> Iterator[tuple[int, int]]:
    """For each step down, the position that stands out from the rest, and its neighbour."""
    for left, right in pairwise(range(len(heights))):
        if heights[left] > heights[right]:
            right_fits = left == 0 or heights[left - 1] <= heights[right]
            left_fits = right + 1 < len(heights) and heights[left] <= heights[right + 1]
            yield (left, right) if right_fits and not left_fits else (right, left)


def _groups(rows: Iterable[DatedRow]) -> dict[RowKey, list[DatedRow]]:
    groups: dict[RowKey, list[DatedRow]] = defaultdict(list)
    for row in rows:
        groups[row.key[:-1]].append(row)
    return groups


def _lookup(table: CatalogTable, key: RowKey) -> str:
    return ", ".join(
        f"{name}={spelled(part)}" for name, part in zip(table.definition.keys, key, strict=False)
    )


# The combinations of a wide table can be too many to go through while an author waits.
_MOST_STEPS = 300_000


class Coverage(NamedTuple):
    """What the rows of a decision table leave unanswered, and which of them are ever used."""

    gaps: list[tuple[KeyValue, ...]]
    """Values for the leading keys that no row matches."""
    first_rows: int
    """The rows that are the first to match some values, with a bit for each."""
    is_whole: bool


def coverage(table: DecisionTable, inputs: dict[str, Input]) -> Coverage:
    """A key that is named as an input is tried only with what that input accepts."""
    samples = [
        list(_distinct_samples(column, inputs.get(key)))
        for key, column in zip(table.keys, table.key_columns, strict=True)
    ]
    gaps, first_rows = [], 0
    pending: list[tuple[tuple[KeyValue, ...], int]] = [((), table.every_row)]
    seen: set[tuple[int, int]] = set()
    while pending and len(seen) < _MOST_STEPS:
        values, rows = pending.pop()
        if not rows:
            if None not in values:
                gaps.append(values)
        elif all(rows & -rows & column.any_rows for column in table.key_columns[len(values) :]):
            first_rows |= rows & -rows
        elif (len(values), rows) not in seen:
            seen.add((len(values), rows))
            pending += [((*values, value), rows & its) for value, its in reversed(samples[len(values)])]
    return Coverage(gaps, first_rows, not pending)


def _distinct_samples(column: KeyColumn, definition: Input | None) -> Iterator[tuple[KeyValue, int]]:
    """Each with the rows that it matches. Of those that match the same rows one is enough, but no gap is."""
    seen = set()
    bounds = [definition.minimum, definition.maximum, definition.above] if definition else []
    for value in [*column.samples([end for end in bounds if end is not None]), *column.named & {None}]:
        rows = column.rows_for(value)
        is_refused = definition and isinstance(value, float) and not definition.accepts(value)
        if rows not in seen and not is_refused:
            yield value, rows
            seen |= {rows} - {0}
