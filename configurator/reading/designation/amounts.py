"""A number as written, and the values that its marks allow."""

import re
from dataclasses import dataclass
from functools import lru_cache

from configurator.reading.designation.facts import Facts
from configurator.reading.designation.reuse.tracing import ask
from configurator.reading.numbers import Unclear, parse_number

_LONGEST = 20
_FRACTION = re.compile(r"(?:(\d)[ -]+)?(\d+)/([1-9]\d*)")


@dataclass(slots=True)
class Amount:
    written: str
    """To learn its value, pass it to `ask`."""
    unit: str = ""
    facts: Facts = ()
    """What the spelling of its unit states besides."""
    others: tuple["Amount", ...] = ()
    """Its alternatives: the 460 of "455 or 460"."""
    upper: "Amount | None" = None
    """The other end of a range: the 80 of "20 to 80 °C"."""

    @property
    def is_bare(self) -> bool:
        """Whole, and without a unit: it may be a count or a code."""
        return not self.unit and self.written.isdecimal()


def amount_of(written: str) -> Amount | None:
    is_number = len(written) <= _LONGEST and (written.isdecimal() or ask(_has_value, written))
    return Amount(written) if is_number else None


@lru_cache(maxsize=4096)
def values_of(written: str) -> tuple[float, ...]:
    """One value, or for a number such as 1.500 the decimal one and the one in thousands."""
    if written.isdecimal():
        return (float(written),)
    if match := _FRACTION.fullmatch(written):
        return (int(match[1] or 0) + int(match[2]) / int(match[3]),)
    number = parse_number(written)
    return () if number is None else tuple(number) if isinstance(number, Unclear) else (number,)


def count_of(written: str) -> float | None:
    """The number as a quantity, if it is clearly one."""
    values = values_of(written) if len(written) <= _LONGEST else ()
    return values[0] if len(values) == 1 and values[0] > 0 else None


def _has_value(written: str) -> bool:
    return bool(values_of(written))
