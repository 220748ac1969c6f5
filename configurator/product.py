"""One product's rules with their reader, evaluator, renderer and advisor. Front ends work with this."""

import os
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from datetime import date, datetime
from functools import lru_cache, partial

from configurator.advice import Advisor
from configurator.base.wording import DEFAULT_LANGUAGE
from configurator.engine import Evaluator, Outcome
from configurator.errors import ConfiguratorError, RulesError
from configurator.reading.articles import validate_articles
from configurator.reading.line import Entries, Line, Problem
from configurator.reading.reader import Reader
from configurator.results.options import Options
from configurator.results.result import Result
from configurator.results.sizing import Identification, Sizing
from configurator.ruleset import Folder, Report, RuleSet
from configurator.ruleset.cache import cached
from configurator.ruleset.catalog.limits import validate_limits
from configurator.ruleset.catalog.offers import validate_offers
from configurator.ruleset.line_quantity import QUANTITY
from configurator.ruleset.pricing import validate_pricing
from configurator.ruleset.scalars import parse_date
from configurator.text.renderer import Renderer
from configurator.text.templating.unknown_values import warn_of_unknown_values

_MOST_KINDS_OF_LINE = 32  # by their numbers of items
_MOST_SIZES = 50_000
_TOGETHER = 32  # lines; twice as many would set off the garbage collector each time


class Product:
    """One product's rules as they stand on one day. `Configurator` is its public face."""

    def __init__(
        self,
        rules: RuleSet,
        reader: Reader | None = None,
        order_lang: str | None = None,
        *,
        hides_prices: bool = False,
    ) -> None:
        self.rules = rules
        self.evaluator = Evaluator(rules)
        self.reader = reader or Reader(rules)
        self.renderer = Renderer(rules, order_lang, hides_prices=hides_prices)
        self.advisor = Advisor(self.evaluator)
        self._by_order_language: dict[str, Product] = {}
        self._with_items = lru_cache(_MOST_KINDS_OF_LINE)(self._write_out_items)
        self._numbers_by_key = lru_cache(_MOST_SIZES)(self._key_the_articles)
        self._find_articles = self._articles_for if self.reader.articles else None
        self._without_prices: Product | None = None

    @classmethod
    def load(
        cls,
        rules: str | os.PathLike[str] | None = None,
        product: str | None = None,
        on: date | str | None = None,
    ) -> "Product":
        return cls(checked_rules(Folder.read(rules, product), day_of(on)))

    def check(self, line: Line, *, decimal: str | None = None) -> Result:
        return self.judge(*self.reader.read(line, decimal))

    def check_many(self, lines: Iterable[Line], *, decimal: str | None = None) -> Iterator[Result]:
        """Check lines in order. An iterator is not read ahead: its next line may wait for this result."""
        check = partial(self.check, decimal=decimal)
        if not isinstance(lines, list | tuple):
            yield from map(check, lines)
            return
        for start in range(0, len(lines), _TOGETHER):
            some = lines[start : start + _TOGETHER]
            try:
                results: Iterable[Result] = self.check_together(some, decimal)
            except Exception:  # it is raised again when the line's turn comes
                results = map(check, some)
            yield from results

    def check_together(self, lines: Sequence[Line], decimal: str | None) -> list[Result]:
        """Check a few dozen lines at once, which is quicker than one by one and gives the same results."""
        read = [self.reader.read(line, decimal) for line in lines]
        all_entries = [self._with_quantity(line.entries, line.quantity) for line in read]
        for repeated in self.rules.repeats:
            for entries in all_entries:
                if repeated in entries:  # such a line has rules of its own
                    return [self.judge(*line) for line in read]
        outcomes = self.evaluator.evaluate_together(all_entries)
        return [
            Result(outcome, problems, self.renderer, self.advisor, quantity, article, self._find_articles)
            for outcome, (_, problems, quantity, article) in zip(outcomes, read, strict=True)
        ]

    def size(self, line: Line, *, decimal: str | None = None) -> Sizing:
        return Sizing(self.check(line, decimal=decimal))

    def identify(self, line: Line, *, decimal: str | None = None) -> Identification:
        return Identification(self.check(line, decimal=decimal))

    def options(self, line: Line, *, decimal: str | None = None) -> Options:
        return Options(self.check(line, decimal=decimal))

    def judge(
        self,
        entries: Entries,
        problems: list[Problem],
        quantity: float | None = None,
        article: str | None = None,
    ) -> Result:
        """The second half of `check`, for a line that `reader` has read."""
        own = self.for_entries(entries)
        outcome = own.evaluator.evaluate(self._with_quantity(entries, quantity))
        return Result(outcome, problems, own.renderer, own.advisor, quantity, article, self._find_articles)

    def _with_quantity(self, entries: Entries, quantity: float | None) -> Entries:
        if quantity is None or not self.rules.reads_quantity:
            return entries
        return {**entries, QUANTITY: float(quantity)}

    def key_of(self, entries: Entries) -> str:
        """Give the product key for entries, whatever the checks say about them."""
        own = self.for_entries(entries)
        return own.renderer.product_keys.key_of(own.evaluator.values(entries))

    def _articles_for(self, outcome: Outcome, key: str) -> Sequence[str]:
        return self._numbers_by_key(self.reader.articles.size_of(outcome.get)).get(key, ())

    def _key_the_articles(self, size: tuple[str, ...]) -> dict[str, list[str]]:
        """Work out the keys of the few articles of one size, so that they are always by today's rules."""
        numbers: dict[str, list[str]] = {}
        for article in self.reader.articles.of_size(size):
            entries, problems, *_ = self.reader.read(article.inputs, ".")
            if entries and not problems:
                numbers.setdefault(self.key_of(entries), []).append(article.number)
        return numbers

    def evaluate(self, entries: Entries) -> Outcome:
        """Run the rules on entries, for those who need no text."""
        return self.for_entries(entries).evaluator.evaluate(entries)

    def for_entries(self, entries: Entries) -> "Product":
        """Give this product, with its rules written out for as many items as a line has."""
        if entries.keys().isdisjoint(self.rules.repeats):
            return self
        return self._with_items(tuple(int(entries.get(name) or 0) for name in self.rules.repeats))

    def _write_out_items(self, lengths: tuple[int, ...]) -> "Product":
        report = self.rules.folder.new_report()
        rules = self.rules.with_items(dict(zip(self.rules.repeats, lengths, strict=True)), report)
        if report.errors:
            raise RulesError(report.errors)
        return Product(rules, self.reader, self.renderer.order_lang, hides_prices=self.renderer.hides_prices)

    def with_order_language(self, lang: str | None) -> "Product":
        """The same product, with its order texts in this language whatever the language of the rest."""
        if (lang := self.renderer.require_language(lang)) is None:
            return self
        if lang not in self._by_order_language:
            renderer = Renderer(self.rules, lang, hides_prices=self.renderer.hides_prices)
            self._by_order_language[lang] = self._with_renderer(renderer)
        return self._by_order_language[lang]

    def without_prices(self) -> "Product":
        """The same product with the same verdicts, which shows no price and nothing of its working."""
        if self.renderer.without_prices is self.renderer:
            return self
        self._without_prices = self._without_prices or self._with_renderer(self.renderer.without_prices)
        return self._without_prices

    def _with_renderer(self, renderer: Renderer) -> "Product":
        other = copy(self)
        other.renderer = renderer
        other._by_order_language, other._without_prices = {}, None
        other._with_items = lru_cache(_MOST_KINDS_OF_LINE)(other._write_out_items)
        return other

    @property
    def currency(self) -> str | None:
        """The currency of its prices; None if it has none, or hides them."""
        pricing = self.rules.product.pricing
        return pricing.currency if pricing and not self.renderer.hides_prices else None

    @property
    def languages(self) -> list[str]:
        return list(dict.fromkeys((DEFAULT_LANGUAGE, *self.rules.product.languages)))

    def words(self, key: str, lang: str | None = None, /, **details: object) -> str:
        return self.renderer.words(key, lang, **details)

    def __repr__(self) -> str:
        return f"<Product {self.rules.name} {self.rules.version} on {self.rules.on}>"


def day_of(on: date | str | None) -> date:
    if isinstance(on, str):
        try:
            return parse_date(on)
        except ValueError:
            raise ConfiguratorError(f"'{on}' is not a date. Write year-month-day, as 2027-01-31.") from None
    return on.date() if isinstance(on, datetime) else on or date.today()


def inspect_rules(folder: Folder, on: date) -> tuple[RuleSet, Report]:
    """Load a rule set even if it is faulty, and report all that is wrong with it."""
    report = folder.new_report()
    rules = RuleSet(folder, on, report)
    written_out = _validate_upper_layers(rules, report)
    if not report.errors:
        warn_of_unknown_values(written_out, report)
    report.diagnostics[:] = dict.fromkeys(report.diagnostics)
    return rules, report


def checked_rules(folder: Folder, on: date) -> RuleSet:
    """Load a rule set. Raises `RulesError` with all that is wrong with it."""
    report = folder.new_report()
    rules = RuleSet(folder, on, report)

    def validate() -> None:
        _validate_upper_layers(rules, report)
        if report.errors:
            raise RulesError(report.errors)

    # Parsing every message in every language is slow, so the cache remembers that they were sound.
    # Each is checked again when it is first used, so a forged entry gains nothing.
    if report.errors:
        validate()
    cached(("sound", folder.version, on.isoformat()), validate)
    return rules


def _validate_upper_layers(rules: RuleSet, report: Report) -> RuleSet:
    """Report what is wrong in the spellings, texts and advice. Gives the rules as they were read for that."""
    from configurator.text.validation import validate_sheet, validate_texts

    rules = rules.with_one_item(report)
    validate_pricing(rules, report)
    validate_articles(rules, report)
    Reader(rules).validate(report)
    validate_texts(rules, report)
    Advisor(Evaluator(rules)).validate(report)
    validate_sheet(rules, report)
    validate_limits(rules.tables, rules.folder, report)
    for table in rules.tables.values():
        validate_offers(table, rules.scope.names, rules.folder, report)
    return rules
