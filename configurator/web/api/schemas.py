"""The shapes of the API's answers, for the OpenAPI description. Tests hold the answers to them."""

from datetime import date
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from configurator.engine import Verdict
from configurator.ruleset.models.rules import Severity

Scalar = bool | int | float | str
Value = Scalar | list[Scalar]


class _Shape(BaseModel):
    # Later releases may add fields, so the description allows for others.
    model_config = ConfigDict(use_attribute_docstrings=True)


class Refusal(_Shape):
    detail: str


class Finding(_Shape):
    rule: str
    severity: Severity
    message: str
    source: str
    inputs: list[str]
    no_data: bool
    """The catalogue has no figure, so the rule could not be decided."""


class Unchecked(_Shape):
    rule: str
    needs: list[str]
    """The inputs that would let the rule be checked."""


class Fix(_Shape):
    change: dict[str, Value]
    verdict: Verdict


class Result(_Shape):
    verdict: Verdict
    inputs: dict[str, Value]
    """What was read or assumed, under canonical names and values."""
    assumed: list[str]
    values: dict[str, Value]
    findings: list[Finding]
    """The worst first."""
    unchecked: list[Unchecked]
    fixes: list[Fix]
    outputs: dict[str, str]
    """The order texts; empty unless the verdict is ok or review."""
    rules_version: str
    on: date


class Candidate(Result):
    proposed: dict[str, Value]
    """The inputs that sizing chose or adjusted."""


class Unrated(_Shape):
    choice: str | None
    needs: list[str]
    """The data-sheet figures that would let this choice be sized."""


class Rejected(_Shape):
    choice: str | None
    rules: list[str]


class Sizing(_Shape):
    candidates: list[Candidate]
    """Best first."""
    verdict: Verdict
    findings: list[Finding]
    """Questions and notes on the application. While there is a question, nothing is sized."""
    each: str | None
    """The input for each of whose choices a candidate was sought."""
    columns: list[str]
    """The inputs and values to compare candidates by."""
    unrated: list[Unrated]
    rejected: list[Rejected]
    nearest_miss: Candidate | None
    rules_version: str


class Reason(Finding):
    because: list[str]
    """The other inputs that it rests on."""


class Choice(_Shape):
    value: Scalar
    label: str
    status: Literal["open", "review", "blocked"]
    reasons: list[Reason]
    settings: dict[str, Value] = Field(alias="with")
    """Inputs, not yet given, with which the choice has this status."""


class Limit(_Shape):
    kind: Literal["minimum", "maximum", "step"]
    value: float
    rule: str
    severity: Severity


class InputOptions(_Shape):
    label: str
    value: Value | None
    choices: list[Choice]
    minimum: float | None
    maximum: float | None
    step: float | None
    limits: list[Limit]


class Options(_Shape):
    options: dict[str, InputOptions]
    inputs: dict[str, Value]
    findings: list[Finding]
    rules_version: str


class CheckedLine(Result):
    row: int
    """The number that Excel shows."""
    sheet: str = ""
    """Only for a workbook with several worksheets."""


class Notice(_Shape):
    text: str
    is_warning: bool


class CheckedList(_Shape):
    lines: int
    verdicts: dict[Verdict, int]
    notices: list[Notice]
    """How the list was read, with the columns that were not."""
    rules_version: str
    results: list[CheckedLine]


class ProductHealth(_Shape):
    rules_version: str | None
    """None for a new product that has not loaded yet."""
    on: date | None
    problems: list[str]
    """Why the files as they are now are not in use."""


class Health(_Shape):
    status: Literal["ok", "stale"]
    rules_version: str
    """That of the default product."""
    products: dict[str, ProductHealth]
