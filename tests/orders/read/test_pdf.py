"""What a PDF holds besides printed text, and the PDF files that are refused."""

import zlib

import pytest
from outcomes import HELD, UNREAD, checked, outcome, outcomes, reasons
from plain_pdf import PICTURE, pdf, table, text

from configurator.base import limits
from configurator.base.refusals import FileRefusal

FIRST, SECOND = (
    ("10", "Timing belt 25 AT10/1200", "2", "45.10"),
    ("20", "Timing belt 16 T5/455", "6", "12.30"),
)
ORDER = table(FIRST, SECOND)  # its lines stand at heights 680 and 660
PLAIN = ["2x 25 AT10/1200", "6x 16 T5/455"]
WHOLE_PAGE = PICTURE.format(595, 842, 0, 0)


def annotated(*annotations, content=ORDER):
    return pdf(content, page_entries=f"/Annots[{''.join(f'<</Subtype{entry}>>' for entry in annotations)}]")


def refusal(belts, content, name="order.pdf"):
    with pytest.raises(FileRefusal) as raised:
        checked(belts, content, name)
    return raised.value.wording


@pytest.mark.parametrize(
    "content",
    [
        pdf(ORDER),
        pdf(ORDER, page_entries="/Rotate 90"),
        pdf(ORDER, page_entries="/Rotate 180"),
        pdf("0 0.7 -0.7 0 595 0 cm " + ORDER),
        pdf(ORDER + "1 0 0 1 0.3 0 cm " + ORDER),
        pdf(PICTURE.format(150, 60, 400, 760) + ORDER),
        pdf(
            WHOLE_PAGE
            + ORDER
            + text(50, 100, "Payment within 30 days. " * 4)
            + text(50, 88, "Thank you. " * 9)
        ),
        pdf(ORDER + "100 678.5 m 220 678.5 l S"),
        pdf(ORDER + "q 0.7 0.7 -0.7 0.7 300 300 cm " + text(0, 0, "COPY") + "Q"),
        pdf(ORDER, ""),
        b"\r\n" + pdf(ORDER),
    ],
    ids=[
        "upright",
        "turned",
        "upside-down",
        "landscape",
        "drawn-twice",
        "logo",
        "stationery",
        "underlined",
        "watermark",
        "blank-page",
        "lead",
    ],
)
def test_how_a_page_is_dressed_changes_nothing(belts, content):
    assert outcomes(belts, content, "order.pdf") == PLAIN


@pytest.mark.parametrize(
    "content",
    [
        pdf(ORDER + "45 663 m 480 663 l S"),
        pdf(ORDER + "100 662.5 110 0.7 re f"),
        pdf(ORDER + "45 658 m 480 668 l S"),
        annotated("/StrikeOut/Rect[100 657 210 669]/QuadPoints[100 669 210 669 100 657 210 657]"),
        annotated("/Line/Rect[45 660 480 666]"),
        annotated("/Text/Rect[500 655 516 671]/Contents(cancelled)"),
    ],
    ids=["stroke", "bar", "slanted", "strike-out", "drawn-line", "note"],
)
def test_a_line_that_is_taken_back_is_held(belts, content):
    assert outcomes(belts, content, "order.pdf") == [PLAIN[0], HELD]


def test_a_note_is_read_into_the_line_that_it_stands_at(belts):
    content = annotated("/Highlight/Rect[100 657 210 669]/Contents(stainless cords)")
    assert outcomes(belts, content, "order.pdf") == [PLAIN[0], f"{PLAIN[1]} stainless"]


@pytest.mark.parametrize(
    "content",
    [
        annotated("/FreeText/Rect[100 300 300 330]/Contents(stainless cords)"),
        annotated("/Text/Rect[500 660 520 690]/Contents(stainless cords)"),
        pdf(ORDER + "q 0.7 0.7 -0.7 0.7 300 300 cm " + text(0, 0, "CANCELLED") + "Q"),
    ],
    ids=["elsewhere", "between-two", "watermark"],
)
def test_a_note_at_no_one_line_holds_all(belts, content):
    assert outcomes(belts, content, "order.pdf") == [HELD, HELD]


def test_filled_in_fields_are_read_where_they_stand(belts):
    content = annotated(
        "/Widget/FT/Tx/Rect[98 674 370 692]/V(25 AT10/1200)",
        "/Widget/FT/Tx/Rect[378 674 440 692]/V(2)",
        "/Widget/FT/Tx/Rect[98 654 370 672]",
        "/Widget/FT/Btn/Rect[50 598 60 608]/AS/Yes",
        "/Widget/FT/Btn/Rect[50 578 60 588]/AS/Off",
        content=table(("10",), ("20",)) + text(65, 600, "stainless cords") + text(65, 580, "welded"),
    )
    assert outcomes(belts, content, "order.pdf") == ["2x 25 AT10/1200 stainless"]


def test_texts_printed_over_each_other_hold_their_lines(belts):
    content = pdf(table(FIRST) + text(100, 662, "stainless cords") + table(FIRST[:0], SECOND))
    assert outcomes(belts, content, "order.pdf") == [HELD, HELD]


def test_a_description_that_runs_on_under_the_figures_stays_whole(belts):
    long = "Please send these to our plant as soon as possible, and make them with stainless cords"
    content = pdf(table(FIRST, ("", long), SECOND))
    assert outcomes(belts, content, "order.pdf") == [f"{PLAIN[0]} stainless", PLAIN[1]]


def test_a_line_goes_on_after_a_page_break_without_a_header(belts):
    footer = text(50, 30, "Example Foods Ltd, 25 Mill Lane, York")
    second_page = text(100, 780, "stainless cords") + text(50, 760, "20") + text(100, 760, SECOND[1])
    content = pdf(table(FIRST, top=100) + footer, second_page + text(380, 760, "6") + footer)
    lines = checked(belts, content, "order.pdf")
    assert [(line.page, line.result.inputs["cord"]) for line in lines] == [(1, "stainless"), (2, "steel")]


@pytest.mark.parametrize("height", [750, 500], ids=["above", "below"])
def test_text_that_names_a_line_speaks_about_that_line(belts, height):
    content = pdf(ORDER + text(50, height, "The 16 T5/455 must have stainless cords."))
    in_table = [line for line in checked(belts, content, "order.pdf") if line.cells[0] in ("10", "20")]
    assert list(map(outcome, in_table)) == [PLAIN[0], HELD]


def test_a_title_that_only_repeats_a_line_raises_nothing(belts):
    assert outcomes(belts, pdf(text(50, 750, "Order for 16 T5/455") + ORDER), "order.pdf") == PLAIN


def test_the_lines_of_a_letter_know_their_pages(belts):
    content = pdf(text(50, 700, "Please send 2 pcs 25 AT10/1200."), text(50, 700, "6 pcs 16 T5/455"))
    assert [line.page for line in checked(belts, content, "letter.pdf")] == [1, 2]


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        (WHOLE_PAGE, "is a scan"),
        (WHOLE_PAGE + text(50, 820, "FAX 14-12-2026 10:15"), "is a scan"),
        (text(50, 700, "Page 2") + PICTURE.format(300, 200, 100, 300), "has a picture"),
        (
            text(50, 700, "Page 2") + "".join(f"{x} 300 m {x + 15} 500 l S " for x in range(100, 400, 20)),
            "a drawing",
        ),
        ("0 0 m " + "1 1 l " * 2000 + "S", "holds too much"),
    ],
    ids=["scan", "fax", "picture", "drawing", "full"],
)
def test_a_page_that_was_not_read_is_named(belts, monkeypatch, page, cause):
    monkeypatch.setattr(limits, "PDF_PAGE_OBJECTS", 1000)
    content = pdf(ORDER, page)
    assert outcomes(belts, content, "order.pdf") == [*PLAIN, UNREAD]
    last = checked(belts, content, "order.pdf")[-1]
    assert last.page == 2
    assert cause in reasons(last)
    assert "Seite 2" in reasons(last, "de")


@pytest.mark.parametrize(
    ("content", "named"),
    [
        (annotated("/Ink/Rect[100 300 200 400]"), "handwriting"),
        (annotated("/FileAttachment/Rect[9 9 20 20]/FS<</F(sizes.xlsx)>>"), "sizes.xlsx"),
        (pdf(ORDER, catalog="/Names<</EmbeddedFiles<</Names[(a)<</F(order-x.xml)>>]>>>>"), "order-x.xml"),
    ],
    ids=["ink", "pinned", "embedded"],
)
def test_handwriting_and_files_inside_are_named(belts, content, named):
    assert named in reasons(checked(belts, content, "order.pdf")[2])


ENCRYPTION = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>/ID[<00><00>]"
REFUSED = {
    "scan": pdf(WHOLE_PAGE),
    "scan with recognised text": pdf(WHOLE_PAGE + "3 Tr " + ORDER),
    "garbled_text": pdf(text(50, 700, "\x01\x02\x03\x04")),
    "encrypted_pdf": pdf(ORDER, trailer=ENCRYPTION),
    "damaged_pdf": pdf(ORDER)[:300],
    "damaged_pdf in a stream": pdf(ORDER, zlib.compress(ORDER.encode())[:20] + b"\xff" * 40),
    "pages_limit": pdf(*[""] * (limits.PDF_PAGES + 1)),
    "unpacked_limit": pdf(" " * (limits.PDF_CONTENT_BYTES + 1)),
    "names_no_product": pdf(text(50, 700, "Thank you for your visit.")),
    "empty": pdf(""),
    "edifact": b"UNA:+.? '\nUNB+UNOC:3+SENDER+RECEIVER+261221:1200+1'\nUNH+1+ORDERS:D:96A:UN'",
    "edifact on one line": b"UNB+UNOA:1+A+B+261221:1200+1'UNH+1+ORDERS:D:96A:UN'",
}


@pytest.mark.parametrize("case", REFUSED)
def test_what_cannot_be_read_is_refused_by_name(belts, case):
    phrase = refusal(belts, REFUSED[case], "order")
    assert phrase.key == f"refusals.{case.split()[0]}"
    said = {phrase.said(lang) for lang in ("en", "nl", "de", "fr", "it")}
    assert len(said) == 5
    assert not any("{" in message for message in said)
