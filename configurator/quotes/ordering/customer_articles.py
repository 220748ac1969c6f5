"""What a customer's own article number stood for in an earlier quote. It is offered, and never assumed."""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

from configurator.engine.verdicts import Verdict
from configurator.product import Product
from configurator.quotes.intake import request_from
from configurator.quotes.model import LineRequest, Quote, QuoteLine
from configurator.quotes.service import QuoteService
from configurator.reading.articles import comparable
from configurator.reading.remarks import ARTICLE, QUANTITY, Remark
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION

_MOST_QUOTES = 10


class EarlierArticle(NamedTuple):
    """A customer's article number, with the quote and the line in which it was confirmed."""

    number: str
    quote: int
    line: QuoteLine


def earlier_articles(quotes: QuoteService, quote: Quote) -> dict[int, EarlierArticle]:
    """Give, for each line that does not say what it is, the latest confirmed line with its number."""
    customer, get = fold(quote.customer), cache(quotes.get)

    def latest(number: str) -> EarlierArticle | None:
        words = f"{number} {quote.customer}"
        for listed in quotes.store.index.find(words, before=quote.id, limit=_MOST_QUOTES):
            if fold(listed.customer) != customer:
                continue
            for item in get(listed.id).lines:
                line = item.line
                is_ours = line.request.product in quotes.products and not line.snapshot.is_other_article
                if is_ours and comparable(_number_of(line)) == comparable(number) and item.is_confirmed:
                    return EarlierArticle(number, listed.id, line)
        return None

    found = {}
    for line in quote.lines:
        number = _number_of(line)
        earlier = latest(number) if customer and number and _is_unknown(line) else None
        if earlier:
            found[line.id] = earlier
    return found


def as_earlier(line: QuoteLine, earlier: EarlierArticle, product: Product) -> LineRequest:
    """Make a line ask for what the earlier one did. All that it says itself is still checked with that."""
    known = earlier.line.request.configuration(product).without_quantity_in_text()
    own = line.request.configuration(product)
    description = "" if DESIGNATION in own.unread else own.text.strip()
    typed = {name: text for name, text in own.typed.items() if name != DESIGNATION}
    cells = replace(own, typed=typed, unread=own.unread - {DESIGNATION})
    asked = request_from(known).inputs
    inputs = {name: cell for name, cell in asked.items() if name not in (QUANTITY, ARTICLE)}
    # What the earlier letter said of the order as a whole, such as its date, is not about the article.
    remarks = [remark for remark in known.remarks if _is_about_article(remark, product)]
    if description and line.request.article:
        remarks.append(Remark(description))
    return replace(
        line.request,
        product=product.rules.name,
        inputs={**inputs, **request_from(cells).inputs},
        article=earlier.number,
        remarks=(*remarks, *line.request.remarks),
    )


def _is_about_article(remark: Remark, product: Product) -> bool:
    reasons = ("product", "size", "unknown") if remark.scope == "line" else ("product", "size")
    return any(item.verdict == "read" or item.reason in reasons for item in product.reader.judge(remark))


def _is_unknown(line: QuoteLine) -> bool:
    """Tell whether a line lacks what makes it a product, and not just the answer to a question."""
    snapshot = line.snapshot
    lacks_input = any(finding.rule == "missing-input" for finding in snapshot.findings)
    return snapshot.verdict is Verdict.INCOMPLETE and (lacks_input or not snapshot.given_inputs)


def _number_of(line: QuoteLine) -> str:
    """Give a line's article number. Without one, all of its text may be one."""
    if line.request.article or not line.snapshot.is_other_article:
        return line.request.article or ""
    return str(line.request.inputs.get(DESIGNATION) or "").strip()
