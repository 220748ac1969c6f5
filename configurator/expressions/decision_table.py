"""A table whose key cells are conditions. A set of its rows is an integer, with a bit for each row."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from itertools import pairwise
from math import ceil, floor, inf, isclose, isfinite
from operator import or_
from typing import Any, Literal

from configurator.expressions.cell_conditions import CellCondition, KeyValue
from configurator.expressions.tables import Key, LookupRow, LookupRows, LookupTable
from configurator.expressions.types import Type
from configurator.expressions.unknown import Unknown, is_known, undecided

Matching = Literal["one", "first", "all"]
OTHER_TEXT = "(anything else)"


class KeyColumn:
    """The rows that each value of one key matches. Finding them costs the same for every row."""

    def __init__(self, conditions: Sequence[CellCondition], kind: Type) -> None:
        self._kind = kind
        intervals = [interval for condition in conditions for interval in condition.intervals]
        self._ends = sorted({end for low, high, *_ in intervals for end in (low, high) if isfinite(end)})
        # The ends cut the numbers into stretches: below the first, the first itself, between two, and so on.
        self._by_stretch = [0] * (2 * len(self._ends) + 1)
        self._by_value: dict[KeyValue, int] = defaultdict(int)
        self._negated = self.any_rows = 0
        for position, condition in enumerate(conditions):
            self._add(condition, 1 << position)
        self.named = frozenset(self._by_value)
        """The texts and truth values that its cells name, and `None` if one of them is "empty"."""

    def _add(self, condition: CellCondition, row: int) -> None:
        self._negated |= row if condition.negated else 0
        self.any_rows |= row if condition.is_any else 0
        for value in condition.values:
            self._by_value[value] |= row
        for low, high, includes_low, includes_high in condition.intervals:
            first, last = self._stretch(low) + (not includes_low), self._stretch(high) - (not includes_high)
            for stretch in range(first, last + 1):
                self._by_stretch[stretch] |= row

    def _stretch(self, number: float) -> int:
        """Number the stretch that a figure lies in. The odd ones are the ends themselves."""
        index = bisect_left(self._ends, number)
        for near in (index, index - 1):
            if 0 <= near < len(self._ends) and isclose(number, self._ends[near]):
                return 2 * near + 1
        return 2 * index

    def rows_for(self, value: KeyValue | tuple[str, ...]) -> int:
        """Find the rows that a value matches. Of several choices at once, a cell has to name one."""
        if isinstance(value, float):
            return self._by_stretch[self._stretch(value)] ^ self._negated
        chosen = value if isinstance(value, tuple) else (value,)
        return reduce(or_, (self._by_value.get(item, 0) for item in chosen), 0) ^ self._negated

    def samples(self, more_ends: Sequence[float] = ()) -> list[KeyValue]:
        """List values that between them show every way in which this key can match."""
        if self._kind.kind == "boolean":
            return [True, False]
        if self._kind.kind == "number":
            return [*_numbers_around(sorted({*self._ends, *more_ends}))]
        named = sorted(text for text in self.named if isinstance(text, str))
        return [*sorted(self._kind.choices)] if self._kind.choices else [*named, OTHER_TEXT]


class DecisionTable(LookupTable):
    """Finds the rows whose conditions a key meets: the one, the first or all, as `matching` says."""

    def __init__(
        self,
        name: str,
        keys: Sequence[str],
        columns: Mapping[str, Type],
        rows: Sequence[Mapping[str, Any]],
        conditions: Sequence[Sequence[CellCondition]],
        matching: Matching,
        *,
        one_row_decides: bool = False,
    ) -> None:
        """With `one_row_decides`, rows that match are given without waiting for rows that still might."""
        as_written = {key: columns[key]._replace(kind="text", choices=None) for key in keys}
        super().__init__(name, keys, {**columns, **as_written}, rows)
        self.key_types = [columns[key] for key in keys]
        self.key_columns = [
            KeyColumn([row[position] for row in conditions], kind)
            for position, kind in enumerate(self.key_types)
        ]
        self.matching = matching
        self._one_row_decides = one_row_decides
        self.every_row = (1 << len(rows)) - 1

    def decide(self, key: Key) -> LookupRow | LookupRows | Unknown | None:
        """Look a key up. A part that is not known keeps the answer open only if it could change it."""
        certain, possible = self._matches(key)
        if self.matching == "all":
            if certain != possible and not (certain and self._one_row_decides):
                return self._open(key, possible & ~certain)
            return LookupRows(self, key, [self.all.rows[position] for position in positions(certain)])
        if not possible:
            return Unknown(self.name, tuple(part for part in key if is_known(part)))
        # Under "one", rows that overlap give the same answer, so any that is certain will do.
        first = next(positions(certain or possible if self.matching == "one" else possible))
        return self.all.rows[first] if certain >> first & 1 else self._open(key, possible)

    def has_match(self, key: Key) -> bool | Unknown | None:
        certain, possible = self._matches(key)
        return bool(certain) if certain or not possible else self._open(key, possible)

    def _matches(self, key: Key) -> tuple[int, int]:
        """Find the rows that match for certain, and those that may."""
        certain = possible = self.every_row
        for column, value in zip(self.key_columns, key, strict=True):
            if is_known(value) or (value is None and None in column.named):
                rows = column.rows_for(value)
                certain &= rows
                possible &= rows
            else:
                certain &= column.any_rows
        return certain, possible

    def _open(self, key: Key, rows: int) -> Unknown | None:
        """Give the state of the parts of the key that these rows wait for."""
        waited_for = []
        for column, value in zip(self.key_columns, key, strict=True):
            is_matched_as_empty = value is None and None in column.named
            if rows & ~column.any_rows and not is_matched_as_empty:
                waited_for.append(value)
        return undecided(*waited_for)


def _numbers_around(ends: Sequence[float]) -> list[float]:
    """Add to rising figures a number below, above and between them, a whole one where possible."""
    if not ends:
        return [1.0]
    # A positive number stays positive, since few inputs can be 0.
    numbers = [ends[0] / 2 if 0 < ends[0] <= 1 else ceil(ends[0]) - 1.0]
    for low, high in pairwise([*ends, inf]):
        next_whole = floor(low) + 1.0
        numbers += [low, next_whole if next_whole < high else (low + high) / 2]
    return numbers


def positions(rows: int) -> Iterator[int]:
    """List the rows of a set, the first first."""
    while rows:
        lowest = rows & -rows
        yield lowest.bit_length() - 1
        rows ^= lowest
