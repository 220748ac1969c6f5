"""The same list gives the same verdicts, whatever kind of file it comes in."""

import codecs
import datetime
import json
from pathlib import Path

import pytest
from list_files import (
    HEADER,
    RECORDS,
    TABLE,
    VERDICTS,
    delimited,
    json_lines,
    lines,
    ods,
    opened,
    reasons,
    report,
    verdicts,
    xlsx,
)

CSV = delimited(TABLE)
YAML = "".join("- " + "  ".join(f"{k}: {v}\n" for k, v in record.items()) for record in RECORDS)
FILES = {
    "comma.csv": CSV,
    "semicolon.csv": delimited(TABLE, ";", "\r\n").replace("19.1", "19,1"),
    "tabs.tsv": delimited(TABLE, "\t"),
    "old-mac.csv": delimited(TABLE, ",", "\r"),
    "separator-line.csv": "sep=|\n" + delimited(TABLE, "|"),
    "marked.csv": codecs.BOM_UTF8 + CSV.encode(),
    "windows.csv": CSV.encode("cp1252"),
    "unicode.txt": delimited(TABLE, "\t").encode("utf-16"),
    "unmarked.csv": CSV.encode("utf-16-be"),
    "text-named.xls": delimited(TABLE, "\t"),
    "list.xlsx": xlsx(TABLE),
    "xlsx-named.xls": xlsx(TABLE),
    "list.ods": ods(TABLE),
    "list.json": json.dumps(RECORDS, indent=2),
    "wrapped.json": json.dumps({"customer": "X", "lines": RECORDS}),
    "fenced.json": "```json\n" + json.dumps(RECORDS, indent=2) + "\n```\n",
    "rows.json": json.dumps(TABLE),
    "array-named.jsonl": json.dumps(RECORDS),
    "list.jsonl": json_lines(RECORDS),
    "lines-named.json": json_lines(RECORDS),
    "pasted.jsonl": "```json\n" + json_lines(RECORDS).replace("\n", ",\n") + "```\n",
    "list.yaml": YAML,
}


@pytest.mark.parametrize("has_name", [True, False])
@pytest.mark.parametrize("name", FILES)
def test_every_kind_of_file_gives_the_same_verdicts_and_cells(belts, name, has_name):
    found = lines(belts, FILES[name], name if has_name else "piped")
    assert [line.result.verdict for line in found] == VERDICTS
    assert (found[0].cells[0], found[0].cells[5]) == ("00017", "Müller; 5 €")
    assert found[3].result.inputs["width_mm"] == 19.1


@pytest.mark.parametrize("name", ["list.txt", "list.csv", "piped"])
def test_a_designation_a_line_is_not_cut_at_its_commas(belts, name):
    found = lines(belts, "Zahnriemen 10T2,5/380\n\n25 T5/500, PAZ\n", name)
    assert [(line.row, line.result.inputs["profile"]) for line in found] == [(1, "T2.5"), (3, "T5")]
    assert found[1].result.inputs["facing"] == "PAZ"


def test_words_after_a_comma_in_plain_text_are_not_dropped(belts):
    assert verdicts(belts, "25 T10/1500, XQ7\n", "list.txt") == ["review"]


def test_rows_are_numbered_as_in_excel(belts):
    text = 'sep=;\nOrder 12\n\ndesignation;note\n25 T5/500;"two\nlines"\n;\n25 T5/455;\n'
    assert [line.row for line in lines(belts, text)] == [4, 6]
    sheet = [[], ["", "designation"], [], ["", "25 T5/500"]]
    assert [line.row for line in lines(belts, xlsx(sheet), "list.xlsx")] == [4]


def test_text_after_a_closing_quote_is_read_as_excel_reads_it(belts):
    [line] = lines(belts, 'designation,note\n25 T5/500,"Big" one\n')
    assert line.cells[1] == "Big one"


def test_ditto_marks_that_swallow_rows_are_questioned(belts):
    [line] = lines(belts, 'designation,note\n25 T5/500,"\n25 T5/501,"\n')
    assert line.result.verdict == "incomplete"
    assert "quotation mark" in reasons(line)


def test_a_broken_json_line_is_a_finding_on_that_line_only(belts):
    found = lines(belts, '{"designation": "25 T5/500"}\n{"designation": \n\n"25 T5/455"\n', "list.jsonl")
    assert [(line.row, line.result.verdict) for line in found] == [(1, "ok"), (2, "incomplete"), (4, "ok")]
    assert "not valid JSON" in reasons(found[1])


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("list.json", '[{"designation": "25 T5/500", "pulley_teeth": 8, "pulley_teeth": 30}]'),
        ("list.yaml", "- designation: 25 T5/500\n  pulley_teeth: 8\n  pulley_teeth: 30\n"),
        ("list.csv", "designation,pulley_teeth,pulley_teeth\n25 T5/500,8,30\n"),
    ],
)
def test_a_key_given_twice_is_questioned(belts, name, text):
    [line] = lines(belts, text, name)
    assert line.result.verdict == "incomplete"
    assert "disagree" in reasons(line)


def test_yaml_merges_give_way_to_a_line_s_own_values(belts):
    text = "- &first {profile: T5, width_mm: 25, length_mm: 500}\n- {<<: *first, length_mm: 501}\n"
    assert verdicts(belts, text, "list.yaml") == ["ok", "invalid"]


def test_every_worksheet_with_a_list_is_checked_and_the_others_are_named(belts):
    def hide(sheet):
        sheet.sheet_state = "hidden"

    content = xlsx(Old=TABLE, Notes=[["Description"], ["Deliver on Monday"]], New=TABLE[:2], edit=hide)
    orders = opened(belts, content, "list.xlsx")
    assert [line.sheet for line in orders.lines()] == ["Old"] * 4 + ["New"]
    assert "Old: This worksheet is hidden" in report(orders)
    assert "'Notes' was not checked" in report(orders)


def test_a_worksheet_can_be_chosen(belts):
    orders = opened(belts, xlsx(Old=TABLE, New=TABLE[:2]), "list.xlsx", worksheets=["new"])
    assert [line.sheet for line in orders.lines()] == ["New"]
    assert "'Old' was not checked" in report(orders)


def test_a_formula_without_a_value_does_not_pass_for_an_empty_cell(belts):
    [line] = lines(belts, xlsx([HEADER, ["", "T5", 25, 500, "=4*2"]]), "list.xlsx")
    assert line.result.verdict == "incomplete"
    assert "=4*2" in reasons(line)


def test_a_number_that_became_a_date_is_named_as_one(belts):
    [line] = lines(belts, xlsx([HEADER, ["", "T5", datetime.date(2026, 5, 12), 500]]), "list.xlsx")
    assert line.result.verdict == "incomplete"
    assert "date" in reasons(line)


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_what_a_workbook_cell_shows_is_not_lost(belts, kind):
    """Each row is a 25 T5 belt; the files were saved by LibreOffice."""
    path = Path(__file__).with_name("files") / f"special-cells.{kind}"
    error, percentage, metres, merged, under_merge, calculated = lines(belts, path, path.name)
    assert (error.result.verdict, percentage.result.verdict) == ("incomplete", "incomplete")
    assert "#N/A" in reasons(error)
    assert "130%" in reasons(percentage)
    assert metres.result.inputs["length_mm"] == 1500
    assert merged.result.inputs["pulley_teeth"] == under_merge.result.inputs["pulley_teeth"] == 8
    assert calculated.result.inputs["length_mm"] == 500
    assert "pulley_teeth" not in calculated.result.inputs


PULLEYS = [{"x_mm": 0, "y_mm": 0, "teeth": 30}, {"x_mm": 500, "y_mm": 0, "teeth": 8}]
DRIVE = {"designation": "25 T10/1200", "pulleys": PULLEYS}
HOLE_ROWS = {"hole_rows": [{"diameter_mm": 4, "pitch_mm": 50}]}


@pytest.mark.parametrize("name", ["order.json", "order.yaml"])
@pytest.mark.parametrize(
    ("document", "records"),
    [
        (DRIVE, [DRIVE]),
        (DRIVE | HOLE_ROWS, [DRIVE | HOLE_ROWS]),
        ({"belt": DRIVE}, [DRIVE]),
        ({"A": DRIVE, "B": DRIVE | HOLE_ROWS}, [DRIVE, DRIVE | HOLE_ROWS]),
        ({"lines": [DRIVE]}, [DRIVE]),
    ],
)
def test_the_items_of_a_repeated_input_are_no_order_lines(belts, document, records, name):
    found = lines(belts, json.dumps(document, indent=2), name)
    assert [line.result.inputs for line in found] == [belts.check(record).inputs for record in records]
