"""What a change means for the last days of rows: a withdrawn offer ends, and a change may lapse."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from configurator.authoring.house_rows import built_in_rows, grouped
from configurator.authoring.plain_rows import PlainRow, differing, match_rows, plain_rows
from configurator.base import wording
from configurator.errors import Diagnostic
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.rows import by_key, key_of, period_of
from configurator.ruleset.scalars import Period
from configurator.tables.rows import within

_DAY = timedelta(days=1)


def ended_offers(rules: RuleSet, name: str, wanted: Sequence[PlainRow]) -> dict[int, PlainRow]:
    """Give the rows to keep although they are withdrawn, each ending yesterday, by their present position.

    Customers go on asking for what was on offer, and only its row can tell what they mean. A built-in row
    under house rules needs no keeping. One that has ended already is removed for good.
    """
    table = rules.tables[name].definition
    if not (table.offers or _lists_choices(rules, name)):
        return {}
    present = plain_rows(rules.tables[name])
    known = by_key([*wanted, *(built_in_rows(rules, name) or ())], table)
    # A choice whose name is corrected is not withdrawn, but a size that is changed into another is.
    renamed = set() if table.offers else set(match_rows(present, wanted, table.keys).values())
    ended = {}
    for position, row in enumerate(present):
        is_withdrawn = key_of(row, table) not in known and position not in renamed
        is_in_force = period_of(row).covers(rules.on)
        if is_withdrawn and is_in_force and (kept := within(row, Period(last=rules.on - _DAY))):
            ended[position] = kept
    return ended


def _lists_choices(rules: RuleSet, name: str) -> bool:
    """Tell whether a table holds an input's choices, or their names."""
    sources = [each.choices_from for each in rules.inputs.values() if each.choices_from]
    tables = [source.table for source in sources] + [source.names for source in sources if source.names]
    return name in {table_key(table) for table in tables}


def lapses(rules: RuleSet, name: str, wanted: Sequence[PlainRow]) -> Iterator[Diagnostic]:
    """Warn of the changes that a row which was scheduled before, and is left as it was, would undo."""
    table, present = rules.tables[name].definition, plain_rows(rules.tables[name])
    wanted_by_key = grouped(wanted, table)
    for key, old_rows in grouped(present, table).items():
        new_rows = wanted_by_key.get(key, [])
        for successor in old_rows:
            day = period_of(successor).first
            if day <= rules.on:
                continue
            old, new, new_successor = _on(day - _DAY, old_rows), _on(day - _DAY, new_rows), _on(day, new_rows)
            if old is None or new_successor is None:
                continue
            if new is None:
                yield _lapse(name, wanted.index(new_successor), None, day)
                continue
            for column in differing(old, new):
                is_left = new_successor.get(column) == successor.get(column) != new.get(column)
                if is_left and column not in DATE_COLUMNS:
                    yield _lapse(name, wanted.index(new_successor), column, day)


def _lapse(table: str, successor: int, column: str | None, day: date) -> Diagnostic:
    """Make the warning, which stands at the scheduled row. Without a column it is about a withdrawal."""
    details = {"day": day.isoformat()}
    return Diagnostic(
        code="change-lapses",
        message=wording.text("table_limits.change-lapses", None, **details),
        hint="If the change is meant to end on that day, there is nothing to do.",
        severity="warning",
        table=table,
        row=successor,
        column=column,
        details=details,
    )


def _on(day: date, rows: Sequence[PlainRow]) -> PlainRow | None:
    return next((row for row in rows if period_of(row).covers(day)), None)
