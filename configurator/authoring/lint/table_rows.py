"""Warns of what a table lacks, such as a source, rows or answers, and of cells that can be misread."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from datetime import timedelta
from statistics import median
from typing import NamedTuple

from configurator.authoring.lint.table_figures import key_text
from configurator.authoring.plain_rows import hole_name
from configurator.base.suggest import hint_for
from configurator.expressions.cell_conditions import KeyValue
from configurator.expressions.decision_table import DecisionTable, KeyColumn, positions
from configurator.expressions.hints import THOUSANDS, thousands_warning
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.catalog.conditions import value_text, witness_text
from configurator.ruleset.catalog.rows import CatalogTable, DatedRow, first_keys
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.rows import RowKey, key_of, period_of
from configurator.ruleset.models.rules import Input
from configurator.ruleset.scalars import spelled

_THREE_DECIMALS = re.compile(r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{3}(?![\w.])")
# Halfway, as a factor, between reading the point as a decimal mark and as a thousands mark.
_HALFWAY = 1000**0.5
_DAY = timedelta(days=1)
_MOST_GAPS_SHOWN = 10
# The combinations of a wide decision table can be too many to go through while an author waits.
_MOST_STEPS = 300_000


class _Hole(NamedTuple):
    name: str
    """As `known_holes` lists it."""
    place: Place
    question: str
    """What no row answers."""


def lint_table(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Report all that looks wrong in the rows of one table, but for the size of its figures."""
    definition = table.definition
    if not definition.source.strip() and "source" not in definition.columns:
        hint = "Add 'source:' with the document and section."
        report(table.place, "no-source", "This table names no source.", hint, "warning")
    listed_in = definition.columns[definition.keys[0]].of or ""
    listing = rules.tables.get(table_key(listed_in))
    # A row or a listing that could not be read is reported already, and would look like a hole.
    if len(table.history) == len(definition.rows):
        if isinstance(table.lookup, DecisionTable):
            _lint_decisions(table, table.lookup, rules, report)
        elif listing or not listed_in:
            _lint_holes(table, listing, rules, report)
        _lint_needs(table, rules, report)
    _lint_measures(table, listing, report)
    _lint_thousands(table, report)
    for name, column in definition.columns.items():
        if column.order and column.type != "number" and not column.choices:
            message = f"'{name}' holds no numbers and lists no choices, so its order cannot be checked."
            place = table.place.inside("columns", name, "order")
            report(place, "out-of-order", message, "Remove 'order', or list the 'choices'.", "warning")


def _lint_holes(table: CatalogTable, listing: CatalogTable | None, rules: RuleSet, report: Report) -> None:
    """Warn of missing rows. `listing` is the table that lists the first keys that this one should have."""
    holes = []
    present = {*first_keys(table.definition), *(spelled(row.key[0]) for row in table.history)}
    for key in first_keys(listing.definition) if listing else ():
        if key not in present:
            holes.append(_Hole(key, table.place.inside("rows"), key_text(table, [key])))
    # A key that the house adds is told once, at its own row, which tables it needs.
    guided = _house_keys(listing, rules) if listing and listing.definition.needs else []
    _report_holes(table, [*holes, *_grid_holes(table), *_date_gaps(table)], report, elsewhere=guided)


def _grid_holes(table: CatalogTable) -> Iterator[_Hole]:
    """Find the few last keys that a nearly full group of rows lacks, where most groups have the same ones."""
    if not table.history or table.definition.columns[table.definition.keys[-1]].type == "boolean":
        return
    groups: dict[RowKey, list[DatedRow]] = defaultdict(list)
    for row in table.history:
        groups[row.key[:-1]].append(row)
    last_keys = {start: frozenset(row.key[-1] for row in rows) for start, rows in groups.items()}
    counts = Counter(last_keys.values())
    full = max(counts, key=lambda keys: (counts[keys], len(keys)))
    if counts[full] < max(2, len(groups) / 2):
        return
    for start, present in last_keys.items():
        if present < full and len(full - present) <= max(1, len(full) // 4):
            place = table.place.inside("rows", groups[start][0].position)
            for last in sorted(full - present):
                question = f"{key_text(table, (*start, last))}, though the other groups have one"
                yield _Hole(hole_name((*start, last)), place, question)


def _date_gaps(table: CatalogTable) -> Iterator[_Hole]:
    """Find the days between the end of a row and the start of the next one with its key."""
    latest: dict[RowKey, DatedRow] = {}
    for row in sorted(table.history, key=lambda row: row.period):
        earlier, latest[row.key] = latest.get(row.key), row
        if earlier and row.period.first - earlier.period.last > _DAY:
            first, last = earlier.period.last + _DAY, row.period.first - _DAY
            days = f"on {first}" if first == last else f"from {first} until {last}"
            place = table.place.inside("rows", row.position)
            yield _Hole(hole_name((*row.key, str(first))), place, f"{key_text(table, row.key)} {days}")


def _report_holes(
    table: CatalogTable, holes: list[_Hole], report: Report, elsewhere: Collection[str] = ()
) -> None:
    """Report the holes that are neither meant nor reported `elsewhere`, and known ones that are gone."""
    definition = table.definition
    meant = {*definition.known_holes, *elsewhere}
    for row in definition.withdraw:
        key = key_of(row, definition)
        meant |= {hole_name(key), hole_name((*key, str(period_of(row).first)))}
    unmeant = [hole for hole in holes if hole.name not in meant]
    for name, place, question in unmeant[:_MOST_GAPS_SHOWN] if definition.has_conditions else unmeant:
        hint = f"Add what is missing or, if there is no figure, list {name} under 'known_holes'."
        report(place, "table-hole", f"No row answers {question}.", hint, "warning", details={"row": name})
    names = {hole.name for hole in holes}
    for position, name in enumerate(definition.known_holes):
        if name not in names:
            message = f"'{name}' is listed as a hole, but it has rows or is no key of this table."
            place = table.place.inside("known_holes", position)
            report(place, "stale-hole", message, "Take it out of 'known_holes'.", "warning")


def _house_keys(table: CatalogTable, rules: RuleSet) -> list[str]:
    """List the first keys that house rules add to a built-in table."""
    built_in = rules.house.built_in_tables.get(table.lookup.name) if rules.house else None
    known = first_keys(built_in) if built_in else None
    return [key for key in first_keys(table.definition) if known and key not in known]


def _lint_needs(table: CatalogTable, rules: RuleSet, report: Report) -> None:
    """Tell each key that the house adds, such as a new material, in which other tables it lacks rows."""
    covered = {}
    for position, name in enumerate(table.definition.needs):
        place = table.place.inside("needs", position)
        if other := rules.tables.get(table_key(name)):
            covered[name] = {*first_keys(other.definition), *other.definition.known_holes}
        elif not rules.folder.is_built_in(place.file):
            hint = hint_for(name, rules.tables)
            report(place, "unknown-name", f"There is no table '{name}'.", hint, "warning")
    for key in _house_keys(table, rules) if covered else ():
        if lacking := ", ".join(name for name, keys in covered.items() if key not in keys):
            last_row = max(row.position for row in table.history if spelled(row.key[0]) == key)
            place, details = table.place.inside("rows", last_row), {"key": key, "tables": lacking}
            message = f"{key} has no rows yet in {lacking}."
            hint = f"Add them in that order or, for want of a figure, list {key} under 'known_holes' there."
            report(place, "table-hole", message, hint, "warning", details=details)


def _lint_measures(table: CatalogTable, listing: CatalogTable | None, report: Report) -> None:
    """Report a `measure` that does not multiply a number of this table by one of the listing."""
    listed = listing.definition.columns if listing else {}
    for name, column in table.definition.columns.items():
        if not column.measure:
            continue
        step = listed.get(column.measure.per)
        if not (step and step.type == table.definition.cell_type(name) == "number"):
            message = "A measure needs a number here, and one in the table that the first key is 'of'."
            place = table.place.inside("columns", name, "measure")
            report(place, "unknown-column", message, hint_for(column.measure.per, listed))


def _lint_thousands(table: CatalogTable, report: Report) -> None:
    """Warn of a cell such as 6.500 if it is the only one of its column, or if the others are far greater."""
    for name, column in table.definition.columns.items():
        doubtful, others = {}, []
        for row in table.history if column.type == "number" else ():
            if found := _THREE_DECIMALS.search(table.definition.rows[row.position].get(name) or ""):
                doubtful[row.position] = found[0]
            elif isinstance(cell := row.cells.get(name), float):
                others.append(cell)
        for position, figure in doubtful.items():
            stands_alone = len(doubtful) == 1 and re.fullmatch(THOUSANDS, figure)
            if stands_alone or median(others or [0]) > float(figure) * _HALFWAY:
                place = table.place.inside("rows", position, name)
                report(place, "ambiguous-number", *thousands_warning(figure), "warning")


def _lint_decisions(table: CatalogTable, decisions: DecisionTable, rules: RuleSet, report: Report) -> None:
    """Warn of values that no row of a decision table answers, and of rows that never decide.

    Values are tried key by key. Each narrows the rows that still match, which are kept as a bit for each.
    """
    if decisions.matching == "all":  # it may well give no row, so it has no holes
        return
    columns, place = decisions.key_columns, table.place.inside("rows")
    inputs = map(rules.inputs.get, decisions.keys)
    samples = list(map(_samples, columns, inputs))
    holes, deciding_rows = [], 0
    pending: list[tuple[tuple[KeyValue, ...], int]] = [((), decisions.every_row)]
    seen: set[tuple[int, int]] = set()
    while pending and len(seen) < _MOST_STEPS:
        values, rows = pending.pop()
        depth, first_row = len(values), rows & -rows
        if not rows:
            if None not in values:
                name = "/".join(map(value_text, values))
                holes.append(_Hole(name, place, witness_text(decisions.keys, values)))
        elif all(first_row & column.any_rows for column in columns[depth:]):
            deciding_rows |= first_row
        elif (depth, rows) not in seen:
            seen.add((depth, rows))
            pending += [((*values, value), rows & matched) for value, matched in reversed(samples[depth])]
    _report_holes(table, holes, report)
    if pending:
        message = "This table has too many combinations to try them all, so it may have more gaps."
        report(place, "table-hole", message, "Split it into tables with fewer keys.", "warning")
    elif decisions.matching == "first":
        in_force = [row for row in table.history if row.period.covers(rules.on)]
        for index in positions(decisions.every_row & ~deciding_rows):
            message = "This row never decides: the rows above it answer all that it could."
            here = place.inside(in_force[index].position)
            report(here, "unreachable-row", message, "Move it up, or remove it.", "warning")


def _samples(column: KeyColumn, same_named: Input | None) -> list[tuple[KeyValue, int]]:
    """List the values to try for a key, each with the rows that it matches.

    Of those that match the same rows one is enough. A key named as an input gets only what that takes.
    """
    bounds = [same_named.minimum, same_named.maximum, same_named.above] if same_named else []
    samples, seen = [], set()
    for value in [*column.samples([end for end in bounds if end is not None]), *column.named & {None}]:
        rows = column.rows_for(value)
        is_refused = same_named and isinstance(value, float) and not same_named.accepts(value)
        if not is_refused and not (rows and rows in seen):
            samples.append((value, rows))
            seen.add(rows)
    return samples
