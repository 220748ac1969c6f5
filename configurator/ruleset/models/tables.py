"""What a file under catalog/ may hold."""

from dataclasses import dataclass, field
from typing import Literal

from configurator.ruleset.models.base import Model, Text


@dataclass(frozen=True, kw_only=True)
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


@dataclass(frozen=True, kw_only=True)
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
