"""What every report says: whom to ask, other articles, quantity and article, and the rules' day."""

import csv
import io
import json

import openpyxl
import pytest
from list_files import lines, opened, reasons, verdicts, written

from configurator.orders import open_list, write_list
from configurator.product import Product

ORDER = """Article;Description;Qty
A-1;25 AT10/1200;2
A-2;25 AT10/1200 XQ7;1
A-3;AT10/1200;1
A-4;Freight;1
A-5;25 AT10/1205;1
"""


def _records(text):
    return list(csv.DictReader(io.StringIO(text), delimiter=";"))


def test_the_summary_shows_other_articles_apart_and_whom_to_ask(run_cli):
    run = run_cli("batch", "-", input=ORDER)
    assert "5 lines checked: 1 ok, 1 review, 1 incomplete, 1 invalid, 1 other article." in run.stdout
    assert "Read the text yourself (1), ask the customer (1)." in run.stdout
    assert "[Quantity: 2, Article: A-1]" in run.stdout
    assert "→ ask the customer" in run.stdout


def test_other_articles_count_in_the_exit_status(run_cli):
    assert run_cli("batch", "-", input="25 AT10/1200\nFreight\n").exit_code == 1


def test_csv_has_the_fields_under_names_of_their_own(belts):
    records = _records(written(opened(belts, ORDER), "csv").decode())
    assert [record["ask"] for record in records[:3]] == ["", "sales", "customer"]
    assert (records[0]["quantity_read"], records[0]["article_read"]) == ("2", "A-1")
    assert records[3]["verdict"] == "incomplete"


def test_the_workbook_and_the_page_show_other_articles_apart(belts):
    sheet, summary = openpyxl.load_workbook(io.BytesIO(written(opened(belts, ORDER), "xlsx"))).worksheets
    assert [row[3] for row in sheet.values][1:] == ["ok", "review", "incomplete", "other article", "invalid"]
    counts = {row[0]: row[1:3] for row in summary.values}
    assert (counts["incomplete"], counts["review"]) == (
        (1, "ask the customer"),
        (1, "read the text yourself"),
    )
    assert counts["other article"][0] == 1
    page = written(opened(belts, ORDER), "html").decode()
    assert [page.count(f'<tr class="is-{group}">') for group in ("incomplete", "other")] == [1, 1]


@pytest.mark.parametrize("format", ["text", "csv", "jsonl", "html"])
def test_every_report_states_the_rules_day(format):
    assert b"2031-02-03" in written(opened(Product.load(on="2031-02-03"), ORDER), format)


@pytest.mark.parametrize("lang", ["en", "nl", "de", "fr", "it"])
def test_our_own_columns_are_never_read_back_as_remarks(belts, lang):
    orders = opened(belts, "Description;Qty\n25 AT10/1200 PAZ;2\n")
    book = openpyxl.load_workbook(
        io.BytesIO(written(orders, "xlsx", lang=lang, outputs=["code", "designation"]))
    )
    book.active["A2"] = "32 AT10/1500"
    book.save(corrected := io.BytesIO())
    again = opened(belts, corrected.getvalue(), "checked.xlsx")
    assert again.sheets[0].titles == ["Description", "Qty"]
    assert [line.result.output("code") for line in again.lines()] == ["32 AT10/1500"]


def test_a_list_with_the_first_release_s_result_columns_is_checked_afresh(belts):
    text = "designation,verdict,order_text,reasons,rules_version,Remark\n25 T5/500,ok,16 T5/455,,1f,PAZ\n"
    [line] = lines(belts, text)
    assert (line.result.verdict, line.result.output("code")) == ("ok", "25 T5/500-PAZ")


def test_an_input_can_be_set_for_the_whole_list(belts):
    text = (
        "designation;Temperature\n25 AT10/1200;\n25 AT10/1200;45 °C\n25 AT10/1200;40\n25 AT10/1200 90 °C;\n"
    )
    found = lines(belts, text, settings={"max_temperature_c": "45"})
    assert [line.result.verdict for line in found] == ["ok", "ok", "incomplete", "incomplete"]
    assert found[0].result.inputs["max_temperature_c"] == 45
    assert "set for the whole list" in reasons(found[2])


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--set", "facng=PAZ"], "Did you mean 'facing'"),
        (["--set", "facing=velvet"], "cannot be set to 'velvet'"),
        (["--set", "facing"], "name=value"),
        (["--set", "facing=PAZ", "--set", "facing=PAR"], "once"),
        (["--column", "cod"], "Did you mean 'code'"),
    ],
)
def test_a_wrong_setting_or_column_is_refused(run_cli, options, cause):
    run = run_cli("batch", "-", *options, input="25 AT10/1200")
    assert (run.exit_code, cause in run.stderr, run.stdout) == (2, True, "")


def test_the_command_sets_an_input_and_adds_a_column(run_cli):
    run = run_cli("batch", "-", "--set", "facing=PAZ", "--column", "code", "--format", "csv", input=ORDER)
    assert _records(run.stdout)[0]["code"] == "25 AT10/1200-PAZ"
    assert "Set for every line: Fabric facing" in run.stderr


def test_order_texts_can_have_a_language_of_their_own(run_cli):
    run = run_cli("batch", "-", "--order-lang", "de", "--format", "jsonl", input="25 AT10/1200")
    assert "Zahnriemen" in json.loads(run.stdout)["outputs"]["order_text"]


def test_the_rules_can_name_outputs_that_lists_always_show(small_rules):
    rules = """
format: 1
product:
  label: {en: Box}
  outputs: {order_text: {en: Order text}, number: {en: House number}}
  list_columns: [number]
inputs:
  width_mm: {label: {en: Width}, type: number, required: true}
"""
    templates = {"order_text.j2": "Box {{ width_mm }}", "number.j2": "B-{{ width_mm }}"}
    boxes = Product.load(small_rules(rules, templates=templates), "box")
    checked = written(opened(boxes, "Width;Qty\n40;2\n"), "csv")
    [record] = _records(checked.decode())
    assert (record["order_text"], record["number"]) == ("Box 40", "B-40")
    assert verdicts(boxes, checked) == ["ok"]


def test_only_an_invalid_line_says_that_it_has_no_fix(belts):
    lines = "Description;Highest temperature\n25 T5/500;\nT5/500;\n25 T5/500;900\n"
    target = io.BytesIO()
    write_list(open_list(belts, lines.encode()), target, "csv", fixes=True)
    records = csv.DictReader(io.StringIO(target.getvalue().decode()), delimiter=";")
    said = [(record["verdict"], "No small change" in record["fixes"]) for record in records]
    assert said == [("ok", False), ("incomplete", False), ("invalid", True)]
