"""The sections `reading` and `codes` of a rule file: the words and shapes of a product's designations."""

from dataclasses import field
from typing import Literal

from configurator.ruleset.models.base import Model


class Word(Model):
    """Words or phrases that mean the same. Case, accents, spaces and dashes do not matter."""

    say: list[str]
    """The spellings."""
    sets: dict[str, str] = field(default_factory=dict)
    """The inputs that the word states, with their values. A word that states nothing is merely understood."""
    when: str | None = None
    """A formula on the anchor; the word has this meaning only where it holds."""
    beside: list[str] = field(default_factory=list)
    """The word is understood only next to something that states one of these inputs."""
    about: str | None = None
    """An input that the word speaks of without stating it. What needs that input beside it is satisfied."""
    denies: str | None = None
    """An input that the word says the product does not have."""
    suffix: bool = False
    """The word counts only behind a dash or a slash, or joined to what is before it."""
    effect: Literal["product", "maker", "refuse", "accessory", "either", "negate", "unread"] | None = None
    """`product` is a name of the product itself. `maker` adds a note that another maker is named. `refuse`
    asks, since the text names a kind that is not in the range, and `accessory` names another article.
    `either` joins alternatives, which are asked about. `negate` denies the word next to it, and `unread`
    holds the line."""
    stems: list[str] = field(default_factory=list)
    """For `refuse` and `accessory`: an unknown word that contains one of these has the same effect."""


class Figure(Model):
    """One thing that a number can stand for.

    Its formulas see the anchor, `figure` (the number, in `unit`), `written` (the number as text),
    `written_unit` (the unit behind it, or '') and `digits` (how many; 0 with a unit or a decimal mark).
    """

    input: str | None = None
    """The input that it states. Without one, the number is merely understood."""
    unit: str | None = None
    """The unit to convert to. Without one, only a whole number with no unit behind it fits."""
    when: str | None = None
    """A formula that says which numbers fit."""
    value: str | None = None
    """A formula for the input's value, where that is not the figure itself."""
    thousands: str | None = None
    """A formula: true if the mark in 1.500 separates thousands, false if it is decimal. Undecided, we ask."""
    beside: list[str] = field(default_factory=list)
    """A number that no shape takes is this figure next to a word that states one of these inputs. With a
    name, too, it is this figure only there."""
    named: bool = False
    """With `beside`: a number without a name is never this figure."""


class Part(Model):
    """Words that say what the number or text next to them is."""

    reads: list[str] = field(default_factory=list)
    """The figures, number inputs or text input that it can be. With none, word and number stay unread.
    For a repeated input, the number and a colon head one item, which takes the `single` inputs behind it."""
    before: list[str] = field(default_factory=list)
    """Words that stand before the number."""
    after: list[str] = field(default_factory=list)
    """Words that stand after the number."""
    attached: list[str] = field(default_factory=list)
    """Words that count only when they follow the number without a space, or follow its unit."""
    leading: list[str] = field(default_factory=list)
    """Letters that count only in front of a number that stands directly before the anchor."""
    sets: dict[str, str] = field(default_factory=dict)
    """What the word states besides."""


class Shape(Model):
    """An order in which the anchor and the numbers without a name may stand."""

    patterns: list[str]
    """Slots in braces, each the anchor, a figure or a number input; {a|b} is either. A /, x or - between two
    slots must be in the text; a space stands for any separator, or none."""
    when: str | None = None
    """A formula on the inputs as this shape would read them."""
    priority: int = 0
    """Of the shapes that fit the same count of numbers, only those with the highest priority are read."""
    effect: Literal["refuse", "accessory"] | None = None
    """As for a word: the shape is that of another article's code."""


class UnitWord(Model):
    """Spellings of a unit behind a number."""

    unit: str
    """The unit's symbol."""
    say: list[str]
    """The spellings."""
    may_lead: bool = False
    """The unit may stand before its number too: mm 25."""
    doubtful_above: float | None = None
    """For a spelling that is also a word: behind a larger number both meanings are tried, and after a dash it
    is never the unit."""
    at_most: float | None = None
    """With a larger number it is not the unit; a doubtful spelling still may be, if the number has a name."""
    sets: dict[str, str] = field(default_factory=dict)
    """What the spelling states besides."""
    reads: list[str] = field(default_factory=list)
    """For a unit that says by itself what its number is: the figures or number inputs that it can be."""
    range: list[str] = field(default_factory=list)
    """With `reads`: the two figures or number inputs that the ends of a range are."""


class Combination(Model):
    """Choices of one input that do not contradict each other."""

    input: str
    """The choice input."""
    of: list[str]
    """The choices that may be stated together."""
    gives: str
    """The choice that any two or more of them make."""


class Reading(Model):
    """How a designation is read."""

    anchor: str | None = None
    """The choice input that designations are built around. Its choices' names and aliases are recognised."""
    anchor_prefixes: list[Word] = field(default_factory=list)
    """Letters that may stand in front of any spelling of the anchor; only `say` and `sets` apply."""
    choices: list[str] = field(default_factory=list)
    """Inputs whose choices are recognised by name, label and alias. An entry in `words` goes first."""
    families: dict[str, list[str]] = field(default_factory=dict)
    """By choice input: words that mean any choice whose name begins with them."""
    prefer: list[str] = field(default_factory=list)
    """Formulas on the inputs. Of readings that are otherwise as good, those for which one holds are kept."""
    labels: list[str] = field(default_factory=list)
    """Number inputs whose labels and aliases name the number behind them. An entry in `parts` goes first."""
    extras: list[str] = field(default_factory=list)
    """Inputs without a default that the product lacks unless they are stated, so that denying one is met."""
    articles: list[str] = field(default_factory=list)
    """Tables of article numbers, each with a text column `article` and columns that are named as inputs."""
    words: list[Word] = field(default_factory=list)
    """Nouns, suffixes, brands and other words."""
    harmless_sentences: list[str] = field(default_factory=list)
    """Sentences that need no review, nor do those much like them. One that names the product still counts."""
    sentences_that_matter: list[str] = field(default_factory=list)
    """Sentences or phrases that hold an order, as do those much like them."""
    links: list[str] = field(default_factory=list)
    """Single words that may stand between a name and its number: the "of" in "a width of 16"."""
    combinations: list[Combination] = field(default_factory=list)
    """Choices that may be stated together."""
    units: list[UnitWord] = field(default_factory=list)
    """Spellings of units. The symbols of the required inputs' and the figures' units are known already."""
    figures: dict[str, Figure] = field(default_factory=dict)
    """What numbers can stand for. A number input's name may be used as a figure without being listed."""
    parts: list[Part] = field(default_factory=list)
    """Numbers and texts that are named by a word."""
    shapes: list[Shape] = field(default_factory=list)
    """How numbers without a name are read."""
    repeats: list[str] = field(default_factory=list)
    """Figures that a text may state twice: a spare number that agrees with one of them is understood."""
    tolerances: dict[str, float] = field(default_factory=dict)
    """By input: how far two statements of it may lie apart through rounding and still agree."""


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
