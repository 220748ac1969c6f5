"""The steps of the `sizing` section: the values that each proposes, and the line that a value leads to."""

from functools import cached_property
from typing import Any

from configurator.advice.formulas import RuleSource, without_noise
from configurator.engine import Evaluator, JoinedFormulas, LineValues
from configurator.ruleset.models.advice import SizingStep


class Proposer:
    """One step of the sizing: it proposes values for one input."""

    def __init__(self, step: SizingStep, source: RuleSource, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._source = source
        self.input = source.at("input").input(step.input)
        self.when = source.at("when").condition(step.when)
        self.steady = source.at("steady").condition(step.steady or "false")
        self._eases = {name: source.at("eases", name).condition(text) for name, text in step.eases.items()}
        source.at("eases").names(step.eases, source.rules.content.checks, "check")
        self.sets = frozenset((step.input, *step.replaces))
        self._among = source.at("among").candidates(step.input, step.among)
        self._target = source.at("nearest_to").number(step.nearest_to)
        self._replaces = step.replaces
        if step.nearest_to:
            source.at("nearest_to").input(step.input, ("number", "integer"))
        derived = [name for name, item in source.rules.inputs.items() if item.default_formula]
        source.at("replaces").names(step.replaces, derived, "input with a default formula")

    @cached_property
    def _proposal(self) -> JoinedFormulas:
        return JoinedFormulas(self._evaluator.program, (self._among.formula.only_if(self.when), self._target))

    @cached_property
    def _defaults(self) -> JoinedFormulas:
        formulas = [*map(self._source.value, self._replaces)]
        return JoinedFormulas(self._evaluator.program, formulas, without=self._replaces)

    def values(self, before: LineValues) -> list[Any]:
        found, target = self._proposal.values(before)
        values = list(self._among.values_in(found))
        if target is not None and len(values) > 1:
            values.sort(key=lambda value: without_noise(abs(value - target)))
        return values

    def eased(self, before: LineValues) -> list[str]:
        """The checks that do not fail again once a value has passed them."""
        return [check for check, condition in self._eases.items() if before.holds(condition)]

    def choose(self, before: LineValues, value: Any) -> LineValues:
        entries = {**before.entries, self.input: value}
        line = self._evaluator.values(entries)
        if entries.keys().isdisjoint(self._replaces):
            return line
        # A wish that nothing results from stays, so that the checks can say what is wrong with it.
        defaults = zip(self._replaces, self._defaults.values(line), strict=True)
        found = {name: default for name, default in defaults if name in entries and default is not None}
        return LineValues(line.program, entries | found, line.given)
