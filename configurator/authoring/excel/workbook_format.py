"""What export and import agree on. Workbooks in a released format must open in every later release.

The first worksheet states the format and lists the tables, each with its worksheet and a fingerprint of its
content at the time. Every other worksheet is one table: the column names, then a row a row.
"""

import json

from configurator.authoring.tables.rows import plain_rows
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog import DATE_COLUMNS, CatalogTable

FORMAT = 1
FORMAT_LABEL = "Workbook format"
INDEX_COLUMNS = ("worksheet", "product", "table", "fingerprint")


def column_kinds(table: CatalogTable) -> dict[str, str]:
    kinds: dict[str, str] = {name: column.type for name, column in table.definition.columns.items()}
    return kinds | {name: "date" for name in DATE_COLUMNS if name not in kinds}


def fingerprint(table: CatalogTable) -> str:
    """Of figures and columns; comments, labels and the order of rows may change freely."""
    columns = sorted(
        (name, column.type, column.unit or "") for name, column in table.definition.columns.items()
    )
    rows = sorted(sorted(row.items()) for row in plain_rows(table))
    # It starts with a letter, so that no spreadsheet takes it for a number.
    return "h" + digest([json.dumps([table.definition.keys, columns, rows]).encode()])[:16]
