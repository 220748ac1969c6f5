"""A change of figures is examined only where it can reach. That must find all that a full check does."""

import pytest

from configurator.authoring.examples import ExampleRunner
from configurator.authoring.folders import extend_builtin
from configurator.authoring.lint.rules import differ_only_in_figures, examine, examine_tables
from configurator.authoring.reached_examples import reached_examples
from configurator.product import Product
from configurator.ruleset import RuleSet
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import examine_rows
from configurator.tables.rewriting import rewrite


def edited(rules, table, key, cells):
    wanted, errors = wanted_rows(rules, [RowEdit(table=table, key=key, cells=cells)])
    assert not errors
    folder = rewrite(rules, wanted, {}).folder
    return RuleSet(folder, rules.on, folder.new_report())


def failing(runs):
    return {(run.check, run.position) for run in runs if run.problems}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "key", "cells"),
    [
        ("tooth_strength", {"profile": "AT10", "speed_rpm": 800.0}, {"tooth_strength_n_cm": 5.22}),
        ("profiles", {"profile": "T10"}, {"pitch_mm": 3.0}),
        ("pitch_line", {"profile": "T10"}, {"pitch_line_mm": 1.5}),
    ],
)
def test_it_finds_the_same_faults_and_broken_examples(belts, table, key, cells):
    new = edited(belts.rules, table, key, cells)
    assert differ_only_in_figures(belts.rules, new, [table])
    assert examine_tables(new, [table]) == examine(new.folder, new.on)[1]
    runner = ExampleRunner(new, with_texts=False)
    broken = failing(runner.run_one(*example) for example in reached_examples(belts, new, [table]))
    assert broken == failing(ExampleRunner(new).run_all()) != set()


def test_a_new_name_gets_the_full_check(belts):
    new = edited(belts.rules, "profiles", {"profile": "T10"}, {"family": "Q"})
    assert not differ_only_in_figures(belts.rules, new, ["profiles"])


@pytest.mark.slow
def test_a_change_of_names_and_rows_breaks_the_same_examples_as_in_a_full_run(belts):
    edits = [
        RowEdit(table="standard_widths", action="withdraw", key={"profile": "T10"}),
        RowEdit(table="coating_thickness", action="withdraw", key={"coating": "PU grey"}),
        RowEdit(table="profiles", key={"profile": "AT10"}, cells={"family": "inch"}),
    ]
    wanted, errors = wanted_rows(belts.rules, edits)
    assert not errors
    folder = rewrite(belts.rules, wanted, {}).folder
    new = RuleSet(folder, belts.rules.on, folder.new_report())
    reached = set(reached_examples(belts, new, wanted, only_figures=False))
    assert set() != failing(ExampleRunner(new).run_all()) <= reached


def test_the_first_edit_after_a_release_is_not_taken_for_an_old_override(tmp_path):
    extend_builtin(tmp_path, "timing-belt")
    record = tmp_path / "replaced/timing-belt.json"
    version = Product.load(tmp_path).rules.house.built_in_version
    record.write_text(record.read_text().replace(version, "0" * len(version)))
    rules = Product.load(tmp_path).rules
    key, cells = {"profile": "T5", "pulley_teeth": 20.0}, {"max_opposite_tooth_mm": 4.5}
    wanted, _ = wanted_rows(rules, [RowEdit(table="flight_thickness", key=key, cells=cells)])
    found = examine_rows(rules, wanted, with_consequences=False)
    assert found.files and "built-in-changed" not in [fault.code for fault in found.problems]
