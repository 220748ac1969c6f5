"""Who gets in, and what works without an identity."""

import os
import re

import pytest
from crates import FILES, HEAVY, PLAIN, RULES
from fastapi.testclient import TestClient

from configurator.errors import ConfiguratorError
from configurator.people import PeopleFile
from configurator.web import create_app
from configurator.web.api import quotes as api
from configurator.web.identity import SecretLink, TrustedProxy
from configurator.web.pages import quotes

QUOTES = "/api/v1/quotes"
NEW = {"customer": "Müller AG", "lines": [{"product": "box", "quantity": 2, "inputs": HEAVY}]}


@pytest.fixture
def serve(small_rules, tmp_path):
    folder = small_rules(RULES, **FILES)
    return lambda access, data=tmp_path / "data": TestClient(create_app(folder, data=data, access=access))


@pytest.fixture
def people(tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales]\nRenée: [engineering]\npia: [product]\n", "utf-8")
    return tmp_path / "people.yaml"


def vouched(name, secret="s3cret"):
    return {"X-Remote-User": name.encode(), "X-Proxy-Secret": secret}


def test_without_an_identity_no_route_of_quotes_answers(serve):
    client = serve(SecretLink("s3cret"))
    client.post(f"{QUOTES}?token=s3cret", json=NEW).raise_for_status()
    parts = {"product": "box", "party": "engineering", "view": "form", "action": "recheck"}
    routes = [route for module in (api, *quotes.WITH_ROUTES) for route in module.router.routes]
    answers = {
        (method, route.path): client.request(
            method, re.sub(r"{(\w+)}", lambda at: parts.get(at[1], "1"), route.path)
        )
        for route in routes
        for method in route.methods
    }
    assert {answer.status_code for answer in answers.values()} == {401}, answers
    assert "quotes" not in client.get("/box/?depth_mm=5&_quote=1").text


def test_the_link_leaves_a_cookie_and_takes_its_secret_out_of_the_address(serve):
    client = serve(SecretLink("s3cret"))
    stale = client.get("/?token=wrong", headers={"Accept": "text/html", "Accept-Language": "de"})
    assert (stale.status_code, "Jeder Start gibt einen neuen aus" in stale.text) == (401, True)
    first = client.get("/box/?depth_mm=5&token=s3cret", follow_redirects=False)
    assert first.headers["location"] == "./?depth_mm=5"
    assert re.search("HttpOnly.*SameSite=lax", first.headers["set-cookie"])
    assert client.get("/quotes").status_code == 200


@pytest.mark.parametrize(
    ("header", "status"), [("Bearer s3cret", 200), ("Bearer s3cre", 401), ("Bearer ", 401)]
)
def test_a_program_sends_the_secret_as_a_bearer_token(serve, header, status):
    assert serve(SecretLink("s3cret")).get(QUOTES, headers={"Authorization": header}).status_code == status


def test_alone_the_proxys_headers_count_for_nothing(serve):
    assert serve(SecretLink("s3cret")).get(QUOTES, headers=vouched("anna")).status_code == 401


@pytest.mark.parametrize(
    ("headers", "reads", "writes"),
    [
        (vouched("anna"), 200, 201),
        (vouched("RENÉE"), 200, 201),
        (vouched("pia"), 200, 403),
        (vouched("stranger"), 403, 403),
        (vouched("anna", "guess"), 401, 401),
        (vouched(""), 401, 401),
        ({"X-Remote-User": "anna"}, 401, 401),
        ({"Authorization": "Bearer s3cret"}, 401, 401),
        ([("X-Remote-User", "anna"), ("X-Remote-User", "pia"), ("X-Proxy-Secret", "s3cret")], 401, 401),
    ],
)
def test_in_a_team_the_proxy_gives_the_name_and_the_file_the_roles(serve, people, headers, reads, writes):
    client = serve(TrustedProxy(people, "s3cret"))
    assert client.get(QUOTES, headers=headers).status_code == reads
    assert client.post(QUOTES, json=NEW, headers=headers).status_code == writes


@pytest.mark.parametrize(
    ("text", "may_read", "health"),
    [
        ("pia: [product]", ["pia"], "ok"),
        ("Renée: [engineering\npia: [product]", ["pia"], "stale"),
        ("pia:\n  - product\n# anna: [sales]\nRenée: [enginering]", ["pia"], "stale"),
        ("pia:\n- product\nRenée: engineering: x\n anna: [sales]", ["pia"], "stale"),
        ("pia: [product]\nanna: [sales]\nanna: []", ["pia"], "stale"),
        ("pia: [product", [], "stale"),
        ("", [], "stale"),
        (None, [], "stale"),
    ],
)
def test_nobody_keeps_a_role_that_the_file_no_longer_shows(serve, people, caplog, text, may_read, health):
    def state():
        names = [
            name for name in ("anna", "Renée", "pia") if client.get(QUOTES, headers=vouched(name)).is_success
        ]
        return names, client.get("/healthz").json()["status"]

    client, before = serve(TrustedProxy(people, "s3cret")), people.read_bytes()
    people.unlink()
    if text is not None:
        people.write_text(text, "utf-8")
    assert state() == (may_read, health)
    assert ("people.yaml" in caplog.text) == (health == "stale")
    people.write_bytes(before)
    assert state() == (["anna", "Renée", "pia"], "ok")


@pytest.mark.parametrize(("headers", "status"), [({}, 401), (vouched("stranger"), 403)])
@pytest.mark.parametrize(
    "path", [QUOTES, f"{QUOTES}/1/lines", "/quotes", "/api/v1/box/changes", "/box/tables/workbook"]
)
def test_the_body_of_someone_who_is_refused_is_not_read(serve, people, path, headers, status):
    def body():
        taken.append(path)
        yield b"[]"

    taken, client = [], serve(TrustedProxy(people, "s3cret"))
    kind = "application/json" if path.startswith("/api") else "application/x-www-form-urlencoded"
    answer = client.post(path, content=body(), headers=headers | {"Content-Type": kind})
    assert (answer.status_code, taken) == (status, [])


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Sec-Fetch-Site": "cross-site", "Origin": "https://elsewhere.test"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
        ({"Origin": "http://testserver:81"}, 403),
        ({"Origin": "null"}, 403),
        ({"Origin": "http://testserver"}, 201),
        ({"Sec-Fetch-Site": "same-origin", "Origin": "https://the-proxys-name.test"}, 201),
    ],
)
def test_a_write_from_another_site_is_refused(serve, headers, status):
    client = serve(SecretLink("s3cret"))
    client.get("/?token=s3cret")
    assert client.post(QUOTES, json=NEW, headers=headers).status_code == status
    assert len(client.get(QUOTES, headers=headers).json()["quotes"]) == (status == 201)
    assert client.post("/api/v1/box/check", json=PLAIN, headers=headers).status_code == 200


def test_where_no_folder_can_be_written_all_but_quotes_works(serve, people):
    client = serve(SecretLink("s3cret"), data=people / "under-a-file")
    assert "CR-300-pine" in client.get("/box/?depth_mm=300&token=s3cret").text
    refusal = client.post(QUOTES, json=NEW)
    assert (refusal.status_code, "under-a-file" in refusal.json()["detail"]) == (503, True)


def test_nothing_is_written_before_a_quote_is_asked_for(serve, tmp_path):
    with serve(SecretLink()) as client:
        client.get("/box/")
        client.get("/quotes")
    assert not (tmp_path / "data").exists()


def test_a_team_server_does_not_start_without_the_proxys_secret(run_cli, people):
    assert "CONFIGURATOR_PROXY_SECRET" not in os.environ
    answer = run_cli("serve", "--people", people, "--port", 0)
    assert (answer.exit_code, "CONFIGURATOR_PROXY_SECRET" in answer.stderr) == (2, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_the_people_file_is_read_as_editors_save_it(people, encoding):
    people.write_bytes(
        "# Us\r\nRenée: Sales, product\r\nno:\r\n  - engineering\r\nleft:\r\n".encode(encoding)
    )
    found = {person.name: set(person.roles) for person in PeopleFile(people).read().by_name.values()}
    assert found == {"Renée": {"sales", "product"}, "no": {"engineering"}, "left": set()}


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("anna: [sales]\nbert: [enginering]", r":2: .*Did you mean 'engineering'"),
        ("anna: [sales]\nAnna: [product]", ":2: 'Anna' is listed twice"),
        ("anna: {sales: true}", ":1: these are not roles"),
        ("- anna", "names nobody"),
    ],
)
def test_a_fault_in_the_people_file_is_named(people, text, complaint):
    people.write_text(text)
    with pytest.raises(ConfiguratorError, match=complaint):
        TrustedProxy(people, "s3cret")
