"""The shapes of the API's answers, for the OpenAPI description. Tests hold the answers to them."""

from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from configurator.engine import Verdict
from configurator.ruleset.models.rules import Party, Severity

Scalar = bool | int | float | str
Value = Scalar | list[Scalar]


class Schema(BaseModel):
    # Later releases may add fields, so the description allows for others.
    model_config = ConfigDict(use_attribute_docstrings=True)

    def __init_subclass__(cls) -> None:
        """Clients are generated from the names in /openapi.json, which do not end in "Schema"."""
        cls.__name__ = cls.__qualname__ = cls.__name__.removesuffix("Schema")


class RefusalSchema(Schema):
    detail: str


class FindingSchema(Schema):
    rule: str
    severity: Severity
    ask: Party | None
    """Who can settle it; null for an error or a note."""
    message: str
    source: str
    inputs: list[str]
    no_data: bool
    """The catalogue has no figure, so the rule could not be decided."""
    also: list[str]
    """The other rules that could not be checked for the same reason."""
    whole_order: bool = False
    """It is a doubt about the whole order, which each line that it holds has too."""


class UncheckedSchema(Schema):
    rule: str
    needs: list[str]
    """The inputs that would let the rule be checked."""


class FixSchema(Schema):
    change: dict[str, Value]
    verdict: Verdict


class PriceSchema(Schema):
    currency: str
    unit: float
    total: float | None
    """Null if the line gives no quantity."""


class ResultSchema(Schema):
    verdict: Verdict
    ask: list[Party]
    """Whom to ask about the findings that set the verdict, the most pressing first."""
    quantity: float | None
    article: str | None
    """The article number that the line or its designation gives."""
    order_number: str | None = None
    """The customer's number for the order, from the file that the line came in."""
    position: str | None = None
    """The line's position in that order."""
    product_key: str | None = None
    """Equal for two lines exactly when the same thing is made; null unless the verdict is ok or review."""
    house_article: str | None = None
    """Our own article number for that product."""
    price: PriceSchema | None = None
    """Null if the rules give none, for what must not be quoted, and without an identity."""
    lead_time_days: int | None = None
    """In working days."""
    minimum_quantity: int | None = None
    inputs: dict[str, Value | list[dict[str, Value]]]
    """What was read or assumed, under canonical names and values."""
    assumed: list[str]
    values: dict[str, Value]
    findings: list[FindingSchema]
    """The worst first."""
    unchecked: list[UncheckedSchema]
    fixes: list[FixSchema]
    outputs: dict[str, str]
    """The order texts; empty unless the verdict is ok or review."""
    rules_version: str
    on: date


class CandidateSchema(ResultSchema):
    proposed: dict[str, Value]
    """The inputs that sizing chose or adjusted."""


class UnratedSchema(Schema):
    choice: str | None
    needs: list[str]
    """The data-sheet figures that would let this choice be sized."""


class RejectedSchema(Schema):
    choice: str | None
    rules: list[str]


class SizingSchema(Schema):
    candidates: list[CandidateSchema]
    """Best first."""
    verdict: Verdict
    findings: list[FindingSchema]
    """Questions and notes on the application. While there is a question, nothing is sized."""
    each: str | None
    """The input for each of whose choices a candidate was sought."""
    columns: list[str]
    """The inputs and values to compare candidates by."""
    unrated: list[UnratedSchema]
    rejected: list[RejectedSchema]
    nearest_miss: CandidateSchema | None
    rules_version: str


class ReasonSchema(FindingSchema):
    because: list[str]
    """The other inputs that it rests on."""


class ChoiceSchema(Schema):
    value: Scalar
    label: str
    status: Literal["open", "review", "blocked"]
    reasons: list[ReasonSchema]
    settings: dict[str, Value] = Field(alias="with")
    """Inputs, not yet given, with which the choice has this status."""


class LimitSchema(Schema):
    kind: Literal["minimum", "maximum", "step"]
    value: float
    rule: str
    severity: Severity


class InputOptionsSchema(Schema):
    label: str
    value: Value | None
    choices: list[ChoiceSchema]
    minimum: float | None
    maximum: float | None
    step: float | None
    limits: list[LimitSchema]


class OptionsSchema(Schema):
    options: dict[str, InputOptionsSchema]
    inputs: dict[str, Value | list[dict[str, Value]]]
    findings: list[FindingSchema]
    rules_version: str


class CheckedLineSchema(ResultSchema):
    row: int
    """The number that Excel shows."""
    sheet: str = ""
    """The worksheet, if a workbook has several; for a PDF or a mail, the file or the attachment."""
    page: int | None = None
    """Only for a PDF."""
    column: str = ""
    """Only where each line is a column: its letter. `row` is then its number."""


class NoticeSchema(Schema):
    text: str
    is_warning: bool


class CheckedListSchema(Schema):
    lines: int
    verdicts: dict[Verdict, int]
    other_articles: int
    """The lines that are not about this product. `verdicts` counts them too."""
    ask: dict[str, int]
    """For each party, the lines for which it is the first to ask."""
    notices: list[NoticeSchema]
    """How the list was read, with the columns that were not."""
    rules_version: str
    on: date
    results: list[CheckedLineSchema]


class ProductHealthSchema(Schema):
    rules_version: str | None
    """None for a new product that has not loaded yet."""
    on: date | None
    problems: list[str]
    """Why the files as they are now are not in use."""
    warning: str | None
    """Set if the rules are a full copy that lacks built-in checks."""


class HealthSchema(Schema):
    status: Literal["ok", "stale"]
    rules_version: str
    """That of the default product."""
    products: dict[str, ProductHealthSchema]
    people: str | None
    """Set while the people file is faulty, empty or gone."""
