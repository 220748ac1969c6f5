"""Search for the line on which one change shows most plainly."""

from collections.abc import Container, Iterable
from contextlib import suppress
from heapq import heappop, heappush, nsmallest
from itertools import islice, pairwise, takewhile
from math import floor, log10

from configurator.authoring.diff.made_up_lines import UsualLines, choices_of, reaching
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
_TRIALS_FOR_A_VERDICT = 900
_TRIALS_FOR_A_BETTER_LINE = 120
_NEAREST_REFUSALS = 2
_NEAREST_CHECKS = 5
_LINES_VARIED_FIRST = 2
_LONG_LIST = 12


class _Finished(Exception):
    """The main effect was found, or the trials are used up."""


class LineSearch:
    """Leads the examples to a change, and then varies the most promising of them, an input at a time.

    The main effect of a change is a line that one side refuses and the other passes. The closer a line has
    come to that, the more briefly the search goes on.
    """

    def __init__(self, old: Product, new: Product, target: Target, usual: UsualLines, trials: int) -> None:
        self._old, self._new, self._target, self._usual = old, new, target, usual
        self._trials = LineTrials(old, new, target)
        self._conditions = list(islice(conditions_of(new.rules, target), _MOST_CONDITIONS))
        checks = old.rules.checks | new.rules.checks
        names = sorted(target.names)
        reached = dict.fromkeys([*new.rules.dependencies.ahead(names), *old.rules.dependencies.ahead(names)])
        nearest_first = [name for name in reached if name in checks]
        refusing = [name for name in nearest_first if checks[name].severity == "error"]
        self._checks = list(dict.fromkeys([*refusing[:_NEAREST_REFUSALS], *nearest_first]))
        """The checks in which the change has a say, in the order in which to try their examples."""
        self._can_refuse = bool(refusing)
        self._rules_reached = {checks[name].reported_as or name for name in self._checks}
        self._trials_left, self._mends_left = trials, _MOST_MENDS
        self._reserve = trials // 2
        """The trials that the examples must leave for varying."""
        self._best: TriedLine | None = None
        self._tried: dict[frozenset[object], TriedLine] = {}
        self._to_mend: list[TriedLine] = []
        self._to_vary: list[tuple[tuple[int, ...], TriedLine]] = []
        self._ways: set[object] = set()

    def run(self) -> TriedLine | None:
        """Give the most telling line, or None if no line that was tried shows the change."""
        with suppress(_Finished):
            self._search()
        if self._best and self._is_shown:
            return self._trials.shortened(self._best)
        # Drawing is slow, so it is the last resort.
        drawn = islice(filter(self._trials.may_alter_drawing, self._tried.values()), _MOST_DRAWINGS)
        return next((tried for tried in drawn if tried.old.drawings() != tried.new.drawings()), None)

    @property
    def _is_shown(self) -> bool:
        return bool(self._best and self._best.difference)

    def _search(self) -> None:
        """Take the cheap steps first.

        A line with other inputs than those before has more rules compiled. For one with items the rules are
        even written out anew, which takes as long as loading them.
        """
        usual = self._usual
        self._try_examples(usual.of_checks(self._checks[:_NEAREST_CHECKS]))
        for _, promising in nsmallest(_LINES_VARIED_FIRST, self._to_vary):
            if promising.other_values:
                self._vary(promising.line, among=promising.line)
        self._mend()
        self._try_examples(usual.of_checks(self._checks[_NEAREST_CHECKS:]))
        others = usual.of_checks(check for check in usual.by_check if check not in self._checks)
        others += usual.of_checks(dict.fromkeys([*self._checks, *usual.by_check]), with_items=True)
        self._try_examples(takewhile(lambda _: not self._is_shown, others))
        while self._to_vary:
            self._mend()
            self._vary(heappop(self._to_vary)[-1].line, among=self._new.rules.inputs)

    def _try_examples(self, examples: Iterable[Entries]) -> None:
        """Try examples, each led to the changed row or threshold."""
        keys = {name: cell for name, cell in self._target.inputs.items() if self._usual.allows({name: cell})}
        for example in examples:
            if self._trials_left <= self._reserve:
                return
            for line in filter(self._usual.allows, self._aimed(example | keys)):
                self._try(line)

    def _aimed(self, line: Entries) -> list[Entries]:
        """Give the line once for each way in which a formula reaches the change."""
        lines = []
        for aim in self._target.aims:
            self._trials_left -= len(aim.parts)
            product = self._new if aim.rules is self._new.rules else self._old
            lines.append(reaching(product, line, aim))
        return lines or [line]

    def _mend(self) -> None:
        """Fix the lines that both sides refuse, as when a new key makes an example's sizes impossible."""
        while self._to_mend and self._mends_left:
            self._mends_left -= 1
            tried = self._to_mend.pop(0)
            for fix in min(tried.old, tried.new, key=lambda result: len(result.findings)).fixes:
                self._try(tried.line | self._new.reader.read(fix.change, ".").entries)

    def _vary(self, line: Entries, among: Container[str]) -> None:
        """Vary those of these inputs that have a say in the change, or in the checks nearest to it."""
        rules = self._new.rules
        behind = rules.dependencies.behind(sorted(self._target.names))
        for check in self._checks[:_NEAREST_CHECKS]:
            behind += rules.dependencies.of_check(check)
        for name in dict.fromkeys(behind):
            if name not in among or name not in rules.inputs:
                continue
            if not rules.inputs[name].is_number:
                self._vary_choice(line, name)
            elif name in line or name in self._target.names:
                self._vary_number(line, name)

    def _vary_choice(self, line: Entries, name: str) -> None:
        choices = choices_of(self._new, name)
        # A long list is most likely the changed row's key, and any other choice would lead away from it.
        if len(choices) <= _LONG_LIST or not self._target.inputs:
            for choice in choices:
                self._try({**line, name: choice})

    def _vary_number(self, line: Entries, name: str) -> None:
        """Try a range of numbers, and close in on each point where a finding comes or goes.

        That is where the two rule sets are most likely to disagree.
        """
        present = line.get(name) or 1.0
        numbers = {float(f"{present * factor:.3g}") for factor in _FACTORS} | {present, *self._target.figures}
        is_count = self._new.rules.inputs[name].type == "integer"
        if is_count:
            numbers = {float(round(number)) for number in numbers}
        in_order = sorted(number for number in numbers if self._usual.allows_figure(name, number))
        for low, high in pairwise([self._try({**line, name: number}) for number in in_order]):
            for _ in range(_HALVINGS):
                between = _round_number_between(low.line[name], high.line[name])
                if self._are_alike(low, high) or (is_count and not between.is_integer()):
                    break
                middle = self._try({**line, name: between})
                if self._are_alike(low, middle):
                    low = middle
                else:
                    high = middle

    def _are_alike(self, one: TriedLine, other: TriedLine) -> bool:
        """Tell whether the new rules find the same in two lines, as far as the change has a say."""
        gone, new = ResultComparison(one.new, other.new).by_rule
        return self._rules_reached.isdisjoint(finding.rule for finding in (*gone, *new))

    def _try(self, line: Entries) -> TriedLine:
        """Try a line, once, and note what it is good for. Raises `_Finished` when the search is over."""
        key: frozenset[object] = frozenset(line.items())
        if key in self._tried:
            return self._tried[key]
        tried = self._tried[key] = self._trials.try_line(line)
        self._trials_left -= 1
        if self._best is None or tried.merit > self._best.merit:
            self._best = tried
        if tried.difference:
            further = self._trials_after(tried)
            self._trials_left = min(self._trials_left, further)
            self._reserve = min(self._reserve, further // 2)
        if self._trials_left <= 0:
            raise _Finished
        self._keep_if_novel(tried)
        if tried.difference and not (tried.new.quotable or tried.old.quotable):
            self._to_mend.append(tried)
        return tried

    def _trials_after(self, tried: TriedLine) -> int:
        """Say how long to go on after a line that shows the change."""
        if tried.difference < EffectKind.VERDICT_OR_ORDER_TEXT:
            return _TRIALS_FOR_A_VERDICT if self._checks else _TRIALS_FOR_A_BETTER_LINE
        is_main_effect = tried.difference == EffectKind.REFUSAL and tried.is_ok_once
        return _TRIALS_FOR_A_BETTER_LINE if self._can_refuse and not is_main_effect else 0

    def _keep_if_novel(self, tried: TriedLine) -> None:
        """Keep a line for varying if it takes a way through the changed formulas that none took before."""
        states = map(tried.new._outcome.value_of, self._conditions)
        way = tuple(state is True if is_known(state) else None for state in states)
        novelty = (way, tried.other_values, tried.difference, tried.new.verdict)
        if novelty in self._ways:
            return
        self._ways.add(novelty)
        promise = (
            -tried.difference,
            not tried.other_values,
            way.count(None),
            tried.new.verdict != Verdict.OK,
            len(self._ways),
        )
        heappush(self._to_vary, (promise, tried))


def _round_number_between(low: float, high: float) -> float:
    """Give the number with the fewest digits in the middle half, so that lines look as people write them."""
    middle, leeway = (low + high) / 2, (high - low) / 4
    coarsest = -floor(log10(leeway)) - 2
    rounded = (round(middle, digits) for digits in range(coarsest, coarsest + 4))
    found = next(number for number in rounded if abs(number - middle) <= leeway)
    return float(round(middle)) if not found.is_integer() and low < round(middle) < high else found
