"""Other papers, copies, reminders and changes are held with their cause, and ordinary orders are not."""

import io

import openpyxl
import pytest
from mail_files import eml
from openpyxl.comments import Comment
from outcomes import HELD, checked, outcomes, reasons
from plain_pdf import pdf, table, text

from configurator.orders import open_list, write_list

A, B = "25 T10/1250", "16 T5/455"
TABLE = table(("10", f"Timing belt {A}", "2", "45.10"))
TITLES = ["Pos", "Description", "Qty"]
ROWS = [TITLES, [1, A, 2], [2, B, 3], [3, B, 5]]


def headed(*headings):
    return pdf("".join(text(50, 800 - 30 * n, heading) for n, heading in enumerate(headings)) + TABLE)


def workbook(sheets, edit=lambda book: None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    edit(book)
    book.save(content)
    return content.getvalue()


@pytest.mark.parametrize(
    "heading",
    [
        "INVOICE",
        "R E C H N U N G",
        "Credit note",
        "Factuur / Invoice",
        "Facture N° 12",
        "Fattura n. 12 del 03/01/2027",
        "Delivery note 12 dated 3 January 2027",
        "Auftragsbestätigung AB-4711 vom 3.1.2027",
        "Orderbevestiging",
        "FACTUUR.",
        "Factuurnummer: 9935",
        "Facture d'acompte FA2027-0012",
        "Fattura accompagnatoria n. 12/A del",
        "Fattura elettronica n. 12",
        "Fattura di acconto 12",
        "Abschlagsrechnung Nr. 12",
        "Voorschotfactuur 12",
        "VAT INVOICE",
        "Invoice 12 (copy)",
        "Rechnung - Original",
        "Invoice 2027-12 Page 1 of 1",
        "Rechnung Nr. 12 zu Ihrer Bestellung 4711",
        "Invoice 12 for order no. 4711",
        "N° de facture : 12",
        "Numero fattura: 12",
    ],
)
def test_the_heading_of_another_paper_is_named(belts, heading):
    [line] = checked(belts, headed("Order no. 4711", heading), "paper.pdf")
    assert "this document is not an order" in reasons(line)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (f"Invoice no.;12\nDescription;Qty\n{A};2", "list.csv"),
        (workbook({"Lieferschein": ROWS[:2]}), "list.xlsx"),
        (bytes(eml("See attached.", "Order confirmation 12", attachments={"a.pdf": headed()})), "mail.eml"),
        (bytes(eml("See attached.", attachments={"Invoice_12.pdf": headed()})), "mail.eml"),
        (f"Belegart;Description;Qty\nRechnung;{A};2", "list.csv"),
        (pdf(text(50, 810, "INVOICE") + TABLE, text(50, 810, "INVOICE") + table()), "paper.pdf"),
    ],
    ids=["cells", "worksheet", "subject", "attachment", "column", "running header"],
)
def test_another_paper_is_known_in_any_kind_of_file(belts, content, name):
    [line] = checked(belts, content, name)
    assert "this document is not an order" in reasons(line)


@pytest.mark.parametrize(
    "headings",
    [
        ["Invoice address: Main Street 1"],
        ["Your quotation 123"],
        ["Purchase order 4711", "Quotation no. 123"],
        ["Request for quotation"],
        ["Order confirmation: yes"],
        ["Rechnung 2-fach"],
        ["Invoice to 12 Main Street"],
        ["Facture électronique"],
        ["Original invoice"],
        ["Fattura elettronica: M5UXCR1"],
        ["Codice SDI: M5UXCR1"],
        ["Rechnung Kopie"],
    ],
)
def test_an_order_may_mention_other_papers(belts, headings):
    assert outcomes(belts, headed(*headings), "order.pdf") == [f"2x {A}"]


def test_the_label_of_an_invoice_address_is_no_heading(belts):
    assert outcomes(belts, f"Invoice;bills@example.com\nDescription;Qty\n{A};2", "list.csv") == [f"2x {A}"]


def test_a_quotation_asks_only_if_it_has_prices(belts):
    [line] = checked(belts, headed("Quotation 123"), "paper.pdf")
    assert "Has it been accepted?" in reasons(line)
    assert outcomes(belts, f"Offerte\nDescription;Qty\n{A};2", "list.csv") == [f"2x {A}"]


@pytest.mark.parametrize(
    ("name", "rows"),
    [("Backup", ROWS), ("New", [*ROWS[:3], [3, B, 6]]), ("Order (2)", ROWS[:2])],
    ids=["same", "edited", "named"],
)
def test_a_copied_worksheet_asks_which_counts(belts, name, rows):
    lines = checked(belts, workbook({"Order": ROWS, name: rows}), "list.xlsx")
    assert all("may be a copy" in reasons(line) for line in lines)


@pytest.mark.parametrize(
    "sheets",
    [
        {"Line 1": ROWS, "Line 2": ROWS[:2]},
        {"Sheet1": [["Order no. 4711"], *ROWS], "Sheet2": [["Order no. 4712"], *ROWS]},
        {"Sheet1": [TITLES, [1, A, 2], [2], [3], [4]], "Sheet2": [TITLES, [1, B, 2], [2], [3], [4]]},
    ],
    ids=["one line in common", "two orders", "unused rows"],
)
def test_worksheets_may_be_alike(belts, sheets):
    assert HELD not in outcomes(belts, workbook(sheets), "list.xlsx")


@pytest.mark.parametrize("position", ["10", "1.1"])
def test_a_position_that_stands_twice_with_the_same_line_asks(belts, position):
    rows = f"Pos;Description;Qty\n{position};{A};2\n20;{B};3\n{position};{A};2\n"
    assert outcomes(belts, rows, "list.csv") == [HELD, f"3x {B}", HELD]
    report = io.BytesIO()
    write_list(open_list(belts, rows.encode(), "list.csv"), report, "csv")
    assert outcomes(belts, report.getvalue(), "checked.csv") == [HELD, f"3x {B}", HELD]


@pytest.mark.parametrize(
    "rows",
    [
        f"Description;Qty\n{A};2\n{A};2",
        f"Pos;Description;Qty;Delivery\n10;{A};2;2027-03-01\n10;{A};2;2027-06-01",
        f"Order no.;Pos;Description;Qty\n4711;10;{A};2\n4712;10;{A};2",
    ],
    ids=["no positions", "two dates", "two orders"],
)
def test_other_lines_may_repeat(belts, rows):
    assert outcomes(belts, rows, "list.csv") == [f"2x {A}"] * 2


@pytest.mark.parametrize(
    ("subject", "body", "is_held"),
    [
        ("RE: Order 4711", "", True),
        ("FW: AW: Bestellung", "See attached.", True),
        ("RE: 4711", "See attached.", True),
        ("Order", "Resending our order.", True),
        ("Bestellung", "Anbei nochmals unsere Bestellung.", True),
        ("Bestelling", "In bijlage nogmaals onze bestelling.", True),
        ("Ordine", "Allego nuovamente il nostro ordine.", True),
        ("RE: Quotation 4711", "See attached.", False),
        ("AW: Zahnriemen", "Anbei unsere Bestellung.", False),
        ("Order", "Thanks again. Our order is attached.", False),
    ],
)
def test_an_order_that_is_attached_once_more_asks(belts, subject, body, is_held):
    [line] = checked(belts, bytes(eml(body, subject, attachments={"po-4711.pdf": headed()})), "mail.eml")
    assert ("may have been sent before" in reasons(line)) == is_held
    assert (line.result.verdict == "ok") != is_held


@pytest.mark.parametrize(
    ("title", "figure", "expected"),
    [
        ("Remark", "1300", HELD),
        ("Opmerking", "32", HELD),
        ("Bemerkung", "1.300", HELD),
        ("Line remark 2", "(1300)", HELD),
        ("Delivery note", "1300", f"2x {A}"),
        ("Remark", "1250", f"2x {A}"),
        ("Remark", "2", f"2x {A}"),
        ("Remark", "47110", f"2x {A}"),
        ("Cost centre", "1300", f"2x {A}"),
    ],
)
def test_a_lone_figure_in_a_remark_must_be_one_of_the_line_s_own(belts, title, figure, expected):
    assert outcomes(belts, f"Description;Qty;{title}\n{A};2;{figure}", "list.csv") == [expected]


@pytest.mark.parametrize(("figure", "expected"), [("1300", HELD), ("1250", f"2x {A}")])
def test_a_lone_figure_under_a_designation_must_be_one_of_its_own(belts, figure, expected):
    assert outcomes(belts, f"Description;Qty\n{A};2\n{figure};\n{B};3", "list.csv") == [expected, f"3x {B}"]


def test_an_action_in_a_mail_s_text_asks(belts):
    [line] = checked(belts, bytes(eml(f"2 pcs {A}\nAzione: Modifica")), "mail.eml")
    assert "may change or cancel a line" in reasons(line)


def test_a_lone_figure_in_a_number_cell_or_a_comment_asks(belts):
    def comment(book):
        book.active["A3"].comment = Comment("500", "Ann")

    content = workbook({"Order": [["Description", "Qty", "Note"], [A, 2, 1300], [B, 2]]}, comment)
    assert ["stands alone" in reasons(line) for line in checked(belts, content, "list.xlsx")] == [True, True]


@pytest.mark.parametrize(
    ("title", "new", "other"),
    [("Action", "Add", "D"), ("Azione", "Nuovo", "Modifica"), ("Action code", "1", "3"), ("Actie", "", "W")],
)
def test_an_action_other_than_adding_asks(belts, title, new, other):
    added, changed = checked(belts, f"Description;Qty;{title}\n{A};2;{new}\n{B};2;{other}", "list.csv")
    assert added.result.verdict == "ok"
    assert "may change or cancel a line" in reasons(changed)
