"""The limits of a number input: those that the rules state, tightened until they pass every check."""

from bisect import bisect_left
from collections.abc import Callable
from typing import Any, NamedTuple

from configurator.advice.formulas import RuleSource, without_noise
from configurator.engine import Evaluator, LineValues, Outcome
from configurator.expressions.functions import ceil, floor
from configurator.reading.values import CellReader
from configurator.ruleset.models.advice import LimitRule

_MOST_TIGHTENINGS = 6
_MOST_DOUBLINGS = 30


class Bound(NamedTuple):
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
        self._is_whole = (
            self.input in source.rules.inputs and source.rules.inputs[self.input].type == "integer"
        )
        source.at("rule").names([limit.rule], source.rules.content.checks, "check")
        self._when = source.at("when").condition(limit.when)
        self._among = source.at("among").candidates(limit.input, limit.among) if limit.among else None
        self._bounds = {
            kind: source.at(kind).number(text)
            for kind in ("minimum", "maximum", "step")
            if (text := getattr(limit, kind))
        }
        self._suppose = {
            source.at("suppose").input(name): source.at("suppose", name).candidates(name, text, single=True)
            for name, text in limit.suppose.items()
        }

    def bounds(self, outcome: LineValues) -> list[Bound]:
        if not self._bounds or not (outcome := self._supposing(outcome)).holds(self._when):
            return []
        found = {kind: outcome.value_of(formula) for kind, formula in self._bounds.items()}
        return [Bound(kind, self._rounded(kind, x), self.check) for kind, x in found.items() if x is not None]

    def _rounded(self, kind: str, limit: float) -> float:
        """Round a limit to the safe side, so that the limit as it is shown passes."""
        limit = float(without_noise(limit))
        if kind == "step" or (round(limit, 4) == limit and not self._is_whole):
            return limit
        scale = 1 if self._is_whole else 100 if abs(limit) >= 1 else 10_000
        return (ceil if kind == "minimum" else floor)(limit * scale) / scale

    def values(self, outcome: LineValues) -> list[Any]:
        if not self._among or not (outcome := self._supposing(outcome)).holds(self._when):
            return []
        return list(self._among.values(outcome))

    def _supposing(self, outcome: LineValues) -> LineValues:
        """Fill in what the limit supposes for inputs that are left open."""
        supposed = {
            name: value
            for name, formula in self._suppose.items()
            if name not in outcome.entries
            for value in formula.values(outcome)
        }
        return self._evaluator.values({**outcome.entries, **supposed}) if supposed else outcome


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
            if not (stated := [bound for bound in errors if bound.kind == kind]):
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
            whole_steps = (ceil if bound.kind == "minimum" else floor)(bound.value / step)
            bound = bound._replace(value=without_noise(whole_steps * step))
        is_whole = self._rules.inputs[self._name].type == "integer"
        inward = (step or (1.0 if is_whole else 0.01)) * (1 if bound.kind == "minimum" else -1)
        for _ in range(_MOST_TIGHTENINGS):
            if self._as_entry(bound.value) is None:
                return None
            at_limit = self._evaluator.evaluate_change(outcome, {self._name: bound.value})
            if (check := self._failing(at_limit)) is None:
                return bound
            state_for = self._evaluator.probe(at_limit, self._name, check)
            if (value := self._nearest_passing(state_for, bound.value, inward)) is None:
                return None
            bound = Bound(bound.kind, value, check)
        return None

    def _failing(self, outcome: Outcome) -> str | None:
        behind = self._rules.inputs_behind_check
        errors = (hit.check for hit in outcome.hits if hit.severity == "error")
        return next((check for check in errors if self._name in behind(check)), None)

    def _nearest_passing(self, state_for: Callable[[Any], Any], start: float, step: float) -> float | None:
        """Go from a failing value in doubling strides until the check passes, then bisect."""

        def value_at(steps: int) -> Any:
            return self._as_entry(without_noise(round(start + steps * step, 9)))

        def is_past(steps: int) -> bool:
            return (value := value_at(steps)) is None or state_for(value) is not False

        far = next((2**power for power in range(_MOST_DOUBLINGS) if is_past(2**power)), None)
        if far is None:
            return None
        found: float | None = value_at(bisect_left(range(far), True, far // 2, key=is_past))
        return found
