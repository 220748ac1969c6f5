"""What a quote's page posts about prices and terms, and about what it takes over from earlier quotes."""

from dataclasses import replace
from datetime import date
from typing import Annotated

from fastapi import APIRouter, Form, Response

from configurator.base.wording import WordedError
from configurator.quotes.errors import ConflictError
from configurator.quotes.ordering.customer_articles import as_earlier, earlier_articles
from configurator.quotes.ordering.differences import take_over_prices
from configurator.reading.numbers import parse_with_unit
from configurator.reading.values import as_written
from configurator.web.pages.quotes.changes import Change, PostedFields, Typed

router = APIRouter()

QuoteNumber = Annotated[int, Form(alias="quote")]


@router.post("/quotes/{number}/terms")
def set_terms(
    change: Change, fields: PostedFields, valid_until: Annotated[date | None, Form()] = None
) -> Response:
    """Save the terms. The form has either a discount or a currency, and the other stays as it is."""
    revision = change.revise("head")
    terms = replace(revision.quote.terms, address=fields.get("address", ""), valid_until=valid_until)
    if "discount_percent" in fields:
        discount = _figure(fields["discount_percent"], "%", "quote_prices.bad_discount")
        terms = replace(terms, discount_percent=discount or 0)
    revision.set_terms(replace(terms, currency=fields.get("currency", terms.currency)))
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/price")
def set_price(change: Change, line: int, unit_price: Typed = "") -> Response:
    revision = change.revise(line)
    currency = revision.quote.currency_of(revision.quote.line(line))
    revision.set_price(line, _figure(unit_price, currency, "quote_prices.bad_price"))
    return change.save(revision)


@router.post("/quotes/{number}/quoted-prices")
def take_prices(change: Change, quoted: QuoteNumber) -> Response:
    """Give an order the prices of the quote that it answers."""
    revision = change.revise()
    take_over_prices(revision, change.quotes.get(change.number), change.quotes.get(quoted))
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/earlier-article")
def take_article(change: Change, line: int, quoted: QuoteNumber) -> Response:
    """Make a line ask for what the customer's article number stood for in the quote that the page offered."""
    revision = change.revise(line)
    earlier = earlier_articles(change.quotes, revision.quote).get(line)
    if earlier is None or earlier.quote != quoted:
        raise ConflictError("quotes.changed_just_now")
    product = change.quotes.product(earlier.line.request.product)
    revision.edit(line, as_earlier(revision.quote.line(line), earlier, product))
    return change.save(revision)


def _figure(text: str, unit: str, refusal: str) -> float | None:
    """Read a typed number, which may end in its unit. One like 1.250 is refused: it has two readings."""
    if not text.strip():
        return None
    number, rest = parse_with_unit(text) or (None, "")
    if not isinstance(number, float) or rest.strip().upper() not in ("", unit):
        raise WordedError(refusal, text=as_written(text))
    return number
