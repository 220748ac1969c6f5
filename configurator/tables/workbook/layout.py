"""What export and import agree on. Workbooks in a released format must open in every later release.

The first worksheet states the format and lists the tables, each with its worksheet and a fingerprint of its
content at the time. Every other worksheet is one table: the column names, then its rows.

The fingerprint also tells which release an old worksheet stems from, so that its edits can be made again on
today's table.
"""

import json
from collections.abc import Iterator, Sequence
from functools import cached_property

from configurator.authoring.house_rows import differences
from configurator.authoring.plain_rows import PlainRow, comparable, plain_rows
from configurator.authoring.upgrade.released import released_folders
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog import DATE_COLUMNS, CatalogTable
from configurator.ruleset.house.rows import lay_rows, withdraws

FORMAT = 1
FORMAT_LABEL = "Workbook format"
INDEX_COLUMNS = ("worksheet", "product", "table", "fingerprint")


def fingerprint(table: CatalogTable) -> str:
    """A digest of the figures and columns. Comments and labels do not count, nor an order without meaning."""
    columns = sorted(
        (name, column.type, column.unit or "") for name, column in table.definition.columns.items()
    )
    rows = comparable(plain_rows(table), table.definition)
    # It starts with a letter, so that no spreadsheet takes it for a number.
    return "h" + digest([json.dumps([table.definition.keys, columns, rows]).encode()])[:16]


class ReleasedTables:
    """The built-in tables of earlier releases, from which a worksheet may have been exported."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules

    def find(self, name: str, wanted_fingerprint: str) -> CatalogTable | None:
        tables = (release.tables[name] for release in self._releases if name in release.tables)
        return next((table for table in tables if fingerprint(table) == wanted_fingerprint), None)

    @cached_property
    def _releases(self) -> list[RuleSet]:
        folders = (folder for _, folder in released_folders(self._rules.name))
        return [RuleSet(folder, self._rules.on, folder.new_report()) for folder in folders]


def with_edits(now: CatalogTable, exported: CatalogTable, rows: Sequence[PlainRow]) -> list[PlainRow] | None:
    """Make an old worksheet's edits again on the present rows. None if an edited cell has changed as well."""
    table, before, present = now.definition, plain_rows(exported), plain_rows(now)
    edits = differences(exported.definition, before, rows)
    if not any(edits):
        return present
    if table.keys != exported.definition.keys or table.order_matters:
        return None
    if any(row.keys() - {*table.columns, *DATE_COLUMNS} for row in edits.rows):
        return None

    def cells(edit: PlainRow, side: Sequence[PlainRow]) -> Iterator[list[str]]:
        names = list(exported.definition.columns if edit in edits.withdraw else edit)
        return ([row.get(name, "") for name in names] for row in side if withdraws(edit, row, table))

    edited = [row.cells for row in lay_rows(table, present, edits.withdraw, edits.rows)]
    for edit in (*edits.rows, *edits.withdraw):
        if list(cells(edit, present)) not in (list(cells(edit, before)), list(cells(edit, rows))):
            return None
    return edited
