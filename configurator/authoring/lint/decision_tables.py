"""Values that no row of a decision table answers, and rows that never get their turn."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.expressions.cell_conditions import KeyValue
from configurator.expressions.decision_table import DecisionTable, KeyColumn
from configurator.ruleset.models.rules import Input

# The combinations of a wide table can be too many to go through while an author waits.
_MOST_STEPS = 300_000


class Coverage(NamedTuple):
    gaps: list[tuple[KeyValue, ...]]
    """Values for the leading keys that no row matches."""
    first_rows: int
    """The rows that are the first to match some values, with a bit for each."""
    is_whole: bool


def coverage(table: DecisionTable, inputs: dict[str, Input]) -> Coverage:
    """A key that is named as an input is tried only with what that input accepts."""
    samples = [
        list(_distinct_samples(column, inputs.get(key)))
        for key, column in zip(table.keys, table.key_columns, strict=True)
    ]
    gaps, first_rows = [], 0
    pending: list[tuple[tuple[KeyValue, ...], int]] = [((), table.every_row)]
    seen: set[tuple[int, int]] = set()
    while pending and len(seen) < _MOST_STEPS:
        values, rows = pending.pop()
        if not rows:
            if None not in values:
                gaps.append(values)
        elif all(rows & -rows & column.any_rows for column in table.key_columns[len(values) :]):
            first_rows |= rows & -rows
        elif (len(values), rows) not in seen:
            seen.add((len(values), rows))
            pending += [((*values, value), rows & its) for value, its in reversed(samples[len(values)])]
    return Coverage(gaps, first_rows, not pending)


def _distinct_samples(column: KeyColumn, definition: Input | None) -> Iterator[tuple[KeyValue, int]]:
    """Each with the rows that it matches. Of those that match the same rows one is enough, but no gap is."""
    seen = set()
    bounds = [definition.minimum, definition.maximum, definition.above] if definition else []
    for value in [*column.samples([end for end in bounds if end is not None]), *column.named & {None}]:
        rows = column.rows_for(value)
        is_refused = definition and isinstance(value, float) and not definition.accepts(value)
        if rows not in seen and not is_refused:
            yield value, rows
            seen |= {rows} - {0}
