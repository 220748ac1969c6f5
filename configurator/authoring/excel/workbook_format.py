"""What export and import agree on. Workbooks in a released format must open in every later release.

The first worksheet states the format and lists the tables, each with its worksheet and a fingerprint of its
content at the time. Every other worksheet is one table: the column names, then its rows.
"""

import json

from configurator.authoring.plain_rows import plain_rows
from configurator.ruleset.cache import digest
from configurator.ruleset.catalog import CatalogTable

FORMAT = 1
FORMAT_LABEL = "Workbook format"
INDEX_COLUMNS = ("worksheet", "product", "table", "fingerprint")


def fingerprint(table: CatalogTable) -> str:
    """A digest of the figures and columns. Comments, labels and the order of rows do not count."""
    columns = sorted(
        (name, column.type, column.unit or "") for name, column in table.definition.columns.items()
    )
    rows = sorted(sorted(row.items()) for row in plain_rows(table))
    # It starts with a letter, so that no spreadsheet takes it for a number.
    return "h" + digest([json.dumps([table.definition.keys, columns, rows]).encode()])[:16]
