"""Writes what the rules say about one line: its messages and its order texts, from the authors' templates."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import Any

from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.engine import Hit, LineValues, Outcome
from configurator.errors import RulesError
from configurator.ruleset import RuleSet
from configurator.ruleset.models.base import Steps, Text
from configurator.ruleset.pricing import PriceParts, find_price_parts
from configurator.text.labels import Labels
from configurator.text.numbers import keep_apart
from configurator.text.product_key import ProductKeys
from configurator.text.templating.templates import Templates


class Renderer(Labels):
    """Adds the templates to a rule set's labels.

    `lang=None` means English, except for order texts, which are then in the order language.
    """

    def __init__(self, rules: RuleSet, order_lang: str | None = None, *, hides_prices: bool = False) -> None:
        super().__init__(rules)
        self.hides_prices = hides_prices
        self.hidden = find_price_parts(rules) if hides_prices else PriceParts()
        """What must not be shown."""
        self.order_lang = self.require_language(order_lang)
        """If set, order texts are in this language whichever is asked for."""
        self._templates: dict[str | None, Templates] = {}

    @cached_property
    def without_prices(self) -> "Renderer":
        if self.hides_prices or not self.rules.product.pricing:
            return self
        return Renderer(self.rules, self.order_lang, hides_prices=True)

    @cached_property
    def product_keys(self) -> ProductKeys:
        templates = self._templates_in(self.rules.product.order_language)
        return ProductKeys(templates, partial(self._output, templates))

    def message(self, hit: Hit, outcome: Outcome, lang: str | None = None, *, strict: bool = False) -> str:
        """Word a raised check, with the line's figures.

        Unless `strict`, a message that fails says so: the verdict stands, and a list goes on.
        """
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
        """List the inputs and values that a check's message uses."""
        text = self.rules.checks[check].message
        return self._templates_in(DEFAULT_LANGUAGE).sentence(text, ("checks", check, "message")).names

    def undecided(self, hits: Sequence[Hit], outcome: Outcome, lang: str | None = None) -> str:
        """Say why these checks, which have one cause in common, could not be decided."""
        first = hits[0]
        titles = self.listing(dict.fromkeys(self.rule_label(hit.check, lang) for hit in hits), lang)
        if first.unknown is not None and first.unknown.fault:
            return self.words(f"core.{first.unknown.fault}", lang, rule=titles, id=first.check)
        table, key = outcome.gap_of(first)
        if table not in self.rules.tables:
            return self.words("core.undecided", lang, rule=titles)
        tables = dict.fromkeys(self.label(outcome.gap_of(hit)[0], lang) for hit in hits)
        quoted = [self.words("core.quoted", lang, text=title) for title in tables]
        details = {"table": self.listing(quoted, lang), "key": self.table_key(table, key, lang)}
        return self.words("core.no-data" if key else "core.no-data-at-all", lang, rule=titles, **details)

    def sentence(self, text: Text, steps: Steps, outcome: Outcome, lang: str | None = None) -> str:
        """Fill in a template that stands in a rule file, at these steps, with a text for each language."""
        template = self._templates_in(lang).sentence(text, steps)
        if self.hides_prices and not self.hidden.names.isdisjoint(template.names):
            return ""
        variables = template.variables(outcome)
        keep_apart(variables)
        return template.render(variables)

    def output(self, name: str, outcome: Outcome, lang: str | None, done: dict[str, str]) -> str:
        """Write one order text. `done` collects them, since later ones are built from earlier ones."""
        if name in done:
            return done[name]
        templates = self._templates_in(self.order_lang or lang or self.rules.product.order_language)
        return self._output(templates, name, outcome, done)

    def _output(self, templates: Templates, name: str, line: LineValues, done: dict[str, str]) -> str:
        if name in self.rules.content.codes:
            return self._code_writers[name](line.get)
        template = templates.output(name)
        if self.hides_prices and not self.hidden.names.isdisjoint(template.names):
            return ""
        variables = template.variables(line)
        for earlier in template.extra:
            variables[earlier] = done.get(earlier) or self._output(templates, earlier, line, done)
        done[name] = text = template.render(variables)
        return text

    @cached_property
    def _code_writers(self) -> dict[str, Callable[[Callable[[str], Any]], str]]:
        """By name, the order texts that are written from a pattern and not from a template."""
        from configurator.reading.codes.patterns import read_codes, write_code  # few products have codes

        codes = read_codes(self.rules)
        return {name: partial(write_code, self.rules, name, code) for name, code in codes.items()}

    def _templates_in(self, lang: str | None) -> Templates:
        if lang not in self._templates:
            own = self.require_language(lang) or DEFAULT_LANGUAGE
            self._templates[lang] = Templates(self.rules, own) if own == lang else self._templates_in(own)
        return self._templates[lang]
