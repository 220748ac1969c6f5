"""A customer's file at the desk: its original, the doubts about it, and what is remembered."""

import io
import json
import re
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from desk_orders import FOOTER, mail_order, pdf_order
from fastapi.testclient import TestClient
from lxml import html
from PIL import Image

from configurator.cli.batch import batch
from configurator.orders.desk.customers import vat_numbers
from configurator.orders.layout.words import words_of
from configurator.web import create_app
from configurator.web.identity import SecretLink

QUOTES = "/api/v1/quotes"
LISTS = "/timing-belt/lists"
LINES = "1. 4 pcs 25 T10/1250\n2. 2 pcs 16 AT5/600\n\n"
UNKNOWN = FOOTER.format(date="04.01.2027")
PDF = pdf_order("25 T10/1250", "16 AT5/600")


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    return tmp_path_factory.mktemp("data")


@pytest.fixture(scope="module")
def running(data):
    app = create_app(data=data, access=SecretLink("s3cret"))
    with TestClient(app, headers={"Authorization": "Bearer s3cret"}) as client:
        yield client


@pytest.fixture
def desk(running):
    """The server, which remembers nothing yet."""
    with running.app.state.quote_store.database.transaction(writes=True) as sql:
        sql.execute("DELETE FROM memory")
    return running


def start(desk, content, name="order.pdf", **fields):
    answer = desk.post(f"{QUOTES}/from-file", files={"file": (name, content)}, data=fields)
    assert answer.status_code == 201, answer.text
    return answer.json()


def doubts(quote):
    return [text for text in quote["texts"] if text["state"] == "open"]


def dismiss(desk, quote, remember="no", text=None):
    address = f"{QUOTES}/{quote['id']}/texts/{(text or doubts(quote)[0])['id']}"
    return desk.post(address, json={"revision": quote["revision"], "remember": remember})


def rename(desk, quote, customer):
    form = {"revision": quote["revision"], "customer": customer, "language": "en"}
    desk.post(f"/quotes/{quote['id']}", data=form)
    return desk.get(f"{QUOTES}/{quote['id']}").json()


def check(desk, content, name="order.pdf", address=LISTS, **fields):
    return desk.post(address, files={"file": (name, content)}, data=fields)


def verdicts(answer):
    return [line["verdict"] for line in answer.json()["lines"]]


def marked(original, mark):
    return [
        place.text_content()
        for place in html.fromstring(original).xpath(f"//*[contains(@data-marks, '{mark}')]")
    ]


def test_a_doubt_about_the_order_is_one_thing_and_its_dismissal_one_event(desk):
    quote = start(desk, PDF)
    assert (quote["status"], quote["customer"]) == ("waiting", "DE811223344")
    assert [text["text"] for text in doubts(quote)] == [UNKNOWN]
    assert desk.get(f"/quotes/{quote['id']}").text.count("is not known to be harmless") == 1
    assert desk.get("/queues/sales").text.count(f'id="open-{quote["id"]}-') == 1

    after = dismiss(desk, quote).json()
    [event] = after["history"][len(quote["history"]) :]
    assert (after["status"], event["action"], event["detail"]) == ("ready", "dismissed", f"“{UNKNOWN}”")
    assert event["by"] == quote["history"][0]["by"]
    assert dismiss(desk, quote).status_code == 409
    assert start(desk, PDF)["status"] == "waiting"

    address, form = (
        f"/quotes/{quote['id']}/texts/{doubts(quote)[0]['id']}",
        {"revision": 2, "choice": "reopen"},
    )
    desk.post(address, data=form)
    assert desk.get(f"{QUOTES}/{quote['id']}").json()["status"] == "waiting"


def test_a_copy_keeps_the_original_but_no_dismissal(desk):
    quote = dismiss(desk, start(desk, PDF)).json()
    number = desk.post(f"/quotes/{quote['id']}/copy").url.path.rpartition("/")[2]
    assert desk.get(f"{QUOTES}/{number}").json()["status"] == "waiting"
    assert desk.get(f"{QUOTES}/{number}/original").content == PDF


def test_a_remembered_text_passes_for_that_customer_and_that_very_text_alone(desk):
    dismiss(desk, start(desk, PDF), "customer")
    later = start(desk, pdf_order("32 T10/1500", date="11.02.2027"))
    assert later["status"] == "ready"
    assert [text["text"] for text in later["texts"] if text["state"] == "dismissed"] == [
        FOOTER.format(date="11.02.2027")
    ]
    assert start(desk, pdf_order("32 T10/1500", vat="DE 999 223 344"))["status"] == "waiting"
    assert start(desk, PDF, customer="Someone else")["status"] == "waiting"
    assert (
        start(desk, pdf_order("32 T10/1500", footer=FOOTER.replace("Zugspitze", "Watzmann")))["status"]
        == "waiting"
    )


def test_what_is_remembered_for_all_is_listed_and_can_be_taken_back(desk):
    dismiss(desk, start(desk, PDF), "all")
    assert start(desk, PDF, customer="Someone else")["status"] == "ready"
    [row] = html.fromstring(desk.get("/memory", params={"q": "werksnorm"}).text).xpath("//tbody/tr")
    assert UNKNOWN in row.text_content() and "All customers" in row.text_content()
    desk.post(f"/memory/{row.get('id').removeprefix('entry-')}", data={"choice": "forget"})
    assert start(desk, PDF)["status"] == "waiting"


@pytest.mark.parametrize(
    "sentence",
    [
        "Please do not go ahead with it until you hear from me.",
        "Change item 2 to 25 mm.",
        "Please send twice the quantity.",
        "The belts must have a zorbium coating.",
        "They have to be 3 mm narrower.",
        "Die Bestellung ist storniert.",
        "Twelve of each.",
        "La même en plus long.",
        "Must be non-marking.",
        "Ends prepared for clamping.",
        "Uiteinden voorbereid voor klemplaat.",
    ],
)
def test_what_names_or_stops_or_changes_something_is_never_remembered(desk, sentence):
    order = mail_order(f"Hello,\n\n{LINES}{sentence}\n")
    quote = start(desk, order, "order.eml")
    [text] = doubts(quote)
    assert [dismiss(desk, quote, reach).status_code for reach in ("customer", "all")] == [422, 422]
    assert check(desk, order, "order.eml", f"{LISTS}/{text['id']}/all/remember").status_code == 422
    assert desk.get(f"{QUOTES}/{quote['id']}").json()["revision"] == 1


@pytest.mark.parametrize(
    "footer",
    [
        "Alle gelieferten Teile müssen frei von lackbenetzungsstörenden Substanzen sein.",
        "All parts must be free of silicone.",
        "Tutti i particolari devono essere certificati ATEX.",
    ],
)
def test_a_plain_requirement_is_not_remembered_in_a_footer_either(desk, footer):
    quote = start(desk, mail_order(f"{LINES}Regards\nPriya\n-- \nThornmere Ltd\n{footer}\n"), "order.eml")
    assert dismiss(desk, quote, "customer").status_code == 422
    assert "so it cannot be remembered" in desk.get(f"/quotes/{quote['id']}").text


def test_an_entry_holds_only_while_the_rules_find_its_text_merely_unknown(desk):
    order = mail_order(f"Hello,\n\n{LINES}Die Bestellung ist storniert.\n")
    with desk.app.state.quote_store.database.transaction(writes=True) as sql:
        row = "text", "", "die bestellung ist storniert", "", "", "", "anna", "2027-01-04T09:00:00+00:00"
        sql.execute("INSERT INTO memory VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)", row)
    assert start(desk, order, "order.eml")["status"] == "waiting"
    assert "ok" not in verdicts(check(desk, order, "order.eml"))


def test_dismissing_a_text_that_was_read_takes_nothing_out_of_the_lines(desk):
    quote = start(desk, mail_order(f"Hello,\n\n{LINES}All belts welded.\n"), "order.eml")
    [text] = [text for text in quote["texts"] if "welded" in text["text"]]
    assert text["state"] == "passed"
    assert dismiss(desk, quote, text=text).json()["lines"] == quote["lines"]
    assert dismiss(desk, quote, "all", text).status_code == 422


def test_a_change_that_the_text_asks_for_is_one_step(desk):
    order = mail_order(f"Hello,\n\n{LINES}As discussed, change item 2 to 25 mm. The rest is fine.\n")
    [text] = doubts(start(desk, order, "order.eml"))
    assert f'id="text-{text["id"]}"' in check(desk, order, "order.eml").json()["html"]
    page = check(desk, order, "order.eml", "/timing-belt/quote-from-list", change=text["id"])
    quote = desk.get(f"{QUOTES}/{page.url.path.rpartition('/')[2]}").json()
    assert quote["status"] == "ready"
    assert [line["overruled"] for line in quote["lines"]] == [
        [],
        [{"field": "width_mm", "was": 16, "is": 25}],
    ]


@pytest.mark.parametrize(
    ("sender", "to", "above", "customer"),
    [
        ("Priya <Priya@Thornmere.example>", "sales@ours.example", "", "thornmere.example"),
        ("priya@thornmere.example", "sales@ours.example, boss@thornmere.example", "", "thornmere.example"),
        ("jan.smit@gmail.com", "sales@ours.example", "", "jan.smit@gmail.com"),
        (
            "tom@ours.example",
            "sales@ours.example",
            "From: Priya <p@thornmere.example>\n",
            "thornmere.example",
        ),
    ],
)
def test_a_customer_is_known_by_the_sender(desk, sender, to, above, customer):
    assert start(desk, mail_order(above + LINES, sender, to), "order.eml")["customer"] == customer


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("BTW NL8012.34.567.B01 | KvK 08123456", ["NL801234567B01"]),
        ("P.IVA 01234567890, TVA FR 40 303 265 045", ["IT01234567890", "FR40303265045"]),
        ("CHE-123.456.789 MWST", ["CHE123456789"]),
        ("IBAN DE89 3704 0044 0532 0130 00, BE68 5390 0754 7034, DE89370400440532013000", []),
        ("Ihre USt-IdNr.: NL801234567B01, USt-IdNr.: DE811223344", ["DE811223344"]),
    ],
)
def test_vat_numbers_are_found_but_not_ours_or_an_iban(belts, text, numbers):
    assert list(vat_numbers(text, words_of(belts))) == numbers


def test_a_corrected_customer_is_kept_and_brings_their_own_memory(desk):
    rename(desk, start(desk, PDF), "Kaltenborn")
    second = start(desk, PDF)
    assert second["customer"] == "Kaltenborn"
    dismiss(desk, second, "customer")
    third = start(desk, PDF)
    assert (third["status"], rename(desk, third, "Another firm")["status"]) == ("ready", "waiting")


def test_no_paper_is_addressed_to_a_domain_or_a_vat_number(desk):
    def addressee(number):
        return html.fromstring(desk.get(f"/quotes/{number}/document").text).findtext(".//address/b")

    mailed = start(desk, mail_order("See attached.", attachments={"po.pdf": PDF}), "po.eml")
    copy = desk.post(f"/quotes/{mailed['id']}/copy").url.path.rpartition("/")[2]
    assert not addressee(mailed["id"]) and not addressee(copy)
    assert not addressee(start(desk, PDF)["id"])

    dismiss(desk, mailed, "customer")
    by_vat_number = start(desk, PDF)
    assert by_vat_number["customer"] == "thornmere.example" and not addressee(by_vat_number["id"])
    assert addressee(rename(desk, by_vat_number, "Thornmere Ltd")["id"]) == "Thornmere Ltd"
    assert addressee(start(desk, PDF)["id"]) == "Thornmere Ltd"


def test_a_customer_who_gets_a_name_is_still_the_one_of_their_earlier_quotes(desk):
    quoted = dismiss(desk, start(desk, PDF), "customer").json()
    order = rename(desk, start(desk, PDF), "Kaltenborn")
    stranger = start(desk, pdf_order("25 T10/1250", vat="DE 999 223 344"))
    pages = [desk.get(f"/quotes/{each['id']}?with={quoted['id']}").text for each in (order, stranger)]
    assert ["for another customer" in page for page in pages] == [False, True]
    assert "Werksnorm" in desk.get("/memory", params={"q": "Kaltenborn"}).text


def test_a_portals_domain_does_not_make_two_companies_one(desk):
    def through_portal(content):
        return start(
            desk, mail_order("See attached.", "po@portal.example", attachments={"po.pdf": content}), "po.eml"
        )

    dismiss(desk, through_portal(PDF), "customer")
    assert through_portal(PDF)["status"] == "ready"
    assert through_portal(pdf_order("25 T10/1250", vat="DE 999 223 344"))["status"] == "waiting"


def test_a_column_mapping_is_remembered_but_never_that_a_column_is_not_read(desk):
    order, address = b"Description;Qty;Zq\n25 T10/1250;4;8\n", f"{LISTS}/columns/customer/remember"
    assert check(desk, order, "a.csv", address, customer="Acme", map="column C=").status_code == 422
    assert (
        check(desk, order, "a.csv", address, customer="Acme", map="column C=pulley_teeth").status_code == 200
    )
    moved = b"Zq;Description;Qty\n9;25 T10/1250;4\n"
    assert start(desk, moved, "b.csv", customer="ACME")["lines"][0]["result"]["inputs"]["pulley_teeth"] == 9
    assert (
        start(desk, moved, "b.csv", customer="Other")["lines"][0]["result"]["inputs"].get("pulley_teeth")
        is None
    )


def test_a_list_uses_the_memory_only_for_those_who_may_see_quotes_and_batch_only_with_data(
    desk, data, tmp_path
):
    dismiss(desk, start(desk, PDF), "customer")
    assert verdicts(check(desk, PDF)) == ["ok", "ok"]
    stranger = desk.post(LISTS, files={"file": ("order.pdf", PDF)}, headers={"Authorization": ""})
    assert verdicts(stranger) == ["review", "review"]

    (tmp_path / "order.pdf").write_bytes(PDF)
    command = [str(tmp_path / "order.pdf"), "--strict"]
    plain = CliRunner().invoke(batch, command, env={"CONFIGURATOR_DATA": str(data)})
    assert (plain.exit_code, plain.stdout.count("Werksnorm")) == (1, 1)
    remembering = CliRunner().invoke(batch, [*command, "--data", str(data)])
    assert remembering.exit_code == 0 and "had it remembered" in remembering.output


def test_reports_for_people_state_a_doubt_about_the_order_once(desk, tmp_path):
    from openpyxl import load_workbook

    page = check(desk, PDF).json()
    assert page["html"].count("is not known to be harmless") == 1 and "Werksnorm" not in str(
        [line["reasons"] for line in page["lines"]]
    )
    workbook = load_workbook(io.BytesIO(check(desk, PDF, address="/timing-belt/workbook").content))
    cells = [str(cell) for sheet in workbook for row in sheet.values for cell in row]
    assert sum("is not known to be harmless" in cell for cell in cells) == 1
    (tmp_path / "order.pdf").write_bytes(PDF)
    for report in (tmp_path / "report.html", tmp_path / "report.txt"):
        CliRunner().invoke(batch, [str(tmp_path / "order.pdf"), "-o", str(report)])
        assert report.read_text("utf-8").count("is not known to be harmless") == 1


def test_reports_for_programs_mark_a_doubt_about_the_order_on_each_line(tmp_path):
    (tmp_path / "order.pdf").write_bytes(pdf_order("25 T10/1250", "25 T10/1000"))
    for name in ("out.csv", "out.jsonl"):
        CliRunner().invoke(batch, [str(tmp_path / "order.pdf"), "-o", str(tmp_path / name)])
    rows = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()
    assert [row.count("About the whole order.") for row in rows if "T10" in row] == [1, 1]
    records = map(json.loads, (tmp_path / "out.jsonl").read_text("utf-8").splitlines())
    marks = [sorted(finding["whole_order"] for finding in record["findings"]) for record in records]
    assert marks == [[True], [False, True]]


def test_a_line_says_which_of_several_doubts_hold_it(desk):
    quote = start(desk, mail_order(f"{LINES}Must be kosher. Ends prepared for clamping."), "order.eml")
    page = html.fromstring(desk.get(f"/quotes/{quote['id']}").text)
    assert page.xpath("//*[@id='line-1']//q/text()") == ["Must be kosher.", "Ends prepared for clamping."]


def test_the_original_is_kept_as_it_came_for_those_who_may_see_the_quote(desk):
    page = b"<html><script>alert(1)</script><table><tr><td>Description<td>Qty<tr><td>25 T10/1250<td>4</table>"
    number = start(desk, page, "order.html")["id"]
    answer = desk.get(f"{QUOTES}/{number}/original")
    assert (answer.content, answer.headers["content-type"]) == (page, "application/octet-stream")
    assert answer.headers["content-disposition"].startswith('attachment; filename="order.html"')
    for path in (
        f"{QUOTES}/{number}/original",
        f"/quotes/{number}/originals",
        f"/quotes/{number}/originals/1",
        "/memory",
    ):
        assert desk.get(path, headers={"Authorization": ""}).status_code == 401


def test_the_viewer_marks_the_very_words_and_holds_nothing_of_the_customers_but_text(desk):
    body = f"Hello,\n\n{LINES}Thanks. Ausführung gemäß Werksnorm\nZugspitze.\n<img onerror=f()>"
    quote = start(desk, mail_order(body), "order.eml")
    original = desk.get(f"/quotes/{quote['id']}/originals").text
    assert marked(original, "line-2") == ["2. 2 pcs 16 AT5/600"]
    assert "Thanks" not in "".join(
        marked(original, next(t["id"] for t in doubts(quote) if "Werksnorm" in t["text"]))
    )
    assert not html.fromstring(original).xpath("//img | //script | //*[@onerror]")
    sheet = check(desk, b"Description;Qty\n25 T10/1250;4\n16 AT5/600;2\n", "a.csv").json()["original"]
    assert marked(sheet, "line-2") == ["16 AT5/600", "2"]


def test_a_line_of_an_attached_pdf_is_marked_where_it_is_printed(desk):
    number = start(desk, mail_order("See attached.", attachments={"po.pdf": PDF}), "po.eml")["id"]
    original = html.fromstring(desk.get(f"/quotes/{number}/originals").text)
    [box] = original.xpath("//*[@data-marks='line-2']/rect")
    assert float(box.get("y")) < 842 - 660 < float(box.get("y")) + float(box.get("height"))
    drawn = desk.get(f"/quotes/{number}/originals/1", params={"attachment": "0", "page": 1})
    assert Image.open(io.BytesIO(drawn.content)).width == 1400
    assert desk.get(f"/quotes/{number}/originals/1", params={"attachment": "1"}).status_code == 422


def test_a_photo_is_shown_so_that_its_lines_can_be_typed(desk):
    photo = io.BytesIO()
    Image.new("RGB", (60, 40), "white").save(photo, "PNG")
    quote = start(desk, photo.getvalue(), "fax.png")
    assert quote["lines"] == []
    assert desk.get(f"/quotes/{quote['id']}/originals/1").headers["content-type"] == "image/jpeg"
    typed = check(desk, photo.getvalue(), "fax.png", typed=LINES)
    assert verdicts(typed) == ["ok", "ok"] and re.search(r'<img[^>]+data-page="1"', typed.json()["original"])


def test_a_store_of_version_1_takes_originals_and_memory_and_its_backup_has_them(tmp_path):
    for name in ("old", "restored"):
        (tmp_path / name).mkdir()
    shutil.copy(Path(__file__).parents[2] / "quotes/files/version-1.sqlite", tmp_path / "old/quotes.sqlite")

    def served(name):
        app = create_app(data=tmp_path / name, access=SecretLink("s3cret"))
        return TestClient(app, headers={"Authorization": "Bearer s3cret"})

    with served("old") as old:
        assert old.get(f"{QUOTES}/1").json()["texts"] == []
        assert old.get(f"{QUOTES}/1/original").status_code == 404
        quote = dismiss(old, start(old, PDF), "customer").json()
        old.app.state.quote_store.database.back_up(tmp_path / "restored/quotes.sqlite")
    with served("restored") as restored:
        assert restored.get(f"{QUOTES}/{quote['id']}/original").content == PDF
        assert UNKNOWN in restored.get("/memory").text
