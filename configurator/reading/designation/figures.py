"""Reads a number as one of the things that it can stand for, such as a size, a count or a code."""

from collections.abc import Callable, Mapping
from functools import lru_cache, partial

from configurator.expressions import Expression
from configurator.reading.designation.amounts import Amount, values_of
from configurator.reading.designation.facts import Fact, Facts
from configurator.reading.designation.formulas import FIGURE_NAMES, formula
from configurator.reading.designation.reuse.tracing import Derived, ask
from configurator.reading.units import factor
from configurator.ruleset import RuleSet
from configurator.ruleset.models.reading import Figure

_DECIMALS = 9
Converter = Callable[[str], float | tuple[float, ...]]
"""Gives a written number's value, or all its values if it has none or two."""


class FigureReader:
    def __init__(self, rules: RuleSet, name: str) -> None:
        spec = None if name in rules.reading.figures else rules.inputs[name]
        figure = Figure(input=name, unit=spec.unit) if spec else rules.reading.figures[name]
        self.unit = figure.unit or ""
        self.beside = frozenset(figure.beside)
        self.needs_name = figure.named
        self._input = figure.input
        self._is_whole = spec.type == "integer" if spec else not figure.unit
        self._typical_max = rules.inputs[figure.input].typical_max if figure.input else None
        self._when, self._value, self._thousands = (
            formula(rules, getattr(figure, key), "figures", name, key, extra=FIGURE_NAMES)
            for key in ("when", "value", "thousands")
        )
        self._converters: dict[tuple[object, ...], Converter | None] = {}

    def read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        """What the amount states as this figure: nothing if it does not fit, two things if unclear."""
        readings = self._read(amount, anchor)
        # Alternatives are all stated, so that they contradict each other and are asked about.
        for other in amount.others:
            more = self._read(other, anchor)
            readings = [facts + sum(more, ()) for facts in readings if more]
        return [facts + amount.facts for facts in readings] if amount.facts else readings

    def _read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        key = (amount.unit, len(amount.written) if amount.is_bare else 0, *anchor.values())
        if key not in self._converters:
            self._converters[key] = self._converter({**anchor, "written_unit": amount.unit, "digits": key[1]})
        if (convert := self._converters[key]) is None:
            return []
        found = ask(convert, amount.written)
        values = found if isinstance(found, tuple) else (found,)
        return [(Fact(self._input, value),) if self._input else () for value in values]

    def _converter(self, state: dict[str, object]) -> Converter | None:
        """None if no number fits with this anchor, unit and count of digits, whatever its value."""
        unit = str(state["written_unit"])
        scale = factor(unit, self.unit) if unit else 1.0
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
            if self._when is None or self._when.function(state.get, state) is True:
                value = _worked_out(self._value, state, figure) if self._value else figure
                values += [] if value is None else [value]
        return values[0] if len(values) == 1 else tuple(values)

    def _numbers(
        self, values: tuple[float, ...], state: dict[str, object], scale: float
    ) -> tuple[float, ...]:
        if len(values) == 1:
            return () if self._is_whole and not values[0].is_integer() else values
        small, large = values
        if self._is_whole:
            return (large,)
        if self._thousands and (is_large := self._thousands.value(state | {"figure": small})) is not None:
            return (large if is_large else small,)
        return (small,) if self._typical_max is not None and large * scale > self._typical_max else values


def _worked_out(value: Expression, state: dict[str, object], figure: float) -> float | None:
    result = value.function(state.get, state)
    if not isinstance(result, int | float):
        return None
    rounded = round(float(result), _DECIMALS)
    return figure if figure in (result, rounded) else Derived(rounded)


class FigureReaders(dict[str, FigureReader]):
    """The readers by name, each made when first needed."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules

    def __missing__(self, name: str) -> FigureReader:
        return self.setdefault(name, FigureReader(self._rules, name))
