"""A customer's file on its way through a worker: to the Order lists page, or into a quote."""

from dataclasses import dataclass
from functools import partial

from fastapi import Request
from fastapi.concurrency import run_in_threadpool
from pydantic import Field

from configurator.base.source import Source
from configurator.orders import FileRefusal, open_list
from configurator.orders.desk.customers import Signs
from configurator.orders.desk.memory import Memory
from configurator.orders.desk.opening import DeskOrder, Opener, open_at_desk
from configurator.orders.desk.views import is_pictured
from configurator.product import Product
from configurator.quotes.desk import Arrival
from configurator.quotes.display import clean_text
from configurator.quotes.intake import Enquiry, read_order_list
from configurator.quotes.model import LONGEST_NAME
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.quotes.snapshot import in_each_language
from configurator.web.identity import person_of
from configurator.web.uploads import Upload, require_few_rows


class DeskUpload(Upload):
    """An order list, with what a person has decided about it on the page."""

    customer: str = ""
    dismiss: list[str] = Field(default=[], description="The ids of dismissed texts.")
    change: list[str] = Field(default=[], description="The ids of texts whose change is to be made.")
    typed: str = Field(default="", description="The lines of a scan, as someone has typed them.")


@dataclass(frozen=True)
class SentOrder:
    """All that a worker needs to open a file as the desk sees it."""

    source: Source
    opener: Opener
    memory: Memory
    customer: str
    dismissed: tuple[str, ...]
    typed: str

    @classmethod
    def of_text(cls, text: str) -> "SentOrder":
        """Take a text as a file from an unknown customer, with nothing remembered or dismissed."""
        source = Source("order.txt", text.encode())
        return cls(source, partial(open_list, content=source), Memory(), "", (), "")

    @property
    def is_typed(self) -> bool:
        return bool(self.typed.strip())

    def open(self, product: Product) -> DeskOrder:
        """Open the file, or the lines that were typed for it. Raises `FileRefusal`."""
        opener = partial(self.opener, product)
        if self.is_typed:
            opener = partial(open_list, product, self.typed, self.source.name)
        order = open_at_desk(opener, self.memory, self.customer, self.dismissed)
        require_few_rows(order.mapped)
        return order

    def arrival(self, product: Product) -> Arrival:
        """Read the file for a quote. A scan gives no lines, and a notice that says why."""
        name = self.source.file_name
        try:
            order = self.open(product)
        except FileRefusal as refusal:
            if self.is_typed or not is_pictured(self.source):
                raise
            notice = in_each_language(product, partial(refusal.wording.said, words=product.words))
            return Arrival(name, Enquiry([], [notice]), [], Signs(), self.customer, "")
        number = order.mapped.order_number or ""
        return Arrival(
            name, read_order_list(order.mapped), order.texts, order.signs, order.customer.name, number
        )


async def sent_order(request: Request, upload: DeskUpload) -> SentOrder:
    """Take an upload in. What the desk remembers is used only for those who may see quotes."""
    person = person_of(request)
    is_known = person is not None and bool(person.roles)
    memory = await run_in_threadpool(request.app.state.quote_store.memory.load) if is_known else Memory()
    opener = await upload.opener()
    await upload.file.seek(0)
    source = Source(upload.file.filename or "The list", await upload.file.read())
    customer = clean_text(upload.customer, LONGEST_NAME)
    return SentOrder(source, opener, memory, customer, tuple(upload.dismiss), upload.typed)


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
    arrival = await request.app.state.workers.call(request, product, sent.arrival, lang)

    def enter() -> None:
        revision.complete_head(arrival.customer, arrival.order_number)
        desk = quotes.desk(revision)
        desk.receive(arrival, sent.source.read())
        desk.apply_memory()
        desk.dismiss_all(upload.dismiss)
        for id in upload.change:
            desk.make_change(id)

    await run_in_threadpool(enter)
