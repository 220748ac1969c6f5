"""The HTTP API for quotes. Every route needs an identity."""

from dataclasses import replace
from typing import Annotated, Any, get_args

from fastapi import APIRouter, Depends, Header, Query, Response

from configurator.base.wording import WordedError
from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.export import ExportFormat, export, quote_dict
from configurator.quotes.intake import request_from_inputs
from configurator.quotes.model import LineRequest, Terms
from configurator.quotes.ordering.differences import compare_order
from configurator.quotes.papers.letters import Paper, PaperKind
from configurator.web.api import quote_schemas as schemas
from configurator.web.api.routes import Language
from configurator.web.api.schemas import RefusalSchema
from configurator.web.exchange import Json, Quotes, ReindexedQuotes, json_body
from configurator.web.identity import Asker
from configurator.web.uploads import MEDIA_TYPES, download

REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": RefusalSchema, "description": description}
    for status, description in {
        400: "The body cannot be parsed.",
        401: "The request has no identity.",
        403: "The person lacks the role, or another site started the request.",
        404: "There is no such quote or line.",
        409: "The revision is stale, or the rules behind the finding have changed.",
        413: "The body is larger than the limit.",
        422: "The request cannot be carried out; `detail` says why.",
        503: "The database cannot be read or written. Nothing was saved.",
    }.items()
}
_FILES: dict[str, Any] = {MEDIA_TYPES[format]: {} for format in get_args(ExportFormat)}
_TERMS = set(schemas.TermsSchema.model_fields)
router = APIRouter(prefix="/api/v1/quotes", tags=["quotes"], responses=REFUSALS)


async def _language(quotes: Quotes, asked: Annotated[Language, Query()]) -> str | None:
    return quotes.first_product.renderer.require_language(asked.lang)


Lang = Annotated[str | None, Depends(_language)]
AttemptKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        max_length=200,
        description="Any text that is new for this request. Sent again with it, the request adds nothing.",
    ),
]
ANSWER: dict[str, Any] = {"response_model": schemas.QuoteSchema}
CHANGE: dict[str, Any] = ANSWER | {"dependencies": [Depends(_language), Depends(json_body)]}
"""The identity is asked for first, and a body that gives a name twice is refused."""


@router.get("", response_model=schemas.QuoteListSchema)
def find_quotes(
    quotes: ReindexedQuotes,
    q: Annotated[str, Query(description="Parts of the customer, the reference or a code.")] = "",
    status: Status | None = None,
    before: Annotated[int | None, Query(ge=1)] = None,
    limit: Annotated[int, Query(ge=1, le=500)] = 50,
) -> Response:
    """List quotes, or search them."""
    return Json({"quotes": [item.to_dict() for item in quotes.find(q, status, before, limit)]})


@router.post("", status_code=201, **CHANGE)
def create_quote(
    quotes: Quotes, person: Asker, lang: Lang, body: schemas.NewQuoteSchema, attempt: AttemptKey = None
) -> Response:
    """Make a quote, and check its lines."""
    revision = quotes.start(person)
    revision.describe(body.customer, body.reference, body.lang)
    revision.set_terms(Terms(**body.model_dump(include=_TERMS)))
    revision.add([_request(quotes, line) for line in body.lines])
    return _answer(quotes.save(revision, attempt), lang, 201)


@router.get("/{id}", **ANSWER)
def get_quote(quotes: Quotes, lang: Lang, id: int) -> Response:
    """A quote with its results as they were, its decisions and its history."""
    return _answer(quotes.get(id), lang)


@router.patch("/{id}", **CHANGE)
def change_quote(
    quotes: Quotes, person: Asker, lang: Lang, id: int, body: schemas.QuoteChangeSchema
) -> Response:
    """Change the customer, the reference, the language, the address, the discount or the validity."""
    revision = quotes.revise(id, person, body.revision)
    names = body.model_dump(include={"customer", "reference", "lang"}, exclude_unset=True)
    if names:
        named = replace(revision.quote, **names)
        revision.describe(named.customer, named.reference, named.lang)
    revision.set_terms(replace(revision.quote.terms, **body.model_dump(include=_TERMS, exclude_unset=True)))
    return _answer(quotes.save(revision), lang)


@router.get("/{id}/export", response_class=Response, responses={200: {"content": _FILES}})
def export_quote(
    quotes: Quotes,
    id: int,
    format: ExportFormat = "csv",
    paper: Annotated[PaperKind, Query(description="Which document `html` gives.")] = "quotation",
    all_sheets: Annotated[bool, Query(description="Also for lines that need no drawing.")] = False,
) -> Response:
    """The lines for the ERP, a document to print (html), or the open questions (txt)."""
    content = export(quotes, quotes.get(id), format, paper=Paper(paper, all_sheets))
    return download(content, format, f"quote-{id}", "" if paper == "quotation" else f"-{paper}")


@router.get("/{id}/comparison", response_model=schemas.ComparisonSchema)
def compare_with_quote(
    quotes: Quotes,
    id: int,
    lang: str | None = None,
    chosen: Annotated[int | None, Query(alias="with", description="Default: the one that it names.")] = None,
) -> Response:
    """How the order `id` differs from a quote."""
    lang = quotes.first_product.renderer.require_language(lang)
    comparisons = compare_order(quotes, quotes.get(id), chosen, lang)
    if len(comparisons) != 1:
        raise WordedError("quote_prices.choose_quote")
    return Json(comparisons[0].to_dict())


@router.post("/{id}/lines", status_code=201, **CHANGE)
def add_line(quotes: Quotes, person: Asker, lang: Lang, id: int, body: schemas.AddedLineSchema) -> Response:
    """Add a line at the end."""
    revision = quotes.revise(id, person, body.revision)
    revision.add([_request(quotes, body)])
    return _answer(quotes.save(revision), lang, 201)


@router.put("/{id}/lines/{line}", **CHANGE)
def change_line(
    quotes: Quotes, person: Asker, lang: Lang, id: int, line: int, body: schemas.LineChangeSchema
) -> Response:
    """Change a line, or only check it again. A decision lapses if what its finding rests on changes."""
    revision = quotes.revise(id, person, body.revision)
    request = revision.quote.line(line).request
    product = quotes.product(body.product or request.product)
    if body.inputs is not None:
        request = request_from_inputs(product, body.inputs, request)
    given = body.model_dump(include={"quantity", "article", "unit_price"}, exclude_unset=True)
    if body.model_fields_set != {"revision", "unit_price"}:
        revision.edit(line, replace(request, product=product.rules.name, **given))
    if "unit_price" in given:
        revision.set_price(line, body.unit_price)
    return _answer(quotes.save(revision), lang)


@router.delete("/{id}/lines/{line}", **ANSWER)
def remove_line(quotes: Quotes, person: Asker, id: int, line: int, revision: int) -> Response:
    """Remove a line. The history keeps it."""
    change = quotes.revise(id, person, revision)
    change.remove(line)
    return _answer(quotes.save(change), None)


@router.post("/{id}/lines/{line}/decisions", status_code=201, **CHANGE)
def decide(
    quotes: Quotes, person: Asker, lang: Lang, id: int, line: int, body: schemas.NewDecisionSchema
) -> Response:
    """Accept or refuse one review. One for engineering needs that role, and an error is never accepted."""
    revision = quotes.revise(id, person, body.revision)
    revision.decide(line, body.rule, body.decision, body.reason, body.condition, body.basis)
    return _answer(quotes.save(revision), lang, 201)


def _request(quotes: Quotes, line: schemas.NewLineSchema) -> LineRequest:
    product = quotes.product(line.product) if line.product else quotes.first_product
    request = request_from_inputs(product, line.inputs)
    return replace(request, quantity=line.quantity, article=line.article, unit_price=line.unit_price)


def _answer(state: QuoteState, lang: str | None, status: int = 200) -> Response:
    return Json(quote_dict(state, lang), status)
