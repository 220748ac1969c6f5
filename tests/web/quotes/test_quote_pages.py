"""The pages of quotes, without a browser."""

import html
import re

import pytest
from crates import FILES, HEAVY, RULES, TOO_DEEP, UNCLEAR, rewrite
from fastapi.testclient import TestClient

from configurator.web import TrustedProxy, create_app, live_rules

ACCEPT = {"rule": "heavy", "decision": "accept", "reason": "Tested <i>twice</i>"}


@pytest.fixture
def folder(small_rules, monkeypatch):
    monkeypatch.setattr(live_rules, "_SECONDS_BETWEEN_SCANS", 0)
    return small_rules(RULES, **FILES)


@pytest.fixture
def client(folder, tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales]\nbert: [engineering]\npia: [product]\n")
    app = create_app(folder, data=tmp_path / "data", access=TrustedProxy(tmp_path / "people.yaml", "s3cret"))
    with TestClient(app, headers={"X-Remote-User": "bert", "X-Proxy-Secret": "s3cret"}) as client:
        yield client


def create(client, *inputs, customer="Müller AG"):
    lines = [{"quantity": 2, "inputs": line} for line in inputs]
    return client.post("/api/v1/quotes", json={"customer": customer, "lines": lines}).json()


def stored(client, number=1):
    return client.get(f"/api/v1/quotes/{number}").json()


def words(response):
    assert response.status_code == 200, response.text
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def test_what_people_type_stays_text_on_every_page(client):
    create(client, HEAVY | {"marking": '"><i>'}, {"depth_mm": '"><i>'}, customer='"><i>')
    client.post("/api/v1/quotes/1/lines/1/decisions", json=ACCEPT | {"revision": 1, "condition": "<i>"})
    create(client, HEAVY)
    for path in (
        "quotes",
        'quotes?q="><i>',
        "quotes/1",
        "quotes/1/document",
        "queues/engineering",
        "queues/customer",
    ):
        page = client.get(f"/{path}").text
        assert "&lt;i&gt;" in page, path
        assert "<i>" not in page, path


def test_a_page_offers_only_what_the_role_allows(client):
    create(client, HEAVY, TOO_DEEP)
    pages = {
        name: client.get("/quotes/1", headers={"X-Remote-User": name}).text
        for name in ("bert", "anna", "pia")
    }
    assert ["/lines/1/decisions" in page for page in pages.values()] == [True, False, False]
    assert ["/suggestions" in page for page in pages.values()] == [True, True, False]
    assert ['method="post"' in page for page in pages.values()] == [True, True, False]


def test_the_queue_shows_an_earlier_decision_beside_the_open_one(client):
    create(client, HEAVY)
    client.post("/api/v1/quotes/1/lines/1/decisions", json=ACCEPT | {"revision": 1})
    create(client, HEAVY, customer="Jansen")
    assert re.search(
        "Jansen.*same case in quote 1, not applied here: Accepted by bert",
        words(client.get("/queues/engineering")),
    )


def test_under_new_rules_the_page_says_what_differs_and_one_click_checks_again(client, folder):
    create(client, HEAVY, {"depth_mm": 700}, {"depth_mm": 100})
    client.post("/api/v1/quotes/1/lines/1/decisions", json=ACCEPT | {"revision": 1})
    rewrite(folder, "catalog/box/limits.yaml", "load_kg: 50", "load_kg: 40")
    rewrite(folder, "rules/box/rules.yaml", "depth_mm <= 900", "depth_mm <= 600")
    page = words(client.get("/quotes/1"))
    assert all(
        text in page for text in ("would now differ: 1 , 2 ", "OK → Invalid", "Lapsed", "confirmed: 1 of 3")
    )
    assert "Check line 1 again first" in words(client.get("/queues/engineering"))
    assert "would now differ" not in words(client.post("/quotes/1/recheck", data={"revision": 2}))
    assert [line["status"] for line in stored(client)["lines"]] == ["waiting", "blocked", "ready"]


def test_a_quote_whose_product_is_gone_can_still_be_read_and_printed(client, folder):
    create(client, HEAVY, UNCLEAR, {"depth_mm": 300})
    for part in ("rules", "catalog", "templates"):
        (folder / part / "box").rename(folder / part / "case")
    assert "does not have the line's product" in words(client.get("/quotes/1"))
    assert "CR-300-pine" in words(client.get("/quotes/1/document"))
    assert "Missing: Depth" in words(client.get("/queues/customer"))


def test_an_edit_in_place_changes_only_the_fields_that_were_sent(client):
    create(client, {"Last": "5", "wood": "oak"})
    client.post("/quotes/1/lines/1", data={"revision": 1, "input.depth_mm": "0,3 m", "quantity": "1,5"})
    (line,) = stored(client)["lines"]
    assert (line["quantity"], line["result"]["inputs"]) == (
        1.5,
        {"depth_mm": 300, "load_kg": 5, "wood": "oak"},
    )


@pytest.mark.parametrize("quantity", ["1.500", "0", "-2", "some"])
def test_a_doubtful_quantity_is_refused_in_the_pages_language(client, quantity):
    create(client, HEAVY)
    answer = client.post("/quotes/1/lines/1?lang=de", data={"revision": 1, "quantity": quantity})
    assert (answer.status_code, "keine eindeutige Menge" in answer.json()["detail"]) == (422, True)


def test_a_line_from_the_form_conflicts_only_with_a_change_to_that_line(client):
    create(client, HEAVY, HEAVY)
    form = client.get("/quotes/1/lines/1/form").url
    assert (form.path, form.params["_quote"]) == ("/box/", "1.1.1")
    client.put("/api/v1/quotes/1/lines/2", json={"revision": 1, "quantity": 3})
    assert client.post("/box/to-quote?depth_mm=400&_quote=1.1.1").url.path == "/quotes/1"
    assert client.post("/box/to-quote?depth_mm=500&_quote=1.1.1").status_code == 409
    first, second = stored(client)["lines"]
    assert (first["inputs"], first["quantity"], second["quantity"]) == ({"depth_mm": "400"}, 2, 3)


def test_a_quote_is_renamed_closed_and_copied(client):
    create(client, HEAVY)
    client.post("/quotes/1", data={"revision": 1, "customer": "Jansen", "reference": "7", "language": "de"})
    assert "Closed" in words(client.post("/quotes/1/close", data={"revision": 2}))
    assert "Nothing is waiting" in words(client.get("/queues/engineering"))
    assert "Quote 2 · Jansen · 7" in words(client.post("/quotes/1/copy"))
    assert (stored(client, 2)["lang"], stored(client, 2)["is_closed"]) == ("de", False)


def test_an_empty_or_unreadable_enquiry_starts_no_quote(client):
    assert client.post("/quotes", data={"text": " "}).status_code == 422
    damaged = client.post(
        "/quotes", data={"customer": "A"}, files={"file": ("order.xlsx", b"PK\x03\x04 damaged")}
    )
    assert (damaged.status_code, "order.xlsx" in damaged.json()["detail"]) == (422, True)
    assert "No quotes found" in words(client.get("/quotes"))


def test_the_form_of_a_line_that_was_removed_is_saved_as_a_new_line_once_the_user_is_told(client):
    create(client, HEAVY)
    client.delete("/api/v1/quotes/1/lines/1?revision=1")
    told = client.post("/box/to-quote?depth_mm=400&_quote=1.1.1").json()
    assert "has been removed" in told["detail"]
    client.post("/box/to-quote?depth_mm=400&_quote=1.1.1", data={"revision": told["revision"]})
    assert [(line["id"], line["inputs"]) for line in stored(client)["lines"]] == [(2, {"depth_mm": "400"})]


@pytest.mark.parametrize(
    ("typed", "page"),
    [
        ("/quotes/", "/quotes"),
        ("/quotes/?status=waiting&q=m%C3%BCller", "/quotes?status=waiting&q=m%C3%BCller"),
        ("/quotes/1/", "/quotes/1"),
        ("/queues/engineering/", "/queues/engineering"),
    ],
)
def test_an_address_that_ends_in_a_slash_leads_to_its_page(client, typed, page):
    create(client, HEAVY)
    answer = client.get(typed)
    assert (answer.url.raw_path.decode(), "Müller AG" in words(answer)) == (page, True)
    assert answer.history[0].headers["location"].startswith("../")  # so it keeps a proxy's prefix
