"""Whether a formula's stored 0 can be confirmed. Programs that do not calculate store 0 for every formula."""

import ast
import operator
import re
from collections.abc import Callable

from configurator.formats.workbooks.references import position_of

_REFERENCE = re.compile(r"(?<![\w.])[A-Z]{1,3}[1-9]\d{0,6}\b")
_ARITHMETIC = re.compile(r"[0-9A-Z.+\-*/() ]{1,200}")
_OPERATIONS: dict[type, Callable[..., float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}

NumberAt = Callable[[int, int], float | None]


class _NotArithmetic(Exception):
    pass


def gives_zero(formula: str, number_at: NumberAt) -> bool:
    """Whether the formula is plain arithmetic on numbers of its own worksheet, and comes to 0."""
    text = formula.replace("$", "").strip()
    if not _ARITHMETIC.fullmatch(text):
        return False
    try:
        return _value(ast.parse(text, mode="eval").body, number_at) == 0
    except (SyntaxError, ArithmeticError, _NotArithmetic):
        return False


def _value(node: ast.expr, number_at: NumberAt) -> float:
    match node:
        case ast.Constant(int() | float() as constant):
            return constant
        case ast.Name(name) if _REFERENCE.fullmatch(name):
            if (number := number_at(*position_of(name))) is not None:
                return number
        case ast.UnaryOp(sign, operand) if type(sign) in _OPERATIONS:
            return _OPERATIONS[type(sign)](_value(operand, number_at))
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATIONS:
            return _OPERATIONS[type(sign)](_value(left, number_at), _value(right, number_at))
    raise _NotArithmetic
