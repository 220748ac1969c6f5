"""A new release under house rules: `rules check` names each override whose built-in figure moved."""

import pytest
from shelf_rules import LOADS, MATERIALS, OWN, RULES, TEMPLATE

CELL = (LOADS, "rows:\n  - {material: pine, span_mm: 900, load_kg: 30}")
DENSITY = (MATERIALS, "rows:\n  - {material: steel, density: 8}")
ROW = "  - {material: pine, span_mm: 900, load_kg: 25}\n"
NEW_CHECK = "checks:\n  long: {require: span_mm < 2000, severity: note, message: {en: Long.}}\n"


@pytest.fixture
def check(house, run_cli):
    return lambda: run_cli("rules", "check", house.root)


@pytest.mark.parametrize(
    ("override", "release", "said"),
    [
        (
            CELL,
            (LOADS, "load_kg: 25", "load_kg: 20"),
            "load_kg in row material=pine, span_mm=900 of table max-load changed from 25 to 20; yours is 30",
        ),
        (CELL, (LOADS, ROW, ""), "no longer have row material=pine, span_mm=900 of table max-load"),
        (
            (LOADS, "withdraw:\n  - {material: pine, span_mm: 900}"),
            (LOADS, "load_kg: 25", "load_kg: 20"),
            "yours: withdrawn",
        ),
        (
            (LOADS, "rows:\n  - {material: pine, span_mm: 1500, load_kg: 9}"),
            (LOADS, ROW, ROW + "  - {material: pine, span_mm: 1500, load_kg: 8}\n"),
            "span_mm=1500 of table max-load too.\n    load_kg: 8; yours is 9",
        ),
        (
            (OWN, "checks:\n  overload: {severity: review}"),
            (RULES, "severity: error", "severity: question"),
            "severity of check overload changed from error to question; yours is review",
        ),
        (
            (OWN, "checks:\n  overload: {switched_off: Too strict}"),
            (RULES, "<= max_load_kg", "<= 2 * max_load_kg"),
            "check overload",
        ),
        ((TEMPLATE, "Ours"), (TEMPLATE, "-", "/"), "template order_text.j2 has changed"),
    ],
)
def test_an_override_is_named_until_it_is_accepted(shelf, house, check, run_cli, override, release, said):
    house.write(*override)
    assert check().exit_code == 0
    shelf.replace(*release)
    for run in (check(), check()):
        assert (run.exit_code, said in run.stdout) == (1, True), run.stdout
        assert f"{house.root / override[0]}:{override[1].count(chr(10)) + 1}: warning" in run.stdout
    assert run_cli("rules", "accept", house.root).exit_code == 0
    assert check().exit_code == 0


@pytest.mark.parametrize(
    ("override", "release"),
    [
        ((OWN, "checks: {overload: {severity: review}}"), (RULES, "  overload:", "  too-heavy:")),
        ((OWN, "withdraw: {inputs: {material: [default]}}"), (RULES, ", default: pine", "")),
        ((LOADS, "withdraw: [{material: pine, span_mm: 900}]"), (LOADS, ROW, "")),
        (DENSITY, (MATERIALS, "density", "mass")),
    ],
)
def test_an_override_of_what_is_gone_leaves_the_rules_usable_and_stays_named(
    shelf, house, check, run_cli, override, release
):
    house.write(*override)
    check()
    shelf.replace(*release)
    run_cli("rules", "accept", house.root)
    assert ([p.code for p in house.problems()].count("built-in-gone"), check().exit_code) == (1, 1)


def test_a_change_beside_an_override_arrives_without_a_word(shelf, house, check):
    house.write(*DENSITY)
    check()
    shelf.replace(MATERIALS, '"1.10", density: 7.85', '"1.20", density: 7.850')
    assert check().exit_code == 0
    assert house.load().check({"material": "steel", "span_mm": 600}).order_text() == "1.20-600"


def test_an_override_that_no_check_recorded_before_the_release_is_named(shelf, house, check, run_cli):
    house.write(*CELL)
    shelf.replace(LOADS, "load_kg: 25", "load_kg: 20")
    for run in (check(), check()):
        assert (run.exit_code, "not recorded" in run.stdout, "It is now 20" in run.stdout) == (1, True, True)
    run_cli("rules", "accept", house.root)
    assert check().exit_code == 0


def test_a_built_in_check_that_takes_the_name_of_an_own_one_is_not_merged_with_it(shelf, house, check):
    house.write(OWN, NEW_CHECK)
    check()
    shelf.write("rules/shelf/new.yaml", NEW_CHECK.replace("require", "when: load_kg > 9, require"))
    run = check()
    assert (run.exit_code, "now have check long too" in run.stdout) == (2, True)


def test_a_damaged_record_is_reported(house):
    house.write("replaced/shelf.json", "<<<<<<< ours")
    assert [(p.code, p.severity) for p in house.problems()] == [("unreadable-file", "error")]
