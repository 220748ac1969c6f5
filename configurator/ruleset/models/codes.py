"""The `codes:` section of a rule file: order codes in which each position has a meaning."""

from dataclasses import field

from configurator.ruleset.models.base import Model


class SegmentSpelling(Model):
    """How one input is written in a code."""

    letters: dict[str, str] = field(default_factory=dict)
    """By choice, or by true and false, what stands for it. Without this a choice is written as its name."""
    column: str | None = None
    """For choices from a table: the column that holds their letters."""
    times: float = 1
    """A number is multiplied by this, so that 12.5 can be written as 125."""


class CodeDefinition(Model):
    pattern: str
    """Fixed text, {input}, {input:3} for a number padded with zeros, and [a part that may be left out]."""
    segments: dict[str, SegmentSpelling] = field(default_factory=dict)
    """By input."""
