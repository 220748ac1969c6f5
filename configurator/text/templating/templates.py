"""A rule set's templates in one language, compiled when first used, and filled in with a line's values."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from typing import Any, cast

from jinja2 import TemplateError, nodes
from jinja2.runtime import Context
from jinja2.utils import missing

from configurator.base.wording import in_language
from configurator.engine import LineValues
from configurator.errors import RulesError
from configurator.expressions import ANY, LookupRow, LookupRows, Type, Unknown, list_of
from configurator.expressions.items import NUMBER, Item, Repeat, identifier
from configurator.ruleset import Place, Report, RuleSet
from configurator.ruleset.models.base import Steps, Text
from configurator.text.templating.sandbox import Labelled, sandbox_for
from configurator.text.templating.whitelist import Whitelist

MAX_OUTPUT = 1_000_000
MOST_KINDS_OF_LINE = 1000
"""For this many sets of given inputs, what their lines have in common is remembered."""
_ROWS = (LookupRow, LookupRows)
_FAILURES = (TemplateError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


class Templates:
    """Finds and compiles the templates of one language. With `markup`, what they print is escaped."""

    def __init__(self, rules: RuleSet, lang: str, *, markup: bool = False) -> None:
        self.rules = rules
        self.lang = lang
        self.sandbox = sandbox_for(lang, markup=markup)
        self.names = {identifier(name): name for name in rules.scope.names}
        """The input or value that each variable stands for."""
        self._markup = markup
        self._compiled: dict[str | Steps, Template] = {}

    def find(self, name: str) -> tuple[Place, str] | None:
        """Find a template file: the language's own, else the shared one, else the English one."""
        base, texts = f"templates/{self.rules.name}", self.rules.folder.texts
        for file in (f"{base}/{self.lang}/{name}", f"{base}/{name}", f"{base}/en/{name}"):
            if file in texts:
                return Place(file), texts[file]
        return None

    def file(self, name: str, extra: Collection[str]) -> "Template":
        """Give a file's template. `extra` names the variables that the caller adds to the line's."""
        if name not in self._compiled:
            found = self.find(name)
            assert found, "validation has seen to this"
            self._compiled[name] = Template(self, *found, extra)
        return self._compiled[name]

    def output(self, name: str) -> "Template":
        """Give the template of an order text."""
        file = f"{name}.j2"
        return self._compiled.get(file) or self.file(file, self.outputs_before(name))

    def outputs_before(self, name: str) -> list[str]:
        """List the order texts that this one may be built from."""
        names = list(self.rules.product.outputs)
        return names[: names.index(name)]

    def sentence(self, text: Text, steps: Steps) -> "Template":
        """Give the template that stands in a rule file at these steps, such as a check's message."""
        if steps not in self._compiled:
            place = self.rules.place(*steps, self.lang)
            self._compiled[steps] = Template(self, place, in_language(text, self.lang), ())
        return self._compiled[steps]

    def parse(
        self, place: Place, text: str, report: Report, extra: Collection[str] = ()
    ) -> tuple[nodes.Template, Whitelist]:
        """Read a template and report its faults. The whitelist knows afterwards what the template uses."""
        variables = dict.fromkeys(extra, ANY) | self._variable_types
        is_order_text = not place.steps and not self._markup
        whitelist = Whitelist(self.sandbox, variables, self.find, report, self.rules.lost, is_order_text)
        return whitelist.parse(text, place), whitelist

    @cached_property
    def _variable_types(self) -> dict[str, Type]:
        types = {variable: self.rules.scope.names[name] for variable, name in self.names.items()}
        return {"lang": ANY, **types, "given": list_of(Type("text", choices=frozenset(self.rules.inputs)))}

    def labelled(self, name: str) -> dict[str, Labelled]:
        """Give an input's choices as texts that print as their label, and compare as their name."""
        choices = self.rules.choices[name].items()
        return {key: Labelled.of(key, in_language(choice.label, self.lang) or key) for key, choice in choices}


class Template:
    """A compiled template, which knows the variables that it needs."""

    def __init__(self, templates: Templates, place: Place, text: str, extra: Collection[str]) -> None:
        rules = self._rules = templates.rules
        self._place = place
        report = rules.folder.new_report()
        tree, whitelist = templates.parse(place, text, report, extra)
        if report.errors:
            raise RulesError(report.errors)
        try:
            self._write = templates.sandbox.compiled(tree).root_render_func
        except (*_FAILURES, SyntaxError) as error:
            raise self._failure(error) from error
        used = whitelist.used
        self._has_loops = whitelist.has_loops
        self._wants_given = "given" in used
        self.extra = [name for name in used if name in extra]
        """The caller's variables that it uses."""
        self._names = {each: templates.names[each] for each in used if each in templates.names}
        self.names = list(self._names.values())
        """The inputs and values that it uses."""
        self._repeats = [(each, each.items) for each in map(rules.repeats.get, self.names) if each]
        for repeat, items in self._repeats:
            for item in items:
                self.names += map(item.name_of, repeat.parts)
        self._labels = {name: templates.labelled(name) for name in self.names if name in rules.choices}
        offered = {**templates.sandbox.globals, "lang": templates.lang}
        self._constants = dict.fromkeys(whitelist.own_names, missing)  # until the template sets them
        self._constants |= {name: offered[name] for name in used if name in offered}
        self._by_given: dict[int, tuple[dict[str, Any], list[tuple[str, str]]]] = {}

    def variables(self, line: LineValues) -> dict[str, Any]:
        """Give just the variables that the template uses. What is not known is none."""
        fixed, varying = self._by_given.get(line.given) or self._sort_variables(line)
        variables = fixed.copy()
        for variable, name in varying:
            state = line.get(name)
            variables[variable] = state if state.__class__ is float else self._for_template(name, state)
        for repeat, items in self._repeats:
            variables[repeat.input] = [self._item(repeat, item, line) for item in items]
        if self._wants_given:
            variables["given"] = tuple(line.entries)
        return variables

    def _sort_variables(self, line: LineValues) -> tuple[dict[str, Any], list[tuple[str, str]]]:
        """Tell the variables that are the same for all lines that give these inputs from those that vary.

        An order text asks about every option of the product, and a line has few, so most are the same.
        """
        fixed, varying = dict(self._constants), []
        for variable, name in self._names.items():
            if line.is_fixed(name):
                fixed[variable] = self._for_template(name, line.get(name))
            else:
                varying.append((variable, name))
        if len(self._by_given) >= MOST_KINDS_OF_LINE:
            self._by_given.clear()
        self._by_given[line.given] = fixed, varying
        return fixed, varying

    def _item(self, repeat: Repeat, item: Item, line: LineValues) -> dict[str, Any]:
        """Give one item of a repeated input as its fields and values, by their own names."""
        parts: dict[str, Any] = {NUMBER: float(item.number)}
        for part in repeat.parts:
            name = item.name_of(part)
            parts[part] = self._for_template(name, line.get(name))
        return parts

    def _for_template(self, name: str, state: Any) -> Any:
        """Give a state as a template sees it: none, a labelled choice, plain rows, or itself."""
        if state is None or state.__class__ is Unknown:
            return None
        labels = self._labels.get(name)
        if labels is None:
            return _plain_rows(state) if isinstance(state, _ROWS) else state
        if isinstance(state, str):
            return labels.get(state, state)
        return [labels.get(choice, choice) for choice in state]

    def render(self, variables: dict[str, Any]) -> str:
        """Write the text. A failure raises `RulesError`: no order text is better than a wrong one."""
        pieces = self._write(cast(Context, _Scope(variables)))
        try:
            return "".join(_bounded(pieces) if self._has_loops else pieces).strip()
        except _FAILURES as error:
            raise self._failure(error) from error

    def _failure(self, error: Exception) -> RulesError:
        hint = "Print a value that may be unknown only inside {% if it is not none %}."
        return self.fault(f"The template failed: {error}.", hint)

    def fault(self, message: str, hint: str) -> RulesError:
        """Make the error that blames this template for a text that cannot be used."""
        report = self._rules.folder.new_report()
        report(self._place, "template-failed", message, hint)
        return RulesError(report.errors)


class _Scope:
    """All that a whitelisted template asks of Jinja's `Context`, which takes longer than writing the text."""

    __slots__ = ("exported_vars", "resolve_or_missing", "vars")

    def __init__(self, variables: dict[str, Any]) -> None:
        self.resolve_or_missing = variables.__getitem__
        self.vars: dict[str, Any] = {}  # a `set` writes to these two, for templates that import this one
        self.exported_vars: set[str] = set()


def _plain_rows(state: LookupRow | LookupRows) -> Mapping[str, Any] | list[Any]:
    if isinstance(state, LookupRows):
        return [_plain_rows(row) for row in state.rows]
    return {column: None if isinstance(cell, Unknown) else cell for column, cell in state.items()}


def _bounded(pieces: Iterator[str]) -> Iterator[str]:
    length = 0
    for piece in pieces:
        length += len(piece)
        if length > MAX_OUTPUT:
            raise ValueError(f"it writes more than {MAX_OUTPUT} characters")
        yield piece
