"""The rows and withdrawals that a house file needs so that a built-in table gets the wanted rows."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from configurator.authoring.plain_rows import PlainRow, comparable, plain_row, plain_rows
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.house.rows import RowKey, by_key, during, key_of, lay_rows, period_of, without
from configurator.ruleset.models.tables import TableFile

HOUSE_TABLE_START = (
    "# yaml-language-server: $schema=../table.schema.json\n# Only what differs from the built-in table.\n"
)

_Rows = list[PlainRow]


class HouseLists(NamedTuple):
    """The two lists of a house table's file."""

    rows: list[PlainRow]
    withdraw: list[PlainRow]


class ComparedRow(NamedTuple):
    """A row beside the built-in one that it continues."""

    row: PlainRow | None
    """None if the house withdrew it."""
    built_in: PlainRow | None
    """None if the house added it."""


def built_in_rows(rules: RuleSet, table: str) -> list[PlainRow] | None:
    """Give the built-in rows that lie under a table. None unless these are house rules over that table."""
    if not rules.house or not (built_in := rules.house.built_in_tables.get(table)):
        return None
    return [plain_row(row, built_in) for row in built_in.rows]


def beside_built_in(rules: RuleSet, table: str) -> list[ComparedRow]:
    """Give a table's rows of all dates in their order, then the built-in rows of which nothing is left."""
    definition, rows = rules.tables[table].definition, plain_rows(rules.tables[table])
    built_in = built_in_rows(rules, table) or []
    positions = by_key(built_in, definition)
    compared, continued = [], set()
    for row in rows:
        found = [at for at in positions.get(key_of(row, definition), ()) if share_days(built_in[at], row)]
        found.sort(key=lambda at: built_in[at] != row)
        continued.update(found)
        compared.append(ComparedRow(row, built_in[found[0]] if found else None))
    return compared + [ComparedRow(None, row) for at, row in enumerate(built_in) if at not in continued]


def house_lists(
    table: TableFile, built_in: list[PlainRow], written: HouseLists, wanted: Sequence[PlainRow]
) -> HouseLists:
    """Give a house file's new lists. What it says about untouched rows is kept, however it is written."""
    if table.order_matters:
        return written if _laid(table, built_in, written) == wanted else differences(table, built_in, wanted)
    present, asked = grouped(_laid(table, built_in, written), table), grouped(wanted, table)
    touched = set(_changed_keys(present, asked, table))
    kept_rows = _without_keys(written.rows, touched, table)
    kept_withdrawals = _without_keys(written.withdraw, touched, table)
    left = _laid(table, built_in, HouseLists([], kept_withdrawals))
    new = differences(table, _with_keys(left, touched, table), _with_keys(wanted, touched, table))
    return HouseLists(kept_rows + new.rows, kept_withdrawals + new.withdraw)


def differences(table: TableFile, under: Sequence[PlainRow], wanted: Sequence[PlainRow]) -> HouseLists:
    """Give the rows and withdrawals that turn `under` into `wanted`: none if they agree on every day."""
    lists = _differences_by_key(table, under, wanted)
    # Added rows go first. A row that must stand above one is withdrawn and listed again with them.
    for count in range(1, len(wanted) + 1):
        if not table.order_matters or _laid(table, under, lists) == list(wanted):
            break
        moved = {key_of(row, table) for row in wanted[:count]}
        withdrawn, staying = _with_keys(under, moved, table), _without_keys(under, moved, table)
        others = _differences_by_key(table, staying, _without_keys(wanted, moved, table))
        withdrawals = [_keys(rows[0], table) for rows in grouped(withdrawn, table).values()]
        lists = HouseLists(_with_keys(wanted, moved, table) + others.rows, withdrawals + others.withdraw)
    return lists


def _with_keys(rows: Sequence[PlainRow], keys: set[RowKey], table: TableFile) -> _Rows:
    return [row for row in rows if key_of(row, table) in keys]


def _without_keys(rows: Sequence[PlainRow], keys: set[RowKey], table: TableFile) -> _Rows:
    return [row for row in rows if key_of(row, table) not in keys]


def _changed_keys(old: dict[RowKey, _Rows], new: dict[RowKey, _Rows], table: TableFile) -> Iterator[RowKey]:
    for key in new | old:
        before, after = old.get(key, []), new.get(key, [])
        if before != after and comparable(before, table) != comparable(after, table):
            yield key


def _differences_by_key(
    table: TableFile, under: Sequence[PlainRow], wanted: Sequence[PlainRow]
) -> HouseLists:
    lists = HouseLists([], [])
    old_rows, new_rows = grouped(under, table), grouped(wanted, table)
    for key in _changed_keys(old_rows, new_rows, table):
        old, new = old_rows.get(key, []), new_rows.get(key, [])
        if any(share_days(*pair) for pair in (*combinations(old, 2), *combinations(new, 2))):
            # Rows that share keys and days cannot be named one by one.
            lists.withdraw.extend(_keys(row, table) for row in old[:1])
            lists.rows.extend(new)
            continue
        for row in old:
            for period in without(period_of(row), map(period_of, new)):
                lists.withdraw.append(during(_keys(row, table), period))
        for row in new:
            lists.rows.extend(filter(None, (_changed_cells(other, row, table) for other in old)))
            for period in without(period_of(row), map(period_of, old)):
                lists.rows.append(during(row, period))
    return lists


def _changed_cells(old: PlainRow, new: PlainRow, table: TableFile) -> PlainRow:
    """Give the house row that makes one row into the other on the days that they share, if any."""
    shared = period_of(old).overlap(period_of(new))
    cells = {}
    for name in table.columns:
        if name not in (*table.keys, *DATE_COLUMNS) and old.get(name) != new.get(name):
            cells[name] = new.get(name, "")
    return _keys(new, table) | cells | during({}, shared) if shared and cells else {}


def _laid(table: TableFile, under: Sequence[PlainRow], lists: HouseLists) -> list[PlainRow]:
    return [plain_row(row.cells, table) for row in lay_rows(table, under, lists.withdraw, lists.rows)]


def grouped(rows: Sequence[PlainRow], table: TableFile) -> dict[RowKey, list[PlainRow]]:
    return {key: [rows[at] for at in positions] for key, positions in by_key(rows, table).items()}


def _keys(row: PlainRow, table: TableFile) -> PlainRow:
    return {name: row[name] for name in table.keys if name in row}


def share_days(one: PlainRow, other: PlainRow) -> bool:
    return period_of(one).overlap(period_of(other)) is not None
