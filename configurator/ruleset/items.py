"""Writes out a rule set's repeated inputs, with the values and checks for each item.

Every field of every item that may be given becomes an input, such as `legs.2.height_mm`, and the repeated
input itself holds the number of items. Values, checks and defaults are written out only for the items of
one kind of line, so that lines without items do not wait for them. `expressions.items` rewrites the formulas.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from configurator.base.suggest import hint_for
from configurator.base.wording import in_language
from configurator.expressions import FormulaError
from configurator.expressions.items import NEXT, NO_ITEM, NUMBER, PREVIOUS, Item, Repeat, identifier, item_of
from configurator.ruleset.diagnostics import Place, Report
from configurator.ruleset.documents import Documents
from configurator.ruleset.models.base import Steps, Text
from configurator.ruleset.models.rules import Check, Field, Input, Value

MOST_ITEMS = 20
"""A check may compare every item with every other, so its size grows with the square."""
_NAME = re.compile(r"[a-z][a-z0-9_]*")
_TAG = re.compile(r"\{\{.*?\}\}|\{%.*?%\}", re.DOTALL)
_PART = re.compile(r"(?<![\w.])(\w+)\.(\w+)")
_WORD_OR_QUOTE = re.compile(r"""'[^']*'|"[^"]*"|[\w.]+""")
_NOT_FOR_FIELDS = ("group", "may_mean", "means", "aliases")


class ItemWriter:
    """Writes the definitions for lines with these numbers of items."""

    def __init__(self, documents: Documents, lengths: Mapping[str, int], report: Report) -> None:
        self._documents = documents
        self._content = documents.content
        self._report = report
        self.repeats: dict[str, Repeat] = {}
        for name, definition in self._content.inputs.items():
            if definition.type == "repeated":
                self.repeats[name] = self._repeat(name, definition, lengths.get(name, 0))
        self._origins: dict[Steps, Place] = {}

    def documents(self) -> Documents:
        """Give the rule files as if their author had written everything for each item."""
        inputs, values, checks = self._inputs(), self._values(), self._checks()
        content = replace(self._content, inputs=inputs, values=values, checks=checks)
        return replace(self._documents, content=content, origins=self._documents.origins | self._origins)

    def _repeat(self, name: str, definition: Input, length: int) -> Repeat:
        values = [key for key, value in self._content.values.items() if value.for_each == name]
        parts = [*definition.fields, *values]
        stands_for = definition.stands_for.keys() & self._content.inputs.keys() if length else ()
        return Repeat(name, definition.item or "item", parts, length, definition.closed, stands_for)

    def _inputs(self) -> dict[str, Input]:
        """Replace each repeated input by the number of its items, and the fields of all that it may have."""
        inputs: dict[str, Input] = {}
        for name, definition in self._content.inputs.items():
            if name not in self.repeats:
                inputs[name] = definition
                continue
            most = min(definition.at_most or 1, MOST_ITEMS)
            inputs[name] = replace(definition, type="integer", minimum=1, maximum=most)
            for number in range(1, most + 1):
                inputs |= self._fields(Item(name, number), definition)
        for name, repeat in self.repeats.items():
            for other in repeat.stands_for:
                inputs[other] = self._stood_for(other, name)
        return inputs

    def _stood_for(self, name: str, repeated: str) -> Input:
        """Make an input follow from the items, in place of its own default. It is not asked for."""
        place = self._documents.place("inputs", repeated, "stands_for", name)
        self._origins["inputs", name, "default_formula"] = place
        formula = self._content.inputs[repeated].stands_for[name]
        own = self._content.inputs[name]
        return replace(own, default_formula=formula, default=None, relevant=None, required=None)

    def _fields(self, item: Item, repeated: Input) -> dict[str, Input]:
        """Make an item's fields inputs. Those of an item that the line lacks have no default and no duty."""
        inputs = {}
        for key, field in repeated.fields.items():
            settings: dict[str, Any] = dict(
                vars(field), label=self._label(field.label, item), group=repeated.group
            )
            if item.number > self.repeats[item.input].length:
                settings |= dict.fromkeys(("required", "default", "default_formula", "relevant"))
            inputs[item.name_of(key)] = Input(**settings)
            self._note("inputs", item.name_of(key), "inputs", item.input, "fields", key)
        return inputs

    def _values(self) -> dict[str, Value]:
        """Write each value that is `for_each` once an item. Item 0 gets its fields as values too."""
        values: dict[str, Value] = {}
        for name, repeat in self.repeats.items():
            no_item = Item(name, NO_ITEM)
            for key, field in self._content.inputs[name].fields.items():
                values[no_item.name_of(key)] = _never(Value(formula="0", label=field.label), repeat)
                self._note("values", no_item.name_of(key), "inputs", name, "fields", key)
        for name, value in self._content.values.items():
            if value.for_each is None:
                values[name] = value
            elif value.for_each in self.repeats:
                repeat = self.repeats[value.for_each]
                no_item = Item(repeat.input, NO_ITEM)
                values[no_item.name_of(name)] = _never(value, repeat)
                for item in repeat.items:
                    values[item.name_of(name)] = replace(value, label=self._label(value.label, item))
                for item in (no_item, *repeat.items):
                    self._note("values", item.name_of(name), "values", name)
        return values

    def _checks(self) -> dict[str, Check]:
        checks: dict[str, Check] = {}
        for name, check in self._content.checks.items():
            if check.for_each is None:
                checks[name] = self._with_full_names(check, None)
            if repeat := self._repeat_of(check):
                for item in repeat.items:
                    checks[item.name_of(name)] = self._item_check(name, check, item)
                    self._note("checks", item.name_of(name), "checks", name)
        return checks

    def _repeat_of(self, check: Check) -> Repeat | None:
        return self.repeats.get(check.for_each or check.also_for_each or "")

    def _on_fields(self, check: Check, repeat: Repeat) -> Check:
        """Rewrite a check on the single inputs as one on the fields of an item."""
        single = self._content.inputs[repeat.input].single
        fields = {name: f"{repeat.item}.{key}" for key, name in single.items()}

        def in_formula(text: str) -> str:
            return _WORD_OR_QUOTE.sub(lambda word: fields.get(word[0], word[0]), text)

        def in_message(text: str) -> str:
            return _TAG.sub(lambda tag: in_formula(tag[0]), text)

        return replace(
            check,
            when=check.when and in_formula(check.when),
            require=in_formula(check.require),
            about=[fields.get(name, name) for name in check.about],
            message={lang: in_message(text) for lang, text in check.message.items()},
            for_each=repeat.input,
            also_for_each=None,
        )

    def _item_check(self, name: str, check: Check, item: Item) -> Check:
        """Write a check for one item, with that item's title before its message."""
        # What is wrong with the line itself is no fault of each item.
        on_the_line = [] if check.for_each else [name]
        if on_the_line:
            check = self._on_fields(check, self.repeats[item.input])
        message = {}
        for lang, text in check.message.items():
            in_full = partial(self._tag_in_full, item, self._documents.place("checks", name, "message", lang))
            message[lang] = f"{self._title(item, lang)}: {_TAG.sub(in_full, text)}"
        check = self._with_full_names(check, item)
        return replace(
            check,
            unless=[*check.unless, *on_the_line],
            label=self._label(check.label or {"en": name}, item),
            message=message,
            reported_as=check.reported_as or name,
        )

    def _tag_in_full(self, item: Item, place: Place, tag: re.Match[str]) -> str:
        """Rewrite `{{ leg.height_mm }}` in a message with the variable of that item's height."""
        repeat = self.repeats[item.input]
        at_hand = repeat.around(item)

        def variable(found: re.Match[str]) -> str:
            word, part = found.groups()
            if word not in at_hand:
                return found[0]
            if part == NUMBER:
                return str(at_hand[word].number)
            try:
                repeat.require_part(part)
            except FormulaError as error:
                self._report(place, "unknown-variable", error.message, error.hint)
                return "none"
            return identifier(at_hand[word].name_of(part))

        return _PART.sub(variable, tag[0])

    def _with_full_names(self, check: Check, item: Item | None) -> Check:
        """Write out the fields that a check points to, and the checks for items that make it pointless."""
        unless = []
        for name in check.unless:
            other = self._content.checks.get(name)
            repeat = self._repeat_of(other) if other else None
            if repeat is None or (other and other.for_each is None):
                unless.append(name)
            if repeat and item and item.input == repeat.input:
                unless.append(item.name_of(name))
            elif repeat:
                unless += [each.name_of(name) for each in repeat.items]
        about = full_names(check.about, self.repeats, item)
        is_same = (unless, about) == (check.unless, check.about)
        return check if is_same else replace(check, unless=unless, about=about)

    def _title(self, item: Item, lang: str) -> str:
        repeated = self._content.inputs[item.input]
        return f"{in_language(repeated.item_label or repeated.label, lang)} {item.number}"

    def _label(self, label: Text, item: Item) -> Text:
        return {lang: f"{words} ({self._title(item, lang)})" for lang, words in label.items()}

    def _note(self, section: str, name: str, *written_at: str) -> None:
        self._origins[section, name] = self._documents.place(*written_at)


def _never(value: Value, repeat: Repeat) -> Value:
    """Make a value of item 0. It is never given, and what waits for it is told to need the items."""
    return replace(value, when=f"given({repeat.input}) and false", internal=True)


def full_names(names: Iterable[str], repeats: Mapping[str, Repeat], item: Item | None = None) -> list[str]:
    """Write out a list of names: `legs.height_mm` is that of all legs, and `leg.height_mm` that of `item`."""
    at_hand = repeats[item.input].around(item) if item else {}
    found = []
    for name in names:
        word, _, part = name.partition(".")
        if word in at_hand and part in repeats[at_hand[word].input].parts:
            found += [at_hand[word].name_of(part)] if at_hand[word].number != NO_ITEM else []
        elif word in repeats and part in repeats[word].parts:
            found += [each.name_of(part) for each in repeats[word].items]
        else:
            found.append(name)
    return found


def as_written(message: str, repeats: Mapping[str, Repeat]) -> str:
    """Put a message about a written-out formula back into the author's names."""

    def written(found: re.Match[str]) -> str:
        item = item_of(found[0])
        return f"{repeats[item.input].item}.{found[1]}" if item and item.input in repeats else found[0]

    return re.sub(r"\w+\.\d+\.([a-z][\w-]*)", written, message)


def check_repeats(documents: Documents, report: Report) -> None:
    """Report all that is wrong with how repeated inputs, and what is for each of their items, are defined."""
    content = documents.content
    repeated = [name for name, definition in content.inputs.items() if definition.type == "repeated"]
    for name, definition in content.inputs.items():
        if name in repeated:
            _check_repeated(name, documents, report)
            _check_linked_inputs(name, documents, report)
            continue
        for key in ("fields", "item", "item_label", "at_most", "closed", "stands_for", "single"):
            if getattr(definition, key):
                report.no_effect(documents.place("inputs", name), key, "Add 'type: repeated'.")
    sections: dict[str, Mapping[str, Value | Check]] = {"values": content.values, "checks": content.checks}
    for section, entries in sections.items():
        for name, entry in entries.items():
            if entry.for_each is not None:
                place = documents.place(section, name, "for_each")
                documents.expect(entry.for_each, repeated, "repeated input", place, report)
    _check_also_for_each(documents, report)


def _check_also_for_each(documents: Documents, report: Report) -> None:
    suitable = [name for name, definition in documents.content.inputs.items() if definition.single]
    for name, check in documents.content.checks.items():
        if check.also_for_each is None or documents.lost(check.also_for_each):
            continue
        place = documents.place("checks", name)
        if check.for_each:
            report.no_effect(place, "also_for_each", "Remove it.", "beside 'for_each'")
        elif check.also_for_each not in suitable:
            message = f"There is no repeated input '{check.also_for_each}' with the key 'single'."
            hint = hint_for(check.also_for_each, suitable)
            report(place.inside("also_for_each"), "unknown-name", message, hint)


def _check_repeated(name: str, documents: Documents, report: Report) -> None:
    """Report what one repeated input lacks, has in vain, or names wrongly."""
    content = documents.content
    definition, place = content.inputs[name], documents.place("inputs", name)
    for key in ("item", "item_label", "at_most", "fields"):
        if not getattr(definition, key):
            hint = f"Add a line '{key}: ...' at this level."
            report(place, "missing-key", f"The key '{key}' is missing.", hint)
    if definition.at_most and not 1 <= definition.at_most <= MOST_ITEMS:
        message = f"'at_most' cannot be {definition.at_most}."
        report(place.inside("at_most"), "wrong-value", message, f"It must be from 1 to {MOST_ITEMS}.")
    for key in ("default", "default_formula", "unit", "above", "minimum", "maximum"):
        if getattr(definition, key) is not None:
            report.no_effect(place, key, "Give it to a field.")
    word = definition.item
    if word and (word in (PREVIOUS, NEXT, name) or not _NAME.fullmatch(word)):
        hint = "Use small letters, digits and _, and no word of the rule language."
        report(place.inside("item"), "wrong-name", f"'{word}' cannot be used as a name.", hint)
    for key, field in definition.fields.items():
        _check_field(key, field, place.inside("fields", key), report)
    for key, value in content.values.items():
        if value.for_each == name and key in (NUMBER, *definition.fields):
            message = f"'{key}' is also among the fields."
            report(documents.place("values", key), "duplicate-name", message, "Rename one of the two.")


def _check_linked_inputs(name: str, documents: Documents, report: Report) -> None:
    """Report unknown names under `stands_for` and `single`."""
    content = documents.content
    definition, place = content.inputs[name], documents.place("inputs", name)
    for other in definition.stands_for:
        documents.expect(other, content.inputs, "input", place.inside("stands_for", other), report)
    for key, other in definition.single.items():
        if key in definition.fields:
            documents.expect(other, content.inputs, "input", place.inside("single", key), report)
        else:
            report.unknown(place.inside("single", key), "field", key, definition.fields)


def _check_field(name: str, field: Field, place: Place, report: Report) -> None:
    if name == NUMBER:
        report(place, "wrong-name", f"'{name}' cannot be used as a name.", "It is the item's own number.")
    if field.type == "repeated":
        hint = "Make it an input of its own."
        report(place.inside("type"), "wrong-value", "A field cannot be repeated.", hint)
    for key in _NOT_FOR_FIELDS:
        if getattr(field, key):
            report.no_effect(place, key, "Remove it.", "on a field")
