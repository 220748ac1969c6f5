"""What a check's result rests on for one outcome: the formulas, inputs and table cells that it reached.

A branch that was not taken, and a cell that was not read, are no part of it.
"""

import ast
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from configurator.engine.outcome import Outcome
from configurator.expressions import Expression, LookupRow, LookupRows, Unknown, is_known
from configurator.expressions.syntax import Loop
from configurator.expressions.typecheck import key_parts, loop_name

RowKey = tuple[str, tuple[Any, ...]]
"""A table's name and a row's key."""


class Basis:
    """Collects the facts behind checks. A decision on a finding lapses when these change."""

    def __init__(self, outcome: Outcome) -> None:
        self.facts: set[str] = set()
        """Each as a text that is the same in every process and language."""
        self.rows: dict[RowKey, set[str]] = {}
        """The rows that were reached, each with the columns that were read."""
        self.lookups: set[RowKey] = set()
        """The keys, or leading keys, that were asked for, whether or not the table has them."""
        self.names: set[str] = set()
        self._outcome = outcome
        self._rules = outcome.program.rules

    def add_check(self, name: str) -> None:
        check = self._rules.checks[name]
        self.facts.add(repr((name, check.severity, check.ask, check.no_data, sorted(check.unless))))
        for key in ("when", "require"):
            if formula := self._rules.expressions.get(("checks", name, key)):
                self._add_formula(f"{name} {key}", formula)

    def add_condition(self, check: str) -> None:
        """Add only what decides whether a check applies."""
        if formula := self._rules.expressions.get(("checks", check, "when")):
            self._add_formula(f"{check} when", formula)

    def add_values(self, names: Iterable[str]) -> None:
        """Add inputs and values as they stand, without what they are worked out from."""
        self.facts.update(f"{name} = {_canonical(self._outcome.get(name))}" for name in names)

    def lasting_facts(self) -> list[str]:
        """Give the facts in order, with each renamed value under its first name.

        Decisions are stored by a digest of these, and a new name for a value must not end them.
        """
        first_names = {present: former for former, present in self._rules.content.renamed.items()}
        if not first_names:
            return sorted(self.facts)
        renamed = re.compile(rf"(?<![\w.'])(?:{'|'.join(first_names)})\b")  # not a column or a quoted text
        return sorted(renamed.sub(lambda name: first_names[name[0]], fact) for fact in self.facts)

    def add_name(self, name: str) -> None:
        """Add an input or value, with all that it is worked out from."""
        rules, outcome = self._rules, self._outcome
        if name in self.names or name not in rules.scope.names:
            return
        self.names.add(name)
        self.add_values([name])
        if name in rules.values or (name not in outcome.entries and rules.inputs[name].default_formula):
            self._add_formula(name, outcome.program.names[name].formula)

    def _add_formula(self, owner: str, formula: Expression) -> None:
        self.facts.add(f"{owner}: {formula.text}")
        self._add_part(formula, formula.tree, {})

    def _add_part(self, formula: Expression, node: ast.expr, loop_items: dict[str, Any]) -> None:
        """Follow one part of a formula into the parts, names and cells that it reached."""
        reader = _PartReader(formula, self._outcome, loop_items)
        match node:
            case ast.Name(id=name):
                self.add_name(name)
            case ast.Call(func=ast.Name(id="given" | "entered"), args=inputs):
                entries = self._outcome.entries
                for name in entries.keys() & map(ast.unparse, inputs):
                    self.facts.add(f"{name} = {_canonical(entries[name])}")
            case ast.ListComp() | ast.GeneratorExp():
                self._add_loop(reader, node)
            case _:
                for part in reader.reached_parts(node):
                    self._add_part(formula, part, loop_items)
                self._add_cells(reader, node)

    def _add_loop(self, reader: "_PartReader", loop: Loop) -> None:
        source, conditions = loop.generators[0].iter, loop.generators[0].ifs
        self._add_part(reader.formula, source, reader.loop_items)
        for item in reader.items_of(source):
            inner = _PartReader(reader.formula, self._outcome, {**reader.loop_items, loop_name(loop): item})
            # A row that the loop passes over has no say, though the figures that it was compared with do.
            if all(inner.value(condition) is not False for condition in conditions):
                for part in (*conditions, loop.elt):
                    self._add_part(reader.formula, part, inner.loop_items)
        for condition in conditions:
            for name in reader.formula.part(condition).names:
                self.add_name(name)

    def _add_cells(self, reader: "_PartReader", node: ast.expr) -> None:
        """Add the table cells that this very part read, and the keys that it asked for."""
        match node:
            case ast.Attribute(value=owner, attr=column):
                for row in self._add_rows(reader.value(owner)):
                    self.facts.add(f"{_canonical(row)}.{column} = {_canonical(row[column])}")
                    self.rows[row.table.name, row.key].add(column)
            case ast.Subscript():
                self._add_lookup(reader.value(node))
            case ast.Compare(left=key, ops=[ast.In() | ast.NotIn()], comparators=[ast.Name(id=name)]) if (
                table := self._rules.scope.tables.get(name)
            ):
                parts = tuple(map(reader.value, key_parts(key)))
                self.lookups.add((name, parts))
                self.facts.add(f"{_canonical(parts)} in {name} = {_canonical(reader.value(node))}")
                if isinstance(listed := table.index.get(parts), LookupRow):
                    self._add_rows(listed)

    def _add_lookup(self, found: object) -> None:
        if isinstance(found, LookupRow):
            self.facts.update(map(_canonical, self._add_rows(found)))
        if isinstance(found, LookupRow | LookupRows):
            self.lookups.add((found.table.name, found.key))
        elif isinstance(found, Unknown) and not found.fault:
            self.lookups.add((found.table, found.key))

    def _add_rows(self, found: object) -> Sequence[LookupRow]:
        """Note the row or rows that a look-up gave as reached, and list them."""
        rows: Sequence[LookupRow] = ()
        if isinstance(found, LookupRow):
            rows = [found]
        elif isinstance(found, LookupRows):
            rows = found.rows
        for row in rows:
            self.rows.setdefault((row.table.name, row.key), set())
        return rows


class _PartReader:
    """Works out parts of one formula, within one round of the loops around them."""

    def __init__(self, formula: Expression, outcome: Outcome, loop_items: dict[str, Any]) -> None:
        self.formula = formula
        self.loop_items = loop_items
        self._outcome = outcome

    def get(self, name: str, /) -> Any:
        return self.loop_items[name] if name in self.loop_items else self._outcome.get(name)

    def value(self, node: ast.expr) -> Any:
        return self.formula.part(node).evaluate(self, self._outcome.entries)

    def items_of(self, source: ast.expr) -> Sequence[Any]:
        match source:
            case ast.Call(func=ast.Name(id="between"), args=ends):
                return [self.value(end) for end in ends]
        items = self.value(source)
        if isinstance(items, LookupRows):
            return items.rows
        return items if is_known(items) else ()

    def reached_parts(self, node: ast.expr) -> Iterator[ast.expr]:
        """List the parts that were worked out: no untaken branch, and no side after the deciding one."""
        match node:
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                yield test
                if isinstance(taken := self.value(test), bool):
                    yield body if taken else otherwise
            case ast.BoolOp(op=operator, values=sides):
                for side in sides:
                    yield side
                    if self.value(side) is isinstance(operator, ast.Or):
                        break
            case ast.Call(func=ast.Name(id="first"), args=options):
                for option in options:
                    yield option
                    if is_known(self.value(option)):
                        break
            case ast.Call(args=arguments):
                yield from arguments
            case _:
                yield from (part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr))


def _canonical(value: object) -> str:
    """Write a state as a text that arithmetic noise does not change."""
    match value:
        case float():
            return f"{value:.12g}"
        case LookupRow() | LookupRows():
            return f"{value.table.name}{_canonical(value.key)}"
        case Unknown():
            return value.fault or f"no data in {value.table}{_canonical(value.key)}"
        case tuple():
            return f"[{', '.join(map(_canonical, value))}]"
    return repr(value)
