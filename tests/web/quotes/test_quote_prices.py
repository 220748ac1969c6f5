"""Prices in a quote, its letters, and an order against it. The list prices are those of examples/prices."""

import io
import re
import shutil
from pathlib import Path

import openpyxl
import pytest
from fastapi.testclient import TestClient

from configurator.quotes.ordering.earlier_quotes import numbers_in
from configurator.web import create_app
from configurator.web.identity import SecretLink

EXAMPLE = Path(__file__).parents[3] / "examples" / "prices"
BELT = "50 AT10/1500"  # 40.00 a piece, 38.00 from 5 pieces and 36.00 from 10
UNPRICED = "50 AT10/1500 FDA"


class Desk:
    """Sales at work on a server of their own."""

    def __init__(self, client, rules):
        self.client, self.rules = client, rules

    def start(self, *lines, **head):
        """Start a quote with lines that are each a designation, a quantity and perhaps a price."""
        body = [
            {"inputs": {"designation": text}, "quantity": quantity, "unit_price": next(iter(price), None)}
            for text, quantity, *price in lines
        ]
        answer = self.client.post("/api/v1/quotes", json={"customer": "Müller AG", "lines": body} | head)
        assert answer.status_code == 201, answer.text
        return answer.json()

    def paste(self, text, customer="Müller AG"):
        page = self.client.post("/quotes", data={"customer": customer, "text": text})
        return self.client.get(f"/api/v1{page.url.path}").json()

    def fresh(self, quote):
        return self.client.get(f"/api/v1/quotes/{quote['id']}").json()

    def put(self, quote, line, **changes):
        body = {"revision": self.fresh(quote)["revision"], **changes}
        return self.client.put(f"/api/v1/quotes/{quote['id']}/lines/{line}", json=body).json()

    def post(self, quote, path, /, **fields):
        fields["revision"] = self.fresh(quote)["revision"]
        return self.client.post(f"/quotes/{quote['id']}/{path}", data=fields)

    def read(self, quote, path=""):
        html = self.client.get(f"/quotes/{quote['id']}{path}").text
        return " ".join(re.sub(r"<style>.*?</style>|<[^>]+>", " ", html, flags=re.DOTALL).split())

    def differences(self, order, quote=None):
        query = {"with": quote["id"]} if quote else {}
        answer = self.client.get(f"/api/v1/quotes/{order['id']}/comparison", params=query).json()
        return [(item["line"], item["field"], item["was"], item["is"]) for item in answer["differences"]]


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    folder = tmp_path_factory.mktemp("desk")
    rules = shutil.copytree(EXAMPLE, folder / "house")
    app = create_app(rules, data=folder / "data", access=SecretLink("a-secret-for-the-tests"))
    with TestClient(app, headers={"Authorization": "Bearer a-secret-for-the-tests"}) as client:
        yield Desk(client, rules)


@pytest.fixture
def rewrite(desk):
    """Change a file of the house folder, until the test ends."""
    originals = {}

    def rewrite(file, old, new):
        path = desk.rules / file
        text = originals.setdefault(path, path.read_text("utf-8"))
        assert old in text
        path.write_text(text.replace(old, new), "utf-8")
        desk.client.app.state.live_rules.refresh()

    yield rewrite
    for path, text in originals.items():
        path.write_text(text, "utf-8")
    desk.client.app.state.live_rules.refresh()


def prices(quote):
    return [line["price"] and (line["price"]["unit"], line["price"]["total"]) for line in quote["lines"]]


def history(quote, action):
    return [event["detail"].replace("\xa0", " ") for event in quote["history"] if event["action"] == action]


def test_the_discount_is_rounded_once_a_piece_and_spares_typed_prices(desk):
    quote = desk.start((BELT, 7), (BELT, 3, 0.1), ("Grease", 1.5, 1.005), discount_percent=12.25)
    # 38.00 × 0.8775 = 33.345
    assert prices(quote) == [(33.35, 233.45), (0.1, 0.3), (1.01, 1.52)]
    assert (quote["total"], quote["currency"]) == (235.27, "EUR")
    body = {"revision": 1, "discount_percent": 0}
    changed = desk.client.patch(f"/api/v1/quotes/{quote['id']}", json=body).json()
    assert (changed["total"], changed["customer"]) == (267.82, "Müller AG")
    assert history(changed, "terms") == ["Discount (%): 0 → 12.25", "Discount (%): 12.25 → 0"]


def test_the_price_is_for_the_lines_own_quantity_and_not_that_of_its_text(desk):
    quote = desk.paste(f"10x {BELT}")
    assert prices(quote) == [(36, 360)]
    assert prices(desk.put(quote, 1, quantity=2)) == [(40, 80)]
    assert prices(desk.put(quote, 1)) == [(40, 80)]


def test_a_line_without_a_price_waits_until_one_is_typed(desk):
    quote = desk.start((UNPRICED, 2), ("Freight", 1))
    desk.post(quote, "carry")
    body = {"revision": 2, "rule": "no-price", "decision": "accept", "reason": "Later"}
    assert desk.client.post(f"/api/v1/quotes/{quote['id']}/lines/1/decisions", json=body).status_code == 422
    waiting = desk.fresh(quote)
    assert ([line["status"] for line in waiting["lines"]], waiting["total"]) == (["waiting"] * 2, None)
    desk.post(quote, "lines/1/price", unit_price="1.250,50")
    desk.post(quote, "lines/2/price", unit_price="0")
    priced = desk.fresh(quote)
    assert (priced["status"], priced["total"]) == ("ready", 2501)
    assert desk.put(quote, 1, unit_price=None)["status"] == "waiting"
    assert history(desk.fresh(quote), "priced") == ["– → 1,250.50 EUR", "– → 0.00 EUR", "1,250.50 → –"]


@pytest.mark.parametrize(
    ("path", "field", "text"),
    [("lines/1/price", "unit_price", text) for text in ("1.250", "-3", "12 CHF", "cheap", "9" * 12)]
    + [("terms", "discount_percent", text) for text in ("101", "-1", "5+3")],
)
def test_an_amount_that_is_unclear_or_impossible_is_refused(desk, path, field, text):
    quote = desk.start((BELT, 1))
    assert desk.post(quote, path, **{field: text}).status_code == 422
    assert desk.fresh(quote)["revision"] == 1


def test_a_typed_price_holds_for_its_product_alone(desk):
    quote = desk.start((BELT, 2, 31))
    assert prices(desk.put(quote, 1, quantity=3, inputs={"designation": BELT, "pulley_teeth": 30})) == [
        (31, 93)
    ]
    assert prices(desk.put(quote, 1, inputs={"designation": "50 AT10/1503"})) == [None]
    assert desk.put(quote, 1, inputs={"designation": "32 AT10/1500"})["lines"][0]["unit_price"] is None


def test_a_stored_price_stays_and_a_newer_list_shows_as_a_difference(desk, rewrite):
    quote = desk.start((BELT, 5))
    rewrite("catalog/timing-belt/quantity-breaks.yaml", "0.95", "0.97")
    desk.post(quote, "terms", discount_percent="10 %")
    desk.put(quote, 1, unit_price=30)
    stored = desk.put(quote, 1, unit_price=None)
    assert (prices(stored), stored["status"]) == ([(34.2, 171)], "ready")
    assert "List price: 38.00 → 38.80" in desk.read(quote)
    assert "Unit price: 38" not in desk.read(quote)
    assert prices(desk.put(quote, 1)) == [(34.92, 174.6)]


def test_a_figure_that_only_the_drawing_has_shows_as_a_difference(desk, request):
    quote = desk.start(("50 T10/5000 V with 100 flights, flight thickness 5 mm, pulley 25 teeth", 2))
    table = desk.rules / "catalog/timing-belt/belt-geometry.yaml"
    refresh = desk.client.app.state.live_rules.refresh
    table.write_text("source: Test\nrows: [{profile: T10, thickness_mm: 4.8}]", "utf-8")
    request.addfinalizer(refresh)
    request.addfinalizer(table.unlink)
    refresh()
    assert "The drawing rests on other figures. Belt height: 4.5 mm → 4.8 mm" in desk.read(quote)


def test_the_filter_finds_a_closed_quote_by_its_status_under_todays_rules(desk, rewrite):
    def listed(status):
        answer = desk.client.get("/api/v1/quotes", params={"status": status}).json()
        return [item["id"] for item in answer["quotes"]]

    quote = desk.start((BELT, 5))
    desk.post(quote, "close")
    rewrite("catalog/timing-belt/delivery-terms.yaml", "5, least_pieces: 1", "5, least_pieces: 6")
    assert quote["id"] in listed("waiting")
    assert quote["id"] not in listed("ready")


def test_the_quotation_has_the_letterhead_and_net_prices_only(desk):
    head = {"address": "Hauptstrasse 1\r\n8000 Zürich", "valid_until": "2031-03-04", "lang": "de"}
    quote = desk.start((BELT, 40), ("Fracht", 1, 77), discount_percent=7.5, **head)
    text = desk.read(quote, "/document?all_sheets=on")
    # 34.00 × 0.925 = 31.45. Freight is not carried yet.
    for words in (
        "Example Drives",
        "8000 Zürich",
        "4. März 2031",
        "31,45 1.258,00",
        "netto 1.258,00",
        "ab Werk",
    ):
        assert words in text
    assert not re.findall(r"Rabatt|7,5 ?%|34,00|40,00|77|0,85", text)
    assert "Preis" not in text.partition("Freigegeben")[2]


def test_a_note_that_shows_the_prices_working_stays_off_the_paper(desk, rewrite):
    check = "{require: belt_price < 10, severity: note, message: {en: 'Base price {{ belt_price }}.'}}"
    rewrite("rules/timing-belt/prices.yaml", "\nvalues:\n", f"\nchecks:\n  break: {check}\nvalues:\n")
    quote = desk.start((BELT, 10))
    assert "Base price 40" in desk.read(quote)
    assert "Base price" not in desk.read(quote, "/document?all_sheets=on")


def test_only_a_line_that_needs_a_drawing_has_a_sheet(desk):
    flights = {
        "designation": "50 T10/5000 V",
        "pulley_teeth": 25,
        "flight_count": 100,
        "flight_thickness_mm": 4,
    }
    quote = desk.put(desk.start((BELT, 1), (BELT, 2)), 2, inputs=flights)
    for point in quote["lines"][1]["open"]:
        desk.post(quote, "lines/2/decisions", decision="accept", reason="Seen", **point)
    for paper in ("quotation", "confirmation", "supplier"):
        html = desk.client.get(f"/quotes/{quote['id']}/document?paper={paper}").text
        assert re.findall(r'id="sheet-(\d)"', html) == ["2"]


def test_the_supplier_gets_their_language_and_neither_prices_nor_the_customer(desk):
    quote = desk.start((BELT, 3), ("Freight", 1, 77), ("50 AT10/1503", 1), reference="PO-9", lang="fr")
    desk.post(quote, "carry")
    text = desk.read(quote, "/document?paper=supplier&all_sheets=on")
    assert all(words in text for words in ("Bestellung", "Musterriemen", BELT, "Bestellung: 2, 3"))
    assert not re.findall(r"Müller|PO-9|EUR|40,00|120,00|Freight|1503|ab Werk|Lieferzeit", text)


def test_the_sender_is_warned_of_accepted_words_that_the_supplier_does_not_get(desk):
    quote = desk.start((f"{BELT} mit Sonderprägung", 1))
    desk.post(quote, "lines/1/decisions", decision="accept", reason="Seen", **quote["lines"][0]["open"][0])
    warning, _, letter = desk.read(quote, "/document?paper=supplier").partition("Example Drives")
    assert ("Sonderprägung" in warning, BELT in letter) == (True, True)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("valid_days: 30", "valid_days: soon", "line 9: valid_days"),
        ("company:", "compnay:", "line 3: compnay"),
    ],
)
def test_a_faulty_letterhead_is_named_and_stops_only_the_papers(desk, rewrite, run_cli, old, new, words):
    quote = desk.start((BELT, 1))
    rewrite("letterhead/letterhead.yaml", old, new)
    assert words in desk.read(quote, "/document")
    assert "40.00" in desk.read(quote, f"?with={quote['id']}")
    checked = run_cli("rules", "check", desk.rules)
    assert (checked.exit_code, "letterhead.yaml" in checked.stdout + checked.stderr) == (2, True)


def test_an_orders_own_price_is_pointed_out_and_the_workbook_has_numbers(desk):
    order = desk.paste(f"Pos\tDescription\tQty\tUnit price\n10\t{BELT}\t2\t39.50\n20\t{BELT}\t5\t38.00\n")
    assert re.findall(r"order states (\S+) a piece", desk.read(order)) == ["39.50"]
    assert desk.read(order, "/document?paper=confirmation").count("Differs from the price of 39.50") == 1
    content = desk.client.get(f"/quotes/{order['id']}/export?format=xlsx").content
    titles, first, _ = openpyxl.load_workbook(io.BytesIO(content)).active.values
    row = dict(zip(titles, first, strict=True))
    wanted = {"position": "10", "unit": "pcs", "unit_price": 40, "total": 80, "order_price": 39.5}
    assert {name: row[name] for name in wanted} == wanted
    assert row["product_key"] == order["lines"][1]["result"]["product_key"]


def test_an_order_differs_in_product_quantity_and_price_whatever_its_sequence(desk):
    quote = desk.start((BELT, 2), (BELT, 10), ("25 T5/990", 1), ("Freight", 1, 9), ("32 T10/2000 V", 1, 20))
    desk.post(quote, "carry")
    order = desk.start(("25 T5/990 PAZ", 1), (BELT, 10), (BELT, 3), ("Bolt M8", 4), ("32 T10/2000 V", 1, 19))
    product, *others = desk.differences(order, quote)
    assert (product[:2], "PAZ" in product[2], "PAZ" in product[3]) == ((1, "product"), False, True)
    assert [item for item in others if item[0] != 1] == [
        (3, "quantity", 2, 3),
        (4, "extra", None, "4 × “Bolt M8”"),
        (5, "price", 20, 19),
        (None, "missing", "1 × “Freight”", None),
    ]
    assert desk.differences(quote, quote) == []


def test_an_order_finds_its_quote_and_takes_over_what_was_ordered_as_quoted(desk):
    quote = desk.start((BELT, 2), ("25 T5/990", 9, 7), (BELT, 60, 20), discount_percent=10, address="Zürich")
    order = desk.paste(f"As per your quote no. {quote['id']}:\n2x {BELT}\n9x 25 T5/990\n1x {BELT}", "")
    assert desk.differences(order) == [(3, "quantity", 60, 1)]
    desk.post(order, "quoted-prices", quote=quote["id"])
    taken = desk.fresh(order)
    assert prices(taken) == [(36, 72), (7, 63), (36, 36)]
    assert (taken["customer"], taken["address"]) == ("Müller AG", "Zürich")
    assert desk.client.get(f"/api/v1/quotes/{quote['id']}/comparison").status_code == 422


def test_a_pasted_table_finds_the_quote_that_is_named_above_it(desk):
    quote = desk.start((BELT, 2))
    order = desk.paste(f"Ihr Angebot Nr. {quote['id']}\n\nPos\tBezeichnung\tMenge\n10\t{BELT}\t3\n")
    assert desk.differences(order) == [(1, "quantity", 2, 3)]
    assert "This order against" in desk.read(order)


def test_an_order_is_told_of_a_quote_that_was_not_for_it(desk):
    quote = desk.start(("50 AT10/1503", 1), customer="Jansen", valid_until="2020-01-31")
    order = desk.start(("50 AT10/1503", 1))
    text = desk.read(order, f"?with={quote['id']}")
    assert all(
        words in text for words in ("another customer", "until 2020-01-31", "Not confirmed in the quote")
    )


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("gemäss Ihrem Angebot Nr. 12 vom 3.1.2027", [12]),
        ("Angebots-Nr.: 12", [12]),
        ("uw offertenummer 12.", [12]),
        ("selon votre devis n° 12", [12]),
        ("come da Vs. offerta n. 12", [12]),
        ("Quote #12 and quotation 13", [12, 13]),
        ("Ihr Angebot 3.1.2027", []),
        ("Order 12", []),
    ],
)
def test_a_quotes_number_is_found_in_five_languages(text, numbers):
    assert numbers_in(text) == numbers


def test_a_customers_own_number_is_offered_to_that_customer_alone(desk):
    first = desk.paste(f"Part no.\tDescription\nK-4711\t10x {BELT}\nK-4712\t1x 50 AT10/1503\n", "Jansen BV")
    table = "Part no.\tDescription\tQty\nK-4711\t\t2\nK-4712\tTiming belt\t1\n"
    assert "Use this" not in desk.read(desk.paste(table, "Jansen"))
    order = desk.paste(table, "Jansen B.V.")
    assert (desk.read(order).count("Use this"), order["lines"][0]["status"]) == (1, "waiting")
    desk.post(order, "lines/1/earlier-article", quote=first["id"])
    line = desk.fresh(order)["lines"][0]
    assert (line["status"], line["article"], line["price"]["total"]) == ("ready", "K-4711", 80)
    assert line["result"]["product_key"] == first["lines"][0]["result"]["product_key"]


@pytest.mark.parametrize(
    ("description", "status"), [("Timing belt", "ready"), ("Timing belt AT5", "waiting")]
)
def test_what_the_line_says_itself_is_checked_against_the_earlier_article(desk, description, status):
    first = desk.paste(f"Part no.\tDescription\tQty\nD-17\t{BELT}\t1\n", "Dupont")
    order = desk.paste(f"Part no.\tDescription\tQty\nD-17\t{description}\t3\n", "Dupont")
    assert desk.post(order, "lines/1/earlier-article", quote=first["id"]).status_code == 200
    assert desk.fresh(order)["status"] == status, desk.fresh(order)["lines"][0]["result"]["findings"]


def test_a_number_that_our_articles_lack_is_offered_too_and_brings_its_remark(desk, run_cli, tmp_path):
    (tmp_path / "articles.csv").write_text("article,designation\n103001,25 T5/990\n")
    run_cli("rules", "import", tmp_path / "articles.csv", "--table", "articles", "--rules", desk.rules)
    first = desk.paste(f"Part no.\tDescription\tQty\tRemarks\nZ-88\t{BELT}\t1\tPAZ\n", "Rossi")
    order = desk.paste("Part no.\tQty\nZ-88\t2\n103001\t1\n", "Rossi")
    desk.post(order, "lines/1/earlier-article", quote=first["id"])
    theirs, ours = desk.fresh(order)["lines"]
    assert (theirs["status"], theirs["result"]["inputs"]["facing"]) == ("ready", "PAZ")
    assert ours["status"] == "ready"
    assert ",103001,EUR,9.95," in desk.client.get(f"/quotes/{order['id']}/export?format=csv").text


@pytest.fixture
def articles(desk, run_cli, tmp_path):
    (tmp_path / "erp.csv").write_text(f"article,designation\n103001,{BELT}\n103002,{BELT} stainless\n")
    run_cli("rules", "import", tmp_path / "erp.csv", "--table", "articles", "--rules", desk.rules)
    desk.client.app.state.live_rules.refresh()


def article_of(quote):
    line = quote["lines"][0]
    return line["status"], line["result"]["house_article"]


@pytest.mark.parametrize("description", ["", BELT])
def test_a_line_stays_the_belt_that_our_article_number_stands_for(desk, articles, description):
    order = desk.paste(f"Part no.\tDescription\tQty\n103002\t{description}\t2\n")
    desk.post(order, "lines/1", quantity="3")
    assert article_of(desk.fresh(order)) == ("ready", "103002")
    assert article_of(desk.put(order, 1, quantity=4)) == ("ready", "103002")
    form = desk.client.get(f"/quotes/{order['id']}/lines/1/form").url
    desk.client.post(f"/timing-belt/to-quote?{form.query.decode()}")
    assert article_of(desk.fresh(order)) == ("ready", "103002")
    copy = desk.post(order, "copy").url.path
    assert article_of(desk.client.get(f"/api/v1{copy}").json()) == ("ready", "103002")


def test_an_unknown_number_is_named_until_it_is_corrected(desk, articles):
    order = desk.paste("Part no.\tQty\n103999\t2\n")
    desk.post(order, "lines/1", quantity="3")
    assert all(words in desk.read(order) for words in ("3 × “103999”", "103999 is not in our list"))
    desk.post(order, "lines/1", article="103002")
    assert article_of(desk.fresh(order)) == ("ready", "103002")
    desk.post(order, "lines/1", article="")
    assert article_of(desk.fresh(order)) == ("waiting", None)


def test_a_number_in_the_text_changes_with_the_text(desk, articles):
    quote = desk.start(("103001", 2))
    desk.post(quote, "lines/1", quantity="3")
    desk.post(quote, "lines/1", **{"input.designation": "103002"})
    assert article_of(desk.fresh(quote)) == ("ready", "103002")
