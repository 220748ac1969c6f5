"""The steps of the `sizing` section: the values that each proposes, and the line that a value leads to."""

from typing import Any

from configurator.advice.formulas import RuleSource, without_noise
from configurator.advice.sizing_flaws import Flaws
from configurator.engine import Evaluator, LineValues
from configurator.expressions import is_known
from configurator.ruleset.models.advice import SizingStep


class Proposer:
    """One step of the sizing: it proposes values for one input."""

    def __init__(self, step: SizingStep, source: RuleSource, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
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

    def values(self, before: LineValues) -> list[Any]:
        """List the values to try on a line, in order. There are none if the step does not apply."""
        if not before.holds(self.when):
            return []
        values = list(self._among.values(before))
        target = before.value_of(self._target)
        if target is not None and len(values) > 1:
            values.sort(key=lambda value: without_noise(abs(value - target)))
        return values

    def eased(self, flaws: Flaws, before: LineValues) -> Flaws:
        """Pick the flaws that do not come back for later values, once a value is rid of them."""
        eases = self._eases
        return frozenset(flaw for flaw in flaws if flaw.name in eases and before.holds(eases[flaw.name]))

    def choose(self, before: LineValues, value: Any) -> LineValues:
        """Enter a value, and put what results from it in place of the wishes that the step replaces."""
        line = before.with_entry(self.input, value)
        wishes = [name for name in self._replaces if name in line.entries]
        if not wishes:
            return line
        others = {name: entry for name, entry in line.entries.items() if name not in wishes}
        without_wishes = self._evaluator.values(others)
        for name in wishes:
            # A wish that nothing results from stays, so that the checks can say what is wrong with it.
            if is_known(result := without_wishes.get(name)):
                line = line.with_entry(name, result)
        return line
