"""What holds for a quote as a whole, besides its customer: the address, the discount and the validity."""

import re
from dataclasses import dataclass, fields, replace
from datetime import date

from configurator.base.wording import WordedError
from configurator.quotes.display import clean_text, in_all_languages, quantity_text
from configurator.reading.values import as_written
from configurator.ruleset.models.base import Text

LONGEST_ADDRESS = 500


@dataclass(frozen=True)
class Terms:
    """This is part of the stored format: a new field needs a default."""

    address: str = ""
    """The lines under the customer's name."""
    discount_percent: float = 0
    currency: str = "EUR"
    """Of typed prices, in a quote none of whose products has a price list."""
    valid_until: date | None = None
    """Without it, the letterhead's number of days holds."""
    quoted_in: int | None = None
    """For an order, the quote whose prices it has taken over."""

    def checked(self) -> "Terms":
        """Give the terms as they are stored. Raises `WordedError` for one that cannot be."""
        if not 0 <= self.discount_percent <= 100:
            raise WordedError("quote_prices.bad_discount", text=as_written(self.discount_percent))
        currency = self.currency.strip().upper()
        if not re.fullmatch("[A-Z]{3}", currency):
            raise WordedError("quote_prices.bad_currency", text=as_written(self.currency))
        if len(self.address) > LONGEST_ADDRESS:
            raise WordedError("quotes.too_long", text=as_written(self.address), limit=LONGEST_ADDRESS)
        rows = (clean_text(row, LONGEST_ADDRESS) for row in self.address.splitlines())
        return replace(self, address="\n".join(filter(None, rows)), currency=currency)

    def changes_since(self, before: "Terms") -> list[Text]:
        """Say what differs, for the history: "Discount (%): 0 → 5"."""
        changes = []
        for name in (item.name for item in fields(self)):
            was, now = getattr(before, name), getattr(self, name)
            if was != now:
                labels = in_all_languages(f"quote_prices.{name}")
                for lang in labels:
                    labels[lang] += f": {_shown(was, lang)} → {_shown(now, lang)}"
                changes.append(labels)
        return changes


def _shown(value: object, lang: str) -> str:
    if isinstance(value, int | float):
        return quantity_text(value, lang)
    return str(value or "–").replace("\n", ", ")
