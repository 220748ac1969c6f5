"""What the parts of a designation state, and whether they agree."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from configurator.reading.designation.reuse.tracing import Derived, ask
from configurator.ruleset import RuleSet
from configurator.ruleset.scalars import TRUTHS

_ROUNDING = 1e-9


class Fact(NamedTuple):
    input: str
    value: object


Facts = tuple[Fact, ...]


def facts_of(rules: RuleSet, sets: Mapping[str, str]) -> Facts:
    """The facts behind a word's `sets`, whose values the rule file holds as text."""
    facts: list[Fact] = []
    for name, text in sets.items():
        spec = rules.inputs[name]
        if text in spec.means:
            facts += (Fact(other, value) for other, value in rules.meanings[name][text].items())
        elif spec.type == "boolean":
            facts.append(Fact(name, TRUTHS[text.lower()]))
        elif spec.is_number:
            facts.append(Fact(name, float(text)))
        else:
            facts.append(Fact(name, (text,) if spec.type == "choices" else text))
    return tuple(facts)


def is_recognised(rules: RuleSet, sets: Mapping[str, str]) -> bool:
    """False for a word whose choice is not yet offered on the rule set's date."""
    return all(text in rules.recognised(name) for name, text in sets.items() if name in rules.choices)


def _are_close(first: float, second: float, tolerance: float) -> bool:
    return abs(first - second) <= tolerance + _ROUNDING


class FactComparer:
    """Decides which statements about one input can stand together."""

    def __init__(self, rules: RuleSet) -> None:
        self._choices = {name: rules.recognised(name) for name in rules.choices}
        self._tolerances = rules.reading.tolerances
        self._combinations = rules.reading.combinations

    def agree(self, name: str, first: object, second: object) -> bool:
        if isinstance(first, float) and isinstance(second, float):
            return ask(_are_close, first, second, self._tolerances.get(name, 0))
        return first == second

    def settle(
        self, facts: Iterable[Fact], *, may_combine: bool
    ) -> tuple[dict[str, object], dict[str, list[object]]]:
        """A value for each input, and all the values of those on which the facts disagree."""
        values: dict[str, object] = {}
        disputed: dict[str, list[object]] = {}
        for name, value in facts:
            earlier = values.setdefault(name, value)
            if earlier is value:
                continue
            if isinstance(earlier, tuple) and isinstance(value, tuple):
                values[name] = tuple(choice for choice in self._choices[name] if choice in earlier + value)
            elif not self.agree(name, earlier, value):
                disputed.setdefault(name, [earlier]).append(value)
            elif isinstance(value, Derived):
                values[name] = value
        if disputed and may_combine:
            self._combine(values, disputed)
        return values, disputed

    def _combine(self, values: dict[str, object], disputed: dict[str, list[object]]) -> None:
        for combination in self._combinations:
            stated = disputed.get(combination.input)
            if stated and set(stated) <= {*combination.of, combination.gives}:
                values[combination.input] = combination.gives
                del disputed[combination.input]
