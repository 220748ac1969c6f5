"""From an application to products: a depth-first search through the steps of the `sizing` section."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

from configurator.advice.formulas import RuleSource, without_noise
from configurator.engine import Evaluator, Outcome
from configurator.engine.verdicts import RANK
from configurator.expressions import is_known
from configurator.ruleset import Report
from configurator.ruleset.models.advice import SizingRemark, SizingRules, SizingStep
from configurator.wording import DEFAULT_LANGUAGE

MOST_ATTEMPTS = 2000
"""For each choice of the `each` input."""


class Attempt(NamedTuple):
    """Where the search for one choice ended."""

    outcome: Outcome
    lacking: tuple[str, ...]
    """The inputs that would stand in for figures that the catalogue does not have."""


class Sized(NamedTuple):
    fitting: list[Outcome]
    """Best first."""
    unrated: list[Attempt]
    misses: list[Outcome]
    """Nearest first."""
    cut_short: bool


class _Step:
    def __init__(self, step: SizingStep, source: RuleSource) -> None:
        self.input = source.at("input").input(step.input)
        self.when = source.at("when").condition(step.when)
        self.steady = source.at("steady").condition(step.steady or "false")
        self.sets = frozenset((step.input, *step.replaces))
        self._among = source.at("among").candidates(step.input, step.among)
        self._target = source.at("nearest_to").number(step.nearest_to)
        self._replaces = step.replaces
        if step.nearest_to:
            source.at("nearest_to").input(step.input, ("number", "integer"))
        derived = [name for name, item in source.rules.inputs.items() if item.default_formula]
        source.at("replaces").names(step.replaces, derived, "input with a default formula")

    def values(self, before: Outcome) -> list[Any]:
        values = self._among.values(before) if before.holds(self.when) else []
        if (target := before.value_of(self._target)) is not None:
            values.sort(key=lambda value: without_noise(abs(value - target)))
        return values

    def choose(self, evaluate: Callable[[dict[str, Any]], Outcome], before: Outcome, value: Any) -> Outcome:
        entries = {**before.entries, self.input: value}
        if wishes := [name for name in self._replaces if name in entries]:
            free = evaluate({name: entry for name, entry in entries.items() if name not in wishes})
            # A wish that nothing results from stays, so that the checks can say what is wrong with it.
            entries |= {name: free.get(name) for name in wishes if is_known(free.get(name))}
        return evaluate(entries)


class Sizer:
    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self.evaluate = evaluator.evaluate
        self._rules = rules = evaluator.rules
        section = rules.content.sizing
        source = RuleSource(rules, report, "sizing")
        self.each = section.each and source.at("each").input(section.each, ("choice",))
        self.steps = [_Step(step, source.at("steps", i)) for i, step in enumerate(section.steps)]
        self.behind = rules.inputs_behind_checks
        self._rank = [source.at("rank", i).number(text) for i, text in enumerate(section.rank)]
        self._shortfall = source.at("shortfall").number(section.shortfall)
        self._needs_data = {
            source.at("needs_data", name).input(name): source.at("needs_data", name).condition(text)
            for name, text in section.needs_data.items()
        }
        self._remarks = [
            (remark, source.at("remarks", i, "when").condition(remark.when))
            for i, remark in enumerate(section.remarks)
        ]
        _check_names(section, source)

    def remarks(self, application: Outcome) -> list[SizingRemark]:
        return [remark for remark, when in self._remarks if application.holds(when)]

    def unanswered(self, outcome: Outcome) -> list[str]:
        """The missing inputs that sizing does not propose."""
        proposed = {self.each, *(step.input for step in self.steps if outcome.holds(step.when))}
        return [name for name in outcome.missing if name not in proposed]

    def size(self, application: Outcome) -> Sized:
        searches = [_SizingSearch(self, start) for start in self._starts(application)]
        attempts = [Attempt(outcome, self._lacking(outcome)) for outcome in (s.run() for s in searches)]
        passed = [attempt for attempt in attempts if attempt.outcome.rank < RANK["question"]]
        failed = [attempt.outcome for attempt in attempts if attempt.outcome.rank >= RANK["question"]]
        return Sized(
            fitting=sorted((outcome for outcome, lacking in passed if not lacking), key=self._order),
            unrated=[attempt for attempt in passed if attempt.lacking],
            misses=sorted(failed, key=lambda miss: (bool(self._lacking(miss)), self.distance(miss))),
            cut_short=any(search.attempts_left <= 0 for search in searches),
        )

    def _starts(self, application: Outcome) -> list[Outcome]:
        if not self.each or self.each in application.entries:
            return [application]
        choices = self._rules.offered(self.each)
        return [self.evaluate({**application.entries, self.each: choice}) for choice in choices]

    def _lacking(self, outcome: Outcome) -> tuple[str, ...]:
        return tuple(name for name, lacks in self._needs_data.items() if outcome.holds(lacks))

    def _order(self, outcome: Outcome) -> list[float]:
        return [outcome.rank, *(_or_last(outcome.value_of(formula)) for formula in self._rank)]

    def distance(self, miss: Outcome) -> tuple[float, ...]:
        ranks = [RANK[hit.severity] for hit in miss.hits]
        faults = len(miss.missing) + sum(rank >= RANK["question"] for rank in ranks)
        return _or_last(miss.value_of(self._shortfall)), faults, ranks.count(RANK["review"])


def _check_names(section: SizingRules, source: RuleSource) -> None:
    rules = source.rules
    shown = [*rules.inputs, *(name for name, value in rules.values.items() if not value.internal)]
    source.at("show").names(section.show, shown, "input or public value")
    for i, remark in enumerate(section.remarks):
        source.at("remarks", i, "about").names(remark.about, rules.inputs, "input")
        if not remark.message.get(DEFAULT_LANGUAGE):
            source.at("remarks", i, "message").complain(
                "missing-key", "The message has no English text.", "Add 'en: ...'."
            )


def _or_last(number: Any) -> float:
    return math.inf if number is None else float(without_noise(number))


class _Branch(NamedTuple):
    fit: Outcome | None
    causes: frozenset[str] = frozenset()
    """If nothing fits, the checks that failed throughout the branch."""


class _SizingSearch:
    """For one choice. A fault that no step can touch does not stop it, so the miss shows that fault alone."""

    def __init__(self, sizer: Sizer, start: Outcome) -> None:
        self.attempts_left = MOST_ATTEMPTS
        self._sizer = sizer
        self._start = start
        self._steps = [step for step in sizer.steps if step.input not in start.entries]
        self._free = _set_by(self._steps)
        self._failures: list[Outcome] = []

    def run(self) -> Outcome:
        return self._descend(self._start, self._steps).fit or min(self._failures, key=self._sizer.distance)

    def _descend(self, outcome: Outcome, steps: list[_Step]) -> _Branch:
        failed: list[_Branch] = []
        taken = None
        for position, step in enumerate(steps):
            if step.input in outcome.entries or taken not in (None, step.input):
                continue
            if values := step.values(outcome):
                taken = step.input
                branch = self._choose(outcome, steps[position:], values)
                if self._settles(branch, steps):
                    return branch
                failed.append(branch)
        return _together(failed) if failed else self._judge(outcome)

    def _choose(self, before: Outcome, steps: list[_Step], values: list[Any]) -> _Branch:
        step = steps[0]

        @cache
        def at(index: int) -> _Branch:
            return self._descend(step.choose(self._sizer.evaluate, before, values[index]), steps[1:])

        failed = []
        is_steady = before.holds(step.steady)
        for index in range(len(values)):
            if self._settles(at(index), steps):
                return self._beyond_reach(at(index), steps)
            failed.append(at(index))
            if is_steady and at(index).causes & at(len(values) - 1).causes:
                return _together([*failed, at(len(values) - 1)])
        return _together(failed)

    def _settles(self, branch: _Branch, steps: list[_Step]) -> bool:
        """Whether there is no point in other values: it fits, or only an earlier step can help."""
        return bool(branch.fit or self.attempts_left <= 0 or self._beyond_reach(branch, steps).causes)

    def _beyond_reach(self, branch: _Branch, steps: list[_Step]) -> _Branch:
        """The branch with only those causes that these steps have no say in."""
        reach = _set_by(steps)
        causes = frozenset(check for check in branch.causes if self._sizer.behind[check].isdisjoint(reach))
        return _Branch(branch.fit, causes)

    def _judge(self, outcome: Outcome) -> _Branch:
        self.attempts_left -= 1
        faults = (hit.check for hit in outcome.hits if RANK[hit.severity] >= RANK["question"])
        causes = frozenset(check for check in faults if self._sizer.behind[check] & self._free)
        # If a step had nothing to offer, it may have after another choice in an earlier one.
        if causes or (outcome.missing and self._free.issuperset(outcome.missing)):
            self._failures.append(outcome)
            return _Branch(None, causes)
        return _Branch(outcome)


def _together(failed: list[_Branch]) -> _Branch:
    return _Branch(None, frozenset.intersection(*(branch.causes for branch in failed)))


def _set_by(steps: list[_Step]) -> frozenset[str]:
    return frozenset().union(*(step.sets for step in steps))
