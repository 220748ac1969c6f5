"""The steps of the `sizing` section: the values that each proposes, and the line that a value leads to."""

from functools import cached_property
from typing import Any

from configurator.advice.formulas import RuleSource, without_noise
from configurator.advice.sizing_flaws import Flaws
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

    def eased(self, flaws: Flaws, before: LineValues) -> Flaws:
        """Those that do not come back once a value is rid of them."""
        eases = self._eases
        return frozenset(flaw for flaw in flaws if flaw.name in eases and before.holds(eases[flaw.name]))

    def choose(self, before: LineValues, value: Any) -> LineValues:
        line = before.with_entry(self.input, value)
        if not line.entries.keys().isdisjoint(self._replaces):
            for name, default in zip(self._replaces, self._defaults.values(line), strict=True):
                # A wish that nothing results from stays, so that the checks can say what is wrong with it.
                if name in line.entries and default is not None:
                    line = line.with_entry(name, default)
        return line
