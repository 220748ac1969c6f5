"""Turns an application into products: it runs a search for each choice, and orders what was found."""

import math
from typing import Any, NamedTuple

from configurator.advice.candidates import without_noise
from configurator.advice.sizing_search import SizingSearch
from configurator.advice.sizing_steps import Aim, Proposer, avoided_checks, preference, raised_checks
from configurator.engine import Evaluator, LineValues, Outcome
from configurator.engine.verdicts import RANK
from configurator.reading.rule_source import RuleSource
from configurator.ruleset import Report
from configurator.ruleset.models.advice import SizingRemark, SizingRules


class Attempt(NamedTuple):
    """Where the search for one choice ended."""

    outcome: Outcome
    lacking: tuple[str, ...]
    """The inputs that would stand in for figures that the catalogue does not have."""


class Sized(NamedTuple):
    """What the searches of one sizing found."""

    fitting: list[Outcome]
    """Best first."""
    unrated: list[Attempt]
    misses: list[Outcome]
    """Nearest first."""
    cut_short: bool


class Remarks:
    """A list of things to ask or tell the user, each under its condition."""

    def __init__(self, remarks: list[SizingRemark], source: RuleSource) -> None:
        self._remarks = []
        for i, remark in enumerate(remarks):
            self._remarks.append((remark, source.at(i, "when").condition(remark.when)))
            source.at(i, "about").names(remark.about, source.rules.inputs, "input")

    def applying(self, application: Outcome) -> dict[int, SizingRemark]:
        """Give those that apply, by their position in the list."""
        return {i: remark for i, (remark, when) in enumerate(self._remarks) if application.holds(when)}


class Sizer:
    """Sizes an application: it fills in the open inputs, step by step, for each choice of `each`."""

    section_name = "sizing"

    def __init__(self, evaluator: Evaluator, report: Report | None = None) -> None:
        self._evaluator = evaluator
        self._rules = rules = evaluator.rules
        section: SizingRules = getattr(rules.content, self.section_name)
        source = RuleSource(rules, report).at(self.section_name)
        self.section = section
        self._only_if = source.at("only_if").condition(section.only_if)
        self.each = section.each and source.at("each").input(section.each, ("choice",))
        self.steps = [Proposer(x, source.at("steps", i), evaluator) for i, x in enumerate(section.steps)]
        self._aims: list[Aim] = [lambda outcome: raised_checks(outcome, "review")]
        self._aims += [preference(text, source.at("prefer", i)) for i, text in enumerate(section.prefer)]
        self._rank = [source.at("rank", i).number(text) for i, text in enumerate(section.rank)]
        self._shortfall = source.at("shortfall").number(section.shortfall)
        self._needs_data = {}
        for name, text in section.needs_data.items():
            here = source.at("needs_data", name)
            self._needs_data[here.input(name)] = here.condition(text)
        self.remarks = Remarks(section.remarks, source.at("remarks"))
        public = [name for name, value in rules.values.items() if not value.internal]
        source.at("avoid").names(section.avoid, rules.content.checks, "check")
        source.at("show").names(section.show, [*rules.inputs, *public], "input or public value")

    def unanswered(self, outcome: Outcome) -> list[str]:
        """List the missing inputs that sizing does not propose, so that the user must give them."""
        proposed = {self.each, *(step.input for step in self.steps if outcome.holds(step.when))}
        return [name for name in outcome.missing if name not in proposed]

    def size(self, application: Outcome) -> Sized:
        """Search each choice, and sort what comes out into fits, fits without figures, and misses."""
        passed: list[Attempt] = []
        failed: list[Outcome] = []
        cut_short = False
        for start in self._starts(application):
            search = SizingSearch(self._evaluator, self.steps, start)
            fit = search.first_fit()
            if fit and fit.rank < RANK["question"] and not self._lacking(fit):
                fit = search.improved(fit, self._aims)
            outcome = fit or min(search.failures, key=self._distance)
            if outcome.rank >= RANK["question"] or (fit is None and avoided_checks(outcome)):
                failed.append(outcome)
            else:
                passed.append(Attempt(outcome, self._lacking(outcome)))
            cut_short |= search.attempts_left <= 0
        return Sized(
            fitting=sorted((outcome for outcome, lacking in passed if not lacking), key=self._order),
            unrated=[attempt for attempt in passed if attempt.lacking],
            misses=sorted(failed, key=lambda miss: (bool(self._lacking(miss)), self._distance(miss))),
            cut_short=cut_short,
        )

    def _starts(self, application: Outcome) -> list[LineValues]:
        """Make a line to start from for each choice, unless the user has made the choice."""
        if not self.each or self.each in application.entries:
            return [application]
        starts = [application.with_entry(self.each, choice) for choice in self._rules.offered(self.each)]
        return [start for start in starts if start.holds(self._only_if)]

    def _lacking(self, outcome: Outcome) -> tuple[str, ...]:
        return tuple(name for name, lacks in self._needs_data.items() if outcome.holds(lacks))

    def _order(self, outcome: Outcome) -> list[float]:
        return [outcome.rank, *(_or_last(outcome.value_of(formula)) for formula in self._rank)]

    def _distance(self, miss: Outcome) -> tuple[float, ...]:
        """Measure how far a miss is from fitting: by the rules' shortfall, then by its findings."""
        ranks = [RANK[hit.severity] for hit in miss.hits]
        faults = len(miss.missing) + sum(rank >= RANK["question"] for rank in ranks)
        return _or_last(miss.value_of(self._shortfall)), faults, ranks.count(RANK["review"])


def _or_last(number: Any) -> float:
    return math.inf if number is None else float(without_noise(number))
