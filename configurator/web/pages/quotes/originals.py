"""The customer's file in a quote's page, and what that page posts about the doubts in it."""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse

from configurator.base.source import Source
from configurator.orders.desk.marks import Mark, MarkState
from configurator.product import Product
from configurator.quotes.decisions import QuoteState, Status
from configurator.quotes.desk import TextState, texts_in
from configurator.quotes.model import Quote
from configurator.web.exchange import Quotes
from configurator.web.pages.desk.viewer import (
    Doubt,
    WantedPicture,
    first_doubts,
    mark_state,
    original_html,
    picture,
)
from configurator.web.pages.page import Page, SitePage
from configurator.web.pages.quotes.changes import Change

router = APIRouter()


def desk_context(state: QuoteState, page: Page) -> dict[str, Any]:
    """Give what a quote's page shows of the customer's texts."""
    texts = texts_in(state)
    states: dict[str, MarkState] = {}
    for line in state.lines:
        # A doubt about the whole order is marked where it stands, and not on each line.
        own = (item for item in line.findings if not item.finding.is_order_doubt)
        is_held = any(item.status is not Status.READY for item in own)
        states[f"line-{line.line.id}"] = "doubt" if is_held else "read"
    for item in texts:
        states[item.text.id] = mark_state(item.text.verdict, bool(item.held), item.state == "dismissed")
    telling = [item for item in texts if item.text.verdict == "doubt" and (item.held or item.is_dismissed)]
    doubts = first_doubts([_doubt(item, page) for item in telling])
    shown = {doubt.id for doubt in doubts if doubt.lines}
    stated = {item.text.key: item.text.id for item in telling if item.text.id in shown}
    return {"mark_states": states, "doubts": doubts, "stated_doubts": stated}


def _doubt(item: TextState, page: Page) -> Doubt:
    text = item.text
    if not item.held:
        return Doubt(text.id, text.text, is_from_memory=text.is_from_memory)
    finding = item.held[0][1].finding
    change = page.text(finding.answers[0].label) if len(finding.answers) == 1 else ""
    lines = len({line.line.id for line, _ in item.held})
    return Doubt(text.id, text.text, page.text(finding.message), lines, text.can_be_remembered, change)


@router.get("/quotes/{number}/originals")
async def originals(request: Request, quotes: Quotes, page: SitePage, number: int) -> Response:
    quote = await run_in_threadpool(quotes.store.load, number)
    files = []
    for place, original in enumerate(quote.inbox.originals, 1):
        source = await run_in_threadpool(quotes.original, quote, place)
        files.append((source, _marks(quote, original.digest)))
    product = page.product
    if quote.lines:
        product = quotes.products.get(quote.lines[0].request.product, product)
    html = await request.app.state.workers.call(
        request, product, partial(_laid_out, files, page.lang), page.lang
    )
    return HTMLResponse(html.encode(errors="replace"))


def _marks(quote: Quote, digest: str) -> list[Mark]:
    """Mark the lines and the sentences that came in one file."""
    marks = []
    for line in quote.lines:
        if line.request.original == digest:
            marks.append(Mark(f"line-{line.id}", line.request.provenance.spot, line.request.written, True))
    for text in quote.inbox.texts:
        if text.original == digest:
            marks.append(Mark(text.id, text.spot, text.text))
    return marks


def _laid_out(files: list[tuple[Source, list[Mark]]], lang: str, product: Product) -> str:
    page = Page(product, lang)
    return "".join(
        original_html(page, source, marks, number=number) for number, (source, marks) in enumerate(files, 1)
    )


@router.get("/quotes/{number}/originals/{place}")
async def original_page(
    request: Request, quotes: Quotes, page: SitePage, number: int, place: int, wanted: WantedPicture
) -> Response:
    source = await run_in_threadpool(lambda: quotes.original(quotes.store.load(number), place))
    return await picture(request, page, source, wanted)


@router.post("/quotes/{number}/texts/{text}")
def settle_text(
    change: Change, text: str, choice: Annotated[Literal["no", "customer", "all", "change", "reopen"], Form()]
) -> Response:
    """Settle a doubt. `choice` says for whom its dismissal is remembered, or what is to be done instead."""
    revision = change.revise()
    desk = change.quotes.desk(revision)
    if choice == "change":
        desk.make_change(text)
    elif choice == "reopen":
        desk.reopen(text)
    else:
        desk.dismiss(text, choice)
    return change.save(revision)
