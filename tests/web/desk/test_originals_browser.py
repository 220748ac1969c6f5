"""An order beside its original in Chromium: from the drop to a ready quote, by mouse and by keyboard."""

import re

import pytest
from desk_orders import mail_order, pdf_order
from playwright.sync_api import expect

DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@pytest.fixture(scope="module")
def link(serving, tmp_path_factory):
    with serving("--data", tmp_path_factory.mktemp("data")) as (_, process):
        yield re.search(r"http\S+", process.stdout.readline())[0]


@pytest.fixture
def desk(new_tab, link):
    tab = new_tab(base_url=link.partition("?")[0])
    tab.goto(link)
    return tab


def drop(tab, path, name, content):
    tab.goto(path)
    tab.evaluate(DROP, [name, list(content)])


def test_an_unknown_footer_takes_one_click_and_none_in_that_customers_next_order(desk):
    drop(desk, "quotes", "order.pdf", pdf_order("25 T10/1250", "16 AT5/600"))
    expect(desk.locator("#status strong")).to_have_text("Waiting")
    expect(desk.locator("order-original img")).to_have_attribute("src", re.compile("^data:image/png"))
    expect(desk.locator("order-original .lit")).to_have_attribute("data-state", "doubt")
    desk.locator("#line-2 h2").hover()
    expect(desk.locator("order-original .lit")).to_have_attribute("data-marks", "line-2")
    desk.locator("order-original [data-marks=line-1]").hover()
    expect(desk.locator("#line-1")).to_have_class(re.compile(r"\blit\b"))

    desk.get_by_role("button", name="Dismiss, and remember for DE811223344").click()
    expect(desk.locator("#status strong")).to_have_text("Ready")
    expect(desk.locator("order-original [data-state=dismissed]")).to_have_count(1)

    drop(desk, "quotes", "next.pdf", pdf_order("32 T10/1500", date="11.02.2027"))
    expect(desk.locator("#status strong")).to_have_text("Ready")
    expect(desk.locator("#line-1")).to_contain_text("1500")


def test_an_order_is_worked_by_keyboard_from_the_list_to_the_quote(desk):
    body = "Hello,\n\n1. 4 pcs 25 T10/1250\n2. 2 pcs 16 AT5/600\n\n"
    body += "Ausführung gemäß Werksnorm Watzmann.\n\nChange item 2 to 25 mm.\n"
    drop(desk, "timing-belt/lists", "order.eml", mail_order(body))
    expect(desk.locator(".doubt", has_text="Watzmann")).to_be_focused()
    desk.keyboard.press("d")
    expect(desk.locator(".doubt")).to_have_count(1)
    expect(desk.locator(".doubt")).to_be_focused()
    desk.keyboard.press("j")
    expect(desk.locator("order-original .lit")).to_contain_text("4 pcs 25 T10/1250")

    desk.keyboard.press("q")
    expect(desk.locator("#history")).to_contain_text("Watzmann")
    expect(desk.locator(".doubt", has_text="Change item 2")).to_be_focused()
    desk.keyboard.press("m")
    expect(desk.locator("#status strong")).to_have_text("Ready")
    expect(desk.locator("#line-2 .overruled")).to_contain_text("16 mm → 25 mm")


def test_columns_mapped_on_the_page_hold_for_the_customer_who_is_named_there(desk):
    def open_as_acme(content):
        drop(desk, "timing-belt/lists", "order.tsv", content)
        desk.get_by_role("textbox", name="Customer").fill("Acme")
        desk.keyboard.press("Enter")
        expect(desk.locator("#customer")).to_have_attribute("value", "Acme")

    open_as_acme(b"Aa\tBb\n25 T10/1250\t8\n")
    desk.locator("#columns").evaluate("section => section.open = true")
    desk.get_by_label("Bb").select_option("pulley_teeth")
    desk.get_by_role("button", name="Remember these columns for Acme").click()
    expect(desk.locator("#progress")).to_have_text("The columns are remembered.")

    open_as_acme(b"Aa\tBb\n16 AT5/600\t30\n")
    expect(desk.get_by_label("Bb")).to_have_value("pulley_teeth")
