"""The set-up of docs/running/server.md, with a real nginx in front of the real command, on loopback."""

import re
import socket
import subprocess
import time
from pathlib import Path

import httpx
import pytest

GUIDE = (Path(__file__).parents[2] / "docs/running/server.md").read_text("utf-8")
SECRET = "the same secret"
NGINX = """
daemon off; master_process off; pid nginx.pid; error_log stderr; events {{}}
http {{
    access_log off;
    client_body_temp_path t1; proxy_temp_path t2; fastcgi_temp_path t3; uwsgi_temp_path t4; scgi_temp_path t5;
    server {{ listen 127.0.0.1:{port}; {documented} }}
}}
"""
NEW = {"lines": [{"quantity": 1, "inputs": {"designation": "25 T5/990", "max_temperature_c": 78}}]}


def documented(language):
    return re.search(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)[1]


def wait_until_listening(port, process):
    while process.poll() is None:
        with socket.socket() as probe:
            if not probe.connect_ex(("127.0.0.1", port)):
                return
        time.sleep(0.05)
    pytest.fail("nginx did not start.")


@pytest.fixture(scope="module")
def addresses(find_program, serving, tmp_path_factory):
    """The proxy's address, and the server's own."""
    nginx, folder = find_program("nginx", "/usr/sbin/nginx"), tmp_path_factory.mktemp("nginx")
    (folder / "people.yaml").write_text(documented("yaml"))
    (folder / "htpasswd").write_text("anna:{PLAIN}anna's\nbert:{PLAIN}bert's\n")
    options = "--people", folder / "people.yaml", "--data", folder / "data"
    with serving(*options, CONFIGURATOR_PROXY_SECRET=SECRET) as (direct, _):
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        block = documented("nginx").replace("http://127.0.0.1:8000/", direct)
        block = block.replace("/etc/nginx/sales.htpasswd", str(folder / "htpasswd"))
        (folder / "nginx.conf").write_text(NGINX.format(port=port, documented=block))
        with subprocess.Popen([nginx, "-p", folder, "-c", "nginx.conf"]) as process:
            try:
                wait_until_listening(port, process)
                yield f"http://127.0.0.1:{port}/configurator/", direct
            finally:
                process.terminate()


@pytest.fixture
def send(addresses):
    def send(name, method, path, **options):
        auth = name and (name, f"{name}'s")
        return httpx.request(method, addresses[0] + path, auth=auth, trust_env=False, timeout=60, **options)

    return send


def test_the_proxy_gives_the_name_and_a_forged_header_changes_nothing(send):
    quote = send("anna", "POST", "api/v1/quotes", json=NEW).json()
    path = f"api/v1/quotes/{quote['id']}/lines/1/decisions"
    decision = {
        "revision": 1,
        "rule": quote["lines"][0]["open"][0]["rule"],
        "decision": "accept",
        "reason": "Fine",
    }
    forged = {"X-Remote-User": "bert", "X_Remote_User": "bert", "X-Proxy-Secret": SECRET}
    assert send(None, "POST", path, json=decision, headers=forged).status_code == 401
    assert send("anna", "POST", path, json=decision, headers=forged).status_code == 403
    decided = send("bert", "POST", path, json=decision).json()
    assert [event["by"] for event in decided["history"]] == ["anna", "anna", "bert"]


def test_past_the_proxy_a_name_counts_for_nothing_and_checks_still_work(addresses):
    with httpx.Client(base_url=addresses[1], trust_env=False, timeout=60) as client:
        for headers in ({"X-Remote-User": "bert"}, {"X-Remote-User": "bert", "X-Proxy-Secret": "a guess"}):
            assert client.get("api/v1/quotes", headers=headers).status_code == 401
        assert client.post("api/v1/timing-belt/check", json=NEW["lines"][0]["inputs"]).status_code == 200


def test_a_pages_write_passes_under_the_prefix_and_another_sites_does_not(send, addresses):
    form = {"customer": "Jansen", "text": "100 AT10/1500"}
    own = addresses[0].removesuffix("/configurator/")
    assert (
        send("anna", "POST", "quotes", data=form, headers={"Origin": "http://elsewhere.test"}).status_code
        == 403
    )
    page = send("anna", "POST", "quotes", data=form, headers={"Origin": own}, follow_redirects=True)
    assert re.fullmatch(r"/configurator/quotes/\d+", page.url.path)
    assert "Jansen" in page.text


def test_a_line_with_a_long_text_opens_in_the_form(send):
    line = {"inputs": {"designation": "100 AT10/1500 " + "é" * 3000}}
    number = send("anna", "POST", "api/v1/quotes", json={"lines": [line]}).json()["id"]
    page = send("anna", "GET", f"quotes/{number}/lines/1/form", follow_redirects=True)
    assert (page.status_code, page.url.path) == (200, "/configurator/timing-belt/")
