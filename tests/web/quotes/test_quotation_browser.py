"""From a mail to a priced quotation, the order against it and the rows for the ERP, in Chromium.

By the tables of examples/prices, less the 5 % that sales gives:

    50 AT10/1500    4 × 1.5 × 5 + 10 = 40.00     from 10 pieces 36.00, less 5 %  34.20
    25 T5/990       2 × 0.99 × 2.5 + 5 = 9.95                          less 5 %   9.45
                                                 from 5 pieces 9.45,   less 5 %   8.98
    32 T10/2000 V   3 × 2 × 3.2 + 20 = 39.20                           less 5 %  37.24

    quoted   10 × 34.20 + 4 × 9.45 + 2 × 37.24 + 25.00 freight = 479.28
    ordered  6 × 8.98 + 10 × 34.20 + 25.00 freight = 420.88
"""

import re
from email.message import EmailMessage
from pathlib import Path

import openpyxl
import pypdfium2
import pytest
from playwright.sync_api import expect

EXAMPLE = Path(__file__).parents[3] / "examples" / "prices"
ENQUIRY = """\
Dear Sir or Madam,

Please quote:

10x 50 AT10/1500
4x 25 T5/990
2x 32 T10/2000 V

Kind regards
Eva Miller
"""
ORDER = """\
Order no.: PO-4711
Your quote no. 1

Item;Description;Quantity;Unit price
10;25 T5/990;6;9.45
20;50 AT10/1500;10;34.20
30;Freight;1;25.00
"""


@pytest.fixture
def desk(serving, new_tab, tmp_path):
    with serving("--rules", EXAMPLE, "--data", tmp_path / "data") as (address, process):
        tab = new_tab(base_url=address)
        tab.goto(re.search(r"http\S+", process.stdout.readline())[0])
        yield tab


def start_with(tab, name, content, customer=""):
    tab.goto("quotes")
    tab.get_by_label("Customer", exact=True).fill(customer)
    tab.locator("[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": content})
    tab.get_by_role("button", name="Start the quote").click()
    expect(tab.locator("#line-1")).to_be_visible()


def carry(tab, line):
    button = tab.locator(line).get_by_role("button", name="Carry it along unchecked")
    button.click()
    expect(button).to_be_hidden()


def printed(tab, paper):
    """Print a paper to PDF, and give the text of each page."""
    with tab.expect_popup() as opened:
        tab.get_by_role("button", name=paper, exact=True).click()
    opened.value.wait_for_load_state()
    assert opened.value.locator("img").evaluate("logo => logo.naturalWidth") > 0
    pdf = pypdfium2.PdfDocument(opened.value.pdf(prefer_css_page_size=True))
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pdf]


def test_a_mail_becomes_a_priced_quotation_and_its_order_goes_to_the_erp(desk):
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "eva@miller.example", "sales@drives.example", "Enquiry"
    mail.set_content(ENQUIRY)
    start_with(desk, "enquiry.eml", bytes(mail), "Miller Ltd")
    desk.locator("#more-lines summary").click()
    desk.get_by_label("Paste the enquiry").fill("Description\tQuantity\nFreight\t1")
    desk.locator("#add-lines button.primary").click()
    carry(desk, "#line-4")
    desk.locator("#line-4").get_by_label("Net price a piece (EUR)").fill("25")
    desk.locator("#line-4").get_by_role("button", name="Save the price").click()
    expect(desk.locator("#status")).to_contain_text("Lines confirmed: 4 of 4")
    desk.locator("#terms summary").click()
    desk.get_by_label("Discount (%)").fill("5")
    desk.locator("#terms textarea").fill("7 Mill Lane\nLeeds")
    desk.locator("#terms button").click()
    expect(desk.locator("#total")).to_contain_text("479.28")

    (quotation,) = printed(desk, "Quotation")
    for words in (
        "Example Drives",
        "7 Mill Lane",
        "Valid until",
        "1500 5 34.20 342.00",
        "479.28 EUR",
    ):
        assert words in quotation

    start_with(desk, "order.csv", ORDER.encode())
    expect(desk.locator("#against-1 tbody tr")).to_have_text(
        [re.compile(r"1\s+Quantity\s+4\s+6"), re.compile(r"Not ordered\s+2 × .*32 T10/2000")]
    )
    carry(desk, "#line-3")
    desk.get_by_role("button", name="Take over the quote's prices").click()
    expect(desk.locator("#total")).to_contain_text("420.88")
    expect(desk.locator("#status")).to_contain_text("Lines confirmed: 3 of 3")
    expect(desk.locator("#order-prices a")).to_have_text(["1"])

    (confirmation,) = printed(desk, "Order confirmation")
    assert all(words in confirmation for words in ("Miller Ltd", "PO-4711", "price of 9.45", "420.88 EUR"))

    with desk.expect_download() as download:
        desk.get_by_role("link", name="Excel").click()
    with download.value.path().open("rb") as file:
        titles, *rows = openpyxl.load_workbook(file).active.values
    columns = dict(zip(titles, zip(*rows, strict=True), strict=True))
    assert (columns["order_number"], columns["position"]) == (("PO-4711",) * 3, ("10", "20", "30"))
    assert (columns["unit_price"], columns["total"]) == ((8.98, 34.2, 25), (53.88, 342, 25))
    assert len(set(filter(None, columns["product_key"]))) == 2
