"""The bodies and answers of the routes that change tables."""

from datetime import date, datetime
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from configurator.tables.effects import LineEffect, QuoteEffect
from configurator.web.api.quote_schemas import BodySchema
from configurator.web.api.schemas import RefusalSchema, Schema

TableCell = StrictBool | Annotated[float, Field(strict=True, allow_inf_nan=False)] | str


class TableEditSchema(BodySchema):
    table: str
    key: dict[str, TableCell]
    """By key column. A withdrawal may name only the leading ones."""
    set: dict[str, TableCell | None] = Field(default={})
    """By column; null empties a cell. Numbers in text take a decimal point."""
    action: Literal["set", "add", "withdraw"] | None = None
    """Default: `set`, or `add` if the table lacks the key and the edit gives a whole row."""
    valid_from: str | None = None
    valid_until: str | None = None
    """With dates, such as 2027-01-31, the edit holds on those days only."""
    position: Annotated[int, Field(ge=0, strict=True)] | None = None
    """Where to add the row in a table whose order matters. Default: first."""


class RevertSchema(BodySchema):
    reason: str = ""
    """Needed, except for a dry run."""
    dry_run: StrictBool = False
    accept_warnings: StrictBool = False
    """The yes without which a change that has warnings or breaks examples is refused."""
    rules_version: str | None = None


class TableChangeSchema(RevertSchema):
    rules_version: str
    """The version that the edits were made on."""
    valid_from: str | None = None
    """The day from which the whole change holds. Default: at once."""
    edits: list[TableEditSchema] = Field(min_length=1, max_length=2000)


class ChangedRowSchema(Schema):
    table: str
    before: dict[str, str] | None
    after: dict[str, str] | None
    text: str


class TableProblemSchema(Schema):
    message: str
    code: str = ""
    hint: str = ""
    table: str | None = None
    key: dict[str, str] | None = None
    column: str | None = None
    place: str = ""
    """The file and line, if it is outside the changed tables."""


class ProblemsSchema(RefusalSchema):
    problems: list[TableProblemSchema] = Field(default=[])


class ConsequencesSchema(Schema):
    examples: list[TableProblemSchema]
    """Those that would start to fail."""
    lines: list[LineEffect]
    """Made up around each changed row."""
    not_shown: list[str]
    """The changes that made no difference to any line that was tried."""
    not_tried: list[str]
    quotes: list[QuoteEffect]
    """The first 50 affected lines of open quotes, the newest quote first."""
    quote_lines: int
    """How many are affected in all."""
    has_untried_quotes: bool
    quotes_failure: str


class ChangeResultSchema(Schema):
    id: int | None
    """Null for a dry run."""
    rules_version: str
    """The version that is served now."""
    changes: list[ChangedRowSchema]
    warnings: list[TableProblemSchema]
    consequences: ConsequencesSchema


class HistoryEntrySchema(Schema):
    id: int
    by: str
    at: datetime
    reason: str
    valid_from: date | None
    reverts: int | None
    version_before: str
    version_after: str
    changes: list[ChangedRowSchema]


class HistorySchema(Schema):
    changes: list[HistoryEntrySchema]
