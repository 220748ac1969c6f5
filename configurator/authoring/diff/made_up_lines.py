"""The lines that a search starts from, how they are led to a change, and which figures they may hold."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from math import inf, isclose
from typing import Any

from configurator.authoring.diff.targets import Aim
from configurator.authoring.examples import inputs_of
from configurator.engine import LineValues
from configurator.errors import UnknownInputError
from configurator.expressions import Expression
from configurator.product import Product
from configurator.reading.line import Entries

_NEAREST_INPUTS = 8
_MOST_CHOICES_TRIED = 60
# How far beyond the figures of the examples a line may go.
_TIMES_THE_EXAMPLES = 4
_TIMES_A_NEGATIVE_EXAMPLE = 1.5


@lru_cache(2)
def example_lines(product: Product) -> dict[str, list[Entries]]:
    """Read the inputs of each example, by its check."""
    lines: dict[str, list[Entries]] = {}
    for name, check in product.rules.content.checks.items():
        for example in check.examples:
            with suppress(UnknownInputError):
                entries = product.reader.read(inputs_of(example), ".").entries
                known = {key: entry for key, entry in entries.items() if entry is not None}
                lines.setdefault(name, []).append(known)
    return lines


class UsualLines:
    """The examples of two rule sets. They also show what is usual for each input: its sign and its size."""

    def __init__(self, old: Product, new: Product) -> None:
        self._sides = (old.rules, new.rules)
        self.by_check = dict(example_lines(old))
        if old.rules.content.checks != new.rules.content.checks:
            self.by_check |= example_lines(new)
        self._figures: dict[str, set[float]] = defaultdict(set)
        for lines in self.by_check.values():
            for line in lines:
                for name, figure in _figures_in(line):
                    self._figures[name].add(figure)
        self.by_check[""] = [_plain_line(new)]

    def of_checks(self, checks: Iterable[str], *, with_items: bool = False) -> list[Entries]:
        """List these checks' examples: those without items of a repeated input, or else those with."""
        repeats = self._sides[1].repeats
        lines = (line for check in checks for line in self.by_check.get(check, ()))
        return [line for line in lines if line.keys().isdisjoint(repeats) != with_items]

    def allows(self, line: Entries) -> bool:
        """Tell whether a line looks like something that a customer could order."""
        return all(self.allows_figure(name, figure) for name, figure in _figures_in(line))

    def allows_figure(self, name: str, figure: float) -> bool:
        """Tell whether the old or the new rules accept a figure, and it is near the usual ones."""
        seen = self._figures[name]
        if figure in seen:
            return True
        definitions = [rules.inputs[name] for rules in self._sides if name in rules.inputs]
        if not any(definition.accepts(figure) for definition in definitions):
            return False
        lowest, highest = _range_around(seen)
        # An input that says what is typical for it knows better than its examples.
        if definitions[-1].typical_max is not None:
            highest = definitions[-1].typical_max
        return lowest <= figure <= highest


def _figures_in(line: Entries) -> list[tuple[str, float]]:
    return [(name, entry) for name, entry in line.items() if isinstance(entry, float)]


def _range_around(figures: set[float]) -> tuple[float, float]:
    lowest, highest = min(figures, default=0), max(figures, default=0)
    if lowest < 0:
        return lowest * _TIMES_A_NEGATIVE_EXAMPLE, max(highest, -lowest) * _TIMES_A_NEGATIVE_EXAMPLE
    return 0, highest * _TIMES_THE_EXAMPLES or inf


def _plain_line(product: Product) -> Entries:
    """Make a line for rules without examples: each input without a default, at a value that it accepts."""
    line: Entries = {}
    for name, definition in product.rules.inputs.items():
        if definition.has_default:
            continue
        if definition.is_number:
            bounds = (definition.minimum, definition.maximum, (definition.above or 0) + 1)
            line[name] = float(next(bound for bound in bounds if bound is not None))
        elif choices := choices_of(product, name):
            line[name] = choices[0]
    return line


def choices_of(product: Product, name: str) -> list[Any]:
    """List the entries that are worth trying for an input that is no number."""
    kind = product.rules.inputs[name].type
    if kind == "boolean":
        return [True, False]
    if name not in product.rules.choices:
        return []
    offered = product.rules.offered(name)[:_MOST_CHOICES_TRIED]
    return [(item,) for item in offered] if kind == "choices" else offered


def known_to(product: Product, line: Entries) -> Entries:
    """Leave out the inputs that only the other rule set has."""
    return {name: value for name, value in line.items() if name in product.rules.inputs}


def reaching(product: Product, line: Entries, aim: Aim) -> Entries:
    """Change a line so that the parts of a formula get their wanted values, as far as one input each can."""
    line = known_to(product, line)
    for part, wanted in aim.parts:
        if wanted is None:
            continue
        # The line is read first, as it may hold a choice or a figure that these rules refuse.
        entries = product.reader.read(line, ".").entries
        values = product.for_entries(entries).evaluator.values(entries)
        if _is(values.value_of(part), wanted):
            continue
        for name, entry in _ways_to(product, values, part, wanted):
            if _is(values.with_entry(name, entry).value_of(part), wanted):
                line = {**line, name: entry}
                break
    return line


def _ways_to(product: Product, line: LineValues, part: Expression, wanted: Any) -> Iterator[tuple[str, Any]]:
    """Propose entries that may give a part its wanted value: that value, one in proportion, any choice."""
    rules = product.rules
    inputs = rules.inputs_behind(part)[:_NEAREST_INPUTS]
    if isinstance(wanted, float):
        present = line.value_of(part)
        numbers = [name for name in inputs if rules.inputs[name].is_number]
        for name in sorted(numbers, key=lambda name: name not in line.entries):
            figures, number = [wanted], line.get(name)
            if isinstance(number, float) and isinstance(present, float) and present:
                figures.append(float(f"{number * wanted / present:.10g}"))
            yield from ((name, figure) for figure in filter(rules.inputs[name].accepts, figures))
    elif having := [name for name in inputs if wanted in rules.choices.get(name, ())]:
        for name in having:
            yield name, (wanted,) if rules.inputs[name].type == "choices" else wanted
        return
    for name in inputs:
        for choice in choices_of(product, name):
            yield name, choice


def _is(value: Any, wanted: Any) -> bool:
    if isinstance(value, float) and isinstance(wanted, float):
        return isclose(value, wanted)
    return wanted in value if isinstance(value, tuple) else bool(value == wanted)
