"""What is stored of a quote. All of it is plain data, which can be read without any rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import PlainSerializer, PlainValidator

from configurator.base import wording
from configurator.base.wording import in_language
from configurator.configuration import Configuration
from configurator.product import Product
from configurator.quotes.errors import NotFoundError
from configurator.quotes.formats import quantity_text
from configurator.quotes.snapshot import Snapshot
from configurator.reading.remark_json import remark_from_json, remark_to_json
from configurator.reading.remarks import Remark
from configurator.ruleset.models.base import Text

MOST_LINES = 500

StoredRemark = Annotated[Remark, PlainValidator(remark_from_json), PlainSerializer(remark_to_json)]
Ruling = Literal["accept", "refuse"]
Action = Literal[
    "created", "copied", "described", "closed", "reopened", "read",
    "added", "edited", "dropped", "rechecked", "removed", "accepted", "refused", "lapsed",
]  # fmt: skip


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

    def configuration(self, product: Product) -> Configuration:
        return replace(Configuration.from_inputs(product, self.inputs), remarks=self.remarks)


@dataclass(frozen=True)
class QuoteLine:
    id: int
    revision: int
    """The revision of the quote in which the line was last checked."""
    request: LineRequest
    snapshot: Snapshot
    raised: Mapping[str, Stamp]
    """By the basis of each finding, since when the line has had it without a break."""

    def heading(self, lang: str | None, *, as_asked: bool = False) -> str:
        """The quantity and the order text. Without one, what was asked for, which may hold a quantity too."""
        title = "" if as_asked else in_language(self.snapshot.order_text, lang)
        title = title or wording.text("core.quoted", lang, text=in_language(self.snapshot.asked, lang))
        return " × ".join(filter(None, (quantity_text(self.request.quantity, lang), title)))


@dataclass(frozen=True)
class Decision:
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
class Quote:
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

    def line(self, number: int) -> QuoteLine:
        for line in self.lines:
            if line.id == number:
                return line
        raise NotFoundError("quotes.no_such_line", quote=self.id, line=number)
