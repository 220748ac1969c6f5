"""A quote as plain data that can be read without any rules, and the failures that front ends tell apart.

The dataclasses are the stored format: a new field needs a default, and any other change a migration.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from datetime import date, datetime
from typing import Annotated, Any, Literal

from pydantic import PlainSerializer, PlainValidator

from configurator.base import wording
from configurator.base.spots import Provenance
from configurator.base.wording import WordedError, in_language
from configurator.configuration import Configuration
from configurator.engine.verdicts import RANK
from configurator.product import Product
from configurator.quotes.display import clean_text, in_all_languages, quantity_text
from configurator.quotes.inbox import Inbox
from configurator.quotes.own_findings import price_question, quantity_question
from configurator.quotes.snapshot import KeptFinding, Snapshot
from configurator.reading.remarks import QUANTITY, Remark, remark_from_json, remark_to_json
from configurator.reading.values import as_written
from configurator.results.price import NO_PRICE
from configurator.ruleset.models.base import Text

MOST_LINES = 500
LONGEST_NAME = 200
LONGEST_ADDRESS = 500

StoredRemark = Annotated[Remark, PlainValidator(remark_from_json), PlainSerializer(remark_to_json)]
Ruling = Literal["accept", "refuse"]
Action = Literal[
    "created", "copied", "described", "closed", "reopened", "read", "terms", "priced",
    "added", "edited", "dropped", "rechecked", "removed", "accepted", "refused", "lapsed",
    "received", "dismissed", "restored",
]  # fmt: skip


class NotFoundError(WordedError):
    """There is no such quote or line."""


class ConflictError(WordedError):
    """The quote or its rules have changed since the user saw them. Nothing was saved."""


class StoreError(WordedError):
    """The database cannot be opened, read or written. Nothing was saved."""


@dataclass(frozen=True)
class Stamp:
    """Who made which revision of a quote, and when."""

    revision: int
    by: str
    at: datetime


@dataclass(frozen=True)
class LineRequest:
    """What is asked for in one line."""

    product: str
    inputs: Mapping[str, Any]
    """As `Configuration.from_inputs` takes them."""
    quantity: float | None = None
    article: str | None = None
    remarks: tuple[StoredRemark, ...] = ()
    """What the customer's text or file says about the line elsewhere. They are checked with the inputs."""
    written: str = ""
    """The line as it stood in the customer's text or file. No edit changes it."""
    origin: str = ""
    """The file and row that it came from."""
    provenance: Provenance = field(default_factory=Provenance)
    """Its place in that file, its position and the customer's own price."""
    unit_price: float | None = None
    """A price that was typed. It replaces the list price, and no discount is taken off it."""
    original: str = ""
    """The digest of the file that it came in, which the quote keeps."""

    def configuration(self, product: Product) -> Configuration:
        typed = Configuration.from_inputs(product, self.inputs)
        # Where the rules have no use for the quantity, the result is just that of a check of the inputs.
        quantity = self.quantity if product.currency or product.rules.reads_quantity else None
        return replace(typed, remarks=self.remarks, provenance=self.provenance, quantity=quantity)


@dataclass(frozen=True)
class Overruled:
    """An input, or the quantity, that is no longer what was first asked for. None stands for empty."""

    name: str
    was: Any
    now: Any
    words: Text
    """Such as "Depth: 950 mm → 800 mm"."""


@dataclass(frozen=True)
class Refusal:
    """A review that was refused, with the inputs that the line had then."""

    finding: KeptFinding
    inputs: Mapping[str, Any]


@dataclass(frozen=True)
class QuoteLine:
    """A line as it was last checked, with what it must remember of its past."""

    id: int
    revision: int
    """The revision of the quote in which the line was last checked."""
    request: LineRequest
    snapshot: Snapshot
    raised: Mapping[str, Stamp]
    """By the basis of each finding, since when the line has had it without a break."""
    first_inputs: Mapping[str, Any] | None = None
    """The inputs and the quantity that the line came with. None in a line of store version 1."""
    overruled: tuple[Overruled, ...] = ()
    set_aside: tuple[str, ...] = ()
    """The customer's remarks that someone has declared not to apply."""
    refusals: tuple[Refusal, ...] = ()
    """The refusals that the line had when it was edited. See `overruling`."""
    sent_back: tuple[KeptFinding, ...] = ()
    """A review for each of those that the line evades."""
    priced_as: str | None = None
    """The `identity` of the product that the typed price is for. It does not hold for another."""

    @property
    def findings(self) -> list[KeptFinding]:
        """The findings of the rules and those of the quote itself, the worst first."""
        # Accepting that there is no price would leave a blank on the paper, so the quote asks for one.
        findings = [item for item in (*self.snapshot.findings, *self.sent_back) if item.rule != NO_PRICE]
        if self.snapshot.lacks_price and self.request.unit_price is None and self.request.quantity:
            findings.append(price_question())
        question = quantity_question(self.request.quantity, is_other_article=self.snapshot.is_other_article)
        reader_asks = any(item.severity == "question" and item.inputs == (QUANTITY,) for item in findings)
        if question and not reader_asks:
            findings.append(question)
        return sorted(findings, key=lambda finding: -RANK[finding.severity])

    def heading(self, lang: str | None, *, as_asked: bool = False) -> str:
        """Give the quantity and the order text or, for a line without one, what was asked for."""
        title = "" if as_asked else in_language(self.snapshot.order_text, lang)
        title = title or wording.text("core.quoted", lang, text=in_language(self.snapshot.asked, lang))
        return " × ".join(filter(None, (quantity_text(self.request.quantity, lang), title)))


@dataclass(frozen=True)
class Decision:
    """Someone's ruling on one review. It is about the finding with this `basis`, and no other."""

    stamp: Stamp
    line: int
    product: str
    rule: str
    basis: str
    ruling: Ruling
    reason: str
    condition: str = ""
    """What the customer must know or observe. Unlike the reason, it is printed in their document."""


@dataclass(frozen=True)
class Event:
    """One entry in the history of a quote."""

    stamp: Stamp
    action: Action
    line: int | None = None
    detail: Text = field(default_factory=dict)


@dataclass(frozen=True)
class Terms:
    """What holds for a quote as a whole, besides its customer: the address, the discount and the validity."""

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


@dataclass(frozen=True)
class Quote:
    """A quote as it is stored. `decisions.assess` says how it stands."""

    id: int
    revision: int
    customer: str
    reference: str
    lang: str
    """The customer's language."""
    created: datetime
    changed: datetime
    is_closed: bool = False
    last_line: int = 0
    """The highest number that a line has had. The number of a removed line is not used again."""
    lines: tuple[QuoteLine, ...] = ()
    decisions: tuple[Decision, ...] = ()
    history: tuple[Event, ...] = ()
    terms: Terms = field(default_factory=Terms)
    inbox: Inbox = field(default_factory=Inbox)

    @property
    def list_currency(self) -> str | None:
        """The currency of the first price list that a line was checked under."""
        return next((line.snapshot.currency for line in self.lines if line.snapshot.currency), None)

    @property
    def currency(self) -> str:
        return self.list_currency or self.terms.currency

    def currency_of(self, line: QuoteLine) -> str:
        return line.snapshot.currency or self.currency

    def has_line(self, number: int) -> bool:
        return any(line.id == number for line in self.lines)

    @property
    def customer_name(self) -> str:
        """The name to address the customer by. It is empty while they go by a mail domain or VAT number."""
        return "" if self.customer == self.inbox.stand_in else self.customer

    def line(self, number: int) -> QuoteLine:
        for line in self.lines:
            if line.id == number:
                return line
        raise NotFoundError("quotes.no_such_line", quote=self.id, line=number)
