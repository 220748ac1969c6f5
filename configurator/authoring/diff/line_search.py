"""Search for the line on which one change shows most plainly."""

from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from heapq import heappop, heappush
from itertools import islice, pairwise, takewhile
from math import floor, log10

from configurator.authoring.diff.made_up_lines import choices_of, known_to, reaching
from configurator.authoring.diff.plausible import PlausibleFigures
from configurator.authoring.diff.targets import Target, conditions_of
from configurator.authoring.diff.trials import EffectKind, LineTrials, TriedLine
from configurator.engine import Verdict
from configurator.expressions import is_known
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.results.comparison import ResultComparison

_FACTORS = (0.01, 0.1, 0.3, 0.6, 1.5, 3, 10, 100)
_HALVINGS = 9
_MOST_CONDITIONS = 30
_MOST_MENDS = 6
_MOST_DRAWINGS = 10
_TRIALS_FOR_A_BETTER_LINE = 120
_NEAREST_REFUSALS = 2
_NEAREST_CHECKS = 3
_LONG_LIST = 12


class _Finished(Exception):
    """The main effect was found, or the trials are used up."""


class LineSearch:
    """Tries the examples, aimed at the change, and then varies the most promising, an input at a time.

    The main effect of a change is a line that one side refuses and the other passes. Once a lesser change
    of verdict is found, the search for that goes on only briefly.
    """

    def __init__(
        self, old: Product, new: Product, target: Target, plausible: PlausibleFigures, trials: int
    ) -> None:
        self._old, self._new, self._target, self._plausible = old, new, target, plausible
        self._trials = LineTrials(old, new, target)
        self._conditions = list(islice(conditions_of(new.rules, target), _MOST_CONDITIONS))
        checks = {**old.rules.checks, **new.rules.checks}
        reached = (
            name for side in (new, old) for name in side.rules.dependencies.ahead(sorted(target.names))
        )
        nearest_first = [name for name in dict.fromkeys(reached) if name in checks]
        refusing = [name for name in nearest_first if checks[name].severity == "error"]
        self._checks = list(dict.fromkeys([*refusing[:_NEAREST_REFUSALS], *nearest_first]))
        """The checks in which the change has a say, in the order in which to try their examples."""
        self._can_refuse = bool(refusing)
        self._rules_reached = {checks[name].reported_as or name for name in self._checks}
        self._trials_left, self._mends_left = trials, _MOST_MENDS
        self._reserve = 0
        """The trials that are kept for varying."""
        self._best: TriedLine | None = None
        self._to_draw: list[TriedLine] = []
        self._to_vary: list[tuple[tuple[int, ...], Entries]] = []
        self._ways: set[object] = set()

    def run(self, examples: dict[str, list[Entries]]) -> TriedLine | None:
        checks = dict.fromkeys([*self._checks, *examples])
        with suppress(_Finished):
            self._try_examples(line for check in checks for line in examples.get(check, ()))
            while self._to_vary:
                self._vary(heappop(self._to_vary)[-1])
        if self._best and self._best.difference:
            return self._trials.shortened(self._best)
        # Drawing is slow, so it is the last resort.
        return next((tried for tried in self._to_draw if tried.old.drawings() != tried.new.drawings()), None)

    def _try_examples(self, lines: Iterable[Entries]) -> None:
        """Spend at most half of the trials on the examples."""
        seen, self._reserve = set(), self._trials_left // 2
        keys = {
            name: cell for name, cell in self._target.inputs.items() if self._plausible.allows({name: cell})
        }
        for line in takewhile(lambda _: self._trials_left > self._reserve, lines):
            for start in self._aimed({**line, **keys}):
                if (key := frozenset(start.items())) not in seen and self._plausible.allows(start):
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
        nearest = self._checks[: _NEAREST_REFUSALS + _NEAREST_CHECKS]
        behind = (name for check in nearest for name in rules.dependencies.of_check(check))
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
        numbers = {float(round(number)) for number in numbers} if is_count else numbers
        in_order = sorted(number for number in numbers if self._plausible.allows_figure(name, number))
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
        if found.difference >= EffectKind.VERDICT_OR_ORDER_TEXT:
            is_main_effect = found.difference == EffectKind.REFUSAL and found.is_ok_once
            further = _TRIALS_FOR_A_BETTER_LINE if self._can_refuse and not is_main_effect else 0
            self._trials_left = min(self._trials_left, further)
            self._reserve = min(self._reserve, further // 2)
        if self._trials_left <= 0:
            raise _Finished
        if len(self._to_draw) < _MOST_DRAWINGS and self._trials.may_alter_drawing(found):
            self._to_draw.append(found)
        self._keep_if_novel(found)
        if found.difference and self._mends_left and not (found.new.quotable or found.old.quotable):
            # Another fault may hide the difference, as when a new key makes the example's sizes impossible.
            self._mends_left -= 1
            for fix in min(found.old, found.new, key=lambda result: len(result.findings)).fixes:
                self._try({**line, **self._new.reader.read(fix.change, ".").entries})
        return found

    def _keep_if_novel(self, found: TriedLine) -> None:
        """A line is worth varying if it takes a way through the changed formulas that none took before."""
        states = map(found.new._outcome.value_of, self._conditions)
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
