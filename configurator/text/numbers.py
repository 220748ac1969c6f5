"""Numbers for people to read: the language's decimal mark, no thousands marks, no trailing zeros."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any

from configurator.expressions.functions import round_half_up

_DECIMALS = 2
_TYPED_DECIMALS = 4
_MOST_DECIMALS = 9


class Precise(float):
    """A number that needs more decimals than usual, to be told from another in the same sentence."""

    decimals: int


@cache
def decimal_mark(lang: str) -> str:
    if lang == "en":
        return "."
    from babel import UnknownLocaleError
    from babel.numbers import get_decimal_symbol

    try:
        return get_decimal_symbol(lang.replace("-", "_"))
    except (UnknownLocaleError, ValueError):
        return "."


def plain(number: float, decimals: float | None = None) -> str:
    """Write a number with a point: 12.5, 33.33, 0.00123.

    By default it gets two decimals, but a typed figure stays whole and a small one keeps three digits.
    """
    if number % 1 == 0:
        return str(int(number))
    places = _usual_decimals(number) if decimals is None else _places(decimals)
    text = f"{round_half_up(number, places):.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def localised(number: float, lang: str, decimals: float | None = None) -> str:
    text = plain(number, decimals)
    return text.replace(".", decimal_mark(lang)) if "." in text else text


def fixed(number: float, decimals: float, mark: str) -> str:
    """Write a number with exactly this many decimals, trailing zeros included."""
    places = _places(decimals)
    return f"{round_half_up(number, places):.{places}f}".replace(".", mark)


def with_unit(figure: str, unit: str | None) -> str:
    return f"{figure}{unit or ''}" if unit in (None, "°") else f"{figure} {unit}"


def _places(decimals: float) -> int:
    return min(max(int(decimals), 0), _MOST_DECIMALS)


def _usual_decimals(number: float) -> int:
    if isinstance(number, Precise):
        return number.decimals
    if math.isclose(round(number, _TYPED_DECIMALS), number, rel_tol=1e-12):
        return _TYPED_DECIMALS
    leading_zeros = max(-math.floor(math.log10(abs(number))), 0)
    return min(_DECIMALS + leading_zeros, _MOST_DECIMALS)


def keep_apart(variables: dict[str, Any]) -> None:
    """Give close numbers more decimals, so that no message says "80 mm is under 80 mm"."""
    numbers = [value for value in variables.values() if value.__class__ is float]
    if len(numbers) < 2:
        return
    for name, number in variables.items():
        if number.__class__ is not float or not number % 1:
            continue
        gaps = [abs(number - other) for other in numbers]
        gap = min((gap for gap in gaps if gap > abs(number) * 1e-9), default=1)  # less is arithmetic noise
        if gap < 10**-_DECIMALS:
            precise = variables[name] = Precise(number)
            needed = 1 - math.floor(math.log10(gap))
            precise.decimals = min(max(needed, _usual_decimals(number)), _MOST_DECIMALS)


def for_json(value: Any) -> Any:
    """Give a state without arithmetic noise, and whole numbers as integers."""
    if isinstance(value, float):
        number = value if value.is_integer() and abs(value) < 1e12 else float(f"{value:.12g}")
        return int(number) if number.is_integer() and abs(number) < 1e15 else number
    if not isinstance(value, (str, bool)) and isinstance(value, Sequence):
        return [for_json(item) for item in value]
    return value
