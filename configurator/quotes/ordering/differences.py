"""An order against its quote: which lines belong together, and what differs between them."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import product
from typing import Any, Literal, NamedTuple

from configurator.base.wording import WordedError
from configurator.quotes.decisions import LineState, QuoteState
from configurator.quotes.model import Quote
from configurator.quotes.ordering.earlier_quotes import named_quotes
from configurator.quotes.papers.letterhead import read_letterhead
from configurator.quotes.papers.letters import last_valid_day
from configurator.quotes.pricing import net_price, stated_price
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.reading.spelling import fold
from configurator.text.numbers import for_json

DifferenceField = Literal["product", "quantity", "price", "status", "missing", "extra"]


class Pair(NamedTuple):
    """A line of the order, and the quote's line that it answers."""

    ordered: LineState
    quoted: LineState


class Difference(NamedTuple):
    """One thing that `was` so in the quote, and is `now` otherwise in the order."""

    line: int | None
    """The order's line. None for what is missing."""
    quoted_line: int | None
    field: DifferenceField
    was: Any
    now: Any

    def to_dict(self) -> dict[str, Any]:
        fields = self._asdict()
        fields["is"] = fields.pop("now")
        return fields


class OrderComparison(NamedTuple):
    """An order beside one quote, as the page and the API show it."""

    quoted: Quote
    differences: list[Difference]
    is_for_other_customer: bool
    expired_on: date | None
    """The quote's last day, if the order came after it."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "with": self.quoted.id,
            "is_for_other_customer": self.is_for_other_customer,
            "expired_on": self.expired_on and self.expired_on.isoformat(),
            "differences": [difference.to_dict() for difference in self.differences],
        }


def compare_order(
    quotes: QuoteService, order: QuoteState, chosen: int | None, lang: str | None
) -> list[OrderComparison]:
    """Compare an order with the chosen quote, or else with each that it names."""
    found = named_quotes(quotes, order.quote) if chosen is None else [quotes.get(chosen)]
    comparisons = []
    for quoted in found:
        is_other = _are_for_two_customers(quotes, order.quote, quoted.quote)
        expired_on = _expired_on(quotes, order.quote, quoted.quote)
        listed = differences(order, quoted, lang)
        comparisons.append(OrderComparison(quoted.quote, listed, is_other, expired_on))
    return comparisons


def _are_for_two_customers(quotes: QuoteService, order: Quote, quoted: Quote) -> bool:
    """Tell whether the customers differ. One may have been given a name since the quote was made."""
    memory = quotes.store.memory.load()
    names = {fold(memory.name_of(quote.customer)) for quote in (order, quoted) if quote.customer}
    return len(names) > 1


def _expired_on(quotes: QuoteService, order: Quote, quoted: Quote) -> date | None:
    try:
        last_day = last_valid_day(quoted, read_letterhead(quotes.first_product.rules.folder.root))
    except WordedError:  # a faulty letterhead stops the papers, and says so there
        return None
    return last_day if last_day < order.created.astimezone().date() else None


def differences(order: QuoteState, quoted: QuoteState, lang: str | None) -> list[Difference]:
    """List what differs, by the order's lines, and then the confirmed lines of the quote that it lacks."""
    partners = {pair.ordered.line.id: pair for pair in paired_lines(order, quoted)}
    found: list[Difference] = []
    for line in (item.line for item in order.lines):
        if line.id in partners:
            found += _between(partners[line.id], lang)
        else:
            found.append(Difference(line.id, None, "extra", None, line.heading(lang)))
    taken = {pair.quoted.line.id for pair in partners.values()}
    for item in quoted.lines:
        if item.is_confirmed and item.line.id not in taken:
            found.append(Difference(None, item.line.id, "missing", item.line.heading(lang), None))
    return found


def paired_lines(order: QuoteState, quoted: QuoteState) -> list[Pair]:
    """Pair the lines by what they are, since a customer numbers and sorts an order in their own way."""
    pairs: list[Pair] = []
    ordered = {item.line.id: item for item in order.lines}
    offered = {item.line.id: item for item in quoted.lines}
    # Each measure says how well two lines fit, and 0 for not at all. The surest measure chooses first.
    for measure in (_as_same_product, _as_same_article, _as_similar):
        candidates = (Pair(*both) for both in product(ordered.values(), offered.values()))
        for pair in sorted(filter(measure, candidates), key=measure, reverse=True):
            if pair.ordered.line.id in ordered and pair.quoted.line.id in offered:
                pairs.append(Pair(ordered.pop(pair.ordered.line.id), offered.pop(pair.quoted.line.id)))
    return pairs


def take_over_prices(revision: Revision, order: QuoteState, quoted: QuoteState) -> None:
    """Give an order its quote's discount, and the quoted price for each line that is ordered as quoted.

    The customer, their language and their address come along where the order has none.
    """
    ours, theirs = order.quote, quoted.quote
    if ours.id == theirs.id:
        raise WordedError("quote_prices.same_quote")
    if not ours.customer or (theirs.customer_name and not ours.customer_name):
        revision.describe(theirs.customer_name, ours.reference, theirs.lang)
    address = ours.terms.address or theirs.terms.address
    revision.set_terms(
        replace(theirs.terms, address=address, valid_until=ours.terms.valid_until, quoted_in=theirs.id)
    )
    for pair in paired_lines(order, quoted):
        line, promised = pair.ordered.line, pair.quoted.price
        if not (promised and pair.quoted.is_confirmed and _is_same_product(pair) and _is_same_quantity(pair)):
            continue
        currency = revision.quote.currency_of(line)
        if currency == promised.currency and net_price(revision.quote, line) != promised:
            revision.set_price(line.id, float(promised.unit))


def _between(pair: Pair, lang: str | None) -> Iterator[Difference]:
    ordered, quoted = pair.ordered.line, pair.quoted.line
    place = ordered.id, quoted.id
    if not _is_same_product(pair):
        yield Difference(*place, "product", quoted.snapshot.title(lang), ordered.snapshot.title(lang))
    if not _is_same_quantity(pair):
        quantities = for_json(quoted.request.quantity), for_json(ordered.request.quantity)
        yield Difference(*place, "quantity", *quantities)
    if not pair.quoted.is_confirmed:
        yield Difference(*place, "status", pair.quoted.status.value, pair.ordered.status.value)
    elif pair.quoted.price:
        was, now = pair.quoted.price.unit, _ordered_price(pair.ordered)
        if now is not None and now != was:
            yield Difference(*place, "price", float(was), float(now))


def _ordered_price(item: LineState) -> Decimal | None:
    """Give the price that a line is ordered at. A customer who states none has not asked for another."""
    request = item.line.request
    if request.provenance.unit_price is not None or (request.written and request.unit_price is None):
        return stated_price(item.line)
    return item.price.unit if item.price else None


def _is_same_product(pair: Pair) -> bool:
    ordered, quoted = pair.ordered.line.snapshot, pair.quoted.line.snapshot
    if ordered.product_key and quoted.product_key:
        return ordered.product_key == quoted.product_key
    return ordered.title(None).casefold() == quoted.title(None).casefold()


def _is_same_quantity(pair: Pair) -> bool:
    return pair.ordered.line.request.quantity == pair.quoted.line.request.quantity


def _as_same_product(pair: Pair) -> float:
    """Of several quoted lines for one product, the best has the same quantity and was confirmed."""
    return 1 + 2 * _is_same_quantity(pair) + pair.quoted.is_confirmed if _is_same_product(pair) else 0


def _as_same_article(pair: Pair) -> float:
    ordered, quoted = (fold(item.line.request.article or "") for item in pair)
    return bool(ordered) and ordered == quoted


def _as_similar(pair: Pair) -> float:
    """Give the share of the order line's inputs that are as quoted, if that is more than half."""
    ordered, quoted = pair.ordered.line, pair.quoted.line
    given = ordered.snapshot.given_inputs
    if not given or ordered.request.product != quoted.request.product:
        return 0
    inputs = quoted.snapshot.result["inputs"]
    share = sum(value == inputs.get(name) for name, value in given.items()) / len(given)
    return share if share > 0.5 else 0
