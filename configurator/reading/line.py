"""A line as the user gives it, and as it has been read: its entries, and the problems that reading found."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

Line = str | Mapping[str, Any]
"""A designation, or inputs by name, label or alias. Beside them may stand a designation, a quantity, an
article number and remarks."""
Entries = dict[str, Any]
"""A line's inputs in the form that the engine takes: floats, names of choices and booleans."""

OTHER_ARTICLE = "other-article"
UNREAD_TEXT = "unread-text"


class Problem(NamedTuple):
    """Something that the reader could not read or settle. It becomes a finding when it is put into words."""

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


class ReadLine(NamedTuple):
    entries: Entries
    """An input that could not be read is among them as None, with a problem that says why."""
    problems: list[Problem]
    quantity: float | None = None
    article: str | None = None
