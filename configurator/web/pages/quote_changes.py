"""What the pages post to change a quote. Each answer leads to the page that shows the change."""

from typing import Annotated, Literal

from fastapi import APIRouter, Depends, File, Form, Request, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse
from pydantic import BaseModel

from configurator.base.wording import WordedError
from configurator.configuration import Configuration
from configurator.quotes.decisions import EDITORS
from configurator.quotes.intake import Enquiry, read_order_list, read_text, request_from
from configurator.quotes.model import Ruling
from configurator.quotes.revision import Revision
from configurator.ruleset.models.rules import Party
from configurator.web.exchange import Quotes
from configurator.web.identity import Asker
from configurator.web.pages.line_fields import edited
from configurator.web.pages.page import FormTarget, Page, SitePage, ThisPage
from configurator.web.uploads import Upload

router = APIRouter()

Seen = Annotated[int, Form(alias="revision")]
"""The revision of the quote that the page showed."""
Typed = Annotated[str, Form()]


class PostedDecision(BaseModel):
    revision: int
    rule: str
    basis: str
    decision: Ruling
    reason: str = ""
    condition: str = ""
    queue: Party | None = None
    """The queue to return to, if the decision was made there."""


async def _enquiry(
    request: Request,
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    product: Typed = "",
    text: Typed = "",
    file: UploadFile | None = None,
) -> Enquiry:
    person.require(*EDITORS)
    chosen = quotes.product(product) if product else page.product
    lines, notices = await run_in_threadpool(read_text, chosen, text, page.lang)
    if file and file.filename:
        read = await request.app.state.workers.run(
            request, chosen, Upload(file=file), read_order_list, page.lang
        )
        lines, notices = lines + read.lines, notices + read.notices
    return Enquiry(lines, notices)


PostedEnquiry = Annotated[Enquiry, Depends(_enquiry)]


async def _fields(request: Request) -> dict[str, str]:
    return {name: text for name, text in (await request.form()).items() if isinstance(text, str)}


@router.post("/quotes")
def start(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    enquiry: PostedEnquiry,
    customer: Typed = "",
    reference: Typed = "",
    language: Typed = "",
) -> Response:
    if not (enquiry.lines or customer.strip() or reference.strip()):
        raise WordedError("quotes.nothing_given")
    revision = quotes.start(person)
    revision.describe(customer, reference, language or page.lang)
    revision.add(*enquiry)
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}")
def describe(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    seen: Seen,
    language: Typed,
    customer: Typed = "",
    reference: Typed = "",
) -> Response:
    revision = quotes.revise(number, person, seen, "head")
    revision.describe(customer, reference, language)
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/lines")
def add_lines(quotes: Quotes, person: Asker, page: SitePage, number: int, enquiry: PostedEnquiry) -> Response:
    if not enquiry.lines:
        raise WordedError("quotes.nothing_given")
    revision = quotes.extend(number, person)
    revision.add(*enquiry)
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/copy")
def copy(quotes: Quotes, person: Asker, page: SitePage, number: int) -> Response:
    revision = quotes.start(person)
    revision.copy(quotes.store.load(number))
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/{action}")
def change_whole(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    action: Literal["close", "reopen", "recheck", "carry"],
    seen: Seen,
) -> Response:
    revision = quotes.revise(number, person, seen)
    if action == "recheck":
        revision.recheck_outdated()
    elif action == "carry":
        revision.carry_other_articles(page.words("quotes.carried_reason"))
    else:
        revision.set_closed(action == "close")
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}")
def edit_line(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    line: int,
    seen: Seen,
    fields: Annotated[dict[str, str], Depends(_fields)],
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    stored = revision.quote.line(line)
    revision.edit(line, edited(quotes.product(stored.request.product), stored, fields))
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}/suggestions")
def take_suggestion(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    line: int,
    seen: Seen,
    position: Annotated[int, Form(ge=0)],
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    revision.take_suggestion(line, position)
    return _saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}/decisions")
def decide(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    line: int,
    posted: Annotated[PostedDecision, Form()],
) -> Response:
    revision = quotes.revise(number, person, posted.revision, line)
    revision.decide(line, posted.rule, posted.decision, posted.reason, posted.condition, posted.basis)
    return _saved(quotes, revision, page, posted.queue and f"queues/{posted.queue}")


@router.post("/quotes/{number}/lines/{line}/{action}")
def change_line(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    line: int,
    action: Literal["remove", "recheck"],
    seen: Seen,
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    (revision.remove if action == "remove" else revision.recheck)(line)
    return _saved(quotes, revision, page)


@router.post("/{product}/to-quote")
def from_form(request: Request, quotes: Quotes, person: Asker, page: ThisPage) -> Response:
    """The form's configuration starts a quote, is added to one, or returns to the line that it came from."""
    configuration = Configuration.from_address(page.product, request.query_params.multi_items())
    added = configuration.lines
    match page.quote:
        case FormTarget(number, int(line), int(seen)):
            revision = quotes.revise(number, person, seen, line)
            returned, *added = added
            revision.edit(line, request_from(returned, revision.quote.line(line).request))
        case FormTarget(number):
            revision = quotes.extend(number, person)
        case None:
            revision = quotes.start(person)
            revision.describe("", "", page.lang)
    if added:
        revision.add([request_from(each) for each in added])
    return _saved(quotes, revision, page)


@router.post("/{product}/quote-from-list")
async def from_list(
    request: Request, quotes: Quotes, person: Asker, page: ThisPage, upload: Annotated[Upload, File()]
) -> Response:
    """The page for order lists starts a quote with a list, read as the user has chosen there."""
    revision = quotes.start(person)
    revision.describe("", "", page.lang)
    enquiry = await request.app.state.workers.run(request, page.product, upload, read_order_list, page.lang)
    await run_in_threadpool(revision.add, *enquiry)
    return await run_in_threadpool(_saved, quotes, revision, page)


def _saved(quotes: Quotes, revision: Revision, page: Page, path: str | None = None) -> Response:
    number = quotes.save(revision).quote.id
    return RedirectResponse(page.site_link(path or f"quotes/{number}"), 303)
