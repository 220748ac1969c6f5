"""The formulas of the reading section."""

from collections.abc import Mapping

from configurator.expressions import NUMBER, TEXT, Expression, Type
from configurator.ruleset import RuleSet

Path = tuple[str | int, ...]
"""Where something stands within the reading section."""

FIGURE_NAMES = {"figure": NUMBER, "digits": NUMBER, "written": TEXT, "written_unit": TEXT}


def formula(
    rules: RuleSet, text: str | None, *path: str | int, extra: Mapping[str, Type] | None = None
) -> Expression | None:
    return None if text is None else rules.formula(text, rules.place("reading", *path), extra=extra)
