"""A repeated input on the pages: the pulleys of a drive in the form, in addresses and in the drawing."""

import html
import json
import re
from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import expect

from configurator.web import create_app
from configurator.web.identity import TrustedProxy

PULLEYS = [
    {"x_mm": 0, "y_mm": 0, "teeth": 25},
    {"x_mm": 400, "y_mm": 0, "teeth": 40},
    {"x_mm": 400, "y_mm": 300, "teeth": 30},
    {"x_mm": 180, "y_mm": 90, "diameter_mm": 120, "side": "back", "move_angle_deg": 315},
]
FIELDS = {f"pulleys.{n}.{key}": value for n, each in enumerate(PULLEYS, 1) for key, value in each.items()}
QUERY = urlencode({"designation": "32 AT10/1600", **FIELDS})


def after(client, edit, query=QUERY):
    page = client.post(f"/timing-belt/?{query}", data={"_items": edit}).text
    address = html.unescape(re.search(r'data-address="([^"]*)"', page)[1])
    return dict(parse_qsl(urlsplit(address).query)), page


def rows_in(page):
    return re.findall(r'name="pulleys\.(\d+)\.x_mm"', page)


def test_the_form_has_a_row_for_each_item_and_no_more(client):
    assert rows_in(client.get("/timing-belt/").text) == []
    for path in ("", "size"):
        assert rows_in(client.get(f"/timing-belt/{path}?{QUERY}").text) == ["1", "2", "3", "4"]
    assert rows_in(after(client, "pulleys 0", "")[1]) == ["1"]


def test_items_are_removed_and_moved_with_all_their_fields(client):
    fields, _ = after(client, "pulleys 1 4 3")
    assert [fields.get(f"pulleys.{n}.teeth") for n in (1, 2, 3, 4)] == ["25", None, "30", None]
    assert (fields["pulleys"], fields["pulleys.2.side"]) == ("3", "back")
    assert after(client, "pulleys")[0] == {"designation": "32 AT10/1600"}


@pytest.mark.parametrize("edit", ["pulleys 1 x", "width_mm 1", "", "pulleys" + " 0" * 11])
def test_an_edit_that_makes_no_sense_loses_nothing(client, edit):
    assert after(client, edit)[0] == dict(parse_qsl(QUERY))


@pytest.mark.parametrize("path", ["sheet", "working"])
def test_the_sheet_and_the_working_show_the_items(client, path):
    assert "(Pulley 4)" in client.get(f"/timing-belt/{path}?{QUERY}").text


@pytest.mark.parametrize("command", ["check", "size", "options"])
def test_the_api_takes_a_list_of_items(client, command):
    answer = client.post(
        f"/api/v1/timing-belt/{command}", json={"designation": "32 AT10/1600", "pulleys": PULLEYS}
    )
    assert answer.status_code == 200
    assert '"diameter_mm":120' in answer.text.replace(" ", "")


@pytest.mark.parametrize("name", ["orders.json", "orders.yaml"])
def test_an_order_list_may_nest_the_items(run_cli, tmp_path, name):
    lines = [{"designation": f"32 AT10/{length}", "pulleys": PULLEYS} for length in (1600, 1400)]
    (tmp_path / name).write_text(json.dumps(lines))
    results = map(json.loads, run_cli("batch", tmp_path / name, "--format", "jsonl").stdout.splitlines())
    assert [(each["verdict"], len(each["inputs"]["pulleys"])) for each in results] == [
        ("ok", 4),
        ("invalid", 4),
    ]


def test_a_decision_on_a_quote_lapses_when_a_pulley_moves(tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales, engineering]\n")
    app = create_app(data=tmp_path / "data", access=TrustedProxy(tmp_path / "people.yaml", "s3cret"))
    inputs = {"designation": "32 AT10/1700", "pulleys": PULLEYS[:3]}  # longer than the path
    with TestClient(app, headers={"X-Remote-User": "anna", "X-Proxy-Secret": "s3cret"}) as anna:
        line = {"product": "timing-belt", "quantity": 2, "inputs": inputs}
        quote = anna.post("/api/v1/quotes", json={"customer": "Muster AG", "lines": [line]}).json()
        address = f"/api/v1/quotes/{quote['id']}/lines/{quote['lines'][0]['id']}"
        decision = {"revision": 1, "rule": "centre-distance", "decision": "accept", "reason": "Has a slot"}
        assert anna.post(f"{address}/decisions", json=decision).json()["lines"][0]["status"] == "ready"
        moved = anna.put(address, json={"revision": 2, "inputs": {**inputs, "pulleys.3.y_mm": 310}}).json()
        assert moved["lines"][0]["status"] != "ready"
        assert moved["lines"][0]["result"]["inputs"]["pulleys"][2]["y_mm"] == 310


def test_a_pulley_is_dragged_moved_by_keys_added_and_removed(tab):
    def field(name):
        return tab.locator(f'[name="pulleys.{name}"]')

    def middle_of(number):
        expect(tab.locator("html")).to_have_attribute("data-state", "current")
        handle = tab.get_by_role("button", name=f"Pulley {number}", exact=True)
        handle.scroll_into_view_if_needed()
        box = handle.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    tab.goto(f"timing-belt/?{QUERY}")
    left, _ = middle_of(1)
    x, y = middle_of(3)
    tab.mouse.move(x, y)
    tab.mouse.down()
    tab.mouse.move(x - (x - left) / 10, y, steps=3)
    tab.mouse.up()
    expect(field("3.x_mm")).to_have_value(re.compile("^(359|360|361)$"))
    for key in ("ArrowUp", "ArrowUp", "Shift+ArrowUp"):
        tab.keyboard.press(key)
    expect(tab.locator("#drawing-path")).to_contain_text("; 312)")
    expect(tab.get_by_role("button", name="Pulley 3", exact=True)).to_be_focused()

    tab.get_by_role("button", name="Add: Pulley").click()
    expect(field("5.x_mm")).to_be_focused()
    tab.get_by_role("button", name="Remove: Pulley 2").click()
    expect(field("2.y_mm")).to_have_value("312")
    expect(field("5.x_mm")).to_have_count(0)
