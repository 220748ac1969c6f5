"""Leave out of a formula all that is settled beforehand, such as the parts about inputs that nobody gave.

What remains gives exactly what the whole would have given.
"""

import ast
import copy
from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.typecheck import CONSTANTS
from configurator.expressions.types import Type


class Settled(NamedTuple):
    constants: Mapping[str, Any]
    """Inputs and values that are the same for every line concerned; `None` for not given."""
    given: Collection[str]
    """Exactly the inputs that the user gave."""


class Folding:
    def __init__(self, settled: Settled, types: Mapping[ast.expr, Type]) -> None:
        self.types = dict(types)
        self._settled = settled

    def fold(self, node: ast.expr) -> ast.expr:
        folded = self._fold(node)
        if folded is not node and node in self.types:
            self.types.setdefault(folded, self.types[node])
        return folded

    def _fold(self, node: ast.expr) -> ast.expr:
        match node:
            case ast.Name(id=name):
                constants = CONSTANTS if name in CONSTANTS else self._settled.constants
                return ast.Constant(constants[name]) if name in constants else node
            case ast.IfExp():
                test = self.fold(node.test)
                if not isinstance(test, ast.Constant):
                    return ast.IfExp(test, self.fold(node.body), self.fold(node.orelse))
                return (
                    ast.Constant(None)
                    if test.value is None
                    else self.fold(node.body if test.value else node.orelse)
                )
            case ast.BoolOp():
                return self._logic(node)
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node)
            case ast.Constant():
                return node
            case ast.ListComp() | ast.GeneratorExp():
                return self._loop(node)
            case ast.Subscript(value=table) | ast.Compare(comparators=[table]) if self._decides(table):
                return node
        return self._strict(node)

    def _decides(self, node: ast.expr) -> bool:
        """A decision table may answer although a key is not given, so its look-up stays whole."""
        return node in self.types and isinstance(self.types[node].table, DecisionTable)

    def _logic(self, node: ast.BoolOp) -> ast.expr:
        decisive = isinstance(node.op, ast.Or)
        sides = []
        for value in node.values:
            side = self.fold(value)
            if _is(side, decisive):
                return side
            if not _is(side, not decisive):
                sides.append(side)
        if len(sides) > 1 and not all(_is(side, None) for side in sides):
            return ast.BoolOp(node.op, sides)
        return sides[0] if sides else ast.Constant(not decisive)

    def _call(self, name: str, node: ast.Call) -> ast.expr:
        if name in ("given", "entered"):
            given = [
                item for item in node.args if isinstance(item, ast.Name) and item.id in self._settled.given
            ]
            return ast.Constant(bool(given)) if name == "given" else given[0] if given else ast.Constant(None)
        arguments = [self.fold(argument) for argument in node.args]
        if name == "known" and isinstance(arguments[0], ast.Constant):
            return ast.Constant(arguments[0].value is not None)
        if name in ("first", "least", "greatest"):
            # When nothing is known, first() takes the state of its last argument, so that one stays.
            kept = [
                item
                for item in arguments
                if not _is(item, None) or (name == "first" and item is arguments[-1])
            ]
            return ast.Call(node.func, kept, []) if len(kept) > 1 else (kept or arguments)[0]
        return ast.Constant(None) if _any_absent(arguments) else ast.Call(node.func, arguments, [])

    def _loop(self, node: ast.ListComp | ast.GeneratorExp) -> ast.expr:
        loop = node.generators[0]
        source = self.fold(loop.iter)
        if _is(source, None):
            return source
        folded = ast.comprehension(loop.target, source, [self.fold(test) for test in loop.ifs], 0)
        return type(node)(self.fold(node.elt), [folded])

    def _strict(self, node: ast.expr) -> ast.expr:
        folded = copy.copy(node)
        parts: list[ast.expr] = []
        for field, content in ast.iter_fields(node):
            if isinstance(content, ast.expr):
                parts.append(self.fold(content))
                setattr(folded, field, parts[-1])
            elif field in ("elts", "comparators"):
                setattr(folded, field, [self.fold(item) for item in content])
                parts += getattr(folded, field)
        # A chain of comparisons is an 'and', which one false link decides.
        if _any_absent(parts) and not (isinstance(node, ast.Compare) and len(node.ops) > 1):
            return ast.Constant(None)
        match folded:
            case ast.UnaryOp(op=ast.Not(), operand=ast.Constant(value=truth)):
                return ast.Constant(not truth)
            case ast.Compare(
                left=ast.Constant(value=str() as left),
                ops=[ast.Eq() | ast.NotEq() as op],
                comparators=[ast.Constant(value=right)],
            ):
                return ast.Constant((left == right) == isinstance(op, ast.Eq))
        return folded


def _is(node: ast.expr, value: bool | None) -> bool:
    return isinstance(node, ast.Constant) and node.value is value


def _any_absent(nodes: Sequence[ast.expr]) -> bool:
    return any(_is(node, None) for node in nodes)
