"""`rules test`, and the dates of rows and checks."""

import json
from datetime import date
from functools import cache

import pytest
from shelf_rules import RULES, TEMPLATE

from configurator.authoring.examples import ExampleRunner
from configurator.authoring.folders import read_folders
from configurator.product import Product
from configurator.ruleset.documents import read_documents
from configurator.ruleset.folder import builtin_root

SHIPPED_CHECKS = [
    (folder.product, check)
    for folder in read_folders(builtin_root(), None)
    for check in read_documents(folder, folder.new_report()).content.checks
]
PASSING = "- passes: {span_mm: 800, load_kg: 25}\n        values: {max_load_kg: 25}"


@cache
def runner(product):
    return ExampleRunner(Product.load(product=product).rules)


@pytest.mark.parametrize(("product", "check"), SHIPPED_CHECKS)
def test_a_shipped_check_does_what_its_examples_say(product, check):
    runs = list(runner(product).run(check))
    assert [str(problem) for run in runs for problem in run.problems] == []
    assert {run.raised for run in runs} == {True, False}


@pytest.mark.parametrize(
    ("example", "said"),
    [
        ("passes: {span_mm: 800, load_kg: 26}", "expected that it passes, but it fails."),
        ("passes: {span_mm: 800, load_kg: 26}", "here load_kg = 26, max_load_kg = 25."),
        ("fails: {span_mm: 800, load_kg: 25}", "expected that it fails, but it passes."),
        ("passes: {span_mm: 800}", "but it is not checked."),
        ("passes: {span_mm: 800}", "It needs load_kg."),
        ("passes: {span_mm: 1300, load_kg: 1}", "max_load has no figure for pine/1300"),
        ("fails: {span_mm: 1300, load_kg: 1}", "but it has no data."),
        ("no_data: {span_mm: 800, load_kg: 1}", "expected that it has no data, but it passes."),
        ("passes: {span_mm: 800, lod_kg: 1}", "Did you mean 'load_kg'?"),
        ("passes: {span_mm: 800, load_kg: 1, material: oak}", "inputs cannot be read"),
        (
            "{passes: {span_mm: 800, load_kg: 1}, values: {max_load_kg: 24}}",
            "max_load_kg = 24, but it is 25.",
        ),
        ("{passes: {span_mm: 800, load_kg: 1}, values: {max_load_kg: NaN}}", "but it is 25."),
        ("{passes: {span_mm: 800, load_kg: 1}, values: {code: 37}}", "code = 37, but it is 037."),
        ("{passes: {span_mm: 800, load_kg: 1}, values: {max_lod_kg: 25}}", "Did you mean 'max_load_kg'?"),
        ("{passes: {span_mm: 800, load_kg: 1}, on: tomorrow}", "'tomorrow' is not a date"),
        ("{passes: {span_mm: 800}, fails: {span_mm: 800}}", "exactly one of"),
        ("{values: {max_load_kg: 25}}", "exactly one of"),
    ],
)
def test_an_example_that_is_not_as_written_shows_expected_against_actual(shelf, run_cli, example, said):
    shelf.replace(RULES, PASSING, f"- {example}")
    run = run_cli("rules", "test", shelf.root)
    assert run.exit_code == 1
    assert said in run.stdout
    assert "shelf.yaml:25:" in run.stdout
    assert "3 examples, 1 not as written" in run.stdout


@pytest.mark.parametrize(("written", "status"), [("8", 0), ("8.3", 0), ("8.33", 0), ("8.30", 1), ("8.4", 1)])
def test_values_are_compared_to_the_decimals_written(shelf, run_cli, written, status):
    shelf.write("rules/shelf/more.yaml", "values: {third: {formula: max_load_kg / 3}}")
    shelf.replace(RULES, "{max_load_kg: 25}", f"{{third: {written}}}")
    assert run_cli("rules", "test", shelf.root).exit_code == status


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        (RULES, "Hij draagt {{ max_load_kg }}", "Hij draagt {{ max_load_kg / 0 }}"),
        (TEMPLATE, "{{ code }}", "{{ code }}{% if lang == 'nl' %}{{ max_load_kg }}{% endif %}"),
    ],
)
def test_a_text_that_fails_in_one_language_fails_the_example(shelf, run_cli, file, old, new):
    shelf.replace(file, old, new)
    run = run_cli("rules", "test", shelf.root)
    assert (run.exit_code, "a text cannot be made" in run.stdout) == (1, True)


def test_checks_that_no_example_makes_fail_are_listed(shelf, run_cli):
    shelf.replace(RULES, "      - fails: {span_mm: 800, load_kg: 26}\n", "")
    assert "No example makes these checks fail: overload." in run_cli("rules", "test", shelf.root).stdout
    assert json.loads(run_cli("rules", "test", shelf.root, "--format", "json").stdout)["products"] == [
        {
            "product": "shelf",
            "examples": 2,
            "failed": 0,
            "failures": [],
            "superseded": [],
            "accepted": [],
            "never_failing": ["overload"],
        }
    ]


def test_broken_rules_cannot_be_tested(shelf, run_cli):
    shelf.replace(RULES, "require: load_kg", "require: lod_kg")
    run = run_cli("rules", "test", shelf.root)
    assert (run.exit_code, "lod_kg" in run.stderr) == (2, True)


@pytest.mark.parametrize(
    ("day", "limit"), [("2020-12-30", 120), ("2020-12-31", 120), ("2021-01-01", 110), ("2021-01-02", 110)]
)
def test_a_row_holds_from_its_first_to_its_last_day_and_the_result_states_the_day(shelf, day, limit):
    result = Product.load(shelf.root, on=day).check({"material": "steel", "span_mm": 600}).to_dict()
    assert (result["values"]["max_load_kg"], result["on"]) == (limit, day)


@pytest.mark.parametrize(("day", "applies"), [(9, 0), (10, 1), (11, 1), (19, 1), (20, 1), (21, 0)])
def test_a_check_applies_from_its_first_to_its_last_day(shelf, day, applies):
    shelf.replace(
        RULES, "    severity:", "    valid_from: 2090-01-10\n    valid_until: 2090-01-20\n    severity:"
    )
    result = Product.load(shelf.root, on=date(2090, 1, day)).check({"span_mm": 600, "load_kg": 99})
    assert result.verdict == ("invalid" if applies else "ok")


def test_examples_run_on_their_own_day_or_when_their_check_is_in_force(shelf, run_cli):
    shelf.replace(RULES, "    severity:", "    valid_from: 2090-01-10\n    severity:")
    shelf.replace(RULES, PASSING, "- {passes: {span_mm: 800, load_kg: 99}, on: 2090-01-09}")
    assert run_cli("rules", "test", shelf.root).exit_code == 0
    shelf.replace(RULES, "on: 2090-01-09", "on: 2090-01-10")
    assert run_cli("rules", "test", shelf.root).exit_code == 1
