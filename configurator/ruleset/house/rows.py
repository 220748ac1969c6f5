"""Lays house rows over a table's rows, on the level of the written cells.

A house row or a withdrawal holds for the days that its dates give. A row under it is cut around those days.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date, timedelta
from math import inf
from typing import NamedTuple

from configurator.ruleset.catalog.rows import DATE_COLUMNS
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import Period, Scalar, parse_date, parse_scalar

WrittenRow = Mapping[str, str | None]
RowKey = tuple[Scalar, ...]
_DAY = timedelta(days=1)


class LaidRow(NamedTuple):
    cells: dict[str, str]
    """The filled ones, with the dates."""
    under: int | None
    """The position of the row that it continues."""
    over: int | None
    """The position of the house row that changed or added it."""


def key_of(row: WrittenRow, table: TableFile) -> RowKey:
    """Give the leading keys that a row names, as values, so that 20.0 is 20."""
    key: list[Scalar] = []
    for name in table.keys:
        if not (text := (row.get(name) or "").strip()):
            break
        cell = parse_scalar(text, table.cell_type(name))
        key.append(text if cell is None else cell)
    return tuple(key)


def period_of(row: WrittenRow) -> Period:
    """Give the days on which a row holds. A faulty date counts as none, and is reported elsewhere."""
    days = [date.min, date.max]
    for index, name in enumerate(DATE_COLUMNS):
        if text := row.get(name):
            with suppress(ValueError):
                days[index] = parse_date(text)
    return Period(*days)


def during(row: WrittenRow, period: Period) -> dict[str, str]:
    """Give a row's filled cells, with the dates of this period."""
    cells = {name: text for name, text in row.items() if text and name not in DATE_COLUMNS}
    days = zip(DATE_COLUMNS, period, strict=True)
    return cells | {name: str(day) for name, day in days if date.min < day < date.max}


def without(period: Period, others: Iterable[Period]) -> list[Period]:
    """Give the parts of a period that none of the others covers."""
    parts = [period]
    for other in others:
        rest = []
        for part in parts:
            if not part.overlap(other):
                rest.append(part)
                continue
            if part.first < other.first:
                rest.append(Period(part.first, other.first - _DAY))
            if other.last < part.last:
                rest.append(Period(other.last + _DAY, part.last))
        parts = rest
    return parts


def is_complete(row: WrittenRow, table: TableFile) -> bool:
    return all(row.get(name) for name, column in table.columns.items() if not column.optional)


def withdraws(withdrawal: WrittenRow, row: WrittenRow, table: TableFile) -> bool:
    """Tell whether a withdrawal names a row's keys, or its leading ones, on any of the row's days."""
    key = key_of(withdrawal, table)
    return key_of(row, table)[: len(key)] == key and bool(period_of(withdrawal).overlap(period_of(row)))


def lay_rows(
    table: TableFile,
    under: Sequence[WrittenRow],
    withdrawals: Sequence[WrittenRow],
    over: Sequence[WrittenRow],
) -> list[LaidRow]:
    """Give the rows that result. Withdrawals come first, so a row that is also listed is replaced whole."""
    withdrawn, changing = by_key(withdrawals, table), by_key(over, table)
    laid, covered = [], defaultdict(list)
    for position, row in enumerate(under):
        key = key_of(row, table)
        gone, pieces = [], []
        for length in range(1, len(key) + 1) if withdrawn else ():
            gone += [period_of(withdrawals[index]) for index in withdrawn.get(key[:length], ())]
        for period in without(period_of(row), gone):
            covered[key].append(period)
            changes = {index: period_of(over[index]) for index in changing.get(key, ())}
            for rest in without(period, changes.values()):
                pieces.append(LaidRow(during(row, rest), position, None))
            for index, days in changes.items():
                if shared := days.overlap(period):
                    pieces.append(LaidRow(during({**row, **over[index]}, shared), position, index))
        laid += sorted(pieces, key=lambda piece: period_of(piece.cells))
    added = []
    for index, row in enumerate(over):
        days, taken = period_of(row), covered[key_of(row, table)]
        # A row that names only some cells changes rows, and adds none on the days beside them.
        if is_complete(row, table) or not any(map(days.overlap, taken)):
            added += [LaidRow(during(row, period), None, index) for period in without(days, taken)]
    return [*added, *laid] if table.order_matters else _sorted_in(added, laid, table)


def by_key(rows: Sequence[WrittenRow], table: TableFile) -> dict[RowKey, list[int]]:
    positions: dict[RowKey, list[int]] = {}
    for position, row in enumerate(rows):
        positions.setdefault(key_of(row, table), []).append(position)
    return positions


def _sorted_in(added: list[LaidRow], rows: list[LaidRow], table: TableFile) -> list[LaidRow]:
    """Put added rows among the others. Rows that differ only in a last figure are merged in one pass."""
    keys = [key_of(row.cells, table) for row in rows] if added else []
    runs: dict[RowKey, list[tuple[RowKey, LaidRow]]] = {}
    for row in added:
        key = key_of(row.cells, table)
        runs.setdefault(_run_of(key), []).append((key, row))
    for start, run in runs.items():
        run.sort(key=lambda entry: entry[0])
        after = position_after(run[0][0], keys, range(len(keys)))
        index = 0 if after is None else after + 1
        for key, row in run:
            while index < len(keys) and _run_of(keys[index]) == start and keys[index] <= key:
                index += 1
            rows.insert(index, row)
            keys.insert(index, key)
            index += 1
    return rows


def _run_of(key: RowKey) -> RowKey:
    """Give what the keys of one run share: all but a last part that is a figure."""
    return (*key[:-1], inf) if key and isinstance(key[-1], float) else key


def position_after(key: RowKey, keys: Sequence[RowKey], kept: Collection[int]) -> int | None:
    """Find the row after which a new one belongs: among those that share its keys, and there by size."""
    group = list(kept)
    for depth, part in enumerate(key):
        cells = {position: keys[position][depth] for position in group if len(keys[position]) > depth}
        if equal := [position for position, cell in cells.items() if cell == part]:
            group = equal
        elif group and isinstance(part, float):
            smaller = [at for at, cell in cells.items() if isinstance(cell, float) and cell < part]
            before_group = [at for at in kept if at < group[0]]
            return max(smaller or before_group, default=None)
        else:
            break
    return max(group, default=None)
