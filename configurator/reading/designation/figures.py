"""Reads a written number as one of the things that it can stand for, such as a size, a count or a code."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

from configurator.expressions import NUMBER, TEXT
from configurator.reading.designation.facts import Fact, Facts
from configurator.reading.designation.tracing import Derived, ask
from configurator.reading.numbers import Unclear, parse_number
from configurator.reading.rule_source import RuleSource
from configurator.reading.units import factor
from configurator.ruleset import RuleSet
from configurator.ruleset.models.reading import Figure

FIGURE_NAMES = {"figure": NUMBER, "digits": NUMBER, "written": TEXT, "written_unit": TEXT}
"""What a figure's formulas see besides the anchor."""
_LONGEST = 20
_DECIMALS = 9
_FRACTION = re.compile(r"(?:(\d)[ -]+)?(\d+)/([1-9]\d*)")

_Converter = Callable[[str], float | tuple[float, ...]]
"""Gives a written number's value, or all its values if it has none or two."""


@dataclass(slots=True)
class Amount:
    """A number as it is written, with its unit."""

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
        """Tell whether it is whole and has no unit, so that it may be a count or a code."""
        return not self.unit and self.written.isdecimal()


@lru_cache(maxsize=4096)
def values_of(written: str) -> tuple[float, ...]:
    """Give one value, or for a number such as 1.500 the decimal one and the one in thousands."""
    if len(written) > _LONGEST:
        return ()
    if written.isdecimal():
        return (float(written),)
    if match := _FRACTION.fullmatch(written):
        return (int(match[1] or 0) + int(match[2]) / int(match[3]),)
    number = parse_number(written)
    if isinstance(number, Unclear):
        return tuple(number)
    return () if number is None else (number,)


def is_amount(written: str) -> bool:
    """Tell whether a number has a value, which 1.2.3 has not."""
    return (written.isdecimal() and len(written) <= _LONGEST) or ask(_has_value, written)


def _has_value(written: str) -> bool:
    return bool(values_of(written))


class FigureReader:
    """Reads amounts as one entry of `reading.figures`, or as the number input of that name."""

    def __init__(self, rules: RuleSet, name: str) -> None:
        figure = rules.reading.figures.get(name) or Figure(input=name, unit=rules.inputs[name].unit)
        self.beside = frozenset(figure.beside)
        self._unit = figure.unit
        self._input = figure.input
        is_listed = name in rules.reading.figures
        self._is_whole = not figure.unit if is_listed else rules.inputs[name].type == "integer"
        self._typical_max = rules.inputs[figure.input].typical_max if figure.input else None
        source = RuleSource(rules).at("reading", "figures", name)
        self._when = source.optional(figure.when, FIGURE_NAMES)
        self._value = source.optional(figure.value, FIGURE_NAMES)
        self._thousands = source.optional(figure.thousands, FIGURE_NAMES)
        self._converters: dict[tuple[object, ...], _Converter | None] = {}

    def read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        """Give what the amount states as this figure: nothing if it does not fit, two things if unclear."""
        readings = self._read(amount, anchor)
        # Alternatives are all stated, so that they contradict each other and are asked about.
        for other in amount.others:
            more = self._read(other, anchor)
            readings = [facts + sum(more, ()) for facts in readings if more]
        return [facts + amount.facts for facts in readings] if amount.facts else readings

    def _read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        digits = len(amount.written) if amount.is_bare else 0
        key = (amount.unit, digits, *anchor.values())
        if key not in self._converters:
            self._converters[key] = self._converter({**anchor, "written_unit": amount.unit, "digits": digits})
        convert = self._converters[key]
        found = ask(convert, amount.written) if convert else ()
        values = found if isinstance(found, tuple) else (found,)
        if not self._input:
            return [()] * len(values)
        return [(Fact(self._input, value),) for value in values]

    def _converter(self, state: dict[str, object]) -> _Converter | None:
        """Make the converter for one anchor, unit and count of digits. None if no such number fits."""
        unit = str(state["written_unit"])
        scale = factor(unit, self._unit) if unit else 1.0
        given = {name: value for name, value in state.items() if value is not None}
        given |= dict.fromkeys(("figure", "written"))
        if scale is None or (self._when and self._when.evaluate(state, given) is False):
            return None
        return lru_cache(maxsize=2048)(partial(self._convert, given, scale))

    def _convert(self, fixed: dict[str, object], scale: float, written: str) -> float | tuple[float, ...]:
        state = fixed | {"written": written}
        values = []
        for number in self._numbers(values_of(written), state, scale):
            state["figure"] = figure = number if scale == 1 else round(number * scale, _DECIMALS)
            if self._when and self._when.function(state.get, state) is not True:
                continue
            result = self._value.function(state.get, state) if self._value else figure
            if result == figure:
                values.append(figure)
            elif isinstance(result, int | float):
                rounded = round(float(result), _DECIMALS)
                values.append(figure if rounded == figure else Derived(rounded))
        return values[0] if len(values) == 1 else tuple(values)

    def _numbers(self, values: Sequence[float], state: dict[str, object], scale: float) -> Sequence[float]:
        """Keep the values that this figure can have. Of 1.500 both stay, unless something decides."""
        if len(values) == 1:
            return () if self._is_whole and not values[0].is_integer() else values
        small, large = values
        is_large = self._is_whole or (self._thousands and self._thousands.value(state | {"figure": small}))
        if is_large:
            return (large,)
        is_too_large = self._typical_max is not None and large * scale > self._typical_max
        return (small,) if is_large is False or is_too_large else values
