"""Text that speaks about a line from outside its inputs, and the keys of a line that are not inputs."""

from typing import Literal, NamedTuple

from configurator.base.spots import Spot
from configurator.base.wording import Wording

REMARKS = "remarks"
"""The key of a line's remarks: a text, or a sequence of texts and `Remark`s."""
QUANTITY = "quantity"
ARTICLE = "article"

Scope = Literal["line", "all", "unclear"]


class Remark(NamedTuple):
    """Text found anywhere that may speak about a line. It is read into the line, holds it, or is harmless."""

    text: str
    place: Wording = Wording("remarks.in_remark")
    """Where the text stands, worded so that it can open a message."""
    title: str = ""
    """The title of its column or field."""
    reason: Wording | None = None
    """A message that holds the line whatever the text says. It may use {place} and {text}."""
    scope: Scope = "line"
    """Which lines it is about. An unclear one is never read in: it holds the lines that it would change."""
    spot: Spot = Spot()
    """Its place in the original, with the kind of place that is."""
    dismissed: tuple[str, ...] = ()
    """The keys of its sentences that a person has dismissed, which therefore raise nothing."""


class SplitText(NamedTuple):
    """A free text as one designation for each article, and the remarks to give to every one of them."""

    lines: list[str]
    remarks: list[Remark]


def as_remarks(given: object) -> list[Remark]:
    """Take a line's remarks as a caller gave them: none, one or several, each a text or a `Remark`."""
    items = given if isinstance(given, list | tuple) and not isinstance(given, Remark) else [given]
    return [item if isinstance(item, Remark) else Remark(str(item)) for item in items if item is not None]
