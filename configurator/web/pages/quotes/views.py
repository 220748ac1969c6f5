"""The pages that show quotes: the list, the queues, one quote, and what it gives the customer and the ERP."""

from dataclasses import replace
from typing import Annotated, Any, Literal
from urllib.parse import quote

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import RedirectResponse

from configurator.configuration import exact_text
from configurator.engine.verdicts import PARTIES
from configurator.quotes.decisions import Status, deciders
from configurator.quotes.display import moment_text, money_text, quantity_text
from configurator.quotes.export import export
from configurator.quotes.ordering.differences import compare_order
from configurator.quotes.ordering.earlier_quotes import earlier_articles
from configurator.quotes.own_findings import RULES_CHANGED
from configurator.quotes.papers.document import document_style, write_document, write_questions
from configurator.quotes.papers.letters import Paper, PaperKind
from configurator.quotes.service import QuoteService
from configurator.reading.remarks import QUANTITY
from configurator.results.price import NO_PRICE
from configurator.ruleset.models.rules import Party
from configurator.web.exchange import Quotes, ReindexedQuotes
from configurator.web.middleware import printable
from configurator.web.pages.page import FormTarget, Page, SitePage
from configurator.web.pages.quotes.line_fields import answer_fields, drop_key, editor_fields
from configurator.web.pages.quotes.originals import desk_context
from configurator.web.uploads import download

router = APIRouter()

_QUOTES_A_PAGE = 50
_FINDINGS_A_PAGE = 20


@router.get("/quotes/")
@router.get("/quotes/{number}/")
@router.get("/queues/{party}/")
def without_last_slash(request: Request, _: Quotes) -> Response:
    """Lead to the page itself. The address is relative, so that it holds behind a proxy."""
    last_step, query = request.scope["path"].split("/")[-2], request.url.query
    return RedirectResponse(f"../{quote(last_step)}?{query}".removesuffix("?"))


@router.get("/quotes")
def quote_list(
    request: Request,
    quotes: ReindexedQuotes,
    page: SitePage,
    q: str = "",
    status: Status | Literal[""] = "",
    before: Annotated[int | None, Query(ge=1)] = None,
) -> Response:
    found = quotes.find(q, status or None, before, _QUOTES_A_PAGE + 1)
    return page.respond(
        "quotes/list.html",
        **_shared(request, page, quotes),
        found=found[:_QUOTES_A_PAGE],
        has_more=len(found) > _QUOTES_A_PAGE,
        filters={"q": q, "status": status},
        statuses=list(Status),
        lengths=quotes.store.index.queue_lengths(),
    )


@router.get("/queues/{party}")
def queue(
    request: Request,
    quotes: ReindexedQuotes,
    page: SitePage,
    party: Party,
    skip: Annotated[int, Query(ge=0, le=10**9)] = 0,
) -> Response:
    lengths = quotes.store.index.queue_lengths()
    return page.respond(
        "quotes/queue.html",
        **_shared(request, page, quotes),
        party=party,
        entries=quotes.queue(party, _FINDINGS_A_PAGE, skip),
        next_skip=skip + _FINDINGS_A_PAGE if skip + _FINDINGS_A_PAGE < lengths.get(party, 0) else None,
        lengths=lengths,
    )


@router.get("/quotes/{number}")
def one_quote(
    request: Request,
    quotes: Quotes,
    page: SitePage,
    number: int,
    chosen: Annotated[int | None, Query(alias="with")] = None,
) -> Response:
    state = quotes.get(number)
    if state.lines:
        page = _for_product(page, quotes, state.lines[0].line.request.product)
    questions = write_questions(quotes, state)
    form_page = replace(page, quote=FormTarget(number))
    context = _shared(request, page, quotes) | desk_context(state, page)
    context["comparisons"] = compare_order(quotes, state, chosen, page.lang)
    context["earlier_articles"] = earlier_articles(quotes, state.quote)
    return page.respond("quotes/quote.html", **context, state=state, questions=questions, form_page=form_page)


@router.get("/quotes/{number}/document")
def document(
    quotes: Quotes, number: int, paper: PaperKind = "quotation", all_sheets: bool = False
) -> Response:
    html = write_document(quotes, quotes.get(number), Paper(paper, all_sheets))
    return printable(html, document_style())


@router.get("/quotes/{number}/export")
def lines_file(quotes: Quotes, number: int, format: Literal["csv", "xlsx"]) -> Response:
    return download(export(quotes, quotes.get(number), format), format, f"quote-{number}", "")


@router.get("/quotes/{number}/lines/{line}/{view}")
def open_line(
    quotes: Quotes, page: SitePage, number: int, line: int, view: Literal["form", "working"]
) -> Response:
    """Lead to the product's own pages, whose links then carry the way back to the line."""
    stored = quotes.store.load(number, only_line=line)
    request = stored.line(line).request
    configuration = request.configuration(quotes.product(request.product)).without_harmless_remarks()
    if request.quantity and configuration.has_quantity_field:
        configuration = configuration.edit(QUANTITY, exact_text(request.quantity))
    page = replace(
        _for_product(page, quotes, request.product), quote=FormTarget(number, line, stored.revision)
    )
    return RedirectResponse(page.link("./" if view == "form" else view, configuration.pairs), 303)


def _for_product(page: Page, quotes: QuoteService, name: str) -> Page:
    """Give the same page with the labels and links of another product, if that is served."""
    if name not in quotes.products:
        return page
    root = page.home.removesuffix(f"{quote(page.product.rules.name)}/")
    return replace(page, product=quotes.products[name], home=f"{root}{quote(name)}/")


def _shared(request: Request, page: Page, quotes: QuoteService) -> dict[str, Any]:
    """Give what the templates of all these pages use."""
    return {
        "quotes": quotes,
        "parties": PARTIES,
        "max_upload_mb": request.app.state.max_upload_mb,
        "page_of": lambda line: _for_product(page, quotes, line.request.product),
        "editor_fields": editor_fields,
        "answer_fields": answer_fields,
        "drop_key": drop_key,
        "RULES_CHANGED": RULES_CHANGED,
        "exact_text": exact_text,
        "deciders": deciders,
        "stated_doubts": {},
        "NO_PRICE": NO_PRICE,
        "money": lambda amount, currency="": money_text(amount, page.lang, currency),
        "figure": lambda number: quantity_text(number, page.lang),
        "moment": moment_text,
    }
