"""Gives every part of a formula its type, and reports what cannot work.

A part that was reported gets the type ANY, which fits everywhere, so one mistake gives one message.
"""

import ast
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from configurator.base.suggest import did_you_mean, hint_for
from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.functions import FUNCTIONS
from configurator.expressions.hints import function_hint
from configurator.expressions.syntax import FormulaError, Loop
from configurator.expressions.tables import LookupTable
from configurator.expressions.types import ANY, BOOLEAN, EMPTY, NUMBER, TEXT, Type, list_of

CONSTANTS = {"true": True, "false": False, "pi": 3.141592653589793}
UNIT_CLASH = "unit-clash"
_SPECIAL_FUNCTIONS = (
    *("given", "entered", "known", "first", "least", "greatest", "min", "max"),
    *("count", "only", "at_or_below", "at_or_above", "solve"),
)


class Scope(NamedTuple):
    """The names that a formula may use."""

    names: Mapping[str, Type]
    inputs: Collection[str] = ()
    tables: Mapping[str, LookupTable] = {}


class TypeChecker:
    """Checks one formula. The compiler and the working read the result from `types`."""

    def __init__(self, scope: Scope, report: Callable[[FormulaError], None]) -> None:
        self.types: dict[ast.expr, Type] = {}
        self._scope = scope
        self._report = report
        self._loop_names: dict[str, Type] = {}

    def check(self, node: ast.expr, expected: Type = ANY) -> Type:
        """Find and record a part's type, and report it if it is not the expected one."""
        try:
            found = self._infer(node)
            if not found.fits(expected):
                raise _clash(
                    f"'{show(node)}' is {found}, but {expected} is needed here.", _hint(found, expected)
                )
        except FormulaError as error:
            self._report(error)
            found = ANY
        self.types[node] = found
        return found

    def _infer(self, node: ast.expr) -> Type:
        match node:
            case ast.Constant(value=value):
                return _constant_type(value)
            case ast.Name(id=name):
                return self._name(name)
            case ast.List(elts=items):
                return list_of(self._scalar(self._alike(items), node) if items else EMPTY)
            case ast.Subscript():
                return self._lookup(node.value, key_parts(node.slice))
            case ast.Attribute():
                return self._column(node)
            case ast.ListComp() | ast.GeneratorExp():
                return list_of(self._scalar(self._loop(node, self._items(node.generators[0].iter)), node))
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self._call(name, arguments)
        return self._operation(node)

    def _operation(self, node: ast.expr) -> Type:
        match node:
            case ast.UnaryOp(op=op, operand=operand):
                return self.check(operand, BOOLEAN if isinstance(op, ast.Not) else NUMBER)
            case ast.BoolOp(values=sides):
                for side in sides:
                    self.check(side, BOOLEAN)
                return BOOLEAN
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp(test=test, body=body, orelse=orelse):
                self.check(test, BOOLEAN)
                return self._alike([body, orelse])
        raise _clash(
            f"'{show(node)}' has no meaning here.", "Write lists as [a, b], and decimals with a point."
        )

    def _name(self, name: str) -> Type:
        if name in CONSTANTS:
            return _constant_type(CONSTANTS[name])
        if name in self._loop_names:
            return self._loop_names[name]
        if name in self._scope.names:
            return self._scope.names[name]
        if name in self._scope.tables:
            return Type("rows", table=self._scope.tables[name])
        near = did_you_mean(name, [*self._scope.names, *self._scope.tables, *CONSTANTS])
        hint = f"Did you mean '{near}'?" if near else f"If it is text, put it in quotes: '{name}'."
        raise FormulaError("unknown-name", f"There is no input, value or table '{name}'.", hint)

    def _alike(self, nodes: Sequence[ast.expr], expected: Type = ANY) -> Type:
        """Check parts that must all have one type, such as the two sides of an 'if'."""
        joined = ANY
        for node in nodes:
            found = self.check(node, expected if joined is ANY else joined)
            self._same_unit(joined, found, node)
            joined = joined if found is ANY else joined.joined(found)
        return joined

    def _scalar(self, found: Type, node: ast.expr) -> Type:
        """Refuse a list or table rows where a single value is needed."""
        if found.kind in ("list", "row", "rows"):
            raise _clash(
                f"'{show(node)}' works on numbers, text, or true and false, not on {found}.", _hint(found)
            )
        return found

    def _same_unit(self, left: Type, right: Type, node: ast.expr) -> None:
        if left.unit and right.unit and left.unit != right.unit:
            message = f"'{show(node)}' mixes {left.unit} with {right.unit}."
            self._report(FormulaError(UNIT_CLASH, message, "Convert one side, or correct a declared unit."))

    def _arithmetic(self, node: ast.BinOp) -> Type:
        """Type a sum, product or power. `+` also joins lists. Only `+`, `-` and `%` keep a unit."""
        left = self.check(node.left)
        if left.kind == "list" and isinstance(node.op, ast.Add):
            return left.joined(self.check(node.right, left))
        right = self.check(node.right, ANY if left is ANY else NUMBER)
        if not left.fits(NUMBER):
            raise _clash(f"'{show(node.left)}' is {left}, but a number is needed here.", _hint(left))
        if isinstance(node.op, ast.Add | ast.Sub | ast.Mod):
            self._same_unit(left, right, node)
            return ANY if left is ANY else NUMBER._replace(unit=left.unit or right.unit)
        return NUMBER

    def _comparison(self, node: ast.Compare) -> Type:
        if any(isinstance(op, ast.In | ast.NotIn) for op in node.ops):
            if len(node.ops) > 1:
                raise _clash("'in' cannot be part of a chain of comparisons.", "Join the parts with 'and'.")
            self._membership(node.left, node.comparators[0])
            return BOOLEAN
        sides = [node.left, *node.comparators]
        ordered = any(not isinstance(op, ast.Eq | ast.NotEq) for op in node.ops)
        self._scalar(self._alike(sides, NUMBER if ordered else ANY), node)
        for left, right in pairwise(sides):
            self._existing_choices(left, self.types[right])
            self._existing_choices(right, self.types[left])
        return BOOLEAN

    def _membership(self, needle: ast.expr, haystack: ast.expr) -> None:
        if isinstance(haystack, ast.Name) and haystack.id in self._scope.tables:
            self._lookup(haystack, key_parts(needle))
            return
        item = self.check(haystack, list_of(ANY)).item or ANY
        found = self._scalar(self.check(needle, item), needle)
        self._same_unit(found, item, needle)
        if isinstance(haystack, ast.List):
            for option in haystack.elts:
                self._existing_choices(option, found)
        else:
            self._existing_choices(needle, item)

    def _existing_choices(self, node: ast.expr, other: Type) -> None:
        """Report a written-out text that the other side can never be."""
        match node:
            case ast.Constant(value=str() as text) if other.choices and text not in other.choices:
                hint = hint_for(text, sorted(other.choices))
                self._report(FormulaError("unknown-choice", f"'{text}' is not one of the choices.", hint))

    def _lookup(self, target: ast.expr, keys: Sequence[ast.expr]) -> Type:
        """Type `table[keys]`: all keys give a row, and fewer give rows."""
        found = self.check(target)
        if found is ANY:
            return ANY
        if not isinstance(target, ast.Name) or target.id not in self._scope.tables:
            raise _clash(f"'{show(target)}' is not a table.", "Only a table's name can be followed by [key].")
        table = self._scope.tables[target.id]
        fewest = len(table.keys) if isinstance(table, DecisionTable) else 1
        if not fewest <= len(keys) <= len(table.keys):
            raise _clash(
                f"Wrong number of keys for '{target.id}'.", f"Its keys are: {', '.join(table.keys)}."
            )
        for key, column in zip(keys, table.key_types, strict=False):
            self._key(key, column, several=isinstance(table, DecisionTable))
        gives_rows = len(keys) < len(table.keys)
        if isinstance(table, DecisionTable):
            self._reachable_cells(table, keys)
            gives_rows = table.matching == "all"
        return Type("rows", table=table, keys_used=len(keys)) if gives_rows else Type("row", table=table)

    def _key(self, node: ast.expr, column: Type, *, several: bool) -> None:
        """Check one key of a look-up. With `several`, an input that holds several choices may be one."""
        held = self._scope.names.get(node.id, ANY) if isinstance(node, ast.Name) else ANY
        expected = list_of(column) if several and held.kind == "list" and column.kind == "text" else column
        self._same_unit(self.check(node, expected), column, node)
        self._existing_choices(node, column)

    def _reachable_cells(self, table: DecisionTable, keys: Sequence[ast.expr]) -> None:
        """Report a misspelt choice in a decision table's cell, which would silently match nothing."""
        for key, column, kind in zip(keys, table.key_columns, table.key_types, strict=True):
            if not kind.choices and (choices := (self.types[key].item or self.types[key]).choices):
                for text in sorted(map(str, column.named - {None, *choices})):
                    message = f"The table '{table.name}' names '{text}', which '{show(key)}' never is."
                    self._report(FormulaError("unknown-choice", message, hint_for(text, sorted(choices))))

    def _column(self, node: ast.Attribute) -> Type:
        owner = self.check(node.value)
        if owner is ANY:
            return ANY
        if owner.table is None:
            raise _clash(
                f"'{show(node.value)}' is {owner}, and has no '{node.attr}'.", "Only rows have columns."
            )
        if node.attr not in owner.table.columns:
            message = f"The table '{owner.table.name}' has no column '{node.attr}'."
            raise FormulaError("unknown-column", message, hint_for(node.attr, owner.table.columns))
        column = owner.table.columns[node.attr]
        return column if owner.kind == "row" else list_of(column)

    def _items(self, node: ast.expr) -> Type:
        """Give the type of the items of a list or of table rows."""
        found = self.check(node)
        if found.kind == "rows":
            return Type("row", table=found.table)
        if not found.fits(list_of(ANY)):
            raise _clash(f"'{show(node)}' is {found}, but a list or table rows are needed here.")
        return self._item(found, node)

    def _item(self, found: Type, node: ast.expr) -> Type:
        if found.item is EMPTY:
            raise _clash(f"'{show(node)}' is always empty.", "Put something in the list.")
        return found.item or ANY

    def _loop(self, node: Loop, item: Type, expected: Type = ANY) -> Type:
        """Check a loop's conditions and element, with its name standing for one `item`."""
        name = loop_name(node)
        if name in self._scope.names or name in self._scope.tables or name in CONSTANTS:
            raise FormulaError(
                "duplicate-name", f"'{name}' is already in use.", "Use another name after 'for'."
            )
        self._loop_names[name] = item
        for condition in node.generators[0].ifs:
            self.check(condition, BOOLEAN)
        result = self.check(node.elt, expected)
        del self._loop_names[name]
        return result

    def _call(self, name: str, arguments: Sequence[ast.expr]) -> Type:
        """Type a call. The functions outside `FUNCTIONS` have signatures that a table cannot state."""
        if name in FUNCTIONS:
            return self._plain_call(name, arguments)
        match name, arguments:
            case ("given", [_, *_]) | ("entered", [_]):
                found = [self._input(name, argument) for argument in arguments]
                return BOOLEAN if name == "given" else found[0]
            case "known", [argument]:
                self.check(argument)
                return BOOLEAN
            case "first", [_, *_]:
                return self._alike(arguments)
            case ("min" | "max" | "least" | "greatest", [_, _, *_]):
                return self._alike(arguments, NUMBER)
        return self._list_call(name, arguments)

    def _list_call(self, name: str, arguments: Sequence[ast.expr]) -> Type:
        match name, arguments:
            case ("min" | "max" | "only", [argument]):
                return self._item(self.check(argument, list_of(ANY if name == "only" else NUMBER)), argument)
            case "count", [argument]:
                self._items(argument)
                return NUMBER
            case ("at_or_below" | "at_or_above", [rows, number]):
                return self._nearest(rows, number)
            case "solve", [ast.GeneratorExp() as search] if ends := search_range(search):
                unknown = self._alike(ends, NUMBER)
                self._loop(search, unknown, NUMBER)
                return unknown
        if name in _SPECIAL_FUNCTIONS:
            raise _wrong_arguments(name)
        hint = function_hint(name) or hint_for(name, [*_SPECIAL_FUNCTIONS, *FUNCTIONS])
        raise FormulaError("unknown-function", f"There is no function '{name}'.", hint)

    def _plain_call(self, name: str, arguments: Sequence[ast.expr]) -> Type:
        function = FUNCTIONS[name]
        if not 0 <= len(function.parameters) - len(arguments) <= function.optional:
            raise _wrong_arguments(name)
        found = [self.check(*pair) for pair in zip(arguments, function.parameters, strict=False)]
        return function.result._replace(unit=found[0].unit) if function.keeps_unit else function.result

    def _input(self, function: str, node: ast.expr) -> Type:
        found = self.check(node)
        if found is not ANY and not (isinstance(node, ast.Name) and node.id in self._scope.inputs):
            raise _clash(
                f"{function}() takes an input, and '{show(node)}' is none.", "For a value, use known()."
            )
        return found

    def _nearest(self, rows: ast.expr, number: ast.expr) -> Type:
        """Type `at_or_below` and `at_or_above`, which need rows whose one key left is a number."""
        found, wanted = self.check(rows), self.check(number, NUMBER)
        if found is ANY:
            return ANY
        table = found.table
        if found.kind != "rows" or not table or found.keys_used != len(table.keys) - 1:
            raise _clash(
                f"'{show(rows)}' must be table rows with one key left.", "Give all keys but the last."
            )
        last_key = table.columns[table.keys[-1]]
        if last_key.kind != "number":
            raise _clash(f"The last key of '{table.name}' is not a number, so no row is nearest.")
        self._same_unit(wanted, last_key, number)
        return Type("row", table=table)


def key_parts(node: ast.expr) -> Sequence[ast.expr]:
    return node.elts if isinstance(node, ast.Tuple | ast.List) else [node]


def search_range(search: ast.GeneratorExp) -> Sequence[ast.expr]:
    """Give the two ends in `solve(... for x in between(a, b))`; none if it is written otherwise."""
    match search.generators[0]:
        case ast.comprehension(iter=ast.Call(func=ast.Name(id="between"), args=[_, _] as ends), ifs=[]):
            return ends
    return ()


def loop_name(node: Loop) -> str:
    return ast.unparse(node.generators[0].target)


def show(node: ast.expr) -> str:
    return ast.unparse(node)[:80]


def _constant_type(value: object) -> Type:
    return {bool: BOOLEAN, str: TEXT}.get(type(value), NUMBER)


def _clash(message: str, hint: str = "Check the names and the brackets.") -> FormulaError:
    return FormulaError("type-clash", message, hint)


def _wrong_arguments(name: str) -> FormulaError:
    return _clash(f"{name}() does not take these arguments.", "The language reference shows how to call it.")


def _hint(found: Type, expected: Type = ANY) -> str:
    if found.table:
        return f"Add a column, such as .{list(found.table.columns)[-1]}"
    if expected.kind == "boolean":
        return "Compare it with something, or ask given(...) or known(...)."
    return "Text stands in quotes, and numbers do not."
