"""A line's inputs and values, each worked out when it is first asked for. No check is run."""

from collections.abc import Mapping
from typing import Any

from configurator.engine.program import Program
from configurator.expressions import Expression, is_known


class LineValues:
    """The entries of a line, and the values that were asked of it so far."""

    __slots__ = ("_later", "entries", "given", "program")

    def __init__(self, program: Program, entries: Mapping[str, Any], given: int) -> None:
        self.program = program
        self.entries = entries
        self.given = given
        """The inputs among the entries, a bit for each."""
        self._later: dict[str, Any] = {}

    def with_entry(self, name: str, entry: Any) -> "LineValues":
        return LineValues(self.program, {**self.entries, name: entry}, self.given | self.program.bits[name])

    def get(self, name: str, /) -> Any:
        """An input or value: known, `None` or an `Unknown`."""
        if name in self.entries:
            return self.entries[name]
        if name not in self._later:
            step = self.program.names[name]
            if not self.given & step.triggers:
                return step.if_skipped
            self._later[name] = step.formula.function(self.get, self.entries)
        return self._later[name]

    def is_fixed(self, name: str) -> bool:
        """Say whether an input or value is the same in all lines with this `given`, as a default is."""
        return name not in self.entries and not self.given & self.program.names[name].triggers

    def value_of(self, formula: Expression) -> Any:
        """The result, or `None` if it cannot be worked out."""
        result = formula.function(self.get, self.entries)
        return result if is_known(result) else None

    def holds(self, condition: Expression) -> bool:
        return condition.function(self.get, self.entries) is True
