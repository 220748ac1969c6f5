"""The parts of a code's pattern. Each writes its text, if it can, and yields every way to read it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

from configurator.ruleset.models.rules import Input

_DIGITS = re.compile(r"[0-9]{1,12}")
_DECIMALS = re.compile(r"[.,][0-9]{1,9}")
_DASHES = r"\s*[-‐-―−]\s*"

Values: TypeAlias = Mapping[str, Any]
Readings: TypeAlias = Iterator[tuple[int, Any]]
"""Where a segment may end, each with the value that it then has."""


@dataclass(frozen=True)
class FixedText:
    text: str

    @cached_property
    def _as_typed(self) -> re.Pattern[str]:
        """The text as people type it: case, the kind of dash, and spaces around a mark do not matter."""
        parts = []
        for sign in self.text:
            spaces = "" if sign.isalnum() else r"\s*"
            parts.append({"-": _DASHES, " ": r"\s+"}.get(sign, spaces + re.escape(sign) + spaces))
        return re.compile("".join(parts), re.IGNORECASE)

    def end_in(self, text: str, start: int) -> int | None:
        found = self._as_typed.match(text, start)
        return found.end() if found else None


@dataclass(frozen=True)
class ChoiceSegment:
    """The letters for one choice, or for true or false."""

    input: str
    letters: Mapping[Any, FixedText]

    def write(self, value: Any) -> str | None:
        return self.letters[value].text if value in self.letters else None

    def readings(self, text: str, start: int) -> Readings:
        for value, letters in self.letters.items():
            if (end := letters.end_in(text, start)) is not None:
                yield end, value


@dataclass(frozen=True)
class SeveralChoicesSegment(ChoiceSegment):
    """The letters of all that are chosen, one after the other."""

    def write(self, value: Any) -> str | None:
        chosen = [letters.text for choice, letters in self.letters.items() if choice in value]
        return "".join(chosen) if len(chosen) == len(value) else None

    def readings(self, text: str, start: int, taken: frozenset[str] = frozenset()) -> Readings:
        for end, choice in super().readings(text, start):
            if choice not in taken:
                chosen = taken | {choice}
                yield end, tuple(name for name in self.letters if name in chosen)
                yield from self.readings(text, end, chosen)


@dataclass(frozen=True)
class NumberSegment:
    """The digits of a number input, multiplied by `times`: 2.5 times 10 in three digits is "025"."""

    input: str
    definition: Input
    digits: int
    """Zeros in front make up this many. A larger number takes more."""
    times: float

    def write(self, value: Any) -> str | None:
        whole, point, decimals = f"{value * self.times:.9f}".rstrip("0").rstrip(".").partition(".")
        return whole.zfill(self.digits) + point + decimals if value >= 0 else None

    def readings(self, text: str, start: int) -> Readings:
        run = _DIGITS.match(text, start)
        if run is None:
            return
        ends = list(range(start + self.digits, run.end() + 1))
        if ends and (decimals := _DECIMALS.match(text, run.end())):
            ends += range(run.end() + 2, decimals.end() + 1)
        for end in ends:
            written = text[start:end].replace(",", ".")
            value = float(f"{float(written) / self.times:.12g}")
            if self.write(value) == written:
                yield end, value


Segment: TypeAlias = ChoiceSegment | NumberSegment


@dataclass(frozen=True)
class OptionalPart:
    parts: tuple[FixedText | Segment, ...]

    @property
    def segments(self) -> list[Segment]:
        return [part for part in self.parts if not isinstance(part, FixedText)]


PatternPart: TypeAlias = FixedText | Segment | OptionalPart
