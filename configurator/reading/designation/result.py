"""What a designation states."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.reading.line import Problem


class Denial(NamedTuple):
    """Something that the text says the product must not have."""

    input: str
    value: object
    """None denies every value: "no lid"."""
    text: str


@dataclass(slots=True)
class Designation:
    inputs: dict[str, object]
    """What the text states. An input that is being asked about is present, as None."""
    problems: Sequence[Problem]
    quantity: float | None = None
    article_span: slice | None = None
    """Where the text gives an article number."""
    denied: Sequence[Denial] = ()
    frame: str = ""
    """If other words stand around the product: the text with a mark in the place of all that was read."""
    foreign_words: str = ""
    """If the text does not name the product at all, the words that may name another article."""
    consulted: Collection[str] = field(default=(), compare=False)
    """The inputs for which the value in another column could have changed the reading."""
