"""How today's rules would judge a line that was checked under earlier ones."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from configurator.base.wording import in_language
from configurator.configuration import Configuration
from configurator.product import Product
from configurator.quotes.model import QuoteLine
from configurator.quotes.snapshot import KeptFinding, Snapshot, keep_finding
from configurator.results.result import Result

_MOST_VALUES_NAMED = 6


@dataclass(frozen=True)
class RuleEffect:
    """What is different now. A finding that rests on something else than before is both gone and new."""

    product: Product
    before: Snapshot
    result: Result
    gone: tuple[KeptFinding, ...]
    new: tuple[KeptFinding, ...]
    values: Mapping[str, tuple[Any, Any]]
    """The inputs, values and order texts that differ, each as it was and as it is."""

    @property
    def raises_objection(self) -> bool:
        return any(finding.severity != "note" for finding in self.new)

    def in_words(self, lang: str | None) -> Iterator[str]:
        if self.result.verdict != self.before.verdict:
            sides = (self.before, self.result)
            yield " → ".join(self.product.words(f"core.{side.verdict}", lang) for side in sides)
        yield from self.reasons(lang)

    def reasons(self, lang: str | None) -> Iterator[str]:
        words, renderer = self.product.words, self.product.renderer
        earlier, present = ({finding.rule for finding in found} for found in (self.gone, self.new))
        for finding in self.new:
            key = "quotes.finding_changed" if finding.rule in earlier else "quotes.finding_new"
            heading = words(key, lang, label=in_language(finding.label, lang))
            yield f"{heading} {in_language(finding.message, lang)}"
        for finding in self.gone:
            if finding.rule not in present:
                yield words("quotes.finding_gone", lang, label=in_language(finding.label, lang))
        for name, both in list(self.values.items())[:_MOST_VALUES_NAMED]:
            shown = ("–" if value is None else renderer.show(name, value, lang) for value in both)
            yield f"{renderer.label(name, lang)}: {' → '.join(shown)}"
        if len(self.values) > _MOST_VALUES_NAMED:
            yield words("core.more", lang, count=len(self.values) - _MOST_VALUES_NAMED)


def compare(line: QuoteLine, product: Product) -> RuleEffect | None:
    """None if the product's present rules say just what the line's snapshot says."""
    return effect_on(line.snapshot, line.request.configuration(product))


def effect_on(kept: Snapshot, configuration: Configuration) -> RuleEffect | None:
    product, result = configuration.product, configuration.result
    findings = {finding.basis(): finding for finding in result.findings}
    known = {finding.basis for finding in kept.findings}
    gone = tuple(finding for finding in kept.findings if finding.basis not in findings)
    new = tuple(keep_finding(product, finding) for basis, finding in findings.items() if basis not in known)
    values = _changed_values(kept, result)
    return RuleEffect(product, kept, result, gone, new, values) if gone or new or values else None


def _changed_values(kept: Snapshot, result: Result) -> dict[str, tuple[Any, Any]]:
    """A value that only the newer rules work out changes nothing that the quote says."""
    outputs = kept.result["outputs"] if result.quotable else {}
    before = {**outputs, **kept.result["inputs"], **kept.result["values"]}
    after = {**result.outputs, **result.inputs, **result.values}
    return {name: (old, after.get(name)) for name, old in before.items() if old != after.get(name)}
