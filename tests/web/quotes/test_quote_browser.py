"""Quotes in Chromium, against the real command."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

ORDER = """\
Item;Article;Description;Quantity;Pulley teeth;Number of flights;Flight thickness (mm);Max temperature (°C)
10;00413;50 T10/5000 V;4;22;100;9;
20;00521;AT10/1500;1;;;;
30;00600;25 T5/990;3;;;;78
40;;Freight;1;;;;
"""


def line(tab, number):
    return tab.locator(f"#line-{number}")


def expect_status(tab, number, status):
    expect(line(tab, number).locator("header .badge")).to_have_text(status)


@pytest.fixture
def team(serving, tmp_path):
    (tmp_path / "people.yaml").write_text("anna: [sales]\nbert: [engineering]\n")
    options = "--people", tmp_path / "people.yaml", "--data", tmp_path / "data"
    return lambda: serving(*options, CONFIGURATOR_PROXY_SECRET="s3cret")


@pytest.fixture
def anna(new_tab):
    return new_tab(extra_http_headers={"X-Remote-User": "anna", "X-Proxy-Secret": "s3cret"})


@pytest.fixture
def bert(new_tab):
    return new_tab(extra_http_headers={"X-Remote-User": "bert", "X-Proxy-Secret": "s3cret"})


@pytest.fixture(scope="module")
def link(serving, tmp_path_factory):
    with serving("--data", tmp_path_factory.mktemp("data")) as (_, process):
        yield re.search(r"http\S+", process.stdout.readline())[0]


@pytest.fixture
def alone(new_tab, link):
    tab = new_tab(base_url=link.partition("?")[0])
    tab.goto(link)
    return tab


def start_from_text(tab, text):
    tab.get_by_role("link", name="Quotes", exact=True).click()
    tab.wait_for_load_state()
    tab.get_by_label("Paste the enquiry").fill(text)
    tab.get_by_role("button", name="Start the quote").click()
    expect(line(tab, 1)).to_be_visible()


def test_a_customers_file_goes_through_a_fix_a_question_a_decision_and_a_restart_to_paper(
    team, anna, bert, tmp_path, find_program
):
    (tmp_path / "order.csv").write_text(ORDER, "cp1252")
    with team() as (address, process):
        anna.goto(f"{address}quotes")
        anna.get_by_label("Customer", exact=True).fill("Müller AG")
        anna.get_by_label("Reference", exact=True).fill("PO-4711")
        anna.get_by_label("Customer's language").select_option("de")
        anna.get_by_label("drop the customer's file").set_input_files(tmp_path / "order.csv")
        anna.get_by_role("button", name="Start the quote").click()
        expect_status(anna, 1, "Blocked")
        line(anna, 1).get_by_role("button", name="Flight thickness: 8 mm").click()
        expect_status(anna, 1, "Ready")

        anna.get_by_role("button", name="Copy the questions").click()
        assert re.search(
            r"Position 2: AT10/1500\n- .*Breite", anna.evaluate("navigator.clipboard.readText()")
        )
        line(anna, 2).get_by_role("textbox", name="Width").fill("100")
        anna.keyboard.press("Enter")
        expect_status(anna, 2, "Ready")
        expect(line(anna, 3)).to_contain_text("In engineering's queue")
        line(anna, 4).get_by_role("button", name="Carry it along").click()
        expect_status(anna, 4, "Ready")

        bert.goto(f"{address}queues/engineering")
        with bert.expect_popup() as working:
            bert.get_by_role("link", name="Working").click()
        expect(working.value.locator("main")).to_contain_text("78 °C")
        bert.get_by_label("Reason").fill("Ran a year at Meier's")
        bert.get_by_label("Condition").fill("Nur kurzzeitig über 60 °C.")
        bert.get_by_role("button", name="Accept").click()
        expect(bert.locator("main")).to_contain_text("Nothing is waiting")
        process.kill()

    with team() as (address, _):
        anna.goto(f"{address}quotes?q=muller")
        anna.get_by_role("link", name="Quote 1").click()
        expect(anna.locator("#status")).to_contain_text("Lines confirmed: 4 of 4")
        expect(line(anna, 3)).to_contain_text("Accepted by bert")
        with anna.expect_popup() as document:
            anna.get_by_role("button", name="Quotation").click()
        expect(document.value.locator("#sheet-1 svg").first).to_be_visible()
        document.value.pdf(path=tmp_path / "quote.pdf", prefer_css_page_size=True)

    command = [find_program("pdftotext"), "-layout", tmp_path / "quote.pdf", "-"]
    printed = " ".join(subprocess.check_output(command, encoding="utf-8").split())
    for text in (
        "Müller AG",
        "PO-4711",
        "Artikel 00413",
        "Freight",
        "50 T10/5000 V",
        "100 AT10/1500",
        "Nur kurzzeitig über 60 °C.",
    ):
        assert text in printed
    assert printed.count("FREIGEGEBEN") == 1  # only the belt with flights needs its sheet
    assert not re.findall(r"Meier|\bbert|Vorläufig|Noch nicht|Technik", printed)


def test_two_people_on_one_line_get_a_conflict_and_neither_loses_what_they_typed(team, anna, bert):
    with team() as (address, _):
        anna.goto(address)
        start_from_text(anna, "1x 100 AT10/1500\n1x 25 T5/990")
        bert.goto(anna.url)
        for tab, number, label, text in (
            (bert, 1, "Article", "A-7"),
            (anna, 2, "Quantity", "9"),
            (anna, 1, "Quantity", "5"),
        ):
            line(tab, number).get_by_text("Edit").click()
            line(tab, number).get_by_label(label).fill(text)
        anna.keyboard.press("Enter")
        expect(line(anna, 1).get_by_role("heading", level=2)).to_contain_text("5 ×")
        expect(line(anna, 2).get_by_label("Quantity")).to_have_value("9")

        line(bert, 1).get_by_role("button", name="Save").click()
        expect(line(bert, 1).get_by_role("alert")).to_contain_text("anna has changed this")
        expect(line(bert, 1).get_by_label("Quantity")).to_have_value("5")
        line(bert, 1).get_by_role("button", name="Save").click()
        expect(line(bert, 1).locator("header")).to_contain_text(re.compile("5 ×.*A-7", re.DOTALL))

        line(anna, 2).get_by_role("button", name="Save").click()
        expect(line(anna, 2).get_by_role("heading", level=2)).to_contain_text("9 ×")


def test_a_quote_starts_from_the_form_and_a_line_opened_there_returns_to_it(alone):
    assert "token" not in alone.url
    alone.get_by_label("Designation or order text").fill("2x 50 AT10/1505")
    alone.get_by_role("button", name="Start a quote with this").click()
    expect_status(alone, 1, "Blocked")
    alone.get_by_role("link", name="Open in the form").click()
    alone.wait_for_load_state()
    alone.locator("#field-length_mm").fill("1500")
    expect(alone.locator("#order-text")).to_contain_text("50 AT10/1500")
    alone.get_by_role("button", name="Save as line 1").click()
    expect_status(alone, 1, "Ready")
    expect(alone.locator(".quote-line")).to_have_count(1)


def test_a_sizing_is_added_to_a_quote(alone):
    start_from_text(alone, "100 AT10/1500")
    alone.get_by_text("Add lines").click()
    alone.get_by_role("link", name="From a sizing").click()
    alone.wait_for_load_state()
    alone.locator("#examples a").first.click()
    proposal = alone.locator("#candidates tbody a").first.inner_text()
    alone.get_by_role("button", name="Add to quote").first.click()
    expect(line(alone, 2).get_by_role("heading", level=2)).to_contain_text(proposal)


def test_a_checked_order_list_becomes_a_quote(alone):
    alone.get_by_role("link", name="Order lists").click()
    alone.wait_for_load_state()
    alone.locator("#file").set_input_files(
        {"name": "order.csv", "mimeType": "text/csv", "buffer": ORDER.encode()}
    )
    alone.get_by_role("button", name="Start a quote with these lines").click()
    expect(line(alone, 3).get_by_role("heading", level=2)).to_have_text("3 × PU timing belt 25 T5/990")


def test_a_review_is_decided_by_keyboard_and_enter_in_its_field_decides_nothing(alone):
    start_from_text(alone, "25 T5/1000")
    alone.get_by_label("Reason").focus()
    alone.keyboard.type("The maker has a mould")
    for key in ("Enter", "Tab", "Tab", "Tab", "Enter"):
        alone.keyboard.press(key)
    expect_status(alone, 1, "Blocked")
    expect(line(alone, 1)).to_be_focused()
    expect(alone.locator("#history")).not_to_contain_text("accepted")


@pytest.mark.parametrize("lang", ["de", "fr"])
def test_the_pages_fit_a_phone(alone, lang):
    start_from_text(alone, "25 T5/1000\n50 AT10/1505\nAT10/1500")
    alone.set_viewport_size({"width": 390, "height": 800})
    for path in (alone.url, "quotes", "queues/supplier", f"{alone.url}/document"):
        alone.goto(f"{path}?lang={lang}")
        alone.evaluate("document.querySelectorAll('main details').forEach((part) => part.open = true)")
        assert alone.evaluate("document.documentElement.scrollWidth") <= 390, path
