"""Nothing that a customer said is lost on the way into a quote, through the form and back."""

import io
import json
import re

import openpyxl
import pytest
from fastapi.testclient import TestClient
from openpyxl.comments import Comment
from openpyxl.styles import Font

from configurator.configuration import Configuration
from configurator.web import SecretLink, create_app


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    app = create_app(data=tmp_path_factory.mktemp("data"), access=SecretLink("s3cret"))
    with TestClient(app, headers={"Authorization": "Bearer s3cret"}) as client:
        yield client


def start(desk, text="", file=None):
    """The address of the new quote's page."""
    answer = desk.post("/quotes", data={"text": text}, files=file and {"file": file}, follow_redirects=True)
    assert answer.status_code == 200, answer.text
    return answer.url.path


def lines(desk, quote):
    return desk.get(f"/api/v1{quote}").json()["lines"]


def workbook():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (
        ["Description", "Quantity", "Article", "Remark"],
        ["100 AT10/1500", 2, "007", "urgent"],
        ["50 AT10/1500", 1, "008", "stainless cords"],
        ["75 AT10/1500", 1, "009", None],
        ["25 AT10/1500", 1, "010", None],
        ["32 AT10/1500", "1.500", "011", None],
        ["Freight", 1, None, None],
    ):
        sheet.append(row)
    sheet["A4"].comment = Comment("for 120 °C", "Buyer")
    sheet["A5"].font = Font(strike=True)
    stream = io.BytesIO()
    book.save(stream)
    return "order.xlsx", stream.getvalue()


def test_a_files_lines_have_the_results_that_the_list_gives_also_when_checked_again(desk):
    quote = start(desk, file=workbook())
    listed = desk.post("/api/v1/timing-belt/batch", files={"file": workbook()}).json()["results"]

    def outcomes(results):
        return [[result[key] for key in ("verdict", "inputs", "findings")] for result in results]

    for revision in range(1, 7):
        desk.put(f"/api/v1{quote}/lines/{revision}", json={"revision": revision}).raise_for_status()
    kept = lines(desk, quote)
    assert outcomes(line["result"] for line in kept) == outcomes(listed)
    assert [line["status"] for line in kept] == ["ready", "ready", "blocked", "waiting", "waiting", "waiting"]
    assert [(line["quantity"], line["article"]) for line in kept[:2]] == [(2, "007"), (1, "008")]


def test_a_pasted_mail_gives_a_line_for_each_article_and_its_remark_holds_for_all(desk):
    quote = start(
        desk,
        "Hello,\n\nplease quote:\n2x 100 AT10/1500\n3x 50 AT10/1500\nAll with stainless cords.\n\nRegards",
    )
    found = [(line["quantity"], line["result"]["inputs"]["cord"]) for line in lines(desk, quote)]
    assert found == [(2, "stainless"), (3, "stainless")]


def test_a_remark_outlasts_the_form_and_the_api_until_someone_sets_it_aside(desk):
    quote = start(desk, "Description\tRemark\n100 AT10/1500\tfor 120 °C\n")
    form = desk.get(f"{quote}/lines/1/form")
    assert "do not quote" in form.text
    desk.post(f"/timing-belt/to-quote?designation=50+AT10/1500&_quote={form.url.params['_quote']}")
    desk.put(f"/api/v1{quote}/lines/1", json={"revision": 2, "inputs": {"designation": "75 AT10/1500"}})
    assert [(line["status"], line["remarks"]) for line in lines(desk, quote)] == [("blocked", ["for 120 °C"])]
    box = re.search(r'name="(drop\.\w+)"', desk.get(quote).text)[1]
    page = desk.post(f"{quote}/lines/1", data={"revision": 3, box: "on", "quantity": "1"})
    assert [(line["status"], line["set_aside"]) for line in lines(desk, quote)] == [("ready", ["for 120 °C"])]
    assert "remark set aside</b> for 120 °C" in page.text


def test_one_click_answers_a_remark_that_disagrees_with_its_line(desk):
    quote = start(desk, "Description\tRemark\n100 AT10/1500\t50 mm wide\n")
    desk.post(f"{quote}/lines/1/suggestions", data={"revision": 1, "position": 1})
    assert lines(desk, quote)[0]["result"]["outputs"]["code"] == "50 AT10/1500"


def test_an_unclear_quantity_waits_until_one_is_entered(desk):
    quote = start(desk, "Description\tQuantity\n100 AT10/1500\t1.500\n")
    desk.post(f"{quote}/lines/1", data={"revision": 1, "quantity": "", "article": "A-1"})
    assert lines(desk, quote)[0]["status"] == "waiting"
    desk.post(f"{quote}/lines/1", data={"revision": 2, "quantity": "4"})
    assert [(line["status"], line["quantity"]) for line in lines(desk, quote)] == [("ready", 4)]


def test_a_cell_that_the_list_could_not_read_stays_a_question_until_it_is_typed(desk):
    line = {"inputs": {"designation": "1x 100 AT10/1500", "pulley_teeth": "25", "_unread": "pulley_teeth"}}
    quote = f"/quotes/{desk.post('/api/v1/quotes', json={'lines': [line]}).json()['id']}"
    for revision, typed, status in ((1, "", "waiting"), (2, "25", "ready")):
        desk.post(f"{quote}/lines/1", data={"revision": revision, "input.pulley_teeth": typed})
        assert lines(desk, quote)[0]["status"] == status


def test_of_two_quantities_neither_is_taken(desk):
    quote = start(desk, "Description\tQuantity\n2x 100 AT10/1500\t3\n")
    desk.put(f"/api/v1{quote}/lines/1", json={"revision": 1})
    assert [(line["status"], line["quantity"]) for line in lines(desk, quote)] == [("waiting", None)]


def test_other_articles_are_carried_along_at_one_click_and_are_never_shown_as_checked(desk):
    quote = start(desk, "Description\tQuantity\n100 AT10/1500\t1\nFreight\t1\nBolt M8x20\t50\n")
    assert "Freight" in desk.get("/queues/sales").text
    assert 'id="questions"' not in desk.post(f"{quote}/carry", data={"revision": 1}).text
    assert {line["status"] for line in lines(desk, quote)} == {"ready"}
    document = desk.get(f"{quote}/document?all_sheets=on").text
    assert all(words in document for words in ("Bolt M8x20 *", "without a technical check", "sheet-1"))
    assert "sheet-3" not in document


def test_a_quote_holds_lines_of_several_families(desk):
    quote = start(desk, "100 AT10/1500")
    desk.post(f"{quote}/lines", data={"product": "steel-band", "text": "10 x 0.08"})
    assert [line["product"] for line in lines(desk, quote)] == ["timing-belt", "steel-band"]
    assert desk.get(f"{quote}/lines/2/form").url.path == "/steel-band/"


def test_a_list_that_is_too_long_is_refused_and_not_cut_short(desk):
    answer = desk.post("/quotes", files={"file": ("long.txt", "100 AT10/1500\n" * 501)})
    assert (answer.status_code, "at most 500 lines" in answer.json()["detail"]) == (422, True)


@pytest.mark.parametrize(
    "remark",
    [
        [],
        {"text": 5},
        {"text": "x", "scope": "none"},
        {"text": "x", "colour": 1},
        {"text": "x", "reason": {"key": "gone.wording"}},
        {"text": "x", "reason": {"key": "core.conflict", "readings": 1}},
        {"text": "x", "reason": {}},
        {"text": "for 120 °C", "place": {"key": "core.missing", "a": {"key": 1}, "b": 1e400}},
    ],
)
def test_a_damaged_remark_in_an_address_holds_the_line(belts, remark):
    pairs = [("designation", "100 AT10/1500"), ("_remark", json.dumps(remark))]
    result = Configuration.from_address(belts, pairs).result
    assert result.verdict != "ok"
    assert all(finding.message for finding in result.findings)


def test_the_customers_own_quantity_is_not_multiplied_in_a_heading(desk):
    page = desk.get(start(desk, "2 pcs 25 T5/1003\n3 belts 25 T5/990")).text
    assert ">2 × “25 T5/1003”</h2>" in page
    assert ">3 × PU timing belt 25 T5/990</h2>" in page
