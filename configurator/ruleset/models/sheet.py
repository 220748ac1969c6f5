"""The sections of a rule file on what people see: `sheet`, with its drawings, and `form`."""

from dataclasses import field

from configurator.ruleset.models.base import Model, Text


class SheetNote(Model):
    """A sentence under a section's figures."""

    text: Text
    """A template in each language."""
    when: str | None = None
    """A formula: the note is shown only when it holds."""


class SheetSection(Model):
    """A titled block of the sheet. One with nothing to show is left out."""

    title: Text
    when: str | None = None
    """A formula: the section is shown only when it holds."""
    show: list[str] = field(default_factory=list)
    """Inputs, values and order texts. What is not given is left out; what has no data says so."""
    notes: list[SheetNote] = field(default_factory=list)
    """Sentences under the figures."""


class SheetDrawing(Model):
    """A drawing, made by the template NAME.svg.j2."""

    title: Text
    when: str | None = None
    """A formula: the drawing is made only when it holds."""
    needed_when: str | None = None
    """A formula: when it holds, words do not say what is to be made, and a quote's papers carry the sheet."""
    note: Text = field(default_factory=dict)
    """A template in each language for the caption, which should say what is to scale and what is not."""
    words: dict[str, Text] = field(default_factory=dict)
    """Words for the template, as words.NAME. The labels of inputs and values are there as labels.NAME."""


class SheetRules(Model):
    """What the specification sheet shows."""

    sections: dict[str, SheetSection] = field(default_factory=dict)
    """In the order written. Without any, the sheet lists the inputs by group and then all values."""
    drawings: dict[str, SheetDrawing] = field(default_factory=dict)
    """In the order written."""
    working: list[str] = field(default_factory=list)
    """The values that an explanation works towards first, in this order."""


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
