"""Conditions as the plain facts that decided them. Every statement made here is true of the outcome."""

import ast
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from math import isclose

from configurator.expressions import is_known
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import key_parts
from configurator.text.explain.formula_text import FormulaText
from configurator.text.numbers import keep_apart

_MOST_ITEMS = 5
# The sign as written, by how the left side really compares: under, equal, over.
_SIGNS: dict[type[ast.cmpop], Sequence[str]] = {
    ast.Lt: "<≥≥",
    ast.LtE: "≤≤>",
    ast.Gt: "≤≤>",
    ast.GtE: "<≥≥",
    ast.Eq: "≠=≠",
    ast.NotEq: "≠=≠",
}


def reasons(text: FormulaText) -> tuple[str, ...]:
    """Word the facts behind the conditions that a formula recorded. Wording one may record further ones."""
    found: dict[str, None] = {}
    while text.conditions:
        found.update(dict.fromkeys(_facts(*text.conditions.pop(0))))
    return tuple(found)


def _facts(text: FormulaText, node: ast.expr) -> Iterator[str]:
    match node:
        case _ if parts := _deciding_parts(text, node):
            yield from (fact for part in parts for fact in _facts(text, part))
        case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[haystack]):
            yield from _membership(text, node, haystack)
        case ast.Compare():
            yield from _comparison(text, node)
        case ast.Call(func=ast.Name(id="given"), args=inputs):
            yield from _given(text, [ast.unparse(name) for name in inputs])
        case ast.Call(func=ast.Name(id="any" | "all" as function), args=[items]):
            yield from _quantified(text, items, decisive=function == "any")
        case ast.Call(func=ast.Name(id="multiple_of"), args=[number, step]):
            key = "multiple" if text.value(node) else "no-multiple"
            yield text.references.words(key, value=_stated(text, number), step=_stated(text, step))
        case ast.Name(id=name) if is_known(text.value(node)) and (helper := text.helper(name)):
            yield from _facts(helper, helper.expression.tree)
        case _:
            yield from _plain(text, node)


def _deciding_parts(text: FormulaText, node: ast.expr) -> list[ast.expr]:
    """Find the parts that settled a compound condition. A simple one has none."""
    match node:
        case ast.BoolOp(op=operator, values=sides):
            decisive = isinstance(operator, ast.Or)  # one true side settles an "or", one false an "and"
            return [side for side in sides if text.value(side) is decisive][:1] or sides
        case ast.UnaryOp(op=ast.Not(), operand=inner) | ast.Call(func=ast.Name(id="known"), args=[inner]):
            return [inner]
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return [test, body if text.value(test) is True else otherwise]
        case ast.Call(func=ast.Name(id="first"), args=options):
            return list(dict.fromkeys((options[0], text.first_known(options))))
        case ast.Call(func=ast.Name(id="multiple_of"), args=parts) if not is_known(text.value(node)):
            return parts
    return []


def _plain(text: FormulaText, node: ast.expr) -> Iterator[str]:
    """State a part with its value, as in "Wood: oak". A constant says nothing."""
    phrase = text.phrase(node)
    if not phrase.is_literal:
        value = text.value(node)
        shown = phrase.figures if is_known(value) else text.references.figure(value, name=ast.unparse(node))
        yield text.references.words("pair", label=phrase.words.text, value=shown.text)


def _stated(text: FormulaText, node: ast.expr) -> str:
    phrase = text.phrase(node)
    return phrase.words.text if phrase.is_literal else f"{phrase.words.text} ({phrase.figures.text})"


def _given(text: FormulaText, inputs: list[str]) -> Iterator[str]:
    references = text.references
    entered = [name for name in inputs if name in references.outcome.entries]
    labels = ", ".join(map(references.label, entered or inputs))
    answer = references.words("is-given" if entered else "not-given")
    yield references.words("pair", label=labels, value=answer)


def _quantified(text: FormulaText, items: ast.expr, *, decisive: bool) -> Iterator[str]:
    """State the items that settled an `any` or an `all`; if none did, the first few."""
    rounds = list(text.rounds(items)) if isinstance(items, Loop) else []
    if isinstance(items, Loop) and rounds:
        deciding = [one for one in rounds if one.value(items.elt) is decisive]
        for one in islice(deciding or rounds, _MOST_ITEMS):
            yield from _facts(one, items.elt)
    else:
        yield from _plain(text, items)


def _membership(text: FormulaText, node: ast.Compare, haystack: ast.expr) -> Iterator[str]:
    references, result = text.references, text.value(node)
    table = text.expression.types[haystack].table
    keys = key_parts(node.left) if table else [node.left]
    if not is_known(result) or not (table or text.expression.types[node.left].kind == "number"):
        for part in keys if table else (*keys, haystack):
            yield from _plain(text, part)
        return
    found = result is isinstance(node.ops[0], ast.In)
    if table:
        key = references.renderer.table_key(table.name, [text.value(part) for part in keys], references.lang)
        yield references.words(
            "listed" if found else "not-listed", table=references.label(table.name), key=key
        )
    else:
        items = text.phrase(haystack).figures.text
        yield references.words("among" if found else "not-among", value=_stated(text, node.left), items=items)


def _comparison(text: FormulaText, node: ast.Compare) -> Iterator[str]:
    for operator, sides in zip(node.ops, pairwise([node.left, *node.comparators]), strict=True):
        if all(isinstance(text.value(side), float) for side in sides):
            yield _relation(text, operator, *sides)
        else:
            for side in sides:
                yield from _plain(text, side)


def _relation(text: FormulaText, operator: ast.cmpop, left: ast.expr, right: ast.expr) -> str:
    """State how two numbers really compare, as in "Size ≥ 10 mm: 12 mm ≥ 10 mm"."""
    numbers = {"left": text.value(left), "right": text.value(right)}
    under, equal, over = _SIGNS[type(operator)]
    sign = under if numbers["left"] < numbers["right"] else over
    if isclose(numbers["left"], numbers["right"]):
        sign = equal
    keep_apart(numbers)
    unit = text.unit(left) or text.unit(right)
    sides = _side(text, left, numbers["left"], unit), _side(text, right, numbers["right"], unit)
    words, figures = zip(*sides, strict=True)
    return text.references.words("pair", label=f" {sign} ".join(words), value=f" {sign} ".join(figures))


def _side(text: FormulaText, node: ast.expr, number: float, unit: str | None) -> tuple[str, str]:
    """Write one side of a comparison in words, and in figures that end in its result."""
    phrase, result = text.phrase(node), text.references.figure(number, unit).text
    single = (text.references.figure(float(number), shown).text for shown in (None, unit, text.unit(node)))
    if phrase.figures.text in single:
        return result if phrase.is_literal else phrase.words.text, result
    return phrase.words.text, f"{phrase.figures.text} = {result}"
