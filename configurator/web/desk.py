"""A customer's file on its way through a worker: to the Order lists page, or into a quote."""

from functools import partial

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from configurator.orders.desk.memory import Memory
from configurator.orders.desk.sent import SentOrder
from configurator.product import Product
from configurator.quotes.display import clean_text
from configurator.quotes.intake import arrival_of
from configurator.quotes.model import LONGEST_NAME
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.web.identity import has_role
from configurator.web.uploads import Upload


class DeskUpload(Upload):
    """An order list, with what a person has decided about it on the page."""

    customer: str = ""
    dismiss: list[str] = Field(default=[], description="The ids of dismissed texts.")
    change: list[str] = Field(default=[], description="The ids of texts whose change is to be made.")
    typed: str = Field(default="", description="The lines of a scan, as someone has typed them.")


async def sent_order(request: Request, upload: DeskUpload) -> SentOrder:
    """Take an upload in. What the desk remembers is used only for those who may see quotes."""
    memory = Memory()
    if has_role(request):
        memory = await run_in_threadpool(request.app.state.quote_store.memory.load)
    source = await upload.source()
    customer = clean_text(upload.customer, LONGEST_NAME)
    return SentOrder(source, upload.opener(source), memory, customer, tuple(upload.dismiss), upload.typed)


async def receive(
    request: Request,
    quotes: QuoteService,
    revision: Revision,
    product: Product,
    upload: DeskUpload,
    lang: str | None,
) -> None:
    """Put a file into a quote. A new quote takes its customer and reference from the file, if it has none."""
    sent = await sent_order(request, upload)
    arrival = await request.app.state.workers.call(request, product, partial(arrival_of, sent), lang)

    def enter() -> None:
        revision.complete_head(arrival.customer, arrival.order_number)
        desk = quotes.desk(revision)
        desk.receive(arrival, sent.source.read())
        desk.apply_memory()
        desk.dismiss_all(upload.dismiss)
        for id in upload.change:
            desk.make_change(id)

    await run_in_threadpool(enter)
