"""The functions of the rule language that need all their arguments, and their signatures.

Every number is a float, so none can grow without bound. `isclose` allows the relative 1e-9 of noise.
"""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import isclose
from typing import Any, NamedTuple

from configurator.expressions import geometry
from configurator.expressions.types import BOOLEAN, NUMBER, TEXT, Type, list_of

MAX_STEPS = 1000
MAX_LIST_LENGTH = 20_000


def floor(number: float) -> float:
    """Round down, unless the number falls short of a whole one by noise alone."""
    below = number // 1.0
    return below + 1.0 if number != below and isclose(number, below + 1.0) else below


def ceil(number: float) -> float:
    return 0.0 - floor(-number)


def round_half_up(number: float, digits: float = 0.0) -> float:
    """Round as a spreadsheet does: halves go away from zero."""
    if number < 0.0:
        return 0.0 - round_half_up(-number, digits)
    if digits:
        scale = math.pow(10.0, digits // 1.0)
        return round_half_up(number * scale) / scale
    return (number + 0.5 + (number * 1e-9 if number < 1e5 else 1e-4)) // 1.0


def remainder(number: float, step: float) -> float:
    return 0.0 if multiple_of(number, step) else number % step


def multiple_of(number: float, step: float) -> bool:
    return isclose(number, (number / step + 0.5) // 1.0 * step)


@lru_cache(1000)
def steps(start: float, stop: float, step: float) -> tuple[float, ...]:
    """List the numbers from `start` to `stop`, which is included if a step lands on it."""
    count = floor((stop - start) / step) + 1.0
    if not count <= MAX_STEPS:
        raise ValueError("too many steps")
    return tuple(start + index * step for index in range(int(count)))


def join_lists(left: tuple[Any, ...], right: tuple[Any, ...]) -> tuple[Any, ...]:
    if len(left) + len(right) > MAX_LIST_LENGTH:
        raise ValueError("list too long")
    return left + right


def has_number(numbers: Sequence[float], number: float) -> bool:
    return number in numbers or any(isclose(number, other) for other in numbers)


def asin(ratio: float) -> float:
    """Take the arcsine, also of a ratio that noise has pushed just past 1."""
    if not -1.0 <= ratio <= 1.0 and isclose(abs(ratio), 1.0):
        ratio = math.copysign(1.0, ratio)
    return math.asin(ratio)


class Function(NamedTuple):
    """A function with its signature. `optional` counts the last parameters that may be left out."""

    run: Callable[..., Any]
    parameters: tuple[Type, ...] = (NUMBER,)
    result: Type = NUMBER
    keeps_unit: bool = False
    optional: int = 0


FUNCTIONS = {
    "abs": Function(abs, keeps_unit=True),
    "floor": Function(floor, keeps_unit=True),
    "ceil": Function(ceil, keeps_unit=True),
    "round": Function(round_half_up, (NUMBER, NUMBER), keeps_unit=True, optional=1),
    "sqrt": Function(math.sqrt),
    "exp": Function(math.exp),
    "log": Function(math.log),
    "sin": Function(math.sin),
    "cos": Function(math.cos),
    "tan": Function(math.tan),
    "asin": Function(asin),
    "acos": Function(lambda ratio: math.pi / 2 - asin(ratio)),
    "atan": Function(math.atan),
    "radians": Function(math.radians),
    "degrees": Function(math.degrees),
    "distance": Function(geometry.distance, (NUMBER,) * 4, keeps_unit=True),
    "direction": Function(geometry.direction, (NUMBER,) * 4),
    "distance_to_line": Function(geometry.distance_to_line, (NUMBER,) * 6, keeps_unit=True),
    "tangent_length": Function(geometry.tangent_length, (NUMBER,) * 6, keeps_unit=True),
    "tangent_direction": Function(geometry.tangent_direction, (NUMBER,) * 6),
    "tangent_path": Function(geometry.tangent_path, (NUMBER,) * 6, keeps_unit=True),
    "lines_cross": Function(geometry.lines_cross, (NUMBER,) * 8, BOOLEAN),
    "number": Function(float, (TEXT,)),
    "multiple_of": Function(multiple_of, (NUMBER, NUMBER), BOOLEAN),
    "steps": Function(steps, (NUMBER, NUMBER, NUMBER), list_of(NUMBER)),
    "sum": Function(math.fsum, (list_of(NUMBER),)),
    "any": Function(any, (list_of(BOOLEAN),), BOOLEAN),
    "all": Function(all, (list_of(BOOLEAN),), BOOLEAN),
}
