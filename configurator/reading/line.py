"""A line as the user gives it, and as it has been read."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from configurator.reading.problems import Problem

Line = str | Mapping[str, Any]
"""A designation, or inputs by name, label or alias. Beside them may stand a designation, a quantity, an
article number and remarks."""
Entries = dict[str, Any]


class ReadLine(NamedTuple):
    entries: Entries
    """An input that could not be read is among them as None, with a problem that says why."""
    problems: list[Problem]
    quantity: float | None = None
    article: str | None = None
