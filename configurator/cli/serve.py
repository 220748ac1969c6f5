"""`configurator serve`: the pages and the HTTP API, on one port."""

import os
import socket
import sys
from contextlib import suppress
from pathlib import Path

import click

from configurator.base.processes import collect_garbage_seldom
from configurator.cli import common, progress
from configurator.errors import ConfiguratorError


@click.command()
@click.option("--host", default="127.0.0.1", metavar="ADDRESS", help="The address to listen on.")
@click.option(
    "--port",
    default=8000,
    type=click.IntRange(0, 65535),
    metavar="PORT",
    help="The port; 0 picks a free one.",
)
@click.option(
    "--max-upload-mb",
    default=20,
    type=click.IntRange(1),
    metavar="MB",
    help="The largest order list to accept.",
)
@click.option("--lang", metavar="LANG", help="Pages open in this. Default: the browser's.")
@click.option("--product", metavar="NAME", help="Serve one family. Default: all.")
@common.data_option
@click.option(
    "--people", type=common.PATH, metavar="FILE", help="Names and roles, for a team behind a proxy."
)
@common.rules_option
@common.on_option
def serve(
    host: str,
    port: int,
    max_upload_mb: int,
    lang: str | None,
    product: str | None,
    data: Path | None,
    people: Path | None,
    rules: Path | None,
    on: str | None,
) -> None:
    """Start the web page and the HTTP API."""
    import uvicorn

    from configurator.web import Access, SecretLink, TrustedProxy, create_app

    collect_garbage_seldom()  # but sooner than a command, since each rule set that is replaced is garbage
    access: Access = SecretLink(os.environ.get("CONFIGURATOR_TOKEN"))
    if people:
        access = TrustedProxy(people, os.environ.get("CONFIGURATOR_PROXY_SECRET", ""))
    app = create_app(rules, product, on, lang=lang, max_upload_mb=max_upload_mb, data=data, access=access)
    for name, warning in app.state.live_rules.current().warnings.items():
        print(f"{name}: {warning.said()}", file=sys.stderr)
    if data or people:
        try:
            app.state.quote_store.database.open()
        except ConfiguratorError as error:
            print(f"{error} All else works.", file=sys.stderr)
    with _listen(host, port) as listener:
        app.state.warmer.start()
        progress.current().end()
        shown = f"[{host}]" if ":" in host else host
        address = f"http://{shown}:{listener.getsockname()[1]}/"
        print(f"Open {address} in a browser. Ctrl+C stops it.")
        if isinstance(access, SecretLink):
            print(f"For quotes and changing tables, open {access.link(address)} and keep that link secret.")
        sys.stdout.flush()
        # No access log: addresses hold customers' configurations.
        config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=5)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(config).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    """Open the port here and not in uvicorn, to word a failure and to learn which port 0 has picked."""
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
