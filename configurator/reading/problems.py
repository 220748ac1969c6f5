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
    sentence: str | None = None
    """If it is the doubt about one sentence of a remark: the key by which `Remark.dismissed` settles it."""
    is_shared: bool = False
    """That sentence is about the whole order, so other lines may have the very same doubt."""

    @property
    def order_doubt(self) -> str | None:
        """Give the key under which a report states this doubt once, if it is about the whole order."""
        return self.sentence if self.is_shared else None
