"""The bodies and answers of the routes for quotes."""

from datetime import date, datetime
from typing import Annotated, Any, Literal

from pydantic import ConfigDict, Field, StrictBool, StrictInt

from configurator.orders.desk.memory import Reach
from configurator.quotes.decisions import Status, Validity
from configurator.quotes.model import MOST_LINES, Action, Ruling
from configurator.quotes.ordering.differences import DifferenceField
from configurator.ruleset.models.rules import Party
from configurator.web.api.schemas import ResultSchema, Schema

_Cell = StrictBool | StrictInt | float | str | list[str] | None
Inputs = dict[str, _Cell | list[dict[str, _Cell]]]
Quantity = Annotated[float, Field(gt=0, strict=True)]
Amount = Annotated[float, Field(ge=0, strict=True)]


class BodySchema(Schema):
    model_config = ConfigDict(extra="forbid")


class NewLineSchema(BodySchema):
    product: str | None = None
    """Default: the server's first product."""
    quantity: Quantity | None = None
    """Default: what the inputs say."""
    article: str | None = None
    unit_price: Amount | None = None
    """Replaces the list price. No discount is taken off it."""
    inputs: Inputs
    """As for `check`."""


class TermsSchema(BodySchema):
    address: str = ""
    """The lines under the customer's name."""
    discount_percent: Amount = 0
    currency: str = "EUR"
    """Of typed prices, if no product of the quote has a price list."""
    valid_until: date | None = None
    """Default: the letterhead's number of days."""


class AddresseeSchema(TermsSchema):
    customer: str = ""
    reference: str = ""
    lang: str = "en"
    """The customer's language."""


class NewQuoteSchema(AddresseeSchema):
    lines: list[NewLineSchema] = Field(default=[], max_length=MOST_LINES)


class ChangeSchema(BodySchema):
    revision: StrictInt
    """The revision of the quote that this change was made on."""


class QuoteChangeSchema(ChangeSchema, AddresseeSchema):
    """What is left out stays as it is."""


class AddedLineSchema(ChangeSchema, NewLineSchema):
    pass


class LineChangeSchema(ChangeSchema):
    """What is left out stays as it is. The line is checked under today's rules."""

    product: str | None = None
    quantity: Quantity | None = None
    article: str | None = None
    unit_price: Amount | None = None
    """Null goes back to the list price. Sent alone, it leaves the stored result as it is."""
    inputs: Inputs | None = None


class NewDecisionSchema(ChangeSchema):
    rule: str
    basis: str | None = None
    """Picks one of several findings of the rule. Default: the first that is open."""
    decision: Ruling
    reason: str
    condition: str = ""
    """Printed in the customer's document, which the reason is not."""


class DismissalSchema(ChangeSchema):
    remember: Reach = "no"
    """For whom the dismissal holds in later orders too."""


class TextSchema(Schema):
    """A sentence of the order that is not one of its lines."""

    id: str
    text: str
    state: Literal["open", "passed", "dismissed"]
    """One that has passed was harmless, or was read into the lines."""
    can_be_remembered: bool


class StampSchema(Schema):
    revision: int
    by: str
    at: datetime


class DecisionSchema(StampSchema):
    rule: str
    basis: str
    decision: Ruling
    reason: str
    condition: str
    state: Validity


class EventSchema(StampSchema):
    action: Action
    line: int | None
    detail: str


class OpenFindingSchema(Schema):
    rule: str
    basis: str
    """A digest of all that the finding rests on."""
    ask: Party
    since: datetime


class OverruledSchema(Schema):
    field: str
    """An input's name, or `quantity`."""
    was: Any
    now: Any = Field(alias="is")


class NetPriceSchema(Schema):
    currency: str
    unit: float
    total: float | None


class QuoteLineSchema(Schema):
    id: int
    status: Status
    is_confirmed: bool
    """Its status is `ready`."""
    product: str
    quantity: int | float | None
    article: str | None
    unit_price: float | None
    """The price that was typed."""
    order_price: float | None
    """The price for one piece that the customer's own order states."""
    price: NetPriceSchema | None
    """The typed price, or else the stored list price less the discount."""
    inputs: Inputs
    remarks: list[str]
    """What the customer's text or file says about the line elsewhere."""
    overruled: list[OverruledSchema]
    """What is no longer as it was first asked for."""
    set_aside: list[str]
    """The remarks that someone has declared not to apply."""
    result: ResultSchema
    """As it was when the line was last checked. No decision alters it."""
    result_now: ResultSchema | None
    """Under today's rules, if that differs."""
    open: list[OpenFindingSchema]
    """What waits in a queue. Besides the result's findings, that can be those of the quote itself."""
    decisions: list[DecisionSchema]


class QuoteHeadSchema(Schema):
    id: int
    status: Status
    customer: str
    reference: str
    is_closed: bool
    changed: datetime


class QuoteSchema(QuoteHeadSchema):
    revision: int
    lang: str
    address: str
    valid_until: date | None
    discount_percent: float
    currency: str
    total: float | None
    """The sum of the lines that have a `price`. Null if none has, or their currencies differ."""
    created: datetime
    lines: list[QuoteLineSchema]
    texts: list[TextSchema]
    history: list[EventSchema]


class DifferenceSchema(Schema):
    line: int | None
    """The order's line. Null for what is `missing`."""
    quoted_line: int | None
    """Null for what is `extra`."""
    field: DifferenceField
    was: str | int | float | None
    """In the quote."""
    now: str | int | float | None = Field(alias="is")
    """In the order."""


class ComparisonSchema(Schema):
    quoted: int = Field(alias="with")
    is_for_other_customer: bool
    expired_on: date | None
    """The quote's last day, if the order came after it."""
    differences: list[DifferenceSchema]


class ListedQuoteSchema(QuoteHeadSchema):
    line_count: int


class QuoteListSchema(Schema):
    quotes: list[ListedQuoteSchema]
    """The newest first. For the next ones, give the last `id` as `before`."""
