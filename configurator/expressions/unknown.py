"""Values that are not known: `None` is "not given"; an `Unknown` is "no data" or a failed calculation."""

import sys
from typing import Any


class Unknown:
    """A figure that a table lacks, or with `fault`, a calculation that failed.

    One class serves both, so that compiled formulas need a single cheap test. It has no truth value, so that
    it can never pass for true or false by accident.
    """

    __slots__ = ("column", "fault", "key", "table")

    def __init__(self, table: str = "", key: tuple[Any, ...] = (), column: str = "", fault: str = "") -> None:
        self.table = table
        self.key = key
        self.column = column
        self.fault = fault

    def __bool__(self) -> bool:
        raise TypeError(f"{self!r} is neither true nor false")

    def __repr__(self) -> str:
        return f"Unknown({self.fault or (self.table, self.key, self.column)})"


DIVISION_BY_ZERO = Unknown(fault="division-by-zero")
OUT_OF_RANGE = Unknown(fault="out-of-range")


def failure() -> Unknown:
    """Give the state for the arithmetic error that is being handled."""
    return DIVISION_BY_ZERO if isinstance(sys.exception(), ZeroDivisionError) else OUT_OF_RANGE


def is_known(value: object) -> bool:
    return value is not None and value.__class__ is not Unknown


def undecided(*values: object) -> Unknown | None:
    """Give the state of something that needs all these values: a fault, else not given, else no data."""
    gap = None
    for value in values:
        if isinstance(value, Unknown):
            if value.fault:
                return value
            if gap is None:
                gap = value
    return None if None in values else gap
