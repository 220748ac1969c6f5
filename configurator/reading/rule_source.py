"""Reads the formulas and names in a section of the rule files, and reports each fault at its place."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from configurator.expressions import ANY, BOOLEAN, NUMBER, Expression, Type
from configurator.expressions.items import Item
from configurator.ruleset import Report, RuleSet

_SINGLE_VALUED = ("number", "integer", "boolean", "choice")


class RuleSource(NamedTuple):
    """A place in the rule files. Without a report, the rules are taken to have been checked."""

    rules: RuleSet
    report: Report | None = None
    steps: tuple[str | int, ...] = ()
    item: Item | None = None
    """The item of a repeated input for which the formulas here are written out."""

    def at(self, *steps: str | int) -> "RuleSource":
        return RuleSource(self.rules, self.report, self.steps + steps, self.item)

    def complain(self, code: str, message: str, hint: str) -> None:
        if self.report:
            self.report(self.rules.place(*self.steps), code, message, hint)

    def formula(self, text: str, expected: Type, extra: Mapping[str, Type] | None = None) -> Expression:
        """Read a formula, which may use the `extra` names besides those of the rules."""
        place = self.rules.place(*self.steps)
        return self.rules.formula(text, place, self.report, extra, expected, self.item)

    def optional(self, text: str | None, extra: Mapping[str, Type] | None = None) -> Expression | None:
        """Read a formula that has been checked, if the author wrote one."""
        return self.formula(text, ANY, extra) if text else None

    def condition(self, text: str | None) -> Expression:
        """Read a condition. One that the author left out always holds."""
        return self.formula(text or "true", BOOLEAN)

    def number(self, text: str | None) -> Expression:
        """Read a formula for a number. One that the author left out is never given."""
        return self.formula(text, NUMBER) if text else Expression.constant(None, NUMBER, self.rules.scope)

    def name(self, name: str, known: Collection[str], what: str) -> bool:
        """Tell whether a name is known, and report it if it is not."""
        if self.report and name not in known:
            self.rules.expect(name, known, what, self.rules.place(*self.steps), self.report)
        return name in known

    def names(self, names: Iterable[str], known: Collection[str], what: str) -> None:
        """Report each name of a list that is not known."""
        for position, name in enumerate(names):
            self.at(position).name(name, known, what)

    def input(self, name: str, types: Collection[str] = _SINGLE_VALUED) -> str:
        """Check that a name is an input of one of these types, and give it back."""
        if self.name(name, self.rules.inputs, "input") and self.rules.inputs[name].type not in types:
            message = f"'{name}' is of type {self.rules.inputs[name].type}, which cannot be used here."
            self.complain("type-clash", message, f"Name an input of type {' or '.join(types)}.")
        return name
