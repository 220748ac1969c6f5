"""Writes a formula about the items of a repeated input as an ordinary formula.

On a line with three legs, each field and value of each leg has its own name, such as `legs.2.height_mm`.
In the formula for leg 2, `leg.height_mm - previous.height_mm` becomes `legs.2.height_mm - legs.1.height_mm`,
and `sum(legs.height_mm)` becomes the sum of a list of three names. So the type checker, the compiler and
the working need to know nothing of items.

Item 0 stands for "no such item": all its fields and values are not given.
"""

import ast
import operator
from collections.abc import Callable, Collection, Mapping
from copy import deepcopy
from functools import reduce
from typing import NamedTuple

from configurator.base.suggest import hint_for
from configurator.expressions.syntax import FormulaError, Loop

NUMBER, PREVIOUS, NEXT = "number", "previous", "next"
NO_ITEM = 0
_COMPARISONS: dict[type[ast.cmpop], Callable[[float, float], bool]] = {
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
}


class Item(NamedTuple):
    """One item of a repeated input. They are numbered from 1."""

    input: str
    number: int

    def name_of(self, part: str) -> str:
        """Give the full name of one of its fields, values or checks."""
        return f"{self.input}.{self.number}.{part}"


def item_of(name: str) -> Item | None:
    """Tell which item a full name belongs to, if any."""
    match name.split(".", 2):
        case [repeated, number, _] if number.isascii() and number.isdecimal() and len(number) < 10:
            return Item(repeated, int(number))
    return None


def own_name(name: str) -> str:
    """Give a name as its author wrote it: without the item, if it has one."""
    return name.split(".", 2)[2] if item_of(name) else name


def identifier(name: str) -> str:
    """Give a name that Python and Jinja take as a variable. No author's name starts with a capital."""
    return name.replace(".", "_").capitalize() if "." in name else name


class Repeat(NamedTuple):
    """What formulas need to know of a repeated input, for lines with one number of items."""

    input: str
    item: str
    """What formulas call the item that they are written for."""
    parts: Collection[str]
    """The fields and values that each item has."""
    length: int
    is_closed: bool
    """Whether the first item follows the last."""
    stands_for: Collection[str] = ()
    """The other inputs that follow from the items, and count as given. Without items there are none."""

    @property
    def items(self) -> list[Item]:
        return [Item(self.input, number) for number in range(1, self.length + 1)]

    def numbered(self, number: int) -> Item:
        return Item(self.input, number if 1 <= number <= self.length else NO_ITEM)

    def around(self, item: Item) -> dict[str, Item]:
        """Name an item and its neighbours as its formulas do."""
        before, after = item.number - 1, item.number + 1
        if item.number == NO_ITEM:
            before = after = NO_ITEM
        elif self.is_closed:
            before, after = before or self.length, after if after <= self.length else 1
        return {self.item: item, PREVIOUS: self.numbered(before), NEXT: self.numbered(after)}

    def require_part(self, part: str) -> None:
        if part not in self.parts:
            message = f"The items of '{self.input}' have no field or value '{part}'."
            raise FormulaError("unknown-name", message, hint_for(part, [*self.parts, NUMBER]))


def write_out(tree: ast.expr, repeats: Mapping[str, Repeat], item: Item | None) -> ast.expr:
    """Rewrite a formula, which may be one item's own, in full names. Raises `FormulaError`."""
    at_hand = repeats[item.input].around(item) if item else {}
    written: ast.expr = _Rewriter(repeats, at_hand).visit(tree)
    return written


class _Rewriter(ast.NodeTransformer):
    def __init__(self, repeats: Mapping[str, Repeat], at_hand: Mapping[str, Item]) -> None:
        self._repeats = repeats
        self._at_hand = at_hand
        """The items that a bare word stands for here."""
        self._stood_for = {name for repeat in repeats.values() for name in repeat.stands_for}

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node.id in self._at_hand:
            hint = f"Add a field or value, as in {node.id}.{NUMBER}."
            raise FormulaError("type-clash", f"'{node.id}' is a whole item.", hint)
        return node

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        match node.value:
            case ast.Name(id=word) if word in self._at_hand:
                return self._part(self._at_hand[word], node.attr)
            case ast.Name(id=name) if name in self._repeats:
                return self._for_all(self._repeats[name], lambda item: [self._part(item, node.attr)])
            case ast.Subscript(value=ast.Name(id=name), slice=key) if name in self._repeats:
                return self._part(self._repeats[name].numbered(_item_number(name, key)), node.attr)
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        function = ast.unparse(node.func)
        match function, node.args:
            case "count", [ast.Name(id=name) as repeated] if name in self._repeats:
                return repeated  # its entry is the number of items
            case "given", _:
                return self._given(node)
            case "entered", [ast.Name(id=name) as argument] if name in self._stood_for:
                return argument
        node.args = [self.visit(argument) for argument in node.args]
        if function == "entered" and node.args and _is_of_no_item(node.args[0]):
            return node.args[0]
        return node

    def _given(self, node: ast.Call) -> ast.expr:
        """Ask for every item's field where the formula asks for the field of all."""
        arguments: list[ast.expr] = []
        for argument in node.args:
            match argument:
                case ast.Attribute(value=ast.Name(id=name), attr=part) if name in self._repeats:
                    self._repeats[name].require_part(part)
                    arguments += [self._part(item, part) for item in self._repeats[name].items]
                case _:
                    arguments.append(self.visit(argument))
        possible = [argument for argument in arguments if not _is_of_no_item(argument)]
        if node.args and not possible:
            return ast.Constant(False)
        sides: list[ast.expr] = [ast.Call(node.func, possible, [])]
        for argument in possible:
            if isinstance(argument, ast.Name) and argument.id in self._stood_for:
                sides.append(ast.Call(ast.Name("known", ast.Load()), [deepcopy(argument)], []))
        return sides[0] if len(sides) == 1 else ast.BoolOp(ast.Or(), sides)

    def visit_ListComp(self, node: Loop) -> ast.AST:
        loop = node.generators[0]
        if not isinstance(loop.iter, ast.Name) or loop.iter.id not in self._repeats:
            return self.generic_visit(node)
        word = ast.unparse(loop.target)
        if word in self._at_hand:
            raise FormulaError(
                "duplicate-name", f"'{word}' is already in use.", "Use another name after 'for'."
            )

        def one_round(item: Item) -> list[ast.expr]:
            inner = _Rewriter(self._repeats, {**self._at_hand, word: item})
            return [inner.visit(deepcopy(part)) for part in (node.elt, *loop.ifs)]

        return self._for_all(self._repeats[loop.iter.id], one_round)

    visit_GeneratorExp = visit_ListComp

    def _part(self, item: Item, part: str) -> ast.expr:
        if part == NUMBER:
            return ast.Constant(float(item.number))
        self._repeats[item.input].require_part(part)
        return ast.Name(item.name_of(part), ast.Load())

    def _for_all(self, repeat: Repeat, one_round: Callable[[Item], list[ast.expr]]) -> ast.expr:
        """Make a list with an element for each item. `one_round` gives the element, then its conditions."""
        lists: list[ast.expr] = []
        for item in repeat.items:
            element, *conditions = one_round(item)
            open_conditions = _not_yet_decided(conditions)
            if open_conditions is None:
                continue
            if open_conditions:
                lists.append(ast.IfExp(_all_of(open_conditions), _list(element), _list()))
            elif lists and isinstance(lists[-1], ast.List):
                lists[-1].elts.append(element)
            else:
                lists.append(_list(element))
        if lists:
            return reduce(lambda left, right: ast.BinOp(left, ast.Add(), right), lists)
        # This list is empty, or not given if the items are not. Item 0 only lends it its type.
        has_no_items = ast.Compare(ast.Name(repeat.input, ast.Load()), [ast.Lt()], [ast.Constant(0.0)])
        return ast.IfExp(has_no_items, _list(one_round(Item(repeat.input, NO_ITEM))[0]), _list())


def _not_yet_decided(conditions: list[ast.expr]) -> list[ast.expr] | None:
    """Drop the comparisons of item numbers that hold. Give None if one of them does not."""
    left: list[ast.expr] = []
    for condition in conditions:
        match condition:
            case ast.BoolOp(op=ast.And(), values=sides):
                if (open_sides := _not_yet_decided(sides)) is None:
                    return None
                left += open_sides
            case ast.Compare(
                left=ast.Constant(value=float() as one),
                ops=[sign],
                comparators=[ast.Constant(value=float() as other)],
            ) if type(sign) in _COMPARISONS:
                if not _COMPARISONS[type(sign)](one, other):
                    return None
            case _:
                left.append(condition)
    return left


def _all_of(conditions: list[ast.expr]) -> ast.expr:
    return conditions[0] if len(conditions) == 1 else ast.BoolOp(ast.And(), conditions)


def _list(*elements: ast.expr) -> ast.List:
    return ast.List(list(elements), ast.Load())


def _item_number(name: str, key: ast.expr) -> int:
    if isinstance(key, ast.Constant) and isinstance(key.value, float) and key.value % 1 == 0 and key.value:
        return int(key.value)
    raise FormulaError(
        "type-clash", f"An item of '{name}' is picked by its number.", f"The first is {name}[1]."
    )


def _is_of_no_item(node: ast.expr) -> bool:
    item = item_of(node.id) if isinstance(node, ast.Name) else None
    return item is not None and item.number == NO_ITEM
