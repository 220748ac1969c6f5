"""Works out the limits of a number input: those that the rules state, tightened until they pass."""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any, NamedTuple

from configurator.advice.candidates import Candidates, without_noise
from configurator.engine import Evaluator, LineValues, Outcome
from configurator.expressions.functions import ceil, floor
from configurator.reading.rule_source import RuleSource
from configurator.reading.values import CellReader
from configurator.ruleset.models.advice import LimitRule

_INWARD = {"minimum": ceil, "maximum": floor}
_MOST_TIGHTENINGS = 6
_MOST_DOUBLINGS = 30


class Bound(NamedTuple):
    """A limit for one line, with the check that sets it."""

    kind: str
    """minimum, maximum or step."""
    value: float
    check: str


class StatedLimit:
    """One entry of `options.limits`: the bounds or values that a check allows for an input."""

    def __init__(self, limit: LimitRule, source: RuleSource, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self.input = source.at("input").input(limit.input, ("number", "integer"))
        self.check = limit.rule
        source.at("rule").name(limit.rule, source.rules.content.checks, "check")
        self._when = source.at("when").condition(limit.when)
        self._among = Candidates(source.at("among"), limit.input, limit.among) if limit.among else None
        self._bounds, self._suppose = {}, {}
        for kind in ("minimum", "maximum", "step"):
            if text := getattr(limit, kind):
                self._bounds[kind] = source.at(kind).number(text)
        for name, text in limit.suppose.items():
            here = source.at("suppose", name)
            self._suppose[here.input(name)] = Candidates(here, name, text, single=True)

    def bounds(self, outcome: LineValues) -> list[Bound]:
        line = self._line_for(outcome) if self._bounds else None
        if line is None:
            return []
        found = {kind: line.value_of(formula) for kind, formula in self._bounds.items()}
        return [Bound(kind, self._rounded(kind, x), self.check) for kind, x in found.items() if x is not None]

    def _rounded(self, kind: str, limit: float) -> float:
        """Round a limit to the safe side, so that the limit as it is shown passes."""
        limit = float(without_noise(limit))
        if kind == "step":
            return limit
        if self._evaluator.rules.inputs[self.input].type == "integer":
            return float(_INWARD[kind](limit))
        if round(limit, 4) == limit:
            return limit
        scale = 100 if abs(limit) >= 1 else 10_000
        return _INWARD[kind](limit * scale) / scale

    def values(self, outcome: LineValues) -> tuple[Any, ...]:
        line = self._line_for(outcome) if self._among else None
        return self._among.values(line) if self._among and line else ()

    def _line_for(self, line: LineValues) -> LineValues | None:
        """Fill in what the limit supposes for inputs that are left open. None if the limit does not apply."""
        supposed = {}
        for name in self._suppose.keys() - line.entries.keys():
            for value in self._suppose[name].values(line):
                supposed[name] = value
        if supposed:
            line = self._evaluator.values({**line.entries, **supposed})
        return line if line.holds(self._when) else None


class Tightener:
    """Sees to it that an input's tightest limits raise no error in which the input has a say."""

    def __init__(self, evaluator: Evaluator, name: str) -> None:
        self._evaluator = evaluator
        self._rules = evaluator.rules
        self._name = name
        self._as_entry = CellReader(evaluator.rules, name).shortcut()

    def tightened(self, bounds: list[Bound], outcome: Outcome) -> list[Bound]:
        """Add a tighter limit where one is needed. A side that has no passing limit gets none."""
        errors = [bound for bound in bounds if self._rules.checks[bound.check].severity == "error"]
        step = max((bound.value for bound in errors if bound.kind == "step"), default=0.0)
        for kind, tightest in (("minimum", max), ("maximum", min)):
            stated = [bound for bound in errors if bound.kind == kind]
            if not stated:
                continue
            passing = self._passing(tightest(stated, key=lambda bound: bound.value), step, outcome)
            if passing is None:
                bounds = [bound for bound in bounds if bound not in stated]
            elif passing not in bounds:
                bounds = [bound for bound in bounds if (bound.kind, bound.check) != (kind, passing.check)]
                bounds.append(passing)
        return bounds

    def _passing(self, bound: Bound, step: float, outcome: Outcome) -> Bound | None:
        """Move a limit inward, past one failing check after the other, until a value at it passes."""
        if step:
            bound = bound._replace(value=without_noise(_INWARD[bound.kind](bound.value / step) * step))
        is_whole = self._rules.inputs[self._name].type == "integer"
        inward = (step or (1.0 if is_whole else 0.01)) * (1 if bound.kind == "minimum" else -1)
        behind = self._rules.inputs_behind_check
        for _ in range(_MOST_TIGHTENINGS):
            if self._as_entry(bound.value) is None:
                return None
            at_limit = self._evaluator.evaluate_change(outcome, {self._name: bound.value})
            errors = (hit.check for hit in at_limit.hits if hit.severity == "error")
            check = next((each for each in errors if self._name in behind(each)), None)
            if check is None:
                return bound
            state_for = self._evaluator.probe(at_limit, self._name, check)
            if (value := self._nearest_passing(state_for, bound.value, inward)) is None:
                return None
            bound = Bound(bound.kind, value, check)
        return None

    def _nearest_passing(self, state_for: Callable[[Any], Any], start: float, step: float) -> Any:
        """Go from a failing value in doubling strides until the check passes, then bisect."""

        def value_at(steps: int) -> Any:
            return self._as_entry(without_noise(round(start + steps * step, 9)))

        def is_past(steps: int) -> bool:
            value = value_at(steps)
            return value is None or state_for(value) is not False

        for power in range(_MOST_DOUBLINGS):
            if is_past(2**power):
                return value_at(bisect_left(range(2**power), True, 2**power // 2, key=is_past))
        return None
