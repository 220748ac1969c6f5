"""Table edits give the same figures in a full copy and in house rules, where only differences are written."""

from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from shelf_rules import LOADS, MATERIALS

from configurator import ConfiguratorError
from configurator.authoring.folders import EditConflictError
from configurator.authoring.house_rows import HOUSE_TABLE_START, beside_built_in, differences
from configurator.ruleset.house.rows import lay_rows, period_of
from configurator.ruleset.models.tables import TableColumn, TableFile
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import Examination, examine_rows
from configurator.tables.publishing import write_examined

PINE = {"material": "pine", "span_mm": 600}


@pytest.fixture(params=["shelf", "house"])
def ours(request):
    return request.getfixturevalue(request.param)


def examined(folder, *edits):
    rules = folder.load().rules
    wanted, errors = wanted_rows(rules, [RowEdit(**{"table": "max-load"} | edit) for edit in edits])
    if errors:
        return Examination(rules.folder, rules.folder, rules.on, wanted, errors)
    return examine_rows(rules, wanted, with_consequences=False)


def loads(folder, on="2030-01-01"):
    rows = folder.load(on).rules.tables["max_load"].rows
    return {row["span_mm"]: row["load_kg"] for row in rows if row["material"] == "pine"}


def test_cells_are_set_and_rows_added_and_withdrawn_from_a_day(ours):
    examination = examined(
        ours,
        {"key": PINE, "cells": {"load_kg": 45}, "valid_from": "2031-01-01"},
        {"key": PINE | {"span_mm": 700}, "action": "add", "cells": {"load_kg": "30.0"}},
        {"key": PINE | {"span_mm": 1200}, "action": "withdraw", "valid_from": "2031-01-01"},
    )
    assert (examination.errors, examination.warnings, loads(ours)) == ([], [], {600: 40, 900: 25, 1200: 15})
    write_examined([examination])
    assert loads(ours) == {600: 40, 700: 30, 900: 25, 1200: 15}
    assert loads(ours, "2031-01-01") == {600: 45, 700: 30, 900: 25}
    assert (ours.load().rules.version, ours.problems()) == (examination.new.version, [])


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        ({"table": "max-lod", "key": PINE}, "Did you mean 'max_load'?"),
        ({"key": {"material": "pine"}, "cells": {"load_kg": 1}}, "named by material, span_mm"),
        ({"key": PINE | {"span_mm": 1}, "cells": {"load_kg": 1}}, "There is no row material=pine, span_mm=1"),
        ({"key": PINE, "cells": {"span_mm": 1}}, "no column that can be set"),
        ({"key": PINE | {"span_mm": 1}, "action": None}, "To add it, also set load_kg."),
        ({"key": PINE}, "no cell"),
        ({"key": PINE, "cells": {"load_kg": "1}, {a: b"}}, "'1}, {a: b' is not a number"),
        ({"key": PINE, "cells": {"load_kg": None}}, "has no 'load_kg'"),
        ({"key": PINE, "cells": {"load_kg": 41}, "action": "add"}, "overlaps"),
        ({"key": PINE, "action": "withdraw", "valid_from": "soon"}, "year-month-day"),
    ],
)
def test_a_bad_edit_is_named_and_nothing_is_written(ours, edit, said):
    before = ours.files()
    examination = examined(
        ours, {"table": "materials", "key": {"material": "pine"}, "cells": {"density": 1}}, edit
    )
    assert [said in problem.message for problem in examination.errors] == [True]
    with pytest.raises(ConfiguratorError):
        write_examined([examination])
    assert ours.files() == before


def test_a_warning_is_tied_to_its_row(ours):
    (warning,) = examined(ours, {"key": PINE | {"span_mm": 1200}, "cells": {"load_kg": 150}}).warnings
    assert (warning.table, warning.row, warning.code) == ("max_load", 2, "out-of-order")


def test_a_change_is_not_written_over_a_later_change(ours):
    first, second = (examined(ours, {"key": PINE, "cells": {"load_kg": load}}) for load in (41, 42))
    write_examined([first])
    with pytest.raises(EditConflictError):
        write_examined([second])
    assert loads(ours)[600] == 41


def test_a_house_file_holds_the_difference_and_goes_when_there_is_none(shelf, house):
    before, built_in = house.files(), shelf.files()
    write_examined([examined(house, {"key": PINE, "cells": {"load_kg": 45}})])
    assert house.read(LOADS) == HOUSE_TABLE_START + "rows:\n  - {material: pine, span_mm: 600, load_kg: 45}\n"
    row, replaced = beside_built_in(house.load().rules, "max_load")[0]
    assert (row["load_kg"], replaced["load_kg"]) == ("45", "40")
    write_examined([examined(house, {"key": PINE, "cells": {"load_kg": 40}})])
    assert (house.files(), shelf.files()) == (before, built_in)


def test_what_was_written_by_hand_stays_with_its_comments(house):
    text = "# Ours.\r\nwithdraw:\r\n  - {material: glass}  # breaks\r\n"
    text += "rows:\r\n  - {material: pine, density: 0.60}  # wet\r\n"
    house.write(MATERIALS, text)
    write_examined(
        [examined(house, {"table": "materials", "key": {"material": "steel"}, "cells": {"remark": None}})]
    )
    assert (house.root / MATERIALS).read_bytes().decode() == text + '  - {material: steel, remark: ""}\r\n'


def test_an_import_into_house_rules_writes_and_records_only_the_difference(shelf, house, run_cli):
    run_cli("rules", "export", house.workbook, "--rules", house.root)
    with house.editing() as book:
        book["max-load"]["C2"] = 45
        book["max-load"].delete_rows(8)
    for said in ("Wrote 1 table", "No changes"):
        assert said in run_cli("rules", "import", house.workbook, "--rules", house.root).stdout
    assert house.read(LOADS).removeprefix(HOUSE_TABLE_START) == (
        "rows:\n  - {material: pine, span_mm: 600, load_kg: 45}\n"
        "withdraw:\n  - {material: steel, span_mm: 1200}\n"
    )
    run_cli("rules", "export", house.workbook, "--rules", house.root, "--force")
    with house.editing() as book:
        cells = (cell for row in book["max-load"].iter_rows(min_row=2) for cell in row)
        assert [cell.coordinate for cell in cells if cell.fill.patternType] == ["C2"]
    shelf.replace(LOADS, "load_kg: 40", "load_kg: 38")
    assert ["from 40 to 38; yours is 45" in problem.message for problem in house.problems()] == [True]
    assert not (house.root / Path(MATERIALS)).exists()


COLUMNS = {"size": TableColumn(type="text"), "load": TableColumn(type="text", optional=True)}
SPANS = [
    [{}],
    [{"valid_until": "2030-06-30"}],
    [{"valid_until": "2029-12-31"}, {"valid_from": "2030-04-01"}],
    [],
]
DAYS = [date(2029, 1, 1), date(2030, 2, 1), date(2030, 5, 1), date(2031, 1, 1)]
cells = st.sampled_from([{}, {"load": "1"}, {"load": "2"}])


@st.composite
def dated_rows(draw):
    return [{"size": size} | draw(cells) | days for size in "abc" for days in draw(st.sampled_from(SPANS))]


def laid(table, under, wanted):
    lists = differences(table, under, wanted)
    return [row.cells for row in lay_rows(table, under, lists.withdraw, lists.rows)]


def on(day, rows):
    return sorted((row["size"], row.get("load", "")) for row in rows if period_of(row).covers(day))


@settings(max_examples=100)
@given(dated_rows(), dated_rows())
def test_the_differences_give_the_wanted_figures_on_every_day(under, wanted):
    rows = laid(TableFile(keys=["size"], columns=COLUMNS, rows=[]), under, wanted)
    assert [on(day, rows) for day in DAYS] == [on(day, wanted) for day in DAYS]


any_rows = st.lists(
    st.builds(lambda size, cell: {"size": size} | cell, st.sampled_from("abcd"), cells), max_size=5
)


@settings(max_examples=100)
@given(any_rows, any_rows)
def test_the_differences_give_the_wanted_order_where_it_matters(under, wanted):
    assert laid(TableFile(keys=["size"], columns=COLUMNS, rows=[], match="all"), under, wanted) == wanted
