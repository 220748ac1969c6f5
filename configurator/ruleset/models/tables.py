"""What a file under catalog/ may hold."""

from dataclasses import field
from typing import Literal

from configurator.ruleset.models.base import Model, Text
from configurator.ruleset.models.rules import CheckSettings


class TableColumn(Model):
    type: Literal["text", "number", "boolean"]
    label: Text = field(default_factory=dict)
    unit: str | None = None
    optional: bool = False
    """A row may leave the cell out, which means no data."""
    order: Literal["rising", "falling"] | None = None
    """How the figures run along the last key; this catches a slipped decimal point."""
    of: str | None = None
    """A table whose first key holds the allowed values."""
    choices: list[str] = field(default_factory=list)
    """The allowed values, from low to high."""


class TableCheck(CheckSettings):
    rows: Literal["forbidden", "allowed"]
    """Whether the check is raised when a row matches, or when none does."""
    message: Text = field(default_factory=dict)
    """A template in each language. A forbidden row adds its own, from the column `message`."""


class TableFile(Model):
    """A file under catalog/."""

    keys: list[str]
    """The columns that a row is looked up by."""
    columns: dict[str, TableColumn]
    rows: list[dict[str, str | None]]
    """A row a line. A row may also have valid_from and valid_until."""
    title: Text = field(default_factory=dict)
    source: str = ""
    """Where the figures come from. A column named `source` gives a row its own."""
    known_holes: list[str] = field(default_factory=list)
    """Keys that are known to have no rows."""
    withdraw: list[dict[str, str | None]] = field(default_factory=list)
    """In house rules: the keys of built-in rows to take away, with valid_from or valid_until if need be."""
    match: Literal["one", "first", "all"] | None = None
    """Makes a decision table, whose key cells are conditions, and says which matching rows it gives."""
    check: TableCheck | None = None
    """Makes a decision table that is a check. Its keys are inputs or values."""

    @property
    def has_conditions(self) -> bool:
        return bool(self.match or self.check)

    @property
    def order_matters(self) -> bool:
        return self.match in ("first", "all")

    def cell_type(self, column: str) -> Literal["text", "number", "boolean"]:
        """What a column's cells are written as. A condition is text, whatever it is about."""
        return "text" if self.has_conditions and column in self.keys else self.columns[column].type
