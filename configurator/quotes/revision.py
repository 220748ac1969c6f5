"""The changes that can be made to a quote. Each needs a role, and enters the history."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import UTC, datetime

from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.orders.desk.customers import Signs
from configurator.orders.lines.plan import Dismissals
from configurator.people import Person
from configurator.product import Product
from configurator.quotes.checking import check_line, with_sound_price
from configurator.quotes.decisions import EDITORS, LineState, assess_line, deciders
from configurator.quotes.display import clean_text, money_text
from configurator.quotes.inbox import Inbox
from configurator.quotes.intake import request_from
from configurator.quotes.model import (
    LONGEST_NAME,
    MOST_LINES,
    Action,
    ConflictError,
    Decision,
    Event,
    LineRequest,
    Quote,
    QuoteLine,
    Ruling,
    Stamp,
    Terms,
)
from configurator.quotes.overruling import standing_refusals
from configurator.quotes.store.memory import Extras
from configurator.reading.line import OTHER_ARTICLE
from configurator.reading.values import as_written
from configurator.ruleset.models.base import Text

_LONGEST_REASON = 2000


class Revision:
    """One person's change to one quote, which is saved whole or not at all."""

    def __init__(self, quote: Quote | None, person: Person, products: Mapping[str, Product]) -> None:
        """Begin a change. Without a quote it starts a new one, which gets its number when it is saved."""
        person.require(*EDITORS)
        now = datetime.now(UTC).replace(microsecond=0)
        before = quote or Quote(0, 0, "", "", DEFAULT_LANGUAGE, now, now)
        self._person, self._products = person, products
        self._stamp = Stamp(before.revision + 1, person.name, now)
        self.quote = replace(before, revision=self._stamp.revision, changed=now)
        self.extras = Extras(person.name)

    @property
    def is_empty(self) -> bool:
        return all(event.stamp != self._stamp for event in self.quote.history)

    @property
    def adds_lines(self) -> bool:
        return any(event.stamp == self._stamp and event.action == "added" for event in self.quote.history)

    @property
    def inbox(self) -> Inbox:
        return self.quote.inbox

    @inbox.setter
    def inbox(self, inbox: Inbox) -> None:
        self.quote = replace(self.quote, inbox=inbox)

    def product_for(self, request: LineRequest) -> Product:
        return product_named(self._products, request.product)

    def digest(self) -> str:
        """Sum up the lines that this change brings and the quote that they are for, to know a repeat by."""
        quote = self.quote
        requests = [line.request for line in quote.lines if line.revision == quote.revision]
        addressee = quote.id or (quote.customer, quote.reference, quote.lang, quote.terms)
        return hashlib.sha256(ascii([addressee, requests, *self.extras.files]).encode()).hexdigest()

    def describe(self, customer: str, reference: str, lang: str) -> None:
        """Set the customer, their reference and their language."""
        customer, reference = (clean_text(name, LONGEST_NAME) for name in (customer, reference))
        offered: dict[str, None] = {}
        for product in self._products.values():
            offered |= dict.fromkeys(product.languages)
        if lang not in offered:
            raise WordedError("quotes.no_such_language", lang=as_written(lang), choices=", ".join(offered))
        self.quote = replace(self.quote, customer=customer, reference=reference, lang=lang)
        detail = " · ".join(filter(None, (customer, reference, lang)))
        self.record("described" if self.quote.id else "created", None, {DEFAULT_LANGUAGE: detail})

    def complete_head(self, customer: str, reference: str) -> None:
        """Let a new quote take from its file what nobody has typed."""
        quote = self.quote
        if quote.id:
            return
        # `describe` records the creation anew, with the whole head.
        history = tuple(event for event in quote.history if event.action != "created")
        self.quote = replace(quote, history=history)
        customer, reference = customer[:LONGEST_NAME], reference[:LONGEST_NAME]
        self.describe(quote.customer or customer, quote.reference or reference, quote.lang)

    def set_terms(self, terms: Terms) -> None:
        terms = terms.checked()
        for change in terms.changes_since(self.quote.terms):
            self.record("terms", None, change)
        self.quote = replace(self.quote, terms=terms)

    def set_price(self, number: int, unit_price: float | None) -> None:
        """Type a line's price, or go back to its stored list price. The line is not checked again."""
        before = self.quote.line(number)
        line = with_sound_price(replace(before, request=replace(before.request, unit_price=unit_price)), None)
        if line.request != before.request:
            raised = {item.basis: before.raised.get(item.basis, self._stamp) for item in line.findings}
            self._put(replace(line, revision=self._stamp.revision, raised=raised))
            self._record_price(line, before)

    def copy(self, original: Quote) -> None:
        """Copy a quote's lines, checked under today's rules. No decision comes along."""
        self.describe(original.customer, original.reference, original.lang)
        self.record("copied", None, {DEFAULT_LANGUAGE: str(original.id)})
        self.set_terms(replace(original.terms, valid_until=None, quoted_in=None))
        texts = tuple(replace(text, is_from_memory=False) for text in original.inbox.texts)
        self.inbox = replace(original.inbox, texts=texts, signs=Signs())
        for line in original.lines:
            remarks = tuple(remark._replace(dismissed=()) for remark in line.request.remarks)
            self._append(replace(line.request, remarks=remarks), past=replace(line, raised={}))

    def set_closed(self, is_closed: bool) -> None:
        self.quote = replace(self.quote, is_closed=is_closed)
        self.record("closed" if is_closed else "reopened")

    def add(self, requests: list[LineRequest], notices: Iterable[Text] = ()) -> None:
        """Add lines at the end. `notices` are what the reader had to say about their file as a whole."""
        if len(self.quote.lines) + len(requests) > MOST_LINES:
            raise WordedError("quotes.too_many_lines", limit=MOST_LINES)
        for request in requests:
            self._append(request)
        for notice in notices:
            self.record("read", None, notice)

    def edit(self, number: int, request: LineRequest) -> None:
        self._replace(number, request, "edited")

    def take_suggestion(self, number: int, position: int) -> None:
        """Apply a fix or an answer, by its place among the snapshot's `suggestions`."""
        line = self.quote.line(number)
        if position >= len(line.snapshot.suggestions):
            raise WordedError("quotes.no_such_suggestion", line=number)
        configuration = line.request.configuration(self.product_for(line.request))
        suggestion = line.snapshot.suggestions[position]
        request = request_from(configuration.with_values(suggestion.change), line.request)
        # A sentence that asked for this very change has had its answer.
        answered = (item.sentence for item in line.snapshot.findings if suggestion in item.answers)
        self.edit(number, self._dismissing(request, Dismissals(by_hand=frozenset(answered))))

    def dismiss(self, dismissals: Dismissals) -> None:
        """Check anew each line that these sentences reach, now without them. The caller records why."""
        for line in self.quote.lines:
            if (request := self._dismissing(line.request, dismissals)) != line.request:
                self._replace(line.id, request, None)

    def undo_dismissal(self, key: str) -> None:
        """Check anew each line on which the sentence with this key was dismissed, now with it."""
        for line in self.quote.lines:
            remarks = []
            for remark in line.request.remarks:
                others = tuple(other for other in remark.dismissed if other != key)
                remarks.append(remark._replace(dismissed=others))
            if tuple(remarks) != line.request.remarks:
                self._replace(line.id, replace(line.request, remarks=tuple(remarks)), None)

    def recheck(self, number: int) -> None:
        self._replace(number, self.quote.line(number).request, "rechecked")

    def recheck_outdated(self) -> None:
        """Check each line again of which today's rules would say something else."""
        for line in self.quote.lines:
            if self._state(line.id).effect:
                self.recheck(line.id)

    def carry_other_articles(self, reason: str) -> None:
        """Accept, for every line about another article, that it goes into the quote unchecked."""
        for line in self.quote.lines:
            if self._state(line.id).waits_to_be_carried:
                self.decide(line.id, OTHER_ARTICLE, "accept", reason)

    def remove(self, number: int) -> None:
        self.record("removed", number, _summary(self.quote.line(number)))
        self.quote = replace(self.quote, lines=tuple(line for line in self.quote.lines if line.id != number))

    def decide(
        self,
        number: int,
        rule: str,
        ruling: Ruling,
        reason: str,
        condition: str = "",
        basis: str | None = None,
    ) -> None:
        """Accept or refuse a review: the one with this `basis`, or else the rule's first open one."""
        state = self._state(number)
        chosen = state.to_decide(rule, basis)
        finding = chosen.finding
        self._person.require(*deciders(finding.ask))
        if chosen.is_outdated:
            raise ConflictError("quotes.rules_changed", line=number)
        reason, condition = (clean_text(words, _LONGEST_REASON) for words in (reason, condition))
        if not reason:
            raise WordedError("quotes.reason_needed")
        product = state.line.request.product
        decision = Decision(self._stamp, number, product, rule, finding.basis, ruling, reason, condition)
        self.quote = replace(self.quote, decisions=(*self.quote.decisions, decision))
        detail = {lang: f"{label}: {reason}" for lang, label in finding.label.items()}
        self.record("accepted" if ruling == "accept" else "refused", number, detail)

    def _dismissing(self, request: LineRequest, dismissals: Dismissals) -> LineRequest:
        reader = self.product_for(request).reader
        remarks = tuple(dismissals.applied_to(remark, reader) for remark in request.remarks)
        return replace(request, remarks=remarks)

    def _note_texts(self, request: LineRequest) -> None:
        """List the sentences of a line's remarks among the quote's texts, however the line came in."""
        if request.remarks:
            found = self.product_for(request).reader.judge_all(request.remarks)
            self.inbox = self.inbox.with_texts(found, request.original)

    def _state(self, number: int) -> LineState:
        return assess_line(self.quote, self.quote.line(number), self._products)

    def _append(self, request: LineRequest, past: QuoteLine | None = None) -> None:
        line = check_line(self.quote.last_line + 1, request, self.product_for(request), self._stamp, past)
        self.quote = replace(self.quote, lines=(*self.quote.lines, line), last_line=line.id)
        self._note_texts(request)
        self.record("added", line.id, _summary(line))
        self._record_price(line, None)

    def _replace(self, number: int, request: LineRequest, action: Action | None) -> None:
        """Check a request in a line's place, and record each remark and decision that is lost by that."""
        # Without products the stored decisions count, so one that the rules ended is recorded too.
        before = assess_line(self.quote, self.quote.line(number), {})
        past = replace(before.line, refusals=standing_refusals(before))
        line = check_line(number, request, self.product_for(request), self._stamp, past)
        self._put(line)
        self._note_texts(request)
        if action:
            self.record(action, number, _summary(line))
        self._record_price(line, before.line)
        kept = [remark._replace(dismissed=()) for remark in request.remarks]
        for remark in before.line.request.remarks:
            if remark._replace(dismissed=()) not in kept:
                self.record("dropped", number, {DEFAULT_LANGUAGE: remark.text})
        for state in before.findings:
            if state.decision and line.raised.get(state.finding.basis) != state.raised:
                self.record("lapsed", number, state.finding.label)

    def _put(self, line: QuoteLine) -> None:
        lines = tuple(line if other.id == line.id else other for other in self.quote.lines)
        self.quote = replace(self.quote, lines=lines)

    def _record_price(self, line: QuoteLine, before: QuoteLine | None) -> None:
        """Record a change of the typed price, if there is one."""
        was, now = before.request.unit_price if before else None, line.request.unit_price
        if was != now:
            currency = self.quote.currency_of(line)
            detail = {}
            for lang in line.snapshot.asked:
                detail[lang] = f"{money_text(was, lang)} → {money_text(now, lang, currency)}"
            self.record("priced", line.id, detail)

    def record(self, action: Action, line: int | None = None, detail: Text | None = None) -> None:
        """Add an event to the history. A revision without one is not saved."""
        event = Event(self._stamp, action, line, detail or {})
        self.quote = replace(self.quote, history=(*self.quote.history, event))


def product_named(products: Mapping[str, Product], name: str) -> Product:
    if name not in products:
        raise WordedError("quotes.no_such_product", name=as_written(name), choices=", ".join(products))
    return products[name]


def _summary(line: QuoteLine) -> Text:
    return {lang: line.heading(lang, as_asked=True) for lang in line.snapshot.asked}
