"""The HTTP API for a quote made of a customer's file: the file itself, and the doubts about its texts."""

from typing import Annotated

from fastapi import APIRouter, Form, Query, Request, Response, UploadFile
from fastapi.concurrency import run_in_threadpool

from configurator.quotes.export import quote_dict
from configurator.web.api import quote_schemas as schemas
from configurator.web.api.quotes import ANSWER, CHANGE, REFUSALS, AttemptKey, Lang
from configurator.web.exchange import Json, Quotes
from configurator.web.identity import Asker
from configurator.web.uploads import DeskUpload, as_it_came, receive

router = APIRouter(prefix="/api/v1/quotes", tags=["quotes"], responses=REFUSALS)


@router.post("/from-file", status_code=201, **ANSWER)
async def quote_from_file(
    request: Request,
    quotes: Quotes,
    person: Asker,
    lang: Lang,
    file: UploadFile,
    customer: Annotated[str, Form(description="Default: whom the sender or the VAT number stands for.")] = "",
    product: Annotated[str, Form(description="Default: the server's first product.")] = "",
    attempt: AttemptKey = None,
) -> Response:
    """Make a quote of a customer's file, with what the desk remembers of them. A scan gives no lines."""
    revision = quotes.start(person)
    revision.describe(customer, "", lang or "en")
    chosen = quotes.product(product) if product else quotes.first_product
    await receive(request, quotes, revision, chosen, DeskUpload(file=file, customer=customer), lang)
    return Json(quote_dict(await run_in_threadpool(quotes.save, revision, attempt), lang), 201)


@router.get("/{id}/original", response_class=Response, responses={200: {"content": {"*/*": {}}}})
def get_original(
    quotes: Quotes, id: int, number: Annotated[int, Query(ge=1, description="Among several files.")] = 1
) -> Response:
    """The customer's file, as it came."""
    return as_it_came(quotes.original(quotes.store.load(id), number))


@router.post("/{id}/texts/{text}", **CHANGE)
def dismiss_text(
    quotes: Quotes, person: Asker, lang: Lang, id: int, text: str, body: schemas.DismissalSchema
) -> Response:
    """Dismiss a doubt on all lines. What names a product, a size or a quantity, or stops or changes the
    order, cannot be remembered."""
    revision = quotes.revise(id, person, body.revision)
    quotes.desk(revision).dismiss(text, body.remember)
    return Json(quote_dict(quotes.save(revision), lang))
