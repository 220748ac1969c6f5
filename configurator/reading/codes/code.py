"""Writes a configuration's code, and finds codes in a text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from configurator.expressions import is_known
from configurator.reading.codes.segments import (
    ChoiceSegment,
    FixedText,
    NumberSegment,
    OptionalPart,
    PatternPart,
    Segment,
    Values,
)

# What hangs on a code by a dash or the like is part of it, and must not be left over as a harmless word.
_WORD_START = re.compile(r"(?<!\w)(?<!\w[-‐-―/.+])\S")
_SAME_WORD = re.compile(r"[-‐-―/.+]?\w|(?<=\d),\d")
# Less of a code than this is too little to say that one was meant.
_SHORTEST_BEGINNING = 4


class UnwritableError(Exception):
    """An input that the code needs is not known, or has no letters. The argument is its name."""


class FoundCode(NamedTuple):
    start: int
    end: int
    readings: list[dict[str, Any]]
    """One, unless two configurations share the code."""


class BrokenCode(NamedTuple):
    """A text that begins as a code does, and goes wrong."""

    start: int
    stuck_at: int
    expected: PatternPart | None
    """None where the code should have ended; an optional part where it may have."""


@dataclass
class _Attempt:
    """The readings from one start by where they end, and the furthest point that any reached."""

    text: str
    by_end: dict[int, list[dict[str, Any]]] = field(default_factory=dict)
    stuck_at: int = 0
    expected: PatternPart | None = None


@dataclass(frozen=True)
class Code:
    """One pattern of the `codes` section."""

    parts: Sequence[PatternPart]
    defaults: Values
    """An optional part is left out if it would only state these."""

    @property
    def segments(self) -> list[Segment]:
        found = []
        for part in self.parts:
            if isinstance(part, OptionalPart):
                found += part.segments
            elif not isinstance(part, FixedText):
                found.append(part)
        return found

    def write(self, values: Values) -> str:
        return "".join(self._written(part, values) for part in self.parts)

    def _written(self, part: PatternPart, values: Values) -> str:
        if isinstance(part, FixedText):
            return part.text
        if isinstance(part, OptionalPart):
            stated = {segment.input: values[segment.input] for segment in part.segments}
            needed = part.parts if self.essence(stated) else ()
            return "".join(self._written(inner, values) for inner in needed)
        value = values[part.input]
        if value is None and not isinstance(part, NumberSegment) and False in part.letters:
            value = False
        text = part.write(value) if is_known(value) else None
        if text is None:
            raise UnwritableError(part.input)
        return text

    def essence(self, values: Values) -> dict[str, Any]:
        """Give the values without what goes without saying: defaults, and false where there is no default."""
        given = {name: value for name, value in values.items() if value is not None}
        return {name: x for name, x in given.items() if not _is_same(x, self.defaults.get(name, False))}

    def find(self, text: str) -> Iterator[FoundCode | BrokenCode]:
        """Find from left to right each longest code that starts and ends with a word."""
        position = 0
        while word := _WORD_START.search(text, position):
            start, attempt = word.start(), _Attempt(text)
            self._follow(tuple(self.parts), start, {}, attempt)
            position = max(attempt.by_end, default=0)
            if position > start:
                yield FoundCode(start, position, self._possible(attempt.by_end[position]))
            elif attempt.stuck_at - start >= _SHORTEST_BEGINNING:
                yield BrokenCode(start, attempt.stuck_at, attempt.expected)
            position = max(position, start + 1)

    def _possible(self, readings: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """Keep the readings within the inputs' limits. If none is, all stay, so that the limit gets named."""
        within = readings
        for part in self.segments:
            if isinstance(part, NumberSegment):
                name, accepts = part.input, part.definition.accepts
                within = [each for each in within if name not in each or accepts(each[name])]
        return within or readings

    def _follow(self, parts: tuple[PatternPart, ...], at: int, values: Values, attempt: _Attempt) -> None:
        """Try every way to read the remaining parts from a position in the text."""
        if at > attempt.stuck_at:
            attempt.stuck_at, attempt.expected = at, next(iter(parts), None)
        match parts:
            case ():
                readings = [] if _SAME_WORD.match(attempt.text, at) else attempt.by_end.setdefault(at, [])
                if self.essence(values) not in map(self.essence, readings):
                    readings.append(dict(values))
            case (FixedText() as fixed, *_):
                if (end := fixed.end_in(attempt.text, at)) is not None:
                    self._follow(parts[1:], end, values, attempt)
            case (OptionalPart(parts=inner), *_):
                self._follow(parts[1:], at, values, attempt)
                self._follow((*inner, *parts[1:]), at, values, attempt)
            case ((ChoiceSegment() | NumberSegment()) as segment, *_):
                for end, value in segment.readings(attempt.text, at):
                    self._follow(parts[1:], end, {**values, segment.input: value}, attempt)


def _is_same(value: object, other: object) -> bool:
    """Compare two values, without taking a zero for False as Python does."""
    return type(value) is type(other) and value == other
