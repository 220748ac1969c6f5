"""Who may decide a finding, which decisions hold, and the status that follows for a line and a quote."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Literal

from configurator.people import Role
from configurator.product import Product
from configurator.quotes.comparison import RuleEffect, compare
from configurator.quotes.model import Decision, Quote, QuoteLine, Stamp
from configurator.quotes.snapshot import KeptFinding
from configurator.reading.problems import OTHER_ARTICLE
from configurator.ruleset.models.rules import Party

EDITORS = (Role.SALES, Role.ENGINEERING)
"""The roles that may make and change quotes. Every role may read them."""

Validity = Literal["holds", "replaced", "lapsed"]


class Status(StrEnum):
    """From best to worst."""

    READY = "ready"
    WAITING = "waiting"
    BLOCKED = "blocked"


def deciders(party: Party | None) -> tuple[Role, ...]:
    """A supplier or customer has no login, so the desk records what they said."""
    return (Role.ENGINEERING,) if party == "engineering" else EDITORS


@dataclass(frozen=True)
class FindingState:
    finding: KeptFinding
    raised: Stamp
    decision: Decision | None
    """The decision that holds."""
    is_outdated: bool
    """The rules that it rests on have changed, so the line must be checked again before a decision."""

    @property
    def is_decidable(self) -> bool:
        """True for a review, and for the question whether to carry another article along."""
        return self.finding.severity == "review" or self.finding.rule == OTHER_ARTICLE

    @property
    def party(self) -> Party | None:
        """In whose queue it waits."""
        return "sales" if self.finding.rule == OTHER_ARTICLE else self.finding.ask

    @property
    def is_open(self) -> bool:
        return self.finding.severity in ("review", "question") and self.decision is None

    @property
    def status(self) -> Status:
        if self.finding.severity == "error" or (self.decision and self.decision.ruling == "refuse"):
            return Status.BLOCKED
        return Status.WAITING if self.is_open else Status.READY


@dataclass(frozen=True)
class LineState:
    line: QuoteLine
    findings: tuple[FindingState, ...]
    decisions: tuple[Decision, ...]
    effect: RuleEffect | None
    """What today's rules would make different."""

    @property
    def status(self) -> Status:
        return _worst(finding.status for finding in self.findings)

    @property
    def is_confirmed(self) -> bool:
        """Whether the customer may be given the line. Today's rules must have no new objection either."""
        return self.status is Status.READY and not (self.effect and self.effect.raises_objection)

    @property
    def open_findings(self) -> list[FindingState]:
        """None for a blocked line: nobody need answer before it is changed."""
        return [] if self.status is Status.BLOCKED else [state for state in self.findings if state.is_open]

    def validity(self, decision: Decision) -> Validity:
        for state in self.findings:
            if state.decision and _was_about(decision, state.finding, state.raised):
                return "holds" if decision == state.decision else "replaced"
        return "lapsed"


@dataclass(frozen=True)
class QuoteState:
    """A quote as it stands under the rules that are in use."""

    quote: Quote
    lines: tuple[LineState, ...]

    @property
    def status(self) -> Status:
        return _worst(line.status for line in self.lines) if self.lines else Status.WAITING


def assess(quote: Quote, products: Mapping[str, Product]) -> QuoteState:
    return QuoteState(quote, tuple(assess_line(line, quote.decisions, products) for line in quote.lines))


def assess_line(line: QuoteLine, decisions: Iterable[Decision], products: Mapping[str, Product]) -> LineState:
    """A line whose product is not among `products` stands as it was stored."""
    product = products.get(line.request.product)
    effect = compare(line, product) if product and not line.snapshot.is_current(product) else None
    outdated = {finding.basis for finding in effect.gone} if effect else set()
    own = tuple(decision for decision in decisions if decision.line == line.id)
    states = []
    for finding in line.snapshot.findings:
        raised, is_outdated = line.raised[finding.basis], finding.basis in outdated
        made = [decision for decision in own if _was_about(decision, finding, raised) and not is_outdated]
        states.append(FindingState(finding, raised, made[-1] if made else None, is_outdated))
    return LineState(line, tuple(states), own, effect)


def _was_about(decision: Decision, finding: KeptFinding, raised: Stamp) -> bool:
    """A finding that went away and came back is the same case again, to which no decision carries over."""
    return decision.basis == finding.basis and decision.stamp.revision >= raised.revision


def _worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=list(Status).index, default=Status.READY)
