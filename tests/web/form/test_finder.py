"""The finder asks for conditions that stay, and filters that only narrow its table."""

import html
import re

import pytest
from playwright.sync_api import expect

FINDER = "/timing-belt/find-coating"


def listed(page, status="[a-z]+"):
    rows = re.findall(
        rf'<tr class="{status}-choice">\s*<th scope="row"><a href="([^"]*)"[^>]*>([^<]*)', page.text
    )
    return {html.unescape(name): html.unescape(address) for address, name in rows}


def coatings(belts, test):
    names = {row["coating"] for row in belts.rules.tables["coatings"].rows if test(row)}
    return {belts.renderer.show("coating", name) for name in names & {*belts.rules.offered("coating")}}


@pytest.mark.parametrize("least", ["80", "80 Shore A", "80,0 shore a"])
def test_a_filter_narrows_the_table_and_takes_its_columns_unit(client, belts, least):
    page = client.get(FINDER, params={"_min.shore_a": least})
    assert set(listed(page)) == coatings(belts, lambda row: row.get("shore_a", 0) >= 80) != set()


@pytest.mark.parametrize(
    "query", ["food_contact=yes&max_temperature_c=70 °C", "_is.fda=yes&_min.max_temperature_c=70 °C"]
)
def test_conditions_block_rows_and_go_along_with_the_one_that_is_chosen(client, belts, query):
    page = client.get(f"{FINDER}?{query}")
    unfit = coatings(belts, lambda row: row["max_temperature_c"] < 70)
    assert unfit <= set(listed(page, "blocked")) != set()
    assert set(listed(page, "open")) <= coatings(belts, lambda row: row["fda"])
    assert all("food_contact=yes&max_temperature_c=70" in address for address in listed(page).values())


@pytest.mark.parametrize(
    ("query", "words"),
    [
        ("_min.shore_a=hart", "keine eindeutige Zahl"),
        ("_min.shore_a=80 mm", "keine eindeutige Zahl"),
        ("_min.grip=klebrig", "nicht filtern"),
        ("_sort=preis", "nicht filtern"),
        ("max_temperature_c=heiß", "keine brauchbare Zahl"),
    ],
)
def test_what_cannot_be_read_is_said_in_the_pages_language_and_nothing_is_listed(client, query, words):
    page = client.get(f"{FINDER}?{query}&lang=de")
    assert words in page.text
    assert not listed(page)


def test_a_coating_is_judged_in_the_form_under_the_conditions_typed_in_the_finder(tab):
    tab.goto("timing-belt/?designation=50+T10/5000+V")
    tab.locator("#group-coating").evaluate("group => group.querySelector('details').open = true")
    tab.get_by_role("link", name="Find…").click()
    tab.get_by_label("Food contact").select_option("true")
    tab.locator("#field-max_temperature_c").fill("70 °C")
    expect(tab.locator("tr.blocked-choice", has_text="Hamid")).to_be_visible()
    tab.get_by_role("link", name="Hamid").click()  # good for 60 °C
    expect(tab.locator("#verdict")).to_contain_text("do not quote", use_inner_text=True)
    expect(tab.locator("#field-food_contact")).to_have_value("true")
    expect(tab.locator("#field-max_temperature_c")).to_have_value("70 °C")
