"""Trying a made-up line under two rule sets, and rating how plainly it shows a change."""

from enum import IntEnum
from typing import NamedTuple

from configurator.authoring.diff.made_up_lines import known_to
from configurator.authoring.diff.targets import Target
from configurator.authoring.reached_examples import comparable
from configurator.authoring.usage import drawn_words, printed_words
from configurator.engine import Outcome, Verdict
from configurator.expressions.items import item_of
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.results.comparison import ResultComparison
from configurator.results.result import Result


class EffectKind(IntEnum):
    """What differs between a line's two results, from least to most telling."""

    NONE = 0
    FIGURE = 1
    FINDING = 2
    VERDICT_OR_ORDER_TEXT = 3
    REFUSAL = 4
    """One side refuses the line, and the other would let it be quoted."""


class TriedLine(NamedTuple):
    """A made-up line with its result under each rule set."""

    line: Entries
    old: Result
    new: Result
    difference: EffectKind
    other_values: tuple[str, ...]
    """The inputs and values that differ, internal ones too."""

    @property
    def is_ok_once(self) -> bool:
        """Whether one side passes the line, so that the change alone is what stands in its way."""
        return Verdict.OK in (self.old.verdict, self.new.verdict)

    @property
    def merit(self) -> tuple[int, bool, int]:
        """How telling it is. Of two that differ as much, the one with fewer findings is easier to read."""
        return self.difference, self.is_ok_once, -len(self.new.findings)


class LineTrials:
    """Tries lines for one change. Texts are slow, so it writes them only where the change can reach them."""

    def __init__(self, old: Product, new: Product, target: Target) -> None:
        self._sides = (old, new)
        self._is_template = not target.names
        reached = new.rules.dependencies.ahead(target.names)
        self._values_reached = [
            name for name in new.rules.reads if name in reached and name in old.rules.reads
        ]
        self._printed, self._drawn = printed_words(new.rules), drawn_words(new.rules)
        self._languages: list[str | None] = [None]
        if self._is_template:
            offered_before = old.rules.product.languages
            self._languages += [lang for lang in new.rules.product.languages if lang in offered_before]

    def try_line(self, line: Entries) -> TriedLine:
        """Check a line under both rule sets, and rate the difference."""
        old, new = (side.check(known_to(side, line), decimal=".") for side in self._sides)
        other_values = self._other_values(old._outcome, new._outcome)
        is_printed = any(name in self._printed or item_of(name) for name in other_values)
        languages = self._languages if self._is_template or is_printed else []
        for lang in languages:
            old, new = old.with_order_texts(lang), new.with_order_texts(lang)
        comparison = ResultComparison(old, new)
        verdicts = (old.verdict, new.verdict)
        if verdicts.count(Verdict.INVALID) == 1 and Verdict.INCOMPLETE not in verdicts:
            difference = EffectKind.REFUSAL
        elif comparison.alters_verdict or any(map(comparison.order_texts, languages)):
            difference = EffectKind.VERDICT_OR_ORDER_TEXT
        elif any(comparison.by_rule):
            difference = EffectKind.FINDING
        elif any(map(self._is_shown, other_values)) or (other_values and any(comparison.by_message(None))):
            difference = EffectKind.FIGURE
        else:
            difference = EffectKind.NONE
        return TriedLine(line, old, new, difference, other_values)

    def may_alter_drawing(self, tried: TriedLine) -> bool:
        return not self._drawn.isdisjoint(tried.other_values)

    def shortened(self, found: TriedLine) -> TriedLine:
        """Leave out the inputs that play no part."""
        for name in reversed(list(found.line)):
            if name in self._sides[1].rules.required_inputs:
                continue
            shorter = self.try_line({key: item for key, item in found.line.items() if key != name})
            is_whole = Verdict.INCOMPLETE not in (shorter.old.verdict, shorter.new.verdict)
            if is_whole and shorter.merit[:2] >= found.merit[:2]:
                found = shorter
        return found

    def _is_shown(self, name: str) -> bool:
        value = self._sides[1].rules.values.get(name)
        return value is None or not value.internal

    def _other_values(self, old: Outcome, new: Outcome) -> tuple[str, ...]:
        """Name the inputs and values that the change has altered in a line."""
        names = self._values_reached
        return tuple(name for name in names if comparable(old.get(name)) != comparable(new.get(name)))
