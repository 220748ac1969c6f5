"""What a file under rules/ may hold."""

from dataclasses import field
from typing import Any, Literal

from configurator.ruleset.models.advice import FixRules, IdentifyingRules, OptionRules, SizingRules
from configurator.ruleset.models.base import Model, Text
from configurator.ruleset.models.reading import CodeDefinition, Reading
from configurator.ruleset.models.sheet import FormRules, SheetRules

FORMAT = 1

Severity = Literal["error", "question", "review", "note"]
Party = Literal["engineering", "supplier", "customer", "sales"]
InputType = Literal["number", "integer", "boolean", "choice", "choices", "text", "repeated"]
ExampleInputs = dict[str, str | list[str] | list[dict[str, str]]]


class Pricing(Model):
    currency: str
    """Its code, such as EUR."""
    unit_price: str
    """The value that is the price of one piece. A line for which it is not known is a point for sales."""
    lead_time_days: str | None = None
    """The value that is the lead time, in working days."""
    minimum_quantity: str | None = None
    """The value that is the least that can be ordered. A line with less is a point for sales."""


class ProductDefinition(Model):
    label: Text
    languages: list[str] = field(default_factory=lambda: ["en"])
    """The languages that results can be asked in."""
    order_language: str = "en"
    """The language of order texts when none is asked for."""
    order_languages: list[str] = field(default_factory=list)
    """Further languages for order texts alone: they need templates, but no messages."""
    outputs: dict[str, Text] = field(default_factory=dict)
    """The order texts, each a template, with their labels. A later one can use an earlier one."""
    list_columns: list[str] = field(default_factory=list)
    """The order texts that get a column of their own in a checked list, such as an article number."""
    designation_aliases: list[str] = field(default_factory=list)
    """Column headers that mean `designation`."""
    examples: list[str] = field(default_factory=list)
    """Command lines to show in the help."""
    pricing: Pricing | None = None
    """Which values are the price and the terms. Without it, the product has no prices."""


class Choice(Model):
    label: Text = field(default_factory=dict)
    aliases: list[str] = field(default_factory=list)
    """Other spellings to accept."""


class ChoicesFrom(Model):
    table: str
    """The table whose first key holds the choices."""
    alias_columns: list[str] = field(default_factory=list)
    """Columns of that table whose cells are accepted too."""
    names: str | None = None
    """A table with the same key, a column for each language, and `aliases` separated by semicolons."""


class OtherMeaning(Model):
    value: str
    """A value that the rest of a line fixes. A figure that equals it is taken for it."""
    titles: list[str]
    """The input's aliases that could as well mean that value."""
    unless: list[str] = field(default_factory=list)
    """Checks whose failure shows that a figure is not this input either, which makes it a question."""


class Field(Model):
    """One thing that a user can give: an input, or a field of the items of a repeated input."""

    label: Text
    type: InputType
    help: Text = field(default_factory=dict)
    group: str | None = None
    unit: str | None = None
    required: str | None = None
    """true, or a formula that says when. Judged after any default."""
    default: str | None = None
    """Used, and reported as assumed, when the input is left out."""
    default_formula: str | None = None
    """A default that is worked out."""
    relevant: str | None = None
    """A formula: the default applies only when it holds."""
    above: float | None = None
    minimum: float | None = None
    maximum: float | None = None
    typical_max: float | None = None
    """The most that is plausible: '1.125' is read as a decimal, unasked, only if 1125 is beyond it."""
    main: bool = False
    """Shown before the form is expanded."""
    aliases: list[str] = field(default_factory=list)
    """Other names for column headers; the labels count already."""
    may_mean: OtherMeaning | None = None
    """What else some of the aliases may mean as the title of a column."""
    sold_by_measure: dict[str, str] = field(default_factory=dict)
    """On a line with these inputs, a quantity such as '50 m' is one piece with that value for this input."""
    choices: dict[str, Choice] = field(default_factory=dict)
    choices_from: ChoicesFrom | None = None
    means: dict[str, dict[str, str]] = field(default_factory=dict)
    """Choices that really set other inputs."""
    successors: dict[str, str] = field(default_factory=dict)
    """For a choice whose table row has ended, the choice to offer in its place."""

    @property
    def is_number(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def is_always_required(self) -> bool:
        return (self.required or "").strip().lower() == "true"

    def accepts(self, number: float) -> bool:
        return (
            (self.type != "integer" or number.is_integer())
            and (self.above is None or number > self.above)
            and (self.minimum is None or number >= self.minimum)
            and (self.maximum is None or number <= self.maximum)
        )

    @property
    def has_default(self) -> bool:
        return self.default is not None or self.default_formula is not None


class Input(Field):
    """One thing that a user can give. With `type: repeated`, a group of fields given several times."""

    fields: dict[str, Field] = field(default_factory=dict)
    """Of a repeated input: what is given for each item."""
    item: str | None = None
    """Of a repeated input: the word for one item in formulas, as in `leg.height_mm`."""
    item_label: Text = field(default_factory=dict)
    """Of a repeated input: the word for one item in findings, as in "Leg 3"."""
    at_most: int | None = None
    """Of a repeated input: how many items there may be."""
    closed: bool = False
    """Of a repeated input: the items form a ring, so that the last is the `previous` of the first."""
    stands_for: dict[str, str] = field(default_factory=dict)
    """Of a repeated input: other inputs that follow from the items, by formula. They then count as given."""
    single: dict[str, str] = field(default_factory=dict)
    """Of a repeated input: by field, the input that says the same where there is one item and no list."""


class Value(Model):
    formula: str
    for_each: str | None = None
    """A repeated input: the value is worked out for each of its items."""
    label: Text = field(default_factory=dict)
    unit: str | None = None
    when: str | None = None
    """A formula: unless it holds, the value counts as not given."""
    source: str | None = None
    internal: bool = False
    """A helper, left out of results."""


class Example(Model):
    passes: ExampleInputs | None = None
    """Inputs for which the check is decided and not raised."""
    fails: ExampleInputs | None = None
    """Inputs for which the check is raised."""
    no_data: ExampleInputs | None = None
    """Inputs for which the catalogue has no figure."""
    values: dict[str, str] = field(default_factory=dict)
    """Expected values, compared to as many decimals as are written."""
    on: str | None = None
    """The day to run the example on, as 2027-01-31."""


class CheckSettings(Model):
    """What a check in a rule file and a table that is a check have in common."""

    severity: Severity
    label: Text = field(default_factory=dict)
    when: str | None = None
    """A formula: the check applies only when it holds."""
    ask: Party | None = None
    """Who can settle the finding. Without it, a review is for engineering and a question for the customer."""
    internal: bool = False
    """For a note: its message is for the sales desk, and stays out of the customer's document."""
    unless: list[str] = field(default_factory=list)
    """Checks whose failure makes this one pointless."""
    source: str = ""
    about: list[str] = field(default_factory=list)
    """The inputs that a finding points to: the first, and those of the rest that were given."""
    no_data: Literal["review", "ignore"] = "review"
    """What a missing catalogue figure leads to. For a note it never leads to anything."""
    reported_as: str | None = None
    """The rule's name in findings, where several checks share one."""
    valid_from: str | None = None
    """The first day on which the check applies, as 2027-01-31."""
    valid_until: str | None = None
    """The last day on which the check applies."""
    switched_off: str | None = None
    """The reason why the check is not applied."""
    examples: list[Example] = field(default_factory=list)


class Check(CheckSettings):
    require: str
    """The formula that must hold."""
    message: Text
    """What to say when it does not: a template in each language."""
    for_each: str | None = None
    """A repeated input: the check is made for each of its items."""
    also_for_each: str | None = None
    """A repeated input: the check is made again for each item, with its fields for the `single` inputs."""


class RuleFile(Model):
    """A file under rules/. All files of a product are merged."""

    format: int | None = None
    """The version of the rule format; stated once for each product."""
    extends: Literal["built-in"] | None = None
    """Makes these house rules, which hold only their differences from the built-in product of this name."""
    withdraw: dict[str, Any] = field(default_factory=dict)
    """In house rules: by section, the built-in keys and list items to take away."""
    renamed: dict[str, str] = field(default_factory=dict)
    """In the built-in rules: by its former name, each value that house rules may still call by that name."""
    product: ProductDefinition | None = None
    groups: dict[str, Text] = field(default_factory=dict)
    inputs: dict[str, Input] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    reading: Reading = field(default_factory=Reading)
    """How designations are spelled."""
    codes: dict[str, CodeDefinition] = field(default_factory=dict)
    """By order text: a pattern that writes it in place of a template, and reads it back."""
    sizing: SizingRules = field(default_factory=SizingRules)
    """How to get from an application to products."""
    identifying: IdentifyingRules = field(default_factory=IdentifyingRules)
    """How to get from the measurements of a worn part to products."""
    fixes: FixRules = field(default_factory=FixRules)
    """How an invalid configuration may be mended."""
    options: OptionRules = field(default_factory=OptionRules)
    """What to show about inputs that are still open."""
    form: FormRules = field(default_factory=FormRules)
    """What the form asks first, and the fields for each answer."""
    sheet: SheetRules = field(default_factory=SheetRules)
    """What the specification sheet shows."""
    wording: dict[str, Text] = field(default_factory=dict)
    """Replaces or translates the engine's own words."""
    glossary: dict[str, Text] = field(default_factory=dict)
    """Translates English words that stand in table cells, or at the start of a source."""
