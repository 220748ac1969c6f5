"""`configurator serve`."""

import os
import socket
import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from configurator.cli import common
from configurator.errors import ConfiguratorError


def serve(
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="The address to listen on.")
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option("--port", min=0, max=65535, metavar="PORT", help="The port; 0 picks a free one.")
    ] = 8000,
    max_upload_mb: Annotated[
        int, typer.Option("--max-upload-mb", min=1, metavar="MB", help="The largest order list to accept.")
    ] = 20,
    lang: Annotated[
        str | None,
        typer.Option("--lang", metavar="LANG", help="Pages open in this. Default: the browser's."),
    ] = None,
    product: Annotated[
        str | None, typer.Option("--product", metavar="NAME", help="Serve one family. Default: all.")
    ] = None,
    data: common.DataOption = None,
    people: Annotated[
        Path | None,
        typer.Option("--people", metavar="FILE", help="Names and roles, for a team behind a proxy."),
    ] = None,
    rules: common.RulesOption = None,
    on: common.OnOption = None,
) -> None:
    """Start the web page and the HTTP API."""
    import uvicorn

    from configurator.web import SecretLink, TrustedProxy, create_app

    access = (
        TrustedProxy(people, os.environ.get("CONFIGURATOR_PROXY_SECRET", ""))
        if people
        else SecretLink(os.environ.get("CONFIGURATOR_TOKEN"))
    )
    app = create_app(rules, product, on, lang=lang, max_upload_mb=max_upload_mb, data=data, access=access)
    if data or people:
        try:
            app.state.quote_store.database.open()
        except ConfiguratorError as error:
            print(f"{error} All else works.", file=sys.stderr)
    with _listen(host, port) as listener:
        shown = f"[{host}]" if ":" in host else host
        address = f"http://{shown}:{listener.getsockname()[1]}/"
        print(f"Open {address} in a browser. Ctrl+C stops it.")
        if isinstance(access, SecretLink):
            print(f"To work with quotes too, open {access.link(address)} and keep that link to yourself.")
        sys.stdout.flush()
        # No access log: addresses hold customers' configurations.
        config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=5)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        raise ConfiguratorError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another --host or --port."
        ) from None
    # Connections inherit this; without it each answer waits some 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
