import subprocess
import sys

import pytest
from fastapi.testclient import TestClient

from configurator.web import create_app


@pytest.fixture(scope="session")
def client():
    with TestClient(create_app()) as client:
        yield client


@pytest.fixture(scope="session")
def server():
    """The address of the real command, on a free port."""
    command = [sys.executable, "-m", "configurator", "serve", "--port", "0", "--max-upload-mb", "1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process.stdout.readline().split()[1]
        finally:
            process.terminate()


@pytest.fixture(scope="module")
def browser(find_program):
    path = find_program("chromium", "chromium-browser", "google-chrome")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])


@pytest.fixture
def tab(browser, server):
    """A page that fails its test on a script error, or on anything that the content policy blocks."""
    faults = []
    permissions = ["clipboard-read", "clipboard-write"]
    with browser.new_context(base_url=server, locale="en-GB", permissions=permissions) as context:
        context.on("weberror", lambda error: faults.append(error.error))
        context.on(
            "console", lambda line: "Content Security Policy" in line.text and faults.append(line.text)
        )
        yield context.new_page()
    assert not faults
