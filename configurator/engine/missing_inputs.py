"""Which inputs an unchecked rule is waiting for."""

import ast
from collections.abc import Iterator
from functools import lru_cache

from configurator.expressions import Expression, State, Values, reads
from configurator.ruleset import RuleSet


def inputs_needed(rules: RuleSet, check: str, state: Values, entries: State) -> Iterator[str]:
    """Name the inputs that would let a check be decided."""
    search = _MissingInputSearch(rules, state, entries)
    for key in ("when", "require"):
        if expression := rules.expressions.get(("checks", check, key)):
            yield from search.in_formula(expression)


class _MissingInputSearch:
    """Follows "not given" back to its origin. Where any of several inputs would do, the first is named."""

    def __init__(self, rules: RuleSet, state: Values, entries: State) -> None:
        self._rules = rules
        self._state = state
        self._entries = entries
        self._seen: set[str] = set()

    def in_formula(self, expression: Expression) -> Iterator[str]:
        """Walk from a formula to the inputs that it lacks. Chains of values are too long for recursion."""
        pending = [self._absent(expression, expression.tree)]
        while pending:
            if (name := next(pending[-1], None)) is None:
                pending.pop()
            elif name not in self._seen:
                self._seen.add(name)
                if causes := self._causes(name):
                    pending.append(iter(causes))
                elif name in self._rules.inputs:
                    yield name

    def _causes(self, name: str) -> list[str]:
        """List the names for want of which this input or value is not given."""
        if name in self._entries:
            return []
        condition, formula = self._rules.formulas_of(name)
        if condition and condition.evaluate(self._state, self._entries) is not True:
            is_input = name in self._rules.inputs
            return [] if is_input else list(self._unmet(condition, condition.tree))
        if formula is None:
            return []
        return [cause for cause in self._absent(formula, formula.tree) if not self._mutual(name, cause)]

    def _mutual(self, name: str, other: str) -> bool:
        """Two inputs that default to each other: either will do, so keep the one that was asked for."""
        default = self._rules.expressions.get(("inputs", other, "default_formula"))
        return default is not None and name in default.names and name in self._rules.inputs

    def _is(self, name: str, state: bool | None) -> bool:
        return name in self._rules.reads and self._state.get(name) is state

    def _value(self, expression: Expression, node: ast.expr) -> object:
        return expression.part(node).evaluate(self._state, self._entries)

    def _absent(self, expression: Expression, node: ast.expr) -> Iterator[str]:
        """The names that make this part of a formula not given."""
        for part in _operands(node):
            if not isinstance(part, str):
                yield from self._absent_in_choice(expression, part)
            elif self._is(part, None):
                yield part

    def _absent_in_choice(self, expression: Expression, node: ast.expr) -> Iterator[str]:
        """Follow a part that chooses among its operands into those that it took."""
        match node:
            case ast.Call(func=ast.Name(id="entered"), args=[ast.Name(id=name)]):
                if self._entries.get(name) is None:
                    yield name
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                taken = self._value(expression, test)
                if isinstance(taken, bool):
                    yield from self._absent(expression, body if taken else otherwise)
                else:
                    yield from self._absent(expression, test)
            case ast.Call(func=ast.Name(id="first" | "least" | "greatest" as function), args=options):
                if self._value(expression, node) is None:
                    yield from self._absent(expression, options[-1 if function == "first" else 0])
            case ast.BoolOp(values=sides) if self._value(expression, node) is None:
                for side in sides:
                    yield from self._absent(expression, side)

    def _unmet(self, expression: Expression, node: ast.expr) -> Iterator[str]:
        """The names whose absence keeps a condition from holding."""
        match node:
            case ast.Call(func=ast.Name(id="given" | "known"), args=[ast.Name(id=name), *_]):
                yield name
            case ast.BoolOp(op=ast.Or(), values=[first, *_]):
                yield from self._unmet(expression, first)
            case ast.BoolOp(values=sides):
                for side in sides:
                    if self._value(expression, side) is not True:
                        yield from self._unmet(expression, side)
            case ast.Name(id=name) if self._is(name, False):
                formula = self._rules.expressions.get(("values", name, "formula"))
                if formula and name not in self._seen:
                    self._seen.add(name)
                    yield from self._unmet(formula, formula.tree)
            case _:
                yield from self._absent(expression, node)


@lru_cache(5000)
def _operands(node: ast.expr) -> tuple[str | ast.expr, ...]:
    """The names that a formula needs in any case, and its parts that choose what they need."""
    match node:
        case ast.Call(func=ast.Name(id="given" | "known")):
            return ()
        case ast.Name() | ast.ListComp() | ast.GeneratorExp():
            return tuple(reads(node))
        case (
            ast.IfExp()
            | ast.BoolOp()
            | ast.Call(func=ast.Name(id="entered" | "first" | "least" | "greatest"))
        ):
            return (node,)
    parts = node.args if isinstance(node, ast.Call) else ast.iter_child_nodes(node)
    return tuple(operand for part in parts if isinstance(part, ast.expr) for operand in _operands(part))
