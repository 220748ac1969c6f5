"""Changing tables through the API and the pages' own requests."""

import html
import io
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from fastapi.testclient import TestClient
from shelf_shop import write_shop

from configurator.authoring.plain_rows import plain_rows
from configurator.product import Product
from configurator.ruleset.folder import PARTS
from configurator.web import SecretLink, create_app
from configurator.web.identity import TrustedProxy

CHANGES = "/api/v1/box/changes"
LOADS = "catalog/box/max-load.yaml"
LINE = {"span_mm": 800, "load_kg": 25}
LOWER = {"table": "max-load", "key": {"material": "pine", "span_mm": 900}, "set": {"load_kg": 20}}
DENSER = {"table": "materials", "key": {"material": "pine"}, "set": {"density": 0.6}}


def of(name):
    return {"X-Remote-User": name, "X-Proxy-Secret": "s3cret"}


@pytest.fixture
def root(small_rules):
    return write_shop(small_rules)


@pytest.fixture
def start(tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales]\nbert: [product, sales]\ncleo: [product]\n")

    def start(rules):
        access = TrustedProxy(tmp_path / "people.yaml", "s3cret")
        app = create_app(rules, on="2030-01-01", data=tmp_path / "data", access=access)
        return TestClient(app, headers=of("bert"))

    return start


@pytest.fixture
def bert(start, root):
    with start(root) as client:
        yield client


def files(root, parts=PARTS):
    return {path: path.read_bytes() for part in parts for path in (root / part).rglob("*") if path.is_file()}


def check(client, line=LINE):
    return client.post("/api/v1/box/check", json=line).json()


def change(client, *edits, **body):
    body = {"rules_version": check(client)["rules_version"], "reason": "Tested", "edits": edits} | body
    return client.post(CHANGES, json={"accept_warnings": True} | body)


def revert(client, id):
    return client.post(f"{CHANGES}/{id}/revert", json={"reason": "A mistake", "accept_warnings": True})


def edit(client, table, position, column, text, action="set"):
    page = client.get(f"/box/table-{table}").text
    step = {"action": action, "column": column, "text": text, "seen": re.search('data-seen="(.*?)"', page)[1]}
    return client.post(
        f"/box/table-{table}/cells",
        json=step | {"row": re.findall('id="row-(?!actions)(.*?)"', page)[position]},
    )


def publish_draft(client, page=None):
    previewed = re.search('name="previewed" value="(.*?)"', page or client.get("/box/draft").text)[1]
    return client.post(
        "/box/publish", data={"previewed": previewed, "accepted": previewed, "reason": "Tested"}
    )


def test_a_change_is_tried_published_and_reverted_to_the_letter(bert, root):
    bert.post(
        "/api/v1/quotes", json={"customer": "Acme", "lines": [{"inputs": {"span_mm": 500}}, {"inputs": LINE}]}
    )
    before, version = files(root, ["."]), check(bert)["rules_version"]
    dry = change(bert, LOWER, dry_run=True)
    assert (dry.status_code, dry.json()["rules_version"], files(root, ["."])) == (200, version, before)
    found = dry.json()["consequences"]
    assert [(item["customer"], item["line"], item["effect"]["new_verdict"]) for item in found["quotes"]] == [
        ("Acme", 2, "invalid")
    ]
    assert [(line["old_verdict"], line["new_verdict"]) for line in found["lines"]] == [("ok", "invalid")]
    assert [example["code"] for example in found["examples"]] == ["example-failed"]

    done = change(bert, LOWER)
    assert (done.status_code, done.json()["id"]) == (201, 1)
    assert (check(bert)["verdict"], check(bert)["rules_version"]) == ("invalid", done.json()["rules_version"])
    assert (root / LOADS).read_bytes() == before[root / LOADS].replace(b"25.0", b"20")

    assert (revert(bert, 1).json()["rules_version"], files(root)) == (version, before)
    history = bert.get(CHANGES).json()["changes"]
    assert [(each["id"], each["by"], each["reason"], each["reverts"]) for each in history] == [
        (2, "bert", "A mistake", 1),
        (1, "bert", "Tested", None),
    ]
    assert (
        history[1]["changes"][0]["text"]
        == "material pine, span_mm 900 mm: load_kg changes from 25 kg to 20 kg"
    )
    assert [revert(bert, id).status_code for id in (1, 3, 2)] == [409, 404, 201]
    assert check(bert)["verdict"] == "invalid"


@pytest.mark.parametrize(
    ("edit", "code"), [(LOWER, "example-failed"), (DENSER | {"set": {"density": 5}}, "far-from-before")]
)
def test_the_api_takes_a_yes_for_a_warning_or_a_broken_example(bert, root, run_cli, edit, code):
    before = files(root)
    refused = change(bert, edit, accept_warnings=False)
    assert (refused.status_code, files(root)) == (422, before)
    assert "accept_warnings" in refused.json()["detail"]
    assert [problem["code"] for problem in refused.json()["problems"]] == [code]
    assert change(bert, edit, accept_warnings=False, dry_run=True).status_code == 200
    assert change(bert, edit).status_code == 201
    assert run_cli("rules", "test", root, "--strict").exit_code == 0
    assert code not in run_cli("rules", "check", root).stdout


def test_the_api_words_a_warning_in_the_language_asked_for(bert):
    version = bert.get("/healthz").json()["products"]["box"]["rules_version"]
    body = {"rules_version": version, "dry_run": True, "edits": [DENSER | {"set": {"density": 5}}]}
    [warning] = bert.post(f"{CHANGES}?lang=nl", json=body).json()["warnings"]
    assert warning["message"].startswith("Het ligt ver van de 0,5")


def test_a_change_without_warnings_needs_no_yes(bert):
    assert change(bert, DENSER, accept_warnings=False).status_code == 201


def test_a_withdrawn_row_comes_back_with_its_comment_and_in_its_place(bert, root):
    (root / LOADS).write_bytes((root / LOADS).read_text().replace("\n", "\r\n").encode("utf-16"))
    bert.app.state.live_rules.refresh()
    before = files(root)
    gone = {"table": "max-load", "action": "withdraw", "key": {"material": "pine", "span_mm": 600}}
    rule = {"table": "brackets", "action": "withdraw", "key": {"material": "any", "span_mm": "> 1000"}}
    assert change(bert, gone, rule).status_code == 201
    assert revert(bert, 1).status_code == 201
    assert files(root) == before


def test_a_revert_keeps_later_changes_and_overwrites_none(bert, root):
    for edits in (
        [DENSER],
        [DENSER | {"set": {"stocked": False}}],
        [LOWER],
        [LOWER | {"set": {"load_kg": 18}}],
    ):
        assert change(bert, *edits).status_code == 201
    assert [revert(bert, id).status_code for id in (1, 3)] == [201, 409]
    tables = Product.load(root).rules.tables
    assert tables["materials"].rows[0] == {"material": "pine", "density": 0.5, "stocked": False}
    assert tables["max_load"].rows[1]["load_kg"] == 18


def test_a_change_from_a_date_is_previewed_on_that_day_and_waits_for_it(bert, root):
    assert change(bert, LOWER, valid_from="2029-12-31").status_code == 422
    found = change(bert, LOWER, valid_from="2030-03-01").json()["consequences"]
    assert ([line["on"] for line in found["lines"]], len(found["examples"])) == (["2030-03-01"], 1)
    verdicts = [Product.load(root, on=day).check(LINE).verdict for day in ("2030-02-28", "2030-03-01")]
    assert (check(bert)["verdict"], verdicts) == ("ok", ["ok", "invalid"])


@pytest.mark.parametrize(
    ("faulty", "message"),
    [
        (LOWER | {"set": {"load_kg": "heavy"}}, "not a number"),
        (LOWER | {"set": {"load_kg": None}}, "Fill this in"),
        (LOWER | {"set": {"lode_kg": 20}}, "no column"),
        (LOWER | {"table": "../../outside"}, "no table"),
        (LOWER | {"key": {"material": "oak", "span_mm": 900}}, "not one of the choices"),
        (LOWER | {"action": "add"}, "Another row has this key"),
        (DENSER | {"key": {"material": "oak"}}, "no row"),
    ],
)
def test_one_faulty_edit_stops_them_all(bert, root, faulty, message):
    before = files(root, ["."])
    answer = change(bert, DENSER, faulty)
    assert (answer.status_code, files(root, ["."])) == (422, before)
    assert message in answer.json()["problems"][0]["message"]


def test_a_change_needs_a_reason_and_something_to_change(bert):
    assert "reason" in change(bert, LOWER, reason=" ").json()["detail"]
    assert "nothing to publish" in change(bert, LOWER | {"set": {"load_kg": 25}}).json()["detail"]


@pytest.mark.parametrize("by_hand", ["# A note.\n", "rows: [broken\n"])
def test_an_edit_in_the_files_is_a_conflict(bert, root, by_hand):
    version = check(bert)["rules_version"]
    (root / LOADS).write_text((root / LOADS).read_text() + by_hand)
    before = files(root)
    assert (change(bert, LOWER, rules_version=version).status_code, files(root)) == (409, before)


def test_of_two_changes_at_once_one_is_a_conflict(bert):
    version = check(bert)["rules_version"]
    with ThreadPoolExecutor() as pool:
        answers = pool.map(lambda edit: change(bert, edit, rules_version=version), (LOWER, DENSER))
    assert sorted(answer.status_code for answer in answers) == [201, 409]


def test_typed_text_stays_text(bert, root):
    text = "{{ 7*7 }} <b>x</b>\"}\n  - {material: oak} # !!python/none =1+1 ' \\ \u2028é"
    assert change(bert, DENSER | {"set": {"remark": text}}, reason=text).status_code == 201
    assert [row.get("remark") for row in Product.load(root).rules.tables["materials"].rows] == [text, None]
    assert "{{ 7*7 }} <b>x</b>" in check(bert)["outputs"]["order_text"]
    for path in ("table-materials", "history", "draft-effects?revert=1"):
        page = bert.get(f"/box/{path}").text
        assert "<b>x" not in page and text in html.unescape(page)


def test_only_a_product_manager_gets_in(bert, root):
    before = files(root, ["."])
    app = bert.app
    paths = [re.sub("{.*?}", "1", route.path.replace("{product}", "box")) for route in editing_routes()]
    visitors = [({}, 401), (of("anna"), 403)]
    for (headers, status), (route, path) in [
        (v, r) for v in visitors for r in zip(editing_routes(), paths, strict=True)
    ]:
        assert TestClient(app, headers=headers).request(min(route.methods), path).status_code == status, path
    assert bert.post(CHANGES, json={}, headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403
    assert 'id="grid"' not in bert.get("/box/table-materials", headers=of("anna")).text
    assert files(root, ["."]) == before


def editing_routes():
    from configurator.web.api import changes as api
    from configurator.web.pages.catalog import changes, draft, grid

    routes = (route for module in (api, changes, draft, grid) for route in module.router.routes)
    return [route for route in routes if route.name not in ("catalog", "table")]


def test_the_built_in_rules_are_never_changed(start):
    with start(None) as client:
        answer = client.post("/api/v1/timing-belt/changes", json={})
        page = client.get("/timing-belt/table-profiles").text
    assert answer.status_code == 403
    assert "rules init DIR --extend" in answer.json()["detail"]
    assert "rules init DIR --extend" in page and 'id="grid"' not in page


def test_nothing_is_written_through_a_link_out_of_the_folder(bert, root, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (root / "history").symlink_to(tmp_path / "elsewhere")
    before = files(root)
    assert "outside" in change(bert, LOWER).json()["detail"]
    assert (files(root), files(tmp_path, ["elsewhere"])) == (before, {})


def test_a_draft_is_its_owner_s_alone_and_outlasts_the_server(start, bert, root):
    before = files(root)
    edit(bert, "max-load", 1, "load_kg", "20,5")
    with start(root) as again:
        said = {
            (name, query): "It carries 20.5 kg"
            in again.get(f"/box/?span_mm=800&load_kg=25{query}", headers=of(name)).text
            for name in ("anna", "bert", "cleo")
            for query in ("", "&_draft=1")
        }
        assert [asked for asked, is_tried in said.items() if is_tried] == [("bert", "&_draft=1")]
        assert "20.5" not in again.get("/box/table-max-load", headers=of("cleo")).text
        assert again.post("/api/v1/box/check?_draft=1", json=LINE).json().get("verdict") != "invalid"
        again.post("/box/to-quote?span_mm=800&load_kg=25&_draft=1")
        assert again.get("/api/v1/quotes/1").json()["lines"][0]["result"]["verdict"] == "ok"
    assert files(root) == before


def test_only_what_was_previewed_is_published(bert, root):
    edit(bert, "max-load", 1, "load_kg", "20")
    preview = bert.get("/box/draft").text
    assert change(bert, LOWER | {"set": {"load_kg": 22}}, DENSER).status_code == 201
    assert publish_draft(bert, preview).status_code == 409
    preview = bert.get("/box/draft").text
    assert "changed meanwhile, to 22" in preview
    assert publish_draft(bert, preview).status_code == 409
    fields = dict(re.findall('name="(table|row|seen)" value="(.*?)"', preview))
    bert.post("/box/draft-row", data=fields | {"action": "insist"})
    assert "Change 2 is published" in publish_draft(bert).text
    assert (
        check(bert)["values"]["max_load_kg"],
        "0.6" in (root / "catalog/box/materials.yaml").read_text(),
    ) == (20, True)
    assert "Your draft is empty" in bert.get("/box/draft").text


def test_what_the_full_check_finds_stands_at_its_cell(bert):
    edit(bert, "max-load", 1, "load_kg", "250")
    preview = bert.get("/box/draft-effects?lang=nl").text
    assert "een factor 10" in preview and "doorbreekt de volgorde" in preview
    cell = re.search('data-text="250".*?</td>', bert.get("/box/table-max-load").text, re.DOTALL)[0]
    assert "breaks the column" in cell


def test_a_finding_leads_to_the_row_of_a_decision_table(bert):
    page = bert.get("/box/?span_mm=1100").text
    (row,) = re.findall('href="table-brackets#(row-.*?)"', page)
    assert "&gt; 1000" in re.search(f'id="{row}".*?</tr>', bert.get("/box/table-brackets").text, re.DOTALL)[0]


def test_an_exported_workbook_comes_back_as_a_draft(bert, root):
    def drop(content):
        return bert.post("/box/tables/workbook", files={"file": ("tables.xlsx", content)})

    def with_load(load):
        book, content = openpyxl.load_workbook(io.BytesIO(bert.get("/box/tables.xlsx").content)), io.BytesIO()
        book["max-load"]["C3"] = load
        book.save(content)
        return content.getvalue()

    assert "Worksheet 'max-load', cell C3" in drop(with_load("heavy")).json()["detail"]
    assert drop(b"not a workbook").status_code == 422
    assert "taken into your draft: 1" in drop(with_load(21)).json()["report"]
    assert "gave way" not in drop(with_load(22)).json()["report"]
    assert "left your draft: 1" in drop(with_load(25)).json()["report"]
    assert 'id="publish"' not in bert.get("/box/draft").text
    edit(bert, "max-load", 1, "load_kg", "23")
    assert "gave way: 1" in drop(with_load(20)).json()["report"]
    assert check(bert)["verdict"] == "ok"
    publish_draft(bert)
    assert check(bert)["values"]["max_load_kg"] == 20


def test_warnings_are_counted_and_take_a_yes_for_just_that_draft(bert, root):
    edit(bert, "materials", 0, "density", "5")
    preview = bert.get("/box/draft-effects?lang=nl").text
    assert "Waarschuwingen: 1" in preview and "ver van de 0,5" in preview
    key = re.search('name="accepted" value="(.*?)" required', preview)[1]
    for accepted in ("", "another draft"):
        refused = bert.post("/box/publish", data={"previewed": key, "accepted": accepted, "reason": "Oak"})
        assert refused.status_code == 422 and "Confirm" in refused.text
    assert "Change 1 is published" in publish_draft(bert).text
    assert 'known_outliers: ["pine/density/5"]' in (root / LOADS).with_name("materials.yaml").read_text()
    edit(bert, "materials", 0, "density", "4")
    assert 'name="accepted"' not in bert.get("/box/draft-effects").text


def test_an_impossible_figure_is_refused_at_its_cell_in_the_api_and_the_grid(start, root):
    text = (root / LOADS).read_text().replace("order: falling", "above: 0.5")
    condition = "conditions: {sags: {require: load_kg <= previous.load_kg}}\nrows:"
    (root / LOADS).write_text(text.replace("rows:", condition))
    with start(root) as client:
        for load, said, code in (
            (-3, "more than 0.5", "not-above"),
            ("heavy", "not a number", "wrong-value"),
            (41, "load_kg <= previous.load_kg", "broken-condition"),
        ):
            (problem,) = change(client, LOWER | {"set": {"load_kg": load}}).json()["problems"]
            assert said in problem["message"] and problem["code"] == code
            assert (problem["key"]["span_mm"], problem["column"]) == ("900", "load_kg")
        assert "It must be more than 0.5" in edit(client, "max-load", 1, "load_kg", "-3").json()["rows"]
        edit(client, "max-load", 1, "load_kg", "41")
        assert (
            "Dit moet gelden: load_kg ≤ load_kg (vorige rij)" in client.get("/box/draft-effects?lang=nl").text
        )
        assert publish_draft(client).status_code == 422


KILLED_PUBLISHER = """
import os, signal, sys
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import ExaminationJob
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import publish
from configurator.base import journal
from configurator.people import Person
from configurator.product import Product

def write_until_killed(path, content, write=journal.write_durably):
    write(path, content)
    if path.name == "max-load.yaml":
        os.kill(os.getpid(), signal.SIGKILL)

journal.write_durably = write_until_killed
rules = Product.load(sys.argv[1]).rules
edits = [
    RowEdit(table="max-load", key={"material": "pine", "span_mm": 900}, cells={"load_kg": 20}),
    RowEdit(table="materials", key={"material": "pine"}, cells={"density": 0.6}),
]
proposal = Proposal.of_rows(rules, wanted_rows(rules, edits)[0])
publish(proposal, ExaminationJob.of(proposal).run(), Person("bert"), "Tested")
"""


@pytest.mark.skipif(os.name != "posix", reason="needs SIGKILL")
@pytest.mark.parametrize("is_restarted", [False, True])
def test_a_publish_that_is_killed_between_two_files_leaves_the_last_good_rules(
    start, bert, root, is_restarted
):
    before, good = files(root), check(bert)
    assert subprocess.run([sys.executable, "-c", KILLED_PUBLISHER, root]).returncode == -9
    assert files(root) != before
    client = start(root) if is_restarted else bert
    assert client.get(CHANGES).json() == {"changes": []}
    assert (check(client), files(root)) == (good, before)
    assert change(client, LOWER).status_code == 201


@pytest.mark.slow
def test_a_new_coating_is_published_from_a_fresh_house_folder(tmp_path, run_cli, belts):
    run_cli("rules", "init", tmp_path / "ours", "--extend", "--product", "timing-belt")
    edits = []
    for table in ("coatings", "coating_thickness"):
        keys = belts.rules.tables[table].definition.keys
        row = next(row for row in plain_rows(belts.rules.tables[table]) if row["coating"] == "Linard 60")
        row |= {"coating": "Zorbex"} | ({"number": "97"} if "number" in row else {})
        edits.append({"table": table, "key": {name: row.pop(name) for name in keys}, "set": row})
    with TestClient(create_app(tmp_path / "ours", access=SecretLink("s3cret"))) as client:
        body = {
            "rules_version": client.get("/healthz").json()["rules_version"],
            "reason": "New",
            "accept_warnings": True,
            "edits": edits,
        }
        answer = client.post("/api/v1/timing-belt/changes?token=s3cret", json=body)
        assert answer.status_code == 201, answer.text
        line = {"designation": "25 T10/1500", "coating": "Zorbex"}
        assert client.post("/api/v1/timing-belt/check", json=line).json()["inputs"]["coating"] == "Zorbex"
