"""Trying a made-up line under two rule sets, and rating how plainly it shows a change."""

from enum import IntEnum
from typing import NamedTuple

from configurator.authoring.diff.made_up_lines import known_to, outcome_of
from configurator.authoring.diff.targets import Target
from configurator.engine import Verdict
from configurator.expressions import LookupRows
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.results.comparison import ResultComparison
from configurator.results.result import Result

_MOST_DRAWINGS = 10


class Difference(IntEnum):
    """What differs between a line's two results, from least to most telling."""

    NONE = 0
    FIGURE = 1
    FINDING = 2
    VERDICT_OR_ORDER_TEXT = 3


class TriedLine(NamedTuple):
    """A made-up line with its result under each rule set."""

    line: Entries
    old: Result
    new: Result
    difference: Difference
    other_values: tuple[str, ...]
    """The inputs and values that differ, internal ones too."""

    @property
    def merit(self) -> tuple[int, int]:
        """Of two lines that differ as much, the one with fewer findings is easier to read."""
        return self.difference, -len(self.new.findings)


class LineTrials:
    """Tries lines for one change. Texts are slow, so it writes them only where the change can reach them."""

    def __init__(self, old: Product, new: Product, target: Target) -> None:
        self._sides = (old, new)
        self._drawings_left = _MOST_DRAWINGS
        self._is_template = not target.names
        shared = [name for name in new.rules.reads if name in old.rules.reads]
        behind = new.rules.dependencies.behind
        self._values_reached = [name for name in shared if not target.names.isdisjoint(behind([name]))]
        self._languages: list[str | None] = [None]
        if self._is_template:
            offered_before = old.rules.product.languages
            self._languages += [lang for lang in new.rules.product.languages if lang in offered_before]

    def try_line(self, line: Entries) -> TriedLine:
        old, new = (side.check(known_to(side, line)) for side in self._sides)
        other_values = self._other_values(line)
        languages = self._languages if self._is_template or other_values else []
        for lang in languages:
            old, new = old.with_order_texts(lang), new.with_order_texts(lang)
        comparison = ResultComparison(old, new)
        if comparison.alters_verdict or any(map(comparison.order_texts, languages)):
            difference = Difference.VERDICT_OR_ORDER_TEXT
        elif any(comparison.by_rule):
            difference = Difference.FINDING
        elif other_values and self._shows_other_figures(comparison, old, new):
            difference = Difference.FIGURE
        else:
            difference = Difference.NONE
        return TriedLine(line, old, new, difference, other_values)

    def shortened(self, found: TriedLine) -> TriedLine:
        """Leave out the inputs that play no part."""
        for name in reversed(list(found.line)):
            shorter = self.try_line({key: item for key, item in found.line.items() if key != name})
            is_whole = Verdict.INCOMPLETE not in (shorter.old.verdict, shorter.new.verdict)
            if is_whole and shorter.difference >= found.difference:
                found = shorter
        return found

    def _other_values(self, line: Entries) -> tuple[str, ...]:
        old, new = (outcome_of(side, line) for side in self._sides)
        names = self._values_reached
        return tuple(name for name in names if _comparable(old.get(name)) != _comparable(new.get(name)))

    def _shows_other_figures(self, comparison: ResultComparison, old: Result, new: Result) -> bool:
        """Drawing is slow, so only the first lines are drawn, and more only once that has shown something."""
        if comparison.figures or any(comparison.by_message(None)):
            return True
        self._drawings_left -= 1
        if self._drawings_left < 0 or old.drawings() == new.drawings():
            return False
        self._drawings_left = _MOST_DRAWINGS
        return True


def _comparable(value: object) -> str:
    return repr(value.rows if isinstance(value, LookupRows) else value)
