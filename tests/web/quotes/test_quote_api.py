"""The HTTP API for quotes."""

import json

import pytest
from crates import FILES, HEAVY, PLAIN, RARE, RULES, TOO_DEEP, rewrite
from fastapi.testclient import TestClient

from configurator.web import create_app, live_rules
from configurator.web.api.quote_schemas import QuoteListSchema, QuoteSchema
from configurator.web.identity import TrustedProxy

QUOTES = "/api/v1/quotes"
ACCEPT = {"revision": 1, "rule": "heavy", "decision": "accept", "reason": "Tested"}


@pytest.fixture
def folder(small_rules, monkeypatch):
    monkeypatch.setattr(live_rules, "_SECONDS_BETWEEN_SCANS", 0)
    return small_rules(RULES, **FILES)


@pytest.fixture
def app(folder, tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales]\nbert: [engineering, product]\n")
    return create_app(folder, data=tmp_path / "data", access=TrustedProxy(tmp_path / "people.yaml", "s3cret"))


@pytest.fixture
def anna(app):
    with TestClient(app, headers={"X-Remote-User": "anna", "X-Proxy-Secret": "s3cret"}) as client:
        yield client


@pytest.fixture
def bert(app):
    return TestClient(app, headers={"X-Remote-User": "bert", "X-Proxy-Secret": "s3cret"})


def create(client, *inputs):
    lines = [{"product": "box", "quantity": 2, "inputs": line} for line in inputs]
    return client.post(QUOTES, json={"customer": "Müller AG", "reference": "PO-17", "lines": lines})


def test_a_quote_is_made_and_read_and_its_results_are_those_of_a_check(anna):
    lines = [
        PLAIN,
        HEAVY,
        TOO_DEEP,
        {"Tiefe": "0,3 m", "wood": "teak", "marking": None},
        {"depth_mm": ["1", "5"]},
    ]
    made = create(anna, *lines[:4])
    assert (made.status_code, made.json()["revision"], made.json()["status"]) == (201, 1, "blocked")
    assert anna.get(f"{QUOTES}/1").json() == made.json()
    for lang in ("", "?lang=de"):
        kept = [line["result"] for line in anna.get(f"{QUOTES}/1{lang}").json()["lines"]]
        assert kept == [anna.post(f"/api/v1/box/check{lang}", json=line).json() for line in lines[:4]]
    assert create(anna, lines[4]).json()["status"] == "waiting"


def test_the_answers_have_just_the_fields_that_the_description_gives(anna, bert):
    create(anna, HEAVY, RARE)
    anna.put(f"{QUOTES}/1/lines/2", json={"revision": 1, "quantity": 3})
    for schema, answer in (
        (QuoteSchema, bert.post(f"{QUOTES}/1/lines/1/decisions", json=ACCEPT | {"revision": 2})),
        (QuoteListSchema, anna.get(QUOTES)),
    ):
        described = schema.model_validate(answer.json()).model_dump(
            mode="json", by_alias=True, exclude_unset=True
        )
        assert described == json.loads(answer.text.replace("+00:00", "Z"))


def test_a_review_comes_back_decided(anna, bert):
    before = create(anna, HEAVY).json()["lines"][0]
    assert anna.post(f"{QUOTES}/1/lines/1/decisions", json=ACCEPT).status_code == 403
    answer = bert.post(f"{QUOTES}/1/lines/1/decisions", json=ACCEPT)
    (line,) = answer.json()["lines"]
    assert (answer.status_code, answer.json()["status"], line["result"]) == (201, "ready", before["result"])
    assert [(item["by"], item["reason"], item["state"]) for item in line["decisions"]] == [
        ("bert", "Tested", "holds")
    ]


def test_a_stale_revision_is_a_conflict_and_the_first_change_stays(anna, bert):
    create(anna, HEAVY)
    assert anna.put(f"{QUOTES}/1/lines/1", json={"revision": 1, "quantity": 5}).json()["revision"] == 2
    late = [
        bert.put(f"{QUOTES}/1/lines/1", json={"revision": 1, "quantity": 7, "inputs": PLAIN}),
        bert.put(f"{QUOTES}/1/lines/1", json={"revision": 3, "quantity": 7}),
        bert.post(f"{QUOTES}/1/lines/1/decisions", json=ACCEPT),
        bert.post(f"{QUOTES}/1/lines", json={"revision": 1, "inputs": PLAIN}),
        bert.delete(f"{QUOTES}/1/lines/1?revision=1"),
    ]
    assert {answer.status_code for answer in late} == {409}
    assert [(line["quantity"], line["inputs"]) for line in anna.get(f"{QUOTES}/1").json()["lines"]] == [
        (5, HEAVY)
    ]


def test_lines_are_added_and_removed(anna):
    create(anna, TOO_DEEP)
    anna.post(f"{QUOTES}/1/lines", json={"revision": 1, "inputs": PLAIN, "article": "007", "quantity": 1})
    quote = anna.delete(f"{QUOTES}/1/lines/1?revision=2").json()
    assert [(line["id"], line["article"], line["status"]) for line in quote["lines"]] == [(2, "007", "ready")]
    assert [event["action"] for event in quote["history"]] == ["created", "added", "added", "removed"]
    assert ",007,ready,CR-300-pine," in anna.get(f"{QUOTES}/1/export").text


def test_under_new_rules_the_result_stays_and_the_lapsed_decision_is_back_in_the_list(anna, bert, folder):
    before = create(anna, HEAVY).json()["lines"][0]["result"]
    bert.post(f"{QUOTES}/1/lines/1/decisions", json=ACCEPT)
    rewrite(folder, "catalog/box/limits.yaml", "load_kg: 50", "load_kg: 40")
    (line,) = anna.get(f"{QUOTES}/1").json()["lines"]
    assert (line["status"], line["result"], line["decisions"][0]["state"]) == ("waiting", before, "lapsed")
    assert line["result_now"]["rules_version"] != before["rules_version"]
    assert [item["id"] for item in anna.get(f"{QUOTES}?status=waiting&q=müller").json()["quotes"]] == [1]


@pytest.mark.parametrize(
    ("body", "complaint"),
    [
        ('{"lines": [{"inputs": {"dept_mm": 5}}]}', "Did you mean 'depth_mm'"),
        ('{"lines": [{"inputs": {"depth_mm": 5, "depth_mm": 6}}]}', "more than once"),
        ('{"lines": [{"inputs": {"depth_mm": NaN}}]}', "not a number"),
        ('{"lines": [{"product": "barrel", "inputs": {}}]}', "no product"),
        ('{"lines": [{"quantity": 0, "inputs": {}}]}', "quantity"),
        ('{"lines": [{"quantity": true, "inputs": {}}]}', "quantity"),
        ('{"lines": [{"quantity": 1e300, "inputs": {}}]}', "quantity"),
        ('{"custommer": "A"}', "custommer"),
        ('{"lang": "xx"}', "no language"),
        (f'{{"customer": "{"A" * 201}"}}', "longer than 200"),
    ],
)
def test_a_faulty_quote_is_refused_whole(anna, body, complaint):
    answer = anna.post(QUOTES, content=body, headers={"Content-Type": "application/json"})
    assert (answer.status_code, complaint in answer.json()["detail"]) == (422, True), answer.text
    assert anna.get(QUOTES).json() == {"quotes": []}


def test_an_error_is_never_accepted_and_what_does_not_exist_is_a_404(anna, bert):
    create(anna, TOO_DEEP)
    statuses = [
        bert.post(f"{QUOTES}/{path}/decisions", json=ACCEPT | {"rule": "too-deep"}).status_code
        for path in ("1/lines/1", "1/lines/2", "2/lines/1", f"{10**30}/lines/1")
    ]
    assert statuses == [422, 404, 404, 404]


def test_a_line_that_todays_rules_refuse_is_ready_nowhere_and_waits_for_sales(anna, folder):
    for _ in range(8):  # more than a request brings up to date by itself
        create(anna, {"depth_mm": 700})
    create(anna, PLAIN)
    anna.post("/quotes/1/close", data={"revision": 1})
    rewrite(folder, "rules/box/rules.yaml", "depth_mm <= 900", "depth_mm <= 600")
    assert [item["id"] for item in anna.get(f"{QUOTES}?status=ready").json()["quotes"]] == [9]
    assert [item["status"] for item in anna.get(QUOTES).json()["quotes"]] == ["ready", *["waiting"] * 8]
    quote = anna.get(f"{QUOTES}/2").json()
    assert (quote["status"], quote["lines"][0]["status"]) == ("waiting", "waiting")
    assert anna.get("/queues/sales").text.count("/recheck") == 7


def test_a_request_that_is_sent_again_with_its_key_adds_nothing_twice(anna):
    def send(path, key, **body):
        return anna.post(path, headers={"Idempotency-Key": key}, **body)

    for _ in range(2):
        assert send(QUOTES, "a", json={"customer": "Jansen"}).json()["id"] == 1
        send("/quotes/1/lines", "b", data={"text": "Depth;Quantity\n300;2"})
        send("/box/to-quote?depth_mm=400&_quote=1", "c")
        assert send("/quotes/1/copy", "d").url.path == "/quotes/2"
        assert send("/box/to-quote?depth_mm=500", "e").url.path == "/quotes/3"
    assert [item["line_count"] for item in anna.get(QUOTES).json()["quotes"]] == [1, 2, 2]
    changed = send("/quotes/1/lines", "b", data={"text": "Depth;Quantity\n300;2\n310;1"})
    assert (changed.status_code, "saved after all" in changed.json()["detail"]) == (409, True)
