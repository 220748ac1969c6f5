"""The formulas of inputs, values and checks: typed, and ordered by what they depend on."""

import ast
import keyword
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
from graphlib import CycleError, TopologicalSorter

from configurator.expressions import (
    ANY,
    BOOLEAN,
    Expression,
    FormulaError,
    LookupTable,
    Scope,
    Type,
    parse,
    reads,
)
from configurator.expressions.hints import number_warnings
from configurator.expressions.items import Item, Repeat, item_of, own_name, write_out
from configurator.expressions.typecheck import CONSTANTS, UNIT_CLASH
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.items import as_written
from configurator.ruleset.scalars import TRUTHS

FormulaKey = tuple[str, str, str]
"""Section, name and key, such as ("checks", "too-wide", "require")."""

DESIGNATION = "designation"
_RESERVED = {DESIGNATION, "lang", "given", "none", "self", "loop", *CONSTANTS, *keyword.kwlist}
_MAX_CHAIN = 100
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_FORMULA_KEYS = {
    "inputs": ("relevant", "default_formula", "required"),
    "values": ("when", "formula"),
    "checks": ("when", "require"),
}


@dataclass
class Formulas:
    """The typed formulas of a rule set, and the order in which to work them out."""

    scope: Scope
    expressions: dict[FormulaKey, Expression] = field(default_factory=dict)
    reads: dict[str, list[str]] = field(default_factory=dict)
    """For each input and value, the ones that it is worked out from, in the order of evaluation."""
    check_order: list[str] = field(default_factory=list)


@lru_cache(8192)
def _parsed(text: str) -> tuple[ast.expr, list[tuple[str, str]]]:
    """Parse a formula once, however often the rules are loaded again with other items or figures."""
    tree = parse(text)
    return tree, list(number_warnings(text, tree))


class FormulaReader:
    """Parses and types formulas, and reports what is wrong with each at its place."""

    def __init__(self, documents: Documents, repeats: Mapping[str, Repeat], report: Report) -> None:
        self._documents = documents
        self._repeats = repeats
        self._names_to_write_out = set(repeats).union(*(repeat.stands_for for repeat in repeats.values()))
        self._report = report

    def parsed(self, text: str, place: Place, item: Item | None = None) -> ast.expr | None:
        """Give a formula's tree, with what it says of items written out. `item` is the one that it is for."""
        try:
            tree, warnings = _parsed(text)
            if item or any(name in text for name in self._names_to_write_out):
                tree = write_out(parse(text), self._repeats, item)  # which alters the tree that it is given
        except FormulaError as error:
            self._complain(place, error)
            return None
        for message, hint in warnings:
            self._report(place, "ambiguous-number", message, hint, "warning")
        return tree

    def parsed_definitions(self) -> dict[FormulaKey, ast.expr | None]:
        """Parse the formulas of all inputs, values and checks."""
        trees = {}
        for section, keys in _FORMULA_KEYS.items():
            for name, definition in getattr(self._documents.content, section).items():
                for key in keys:
                    if (text := getattr(definition, key)) is not None:
                        place = self._documents.place(section, name, key)
                        trees[section, name, key] = self.parsed(text, place, item_of(name))
        return trees

    def typed(self, tree: ast.expr, scope: Scope, expected: Type, place: Place) -> Expression:
        return Expression.typed(tree, scope, partial(self._complain, place), expected)

    def _complain(self, place: Place, error: FormulaError) -> None:
        if error.code == "unknown-name" and not self._documents.complete:
            return
        message, hint = (as_written(text, self._repeats) for text in (error.message, error.hint))
        self._report(place, error.code, message, hint, "warning" if error.code == UNIT_CLASH else "error")


def read_formulas(
    documents: Documents,
    input_types: Mapping[str, Type],
    tables: Mapping[str, LookupTable],
    repeats: Mapping[str, Repeat],
    report: Report,
) -> Formulas:
    """Read every formula. A value is typed before the formulas that use it."""
    reader = FormulaReader(documents, repeats, report)
    content = documents.content
    _check_names(documents, report)
    _check_settings(documents, report)
    trees = reader.parsed_definitions()
    lost = documents.left_out - tables.keys()
    names = {**dict.fromkeys([*lost, *content.values], ANY), **input_types}
    formulas = Formulas(Scope(names, frozenset(input_types), tables))

    def typed(key: FormulaKey, expected: Type) -> Type:
        if (tree := trees.get(key)) is None:
            return ANY
        expression = reader.typed(tree, formulas.scope, expected, documents.place(*key))
        formulas.expressions[key] = expression
        return expression.type

    formulas.reads = _ordered_reads(trees, documents, report)
    for name in formulas.reads:
        if name in content.values:
            found = typed(("values", name, "formula"), ANY)
            names[name] = _field_type(name, input_types) or _value_type(name, found, documents, report)
    for section, name, key in trees:
        if key != "formula":
            typed((section, name, key), input_types[name] if key == "default_formula" else BOOLEAN)
    unless = {}
    for name, check in content.checks.items():
        unless[name] = [other for other in check.unless if other in content.checks]
    formulas.check_order = _in_order(unless, documents, report)
    return formulas


def _field_type(name: str, input_types: Mapping[str, Type]) -> Type | None:
    """Give a field of item 0, which is a value, the type that it has as an input of item 1."""
    item = item_of(name)
    return input_types.get(item._replace(number=1).name_of(own_name(name))) if item else None


def _check_names(documents: Documents, report: Report) -> None:
    """Report names that formulas and templates could not use, or that stand for two things."""
    content = documents.content
    outputs = [name for name in (content.product.outputs if content.product else ()) if name != DESIGNATION]
    sections: dict[tuple[str, ...], Iterable[str]] = {
        ("tables",): documents.tables,
        ("inputs",): content.inputs,
        ("values",): content.values,
        ("product", "outputs"): outputs,
    }
    taken: dict[str, str] = {}
    for section, names in sections.items():
        for name in names:
            place = documents.place(*section, name)
            item = item_of(name)
            written = own_name(name) if item and item.input in content.inputs else name
            if not _NAME.fullmatch(written) or written in _RESERVED:
                hint = "Use small letters, digits and _, and no word of the rule language."
                report(place, "wrong-name", f"'{written}' cannot be used as a name.", hint)
            elif name in taken:
                message = f"'{name}' is also among the {taken[name]}."
                report(place, "duplicate-name", message, "Rename one of the two.")
            taken[name] = section[-1]


def _check_settings(documents: Documents, report: Report) -> None:
    """Report the inputs and checks that a check names and that do not exist, and a reason that is none."""
    content = documents.content
    for name, check in content.checks.items():
        for other in check.about:
            documents.expect(other, content.inputs, "input", documents.place("checks", name, "about"), report)
        for other in check.unless:
            place = documents.place("checks", name, "unless")
            documents.expect(other, content.checks, "check", place, report)
        # Any text switches a check off, so "false" must not pass for one.
        if check.switched_off is not None and check.switched_off.strip().lower() in ("", *TRUTHS):
            hint = "Write the reason in words. To keep the check on, remove this line."
            place = documents.place("checks", name, "switched_off")
            report(place, "wrong-value", "'switched_off' gives no reason.", hint)


def _ordered_reads(
    trees: Mapping[FormulaKey, ast.expr | None], documents: Documents, report: Report
) -> dict[str, list[str]]:
    """Give for each input and value what it reads, with each name after all that it reads."""
    content = documents.content
    graph: dict[str, list[str]] = {name: [] for name in (*content.inputs, *content.values)}
    for (section, name, key), tree in trees.items():
        if tree and section != "checks" and key != "required":
            graph[name] += [other for other in dict.fromkeys(reads(tree)) if other in graph]
    depths: dict[str, int] = {}
    for name in _in_order(graph, documents, report):
        depths[name] = 1 + max((depths.get(other, 0) for other in graph[name]), default=0)
        if depths[name] == _MAX_CHAIN + 1:
            message = f"'{name}' is the end of a chain of more than {_MAX_CHAIN} values."
            report(documents.place("values", name), "formula-too-large", message, "Shorten the chain.")
    return {name: graph[name] for name in depths}


def _in_order(graph: Mapping[str, list[str]], documents: Documents, report: Report) -> list[str]:
    """Sort names so that each follows those that it needs. A circle is reported and cut."""
    graph = dict(graph)
    while True:
        try:
            return list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            cycle = error.args[1][::-1]
            section = next(name for name in _FORMULA_KEYS if cycle[0] in getattr(documents.content, name))
            written = [own_name(name) for name in cycle]
            message = f"'{written[0]}' depends on itself: {' → '.join(written)}."
            hint = "Break the circle. For an input, entered(x) reads the user's value without its default."
            report(documents.place(section, cycle[0]), "cycle", message, hint)
            graph[cycle[0]] = []


def _value_type(name: str, found: Type, documents: Documents, report: Report) -> Type:
    """Give a value's type, with its declared unit, and report what does not fit its definition."""
    value = documents.content.values[name]
    place = documents.place("values", name)
    if found.table and not value.internal:
        message = f"'{own_name(name)}' is {found}, which a result cannot show."
        report(place, "type-clash", message, "Add 'internal: true'.")
    if value.unit and found.unit and value.unit != found.unit:
        message = f"'{own_name(name)}' is declared in {value.unit}, but its formula gives {found.unit}."
        report(place.inside("unit"), UNIT_CLASH, message, "Convert it, or correct the unit.", "warning")
    return found._replace(unit=value.unit) if value.unit and found.kind == "number" else found
