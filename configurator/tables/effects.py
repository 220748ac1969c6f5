"""What a change would do to made-up lines and to the open quotes, in the reader's language."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from datetime import date
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from configurator.authoring.diff.consequences import Consequence, products_by_day
from configurator.authoring.diff.made_up_lines import example_lines
from configurator.authoring.loaded import product_of, rules_of
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.quotes.model import LineRequest, Quote
from configurator.quotes.store import QuoteStore
from configurator.results.comparison import ResultComparison
from configurator.ruleset import Folder

MOST_QUOTES_TRIED = 2000
_MOST_LINES_SHOWN = 50
_MOST_EXAMPLES_SHOWN = 10

_Days = Sequence[tuple[Product, Product]]


class EffectsJob(NamedTuple):
    """All that `find_effects` needs, in a form that can be sent to another process."""

    old: Folder
    new: Folder
    on: date
    made_up: Sequence[Consequence]
    examples: Sequence[tuple[str, Mapping[str, Any]]]
    """The check and the inputs of each example that the change breaks."""
    data: Path
    """The folder of the quotes' database."""
    lang: str | None


@dataclass(frozen=True)
class LineEffect:
    """How one line's result would change."""

    line: str
    """The line in words."""
    inputs: dict[str, Any]
    on: date
    old_verdict: str
    new_verdict: str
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

    lines: list[LineEffect]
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
    product = product_of(rules_of(folder, on))
    for lines in example_lines(product).values():
        for line in lines:
            product.judge(line, []).with_order_texts(None)


def find_effects(job: EffectsJob) -> Effects:
    """Check each line under the old and the new rules. A database that fails does not stop the preview."""
    days = list(products_by_day(rules_of(job.old, job.on), rules_of(job.new, job.on)))
    by_day = {new.rules.on: (old, new) for old, new in days}
    requests = ((LineRequest(job.old.product, line.inputs), by_day[line.on]) for line in job.made_up)
    effects = Effects([_effect(request, *products, job.lang) for request, products in requests])
    for check, inputs in job.examples[:_MOST_EXAMPLES_SHOWN]:
        effects.broken.append(
            (check, _effect(LineRequest(job.old.product, dict(inputs)), *days[0], job.lang))
        )
    database = (store := QuoteStore(job.data)).database
    if database.path.exists():
        try:
            with closing(database):
                _add_quotes(effects, store.open_quotes(job.old.product), days, job.lang)
        except ConfiguratorError as error:
            effects.quotes_failure = str(error)
    return effects


def _add_quotes(effects: Effects, quotes: Iterator[Quote], days: _Days, lang: str | None) -> None:
    product = days[0][0].rules.name
    for quote in islice(quotes, MOST_QUOTES_TRIED):
        for line in quote.lines:
            products = _first_to_differ(line.request, days) if line.request.product == product else None
            if products is None:
                continue
            effects.quote_lines += 1
            if len(effects.quotes) < _MOST_LINES_SHOWN:
                effect = _effect(line.request, *products, lang)
                effects.quotes.append(QuoteEffect(quote.id, quote.customer, quote.reference, line.id, effect))
    effects.has_untried_quotes = next(quotes, None) is not None


def _first_to_differ(request: LineRequest, days: _Days) -> tuple[Product, Product] | None:
    """Give the old and the new product of the first day on which a quote's line would say something else."""
    for old, new in days:
        if _compared(request, old, new).alters_quote:
            return old, new
    return None


def _compared(request: LineRequest, old: Product, new: Product) -> ResultComparison:
    return ResultComparison(request.configuration(old).result, request.configuration(new).result)


def _effect(request: LineRequest, old: Product, new: Product, lang: str | None) -> LineEffect:
    comparison = _compared(request, old, new)
    return LineEffect(
        line=request.configuration(new).in_words(lang),
        inputs=dict(request.inputs),
        on=new.rules.on,
        old_verdict=comparison.old.verdict.value,
        new_verdict=comparison.new.verdict.value,
        reasons=list(comparison.reasons(new.renderer, lang)),
    )
