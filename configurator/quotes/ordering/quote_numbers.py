"""Finds the quote that an order names, as in "according to your quote no. 12"."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache

from configurator.base import wording
from configurator.quotes.decisions import QuoteState
from configurator.quotes.errors import NotFoundError
from configurator.quotes.model import Quote
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.reading.sentences import OrderText

_MOST_NUMBERS = 5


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
    revision.quote = replace(revision.quote, inbox=revision.quote.inbox.with_texts(naming))


def numbers_in(text: str) -> list[int]:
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
