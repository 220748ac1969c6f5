"""What export and import agree on. Workbooks in a released format must open in every later release.

The first worksheet states the format and lists the tables, each with its worksheet and a fingerprint of its
content at the time. Every other worksheet is one table: the column names, then its rows.

The fingerprint also tells which release an old worksheet stems from, so that its edits can be made again on
today's table.
"""

import json
from collections.abc import Sequence
from datetime import date
from functools import lru_cache

from configurator.authoring.house_rows import differences
from configurator.authoring.plain_rows import PlainRow, comparable, plain_rows
from configurator.authoring.upgrade.released import released_folders
from configurator.ruleset import RuleSet
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog.rows import DATE_COLUMNS, CatalogTable
from configurator.ruleset.house.rows import lay_rows, withdraws

FORMAT = 1
FORMAT_LABEL = "Workbook format"
INDEX_COLUMNS = ("worksheet", "product", "table", "fingerprint")


def fingerprint(table: CatalogTable) -> str:
    """Digest a table's figures and columns. Comments and labels do not count, nor a meaningless order."""
    columns = sorted(
        (name, column.type, column.unit or "") for name, column in table.definition.columns.items()
    )
    rows = comparable(plain_rows(table), table.definition)
    # It starts with a letter, so that no spreadsheet takes it for a number.
    return "h" + digest([json.dumps([table.definition.keys, columns, rows]).encode()])[:16]


def released_table(rules: RuleSet, name: str, wanted_fingerprint: str) -> CatalogTable | None:
    """Find the built-in table of an earlier release from which a worksheet was exported."""
    for release in _releases(rules.name, rules.on):
        if name in release.tables and fingerprint(release.tables[name]) == wanted_fingerprint:
            return release.tables[name]
    return None


@lru_cache(1)
def _releases(product: str, on: date) -> list[RuleSet]:
    return [RuleSet(folder, on, folder.new_report()) for _, folder in released_folders(product)]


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

    def touched(edit: PlainRow, side: Sequence[PlainRow]) -> list[list[str]]:
        """Give the cells that an edit is about, as one state of the table has them."""
        names = list(exported.definition.columns if edit in edits.withdraw else edit)
        return [[row.get(name, "") for name in names] for row in side if withdraws(edit, row, table)]

    for edit in (*edits.rows, *edits.withdraw):
        if touched(edit, present) not in (touched(edit, before), touched(edit, rows)):
            return None
    return [row.cells for row in lay_rows(table, present, edits.withdraw, edits.rows)]
