"""Single edits of tables: set cells, add a row or withdraw one, for good or for certain days."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from configurator.authoring.plain_rows import PlainRow, plain_row, plain_rows
from configurator.base.suggest import hint_for
from configurator.errors import ConfiguratorError, Diagnostic
from configurator.ruleset import RuleSet
from configurator.ruleset.folder import table_key
from configurator.ruleset.house.rows import by_key, during, is_complete, key_of, lay_rows, withdraws
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import ALWAYS, Period, Scalar, parse_date


@dataclass(frozen=True, kw_only=True)
class RowEdit:
    """One edit, as the API takes it."""

    table: str
    key: Mapping[str, Scalar]
    """By key column. A withdrawal may name only the leading ones."""
    action: Literal["set", "add", "withdraw"] | None = "set"
    """None sets cells, or adds the row if that is whole and the table lacks its key."""
    cells: Mapping[str, Scalar | None] = field(default_factory=dict)
    """By column; None empties a cell."""
    valid_from: str | None = None
    valid_until: str | None = None
    """With dates, the edit holds on those days only, and the row stays as it is on the others."""
    position: int | None = None
    """Where to add the row in a table whose order matters; by default it goes first."""


def wanted_rows(
    rules: RuleSet, edits: Iterable[RowEdit]
) -> tuple[dict[str, list[PlainRow]], list[Diagnostic]]:
    """Make edits in turn. Give all rows of each edited table, and why any edit could not be made."""
    wanted: dict[str, list[PlainRow]] = {}
    errors = []
    for edit in edits:
        name = table_key(edit.table)
        try:
            if not (table := rules.tables.get(name)):
                raise ConfiguratorError(f"There is no table '{edit.table}'. {hint_for(name, rules.tables)}")
            rows = wanted[name] if name in wanted else plain_rows(table)
            wanted[name] = _edited(rows, edit, table.definition)
        except ConfiguratorError as error:
            errors.append(Diagnostic(message=str(error).strip(), table=name))
    return wanted, errors


def _edited(rows: list[PlainRow], edit: RowEdit, table: TableFile) -> list[PlainRow]:
    """Make one edit. It is laid over the rows as a house row is, which splits a row by the edit's days."""
    named = _named_row(edit, table)
    row = plain_row(named | dict(edit.cells), table)
    is_new = is_complete(row, table) and key_of(row, table) not in by_key(rows, table)
    if edit.action == "add" or (edit.action is None and is_new):
        position = (edit.position or 0) if table.order_matters else len(rows)
        return [*rows[:position], row, *rows[position:]]
    if not any(withdraws(named, row, table) for row in rows):
        which = ", ".join(f"{name}={cell}" for name, cell in named.items())
        lacking = [name for name, column in table.columns.items() if not column.optional and name not in row]
        advice = f" To add it, also set {', '.join(lacking)}." if edit.action is None and lacking else ""
        raise ConfiguratorError(f"There is no row {which}.{advice}")
    if edit.action == "withdraw":
        return [row.cells for row in lay_rows(table, rows, [named], [])]
    if not edit.cells:
        raise ConfiguratorError("The edit names no cell to set.")
    change = dict.fromkeys(edit.cells, "") | plain_row(edit.cells, table) | named
    return [row.cells for row in lay_rows(table, rows, [], [change]) if row.under is not None]


def _named_row(edit: RowEdit, table: TableFile) -> PlainRow:
    """Give the edit's keys and dates as a row."""
    key = plain_row(edit.key, table)
    needed = max(len(edit.key), 1) if edit.action == "withdraw" else len(table.keys)
    if not len(edit.key) == len(key_of(key, table)) == needed:
        raise ConfiguratorError(f"A row of this table is named by {', '.join(table.keys)}.")
    others = [name for name in table.columns if name not in table.keys]
    for name in edit.cells:
        if name not in others:
            raise ConfiguratorError(f"'{name}' is no column that can be set. {hint_for(name, others)}")
    return during({name: key[name] for name in table.keys if name in key}, _period(edit))


def _period(edit: RowEdit) -> Period:
    try:
        first = parse_date(edit.valid_from) if edit.valid_from else ALWAYS.first
        last = parse_date(edit.valid_until) if edit.valid_until else ALWAYS.last
    except ValueError:
        raise ConfiguratorError("A date is written year-month-day, such as 2027-01-31.") from None
    if first > last:
        raise ConfiguratorError("The edit ends before it starts.")
    return Period(first, last)
