"""What a number can stand for: an input as it is, or a figure of the rule set such as a count or a code."""

from collections.abc import Mapping

from configurator.reading.designation.amounts import Amount
from configurator.reading.designation.facts import Fact, Facts
from configurator.reading.designation.formulas import FIGURE_NAMES, formula
from configurator.reading.units import factor
from configurator.ruleset import RuleSet
from configurator.ruleset.models.reading import Figure

_DECIMALS = 9


class FigureReader:
    def __init__(self, rules: RuleSet, name: str) -> None:
        spec = None if name in rules.reading.figures else rules.inputs[name]
        figure = Figure(input=name, unit=spec.unit) if spec else rules.reading.figures[name]
        self.unit = figure.unit or ""
        self.beside = frozenset(figure.beside)
        self._input = figure.input
        self._is_whole = spec.type == "integer" if spec else not figure.unit
        self._typical_max = rules.inputs[figure.input].typical_max if figure.input else None
        self._when, self._value, self._thousands = (
            formula(rules, getattr(figure, key), "figures", name, key, extra=FIGURE_NAMES)
            for key in ("when", "value", "thousands")
        )
        self._has_formulas = bool(self._when or self._value)

    def read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        """What the amount states as this figure: nothing if it does not fit, two things if unclear."""
        readings = self._read(amount, anchor)
        # Alternatives are all stated, so that they contradict each other and are asked about.
        for other in amount.others:
            more = self._read(other, anchor)
            readings = [facts + sum(more, ()) for facts in readings if more]
        return [facts + amount.facts for facts in readings] if amount.facts else readings

    def _read(self, amount: Amount, anchor: Mapping[str, object]) -> list[Facts]:
        scale = factor(amount.unit, self.unit) if amount.unit and amount.unit != self.unit else 1.0
        if scale is None:
            return []
        readings = []
        for number in self._numbers(amount, anchor, scale):
            figure = number if scale == 1 else round(number * scale, _DECIMALS)
            if (facts := self._facts(figure, amount, anchor)) is not None:
                readings.append(facts)
        return readings

    def _numbers(self, amount: Amount, anchor: Mapping[str, object], scale: float) -> tuple[float, ...]:
        large = amount.in_thousands
        if large is None:
            return () if self._is_whole and not amount.value.is_integer() else (amount.value,)
        if self._is_whole:
            return (large,)
        if self._thousands:
            is_large = self._thousands.value(_state(amount.value, amount, anchor))
            if is_large is not None:
                return (large if is_large else amount.value,)
        if self._typical_max is not None and large * scale > self._typical_max:
            return (amount.value,)
        return (amount.value, large)

    def _facts(self, figure: float, amount: Amount, anchor: Mapping[str, object]) -> Facts | None:
        value = figure
        if self._has_formulas:
            state = _state(figure, amount, anchor)
            if self._when and not self._when.holds(state):
                return None
            if self._value:
                result = self._value.value(state)
                if not isinstance(result, int | float):
                    return None
                value = float(result) if result == figure else round(float(result), _DECIMALS)
        return (Fact(self._input, value, value != figure),) if self._input else ()


def _state(figure: float, amount: Amount, anchor: Mapping[str, object]) -> dict[str, object]:
    return {
        **anchor,
        "figure": figure,
        "digits": len(amount.written) if amount.is_bare else 0,
        "written": amount.written,
        "written_unit": amount.unit,
    }


class FigureReaders(dict[str, FigureReader]):
    """The readers by name, each made when first needed."""

    def __init__(self, rules: RuleSet) -> None:
        self._rules = rules

    def __missing__(self, name: str) -> FigureReader:
        return self.setdefault(name, FigureReader(self._rules, name))
