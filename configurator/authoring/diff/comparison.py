"""How much a made-up line's result differs under two rule sets."""

from enum import IntEnum
from typing import NamedTuple

from configurator.authoring.diff.made_up_lines import known_to, outcome_of
from configurator.authoring.diff.replay import outputs_of
from configurator.authoring.diff.targets import Target
from configurator.engine import Verdict
from configurator.expressions import LookupRows
from configurator.product import Product
from configurator.reading.line import Entries
from configurator.results.result import Result

_MOST_DRAWINGS = 10


class Difference(IntEnum):
    """From least to most telling."""

    NONE = 0
    FIGURE = 1
    FINDING = 2
    VERDICT_OR_ORDER_TEXT = 3


class Comparison(NamedTuple):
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


class Comparer:
    def __init__(self, old: Product, new: Product, target: Target) -> None:
        self._sides = (old, new)
        self._drawings_left = _MOST_DRAWINGS
        self._is_template = not target.names
        shared = (name for name in new.rules.reads if name in old.rules.reads)
        behind = new.rules.dependencies.behind
        self._values = [name for name in shared if not target.names.isdisjoint(behind([name]))]
        languages = [lang for lang in new.rules.product.languages if lang in old.rules.product.languages]
        self._languages: list[str | None] = [None, *(languages if self._is_template else ())]

    def compare(self, line: Entries) -> Comparison:
        old, new = (side.check(known_to(side, line)) for side in self._sides)
        other_values = self._other_values(line)
        texts_may_differ = self._is_template or other_values
        if old.verdict != new.verdict or (texts_may_differ and self._texts(old) != self._texts(new)):
            difference = Difference.VERDICT_OR_ORDER_TEXT
        elif raised(old) != raised(new):
            difference = Difference.FINDING
        elif other_values and (_figures(old) != _figures(new) or self._draws_otherwise(old, new)):
            difference = Difference.FIGURE
        else:
            difference = Difference.NONE
        return Comparison(line, old, new, difference, other_values)

    def shortened(self, found: Comparison) -> Comparison:
        """Without the inputs that play no part."""
        for name in reversed(list(found.line)):
            shorter = self.compare({key: item for key, item in found.line.items() if key != name})
            is_whole = Verdict.INCOMPLETE not in (shorter.old.verdict, shorter.new.verdict)
            if is_whole and shorter.difference >= found.difference:
                found = shorter
        return found

    def _other_values(self, line: Entries) -> tuple[str, ...]:
        old, new = (outcome_of(side, line) for side in self._sides)
        return tuple(
            name for name in self._values if _comparable(old.get(name)) != _comparable(new.get(name))
        )

    def _draws_otherwise(self, old: Result, new: Result) -> bool:
        """Drawing is slow, so only the first lines are drawn, and more only once that has shown something."""
        self._drawings_left -= 1
        if is_other := self._drawings_left >= 0 and old.drawings() != new.drawings():
            self._drawings_left = _MOST_DRAWINGS
        return is_other

    def _texts(self, result: Result) -> list[dict[str, str]]:
        return [outputs_of(result, lang) for lang in self._languages]


def raised(result: Result) -> set[tuple[str, str, str | None]]:
    return {(finding.rule, finding.severity, finding.ask) for finding in result.findings}


def _figures(result: Result) -> object:
    return result.inputs, result.values, [finding.message for finding in result.findings]


def _comparable(value: object) -> str:
    return repr(value.rows if isinstance(value, LookupRows) else value)
