"""The `form` section: the question that the form asks first, and the fields that each answer brings."""

from dataclasses import field

from configurator.ruleset.models.base import Model, Text


class FormKind(Model):
    main: list[str] = field(default_factory=list)
    """The inputs that are in view for this answer."""
    others: list[str] = field(default_factory=list)
    """The inputs that it has too, folded away."""


class FormRules(Model):
    asks_first: str | None = None
    """A choice input, which stands above all others."""
    title: Text = field(default_factory=dict)
    """The heading over that input."""
    kinds: dict[str, FormKind] = field(default_factory=dict)
    """By choice, its inputs. Once a choice is made, those that only other choices list are left out."""
