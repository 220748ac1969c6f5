"""What holds for every request: a limit on its size, and headers that keep a page to itself."""

import base64
import hashlib

from fastapi import HTTPException
from fastapi.responses import HTMLResponse, JSONResponse
from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_JSON_BYTES = 64 * 1024
MEGABYTE = 1024 * 1024
_UPLOAD_PATHS = (
    "/batch",
    "/lists",
    "/workbook",
    "/quotes",
    "/lines",
    "/quote-from-list",
    "/from-file",
    "/picture",
    "/remember",
    "/cells",
    "/changes",
)

_CLOSED = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; img-src 'self' data:"
_HEADERS = {
    "Content-Security-Policy": (
        f"{_CLOSED}; script-src 'self'; style-src 'self'; connect-src 'self'; form-action 'self'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


class LimitsAndHeaders:
    """Middleware that refuses a body over the limit, and adds the security headers to every answer."""

    def __init__(self, app: ASGIApp, max_upload_mb: int) -> None:
        self._app = app
        self._max_upload_mb = max_upload_mb

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
                # A verdict is never shown from a cache; a script or style is, once its tag was compared.
                headers.setdefault("Cache-Control", "no-cache" if "etag" in headers else "no-store")
            await send(message)

        limit, refusal = self._limit_for(scope["path"])
        declared = Headers(scope=scope).get("content-length", "")
        if declared.isdecimal() and float(declared) > limit:
            await JSONResponse({"detail": refusal}, 413)(scope, receive, send_with_headers)
        else:
            await self._app(scope, _counting(receive, limit, refusal), send_with_headers)

    def _limit_for(self, path: str) -> tuple[int, str]:
        if path.endswith(_UPLOAD_PATHS):
            # The file comes with a wrapping and the choice of columns.
            limit = self._max_upload_mb * MEGABYTE + MAX_JSON_BYTES
            return limit, f"The upload is larger than {self._max_upload_mb} MB, which is the limit."
        return MAX_JSON_BYTES, f"The request is larger than {MAX_JSON_BYTES // 1024} kB, which is the limit."


def _counting(receive: Receive, limit: int, refusal: str) -> Receive:
    """Stop a body when it passes the limit, since a chunked one declares no length."""
    received = 0

    async def counted() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise HTTPException(413, refusal)
        return message

    return counted


def printable(html: str, style: str) -> HTMLResponse:
    """Answer with a sheet or document. It may use its one style element, known by its hash, and no script."""
    digest = base64.b64encode(hashlib.sha256(style.encode()).digest()).decode()
    policy = f"{_CLOSED}; form-action 'none'; style-src 'sha256-{digest}'"
    return HTMLResponse(html.encode(errors="replace"), headers={"Content-Security-Policy": policy})
