"""What the pages, the API and the commands do with quotes: one store, and the rules that are in use."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from configurator.people import Person
from configurator.product import Product
from configurator.quotes.decisions import FindingState, LineState, QuoteState, assess
from configurator.quotes.errors import ConflictError
from configurator.quotes.model import Decision, Quote
from configurator.quotes.revision import Revision, product_named
from configurator.quotes.snapshot import rules_key
from configurator.quotes.store import QuoteStore
from configurator.ruleset.models.rules import Party

Part = int | Literal["head", "all"]
"""The number of a line; the customer, reference and language; or the whole quote."""

_MOST_EARLIER_DECISIONS = 3
_REINDEXED_A_ROUND = 100


class OpenFinding(NamedTuple):
    """An entry of a queue. The quote holds this line alone."""

    quote: Quote
    line: LineState
    state: FindingState


@dataclass(frozen=True)
class QuoteService:
    store: QuoteStore
    products: Mapping[str, Product]

    @property
    def first_product(self) -> Product:
        return next(iter(self.products.values()))

    def product(self, name: str) -> Product:
        return product_named(self.products, name)

    def get(self, number: int) -> QuoteState:
        return assess(self.store.load(number), self.products)

    def start(self, person: Person) -> Revision:
        return Revision(None, person, self.products)

    def revise(self, number: int, person: Person, seen: int, part: Part = "all") -> Revision:
        """Raises `ConflictError` if that part of the quote has changed since revision `seen`."""
        quote = self.store.load(number)
        revision = Revision(quote, person, self.products)
        if isinstance(part, int):
            quote.line(part)
        for event in reversed(quote.history):
            if event.stamp.revision > seen and part in ("all", event.line or "head"):
                raise ConflictError("quotes.changed_meanwhile", name=event.stamp.by)
        if seen > quote.revision:
            raise ConflictError("quotes.changed_just_now")
        return revision

    def extend(self, number: int, person: Person) -> Revision:
        """For adding lines, which replaces nothing and so conflicts with no earlier change."""
        return Revision(self.store.load(number), person, self.products)

    def save(self, revision: Revision) -> QuoteState:
        state = assess(revision.quote, self.products)
        if revision.is_empty:
            return self.get(state.quote.id)
        return replace(state, quote=replace(state.quote, id=self.store.save(state, self._rules)))

    def queue(self, party: Party, limit: int, offset: int = 0) -> list[OpenFinding]:
        """The oldest first."""
        found = []
        for entry in self.store.queue(party, limit, offset):
            quote = self.store.load(entry.quote, only_line=entry.line)
            for line in assess(quote, self.products).lines:
                states = (state for state in line.open_findings if state.finding.basis == entry.basis)
                found += [OpenFinding(quote, line, state) for state in states][:1]
        return found

    def earlier_decisions(self, line: LineState, state: FindingState) -> list[tuple[int, Decision]]:
        """How the same case was decided before, by quote number. They are shown, and never applied."""
        if not (state.is_decidable and state.is_open):
            return []
        return self.store.decisions_on(
            line.line.request.product, state.finding.basis, _MOST_EARLIER_DECISIONS
        )

    def reindex(self, limit: int) -> bool:
        """Put decisions that new rules have ended back in their queues. True if more quotes may be due."""
        numbers = self.store.indexed_under_other(self._rules, limit)
        for number in numbers:
            self.store.reindex(self.get(number), self._rules)
        return len(numbers) == limit

    def reindex_all(self) -> None:
        """Returns at once if another thread is at it."""
        if self.store.reindexing.acquire(blocking=False):
            try:
                while self.reindex(_REINDEXED_A_ROUND):
                    pass
            finally:
                self.store.reindexing.release()

    @property
    def _rules(self) -> str:
        return "; ".join(sorted(map(rules_key, self.products.values())))
