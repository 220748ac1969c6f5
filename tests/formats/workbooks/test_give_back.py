"""The customer's own workbook comes back with all that it had, and the results beside it."""

import datetime
import io
import struct
import subprocess
import sys
import zlib
from pathlib import Path

import openpyxl
import pytest
import xlwt
from workbook_files import (
    LINKS,
    SHEET,
    cells_of,
    exported,
    loaded,
    made,
    packed,
    parts_of,
    replaced,
    require_valid,
    tables,
    with_rows,
)

from configurator.formats.cells import SideText, Struck
from configurator.formats.workbooks.write.content import PLAIN, NewRow, NewSheet
from configurator.formats.workbooks.write.new_workbook import write_new_workbook
from configurator.orders import open_list, write_list
from configurator.orders.report.second_process import SecondProcess
from configurator.product import Product

ROWS = [["Pos", "Description", "Qty"], [10, "25 T5/500", 2], [20, "25 T5/501", 4]]
STRICT = {
    "main": "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "links": "http://purl.oclc.org/ooxml/officeDocument/relationships",
}


@pytest.fixture
def check(belts):
    def checked(content, name="order.xlsx", format="xlsx", **options):
        target = io.BytesIO()
        write_list(open_list(belts, content, name), target, format, **options)
        require_valid(target.getvalue())
        return target.getvalue()

    return checked


def _column(content, title):
    rows = cells_of(tables(content)[0])
    top = next(number for number, row in enumerate(rows) if title in row)
    return [row[rows[top].index(title)] for row in rows[top + 1 :]]


def _logo():
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    pixel = chunk(b"IHDR", struct.pack(">IIBBBBB", 1, 1, 8, 0, 0, 0, 0)) + chunk(
        b"IDAT", zlib.compress(b"\0\0")
    )
    return io.BytesIO(b"\x89PNG\r\n\x1a\n" + pixel + chunk(b"IEND", b""))


def _purchase_order(book, sheet):
    sheet.insert_image("C1", "logo.png", {"image_data": _logo()})
    sheet.write("A1", "Order 12", book.add_format({"font_size": 18, "font_name": "Georgia"}))
    sheet.write_row("A3", [*ROWS[0], "Double", "Budget"], book.add_format({"bg_color": "#1F4E79"}))
    for row, line in enumerate(ROWS[1:], 3):
        sheet.write_row(row, 0, line)
        sheet.write_formula(row, 3, f"=C{row + 1}*2", None, line[2] * 2)
        sheet.write(row, 4, 99)
    sheet.write_row("A6", [30, "16 T5/455", 1], book.add_format({"font_strikeout": True}))
    sheet.set_row(5, options={"hidden": True})
    sheet.set_column("E:E", 12, options={"hidden": True})
    sheet.write_comment("A4", "Week 12")
    sheet.autofilter("A3:E6")
    sheet.set_landscape()
    sheet.print_area("A1:D6")
    sheet.set_footer("&C&P")
    sheet.data_validation("C4:C6", {"validate": "integer", "criteria": ">", "value": 0})
    book.add_worksheet("Notes").hide()


def test_every_other_part_is_copied_and_every_cell_stays(check, belts):
    original = made(_purchase_order)
    checked = check(original)
    before, after = parts_of(original), parts_of(checked)
    edited = {SHEET, "xl/styles.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "[Content_Types].xml"}
    assert {name for name in before if before[name] != after[name]} == edited
    old, book = loaded(original)["Order"], loaded(checked)
    new = book["Order"]
    for cell in (cell for row in old for cell in row):
        for aspect in ("value", "font", "fill", "border", "number_format"):
            assert repr(getattr(new[cell.coordinate], aspect)) == repr(getattr(cell, aspect))
    assert loaded(checked, data_only=True)["Order"]["D5"].value == 8
    assert (new.column_dimensions["E"].hidden, new.row_dimensions[6].hidden) == (True, True)
    assert (new.print_area, new.page_setup.orientation) == (old.print_area, "landscape")
    assert [new[f"F{row}"].value for row in (3, 4, 5)] == ["Verdict", "ok", "invalid"]
    assert new.auto_filter.ref == f"A3:{new.cell(6, new.max_column).coordinate}"
    assert [sheet.sheet_state for sheet in book] == ["visible", "hidden", "visible"]
    assert str(belts.rules.on) in [row[1] for row in book["Summary"].values]


def _by_openpyxl():
    book = openpyxl.Workbook()
    for row in ROWS:
        book.active.append(row)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _with_styled_blanks(book, sheet):
    for number, row in enumerate(ROWS):
        sheet.write_row(number, 0, [*row, *[None] * 20], book.add_format({"border": 1}))
    sheet.set_column("D:XFD", options={"hidden": True})


EXCEL_MARKS = (
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" mc:Ignorable="xr" '
    'xmlns:xr="http://schemas.microsoft.com/office/spreadsheetml/2014/revision"'
)
ODD_ROW = (
    "<!-- <row> --><row r='2' >\n<c><v>10</v></c><c t='str'><v><![CDATA[25 T5/500]]></v></c>"
    "<c><v>2</v></c>\n</row >"
)
WRITTEN_BY = {
    "XlsxWriter": with_rows(ROWS),
    "openpyxl": _by_openpyxl(),
    "Excel": replaced(with_rows(ROWS), SHEET, "<worksheet ", f"<worksheet {EXCEL_MARKS} "),
    "Google Sheets": replaced(
        with_rows(ROWS), SHEET, 'defaultRowHeight="15"', 'customHeight="1" defaultRowHeight="15.75"'
    ),
    "a form with ruled and hidden columns": made(_with_styled_blanks),
    "an exporter": exported(ROWS, folder="data"),
    "an exporter, with a prefix": exported(ROWS, prefix="x"),
    "an exporter, in UTF-16": exported(ROWS, encoding="utf-16"),
    "an exporter, with odd XML": exported([ROWS[0], ODD_ROW, ROWS[2]]),
    "Excel, as Strict": exported(ROWS, **STRICT),
}


@pytest.mark.parametrize("writer", WRITTEN_BY)
def test_a_workbook_from_any_program_is_valid_and_checking_again_replaces_the_results(check, writer):
    first = check(WRITTEN_BY[writer])
    assert [row[:3] for row in cells_of(tables(first)[0])] == cells_of(tables(WRITTEN_BY[writer])[0])
    assert [row[3] for row in cells_of(tables(first)[0])] == ["Verdict", "ok", "invalid"]
    assert not tables(first)[0].hidden_columns
    again = check(check(first, lang="de", fixes=True))
    assert [cells_of(table) for table in tables(again)] == [cells_of(table) for table in tables(first)]


def test_declarations_that_only_excel_needs_stay(check):
    sheet = parts_of(check(WRITTEN_BY["Excel"]))[SHEET].decode()
    assert all(mark in sheet for mark in EXCEL_MARKS.split())


def test_checking_again_adds_no_styles(check):
    second = check(check(with_rows(ROWS)))
    assert parts_of(check(second))["xl/styles.xml"] == parts_of(second)["xl/styles.xml"]


def _edited(content, edit):
    book, saved = loaded(content), io.BytesIO()
    edit(book.worksheets[0])
    book.save(saved)
    return saved.getvalue()


def test_a_corrected_cell_loses_its_mark_and_a_column_added_since_stays(check):
    def correct(sheet):
        assert sheet["B3"].fill.fill_type == "solid"
        sheet["B3"] = "25 T5/505"
        sheet.cell(1, sheet.max_column + 1, "Price")
        sheet.cell(2, sheet.max_column, 12.5)

    first = check(b"Pos,Description\n10,25 T5/500\n20,25 T5/501\n", "order.csv")
    again = check(_edited(first, correct), fixes=True)
    assert (_column(again, "Verdict"), _column(again, "Price")) == (["ok", "ok"], [12.5, ""])
    assert loaded(again).worksheets[0]["B3"].fill.fill_type is None
    assert loaded(again).sheetnames == loaded(first).sheetnames


def test_a_table_takes_the_results_in_so_that_sorting_keeps_rows_whole(check):
    def fill(_, sheet):
        titles = [{"header": title} for title in (*ROWS[0], "reasons")]
        sheet.add_table("A1:D3", {"columns": titles, "data": ROWS[1:]})

    first = check(made(fill), fixes=True)
    for content in (first, check(first, lang="fr")):
        sheet = loaded(content)["Order"]
        width = len(cells_of(tables(first)[0])[0])
        assert sheet.tables["Table1"].ref == f"A1:{sheet.cell(3, width).coordinate}"
        assert (sheet["D1"].value, sheet["E2"].value) == ("reasons", "ok")


def test_a_new_workbook_that_is_named_xlsm_says_that_it_is_one(check):
    assert b"macroEnabled" in parts_of(check(b"25 T5/500", "order.csv", "xlsm"))["[Content_Types].xml"]


def test_a_footer_that_looks_like_the_code_for_a_picture_is_kept():
    content, footer = io.BytesIO(), SideText("header_footer", "R&G: all stainless")
    write_new_workbook(
        content, [NewSheet("A", [9], [NewRow(0, [(0, "a\ud800", PLAIN)])], side_texts=[footer])]
    )
    (table,) = tables(content.getvalue())
    assert (cells_of(table), [side.text for side in table.side_texts]) == ([["a?"]], [footer.text])


def _table_beside(put):
    def fill(book, sheet):
        sheet.add_table("A1:C3", {"columns": [{"header": title} for title in ROWS[0]], "data": ROWS[1:]})
        put(sheet)

    return made(fill)


@pytest.mark.parametrize(
    "put",
    [
        lambda sheet: sheet.insert_textbox("E1", "Order 12", {"width": 100}),
        lambda sheet: sheet.insert_image("F2", "logo.png", {"image_data": _logo()}),
        lambda sheet: sheet.write_column("E1", ["Price", 12.5, 14]),
        lambda sheet: sheet.set_column("D:E", options={"hidden": True}),
    ],
    ids=["text box", "picture", "a column apart", "hidden columns"],
)
def test_a_table_reaches_over_what_stands_to_its_right_to_take_the_results_in(check, put):
    first = check(_table_beside(put))
    for content in (first, check(first, fixes=True)):
        sheet = loaded(content)["Order"]
        assert sheet.tables["Table1"].ref == f"A1:{sheet.cell(3, sheet.max_column).coordinate}"
        assert _column(content, "Verdict") == ["ok", "invalid"]


@pytest.mark.parametrize(
    "put",
    [
        lambda sheet: sheet.merge_range("E2:F3", "Order 12"),
        lambda sheet: sheet.write_formula("E1", '="Week "&12', None, "Week 12"),
        lambda sheet: sheet.add_table("E3:E4", {"columns": [{"header": "Carrier"}], "data": [["DHL"]]}),
    ],
    ids=["merged cells", "a formula", "another table"],
)
def test_a_table_that_cannot_grow_stays_valid_and_the_summary_warns(check, put):
    book = loaded(check(_table_beside(put)))
    assert book["Order"].tables["Table1"].ref == "A1:C3"
    assert any("After sorting" in str(row[0]) for row in book["Summary"].values)


def test_results_stand_clear_of_a_picture(check):
    def fill(_, sheet):
        for number, row in enumerate(ROWS):
            sheet.write_row(number, 0, row)
        sheet.insert_textbox("E1", "Order 12", {"width": 100})  # over E and F, of 64 pixels each

    header = next(loaded(check(made(fill)))["Order"].values)
    # An empty column would end the list, and a spreadsheet would sort the lines without their results.
    assert header[2:7] == ("Qty", " ", " ", " ", "Verdict")


@pytest.mark.parametrize(
    ("rows", "helpers", "first_result"),
    [
        (ROWS, ["D2", "D3"], "E1"),
        (ROWS, ["F40"], "G1"),
        (
            [["Designation", "25 T5/500", "25 T5/501"], ["Quantity", 2, 4], ["Pulley teeth", 20, 20]],
            ["B5"],
            "A7",
        ),
    ],
)
def test_formulas_that_show_nothing_are_not_overwritten(check, rows, helpers, first_result):
    def fill(_, sheet):
        for number, row in enumerate(rows):
            sheet.write_row(number, 0, row)
        for place in helpers:
            sheet.write_formula(place, '=IF(C2>9,"many","")', None, "blank")

    first = check(replaced(made(fill), SHEET, "<v>blank</v>", "<v></v>"))
    for content in (first, check(first, fixes=True)):
        sheet = loaded(content)["Order"]
        assert {sheet[place].value for place in helpers} == {'=IF(C2>9,"many","")'}
        assert sheet[first_result].value == "Verdict"


def test_a_row_grows_for_its_reasons_unless_its_height_was_chosen(check):
    def fill(_, sheet):
        sheet.write_column("A1", ["designation", "25 T5/501", "25 T5/501", "25 T5/500"])
        sheet.set_row(2, 18)

    rows = loaded(check(made(fill)))["Order"].row_dimensions
    assert (rows[2].height >= 30, rows[3].height, rows[4].height) == (True, 18, None)


@pytest.mark.parametrize("above", [[], [[]]])
def test_a_list_without_a_header_keeps_its_rows_in_place(check, above):
    first = check(with_rows([*above, ["25 T5/500"], ["25 T5/501"]]))
    rows = cells_of(tables(first)[0])
    assert [row[:2] for row in rows] == [["", "Verdict"]] * len(above) + [
        ["25 T5/500", "ok"],
        ["25 T5/501", "invalid"],
    ]
    assert cells_of(tables(check(first))[0]) == rows


def test_a_line_in_each_column_gets_its_results_below(check):
    form = [["Designation", "25 T5/500", "25 T5/501"], ["Quantity", 2, 4], ["Pulley teeth", 20, 20]]
    first = check(with_rows(form))
    rows = cells_of(tables(first)[0])
    assert rows[:5] == [*form, ["", "", ""], ["Verdict", "ok", "invalid"]]
    assert cells_of(tables(check(check(first, fixes=True, lang="it")))[0]) == rows


@pytest.mark.slow
def test_a_second_process_gives_the_same_workbook(belts, monkeypatch):
    monkeypatch.setattr("configurator.orders.report.run.LONG_LIST_ROWS", 1)
    content = with_rows([ROWS[0], *([number, f"25 T5/{500 + number % 7}", 1] for number in range(12_000))])
    alone, shared = io.BytesIO(), io.BytesIO()
    write_list(open_list(belts, content, "order.xlsx"), alone, "xlsx")
    with SecondProcess(Product.load) as second:
        write_list(open_list(belts, content, "order.xlsx"), shared, "xlsx", second=second)
    assert parts_of(shared.getvalue()) == parts_of(alone.getvalue())


def test_a_workbook_that_the_first_release_checked_gets_its_results_replaced(check):
    old = (Path(__file__).parents[2] / "releases" / "1.0.0" / "checked.xlsx").read_bytes()
    (before, _), (after, summary) = tables(old), tables(check(old))
    titles = next(row for row in cells_of(after) if "Verdict" in row)
    assert len(set(titles)) == len(titles)
    own = titles.index("Verdict")
    assert [row[:own] for row in cells_of(after)] == [row[:own] for row in cells_of(before)]
    assert cells_of(summary)[1][1] == "order.xlsx"


def test_macros_stay_only_in_an_xlsm(check):
    link = '<Relationship Id="m" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject"'
    content = replaced(
        with_rows(ROWS), "xl/_rels/workbook.xml.rels", "</Rel", f'{link} Target="vba.bin"/></Rel'
    )
    content = replaced(
        content, "[Content_Types].xml", "</T", '<Override PartName="/xl/vba.bin" ContentType="a/b"/></T'
    )
    content = packed(parts_of(content) | {"xl/vba.bin": b"code"})
    kept, dropped = (parts_of(check(content, "order.xlsm", format)) for format in ("xlsm", "xlsx"))
    assert (kept["xl/vba.bin"], "xl/vba.bin" in dropped) == (b"code", False)
    assert [b"macroEnabled" in parts["[Content_Types].xml"] for parts in (kept, dropped)] == [True, False]


def test_a_formula_in_our_columns_leaves_the_order_of_calculation_with_it(check):
    content = replaced(check(with_rows(ROWS)), SHEET, '<is><t xml:space="preserve">ok</t></is>', "<f>1</f>")
    link = f'<Relationship Id="c" Type="{LINKS}/calcChain" Target="calcChain.xml"/>'
    content = replaced(content, "xl/_rels/workbook.xml.rels", "</Rel", f"{link}</Rel")
    chain = {"xl/calcChain.xml": '<calcChain><c r="D2" i="1"/></calcChain>'}
    assert "xl/calcChain.xml" not in parts_of(check(packed(parts_of(content) | chain)))


def test_in_a_new_workbook_what_was_hidden_or_struck_stays_so(check):
    book, content = xlwt.Workbook(), io.BytesIO()
    for sheet in (book.add_sheet("Order"), book.add_sheet("Last year")):
        for number, row in enumerate(ROWS):
            for column, cell in enumerate(row):
                sheet.write(number, column, cell)
        sheet.row(2).hidden = sheet.col(2).hidden = True
    sheet.visibility = 1
    day = datetime.date(2027, 1, 15)
    book.get_sheet(0).write(3, 0, day, xlwt.easyxf(num_format_str="dddd d mmmm yyyy"))
    book.get_sheet(0).write_rich_text(3, 1, ["25 T5/500", (" PAZ", xlwt.easyfont("struck_out on"))])
    book.save(content)
    checked = check(content.getvalue(), "order.xls")
    order, last_year, summary = tables(checked)
    assert (order.hidden_rows, order.hidden_columns, last_year.hidden, summary.hidden) == (
        {3},
        {2},
        True,
        False,
    )
    assert cells_of(order)[3][:2] == [day, Struck("25 T5/500", "PAZ", "25 T5/500 PAZ", ((9, 13),))]
    assert order.moment_formats == {(3, 0): "dddd d mmmm yyyy"}
    assert loaded(checked)["Order"].column_dimensions["A"].width > len("Friday 15 January 2027")


def test_a_line_of_two_merged_rows_stays_one_line_in_a_new_workbook(check):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Order")
    for column, (title, cell) in enumerate(zip(*ROWS[:2], strict=True)):
        sheet.write(0, column, title)
        sheet.write_merge(1, 2, column, column, cell)
    sheet.write(0, 3, "Facing")
    sheet.write(2, 3, "PAZ")
    book.save(content)
    first = check(content.getvalue(), "order.xls")
    for checked in (first, check(first)):
        assert _column(checked, "Order text") == ["PU-tandriem 25 T5/500-PAZ", ""]


@pytest.mark.parametrize("stream_rows", [False, True])
def test_a_new_worksheet_keeps_text_as_text_and_what_stood_beside_the_cells(stream_rows):
    texts = ["=1+1", "<r>&amp;</r>", " a\r\n\x01 ", "_x0041_", "😀", "http://example.com"]
    beside = (
        SideText("header_footer", "Food & drink"),
        SideText("comment", "<120 °C>", 1, 1),
        SideText("text_box", "All belts:\nstainless"),
    )
    content = io.BytesIO()
    row = NewRow(0, [(column, text, PLAIN) for column, text in enumerate(texts)])
    sheet = NewSheet("A/B 'x' & y", [9] * len(texts), [row], 0, side_texts=beside)
    write_new_workbook(content, [sheet], stream_rows=stream_rows)
    require_valid(content.getvalue())
    (table,) = tables(content.getvalue())
    assert (table.name, cells_of(table), table.side_texts) == ("A B 'x' & y", [texts], beside)
    assert loaded(content.getvalue()).active["B1"].comment.text == "<120 °C>"


@pytest.mark.slow
@pytest.mark.skipif(sys.platform == "win32", reason="It has no such limit.")
def test_the_most_worksheets_need_few_open_files(tmp_path):
    book = xlwt.Workbook()
    for number in range(250):
        book.add_sheet(f"Order {number}").write(0, 0, f"25 T5/{500 + 5 * number}")
    book.save(tmp_path / "order.xls")
    command = 'ulimit -n 64; "$0" -m configurator batch order.xls -o checked.xlsx'
    subprocess.run(["sh", "-c", command, sys.executable], cwd=tmp_path, check=True, capture_output=True)
    assert len(tables((tmp_path / "checked.xlsx").read_bytes())) == 251
