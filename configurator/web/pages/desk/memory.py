"""The page that lists what the desk remembers, and the routes that add to that and take it back."""

from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, File, Form, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from configurator.engine.verdicts import PARTIES
from configurator.orders.desk.memory import Entry, name_key
from configurator.orders.desk.sent import SentOrder
from configurator.quotes.display import moment_text
from configurator.web.exchange import Json, Quotes
from configurator.web.identity import Asker
from configurator.web.pages.page import Page, SitePage, ThisPage
from configurator.web.uploads import DeskUpload, sent_order

router = APIRouter()

_MOST_SHOWN = 300


@router.get("/memory")
def memory_page(quotes: Quotes, page: SitePage, q: str = "") -> Response:
    """List the entries that hold the words searched for, the newest first."""
    memory = quotes.store.memory.load()
    found = []
    for item in reversed(memory.items):
        entry = item.entry._replace(customer=memory.name_of(item.entry.customer))
        if name_key(q) in name_key(" ".join((*entry, item.by))):
            found.append(item._replace(entry=entry))
    return page.respond(
        "desk/memory.html",
        items=found[:_MOST_SHOWN],
        more=len(found[_MOST_SHOWN:]),
        q=q,
        parties=PARTIES,
        lengths=quotes.store.index.queue_lengths(),
        moment=moment_text,
    )


@router.post("/memory/{id}")
def take_back(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    id: int,
    choice: Annotated[Literal["forget", "ours"], Form()],
) -> Response:
    """Forget an entry. A sign that is ours is kept, so that nobody is recognised by it again."""
    memory = quotes.store.memory
    if choice == "ours":
        chosen = [item.entry for item in memory.load().items if item.id == id]
        memory.remember([entry._replace(value="") for entry in chosen if entry.kind == "customer"], person)
    else:
        memory.forget(id, person)
    return RedirectResponse(page.site_link("memory"), 303)


@router.post("/{product}/lists/{what}/{reach}/remember")
async def remember(
    request: Request,
    quotes: Quotes,
    person: Asker,
    page: ThisPage,
    what: str,
    reach: Literal["customer", "all"],
    upload: Annotated[DeskUpload, File()],
) -> Response:
    """Remember something of a list that is being checked: its `columns`, its `customer`, or a text by id."""
    entries = await page.in_worker(request, partial(_entries, await sent_order(request, upload), what, reach))
    await run_in_threadpool(quotes.store.memory.remember, entries, person)
    return Json({})


def _entries(sent: SentOrder, what: str, reach: Literal["customer", "all"], page: Page) -> list[Entry]:
    """Work out what to remember. What holds for one customer comes with the signs to know them by."""
    order = sent.open(page.product)
    links = list(sent.memory.links(order.signs, order.customer.name, is_correction=what == "customer"))
    if what == "customer":
        return links
    entries = order.column_entries(reach) if what == "columns" else [order.text_entry(what, reach)]
    return entries + links if reach == "customer" else entries
