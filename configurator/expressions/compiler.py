"""Writes a typed formula as Python statements, with the three-valued logic spelled out inline.

For a width that may be left out, `width_mm * 2` becomes, apart from the test for overflow:

    if width_mm is None: result = None
    else: result = width_mm * 2.0

Each method gives an `Operand`, which says whether its result may be `None` or an `Unknown`. A test for either
is written only where it may. `calls` writes the special functions and the loops.
"""

import ast
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, nullcontext
from itertools import chain, pairwise

from configurator.expressions.absence import fixed_cell
from configurator.expressions.calls import CallWriter, Names
from configurator.expressions.codegen import FALSE, NONE, TRUE, FunctionSource, Operand
from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.functions import FUNCTIONS
from configurator.expressions.syntax import Loop, reads
from configurator.expressions.tables import LookupTable
from configurator.expressions.typecheck import CONSTANTS, key_parts, loop_name
from configurator.expressions.types import Type
from configurator.expressions.unknown import is_known

_NUMBER_TESTS: dict[type[ast.cmpop], str] = {
    ast.Eq: "({0} == {1} or _isclose({0}, {1}))",
    ast.NotEq: "not _isclose({0}, {1})",
    ast.Lt: "({0} < {1} and not _isclose({0}, {1}))",
    ast.Gt: "({0} > {1} and not _isclose({0}, {1}))",
    ast.LtE: "({0} <= {1} or _isclose({0}, {1}))",
    ast.GtE: "({0} >= {1} or _isclose({0}, {1}))",
}
_EXACT_TESTS: dict[type[ast.cmpop], str] = {ast.Eq: "{0} == {1}", ast.NotEq: "{0} != {1}"}
_OPERATORS: dict[type[ast.operator], str] = {
    ast.Add: "({} + {})",
    ast.Mult: "({} * {})",
    ast.Div: "({} / {})",
    ast.Pow: "_power({}, {})",
    ast.Mod: "_remainder({}, {})",
}


class Compiler:
    """Writes one formula. `target` is always the variable that a part's result may be put in."""

    def __init__(
        self,
        writer: FunctionSource,
        names: Names,
        types: Mapping[ast.expr, Type],
        tables: Mapping[str, LookupTable],
    ) -> None:
        self.out = writer
        self.names = names
        self.types = types
        self._tables = tables
        self._loop_names: dict[str, Operand] = {}
        self._shared: dict[ast.expr, Operand] = {}

    def assign(self, node: ast.expr, target: str) -> Operand:
        """Write a part so that its result ends up in `target`."""
        return self._put(self.operand(node, target), target)

    def _assign_unless_plain(self, node: ast.expr, target: str) -> Operand:
        """Write a part into `target`, unless it is plainly true or false."""
        result = self.operand(node, target)
        return result if result in (TRUE, FALSE) else self._put(result, target)

    def _put(self, result: Operand, target: str) -> Operand:
        if result.code != target:
            self.out.line(f"{target} = {result.code}")
        return result._replace(code=target)

    def operand(self, node: ast.expr, target: str | None = None) -> Operand:
        """Write what it takes to work `node` out, into `target` if that takes a variable at all."""
        if node in self._shared:
            return self._shared[node]
        match node:
            case ast.Constant(value=value):
                return Operand.literal(value)
            case ast.UnaryOp(op=ast.USub(), operand=ast.Constant(value=float() as number)):
                return Operand(f"({0.0 - number!r})")
            case ast.Name(id=name):
                return self._name(name)
            case ast.List(elts=items) if all(isinstance(item, ast.Constant) for item in items):
                return Operand(repr(tuple(ast.literal_eval(node))))
            case ast.Call(func=ast.Name(id="entered"), args=[ast.Name(id=name)]):
                return self.names.entered(name)
            case ast.Attribute() if (cell := fixed_cell(node, self._tables)) is not None:
                return Operand(repr(cell))
        return self._statements(node, target or self.out.temporary())

    def test(self, node: ast.expr) -> Operand:
        """Write a condition. The code of a certain one may be an expression, to be used once and at once."""
        start = self.out.position
        result = self.operand(node)
        inlined = self.out.take_back(start, result.code) if result.certain else []
        return Operand(inlined[0]) if inlined else result

    def _name(self, name: str) -> Operand:
        if name in CONSTANTS:
            return Operand(repr(CONSTANTS[name]))
        if name in self._tables:
            return Operand(self.out.constant(self._tables[name].all))
        return self._loop_names.get(name) or self.names.value(name)

    @contextmanager
    def in_loop(self, node: Loop, variable: str) -> Iterator[None]:
        """Fetch the inputs and values that a loop reads once, before it."""
        outer, parts = self._loop_names, (node.elt, *node.generators[0].ifs)
        names = self._loop_names = outer | {loop_name(node): Operand(variable)}
        for name in chain.from_iterable(map(reads, parts)):
            names[name] = self._name(name)
        yield
        self._loop_names = outer

    def _statements(self, node: ast.expr, target: str) -> Operand:
        """Write a part that is more than a literal or a name."""
        match node:
            case ast.BoolOp():
                return self._logic(node, target)
            case ast.IfExp():
                return self._choice(node, target)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self._negation(self.test(operand), target)
            case ast.Compare():
                return self._comparison(node, target)
            case ast.List(elts=items):
                return self.strict(target, f"({'{}, ' * len(items)})", *items)
            case ast.Subscript(value=ast.Name(id=name)):
                return self._rows(self._tables[name], key_parts(node.slice), target)
            case ast.Attribute(value=owner, attr=column):
                # A row has every column, and on a subclass of dict `get` is quicker than brackets.
                form = "{}.get(%r)" if self.types[owner].kind == "row" else "{}.column(%r)"
                cell = self.strict(target, form % column, owner)
                return cell if self._is_filled(owner, column) else cell.or_unknown()
            case ast.ListComp() | ast.GeneratorExp():
                return CallWriter(self).loop(node, target)
            case ast.Call(func=ast.Name(id=name), args=arguments) if not _is_arithmetic(node):
                return CallWriter(self).call(name, arguments, target)
        return self._arithmetic(node, target)

    def _is_filled(self, rows: ast.expr, column: str) -> bool:
        """Tell whether no row leaves this column empty, so that its cells need no test."""
        table = self.types[rows].table
        return table is not None and is_known(self._tables[table.name].all.column(column))

    def strict(self, target: str, form: str, *nodes: ast.expr) -> Operand:
        """Write an operation that needs all its operands and cannot fail."""
        return self._apply(target, form, [self.operand(node) for node in nodes])

    def _apply(self, target: str, form: str, operands: Sequence[Operand]) -> Operand:
        if NONE in operands:
            return NONE
        with self.out.when_known(operands, target):
            self.out.line(f"{target} = {form.format(*(operand.code for operand in operands))}")
        return _needing(target, operands)

    def _negation(self, operand: Operand, target: str) -> Operand:
        if operand in (TRUE, FALSE):
            return FALSE if operand == TRUE else TRUE
        return self._apply(target, "not {}", [operand])

    def _arithmetic(self, node: ast.expr, target: str) -> Operand:
        """Write a run of arithmetic as one line, with one test of its operands and one for failure."""
        operands: list[Operand] = []
        code = self._inline(node, operands)
        if NONE in operands:
            return NONE
        raises = self.out.raises_faults
        with self.out.when_known(operands, target):
            with nullcontext() if raises else self.out.block("try"):
                self.out.line(f"{target} = {code}")
                if self.types[node].kind == "number":
                    # Only infinity and NaN leave anything when taken from themselves.
                    self.out.line(f"if {target} - {target}: raise _OverflowError")
            if not raises:
                self.out.line(f"except _FAILURES: {target} = _failure()")
        result = _needing(target, operands)
        return result if raises else result.or_unknown()

    def _inline(self, node: ast.expr, operands: list[Operand]) -> str:
        """Give one Python expression for a run of arithmetic. Anything else in it is added to `operands`."""
        match node:
            case ast.BinOp(op=op):
                left, right = self._inline(node.left, operands), self._inline(node.right, operands)
                if self.types[node].kind == "list":
                    return f"_join_lists({left}, {right})"
                if isinstance(op, ast.Sub):
                    # Two figures that differ only by noise leave exactly nothing.
                    a, b = self.out.temporary(), self.out.temporary()
                    return f"({a} * 0.0 + 0.0 if _isclose({a} := {left}, {b} := {right}) else {a} - {b})"
                return _OPERATORS[type(op)].format(left, right)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=inner):
                return f"(0.0 {'-' if isinstance(sign, ast.USub) else '+'} {self._inline(inner, operands)})"
            case ast.Call(func=ast.Name(id=name), args=arguments) if _is_arithmetic(node):
                inlined = [self._inline(argument, operands) for argument in arguments]
                return f"_call_{name}({', '.join(inlined)})"
        operands.append(self.operand(node))
        return operands[-1].code

    def _comparison(self, node: ast.Compare, target: str) -> Operand:
        if isinstance(op := node.ops[0], ast.In | ast.NotIn):
            return self._membership(node.left, node.comparators[0], isinstance(op, ast.NotIn), target)
        tests = _NUMBER_TESTS if self.types[node.left].kind == "number" else _EXACT_TESTS
        pairs = list(zip(node.ops, pairwise([node.left, *node.comparators]), strict=True))
        if len(pairs) == 1:
            return self.strict(target, tests[type(node.ops[0])], *pairs[0][1])
        # Each middle term is in two links; writing it twice would double the code at every nesting.
        self._shared.update({middle: self.operand(middle) for middle in node.comparators[:-1]})
        links: list[ast.expr] = [ast.Compare(left, [op], [right]) for op, (left, right) in pairs]
        return self._logic(ast.BoolOp(ast.And(), links), target)

    def _membership(self, needle: ast.expr, haystack: ast.expr, negated: bool, target: str) -> Operand:
        if isinstance(haystack, ast.Name) and haystack.id in self._tables:
            return self._has_rows(self._tables[haystack.id], key_parts(needle), negated, target)
        test = "_has_number({1}, {0})" if self.types[needle].kind == "number" else "{0} in {1}"
        return self.strict(target, f"not {test}" if negated else test, needle, haystack)

    def _rows(self, table: LookupTable, keys: Sequence[ast.expr], target: str) -> Operand:
        """Write `table[keys]`. It may be "no data", unless the table has a row for each choice of its key."""
        if isinstance(table, DecisionTable):
            return self._decision(table.decide, keys, target)
        found = self._lookup(table, keys, "{found}", target)
        choices = self.types[keys[0]].choices if len(keys) == 1 else None
        lists_all = choices and all((choice,) in table.index for choice in choices)
        return found if lists_all else found.or_unknown()

    def _has_rows(self, table: LookupTable, keys: Sequence[ast.expr], negated: bool, target: str) -> Operand:
        """Write `keys in table`."""
        if not isinstance(table, DecisionTable):
            form = f"_type({{found}}) is {'' if negated else 'not '}_Unknown"
            return self._lookup(table, keys, form, target)
        found = self._decision(table.has_match, keys, target)
        if negated:
            with self.out.when_known([found], target):
                self.out.line(f"{target} = not {target}")
        return found

    def _decision(self, method: object, keys: Sequence[ast.expr], target: str) -> Operand:
        """Ask a decision table. It takes keys that are not known too, since a cell "any" needs none."""
        key = "".join(f"{self.operand(part).code}, " for part in keys)
        self.out.line(f"{target} = {self.out.constant(method)}(({key}))")
        return Operand(target, True, True)

    def _lookup(self, table: LookupTable, keys: Sequence[ast.expr], form: str, target: str) -> Operand:
        operands = [self.operand(key) for key in keys]
        key = f"({''.join(f'{operand.code}, ' for operand in operands)})"
        found = f"({self.out.constant(table.index.get)}({key}) or {self.out.constant(table.near)}({key}))"
        with self.out.when_known(operands, target):
            self.out.line(f"{target} = {form.format(found=found)}")
        return _needing(target, operands)

    def _logic(self, node: ast.BoolOp, target: str) -> Operand:
        """Write an 'and' or 'or'. A side that decides, decides, even beside one that is not known.

        Later sides run only while nothing is decided. Sides that are plainly true or false leave no code.
        """
        decisive = isinstance(node.op, ast.Or)
        deciding, neutral = (TRUE, FALSE) if decisive else (FALSE, TRUE)
        start, goes_on = self.out.position, f"if {target} is not {decisive}"
        sides: list[Operand] = []
        for value in node.values:
            position = self.out.position
            with self.out.block(goes_on) if sides else nullcontext():
                if all(side.certain for side in sides):
                    side = self._assign_unless_plain(value, target)
                else:
                    side = self._further_side(value, decisive, target)
            if side == deciding:
                self.out.erase_from(start)
                return deciding
            if side == neutral:
                self.out.erase_from(position)
            else:
                sides.append(side)
        if not sides:
            return neutral
        result = _needing(target, sides)
        if result.certain and (parts := self.out.take_back(start, target, f"{goes_on}:")):
            self.out.line(f"{target} = {(' or ' if decisive else ' and ').join(parts)}")
        return result

    def _further_side(self, node: ast.expr, decisive: bool, target: str) -> Operand:
        """Join one more side of an 'and' or 'or' to a result so far that may not be known."""
        side, line = self.test(node), self.out.line
        if side.certain:
            line(f"if {'' if decisive else 'not '}{side.code}: {target} = {decisive}")
            return side
        line(f"if {target} is {not decisive} or {side.code} is {decisive}: {target} = {side.code}")
        line(
            f"elif {side.code} is not {not decisive} and {side.code} is not {target}: "
            f"{target} = _undecided({target}, {side.code})"
        )
        return side

    def _choice(self, node: ast.IfExp, target: str) -> Operand:
        """Write `a if condition else b`. A condition that is not known is the result."""
        test = self.test(node.test)
        if test in (TRUE, FALSE):
            return self.operand(node.body if test == TRUE else node.orelse, target)
        with self.out.block(f"if {test.code}" if test.certain else f"if {test.code} is True"):
            body = self.assign(node.body, target)
        with self.out.block("else" if test.certain else f"elif {test.code} is False"):
            otherwise = self.assign(node.orelse, target)
        if not test.certain:
            self.out.line(f"else: {target} = {test.code}")
        return _needing(target, [test, body, otherwise])


def _is_arithmetic(call: ast.Call) -> bool:
    return isinstance(call.func, ast.Name) and call.func.id in FUNCTIONS


def _needing(target: str, operands: Sequence[Operand]) -> Operand:
    """Describe a result that is not known whenever one of its operands is not."""
    return Operand(target, any(o.may_be_none for o in operands), any(o.may_be_unknown for o in operands))
