"""From measurements to products: the sizing search, and the measurement that tells its candidates apart."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

from configurator.advice.formulas import RuleSource
from configurator.advice.sizing import Remarks, Sizer
from configurator.engine import Evaluator, Outcome
from configurator.ruleset import Report
from configurator.ruleset.models.advice import Distinction


class Measurement(NamedTuple):
    """A number to ask for, and what it would be for each candidate: None where that is not known."""

    input: str
    expected: list[float | None]
    pairs_told_apart: int


class _Distinguisher:
    def __init__(self, distinction: Distinction, source: RuleSource) -> None:
        self._input = source.at("input").input(distinction.input, ("number", "integer"))
        self._expected = source.at("expected").number(distinction.expected)
        self._when = source.at("when").condition(distinction.when)
        self._least_ratio = 1 + distinction.differs_by_percent / 100

    def is_open(self, measured: Outcome) -> bool:
        return self._input not in measured.entries and measured.holds(self._when)

    def measurement(self, candidates: Sequence[Outcome]) -> Measurement:
        expected = [candidate.value_of(self._expected) for candidate in candidates]
        rising = sorted(value for value in expected if value is not None)
        pairs = sum(high >= low * self._least_ratio for low, high in combinations(rising, 2))
        return Measurement(self._input, expected, pairs)


class Identifier(Sizer):
    """Proposes the products that a measured part may be."""

    section_name = "identifying"

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        super().__init__(evaluator, report)
        section = evaluator.rules.content.identifying
        source = RuleSource(evaluator.rules, report, self.section_name)
        self.if_none = Remarks(section.if_none, source.at("if_none"))
        self._distinguishers = [
            _Distinguisher(item, source.at("tell_apart", i)) for i, item in enumerate(section.tell_apart)
        ]

    def what_to_measure(self, measured: Outcome, candidates: Sequence[Outcome]) -> Measurement | None:
        """Pick the measurement that separates the most candidates. None if none separates any."""
        untaken = [item.measurement(candidates) for item in self._distinguishers if item.is_open(measured)]
        useful = [measurement for measurement in untaken if measurement.pairs_told_apart]
        return max(useful, key=lambda measurement: measurement.pairs_told_apart, default=None)

    def completions(self, line: Outcome) -> list[tuple[dict[str, Any], Outcome]]:
        """For a line that describes a product without naming it, give each candidate with what it adds."""
        if not self.steps or self.each not in line.missing:
            return []
        if any(remark.severity == "question" for remark in self.remarks.applying(line).values()):
            return []
        return [(_added(line, candidate), candidate) for candidate in self.size(line).fitting]


def _added(line: Outcome, candidate: Outcome) -> dict[str, Any]:
    return {name: value for name, value in candidate.entries.items() if name not in line.entries}
