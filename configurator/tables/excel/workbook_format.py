"""What export and import agree on. Workbooks in a released format must open in every later release.

The first worksheet states the format and lists the tables, each with its worksheet and a fingerprint of its
content at the time. Every other worksheet is one table: the column names, then its rows.
"""

import json

from configurator.authoring.plain_rows import comparable, plain_rows
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog import CatalogTable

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
