"""What a change would do to made-up lines and to the open quotes, in the reader's language."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any

from configurator.authoring.diff.consequences import products_by_day
from configurator.authoring.diff.made_up_lines import example_lines
from configurator.authoring.loaded import product_of, rules_of, rules_to_change
from configurator.authoring.reached_examples import all_formulas
from configurator.engine import Verdict
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.quotes.model import LineRequest, Quote, QuoteLine
from configurator.quotes.recheck import Recheck
from configurator.quotes.store import QuoteStore
from configurator.results.comparison import ResultComparison
from configurator.ruleset import Folder
from configurator.tables.examination import Examination

MOST_QUOTES_TRIED = 2000
_MOST_LINES_SHOWN = 50
_MOST_EXAMPLES_SHOWN = 10

_Days = Sequence[tuple[Product, Product]]
"""The old and the new product on each day on which the change may show."""


@dataclass(frozen=True)
class LineEffect:
    """How one line's result would change. `line` gives it in words."""

    line: str
    inputs: dict[str, Any]
    on: date
    old_verdict: Verdict
    new_verdict: Verdict
    reasons: list[str]


@dataclass(frozen=True)
class QuoteEffect:
    """How the result of a line in an open quote would change."""

    quote: int
    customer: str
    reference: str
    line: int
    effect: LineEffect


@dataclass
class Effects:
    """What a change would do to the made-up lines and to the open quotes."""

    lines: list[LineEffect] = field(default_factory=list)
    broken: list[tuple[str, LineEffect]] = field(default_factory=list)
    """Of the first broken examples, each with its check."""
    quotes: list[QuoteEffect] = field(default_factory=list)
    """Of the newest quotes."""
    quote_lines: int = 0
    """How many lines of open quotes it affects."""
    has_untried_quotes: bool = False
    quotes_failure: str = ""
    """Why the quotes could not be tried."""


def get_ready(folder: Folder, on: date) -> None:
    """Load and compile the published rules ahead of a preview, while its author is still typing."""
    product = product_of(rules_to_change(folder, on))
    all_formulas(product.rules).dependencies.ahead(product.rules.tables)
    for lines in example_lines(product).values():
        for line in lines:
            product.judge(line, []).with_order_texts(None)


def find_effects(examination: Examination, data: Path, lang: str | None) -> Effects:
    """Check each line under the old and the new rules. `data` is the folder of the quotes' database.

    A database that fails does not stop the preview.
    """
    old, new = rules_of(examination.old, examination.on), rules_of(examination.new, examination.on)
    days = {after.rules.on: (before, after) for before, after in products_by_day(old, new)}
    effects = Effects()
    for line in examination.consequences.lines:
        effects.lines.append(line_effect(line.inputs, *days[line.on], lang))
    for run in examination.broken_runs[:_MOST_EXAMPLES_SHOWN]:
        effects.broken.append((run.check, line_effect(run.inputs, *days[new.on], lang)))
    store = QuoteStore(data)
    if store.database.path.exists():
        try:
            with closing(store.database):
                _add_quotes(effects, store.open_quotes(new.name), list(days.values()), lang)
        except ConfiguratorError as error:
            effects.quotes_failure = str(error)
    return effects


def line_effect(inputs: Mapping[str, Any], old: Product, new: Product, lang: str | None) -> LineEffect:
    """Say how the result of a line with these inputs differs between two products."""
    request = LineRequest(new.rules.name, dict(inputs))
    # Unlike a quote's line, this one needs its order texts in one language only.
    before, after = (side.judge(*request.configuration(side).reading) for side in (old, new))
    comparison = ResultComparison(before.with_order_texts(None), after.with_order_texts(None))
    return _effect(request, comparison, new, lang)


def _add_quotes(effects: Effects, quotes: Iterator[Quote], days: _Days, lang: str | None) -> None:
    for quote in islice(quotes, MOST_QUOTES_TRIED):
        for line in quote.lines:
            difference = _first_difference(line, days)
            if difference is None:
                continue
            effects.quote_lines += 1
            if len(effects.quotes) < _MOST_LINES_SHOWN:
                effect = _effect(line.request, *difference, lang)
                effects.quotes.append(QuoteEffect(quote.id, quote.customer, quote.reference, line.id, effect))
    effects.has_untried_quotes = next(quotes, None) is not None


def _first_difference(line: QuoteLine, days: _Days) -> tuple[ResultComparison, Product] | None:
    """Compare a line on the first day on which it would say something else, and give that day's product."""
    if line.request.product != days[0][0].rules.name:
        return None
    for old, new in days:
        recheck = Recheck(line, new)
        if line.snapshot.is_current(old):  # then the quote has kept what the old rules say
            comparison = recheck.comparison
        else:
            comparison = ResultComparison(Recheck(line, old).result, recheck.result)
        if comparison.alters_quote:
            return comparison, new
    return None


def _effect(request: LineRequest, comparison: ResultComparison, new: Product, lang: str | None) -> LineEffect:
    return LineEffect(
        line=request.configuration(new).in_words(lang),
        inputs=dict(request.inputs),
        on=new.rules.on,
        old_verdict=comparison.old.verdict,
        new_verdict=comparison.new.verdict,
        reasons=list(comparison.reasons(new.renderer, lang)),
    )
