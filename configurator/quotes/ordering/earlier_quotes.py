"""Finds the earlier quotes that an order points to: by the customer's article numbers, or by their numbers.

What an article number stood for last time is offered, and never assumed.
"""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from configurator.base import wording
from configurator.engine.verdicts import Verdict
from configurator.product import Product
from configurator.quotes.decisions import QuoteState
from configurator.quotes.intake import request_from
from configurator.quotes.model import LineRequest, NotFoundError, Quote, QuoteLine
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.reading.articles import comparable
from configurator.reading.remarks import ARTICLE, QUANTITY, Remark
from configurator.reading.sentences import OrderText
from configurator.reading.spelling import fold
from configurator.ruleset import DESIGNATION

_MOST_QUOTES = 10
_MOST_NUMBERS = 5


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


def named_quotes(quotes: QuoteService, order: Quote) -> list[QuoteState]:
    """List the quote whose prices an order took over, and the earlier ones that it names."""
    numbers = dict.fromkeys([order.terms.quoted_in] if order.terms.quoted_in else [])
    for text in _texts(order):
        numbers |= dict.fromkeys(number for number in numbers_in(text) if 0 < number < order.id)
    found = []
    for number in list(numbers)[:_MOST_NUMBERS]:
        with suppress(NotFoundError):
            found.append(quotes.get(number))
    return found


def keep_references(revision: Revision, texts: list[OrderText]) -> None:
    """Keep the sentences of a pasted order that name a quote. Being harmless, they stand on no line."""
    naming = [text for text in texts if numbers_in(f"{text.remark.title} {text.sentence.text}")]
    revision.inbox = revision.inbox.with_texts(naming)


def numbers_in(text: str) -> list[int]:
    """Find the quotes that a text names, as in "according to your quote no. 12"."""
    return [int(number) for number in _pattern().findall(text)]


def _texts(order: Quote) -> list[str]:
    """List each text of an order once, though a letter's remarks stand on all of its lines."""
    texts = [order.reference, *(f"{text.title} {text.text}" for text in order.inbox.texts)]
    for line in order.lines:
        texts += (f"{remark.title or ''} {remark.text}" for remark in line.request.remarks)
    return list(dict.fromkeys(texts))


@cache
def _pattern() -> re.Pattern[str]:
    quote, number = _any_word("quote_prices.quote_words"), _any_word("quote_prices.number_words")
    gap, not_a_date = r"[\s.:#°º-]{0,6}", r"(?![./-]\d)"
    return re.compile(rf"\b{quote}{gap}(?:{number}{gap})?(\d{{1,15}})\b{not_a_date}", re.IGNORECASE)


def _any_word(key: str) -> str:
    words = ", ".join(wording.translations(key).values()).split(", ")
    return f"(?:{'|'.join(map(re.escape, words))})"
