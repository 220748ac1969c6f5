"""The formulas of the reading section."""

from collections.abc import Mapping
from functools import cache

from configurator.expressions import NUMBER, TEXT, Expression, Type
from configurator.reading.designation.reuse.tracing import ask
from configurator.ruleset import RuleSet

Path = tuple[str | int, ...]
"""Where something stands within the reading section."""

FIGURE_NAMES = {"figure": NUMBER, "digits": NUMBER, "written": TEXT, "written_unit": TEXT}


def formula(
    rules: RuleSet, text: str | None, *path: str | int, extra: Mapping[str, Type] | None = None
) -> Expression | None:
    return None if text is None else rules.formula(text, rules.place("reading", *path), extra=extra)


class Condition:
    """A formula on several inputs, asked in such a way that a trace can ask it again."""

    def __init__(self, expression: Expression) -> None:
        self._names = [name for name in expression.names if name not in expression.scope.tables]
        self._tests = cache(expression.test_of)

    def holds(self, state: Mapping[str, object], consulted: set[str]) -> bool:
        consulted.update(self._names)
        given = tuple([name for name in self._names if state.get(name) is not None])
        return ask(self._tests(given), *map(state.get, given))
