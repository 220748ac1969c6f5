"""Formulas that are asked of many unchecked lines, as one function with all the values behind them.

It is written for lines that give just certain inputs, so what hangs on the others is left out. Where an
entry is unreadable or a calculation fails, the formulas are worked out one by one instead.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from configurator.engine.line_values import LineValues
from configurator.engine.program import Program
from configurator.engine.steps import ALWAYS
from configurator.expressions import Expression
from configurator.expressions.codegen import FAILURES, NONE, FunctionSource, Operand

_MOST_SETS_OF_INPUTS = 500


class JoinedFormulas:
    def __init__(self, program: Program, formulas: Sequence[Expression], without: Sequence[str] = ()) -> None:
        """The inputs in `without` count as not given."""
        self._program = program
        self._formulas = formulas
        behind = program.rules.dependencies.behind(name for formula in formulas for name in formula.names)
        self._names = [name for name in behind if name in program.slots and name not in without]
        self._inputs = program.bits_of(self._names)
        self._function = lru_cache(_MOST_SETS_OF_INPUTS)(self._compile)

    def values(self, line: LineValues) -> tuple[Any, ...]:
        """What `LineValues.value_of` gives for each formula."""
        if None not in line.entries.values():
            try:
                return self._function(line.given & self._inputs)(line.entries)
            except (*FAILURES, RecursionError):  # the latter if a chain of values is too long to write
                pass
        entries = {name: line.entries[name] for name in self._names if name in line.entries}
        plain = LineValues(self._program, entries, ALWAYS | line.given & self._inputs)
        return tuple(map(plain.value_of, self._formulas))

    def _compile(self, given: int) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
        writer = _Writer(self._program, ALWAYS | given)
        results = [writer.write(formula, f"_result{place}") for place, formula in enumerate(self._formulas)]
        writer.out.line(f"return ({''.join(f'{_known(result)}, ' for result in results)})")
        return writer.out.function("_entries")


class _Writer:
    """A value is written when a formula first reads it, ahead of that formula."""

    def __init__(self, program: Program, given: int) -> None:
        self.out = FunctionSource()
        self._steps = program.names
        self._given = given
        self._entered = program.inputs_in(given)
        self._written: dict[str, Operand] = {}

    def write(self, formula: Expression, target: str) -> Operand:
        own = FunctionSource(raises_faults=True)
        result = formula.write_operand(own, self, target)
        self.out.extend(own)
        return result

    def value(self, name: str) -> Operand:
        if name not in self._written:
            step = self._steps[name]
            if name in self._entered:
                self.out.line(f"{name} = _entries[{name!r}]")
                self._written[name] = Operand(name)
            elif self._given & step.triggers:
                self._written[name] = self.write(step.formula, name)
            else:
                self._written[name] = Operand.literal(step.if_skipped)
        return self._written[name]

    def entered(self, name: str) -> Operand:
        return self.value(name) if name in self._entered else NONE

    def given(self, *names: str) -> str:
        return str(any(name in self._entered for name in names))


def _known(result: Operand) -> str:
    code = result.code
    return f"None if _type({code}) is _Unknown else {code}" if result.may_be_unknown else code
