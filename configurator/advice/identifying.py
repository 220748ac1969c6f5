"""Turns measurements into products by the sizing search, and picks one more that tells them apart."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any, NamedTuple

from configurator.advice.sizing import Remarks, Sizer
from configurator.engine import Evaluator, Outcome
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import Report


class Measurement(NamedTuple):
    """A number to ask for, and what it would be for each candidate: None where that is not known."""

    input: str
    expected: list[float | None]


class Identifier(Sizer):
    """Proposes the products that a measured part may be."""

    section_name = "identifying"

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        super().__init__(evaluator, report)
        section = evaluator.rules.content.identifying
        source = RuleSource(evaluator.rules, report).at(self.section_name)
        self.if_none = Remarks(section.if_none, source.at("if_none"))
        self._distinctions = []
        for position, rule in enumerate(section.tell_apart):
            here = source.at("tell_apart", position)
            here.at("input").input(rule.input, ("number", "integer"))
            when, formula = here.at("when").condition(rule.when), here.at("expected").number(rule.expected)
            self._distinctions.append((rule, when, formula))

    def what_to_measure(self, measured: Outcome, candidates: Sequence[Outcome]) -> Measurement | None:
        """Pick the measurement that separates the most pairs of candidates. None if none separates any."""
        best, most = None, 0
        for rule, when, formula in self._distinctions:
            if rule.input in measured.entries or not measured.holds(when):
                continue
            expected = [candidate.value_of(formula) for candidate in candidates]
            rising = sorted(value for value in expected if value is not None)
            ratio = 1 + rule.differs_by_percent / 100
            pairs = sum(high >= low * ratio for low, high in combinations(rising, 2))
            if pairs > most:
                best, most = Measurement(rule.input, expected), pairs
        return best

    def completions(self, line: Outcome) -> list[tuple[dict[str, Any], Outcome]]:
        """For a line that describes a product without naming it, give each candidate with what it adds."""
        if not self.steps or self.each not in line.missing:
            return []
        if any(remark.severity == "question" for remark in self.remarks.applying(line).values()):
            return []
        return [(_added(line, candidate), candidate) for candidate in self.size(line).fitting]


def _added(line: Outcome, candidate: Outcome) -> dict[str, Any]:
    return {name: value for name, value in candidate.entries.items() if name not in line.entries}
