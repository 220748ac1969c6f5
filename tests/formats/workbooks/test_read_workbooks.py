"""All that a workbook says is read, and alike from xlsx, ods and xls."""

import datetime
import io
import struct
import subprocess
from contextlib import suppress
from pathlib import Path

import openpyxl
import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.styles import Font, NamedStyle
from python_calamine import CalamineWorkbook
from workbook_files import (
    LINKS,
    SHEET,
    cells_of,
    exported,
    made,
    packed,
    parts_of,
    replaced,
    tables,
    with_rows,
)

from configurator.base.refusals import FileRefusal
from configurator.formats import package
from configurator.formats.cells import Covered, ErrorCell, Formatted, SideText, Struck, text_of
from configurator.formats.workbooks import scan_xlsx
from configurator.formats.workbooks.lettering import comment_text, header_text

SAVED = Path(__file__).parents[2] / "orders" / "files"
ROWS = [["designation", "qty"], ["25 T5/500", 2]]


def _order(book, sheet):
    struck = book.add_format({"font_strikeout": True})
    sheet.write_column("A1", ["designation", "25 T5/500", "25 T5/505", "25 T5/510", "", "", "hidden"])
    sheet.write_comment("A2", "Anna:\nRuns at 120 °C", {"author": "Anna"})
    sheet.write_comment("F9", "On an empty cell")
    sheet.insert_textbox("H2", "All belts:\nstainless cords")
    sheet.set_header("&L&BFood && drink&R&A", {})
    sheet.set_footer("&CPage &P of &N")
    sheet.write("A5", "32 T5/500", struck)
    sheet.write("B5", 4, struck)
    sheet.write_rich_string("A6", "25 T5/", struck, "600", "700", struck, " PAZ")
    sheet.set_row(6, options={"hidden": True})
    sheet.write("C1", "budget")
    sheet.set_column("C:C", options={"hidden": True})
    for row, value in enumerate([1500, 750], 1):
        sheet.write(row, 1, value, book.add_format({"num_format": '[>=1000]0.0," m";0" mm"'}))
    sheet.write("B4", 12345, book.add_format({"num_format": '00"-"000'}))
    sheet.merge_range("D2:E3", 120, book.add_format())
    sheet.write("D3", 40)
    sheet.write("E2", 50)
    sheet.write("D4", datetime.date(2027, 1, 15), book.add_format({"num_format": "dd.mm.yyyy"}))
    sheet.write("D5", datetime.time(8, 30), book.add_format({"num_format": "hh:mm"}))
    sheet.write("D6", "=(B2-32)/1.8")
    sheet.write("E6", "=B2-2*B3")
    book.add_worksheet("Last year").hide()


@pytest.fixture(scope="module")
def converted(find_program, tmp_path_factory):
    folder = tmp_path_factory.mktemp("converted")
    (folder / "order.xlsx").write_bytes(made(_order))

    def convert(kind):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = [find_program("soffice"), profile, "--headless", "--convert-to", kind, "--outdir", "saved"]
        subprocess.run([*command, "order.xlsx"], cwd=folder, check=True, capture_output=True)
        return (folder / "saved" / f"order.{kind}").read_bytes()

    return convert


def _require_order(content):
    order, last_year = tables(content)
    rows = cells_of(order)
    assert set(order.side_texts) >= {
        SideText("comment", "On an empty cell", 9, 5),
        SideText("text_box", "All belts:\nstainless cords"),
        SideText("header_footer", "Food & drink"),
        SideText("header_footer", "Page 1 of 1"),
    }
    assert [text.text.endswith("Runs at 120 °C") for text in order.side_texts if text.row == 2] == [True]
    assert len(order.side_texts) == 5
    assert rows[4][:2] == [Struck("", "32 T5/500", "32 T5/500"), Struck("", "4", "4")]
    assert rows[5][0] == Struck("25 T5/700", "600 PAZ", "25 T5/600700 PAZ", ((6, 9), (12, 16)))
    assert (order.hidden_rows, order.hidden_columns, order.hidden, last_year.hidden) == (
        {7},
        {2},
        False,
        True,
    )
    assert [text_of(row[1]) for row in rows[1:4]] == ["1.5 m", "750 mm", "12-345"]
    assert [row[3:] for row in rows[1:3]] == [[120, ""], [Covered(120), ""]]
    assert [row[3] for row in rows[3:5]] == [datetime.date(2027, 1, 15), datetime.time(8, 30)]
    assert (rows[5][3].is_formula, rows[5][4]) == (True, 0)


def test_all_that_an_xlsx_workbook_says():
    _require_order(made(_order))


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_the_same_after_libreoffice_has_saved_it(converted, kind):
    _require_order(converted(kind))


def _saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_text_is_struck_by_the_style_of_its_row_its_column_or_its_name():
    book = openpyxl.Workbook()
    sheet = book.active
    for _ in range(3):
        sheet.append(["a", "b", "c"])
    sheet.row_dimensions[1].font = sheet.column_dimensions["B"].font = Font(strike=True)
    sheet["C2"].style = NamedStyle("Cancelled", Font(strike=True))
    sheet["B3"].font = Font(strike=False, bold=True)
    struck = [[isinstance(cell, Struck) for cell in row] for row in cells_of(tables(_saved(book))[0])]
    assert struck == [[True, True, True], [False, True, True], [False, False, False]]


def test_a_row_or_a_column_without_size_is_hidden():
    content = replaced(with_rows(ROWS), SHEET, '<row r="2"', '<row ht="0" customHeight="1" r="2"')
    content = replaced(
        content, SHEET, "<sheetData>", '<cols><col min="2" max="9" width="0"/></cols><sheetData>'
    )
    assert (tables(content)[0].hidden_rows, tables(content)[0].hidden_columns) == ({2}, {1})


def test_a_thread_is_read_with_its_replies_and_without_its_stand_in():
    content = made(lambda _, sheet: sheet.write_comment("A2", "[Threaded comment] Your version of Excel"))
    link = '<Relationship Id="t" Type="http://schemas.microsoft.com/office/2017/10/relationships/threadedComment"'
    links = "xl/worksheets/_rels/sheet1.xml.rels"
    content = replaced(content, links, "</Rel", f'{link} Target="../threads.xml"/></Rel')
    entries = "".join(
        f'<threadedComment ref="A2"><text>{text}</text></threadedComment>' for text in ("Hot?", "120 °C")
    )
    content = packed(
        parts_of(content) | {"xl/threads.xml": f"<ThreadedComments>{entries}</ThreadedComments>"}
    )
    assert tables(content)[0].side_texts == (SideText("comment", "Hot?\n120 °C", 2, 0),)


def test_what_a_program_added_to_a_text_is_left_out():
    stand_in = "[Thread]\n\nMehr: https://go.microsoft.com/fwlink/?linkid=870924\n\nKommentar:\n  Heiß?\n"
    assert comment_text(f"{stand_in}Antwort:\n    120 °C", "tc={1}") == "Heiß?\n120 °C"
    assert comment_text("Anna:\nhot", "Anna") == "hot"
    assert comment_text("Cords:\nstainless", "Anna") == "Cords:\nstainless"
    assert header_text('&L&"Arial,Bold"&12 &KFF0000120 °C&R&D') == "120 °C"


@pytest.mark.parametrize(
    ("formula", "asks_for_calculation", "cell"),
    [
        ("=A1+1", True, ErrorCell("=A1+1")),
        ("=SUM(A1)", True, ErrorCell("=SUM(A1)")),
        ("=1/(A1-32)", True, ErrorCell("=1/(A1-32)")),
        ("=C1*2", True, ErrorCell("=C1*2")),
        ("=($A$1-32)/1.8", True, 0),
        ("=IF(A1>40,1,0)", False, 0),
    ],
)
def test_a_stored_zero_counts_only_if_it_was_calculated(formula, asks_for_calculation, cell):
    content = with_rows([[32, formula, "=A1"]])
    if not asks_for_calculation:
        content = replaced(content, "xl/workbook.xml", ' fullCalcOnLoad="1"', "")
    assert cells_of(tables(content)[0])[0][1] == cell


def _xls(rows):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Order")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    return _saved(book)


def test_an_xls_formula_without_a_result():
    assert cells_of(tables(_xls([[32, xlwt.Formula("A1*A1")]]))[0]) == [[32, ErrorCell("=A1*A1")]]


@pytest.mark.parametrize("count", [0, 2, 90])
def test_an_xls_that_states_a_wrong_number_of_texts(count):
    true = struct.pack("<II", 3, 3) + b"\x0b\0\0designation"
    assert true in _xls(ROWS)
    assert cells_of(tables(_xls(ROWS).replace(true, struct.pack("<II", 3, count) + true[8:]))[0]) == ROWS


def test_an_xls_whose_streams_share_a_sector_as_phpexcel_writes_it():
    content = bytearray(_xls(ROWS))
    root = content.index("Root Entry".encode("utf-16-le"))
    content[root + 116 : root + 124] = struct.pack("<iI", 0, 4096)  # the workbook's own sectors
    assert cells_of(tables(bytes(content))[0]) == ROWS


@pytest.mark.parametrize("options", [{"folder": "data"}, {"prefix": "x"}, {"encoding": "utf-16"}])
def test_a_workbook_from_an_exporter(options):
    assert cells_of(tables(exported(ROWS, **options))[0]) == ROWS


@pytest.mark.parametrize("block", [1, 7, 100])
def test_it_does_not_matter_where_a_block_of_xml_ends(monkeypatch, block):
    content = made(_order)
    (whole, *_), rows = tables(content), [["", "a", 1.5], [], ["b", "", 123456789012345, -2]]
    monkeypatch.setattr(package, "_BLOCK_BYTES", block)
    (cut, *_) = tables(content)
    assert (cells_of(cut), cut.side_texts) == (cells_of(whole), whole.side_texts)
    assert cells_of(tables(with_rows(rows))[0]) == [["", "a", 1.5, ""], [""] * 4, rows[2]]


@pytest.mark.parametrize("end", ["", "<x>" * 5000 + "</x>" * 5000 + "</worksheet>"])
def test_a_worksheet_that_is_cut_off_or_nested_without_end_is_damage(end):
    with pytest.raises(FileRefusal, match="damaged"):
        tables(replaced(with_rows(ROWS), SHEET, "</worksheet>", end))


def test_a_missing_worksheet_is_damage():
    with pytest.raises(FileRefusal, match="damaged"):
        tables(packed({name: part for name, part in parts_of(with_rows(ROWS)).items() if name != SHEET}))
    with pytest.raises(FileRefusal, match="damaged"):
        tables(replaced(with_rows(ROWS), "xl/_rels/workbook.xml.rels", f'Id="rId1" Type="{LINKS}', 'Type="'))


def test_long_runs_of_empty_rows_are_left_out():
    def fill(_, sheet):
        for row in (0, 2, 999_000):
            sheet.write(row, 30, "x")

    assert [number for number, _ in tables(made(fill))[0].rows()] == [1, 2, 3, 4, 999_001]


def test_a_fault_of_ours_is_not_called_damage(monkeypatch):
    monkeypatch.setattr(scan_xlsx, "row_index", lambda *_: [][0])
    with pytest.raises(IndexError):
        tables(with_rows(ROWS))


INTACT = [made(_order), (SAVED / "special-cells.ods").read_bytes()]
SCRAPS = ["", "0", "-1", "9" * 12, "1e999", "x", "A0", "<", '"', "²", ":", "true"]


@settings(max_examples=150, derandomize=True)
@given(st.sampled_from(INTACT), st.randoms(use_true_random=False), st.sampled_from(SCRAPS))
def test_a_part_with_a_wrong_value_is_read_or_refused(content, random, scrap):
    parts = parts_of(content)
    name = random.choice([name for name in parts if name.endswith(("xml", "rels")) and "theme" not in name])
    pieces = parts[name].split(b'"')
    pieces[random.randrange(len(pieces))] = scrap.encode()
    with suppress(FileRefusal):
        assert tables(packed(parts | {name: b'"'.join(pieces)}))


@settings(max_examples=100, derandomize=True)
@given(st.integers(0, 10_000), st.binary(min_size=1, max_size=4))
def test_a_damaged_xls_is_read_or_refused(position, damage):
    content = (SAVED / "special-cells.xls").read_bytes()
    position %= len(content)
    with suppress(FileRefusal):
        assert tables(content[:position] + damage + content[position + len(damage) :])


VALUES = st.one_of(
    st.text(st.characters(exclude_categories=["Cs", "Cc", "Cn"]), min_size=1, max_size=6).map("x{}".format),
    st.integers(-(10**12), 10**12),
    st.floats(-1e9, 1e9),
    st.booleans(),
    st.dates(datetime.date(1905, 1, 1), datetime.date(2100, 1, 1)),
)


@settings(max_examples=25, derandomize=True)
@given(
    st.lists(st.lists(VALUES, min_size=3, max_size=3), min_size=1, max_size=4), st.booleans(), st.booleans()
)
def test_the_values_are_those_that_calamine_reads(rows, is_from_1904, is_xls):
    if is_xls:
        book = xlwt.Workbook()
        book.dates_1904, sheet = is_from_1904, book.add_sheet("Order")
        for number, column, cell in (
            (n, c, cell) for n, row in enumerate(rows) for c, cell in enumerate(row)
        ):
            code = "d/m/yyyy" if isinstance(cell, datetime.date) else "0.0"
            sheet.write(number, column, cell, xlwt.easyxf(num_format_str=code))
        content = _saved(book)
    else:
        options = {"date_1904": is_from_1904, "default_date_format": "d/m/yyyy"}
        content = made(lambda _, sheet: [sheet.write_row(n, 0, row) for n, row in enumerate(rows)], **options)
    ours = [
        [cell.value if isinstance(cell, Formatted) else cell for cell in row]
        for row in cells_of(tables(content)[0])
    ]
    assert ours == CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()


@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_so_are_those_of_a_workbook_that_libreoffice_saved(kind):
    path = SAVED / f"special-cells.{kind}"
    theirs = CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python(skip_empty_area=False)
    for our_row, their_row in zip(cells_of(tables(path.read_bytes())[0]), theirs, strict=True):
        for ours, cell in zip(our_row, their_row, strict=True):
            assert isinstance(ours, ErrorCell | Covered) or cell == (
                ours.value if isinstance(ours, Formatted) else ours
            )
