"""A line's result as plain data, in every language, so that it outlasts the rules that gave it.

These classes are the stored format: a new field needs a default, and any other change a migration.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from configurator.base.wording import in_language
from configurator.configuration import Configuration
from configurator.engine.verdicts import Verdict
from configurator.product import Product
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


@dataclass(frozen=True)
class KeptSheet:
    """The parts of a specification sheet that hold whether or not the line is released."""

    further_outputs: tuple[tuple[str, str], ...]
    """What stands beside the order text, such as a trade code, each with its label."""
    sections: tuple[KeptSection, ...]
    drawings: tuple[KeptDrawing, ...]


@dataclass(frozen=True)
class Snapshot:
    result: Mapping[str, Any]
    """As `Result.to_dict` gave it."""
    translations: Mapping[str, Mapping[str, Any]]
    """By language, the fields of `result` that read differently in it."""
    product_label: Text
    asked: Text
    """The inputs in words, for a line that has no order text."""
    order_text: Text
    output_names: tuple[str, ...]
    findings: tuple[KeptFinding, ...]
    fixes: tuple[Suggestion, ...]
    sheets: Mapping[str, KeptSheet]
    is_other_article: bool
    checked_under: str
    """The `rules_key` of the product that gave the result."""

    def is_current(self, product: Product) -> bool:
        return self.checked_under == rules_key(product)

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.result["verdict"])

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        return (*self.fixes, *(answer for finding in self.findings for answer in finding.answers))

    def result_in(self, lang: str | None) -> dict[str, Any]:
        return {**self.result, **self.translations.get(lang or "", {})}

    def title(self, lang: str | None) -> str:
        return in_language(self.order_text, lang) or in_language(self.asked, lang)


def rules_key(product: Product) -> str:
    """All that a result depends on, besides its line."""
    return f"{product.rules.version} {product.rules.on} {VERSION}"


def take_snapshot(configuration: Configuration) -> Snapshot:
    product, result = configuration.product, configuration.result
    plain = result.to_dict()
    return Snapshot(
        result=plain,
        translations={lang: _translated(result, plain, lang) for lang in product.languages},
        product_label=dict(product.rules.product.label),
        asked=in_each_language(product, configuration.in_words),
        order_text=in_each_language(product, result.order_text),
        output_names=tuple(product.rules.product.outputs),
        findings=tuple(keep_finding(product, finding) for finding in result.findings),
        fixes=tuple(_suggestion(product, fix["change"], Verdict(fix["verdict"])) for fix in plain["fixes"]),
        sheets={lang: _sheet(product, result, lang) for lang in product.languages if result.quotable},
        is_other_article=result.is_other_article,
        checked_under=rules_key(product),
    )


def keep_finding(product: Product, finding: Finding) -> KeptFinding:
    emptied = dict.fromkeys(finding.inputs)
    return KeptFinding(
        rule=finding.rule,
        severity=finding.severity,
        ask=finding.ask,
        basis=finding.basis(),
        inputs=finding.inputs,
        label=in_each_language(product, lambda lang: product.renderer.rule_label(finding.rule, lang)),
        message=in_each_language(product, finding.message_in),
        source=in_each_language(product, finding.source_in),
        is_internal=finding.is_internal,
        answers=tuple(_suggestion(product, {**emptied, **reading}) for reading in finding.readings),
    )


def in_each_language(product: Product, words: Callable[[str], str]) -> Text:
    return {lang: words(lang) for lang in product.languages}


def _translated(result: Result, plain: Mapping[str, Any], lang: str) -> dict[str, Any]:
    """Fixes hold no words, and searching for them once is enough."""
    fields = result.to_dict(lang, fixes=False)
    return {name: value for name, value in fields.items() if name != "fixes" and value != plain[name]}


def _suggestion(product: Product, change: Mapping[str, Any], verdict: Verdict | None = None) -> Suggestion:
    stated = {name: value for name, value in change.items() if value is not None}
    label = in_each_language(product, lambda lang: product.renderer.change(stated, lang))
    return Suggestion(change, label, verdict)


def _sheet(product: Product, result: Result, lang: str) -> KeptSheet:
    filled = result.sections(lang)
    shown = {row.name for section in filled for row in section.lines}
    further = ((name, text) for name, text in result.further_outputs(lang).items() if name not in shown)
    sections = (
        KeptSection(title, tuple((row.label, row.value, row.remark) for row in rows), tuple(notes))
        for title, rows, notes in filled
    )
    return KeptSheet(
        tuple((product.renderer.label(name, lang), text) for name, text in further),
        tuple(sections),
        tuple(KeptDrawing(item.title, item.note, item.svg) for item in result.drawings(lang) if item.svg),
    )
