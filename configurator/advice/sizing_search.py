"""Searches the steps of the `sizing` section, depth first, for one choice.

Each step proposes values for one input, and a line with a value from every step is checked. A failed attempt
reports its flaws, each with the inputs that have a say in it. The search then goes back to the last step that
could change one of them, and skips the values of all steps between.
"""

from bisect import bisect
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from typing import Any

from configurator.advice.sizing_steps import NO_FLAWS, Aim, Flaws, Proposer, beyond, faults_of
from configurator.engine import Evaluator, LineValues, Outcome

MOST_ATTEMPTS = 2000
"""For each choice of the `each` input."""
_PROBE_COST = 0.05
"""Running one check, as a share of an attempt."""
_MOST_IMPROVING = 16
"""Further attempts for each aim. A fit that lies beyond those is no longer much like the first."""

_Branch = tuple[Outcome | None, Flaws]
"""What fits. If nothing does, the flaws that every attempt in the branch had."""


class _Node:
    """A line with the values chosen so far. Later passes walk through much of the same tree."""

    def __init__(self, line: LineValues) -> None:
        self.line = line
        self.proposals: dict[Proposer, list[Any]] = {}
        self.children: dict[tuple[str, frozenset[str], Any], _Node] = {}
        self.outcome: Outcome | None = None

    def child(self, step: Proposer, value: Any) -> "_Node":
        """Give the line with one more value. Two steps that propose the same value share the line."""
        key = (step.input, step.sets, value)
        if key not in self.children:
            self.children[key] = _Node(step.choose(self.line, value))
        return self.children[key]


class SizingSearch:
    """The search for one choice.

    A fault that no step can touch does not stop it, so that the miss shows that fault alone.
    """

    def __init__(self, evaluator: Evaluator, steps: Sequence[Proposer], start: LineValues) -> None:
        self.attempts_left: float = MOST_ATTEMPTS
        self.failures: list[Outcome] = []
        self._evaluator = evaluator
        self._evaluated: list[Outcome] = []
        self._start = _Node(start)
        self._steps = tuple(step for step in steps if step.input not in start.entries)
        self._free = _set_by(self._steps)
        self._aims: list[Aim] = []
        self._faults: dict[Outcome, Flaws] = {}

    def first_fit(self) -> Outcome | None:
        return self._descend(self._start, self._steps)[0]

    def improved(self, fit: Outcome, aims: Sequence[Aim]) -> Outcome:
        """Look for a fit that also reaches each aim in turn, and drop the aims that cannot be had."""
        spare = self.attempts_left
        for aim in aims:
            self.attempts_left = _MOST_IMPROVING
            self._aims.append(aim)
            flaws = aim(fit)
            if not flaws:
                continue
            if not beyond(self._free, flaws) and (better := self.first_fit()):
                fit = better
            else:
                self._aims.pop()
        self.attempts_left = spare
        return fit

    def _descend(self, node: _Node, steps: tuple[Proposer, ...]) -> _Branch:
        """Take the first of these steps that has values to offer, or judge the line if none has.

        A later step for the same input is a fallback, for when all of the earlier one's values fail.
        """
        taken, common = None, NO_FLAWS
        for position, step in enumerate(steps):
            if step.input in node.line.entries or taken not in (None, step.input):
                continue
            if step not in node.proposals:
                node.proposals[step] = step.values(node.line)
            if values := node.proposals[step]:
                fit, causes = self._choose(node, steps[position:], values)
                if fit or self._is_pointless(causes, _set_by(steps)):
                    return fit, causes
                taken, common = step.input, causes & common if taken else causes
        return (None, common) if taken else self._judge(self._outcome(node))

    def _choose(self, node: _Node, steps: tuple[Proposer, ...], values: list[Any]) -> _Branch:
        """Try a step's values in order, and skip those that are known to fail as the last one tried did."""
        step, later, reach, last = steps[0], steps[1:], _set_by(steps), values[-1]
        is_last = reach == {step.input}
        branches: dict[Any, _Branch] = {}
        untried = iter(values)
        while (value := next(untried, None)) is not None:
            child = node.child(step, value)
            fit, causes = branches[value] = branches.get(value) or self._descend(child, later)
            if fit or self._is_pointless(causes, reach):
                return fit, beyond(reach, causes)
            if value == last:
                break
            # Beneath later steps, a review may come and go from one value to the next.
            fatal = frozenset(flaw for flaw in causes if flaw.is_fatal)
            lasting = causes if is_last else fatal
            if lasting and node.line.holds(step.steady):
                branches[last] = branches.get(last) or self._descend(node.child(step, last), later)
                if lasting & branches[last][1]:
                    break
            if not is_last and (eased := step.eased(lasting, node.line)):
                untried = self._rid_of(eased, node, steps, [*untried])
            if is_last and fatal:
                state_for = self._evaluator.probe(self._outcome(child), step.input, max(fatal).name)
                untried = self._passing(state_for, untried, last)
        return None, frozenset.intersection(*[causes for _, causes in branches.values()])

    def _rid_of(
        self, flaws: Flaws, node: _Node, steps: tuple[Proposer, ...], values: list[Any]
    ) -> Iterator[Any]:
        """Skip to the first value without these flaws, by halving.

        A copy of the search looks ahead, so that this costs no attempts.
        """
        ahead = copy(self)
        ahead.attempts_left, ahead._aims, ahead._faults = MOST_ATTEMPTS - len(self._evaluated), [], {}

        def is_rid(value: Any) -> bool:
            return flaws.isdisjoint(ahead._descend(node.child(steps[0], value), steps[1:])[1])

        return iter(values[bisect(values, False, key=is_rid) :])

    def _passing(self, state_for: Callable[[Any], Any], values: Iterator[Any], last: Any) -> Iterator[Any]:
        """Leave out the values for which a check still fails. The last stays: it may be the nearest miss."""
        for value in values:
            self.attempts_left -= _PROBE_COST
            if value == last or state_for(value) is not False:
                yield value

    def _is_pointless(self, causes: Flaws, reach: frozenset[str]) -> bool:
        """Tell whether other values cannot help: attempts are used up, or only an earlier step has a say."""
        return self.attempts_left <= 0 or bool(beyond(reach, causes))

    def _outcome(self, node: _Node) -> Outcome:
        """Check a node's line, as a change of the last one checked where the two give the same inputs."""
        if node.outcome:
            return node.outcome
        entries = node.line.entries
        latest = self._evaluated[-1] if self._evaluated else None
        if latest and latest.given == node.line.given:
            change = {name: value for name, value in entries.items() if value != latest.entries[name]}
            node.outcome = self._evaluator.evaluate_change(latest, change)
        else:
            node.outcome = self._evaluator.evaluate(entries)
        self._evaluated.append(node.outcome)
        return node.outcome

    def _judge(self, outcome: Outcome) -> _Branch:
        """Accept a checked line as a fit, or give the flaws that speak against it."""
        if outcome not in self._faults:
            self.attempts_left -= 1
            found = faults_of(outcome)
            self._faults[outcome] = found - beyond(self._free, found)
        causes = self._faults[outcome]
        for aim in self._aims:
            causes |= aim(outcome)
        # If a step had nothing to offer, it may have after another choice in an earlier one.
        if causes or (outcome.missing and self._free.issuperset(outcome.missing)):
            self.failures.append(outcome)
            return None, causes
        return outcome, NO_FLAWS


def _set_by(steps: tuple[Proposer, ...]) -> frozenset[str]:
    """Name the inputs that these steps set."""
    return frozenset().union(*(step.sets for step in steps))
