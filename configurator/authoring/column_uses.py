"""Which checks read a table's column, and which other figures are taken first where they exist."""

import ast
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from configurator.expressions import Expression
from configurator.expressions.items import own_name
from configurator.ruleset import RuleSet
from configurator.ruleset.dependencies import CALCULATION
from configurator.ruleset.formulas import FormulaKey


class FigureSource(NamedTuple):
    """A column of a table or, without a column, an input or value."""

    name: str
    column: str = ""


class ColumnUse(NamedTuple):
    """Checks that read a column in the same way."""

    checks: list[str]
    """The nearest first."""
    outranked_by: tuple[FigureSource, ...]
    """What `first(...)` prefers to the column on the way to these checks, the strongest first."""


class _Reach(NamedTuple):
    """A formula at which a column's figure has arrived."""

    formula: FormulaKey
    outranked_by: tuple[FigureSource, ...]
    is_unchanged: bool
    """Whether the formula passes the figure on as it is, so that a later `first` can still outrank it."""


def column_uses(rules: RuleSet, table: str, column: str) -> list[ColumnUse]:
    """Follow a column through the values to the checks in force. Each check is named once."""
    pending = list(_readers(rules, FigureSource(table, column), (), is_unchanged=True))
    passed: set[tuple[str, str, bool]] = set()
    by_check: dict[str, tuple[FigureSource, ...]] = {}
    for (section, name, key), outranked_by, is_unchanged in pending:
        if (section, name, bool(outranked_by)) in passed or key == "required":
            continue
        passed.add((section, name, bool(outranked_by)))
        if section != "checks":
            pending += _readers(rules, FigureSource(name), outranked_by, is_unchanged=is_unchanged)
        elif name in rules.checks:
            others = tuple(figure for figure in outranked_by if not _comes_from(rules, figure, table))
            # Where a check reads the column in several ways, the one that can be outranked is the news.
            by_check[own_name(name)] = by_check.get(own_name(name)) or others
    checks: dict[tuple[FigureSource, ...], list[str]] = {}
    for name, outranked_by in by_check.items():
        checks.setdefault(outranked_by, []).append(name)
    return [ColumnUse(names, outranked_by) for outranked_by, names in checks.items()]


def _comes_from(rules: RuleSet, figure: FigureSource, table: str) -> bool:
    """Tell whether a value is worked out from this same table, and so is no rival to it."""
    return not figure.column and table in rules.dependencies.behind([figure.name], CALCULATION)


def _readers(
    rules: RuleSet, figure: FigureSource, outranked_by: tuple[FigureSource, ...], *, is_unchanged: bool
) -> Iterator[_Reach]:
    """Find the formulas that mention a figure. A key column has a say wherever its table is looked up."""
    if figure.column and figure.column in rules.tables[figure.name].definition.keys:
        figure = FigureSource(figure.name)
    for key, node in _mentions(rules).get(figure, ()):
        formula = rules.expressions[key]
        preferred = _preferred(rules, formula, node) if is_unchanged else ()
        passes_on = is_unchanged and node in _results(formula.tree)
        yield _Reach(key, tuple(dict.fromkeys((*preferred, *outranked_by))), passes_on)


@lru_cache(2)
def _mentions(rules: RuleSet) -> dict[FigureSource | None, list[tuple[FormulaKey, ast.expr]]]:
    """List by figure where it is mentioned. Formulas that decide come before those that only say when."""
    found = defaultdict(list)
    for key, formula in sorted(rules.expressions.items(), key=lambda entry: entry[0][2] == "when"):
        for node in formula.types:
            found[_figure_at(formula, node)].append((key, node))
    return found


def _figure_at(formula: Expression, node: ast.expr) -> FigureSource | None:
    if isinstance(node, ast.Attribute) and (table := formula.types[node.value].table):
        return FigureSource(table.name, node.attr)
    return FigureSource(node.id) if isinstance(node, ast.Name) else None


def _results(node: ast.expr) -> list[ast.expr]:
    """List the parts that may become a formula's result as they are."""
    match node:
        case ast.Call(func=ast.Name(id="first" | "entered"), args=options):
            return [result for option in options for result in _results(option)]
        case ast.IfExp(body=body, orelse=otherwise):
            return [*_results(body), *_results(otherwise)]
    return [node]


def _preferred(rules: RuleSet, formula: Expression, node: ast.expr) -> Iterator[FigureSource]:
    """Find the figures that stand before a part in any `first(...)` around it."""
    own = _figure_at(formula, node)
    for call in ast.walk(formula.tree):
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") == "first" and node in _results(call):
            for earlier in takewhile(lambda result: result is not node, _results(call)):
                yield from (figure for figure in _named(rules, formula, earlier) if figure != own)


def _named(rules: RuleSet, formula: Expression, node: ast.expr) -> Iterator[FigureSource]:
    """Name a part as people know it: a helper without a label stands for the figures that it passes on."""
    figure = _figure_at(formula, node)
    if figure and not figure.column and figure.name in rules.values and not rules.values[figure.name].label:
        helper = rules.expressions["values", figure.name, "formula"]
        for result in _results(helper.tree):
            yield from _named(rules, helper, result)
    elif figure and (figure.column or figure.name in rules.reads):
        yield figure
