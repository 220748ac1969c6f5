"""A rule set's templates in one language, compiled when first used."""

from collections.abc import Collection, Iterator, Mapping
from typing import Any

from jinja2 import TemplateError
from jinja2.runtime import Context

from configurator.base.wording import in_language
from configurator.engine import LineValues
from configurator.errors import RulesError
from configurator.expressions import ANY, LookupRow, LookupRows, Type, Unknown, list_of
from configurator.expressions.items import NUMBER, Item, Repeat, identifier
from configurator.ruleset import Place, Report, RuleSet
from configurator.text.templating.sandbox import Labelled, Sandbox
from configurator.text.templating.whitelist import Whitelist

MAX_OUTPUT = 1_000_000
_ROWS = (LookupRow, LookupRows)
_FAILURES = (TemplateError, ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


class Templates:
    """Finds and compiles the templates of one language. With `markup`, what they print is escaped."""

    def __init__(self, rules: RuleSet, lang: str, *, markup: bool = False) -> None:
        self.rules = rules
        self.lang = lang
        self.sandbox = Sandbox(lang, markup=markup)
        self._markup = markup
        self.names = {identifier(name): name for name in rules.scope.names}
        """The input or value that each variable stands for."""

    def find(self, name: str) -> tuple[Place, str] | None:
        """Find a template file: the language's own, else the shared one, else the English one."""
        base = f"templates/{self.rules.name}"
        texts = self.rules.folder.texts
        files = (f"{base}/{self.lang}/{name}", f"{base}/{name}", f"{base}/en/{name}")
        return next(((Place(file), texts[file]) for file in files if file in texts), None)

    def whitelist(self, report: Report, extra: Collection[str] = (), *, is_file: bool) -> Whitelist:
        variables = dict.fromkeys(("lang", *extra), ANY)
        variables |= {variable: self.rules.scope.names[name] for variable, name in self.names.items()}
        variables["given"] = list_of(Type("text", choices=frozenset(self.rules.inputs)))
        one_line = is_file and not self._markup
        return Whitelist(self.sandbox, variables, self.find, report, one_line=one_line, lost=self.rules.lost)

    def compile(self, place: Place, text: str, extra: Collection[str] = ()) -> "Template":
        """`extra` names the variables that the caller adds to the inputs and values."""
        return Template(self, place, text, extra)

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
        whitelist = templates.whitelist(report, extra, is_file=not place.steps)
        tree = whitelist.parse(text, place)
        if report.errors:
            raise RulesError(report.errors)
        tree.set_environment(templates.sandbox)
        try:
            self._template = templates.sandbox.from_string(tree)
        except (*_FAILURES, SyntaxError) as error:
            raise self._failure(error) from error
        self._has_loops = whitelist.has_loops
        self.extra = [name for name in whitelist.used if name in extra]
        self._names = {each: templates.names[each] for each in whitelist.used if each in templates.names}
        self.names = list(self._names.values())
        """The inputs and values that it uses."""
        self._repeats = [rules.repeats[name] for name in self.names if name in rules.repeats]
        self.names += [
            item.name_of(part) for each in self._repeats for item in each.items for part in each.parts
        ]
        self._labels = {name: templates.labelled(name) for name in self.names if name in rules.choices}
        self._wants_given = "given" in whitelist.used
        constants = {**templates.sandbox.globals, "lang": templates.lang}
        self._constants = {name: constants[name] for name in whitelist.used if name in constants}

    def variables(self, outcome: LineValues) -> dict[str, Any]:
        """Give just the variables that the template uses. What is not known is none."""
        variables, get = self._constants.copy(), outcome.get
        for variable, name in self._names.items():
            value = get(name)
            variables[variable] = value if value.__class__ is float else self._for_template(name, value)
        for repeat in self._repeats:
            variables[repeat.input] = [self._item(repeat, item, outcome) for item in repeat.items]
        if self._wants_given:
            variables["given"] = tuple(outcome.entries)
        return variables

    def _item(self, repeat: Repeat, item: Item, outcome: LineValues) -> dict[str, Any]:
        """Give one item of a repeated input as its fields and values, by their own names."""
        parts: dict[str, Any] = {NUMBER: float(item.number)}
        for part in repeat.parts:
            name = item.name_of(part)
            parts[part] = self._for_template(name, outcome.get(name))
        return parts

    def _for_template(self, name: str, value: Any) -> Any:
        """Give a state as a template sees it: none, a labelled choice, plain rows, or itself."""
        if value is None or value.__class__ is Unknown:
            return None
        if name in self._labels:
            labels = self._labels[name]
            return (
                labels.get(value, value)
                if isinstance(value, str)
                else [labels.get(item, item) for item in value]
            )
        return _plain_rows(value) if isinstance(value, _ROWS) else value

    def render(self, variables: dict[str, Any]) -> str:
        """Write the text. A failure raises `RulesError`: no order text is better than a wrong one."""
        # Jinja's own way to a context goes through all globals, which takes longer than writing the text.
        pieces = self._template.root_render_func(Context(self._template.environment, variables, None, {}))
        try:
            return "".join(_bounded(pieces) if self._has_loops else pieces).strip()
        except _FAILURES as error:
            raise self._failure(error) from error

    def _failure(self, error: Exception) -> RulesError:
        report = self._rules.folder.new_report()
        hint = "Print a value that may be unknown only inside {% if it is not none %}."
        report(self._place, "template-failed", f"The template failed: {error}.", hint)
        return RulesError(report.errors)


def _plain_rows(value: LookupRow | LookupRows) -> Mapping[str, Any] | list[Any]:
    if isinstance(value, LookupRows):
        return [_plain_rows(row) for row in value.rows]
    return {column: None if isinstance(cell, Unknown) else cell for column, cell in value.items()}


def _bounded(pieces: Iterator[str]) -> Iterator[str]:
    length = 0
    for piece in pieces:
        length += len(piece)
        if length > MAX_OUTPUT:
            raise ValueError(f"it writes more than {MAX_OUTPUT} characters")
        yield piece
