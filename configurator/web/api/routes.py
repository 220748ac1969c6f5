"""The HTTP API. It answers as the commands do with `--format json`."""

from collections.abc import Callable
from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, File, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from configurator.orders import OrderList
from configurator.orders.desk.sent import require_few_rows
from configurator.product import Product
from configurator.web.api import schemas
from configurator.web.exchange import CurrentRules, Json, LineBody, ServedProduct
from configurator.web.identity import person_of
from configurator.web.uploads import MEDIA_TYPES, Upload, checked_list, download

router = APIRouter()

_REFUSALS: dict[int | str, dict[str, Any]] = {
    413: {"model": schemas.RefusalSchema, "description": "The body is larger than the limit."},
    422: {"model": schemas.RefusalSchema, "description": "The job could not be done; `detail` says why."},
}
_LIST_ANSWERS: dict[int | str, dict[str, Any]] = {
    **_REFUSALS,
    200: {"content": {MEDIA_TYPES[format]: {} for format in ("jsonl", "csv", "xlsx")}},
    400: {"model": schemas.RefusalSchema, "description": "The body is not a well-formed upload."},
    429: {"model": schemas.RefusalSchema, "description": "Too many lists are waiting; see Retry-After."},
}


class Language(BaseModel):
    """The query of a call. An unknown parameter is refused, so that a misspelt one is not lost."""

    model_config = ConfigDict(extra="forbid")

    lang: str | None = Field(
        default=None, description="Default: English messages, and order texts in the order language."
    )


class Languages(Language):
    order_lang: str | None = Field(
        default=None, description="The language of order texts, whatever `lang` is."
    )


class ListOutput(Languages):
    format: Literal["json", "jsonl", "csv", "xlsx"] = "json"
    fixes: bool = Field(default=False, description="Search for fixes for the invalid lines.")


@router.post("/api/v1/{product}/check", response_model=schemas.ResultSchema, responses=_REFUSALS)
def check(product: ServedProduct, line: LineBody, asked: Annotated[Languages, Query()]) -> Response:
    """Check one configuration. An invalid one is still a 200: read `verdict`."""
    return Json(product.with_order_language(asked.order_lang).check(line).to_dict(asked.lang))


@router.post("/api/v1/{product}/size", response_model=schemas.SizingSchema, responses=_REFUSALS)
def size(product: ServedProduct, line: LineBody, asked: Annotated[Languages, Query()]) -> Response:
    """Propose products for an application, best first."""
    return Json(product.with_order_language(asked.order_lang).size(line).to_dict(asked.lang))


@router.post("/api/v1/{product}/identify", response_model=schemas.SizingSchema, responses=_REFUSALS)
def identify(product: ServedProduct, line: LineBody, asked: Annotated[Languages, Query()]) -> Response:
    """Find the products that a measured part may be, and what to measure to tell them apart."""
    return Json(product.with_order_language(asked.order_lang).identify(line).to_dict(asked.lang))


@router.post("/api/v1/{product}/options", response_model=schemas.OptionsSchema, responses=_REFUSALS)
def options(product: ServedProduct, line: LineBody, asked: Annotated[Language, Query()]) -> Response:
    """Which choices a partial configuration leaves open, and why the others are not."""
    return Json(product.options(line).to_dict(asked.lang))


@router.post("/api/v1/{product}/batch", response_model=schemas.CheckedListSchema, responses=_LIST_ANSWERS)
async def batch(
    request: Request,
    product: ServedProduct,
    upload: Annotated[Upload, File()],
    asked: Annotated[ListOutput, Query()],
) -> Response:
    """Check an order list. The server does not keep it."""
    product.renderer.require_language(asked.lang)
    product = product.with_order_language(asked.order_lang)
    task = partial(_check_upload, upload.opener(await upload.source()), asked)
    content = await request.app.state.workers.call(request, product, task, asked.lang)
    if asked.format == "json":
        return Response(content, media_type="application/json")
    return download(content, asked.format, upload.file.filename)


def _check_upload(opener: Callable[[Product], OrderList], asked: ListOutput, product: Product) -> bytes:
    return checked_list(require_few_rows(opener(product)), asked.format, asked.lang, asked.fixes)


@router.head("/healthz", include_in_schema=False)
@router.get("/healthz", response_model=schemas.HealthSchema)
def health(request: Request, served: CurrentRules) -> Response:
    """The rules in use. `status` is `stale` while edited rules, or the people file, are broken."""
    products = {}
    for name in {**served.products, **served.problems}:
        product, warning = served.products.get(name), served.warnings.get(name)
        products[name] = {
            "rules_version": product and product.rules.version,
            "on": product and product.rules.on.isoformat(),
            "problems": served.problems_for(name, person_of(request)),
            "warning": warning and warning.said(),
        }
    version = served.first.rules.version
    people_problem = request.app.state.access.problem()
    status = "stale" if served.problems or people_problem else "ok"
    return Json({"status": status, "rules_version": version, "products": products, "people": people_problem})
