"""The words for one rule set, in any of its languages."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property, lru_cache, partial
from typing import Any

from configurator.base import wording
from configurator.base.suggest import hint_for
from configurator.base.wording import DEFAULT_LANGUAGE, Wording, in_language
from configurator.engine import Hit, LineValues, Outcome
from configurator.errors import ConfiguratorError, RulesError
from configurator.ruleset import DESIGNATION, Report, RuleSet
from configurator.ruleset.models.base import Steps, Text
from configurator.ruleset.pricing import PriceParts, find_price_parts
from configurator.ruleset.texts import OF_PRODUCT
from configurator.text.numbers import decimal_mark, keep_apart, localised, with_unit
from configurator.text.product_key import ProductKeys, defining_outputs, printed_names
from configurator.text.templating.templates import Template, Templates

_MOST_CHOICES_LISTED = 12
_ACTIONS = {
    "engineering": "core.review-action",
    "customer": "core.incomplete-action",
    "supplier": "core.ask-supplier",
    "sales": "core.ask-sales",
}


class Renderer:
    """`lang=None` means English, except for order texts, which are then in the order language."""

    def __init__(self, rules: RuleSet, order_lang: str | None = None, *, hides_prices: bool = False) -> None:
        self.rules = rules
        self.hides_prices = hides_prices
        self.hidden = find_price_parts(rules) if hides_prices else PriceParts()
        """What must not be shown."""
        offered = (DEFAULT_LANGUAGE, *rules.product.languages, *rules.product.order_languages)
        self._languages = {lang.casefold(): lang for lang in offered}
        self.order_lang = self.require_language(order_lang)
        """If set, order texts are in this language whichever is asked for."""
        own_words = (wording.translations(key) for key in ("core.house-rule", "core.house-figure"))
        self._glossary = {words[DEFAULT_LANGUAGE]: words for words in own_words} | rules.content.glossary
        self.source = lru_cache(1000)(self._source)
        self._templates: dict[str, Templates] = {}
        self._sentences: dict[tuple[Steps, str], Template] = {}
        self._outputs: dict[tuple[str, str], Template] = {}

    @cached_property
    def without_prices(self) -> "Renderer":
        if self.hides_prices or not self.rules.product.pricing:
            return self
        return Renderer(self.rules, self.order_lang, hides_prices=True)

    @cached_property
    def product_keys(self) -> ProductKeys:
        return ProductKeys(self.rules, printed_names(self.rules, self._output_template), self._defining_texts)

    def _defining_texts(self, line: LineValues) -> object:
        lang = self.rules.product.order_language
        return [
            self._output_in(name, line, lang, {}) for name in defining_outputs(self.rules)
        ] or line.entries

    def money(self, amount: Decimal, currency: str, lang: str | None = None) -> str:
        return f"{currency} {f'{amount:.2f}'.replace('.', decimal_mark(self._language(lang)))}"

    def require_language(self, lang: str | None) -> str | None:
        """The product's language that a tag stands for: "de-CH" is "de", unless the product has both."""
        if (found := self._language(lang)) not in self._languages.values():
            offered = ", ".join(self._languages.values())
            raise ConfiguratorError(f"There is no language '{lang}'. Choose from: {offered}.")
        return found if lang else None

    def _language(self, lang: str | None) -> str:
        tag = (lang or DEFAULT_LANGUAGE).casefold().replace("_", "-")
        return self._languages.get(tag) or self._languages.get(tag.partition("-")[0], tag)

    def words(self, key: str, lang: str | None = None, /, **details: object) -> str:
        own = self.rules.content.wording.get(key)
        pattern = own and own.get(self._language(lang))
        return wording.fill(pattern or in_language(wording.translations(key), lang), details)

    def label(self, name: str, lang: str | None = None) -> str:
        """The label of an input, value, order text or table."""
        rules = self.rules
        if definition := rules.inputs.get(name) or rules.values.get(name):
            label = definition.label
        elif name in rules.tables:
            label = rules.tables[name].definition.title or {DEFAULT_LANGUAGE: name.replace("_", " ")}
        else:
            label = rules.product.outputs.get(name, {})
        return in_language(label, lang) or (
            self.words("core.designation", lang) if name == DESIGNATION else name
        )

    def rule_label(self, rule: str, lang: str | None = None) -> str:
        """The title of a check, or of one of the engine's own findings."""
        if check := self.rules.checks.get(rule) or self.rules.content.checks.get(rule):
            return in_language(check.label, lang) or rule
        area = next((area for area in ("core", "prices") if f"rule-{rule}" in wording.area(area)), None)
        return self.words(f"{area}.rule-{rule}", lang) if area else rule

    def action(self, party: str, lang: str | None = None) -> str:
        """What the sales desk does about a finding for this party, such as "ask the supplier"."""
        if party == "sales" and self.rules.product.pricing:
            return self.words("prices.ask_sales", lang)
        return self.words(_ACTIONS[party], lang)

    def number(self, number: float, lang: str | None = None, decimals: int | None = None) -> str:
        return localised(number, self._language(lang), decimals)

    def show(self, name: str, value: object, lang: str | None = None) -> str:
        """A value of an input or value: with its unit, or as its choice's label. With no name, a cell."""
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
        return (in_language(choice.label, lang) if choice else "") or str(value)

    def _source(self, text: str, lang: str | None = None) -> str:
        """A source for people to read. Of each part, the first words are translated; a section stays."""
        parts = []
        for part in text.split("; "):
            starts = (words for words in self._glossary if f"{part} ".startswith(f"{words} "))
            start = max(starts, key=len, default="")
            parts.append(self._translated(start, lang) + part[len(start) :])
        return "; ".join(parts)

    def _translated(self, words: str, lang: str | None) -> str:
        return self._glossary.get(words, {}).get(self._language(lang)) or words

    def change(self, inputs: Mapping[str, object], lang: str | None = None) -> str:
        """Some inputs in words, such as "Width: 100 mm"."""
        return ", ".join(
            f"{self.label(name, lang)}: {self.show(name, value, lang)}" for name, value in inputs.items()
        )

    def _without_labels(self, inputs: Mapping[str, object], lang: str | None) -> str:
        """Word some inputs by their values alone, such as "oak: 100 mm"."""
        return ": ".join(self.show(name, value, lang) for name, value in inputs.items())

    def listing(self, items: Iterable[str], lang: str | None = None, conjunction: str = "and") -> str:
        *others, last = list(items) or [""]
        return f"{', '.join(others)} {self.words(f'core.{conjunction}', lang)} {last}" if others else last

    def problem(
        self, key: str | Mapping[str, str], details: Mapping[str, Any], lang: str | None = None
    ) -> str:
        """A finding of the engine's own. The details `input`, `choices` and `readings` are put into words."""
        if not isinstance(key, str):
            return in_language(key, lang)
        shown = {
            name: self.number(item, lang) if isinstance(item, float) else item
            for name, item in details.items()
        }
        shown |= {
            name: self.problem(*item, lang) for name, item in details.items() if isinstance(item, Wording)
        }
        if "input" in details:
            shown["input"] = self.label(details["input"], lang)
        if "other_input" in details:
            shown["other_input"] = self.label(details["other_input"], lang)
        if "choices" in details:
            choices = [self.show(details["input"], choice, lang) for choice in details["choices"]]
            too_many = len(choices) > _MOST_CHOICES_LISTED
            shown["choices"] = (
                ", ".join([*choices[:_MOST_CHOICES_LISTED], "…"])
                if too_many
                else self.listing(choices, lang, "or")
            )
        if "table_cell" in details:
            table, row, column = details["table_cell"]
            title = in_language(self.rules.tables[table].definition.columns[column].label, lang) or column
            shown["cell"] = f"{self.label(table, lang)} / {self.table_key(table, row, lang)} / {title}"
        if "change" in details:
            shown["change"] = self.change(details["change"], lang)
        if "readings" in details:
            readings = [f"({self.change(reading, lang)})" for reading in details["readings"]]
            shown["readings"] = self.listing(readings, lang, "or")
            brief = [self._without_labels(reading, lang) for reading in details["readings"]]
            shown["brief_readings"] = "; ".join(brief)
        message = self.words(key, lang, **shown)
        # A place is worded to stand anywhere in a sentence, and may open this one.
        return message[:1].upper() + message[1:] if "place" in details else message

    def message(
        self,
        hit: Hit,
        outcome: Outcome,
        lang: str | None = None,
        *,
        strict: bool = False,
    ) -> str:
        """Unless `strict`, a message that fails says so: the verdict stands, and a list goes on."""
        if hit.unknown is not None:
            return self.undecided([hit], outcome, lang)
        if self.hides_prices and self.hidden.show_in(hit.check, self.rules):
            return self.words("prices.hidden", lang)
        try:
            text = self.rules.checks[hit.check].message
            return self.sentence(text, ("checks", hit.check, "message"), outcome, lang)
        except RulesError:
            if strict:
                raise
            return self.words("core.broken-message", lang, rule=self.rule_label(hit.check, lang))

    def message_names(self, check: str) -> list[str]:
        """The inputs and values that a check's message uses."""
        text = self.rules.checks[check].message
        return self._sentence_template(text, ("checks", check, "message"), DEFAULT_LANGUAGE).names

    def undecided(self, hits: Sequence[Hit], outcome: Outcome, lang: str | None = None) -> str:
        """Why these checks, which have one cause in common, could not be decided."""
        titles = self.listing(dict.fromkeys(self.rule_label(hit.check, lang) for hit in hits), lang)
        first = hits[0]
        if first.unknown is not None and first.unknown.fault:
            return self.words(f"core.{first.unknown.fault}", lang, rule=titles, id=first.check)
        table, key = outcome.gap_of(first)
        if table not in self.rules.tables:
            return self.words("core.undecided", lang, rule=titles)
        tables = dict.fromkeys(self.label(outcome.gap_of(hit)[0], lang) for hit in hits)
        return self.words(
            "core.no-data" if key else "core.no-data-at-all",
            lang,
            rule=titles,
            table=self.listing((self.words("core.quoted", lang, text=title) for title in tables), lang),
            key=self.table_key(table, key, lang),
        )

    def table_key(self, table: str, key: Sequence[object], lang: str | None = None) -> str:
        """A row's key, or the start of one, such as "medium / 25 mm / Shelves 3"."""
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

    def output(self, name: str, outcome: Outcome, lang: str | None, done: dict[str, str]) -> str:
        """One order text. `done` collects them, since later ones are built from earlier ones."""
        return self._output_in(
            name, outcome, self.order_lang or lang or self.rules.product.order_language, done
        )

    def _output_in(self, name: str, outcome: LineValues, lang: str, done: dict[str, str]) -> str:
        if name in self.rules.content.codes:
            return self._code_writers[name](outcome.get)
        if name not in done:
            template = self._output_template(name, lang)
            if self.hides_prices and not self.hidden.names.isdisjoint(template.names):
                return ""
            variables = template.variables(outcome)
            for earlier in template.extra:
                variables[earlier] = self._output_in(earlier, outcome, lang, done)
            done[name] = template.render(variables)
        return done[name]

    @cached_property
    def _code_writers(self) -> dict[str, Callable[[Callable[[str], Any]], str]]:
        from configurator.reading.codes.patterns import read_codes, write_code  # few products have codes

        codes = read_codes(self.rules)
        return {name: partial(write_code, self.rules, name, code) for name, code in codes.items()}

    def templates(self, lang: str) -> Templates:
        if lang not in self._templates:
            self._templates[lang] = Templates(self.rules, self.require_language(lang) or lang)
        return self._templates[lang]

    def sentence(self, text: Text, steps: Steps, outcome: Outcome, lang: str | None = None) -> str:
        """A template that stands in a rule file, at these steps, with a text for each language."""
        template = self._sentence_template(text, steps, self._language(lang))
        if not self.hidden.names.isdisjoint(template.names):
            return ""
        variables = template.variables(outcome)
        keep_apart(variables)
        return template.render(variables)

    def _sentence_template(self, text: Text, steps: Steps, lang: str) -> Template:
        if (steps, lang) not in self._sentences:
            place = self.rules.place(*steps, lang)
            self._sentences[steps, lang] = self.templates(lang).compile(place, in_language(text, lang))
        return self._sentences[steps, lang]

    def _output_template(self, name: str, lang: str) -> Template:
        if (name, lang) not in self._outputs:
            templates = self.templates(lang)
            found = templates.find(f"{name}.j2")
            assert found, "validate() has seen to this"
            self._outputs[name, lang] = templates.compile(*found, self._outputs_before(name))
        return self._outputs[name, lang]

    def _outputs_before(self, name: str) -> list[str]:
        names = list(self.rules.product.outputs)
        return names[: names.index(name)]

    def _messages(self) -> dict[Steps, Text]:
        """Gather the messages of all checks and remarks, by their place in the rules."""
        rules = self.rules
        messages: dict[Steps, Text] = {
            ("checks", name): x.message for name, x in rules.checks_of_all_dates.items()
        }
        for section, key in (("sizing", "remarks"), ("identifying", "remarks"), ("identifying", "if_none")):
            remarks = getattr(getattr(rules.content, section), key)
            messages |= {(section, key, i): remark.message for i, remark in enumerate(remarks)}
        return messages

    def validate(self, report: Report) -> None:
        """Report all that is wrong with messages, order-text templates and wording."""
        from configurator.reading.codes.patterns import read_codes

        rules = self.rules
        for steps, texts in self._messages().items():
            place = rules.place(*steps, "message")
            if not texts.get(DEFAULT_LANGUAGE):
                report(place, "missing-key", "The message has no English text.", "Add 'en: ...'.")
            for lang, text in texts.items():
                self.templates(DEFAULT_LANGUAGE).whitelist(report, is_file=False).parse(
                    text, rules.place(*steps, "message", lang)
                )
        if rules.product.order_language not in (*rules.product.languages, *rules.product.order_languages):
            message = "The order language is not among the languages."
            report(
                rules.place("product", "order_language"), "unknown-choice", message, "Add it to 'languages'."
            )
        for lang in self._languages.values():
            for name in rules.product.outputs:
                if name not in rules.content.codes:
                    self._validate_output(name, lang, report)
        read_codes(rules, report)
        for name in rules.product.list_columns:
            if name not in rules.product.outputs:
                place, hint = rules.place("product", "list_columns"), hint_for(name, rules.product.outputs)
                report(place, "unknown-name", f"There is no order text '{name}'.", hint)
        self._validate_wording(report)
        self._validate_no_price_is_printed(report)

    def _validate_no_price_is_printed(self, report: Report) -> None:
        rules = self.rules
        if rules.product.pricing and not report.errors:
            for name in sorted(
                find_price_parts(rules).names.intersection(printed_names(self.rules, self._output_template))
            ):
                message = f"The order text uses '{name}', which is part of the price."
                hint = "It goes to customers and suppliers. Take the name out, or give it a text of its own."
                report(rules.place("product", "pricing"), "wrong-value", message, hint)

    def _validate_wording(self, report: Report) -> None:
        rules = self.rules
        for key in (key for key in rules.content.wording if not key.startswith(OF_PRODUCT)):
            known = [f"{area}.{entry}" for area in wording.areas() for entry in wording.area(area)]
            if key not in known and key not in wording.RETIRED:
                report(
                    rules.place("wording", key),
                    "unknown-key",
                    f"There are no words '{key}'.",
                    hint_for(key, known),
                )

    def _validate_output(self, name: str, lang: str, report: Report) -> None:
        templates = self.templates(lang)
        if found := templates.find(f"{name}.j2"):
            templates.whitelist(report, self._outputs_before(name), is_file=True).parse(found[1], found[0])
        elif not any(fault.file.endswith(f"/{name}.j2") for fault in self.rules.folder.unreadable):
            place = self.rules.place("product", "outputs", name)
            hint = f"Write templates/{self.rules.name}/{name}.j2."
            report(place, "missing-template", f"The order text '{name}' has no template.", hint)
