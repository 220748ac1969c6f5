"""A line's result as plain data, in every language, so that it outlasts the rules that gave it.

Only the specification sheet is not written out: few lines ever need one, and it takes longer than all the
rest. `papers.sheets` draws it from the line's entries, under the rules that the store has kept.

These classes are the stored format: a new field needs a default, and any other change a migration.
"""

import hashlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache, partial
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
    """`Finding.basis`. Nobody decides on an error or a note, so theirs is only a digest of their words."""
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
    """A block of figures on a sheet."""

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
    """By language, the fields of `result` that read differently in it. `findings` has its own words."""
    product_label: Text
    asked: Text
    """The inputs in words, without the quantity, for a line that has no order text."""
    order_text: Text
    output_names: tuple[str, ...]
    findings: tuple[KeptFinding, ...]
    fixes: tuple[Suggestion, ...]
    is_other_article: bool
    checked_under: str
    """The `rules_key` of the product that gave the result."""
    currency: str | None = None
    """That of the product's price list, if it has one."""
    entries: Mapping[str, Any] | None = None
    """What a sheet is drawn from. None for a line that cannot be quoted, and for one that has `sheets`."""
    needs_drawing: bool = False
    drawn_figures: Mapping[str, Any] = field(default_factory=dict)
    """`Result.drawn_figures` of a line that needs a drawing, to tell when other rules would alter that."""
    sheets: Mapping[str, KeptSheet] = field(default_factory=dict)
    """By language. Only a line that was stored without its rules has them."""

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
        """Give the result as `Result.to_dict` would have given it in a language."""
        findings = []
        for plain, kept in zip(self.result["findings"], self.findings, strict=True):
            words = {"message": in_language(kept.message, lang), "source": in_language(kept.source, lang)}
            findings.append(plain | words)
        return {**self.result, "findings": findings, **self.translations.get(lang or "", {})}

    def title(self, lang: str | None) -> str:
        """Give the order text or, for a line without one, what was asked for."""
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
    inputs = by_full_name(plain["inputs"])
    # A message that would put the price's working on the customer's paper reads otherwise without prices.
    hidden = set()
    if product.currency:
        hidden = {finding["message"] for finding in plain["findings"]}
        hidden -= {finding.message for finding in result.without_prices().findings}
    translations = {}
    for lang in product.languages:
        outputs = result.outputs_in(lang)
        if outputs != plain["outputs"]:
            translations[lang] = {"outputs": outputs}
    needs_drawing = result.quotable and result.needs_drawing()
    return Snapshot(
        result=plain,
        translations=translations,
        product_label=dict(product.rules.product.label),
        asked=_asked(configuration),
        order_text=in_each_language(product, result.order_text),
        output_names=tuple(product.rules.product.outputs),
        findings=tuple(_kept_finding(product, finding, inputs, hidden) for finding in result.findings),
        fixes=tuple(_suggestion(product, fix["change"], Verdict(fix["verdict"])) for fix in plain["fixes"]),
        is_other_article=result.is_other_article,
        checked_under=rules_key(product),
        currency=product.currency,
        entries=_as_json(result.entries) if result.quotable else None,
        needs_drawing=needs_drawing,
        drawn_figures=result.drawn_figures() if needs_drawing else {},
    )


def is_about_quantity(problem: Problem | None) -> bool:
    """Tell whether the reader asks how many are wanted, which a line's own quantity answers."""
    if problem is None or problem.rule == UNREAD_TEXT or not isinstance(problem.wording, str):
        return False
    return problem.wording.startswith(("quantities.", "remarks.no_quantity", "remarks.two_quantities"))


def digest_of(*facts: object) -> str:
    return hashlib.sha256(ascii(list(facts)).encode()).hexdigest()[:32]


def in_each_language(product: Product, words: Callable[[str], str]) -> Text:
    return {lang: words(lang) for lang in product.languages}


def _kept_finding(
    product: Product, finding: Finding, inputs: Mapping[str, Any], hidden_messages: set[str]
) -> KeptFinding:
    problem, names = finding.problem, finding.inputs
    message = in_each_language(product, finding.message_in)
    about = {name: inputs[name] for name in names if name in inputs}
    emptied = dict.fromkeys(names)  # an answer empties each input in doubt that it does not fill
    return KeptFinding(
        rule=finding.rule,
        severity=finding.severity,
        ask=finding.ask,
        basis=finding.basis() if finding.ask else digest_of(finding.rule, message),
        inputs=(QUANTITY,) if is_about_quantity(problem) else names,
        label=in_each_language(product, finding.label_in),
        message=message,
        source=in_each_language(product, partial(product.renderer.source, finding.source)),
        is_internal=finding.is_internal or in_language(message, None) in hidden_messages,
        answers=tuple(_suggestion(product, {**emptied, **reading}) for reading in finding.readings),
        about=in_each_language(product, partial(product.renderer.change, about)),
        sentence=(problem and problem.sentence) or "",
        is_order_doubt=finding.whole_order,
    )


def _asked(configuration: Configuration) -> Text:
    """Word a line without its quantity, which may be changed. If it gives only a number, that is it."""
    shorter, number = configuration.without_quantity_in_text(), configuration.reading.article or ""
    return in_each_language(configuration.product, lambda lang: shorter.in_words(lang) or number)


def _suggestion(product: Product, change: Mapping[str, Any], verdict: Verdict | None = None) -> Suggestion:
    stated = {name: value for name, value in change.items() if value is not None}
    label = in_each_language(product, partial(product.renderer.change, stated or change))
    return Suggestion(change, label, verdict)


def _as_json(entries: Mapping[str, Any]) -> dict[str, Any]:
    """Write several choices as a list. Numbers keep all their digits, unlike those of a result's inputs."""
    return {name: list(entry) if isinstance(entry, tuple) else entry for name, entry in entries.items()}
