"""For one choice, a depth-first search through the steps of the `sizing` section."""

from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from functools import cache, lru_cache
from typing import Any, NamedTuple

from configurator.advice.sizing_steps import Proposer
from configurator.engine import Evaluator, LineValues, Outcome
from configurator.engine.verdicts import RANK
from configurator.expressions import Expression

MOST_ATTEMPTS = 2000
"""For each choice of the `each` input."""
_PROBE_COST = 0.05
"""Running one check, as a share of an attempt."""
_MOST_IMPROVING = 16
"""Further attempts for each aim. A fit that lies beyond those is no longer much like the first."""


class Flaw(NamedTuple):
    """Something that speaks against an attempt: a raised check, or a preference that is not met."""

    name: str
    inputs: frozenset[str]
    """Those that can have a say in it."""
    is_fatal: bool = False


Aim = Callable[[Outcome], list[Flaw]]
"""It gives the flaws that keep an attempt from reaching it."""


def raised_checks(outcome: Outcome, *severities: str) -> list[Flaw]:
    behind = outcome.program.rules.inputs_behind_checks
    hits = (hit for hit in outcome.hits if hit.severity in severities)
    return [Flaw(hit.check, behind[hit.check], hit.severity != "review") for hit in hits]


def preference(condition: Expression, name: str, inputs: frozenset[str]) -> Aim:
    return lambda outcome: [Flaw(name, inputs)] if outcome.value_of(condition) is False else []


def _no_review(outcome: Outcome) -> list[Flaw]:
    return raised_checks(outcome, "review")


class _Branch(NamedTuple):
    fit: Outcome | None
    causes: frozenset[Flaw] = frozenset()
    """If nothing fits, the flaws that every attempt in the branch had."""


class SizingSearch:
    """A fault that no step can touch does not stop the search, so that the miss shows that fault alone."""

    def __init__(self, evaluator: Evaluator, steps: Sequence[Proposer], start: LineValues) -> None:
        self.attempts_left: float = MOST_ATTEMPTS
        self.failures: list[Outcome] = []
        self._evaluator = evaluator
        self._latest: Outcome | None = None
        self._start = start
        self._steps = tuple(step for step in steps if step.input not in start.entries)
        self._free = _set_by(self._steps)
        self._aims: list[Aim] = []
        self._faults: dict[Outcome, list[Flaw]] = {}
        # Later passes walk through much of the same tree.
        self._values = cache(Proposer.values)
        self._outcomes: dict[LineValues, Outcome] = {}
        self._lines: dict[tuple[object, ...], LineValues] = {}

    def first_fit(self) -> Outcome | None:
        return self._descend(self._start, self._steps).fit

    def improved(self, fit: Outcome, preferences: Sequence[Aim]) -> Outcome:
        """The first fit with no review, and then with each preference in turn, as far as those can be had."""
        spare = self.attempts_left
        for aim in (_no_review, *preferences):
            self.attempts_left = _MOST_IMPROVING
            self._aims.append(aim)
            flaws = aim(fit)
            is_in_reach = all(flaw.inputs & self._free for flaw in flaws)
            if better := (is_in_reach and self.first_fit()) if flaws else fit:
                fit = better
            else:
                self._aims.pop()
        self.attempts_left = spare
        return fit

    def _descend(self, line: LineValues, steps: tuple[Proposer, ...]) -> _Branch:
        failed: list[_Branch] = []
        taken = None
        for position, step in enumerate(steps):
            if step.input in line.entries or taken not in (None, step.input):
                continue
            if values := self._values(step, line):
                taken = step.input
                branch = self._choose(line, steps[position:], values)
                if self._settles(branch, _set_by(steps)):
                    return branch
                failed.append(branch)
        return _together(failed) if failed else self._judge(self._outcome_of(line))

    def _choose(self, before: LineValues, steps: tuple[Proposer, ...], values: list[Any]) -> _Branch:
        step, reach = steps[0], _set_by(steps)
        is_last, is_steady = reach == {step.input}, before.holds(step.steady)
        branches: dict[Any, _Branch] = {}

        def branch_of(value: Any) -> _Branch:
            if value not in branches:
                branches[value] = self._descend(self._chosen(step, before, value), steps[1:])
            return branches[value]

        untried = iter(values)
        while (value := next(untried, None)) is not None:
            branch = branch_of(value)
            if self._settles(branch, reach):
                return _Branch(branch.fit, _beyond(reach, branch.causes))
            # Beneath later steps, a review may come and go from one value to the next.
            lasting = {flaw for flaw in branch.causes if flaw.is_fatal or is_last}
            if is_steady and lasting and lasting & branch_of(values[-1]).causes:
                break
            if not is_last and (eased := {flaw for flaw in lasting if flaw.name in step.eased(before)}):
                untried = self._rid_of(eased, before, steps, [*untried])
            if is_last and (fatal := [flaw.name for flaw in branch.causes if flaw.is_fatal]):
                outcome = self._outcome_of(self._chosen(step, before, value))
                untried = self._passing(
                    self._evaluator.probe(outcome, step.input, max(fatal)), untried, values[-1]
                )
        return _together(list(branches.values()))

    def _rid_of(
        self, flaws: set[Flaw], before: LineValues, steps: tuple[Proposer, ...], values: list[Any]
    ) -> Iterator[Any]:
        """The values from the first without these flaws. A copy looks ahead, so that it costs no attempts."""
        ahead = copy(self)
        ahead.attempts_left, ahead._aims, ahead._faults = MOST_ATTEMPTS - len(self._outcomes), [], {}

        def is_rid(value: Any) -> bool:
            return flaws.isdisjoint(ahead._descend(self._chosen(steps[0], before, value), steps[1:]).causes)

        return iter(values[bisect(values, False, key=is_rid) :])

    def _passing(self, state_for: Callable[[Any], Any], values: Iterator[Any], last: Any) -> Iterator[Any]:
        """Without the values for which a check still fails. The last stays: it may be the nearest miss."""
        for value in values:
            self.attempts_left -= _PROBE_COST
            if value == last or state_for(value) is not False:
                yield value

    def _settles(self, branch: _Branch, reach: frozenset[str]) -> bool:
        """Whether there is no point in other values: it fits, or only an earlier step can help."""
        return bool(branch.fit or self.attempts_left <= 0 or _beyond(reach, branch.causes))

    def _chosen(self, step: Proposer, before: LineValues, value: Any) -> LineValues:
        """Two steps for one input often propose the same value, which then gives the same line."""
        key = (before, step.input, step.sets, value)
        if key not in self._lines:
            self._lines[key] = step.choose(before, value)
        return self._lines[key]

    def _outcome_of(self, line: LineValues) -> Outcome:
        """Not by `cache`: on a method it makes a cycle, and collecting those takes longer than a search."""
        if line not in self._outcomes:
            self._outcomes[line] = self._evaluate(line)
        return self._outcomes[line]

    def _evaluate(self, line: LineValues) -> Outcome:
        if self._latest is None or self._latest.entries.keys() != line.entries.keys():
            self._latest = self._evaluator.evaluate(line.entries)
        else:
            change = {
                name: value for name, value in line.entries.items() if value != self._latest.entries[name]
            }
            self._latest = self._evaluator.evaluate_change(self._latest, change)
        return self._latest

    def _judge(self, outcome: Outcome) -> _Branch:
        if outcome not in self._faults:
            self.attempts_left -= 1
            faults = raised_checks(outcome, "error", "question") if outcome.rank >= RANK["question"] else []
            self._faults[outcome] = [flaw for flaw in faults if not flaw.inputs.isdisjoint(self._free)]
        causes = self._faults[outcome] + [flaw for aim in self._aims for flaw in aim(outcome)]
        # If a step had nothing to offer, it may have after another choice in an earlier one.
        if causes or ((missing := outcome.missing) and self._free.issuperset(missing)):
            self.failures.append(outcome)
            return _Branch(None, frozenset(causes))
        return _Branch(outcome)


@lru_cache(1000)
def _beyond(reach: frozenset[str], causes: frozenset[Flaw]) -> frozenset[Flaw]:
    """The causes in which these inputs have no say."""
    return frozenset(flaw for flaw in causes if flaw.inputs.isdisjoint(reach))


def _together(failed: list[_Branch]) -> _Branch:
    return _Branch(None, frozenset.intersection(*(branch.causes for branch in failed)))


@lru_cache(1000)
def _set_by(steps: tuple[Proposer, ...]) -> frozenset[str]:
    return frozenset().union(*(step.sets for step in steps))
