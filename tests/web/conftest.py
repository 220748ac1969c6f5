import os
import subprocess
import sys
from contextlib import ExitStack, contextmanager

import pytest
from fastapi.testclient import TestClient

from configurator.web import create_app


@pytest.fixture(scope="session")
def client():
    with TestClient(create_app()) as client:
        yield client


@pytest.fixture(scope="session")
def serving():
    """Run the real command on a free port. Its first line of output has been read, for the address."""

    @contextmanager
    def serve(*options, **environment):
        command = [sys.executable, "-m", "configurator", "serve", "--port", "0", *map(str, options)]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, text=True, env=os.environ | environment
        ) as process:
            try:
                yield process.stdout.readline().split()[1], process
            finally:
                process.terminate()

    return serve


@pytest.fixture(scope="session")
def server(serving):
    with serving("--max-upload-mb", 1) as (address, _):
        yield address


@pytest.fixture(scope="module")
def browser(find_program):
    path = find_program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture
def new_tab(browser):
    """Opens pages that fail their test on a script error, or on anything that the content policy blocks."""
    faults = []

    def open_tab(**options):
        permissions = ["clipboard-read", "clipboard-write"]
        context = contexts.enter_context(
            browser.new_context(**{"locale": "en-GB", **options}, permissions=permissions)
        )
        context.on("weberror", lambda error: faults.append(error.error))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and faults.append(line.text)
        )
        return context.new_page()

    with ExitStack() as contexts:
        yield open_tab
    assert not faults


@pytest.fixture
def tab(new_tab, server):
    return new_tab(base_url=server)
