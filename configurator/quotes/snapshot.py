"""A line's result as plain data, in every language, so that it outlasts the rules that gave it.

These classes are the stored format: a new field needs a default, and any other change a migration.
"""

import hashlib
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

from configurator.base.wording import in_language
from configurator.configuration import Configuration
from configurator.engine.verdicts import Verdict
from configurator.product import Product
from configurator.reading.items import by_full_name
from configurator.reading.line import UNREAD_TEXT, Problem
from configurator.reading.remarks import QUANTITY
from configurator.reading.spelling import fold
from configurator.results.finding import Finding
from configurator.results.result import Result
from configurator.ruleset.models.base import Text
from configurator.ruleset.models.rules import Party, Severity
from configurator.version import VERSION


@dataclass(frozen=True)
class Suggestion:
    """A fix, or one answer to a question. None in `change` empties that input."""

    change: Mapping[str, Any]
    label: Text
    verdict: Verdict | None = None


@dataclass(frozen=True)
class KeptFinding:
    """A `Finding`, with its words in every language."""

    rule: str
    severity: Severity
    ask: Party | None
    basis: str
    inputs: tuple[str, ...]
    label: Text
    message: Text
    source: Text
    is_internal: bool
    """Its message is written for the sales desk, and is left out of the customer's document."""
    answers: tuple[Suggestion, ...] = ()
    about: Text = field(default_factory=dict)
    """The inputs that it points to, with their values. Unlike the message, the customer may always see it."""
    sentence: str = ""
    """If it is the doubt about a sentence of the order: the key by which that is dismissed."""
    is_order_doubt: bool = False
    """That sentence is about the whole order, so other lines may have the very same doubt."""


@dataclass(frozen=True)
class KeptSection:
    title: str
    rows: tuple[tuple[str, str, str], ...]
    """Each is a label, a value and a remark."""
    notes: tuple[str, ...]


@dataclass(frozen=True)
class KeptDrawing:
    title: str
    note: str
    svg: str
    is_needed: bool = True
    """Words alone do not say what is to be made, so the papers carry the sheet."""


@dataclass(frozen=True)
class KeptSheet:
    """The parts of a specification sheet that hold whether or not the line is released."""

    further_outputs: tuple[tuple[str, str], ...]
    """What stands beside the order text, such as a trade code, each with its label."""
    sections: tuple[KeptSection, ...]
    drawings: tuple[KeptDrawing, ...]


@dataclass(frozen=True)
class Snapshot:
    """All that pages and papers show of a line's result."""

    result: Mapping[str, Any]
    """As `Result.to_dict` gave it."""
    translations: Mapping[str, Mapping[str, Any]]
    """By language, the fields of `result` that read differently in it."""
    product_label: Text
    asked: Text
    """The inputs in words, without the quantity, for a line that has no order text."""
    order_text: Text
    output_names: tuple[str, ...]
    findings: tuple[KeptFinding, ...]
    fixes: tuple[Suggestion, ...]
    sheets: Mapping[str, KeptSheet]
    is_other_article: bool
    checked_under: str
    """The `rules_key` of the product that gave the result."""
    currency: str | None = None
    """That of the product's price list, if it has one."""

    def is_current(self, product: Product) -> bool:
        return self.checked_under == rules_key(product)

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.result["verdict"])

    @property
    def list_price(self) -> float | None:
        """The price for one piece, before any discount."""
        price = self.result.get("price")
        return price["unit"] if price else None

    @property
    def product_key(self) -> str | None:
        """Like the price and our article number, it is absent from a result of store version 1."""
        return self.result.get("product_key")

    @property
    def lead_time_days(self) -> int | None:
        return self.result.get("lead_time_days")

    @property
    def house_article(self) -> str | None:
        return self.result.get("house_article")

    @property
    def lacks_price(self) -> bool:
        """Whether there is a price list, which says nothing of a line that could be offered."""
        return bool(self.currency and self.identity) and self.list_price is None

    @property
    def identity(self) -> str | None:
        """What is equal for two lines about the same thing. None while it is unclear what that is."""
        if self.is_other_article:
            return fold(in_language(self.asked, None))
        return self.product_key or in_language(self.order_text, None) or None

    @property
    def given_inputs(self) -> dict[str, Any]:
        """The inputs that were read, without those that were assumed."""
        assumed = self.result["assumed"]
        inputs = by_full_name(self.result["inputs"])
        return {name: value for name, value in inputs.items() if name not in assumed}

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        """All that can be clicked: the fixes, and then the answers to each question."""
        return (*self.fixes, *(answer for finding in self.findings for answer in finding.answers))

    def result_in(self, lang: str | None) -> dict[str, Any]:
        return {**self.result, **self.translations.get(lang or "", {})}

    def title(self, lang: str | None) -> str:
        return in_language(self.order_text, lang) or in_language(self.asked, lang)


@lru_cache(maxsize=8)
def rules_key(product: Product) -> str:
    """Name all that a result depends on, besides its line.

    The day counts only by the dated checks and rows that are in force on it, or every quote would have to be
    assessed anew each morning.
    """
    rules = product.rules
    periods = set(rules.check_periods.values())
    for table in rules.tables.values():
        periods.update(row.period for row in table.history)
    in_force = sorted(period for period in periods if period.covers(rules.on))
    return f"{rules.version} {hashlib.sha256(repr(in_force).encode()).hexdigest()[:8]} {VERSION}"


def take_snapshot(configuration: Configuration) -> Snapshot:
    """Check a line, and keep its result."""
    product, result = configuration.product, configuration.result
    plain = result.to_dict()
    return Snapshot(
        result=plain,
        translations={lang: _translated(result, plain, lang) for lang in product.languages},
        product_label=dict(product.rules.product.label),
        asked=_asked(configuration),
        order_text=in_each_language(product, result.order_text),
        output_names=tuple(product.rules.product.outputs),
        findings=tuple(_kept_findings(product, result, plain)),
        fixes=tuple(_suggestion(product, fix["change"], Verdict(fix["verdict"])) for fix in plain["fixes"]),
        sheets={
            lang: _sheet(product, result.without_prices(), lang)
            for lang in product.languages
            if result.quotable
        },
        is_other_article=result.is_other_article,
        checked_under=rules_key(product),
        currency=product.currency,
    )


def keep_finding(product: Product, finding: Finding) -> KeptFinding:
    emptied, problem = dict.fromkeys(finding.inputs), finding.problem
    return KeptFinding(
        rule=finding.rule,
        severity=finding.severity,
        ask=finding.ask,
        basis=finding.basis(),
        inputs=(QUANTITY,) if is_about_quantity(finding.problem) else finding.inputs,
        label=in_each_language(product, lambda lang: product.renderer.rule_label(finding.rule, lang)),
        message=in_each_language(product, finding.message_in),
        source=in_each_language(product, finding.source_in),
        is_internal=finding.is_internal,
        answers=tuple(_suggestion(product, {**emptied, **reading}) for reading in finding.readings),
        sentence=(problem.sentence if problem else None) or "",
        is_order_doubt=bool(problem and problem.order_doubt),
    )


def is_about_quantity(problem: Problem | None) -> bool:
    """Tell whether the reader asks how many are wanted, which a line's own quantity answers."""
    if problem is None or problem.rule == UNREAD_TEXT or not isinstance(problem.wording, str):
        return False
    return problem.wording.startswith(("quantities.", "remarks.no_quantity", "remarks.two_quantities"))


def _kept_findings(product: Product, result: Result, plain: Mapping[str, Any]) -> Iterator[KeptFinding]:
    """Keep each finding. One that would put the price's working on the customer's paper is internal."""
    public = {finding.message for finding in result.without_prices().findings}
    for finding in result.findings:
        kept = _with_inputs(product, finding, plain)
        yield kept if finding.message in public else replace(kept, is_internal=True)


def _with_inputs(product: Product, finding: Finding, result: Mapping[str, Any]) -> KeptFinding:
    inputs = by_full_name(result["inputs"])
    values = {name: inputs[name] for name in finding.inputs if name in inputs}
    about = in_each_language(product, lambda lang: product.renderer.change(values, lang))
    return replace(keep_finding(product, finding), about=about)


def _asked(configuration: Configuration) -> Text:
    """Word a line without its quantity, which may be changed. If it gives only a number, that is it."""
    shorter, number = configuration.without_quantity_in_text(), configuration.reading.article or ""
    return in_each_language(configuration.product, lambda lang: shorter.in_words(lang) or number)


def in_each_language(product: Product, words: Callable[[str], str]) -> Text:
    return {lang: words(lang) for lang in product.languages}


def _translated(result: Result, plain: Mapping[str, Any], lang: str) -> dict[str, Any]:
    """Give the fields that read differently in a language. Fixes hold no words, and are not sought again."""
    fields = result.to_dict(lang, fixes=False)
    return {name: value for name, value in fields.items() if name != "fixes" and value != plain[name]}


def _suggestion(product: Product, change: Mapping[str, Any], verdict: Verdict | None = None) -> Suggestion:
    stated = {name: value for name, value in change.items() if value is not None}
    label = in_each_language(product, lambda lang: product.renderer.change(stated or change, lang))
    return Suggestion(change, label, verdict)


def _sheet(product: Product, result: Result, lang: str) -> KeptSheet:
    filled = result.sections(lang)
    shown = {row.name for section in filled for row in section.lines}
    further = ((name, text) for name, text in result.further_outputs(lang).items() if name not in shown)
    sections = (
        KeptSection(title, tuple((row.label, row.value, row.remark) for row in rows), tuple(notes))
        for title, rows, notes in filled
    )
    drawn = (item for item in result.drawings(lang) if item.svg or item.is_needed)
    return KeptSheet(
        tuple((product.renderer.label(name, lang), text) for name, text in further),
        tuple(sections),
        tuple(KeptDrawing(item.title, item.note, item.svg, item.is_needed) for item in drawn),
    )
