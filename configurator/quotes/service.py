"""What the pages, the API and the commands do with quotes: one store, and the rules that are in use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Literal, NamedTuple

from configurator.base.source import Source
from configurator.people import Person
from configurator.product import Product
from configurator.quotes.decisions import FindingState, LineState, QuoteState, Status, assess
from configurator.quotes.desk import Desk
from configurator.quotes.model import ConflictError, Decision, NotFoundError, Quote, QuoteLine
from configurator.quotes.revision import Revision, product_named
from configurator.quotes.snapshot import rules_key
from configurator.quotes.store import QuoteStore, SentRequest
from configurator.quotes.store.index import ListedQuote
from configurator.ruleset.models.rules import Party

Part = int | Literal["head", "all"]
"""The number of a line; the customer, reference and language; or the whole quote."""

_MOST_EARLIER_DECISIONS = 3
_REINDEXED_A_ROUND = 100


class QueuedFinding(NamedTuple):
    """An entry of a queue. The quote holds this line alone."""

    quote: Quote
    line: LineState
    state: FindingState


@dataclass(frozen=True)
class QuoteService:
    """Loads quotes with their status under these products' rules, and saves changes to them."""

    store: QuoteStore
    products: Mapping[str, Product]

    @property
    def first_product(self) -> Product:
        return next(iter(self.products.values()))

    def product(self, name: str) -> Product:
        return product_named(self.products, name)

    def product_of(self, line: QuoteLine) -> Product:
        """Give a line's product with the rules that it was checked under: today's, or the kept ones."""
        name, result = line.request.product, line.snapshot.result
        if name in self.products and line.snapshot.is_current(self.products[name]):
            return self.products[name]
        return self.store.rule_sets.product(name, result["rules_version"], date.fromisoformat(result["on"]))

    def get(self, number: int) -> QuoteState:
        return assess(self.store.load(number), self.products)

    def start(self, person: Person) -> Revision:
        return Revision(None, person, self.products)

    def revise(self, number: int, person: Person, seen: int, part: Part = "all") -> Revision:
        """Begin a change. Raises `ConflictError` if that part has changed since revision `seen`."""
        quote = self.store.load(number)
        revision = Revision(quote, person, self.products)
        for event in reversed(quote.history):
            # A dismissal is recorded once, though it may have changed any line.
            touches_part = part in ("all", event.line or "head") or event.action in ("dismissed", "restored")
            if event.stamp.revision > seen and touches_part:
                raise ConflictError("quotes.changed_meanwhile", name=event.stamp.by)
        if seen > quote.revision:
            raise ConflictError("quotes.changed_just_now")
        return revision

    def extend(self, number: int, person: Person) -> Revision:
        """Begin a change that adds lines. It replaces nothing, and so conflicts with no earlier change."""
        return Revision(self.store.load(number), person, self.products)

    def desk(self, revision: Revision) -> Desk:
        return Desk(revision, self.store.memory.load())

    def original(self, quote: Quote, number: int = 1) -> Source:
        """Give one of a quote's files as it came, counted from 1."""
        if not 1 <= number <= len(quote.inbox.originals):
            raise NotFoundError("desk.no_original")
        original = quote.inbox.originals[number - 1]
        return Source(original.name, self.store.memory.original(original.digest))

    def save(self, revision: Revision, attempt_key: str | None = None) -> QuoteState:
        """Save a change, and give the quote as it then stands.

        A sender who got no answer sends the same `attempt_key` again, and the change is then saved only once.
        """
        if revision.is_empty:
            return self.get(revision.quote.id)
        self.store.rule_sets.set_folder(self.first_product.rules.folder.root)
        # The rules go in first, so that no line is ever stored without them.
        for name in {line.request.product for line in revision.quote.lines} & self.products.keys():
            self.store.rule_sets.keep(self.products[name].rules.folder)
        state = assess(revision.quote, self.products)
        attempt = SentRequest(attempt_key, revision.digest()) if attempt_key else None
        saved = self.store.save(state, self._rules_key, attempt, revision.extras)
        if saved.is_repeat:
            return self.get(saved.number)
        return replace(state, quote=replace(state.quote, id=saved.number))

    def find(
        self, text: str = "", status: Status | None = None, before: int | None = None, limit: int = 50
    ) -> list[ListedQuote]:
        """List quotes, the newest first, each with the status that it has under today's rules."""
        found: list[ListedQuote] = []
        while len(found) < limit:
            candidates = self.store.index.find(text, status, before, limit, self._rules_key)
            statuses = self._reindex(item.id for item in candidates if item.is_outdated)
            for item in candidates:
                present = statuses.get(item.id, item.status)
                if status in (None, present):
                    found.append(item._replace(status=present))
            if len(candidates) < limit:
                break
            before = candidates[-1].id
        return found[:limit]

    def queue(self, party: Party, limit: int, offset: int = 0) -> list[QueuedFinding]:
        """List what waits for a party, the oldest first."""
        found = []
        for number, line_number, basis in self.store.index.queue(party, limit, offset):
            quote = self.store.load(number, only_line=line_number)
            for line in assess(quote, self.products).lines:
                states = [state for state in line.queued_findings if state.finding.basis == basis]
                if states:
                    found.append(QueuedFinding(quote, line, states[0]))
        return found

    def earlier_decisions(self, line: LineState, state: FindingState) -> list[tuple[int, Decision]]:
        """List how the same case was decided before, by quote number. They are shown, and never applied."""
        if not (state.is_decidable and state.is_open):
            return []
        return self.store.decisions_on(
            line.line.request.product, state.finding.basis, _MOST_EARLIER_DECISIONS
        )

    def reindex(self, limit: int) -> bool:
        """Bring the queues up to today's rules for some open quotes, and tell whether more may be due."""
        self.store.rule_sets.set_folder(self.first_product.rules.folder.root)
        numbers = self.store.index.outdated(self._rules_key, limit)
        self._reindex(numbers)
        return len(numbers) == limit

    def reindex_all(self) -> None:
        """Bring all open quotes up to today's rules. A thread that is at it under other rules gives way."""
        store, key = self.store, self._rules_key
        if store.reindexing_under == key:
            return
        store.reindexing_under = key
        try:
            while store.reindexing_under == key and self.reindex(_REINDEXED_A_ROUND):
                pass
        finally:
            if store.reindexing_under == key:
                store.reindexing_under = None

    def _reindex(self, numbers: Iterable[int]) -> dict[int, Status]:
        states = [self.get(number) for number in numbers]
        if states:
            self.store.index.update(states, self._rules_key)
        return {state.quote.id: state.status for state in states}

    @cached_property
    def _rules_key(self) -> str:
        return "; ".join(sorted(map(rules_key, self.products.values())))
