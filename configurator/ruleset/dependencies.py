"""What a formula depends on, directly or through values and defaults."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from configurator.expressions import Expression
from configurator.ruleset.formulas import FormulaKey

Links = tuple[tuple[str, str], ...]
"""The formulas to follow from a name, each as its section and key."""

CALCULATION: Links = (("values", "formula"),)
ORIGINS: Links = (*CALCULATION, ("values", "when"), ("inputs", "default_formula"))
EVERYTHING: Links = (*ORIGINS, ("inputs", "relevant"))


class Dependencies:
    """Follows names through the formulas of a rule set, backward to inputs or forward to checks."""

    def __init__(self, expressions: Mapping[FormulaKey, Expression]) -> None:
        self._expressions = expressions

    def behind(self, names: Iterable[str], links: Links = EVERYTHING) -> list[str]:
        """These names, then the inputs, values and tables that they are worked out from, nearest first."""
        found = list(dict.fromkeys(names))
        seen = set(found)
        for name in found:
            for section, key in links:
                if formula := self._expressions.get((section, name, key)):
                    found += [other for other in formula.names if other not in seen]
                    seen.update(formula.names)
        return found

    def ahead(self, names: Iterable[str]) -> list[str]:
        """These names, then the inputs, values and checks in which they have a say, nearest first."""
        found = list(dict.fromkeys(names))
        seen = set(found)
        for name in found:
            users = self._users.get(name, {})
            found += [user for user in users if user not in seen]
            seen.update(users)
        return found

    @cached_property
    def _users(self) -> dict[str, dict[str, None]]:
        """By name, the inputs, values and checks whose formulas mention it."""
        users: dict[str, dict[str, None]] = {}
        for (section, owner, key), formula in self._expressions.items():
            if section == "checks" or (section, key) in EVERYTHING:
                for name in formula.names:
                    users.setdefault(name, {})[owner] = None
        return users

    def of_check(self, check: str) -> list[str]:
        """Every input, value and table that can have a say in a check."""
        formulas = (self._expressions.get(("checks", check, key)) for key in ("when", "require"))
        return self.behind(name for formula in formulas if formula for name in formula.names)
