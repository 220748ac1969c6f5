"""Every built-in table says which figures are possible."""

import pytest

from configurator.product import Product
from configurator.ruleset.folder import builtin_root, products_in


def is_bounded(allowed):
    return allowed.maximum is not None and (allowed.minimum is not None or allowed.above is not None)


@pytest.mark.parametrize("product", products_in(builtin_root()))
def test_every_number_column_has_a_range(product):
    lacking = []
    for name, table in Product.load(product=product).rules.tables.items():
        for title, column in table.definition.columns.items():
            if table.definition.cell_type(title) == "number" and not is_bounded(column):
                lacking.append(f"{name}.{title}")
            # Where rows hold unrelated figures, each needs a range of its own.
            for row in table.history if column.ranges else ():
                if row.key[0] not in column.ranges or not is_bounded(column.ranges[row.key[0]]):
                    lacking.append(f"{name}.{title} for {row.key[0]}")
    assert lacking == []
