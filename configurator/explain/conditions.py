"""Conditions as the plain facts that decided them. Every statement made here is true of the outcome."""

import ast
from collections.abc import Iterator
from itertools import islice, pairwise
from math import isclose

from configurator.explain.formula_text import FormulaText
from configurator.expressions import is_known
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import key_parts
from configurator.text.numbers import keep_apart

_MOST_ITEMS = 5
# The sign as written, by how the left side really compares: under, equal, over.
_SIGNS: dict[type[ast.cmpop], str] = {
    ast.Lt: "<≥≥",
    ast.LtE: "≤≤>",
    ast.Gt: "≤≤>",
    ast.GtE: "<≥≥",
    ast.Eq: "≠=≠",
    ast.NotEq: "≠=≠",
}


def reasons(told: FormulaText) -> tuple[str, ...]:
    """The facts behind all that the retelling has met; putting one into words may bring up further ones."""
    found: dict[str, None] = {}
    while told.grounds:
        found.update(dict.fromkeys(_facts(*told.grounds.pop(0))))
    return tuple(found)


def _facts(told: FormulaText, node: ast.expr) -> Iterator[str]:
    match node:
        case ast.BoolOp(op=operator, values=sides):
            decisive = [side for side in sides if told.value(side) is isinstance(operator, ast.Or)]
            for side in decisive[:1] or sides:
                yield from _facts(told, side)
        case ast.UnaryOp(op=ast.Not(), operand=inner) | ast.Call(func=ast.Name(id="known"), args=[inner]):
            yield from _facts(told, inner)
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            yield from _facts(told, test)
            yield from _facts(told, body if told.value(test) is True else otherwise)
        case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[haystack]):
            yield from _membership(told, node, haystack)
        case ast.Compare():
            yield from _comparison(told, node)
        case ast.Call(func=ast.Name(id="first"), args=options):
            for option in dict.fromkeys((options[0], told.first_known(options))):
                yield from _facts(told, option)
        case ast.Call(func=ast.Name(id="given"), args=inputs):
            yield from _given(told, [ast.unparse(name) for name in inputs])
        case ast.Call(func=ast.Name(id="any" | "all" as function), args=[items]):
            yield from _quantified(told, items, decisive=function == "any")
        case ast.Call(func=ast.Name(id="multiple_of"), args=[number, step]) if is_known(told.value(node)):
            key = "multiple" if told.value(node) else "no-multiple"
            yield told.references.say(key, value=_stated(told, number), step=_stated(told, step))
        case ast.Call(func=ast.Name(id="multiple_of"), args=parts):
            for part in parts:
                yield from _facts(told, part)
        case ast.Name(id=name) if is_known(told.value(node)) and (helper := told.helper(name)):
            yield from _facts(helper, helper.expression.tree)
        case _:
            yield from _plain(told, node)


def _plain(told: FormulaText, node: ast.expr) -> Iterator[str]:
    phrase = told.phrase(node)
    if not phrase.is_literal:
        value = told.value(node)
        shown = phrase.figures if is_known(value) else told.references.figure(value, name=ast.unparse(node))
        yield told.references.say("pair", label=phrase.words.text, value=shown.text)


def _stated(told: FormulaText, node: ast.expr) -> str:
    phrase = told.phrase(node)
    return phrase.words.text if phrase.is_literal else f"{phrase.words.text} ({phrase.figures.text})"


def _given(told: FormulaText, inputs: list[str]) -> Iterator[str]:
    references = told.references
    entered = [name for name in inputs if name in references.outcome.entries]
    labels = ", ".join(map(references.label, entered or inputs))
    yield references.say("pair", label=labels, value=references.say("is-given" if entered else "not-given"))


def _quantified(told: FormulaText, items: ast.expr, *, decisive: bool) -> Iterator[str]:
    rounds = list(told.rounds(items)) if isinstance(items, Loop) else []
    if isinstance(items, Loop) and rounds:
        deciding = [one for one in rounds if one.value(items.elt) is decisive]
        for one in islice(deciding or rounds, _MOST_ITEMS):
            yield from _facts(one, items.elt)
    else:
        yield from _plain(told, items)


def _membership(told: FormulaText, node: ast.Compare, haystack: ast.expr) -> Iterator[str]:
    references, result = told.references, told.value(node)
    table = told.expression.types[haystack].table
    keys = key_parts(node.left) if table else [node.left]
    if not is_known(result) or not (table or told.expression.types[node.left].kind == "number"):
        for part in keys if table else (*keys, haystack):
            yield from _plain(told, part)
        return
    found = result is isinstance(node.ops[0], ast.In)
    if table:
        key = references.key(table, tuple(told.value(part) for part in keys))
        yield references.say("listed" if found else "not-listed", table=references.label(table.name), key=key)
    else:
        items = told.phrase(haystack).figures.text
        yield references.say("among" if found else "not-among", value=_stated(told, node.left), items=items)


def _comparison(told: FormulaText, node: ast.Compare) -> Iterator[str]:
    for operator, sides in zip(node.ops, pairwise([node.left, *node.comparators]), strict=True):
        if all(isinstance(told.value(side), float) for side in sides):
            yield _relation(told, operator, *sides)
        else:
            for side in sides:
                yield from _plain(told, side)


def _relation(told: FormulaText, operator: ast.cmpop, left: ast.expr, right: ast.expr) -> str:
    numbers = {"left": told.value(left), "right": told.value(right)}
    one, other = numbers.values()
    sign = _SIGNS[type(operator)][1 if isclose(one, other) else 0 if one < other else 2]
    keep_apart(numbers)
    unit = told.unit(left) or told.unit(right)
    words, figures = zip(
        *(
            _side(told, node, number, unit)
            for node, number in zip((left, right), numbers.values(), strict=True)
        ),
        strict=True,
    )
    return told.references.say("pair", label=f" {sign} ".join(words), value=f" {sign} ".join(figures))


def _side(told: FormulaText, node: ast.expr, number: float, unit: str | None) -> tuple[str, str]:
    """One side of a comparison in words, and in figures that end in its result."""
    phrase, result = told.phrase(node), told.references.figure(number, unit).text
    single = (told.references.figure(float(number), shown).text for shown in (None, unit, told.unit(node)))
    if phrase.figures.text in single:
        return result if phrase.is_literal else phrase.words.text, result
    return phrase.words.text, f"{phrase.figures.text} = {result}"
