"""The changes that can be made to a quote. Each needs a role, and enters the history."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import UTC, datetime

from configurator.base.wording import DEFAULT_LANGUAGE, WordedError
from configurator.people import Person
from configurator.product import Product
from configurator.quotes.decisions import EDITORS, FindingState, LineState, assess_line, deciders
from configurator.quotes.errors import ConflictError
from configurator.quotes.intake import request_from
from configurator.quotes.model import (
    MOST_LINES,
    Action,
    Decision,
    Event,
    LineRequest,
    Quote,
    QuoteLine,
    Ruling,
    Stamp,
)
from configurator.quotes.snapshot import take_snapshot
from configurator.reading.problems import OTHER_ARTICLE
from configurator.reading.remarks import ARTICLE, QUANTITY
from configurator.reading.values import LARGEST, as_written
from configurator.ruleset.models.base import Text

LONGEST_NAME = 200
LONGEST_REASON = 2000


class Revision:
    """One person's change to one quote, which is saved whole or not at all."""

    def __init__(self, quote: Quote | None, person: Person, products: Mapping[str, Product]) -> None:
        """Without a quote, this starts a new one, which gets its number when it is saved."""
        person.require(*EDITORS)
        now = datetime.now(UTC).replace(microsecond=0)
        before = quote or Quote(0, 0, "", "", DEFAULT_LANGUAGE, now, now)
        self._person, self._products = person, products
        self._stamp = Stamp(before.revision + 1, person.name, now)
        self.quote = replace(before, revision=self._stamp.revision, changed=now)

    @property
    def is_empty(self) -> bool:
        return all(event.stamp != self._stamp for event in self.quote.history)

    def describe(self, customer: str, reference: str, lang: str) -> None:
        customer, reference = (_text(name, LONGEST_NAME) for name in (customer, reference))
        offered = dict.fromkeys(code for product in self._products.values() for code in product.languages)
        if lang not in offered:
            raise WordedError("quotes.no_such_language", lang=as_written(lang), choices=", ".join(offered))
        self.quote = replace(self.quote, customer=customer, reference=reference, lang=lang)
        detail = " · ".join(filter(None, (customer, reference, lang)))
        self._record("described" if self.quote.id else "created", None, {DEFAULT_LANGUAGE: detail})

    def copy(self, original: Quote) -> None:
        """The lines are checked under today's rules, and no decision comes along."""
        self.describe(original.customer, original.reference, original.lang)
        self._record("copied", None, {DEFAULT_LANGUAGE: str(original.id)})
        self.add([line.request for line in original.lines])

    def set_closed(self, is_closed: bool) -> None:
        self.quote = replace(self.quote, is_closed=is_closed)
        self._record("closed" if is_closed else "reopened")

    def add(self, requests: list[LineRequest], notices: Iterable[Text] = ()) -> None:
        """`notices` are what the reader of a file had to say about the file as a whole."""
        if len(self.quote.lines) + len(requests) > MOST_LINES:
            raise WordedError("quotes.too_many_lines", limit=MOST_LINES)
        for request in requests:
            line = self._checked(self.quote.last_line + 1, request, None)
            self.quote = replace(self.quote, lines=(*self.quote.lines, line), last_line=line.id)
            self._record("added", line.id, _summary(line))
        for notice in notices:
            self._record("read", None, notice)

    def edit(self, number: int, request: LineRequest) -> None:
        self._replace(number, request, "edited")

    def take_suggestion(self, number: int, position: int) -> None:
        line = self.quote.line(number)
        if position >= len(line.snapshot.suggestions):
            raise WordedError("quotes.no_such_suggestion", line=number)
        configuration = line.request.configuration(product_named(self._products, line.request.product))
        changed = configuration.with_values(line.snapshot.suggestions[position].change)
        self.edit(number, request_from(changed, line.request))

    def recheck(self, number: int) -> None:
        self._replace(number, self.quote.line(number).request, "rechecked")

    def recheck_outdated(self) -> None:
        for line in self.quote.lines:
            if self._state(line.id).effect:
                self.recheck(line.id)

    def carry_other_articles(self, reason: str) -> None:
        """Accept, for every line about another article, that it goes into the quote unchecked."""
        for line in self.quote.lines:
            if any(state.finding.rule == OTHER_ARTICLE for state in self._state(line.id).open_findings):
                self.decide(line.id, OTHER_ARTICLE, "accept", reason)

    def remove(self, number: int) -> None:
        self._record("removed", number, _summary(self.quote.line(number)))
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
        """Of several findings of one rule, `basis` picks one. Without it, the first open one is meant."""
        state = self._state(number)
        chosen = _finding_to_decide(state, rule, basis)
        finding = chosen.finding
        self._person.require(*deciders(finding.ask))
        if chosen.is_outdated:
            raise ConflictError("quotes.rules_changed", line=number)
        reason, condition = (_text(words, LONGEST_REASON) for words in (reason, condition))
        if not reason:
            raise WordedError("quotes.reason_needed")
        product = state.line.request.product
        decision = Decision(self._stamp, number, product, rule, finding.basis, ruling, reason, condition)
        self.quote = replace(self.quote, decisions=(*self.quote.decisions, decision))
        detail = {lang: f"{label}: {reason}" for lang, label in finding.label.items()}
        self._record("accepted" if ruling == "accept" else "refused", number, detail)

    def _state(self, number: int) -> LineState:
        return assess_line(self.quote.line(number), self.quote.decisions, self._products)

    def _replace(self, number: int, request: LineRequest, action: Action) -> None:
        # Without products the stored decisions count, so one that the rules ended is recorded too.
        before = assess_line(self.quote.line(number), self.quote.decisions, {})
        line = self._checked(number, request, before.line)
        lines = tuple(line if other.id == number else other for other in self.quote.lines)
        self.quote = replace(self.quote, lines=lines)
        self._record(action, number, _summary(line))
        for remark in before.line.request.remarks:
            if remark not in request.remarks:
                self._record("dropped", number, {DEFAULT_LANGUAGE: remark.text})
        for state in before.findings:
            if state.decision and state.finding.basis not in line.raised:
                self._record("lapsed", number, state.finding.label)

    def _checked(self, number: int, request: LineRequest, before: QuoteLine | None) -> QuoteLine:
        product = product_named(self._products, request.product)
        request = _with_sound_fields(request, product)
        snapshot = take_snapshot(request.configuration(product))
        for name in (QUANTITY, ARTICLE):
            if _follows_text(name, request, snapshot.result, before):
                request = replace(request, **{name: snapshot.result[name]})
        earlier = before.raised if before else {}
        raised = {finding.basis: earlier.get(finding.basis, self._stamp) for finding in snapshot.findings}
        return QuoteLine(number, self._stamp.revision, request, snapshot, raised)

    def _record(self, action: Action, line: int | None = None, detail: Text | None = None) -> None:
        event = Event(self._stamp, action, line, detail or {})
        self.quote = replace(self.quote, history=(*self.quote.history, event))


def product_named(products: Mapping[str, Product], name: str) -> Product:
    if name not in products:
        raise WordedError("quotes.no_such_product", name=as_written(name), choices=", ".join(products))
    return products[name]


def _with_sound_fields(request: LineRequest, product: Product) -> LineRequest:
    """The line's own quantity and article replace those among its inputs, and so end any doubt about them."""
    if request.quantity is not None and not 0 < request.quantity <= LARGEST:
        raise WordedError("quotes.bad_quantity", text=request.quantity)
    request = replace(request, article=_text(request.article or "", LONGEST_NAME) or None)
    given = {name for name in (QUANTITY, ARTICLE) if getattr(request, name)} - product.rules.inputs.keys()
    return replace(request, inputs={name: item for name, item in request.inputs.items() if name not in given})


def _follows_text(
    name: str, request: LineRequest, result: Mapping[str, object], before: QuoteLine | None
) -> bool:
    """A quantity or article in the line's text counts if none is given, or if only the text's has changed."""
    given, stated = getattr(request, name), result.get(name)
    if stated is None or given is None:
        return stated is not None
    return bool(
        before and given == getattr(before.request, name) and stated != before.snapshot.result.get(name)
    )


def _finding_to_decide(state: LineState, rule: str, basis: str | None) -> FindingState:
    named = [
        item for item in state.findings if item.finding.rule == rule and basis in (None, item.finding.basis)
    ]
    if not named:
        raise WordedError("quotes.no_such_finding", line=state.line.id, rule=as_written(rule))
    if decidable := [item for item in named if item.is_decidable]:
        return next((item for item in decidable if item.is_open), decidable[0])
    raise WordedError(f"quotes.undecidable_{named[0].finding.severity}")


def _text(text: str, limit: int) -> str:
    if len(text) > limit:
        raise WordedError("quotes.too_long", text=as_written(text), limit=limit)
    return " ".join(text.encode(errors="replace").decode().replace("\0", " ").split())


def _summary(line: QuoteLine) -> Text:
    return {lang: line.heading(lang, as_asked=True) for lang in line.snapshot.asked}
