"""What a file under catalog/ may hold."""

from dataclasses import field
from typing import Literal

from configurator.ruleset.models.base import Model, Text
from configurator.ruleset.models.rules import CheckSettings


class FigureRange(Model):
    """The figures that are possible. Any other is an error."""

    minimum: float | None = None
    above: float | None = None
    """A figure must be greater than this."""
    maximum: float | None = None
    whole: bool = False
    stricter: Literal["higher", "lower", "neither"] | None = None
    """The way in which a limit lets fewer lines pass; `neither` for a fact. Other changes need a source.
    Yes is higher than no, and choices run from low to high."""


class ColumnMeasure(Model):
    """What a count comes to. The editor shows it beside each cell, and takes it typed or pasted."""

    label: Text
    unit: str
    per: str
    """The column that holds the measure of one, in the table that the first key is `of`."""


class TableColumn(FigureRange):
    """One column of a table, with what its cells may hold."""

    type: Literal["text", "number", "boolean"]
    label: Text = field(default_factory=dict)
    unit: str | None = None
    optional: bool = False
    """A row may leave the cell out, which means no data."""
    order: Literal["rising", "falling"] | None = None
    """How the figures run along the last key; this catches a slipped decimal point."""
    smooth: bool = False
    """The figures lie on a curve along the last key; this catches one that is only a little off."""
    of: str | None = None
    """A table whose first key holds the allowed values."""
    choices: list[str] = field(default_factory=list)
    """The allowed values, from low to high."""
    ranges: dict[str, FigureRange] = field(default_factory=dict)
    """By a row's first key, a range that takes the place of the column's."""
    unique: bool = False
    """No two rows may hold the same value on the same day."""
    measure: ColumnMeasure | None = None
    """For a count: the measure that it comes to, such as a length."""

    def range_for(self, first_key: object) -> FigureRange:
        return self.ranges.get(str(first_key), self) if self.ranges else self

    @property
    def has_range(self) -> bool:
        ends = (self.minimum, self.above, self.maximum)
        return self.whole or bool(self.ranges) or any(end is not None for end in ends)


class RowCondition(Model):
    """What must hold in each row of a table, or between each row and the one before it."""

    require: str
    """A formula on the row's columns, on `previous` (the row before it along the last key) and on tables."""
    severity: Literal["error", "warning"] = "error"
    """An error for what is impossible, a warning for what is merely unlikely."""
    message: Text = field(default_factory=dict)
    """What must hold, in words. Without it, the formula is shown with the columns' labels."""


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
    needs: list[str] = field(default_factory=list)
    """The tables in which a new key of this one needs rows, in the order in which to fill them in."""
    conditions: dict[str, RowCondition] = field(default_factory=dict)
    """By a name of your choice, what must hold in each row or between neighbouring rows."""
    known_outliers: list[str] = field(default_factory=list)
    """Figures that look unlikely and are right, each as key/column/figure."""
    offers: list[list[str]] = field(default_factory=list)
    """Says that the rows are what is on offer. Each list names the inputs or values that the keys stand
    for, and a line that gives the key of a withdrawn row is told that it is no longer offered."""
    withdraw: list[dict[str, str | None]] = field(default_factory=list)
    """In house rules: the keys of built-in rows to take away, with valid_from or valid_until if need be."""
    match: Literal["one", "first", "all"] | None = None
    """Makes a decision table, whose key cells are conditions, and says which matching rows it gives."""
    check: TableCheck | None = None
    """Makes a decision table that is a check. Its keys are inputs or values."""

    @property
    def has_conditions(self) -> bool:
        """Whether the key cells are conditions, as in a decision table."""
        return bool(self.match or self.check)

    @property
    def order_matters(self) -> bool:
        return self.match in ("first", "all")

    def cell_type(self, column: str) -> Literal["text", "number", "boolean"]:
        """What a column's cells are written as. A condition is text, whatever it is about."""
        return "text" if self.has_conditions and column in self.keys else self.columns[column].type
