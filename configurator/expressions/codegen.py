"""The source of one generated Python function.

Text from a rule file reaches it only as a literal written by `repr` or as a checked name, and the code
can call nothing but what `_RUNTIME` holds. Those and all other names of our own start with _, which an
author's names cannot.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import lru_cache
from typing import Any, NamedTuple

from configurator.expressions import functions, unknown
from configurator.expressions.solver import Solver

FAILURES = (ArithmeticError, ValueError)
"""What a calculation that fails raises."""
_RUNTIME: dict[str, Any] = {
    "Solver": Solver,
    "Unknown": unknown.Unknown,
    "FAILURES": FAILURES,
    "OverflowError": OverflowError,
    "failure": unknown.failure,
    "undecided": unknown.undecided,
    "isclose": math.isclose,
    "power": math.pow,
    "remainder": functions.remainder,
    "join_lists": functions.join_lists,
    "has_number": functions.has_number,
    **{f"call_{name}": function.run for name, function in functions.FUNCTIONS.items()},
    **{builtin.__name__: builtin for builtin in (min, max, len, float, tuple, type)},
}
_NAMESPACE = {"__builtins__": {}, **{f"_{name}": item for name, item in _RUNTIME.items()}}

# Rules that are loaded again give the same code. Its tables are in each function's own namespace.
_compile = lru_cache(2048)(compile)


class Operand(NamedTuple):
    """A variable or literal, and the ways in which it may fail to be known."""

    code: str
    may_be_none: bool = False
    may_be_unknown: bool = False

    @classmethod
    def literal(cls, value: object) -> "Operand":
        return cls(repr(value), may_be_none=value is None)

    @property
    def certain(self) -> bool:
        return not (self.may_be_none or self.may_be_unknown)

    def or_unknown(self) -> "Operand":
        """Describe the same result as one that may be an `Unknown` too."""
        return self if self == NONE else self._replace(may_be_unknown=True)


TRUE, FALSE, NONE = Operand("True"), Operand("False"), Operand("None", may_be_none=True)


class FunctionSource:
    """Collects the lines of one function, and the objects that they refer to."""

    def __init__(self, number: int = 0, *, raises_faults: bool = False) -> None:
        """Sources that are to be joined each need their own `number`, which keeps their constants apart."""
        self._number = number
        self.raises_faults = raises_faults
        """Whether a calculation that fails raises one of `FAILURES`, rather than give an `Unknown`."""
        self._lines: list[str] = []
        self._indent = " "
        self._constants: dict[str, Any] = {}
        self._temporaries = 0

    def line(self, code: str) -> None:
        self._lines.append(self._indent + code)

    @contextmanager
    def block(self, header: str) -> Iterator[None]:
        self.line(f"{header}:")
        self._indent += " "
        yield
        self._indent = self._indent[:-1]

    @property
    def position(self) -> int:
        return len(self._lines)

    def erase_from(self, position: int) -> None:
        del self._lines[position:]

    def take_back(self, position: int, target: str, between: str = "") -> list[str]:
        """Remove the lines since `position` and give their expressions, if they only assign to `target`.

        Lines that read `between` are removed too. This lets a simple condition stand inside its `if`.
        """
        lines = [code for line in self._lines[position:] if (code := line.lstrip()) != between]
        if not all(line.startswith(f"{target} = ") for line in lines) or (len(lines) > 1 and not between):
            return []
        self.erase_from(position)
        return [f"({line.partition(' = ')[2]})" for line in lines]

    def temporary(self) -> str:
        self._temporaries += 1
        return f"_t{self._temporaries}"

    def constant(self, value: object) -> str:
        """Give a name under which the code can use an object, such as a table."""
        name = f"_k{self._number}_{len(self._constants)}"
        self._constants[name] = value
        return name

    def extend(self, other: "FunctionSource") -> None:
        """Add finished statements. They use the same temporaries, since every local costs time on a call."""
        self._lines += [self._indent[1:] + line for line in other._lines]
        self._constants |= other._constants

    @contextmanager
    def when_known(self, operands: Sequence[Operand], target: str) -> Iterator[None]:
        """Open a block that runs if all operands are known; otherwise `target` takes their state."""
        absent = dict.fromkeys(operand.code for operand in operands if operand.may_be_none)
        lacking = dict.fromkeys(operand.code for operand in operands if operand.may_be_unknown)
        tests = []
        if absent:
            tests.append((" or ".join(f"{code} is None" for code in absent), "None"))
        if lacking:
            state = f"_undecided({', '.join(lacking)})" if len(lacking) > 1 else next(iter(lacking))
            tests.append((" or ".join(f"_type({code}) is _Unknown" for code in lacking), state))
        self.first_that_holds(tests, target)
        with self.block("else") if tests else nullcontext():
            yield

    def first_that_holds(self, cases: Sequence[tuple[str, str]], target: str) -> None:
        """Write an 'if' chain from tests, each with the result that `target` then gets."""
        for position, (test, result) in enumerate(cases):
            self.line(f"{'elif' if position else 'if'} {test}: {target} = {result}")

    def function(self, parameters: str) -> Callable[..., Any]:
        """Compile the lines as a function that sees no built-ins."""
        source = "\n".join((f"def generated({parameters}):", *self._lines, " pass"))
        namespace = _NAMESPACE | self._constants
        exec(_compile(source, "<rules>", "exec"), namespace)
        generated: Callable[..., Any] = namespace["generated"]
        return generated
