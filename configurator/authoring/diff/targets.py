"""The changes that can alter a result, each with the formulas in which it takes effect."""

import ast
import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import pairwise, permutations
from typing import Any, NamedTuple

from configurator.expressions import Expression
from configurator.expressions.decision_table import DecisionTable
from configurator.expressions.typecheck import key_parts
from configurator.ruleset import RuleSet
from configurator.ruleset.catalog import CatalogTable
from configurator.ruleset.scalars import spelled

_FIGURE = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?")
_ONLY_WORDS = ("label", "help", "message", "source", "examples", "aliases", "group", "main", "about")


class Aim(NamedTuple):
    """Parts of a formula, each with the value at which a change shows: a row's keys, or a threshold."""

    parts: Sequence[tuple[Expression, Any]]
    rules: RuleSet


@dataclass(frozen=True)
class Target:
    """One change for which a line is to be made up."""

    subject: str
    """Such as "Table sizes, size=large" or "Check too-long"."""
    names: frozenset[str] = frozenset()
    """The checks, values and inputs in which it takes effect; none for a template."""
    aims: Sequence[Aim] = ()
    inputs: Mapping[str, Any] = field(default_factory=dict)
    """The keys of a changed row that are named as inputs."""
    figures: frozenset[float] = frozenset()
    """The numbers that it involves, which are worth trying as inputs."""


PendingTarget = tuple[str, Callable[[], Target]]
"""A subject, and how to work its target out. Of thousands of changed rows, only a few are tried."""


def targets_between(old: RuleSet, new: RuleSet) -> Iterator[PendingTarget]:
    """Find the checks, values, inputs, rows and templates that differ in more than their words."""
    for section, kind in (("checks", "Check"), ("values", "Value"), ("inputs", "Input")):
        before, after = getattr(old, section), getattr(new, section)
        for name in {**before, **after} if before != after else ():
            settings = [_settings(side.get(name)) for side in (before, after)]
            if settings[0] != settings[1]:
                was, now = (Counter(map(float, _FIGURE.findall(text))) for text in settings)
                figures = frozenset((was - now) + (now - was))
                aims = [aim for rules in (old, new) for aim in _thresholds(rules, name, figures)]
                subject = f"{kind} {name}"
                yield subject, partial(Target, subject, frozenset([name]), aims, figures=figures)
    for name in {**old.tables, **new.tables}:
        written = [rules.tables[name].definition for rules in (old, new) if name in rules.tables]
        if len(written) == 1 or written[0] != written[1]:
            yield from _row_targets(name, old, new)
    for file in dict.fromkeys(old.folder.files("templates") + new.folder.files("templates")):
        if old.folder.texts.get(file) != new.folder.texts.get(file):
            subject = f"Template {file.split('/', 2)[2]}"
            yield subject, partial(Target, subject)


def _settings(definition: object) -> str:
    settings = vars(definition) if definition else {}
    return " ".join(str({key: item for key, item in settings.items() if key not in _ONLY_WORDS}).split())


def _thresholds(rules: RuleSet, owner: str, figures: Collection[float]) -> Iterator[Aim]:
    """What is compared with one of these figures, at just that figure."""
    for formula in _formulas_of(rules, [owner]):
        for comparison in (node for node in ast.walk(formula.tree) if isinstance(node, ast.Compare)):
            for pair in pairwise([comparison.left, *comparison.comparators]):
                for side, bound in permutations(pair):
                    if isinstance(bound, ast.Constant) and bound.value in figures and _is_free(side, formula):
                        yield Aim([(formula.part(side), bound.value)], rules)


def conditions_of(rules: RuleSet, target: Target) -> Iterator[Expression]:
    """The formulas in which a change takes effect, and their parts that are true or false."""
    for formula in _formulas_of(rules, target.names):
        yield formula
        for node, kind in formula.types.items():
            if kind.kind == "boolean" and not isinstance(node, ast.BoolOp) and _is_free(node, formula):
                yield formula.part(node)


def _formulas_of(rules: RuleSet, owners: Collection[str]) -> Iterator[Expression]:
    return (formula for (_, owner, _), formula in rules.expressions.items() if owner in owners)


def _row_targets(name: str, old: RuleSet, new: RuleSet) -> Iterator[PendingTarget]:
    before, after = (_rows_in_force(rules.tables.get(name)) for rules in (old, new))
    for key in {**before, **after}:
        was, now = before.get(key, {}), after.get(key, {})
        if was != now:
            rules = new if key in after else old
            yield _subject(rules.tables[name], now or was), partial(_change_target, rules, name, was, now)


def _subject(table: CatalogTable, row: Mapping[str, Any]) -> str:
    which = ", ".join(f"{column}={spelled(row[column])}" for column in table.definition.keys)
    return f"Table {table.lookup.name.replace('_', '-')}, {which}"


def _change_target(rules: RuleSet, table: str, was: Mapping[str, Any], now: Mapping[str, Any]) -> Target:
    target = _row_target(rules.tables[table], now or was, rules)
    figures = (text for cell in (*was.values(), *now.values()) for text in _FIGURE.findall(spelled(cell)))
    columns = {column for column in {**was, **now} if was.get(column) != now.get(column)}
    names = target.names.union(_readers_of_cells(rules, table, columns))
    return replace(target, names=names, figures=frozenset(map(float, figures)))


def _readers_of_cells(rules: RuleSet, table: str, columns: Collection[str]) -> Iterator[str]:
    """The formulas that take one of these cells from a row that a value has looked up."""
    for (_, owner, _), formula in rules.expressions.items():
        for node in formula.types:
            if isinstance(node, ast.Attribute) and node.attr in columns and isinstance(node.value, ast.Name):
                held = formula.types[node.value].table
                if held and held.name == table:
                    yield owner


def _rows_in_force(table: CatalogTable | None) -> dict[tuple[Any, ...], dict[str, Any]]:
    """Where the order of rows matters, a row that has moved counts as changed."""
    found: dict[tuple[Any, ...], dict[str, Any]] = {}
    earlier: tuple[Any, ...] = ()
    if table is None:
        return found
    for row in table.rows:
        key = tuple(row[column] for column in table.definition.keys)
        cells = {column: cell for column, cell in row.items() if column != "source"}
        found[(*key, *earlier) if table.definition.order_matters or key in found else key] = cells
        earlier = key
    return found


def _row_target(table: CatalogTable, row: Mapping[str, Any], rules: RuleSet) -> Target:
    name, columns = table.lookup.name, table.definition.keys
    key = _key_that_finds(table, row)
    names = {
        owner
        for owner, definition in rules.inputs.items()
        if (source := definition.choices_from) and source.table.replace("-", "_") == name
    }
    aims = []
    for (_, owner, _), formula in rules.expressions.items():
        for nodes in _key_nodes(formula, name) if name in formula.names else ():
            pairs = list(zip(nodes, key, strict=False))
            if all(node.value == wanted for node, wanted in pairs if isinstance(node, ast.Constant)):
                names.add(owner)
                free = [(formula.part(node), wanted) for node, wanted in pairs if _is_free(node, formula)]
                aims.append(Aim(free, rules))
    cells = dict(zip(columns, key, strict=True))
    inputs = {column: cell for column, cell in cells.items() if column in rules.inputs and cell is not None}
    return Target(_subject(table, row), frozenset(names), aims, inputs)


def _key_that_finds(table: CatalogTable, row: Mapping[str, Any]) -> list[Any]:
    """In a decision table, a value that meets each condition; `None` where any will do."""
    key = [row[column] for column in table.definition.keys]
    if not isinstance(lookup := table.lookup, DecisionTable):
        return key
    bit = 1 << next(index for index, other in enumerate(table.rows) if row.items() <= other.items())
    matching = (
        (value for value in column.samples() if column.rows_for(value) & bit & ~column.any_rows)
        for column in lookup.key_columns
    )
    return [next(values, None) for values in matching]


def _key_nodes(formula: Expression, table: str) -> Iterator[Sequence[ast.expr]]:
    """For each use of the table, the parts of the formula that give its keys."""
    pending: list[ast.AST] = [formula.tree]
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
    """Whether a part follows the inputs, rather than being constant or coming from a loop."""
    loops = [part for part in ast.walk(formula.tree) if isinstance(part, ast.comprehension)]
    mentioned = {part.id for part in ast.walk(node) if isinstance(part, ast.Name)}
    return bool(mentioned) and mentioned.isdisjoint(ast.unparse(loop.target) for loop in loops)
