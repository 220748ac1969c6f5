"""Each position of a table is one line, however its titles and its further rows are set."""

import pytest
from outcomes import HELD, outcomes
from plain_pdf import pdf, table, text

from configurator.orders import open_list

A, B = "25 T10/1250", "16 T5/455"
HEADER = ("Pos", "Description", "Qty", "Price")
SHOP_TEXT = ["Profiel: T5", "Steek: 5 mm", "Lengte: 455 mm", "Breedte: 16 mm", "Aantal tanden: 91"]


def printed(rows):
    cells = (
        (x, 700 - 13 * n, cell)
        for n, row in enumerate(rows)
        for x, cell in zip((50, 100, 300, 360, 430), row, strict=False)
    )
    return pdf("".join(text(*cell) for cell in cells if cell[2]))


def delimited(rows):
    return "".join(";".join(row) + "\n" for row in rows)


@pytest.fixture(params=[(printed, "order.pdf"), (delimited, "order.csv")], ids=["pdf", "csv"])
def read(request, belts):
    write, name = request.param
    return lambda *rows: outcomes(belts, write(rows), name)


@pytest.mark.parametrize("unknown", ["25 T7/700", "16 QX5/600", "Timing belt 25 AT12/1200"])
def test_a_position_whose_profile_does_not_exist_is_a_line_with_a_question(read, unknown):
    found = read(HEADER, ("1", A, "4", "1.00"), ("", unknown), ("3", B, "1", "2.00"))
    assert found == [f"4x {A}", HELD, f"1x {B}"]


def test_a_shop_text_with_its_attributes_is_one_line(read):
    rows = [HEADER, ("1", "Tandriem T5-455-16", "6", "1.00"), *(("", row) for row in SHOP_TEXT)]
    assert read(*rows) == [f"6x {B}"]
    assert read(*rows, ("", "Breedte: 25 mm")) == [HELD]


def test_rows_that_are_only_numbered_are_no_lines(read):
    assert read(HEADER, ("1", A, "4", "1.00"), ("2", "", "", "0.00"), ("3",)) == [f"4x {A}"]


@pytest.mark.parametrize(
    "titles",
    [
        [("Item", "Item", "Order", "Unit"), ("No.", "Description", "Quantity", "Price")],
        [("Pos", "Bezeichnung", "Bestell-", "Preis"), ("", "", "menge", "EUR")],
        [("", "", "Menge", "Preis/"), ("Pos", "Artikelbeschreibung", "", "Einheit")],
        [("Reference:", "AB123"), HEADER],
    ],
)
def test_titles_may_span_two_rows(read, titles):
    assert read(*titles, ("1", A, "4", "2,00")) == [f"4x {A}"]


def test_titles_that_nearly_touch_are_parted(belts):
    cells = zip((50, 71, 305, 320, 341, 368), ("1", A, "4", "pcs", "2.00", "8.00"), strict=True)
    page = text(50, 700, "Pos Description") + text(300, 700, "Qty Unit Price Amount")
    assert outcomes(belts, pdf(page + "".join(text(x, 685, cell) for x, cell in cells)), "order.pdf") == [
        f"4x {A}"
    ]


@pytest.mark.parametrize(("second", "expected"), [("6", f"10x {A}"), ("10", HELD)])
def test_partial_deliveries_must_add_up(belts, second, expected):
    rows = [
        HEADER,
        ("1", A, "10", "1.00"),
        ("", "Delivery 01.02.2027", "4"),
        ("", "Delivery 01.03.2027", second),
    ]
    assert outcomes(belts, printed(rows), "order.pdf") == [expected]


def test_a_second_article_number_is_no_size(read):
    assert read(("Art.Nr.", "Bezeichnung", "Ihre Art.Nr.", "Menge"), ("4711", B, "55T02", "5")) == [f"5x {B}"]


def test_totals_and_a_page_of_terms_are_stationery(belts):
    first = (
        text(50, 760, "Example Ltd") + table(("1", A, "4", "1.00")) + text(50, 600, "Please ship by road.")
    )
    first += text(300, 560, "VAT") + text(450, 560, "0.84")
    second = text(50, 760, "General terms") + text(50, 700, "The goods must be free of defects.")
    [sheet] = open_list(belts, pdf(first, second), "order.pdf").sheets
    zones = [sheet.places.spot(number).zone for number, _ in sheet.rows()]
    assert zones == ["letterhead", "remark", "remark", "body", "footer", "footer", "footer"]
