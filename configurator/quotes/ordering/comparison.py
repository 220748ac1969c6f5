"""An order beside one quote, as the page and the API show it."""

from datetime import date
from typing import Any, NamedTuple

from configurator.base.wording import WordedError
from configurator.quotes.decisions import QuoteState
from configurator.quotes.model import Quote
from configurator.quotes.ordering.differences import Difference, differences
from configurator.quotes.ordering.quote_numbers import named_quotes
from configurator.quotes.papers.letterhead import read_letterhead
from configurator.quotes.papers.letters import last_valid_day
from configurator.quotes.service import QuoteService
from configurator.reading.spelling import fold


class OrderComparison(NamedTuple):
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
    return [
        OrderComparison(
            quoted.quote,
            differences(order, quoted, lang),
            _are_for_two_customers(quotes, order.quote, quoted.quote),
            _expired_on(quotes, order.quote, quoted.quote),
        )
        for quoted in found
    ]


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
