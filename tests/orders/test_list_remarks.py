"""Which lines a remark reaches, and whether it is read into them or only holds them back."""

import json
from email.message import EmailMessage

import pytest
from list_files import lines, opened, reasons, verdicts, xlsx
from openpyxl.comments import Comment
from openpyxl.styles import Font

from configurator.orders import open_list
from configurator.orders.layout import rows
from configurator.orders.lines.remarks import shared

HEAD = "Pos;Description;Qty;Remark\n"
ONE, TWO, THREE = "1;25 AT10/1200;2;\n", "2;32 AT10/1500;4;\n", "3;25 T10/1010;1;\n"
TABLE = [["Pos", "Description", "Qty"], [1, "25 AT10/1200", 2], [2, "32 AT10/1500", 4]]
PLAIN, READ, HELD = "plain", "read", "held"


def _facing(found):
    """For lines that may have been asked for with PAZ: whether that was read in, held them, or neither."""
    return [
        HELD if line.result.verdict != "ok" else READ if line.result.inputs["facing"] == "PAZ" else PLAIN
        for line in found
    ]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (HEAD + "1;25 AT10/1200;2;PAZ\n" + TWO, [READ, PLAIN]),
        (HEAD + "1;25 AT10/1200;2;all belts with PAZ\n" + TWO, [READ, HELD]),
        (HEAD + "1;25 AT10/1200;2;<p>with <b>PAZ</b></p>\n" + TWO, [READ, PLAIN]),
        (HEAD + ONE + ";The following with PAZ;;\n" + TWO + THREE, [HELD, HELD, HELD]),
        ("25 AT10/1200\n25 AT10/1200\nWith PAZ:\n32 AT10/1500\n", [PLAIN, HELD, HELD]),
        (HEAD + "1;25 AT10/1200 *;2;\n" + TWO + "\n* with PAZ;;;\n", [HELD, HELD]),
        ("Width: 25\nProfile: AT10\nLength: 1200\nFabric facing: PAZ\n", [READ]),
        (HEAD + ONE + ";with PAZ;;\n" + TWO, [READ, PLAIN]),
        (HEAD + ONE + ";;;with PAZ\n" + TWO, [READ, PLAIN]),
        (HEAD + ONE + "1;with PAZ;;\n" + TWO, [READ, PLAIN]),
        (HEAD + ONE + TWO + ";with PAZ;;\n", [PLAIN, READ]),
        (HEAD + ONE + TWO + ";All belts with PAZ;;\n", [HELD, READ]),
        (HEAD + ONE + TWO + "With PAZ;;;\n", [READ, READ]),
        (HEAD + ONE + TWO + "\n;with PAZ;;\n", [HELD, HELD]),
        (HEAD + ONE + TWO + "\nAll with PAZ except pos 1;;;\n", [HELD, HELD]),
        (HEAD + ONE + TWO + THREE + "\nPos. 1, 3: PAZ;;;\n", [READ, PLAIN, READ]),
        (HEAD + ONE + TWO + "\nPos 2 with PAZ;;;\n", [PLAIN, READ]),
        (HEAD + ONE + TWO + "\nPos 2 and 1 with PAZ;;;\n", [HELD, HELD]),
        (HEAD + ONE + TWO + ";Fabric facing: PAZ;;\n", [PLAIN, READ]),
        (HEAD + ONE + TWO + ";Note: with PAZ;;\n", [HELD, READ]),
        ("Profile;AT10\nWidth;25\nLength;1200\nAll belts with PAZ\n", [HELD]),
        ("Profile;Width;Length\nAT10;25;1200\n\nAll lengths in cm\n", [HELD]),
        ("Sizes in mm\nProfile;Width;Length\nAT10;25;1200\n", [PLAIN]),
        ("Hello,\n\nplease quote 25 AT10/1200 with PAZ.\n\nBest regards\nJan de Vries\n", [READ]),
        (HEAD + ONE + TWO + ";Pos 1: PAZ;;\n", [READ, PLAIN]),
        (HEAD + ONE + TWO + "\nPos 7: PAZ;;;\n", [HELD, HELD]),
        (HEAD + ONE + TWO + "With PAZ;;;\n" + THREE, [PLAIN, HELD, HELD]),
        (HEAD + ONE + TWO + ";Total;6;all with PAZ\n", [HELD, HELD]),
        (HEAD + ONE + "2;32 AT10/1500 PAZ;4;\n\n;with PAZ;;\n", [HELD, READ]),
        ("With PAZ;;;\n" + HEAD + ONE + TWO, [READ, READ]),
        ("Fabric facing:;PAZ;;\n" + HEAD + ONE + TWO, [READ, READ]),
        ("Pos;Description (PAZ);Qty\n1;25 AT10/1200;2\n", [HELD]),
        ("Description;Qty\n25 AT10/1200;2\n32 AT10/1500;4\nwith PAZ;\n", [HELD, READ]),
        ("Profile;Width;Length;Qty\nAT10;25;1200;2\nwith PAZ;;;\nAT10;32;1500;4\n", [READ, PLAIN]),
        (HEAD + '1;25 AT10/1200;2;PAZ\n2;32 AT10/1500;4;""""\n' + THREE, [READ, HELD, PLAIN]),
        (HEAD + "1;25 AT10/1200;2;urgent\n2;32 AT10/1500;4;idem\n", [PLAIN, PLAIN]),
        (HEAD + ONE + ";Week 12;;urgent\n" + TWO + "\nPlease confirm by Friday.;;;\n", [PLAIN, PLAIN]),
    ],
)
def test_a_remark_reaches_the_lines_that_its_place_implies(belts, text, expected):
    assert _facing(lines(belts, text)) == expected


def test_an_order_s_status_is_no_trait_of_the_belt(belts):
    [line] = lines(belts, "Description;Status\n25 AT10/1200;open\n")
    assert line.result.output("code") == "25 AT10/1200"


def test_a_footer_reaches_the_first_line_of_a_long_list_and_no_line_is_cut_in_two(belts, monkeypatch):
    monkeypatch.setattr(rows, "CHUNK_ROWS", 3)
    pairs = "".join(f"{n}{ONE};Week 12;;\n;with PAZ;;\n{n}{TWO}" for n in range(1, 71))
    found = lines(belts, HEAD + pairs + "Temperature: 40 °C;;;\n")
    assert _facing(found) == [READ, PLAIN] * 70
    assert {line.result.inputs["max_temperature_c"] for line in found} == {40}


def test_more_remarks_than_are_read_hold_every_line(belts, monkeypatch):
    monkeypatch.setattr(shared, "MOST_SHARED_REMARKS", 1)
    [line] = lines(belts, HEAD + ONE + "With PAZ;;;\nTemperature: 40 °C;;;\nTemperature: 120 °C;;;\n")
    assert "more remarks" in reasons(line)


@pytest.mark.parametrize("row", ["2;same as last year;;\n", ";25 XQ7/500;3;\n", ";25 T5/;;\n"])
def test_a_row_that_may_be_a_line_is_never_taken_for_a_remark(belts, row):
    assert verdicts(belts, HEAD + ONE + row) == ["ok", "incomplete"]


@pytest.mark.parametrize(
    ("sheet", "expected"),
    [
        ([["Fabric facing", "PAZ"]], [READ, READ]),
        ([["Fabric facing", "Highest temperature"], ["PAZ", 40]], [READ, READ]),
        ([["All belts with PAZ"]], [READ, READ]),
        ([["Ask Peter about PAZ"]], [HELD, HELD]),
        ([["Payment", "30 days net"], ["Delivery", "DAP Delft"]], [PLAIN, PLAIN]),
        ([["steel", "PAZ"], ["stainless", "PAR"], ["aramid", "PAZ-PAR"]], [PLAIN, PLAIN]),
    ],
)
def test_a_worksheet_without_a_list_speaks_about_all_lines(belts, sheet, expected):
    assert _facing(lines(belts, xlsx(TABLE, sheet), "list.xlsx")) == expected


def test_a_title_holds_for_its_own_worksheet_unless_it_speaks_of_all(belts):
    other = [TABLE[0], [1, "25 T10/1010", 1]]
    assert _facing(lines(belts, xlsx([["With PAZ"], *TABLE], other), "a.xlsx")) == [READ, READ, PLAIN]
    assert _facing(lines(belts, xlsx([["All with PAZ"], *TABLE], other), "a.xlsx")) == [READ, READ, HELD]
    assert _facing(lines(belts, xlsx(PAZ=TABLE, Spares=other), "a.xlsx")) == [HELD, HELD, PLAIN]


@pytest.mark.parametrize(("cell", "expected"), [("C3", [PLAIN, READ]), ("B1", [HELD, HELD])])
def test_a_comment_belongs_to_its_line_and_elsewhere_may_mean_any(belts, cell, expected):
    def comment(sheet):
        sheet[cell].comment = Comment("with PAZ", "Anna")

    found = lines(belts, xlsx(TABLE, edit=comment), "list.xlsx")
    assert _facing(found) == expected
    assert f"on {cell}" in reasons(found[1])


def test_a_struck_price_is_harmless_and_a_struck_remark_is_not_read_in(belts):
    def strike(sheet):
        sheet["D2"].font = sheet["E3"].font = Font(strike=True)

    table = [[*TABLE[0], "Price", "Remark"], [*TABLE[1], 45.1, ""], [*TABLE[2], 52.3, "PAZ"]]
    assert _facing(lines(belts, xlsx(table, edit=strike), "list.xlsx")) == [PLAIN, HELD]


def test_a_hidden_worksheet_that_the_user_asks_for_is_not_held(belts):
    content = xlsx(Old=TABLE, New=TABLE, edit=lambda sheet: setattr(sheet, "sheet_state", "hidden"))
    assert verdicts(belts, content, "list.xlsx", worksheets=["Old"]) == ["ok", "ok"]


@pytest.mark.parametrize(
    ("document", "expected"),
    [
        ({"note": "all with PAZ", "lines": [{"designation": "25 AT10/1200"}]}, [READ]),
        ({"notes": ["urgent", "with PAZ"], "id": 7, "lines": [{"designation": "25 AT10/1200"}]}, [READ]),
        ([{"designation": "25 AT10/1200", "extra": {"texts": [{"note": "with PAZ"}]}}], [READ]),
        ([{"designation": "25 AT10/1200", "qty": 2}, {"designation": "with PAZ", "qty": 0}], [READ]),
        ([{"designation": "25 AT10/1200"}, {"designation": "with PAZ"}], [PLAIN, HELD]),
    ],
)
def test_records_have_remarks_too(belts, document, expected):
    assert _facing(lines(belts, json.dumps(document), "list.json")) == expected


@pytest.mark.parametrize(
    ("text", "length"),
    [
        ("Profile;Width;Length;Qty;Length unit\nAT10;25;1,2;2;m\n", 1200),
        ("Profile;Width;Length;;Qty\nAT10;25;1,2;m;2\n", 1200),
        ("Profile;Width;Length;Unit;Qty\nAT10;25;1200;Stück;2\n", 1200),
        ("Profile;Width;Length;Qty;Unit\nAT10;25;1200;2;EA\n", 1200),
        ("Profile;Width;Length;Qty;Unit\nT5;16;100;1;m\n", None),
        ("Profile;Width;Length (mm);Unit\nT5;16;100;m\n", None),
        ("Profile;Width;Length;Unit\nT5;16;100;yd\n", None),
        ("Profile;Width;Length;Unit\nT5;10;45,5;cm\n", None),
        ("Description;Qty;Unit\n25 AT10/1200;50;m\n", None),
    ],
)
def test_a_column_of_units_is_applied_where_that_is_clear_and_else_questioned(belts, text, length):
    [line] = lines(belts, text)
    assert (line.result.verdict, length and line.result.inputs["length_mm"]) == (
        "ok" if length else "incomplete",
        length,
    )


@pytest.mark.parametrize(
    ("title", "teeth", "verdict", "pulley"),
    [
        ("Zähnezahl", 120, "ok", None),
        ("Zähnezahl", 20, "ok", 20),
        ("Zähnezahl", 8, "invalid", 8),
        ("Zähnezahl", 125, "incomplete", None),
        ("Pulley teeth", 120, "invalid", 120),
    ],
)
def test_a_bare_count_of_teeth_may_be_the_belt_s(belts, title, teeth, verdict, pulley):
    [line] = lines(belts, f"Description;{title}\n25 AT10/1200;{teeth}\n")
    assert (line.result.verdict, line.result.inputs.get("pulley_teeth")) == (verdict, pulley)


def test_details_above_a_list_do_not_make_it_a_form(belts):
    text = "Description;Spares\nTemperature;40\nQuantity;3\n\n25 AT10/1200;2\n32 AT10/1500;1\n"
    assert not opened(belts, text).sheets[0].is_transposed


def test_the_parts_of_one_order_share_their_remarks_and_an_unread_part_is_a_question(belts):
    mail = EmailMessage()
    mail["Subject"] = "Order"
    mail.set_content("Hello,\n\nplease send the attached, all with PAZ.\n\nRegards")
    locked = b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le")
    for name, content in (("order.xlsx", xlsx(TABLE)), ("locked.xlsx", locked)):
        mail.add_attachment(content, "application", "octet-stream", filename=name)
    found = lines(belts, bytes(mail), "mail.eml")
    assert [line.sheet for line in found] == ["order.xlsx", "order.xlsx", "locked.xlsx"]
    assert _facing(found[:2]) == [READ, READ]
    assert found[2].result.verdict == "incomplete"
    assert "protected by a password" in reasons(found[2])


@pytest.mark.parametrize(
    "content",
    [
        "Hello,\nplease quote, all with PAZ:\n2x 25 AT10/1200 and 4x 32 AT10/1500\nRegards",
        "All with PAZ\t\t\nPos\tDescription\tQty\n1\t25 AT10/1200\t2\n2\t32 AT10/1500\t4\n",
        xlsx([["All with PAZ"], *TABLE]),
    ],
    ids=["letter", "cells", "workbook"],
)
def test_a_file_or_a_pasted_text_gives_plain_lines(belts, content):
    found = list(open_list(belts, content).lines())
    codes = [belts.check(line.mapping).output("code") for line in found]
    assert codes == ["25 AT10/1200-PAZ", "32 AT10/1500-PAZ"]
    assert [line.result.quantity for line in found] == [2, 4]
