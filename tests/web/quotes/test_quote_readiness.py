"""Ready means confirmed, and the open questions are all that keep a line from it. With the shipped rules."""

import html
import re

import pytest
from fastapi.testclient import TestClient

from configurator.web import TrustedProxy, create_app

HOT = "2x 25 AT10/1500, 75 °C"


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    (folder / "people.yaml").write_text("anna: [sales]\nbert: [engineering]\n")
    app = create_app(data=folder / "data", access=TrustedProxy(folder / "people.yaml", "s3cret"))
    with TestClient(app, headers={"X-Remote-User": "anna", "X-Proxy-Secret": "s3cret"}) as client:
        yield client


class OneLine:
    """A quote with one line, started from a customer's text."""

    def __init__(self, desk, text):
        self.desk = desk
        self.path = desk.post("/quotes", data={"text": text}).url.path

    @property
    def quote(self):
        return self.desk.get(f"/api/v1{self.path}").json()

    @property
    def line(self):
        return self.quote["lines"][0]

    @property
    def waits_for(self):
        return [item["ask"] for item in self.line["open"]]

    @property
    def page(self):
        return html.unescape(self.desk.get(self.path).text)

    @property
    def mail(self):
        return self.desk.get(f"/api/v1{self.path}/export?format=txt").text

    @property
    def answer_fields(self):
        form = re.search(r'<form id="answer-1".*?</form>', self.page, re.DOTALL)[0]
        return re.findall(r'name="(?:input\.)?(?!revision)(\w+)"', form)

    def post(self, action, fields):
        answer = self.desk.post(f"{self.path}{action}", data={"revision": self.quote["revision"], **fields})
        assert answer.status_code == 200, answer.text

    def edit(self, quantity=None, **inputs):
        fields = {f"input.{name}": text for name, text in inputs.items()}
        self.post("/lines/1", fields | ({"quantity": quantity} if quantity else {}))

    def decide(self, decision, by="bert"):
        rule = self.line["open"][0]["rule"]
        body = {"revision": self.quote["revision"], "rule": rule, "decision": decision, "reason": "So it is"}
        path = f"/api/v1{self.path}/lines/1/decisions"
        return self.desk.post(path, json=body, headers={"X-Remote-User": by}).status_code

    def is_listed_as(self, status):
        listed = self.desk.get(f"/api/v1/quotes?status={status}").json()["quotes"]
        return self.quote["id"] in [item["id"] for item in listed]


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("25 AT10/1500", "How many are wanted?"),
        ("2.5 Stück 25 AT10/1500", "2.5 is not a whole number."),
        ("0.5 pcs 25 AT10/5000 M", "0.5 is not a whole number."),
    ],
)
def test_a_line_without_a_whole_quantity_waits_for_the_customer(desk, text, question):
    quote = OneLine(desk, text)
    assert (quote.line["status"], quote.line["is_confirmed"], quote.waits_for) == (
        "waiting",
        False,
        ["customer"],
    )
    assert (quote.is_listed_as("ready"), quote.is_listed_as("waiting")) == (False, True)
    assert question in quote.mail
    assert quote.answer_fields == ["quantity"]
    quote.edit(quantity="3")
    assert (quote.line["status"], quote.is_listed_as("ready"), quote.mail) == ("ready", True, "")


def test_an_unclear_quantity_is_asked_for_once(desk):
    quote = OneLine(desk, "Description\tQuantity\n25 AT10/1500\t1.500")
    assert (quote.line["status"], quote.mail.count("How many")) == ("waiting", 1)


def test_another_article_may_come_by_weight(desk):
    quote = OneLine(desk, "Description\tQuantity\nGrease\t2\n25 AT10/1500\t1")
    quote.edit(quantity="2.5")
    quote.post("/carry", {})
    assert quote.quote["status"] == "ready"


@pytest.mark.parametrize(
    "edit",
    [
        {"max_temperature_c": ""},
        {"max_temperature_c": "40"},
        {"designation": "2x 25 AT10/1500"},
        {"designation": "2x 32 AT10/1500"},
    ],
)
def test_a_refusal_that_is_undone_by_overruling_the_customer_goes_back_to_the_same_party(desk, edit):
    quote = OneLine(desk, HOT)
    quote.decide("refuse")
    quote.edit(**edit)
    assert (quote.line["status"], quote.waits_for) == ("waiting", ["engineering"])
    assert "75 °C →" in desk.get("/queues/engineering").text
    assert (quote.decide("accept", by="anna"), quote.decide("accept")) == (403, 201)
    quote.edit(quantity="3")
    assert quote.line["status"] == "ready"
    assert "75 °C →" in quote.page
    assert "75 °C →" in desk.get(f"{quote.path}/document").text


def test_a_refusal_is_not_undone_in_two_steps_nor_by_a_copy(desk):
    quote = OneLine(desk, HOT)
    quote.decide("refuse")
    quote.edit(max_temperature_c="70")
    quote.edit(max_temperature_c="")
    quote.path = desk.post(f"{quote.path}/copy").url.path
    assert quote.waits_for == ["engineering"]
    assert quote.line["overruled"] == [{"field": "max_temperature_c", "was": 75, "is": None}]
    quote.decide("refuse")
    assert quote.line["status"] == "blocked"


def test_a_refusal_is_not_undone_by_setting_a_remark_aside(desk):
    quote = OneLine(desk, "Description\tQuantity\tRemark\n25 AT10/1500\t2\tfor 75 °C")
    quote.decide("refuse")
    quote.post("/lines/1", {re.search(r'name="(drop\.\w+)"', quote.page)[1]: "on"})
    assert quote.waits_for == ["engineering"]


def test_refused_words_that_are_deleted_go_back_to_sales(desk):
    quote = OneLine(desk, "2x 25 AT10/1500 blorp")
    quote.decide("refuse")
    quote.edit(designation="2x 25 AT10/1500")
    assert quote.waits_for == ["sales"]


def test_another_belt_in_the_place_of_a_refused_one_needs_no_second_decision(desk):
    quote = OneLine(desk, "2x 25 T5/1000")
    quote.decide("refuse")
    quote.edit(length_mm="990")
    assert quote.line["status"] == "ready"
    assert quote.line["overruled"] == [{"field": "length_mm", "was": 1000, "is": 990}]


def test_a_later_acceptance_ends_the_refusal(desk):
    quote = OneLine(desk, HOT)
    quote.decide("refuse")
    quote.edit(max_temperature_c="60")
    quote.decide("accept")
    quote.edit(max_temperature_c="40")
    assert quote.line["status"] == "ready"


@pytest.mark.parametrize(
    ("text", "edit", "state"),
    [
        ("2x 25 AT10/1500 blorp", {"quantity": "7"}, "holds"),
        ("2x 25 AT10/1500 blorp", {"width_mm": "32"}, "lapsed"),
        ("2x 25 AT10/1500 blorp", {"designation": "2x 25 T5/990 blorp"}, "lapsed"),
        ("Description\tQuantity\tRemark\n25 AT10/1500\t2\tblorp it", {"facing": "PAZ"}, "lapsed"),
        ("Description\tQuantity\nBolt M8\t2\n25 T5/990\t1", {"designation": "Bolt M12"}, "lapsed"),
    ],
)
def test_accepted_words_that_were_not_understood_do_not_outlive_the_belt(desk, text, edit, state):
    quote = OneLine(desk, text)
    quote.decide("accept")
    quote.edit(**edit)
    assert [item["state"] for item in quote.line["decisions"]] == [state]
    assert quote.line["status"] == ("ready" if state == "holds" else "waiting")
    assert (quote.quote["history"][-1]["action"] == "lapsed") == (state == "lapsed")


def test_a_blocked_line_and_a_closed_quote_claim_no_queue(desk):
    waiting, blocked, closed = (OneLine(desk, text) for text in (HOT, "2x 25 AT10/1505, 75 °C", HOT))
    closed.post("/close", {})
    claims = [("In engineering's queue" in each.page, each.waits_for) for each in (waiting, blocked, closed)]
    assert claims == [(True, ["engineering"]), (False, []), (False, [])]


def test_a_blocked_line_is_asked_all_its_questions_at_once(desk):
    quote = OneLine(desk, "T10/1005")
    assert all(words in quote.mail for words in ("Length: 1000 mm", "Missing: Width.", "How many"))
    assert quote.answer_fields == ["width_mm", "quantity"]


def test_the_customer_hears_of_a_belt_that_no_small_change_mends(desk):
    assert re.search(
        r"We cannot offer this as requested \(.*400 °C", OneLine(desk, "2x 25 T5/990, 400 °C").mail
    )


def test_a_width_that_is_to_follow_is_asked_for(desk):
    mail = OneLine(desk, "2x T5/840 (Breite folgt)").mail
    assert ("Missing: Width." in mail, "Length" in mail) == (True, False)


def test_the_sizes_of_flights_are_answered_on_the_page(desk):
    quote = OneLine(desk, "2x 50 T10/5000 V mit 100 Nocken")
    assert {"flight_thickness_mm", "flight_height_mm", "flight_number"} <= set(quote.answer_fields)
    quote.edit(flight_thickness_mm="5", flight_height_mm="10")
    assert (quote.line["status"], quote.mail) == ("ready", "")


@pytest.mark.parametrize(("position", "code"), [(0, "25 AT10/1500-PAZ"), (1, "25 AT10/1500")])
def test_either_button_settles_a_fabric_that_is_both_asked_for_and_ruled_out(desk, position, code):
    quote = OneLine(desk, "Description\tQuantity\tRemark\n25 AT10/1500 PAZ\t2\tohne Gewebe")
    quote.post("/lines/1/suggestions", {"position": position})
    assert quote.line["status"] == "ready"
    assert quote.line["result"]["outputs"]["designation"].endswith(code)


@pytest.mark.parametrize("text", ["2 Stück 25 AT10/1505", "25 T5/1000, 2 Stück"])
def test_a_changed_quantity_is_not_printed_beside_the_old_one(desk, text):
    quote = OneLine(desk, text)
    quote.edit(quantity="5")
    papers = [desk.get(f"/api/v1{quote.path}/export?format={kind}").text for kind in ("html", "csv", "txt")]
    assert not any("2 Stück" in paper for paper in papers)
    assert "Quantity: 2 → 5" in papers[0]
