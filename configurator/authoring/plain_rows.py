"""Table rows in one spelling, so that two states of a table can be compared: 2.40 is 2.4, and yes is true."""

from collections import defaultdict, deque
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain

from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.house.rows import during
from configurator.ruleset.models.tables import TableFile
from configurator.ruleset.scalars import Scalar, parse_scalar, spelled

PlainRow = dict[str, str]
"""The cells that are filled, the dates among them."""


def hole_name(key: Iterable[Scalar]) -> str:
    """Write a key as a table's `known_holes` do."""
    return "/".join(map(spelled, key))


def column_kinds(table: CatalogTable) -> dict[str, str]:
    """Give the kind of cell in each of a table's columns, the two dates included."""
    kinds: dict[str, str] = {name: table.definition.cell_type(name) for name in table.definition.columns}
    return kinds | {name: "date" for name in DATE_COLUMNS if name not in kinds}


def plain_row(written: Mapping[str, Scalar | None], table: TableFile) -> PlainRow:
    """Spell a row. A cell that cannot be read stays as it is, for the loader to report."""
    row = {name: text for name, cell in written.items() if cell is not None and (text := spelled(cell))}
    for name in row.keys() & table.columns.keys():
        cell = parse_scalar(row[name], table.cell_type(name))
        if cell is not None:
            row[name] = spelled(cell)
    return row


def differing(one: PlainRow, other: PlainRow) -> list[str]:
    """Name the columns in which two rows differ."""
    return [name for name in one | other if one.get(name) != other.get(name)]


def comparable(rows: Iterable[PlainRow], table: TableFile) -> list[list[tuple[str, str]]]:
    """Sort the cells of each row, and the rows too unless their order matters, so that lists compare."""
    cells = [sorted(row.items()) for row in rows]
    return cells if table.order_matters else sorted(cells)


def plain_rows(table: CatalogTable) -> list[PlainRow]:
    """Give a table's rows of all dates."""
    rows = []
    for row in table.history:
        rows.append(during({name: spelled(cell) for name, cell in row.cells.items()}, row.period))
    return rows


def match_rows(old: Sequence[PlainRow], new: Sequence[PlainRow], keys: Sequence[str]) -> dict[int, int]:
    """Give for each new row that continues an old one that one's position.

    Rows are paired by ever less likeness: all cells, the key and a date, the key, and last all but one key.
    """
    columns = list(dict.fromkeys(chain(*old, *new)))
    likenesses = [columns, [*keys, "valid_from"], [*keys, "valid_until"], keys]
    for key in keys:
        likenesses.append([name for name in columns if name != key])
    pairs: dict[int, int] = {}
    for names in likenesses:
        waiting: dict[tuple[str | None, ...], deque[int]] = defaultdict(deque)
        for position in sorted(set(range(len(old))).difference(pairs.values())):
            waiting[tuple(map(old[position].get, names))].append(position)
        for position, row in enumerate(new):
            candidates = waiting.get(tuple(map(row.get, names)))
            if candidates and position not in pairs:
                pairs[position] = candidates.popleft()
    return pairs
