"""The key of a finished product: a digest of the inputs and values that its order text is written from.

It does not rest on the wording, so it is the same in every language and after a template is rephrased.
"""

import hashlib
import re
from collections.abc import Callable, Iterable
from typing import Any

from configurator.engine import LineValues
from configurator.errors import RulesError
from configurator.expressions import Unknown
from configurator.ruleset import RuleSet
from configurator.ruleset.line_quantity import QUANTITY
from configurator.text.templating.templates import Template

_LENGTH = 16
_ORDER_TEXT = "order_text"
_SEGMENT = re.compile(r"\{(\w+)")


def defining_outputs(rules: RuleSet) -> list[str]:
    """List the order texts that say what is to be made: the one called `order_text`, or else all."""
    outputs = [name for name in rules.product.outputs if name not in rules.product.list_columns]
    return [_ORDER_TEXT] if _ORDER_TEXT in outputs else outputs


def printed_names(rules: RuleSet, template_of: Callable[[str, str], Template]) -> list[str]:
    """List the inputs and values that those use in the order language. Without any, every input counts."""
    names, outputs = [], defining_outputs(rules)
    for output in outputs:
        if code := rules.content.codes.get(output):
            names += [name for name in _SEGMENT.findall(code.pattern) if name in rules.scope.names]
        else:
            template = template_of(output, rules.product.order_language)
            names += template.names
            outputs += [earlier for earlier in template.extra if earlier not in outputs]
    return names or rules.inputs_in_use


class ProductKeys:
    """`printed` names the inputs and values that the order text uses, and `write` gives that text."""

    def __init__(self, rules: RuleSet, printed: Iterable[str], write: Callable[[LineValues], object]) -> None:
        self._rules = rules
        self._write = write
        names = set(printed) - {QUANTITY}
        self._names = sorted(name for name in names if not self._follows_from(name, names))
        self._details = {
            name: (rules.defaults[name], condition)
            for name in self._names
            if name in rules.defaults and (condition := rules.expressions.get(("inputs", name, "relevant")))
        }
        """The inputs whose default holds only under a condition, with both."""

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
            if state is not None and name in self._details and name in line.entries:
                state = self._detail(name, state, line)
            if not (state is None or state is False or state.__class__ is Unknown or state == ()):
                facts.append(f"{name}={_canonical(state)}")
        # The letter keeps a spreadsheet from taking the key for a number.
        return "K" + hashlib.sha256(ascii(facts).encode()).hexdigest()[: _LENGTH - 1].upper()

    def _detail(self, name: str, state: Any, line: LineValues) -> Any:
        """Take a detail as left out if it is the default, or if the order text is the same as with that."""
        default, condition = self._details[name]
        try:
            is_idle = state == default or self._write(line) == self._write(line.with_entry(name, default))
        except RulesError:  # the template fails, which is reported where the text is asked for
            is_idle = False
        if not is_idle:
            return state
        return default if line.holds(condition) else None


def _canonical(state: Any) -> str:
    if isinstance(state, float):
        return f"{state + 0.0:.9g}"
    if isinstance(state, tuple):
        return ",".join(sorted(map(_canonical, state)))
    if isinstance(state, str | bool):
        return str(state)
    return str(state.key)  # rows of a table
