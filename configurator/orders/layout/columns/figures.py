"""Figures in the cells of an order, and the arithmetic that ties a quantity to a price and an amount."""

import re

from configurator.reading.numbers import Unclear, parse_with_unit

_CURRENCY = re.compile(r"[€$£]|\b(?:EUR|CHF|GBP|USD|Fr)\b\.?|[.,][-–]+$")
_CENT = 0.01


def readings(text: str, decimal: str | None = None) -> tuple[float, ...]:
    """List what the figure that a cell starts with may be: 1.500 has two readings, and a word none."""
    parsed = parse_with_unit(_CURRENCY.sub("", text).strip(), decimal)
    if parsed is None or (parsed[1][:1] in tuple(".,:/-") and parsed[1][1:2].isdigit()):  # a date or a code
        return ()
    return tuple(parsed[0]) if isinstance(parsed[0], Unclear) else (parsed[0],)


def is_product(quantity: float, price: float, amount: float) -> bool:
    """Say whether quantity times price is the amount, though price and amount were rounded to the cent."""
    tolerance = min(abs(quantity) * _CENT / 2, abs(price) / 4) + _CENT / 2
    return price != 0 and abs(quantity * price - amount) <= tolerance


def is_count(text: str) -> bool:
    """Say whether a cell is a bare whole number, small enough to be a quantity."""
    return text.isdecimal() and len(text) <= 4 and (text == "0" or text[0] != "0")
