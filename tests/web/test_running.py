"""Edited rules, limits, and the command itself."""

import http.client
import mimetypes
import os
import shutil
import socket
from datetime import date
from functools import partial
from pathlib import Path
from queue import SimpleQueue
from urllib.parse import urlsplit

import httpx
import pytest
from fastapi.testclient import TestClient

from configurator.web import create_app, live_rules, workers

RULES = """
inputs:
  depth_mm: {label: {en: Depth}, type: number, unit: mm, required: true}
checks:
  too-deep:
    require: depth_mm <= 100
    severity: error
    message: {en: Too deep.}
    valid_from: 2000-01-01
"""
WITH_EXAMPLES = """
format: 1
product:
  label: {en: Box}
  examples: [check depth_mm=50, options depth_mm=150]
"""


@pytest.fixture
def folder(small_rules, monkeypatch):
    monkeypatch.setattr(live_rules, "_SECONDS_BETWEEN_SCANS", 0)
    return small_rules(RULES)


@pytest.fixture
def boxes(folder):
    with TestClient(create_app(folder)) as client:
        yield client


def edit(folder, old, new):
    (folder / "rules/box/rules.yaml").write_text(RULES.replace(old, new), encoding="utf-8")


def verdict(client, depth=150):
    return client.post("/api/v1/box/check", json={"depth_mm": depth}).json()["verdict"]


def send_list(client):
    return client.post("/api/v1/box/batch", files={"file": ("boxes.csv", "Depth\n150\n")})


def test_an_edit_is_picked_up_for_checks_and_lists_alike(boxes, folder):
    before = boxes.get("/healthz").json()["rules_version"]
    assert verdict(boxes) == send_list(boxes).json()["results"][0]["verdict"] == "invalid"
    edit(folder, "<= 100", "<= 200")
    assert verdict(boxes) == send_list(boxes).json()["results"][0]["verdict"] == "ok"
    assert boxes.get("/healthz").json()["rules_version"] != before


def test_broken_rules_leave_the_last_good_ones_serving_and_say_so(boxes, folder):
    good = boxes.get("/healthz").json()
    edit(folder, "depth_mm <= 100", "dept_mm <= 200")
    health = boxes.get("/healthz").json()
    assert (health["status"], health["rules_version"]) == ("stale", good["rules_version"])
    assert "rules.yaml:6" in health["products"]["box"]["problems"][0]
    assert "dept_mm" in boxes.get("/box/").text
    assert verdict(boxes) == "invalid"
    assert send_list(boxes).json()["rules_version"] == good["rules_version"]
    edit(folder, "", "")
    assert boxes.get("/healthz").json() == good
    assert "dept_mm" not in boxes.get("/box/").text


def test_the_last_good_rules_outlive_their_folder(boxes, folder):
    shutil.rmtree(folder)
    assert verdict(boxes) == "invalid"
    assert boxes.get("/healthz").json()["status"] == "stale"


def test_a_product_comes_and_goes_with_its_folder(boxes, folder):
    shutil.copytree(folder / "rules/box", folder / "rules/crate")
    assert boxes.get("/crate/").status_code == 200
    assert "/api/v1/crate/check" in boxes.get("/openapi.json").json()["paths"]
    shutil.rmtree(folder / "rules/crate")
    assert boxes.get("/crate/").status_code == 404


def test_a_broken_new_product_is_reported_and_does_not_disturb_the_others(boxes, folder):
    (folder / "rules/a-crate").mkdir()
    (folder / "rules/a-crate/rules.yaml").write_text("inputs: [")
    assert boxes.get("/healthz").json()["products"]["a-crate"]["rules_version"] is None
    assert verdict(boxes) == "invalid"


@pytest.mark.parametrize("is_broken", [False, True])
def test_a_dated_rule_starts_on_its_day_without_a_restart(folder, monkeypatch, is_broken):
    monkeypatch.setattr(live_rules, "day_of", lambda on: date(1999, 12, 31))
    client = TestClient(create_app(folder))
    assert verdict(client) == "ok"
    if is_broken:
        edit(folder, "checks", "cheques")
    monkeypatch.setattr(live_rules, "day_of", lambda on: date(2000, 1, 1))
    assert verdict(client) == "invalid"


def test_a_monitor_may_ask_for_the_health_with_head(boxes):
    assert boxes.head("/healthz").status_code == 200


@pytest.mark.parametrize(
    ("name", "kind"),
    [("live.js", "text/javascript"), ("base.css", "text/css"), ("icon.svg", "image/svg+xml")],
)
def test_static_files_have_their_type_whatever_the_system_says(folder, name, kind):
    mimetypes.add_type("text/plain", name[name.index(".") :])
    assert TestClient(create_app(folder)).get(f"/_static/{name}").headers["content-type"].startswith(kind)


def test_no_script_makes_a_request_that_shows_no_progress():
    scripts = (Path(live_rules.__file__).parent / "static").rglob("*.js")
    assert [path.name for path in scripts if "fetch(" in path.read_text("utf-8")] == ["progress.js"]


def test_the_description_keeps_the_names_that_clients_were_generated_from(boxes):
    names = boxes.get("/openapi.json").json()["components"]["schemas"]
    assert {"Result", "Finding", "Fix", "Sizing", "Options", "CheckedList", "Health", "Refusal"} <= set(names)
    assert not [name for name in names if name.endswith("Schema")]


def test_the_description_has_every_call_about_quotes(boxes):
    paths = boxes.get("/openapi.json").json()["paths"]
    assert {f"/api/v1/quotes/{end}" for end in ("from-file", "{id}/original", "{id}/texts/{text}")} <= set(
        paths
    )


def test_a_warm_server_finds_an_edit_by_itself(folder, caplog):
    (folder / "rules/box/product.yaml").write_text(WITH_EXAMPLES)
    app = create_app(folder)
    with TestClient(app) as client:
        app.state.warmer.start()
        assert "program" in vars(app.state.live_rules.current().first.evaluator)  # it is compiled
        found = SimpleQueue()
        app.state.workers.prepare = lambda product, task: found.put(product)
        edit(folder, "<= 100", "<= 200")
        assert found.get(timeout=60).check({"depth_mm": 150}).verdict == "ok"
        assert verdict(client) == send_list(client).json()["results"][0]["verdict"] == "ok"
    assert not [record for record in caplog.records if record.name.startswith("configurator")]


def test_while_published_rules_warm_up_others_are_answered_by_the_old_ones(boxes, folder):
    meanwhile = []
    boxes.app.state.live_rules.before_use = lambda served: meanwhile.append(verdict(boxes))
    edit(folder, "<= 100", "<= 200")
    boxes.app.state.live_rules.refresh()
    assert (meanwhile, verdict(boxes)) == (["invalid"], "ok")


def test_published_rules_are_served_even_if_warming_them_up_fails(boxes, folder):
    boxes.app.state.live_rules.before_use = lambda served: 1 / 0
    edit(folder, "<= 100", "<= 200")
    with pytest.raises(ZeroDivisionError):
        boxes.app.state.live_rules.refresh()
    assert verdict(boxes) == "ok"


def test_a_given_day_stays(folder):
    assert verdict(TestClient(create_app(folder, on="1999-12-31"))) == "ok"


def test_a_full_queue_refuses_further_lists_but_not_checks(boxes, monkeypatch):
    monkeypatch.setattr(workers, "MOST_WAITING", -workers.AT_ONCE)
    response = send_list(boxes)
    assert (response.status_code, "retry-after" in response.headers) == (429, True)
    assert verdict(boxes) == "invalid"


def test_a_list_that_takes_too_long_is_stopped_and_the_next_is_served(boxes, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(workers, "MOST_SECONDS", 0)
        assert "too much time" in send_list(boxes).json()["detail"]
    assert send_list(boxes).status_code == 200


def test_a_list_past_the_row_limit_is_refused(boxes):
    response = boxes.post("/api/v1/box/batch", files={"file": ("boxes.csv", "Depth\n" + "5\n" * 200_001)})
    assert "200,000 rows" in response.json()["detail"]


@pytest.fixture
def connection(server):
    connection = http.client.HTTPConnection(urlsplit(server).netloc, timeout=60)
    yield connection
    connection.close()


@pytest.mark.parametrize("is_chunked", [False, True])
@pytest.mark.parametrize(("job", "size"), [("check", 70_000), ("batch", 1_200_000)])
def test_an_oversized_body_is_refused_before_it_has_all_arrived(connection, job, size, is_chunked):
    start = b'--cut\r\nContent-Disposition: form-data; name="file"; filename="a.csv"\r\n\r\n'
    body = start + b"a" * size
    connection.putrequest("POST", f"/api/v1/timing-belt/{job}")
    connection.putheader("Content-Type", "multipart/form-data; boundary=cut")
    connection.putheader(*(("Transfer-Encoding", "chunked") if is_chunked else ("Content-Length", size)))
    connection.endheaders(b"%x\r\n%b\r\n" % (len(body), body) if is_chunked else None)
    response = connection.getresponse()
    assert response.status == 413
    assert b"limit" in response.read()


def test_serve_says_why_it_cannot_start(run_cli, folder):
    serve = partial(run_cli, "serve", "--rules", folder)
    with socket.create_server(("127.0.0.1", 0)) as taken:
        busy = serve("--port", taken.getsockname()[1])
    assert (busy.exit_code, "Cannot listen" in busy.stderr) == (2, True)
    edit(folder, "checks", "cheques")
    broken = serve("--port", 0)
    assert (broken.exit_code, "cheques" in broken.stderr) == (2, True)


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="It stops the server as systemd does.")
def test_a_server_that_has_checked_a_list_stops_without_a_complaint(serving, folder, capfd):
    with serving("--rules", folder) as (address, process):
        with httpx.Client(base_url=address, timeout=60, trust_env=False) as client:
            assert send_list(client).status_code == 200
        process.terminate()
        process.stdout.read()  # ends when the last process that the server started has
    assert capfd.readouterr().err == ""
