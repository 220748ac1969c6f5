"""Working out simple formulas: arithmetic, comparisons, and the functions that test a text.

That is enough to confirm a stored 0, and to see which cells a conditional format strikes out, as a desk uses
to cancel each row that says "cancelled".
"""

import ast
import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import add, eq, ge, gt, le, lt, mul, ne, sub, truediv
from typing import Any, NamedTuple

from configurator.formats.workbooks.references import Area, cell_name, position_of

Value = str | float | bool | None  # None is an empty cell
ValueAt = Callable[[int, int], Value]
"""Gives the value in a row and a column, both from zero. May raise `NotWorkedOut`."""

_LONGEST_FORMULA = 300
_TOKEN = re.compile(
    r'(?P<text>"(?:[^"]|"")*")|(?P<cell>\$?[A-Z]{1,3}\$?[1-9]\d{0,6}\b(?!\())|(?P<name>[A-Z]+)'
    r"|(?P<sign>\d+(?:\.\d+)?|<>|<=|>=|[-+*/=<>(),; ])|."
)
_SIGNS = {"=": "==", "<>": "!=", ";": ","}
_ARITHMETIC = {ast.Add: add, ast.Sub: sub, ast.Mult: mul, ast.Div: truediv}
_RELATIONS = {ast.Eq: eq, ast.NotEq: ne, ast.Lt: lt, ast.LtE: le, ast.Gt: gt, ast.GtE: ge}
UNKNOWN_CONDITION = "?"
# How a cell is compared with one or two values, in the order in which xls numbers the ways.
COMPARISONS = {
    "between": "AND({cell}>=({0}),{cell}<=({1}))",
    "notBetween": "OR({cell}<({0}),{cell}>({1}))",
    "equal": "{cell}=({0})",
    "notEqual": "{cell}<>({0})",
    "greaterThan": "{cell}>({0})",
    "lessThan": "{cell}<({0})",
    "greaterThanOrEqual": "{cell}>=({0})",
    "lessThanOrEqual": "{cell}<=({0})",
}


class NotWorkedOut(Exception):
    """The formula uses something that is not known here."""


class CellFormulaError(Exception):
    """The formula gives an error, such as #VALUE!."""


def value_of(formula: str, value_at: ValueAt, down: int = 0, across: int = 0) -> Value:
    """Work out a formula, as it would read when copied this far down and across."""
    return _Calculation(value_at, down, across).value(_parsed(formula))


def gives_zero(formula: str, value_at: ValueAt) -> bool:
    """Say whether a formula can be worked out, and comes to 0."""
    try:
        return value_of(formula, value_at) in (0, None)
    except (NotWorkedOut, CellFormulaError):
        return False


@lru_cache(maxsize=256)
def _parsed(formula: str) -> ast.expr:
    """Respell the formula as Python, whose parser then builds the tree. It is never run as Python."""
    if len(formula) > _LONGEST_FORMULA:
        raise NotWorkedOut
    try:
        return ast.parse(_TOKEN.sub(_respelled, formula.strip()), mode="eval").body
    except (SyntaxError, ValueError) as error:
        raise NotWorkedOut from error


def _respelled(token: re.Match[str]) -> str:
    """Write a token as Python. A cell becomes its row, its column, and whether each moves when copied."""
    if token["text"]:
        return repr(token[0][1:-1].replace('""', '"'))
    if token["cell"]:
        row, column = position_of(token[0])
        return f"[{row}, {column}, {'$' not in token[0][1:]}, {token[0][0] != '$'}]"
    if token["name"] or token["sign"]:
        return _SIGNS.get(token[0], token[0])
    raise NotWorkedOut


class _Calculation(NamedTuple):
    """Works out the parts of a formula, for a cell that lies `down` and `across` from the formula's own."""

    value_at: ValueAt
    down: int
    across: int

    def value(self, node: ast.expr) -> Value:
        match node:
            case ast.Constant(str() | int() | float() as constant):
                return constant
            case ast.Name("TRUE" | "FALSE" as name):
                return name == "TRUE"
            case ast.List():
                row, column, row_moves, column_moves = ast.literal_eval(node)
                return self.value_at(row + row_moves * self.down, column + column_moves * self.across)
            case ast.UnaryOp(ast.USub() | ast.UAdd() as sign, operand):
                return _number(self.value(operand)) * (-1 if isinstance(sign, ast.USub) else 1)
            case ast.BinOp(left, sign, right) if type(sign) in _ARITHMETIC:
                return _calculated(type(sign), _number(self.value(left)), _number(self.value(right)))
            case ast.Compare(left, [sign], [right]) if type(sign) in _RELATIONS:
                first, second = self.value(left), self.value(right)
                return bool(_RELATIONS[type(sign)](_ranked(first, second), _ranked(second, first)))
            case ast.Call(ast.Name(name), arguments, []):
                return self._called(name, arguments)
        raise NotWorkedOut

    def _called(self, name: str, arguments: Sequence[ast.expr]) -> Value:
        if name in ("ISERROR", "ISNUMBER") and len(arguments) == 1:
            try:
                value = self.value(arguments[0])
            except CellFormulaError:
                return name == "ISERROR"
            return name == "ISNUMBER" and type(value) in (int, float)
        if name not in _FUNCTIONS:
            raise NotWorkedOut
        values = [self.value(argument) for argument in arguments]
        try:
            return _FUNCTIONS[name](*values)
        except TypeError as error:  # with more arguments than are known here
            raise NotWorkedOut from error


def _calculated(sign: Any, left: float, right: float) -> float:
    try:
        return float(_ARITHMETIC[sign](left, right))
    except ArithmeticError as error:
        raise CellFormulaError from error


def _number(value: Value) -> float:
    if isinstance(value, str):
        raise NotWorkedOut  # whether "1,5" is a number depends on the user's language
    return value or 0


def _text(value: Value) -> str:
    if isinstance(value, str | None):
        return value or ""
    return str(value).upper() if isinstance(value, bool) else f"{value:.15g}"


def _ranked(value: Value, other: Value) -> tuple[int, str | float]:
    """Rank a value as Excel does: numbers, texts in any case, truths. An empty cell suits the other."""
    if value is None:
        value = 0 if other is None else type(other)()
    if isinstance(value, str):
        return 1, value.casefold()
    return 2 if isinstance(value, bool) else 0, value


def _find(part: Value, whole: Value) -> int:
    if _text(part) not in _text(whole):
        raise CellFormulaError
    return _text(whole).index(_text(part)) + 1


def _search(part: Value, whole: Value) -> int:
    if re.search(r"[*?~]", _text(part)):
        raise NotWorkedOut
    return _find(_text(part).lower(), _text(whole).lower())


_FUNCTIONS: dict[str, Callable[..., Value]] = {
    "TRUE": lambda: True,
    "FALSE": lambda: False,
    "AND": lambda *values: all(map(_number, values)),
    "OR": lambda *values: any(map(_number, values)),
    "NOT": lambda value: not _number(value),
    "IF": lambda condition, then, otherwise=False: then if _number(condition) else otherwise,
    "ISBLANK": lambda value: value is None,
    "LEN": lambda text: len(_text(text)),
    "TRIM": lambda text: " ".join(_text(text).split()),
    "LOWER": lambda text: _text(text).lower(),
    "UPPER": lambda text: _text(text).upper(),
    "LEFT": lambda text, count=1: _text(text)[: int(_number(count))],
    "RIGHT": lambda text, count=1: _text(text)[max(len(_text(text)) - int(_number(count)), 0) :],
    "FIND": _find,
    "SEARCH": _search,
}


class StrikeRule(NamedTuple):
    """A conditional format that strikes out those of its cells for which its formula holds."""

    areas: Sequence[Area]
    formula: str  # as it reads in the cell `base`
    base: tuple[int, int]

    def strikes(self, row: int, column: int, value_at: ValueAt) -> bool | None:
        """Say whether the rule strikes out one of its cells. None if that cannot be worked out."""
        try:
            result = value_of(self.formula, value_at, row - self.base[0], column - self.base[1])
        except CellFormulaError:
            return False
        except NotWorkedOut:
            return None
        return bool(result) and not isinstance(result, str)


def top_left(areas: Sequence[Area]) -> tuple[int, int]:
    return min((area.top for area in areas), default=0), min((area.left for area in areas), default=0)


def comparison(way: str, values: Sequence[str], base: tuple[int, int]) -> str:
    """Write as a formula the rule that compares each cell with these values."""
    pattern = COMPARISONS.get(way, UNKNOWN_CONDITION)
    return pattern.format(*values, UNKNOWN_CONDITION, UNKNOWN_CONDITION, cell=cell_name(base))
