"""What a formula gives when inputs are left out, found without running it.

A group of inputs is an integer with a bit for each. The engine uses this to skip whole formulas.
"""

import ast
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import or_
from typing import Any, NamedTuple

from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.tables import LookupRow, LookupTable
from configurator.expressions.typecheck import CONSTANTS, key_parts
from configurator.expressions.unknown import is_known

_MOST_GROUPS = 3


class Settled(NamedTuple):
    """A formula gives `value` whenever, of one of the `groups`, no input is given."""

    value: Any
    groups: tuple[int, ...] = (0,)
    """The one that is least often given comes first. The empty group, 0, makes the value a constant."""


def by_any(value: Any, causes: Sequence[Settled]) -> Settled | None:
    """Settle a value that follows from any one of these causes."""
    return Settled(value, _best([group for cause in causes for group in cause.groups])) if causes else None


def by_all(value: Any, causes: Sequence[Settled | None]) -> Settled | None:
    """Settle a value that follows only from all of these causes together."""
    groups: tuple[int, ...] = (0,)
    for cause in causes:
        if cause is None:
            return None
        groups = _best([one | other for one in groups for other in cause.groups])
    return Settled(value, groups)


def rarity(group: int) -> float:
    """Rank a group by how seldom it is given: higher is rarer.

    Rule sets list their common inputs first, so a group is as common as its first input.
    """
    return (group & -group).bit_length() if group else float("inf")


def _best(groups: list[int]) -> tuple[int, ...]:
    """Keep the few rarest groups, since those let a formula be skipped most often."""
    if len(groups) == 1:
        return (groups[0],)
    best: list[int] = []
    for group in sorted(set(groups), key=lambda group: (-rarity(group), group.bit_count())):
        # A group that holds all of another says nothing new.
        if len(best) < _MOST_GROUPS and all(other & ~group for other in best):
            best.append(group)
    return tuple(best)


def fixed_cell(node: ast.expr, tables: Mapping[str, LookupTable]) -> Any:
    """Give the figure of a look-up with written-out keys, such as `limits['width'].value`; else None."""
    match node:
        case ast.Attribute(value=ast.Subscript(value=ast.Name(id=name), slice=key), attr=column):
            parts = key_parts(key)
            if not isinstance(tables[name], DecisionTable):
                written = tuple(part.value for part in parts if isinstance(part, ast.Constant))
                row = tables[name].index.get(written) if len(written) == len(parts) else None
                return row[column] if isinstance(row, LookupRow) and is_known(row[column]) else None
    return None


class Absence:
    """Settles formulas one after the other, each from what is settled about the names in it."""

    def __init__(self, bits: Mapping[str, int], tables: Mapping[str, LookupTable]) -> None:
        """`bits` holds the inputs that may be left out."""
        self.names: dict[str, Settled | None] = {name: Settled(value) for name, value in CONSTANTS.items()}
        """What is settled about inputs and values. The caller adds each before a formula uses it."""
        self._bits = bits
        self._tables = tables

    def not_given(self, inputs: Sequence[str], value: Any = None) -> Settled | None:
        """Settle `value` for the lines without these inputs. A required input settles nothing."""
        if not all(name in self._bits for name in inputs):
            return None
        return Settled(value, (reduce(or_, map(self._bits.__getitem__, inputs)),))

    def settle(self, node: ast.expr) -> Settled | None:
        """Find what a formula gives when some inputs are left out. None if nothing can be told."""
        match node:
            case ast.Name(id=name):
                return self.names.get(name)
            case ast.Constant(value=value):
                return Settled(value)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments)
            case ast.IfExp():
                return self._choice(node)
            case ast.BoolOp(op=operator, values=sides):
                return self._logic(isinstance(operator, ast.Or), [self.settle(side) for side in sides])
            case ast.Compare():
                return self._comparison(node)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self.settle(operand)
                return inner and Settled(None if inner.value is None else not inner.value, inner.groups)
        cell = fixed_cell(node, self._tables)
        return self._needing(self._operands(node)) if cell is None else Settled(cell)

    def _operands(self, node: ast.expr) -> Sequence[ast.expr]:
        """List the parts without which an operation has no result."""
        match node:
            case ast.BinOp(left=left, right=right):
                return left, right
            case ast.Attribute(value=part) | ast.UnaryOp(operand=part):
                return (part,)
            case ast.Subscript(value=table, slice=key):
                return () if self._is_decision_table(table) else key_parts(key)
            case ast.List(elts=items):
                return items
            case ast.ListComp(generators=[loop]) | ast.GeneratorExp(generators=[loop]):
                return (loop.iter,)
        return ()

    def _is_decision_table(self, node: ast.expr) -> bool:
        """Tell whether this is a decision table, which may answer although a key is not given."""
        return isinstance(node, ast.Name) and isinstance(self._tables.get(node.id), DecisionTable)

    def _needing(self, operands: Sequence[ast.expr]) -> Settled | None:
        """Settle an operation that is not given as soon as one of its operands is not."""
        return by_any(None, _giving(None, [self.settle(operand) for operand in operands]))

    def _choice(self, node: ast.IfExp) -> Settled | None:
        test = self.settle(node.test)
        if test is None or test.value is None:
            return test
        branch = self.settle(node.body if test.value else node.orelse)
        return branch and by_all(branch.value, [test, branch])

    def _logic(self, decisive: bool, sides: list[Settled | None]) -> Settled | None:
        """Settle an 'or' (`decisive` is True) or an 'and': by one deciding side, or by all sides."""
        if decided := by_any(decisive, _giving(decisive, sides)):
            return decided
        return by_all(None if _giving(None, sides) else not decisive, sides)

    def _comparison(self, node: ast.Compare) -> Settled | None:
        """Settle a comparison. A default choice against written-out choices has a fixed answer."""
        # A chain of comparisons is an 'and', which one false link decides.
        if len(node.ops) > 1:
            return self._needing(node.comparators[:1]) if len(node.ops) == 2 else None
        operator, right = node.ops[0], node.comparators[0]
        if self._is_decision_table(right):
            return None
        left = self.settle(node.left)
        options = [right]
        if isinstance(right, ast.List) and isinstance(operator, ast.In | ast.NotIn):
            options = right.elts
        texts = [option.value for option in options if isinstance(option, ast.Constant)]
        if left and isinstance(left.value, str) and len(texts) == len(options):
            return Settled((left.value in texts) == isinstance(operator, ast.Eq | ast.In), left.groups)
        return self._needing([*key_parts(node.left), right])

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> Settled | None:
        """Settle a call. All but a few functions need all their arguments."""
        if name in ("given", "entered"):
            inputs = [argument.id for argument in arguments if isinstance(argument, ast.Name)]
            return self.not_given(inputs, False if name == "given" else None)
        if name not in ("known", "first", "least", "greatest"):
            return self._needing(arguments)
        options = [self.settle(argument) for argument in arguments]
        if name == "known":
            return options[0] and Settled(options[0].value is not None, options[0].groups)
        present = [option for option in options if option is None or option.value is not None]
        if name == "first" and present and present[0]:
            return by_all(present[0].value, options[: options.index(present[0]) + 1])
        return None if present else by_all(None, options)


def _giving(value: bool | None, parts: Sequence[Settled | None]) -> list[Settled]:
    return [part for part in parts if part and part.value is value]
