"""The quantity is part of the verdict, and a line keeps its order's number, position and price."""

from email.message import EmailMessage
from pathlib import Path

import pytest
from list_files import lines, opened, reasons, xlsx

from configurator.configuration import Configuration
from configurator.orders import configurations_in, open_list

BELT = "25 T10/1250"
ASKED = None


def quantities(belts, text, name="list.csv"):
    """Give the quantity of each line that is ok, and ASKED for any other."""
    results = [line.result for line in lines(belts, text, name)]
    assert all(result.quantity for result in results if result.verdict == "ok")
    return [result.quantity if result.verdict == "ok" else ASKED for result in results]


def mail(body, subject="Order", **attachments):
    message = EmailMessage()
    message["Subject"] = subject
    message.set_content(body)
    for name, text in attachments.items():
        message.add_attachment(text.encode(), "text", "csv", filename=f"{name}.csv")
    return bytes(message)


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        *[(cell, 10) for cell in ("10", "10,00 Unité(s)", "10.00 Unit(s)", "10 Stuk(s)", "10x", "n. 10")],
        ("20.00 Units (2 Box)", 20),
        *[
            (cell, ASKED)
            for cell in ("0", "-2", "1.67", "", "tbd", "2-3", "ca. 5", "3 x 10", "2 Paar", "1 set")
        ],
    ],
)
def test_a_quantity_is_a_whole_number_of_pieces_or_a_question(belts, cell, expected):
    assert quantities(belts, f"Description;Qty\n{BELT};{cell}\n{BELT};1\n") == [expected, 1]


@pytest.mark.parametrize(
    ("titles", "cells", "expected"),
    [
        ("Qty;Unit", "3;Box of 10", ASKED),
        ("Qty;Unit", "2;Dozen", ASKED),
        ("Menge;ME", "2;XYZ", ASKED),
        ("U.M.;Q.tà", "NR;4", 4),
        ("Unit;Place;Qty", "Filler;Hall;4", 4),
        ("Qty (boxes)", "3", ASKED),
        ("Qty per machine", "2", ASKED),
        ("Einbaumenge", "2", ASKED),
        ("Benötigte Menge", "2", 2),
        ("Qty installed;In stock;To order", "2;1;3", 3),
        ("Qty in stock;Qty", "9;3", 3),
        ("Qty;Pieces", "2;20", ASKED),
        ("Amount", "4", 4),
        ("Units", "4", 4),
        ("Menge;Bestellen", "4;1", 4),
        ("Menge;Bestellen", "4;nein", ASKED),
        ("Required;Qty", "12.01.2027;4", 4),
        ("Boxes", "4", ASKED),
        ("Qty;Pack size", "4;10", ASKED),
        ("Qty;Unit;Pack size", "40;pcs;10", 40),
        ("Qty;Lot", "4;4711", 4),
        ("Amount;Price;Total", "400;0.79;316.00", 400),
        ("Antal;Pris;Belopp", "6;12,50;75,00", 6),
        ("Qty;Price;Amount", "6.000;90;540", 6),
        ("Qty;Price;Amount", "1.000;2;2000", 1000),
        ("Qty;Price;Amount", "4;12.50;100.00", ASKED),
        ("Qty;Price;Amount", "10;12.50;12.50", ASKED),
        ("Qty;Price;Amount", "4;12.50;-50.00", ASKED),
        ("Qty;Price;Discount;Amount", "15;19.20;20;230.40", 15),
        ("Menge;Preis;PE;Betrag", "200;950,00;100;1900,00", 200),
    ],
)
def test_titles_units_and_prices_settle_the_quantity(belts, titles, cells, expected):
    assert quantities(belts, f"Description;{titles}\n{BELT};{cells}\n") == [expected]


SENT = {
    "amount.csv": [400],
    "fraction.csv": [ASKED],
    "metres.csv": [1],
    "numbered-blank-rows.csv": [4],
    "numbered-descriptions.csv": [6, 15, 2],
    "outstanding.csv": [1, ASKED],  # the second has been delivered in full
    "pack-units.csv": [ASKED] * 3,
    "quantity-with-pack.pdf": [20, 2],
    "short-titles.csv": [6],
    "three-decimals.pdf": [6],
    "to-order.csv": [3, ASKED],
    "two-row-titles.pdf": [20],
    "unit-words.csv": [10] * 6,
    "wrapped.eml": [4, 12],
}


@pytest.mark.parametrize("name", SENT)
def test_files_as_they_were_sent_give_their_quantities(belts, name):
    assert quantities(belts, Path(__file__).with_name("files") / "quantities" / name, name) == SENT[name]


def test_a_list_without_quantities_needs_none(belts):
    for text in (f"Description;Qty\n{BELT};\n", f"1;{BELT}\n2;{BELT}\n"):
        assert {(line.result.verdict, line.result.quantity) for line in lines(belts, text)} == {("ok", None)}


def test_a_list_without_a_header_has_its_one_column_of_counts_as_the_quantity(belts):
    assert quantities(belts, f"1;{BELT};4\n2;{BELT};7\n") == [4, 7]
    assert quantities(belts, f"{BELT};4;20\n{BELT};7;25\n") == [ASKED, ASKED]


@pytest.mark.parametrize(
    ("description", "code"),
    [
        ("25 AT10 Meterware", "25 AT10/50000-M"),
        ("25 AT10/50000-M", "25 AT10/50000-M"),
        ("25 AT10/5000-M", ""),
        ("25 AT10", ""),
    ],
)
def test_metres_of_open_belt_are_that_belt(belts, description, code):
    orders = opened(belts, f"Bezeichnung;Menge;ME;Preis\n{description};50;m;21,50\n")
    [line], [kept] = orders.lines(), orders.unchecked_lines()
    assert line.result.output("code") == code
    assert (line.result.quantity, kept.provenance.unit_price) == ((1, 1075) if code else (None, None))


def test_a_figure_under_an_ambiguous_title_sets_no_option(belts):
    [due] = lines(belts, "Bezeichnung;Menge;Geliefert;Offen\n32 AT10/1500;1;0;1\n")
    assert (due.result.verdict, due.result.output("code")) == ("ok", "32 AT10/1500")
    [unclear] = lines(belts, "Bezeichnung;Menge;Offen\n32 AT10/1500;4;1\n")
    assert (unclear.result.verdict, unclear.result.output("code")) == ("review", "32 AT10/1500")


def test_rows_that_are_only_numbered_are_no_lines(belts):
    text = f"Item;Description;Qty;Unit;Total\n1;{BELT};4;pcs;50.00\n2;;;pcs;0.00\n3;;0;;€ -\n"
    assert quantities(belts, text) == [4]


@pytest.mark.parametrize(
    ("text", "expected"),
    [(f"2 x {BELT} per machine", ASKED), (f"{BELT} qty 2.5", ASKED), ("50 m 25 AT10 open", 1)],
)
def test_a_quantity_in_words_is_held_to_the_same(belts, text, expected):
    assert quantities(belts, mail(text), "mail.eml") == [expected]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"4 pcs {BELT}", [4, 2]),
        (BELT, [4, 2]),
        (f"8 pcs {BELT}", [ASKED, ASKED, 2]),
        (f"Also 4 pcs {BELT}", [ASKED, ASKED, 2]),
    ],
)
def test_a_mail_that_repeats_its_attachment_does_not_order_twice(belts, text, expected):
    content = mail(text, list=f"Description;Qty\n{BELT};4\n16 T5/455;2\n")
    assert quantities(belts, content, "mail.eml") == expected


def test_a_subject_with_another_quantity_is_a_question(belts):
    assert quantities(belts, mail(f"4 pcs {BELT}", f"8 x {BELT}"), "mail.eml") == [ASKED, ASKED]


def test_a_mail_that_counts_some_lines_must_count_all(belts):
    assert quantities(belts, mail(f"2 pcs {BELT}\n16 T5/455"), "mail.eml") == [2, ASKED]


@pytest.mark.parametrize(
    ("head", "number"),
    [
        ("Purchase order 4711;;", "4711"),
        ("Bestelbon;27-0130;", "27-0130"),
        ("Firma;Bestellnummer/Datum;\nHavenkade 3;4500318842 / 04.01.2027;", "4500318842"),
        ("Ordine a fornitore;;\nNumero;OF/27/0018;", "OF/27/0018"),
        ("Order;04.01.2027;", None),
        ("Order no. 1234;;\nOrder no. 5678;;", None),
    ],
)
def test_a_line_has_the_number_of_its_order_and_its_position(belts, head, number):
    [line] = lines(belts, f"{head}\nPos;Description;Qty\n00010;{BELT};4\n")
    fields = line.result.to_dict()
    assert (fields["order_number"], fields["position"]) == (number, "00010")


def test_an_export_and_a_mail_give_order_numbers_too(belts):
    export = f"BestNr;Bez1;Bez2;Menge\nB27;Zahnriemen;{BELT};6\nB28;Zahnriemen;{BELT};2\n"
    assert [line.result.order_number for line in lines(belts, export)] == ["B27", "B28"]
    [line] = lines(belts, mail(f"Pos. 3: 2 Stück {BELT}", "Re: Bestellung 4711"), "mail.eml")
    assert (line.result.order_number, line.result.position) == ("4711", "3")


def test_a_line_keeps_its_place_price_and_article(belts):
    rows = [
        ["Title"],
        ["Material", "Kurztext", "Menge", "Nettopreis", "Preiseinheit"],
        ["4487", BELT, 4, 482, 10],
    ]
    orders = opened(belts, xlsx(Order=rows), "order.xlsx")
    [line], [kept] = orders.lines(), (item.provenance for item in orders.unchecked_lines())
    assert (kept.spot.worksheet, kept.spot.row, kept.unit_price, line.result.article) == (
        "Order",
        3,
        48.2,
        "4487",
    )
    content = mail(f"Hello,\n\n2 pcs {BELT}", list="Description;Qty\n16 T5/455;3\n")
    in_text, attached = (
        line.provenance.spot for line in opened(belts, content, "mail.eml").unchecked_lines()
    )
    assert (in_text.line, in_text.attachment, attached.attachment, attached.row) == (3, (), (0,), 2)


@pytest.mark.parametrize(
    ("sentence", "held"),
    [
        ("Change item 2 to 25 mm.", [False, True]),
        ("Bitte Pos. 1 auf 32 mm breit ändern.", [True, False]),
        ("Change item 7 to 32 mm.", [True, True]),
        ("Cancel everything except item 2.", [True, True]),
        ("Cancel item 1 and the rest.", [True, True]),
    ],
)
def test_a_change_to_one_position_holds_that_position(belts, sentence, held):
    content = mail(sentence, list=f"Pos;Description;Qty\n1;{BELT};4\n2;16 AT5/600;10\n")
    found = lines(belts, content, "mail.eml")
    assert [line.result.verdict != "ok" for line in found] == held, list(map(reasons, found))


def test_the_form_reads_a_pasted_table_as_a_file_is_read(belts):
    text = f"Description;Qty\n{BELT};4"
    [in_form] = configurations_in(Configuration(belts, {"designation": text}))
    [in_list] = open_list(belts, text).lines()
    assert (in_form.result.verdict, in_form.result.quantity) == ("ok", 4)
    assert in_form.result.to_dict() == in_list.result.to_dict()
