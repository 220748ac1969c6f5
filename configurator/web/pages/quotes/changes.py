"""What the pages post to change a quote. Each answer leads to the page that shows the change."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated, Literal

from fastapi import APIRouter, Depends, File, Form, Request, Response, UploadFile
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import RedirectResponse

from configurator.base.wording import WordedError
from configurator.configuration import Configuration
from configurator.orders import configurations_in
from configurator.product import Product
from configurator.quotes.intake import read_text, request_from
from configurator.quotes.model import ConflictError, Quote, Ruling
from configurator.quotes.ordering.differences import take_over_prices
from configurator.quotes.ordering.earlier_quotes import as_earlier, earlier_articles, keep_references
from configurator.quotes.revision import Revision
from configurator.quotes.service import Part
from configurator.reading.numbers import parse_with_unit
from configurator.reading.values import as_written
from configurator.web.api.quotes import AttemptKey
from configurator.web.exchange import Json, Quotes
from configurator.web.identity import Asker
from configurator.web.pages.page import FormTarget, Page, SitePage, ThisPage
from configurator.web.pages.quotes.line_fields import edited
from configurator.web.uploads import DeskUpload, receive

router = APIRouter()

Typed = Annotated[str, Form()]
QuoteNumber = Annotated[int, Form(alias="quote")]


@dataclass
class _Addition:
    """A post that starts a quote or adds lines. Its key guards it against being carried out twice."""

    request: Request
    quotes: Quotes
    person: Asker
    page: SitePage
    attempt: AttemptKey = None

    def start(self, customer: str = "", reference: str = "", lang: str = "") -> Revision:
        revision = self.quotes.start(self.person)
        revision.describe(customer, reference, lang or self.page.lang)
        return revision

    def save(self, revision: Revision) -> Response:
        return _to_quote(self.page, self.quotes.save(revision, self.attempt).quote)


@dataclass
class _Change:
    """A post that changes the quote with this number, from a page that showed revision `seen` of it."""

    quotes: Quotes
    person: Asker
    page: SitePage
    number: int
    seen: Annotated[int, Form(alias="revision")]

    def revise(self, part: Part = "all") -> Revision:
        return self.quotes.revise(self.number, self.person, self.seen, part)

    def save(self, revision: Revision) -> Response:
        return _to_quote(self.page, self.quotes.save(revision).quote)


def _to_quote(page: Page, quote: Quote) -> Response:
    return RedirectResponse(page.site_link(f"quotes/{quote.id}"), 303)


Addition = Annotated[_Addition, Depends()]
Change = Annotated[_Change, Depends()]


@dataclass
class _Enquiry:
    """What a customer sent: pasted text, a file, or both."""

    post: Addition
    product: Typed = ""
    text: Typed = ""
    file: UploadFile | None = None

    @property
    def is_empty(self) -> bool:
        return not (self.text.strip() or (self.file and self.file.filename))

    async def save_in(self, revision: Revision) -> Response:
        quotes, page = self.post.quotes, self.post.page
        product = quotes.product(self.product) if self.product else page.product
        if self.text.strip():
            await run_in_threadpool(self._enter_text, revision, product)
        if self.file and self.file.filename:
            upload = DeskUpload(file=self.file, customer=revision.quote.customer)
            await receive(self.post.request, quotes, revision, product, upload, page.lang)
        return await run_in_threadpool(self.post.save, revision)

    def _enter_text(self, revision: Revision, product: Product) -> None:
        arrival = read_text(product, self.text, self.post.page.lang)
        revision.add(arrival.lines, arrival.notices)
        keep_references(revision, arrival.texts)
        self.post.quotes.desk(revision).apply_memory()


Enquiry = Annotated[_Enquiry, Depends()]


async def _fields(request: Request) -> dict[str, str]:
    return {name: text for name, text in (await request.form()).items() if isinstance(text, str)}


PostedFields = Annotated[dict[str, str], Depends(_fields)]


@router.post("/quotes")
async def start(
    enquiry: Enquiry, customer: Typed = "", reference: Typed = "", language: Typed = ""
) -> Response:
    if enquiry.is_empty and not (customer.strip() or reference.strip()):
        raise WordedError("quotes.nothing_given")
    return await enquiry.save_in(enquiry.post.start(customer, reference, language))


@router.post("/quotes/{number}")
def describe(change: Change, language: Typed, customer: Typed = "", reference: Typed = "") -> Response:
    revision = change.revise("head")
    former = revision.quote.customer
    revision.describe(customer, reference, language)
    if revision.quote.customer != former:
        change.quotes.desk(revision).correct_customer()
    return change.save(revision)


@router.post("/quotes/{number}/lines")
async def add_lines(quotes: Quotes, person: Asker, number: int, enquiry: Enquiry) -> Response:
    if enquiry.is_empty:
        raise WordedError("quotes.nothing_given")
    return await enquiry.save_in(await run_in_threadpool(quotes.extend, number, person))


@router.post("/quotes/{number}/copy")
def copy(post: Addition, number: int) -> Response:
    revision = post.quotes.start(post.person)
    revision.copy(post.quotes.store.load(number))
    return post.save(revision)


@router.post("/quotes/{number}/terms")
def set_terms(
    change: Change, fields: PostedFields, valid_until: Annotated[date | None, Form()] = None
) -> Response:
    """Save the terms. The form has either a discount or a currency, and the other stays as it is."""
    revision = change.revise("head")
    terms = replace(revision.quote.terms, address=fields.get("address", ""), valid_until=valid_until)
    if "discount_percent" in fields:
        discount = _figure(fields["discount_percent"], "%", "quote_prices.bad_discount")
        terms = replace(terms, discount_percent=discount or 0)
    revision.set_terms(replace(terms, currency=fields.get("currency", terms.currency)))
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/price")
def set_price(change: Change, line: int, unit_price: Typed = "") -> Response:
    revision = change.revise(line)
    currency = revision.quote.currency_of(revision.quote.line(line))
    revision.set_price(line, _figure(unit_price, currency, "quote_prices.bad_price"))
    return change.save(revision)


@router.post("/quotes/{number}/quoted-prices")
def take_prices(change: Change, quoted: QuoteNumber) -> Response:
    """Give an order the prices of the quote that it answers."""
    revision = change.revise()
    take_over_prices(revision, change.quotes.get(change.number), change.quotes.get(quoted))
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/earlier-article")
def take_article(change: Change, line: int, quoted: QuoteNumber) -> Response:
    """Make a line ask for what the customer's article number stood for in the quote that the page offered."""
    revision = change.revise(line)
    earlier = earlier_articles(change.quotes, revision.quote).get(line)
    if earlier is None or earlier.quote != quoted:
        raise ConflictError("quotes.changed_just_now")
    product = change.quotes.product(earlier.line.request.product)
    revision.edit(line, as_earlier(revision.quote.line(line), earlier, product))
    return change.save(revision)


def _figure(text: str, unit: str, refusal: str) -> float | None:
    """Read a typed number, which may end in its unit. One like 1.250 is refused: it has two readings."""
    if not text.strip():
        return None
    number, rest = parse_with_unit(text) or (None, "")
    if not isinstance(number, float) or rest.strip().upper() not in ("", unit):
        raise WordedError(refusal, text=as_written(text))
    return number


# A route that ends in {action} takes any last word, so it stands after those that name theirs.
@router.post("/quotes/{number}/{action}")
def change_whole(change: Change, action: Literal["close", "reopen", "recheck", "carry"]) -> Response:
    revision = change.revise()
    if action == "recheck":
        revision.recheck_outdated()
    elif action == "carry":
        revision.carry_other_articles(change.page.words("quotes.carried_reason"))
    else:
        revision.set_closed(action == "close")
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}")
def edit_line(change: Change, line: int, fields: PostedFields) -> Response:
    revision = change.revise(line)
    stored = revision.quote.line(line)
    revision.edit(line, edited(change.quotes.product(stored.request.product), stored, fields))
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/suggestions")
def take_suggestion(change: Change, line: int, position: Annotated[int, Form(ge=0)]) -> Response:
    revision = change.revise(line)
    revision.take_suggestion(line, position)
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/decisions")
def decide(
    change: Change,
    line: int,
    rule: Typed,
    basis: Typed,
    decision: Annotated[Ruling, Form()],
    reason: Typed = "",
    condition: Typed = "",
) -> Response:
    revision = change.revise(line)
    revision.decide(line, rule, decision, reason, condition, basis)
    return change.save(revision)


@router.post("/quotes/{number}/lines/{line}/{action}")
def change_line(change: Change, line: int, action: Literal["remove", "recheck"]) -> Response:
    revision = change.revise(line)
    if action == "remove":
        revision.remove(line)
    else:
        revision.recheck(line)
    return change.save(revision)


@router.post("/{product}/to-quote")
def from_form(
    post: Addition, page: ThisPage, told: Annotated[int | None, Form(alias="revision")] = None
) -> Response:
    """Take the form's configuration to a new quote, to an existing one, or back to the line it came from.

    `told` is the revision that the user was told of after a conflict, and has chosen to overwrite.
    """
    quotes = post.quotes
    configuration = Configuration.from_address(page.product, post.request.query_params.multi_items())
    lines = configurations_in(configuration)
    match page.quote:
        case FormTarget(number, int(line), int(seen)):
            try:
                revision = quotes.revise(number, post.person, told or seen, line)
            except ConflictError:
                return _line_conflict(quotes.store.load(number), line, page)
            _return_to_line(revision, line, lines)
            stored = quotes.save(revision, post.attempt if revision.adds_lines else None).quote
            target = FormTarget(number, line, stored.revision)
            return RedirectResponse(page.site_link(f"quotes/{number}", [("saved", target.text)]), 303)
        case FormTarget(number):
            revision = quotes.extend(number, post.person)
        case None:
            revision = post.start()
    revision.add([request_from(each) for each in lines])
    return post.save(revision)


def _return_to_line(revision: Revision, number: int, lines: list[Configuration]) -> None:
    """Put the first of the form's lines in the place of the line that it was opened for, and add the rest."""
    if revision.quote.has_line(number):
        returned, *lines = lines
        request = request_from(returned, revision.quote.line(number).request)
        if returned.quantity_text:
            request = replace(request, quantity=returned.reading.quantity)
        revision.edit(number, request)
    revision.add([request_from(each) for each in lines])


def _line_conflict(quote: Quote, line: int, page: Page) -> Response:
    """Say what has become of the line, since the form cannot show it, and give the revision to save on."""
    if quote.has_line(line):
        heading = quote.line(line).heading(page.lang, as_asked=True)
        detail = page.words("quotes.line_changed_meanwhile", line=line, heading=heading)
    else:
        detail = page.words("quotes.line_removed_meanwhile", line=line)
    return Json({"detail": detail, "revision": quote.revision}, 409)


@router.post("/{product}/quote-from-list")
async def from_list(post: Addition, page: ThisPage, upload: Annotated[DeskUpload, File()]) -> Response:
    """Start a quote with a list, read as the user has chosen on the page for order lists."""
    revision = post.start()
    await receive(post.request, post.quotes, revision, page.product, upload, page.lang)
    return await run_in_threadpool(post.save, revision)
