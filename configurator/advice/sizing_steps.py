"""The steps of the `sizing` section, which propose values, and the flaws that speak against an attempt."""

from collections.abc import Callable
from typing import Any, NamedTuple

from configurator.advice.candidates import Candidates, without_noise
from configurator.engine import Evaluator, LineValues, Outcome
from configurator.expressions import is_known
from configurator.reading.rule_source import RuleSource
from configurator.ruleset.models.advice import SizingStep


class Flaw(NamedTuple):
    """A raised check, or a preference that is not met."""

    name: str
    inputs: frozenset[str]
    """Those that can have a say in it."""
    is_fatal: bool = False


Flaws = frozenset[Flaw]
NO_FLAWS: Flaws = frozenset()
Aim = Callable[[Outcome], Flaws]
"""It gives the flaws that keep an attempt from reaching it."""


def raised_checks(outcome: Outcome, *severities: str) -> Flaws:
    """Give an outcome's findings of these severities as flaws."""
    behind = outcome.program.rules.inputs_behind_check
    hits = [hit for hit in outcome.hits if hit.severity in severities]
    return frozenset(Flaw(hit.check, behind(hit.check), hit.severity != "review") for hit in hits)


def avoided_checks(outcome: Outcome) -> Flaws:
    """Find the raised reviews that the `sizing` section rules out. They are as fatal as errors."""
    rules = outcome.program.rules
    raised = {step.name for step, state in outcome.raised.items() if state is False}
    avoided = raised.intersection(rules.content.sizing.avoid)
    return frozenset(Flaw(name, rules.inputs_behind_check(name), True) for name in avoided)


def faults_of(outcome: Outcome) -> Flaws:
    """Give the flaws that keep a line from being a fit at all."""
    return avoided_checks(outcome) | raised_checks(outcome, "error", "question") if outcome.rank else NO_FLAWS


def preference(text: str, source: RuleSource) -> Aim:
    """Make the aim of a line that meets a condition. One that cannot be worked out is no flaw."""
    condition = source.condition(text)
    unmet = frozenset([Flaw(text, frozenset(source.rules.dependencies.behind(condition.names)))])
    return lambda outcome: unmet if outcome.value_of(condition) is False else NO_FLAWS


def beyond(reach: frozenset[str], flaws: Flaws) -> Flaws:
    """Pick the flaws in which these inputs have no say."""
    return frozenset(flaw for flaw in flaws if flaw.inputs.isdisjoint(reach))


class Proposer:
    """One step of the sizing: it proposes values for one input."""

    def __init__(self, step: SizingStep, source: RuleSource, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self.input = source.at("input").input(step.input)
        self.when = source.at("when").condition(step.when)
        self.steady = source.at("steady").condition(step.steady or "false")
        self._eases = {}
        for name, text in step.eases.items():
            source.at("eases", name).name(name, source.rules.content.checks, "check")
            self._eases[name] = source.at("eases", name).condition(text)
        self.sets = frozenset((step.input, *step.replaces))
        self._among = Candidates(source.at("among"), step.input, step.among)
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
