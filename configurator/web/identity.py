"""Who is asking: the holder of the secret link, or a person whom the company's proxy vouches for.

A route that needs an identity takes an `Asker`. That also refuses a write which another site started.
"""

import getpass
import logging
import secrets
from pathlib import Path
from typing import Annotated, Protocol
from urllib.parse import quote, urlsplit

from fastapi import Depends, HTTPException, Request
from fastapi.dependencies.models import Dependant
from starlette.datastructures import Headers
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.base.wording import WordedError
from configurator.configuration import query_of
from configurator.errors import ConfiguratorError
from configurator.people import NotAllowedError, People, PeopleFile, Person, Role

TOKEN = "token"
_READING_METHODS = ("GET", "HEAD")
_FAULTY_PEOPLE_FILE = (
    "The people file is faulty, empty or gone. Only the roles that can still be read in it hold. "
    "The server's log names the fault."
)


class NoIdentityError(WordedError):
    """The request does not show who sent it."""


class RefusedUnread(HTTPException):
    """Carries a refusal out of FastAPI's reading of a body, which would turn any other error into a 400."""

    def __init__(self, refusal: WordedError) -> None:
        super().__init__(403)
        self.refusal = refusal


class Access(Protocol):
    """A way to tell who sent a request."""

    advice: str
    """The wording key that tells a stranger how to get in."""

    def identify(self, request: Request) -> Person | None: ...

    def problem(self) -> str | None:
        """Say what keeps people out who should get in, if anything does."""


class SecretLink:
    """For one person on their own computer. Whoever holds the secret has every role."""

    advice = "access.use_link"

    def __init__(self, secret: str | None = None) -> None:
        self.secret = secret or secrets.token_urlsafe(24)
        self._holder = Person(_account_name(), frozenset(Role))

    def link(self, address: str) -> str:
        return f"{address}?{query_of([(TOKEN, self.secret)])}"

    def identify(self, request: Request) -> Person | None:
        scheme, _, credential = request.headers.get("authorization", "").partition(" ")
        offered = [*request.query_params.getlist(TOKEN), request.cookies.get(_cookie_name(request), "")]
        if scheme.lower() in ("bearer", "token"):
            offered.append(credential)
        return self._holder if any(_is_same(text, self.secret) for text in offered) else None

    def problem(self) -> str | None:
        return None


class TrustedProxy:
    """For a team. The proxy sends a name, and proves with a shared secret that it is the proxy."""

    advice = "access.use_proxy"

    def __init__(self, people_file: Path, secret: str) -> None:
        if not secret.strip():
            raise ConfiguratorError(
                "--people needs CONFIGURATOR_PROXY_SECRET, the value that the proxy sends in X-Proxy-Secret. "
                "Without it anyone could claim a name."
            )
        self._file, self._secret = PeopleFile(people_file), secret.strip()
        self._logged: list[str] = []
        if faults := self._file.read().faults:
            raise ConfiguratorError("\n".join(faults))

    def identify(self, request: Request) -> Person | None:
        # A proxy that adds its header to the client's, instead of replacing that, vouches for neither.
        match _texts(request.headers, "x-remote-user"), _texts(request.headers, "x-proxy-secret"):
            case [name], [secret] if name and _is_same(secret, self._secret):
                return self._people().by_name.get(name.casefold(), Person(name))
        return None

    def problem(self) -> str | None:
        # The faults themselves hold names, and anyone may ask for the server's health.
        return _FAULTY_PEOPLE_FILE if self._people().faults else None

    def _people(self) -> People:
        people = self._file.read()
        if people.faults != self._logged:
            self._logged = people.faults
            for fault in people.faults:
                logging.getLogger(__name__).warning("%s", fault)
        return people


class Authentication:
    """Middleware that notes who is asking, and moves the link's secret from the address to a cookie."""

    def __init__(self, app: ASGIApp, access: Access) -> None:
        self._app, self._access = app, access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        redirect = None
        if scope["type"] == "http":
            request = Request(scope)
            request.state.person = self._access.identify(request)
            receive = _after_identity(request, receive)
            if isinstance(self._access, SecretLink) and TOKEN in request.query_params:
                redirect = _follow_link(request, self._access.secret)
        await (redirect or self._app)(scope, receive, send)


def _after_identity(request: Request, receive: Receive) -> Receive:
    """Refuse a stranger before the body is read. FastAPI would parse it all, and then ask for an `Asker`."""

    async def guarded() -> Message:
        route_needs = getattr(request.scope.get("route"), "dependant", None)
        if route_needs and _takes_asker(route_needs):
            try:
                await _asker(request)
            except WordedError as refusal:
                raise RefusedUnread(refusal) from None
        return await receive()

    return guarded


def _takes_asker(needs: Dependant) -> bool:
    return needs.call is _asker or any(map(_takes_asker, needs.dependencies))


def person_of(request: Request) -> Person | None:
    """Give whoever sent the request, for a page that is open to strangers too."""
    person: Person | None = getattr(request.state, "person", None)
    return person


def has_role(request: Request) -> bool:
    """Tell whether the visitor may see prices, and what the desk remembers."""
    person = person_of(request)
    return person is not None and bool(person.roles)


async def _asker(request: Request) -> Person:
    if (person := person_of(request)) is None:
        raise NoIdentityError(request.app.state.access.advice)
    if request.method not in _READING_METHODS and _is_cross_site(request.headers):
        raise NotAllowedError("access.other_site")
    if not person.roles:
        raise NotAllowedError("access.no_role", name=person.name)
    return person


Asker = Annotated[Person, Depends(_asker)]
"""A person with at least one role. Anyone else gets a 401 or a 403."""


def _is_cross_site(headers: Headers) -> bool:
    """Tell whether another site's page sent this. Sec-Fetch-Site goes only to HTTPS and localhost."""
    if site := headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    try:
        return "origin" in headers and urlsplit(headers["origin"]).netloc != headers.get("host", "").lower()
    except ValueError:
        return True


def _follow_link(request: Request, secret: str) -> RedirectResponse | None:
    """Take the secret out of the address. A browser gets it as a cookie, and is sent on without it."""
    path = request.scope["path"]
    if not _is_same(request.query_params[TOKEN], secret):
        # The link of an earlier start leads to the page that says how to get in.
        return RedirectResponse("./quotes", 303) if path == "/" else None
    query = query_of(pair for pair in request.query_params.multi_items() if pair[0] != TOKEN)
    request.scope["query_string"] = query.encode()
    if request.method != "GET" or path.startswith("/api/"):
        return None
    here = f"./{quote(path.rpartition('/')[2])}"
    response = RedirectResponse(f"{here}?{query}" if query else here, 303)
    response.set_cookie(_cookie_name(request), secret, httponly=True, samesite="lax")
    return response


def _cookie_name(request: Request) -> str:
    """Name the cookie after the port, or two servers on one computer would sign each other out."""
    _, port = request.scope.get("server") or ("", "")
    return f"configurator-{port}"


def _texts(headers: Headers, name: str) -> list[str]:
    """Read a header's values as UTF-8, in which a proxy passes a name on. Starlette takes Latin-1."""
    return [value.encode("latin-1").decode(errors="replace").strip() for value in headers.getlist(name)]


def _is_same(offered: str, secret: str) -> bool:
    return secrets.compare_digest(offered.encode(errors="replace"), secret.encode(errors="replace"))


def _account_name() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError):  # a container may run under a number that has no name
        return "user"
