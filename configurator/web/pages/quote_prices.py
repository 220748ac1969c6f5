"""What the page of a quote posts about money: a line's price, and the discount with the other terms."""

from dataclasses import replace
from datetime import date
from typing import Annotated

from fastapi import APIRouter, Form, Response

from configurator.base.wording import WordedError
from configurator.reading.numbers import parse_with_unit
from configurator.reading.values import as_written
from configurator.web.exchange import Quotes
from configurator.web.identity import Asker
from configurator.web.pages.page import SitePage
from configurator.web.pages.quote_changes import PostedFields, Seen, Typed, saved

router = APIRouter()


@router.post("/quotes/{number}/terms")
def set_terms(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    seen: Seen,
    fields: PostedFields,
    valid_until: Annotated[date | None, Form()] = None,
) -> Response:
    """Save the terms. The form has either a discount or a currency, and the other stays as it is."""
    revision = quotes.revise(number, person, seen, "head")
    terms = replace(revision.quote.terms, address=fields.get("address", ""), valid_until=valid_until)
    if "discount_percent" in fields:
        discount = _figure(fields["discount_percent"], "%", "quote_prices.bad_discount")
        terms = replace(terms, discount_percent=discount or 0)
    revision.set_terms(replace(terms, currency=fields.get("currency", terms.currency)))
    return saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}/price")
def set_price(
    quotes: Quotes, person: Asker, page: SitePage, number: int, line: int, seen: Seen, unit_price: Typed = ""
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    currency = revision.quote.currency_of(revision.quote.line(line))
    revision.set_price(line, _figure(unit_price, currency, "quote_prices.bad_price"))
    return saved(quotes, revision, page)


def _figure(text: str, unit: str, refusal: str) -> float | None:
    """Read a typed number, which may end in its unit. One like 1.250 is refused: it has two readings."""
    if not text.strip():
        return None
    number, rest = parse_with_unit(text) or (None, "")
    if not isinstance(number, float) or rest.strip().upper() not in ("", unit):
        raise WordedError(refusal, text=as_written(text))
    return number
