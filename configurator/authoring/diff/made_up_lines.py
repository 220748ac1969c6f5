"""Lines to try a change on: the rules' own examples, altered until they reach the change."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from math import isclose
from typing import Any

from configurator.authoring.diff.targets import Aim
from configurator.authoring.examples import inputs_of
from configurator.engine import Outcome
from configurator.errors import UnknownInputError
from configurator.expressions import Expression
from configurator.product import Product
from configurator.reading.line import Entries

_NEAREST_INPUTS = 8
_MOST_CHOICES_TRIED = 60


@lru_cache(2)
def example_lines(product: Product) -> dict[str, list[Entries]]:
    """By check, the inputs of each of its examples."""
    lines: dict[str, list[Entries]] = {}
    for name, check in product.rules.content.checks.items():
        for example in check.examples:
            with suppress(UnknownInputError):
                entries = product.reader.read(inputs_of(example), ".").entries
                lines.setdefault(name, []).append({k: v for k, v in entries.items() if v is not None})
    return lines


def plain_line(product: Product) -> Entries:
    """For rules without examples: every input that has no default, at some value that it accepts."""
    line: Entries = {}
    for name, definition in product.rules.inputs.items():
        if definition.is_number and not definition.has_default:
            bounds = (definition.minimum, definition.maximum, (definition.above or 0) + 1)
            line[name] = float(next(bound for bound in bounds if bound is not None))
        elif not definition.has_default and (choices := choices_of(product, name)):
            line[name] = choices[0]
    return line


def choices_of(product: Product, name: str) -> list[Any]:
    """List the entries that are worth trying for an input that is no number."""
    kind = product.rules.inputs[name].type
    offered = product.rules.offered(name)[:_MOST_CHOICES_TRIED] if name in product.rules.choices else []
    if kind == "boolean":
        return [True, False]
    return [(item,) for item in offered] if kind == "choices" else offered


def known_to(product: Product, line: Entries) -> Entries:
    """Leave out the inputs that only the other rule set has."""
    return {name: value for name, value in line.items() if name in product.rules.inputs}


def outcome_of(product: Product, line: Entries) -> Outcome:
    """Evaluate a made-up line. It is read first, as it may hold a choice or cell that these rules refuse."""
    return product.evaluate(product.reader.read(known_to(product, line), ".").entries)


def reaching(product: Product, line: Entries, aim: Aim) -> Entries:
    """The line with those inputs changed that give the parts their wanted values, as far as can be."""
    for key, wanted in aim.parts:
        if wanted is not None and not _is(present := _key_value(product, line, key), wanted):
            trials = _trials(product, line, key, present, wanted)
            line = next((trial for trial in trials if _is(_key_value(product, trial, key), wanted)), line)
    return line


def _trials(product: Product, line: Entries, key: Expression, present: Any, wanted: Any) -> Iterator[Entries]:
    rules = product.rules
    inputs = rules.inputs_behind(key)[:_NEAREST_INPUTS]
    if isinstance(wanted, float):
        numbers = [name for name in inputs if rules.inputs[name].is_number]
        for name in sorted(numbers, key=lambda name: name not in line):
            yield {**line, name: wanted}
            number = outcome_of(product, line).get(name)
            if isinstance(number, float) and isinstance(present, float) and present:
                yield {**line, name: float(f"{number * wanted / present:.10g}")}
    elif having := [name for name in inputs if wanted in rules.choices.get(name, ())]:
        for name in having:
            yield {**line, name: (wanted,) if rules.inputs[name].type == "choices" else wanted}
        return
    for name in inputs:
        yield from ({**line, name: choice} for choice in choices_of(product, name))


def _key_value(product: Product, line: Entries, key: Expression) -> Any:
    return outcome_of(product, line).value_of(key)


def _is(value: Any, wanted: Any) -> bool:
    if isinstance(value, float) and isinstance(wanted, float):
        return isclose(value, wanted)
    return wanted in value if isinstance(value, tuple) else bool(value == wanted)
