"""The changes that can alter a result, each with the formulas in which it takes effect."""

import ast
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import pairwise, permutations
from typing import Any, NamedTuple

from configurator.authoring.diff.changes import NAMED_SECTIONS, changed_templates
from configurator.expressions import Expression
from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.typecheck import key_parts
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog.rows import CatalogTable
from configurator.ruleset.folder import table_key
from configurator.ruleset.scalars import spelled

_FIGURE = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?")
_ONLY_WORDS = ("label", "help", "message", "source", "examples", "aliases", "group", "main", "about")

_Row = Mapping[str, Any]


class Aim(NamedTuple):
    """Parts of a formula, each with the value at which a change shows: a row's keys, or a threshold."""

    parts: Sequence[tuple[Expression, Any]]
    rules: RuleSet


@dataclass(frozen=True)
class Target:
    """One change for which a line is to be made up."""

    names: frozenset[str] = frozenset()
    """The checks, values and inputs in which it takes effect; none for a template."""
    aims: Sequence[Aim] = ()
    figures: frozenset[float] = frozenset()
    """The numbers that it involves, which are worth trying as inputs."""
    inputs: Mapping[str, Any] = field(default_factory=dict)
    """The keys of a changed row that are named as inputs."""


def targets_between(old: RuleSet, new: RuleSet) -> Iterator[tuple[str, Callable[[], Target]]]:
    """Find the checks, values, inputs, rows and templates that differ in more than their words.

    Each comes as its subject, such as "Table sizes, size=large", and a function that works its target out:
    of thousands of changed rows, only a few are tried.
    """
    for section, kind in NAMED_SECTIONS.items():
        before, after = getattr(old, section), getattr(new, section)
        for name in before | after:
            if before.get(name) != after.get(name):
                was, now = _settings(before.get(name)), _settings(after.get(name))
                if was != now:
                    yield f"{kind} {name}", partial(_formula_target, (old, new), name, was, now)
    for name in old.tables | new.tables:
        yield from _changed_rows(name, old, new)
    for subject, _, _ in changed_templates(old, new):
        yield subject, Target


def conditions_of(rules: RuleSet, target: Target) -> Iterator[Expression]:
    """Give the formulas in which a change takes effect, and their parts that are true or false."""
    for formula in _formulas_of(rules, target.names):
        yield formula
        for node, kind in formula.types.items():
            if kind.kind == "boolean" and not isinstance(node, ast.BoolOp) and _is_free(node, formula):
                yield formula.part(node)


def _settings(definition: object) -> str:
    """Write all that a check, value or input says but for its words, as one text."""
    settings = vars(definition) if definition else {}
    return " ".join(str({key: item for key, item in settings.items() if key not in _ONLY_WORDS}).split())


def _formula_target(sides: Iterable[RuleSet], name: str, was: str, now: str) -> Target:
    """Aim at the figures that a definition has gained or lost, wherever something is compared with one."""
    before, after = Counter(_figures_in(was)), Counter(_figures_in(now))
    figures = frozenset((before - after) + (after - before))
    aims = []
    for rules in sides:
        for formula in _formulas_of(rules, [name]):
            for side, bound in _compared_sides(formula):
                if isinstance(bound, ast.Constant) and bound.value in figures and _is_free(side, formula):
                    aims.append(Aim([(formula.part(side), bound.value)], rules))
    return Target(frozenset([name]), _distinct(aims), figures)


def _figures_in(text: str) -> list[float]:
    return list(map(float, _FIGURE.findall(text)))


def _compared_sides(formula: Expression) -> Iterator[tuple[ast.expr, ...]]:
    """Give the two sides of each comparison, in both orders."""
    for node in ast.walk(formula.tree):
        if isinstance(node, ast.Compare):
            for pair in pairwise([node.left, *node.comparators]):
                yield from permutations(pair)


def _distinct(aims: Iterable[Aim]) -> list[Aim]:
    """Keep one of the aims that want the same of the same names."""
    by_wish = {}
    for aim in aims:
        by_wish[tuple((part.names, wanted) for part, wanted in aim.parts)] = aim
    return list(by_wish.values())


def _formulas_of(rules: RuleSet, owners: Collection[str]) -> list[Expression]:
    return [formula for (_, owner, _), formula in rules.expressions.items() if owner in owners]


def _changed_rows(name: str, old: RuleSet, new: RuleSet) -> Iterator[tuple[str, Callable[[], Target]]]:
    old_table, new_table = old.tables.get(name), new.tables.get(name)
    if old_table and new_table and old_table.definition == new_table.definition:
        return
    before, after = _rows_in_force(old_table), _rows_in_force(new_table)
    for key in before | after:
        was, now = before.get(key, {}), after.get(key, {})
        if was != now:
            rules, row = (new, now) if now else (old, was)
            which = ", ".join(f"{each}={spelled(row[each])}" for each in rules.tables[name].definition.keys)
            yield f"Table {name.replace('_', '-')}, {which}", partial(_row_target, rules, name, was, now)


def _rows_in_force(table: CatalogTable | None) -> dict[tuple[Any, ...], _Row]:
    """Give a table's rows by their key. Where their order matters, a row that has moved gets another."""
    found: dict[tuple[Any, ...], _Row] = {}
    if table is None:
        return found
    earlier: tuple[Any, ...] = ()
    for row in table.rows:
        key = tuple(row[column] for column in table.definition.keys)
        cells = {column: cell for column, cell in row.items() if column != "source"}
        found[(*key, *earlier) if table.definition.order_matters or key in found else key] = cells
        earlier = key
    return found


def _row_target(rules: RuleSet, name: str, was: _Row, now: _Row) -> Target:
    """Aim at each look-up that can find a changed row."""
    table = rules.tables[name]
    key = _key_that_finds(table, now or was)
    columns = {column for column in {**was, **now} if was.get(column) != now.get(column)}
    names, aims = set(), []
    for owner, definition in rules.inputs.items():
        if definition.choices_from and table_key(definition.choices_from.table) == name:
            names.add(owner)
    for (_, owner, _), formula in rules.expressions.items():
        if _reads_cell_of_value(formula, name, columns):
            names.add(owner)
        for nodes in _key_nodes(formula, name):
            pairs = list(zip(nodes, key, strict=False))
            if all(node.value == wanted for node, wanted in pairs if isinstance(node, ast.Constant)):
                names.add(owner)
                free = [(formula.part(node), wanted) for node, wanted in pairs if _is_free(node, formula)]
                aims.append(Aim(free, rules))
    figures = _figures_in(" ".join(map(spelled, (*was.values(), *now.values()))))
    cells = zip(table.definition.keys, key, strict=True)
    inputs = {column: cell for column, cell in cells if column in rules.inputs and cell is not None}
    return Target(frozenset(names), _distinct(aims), frozenset(figures), inputs)


def _reads_cell_of_value(formula: Expression, table: str, columns: Collection[str]) -> bool:
    """Tell whether a formula takes one of these cells from a row that a value has looked up."""
    for node in formula.types:
        if isinstance(node, ast.Attribute) and node.attr in columns and isinstance(node.value, ast.Name):
            held = formula.types[node.value].table
            if held and held.name == table:
                return True
    return False


def _key_that_finds(table: CatalogTable, row: _Row) -> list[Any]:
    """Give a row's key or, in a decision table, a value that meets each condition: None where any will do."""
    if not isinstance(table.lookup, DecisionTable):
        return [row[column] for column in table.definition.keys]
    bit = 1 << next(index for index, other in enumerate(table.rows) if row.items() <= other.items())
    key = []
    for column in table.lookup.key_columns:
        meeting = (value for value in column.samples() if column.rows_for(value) & bit & ~column.any_rows)
        key.append(next(meeting, None))
    return key


def _key_nodes(formula: Expression, table: str) -> Iterator[Sequence[ast.expr]]:
    """Give for each use of a table the parts of the formula that are its keys."""
    pending: list[ast.AST] = [formula.tree] if table in formula.names else []
    while pending:
        match node := pending.pop():
            case ast.Call(
                func=ast.Name(id="at_or_above" | "at_or_below"),
                args=[ast.Subscript(value=ast.Name(id=name), slice=keys), number],
            ) if name == table:
                yield [*key_parts(keys), number]
            case ast.Call(
                func=ast.Name(id="at_or_above" | "at_or_below"), args=[ast.Name(id=name), number]
            ) if name == table:
                yield [number]
            case (
                ast.Subscript(value=ast.Name(id=name), slice=keys)
                | ast.Compare(left=keys, comparators=[ast.Name(id=name)])
            ) if name == table:
                yield key_parts(keys)
            case ast.Name(id=name) if name == table:
                yield []
            case _:
                pending += ast.iter_child_nodes(node)


def _is_free(node: ast.expr, formula: Expression) -> bool:
    """Tell whether a part follows the inputs, rather than being constant or coming from a loop."""
    loops = [part for part in ast.walk(formula.tree) if isinstance(part, ast.comprehension)]
    mentioned = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
    return bool(mentioned) and mentioned.isdisjoint(ast.unparse(loop.target) for loop in loops)
