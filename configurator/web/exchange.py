"""What routes take from a request, and the kinds of answer that they share."""

import json
from collections import Counter
from typing import Annotated, Any

from fastapi import BackgroundTasks, Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse

from configurator.base.suggest import hint_for
from configurator.configuration import TRIAL
from configurator.errors import ConfiguratorError
from configurator.product import Product
from configurator.quotes.service import QuoteService
from configurator.reading.values import as_written
from configurator.web.identity import Asker, has_role, person_of
from configurator.web.live_rules import ServedRules

_QUOTES_REINDEXED_AT_ONCE = 5


def _served(request: Request) -> ServedRules:
    served: ServedRules = request.app.state.live_rules.current()
    return served


CurrentRules = Annotated[ServedRules, Depends(_served)]
"""FastAPI resolves a dependency once a request, so a request never mixes two rule sets."""


def product_in(served: ServedRules, product: str) -> Product:
    if product not in served.products:
        hint = hint_for(product, served.products)
        raise HTTPException(404, f"There is no product '{as_written(product)}'. {hint}")
    return served.products[product]


def is_offered(product: Product, job: str) -> bool:
    """Tell whether a product has a page or call. Only `size` and `identify` need rules of their own."""
    content = product.rules.content
    return bool({"size": content.sizing.steps, "identify": content.identifying.steps}.get(job, True))


def as_seen_by(request: Request, product: Product) -> Product:
    """Give the product, without its prices unless the visitor has a role."""
    return product if has_role(request) else product.without_prices()


async def _product(request: Request, product: str, served: CurrentRules) -> Product:
    published = as_seen_by(request, product_in(served, product))
    wants_trial = TRIAL in request.query_params and not request.scope["path"].startswith("/api/")
    if published.renderer.hides_prices or not wants_trial:
        return published
    tried: Product = await run_in_threadpool(request.app.state.previews.trial, published, person_of(request))
    return tried


ServedProduct = Annotated[Product, Depends(_product)]
"""Without prices for a stranger. Where a page's address asks for a trial, with the visitor's own draft."""


async def _quotes(request: Request, _: Asker, served: CurrentRules) -> QuoteService:
    return QuoteService(request.app.state.quote_store, served.products)


Quotes = Annotated[QuoteService, Depends(_quotes)]
"""The only way to the store, so that no route can show a quote without an identity."""


def _reindexed(quotes: Quotes, later: BackgroundTasks) -> QuoteService:
    if quotes.reindex(_QUOTES_REINDEXED_AT_ONCE):
        later.add_task(quotes.reindex_all)
    return quotes


ReindexedQuotes = Annotated[QuoteService, Depends(_reindexed)]
"""For lists and queues. After a change of rules the newest quotes are assessed first, and the rest later."""


async def json_body(request: Request) -> Any:
    """Parse the body, and refuse a repeated key. The usual parsers would let the last one win."""
    try:
        return json.loads(
            await request.body(), object_pairs_hook=_without_repeats, parse_constant=_no_constant
        )
    except (ValueError, RecursionError) as error:
        reason = "it is nested too deeply" if isinstance(error, RecursionError) else error
        raise ConfiguratorError(f"The body is not usable JSON: {reason}.") from None


async def _line(product: ServedProduct, line: Annotated[Any, Depends(json_body)]) -> dict[str, Any]:
    """Take the body as a line to check, such as {"designation": "oak 1400", "load_kg": 20}."""
    if not isinstance(line, dict):
        raise ConfiguratorError('The body must be a JSON object of inputs, such as {"designation": "..."}.')
    for name, value in product.reader.with_items_as_cells(line).items():
        is_mixed_list = isinstance(value, list) and not all(isinstance(item, str) for item in value)
        if is_mixed_list or isinstance(value, dict):
            raise ConfiguratorError(
                f"'{as_written(name)}' must be text, a number, true, false, null or a list of texts."
            )
    return line


LineBody = Annotated[dict[str, Any], Depends(_line)]


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for name, count in Counter(name for name, _ in pairs).items():
        if count > 1:
            raise ConfiguratorError(f"'{as_written(name)}' is given more than once.")
    return dict(pairs)


def _no_constant(name: str) -> None:
    raise ValueError(f"{name} is not a number")


class Json(JSONResponse):
    """A JSON answer that can hold any text that a client has sent."""

    def render(self, content: Any) -> bytes:
        return encoded(content)


def encoded(content: Any) -> bytes:
    # Escaped to ASCII, since UTF-8 cannot hold the lone surrogates that a client may have sent.
    return json.dumps(content, allow_nan=False, separators=(",", ":")).encode()
