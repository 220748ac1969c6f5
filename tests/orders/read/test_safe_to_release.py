"""A line is ok only if it is a new, open order that stands once and that nothing contradicts."""

import pytest
from mail_files import eml
from outcomes import HELD, checked, outcomes, reasons
from plain_pdf import pdf, table, text

from configurator.orders import open_list

A, B = "25 T10/1250", "16 T5/455"
TABLE = table(("10", f"Timing belt {A}", "2", "45.10"))
ORDER = pdf(TABLE)
QUOTED = f"On 3 Dec 2026, at 10:15, Ann <ann@example.com> wrote:\n> 2 pcs {A}\n"


def mail(belts, *arguments, **parts):
    return outcomes(belts, bytes(eml(*arguments, **parts)), "mail.eml")


def listed(belts, *rows):
    return outcomes(belts, "\n".join(rows), "list.csv")


def header(subject):
    return f"From: Ann\nSent: 3 December 2026 10:15\nTo: Desk\nSubject: {subject}\n"


@pytest.mark.parametrize(
    ("subject", "body"),
    [
        ("R: Ordine 31", f"grazie.\n\n{QUOTED}"),
        ("Order", f"Thanks.\n\n{QUOTED}"),
        ("AW: Bestellung", f"{header('Bestellung')}\n2 pcs {A}"),
        ("RE: FW: Order", f"Thanks.\n\n{QUOTED}"),
        ("FW: RE: Order", f"Please check.\n\n{header('RE: Order')}\nThanks.\n\n{QUOTED}"),
        (f"RE: 2 pcs {A}", "Thanks."),
    ],
)
def test_a_reply_is_no_new_order(belts, subject, body):
    [line] = checked(belts, bytes(eml(body, subject)), "mail.eml")
    assert (line.result.verdict, line.result.quantity) == ("incomplete", 2)
    assert "this is a reply" in reasons(line)


def test_a_pasted_reply_is_no_new_order(belts):
    [line] = open_list(belts, f"Thanks.\n\n{QUOTED}").lines()
    assert "this is a reply" in reasons(line)
    [line] = open_list(belts, f"{header('Order')}\n2 pcs {A}").lines()
    assert line.result.verdict == "ok"


@pytest.mark.parametrize(
    ("subject", "notice"),
    [
        ("Order", "Begin forwarded message:\n\n"),
        ("[EXTERNAL] FW: Order", ""),
        ("WG: Order", ""),
        ("Order", "----- Forwarded message -----\n"),
    ],
)
def test_a_forwarded_order_is_an_order(belts, subject, notice):
    assert mail(belts, f"Please check.\n\n{notice}{header('Order')}\n2 pcs {A}", subject) == [f"2x {A}"]


@pytest.mark.parametrize(
    "copy", [ORDER, b"Profile;Width;Length;Qty\nT10;25;1250;3\n"], ids=["same", "columns"]
)
def test_an_order_that_is_attached_twice_asks_which_counts(belts, copy):
    assert mail(belts, "See attached.", attachments={"po.pdf": ORDER, "copy": copy}) == [HELD, HELD]


@pytest.mark.parametrize(
    ("number", "belt", "expected"), [(4711, B, [HELD, HELD]), (4712, A, [f"2x {A}", f"2x {A}"])]
)
def test_the_order_number_tells_a_revision_from_a_second_order(belts, number, belt, expected):
    first = pdf(text(50, 780, "Order no. 4711") + TABLE)
    second = pdf(text(50, 780, f"Order no. {number}") + table(("10", f"Timing belt {belt}", "2", "45.10")))
    assert mail(belts, "See attached.", attachments={"a.pdf": first, "b.pdf": second}) == expected


@pytest.mark.parametrize(
    "row",
    [
        "Larghezza {} mm, 125 denti",
        "Profile T10, width {} mm, length 1250 mm",
        "{} mm wide, 125 teeth",
        "B={} Z=125",
    ],
)
@pytest.mark.parametrize(("width", "expected"), [(25, f"4x {A}"), (32, HELD)])
def test_sizes_under_a_line_must_agree_with_it(belts, row, width, expected):
    rows = ("Description;Qty", f"{A};4", f"{row.format(width)};", f"{B};2")
    assert listed(belts, *rows) == [expected, f"2x {B}"]


@pytest.mark.parametrize(
    ("title", "due", "not_due"),
    [
        ("Status", "Released", "Received"),
        ("Status", "20 - Open", "On hold"),
        ("Status", "new", "Parked"),
        ("Bestellstatus", "offen", "erledigt"),
        ("Delivery status", "not delivered", "Fully delivered"),
        ("Stato", "Italia", "evaso"),
        ("Invoiced", "no", "yes"),
        ("Qty received", "0", "4"),
        ("Approved", "yes", "no"),
        ("New qty", "4", "8"),
        ("Remark", "urgent", "x2"),
    ],
)
def test_a_line_that_is_not_due_as_it_stands_is_held(belts, title, due, not_due):
    assert listed(belts, f"Description;Qty;{title}", f"{A};4;{due}", f"{B};4;{not_due}") == [f"4x {A}", HELD]


@pytest.mark.parametrize("gap", ["\n", "\n\n"])
@pytest.mark.parametrize("row", ["We need 8.", "x2", "1300"])
def test_a_figure_under_a_line_is_never_passed_over(belts, row, gap):
    assert mail(belts, f"Hello,\n\n{A}{gap}{row}\n\nRegards") == [HELD]


@pytest.mark.parametrize(
    "remark",
    [
        "Vanno montate all'uscita del forno.",
        "Le lavage se fait à la soude tous les soirs.",
        "Vermeld ons inkoopnummer op alle correspondentie.",
    ],
)
def test_a_word_for_all_that_is_about_other_things_stays_in_its_row(belts, remark):
    assert listed(belts, "Description;Qty;Remark", f"{A};4;{remark}", f"{B};2;")[1] == f"2x {B}"


def test_a_hold_that_spreads_from_one_row_says_why(belts):
    _, line = checked(belts, f"Description;Qty;Remark\n{A};4;All must be kosher\n{B};2;\n", "list.csv")
    assert "Row 2, which seems to speak of all lines" in reasons(line)


@pytest.mark.parametrize(
    ("title", "expected"),
    [("What we want", f"4x {A}"), ("Items required", f"4x {A}"), ("Items returned", HELD)],
)
def test_a_plain_title_above_the_designations_holds_nothing(belts, title, expected):
    assert listed(belts, f"{title};Qty", f"{A};4") == [expected]


@pytest.mark.parametrize(
    ("subject", "number"),
    [("Oggetto: ordine n. 27/0012", "27/0012"), ("Betreft: bestelling 27-033", "27-033")],
)
def test_the_order_number_is_read_from_a_letter_s_subject(belts, subject, number):
    assert open_list(belts, f"{subject}\n\n2 pcs {A}").order_number == number


def test_a_copy_within_one_file_asks_which_counts(belts):
    assert outcomes(belts, pdf(TABLE, TABLE), "po.pdf") == [HELD, HELD]


@pytest.mark.parametrize("title", ["Delivery note 8812", "Lieferschein Nr. 12", "DUPLICATE"])
def test_a_paper_that_is_no_order_is_held(belts, title):
    assert outcomes(belts, pdf(text(50, 780, title) + TABLE), "po.pdf") == [HELD]


@pytest.mark.parametrize("mark", ["Automatic reply", "Undeliverable", "Rückruf"])
def test_a_mail_that_a_program_sent_back_is_held(belts, mark):
    assert mail(belts, f"2 pcs {A}", f"{mark}: Order 4711") == [HELD]


@pytest.mark.parametrize("name", ["po_CANCELLED.pdf", "po draft.pdf", "Entwurf-4711.pdf"])
def test_an_attachment_that_is_named_as_withdrawn_is_held(belts, name):
    assert mail(belts, "See attached.", attachments={name: ORDER}) == [HELD]


def test_alternatives_are_not_both_ordered(belts):
    assert mail(belts, f"2 pcs {A}\nor\n2 pcs {B}") == [HELD, HELD]
    assert mail(belts, f"2 pcs {A} oder 2 pcs {B}") == [HELD, HELD]
    assert listed(belts, "Description;Qty", f"{A};4", "or", f"{B};4") == [HELD, HELD]


@pytest.mark.parametrize(
    "body", [f"40 pcs {A} per year", f"4 pcs {A} (?)", f"Hello,\n\n4 pcs {A}\n\nRegards\nAnn\n\nSorry, 6"]
)
def test_a_yearly_need_a_doubt_and_an_afterthought_are_held(belts, body):
    assert mail(belts, body) == [HELD]


def test_the_customer_is_told_that_another_maker_s_name_was_not_followed(belts):
    [note] = [finding for finding in belts.check(f"Bando {A}").findings if not finding.is_internal]
    assert note.severity == "note"
    assert "our own range" in note.message and "Bando" in note.message


@pytest.mark.parametrize(
    "body",
    [
        f"Hierbij bestellen wij 4 stuks {A} tegen de afgesproken prijs.",
        f"Hello,\n\n1.\n4 pcs {A}\n\nOur order number:\n\n4711\n\nRegards",
        f"4 Stück {A}\n\nLieferung an Werk Uster, Rampe 2",
    ],
)
def test_an_agreed_price_and_figures_that_are_explained_hold_nothing(belts, body):
    assert mail(belts, body) == [f"4x {A}"]


@pytest.mark.parametrize(("width", "expected"), [(25, f"4x {A}"), (32, HELD)])
def test_sizes_under_a_line_of_a_mail_must_agree_with_it(belts, width, expected):
    assert mail(belts, f"4 pcs {A}\nProfile T10, width {width} mm") == [expected]


@pytest.mark.parametrize(
    ("foot", "is_whole"), [("Page 1 of 2", False), ("Seite 1/3", False), ("Page 1 of 1", True)]
)
def test_a_pdf_that_lacks_pages_does_not_pass_whole(belts, foot, is_whole):
    lines = checked(belts, pdf(TABLE + text(400, 30, foot)), "order.pdf")
    assert all(line.result.verdict == "ok" for line in lines) == is_whole


@pytest.mark.parametrize("title", ["Size", "Spec", "Model", "Details", "Taille", "Typ", "Größe", "Misura"])
def test_a_general_title_over_designations_holds_no_line(belts, title):
    assert listed(belts, f"{title};Qty", f"{A};2", f"{B};6") == [f"2x {A}", f"6x {B}"]


@pytest.mark.parametrize("account", ["IT60 X053 8712 9000 0000 1234 567", "IT60X0538712900000001234567"])
def test_the_x_in_an_iban_is_no_times_sign(belts, account):
    assert mail(belts, f"2 pcs {A}\n\nRegards\nAnn\n\nIBAN {account}") == [f"2x {A}"]
