"""What became of each sentence of an order: it was read, was passed over as harmless, or is in doubt."""

import re
from functools import cache, lru_cache
from typing import Literal, NamedTuple

from configurator.base.wording import translations
from configurator.reading.language.dates import without_dates
from configurator.reading.remarks import Remark
from configurator.reading.spelling import plain

SentenceVerdict = Literal["read", "harmless", "doubt"]
Reason = Literal["product", "size", "quantity", "stop", "change", "complaint", "unknown"]
"""Why a sentence is in doubt. It names something of the product, a size or a quantity; it stops or changes
the order; it is about something other than a new order (a return, a complaint, a chaser or a former
product); or it is merely not known to be harmless."""

_CURRENCY = r"(?:[€$£]|\b(?:eur|euro|euros|chf|usd|gbp)\b)"
_AMOUNT = r"\d(?:[\d.,']{0,20}\d)?(?:[.,]-)?"
_MONEY = re.compile(rf"{_CURRENCY} ?{_AMOUNT}|{_AMOUNT} ?{_CURRENCY}")
_PAGE = re.compile(r"\b(page|pagina|pag|seite|blatt|blad|blz)[.: ]+\d+(?: ?(?:/|of|von|van|sur|de|di) ?\d+)?")


class Sentence(NamedTuple):
    """One sentence of a remark with its verdict, whatever line it is about."""

    text: str
    """The whole sentence, as it is written."""
    verdict: SentenceVerdict
    reason: Reason | None = None
    """Only a doubt has one."""
    is_pointed: bool = False
    """There is evidence that it matters, from its words or the classifier, even if it is not understood."""

    @property
    def key(self) -> str:
        return sentence_key(self.text)

    @property
    def can_be_remembered(self) -> bool:
        """Tell whether dismissing this doubt may hold for later orders too."""
        if self.reason != "unknown" or self.is_pointed:
            return False
        return _count_words().isdisjoint(re.findall(r"\w+", self.text.casefold()))


class OrderText(NamedTuple):
    """A sentence of an order, with the first remark that it stands in."""

    sentence: Sentence
    remark: Remark


@cache
def _count_words() -> set[str]:
    return set(", ".join(translations("desk.count_words").values()).split(", "))


@lru_cache(maxsize=20_000)
def sentence_key(text: str) -> str:
    """Give what two printings of a sentence share: all but case, spacing, dates, page numbers and sums."""
    text = " ".join(map(plain, text.split()))
    text = _PAGE.sub(r"\1 #", _MONEY.sub("#", without_dates(text, "#")))
    return text.rstrip(" .")
