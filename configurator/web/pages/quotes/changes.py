"""What the pages post to change a quote. Each answer leads to the page that shows the change."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, File, Form, Header, Request, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse
from pydantic import BaseModel

from configurator.base.wording import WordedError
from configurator.configuration import Configuration
from configurator.orders import configurations_in
from configurator.people import Person
from configurator.product import Product
from configurator.quotes.errors import ConflictError
from configurator.quotes.intake import read_text, request_from
from configurator.quotes.model import Quote, Ruling
from configurator.quotes.ordering.quote_numbers import keep_references
from configurator.quotes.revision import Revision
from configurator.quotes.service import QuoteService
from configurator.web.desk import DeskUpload, receive
from configurator.web.exchange import Json, Quotes
from configurator.web.identity import Asker
from configurator.web.pages.page import FormTarget, Page, SitePage, ThisPage
from configurator.web.pages.quotes.line_fields import edited

router = APIRouter()

Seen = Annotated[int, Form(alias="revision")]
"""The revision of the quote that the page showed."""
Typed = Annotated[str, Form()]
AttemptKey = Annotated[str | None, Header(alias="Idempotency-Key", max_length=200)]
"""For a change that adds something. No revision guards those against being sent twice."""


class PostedDecision(BaseModel):
    revision: int
    rule: str
    basis: str
    decision: Ruling
    reason: str = ""
    condition: str = ""


@dataclass
class PostedEnquiry:
    """What a customer sent: pasted text, a file, or both."""

    request: Request
    quotes: Quotes
    page: SitePage
    product: Typed = ""
    text: Typed = ""
    file: UploadFile | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.text.strip() or (self.file and self.file.filename))

    async def enter(self, revision: Revision) -> None:
        product = self.quotes.product(self.product) if self.product else self.page.product
        await run_in_threadpool(self._enter_text, revision, product)
        if self.file and self.file.filename:
            upload = DeskUpload(file=self.file, customer=revision.quote.customer)
            await receive(self.request, self.quotes, revision, product, upload, self.page.lang)

    def _enter_text(self, revision: Revision, product: Product) -> None:
        if self.text.strip():
            enquiry, texts = read_text(product, self.text, self.page.lang)
            revision.add(*enquiry)
            keep_references(revision, texts)
            self.quotes.desk(revision).apply_memory()


Enquiry = Annotated[PostedEnquiry, Depends()]


async def _fields(request: Request) -> dict[str, str]:
    return {name: text for name, text in (await request.form()).items() if isinstance(text, str)}


PostedFields = Annotated[dict[str, str], Depends(_fields)]


@router.post("/quotes")
async def start(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    enquiry: Enquiry,
    customer: Typed = "",
    reference: Typed = "",
    language: Typed = "",
    attempt: AttemptKey = None,
) -> Response:
    if enquiry.is_empty and not (customer.strip() or reference.strip()):
        raise WordedError("quotes.nothing_given")
    revision = quotes.start(person)
    revision.describe(customer, reference, language or page.lang)
    await enquiry.enter(revision)
    return await run_in_threadpool(saved, quotes, revision, page, attempt)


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
    former = revision.quote.customer
    revision.describe(customer, reference, language)
    if revision.quote.customer != former:
        quotes.desk(revision).correct_customer()
    return saved(quotes, revision, page)


@router.post("/quotes/{number}/lines")
async def add_lines(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    enquiry: Enquiry,
    attempt: AttemptKey = None,
) -> Response:
    if enquiry.is_empty:
        raise WordedError("quotes.nothing_given")
    revision = await run_in_threadpool(quotes.extend, number, person)
    await enquiry.enter(revision)
    return await run_in_threadpool(saved, quotes, revision, page, attempt)


@router.post("/quotes/{number}/copy")
def copy(quotes: Quotes, person: Asker, page: SitePage, number: int, attempt: AttemptKey = None) -> Response:
    revision = quotes.start(person)
    revision.copy(quotes.store.load(number))
    return saved(quotes, revision, page, attempt)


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
    return saved(quotes, revision, page)


@router.post("/quotes/{number}/lines/{line}")
def edit_line(
    quotes: Quotes,
    person: Asker,
    page: SitePage,
    number: int,
    line: int,
    seen: Seen,
    fields: PostedFields,
) -> Response:
    revision = quotes.revise(number, person, seen, line)
    stored = revision.quote.line(line)
    revision.edit(line, edited(quotes.product(stored.request.product), stored, fields))
    return saved(quotes, revision, page)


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
    return saved(quotes, revision, page)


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
    return saved(quotes, revision, page)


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
    return saved(quotes, revision, page)


@router.post("/{product}/to-quote")
def from_form(
    request: Request,
    quotes: Quotes,
    person: Asker,
    page: ThisPage,
    told: Annotated[int | None, Form(alias="revision")] = None,
    attempt: AttemptKey = None,
) -> Response:
    """Take the form's configuration to a new quote, to an existing one, or back to the line it came from.

    `told` is the revision that the user was told of after a conflict, and has chosen to overwrite.
    """
    configuration = Configuration.from_address(page.product, request.query_params.multi_items())
    lines = configurations_in(configuration)
    match page.quote:
        case FormTarget(number, int(line), int(seen)):
            try:
                revision = _returned_to_line(quotes, person, FormTarget(number, line, told or seen), lines)
            except ConflictError:
                return _line_conflict(quotes.store.load(number), line, page)
            stored = quotes.save(revision, attempt if revision.adds_lines else None).quote
            target = FormTarget(number, line, stored.revision)
            return RedirectResponse(page.site_link(f"quotes/{number}", [("saved", target.text)]), 303)
        case FormTarget(number):
            revision = quotes.extend(number, person)
        case None:
            revision = quotes.start(person)
            revision.describe("", "", page.lang)
    revision.add([request_from(each) for each in lines])
    return saved(quotes, revision, page, attempt)


def _returned_to_line(
    quotes: QuoteService, person: Person, target: FormTarget, lines: list[Configuration]
) -> Revision:
    """Put the first of the form's lines in the place of the line that it was opened for, and add the rest."""
    assert target.line is not None and target.revision is not None
    revision = quotes.revise(target.quote, person, target.revision, target.line)
    if revision.quote.has_line(target.line):
        returned, *lines = lines
        request = request_from(returned, revision.quote.line(target.line).request)
        if returned.quantity_text:
            request = replace(request, quantity=returned.reading.quantity)
        revision.edit(target.line, request)
    revision.add([request_from(each) for each in lines])
    return revision


def _line_conflict(quote: Quote, line: int, page: Page) -> Response:
    """Say what has become of the line, since the form cannot show it, and give the revision to save on."""
    if quote.has_line(line):
        heading = quote.line(line).heading(page.lang, as_asked=True)
        detail = page.words("quotes.line_changed_meanwhile", line=line, heading=heading)
    else:
        detail = page.words("quotes.line_removed_meanwhile", line=line)
    return Json({"detail": detail, "revision": quote.revision}, 409)


@router.post("/{product}/quote-from-list")
async def from_list(
    request: Request,
    quotes: Quotes,
    person: Asker,
    page: ThisPage,
    upload: Annotated[DeskUpload, File()],
    attempt: AttemptKey = None,
) -> Response:
    """Start a quote with a list, read as the user has chosen on the page for order lists."""
    revision = quotes.start(person)
    revision.describe("", "", page.lang)
    await receive(request, quotes, revision, page.product, upload, page.lang)
    return await run_in_threadpool(saved, quotes, revision, page, attempt)


def saved(quotes: Quotes, revision: Revision, page: Page, attempt: str | None = None) -> Response:
    number = quotes.save(revision, attempt).quote.id
    return RedirectResponse(page.site_link(f"quotes/{number}"), 303)
