"""The key of a finished product: a digest of the inputs and values that its order text is written from.

It does not rest on the wording, so it is the same in every language and after a template is rephrased.
"""

import hashlib
from collections.abc import Iterable
from typing import Any

from configurator.engine import LineValues
from configurator.expressions import Unknown
from configurator.ruleset import RuleSet
from configurator.ruleset.pricing import QUANTITY

_LENGTH = 16


class ProductKeys:
    """`printed` names the inputs and values that the order text uses."""

    def __init__(self, rules: RuleSet, printed: Iterable[str]) -> None:
        self._rules = rules
        names = set(printed) - {QUANTITY}
        self._names = sorted(name for name in names if not self._follows_from(name, names))
        self._idle_defaults = {
            name: (rules.defaults[name], condition)
            for name in self._names
            if name in rules.defaults and (condition := rules.expressions.get(("inputs", name, "relevant")))
        }

    def _follows_from(self, name: str, names: set[str]) -> bool:
        """Whether this is a value that only these inputs have a say in, so that it adds nothing to them."""
        rules = self._rules
        pending, seen = [name], {name}
        while pending:
            if (current := pending.pop()) in rules.inputs:
                if current == name or current not in names:
                    return False
                continue
            for formula in filter(None, rules.formulas_of(current)):
                pending += [other for other in formula.names if other not in seen]
                seen.update(formula.names)
        return True

    def key_of(self, line: LineValues) -> str:
        """What is absent or "no" adds nothing, so a new input leaves the keys of lines without it alone."""
        facts = [self._rules.name]
        for name in self._names:
            state = line.get(name)
            if state is None or state is False or state.__class__ is Unknown or state == ():
                continue
            if name not in line.entries or not self._is_idle(name, state, line):
                facts.append(f"{name}={_canonical(state)}")
        # The letter keeps a spreadsheet from taking the key for a number.
        return "K" + hashlib.sha256(ascii(facts).encode()).hexdigest()[: _LENGTH - 1].upper()

    def _is_idle(self, name: str, state: Any, line: LineValues) -> bool:
        """Whether this is a default that was written out for a part which the product does not have."""
        default, condition = self._idle_defaults.get(name, (None, None))
        return condition is not None and state == default and not line.holds(condition)


def _canonical(state: Any) -> str:
    if isinstance(state, float):
        return f"{state + 0.0:.9g}"
    if isinstance(state, tuple):
        return ",".join(sorted(map(_canonical, state)))
    if isinstance(state, str | bool):
        return str(state)
    return str(state.key)  # rows of a table
