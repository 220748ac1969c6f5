"""An order against its quote, and a customer's own article numbers from earlier quotes."""

from typing import Annotated

from fastapi import APIRouter, Form, Response

from configurator.quotes.errors import ConflictError
from configurator.quotes.ordering.customer_articles import as_earlier, earlier_articles
from configurator.quotes.ordering.differences import take_over_prices
from configurator.web.exchange import Quotes
from configurator.web.identity import Asker
from configurator.web.pages.page import SitePage
from configurator.web.pages.quote_changes import Seen, saved

router = APIRouter()

QuoteNumber = Annotated[int, Form(alias="quote")]


@router.post("/quotes/{number}/quoted-prices")
def take_prices(
    quotes: Quotes, person: Asker, page: SitePage, number: int, seen: Seen, quoted: QuoteNumber
) -> Response:
    revision = quotes.revise(number, person, seen)
    take_over_prices(revision, quotes.get(number), quotes.get(quoted))
    return saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}/earlier-article")
def take_article(
    quotes: Quotes, person: Asker, page: SitePage, number: int, line: int, seen: Seen, quoted: QuoteNumber
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    earlier = earlier_articles(quotes, revision.quote).get(line)
    if earlier is None or earlier.quote != quoted:
        raise ConflictError("quotes.changed_just_now")
    product = quotes.product(earlier.line.request.product)
    revision.edit(line, as_earlier(revision.quote.line(line), earlier, product))
    return saved(quotes, revision, page)
