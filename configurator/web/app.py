"""The application: its routes, and how a failure becomes an answer."""

import mimetypes
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.authoring.folders import EditConflictError
from configurator.base.wording import WordedError
from configurator.errors import ConfiguratorError
from configurator.people import NotAllowedError
from configurator.quotes.model import ConflictError, NotFoundError, StoreError
from configurator.quotes.store import QuoteStore
from configurator.quotes.store.database import data_folder
from configurator.tables.history import UnknownChangeError
from configurator.web.api import changes as change_routes
from configurator.web.api import openapi, routes
from configurator.web.api import originals as original_routes
from configurator.web.api import quotes as quote_routes
from configurator.web.exchange import Json
from configurator.web.identity import Access, Authentication, NoIdentityError, RefusedUnread, SecretLink
from configurator.web.live_rules import LiveRules
from configurator.web.middleware import LimitsAndHeaders
from configurator.web.pages import browse, quotes
from configurator.web.pages.catalog import changes, draft, grid
from configurator.web.pages.desk import lists, memory
from configurator.web.pages.form import configure, finder
from configurator.web.pages.page import site_page
from configurator.web.previews import Previews
from configurator.web.warming import Warmer
from configurator.web.workers import Workers

# Windows may map .js to text/plain, and a browser runs no module of that type.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
# The first route that fits an address answers, so those that start with any product's name come last.
_API = (original_routes, quote_routes, change_routes, routes, openapi)
_PRODUCT_PAGES = (lists, grid, draft, changes, browse, finder, configure)
_WITH_ROUTES = (*_API, memory, *quotes.WITH_ROUTES, *_PRODUCT_PAGES)
_STATUSES: dict[type, int] = {
    NoIdentityError: 401,
    NotAllowedError: 403,
    NotFoundError: 404,
    UnknownChangeError: 404,
    ConflictError: 409,
    EditConflictError: 409,
    StoreError: 503,
}


def create_app(
    rules: Path | None = None,
    product: str | None = None,
    on: str | None = None,
    *,
    lang: str | None = None,
    max_upload_mb: int = 20,
    data: Path | None = None,
    access: Access | None = None,
) -> FastAPI:
    """Make the application, or raise `ConfiguratorError` for unusable rules. `data` is opened when needed."""
    live_rules = LiveRules(rules, product, on)
    live_rules.current().first.renderer.require_language(lang)
    # FastAPI's own documentation pages load scripts from outside, and its redirects lose a path prefix.
    app = FastAPI(openapi_url=None, redirect_slashes=False, lifespan=_lifespan)
    app.state.live_rules = live_rules
    app.state.workers = Workers()
    app.state.warmer = Warmer(live_rules, app.state.workers, lang)
    app.state.lang = lang
    app.state.max_upload_mb = max_upload_mb
    app.state.quote_store = QuoteStore(data_folder(data))
    app.state.previews = Previews(data_folder(data))
    app.state.access = access or SecretLink()
    app.add_middleware(Authentication, access=app.state.access)
    app.add_middleware(LimitsAndHeaders, max_upload_mb=max_upload_mb)
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/_static", StaticFiles(directory=Path(__file__).parent / "static"))
    for module in _WITH_ROUTES:
        app.include_router(module.router)
    for failure in (HTTPException, RequestValidationError, ConfiguratorError, ClientDisconnect):
        app.add_exception_handler(failure, _refuse)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.warmer.stop()
    app.state.workers.close()
    app.state.previews.close()
    app.state.quote_store.database.close()


def _refuse(request: Request, error: Exception) -> Response:
    """Answer a failure with a page for a browser, and with JSON for a program."""
    if isinstance(error, RefusedUnread):
        error = error.refusal
    page = site_page(request, request.app.state.live_rules.current())
    status, detail, headers, lang = _STATUSES.get(type(error), 422), str(error), None, "en"
    if isinstance(error, HTTPException):
        status, detail, headers = error.status_code, error.detail, error.headers
    elif isinstance(error, RequestValidationError):
        detail = " ".join(f"{item['loc'][-1]}: {item['msg']}." for item in error.errors()[:10])
    elif isinstance(error, WordedError) and (page.is_lang_chosen or not request.url.path.startswith("/api/")):
        detail, lang = error.message_in(page.lang), page.lang
    if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
        return page.respond("error.html", status, detail=detail, detail_lang=lang, is_missing=status == 404)
    return Json({"detail": detail}, status, {"WWW-Authenticate": "Bearer"} if status == 401 else headers)
