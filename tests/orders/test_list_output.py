"""The checked list keeps what came in, adds the results, and can be checked again."""

import codecs
import csv
import datetime
import io
import json

import openpyxl
import pytest
from list_files import HEADER, RECORDS, ROWS, TABLE, VERDICTS, delimited, opened, verdicts, written, xlsx

RESULTS = [
    "verdict",
    "order_text",
    "reasons",
    "rules_version",
    "rules_date",
    "ask",
    "quantity_read",
    "article_read",
    "product_key",
    "house_article",
    "quantity_unit",
    "position_read",
    "order_number_read",
]
FORMULAS = ["=1+1", "+A1", "-A1", "@SUM(A1)", "-2+3", "+31 20 123 4567", "+31201234567", "-31 20"]


def _workbook(orders, **options):
    return openpyxl.load_workbook(io.BytesIO(written(orders, "xlsx", **options)))


def _table(content, encoding="utf-8-sig", delimiter=","):
    return list(csv.reader(io.StringIO(content.decode(encoding), newline=""), delimiter=delimiter))


def test_csv_keeps_every_row_and_adds_the_results(belts):
    text = "Order 12\n\n" + delimited(TABLE) + "Total\n"
    rows = _table(written(opened(belts, text), "csv"))
    assert [row[:6] for row in rows] == _table(text.encode())
    assert rows[2][6:] == RESULTS
    assert rows[3][6:8] == ["ok", "PU-tandriem 100 AT10/1500"]
    assert rows[3][9] == belts.rules.version
    assert rows[4][6:8] == ["invalid", ""]
    assert "1510" in rows[4][8]


@pytest.mark.parametrize(
    ("start", "encoding", "delimiter", "line_end"),
    [
        ("", "cp1252", ";", "\r\n"),
        ("\ufeff", "utf-8", ",", "\n"),
        ("\ufeff", "utf-16-le", "\t", "\r\n"),
        ("sep=;\r", "utf-8", ";", "\r"),
    ],
)
def test_csv_comes_back_in_its_own_dialect(belts, start, encoding, delimiter, line_end):
    content = (start + delimited(TABLE, delimiter, line_end)).encode(encoding)
    text = written(opened(belts, content), "csv").decode(encoding)
    assert text.startswith(start + delimiter.join(HEADER + RESULTS) + line_end + "00017" + delimiter)
    assert "Müller; 5 €" in text


def test_csv_from_a_workbook_is_marked_as_utf_8_for_excel(belts):
    assert written(opened(belts, xlsx(TABLE), "list.xlsx"), "csv").startswith(codecs.BOM_UTF8)


def test_no_text_becomes_a_formula_and_negative_numbers_stay_numbers(belts):
    header = ["designation", "min_temperature_c", *(f"={n}" for n in range(len(FORMULAS)))]
    orders = opened(belts, delimited([header, ["25 T5/500", "-5", *FORMULAS]]))
    titles, row = _table(written(orders, "csv"))
    assert (titles[2], row[2:10]) == ("'=0", ["'" + text for text in FORMULAS])
    assert _table(written(orders, "csv"))[1][1] == "-5"
    cells = _workbook(orders).worksheets[0][2]
    assert [(cell.value, cell.data_type) for cell in cells[1:10]] == [
        (-5, "n"),
        *((t, "s") for t in FORMULAS),
    ]


def test_a_lone_carriage_return_stays_within_its_cell(belts):
    checked = written(opened(belts, 'designation,note\n25 T5/500,"one\rtwo"\n'), "csv")
    assert [row[1] for row in _table(checked)] == ["note", "one\rtwo"]


def test_a_guarded_cell_reads_the_same_when_checked_again(belts):
    checked = written(opened(belts, "designation;min_temperature_c\n25 T5/500;-5 °C\n"), "csv")
    assert b"'-5" in checked
    assert next(opened(belts, checked).lines()).result.inputs["min_temperature_c"] == -5


def test_the_workbook_is_ready_for_an_order_desk(belts):
    book = _workbook(opened(belts, "Order 12\n" + delimited(TABLE)))
    sheet, summary = book.worksheets
    assert [cell.value for cell in sheet[3]][:8] == [*ROWS[0], "ok", "PU-tandriem 100 AT10/1500"]
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A3", "A2:S6")
    assert len({sheet[f"G{row}"].fill.fgColor.rgb for row in (3, 4, 5)}) == 3
    marked = [cell.coordinate for row in sheet["A3:F6"] for cell in row if cell.fill.fill_type]
    assert {"D4", "C5"} <= set(marked) <= {"B4", "D4", "C5"}
    counts = {row[0]: row[1] for row in summary.values}
    assert [counts[key] for key in ("ok", "review", "incomplete", "invalid", "length-pitch")] == [
        2,
        0,
        1,
        1,
        1,
    ]


def test_the_workbook_keeps_other_sheets_dates_and_number_formats(belts):
    def pad(sheet):
        sheet["B2"].number_format = "00000"

    day = datetime.datetime(2026, 3, 4)
    table = [["designation", "article", "due"], ["25 T5/500", 17, day]]
    book = _workbook(opened(belts, xlsx(List=table, Summary=[["Their own notes"]], edit=pad), "list.xlsx"))
    assert book.sheetnames == ["List", "Summary", "Summary (2)"]
    assert (book["List"]["B2"].value, book["List"]["B2"].number_format) == (17, "00000")
    assert (book["List"]["C2"].value, book["Summary"]["A1"].value) == (day, "Their own notes")


SOURCES = {
    "list.csv": "Order 12\n" + delimited(TABLE),
    "shifted.csv": "designation,max_temperature_c\n25 T5/500,40,5\n25 T5/500,40\n",
    "units.csv": "profile;width;length\n;mm;m\nT5;25;0,5\nTotal;;0,5\n",
    "own-columns.csv": "designation,Reasons,Verdict\n25 T5/500,worn,urgent\n",
    "list.txt": "25 T5/500\nZahnriemen 10T2,5/381\n",
    "untitled.csv": "1;25 T5/500;4\n2;25 T5/501;4\n",
    "list.json": json.dumps(RECORDS),
    "sheets.xlsx": xlsx(TABLE, [["Title"], ["designation", "customer"], ["25 T5/501", "X"]]),
}


@pytest.mark.parametrize("format", ["csv", "xlsx", "jsonl"])
@pytest.mark.parametrize("name", SOURCES)
def test_checking_again_gives_the_same_verdicts_and_no_more_columns(belts, name, format):
    first = written(opened(belts, SOURCES[name], name), format, lang="de", fixes=False)
    again = opened(belts, first, f"checked.{format}")
    assert [line.result.verdict for line in again.lines()] == verdicts(belts, SOURCES[name], name)
    third = opened(belts, written(again, format), f"checked.{format}")
    assert [sheet.titles for sheet in third.all_sheets] == [sheet.titles for sheet in again.all_sheets]


def test_a_corrected_line_gets_a_new_verdict_and_the_customer_s_columns_stay(belts):
    checked = written(opened(belts, "designation,Reasons\n25 T5/501,stock\n"), "csv", fixes=True)
    header, row = _table(written(opened(belts, checked.replace(b"T5/501,", b"T5/500,", 1)), "csv"))
    assert header == ["designation", "Reasons", *RESULTS]
    assert row[:3] == ["25 T5/500", "stock", "ok"]


def test_json_lines_hold_the_result_the_row_and_the_original_cells(belts):
    orders = opened(belts, xlsx(A=TABLE, B=TABLE[:2]), "list.xlsx")
    first = json.loads(written(orders, "jsonl").splitlines()[0])
    result = belts.check({key: value for key, value in RECORDS[0].items() if key != "customer"})
    assert first == {**result.to_dict(fixes=False), "sheet": "A", "row": 2, "cells": RECORDS[0]}


def test_the_page_shows_each_verdict_and_keeps_text_as_text(belts):
    table = [[*HEADER, "<i>"], *([*row, "<script>alert(1)</script>"] for row in ROWS)]
    page = written(opened(belts, delimited(table), "<b>.csv"), "html").decode()
    assert [page.count(f'<tr class="is-{verdict}">') for verdict in VERDICTS] == [2, 1, 1, 2]
    assert "&lt;script&gt;" in page
    assert not any(markup in page for markup in ("<script", "<i>", "<b>.csv"))


@pytest.mark.parametrize(
    ("value", "code"),
    [
        (datetime.datetime(2026, 3, 4), "dd.mm.yyyy"),
        (datetime.datetime(2026, 3, 4), "mm-dd-yy"),  # built in, and shown as the reader's country does
        (datetime.datetime(2026, 3, 4, 8, 30), "dddd d mmmm yyyy hh:mm"),
        (datetime.time(8, 30), "h:mm"),
        (1234.5, '#,##0.00 "€"'),
        (0.75, "# ?/?"),
    ],
)
def test_a_cell_keeps_its_format_in_a_line_and_above_the_header(belts, value, code):
    def set_formats(sheet):
        sheet["B1"].number_format = sheet["B3"].number_format = code

    table = [["Order", value], ["designation", "x"], ["25 T5/500", value]]
    sheet = _workbook(opened(belts, xlsx(table, edit=set_formats), "list.xlsx")).worksheets[0]
    assert [(sheet[at].value, sheet[at].number_format) for at in ("B1", "B3")] == [(value, code)] * 2
