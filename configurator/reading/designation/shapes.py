"""Places the numbers that have no name, by the order in which they and the anchor stand.

The pattern "{width} {profile}/{length}" reads the two numbers of "25 T10/1250".
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, product
from typing import NamedTuple

from configurator.expressions import Expression
from configurator.reading.designation.facts import Facts
from configurator.reading.designation.marking import MarkedText
from configurator.reading.designation.pieces import Piece
from configurator.reading.designation.tracing import ask
from configurator.reading.designation.vocabulary import Vocabulary
from configurator.reading.rule_source import RuleSource

PATTERN = re.compile(r"(?:\s*(?:[-/x]\s*)?\{[\w|]+\})+\s*")
_SLOT = re.compile(r"([-/x]?)\s*\{([\w|]+)\}")
MOST_NUMBERS = 6
"""With more nameless numbers than this, none is read: the ways to place them multiply."""


def slots_of(pattern: str) -> list[tuple[str, list[str]]]:
    """Give for each slot the separator that must stand before it, and the names that may fill it."""
    return [(separator, names.split("|")) for separator, names in _SLOT.findall(pattern)]


class Condition:
    """A formula on several inputs, asked in such a way that a trace can ask it again."""

    def __init__(self, expression: Expression) -> None:
        self._names = [name for name in expression.names if name not in expression.scope.tables]
        self._tests = cache(expression.test_of)

    def holds(self, state: Mapping[str, object], consulted: set[str]) -> bool:
        consulted.update(self._names)
        given = tuple(name for name in self._names if state.get(name) is not None)
        return ask(self._tests(given), *map(state.get, given))


class _Pattern(NamedTuple):
    separators: Sequence[str]
    """One for each slot, the anchor's included."""
    figures: list[list[str]]
    when: Condition | None
    priority: int
    effect: str | None


class Placement(NamedTuple):
    """What some of the nameless numbers state by one pattern."""

    facts: Facts = ()
    used: tuple[int, ...] = ()
    """The places of the numbers that were read, among the pieces."""
    priority: int = 0
    skipped: int = 0
    """How many other numbers stand in between."""
    effect: str | None = None


@dataclass(slots=True)
class Grouping:
    """One way to cut a text into pieces. A place is an index among those."""

    marked: MarkedText
    pieces: Sequence[Piece]
    numbers: list[int]
    """The places of the numbers that wait for a shape."""
    anchor_place: int | None
    anchor_state: Mapping[str, object]
    stated: Mapping[str, object]
    """What other columns and the other pieces state."""

    def slots(self, used: Sequence[int]) -> list[int]:
        """Give the places of these numbers and of the anchor, in order."""
        return list(used) if self.anchor_place is None else sorted((*used, self.anchor_place))


class Shapes:
    """The patterns of `reading.shapes`, the highest priority first."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._figure = vocabulary.figure
        self._patterns: dict[tuple[int, int], list[_Pattern]] = defaultdict(list)
        """By how many numbers stand before the anchor (-1 without one), and how many there are in all."""
        rules = vocabulary.rules
        anchor = [rules.reading.anchor]
        for index, shape in sorted(enumerate(rules.reading.shapes), key=lambda item: -item[1].priority):
            source = RuleSource(rules).at("reading", "shapes", index, "when")
            when = Condition(source.condition(shape.when)) if shape.when else None
            for text in shape.patterns:
                separators, slots = zip(*slots_of(text), strict=True)
                figures = [names for names in slots if names != anchor]
                before = slots.index(anchor) if anchor in slots else -1
                pattern = _Pattern(separators, figures, when, shape.priority, shape.effect)
                self._patterns[before, len(figures)].append(pattern)

    def place(self, line: Grouping) -> list[Placement]:
        """Of the placements that use the most numbers, give those with the highest priority."""
        if len(line.numbers) > MOST_NUMBERS:
            return []
        for count in range(len(line.numbers), 0, -1):
            found = []
            for used in combinations(line.numbers, count):
                found += self._placements(line, used)
            if found:
                highest = max(placement.priority for placement in found)
                return [placement for placement in found if placement.priority == highest]
        return []

    def _placements(self, line: Grouping, used: tuple[int, ...]) -> list[Placement]:
        slots = line.slots(used)
        before = -1 if line.anchor_place is None else slots.index(line.anchor_place)
        gaps = [line.marked.prose.tokens[line.pieces[place].first].gap for place in slots]
        skipped = sum(slots[0] < place < slots[-1] and place not in used for place in line.numbers)
        found: list[Placement] = []
        for pattern in self._patterns.get((before, len(used)), ()):
            if found and pattern.priority < found[0].priority:
                break
            if all(map(str.__contains__, gaps, pattern.separators)):
                for facts in self._fillings(line, used, pattern):
                    found.append(Placement(facts, used, pattern.priority, skipped, pattern.effect))
        return found

    def _fillings(self, line: Grouping, used: tuple[int, ...], pattern: _Pattern) -> Iterator[Facts]:
        """Give each way in which the numbers fit the pattern's slots and meet its condition."""
        options = []
        for place, names in zip(used, pattern.figures, strict=True):
            amount = line.pieces[place].amount
            assert amount
            fitting = []
            for name in names:
                fitting += self._figure(name).read(amount, line.anchor_state)
            if not fitting:
                return
            options.append(fitting)
        for chosen in product(*options):
            facts: Facts = sum(chosen, ())
            if not pattern.when or pattern.when.holds({**line.stated, **dict(facts)}, line.marked.consulted):
                yield facts
