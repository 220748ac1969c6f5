"""Search for the line on which one change shows most plainly."""

from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from heapq import heappop, heappush
from itertools import islice, pairwise, takewhile
from math import floor, log10

from configurator.authoring.diff.made_up_lines import choices_of, known_to, outcome_of, reaching
from configurator.authoring.diff.targets import Target, conditions_of
from configurator.authoring.diff.trials import Difference, LineTrials, TriedLine
from configurator.engine import Verdict
from configurator.expressions import is_known
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.results.comparison import ResultComparison

_FACTORS = (0.01, 0.1, 0.3, 0.6, 1.5, 3, 10, 100)
_HALVINGS = 9
_MOST_CONDITIONS = 30
_MOST_MENDS = 6
_NEAREST_CHECKS = 3
_LONG_LIST = 12


class _Finished(Exception):
    """A line whose verdict or order text differs was found, or the trials are used up."""


class LineSearch:
    """Tries the examples, aimed at the change, and then varies the most promising, an input at a time."""

    def __init__(self, old: Product, new: Product, target: Target, trials: int) -> None:
        self._old, self._new, self._target = old, new, target
        self._trials = LineTrials(old, new, target)
        self._conditions = list(islice(conditions_of(new.rules, target), _MOST_CONDITIONS))
        self._behind_checks = self._checks_reached()
        checks = {**old.rules.checks, **new.rules.checks}
        self._rules_reached = {checks[name].reported_as or name for name in self._behind_checks}
        self._trials_left, self._mends_left = trials, _MOST_MENDS
        self._best: TriedLine | None = None
        self._to_vary: list[tuple[tuple[int, ...], Entries]] = []
        self._ways: set[object] = set()

    def _checks_reached(self) -> dict[str, list[str]]:
        """The checks in which the change has a say, nearest first, each with all that is behind it."""
        behind = {
            check: [check, *side.rules.dependencies.of_check(check)]
            for side in (self._old, self._new)
            for check in side.rules.checks
        }
        distances = {
            check: min(steps)
            for check, names in behind.items()
            if (steps := [step for step, name in enumerate(names) if name in self._target.names])
        }
        return {check: behind[check] for check in sorted(distances, key=distances.__getitem__)}

    def run(self, examples: dict[str, list[Entries]]) -> TriedLine | None:
        checks = dict.fromkeys([*self._behind_checks, *examples])
        with suppress(_Finished):
            self._try_examples(line for check in checks for line in examples.get(check, ()))
            while self._to_vary:
                self._vary(heappop(self._to_vary)[-1])
        return self._trials.shortened(self._best) if self._best and self._best.difference else None

    def _try_examples(self, lines: Iterable[Entries]) -> None:
        """With at most half of the trials."""
        seen, reserve = set(), self._trials_left // 2
        for line in takewhile(lambda _: self._trials_left > reserve, lines):
            for start in self._aimed({**line, **self._target.inputs}):
                if (key := frozenset(start.items())) not in seen:
                    seen.add(key)
                    self._try(start)

    def _aimed(self, line: Entries) -> Iterator[Entries]:
        aims = {tuple((part.names, wanted) for part, wanted in aim.parts): aim for aim in self._target.aims}
        for aim in aims.values():
            self._trials_left -= len(aim.parts)
            product = self._new if aim.rules is self._new.rules else self._old
            yield reaching(product, known_to(product, line), aim)
        if not aims:
            yield line

    def _vary(self, line: Entries) -> None:
        rules = self._new.rules
        behind = (name for names in islice(self._behind_checks.values(), _NEAREST_CHECKS) for name in names)
        names = [*rules.dependencies.behind(sorted(self._target.names)), *behind]
        for name in dict.fromkeys(name for name in names if name in rules.inputs):
            if not rules.inputs[name].is_number:
                choices = choices_of(self._new, name)
                for choice in choices if len(choices) <= _LONG_LIST or not self._target.inputs else ():
                    self._try({**line, name: choice})
            elif name in line or name in self._target.names:
                self._vary_number(line, name)

    def _vary_number(self, line: Entries, name: str) -> None:
        """Where a finding comes or goes between two numbers, the two rule sets may not agree just where."""
        present = line.get(name) or 1.0
        numbers = {present, *(float(f"{present * factor:.3g}") for factor in _FACTORS), *self._target.figures}
        is_count = self._new.rules.inputs[name].type == "integer"
        in_order = sorted({float(round(number)) for number in numbers} if is_count else numbers)
        for low, high in pairwise([self._try({**line, name: number}) for number in in_order]):
            for _ in range(_HALVINGS):
                between = _round_number_between(low.line[name], high.line[name])
                if _alike(low, high, self._rules_reached) or (is_count and not between.is_integer()):
                    break
                middle = self._try({**line, name: between})
                low, high = (middle, high) if _alike(low, middle, self._rules_reached) else (low, middle)

    def _try(self, line: Entries) -> TriedLine:
        self._trials_left -= 1
        found = self._trials.try_line(line)
        if self._best is None or found.merit > self._best.merit:
            self._best = found
        if found.difference == Difference.VERDICT_OR_ORDER_TEXT or self._trials_left <= 0:
            raise _Finished
        self._keep_if_novel(found)
        if found.difference and self._mends_left and not found.new.quotable:
            # Another fault may hide the difference, as when a new key makes the example's sizes impossible.
            self._mends_left -= 1
            for fix in min(found.old, found.new, key=lambda result: len(result.findings)).fixes:
                self._try({**line, **self._new.reader.read(fix.change, ".").entries})
        return found

    def _keep_if_novel(self, found: TriedLine) -> None:
        """A line is worth varying if it takes a way through the changed formulas that none took before."""
        outcome = outcome_of(self._new, found.line)
        states = map(outcome.value_of, self._conditions)
        way = tuple(state is True if is_known(state) else None for state in states)
        if (novelty := (way, found.other_values, found.difference, found.new.verdict)) not in self._ways:
            self._ways.add(novelty)
            promise = (
                -found.difference,
                not found.other_values,
                way.count(None),
                found.new.verdict != Verdict.OK,
                len(self._ways),
            )
            heappush(self._to_vary, (promise, found.line))


def _alike(one: TriedLine, other: TriedLine, rules: Container[str]) -> bool:
    """Whether two lines get the same findings of these rules, under the new rule set."""
    gone, new = ResultComparison(one.new, other.new).by_rule
    return all(finding.rule not in rules for finding in (*gone, *new))


def _round_number_between(low: float, high: float) -> float:
    """The number with the fewest digits in the middle half, so that lines look as people write them."""
    middle, leeway = (low + high) / 2, (high - low) / 4
    coarsest = -floor(log10(leeway)) - 2
    rounded = (round(middle, digits) for digits in range(coarsest, coarsest + 4))
    found = next(number for number in rounded if abs(number - middle) <= leeway)
    return float(round(middle)) if not found.is_integer() and low < round(middle) < high else found
