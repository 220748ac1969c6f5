"""The line's quantity as a name in formulas."""

import re
from collections.abc import Iterator
from dataclasses import replace

from configurator.base.wording import translations
from configurator.ruleset.documents import Documents
from configurator.ruleset.models.rules import Value

QUANTITY = "quantity"
_QUANTITY_WORD = re.compile(rf"\b{QUANTITY}\b")


def add_line_quantity(documents: Documents) -> bool:
    """Define the value `quantity`, and say whether that was done. A line's own quantity replaces its 1.

    Rules that have no use for it are left as they are, and so are rules with something else of that name.
    """
    content = documents.content
    outputs = content.product.outputs if content.product else {}
    if any(QUANTITY in names for names in (content.inputs, content.values, documents.tables, outputs)):
        return False
    if not any(text and QUANTITY in text and _QUANTITY_WORD.search(text) for text in _formulas(documents)):
        return False
    value = Value(formula="1", label=dict(translations("prices.quantity")), internal=True)
    documents.content = replace(content, values={QUANTITY: value, **content.values})
    return True


def _formulas(documents: Documents) -> Iterator[str | None]:
    content = documents.content
    for definition in content.inputs.values():
        yield from (definition.relevant, definition.default_formula, definition.required)
    for value in content.values.values():
        yield from (value.when, value.formula)
    for check in content.checks.values():
        yield from (check.when, check.require)
    for table in documents.tables.values():
        if table.check:
            yield from (table.check.when, *table.keys)
