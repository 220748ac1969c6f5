"""The key cells of a table with `match` or `check`, read as conditions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from operator import and_
from typing import NamedTuple

from configurator.expressions import FormulaError, Type
from configurator.expressions.cell_conditions import CellCondition, KeyValue, parse_condition
from configurator.expressions.decision_table import KeyColumn, positions
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.scalars import TRUTHS


class Overlap(NamedTuple):
    """Two rows, by position, that match the same values."""

    earlier: int
    later: int
    witness: list[KeyValue]
    """A value for each key, which both rows match."""


def read_condition(text: str, column: Type, place: Place, report: Report) -> CellCondition | None:
    try:
        return parse_condition(text, column, TRUTHS)
    except FormulaError as error:
        report(place, error.code, error.message, error.hint)
        return None


def overlaps(
    conditions: Sequence[Sequence[CellCondition]],
    key_types: Sequence[Type],
    clash: Callable[[int, int], bool],
) -> Iterator[Overlap]:
    """Find for each row the first one above it that matches the same values and clashes with it.

    A set of rows is an integer, with a bit for each. For each key, `samples` has one value for each set
    of rows that some value matches.
    """
    samples = []
    for index, kind in enumerate(key_types):
        column = KeyColumn([row[index] for row in conditions], kind)
        values = [*column.samples(), *column.named & {None}]
        samples.append({column.rows_for(value): value for value in reversed(values)})
    sharing = [_rows_sharing_a_value(by_rows, len(conditions)) for by_rows in samples]
    for later in range(len(conditions)):
        earlier_rows = reduce(and_, (column[later] for column in sharing), (1 << later) - 1)
        earlier = next((other for other in positions(earlier_rows) if clash(other, later)), None)
        if earlier is not None:
            both = 1 << earlier | 1 << later
            witness = [next(v for rows, v in by_rows.items() if rows & both == both) for by_rows in samples]
            yield Overlap(earlier, later, witness)


def _rows_sharing_a_value(by_rows: Mapping[int, KeyValue], count: int) -> list[int]:
    sharing = [0] * count
    for rows in by_rows:
        for position in positions(rows):
            sharing[position] |= rows
    return sharing


def witness_text(keys: Sequence[str], values: Sequence[KeyValue]) -> str:
    """Write the values that show an overlap or a gap, as "width=12, kind=oak"."""
    pairs = [f"{key}={value_text(value)}" for key, value in zip(keys, values, strict=False)]
    return ", ".join(pairs) or "anything"


def value_text(value: KeyValue) -> str:
    match value:
        case float():
            return f"{value:.12g}"
        case bool():
            return str(value).lower()
    return "empty" if value is None else value
