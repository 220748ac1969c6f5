"""Help for authors who write a formula as they would in Excel, or a number as they would on paper."""

import ast
import re
from collections.abc import Iterator
from itertools import pairwise

_TEXT = re.compile(r"""'[^']*'|"[^"]*\"""")
_IF = "Write: this if condition else that."
_SYNTAX_HINTS = {
    r"[‘’‚“”„«»´`]": "Put text in straight quotes, as 'this'. A word processor makes them curly.",
    r"^\s*=": "Leave out the = at the start.",
    r"(?i)^\s*(if|wenn|als|si|se)\s*\(|\bIF\s*\(": _IF,
    r"<>|≠": "Write != for 'is not'.",
    r"[≤≥]|=[<>]": "Write <= or >=.",
    r"\b(AND|OR|NOT|And|Or|Not|IN)\b(?!\s*\()": "Write and, or, not and in with small letters.",
    r"(?<![<>=!])=(?!=)": "Write == to compare.",
    r";": "Separate with a comma, and write decimals with a point.",
    r"\d\s*%\s*($|[),*]|and\b|or\b)": "Write a percentage as a fraction, such as 0.75.",
    r"\d[ '’]\d{3}\b": "Write a number without marks or spaces between its thousands.",
    r"(?<![\w.])\d[\d.]*\s*(?!(and|or|if|else|in|not|for)\b|[eE][-+]?\d)[A-Za-z°µ]": (
        "Leave out the unit: a figure is in the unit of what it is compared with."
    ),
    r"[×·÷]": "Write * to multiply and / to divide.",
}
_FUNCTION_HINTS = {
    **dict.fromkeys(("if", "ifs", "wenn", "als"), _IF),
    **dict.fromkeys(("and", "und", "en"), "Write it between the conditions: a and b."),
    **dict.fromkeys(("or", "oder", "of"), "Write it between the conditions: a or b."),
    "not": "Write it with small letters: not a.",
    **dict.fromkeys(("vlookup", "xlookup", "sverweis"), "Look a figure up as table[key].column."),
    "isblank": "Write: not given(input).",
    "iferror": "Write first(a, b): the first that is known.",
    "mod": "Write a % b.",
    "power": "Write a ** b.",
    "roundup": "Write ceil(a).",
    "rounddown": "Write floor(a).",
    "pi": "Write pi, without brackets.",
}
# Three decimals that end in a zero say nothing that fewer would not, so thousands were probably meant.
THOUSANDS = r"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{2}0(?![\w.])"
_TIGHT_COMMA = re.compile(r"[0-9],[0-9]")


def syntax_hint(text: str) -> str:
    """Say what most likely keeps a formula from being read."""
    outside_texts = _TEXT.sub("''", text)
    hints = (hint for pattern, hint in _SYNTAX_HINTS.items() if re.search(pattern, outside_texts))
    return next(hints, "Check the brackets and quotes, and write decimals with a point.")


def function_hint(name: str) -> str | None:
    return _FUNCTION_HINTS.get(name.lower())


def thousands_warning(figure: str) -> tuple[str, str]:
    """Give the message and the hint for a figure such as 6.500."""
    decimal, whole = f"{float(figure):g}", figure.replace(".", "")
    return f"{figure} is read as {decimal}, not as {whole}.", f"Write {decimal} or {whole}."


def number_warnings(text: str, tree: ast.expr) -> Iterator[tuple[str, str]]:
    """Give a message and a hint for each figure that is read otherwise than it may be meant."""
    if "." in text:
        yield from map(thousands_warning, re.findall(THOUSANDS, _TEXT.sub("''", text)))
    if _TIGHT_COMMA.search(text):
        for node in ast.walk(tree):
            if isinstance(node, ast.List | ast.Call):
                yield from _decimal_commas(node.elts if isinstance(node, ast.List) else node.args)


def _decimal_commas(items: list[ast.expr]) -> Iterator[tuple[str, str]]:
    """Find a decimal comma that has cut one number into two items."""
    tight = [pair for pair in pairwise(items) if pair[0].end_col_offset == pair[1].col_offset - 1]
    if len(tight) == len(items) - 1 > 1:
        return  # an author who never puts a space after a comma
    for before, after in tight:
        left, right = (re.sub(r"\.0\b", "", ast.unparse(item)) for item in (before, after))
        if _TIGHT_COMMA.fullmatch(f"{left[-1]},{right[0]}"):
            message = f"{left},{right} is read as two items, {left} and {right}."
            yield message, f"For one number write {left}.{right}; for two, put a space after the comma."
