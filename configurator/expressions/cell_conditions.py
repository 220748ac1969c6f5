"""What a key cell of a decision table may hold: a value, a comparison, a range, a list, or "any"."""

import math
import re
from collections.abc import Mapping
from typing import NamedTuple

from configurator.base.suggest import hint_for
from configurator.expressions.syntax import FormulaError
from configurator.expressions.types import Type

NOT_GIVEN = "empty"
_ANY = ("any", "-")
_FIGURE = r"(-?[0-9]{1,15}(?:\.[0-9]+)?)"
_COMPARISON = re.compile(rf"(<=|>=|<|>|=|)\s*{_FIGURE}")
_RANGE = re.compile(rf"([\[(]?)\s*{_FIGURE}\s*(?:\.\.|to)\s*{_FIGURE}\s*([\])]?)")
_NEGATION = re.compile(r"not\s*\((.*)\)|(?:not\s|!=|<>)(.*)", re.IGNORECASE)
# A comma between two digits is more likely a decimal mark than a list, so it separates nothing.
_SEPARATOR = re.compile(r";|,(?![0-9])|(?<![0-9]),")
_NUMBER_HINT = "Write 5, '< 5', '5..10', '> 5 and <= 10', '5, 8' or any, with a decimal point and no unit."

KeyValue = float | bool | str | None


class Interval(NamedTuple):
    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True
    includes_high: bool = True


class CellCondition(NamedTuple):
    """What a key cell matches. "any" is the negation of nothing."""

    values: frozenset[KeyValue] = frozenset()
    """The texts or truth values that are named; `None` stands for an input that is left out."""
    intervals: tuple[Interval, ...] = ()
    negated: bool = False

    @property
    def is_any(self) -> bool:
        return self.negated and not self.values and not self.intervals


def parse_condition(text: str, column: Type, truths: Mapping[str, bool]) -> CellCondition:
    """Read a key cell, or raise `FormulaError`. A cell that is exactly a choice means that choice."""
    text = text.strip()
    if text in (column.choices or ()):
        return CellCondition(frozenset([text]))
    if text.lower() in _ANY:
        return CellCondition(negated=True)
    if negation := _NEGATION.fullmatch(text):
        text = negation[1] or negation[2] or ""
    values: set[KeyValue] = set()
    intervals = []
    for part in map(str.strip, _SEPARATOR.split(text)):
        if part.lower() == NOT_GIVEN and part not in (column.choices or ()):
            values.add(None)
        elif column.kind == "number":
            intervals.append(_interval(part))
        else:
            values.add(_value(part, column, truths))
    return CellCondition(frozenset(values), tuple(intervals), bool(negation))


def _value(text: str, column: Type, truths: Mapping[str, bool]) -> str | bool:
    if column.kind == "boolean":
        if text.lower() not in truths:
            raise FormulaError("wrong-value", f"'{text}' is not true or false.", "Write true, false or any.")
        return truths[text.lower()]
    if not text or text.lower() in _ANY:
        raise FormulaError("wrong-value", "A list cannot hold 'any' or an empty part.", "Remove that part.")
    if column.choices and text not in column.choices:
        hint = hint_for(text, sorted(column.choices))
        raise FormulaError("unknown-choice", f"'{text}' is not one of the choices.", hint)
    return text


def _interval(text: str) -> Interval:
    """Read a number, a comparison, two comparisons joined by 'and', or a range."""
    plain = text.replace("≤", "<=").replace("≥", ">=").replace("…", "..").lower()
    sides = [_COMPARISON.fullmatch(side.strip()) for side in plain.split(" and ")]
    match sorted(side.groups() for side in sides if side) if all(sides) else None:
        case [("" | "=", figure)]:
            found = Interval(float(figure), float(figure))
        case [("<" | "<=" as sign, high)]:
            found = Interval(high=float(high), includes_high=sign == "<=")
        case [(">" | ">=" as sign, low)]:
            found = Interval(low=float(low), includes_low=sign == ">=")
        case [("<" | "<=" as upper, high), (">" | ">=" as lower, low)]:
            found = Interval(float(low), float(high), lower == ">=", upper == "<=")
        case _:
            if not (ends := _RANGE.fullmatch(plain)) or bool(ends[1]) != bool(ends[4]):
                raise FormulaError(
                    "wrong-value", f"'{text}' is no number, comparison or range.", _NUMBER_HINT
                )
            found = Interval(float(ends[2]), float(ends[3]), ends[1] != "(", ends[4] != ")")
    if found.low > found.high or (
        found.low == found.high and not (found.includes_low and found.includes_high)
    ):
        raise FormulaError("wrong-value", f"No number is within '{text}'.", "Put the lower figure first.")
    return found
