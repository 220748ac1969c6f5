"""The values that the rules put up to be tried for an input, in a fix, a sizing or a list of options."""

import ast
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from configurator.engine import LineValues, Outcome
from configurator.expressions import ANY, is_known, list_of
from configurator.reading.rule_source import RuleSource
from configurator.reading.values import CellReader
from configurator.ruleset.models.advice import AllowedChange


class Candidates:
    """The values of a formula for one input: a list, or with `single` one value.

    Only those that a user could type come through, each once.
    """

    def __init__(self, source: RuleSource, name: str, text: str, *, single: bool = False) -> None:
        self._rules, self._name = source.rules, name
        kind = source.rules.scope.names.get(name, ANY)
        self._formula = source.formula(text, kind if single else list_of(kind))
        if kind.choices and isinstance(self._formula.tree, ast.List):
            for item in self._formula.tree.elts:
                if isinstance(item, ast.Constant):
                    source.name(str(item.value), sorted(kind.choices), "choice")
        # Most lines get the same long list, such as all widths.
        self._as_entries = lru_cache(1000)(self._read)

    def values(self, line: LineValues) -> tuple[Any, ...]:
        found = line.value_of(self._formula)
        if found is None:
            return ()
        return self._as_entries(found if isinstance(found, tuple) else (found,))

    def _read(self, items: tuple[Any, ...]) -> tuple[Any, ...]:
        entries = map(CellReader(self._rules, self._name).shortcut(), map(without_noise, items))
        return tuple(entry for entry in dict.fromkeys(entries) if entry is not None)


def without_noise(value: Any) -> Any:
    """Round a worked-out number to twelve digits, so that 0.1 + 0.2 is proposed as 0.3."""
    return float(f"{value:.12g}") if value.__class__ is float and value % 1 else value


class Move:
    """One entry of `fixes.changes`: a way of changing the input `name`."""

    def __init__(self, name: str, change: AllowedChange, source: RuleSource) -> None:
        self.input = source.at("input").input(name)
        self.rule = change
        self.is_number = name in source.rules.inputs and source.rules.inputs[name].is_number
        self._only_if = source.at("only_if").condition(change.only_if)
        self._among = Candidates(source.at("among"), name, change.among)

    def runs(self, outcome: Outcome) -> list[Sequence[Any]]:
        """List the values to try. Numbers come in two runs, each leading away from the present value."""
        is_unreadable = outcome.entries.get(self.input, "") is None
        if is_unreadable or (self.rule.only_if and not outcome.holds(self._only_if)):
            return []
        present, values = outcome.get(self.input), list(self._among.values(outcome))
        if self.is_number:
            values.sort()
        if self.is_number and is_known(present):
            runs = [values[bisect_right(values, present) :], values[: bisect_left(values, present)][::-1]]
        else:
            runs = [[value for value in values if value != present]]
        return list(filter(None, runs))

    def distance(self, outcome: Outcome, value: Any) -> float:
        """Measure how far a value is from the present one. All choices are equally far."""
        present = outcome.get(self.input)
        return abs(value - present) if self.is_number and is_known(present) else 0.0
