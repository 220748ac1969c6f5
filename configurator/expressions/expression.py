"""A formula, parsed and typed."""

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, Protocol

from configurator.expressions.calls import Names
from configurator.expressions.codegen import NONE, FunctionSource, Operand
from configurator.expressions.compiler import Compiler
from configurator.expressions.syntax import FormulaError
from configurator.expressions.typecheck import Scope, TypeChecker
from configurator.expressions.types import ANY, Type
from configurator.expressions.unknown import is_known

State = Mapping[str, Any]


class Values(Protocol):
    """Inputs and values by name: a mapping, or an outcome."""

    def get(self, name: str, /) -> Any: ...


class Expression:
    """A formula, or a part of one. The engine compiles many into one function; `evaluate` compiles one."""

    def __init__(self, tree: ast.expr, types: Mapping[ast.expr, Type], scope: Scope) -> None:
        self.tree = tree
        self.types = types
        self.scope = scope
        self._parts: dict[ast.expr, Expression] = {}

    @classmethod
    def typed(
        cls, tree: ast.expr, scope: Scope, report: Callable[[FormulaError], None], expected: Type = ANY
    ) -> "Expression":
        """Type a parsed formula, and call `report` with each thing that cannot work."""
        checker = TypeChecker(scope, report)
        checker.check(tree, expected)
        return cls(tree, checker.types, scope)

    @classmethod
    def constant(cls, value: Any, of_type: Type, scope: Scope) -> "Expression":
        tree = ast.Constant(value)
        return cls(tree, {tree: of_type}, scope)

    @property
    def type(self) -> Type:
        return self.types[self.tree]

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Every input, value and table that the formula mentions."""
        mentioned = (
            node.id for node in ast.walk(self.tree) if isinstance(node, ast.Name) and node in self.types
        )
        return tuple(dict.fromkeys(n for n in mentioned if n in self.scope.names or n in self.scope.tables))

    @cached_property
    def text(self) -> str:
        """The formula in one standard spelling, however it was laid out in its file."""
        return ast.unparse(self.tree)

    def part(self, node: ast.expr) -> "Expression":
        """Give a part of this formula, outside any loop's body, to be worked out by itself."""
        if node not in self._parts:
            self._parts[node] = Expression(node, self.types, self.scope)
        return self._parts[node]

    def only_if(self, condition: "Expression | None") -> "Expression":
        """Make a formula with this one's value where the condition holds, and "not given" elsewhere."""
        if condition is None:
            return self
        tree = ast.IfExp(condition.tree, self.tree, ast.Constant(None))
        return Expression(tree, {**self.types, **condition.types, tree: self.type}, self.scope)

    def write(self, writer: FunctionSource, names: Names, target: str) -> Operand:
        """Add the statements that work the formula out into the variable `target`."""
        return Compiler(writer, names, self.types, self.scope.tables).assign(self.tree, target)

    def write_test(self, writer: FunctionSource, names: Names) -> Operand:
        """Add the statements for a condition, and give the code that tests it."""
        return Compiler(writer, names, self.types, self.scope.tables).test(self.tree)

    def evaluate(self, state: Values, given: State | None = None) -> Any:
        """Work the formula out to a value, `None` or an `Unknown`.

        `given` is what the user entered; by default, all of `state`.
        """
        if given is None:
            given = {name: value for name in self.names if (value := state.get(name)) is not None}
        return self.function(state.get, given)

    def value(self, state: Values, given: State | None = None) -> Any:
        """Give the value, or `None` if it cannot be worked out."""
        result = self.evaluate(state, given)
        return result if is_known(result) else None

    def holds(self, state: Values, given: State | None = None) -> bool:
        return self.evaluate(state, given) is True

    @cached_property
    def function(self) -> Callable[[Callable[[str], Any], State], Any]:
        """The compiled formula. It takes a look-up for inputs and values, and the user's entries."""
        writer = FunctionSource()
        self.write(writer, _MappingNames(writer), "result")
        writer.line("return result")
        return writer.function("value, entries")

    def test_of(self, given: Sequence[str]) -> Callable[..., bool]:
        """Compile a condition as a function of these inputs' known values. No other input is given."""
        writer = FunctionSource()
        writer.line(f"return {self.write_test(writer, _ParameterNames(given)).code} is True")
        return writer.function(", ".join(given))


class _ParameterNames:
    """Tells the compiler that inputs are the function's parameters."""

    def __init__(self, given: Sequence[str]) -> None:
        self._given = given

    def value(self, name: str) -> Operand:
        return Operand(name) if name in self._given else NONE

    entered = value

    def given(self, *names: str) -> str:
        return str(any(name in self._given for name in names))


class _MappingNames:
    """Tells the compiler to fetch each name through the function's `value` and `entries`."""

    def __init__(self, writer: FunctionSource) -> None:
        self._writer = writer

    def value(self, name: str) -> Operand:
        return Operand(self._fetch(f"value({name!r})"), True, True)

    def entered(self, name: str) -> Operand:
        return Operand(self._fetch(f"entries.get({name!r})"), True)

    def given(self, *names: str) -> str:
        return " or ".join(f"{name!r} in entries" for name in names)

    def _fetch(self, code: str) -> str:
        target = self._writer.temporary()
        self._writer.line(f"{target} = {code}")
        return target
