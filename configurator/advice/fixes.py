"""The smallest changes that mend a configuration, among those that the `fixes` section allows."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache, partial
from itertools import groupby, permutations, zip_longest
from typing import Any, NamedTuple

from configurator.advice.formulas import RuleSource
from configurator.advice.moves import Move
from configurator.advice.trials import SHORT_RUN, OutOfTrialsError, Trial, Trials, along
from configurator.engine import Evaluator, Hit, Outcome
from configurator.ruleset import Report
from configurator.ruleset.items import full_names

MOST_FIXES = 3
_MOST_ALIKE = 4
"""Of the first changes that leave the same checks failing, so many are tried with a second change."""


class _RelevantMoves(NamedTuple):
    """The moves that can have a say in some failing checks, the cheapest first."""

    singles: list[Move]
    pairs: list[tuple[Move, Move]]


class Fixer:
    """Finds up to three small changes that mend a line, from the moves that the rules allow."""

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self._evaluator = evaluator
        source = RuleSource(evaluator.rules, report, "fixes", "changes")
        changes = evaluator.rules.content.fixes.changes
        moves = [
            Move(replace(change, input=name), source.at(position).about(name))
            for position, change in enumerate(changes)
            for name in full_names([change.input], evaluator.rules.repeats)
        ]
        self._moves = sorted(moves, key=lambda move: (move.last_resort, move.cost))
        self._moves_for = lru_cache(1000)(self._relevant_moves)

    def fixes(self, outcome: Outcome) -> list[Trial]:
        """Find changes that clear all errors or, for a line without errors, one of its reviews."""
        hits = outcome.hits
        if errors := frozenset(hit.check for hit in hits if hit.severity == "error"):
            return self._search(outcome, hits, errors, _FixSearch.for_errors)[:MOST_FIXES]
        reviews = (frozenset([hit.check]) for hit in hits if hit.severity == "review")
        by_review = [self._search(outcome, hits, review, _FixSearch.for_review) for review in reviews]
        by_turns = {(*fix.change.items(),): fix for row in zip_longest(*by_review) for fix in row if fix}
        return sorted(by_turns.values(), key=lambda fix: fix.outcome.rank)[:MOST_FIXES]

    def _search(
        self,
        outcome: Outcome,
        hits: Sequence[Hit],
        targets: frozenset[str],
        strategy: Callable[["_FixSearch", _RelevantMoves], None],
    ) -> list[Trial]:
        """Search for fixes of the `targets`. When the trials are used up, what was found so far stands."""
        search = _FixSearch(Trials(self._evaluator, outcome, hits, targets))
        with suppress(OutOfTrialsError):
            strategy(search, self._moves_for(targets))
        return search.found

    def _relevant_moves(self, faults: frozenset[str]) -> _RelevantMoves:
        """Pick the moves, and pairs of moves, whose inputs can have a say in all of these checks."""
        behind = self._evaluator.rules.inputs_behind_check
        reach = {move: {check for check in faults if move.input in behind(check)} for move in self._moves}
        pairs = (
            (first, second)
            for first, second in permutations(self._moves, 2)
            if reach[first] and first.input != second.input and reach[first] | reach[second] == faults
        )
        return _RelevantMoves(
            [move for move in self._moves if reach[move] == faults],
            sorted(pairs, key=lambda pair: pair[0].cost + pair[1].cost),
        )


class _FixSearch:
    """The search for one line and one set of failing checks. It collects its fixes in `found`."""

    def __init__(self, trials: Trials) -> None:
        self._trials = trials
        self._start = trials.start
        self._behind = trials.start.outcome.program.rules.inputs_behind_check
        self.found: list[Trial] = []
        self._runs: dict[Move, list[Sequence[Any]]] = {}
        self._first_changes: dict[Move, list[Trial]] = {}

    def for_errors(self, moves: _RelevantMoves) -> None:
        """Try ordinary changes of one input; else last resorts and ordinary pairs; else any pairs."""
        self._singles(move for move in moves.singles if not move.last_resort)
        if not self.found:
            self._singles(move for move in moves.singles if move.last_resort)
            self._pairs(pair for pair in moves.pairs if not (pair[0].last_resort or pair[1].last_resort))
        if not self.found:
            self._pairs(pair for pair in moves.pairs if pair[0].last_resort or pair[1].last_resort)

    def for_review(self, moves: _RelevantMoves) -> None:
        self._singles(move for move in moves.singles if move.for_reviews)

    def _singles(self, moves: Iterable[Move]) -> None:
        for move in moves:
            if self._is_wanted(move.input):
                mends = self._mends(move, self._start, self._runs_of(move))
                self.found += mends if move.both_sides else mends[:1]

    def _pairs(self, pairs: Iterable[tuple[Move, Move]]) -> None:
        """Try each promising first change with a second one, and keep the first pair that mends."""
        for first, second in pairs:
            if self._first_changes.get(first) == [] or not self._is_wanted(first.input, second.input):
                continue
            for half in self._first_changes_of(first):
                if self._can_mend(second, half) and (
                    mends := self._mends(second, half, second.runs(half.outcome))
                ):
                    self.found.append(self._tightened(first, mends[0]))
                    break

    def _is_wanted(self, *names: str) -> bool:
        """Tell whether there is room for a fix of these inputs that does not merely extend one found."""
        found = self.found
        return not found or (
            len(found) < MOST_FIXES and not any(fix.change.keys() <= {*names} for fix in found)
        )

    def _can_mend(self, move: Move, trial: Trial) -> bool:
        """Tell whether a move has a say in all that is still wrong after a first change."""
        return all(move.input in self._behind(c) for c in trial.faults) and trial.missing <= {move.input}

    def _runs_of(self, move: Move) -> list[Sequence[Any]]:
        if move not in self._runs:
            self._runs[move] = move.runs(self._start.outcome)
        return self._runs[move]

    def _mends(self, move: Move, base: Trial, runs: list[Sequence[Any]]) -> list[Trial]:
        """Find the least change in each direction that mends: the best verdict first, then the nearest."""
        mends: list[Trial] = []
        for run in runs:
            for trial in self._trials.mending(base, move.input, run, is_ordered=move.is_number):
                mends.append(trial)
                if move.is_number or not self._brings_review(trial):
                    break

        def order(fix: Trial) -> tuple[float, ...]:
            distance = move.distance(base.outcome, fix.change[move.input])
            return fix.outcome.rank, distance, len(fix.outcome.raised)

        return sorted(mends, key=order)

    def _brings_review(self, fix: Trial) -> bool:
        """Tell whether a fix raises a check that the line did not raise before."""
        raised_before = self._start.outcome.raised
        return fix.outcome.rank > 0 and any(
            step.rank and step not in raised_before and state is False
            for step, state in fix.outcome.raised.items()
        )

    def _first_changes_of(self, move: Move) -> list[Trial]:
        """List the changes that are worth building on with a second one, the nearest first."""
        if move not in self._first_changes:
            values = dict.fromkeys(
                value for run in self._runs_of(move) for value in self._promising(move, run)
            )
            nearest_first = sorted(values, key=partial(move.distance, self._start.outcome))
            trials = (self._trials.run(self._start, move.input, value) for value in nearest_first)
            seen: Counter[object] = Counter()
            kept = self._first_changes[move] = []
            for trial in trials:
                seen[trial.faults, trial.missing] += 1
                if not trial.mends and seen[trial.faults, trial.missing] <= _MOST_ALIKE:
                    kept.append(trial)
        return self._first_changes[move]

    def _promising(self, move: Move, run: Sequence[Any]) -> Iterator[Any]:
        """Pick the values that clear a check, or are most likely to do so with a second change.

        The latter are the furthest number, and all of a few choices.
        """
        if not move.is_number and len(run) <= SHORT_RUN:
            yield from run
            return
        failing = self._trials.failing_targets(move.input)
        results = along(len(run), lambda index: failing(run[index]), move.is_number)
        for still_failing, group in groupby(results, key=lambda found: found[1]):
            values = [run[index] for index, _ in group]
            if still_failing != self._start.faults:
                yield from (values[0], values[-1]) if move.is_number else values
            elif move.is_number and values[-1] == run[-1]:
                yield values[-1]

    def _tightened(self, first: Move, fix: Trial) -> Trial:
        """Take back as much of the first change as the second one allows."""
        value = fix.change[first.input]
        run = next(run for run in self._runs_of(first) if value in run)
        lesser = run[: run.index(value)] if first.is_number else ()
        return next(self._trials.mending(fix, first.input, lesser, is_ordered=True), fix)
