"""Who may decide a finding, which decisions hold, and the status that follows for a line and a quote."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from functools import cached_property
from typing import Literal

from configurator.base.wording import WordedError
from configurator.people import Role
from configurator.product import Product
from configurator.quotes.model import Decision, Quote, QuoteLine, Stamp
from configurator.quotes.own_findings import recheck_question
from configurator.quotes.pricing import Totals, add_up, net_price, stated_price
from configurator.quotes.recheck import Recheck
from configurator.quotes.snapshot import KeptFinding
from configurator.reading.line import OTHER_ARTICLE
from configurator.reading.values import as_written
from configurator.results.price import Price
from configurator.ruleset.models.rules import Party

EDITORS = (Role.SALES, Role.ENGINEERING)
"""The roles that may make and change quotes. Every role may read them."""

Validity = Literal["holds", "replaced", "lapsed"]


class Status(StrEnum):
    """The status of a line or a quote, from best to worst. Only what is ready is confirmed to a customer."""

    READY = "ready"
    WAITING = "waiting"
    BLOCKED = "blocked"


_BEST_FIRST = tuple(Status)


def deciders(party: Party | None) -> tuple[Role, ...]:
    """Give the roles that may decide for a party. Sales records what a supplier or a customer said."""
    return (Role.ENGINEERING,) if party == "engineering" else EDITORS


@dataclass(frozen=True)
class FindingState:
    """A finding with what has been decided about it."""

    finding: KeptFinding
    raised: Stamp
    latest_decision: Decision | None = None
    recheck: Recheck | None = None

    @property
    def is_outdated(self) -> bool:
        """Whether the rules that it rests on have changed. The line must then be checked again first."""
        return self.recheck is not None and self.recheck.ends(self.finding)

    @property
    def decision(self) -> Decision | None:
        """The decision that holds."""
        return self.latest_decision if self.latest_decision and not self.is_outdated else None

    @property
    def is_decidable(self) -> bool:
        """True for a review, and for the question whether to carry another article along."""
        return self.finding.severity == "review" or self.finding.rule == OTHER_ARTICLE

    @property
    def party(self) -> Party | None:
        """Who can settle it."""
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
    """A line as it stands under the rules that are in use."""

    line: QuoteLine
    findings: tuple[FindingState, ...]
    decisions: tuple[Decision, ...]
    recheck: Recheck | None
    """None if the line was checked under today's rules."""
    is_closed: bool
    """Its quote is closed."""
    net_price: Price | None

    @cached_property
    def effect(self) -> Recheck | None:
        """The recheck, if today's rules would make anything different."""
        return self.recheck if self.recheck and self.recheck.differs else None

    @property
    def price(self) -> Price | None:
        """What the customer pays. A blocked line has no price, whatever was typed for it."""
        return None if self.status is Status.BLOCKED else self.net_price

    @property
    def disputed_price(self) -> Decimal | None:
        """The price for one piece in the customer's own order, if it is not ours."""
        stated = stated_price(self.line)
        return stated if self.price and stated != self.price.unit else None

    @property
    def status(self) -> Status:
        return _worst(finding.status for finding in self.findings)

    @property
    def is_confirmed(self) -> bool:
        """Whether the customer may be given the line."""
        return self.status is Status.READY

    @property
    def open_findings(self) -> list[FindingState]:
        """The questions, and the reviews that nobody has decided."""
        return [state for state in self.findings if state.is_open]

    @property
    def queued_findings(self) -> list[FindingState]:
        """The open findings that wait in a queue. Nobody need act on a blocked line or a closed quote."""
        return [] if self.is_closed or self.status is Status.BLOCKED else self.open_findings

    @property
    def waits_to_be_carried(self) -> bool:
        """Whether it is another article, which nobody has let into the quote yet."""
        return any(state.finding.rule == OTHER_ARTICLE for state in self.open_findings)

    def to_decide(self, rule: str, basis: str | None) -> FindingState:
        """Give the finding with this `basis`, or else the rule's first open one. Raises if there is none."""
        named = [item for item in self.findings if item.finding.rule == rule]
        if basis is not None:
            named = [item for item in named if item.finding.basis == basis]
        if not named:
            raise WordedError("quotes.no_such_finding", line=self.line.id, rule=as_written(rule))
        decidable = [item for item in named if item.is_decidable]
        if not decidable:
            raise WordedError(f"quotes.undecidable_{named[0].finding.severity}")
        return next((item for item in decidable if item.is_open), decidable[0])

    def validity(self, decision: Decision) -> Validity:
        """Say whether one of the line's decisions holds, was replaced by a later one, or has lapsed."""
        for state in self.findings:
            if state.decision and _was_about(decision, state.finding, state.raised):
                return "holds" if decision == state.decision else "replaced"
        return "lapsed"


@dataclass(frozen=True)
class QuoteState:
    """A quote as it stands under the rules that are in use.

    Newer rules can end a decision or raise an objection, and nothing else. So a quote has either the status
    that it was stored with, or it is waiting. The list of quotes relies on that.
    """

    quote: Quote
    lines: tuple[LineState, ...]

    @property
    def status(self) -> Status:
        return _worst(line.status for line in self.lines) if self.lines else Status.WAITING

    @property
    def totals(self) -> Totals:
        return add_up(line.price for line in self.lines)

    @property
    def confirmed_totals(self) -> Totals:
        return add_up(line.price for line in self.lines if line.is_confirmed)


def assess(quote: Quote, products: Mapping[str, Product]) -> QuoteState:
    return QuoteState(quote, tuple(assess_line(quote, line, products) for line in quote.lines))


def assess_line(quote: Quote, line: QuoteLine, products: Mapping[str, Product]) -> LineState:
    """Work out which decisions hold, and what today's rules say.

    A line whose product is not among `products` stands as it was stored.
    """
    product = products.get(line.request.product)
    recheck = Recheck(line, product) if product and not line.snapshot.is_current(product) else None
    decisions = tuple(decision for decision in quote.decisions if decision.line == line.id)
    # This stands in for the stamp of a finding that was not there when the line was stored.
    unrecorded = Stamp(line.revision, "", quote.changed)

    states = []
    for finding in line.findings:
        raised = line.raised.get(finding.basis, unrecorded)
        made = (decision for decision in reversed(decisions) if _was_about(decision, finding, raised))
        states.append(FindingState(finding, raised, next(made, None), recheck))
    state = LineState(line, tuple(states), decisions, recheck, quote.is_closed, net_price(quote, line))

    if recheck and state.status is Status.READY and recheck.raises_objection:
        return replace(state, findings=(FindingState(recheck_question(), unrecorded), *states))
    return state


def _was_about(decision: Decision, finding: KeptFinding, raised: Stamp) -> bool:
    """Tell whether a decision was made on this finding, and not on one that went away and came back."""
    return decision.basis == finding.basis and decision.stamp.revision >= raised.revision


def _worst(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_BEST_FIRST.index, default=Status.READY)
