"""`--strict` fails on what may be meant, until the house has said that it is."""

from datetime import timedelta

import pytest
from shelf_rules import LOADS, OWN

from configurator.authoring.lint.rules import examine
from configurator.people import Person
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import ExaminationJob, examine_rows
from configurator.tables.proposal import Proposal
from configurator.tables.publishing import publish, write_examined


def statuses(run_cli, command, house):
    return [run_cli("rules", command, house.root, *flag).exit_code for flag in ((), ("--strict",))]


def test_an_unlikely_figure_fails_only_strictly_until_it_is_listed(run_cli, house):
    row = "rows:\n  - {material: pine, span_mm: 600, load_kg: 400}\n"
    house.write(LOADS, row)
    assert statuses(run_cli, "check", house) == [0, 1]
    said = run_cli("rules", "check", house.root).stdout
    assert "1 warning" in said and "'pine/600/load_kg/400'" in said
    house.write(LOADS, f"known_outliers: [pine/600/load_kg/400]\n{row}")
    assert statuses(run_cli, "check", house) == [0, 0]


def test_a_superseded_example_fails_only_strictly_until_it_is_withdrawn(run_cli, house):
    house.write(LOADS, "rows:\n  - {material: pine, span_mm: 900, load_kg: 24}\n")
    assert statuses(run_cli, "test", house) == [0, 1]
    house.write(OWN, "withdraw:\n  checks:\n    overload: [examples]\n")
    assert statuses(run_cli, "test", house) == [0, 0]


def test_a_release_may_bring_a_limit_that_a_house_figure_breaks(run_cli, shelf, house):
    house.write(LOADS, "rows:\n  - {material: pine, span_mm: 600, load_kg: 900}\n")
    shelf.replace(LOADS, "order: falling", "order: falling, maximum: 500")
    checked = run_cli("rules", "check", house.root)
    assert checked.exit_code == 2 and f"{house.root / LOADS}:2: error" in checked.stdout
    assert house.load().check({"span_mm": 600, "load_kg": 800}).verdict == "review"
    assert house.load().check({"span_mm": 900, "load_kg": 20}).verdict == "ok"


def test_the_import_refuses_an_impossible_figure_at_its_row(run_cli, shelf):
    shelf.replace(LOADS, "order: falling", "above: 0")
    run_cli("rules", "export", shelf.workbook, "--rules", shelf.root)
    with shelf.editing() as book:
        book["max-load"]["C3"] = -3
    refused = run_cli("rules", "import", shelf.workbook, "--rules", shelf.root, "--force")
    assert refused.exit_code == 2 and "'max-load', row 3 (material pine" in refused.stderr
    assert "load_kg: -3 kg. It must be more than 0 kg." in refused.stderr


@pytest.mark.parametrize(
    "head",
    [
        None,
        "known_outliers: []\n",
        "known_outliers: [pine/1/load_kg/1]  # tested\n",
        "known_outliers:\n  - pine/1/load_kg/1  # tested\n",
    ],
)
@pytest.mark.parametrize(("span", "load"), [(600, 400), (900, 41), (900, 250.5), (1200, 0.5)])
def test_a_yes_is_kept_until_its_figure_changes(house, head, span, load):
    def publish(load):
        rules = house.load().rules
        edit = RowEdit(table="max_load", key={"material": "pine", "span_mm": span}, cells={"load_kg": load})
        found = examine_rows(rules, wanted_rows(rules, [edit])[0], with_consequences=False)
        write_examined([found])
        return found.warnings

    if head:
        house.write(LOADS, f"{head}rows: []\n")
    assert publish(load)
    rules = house.load().rules
    assert [fault for fault in examine(rules.folder, rules.on)[1] if fault.column] == []
    assert publish(load * 1.01)
    assert f'/{load}"' not in (house.root / LOADS).read_text()


def test_a_yes_leaves_the_built_in_outliers_known(run_cli, shelf, house):
    shelf.replace(LOADS, "rows:", "known_outliers: [pine/1200/load_kg/99]\nrows:")
    rules = house.load().rules
    edit = RowEdit(table="max_load", key={"material": "pine", "span_mm": 600}, cells={"load_kg": 400})
    write_examined([examine_rows(rules, wanted_rows(rules, [edit])[0])])
    known = house.load().rules.tables["max_load"].definition.known_outliers
    assert sorted(known) == ["pine/1200/load_kg/99", "pine/600/load_kg/400"]
    assert statuses(run_cli, "check", house) == [0, 0]


def set_load(folder, load):
    rules = folder.load().rules
    edit = RowEdit(table="max_load", key={"material": "pine", "span_mm": 900}, cells={"load_kg": load})
    found = examine_rows(rules, wanted_rows(rules, [edit])[0], with_consequences=False)
    write_examined([found])
    return found.needs_a_yes


@pytest.mark.parametrize("kind", ["house", "shelf"])
def test_a_yes_to_a_broken_example_is_kept_for_just_that_result(run_cli, request, kind):
    folder = request.getfixturevalue(kind)
    assert set_load(folder, 24)
    assert statuses(run_cli, "test", folder) == [0, 0]
    assert "accepted with a change" in run_cli("rules", "test", folder.root).stdout
    with_the_slip = folder.read(LOADS)

    # Once the example holds again, the same slip made by hand is nobody's yes.
    assert not set_load(folder, 25)
    assert not list(folder.root.glob("replaced/*.examples.json"))
    folder.write(LOADS, with_the_slip)
    assert statuses(run_cli, "test", folder)[1] == 1


def test_an_accepted_example_asks_again_when_its_value_moves_on(run_cli, house):
    example = "{passes: {span_mm: 900, load_kg: 1}, values: {max_load_kg: 25}}"
    house.write(OWN, f"checks:\n  overload:\n    examples: [{example}]\n")
    assert set_load(house, 26) and set_load(house, 27)
    assert statuses(run_cli, "test", house) == [0, 0]
    house.replace(LOADS, "load_kg: 27", "load_kg: 28")
    assert statuses(run_cli, "test", house) == [1, 1]


@pytest.mark.parametrize("later_load", [25, 27])
def test_a_yes_for_a_later_day_leaves_the_one_for_today(run_cli, house, later_load):
    example = "{passes: {span_mm: 900, load_kg: 1}, values: {max_load_kg: 25}}"
    house.write(OWN, f"checks:\n  overload:\n    examples: [{example}]\n")
    set_load(house, 26)
    rules = house.load().rules
    later = rules.on + timedelta(30)
    edit = RowEdit(table="max_load", key={"material": "pine", "span_mm": 900}, cells={"load_kg": later_load})
    proposal = Proposal.of_rows(rules, wanted_rows(rules, [edit])[0], later)
    publish(proposal, ExaminationJob.of(proposal).run(), Person("bert"), "Tested")
    for day in (rules.on, later, later + timedelta(1)):
        assert run_cli("rules", "test", house.root, "--strict", "--on", day).exit_code == 0


def test_filling_a_hole_does_not_fail_strictly(run_cli, house):
    rules = house.load().rules
    row = {"key": {"material": "glass", "span_mm": 1000}, "cells": {"load_kg": 12}}
    found = examine_rows(rules, wanted_rows(rules, [RowEdit(table="max_load", action="add", **row)])[0])
    assert found.examples and not found.broken_runs
    write_examined([found])
    assert statuses(run_cli, "test", house) == [0, 0]
