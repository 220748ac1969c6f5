"""The application: its routes, and how a failure becomes an answer."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from configurator.errors import ConfiguratorError
from configurator.web.api import openapi, routes
from configurator.web.exchange import Json
from configurator.web.live_rules import LiveRules
from configurator.web.middleware import LimitsAndHeaders
from configurator.web.pages import browse, configure, orders
from configurator.web.pages.page import error_page
from configurator.web.workers import Workers

# Windows may map .js to text/plain, and a browser runs no module of that type.
_STATIC_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(
    rules: Path | None = None,
    product: str | None = None,
    on: str | None = None,
    *,
    lang: str | None = None,
    max_upload_mb: int = 20,
) -> FastAPI:
    """Raises `ConfiguratorError` if the rules cannot be used."""
    live_rules = LiveRules(rules, product, on)
    next(iter(live_rules.current().products.values())).renderer.require_language(lang)
    # FastAPI's own documentation pages load scripts from outside, and its redirects lose a path prefix.
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    app.state.live_rules = live_rules
    app.state.workers = Workers()
    app.state.lang = lang
    app.state.max_upload_mb = max_upload_mb
    app.add_middleware(LimitsAndHeaders, max_upload_mb=max_upload_mb)
    for suffix, media_type in _STATIC_TYPES.items():
        mimetypes.add_type(media_type, suffix)
    app.mount("/_static", StaticFiles(directory=Path(__file__).parent / "static"))
    for module in (routes, openapi, orders, browse, configure):
        app.include_router(module.router)
    for failure in (HTTPException, RequestValidationError, ConfiguratorError, ClientDisconnect):
        app.add_exception_handler(failure, _refuse)
    return app


def _refuse(request: Request, error: Exception) -> Response:
    status, detail, headers = 422, str(error), None
    if isinstance(error, HTTPException):
        status, detail, headers = error.status_code, error.detail, error.headers
    elif isinstance(error, RequestValidationError):
        detail = " ".join(f"{item['loc'][-1]}: {item['msg']}." for item in error.errors()[:10])
    if request.method == "GET" and "text/html" in request.headers.get("accept", ""):
        return error_page(request, status, detail)
    return Json({"detail": detail}, status, headers)
