"""Finds the smallest changes that mend a configuration, among those that the `fixes` section allows."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache, partial
from itertools import chain, groupby, permutations, zip_longest
from typing import Any

from configurator.advice.candidates import Move
from configurator.advice.trials import SHORT_RUN, OutOfTrialsError, Trial, Trials, along
from configurator.engine import Evaluator, Hit, Outcome
from configurator.expressions.items import item_of
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import Report
from configurator.ruleset.items import full_names

MOST_FIXES = 3
_MOST_ALIKE = 4
"""Of the first changes that leave the same checks failing, so many are tried with a second change."""

_Round = list[tuple[Move, ...]]
"""Single moves and pairs, in the order in which they are tried. A round follows only if none has mended."""


class Fixer:
    """Finds up to three small changes that mend a line, from the moves that the rules allow."""

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self._evaluator, rules = evaluator, evaluator.rules
        self._moves = []
        for position, change in enumerate(rules.content.fixes.changes):
            for name in full_names([change.input], rules.repeats):
                source = RuleSource(rules, report, ("fixes", "changes", position), item_of(name))
                self._moves.append(Move(name, change, source))
        self._moves.sort(key=lambda move: (move.rule.last_resort, move.rule.cost))
        self._rounds = lru_cache(1000)(self._plan_rounds)

    def fixes(self, outcome: Outcome) -> list[Trial]:
        """Find changes that clear all errors or, for a line without errors, one of its reviews."""
        hits = outcome.hits
        errors = frozenset(hit.check for hit in hits if hit.severity == "error")
        if errors:
            return self._search(outcome, hits, errors, for_review=False)[:MOST_FIXES]
        by_review = []
        for hit in hits:
            if hit.severity == "review":
                by_review.append(self._search(outcome, hits, frozenset([hit.check]), for_review=True))
        # Each review gets its best fix in before any gets a second.
        by_turns = {tuple(fix.change.items()): fix for fix in chain(*zip_longest(*by_review)) if fix}
        return sorted(by_turns.values(), key=lambda fix: fix.outcome.rank)[:MOST_FIXES]

    def _search(
        self, outcome: Outcome, hits: Sequence[Hit], targets: frozenset[str], for_review: bool
    ) -> list[Trial]:
        """Search for fixes of the `targets`. When the trials are used up, what was found so far stands."""
        search = _FixSearch(Trials(self._evaluator, outcome, hits, targets))
        with suppress(OutOfTrialsError):
            for moves in self._rounds(targets, for_review):
                if not search.found:
                    search.try_all(moves)
        return search.found

    def _plan_rounds(self, faults: frozenset[str], for_review: bool) -> list[_Round]:
        """Order the moves whose inputs can have a say in all of these checks, the cheapest first.

        Ordinary single moves come first, then last resorts and ordinary pairs, then the other pairs.
        """
        behind = self._evaluator.rules.inputs_behind_check
        reach = {move: {check for check in faults if move.input in behind(check)} for move in self._moves}
        singles = [move for move in self._moves if reach[move] == faults]
        if for_review:
            return [[(move,) for move in singles if move.rule.for_reviews]]
        rounds: list[_Round] = [[], [], []]
        for move in singles:
            rounds[move.rule.last_resort].append((move,))
        for one, other in sorted(permutations(self._moves, 2), key=lambda x: x[0].rule.cost + x[1].rule.cost):
            if reach[one] and one.input != other.input and reach[one] | reach[other] == faults:
                rounds[1 + (one.rule.last_resort or other.rule.last_resort)].append((one, other))
        return rounds


class _FixSearch:
    """The search for one line and one set of failing checks. It collects its fixes in `found`."""

    def __init__(self, trials: Trials) -> None:
        self.found: list[Trial] = []
        self._trials = trials
        self._start = trials.start
        self._behind = self._start.outcome.program.rules.inputs_behind_check
        self._first_changes: dict[Move, list[Trial]] = {}

    def try_all(self, moves: _Round) -> None:
        for first, *second in moves:
            if self.found and not self._is_wanted({move.input for move in (first, *second)}):
                continue
            if second:
                self._pair(first, *second)
            else:
                mends = self._mends(first, self._start)
                self.found += mends if first.rule.both_sides else mends[:1]

    def _is_wanted(self, names: set[str]) -> bool:
        """Tell whether there is room for a fix of these inputs that does not merely extend one found."""
        return len(self.found) < MOST_FIXES and not any(fix.change.keys() <= names for fix in self.found)

    def _pair(self, first: Move, second: Move) -> None:
        """Try each promising first change with a second one, and keep the first pair that mends."""
        if first not in self._first_changes:
            self._first_changes[first] = list(self._worth_building_on(first))
        for half in self._first_changes[first]:
            has_a_say = all(second.input in self._behind(check) for check in half.faults)
            if has_a_say and half.missing <= {second.input}:
                for fix in self._mends(second, half):
                    self.found.append(self._tightened(first, fix))
                    return

    def _mends(self, move: Move, base: Trial) -> list[Trial]:
        """Find the least change in each direction that mends: the best verdict first, then the nearest."""
        mends: list[Trial] = []
        for run in move.runs(base.outcome):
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
        new = fix.outcome.raised.keys() - self._start.outcome.raised.keys()
        return fix.outcome.rank > 0 and any(step.rank and fix.outcome.raised[step] is False for step in new)

    def _worth_building_on(self, move: Move) -> Iterator[Trial]:
        """Give the first changes that a second one may complete, the nearest first."""
        promising = [self._promising(move, run) for run in move.runs(self._start.outcome)]
        values = dict.fromkeys(chain(*promising))
        seen: Counter[object] = Counter()
        for value in sorted(values, key=partial(move.distance, self._start.outcome)):
            trial = self._trials.run(self._start, move.input, value)
            seen[trial.faults, trial.missing] += 1
            if not trial.mends and seen[trial.faults, trial.missing] <= _MOST_ALIKE:
                yield trial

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
        if not first.is_number:
            return fix
        value = fix.change[first.input]
        run = next(run for run in first.runs(self._start.outcome) if value in run)
        return next(self._trials.mending(fix, first.input, run[: run.index(value)], is_ordered=True), fix)
