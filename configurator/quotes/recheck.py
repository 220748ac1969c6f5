"""How today's rules would judge a line that was checked under earlier ones."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, partial

from configurator.base.wording import in_language
from configurator.engine.verdicts import Verdict
from configurator.product import Product
from configurator.quotes.display import money_text, quantity_text
from configurator.quotes.model import QuoteLine
from configurator.quotes.snapshot import KeptFinding, Snapshot
from configurator.reading.items import by_full_name
from configurator.results.comparison import Changes, ComparedFinding, ResultComparison
from configurator.results.result import Result


@dataclass(frozen=True)
class Recheck:
    """A stored line beside its result under other rules. It is not checked until somebody asks."""

    line: QuoteLine
    product: Product

    @cached_property
    def result(self) -> Result:
        return self.line.request.configuration(self.product).result

    @cached_property
    def comparison(self) -> ResultComparison:
        return ResultComparison(_KeptResult(self.line.snapshot), self.result)

    @property
    def differs(self) -> bool:
        """Whether these rules say anything else than the line's snapshot does."""
        return self.comparison.alters_quote or self._terms_then != self._terms_now or bool(self._redrawn)

    @property
    def raises_objection(self) -> bool:
        """Whether there is a finding, other than a note, that the line was not stored with."""
        if self.result.verdict is Verdict.OK:  # so that nobody waits for the words of its notes
            return False
        return any(finding.severity != "note" for finding in self.comparison.by_basis.new)

    def ends(self, kept: KeptFinding) -> bool:
        """Tell whether a finding of the snapshot is no longer raised, or now rests on something else."""
        return any(finding.basis() == kept.basis for finding in self.comparison.by_basis.gone)

    def in_words(self, lang: str | None) -> Iterator[str]:
        """Say what differs, a sentence at a time, such as "OK → Invalid"."""
        words = self.product.words
        if self.comparison.alters_verdict:
            then, now = self.line.snapshot.verdict, self.result.verdict
            yield f"{words(f'core.{then}', lang)} → {words(f'core.{now}', lang)}"
        prices, days = zip(self._terms_then, self._terms_now, strict=True)
        if prices[0] != prices[1]:
            old, new = (money_text(price, lang) for price in prices)
            yield words("quote_prices.new_list_price", lang, was=old, now=new)
        if days[0] != days[1]:
            shown = " → ".join(quantity_text(count, lang) or "–" for count in days)
            yield f"{words('prices.our_lead_time_days', lang)}: {shown}"
        renderer, pricing = self.product.renderer, self.product.rules.product.pricing
        said = (pricing.unit_price, pricing.lead_time_days) if pricing else ()
        yield from self.comparison.reasons(renderer, lang, said)
        if self._redrawn:
            yield words("quotes.drawing_changed", lang)
        for name, both in self._redrawn.items():
            if self.product.rules.values[name].label:
                shown = " → ".join(renderer.show(name, figure, lang) for figure in both)
                yield f"{renderer.label(name, lang)}: {shown}"

    @cached_property
    def _redrawn(self) -> Changes:
        """The figures that only a drawing has, and that these rules work out differently."""
        then = self.line.snapshot.drawn_figures
        now = self.result.drawn_figures() if then else {}
        return {name: (then[name], now[name]) for name in then if name in now and then[name] != now[name]}

    @property
    def _terms_then(self) -> tuple[float | None, int | None]:
        return self.line.snapshot.list_price, self.line.snapshot.lead_time_days

    @property
    def _terms_now(self) -> tuple[float | None, int | None]:
        price = self.result.price
        return float(price.unit) if price else None, self.result.lead_time_days


class _KeptResult:
    """A snapshot as the old side of a comparison."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._snapshot = snapshot
        self.verdict = snapshot.verdict
        self.figures = by_full_name(snapshot.result["inputs"]) | snapshot.result["values"]
        self.findings = [_compared(finding) for finding in snapshot.findings]

    def order_texts(self, lang: str | None) -> Mapping[str, str]:
        return dict(self._snapshot.result_in(lang)["outputs"])


def _compared(kept: KeptFinding) -> ComparedFinding:
    label_in, message_in = partial(in_language, kept.label), partial(in_language, kept.message)
    return ComparedFinding(kept.rule, kept.severity, kept.ask, lambda: kept.basis, label_in, message_in)
