"""What a PDF holds besides printed text, and the PDF files that are refused."""

import base64
import io
import os
import zlib
from concurrent.futures import ThreadPoolExecutor

import openpyxl
import pytest
from outcomes import HELD, UNREAD, checked, outcome, outcomes, reasons
from PIL import Image
from plain_pdf import PICTURE, pdf, table, text

from configurator.base import limits
from configurator.base.processes import WorkerProcess
from configurator.base.refusals import FileRefusal
from configurator.base.source import Source
from configurator.formats.pdf import reader
from configurator.formats.pdf.images import page_png
from configurator.formats.pdf.streams import survey_streams
from configurator.formats.registry import reading_ahead
from configurator.orders import open_list, write_list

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
        annotated("/Square/Rect[500 660 520 690]/Contents(stainless cords)"),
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


LINE_20 = text(50, 660, "20") + text(100, 660, SECOND[1]) + text(380, 660, "6")
LAYER = "<</Type/OCG/Name(Old)>>"


def layered(state):
    return pdf(
        table(FIRST) + f"/OC/Layer BDC {LINE_20} EMC",
        catalog=f"/OCProperties<</OCGs[7 0 R]/D<</{state}[7 0 R]>>>>",
        page_entries="/Resources<</Font<</Font 3 0 R>>/Properties<</Layer 7 0 R>>>>",
        more=[LAYER],
    )


@pytest.mark.parametrize(
    "content",
    [
        pdf(ORDER + "1 g 40 655 500 16 re f"),
        pdf(ORDER + "1 g 40 655 500 16 re f", page_entries="/Rotate 270"),
        pdf(ORDER + "0 g 95 655 200 16 re f"),
        pdf(ORDER + PICTURE.format(120, 16, 95, 655)),
        pdf(table(FIRST) + "1 g " + LINE_20),
        pdf(table(FIRST) + "0 675 595 100 re W n " + LINE_20),
        pdf(ORDER, page_entries="/CropBox[0 675 595 842]"),
        layered("OFF"),
        annotated("/Square/Rect[40 655 540 671]/IC[1 1 1]/C[1 1 1]/F 4"),
        annotated("/Widget/FT/Tx/T(a)/F 2/Rect[98 654 370 672]/V(16 T5/455)", content=table(FIRST, ("20",))),
    ],
    ids=["white", "turned", "black", "picture", "white-ink", "clip", "crop", "layer", "pasted-on", "field"],
)
def test_a_line_that_cannot_be_seen_is_not_ordered(belts, content):
    assert outcomes(belts, content, "order.pdf") == [PLAIN[0], HELD]


@pytest.mark.parametrize(
    "content",
    [
        layered("ON"),
        pdf("0.9 g 40 655 500 16 re f 0 g " + ORDER),
        pdf(table(FIRST) + "0 0 0.5 rg 40 655 500 16 re f 1 g " + LINE_20),
        pdf("0.7 g " + ORDER),
        pdf("0.4 0 0 0.4 0 0 cm " + ORDER),
        annotated("/Highlight/Rect[100 657 210 669]/QuadPoints[100 669 210 669 100 657 210 657]/C[1 1 0]"),
    ],
    ids=["layer", "shaded", "white-on-blue", "grey", "small", "highlighted"],
)
def test_a_line_that_can_be_seen_is_read(belts, content):
    assert outcomes(belts, content, "order.pdf") == PLAIN


@pytest.mark.parametrize("new", ["8", "60"])
def test_a_figure_that_was_painted_out_and_typed_over_does_not_count(belts, new):
    content = pdf(ORDER + "1 g 375 655 30 16 re f 0 g " + text(380, 660, new))
    assert outcomes(belts, content, "order.pdf")[1] in (HELD, f"{new}x 16 T5/455")


@pytest.mark.parametrize("mark", ["/Font 6 Tf 4 Ts (1) Tj", "/Font 7 Tf 5.6 3 Td (1) Tj"])
def test_a_footnote_mark_is_no_digit_of_the_quantity(belts, mark):
    content = pdf(table(FIRST, SECOND[:2]) + f"BT /Font 10 Tf 380 660 Td (6) Tj {mark} ET")
    assert checked(belts, content, "order.pdf")[1].cells[2] == "6¹"


def test_a_drop_down_gives_the_label_that_it_shows(belts):
    field = "/Widget/FT/Ch/Ff 131072/T(q)/Opt[[(1)(4)][(2)(6)]]/V(2)/Rect[378 654 440 672]"
    assert outcomes(belts, annotated(field, content=table(FIRST, SECOND[:2])), "order.pdf") == PLAIN


def test_characters_that_are_spaced_out_to_their_columns_stay_apart(belts):
    content = pdf(table(FIRST, SECOND[:2]) + "BT /Font 10 Tf 64.4 Tc 380 660 Td (69) Tj ET")
    assert outcomes(belts, content, "order.pdf") == PLAIN


def packed_with(filters, data):
    return pdf(data).replace(b"/Filter/FlateDecode>>", f"/Filter{filters}>>".encode())


PACKED = zlib.compress(ORDER.encode())
BROKEN_STREAM = PACKED[:20] + b"\xff" * 40
BOMB = zlib.compress(b" " * (limits.PDF_CONTENT_BYTES + 1))


@pytest.mark.parametrize(
    "content",
    [
        pdf(PACKED[:-4] + b"\0\0\0\0"),
        pdf(ORDER).replace(b"startxref\n", b"startxref\n9"),
        pdf(ORDER).partition(b"xref")[0] + b"trailer<</Root 1 0 R>>",
        packed_with("[/ASCII85Decode/FlateDecode]", base64.a85encode(PACKED, wrapcol=70) + b"~>"),
        pdf(ORDER, more=[b"<</Length 60/Filter/FlateDecode>>stream\n" + BROKEN_STREAM + b"\nendstream"]),
    ],
    ids=["checksum", "wrong-offset", "no-index", "ascii85", "unused-stream"],
)
def test_a_file_that_viewers_show_whole_is_not_damaged(belts, content):
    assert outcomes(belts, content, "order.pdf") == PLAIN


def test_a_page_that_breaks_off_is_not_passed_over(belts):
    assert outcomes(belts, pdf(ORDER, BROKEN_STREAM), "order.pdf") == [*PLAIN, UNREAD]


def test_an_lzw_stream_is_measured_unpacked():
    example = bytes.fromhex("800b6050220c0c8501")  # ISO 32000-1, 7.4.4.2: ten bytes
    assert survey_streams(b"<</Filter/LZWDecode>>stream\n" + example + b"\nendstream", 99) == (10, False)


@pytest.mark.parametrize("turn", ["", "/Rotate 90", "/Rotate 180"])
def test_a_page_is_shown_upright_as_it_was_read(turn):
    picture = Image.open(io.BytesIO(page_png(pdf("", ORDER, page_entries=turn), 2, width=595)))
    left, top, _, bottom = picture.convert("L").point(lambda grey: grey < 200).getbbox()
    assert picture.size == (595, 842)
    assert (left, top, bottom) == pytest.approx((50, 842 - 707, 842 - 658), abs=2)


def test_files_are_read_and_shown_in_many_threads_at_once(belts):
    def read_and_show(_):
        return outcomes(belts, pdf(ORDER), "order.pdf"), page_png(pdf(ORDER), 1, width=200)

    alone = read_and_show(0)
    with ThreadPoolExecutor(6) as threads:
        assert list(threads.map(read_and_show, range(18))) == [alone] * 18


LONG_ORDER = pdf(*(table((str(page), SECOND[1], str(page))) for page in range(1, 41)), WHOLE_PAGE)


@pytest.mark.parametrize("second_process_dies", [False, True])
def test_a_long_file_is_read_the_same_with_a_second_process(
    belts, tmp_path, monkeypatch, second_process_dies
):
    monkeypatch.setattr(reader, "usable_cores", lambda: 2)
    if second_process_dies:
        submit = WorkerProcess.submit
        monkeypatch.setattr(WorkerProcess, "submit", lambda self, *_: submit(self, os._exit, 1))
    (tmp_path / "order.pdf").write_bytes(LONG_ORDER)
    with reading_ahead(Source("order.pdf", tmp_path / "order.pdf")) as source:
        lines = list(open_list(belts, source).lines())
        assert bool(source.readings.exception()) == second_process_dies
    assert list(map(outcome, lines)) == [*(f"{page}x 16 T5/455" for page in range(1, 41)), UNREAD]
    assert [line.page for line in lines] == list(range(1, 42))


def test_both_processes_read_the_file_as_it_was_at_the_start(belts, tmp_path, monkeypatch):
    monkeypatch.setattr(reader, "usable_cores", lambda: 2)
    path = tmp_path / "order.pdf"
    path.write_bytes(LONG_ORDER)
    with reading_ahead(Source("order.pdf", path)) as source:
        path.write_bytes(pdf(ORDER))
        lines = list(open_list(belts, source).lines())
    assert list(map(outcome, lines)) == [*(f"{page}x 16 T5/455" for page in range(1, 41)), UNREAD]


def test_a_file_past_the_limit_is_not_read_ahead(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", len(LONG_ORDER) - 1)
    monkeypatch.setattr(Source, "read", lambda source: pytest.fail("It was read whole."))
    (tmp_path / "order.pdf").write_bytes(LONG_ORDER)
    given = Source("order.pdf", tmp_path / "order.pdf")
    with reading_ahead(given) as source:
        assert source is given


ENCRYPTION = f"/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{'11' * 32}>/U<{'22' * 32}>>>/ID[<00><00>]"
REFUSED = {
    "scan": pdf(WHOLE_PAGE),
    "scan with recognised text": pdf(WHOLE_PAGE + "3 Tr " + ORDER),
    "garbled_text": pdf(text(50, 700, "\x01\x02\x03\x04")),
    "encrypted_pdf": pdf(ORDER, trailer=ENCRYPTION),
    "damaged_pdf": pdf(ORDER)[:300],
    "damaged_pdf in a stream": pdf(BROKEN_STREAM),
    "unpacked_limit in ASCII85": packed_with("[/ASCII85Decode/FlateDecode]", base64.a85encode(BOMB) + b"~>"),
    "unpacked_limit in hex": packed_with("[/AHx/Fl]", BOMB.hex().encode() + b">"),
    "unpacked_limit twice packed": packed_with("[/FlateDecode/FlateDecode]", zlib.compress(BOMB)),
    "unpacked_limit in runs": packed_with("[/Fl/RunLengthDecode]", zlib.compress(b"\x81 " * 300_000)),
    "pages_limit": pdf(*[""] * (limits.PDF_PAGES + 1)),
    "unpacked_limit": pdf(BOMB),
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


def test_the_workbook_says_on_which_page_each_line_was_found(belts):
    target = io.BytesIO()
    write_list(open_list(belts, pdf(table(FIRST), table(SECOND)), "order.pdf"), target, "xlsx")
    rows = list(openpyxl.load_workbook(target).worksheets[0].values)
    header = next(row for row in rows if "Verdict" in row)
    found_in = [row[header.index("Found in")] for row in rows if "ok" in row]
    assert found_in == ["order.pdf, page 1", "order.pdf, page 2"]
