"""What is wrong with a line's inputs, before it is put into words."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

OTHER_ARTICLE = "other-article"
UNREAD_TEXT = "unread-text"


class Problem(NamedTuple):
    """One of the engine's own findings, before it is put into words."""

    rule: str
    inputs: tuple[str, ...]
    wording: str | Mapping[str, str]
    """The key of the engine's words, or a rule file's own words by language."""
    details: Mapping[str, object] = {}
    answers: Sequence[Mapping[str, object]] = ()
    """If the line has what its own words rule out: the changes that settle that. None empties an input."""
