"""The sections for sizing, identifying, fixes and options. Attribute docstrings are the editor's help."""

from dataclasses import field
from typing import Literal

from configurator.ruleset.models.base import Model, Text


class SizingStep(Model):
    input: str
    """The input to propose, if the user left it open."""
    among: str
    """A formula: the list of values to try, in order. The first that leads to no error is taken."""
    nearest_to: str | None = None
    """A formula: try the values nearest to this number first."""
    when: str | None = None
    """A formula: the step is taken only when it holds."""
    steady: str | None = None
    """true, or a formula: a check that fails for a value and for the last one fails for all between."""
    eases: dict[str, str] = field(default_factory=dict)
    """By check, true or a formula: once the check passes for a value, it passes for all later ones."""
    replaces: list[str] = field(default_factory=list)
    """Inputs that were only a wish: after this step they become what their default formula gives."""


class SizingRemark(Model):
    when: str
    """A formula over what the user gave."""
    message: Text
    """A template in each language."""
    severity: Literal["question", "note"] = "question"
    """A question must be answered before anything is sized."""
    about: list[str] = field(default_factory=list)
    """The inputs that it points to."""


class SizingRules(Model):
    each: str | None = None
    """A choice input: one candidate is sized for each of its choices, unless the user made the choice."""
    only_if: str | None = None
    """A formula: a choice of `each` is tried only when it holds."""
    steps: list[SizingStep] = field(default_factory=list)
    """What to propose, in order. A step sees the earlier choices; one for the same input is a fallback."""
    avoid: list[str] = field(default_factory=list)
    """Reviews that a proposal may not have, if a step has a say in them. They count as errors do."""
    prefer: list[str] = field(default_factory=list)
    """Conditions that a candidate should meet if the next few values allow, the most important first."""
    rank: list[str] = field(default_factory=list)
    """Formulas that order candidates with the same verdict, lowest first."""
    shortfall: str | None = None
    """A formula: how far a failed attempt is from fitting. The lowest is shown as the nearest miss."""
    needs_data: dict[str, str] = field(default_factory=dict)
    """By input, a formula for when the catalogue lacks that figure. Such a choice is listed apart."""
    show: list[str] = field(default_factory=list)
    """The inputs and values by which candidates are compared."""
    remarks: list[SizingRemark] = field(default_factory=list)
    """What to ask or tell the user about the application."""


class Distinction(Model):
    input: str
    """The number to ask for."""
    expected: str
    """A formula: what it would be for a candidate."""
    differs_by_percent: float
    """How far two expected values must lie apart for a measurement to tell which it is."""
    when: str | None = None
    """A formula: it is asked for only when this holds."""


class IdentifyingRules(SizingRules):
    tell_apart: list[Distinction] = field(default_factory=list)
    """What to measure if several candidates fit. The first that separates the most of them is asked for."""
    if_none: list[SizingRemark] = field(default_factory=list)
    """What to ask if no candidate fits."""


class AllowedChange(Model):
    input: str
    """The input that a fix may change."""
    among: str
    """A formula: the list of values to try. Numbers are tried from the present one outward."""
    cost: float = 1
    """Cheaper changes are shown first. For one input, the cheapest change that mends is shown."""
    only_if: str | None = None
    """A formula: the change is tried only when it holds."""
    both_sides: bool = False
    """Show the nearest number below and the nearest above, not only the nearer of the two."""
    last_resort: bool = False
    """Try it only if no ordinary change of one input mends."""
    for_reviews: bool = False
    """Try it for a review too. It is offered if it clears the review and brings no other."""


class FixRules(Model):
    changes: list[AllowedChange] = field(default_factory=list)
    """What a fix may do. An input that is not named here is never changed."""


class LimitRule(Model):
    input: str
    """A number input."""
    rule: str
    """The check that enforces the limit; it gives the limit its title and severity."""
    when: str | None = None
    """A formula: the limit applies only when it holds."""
    suppose: dict[str, str] = field(default_factory=dict)
    """By input, a formula: what to take for it, if it is left open, so that the limit can be worked out."""
    minimum: str | None = None
    """A formula for the lowest value."""
    maximum: str | None = None
    """A formula for the highest value."""
    step: str | None = None
    """A formula: the value is a multiple of this."""
    among: str | None = None
    """A formula: the list of values on offer. Each is judged like a choice."""


class OptionRules(Model):
    limits: list[LimitRule] = field(default_factory=list)
    """The limits to show for number inputs."""
    look_ahead: dict[str, list[str]] = field(default_factory=dict)
    """By input, the inputs that follow from it. A choice is blocked only if no value of those helps."""
    columns: dict[str, list[str]] = field(default_factory=dict)
    """By input with `choices_from`, the columns of its table that the finder shows."""
    conditions: dict[str, dict[str, list[str]]] = field(default_factory=dict)
    """By input with `choices_from`, the inputs that its finder asks for, and the columns each stands for."""
