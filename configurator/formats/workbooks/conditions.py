"""Conditional formats that strike cells out, as a desk uses to cancel each row that says "cancelled"."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.formats.workbooks.formulas import CellFormulaError, NotWorkedOut, ValueAt, value_of
from configurator.formats.workbooks.references import Area, cell_name

UNKNOWN_CONDITION = "?"
# How a cell is compared with one or two values, in the order in which xls numbers the ways.
COMPARISONS = {
    "between": "AND({cell}>=({0}),{cell}<=({1}))",
    "notBetween": "OR({cell}<({0}),{cell}>({1}))",
    "equal": "{cell}=({0})",
    "notEqual": "{cell}<>({0})",
    "greaterThan": "{cell}>({0})",
    "lessThan": "{cell}<({0})",
    "greaterThanOrEqual": "{cell}>=({0})",
    "lessThanOrEqual": "{cell}<=({0})",
}


class StrikeRule(NamedTuple):
    areas: Sequence[Area]
    formula: str  # as it reads in the cell `base`
    base: tuple[int, int]

    def strikes(self, row: int, column: int, value_at: ValueAt) -> bool | None:
        """Say whether the rule strikes out one of its cells. None if that cannot be worked out."""
        try:
            result = value_of(self.formula, value_at, row - self.base[0], column - self.base[1])
        except CellFormulaError:
            return False
        except NotWorkedOut:
            return None
        return bool(result) and not isinstance(result, str)


def top_left(areas: Sequence[Area]) -> tuple[int, int]:
    return min((area.top for area in areas), default=0), min((area.left for area in areas), default=0)


def comparison(way: str, values: Sequence[str], base: tuple[int, int]) -> str:
    """Write as a formula the rule that compares each cell with these values."""
    pattern = COMPARISONS.get(way, UNKNOWN_CONDITION)
    return pattern.format(*values, UNKNOWN_CONDITION, UNKNOWN_CONDITION, cell=cell_name(base))
