"""Puts a rule set's names, figures and problems into words. No template and no checked line is needed."""

from collections.abc import Iterable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from configurator.base import wording
from configurator.base.wording import DEFAULT_LANGUAGE, Wording, in_language
from configurator.errors import ConfiguratorError
from configurator.ruleset import DESIGNATION, RuleSet
from configurator.text.numbers import decimal_mark, localised, with_unit

_MOST_CHOICES_LISTED = 12
_REMEMBERED_SOURCES = 1000
_ACTIONS = {
    "engineering": "core.review-action",
    "customer": "core.incomplete-action",
    "supplier": "core.ask-supplier",
    "sales": "core.ask-sales",
}


def languages_of(rules: RuleSet) -> list[str]:
    """List the languages in which anything can be asked for: English, the product's, and its order texts'."""
    return list(dict.fromkeys((DEFAULT_LANGUAGE, *rules.product.languages, *rules.product.order_languages)))


class Labels:
    """The words for one rule set, in any of its languages. `lang=None` means English."""

    def __init__(self, rules: RuleSet) -> None:
        self.rules = rules
        self._languages = {lang.casefold(): lang for lang in languages_of(rules)}
        own_words = [wording.translations(key) for key in ("core.house-rule", "core.house-figure")]
        self._glossary = {words[DEFAULT_LANGUAGE]: words for words in own_words} | rules.content.glossary
        self.source = lru_cache(_REMEMBERED_SOURCES)(self._source)

    def require_language(self, lang: str | None) -> str | None:
        """Give the product's language for a tag, or refuse it. "de-CH" is "de", unless it has both."""
        found = self._language(lang)
        if found not in self._languages.values():
            offered = ", ".join(self._languages.values())
            raise ConfiguratorError(f"There is no language '{lang}'. Choose from: {offered}.")
        return found if lang else None

    def _language(self, lang: str | None) -> str:
        tag = (lang or DEFAULT_LANGUAGE).casefold().replace("_", "-")
        return self._languages.get(tag) or self._languages.get(tag.partition("-")[0], tag)

    def words(self, key: str, lang: str | None = None, /, **details: object) -> str:
        """Give the program's words for a key such as "core.yes", or the rule folder's own if it has them."""
        own = self.rules.content.wording.get(key)
        pattern = own and own.get(self._language(lang))
        return wording.fill(pattern or in_language(wording.translations(key), lang), details)

    def label(self, name: str, lang: str | None = None) -> str:
        """Give the label of an input, value, order text or table. One that has none goes by its name."""
        rules = self.rules
        if definition := rules.inputs.get(name) or rules.values.get(name):
            label = definition.label
        elif name in rules.tables:
            label = rules.tables[name].definition.title or {DEFAULT_LANGUAGE: name.replace("_", " ")}
        else:
            label = rules.product.outputs.get(name, {})
        if text := in_language(label, lang):
            return text
        return self.words("core.designation", lang) if name == DESIGNATION else name

    def column_label(self, table: str, column: str, lang: str | None = None) -> str:
        return in_language(self.rules.tables[table].definition.columns[column].label, lang) or column

    def rule_label(self, rule: str, lang: str | None = None) -> str:
        """Give the title of a check, or of one of the engine's own findings."""
        if check := self.rules.checks.get(rule) or self.rules.content.checks.get(rule):
            return in_language(check.label, lang) or rule
        for area in ("core", "prices"):
            if f"rule-{rule}" in wording.area(area):
                return self.words(f"{area}.rule-{rule}", lang)
        return rule

    def action(self, party: str, lang: str | None = None) -> str:
        """Say what the sales desk does about a finding for this party, such as "ask the supplier"."""
        if party == "sales" and self.rules.product.pricing:
            return self.words("prices.ask_sales", lang)
        return self.words(_ACTIONS[party], lang)

    def number(self, number: float, lang: str | None = None) -> str:
        return localised(number, self._language(lang))

    def money(self, amount: Decimal, currency: str, lang: str | None = None) -> str:
        figure = f"{amount:.2f}".replace(".", decimal_mark(self._language(lang)))
        return f"{currency} {figure}"

    def show(self, name: str, value: object, lang: str | None = None) -> str:
        """Word an input's or a value's state: with its unit, or as its choice's label.

        Without a name, it is a table's cell.
        """
        if value is None:
            return "–"
        if isinstance(value, bool):
            return self.words("core.yes" if value else "core.no", lang)
        if isinstance(value, float | int):
            definition = self.rules.inputs.get(name) or self.rules.values.get(name)
            return with_unit(self.number(value, lang), definition.unit if definition else None)
        if isinstance(value, tuple | list):
            return ", ".join(self.show(name, item, lang) for item in value)
        if not name:
            return self._translated(str(value), lang)
        choice = self.rules.choices.get(name, {}).get(str(value))
        label = in_language(choice.label, lang) if choice else ""
        return label or str(value)

    def _source(self, text: str, lang: str | None = None) -> str:
        """Word a source such as "manual 5.6; house rule". Only the first words of a part are translated."""
        parts = []
        for part in text.split("; "):
            starts = [words for words in self._glossary if f"{part} ".startswith(f"{words} ")]
            start = max(starts, key=len, default="")
            parts.append(self._translated(start, lang) + part[len(start) :])
        return "; ".join(parts)

    def _translated(self, words: str, lang: str | None) -> str:
        return self._glossary.get(words, {}).get(self._language(lang)) or words

    def change(self, inputs: Mapping[str, object], lang: str | None = None) -> str:
        """Word some inputs with their labels, such as "Wood: oak, Width: 100 mm"."""
        pairs = [f"{self.label(name, lang)}: {self.show(name, inputs[name], lang)}" for name in inputs]
        return ", ".join(pairs)

    def _without_labels(self, inputs: Mapping[str, object], lang: str | None) -> str:
        """Word some inputs by their values alone, such as "oak: 100 mm"."""
        return ": ".join(self.show(name, value, lang) for name, value in inputs.items())

    def listing(self, items: Iterable[str], lang: str | None = None, conjunction: str = "and") -> str:
        """Join items as a sentence does: "a, b and c"."""
        *others, last = list(items) or [""]
        return f"{', '.join(others)} {self.words(f'core.{conjunction}', lang)} {last}" if others else last

    def table_key(self, table: str, key: Sequence[object], lang: str | None = None) -> str:
        """Word a row's key, or the start of one, such as "medium / 25 mm / Shelves 3"."""
        definition = self.rules.tables[table].definition
        parts = []
        for name, cell in zip(definition.keys, key, strict=False):
            column = definition.columns[name]
            text = self.show(name if name in self.rules.choices else "", cell, lang)
            if column.unit:
                text = with_unit(text, column.unit)
            elif not isinstance(cell, str):
                text = f"{in_language(column.label, lang) or self.label(name, lang)} {text}"
            parts.append(text)
        return " / ".join(parts)

    def problem(
        self, key: str | Mapping[str, str], details: Mapping[str, Any], lang: str | None = None
    ) -> str:
        """Word a finding of the program's own, from its key or from a text in each language."""
        if not isinstance(key, str):
            return in_language(key, lang)
        message = self.words(key, lang, **self._worded_details(details, lang))
        # A place is worded to stand anywhere in a sentence, and may open this one.
        return message[:1].upper() + message[1:] if "place" in details else message

    def _worded_details(self, details: Mapping[str, Any], lang: str | None) -> dict[str, Any]:
        """Turn a problem's details into text. Some are known by their name, such as `input` and `choices`."""
        shown = dict(details)
        for name, detail in details.items():
            if isinstance(detail, float):
                shown[name] = self.number(detail, lang)
            elif isinstance(detail, Wording):
                shown[name] = self.problem(*detail, lang)
            elif name in ("input", "other_input"):
                shown[name] = self.label(detail, lang)
            elif name == "choices":
                shown[name] = self._choices(details["input"], detail, lang)
            elif name == "change":
                shown[name] = self.change(detail, lang)
            elif name == "table_cell":
                table, key, column = detail
                row = f"{self.label(table, lang)} / {self.table_key(table, key, lang)}"
                shown["cell"] = f"{row} / {self.column_label(table, column, lang)}"
            elif name == "readings":
                shown[name] = self.listing([f"({self.change(each, lang)})" for each in detail], lang, "or")
                shown["brief_readings"] = "; ".join(self._without_labels(each, lang) for each in detail)
        return shown

    def _choices(self, name: str, choices: Iterable[object], lang: str | None) -> str:
        labels = [self.show(name, choice, lang) for choice in choices]
        if len(labels) > _MOST_CHOICES_LISTED:
            return ", ".join([*labels[:_MOST_CHOICES_LISTED], "…"])
        return self.listing(labels, lang, "or")
