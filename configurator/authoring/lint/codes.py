"""Warns where two configurations get one code. They are found by writing many, and reading each back."""

import random
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations, islice, product
from typing import Any

from configurator.reading.codes.code import Code, FoundCode, UnwritableError
from configurator.reading.codes.patterns import read_codes
from configurator.reading.codes.segments import NumberSegment, OptionalPart, Segment, SeveralChoicesSegment
from configurator.ruleset import Report, RuleSet
from configurator.ruleset.catalog.conditions import value_text

# Codes clash where neighbouring segments run into each other, so each run of this many is tried in full.
_NEIGHBOURS = 3
_MOST_A_RUN = 1500
_MOST_AT_RANDOM = 1000

_Values = dict[str, Any]


def lint_codes(rules: RuleSet, report: Report) -> None:
    """Warn of the first clash in each positional code."""
    for name, code in read_codes(rules).items():
        if message := next(_clashes(code), None):
            hint = "Give each choice letters of its own, pad numbers and limit them, or put a dash between."
            report(rules.place("codes", name, "pattern"), "shared-code", message, hint, "warning")


def _clashes(code: Code) -> Iterator[str]:
    for values in _configurations(code):
        with suppress(UnwritableError):
            text, meant = code.write(values), code.essence(values)
            found = next(code.find(text), None)
            for other in map(code.essence, found.readings if isinstance(found, FoundCode) else ()):
                if other != meant:
                    both = f"({_difference(meant, other)}) and ({_difference(other, meant)})"
                    yield f"{text} would be the code of both {both}."


def _configurations(code: Code) -> Iterator[_Values]:
    """Give every combination for each run of neighbouring segments, and then some that are all random."""
    samples = {segment.input: _samples(segment, code) for segment in code.segments}
    for part in code.parts:
        for segment in part.segments if isinstance(part, OptionalPart) else ():
            samples[segment.input].append(code.defaults.get(segment.input))
    if not all(samples.values()):
        return
    chance, names = random.Random(0), list(samples)

    def at_random() -> _Values:
        return {name: chance.choice(samples[name]) for name in names}

    for start in range(max(len(names) - _NEIGHBOURS, 0) + 1):
        run = names[start : start + _NEIGHBOURS]
        for values in islice(product(*map(samples.__getitem__, run)), _MOST_A_RUN):
            yield at_random() | dict(zip(run, values, strict=True))
    for _ in range(_MOST_AT_RANDOM):
        yield at_random()


def _samples(segment: Segment, code: Code) -> list[Any]:
    """List the values to try: the choices, or numbers of each length and with the digits of a choice."""
    if isinstance(segment, SeveralChoicesSegment):
        return [*combinations(segment.letters, 1), *combinations(segment.letters, 2)]
    if not isinstance(segment, NumberSegment):
        return list(segment.letters)
    letters: list[str] = []
    for other in code.segments:
        if not isinstance(other, NumberSegment):
            letters += (fixed.text for fixed in other.letters.values())
    written = ["1" * length for length in range(1, segment.digits + 4)]
    for digits in sorted(set(re.findall(r"\d+", " ".join(letters))))[:8]:
        written += [digits, f"1{digits}", f"{digits}1"]
    numbers = {float(text) / segment.times for text in written}
    numbers |= {end for end in (segment.definition.minimum, segment.definition.maximum) if end is not None}
    return sorted(filter(segment.definition.accepts, numbers))


def _difference(values: _Values, other: _Values) -> str:
    """Say what tells one configuration from the other, as "width=12, colour=red" or "no colour"."""
    parts = []
    for name, value in values.items():
        if other.get(name) != value:
            parts.append(f"{name}={'+'.join(value) if isinstance(value, tuple) else value_text(value)}")
    return ", ".join(parts) or f"no {', '.join(other.keys() - values)}"
