"""The customer's document, the questions for a mail, the lines for the ERP, and the commands."""

import csv
import io
import json
import re

import openpyxl
import pytest
from crates import ANNA, BERT, HEAVY, PLAIN, RARE, TOO_DEEP, UNCLEAR, crate, rewrite

from configurator.quotes.export import export
from configurator.quotes.papers.letters import Paper


@pytest.fixture
def mixed(start, change):
    start(PLAIN | {"wood": "oak"}, HEAVY, RARE, UNCLEAR, TOO_DEEP, HEAVY | {"depth_mm": 310})
    change(BERT, "decide", 2, "heavy", "accept", "A risk that we take", "Do not stack.")
    return change(BERT, "decide", 6, "heavy", "refuse", "They broke the last one")


@pytest.fixture
def paper(quotes):
    def write(state, format, **options):
        return export(quotes, state, format, paper=Paper(**options)).decode("utf-8-sig")

    return write


def items_by_part(html):
    parts = re.findall(r'<section class="part (\w+)"(.*?)</section>', html, re.DOTALL)
    return {name: [int(number) for number in re.findall(r"<tr>\s*<td>(\d+)", rows)] for name, rows in parts}


def test_only_confirmed_lines_have_an_order_text_and_a_sheet(mixed, paper):
    assert 'id="sheet-' not in paper(mixed, "html")
    html = paper(mixed, "html", all_sheets=True)
    assert items_by_part(html) == {"confirmed": [1, 2], "pending": [3, 4], "declined": [5, 6]}
    assert re.findall(r'id="sheet-(\d)"', html) == ["1", "2"]
    assert set(re.findall(r"CR-[\w-]+", html)) == {"CR-300-oak", "CR-300-pine"}


def test_the_document_has_the_conditions_and_nothing_internal(mixed, paper):
    text = re.sub(r"<style>.*?</style>|<[^>]+>", " ", paper(mixed, "html", all_sheets=True), flags=re.DOTALL)
    assert "Do not stack." in text
    assert "Keep oak dry." in text
    assert not re.findall("risk|broke|margin|bert|anna|review|provisional|engineering|give way", text, re.I)


def test_the_document_is_in_the_customers_language_and_their_text_stays_text(start, paper):
    state = start(PLAIN | {"wood": "oak", "marking": "<b>"}, customer="<script>", lang="de")
    html = paper(state, "html", all_sheets=True)
    assert all(
        words in html
        for words in ("Angebot 1", "Freigegeben", "Eiche trocken", "&lt;script&gt;", "&lt;b&gt;")
    )
    assert "<script" not in html


def test_a_line_that_todays_rules_object_to_is_not_confirmed(start, folder, restart, paper):
    start(PLAIN, {"depth_mm": 700})
    rewrite(folder, "rules/box/rules.yaml", "depth_mm <= 900", "depth_mm <= 600")
    state = restart().get(1)
    assert items_by_part(paper(state, "html")) == {"confirmed": [1], "pending": [2]}
    rows = csv.DictReader(io.StringIO(paper(state, "csv")))
    assert [(row["status"], row["code"]) for row in rows] == [("ready", "CR-300-pine"), ("waiting", "")]


def test_the_mail_asks_what_only_the_customer_can_say(mixed, start, paper):
    _, *asked, _ = paper(mixed, "txt").split("\n\n")
    assert asked == [
        "Item 4: Load: 5 kg\n- Missing: Depth.",
        "Item 5: Depth: 950 mm\n- We cannot offer this as requested. Would it suit you with "
        "this change: Depth: 800 mm?",
        "Item 6: Depth: 310 mm, Load: 60 kg\n- We cannot offer this as requested (Load: 60 kg). "
        "Is there anything about it that could change?",
    ]
    assert paper(start(PLAIN, HEAVY), "txt") == ""


def test_the_erp_gets_every_line_and_order_texts_only_for_the_confirmed(mixed, paper, quotes):
    rows = list(csv.reader(io.StringIO(paper(mixed, "csv"))))
    assert [(row[3], row[5], row[7], row[8]) for row in rows] == [
        ("line", "quantity", "status", "code"),
        ("1", "2", "ready", "CR-300-oak"),
        ("2", "2", "ready", "CR-300-pine"),
        ("3", "2", "waiting", ""),
        ("4", "2", "waiting", ""),
        ("5", "2", "blocked", ""),
        ("6", "2", "blocked", ""),
    ]
    sheet = openpyxl.load_workbook(io.BytesIO(export(quotes, mixed, "xlsx"))).active
    assert [[str(cell or "") for cell in row] for row in sheet.values] == rows
    assert sheet["F2"].value == 2


def test_a_customers_name_is_no_formula(start, paper, quotes):
    state = start(PLAIN, customer="=1+1")
    assert ",'=1+1," in paper(state, "csv")
    cell = openpyxl.load_workbook(io.BytesIO(export(quotes, state, "xlsx"))).active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


@pytest.fixture
def command(run_cli, store, folder):
    def run(name, *arguments):
        rules = ["--rules", folder] if name in ("show", "export", "list") else []
        return run_cli("quotes", name, *arguments, *rules, "--data", store.database.path.parent)

    return run


def test_the_commands_list_and_show(mixed, start, change, command):
    start(PLAIN, customer="Jansen")
    change(ANNA, "set_closed", True, number=2)
    assert re.findall(r"^ *(\d) ", command("list").stdout, re.MULTILINE) == ["2", "1"]
    assert [
        item["id"] for item in json.loads(command("list", "müll", "--format", "json").stdout)["quotes"]
    ] == [1]
    shown = command("show", 1).stdout
    assert shown.startswith("Quote 1 · Müller AG · PO-17: BLOCKED")
    assert re.search(r"2  READY: 2 × CR-300-pine\n.*give way.*\n +Accepted by bert, .*: A risk", shown)
    assert json.loads(command("show", 1, "--format", "json").stdout)["revision"] == 3


def test_the_commands_export_and_back_up(mixed, command, run_cli, tmp_path):
    assert command("export", 1).stdout.count("\n") == 7
    command("export", 1, "-o", tmp_path / "quote.html", "--lang", "de")
    assert "Angebot 1" in (tmp_path / "quote.html").read_text("utf-8")
    assert command("backup", tmp_path / "quotes.sqlite").exit_code == 0
    assert "Müller AG" in run_cli("quotes", "list", "--data", tmp_path).stdout


def test_the_commands_say_what_is_wrong(mixed, command, run_cli, tmp_path):
    answers = {
        "no quote 9": command("show", 9),
        "end the name in": command("export", 1, "-o", tmp_path / "quote.pdf"),
        "Cannot write": command("backup", tmp_path / "nowhere" / "copy.sqlite"),
        "does not exist": run_cli("quotes", "backup", tmp_path / "copy.sqlite", "--data", tmp_path / "typo"),
    }
    assert {
        words: (answer.exit_code, words in answer.stderr) for words, answer in answers.items()
    } == dict.fromkeys(answers, (2, True))
    assert not (tmp_path / "typo").exists()


def test_without_the_option_the_commands_judge_by_the_quotes_own_rules(start, store, folder, run_cli):
    start({"depth_mm": 700})
    rewrite(folder, "rules/box/rules.yaml", "depth_mm <= 900", "depth_mm <= 600")
    data = "--data", store.database.path.parent
    (row,) = csv.DictReader(io.StringIO(run_cli("quotes", "export", 1, *data).stdout))
    assert (row["status"], row["code"]) == ("waiting", "")
    assert "WAITING" in run_cli("quotes", "show", 1, *data).stdout
    assert "Waiting" in run_cli("quotes", "list", *data).stdout


def test_a_store_that_does_not_name_its_rules_exports_only_what_the_built_in_ones_checked(
    start, store, run_cli
):
    start(PLAIN)
    with store.database.transaction(writes=True) as sql:
        sql.execute("DELETE FROM settings WHERE name = 'rule_folder'")
    answer = run_cli("quotes", "export", 1, "--data", store.database.path.parent)
    assert (answer.exit_code, "--rules" in answer.stderr, answer.stdout) == (2, True, "")


def test_a_refusal_that_goes_back_to_the_customer_is_a_plain_question_in_the_mail(
    start, change, folder, restart, paper
):
    rewrite(folder, "rules/box/rules.yaml", "  heavy:\n", "  heavy:\n    ask: customer\n")
    start()
    quotes = restart()
    change(ANNA, "add", [crate(HEAVY)], service=quotes)
    change(ANNA, "decide", 1, "heavy", "refuse", "They will not risk it", service=quotes)
    mail = paper(change(ANNA, "edit", 1, crate(PLAIN), service=quotes), "txt")
    assert re.findall(r"^- (.*)", mail, re.MULTILINE) == ["The floor may give way."]
