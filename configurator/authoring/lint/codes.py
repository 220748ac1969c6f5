"""Two configurations that would be written as one code, found by writing many and reading each back."""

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
from configurator.ruleset.decision_tables import value_text

# Codes clash where neighbouring segments run into each other, so each run of this many is tried in full.
_NEIGHBOURS = 3
_MOST_A_RUN = 1500
_MOST_AT_RANDOM = 1000


def lint_codes(rules: RuleSet, report: Report) -> None:
    """Warn where two configurations get the same positional code."""
    for name, code in read_codes(rules).items():
        if clash := next(_clashes(code), None):
            text, one, other = clash
            message = f"{text} would be the code of both ({_shown(one, other)}) and ({_shown(other, one)})."
            hint = "Give each choice letters of its own, pad numbers and limit them, or put a dash between."
            report(rules.place("codes", name, "pattern"), "shared-code", message, hint, "warning")


def _clashes(code: Code) -> Iterator[tuple[str, dict[str, Any], dict[str, Any]]]:
    for values in _configurations(code):
        with suppress(UnwritableError):
            text, meant = code.write(values), code.essence(values)
            found = next(code.find(text), None)
            for reading in found.readings if isinstance(found, FoundCode) else ():
                if (other := code.essence(reading)) != meant:
                    yield text, meant, other


def _configurations(code: Code) -> Iterator[dict[str, Any]]:
    chance = random.Random(0)
    optional = [segment for part in code.parts if isinstance(part, OptionalPart) for segment in part.segments]
    samples = {
        segment.input: [
            *_samples(segment, code),
            *([code.defaults.get(segment.input)] * (segment in optional)),
        ]
        for segment in code.segments
    }
    if not all(samples.values()):
        return
    names = list(samples)
    runs = [names[start : start + _NEIGHBOURS] for start in range(max(len(names) - _NEIGHBOURS, 0) + 1)]
    for run in runs:
        for values in islice(product(*(samples[name] for name in run)), _MOST_A_RUN):
            yield {name: chance.choice(samples[name]) for name in names} | dict(zip(run, values, strict=True))
    for _ in range(_MOST_AT_RANDOM):
        yield {name: chance.choice(samples[name]) for name in names}


def _samples(segment: Segment, code: Code) -> list[Any]:
    if isinstance(segment, SeveralChoicesSegment):
        return [chosen for count in (1, 2) for chosen in combinations(segment.letters, count)]
    if not isinstance(segment, NumberSegment):
        return list(segment.letters)
    # A number of each length, and those whose digits could belong to a choice beside them.
    letters = (other.letters.values() for other in code.segments if not isinstance(other, NumberSegment))
    runs = {run for texts in letters for fixed in texts for run in re.findall(r"\d+", fixed.text)}
    written = ["1" * length for length in range(1, segment.digits + 4)]
    written += [text for run in sorted(runs)[:8] for text in (run, f"1{run}", f"{run}1")]
    limits = (segment.definition.minimum, segment.definition.maximum)
    numbers = {
        *(float(text) / segment.times for text in written),
        *(end for end in limits if end is not None),
    }
    return sorted(filter(segment.definition.accepts, numbers))


def _shown(values: dict[str, Any], other: dict[str, Any]) -> str:
    """What tells one configuration from the other."""
    differing = {name: value for name, value in values.items() if other.get(name) != value}
    texts = {
        name: "+".join(value) if isinstance(value, tuple) else value_text(value)
        for name, value in differing.items()
    }
    return (
        ", ".join(f"{name}={text}" for name, text in texts.items())
        or f"no {', '.join(other.keys() - values)}"
    )
