"""The smallest changes that mend an invalid configuration, among those that the `fixes` section allows."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby, pairwise, permutations
from typing import Any, NamedTuple

from configurator.advice.formulas import RuleSource
from configurator.engine import SKIPPED, Evaluator, Hit, Outcome
from configurator.expressions import Unknown, is_known
from configurator.ruleset import Report
from configurator.ruleset.models.advice import AllowedChange

MOST_FIXES = 3
MOST_TRIALS = 8000
_SHORT_RUN = 8


class Trial(NamedTuple):
    change: dict[str, Any]
    outcome: Outcome
    faults: frozenset[str]
    """The checks that keep it from being a fix."""
    missing: frozenset[str]
    """The inputs that it newly calls for."""

    @property
    def mends(self) -> bool:
        return not (self.faults or self.missing)

    @property
    def trouble(self) -> tuple[frozenset[str], frozenset[str]]:
        return self.faults, self.missing


class _Move:
    """One way of changing one input."""

    def __init__(self, change: AllowedChange, source: RuleSource) -> None:
        self.input = source.at("input").input(change.input)
        self.cost = change.cost
        self.both_sides = change.both_sides
        self.last_resort = change.last_resort
        self.is_number = change.input in source.rules.inputs and source.rules.inputs[change.input].is_number
        self._only_if = source.at("only_if").condition(change.only_if)
        self._among = source.at("among").candidates(change.input, change.among)

    def runs(self, start: Trial) -> list[list[Any]]:
        """The values to try. Numbers come in two runs, each leading away from the present value."""
        present = start.outcome.get(self.input)
        is_unreadable = start.outcome.entries.get(self.input, "") is None
        if is_unreadable or not start.outcome.holds(self._only_if):
            return []
        values = [value for value in self._among.values(start.outcome) if value != present]
        if not self.is_number or not is_known(present):
            return [values]
        values.sort()
        return [[value for value in values if value > present], [v for v in values[::-1] if v < present]]

    def distance(self, start: Trial, trial: Trial) -> float:
        """All choices are equally far."""
        present = start.outcome.get(self.input)
        return abs(trial.change[self.input] - present) if self.is_number and is_known(present) else 0.0


class Fixer:
    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self._evaluator, rules = evaluator, evaluator.rules
        source = RuleSource(rules, report, "fixes", "changes")
        moves = [_Move(change, source.at(i)) for i, change in enumerate(rules.content.fixes.changes)]
        self._moves = sorted(moves, key=lambda move: (move.last_resort, move.cost))
        self._behind = rules.inputs_behind_checks
        self._pairs = sorted(
            (pair for pair in permutations(self._moves, 2) if pair[0].input != pair[1].input),
            key=lambda pair: sum(move.cost for move in pair),
        )

    def fixes(self, invalid: Outcome) -> list[Trial]:
        """Ordinary changes of one input; else last resorts and ordinary pairs; else any pairs."""
        search = _FixSearch(self._evaluator, invalid, self._behind)
        with suppress(_OutOfTrialsError):
            search.singles(move for move in self._moves if not move.last_resort)
            if not search.found:
                search.singles(move for move in self._moves if move.last_resort)
                search.pairs(pair for pair in self._pairs if not (pair[0].last_resort or pair[1].last_resort))
            if not search.found:
                search.pairs(pair for pair in self._pairs if pair[0].last_resort or pair[1].last_resort)
        return search.found[:MOST_FIXES]


class _OutOfTrialsError(Exception):
    pass


class _FixSearch:
    def __init__(self, evaluator: Evaluator, original: Outcome, behind: dict[str, frozenset[str]]) -> None:
        self.found: list[Trial] = []
        self._evaluator = evaluator
        self._original = original
        self._behind = behind
        self._trials_left = MOST_TRIALS
        self._old_hits = {hit.check: hit for hit in original.hits}
        errors = frozenset(hit.check for hit in original.hits if hit.severity == "error")
        self._start = Trial({}, original, errors, frozenset())
        self._first_halves: dict[_Move, list[Trial]] = {}

    def singles(self, moves: Iterable[_Move]) -> None:
        for move in moves:
            if self._wanted(move) and self._can_mend(move, self._start):
                mends = self._mends(move, self._start, thorough=True)
                self.found += mends if move.both_sides else mends[:1]

    def pairs(self, pairs: Iterable[tuple[_Move, _Move]]) -> None:
        for first, second in pairs:
            if self._wanted(first, second) and (fix := self._pair(first, second)):
                self.found.append(fix)

    def _wanted(self, *moves: _Move) -> bool:
        """Whether there is room for a fix of these inputs, and it would not merely repeat or extend one."""
        names = {move.input for move in moves}
        return len(self.found) < MOST_FIXES and not any(names.issuperset(fix.change) for fix in self.found)

    def _can_mend(self, move: _Move, trial: Trial) -> bool:
        return trial.missing <= {move.input} and all(move.input in self._behind[c] for c in trial.faults)

    def _mends(self, move: _Move, start: Trial, *, thorough: bool) -> list[Trial]:
        """The least changes that mend, the best first."""
        mends: list[Trial] = []
        for run in move.runs(start):
            trials = self._along(move, start, run, thorough=thorough)
            for trial in (trial for trial in trials if trial.mends):
                mends.append(trial)
                if move.is_number or trial.outcome.rank == 0:
                    break
        return sorted(mends, key=lambda trial: (move.distance(start, trial), trial.outcome.rank))

    def _pair(self, first: _Move, second: _Move) -> Trial | None:
        causes = [self._behind[check] for check in self._start.faults]
        if not any(first.input in inputs for inputs in causes):
            return None
        if not all(first.input in inputs or second.input in inputs for inputs in causes):
            return None
        for half in self._halves(first):
            if half.mends or not self._can_mend(second, half):
                continue
            if mends := self._mends(second, half, thorough=False):
                return self._tightened(first, mends[0])
        return None

    def _halves(self, move: _Move) -> list[Trial]:
        """The first changes worth building on: of numbers with the same trouble, the least and the most."""
        if move not in self._first_halves:
            halves: list[Trial] = []
            for run in move.runs(self._start):
                trials = self._along(move, self._start, run, thorough=False)
                for _, group in groupby(trials, key=lambda trial: trial.trouble):
                    alike = list(group)
                    halves += [alike[0], alike[-1]] if move.is_number and len(run) > _SHORT_RUN else alike
            unique = {trial.change[move.input]: trial for trial in halves}
            self._first_halves[move] = sorted(unique.values(), key=partial(move.distance, self._start))
        return self._first_halves[move]

    def _tightened(self, first: _Move, fix: Trial) -> Trial:
        """With the second change made, less of the first may do."""
        value = fix.change[first.input]
        run = next(run for run in first.runs(self._start) if value in run)
        lesser = run[: run.index(value)] if first.is_number else []
        return next((trial for trial in self._along(first, fix, lesser, thorough=False) if trial.mends), fix)

    def _along(self, move: _Move, start: Trial, run: Sequence[Any], *, thorough: bool) -> Iterator[Trial]:
        """Trials in order. Unless thorough, numbers between two with the same trouble are skipped."""

        def at(index: int) -> Trial:
            return self._try({**start.change, move.input: run[index]})

        def between(low: int, below: Trial, high: int, above: Trial) -> Iterator[Trial]:
            if high - low > 1 and below.trouble != above.trouble:
                middle = (low + high) // 2
                trial = at(middle)
                yield from between(low, below, middle, trial)
                yield trial
                yield from between(middle, trial, high, above)

        if thorough or not move.is_number or len(run) <= _SHORT_RUN:
            yield from map(at, range(len(run)))
            return
        below = at(0)
        yield below
        for low, high in pairwise([0, len(run) // 2, len(run) - 1]):
            above = at(high)
            yield from between(low, below, high, above)
            yield above
            below = above

    def _try(self, change: dict[str, Any]) -> Trial:
        if self._trials_left <= 0:
            raise _OutOfTrialsError
        self._trials_left -= 1
        outcome = self._evaluator.evaluate({**self._original.entries, **change})
        faults = [hit.check for hit in outcome.hits if self._spoils(hit)]
        # An error that can no longer be checked has not been mended.
        faults += [check for check in self._start.faults if outcome.check_state(check) is None]
        missing = frozenset(outcome.missing).difference(self._original.missing)
        return Trial(change, outcome, frozenset(faults), missing)

    def _spoils(self, hit: Hit) -> bool:
        if hit.severity == "error":
            return True
        if hit.unknown is not None:
            return not self._is_old_gap(hit.check, hit.unknown)
        return hit.severity == "question" and hit.check not in self._old_hits

    def _is_old_gap(self, check: str, gap: Unknown) -> bool:
        """Whether the check lacked data before the change too, or would have but for being skipped."""
        if old := self._old_hits.get(check):
            return old.no_data
        return self._original.check_state(check) == SKIPPED and any(
            isinstance(state, Unknown) and (state.table, state.key) == (gap.table, gap.key)
            for state in self._original.state.values()
        )
