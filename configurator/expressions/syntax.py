"""From text to a tree that holds only what the rule language allows."""

import ast
import warnings

from configurator.expressions.hints import syntax_hint

MAX_LENGTH = 4000
MAX_DEPTH = 40

_ALLOWED_LEAVES = {
    *(ast.Name, ast.Load, ast.Store, ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.Mod),
    *(ast.USub, ast.UAdd, ast.Not, ast.And, ast.Or),
    *(ast.Eq, ast.NotEq, ast.Lt, ast.LtE, ast.Gt, ast.GtE, ast.In, ast.NotIn),
}
_ALLOWED = {
    *(ast.Constant, ast.List, ast.Tuple, ast.Attribute, ast.Subscript, ast.BinOp, ast.UnaryOp, ast.BoolOp),
    *(ast.IfExp, ast.Compare, ast.Call, ast.ListComp, ast.GeneratorExp, ast.comprehension),
}
_HINTS: dict[type[ast.AST], str] = {
    ast.BitXor: "Write ** for a power.",
    ast.BitAnd: "Write 'and'.",
    ast.BitOr: "Write 'or'.",
    ast.FloorDiv: "Write floor(a / b).",
    ast.Is: "Write == to compare, or given(x) to ask whether an input was given.",
    ast.IsNot: "Write != to compare, or given(x) to ask whether an input was given.",
}
_ONLY_ARITHMETIC = "A formula holds only figures, names, comparisons and the listed functions."
Loop = ast.ListComp | ast.GeneratorExp


class FormulaError(Exception):
    """What is wrong with a formula. Whoever knows its place turns it into a diagnostic."""

    def __init__(self, code: str, message: str, hint: str = "") -> None:
        super().__init__(message)
        self.code = code
        self.message = message
        self.hint = hint


def parse(text: str) -> ast.expr:
    """Read a formula. Raises `FormulaError` for anything that the rule language does not have."""
    if len(text) > MAX_LENGTH:
        raise _too_large()
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.replace("\xa0", " ").splitlines()).strip(), mode="eval").body
    except (SyntaxError, ValueError) as error:
        message = f"The formula '{text[:80]}' cannot be read."
        raise FormulaError("formula-syntax", message, syntax_hint(text)) from error
    except (RecursionError, MemoryError) as error:
        raise _too_large() from error
    _refuse_forbidden(tree, 0)
    return tree


def _too_large() -> FormulaError:
    return FormulaError("formula-too-large", "The formula is too long or too deep.", "Split it into values.")


def _forbidden(what: str, hint: str = _ONLY_ARITHMETIC) -> FormulaError:
    return FormulaError("formula-forbidden", f"{what} is not allowed in a formula.", hint)


def _refuse_forbidden(node: ast.AST, depth: int) -> None:
    """Walk a tree against the whitelist, and make each of its numbers a float on the way."""
    if depth > MAX_DEPTH:
        raise _too_large()
    if type(node) in _ALLOWED_LEAVES:
        return
    if type(node) not in _ALLOWED:
        raise _forbidden(
            f"'{ast.unparse(node)[:60] or 'This operator'}'", _HINTS.get(type(node), _ONLY_ARITHMETIC)
        )
    match node:
        case ast.Constant(value=str() | bool()):
            pass
        case ast.Constant(value=int() | float() as number) if number < 1e100:
            node.value = float(number)
        case ast.Constant():
            raise _forbidden("This constant", "Use an ordinary number, 'text', true or false.")
        case ast.Call() if not isinstance(node.func, ast.Name):
            raise _forbidden("Calling anything but a listed function")
        case ast.ListComp() | ast.GeneratorExp():
            _require_simple_loop(node)
    for child in _children(node):
        _refuse_forbidden(child, depth + 1)


def _children(node: ast.AST) -> list[ast.AST]:
    """List a node's parts, as `ast.iter_child_nodes` does in three times the time."""
    found: list[ast.AST] = []
    for name in node._fields:
        if type(part := getattr(node, name, None)) is list:
            found += part
        elif isinstance(part, ast.AST):
            found.append(part)
    return found


def _require_simple_loop(node: Loop) -> None:
    """Allow one `for` over one name, so that every loop is bounded by the length of one list."""
    first = node.generators[0]
    if len(node.generators) > 1 or first.is_async or not isinstance(first.target, ast.Name):
        raise _forbidden("This kind of loop", "Write: [formula for name in list if condition].")
    # A loop in a loop could compute for hours.
    if any(isinstance(part, Loop) for body in (node.elt, *first.ifs) for part in ast.walk(body)):
        raise _forbidden("A loop inside a loop", "Give the inner list a value of its own.")


def reads(node: ast.AST) -> list[str]:
    """List the names whose worked-out value a formula uses.

    Those inside `given` and `entered` are left out, since these look only at what the user entered.
    """
    names, pending = [], [node]
    while pending:
        node = pending.pop()
        if isinstance(node, ast.Name):
            names.append(node.id)
        elif type(node) in _ALLOWED_LEAVES or type(node) is ast.Constant:
            continue
        elif not isinstance(node, ast.Call):
            pending += reversed(_children(node))
        elif getattr(node.func, "id", None) not in ("given", "entered"):
            pending += reversed(node.args)
    return names
