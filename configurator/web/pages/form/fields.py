"""The form's fields as they are shown: what each holds, what is open for it, and what was found."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from configurator.configuration import Configuration, exact_text
from configurator.expressions.items import Item, item_of
from configurator.reading.values import CellError
from configurator.results.finding import Finding
from configurator.results.options import InputOptions, Option, Options
from configurator.ruleset.models.rules import Input
from configurator.web.pages.form.items import ItemEdits, adding_edit, edits_of, item_count
from configurator.web.pages.page import Page

_FIRST = "_first"
_NOTHING_KNOWN = InputOptions([], [])


class FieldChoice(NamedTuple):
    """One line of a drop-down list, or one tick box."""

    value: str
    label: str
    is_chosen: bool
    status: str = "open"
    reason: str = ""


@dataclass(frozen=True)
class FormField:
    """One input as the form shows it."""

    name: str
    definition: Input
    text: str
    assumed: str
    """What holds while the field is empty."""
    choices: list[FieldChoice]
    hints: list[str]
    findings: list[Finding]
    rows: Sequence["ItemRow"] = ()
    """Of a repeated input: its items."""
    adding: str = ""
    """Of a repeated input: the edit that adds an item, while there is room for one."""

    @property
    def is_in_use(self) -> bool:
        return bool(self.text or self.findings or self.rows)


class ItemRow(NamedTuple):
    """One item of a repeated input."""

    number: int
    fields: dict[str, FormField]
    edits: ItemEdits


class Group(NamedTuple):
    """A card of the form. Its `main` fields are in view, and the `others` are folded away."""

    name: str
    label: str
    main: list[FormField]
    others: list[FormField]


@dataclass(frozen=True)
class Fields:
    """Makes the fields for a configuration. Without `options`, no choice is marked and no limit is shown."""

    page: Page
    configuration: Configuration
    findings: Sequence[Finding]
    assumed: dict[str, object]
    options: Options | None = None

    @cached_property
    def _with_options(self) -> frozenset[str]:
        return frozenset(iter(self.options or ()))

    def groups(self, main: Collection[str]) -> list[Group]:
        """Give the first question, then the fields that go with its answer, in the order of the rules.

        A field of another answer stays while it is filled in, assumed or named by a finding.
        """
        rules = self.page.product.rules
        form = rules.content.form
        groups: dict[str, Group] = {}
        if form.asks_first in rules.inputs:
            title = self.page.text(form.title or rules.inputs[form.asks_first].label)
            groups[_FIRST] = Group(_FIRST, title, [self.field(form.asks_first)], [])
        main, foreign = self._for_answer(main)
        for name, definition in rules.inputs.items():
            if item_of(name):
                continue
            field = self._repeated(name) if name in rules.repeats else self.field(name)
            if name == form.asks_first or (name in foreign and not (field.is_in_use or field.assumed)):
                continue
            key = definition.group or ""
            label = self.page.text(rules.groups.get(key, rules.product.label))
            group = groups.setdefault(key, Group(key, label, [], []))
            fields = group.main if name in main or field.rows else group.others
            fields.append(field)
        return list(groups.values())

    def _for_answer(self, main: Collection[str]) -> tuple[Collection[str], set[str]]:
        """Name the inputs that are in view, and those that belong to other answers to the first question."""
        form = self.page.product.rules.content.form
        chosen = form.kinds.get(str(self.configuration.known.get(form.asks_first or "")))
        if chosen is None:
            return main, set()
        listed = {name for kind in form.kinds.values() for name in (*kind.main, *kind.others)}
        return (set(main) - listed).union(chosen.main), listed.difference(chosen.main, chosen.others)

    def _repeated(self, name: str) -> FormField:
        field = self.field(name)
        count = item_count(self.configuration, name)
        rows = []
        for number in range(1, count + 1):
            item = Item(name, number)
            fields = {key: self.field(item.name_of(key)) for key in field.definition.fields}
            rows.append(ItemRow(number, fields, edits_of(item, count)))
        has_room = count < (field.definition.at_most or 0)
        return replace(field, hints=[], rows=rows, adding=adding_edit(name, count) if has_room else "")

    def field(self, name: str) -> FormField:
        definition = self.page.product.rules.inputs[name]
        options = self.options[name] if self.options and name in self._with_options else _NOTHING_KNOWN
        text = self._text(name)
        is_listed = definition.type in ("choice", "choices", "boolean")
        return FormField(
            name=name,
            definition=definition,
            text=text,
            assumed=self.page.show("" if definition.is_number else name, self.assumed.get(name, "")),
            choices=self._choices(name, text, options) if is_listed else self._suggestions(options),
            hints=[*self._correction(name), *self._limits(name, options)],
            findings=[finding for finding in self.findings if name in finding.inputs],
        )

    def _text(self, name: str) -> str:
        """Give what was typed in a field, or else what the pasted text says for it."""
        known = self.configuration.known.get(name)
        return self.configuration.typed.get(name, exact_text(known, self.page.lang))

    def _choices(self, name: str, text: str, options: InputOptions) -> list[FieldChoice]:
        rules = self.page.product.rules
        values: Sequence[object] = rules.offered(name) if name in rules.choices else (True, False)
        judged = {option.value: option for option in options.choices}
        chosen = self._chosen(name, text)
        choices = []
        for value in values:
            status = self._status(judged.get(value))
            choices.append(
                FieldChoice(exact_text(value), self.page.show(name, value), value in chosen, *status)
            )
        if text and not any(entry.is_chosen for entry in choices):
            choices.append(FieldChoice(text, text, True))  # an address or a list may name no known choice
        return choices

    def _chosen(self, name: str, text: str) -> tuple[object, ...]:
        if name in self.configuration.unread:
            return ()
        try:
            value = self.page.product.reader.cells[name].read(text)
        except CellError:
            return ()
        return value if isinstance(value, tuple) else (value,)

    def _suggestions(self, options: InputOptions) -> list[FieldChoice]:
        """List the usual values of a number, such as the sizes in stock."""
        return [
            FieldChoice(exact_text(option.value, self.page.lang), "", False, *self._status(option))
            for option in options.choices
        ]

    def _status(self, option: Option | None) -> tuple[str, str]:
        return (option.status, reason_for(self.page, option)) if option else ("open", "")

    def _correction(self, name: str) -> list[str]:
        """Say what the pasted text gives for a field that overrules it."""
        stated = self.configuration.stated.get(name)
        if name not in self.configuration.changed or stated is None:
            return []
        return [self.page.words("text_says", value=self.page.show(name, stated))]

    def _limits(self, name: str, options: InputOptions) -> list[str]:
        hints = []
        for kind in ("minimum", "maximum", "step"):
            value = options.tightest(kind)
            if value is not None:
                hints.append(self.page.words(f"advice.{kind}", value=self.page.show(name, value)))
        return hints


def reading_findings(configuration: Configuration) -> list[Finding]:
    """List the findings about how the inputs were written. What cannot be read is missing from `known`."""
    rules = {problem.rule for problem in configuration.reading.problems}
    return [finding for finding in configuration.result.findings if finding.rule in rules]


def reason_for(page: Page, option: Option) -> str:
    """Say why a choice is blocked or needs a review. An open choice has no reason."""
    if not option.reasons:
        return ""
    return f"{page.words(f'advice.{option.status}')}: {option.reasons[0].finding.message_in(page.lang)}"
