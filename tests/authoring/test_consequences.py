"""The lines that `rules diff` and `rules import` make up around a change."""

import json
import shlex
from datetime import date

import pytest
from shelf_rules import LOADS, MATERIALS, RULES, TEMPLATE, Shelf

from configurator.authoring.diff.consequences import consequences
from configurator.product import checked_rules
from configurator.ruleset import Folder, RuleSet
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.rewriting import rewrite

TODAY = date(2030, 1, 1)


def after_edit(rules, file, old, new):
    text = rules.folder.texts[file]
    assert text.count(old) == 1
    return consequences(
        rules, checked_rules(rules.folder.with_files({file: text.replace(old, new)}), rules.on)
    )


@pytest.fixture
def shelf_rules(shelf):
    return checked_rules(Folder.read(shelf.root), TODAY)


def verdicts(line):
    return line.change.old_verdict, line.change.new_verdict


def test_a_limit_that_no_example_touches_is_shown_by_a_line_between_old_and_new(shelf_rules):
    (line,) = after_edit(shelf_rules, LOADS, "load_kg: 50", "load_kg: 500").lines
    assert verdicts(line) == ("invalid", "ok")
    assert line.inputs["material"] == "steel"
    assert 900 < line.inputs["span_mm"] <= 1200
    assert 50 < line.inputs["load_kg"] <= 500


def test_a_small_change_to_a_formula_is_closed_in_on(shelf_rules):
    (line,) = after_edit(shelf_rules, RULES, "load_kg <= max_load_kg", "load_kg <= 1.01 * max_load_kg").lines
    assert verdicts(line) == ("invalid", "ok")


def test_a_changed_cell_or_template_shows_in_the_order_text(shelf_rules):
    (by_cell,) = after_edit(shelf_rules, MATERIALS, "code: 037", "code: 038").lines
    (by_template,) = after_edit(shelf_rules, TEMPLATE, "}}-{{", "}}/{{").lines
    assert (by_cell.change.old_order_text[:4], by_cell.change.new_order_text[:4]) == ("037-", "038-")
    assert by_template.change.new_order_text.startswith("037/")


def test_an_order_text_that_can_no_longer_be_written_is_shown(shelf_rules):
    (line,) = after_edit(shelf_rules, RULES, ", default: pine", "").lines
    assert verdicts(line) == ("ok", "invalid")
    assert line.change.reasons[0].startswith("now error [order-text-failed]")


def test_a_row_that_is_added_or_removed(shelf_rules):
    row = "  - {material: steel, span_mm: 1200, load_kg: 50}\n"
    added = row + "  - {material: glass, span_mm: 300, load_kg: 9}\n"
    assert verdicts(after_edit(shelf_rules, LOADS, row, "").lines[0])[1] == "review"
    assert verdicts(after_edit(shelf_rules, LOADS, row, added).lines[0])[0] == "review"


def test_a_change_from_a_later_day_is_tried_on_that_day(shelf_rules):
    later = (
        "load_kg: 80, valid_until: 2030-12-31}\n  - {material: steel, span_mm: 900, load_kg: 70, valid_from: "
    )
    (line,) = after_edit(shelf_rules, LOADS, "load_kg: 80}", later + "2031-01-01}").lines
    assert (line.on, verdicts(line)) == (date(2031, 1, 1), ("ok", "invalid"))


def test_a_change_without_any_effect_is_named(shelf_rules):
    found = after_edit(shelf_rules, MATERIALS, "density: 7.85", "density: 78.5")
    assert (found.lines, found.not_shown) == ([], ["Table materials, material=steel"])


def test_a_change_of_words_alone_needs_no_line(shelf_rules):
    found = after_edit(shelf_rules, RULES, "It carries", "It bears")
    assert (found.lines, found.not_shown) == ([], [])


def test_a_row_of_a_decision_table_is_reached_in_rules_without_examples(small_rules):
    inputs = "inputs: {wood: {label: {en: Wood}, type: choice, choices: {oak: {}, pine: {}}},\n"
    inputs += "  width_mm: {label: {en: Width}, type: number}}"
    table = """
        check: {rows: forbidden, severity: error, message: {en: Not made.}}
        keys: [wood, width_mm]
        columns: {wood: {type: text}, width_mm: {type: number}}
        rows: [{wood: pine, width_mm: "> 800"}]
    """
    rules = checked_rules(Folder.read(small_rules(inputs, tables={"not-made": table})), TODAY)
    line = after_edit(rules, "catalog/box/not-made.yaml", "> 800", "> 8000").lines[0]
    assert (verdicts(line), line.inputs["wood"]) == (("invalid", "ok"), "pine")
    assert 800 < line.inputs["width_mm"] <= 8000


@pytest.mark.parametrize(
    ("table", "old", "new"),
    [
        ("profiles", "T5, family: T, pitch_mm: 5", "T5, family: T, pitch_mm: 6"),
        ("selection", " T10, max_power_kw: 30", " T10, max_power_kw: 300"),
        (
            "flight-thickness",
            " T10, pulley_teeth: 20, max_opposite_tooth_mm: 8",
            " T10, pulley_teeth: 20, max_opposite_tooth_mm: 80",
        ),
    ],
)
@pytest.mark.slow
def test_a_wrong_belt_figure_shows_in_a_verdict(belts, table, old, new):
    (line,) = after_edit(belts.rules, f"catalog/timing-belt/{table}.yaml", old, new).lines
    assert line.change.alters_order
    assert belts.check(line.inputs).verdict == line.change.old_verdict


def test_diff_prints_a_line_that_check_takes_and_import_prints_it_too(shelf, run_cli, tmp_path):
    before = Shelf(tmp_path / "before").root
    run_cli("rules", "export", shelf.workbook, "--rules", shelf.root)
    with shelf.editing() as book:
        (cell,) = (cell for row in book["max-load"].iter_rows() for cell in row if cell.value == 50)
        cell.value = 45

    imported = run_cli("rules", "import", shelf.workbook, "--rules", shelf.root).stdout
    compared = run_cli("rules", "diff", before, shelf.root).stdout

    (title,) = (line for line in compared.splitlines() if line.startswith("Made-up line"))
    assert f"{title}\n  ok → invalid" in imported
    inputs = shlex.split(title.partition(": ")[2])
    assert [run_cli("check", "--rules", root, *inputs).exit_code for root in (before, shelf.root)] == [0, 1]
    (listed,) = json.loads(run_cli("rules", "diff", before, shelf.root, "--format", "json").stdout)[
        "consequences"
    ]
    assert (listed["subject"], listed["new_verdict"]) == (
        "Table max-load, material=steel, span_mm=1200",
        "invalid",
    )


@pytest.mark.parametrize(
    ("table", "old", "new"),
    [
        ("coatings", "coating: Linard 60,", "coating: Linard 75,"),
        ("profiles", "profile: AT10,", "profile: AT 10,"),
        ("tooth-strength", "profile: AT10,", "profile: AT 10,"),
        ("profiles", "{profile: T5,", "{profile: T55,"),
    ],
)
def test_a_new_choice_is_tried_although_the_old_rules_do_not_know_it(belts, table, old, new):
    file = f"catalog/timing-belt/{table}.yaml"
    text = belts.rules.folder.texts[file]
    row = next(line for line in text.splitlines() if old in line)
    changed = belts.rules.folder.with_files({file: text.replace(row, f"{row}\n{row.replace(old, new)}")})
    found = consequences(belts.rules, RuleSet(changed, belts.rules.on, changed.new_report()))
    (subject,) = [line.subject for line in found.lines] + found.not_shown
    assert new.strip("{,").replace(": ", "=") in subject


def test_a_made_up_line_holds_no_figure_that_nobody_would_order(shelf_rules):
    (line,) = after_edit(shelf_rules, LOADS, "load_kg: 50", "load_kg: -5000").lines
    assert verdicts(line) == ("ok", "invalid")
    assert 0 < line.inputs["load_kg"] <= 50


def test_a_coating_that_is_said_to_stand_minus_400_degrees_is_shown_at_a_temperature_that_occurs(belts):
    edit = RowEdit(table="coatings", key={"coating": "T version"}, cells={"min_temperature_c": -400.0})
    folder = rewrite(belts.rules, wanted_rows(belts.rules, [edit])[0], {}).folder
    (line,) = consequences(belts.rules, RuleSet(folder, belts.rules.on, folder.new_report())).lines
    assert line.change.old_verdict == "invalid" != line.change.new_verdict
    assert -80 <= line.inputs["min_temperature_c"] < -20
