"""A line while it is being read: its cells, designation and remarks are entered one after the other."""

import math
from collections.abc import Mapping

from configurator.base.wording import Wording
from configurator.reading.line import Entries, Problem
from configurator.reading.values import CellError, CellReader, as_written
from configurator.ruleset import RuleSet


class Draft:
    """Collects a line's entries, and a problem for each cell that is unreadable or contradicts another."""

    __slots__ = ("_cells", "_rules", "article", "entries", "problems", "quantity")

    def __init__(self, rules: RuleSet, cells: Mapping[str, CellReader], entries: Entries) -> None:
        self._rules = rules
        self._cells = cells
        self.entries = entries
        self.problems: list[Problem] = []
        self.quantity: float | None = None
        self.article: str | None = None

    def enter(self, name: str, raw: object, decimal: str | None = None) -> None:
        """Read a cell and enter it. A choice that stands for other inputs enters those instead."""
        try:
            value = self._cells[name].read(raw, decimal)
        except CellError as error:
            self.entries[name] = None
            details = {"input": name, "text": as_written(raw), **error.details}
            self.problems.append(Problem(error.rule, (name,), error.wording, details))
            return
        if value is not None:
            self._report_ended(name, value)
            meaning = self._rules.meanings.get(name, {}).get(value)
            for target, setting in (meaning or {name: value}).items():
                self._enter_value(target, setting)

    def _enter_value(self, name: str, value: object) -> None:
        """Enter a value, unless the line already says something else: then neither is believed."""
        earlier = self.entries.setdefault(name, value)
        if earlier is None or earlier == value:
            return
        if not (isinstance(earlier, float) and isinstance(value, float) and math.isclose(earlier, value)):
            self.entries[name] = None
            details = {"input": name, "readings": [{name: earlier}, {name: value}]}
            self.problems.append(Problem("conflicting-input", (name,), "core.conflict", details))

    def _report_ended(self, name: str, value: object) -> None:
        """Say of each chosen value that is no longer offered since when that is, and what replaces it."""
        ended = self._rules.ended.get(name, {})
        for choice in ended.keys() & (value if isinstance(value, tuple) else (value,)):
            last_day, successor = ended[choice].last_day, self._rules.inputs[name].successors.get(choice)
            details = {"input": name, "text": choice, "day": last_day and last_day.isoformat()}
            message = Wording("designation.ended_on" if last_day else "designation.ended", details)
            if successor in self._rules.choices[name]:
                offer = {"message": message, "readings": [{name: successor}]}
                message = Wording("designation.successor", offer)
            if (problem := Problem("discontinued", (name,), *message)) not in self.problems:
                self.problems.append(problem)

    def enter_quantity(self, quantity: float) -> None:
        if quantity % 1:
            self.problems.append(Problem("unreadable-input", (), "quantities.fraction", {"text": quantity}))
        elif self.quantity in (None, quantity):
            self.quantity = quantity
        else:
            details = {"one": self.quantity, "other": quantity}
            self.problems.append(Problem("conflicting-input", (), "remarks.two_quantities", details))
            self.quantity = None

    def get(self, name: str) -> object:
        """Give an input or value as the line stands, with defaults for what is not entered, or None."""
        if name in self.entries:
            return self.entries[name]
        _, formula = self._rules.formulas_of(name)
        return formula.value(self, self.entries) if formula else self._rules.defaults.get(name)
