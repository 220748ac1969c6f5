"""Tries changes on a line, to see whether they clear the checks in question and spoil nothing else."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from configurator.engine import SKIPPED, Evaluator, Hit, Outcome
from configurator.expressions import Unknown

MOST_TRIALS = 2000
_PROBE_COST = 0.1
"""Running one check, as a share of a trial."""
SHORT_RUN = 8
"""Of a run of at most so many values, every one is tried."""


class OutOfTrialsError(Exception):
    """The search for one line has used up its trials."""


class Trial(NamedTuple):
    """A line with a change made, and what is still wrong with it."""

    change: dict[str, Any]
    outcome: Outcome
    faults: frozenset[str]
    """The checks that keep it from being a fix."""
    missing: frozenset[str] = frozenset()
    """The inputs that it newly calls for."""

    @property
    def mends(self) -> bool:
        return not (self.faults or self.missing)


class Trials:
    """Tries changes that are to clear `targets`, the checks that one line's fix is sought for."""

    def __init__(
        self, evaluator: Evaluator, original: Outcome, hits: Sequence[Hit], targets: frozenset[str]
    ) -> None:
        self.start = Trial({}, original, targets)
        self._evaluator = evaluator
        self._original = original
        self._old_hits = {hit.check: hit for hit in hits}
        self._old_missing = original.missing
        self._is_for_review = self._old_hits[min(targets)].severity == "review"
        self._left: float = MOST_TRIALS

    def run(self, base: Trial, name: str, value: Any) -> Trial:
        """Check a line with one more input changed, and find what keeps it from being a fix."""
        self._spend(1)
        outcome = self._evaluator.evaluate_change(base.outcome, {name: value})
        faults = [hit.check for hit in outcome.hits if self._spoils(hit)]
        # What can no longer be checked has not been mended.
        faults += [check for check in self.start.faults if outcome.waits(check)]
        missing = frozenset(outcome.missing).difference(self._old_missing)
        return Trial({**base.change, name: value}, outcome, frozenset(faults), missing)

    def mending(self, base: Trial, name: str, run: Sequence[Any], *, is_ordered: bool) -> Iterator[Trial]:
        """Give the trials that mend, along a run of values.

        A value gets a whole trial only if it passes the checks that failed so far, which is cheaper to ask.
        """
        checks = sorted(base.faults)
        probes: dict[str, Callable[[Any], bool]] = {}
        mends: dict[int, Trial] = {}

        def obstacle(index: int) -> str | None:
            for check in checks:
                if check not in probes:
                    probes[check] = self._probe(base, name, check)
                if probes[check](run[index]):
                    return check
            trial = self.run(base, name, run[index])
            checks.extend(sorted(trial.faults.difference(checks)))
            if trial.mends:
                mends[index] = trial
            return min(trial.faults or trial.missing, default=None)

        return (mends[index] for index, found in along(len(run), obstacle, is_ordered) if found is None)

    def failing_targets(self, name: str) -> Callable[[Any], frozenset[str]]:
        """Make a function from a value for this input to the targets that still fail with it."""
        probes = [(check, self._probe(self.start, name, check)) for check in self.start.faults]
        return lambda value: frozenset(check for check, fails in probes if fails(value))

    def _probe(self, base: Trial, name: str, check: str) -> Callable[[Any], bool]:
        """Make a function that says whether a value leaves this check a fault for certain."""
        state_for = self._evaluator.probe(base.outcome, name, check)
        is_target = check in self.start.faults
        reviews_gaps = self._original.program.checks[check].reviews_gaps

        def fails(value: Any) -> bool:
            self._spend(_PROBE_COST)
            state = state_for(value)
            if isinstance(state, Unknown):
                return reviews_gaps and (is_target or not self._is_old_gap(check, state))
            return state is False or (state is None and is_target)

        return fails

    def _spend(self, trials: float) -> None:
        self._left -= trials
        if self._left < 0:
            raise OutOfTrialsError

    def _spoils(self, hit: Hit) -> bool:
        if hit.severity == "error" or hit.check in self.start.faults:
            return True
        if hit.unknown is not None:
            return not self._is_old_gap(hit.check, hit.unknown)
        is_unwanted = hit.severity == "question" or (hit.severity == "review" and self._is_for_review)
        return is_unwanted and hit.check not in self._old_hits

    def _is_old_gap(self, check: str, gap: Unknown) -> bool:
        """Tell whether the check lacked data before the change, or would have if it had not been skipped."""
        if old := self._old_hits.get(check):
            return old.no_data
        if self._original.check_state(check) != SKIPPED:
            return False
        states = (*self._original.states, *self._original.raised.values())
        return any(
            type(each) is Unknown and (each.table, each.key) == (gap.table, gap.key) for each in states
        )


def along(length: int, result_at: Callable[[int], Any], is_ordered: bool) -> Iterator[tuple[int, Any]]:
    """Give positions with their results. A long ordered run is halved, and skipped between equal results."""
    results: dict[int, Any] = {}
    ahead = list(reversed(range(length)))
    if is_ordered and length > SHORT_RUN:
        ahead = sorted({0, SHORT_RUN // 2, length // 3, length - 1}, reverse=True)
    last = -1
    while ahead:
        index = ahead[-1]
        if index not in results:
            results[index] = result_at(index)
        if index - last > 1 and results[index] != results[last]:
            ahead.append((last + index) // 2)
        else:
            last = ahead.pop()
            yield last, results[last]
