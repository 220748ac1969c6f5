"""The key of a finished product: a digest of the inputs and values that its order text is written from.

It does not rest on the wording, so it is the same in every language and after a template is rephrased.
"""

import hashlib
import re
from collections.abc import Callable
from typing import Any

from configurator.engine import LineValues
from configurator.errors import RulesError
from configurator.expressions import Unknown
from configurator.ruleset import RuleSet
from configurator.ruleset.line_quantity import QUANTITY
from configurator.text.templating.templates import MOST_KINDS_OF_LINE, Templates

_LENGTH = 16
_ORDER_TEXT = "order_text"
_SEGMENT = re.compile(r"\{(\w+)")

WriteOutput = Callable[[str, LineValues, dict[str, str]], str]
"""Writes the named order text for a line, and collects those that it is built from."""


def _defining_outputs(rules: RuleSet) -> list[str]:
    """List the order texts that say what is to be made: the one called `order_text`, or else all."""
    outputs = [name for name in rules.product.outputs if name not in rules.product.list_columns]
    return [_ORDER_TEXT] if _ORDER_TEXT in outputs else outputs


def printed_names(templates: Templates) -> list[str]:
    """List the inputs and values that the defining order texts use. Without any, every input counts."""
    rules = templates.rules
    names, outputs = [], _defining_outputs(rules)
    for output in outputs:
        if code := rules.content.codes.get(output):
            names += [name for name in _SEGMENT.findall(code.pattern) if name in rules.scope.names]
        else:
            template = templates.output(output)
            names += template.names
            outputs += [earlier for earlier in template.extra if earlier not in outputs]
    return names or rules.inputs_in_use


class ProductKeys:
    """Makes the keys for one rule set, from its templates in the order language."""

    def __init__(self, templates: Templates, write: WriteOutput) -> None:
        rules = self._rules = templates.rules
        self._write = write
        printed = set(printed_names(templates)) - {QUANTITY}
        self._names = sorted(name for name in printed if not self._follows_from(name, printed))
        self._details = {}
        """The inputs whose default holds only under a condition, with both."""
        for name in printed & rules.defaults.keys():
            if condition := rules.expressions.get(("inputs", name, "relevant")):
                self._details[name] = rules.defaults[name], condition
        self._by_given: dict[int, list[tuple[str, str | None]]] = {}

    def _follows_from(self, name: str, printed: set[str]) -> bool:
        """Say whether this is a value that only printed inputs have a say in, so that it adds nothing."""
        rules = self._rules
        if name in rules.inputs:
            return False
        behind = [name]
        for current in behind:
            if current not in rules.inputs:
                for formula in filter(None, rules.formulas_of(current)):
                    behind += [other for other in formula.names if other not in behind]
            elif current not in printed:
                return False
        return True

    def key_of(self, line: LineValues) -> str:
        facts = [self._rules.name]
        for name, fixed_fact in self._by_given.get(line.given) or self._telling_names(line):
            if fact := fixed_fact or self._fact(name, line):
                facts.append(fact)
        # The letter keeps a spreadsheet from taking the key for a number.
        return "K" + hashlib.sha256(ascii(facts).encode()).hexdigest()[: _LENGTH - 1].upper()

    def _telling_names(self, line: LineValues) -> list[tuple[str, str | None]]:
        """List the few names that can add to the key of a line that gives these inputs.

        One that is the same for all such lines comes with its fact.
        """
        telling: list[tuple[str, str | None]] = []
        for name in self._names:
            if not line.is_fixed(name):
                telling.append((name, None))
            elif fact := self._fact(name, line):
                telling.append((name, fact))
        if len(self._by_given) >= MOST_KINDS_OF_LINE:
            self._by_given.clear()
        self._by_given[line.given] = telling
        return telling

    def _fact(self, name: str, line: LineValues) -> str | None:
        """Write what a name adds to the key, such as "width_mm=32".

        What is absent or "no" adds nothing, so a new input leaves the keys of lines without it alone.
        """
        state = line.get(name)
        if name in self._details and state is not None and name in line.entries:
            state = self._detail(name, state, line)
        if state is None or state is False or state.__class__ is Unknown or state == ():
            return None
        return f"{name}={_canonical(state)}"

    def _detail(self, name: str, state: Any, line: LineValues) -> Any:
        """Take a detail as left out if it is the default, or if the order text is the same as with that."""
        default, condition = self._details[name]
        try:
            is_idle = state == default or self._texts(line) == self._texts(line.with_entry(name, default))
        except RulesError:  # the template fails, which is reported where the text is asked for
            is_idle = False
        if not is_idle:
            return state
        return default if line.holds(condition) else None

    def _texts(self, line: LineValues) -> object:
        """Give what describes a line: its defining order texts or, for rules without any, its entries."""
        return [self._write(name, line, {}) for name in _defining_outputs(self._rules)] or line.entries


def _canonical(state: Any) -> str:
    if isinstance(state, float):
        return f"{state + 0.0:.9g}"  # the sum turns -0 into 0
    if isinstance(state, (str, bool)):
        return str(state)
    if isinstance(state, tuple):
        return ",".join(sorted(map(_canonical, state)))
    return str(state.key)  # rows of a table
