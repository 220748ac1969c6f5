"""Warns where a template prints what may be unknown, and no condition around it has a bearing on that.

It would rather miss a case than warn in vain: any condition that shares an optional input or a value with
the cause counts as a guard.
"""

import ast
from collections.abc import Iterable, Iterator

from jinja2 import nodes

from configurator.ruleset import Place, Report, RuleSet
from configurator.text.labels import languages_of
from configurator.text.templating.templates import Templates

_TOLERANT_FUNCTIONS = ("given", "known", "first", "least", "greatest")
_CONDITION_KEYS = ("required", "relevant", "default_formula", "when")


def warn_of_unknown_values(rules: RuleSet, report: Report) -> None:
    """Go through the order texts and the messages of rules that are free of errors."""
    causes = _Causes(rules)
    for lang in languages_of(rules):
        walker = _Walker(Templates(rules, lang), causes, report)
        for output in rules.product.outputs:
            if found := walker.templates.find(f"{output}.j2"):
                walker.walk(*found, frozenset())
        for name, check in rules.checks_of_all_dates.items():
            if lang in check.message:
                guards = causes.bearing_on(rules.dependencies.of_check(name))
                walker.walk(rules.place("checks", name, "message", lang), check.message[lang], guards)


class _Causes:
    """Knows why each input or value may be unknown."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._origins: dict[str, list[str]] = {}
        for name in rules.reads:
            self._origins[name] = self._find_origins(name)

    def _find_origins(self, name: str) -> list[str]:
        """List the optional inputs and conditional values whose absence leaves this one unknown."""
        rules = self.rules
        if definition := rules.inputs.get(name):
            if definition.is_always_required:
                return []
            if definition.relevant or not definition.has_default:
                return [name]
            formula = rules.expressions.get(("inputs", name, "default_formula"))
        elif rules.values[name].when:
            return [name]
        else:
            formula = rules.expressions["values", name, "formula"]
        needed = _needed_by_formula(formula.tree) if formula else ()
        return [origin for other in needed for origin in self._origins.get(other, ())]

    def bearing_on(self, names: Iterable[str]) -> frozenset[str]:
        """Give these names, and behind them all but the tables and the inputs that every line has."""
        named = list(names)
        behind = self.rules.dependencies.behind(named)
        optional = (name for name in behind if name in self.rules.values or self._origins.get(name))
        return frozenset((*named, *optional))

    def unguarded(self, name: str, guards: frozenset[str]) -> str | None:
        """Find a cause for the name to be unknown on which none of the guards has a bearing."""
        if name not in guards:
            for origin in self._origins.get(name, ()):
                if not guards & self._related(origin):
                    return origin
        return None

    def _related(self, origin: str) -> frozenset[str]:
        """Give an origin with all that its own conditions read."""
        names: list[str] = []
        section = "inputs" if origin in self.rules.inputs else "values"
        for key in _CONDITION_KEYS:
            if formula := self.rules.expressions.get((section, origin, key)):
                names += formula.names
        return self.bearing_on(names) | {origin}


def _needed_by_formula(node: ast.AST) -> Iterator[str]:
    """Give the names without which a formula surely has no result."""
    match node:
        case ast.Name(id=name):
            yield name
        case ast.IfExp() | ast.BoolOp():
            return
        case ast.Call(func=ast.Name(id=function)) if function in _TOLERANT_FUNCTIONS:
            return
        case _:
            for part in ast.iter_child_nodes(node):
                yield from _needed_by_formula(part)


class _Walker:
    """Goes through a template, and carries the names that the conditions around each part speak for."""

    def __init__(self, templates: Templates, causes: _Causes, report: Report) -> None:
        self.templates = templates
        self._causes = causes
        self._report = report

    def walk(self, place: Place, text: str, guards: frozenset[str]) -> None:
        self._own_names: dict[str, list[str]] = {}  # what the template sets, and from which names
        self._visit(self.templates.sandbox.parse(text), place, guards)

    def _visit(self, node: nodes.Node, place: Place, guards: frozenset[str]) -> None:
        match node:
            case nodes.If():
                for branch in (node, *node.elif_):
                    self._visit_all(branch.body, place, guards | self._guards(branch.test, holds=True))
                    guards |= self._guards(branch.test, holds=False)
                self._visit_all(node.else_, place, guards)
            case nodes.Assign() | nodes.For():
                source = node.node if isinstance(node, nodes.Assign) else node.iter
                self._own_names |= dict.fromkeys(_names(node.target), self._mentioned(source))
                if isinstance(node, nodes.For):
                    self._visit_all(node.body, place, guards | self._guards(source, holds=True))
            case nodes.Include(template=nodes.Const(value=name)):
                if found := self.templates.find(name):
                    self._visit(self.templates.sandbox.parse(found[1]), found[0], guards)
            case nodes.Template() | nodes.Output():
                self._visit_all(node.iter_child_nodes(), place, guards)
            case _:
                self._printed(node, place, guards)

    def _visit_all(self, body: Iterable[nodes.Node], place: Place, guards: frozenset[str]) -> None:
        for node in body:
            self._visit(node, place, guards)

    def _printed(self, node: nodes.Node, place: Place, guards: frozenset[str]) -> None:
        match node:
            case nodes.Name(name=name) if name not in self._own_names:
                if origin := self._causes.unguarded(name, guards):
                    self._warn(name, origin, place if place.steps else Place(place.file, line=node.lineno))
            case nodes.CondExpr():
                for branch, holds in ((node.expr1, True), (node.expr2, False)):
                    if branch:
                        self._printed(branch, place, guards | self._guards(node.test, holds=holds))
            case nodes.Or() | nodes.And() | nodes.Filter(name="default"):
                return
            case _:
                for part in node.iter_child_nodes():
                    self._printed(part, place, guards)

    def _guards(self, test: nodes.Node, *, holds: bool) -> frozenset[str]:
        """Give the names that a condition speaks for, where it holds or where it does not."""
        match test:
            case nodes.Not(node=inner):
                return self._guards(inner, holds=not holds)
            case nodes.Test(name="none") if holds:
                return frozenset()
            case nodes.Test(name="defined"):
                return frozenset()  # An unknown value is defined: it is none.
            case nodes.Name(name=name) if not holds and not self._is_boolean(name):
                return frozenset()
        return self._causes.bearing_on(self._mentioned(test))

    def _is_boolean(self, name: str) -> bool:
        found = self._causes.rules.scope.names.get(name)
        return found is None or found.kind == "boolean"

    def _mentioned(self, node: nodes.Node) -> list[str]:
        """List the inputs and values that a part reads. Texts count too, for `'name' in given`."""
        mentioned = [str(part.value) for part in node.find_all(nodes.Const)]
        for name in _names(node):
            mentioned += self._own_names.get(name, [name])
        return mentioned

    def _warn(self, name: str, origin: str, place: Place) -> None:
        cause = "it" if origin == name else f"'{origin}'"
        how = "may be left out" if origin in self._causes.rules.inputs else "has a 'when'"
        message = f"'{name}' may be unknown here, since {cause} {how}. Then this text cannot be made."
        hint = f"Print it inside {{% if {name} is not none %}} ... {{% endif %}}."
        self._report(place, "may-be-unknown", message, hint, "warning")


def _names(node: nodes.Node) -> list[str]:
    return [node.name] if isinstance(node, nodes.Name) else [part.name for part in node.find_all(nodes.Name)]
