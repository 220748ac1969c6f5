"""What a designation and its pieces state, and whether two statements agree."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.reading.designation.tracing import Derived, ask
from configurator.reading.line import Problem
from configurator.ruleset import RuleSet
from configurator.ruleset.scalars import TRUTHS

NOTE = "designation-note"
_ROUNDING = 1e-9


class Fact(NamedTuple):
    input: str
    value: object


Facts = tuple[Fact, ...]


class Denial(NamedTuple):
    """Something that the text says the product must not have."""

    input: str
    value: object
    """None denies every value: "no lid"."""
    text: str


@dataclass(slots=True)
class Designation:
    """All that was read from one text."""

    inputs: dict[str, object]
    """What the text states. An input that is being asked about is present, as None."""
    problems: Sequence[Problem]
    quantity: float | None = None
    article_span: slice | None = None
    """Where the text gives an article number."""
    denied: Sequence[Denial] = ()
    frame: str = ""
    """If other words stand around the product: the text with a mark in the place of all that was read."""
    foreign_words: str = ""
    """If the text does not name the product at all, the words that may name another article."""
    consulted: Collection[str] = field(default=(), compare=False)
    """The inputs for which the value in another column could have changed the reading."""

    @property
    def is_in_doubt(self) -> bool:
        return any(problem.rule != NOTE for problem in self.problems)

    def has(self, *rules: str) -> bool:
        """Tell whether it has a problem of one of these rules."""
        return any(problem.rule in rules for problem in self.problems)


def facts_of(rules: RuleSet, sets: Mapping[str, str]) -> Facts:
    """Give the facts behind a word's `sets`, whose values the rule file holds as text."""
    facts: list[Fact] = []
    for name, text in sets.items():
        spec = rules.inputs[name]
        if text in spec.means:
            facts += map(Fact._make, rules.meanings[name][text].items())
        elif spec.type == "boolean":
            facts.append(Fact(name, TRUTHS[text.lower()]))
        elif spec.is_number:
            facts.append(Fact(name, float(text)))
        else:
            facts.append(Fact(name, (text,) if spec.type == "choices" else text))
    return tuple(facts)


def is_recognised(rules: RuleSet, sets: Mapping[str, str]) -> bool:
    """Tell whether all of a word's choices exist by the rule set's date."""
    return all(text in rules.recognised(name) for name, text in sets.items() if name in rules.choices)


def _are_close(first: float, second: float, tolerance: float) -> bool:
    return abs(first - second) <= tolerance + _ROUNDING


class FactComparer:
    """Decides which statements about one input can stand together."""

    def __init__(self, rules: RuleSet) -> None:
        self._choices_of = rules.recognised
        self._tolerances = rules.reading.tolerances
        self._combinations = rules.reading.combinations

    def agree(self, name: str, first: object, second: object) -> bool:
        if isinstance(first, float) and isinstance(second, float):
            return ask(_are_close, first, second, self._tolerances.get(name, 0))
        return first == second

    def is_among(self, fact: Fact, facts: Iterable[Fact]) -> bool:
        return any(name == fact.input and self.agree(name, value, fact.value) for name, value in facts)

    def settle(
        self, facts: Iterable[Fact], *, may_combine: bool
    ) -> tuple[dict[str, object], dict[str, list[object]]]:
        """Give a value for each input, and all the values of those on which the facts disagree."""
        values: dict[str, object] = {}
        disputed: dict[str, list[object]] = {}
        for name, value in facts:
            earlier = values.setdefault(name, value)
            if earlier is value:
                continue
            if isinstance(earlier, tuple) and isinstance(value, tuple):
                values[name] = tuple(choice for choice in self._choices_of(name) if choice in earlier + value)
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
