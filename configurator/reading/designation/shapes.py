"""Placing the numbers that have no name, by the order in which they and the anchor stand."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, product
from typing import NamedTuple

from configurator.reading.designation.facts import Facts
from configurator.reading.designation.figures import FigureReaders
from configurator.reading.designation.formulas import Condition, formula
from configurator.reading.designation.pieces import Piece
from configurator.reading.language.tokens import Token
from configurator.ruleset import RuleSet

PATTERN = re.compile(r"(?:\s*(?:[-/x]\s*)?\{[\w|]+\})+\s*")
_SLOT = re.compile(r"([-/x]?)\s*\{([\w|]+)\}")
MOST_NUMBERS = 6
"""With more nameless numbers than this, none is read: the ways to place them multiply."""

Outline = tuple[int, int]
"""How many numbers stand before the anchor (-1 without an anchor), and how many there are in all."""


def slots_of(pattern: str) -> list[tuple[str, list[str]]]:
    """For each slot, the separator that must stand before it and the names that may fill it."""
    return [(separator, names.split("|")) for separator, names in _SLOT.findall(pattern)]


class _Pattern(NamedTuple):
    separators: tuple[tuple[int, str], ...]
    figures: tuple[list[str], ...]
    when: Condition | None
    priority: int
    effect: str | None


@dataclass(slots=True)
class Placement:
    facts: Facts = ()
    used: tuple[int, ...] = ()
    """The places of the numbers that were read, among the pieces."""
    priority: int = 0
    skipped: int = 0
    """How many other numbers stand in between."""
    effect: str | None = None


@dataclass(slots=True)
class Grouping:
    """One grouping of a text, as far as shapes need to know it."""

    pieces: Sequence[Piece]
    tokens: Sequence[Token]
    numbers: list[int]
    anchor_place: int | None
    anchor_state: Mapping[str, object]
    stated: Mapping[str, object]
    consulted: set[str]


class Shapes:
    def __init__(self, rules: RuleSet, figures: FigureReaders) -> None:
        self._rules = rules
        self._figures = figures

    def place(self, line: Grouping) -> list[Placement]:
        """Of the placements that use the most numbers, those with the highest priority."""
        for count in range(len(line.numbers) if len(line.numbers) <= MOST_NUMBERS else 0, 0, -1):
            found = [
                each for used in combinations(line.numbers, count) for each in self._placements(line, used)
            ]
            if found:
                highest = max(placement.priority for placement in found)
                return [placement for placement in found if placement.priority == highest]
        return [Placement()]

    def _placements(self, line: Grouping, used: tuple[int, ...]) -> list[Placement]:
        slots = used if line.anchor_place is None else sorted((*used, line.anchor_place))
        before = -1 if line.anchor_place is None else slots.index(line.anchor_place)
        readings: dict[tuple[int, str], list[Facts]] = {}
        found: list[Placement] = []
        for pattern in self._patterns.get((before, len(used)), ()):
            if found and pattern.priority < found[0].priority:
                break
            if all(
                sign in line.tokens[line.pieces[slots[slot]].first].gap for slot, sign in pattern.separators
            ):
                skipped = _skipped(line.numbers, slots, used)
                fillings = self._fillings(line, used, pattern, readings)
                found += [
                    Placement(facts, used, pattern.priority, skipped, pattern.effect) for facts in fillings
                ]
        return found

    def _fillings(
        self,
        line: Grouping,
        used: tuple[int, ...],
        pattern: _Pattern,
        readings: dict[tuple[int, str], list[Facts]],
    ) -> Iterator[Facts]:
        options = []
        for place, names in zip(used, pattern.figures, strict=True):
            amount = line.pieces[place].amount
            assert amount
            fitting = []
            for name in names:
                if (place, name) not in readings:
                    readings[place, name] = self._figures[name].read(amount, line.anchor_state)
                fitting += readings[place, name]
            if not fitting:
                return
            options.append(fitting)
        for chosen in product(*options):
            facts: Facts = sum(chosen, ())
            if not pattern.when or pattern.when.holds({**line.stated, **dict(facts)}, line.consulted):
                yield facts

    @cached_property
    def _patterns(self) -> dict[Outline, list[_Pattern]]:
        anchor = [self._rules.reading.anchor]
        patterns: dict[Outline, list[_Pattern]] = {}
        for index, shape in sorted(enumerate(self._rules.reading.shapes), key=lambda item: -item[1].priority):
            expression = formula(self._rules, shape.when, "shapes", index, "when")
            when = Condition(expression) if expression else None
            for slots in map(slots_of, shape.patterns):
                separators = tuple((place, sign) for place, (sign, _) in enumerate(slots) if sign)
                figures = tuple(names for _, names in slots if names != anchor)
                before = next((place for place, (_, names) in enumerate(slots) if names == anchor), -1)
                pattern = _Pattern(separators, figures, when, shape.priority, shape.effect)
                patterns.setdefault((before, len(figures)), []).append(pattern)
        return patterns


def _skipped(numbers: Sequence[int], slots: Sequence[int], used: Sequence[int]) -> int:
    return sum(slots[0] < place < slots[-1] and place not in used for place in numbers)
