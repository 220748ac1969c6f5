"""How today's rules would judge a line that was checked under earlier ones."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from configurator.base.wording import in_language
from configurator.product import Product
from configurator.quotes.display import money_text, quantity_text
from configurator.quotes.model import QuoteLine
from configurator.quotes.snapshot import KeptFinding, Snapshot
from configurator.reading.items import by_full_name
from configurator.results.comparison import ComparedFinding, ResultComparison
from configurator.results.result import Result


@dataclass(frozen=True)
class RuleEffect:
    """A line's snapshot beside its result under today's rules, which says something else."""

    product: Product
    before: Snapshot
    result: Result
    comparison: ResultComparison

    @property
    def gone(self) -> list[KeptFinding]:
        """The kept findings that are no longer raised, or that now rest on something else."""
        bases = {finding.basis() for finding in self.comparison.by_basis.gone}
        return [finding for finding in self.before.findings if finding.basis in bases]

    @property
    def raises_objection(self) -> bool:
        return any(finding.severity != "note" for finding in self.comparison.by_basis.new)

    @property
    def list_prices(self) -> tuple[float | None, float | None]:
        """The stored price for one piece, and today's."""
        price = self.result.price
        return self.before.list_price, float(price.unit) if price else None

    @property
    def alters_terms(self) -> bool:
        was, now = self.list_prices
        return was != now or self.before.lead_time_days != self.result.lead_time_days

    def in_words(self, lang: str | None) -> Iterator[str]:
        if self.comparison.alters_verdict:
            sides = (self.before, self.result)
            yield " → ".join(self.product.words(f"core.{side.verdict}", lang) for side in sides)
        was, now = (money_text(price, lang) for price in self.list_prices)
        if was != now:
            yield self.product.words("quote_prices.new_list_price", lang, was=was, now=now)
        days = self.before.lead_time_days, self.result.lead_time_days
        if days[0] != days[1]:
            shown = " → ".join(quantity_text(count, lang) or "–" for count in days)
            yield f"{self.product.words('prices.our_lead_time_days', lang)}: {shown}"
        yield from self.comparison.reasons(self.product.renderer, lang)


def compare(line: QuoteLine, product: Product) -> RuleEffect | None:
    """Check a line under the product's present rules. Give None if they say just what its snapshot says."""
    result = line.request.configuration(product).result
    comparison = ResultComparison(_KeptResult(line.snapshot), result)
    effect = RuleEffect(product, line.snapshot, result, comparison)
    return effect if comparison.alters_quote or effect.alters_terms else None


class _KeptResult:
    """A snapshot as the old side of a comparison."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self.verdict = snapshot.verdict
        self.figures: Mapping[str, Any] = {
            **by_full_name(snapshot.result["inputs"]),
            **snapshot.result["values"],
        }
        self.findings: Sequence[ComparedFinding] = [_compared(finding) for finding in snapshot.findings]

    def order_texts(self, lang: str | None) -> Mapping[str, str]:
        return dict(self._snapshot.result_in(lang)["outputs"])


def _compared(kept: KeptFinding) -> ComparedFinding:
    label_in, message_in = partial(in_language, kept.label), partial(in_language, kept.message)
    return ComparedFinding(kept.rule, kept.severity, kept.ask, lambda: kept.basis, label_in, message_in)
