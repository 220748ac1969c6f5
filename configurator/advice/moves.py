"""The changes that the `fixes` section allows, each with the values to try on a line."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import Any

from configurator.advice.formulas import RuleSource
from configurator.engine import Outcome
from configurator.expressions import is_known
from configurator.ruleset.models.advice import AllowedChange


class Move:
    """One way of changing one input."""

    def __init__(self, change: AllowedChange, source: RuleSource) -> None:
        self.input = source.at("input").input(change.input)
        self.cost = change.cost
        self.both_sides = change.both_sides
        self.last_resort = change.last_resort
        self.for_reviews = change.for_reviews
        self.is_number = change.input in source.rules.inputs and source.rules.inputs[change.input].is_number
        self._only_if = source.at("only_if").condition(change.only_if) if change.only_if else None
        self._among = source.at("among").candidates(change.input, change.among, rising=self.is_number)

    def runs(self, outcome: Outcome) -> list[Sequence[Any]]:
        """List the values to try. Numbers come in two runs, each leading away from the present value."""
        is_unreadable = outcome.entries.get(self.input, "") is None
        if is_unreadable or (self._only_if and not outcome.holds(self._only_if)):
            return []
        present, values = outcome.get(self.input), self._among.values(outcome)
        if self.is_number and is_known(present):
            runs = [values[bisect_right(values, present) :], values[: bisect_left(values, present)][::-1]]
        else:
            runs = [tuple(value for value in values if value != present)]
        return [run for run in runs if run]

    def distance(self, outcome: Outcome, value: Any) -> float:
        """Measure how far a value is from the present one. All choices are equally far."""
        present = outcome.get(self.input)
        return abs(value - present) if self.is_number and is_known(present) else 0.0
