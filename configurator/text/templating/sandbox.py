"""The Jinja environment for templates from a rule folder: no code, no files, and a bound on all work."""

import math
from collections.abc import Iterable
from functools import cache, partial
from itertools import islice
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateRuntimeError, Undefined, nodes
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.utils import LRUCache

from configurator.expressions.functions import FUNCTIONS
from configurator.text.numbers import decimal_mark, fixed, localised, plain

MAX_LOOP = 1000
MAX_TEXT = 10_000
_MOST_COMPILED = 2000
_FILTERS = (
    *("abs", "capitalize", "default", "first", "last", "length"),
    *("lower", "max", "min", "sort", "trim", "upper"),
)
_TESTS = ("none", "defined", "even", "odd", "number", "string", "true", "false")
_MATHS = (
    *("abs", "floor", "ceil", "round", "sqrt", "radians", "degrees"),
    *("sin", "cos", "tan", "asin", "acos", "atan"),
)


class Labelled(str):
    """A choice: it compares as its name and prints as its label."""

    label: str

    @classmethod
    def of(cls, name: str, label: str) -> "Labelled":
        choice = cls(name)
        choice.label = label
        return choice


class Sandbox(ImmutableSandboxedEnvironment):
    """Offers a few filters, tests and functions, and prints numbers and choices in one language."""

    # On text and lists these can fill the memory, and so can powers of whole numbers.
    intercepted_binops = frozenset(("+", "*", "**", "%"))

    def __init__(self, lang: str, *, markup: bool = False) -> None:
        show = partial(_printed, lang)
        # Jinja's optimizer takes longer than it saves on these short templates.
        super().__init__(undefined=StrictUndefined, autoescape=markup, finalize=show, optimized=False)
        self.filters = {
            **{name: self.filters[name] for name in _FILTERS},
            "figure": lambda number, decimals=None: localised(number, lang, decimals),
            "fixed": partial(_fixed, lang),
            "plain": plain,
            "name": str.__str__,
            "round": FUNCTIONS["round"].run,
            "join": partial(_joined, lang),
            "replace": lambda text, old, new: _short(_short(show(text)).replace(old, _short(new))),
            "bounded": _bounded,
        }
        self.tests = {name: self.tests[name] for name in _TESTS}
        self.globals = {name: FUNCTIONS[name].run for name in _MATHS}
        self.globals.update(range=_range, min=min, max=max, pi=math.pi)
        self._compiled = LRUCache(_MOST_COMPILED)

    def compiled(self, tree: nodes.Template) -> Template:
        """Compile a tree, unless an equal one was: rules for another day or number of items have the same."""
        key = repr(tree)
        template: Template | None = self._compiled.get(key)
        if template is None:
            tree.set_environment(self)
            template = self._compiled[key] = self.from_string(tree)
        return template

    def call(self, context: Context, function: Any, /, *arguments: Any, **keywords: Any) -> Any:
        if function not in self.globals.values():
            raise TemplateRuntimeError("only the listed functions can be called")
        keywords.pop("_loop_vars", None)
        return function(*arguments, **keywords)

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if not (isinstance(left, int | float) and isinstance(right, int | float)):
            raise TemplateRuntimeError(f"'{operator}' works on known numbers only")
        return self.binop_table[operator](float(left), float(right))


sandbox_for = cache(Sandbox)
"""A sandbox holds nothing of any rule set, so all share one for each language."""


def _printed(lang: str, value: Any) -> str:
    """Turn what a template prints into text. What is not known fails, rather than print as "None"."""
    if isinstance(value, str):
        return value.label if isinstance(value, Labelled) else value
    if isinstance(value, float):
        return localised(value, lang)
    if isinstance(value, bool):
        raise TemplateRuntimeError("true or false cannot be printed; use it in an 'if'")
    if isinstance(value, int | Undefined):
        return str(value)
    if isinstance(value, tuple | list):
        # Among fractions, a comma could be taken for a decimal comma.
        has_fractions = any(isinstance(item, float) and not item.is_integer() for item in value)
        return ("; " if has_fractions and lang != "en" else ", ").join(_printed(lang, item) for item in value)
    raise TemplateRuntimeError("it prints something that is not known for these inputs")


def _fixed(lang: str, number: float, decimals: float, mark: str | None = None) -> str:
    return fixed(number, decimals, _short(mark or decimal_mark(lang)))


def _joined(lang: str, items: Iterable[Any], glue: str = "") -> str:
    texts = [_short(_printed(lang, item)) for item in _bounded(items)]
    return _short(_short(glue).join(texts))


def _range(*ends: float) -> list[int]:
    return _bounded(range(*map(int, ends)))


def _bounded(items: Iterable[Any]) -> list[Any]:
    taken = list(islice(items, MAX_LOOP + 1))
    if len(taken) > MAX_LOOP:
        raise TemplateRuntimeError(f"a loop may have at most {MAX_LOOP} rounds")
    return taken


def _short(text: str) -> str:
    if len(text) > MAX_TEXT:
        raise TemplateRuntimeError(f"a text may have at most {MAX_TEXT} characters")
    return text
