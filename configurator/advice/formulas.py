"""The formulas and names in the advice sections: checked at load, and worked out on an outcome."""

import ast
from collections.abc import Callable, Collection, Iterable
from functools import cached_property, lru_cache
from typing import Any

from configurator.base.suggest import hint_for
from configurator.engine import LineValues
from configurator.expressions import ANY, BOOLEAN, NUMBER, Expression, Type, list_of
from configurator.expressions.items import Item, item_of
from configurator.reading.values import CellReader
from configurator.ruleset import Report, RuleSet

SINGLE_VALUED = ("number", "integer", "boolean", "choice")


class Candidates:
    """Values for one input. Only those that a user could type come through, each once."""

    def __init__(self, rules: RuleSet, name: str, formula: Expression, *, rising: bool) -> None:
        self._formula = formula
        self._rules = rules
        self._name = name
        self._rising = rising
        self._as_entries = lru_cache(1000)(self._read_all)

    def values(self, line: LineValues) -> tuple[Any, ...]:
        found = line.value_of(self._formula)
        if found is None:
            return ()
        return self._as_entries(found if isinstance(found, tuple) else (found,))

    @cached_property
    def _read(self) -> Callable[[Any], Any]:
        return CellReader(self._rules, self._name).shortcut()

    def _read_all(self, items: tuple[Any, ...]) -> tuple[Any, ...]:
        entries = [
            entry for entry in dict.fromkeys(map(self._read, map(without_noise, items))) if entry is not None
        ]
        return tuple(sorted(entries) if self._rising else entries)


def without_noise(value: Any) -> Any:
    """Round a worked-out number to twelve digits, so that 0.1 + 0.2 is proposed as 0.3."""
    return float(f"{value:.12g}") if value.__class__ is float and value % 1 else value


class RuleSource:
    """A place in the rule files. Without a report, the rules are taken to have been checked."""

    def __init__(
        self, rules: RuleSet, report: Report | None, *steps: str | int, item: Item | None = None
    ) -> None:
        self.rules = rules
        self._report = report
        self._steps = steps
        self._item = item

    def at(self, *steps: str | int) -> "RuleSource":
        return RuleSource(self.rules, self._report, *self._steps, *steps, item=self._item)

    def about(self, name: str) -> "RuleSource":
        """Give the same place, with its formulas written for the item that this input is a field of."""
        return RuleSource(self.rules, self._report, *self._steps, item=item_of(name))

    def complain(self, code: str, message: str, hint: str) -> None:
        if self._report:
            self._report(self.rules.place(*self._steps), code, message, hint)

    def _expression(self, text: str, expected: Type) -> Expression:
        return self.rules.formula(
            text, self.rules.place(*self._steps), self._report, expected=expected, item=self._item
        )

    def condition(self, text: str | None) -> Expression:
        """Read a condition. One that the author left out always holds."""
        return self._expression(text or "true", BOOLEAN)

    def number(self, text: str | None) -> Expression:
        return self._expression(text, NUMBER) if text else Expression.constant(None, NUMBER, self.rules.scope)

    def candidates(self, name: str, text: str, *, single: bool = False, rising: bool = False) -> Candidates:
        """Read a formula for the values to try: a list, or with `single` one value."""
        kind = self.rules.scope.names.get(name, ANY)
        expression = self._expression(text, kind if single else list_of(kind))
        if kind.choices and isinstance(expression.tree, ast.List):
            written = [str(item.value) for item in expression.tree.elts if isinstance(item, ast.Constant)]
            self.names(written, kind.choices, "choice")
        return Candidates(self.rules, name, expression, rising=rising)

    def names(self, names: Iterable[str], known: Collection[str], what: str) -> None:
        """Report those of the names that are not known."""
        for name in names:
            if name not in known and not self.rules.lost(name):
                self.complain("unknown-name", f"There is no {what} '{name}'.", hint_for(name, sorted(known)))

    def input(self, name: str, types: Collection[str] = SINGLE_VALUED) -> str:
        """Check that a name is an input of one of these types, and give it back."""
        self.names([name], self.rules.inputs, "input")
        if (definition := self.rules.inputs.get(name)) and definition.type not in types:
            message = f"'{name}' is of type {definition.type}, which cannot be used here."
            self.complain("type-clash", message, f"Name an input of type {' or '.join(types)}.")
        return name
