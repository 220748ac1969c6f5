"""Changes of rows, laid over a table that others change too."""

from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.product import Product
from configurator.ruleset.models.tables import TableColumn, TableFile
from configurator.tables.descriptions import TableWords
from configurator.tables.drafts import TableDraft
from configurator.tables.proposal import Proposal, key_changes
from configurator.tables.rows import DraftRow, changes_from, lay_changes, rows_after

COLUMNS = dict.fromkeys(("key", "a", "b"), TableColumn(type="text"))
PLAIN = TableFile(keys=["key"], columns=COLUMNS, rows=[])
ORDERED = TableFile(keys=["key"], columns=COLUMNS, rows=[], match="first")
ROW = {"key": "x", "a": "1", "b": "1"}
ROWS = st.lists(
    st.fixed_dictionaries({"key": st.sampled_from("wxyz"), "a": st.sampled_from("12")}), max_size=6
)


@given(ROWS, ROWS)
def test_the_changes_between_two_tables_lead_from_one_to_the_other_in_order(old, new):
    laid = lay_changes(old, changes_from(old, new, ORDERED), ORDERED)
    assert [row.after for row in laid if row.after] == new
    assert not any(row.is_conflict for row in laid)


@pytest.mark.parametrize(
    ("mine", "theirs", "is_conflict", "result"),
    [
        ([ROW | {"a": "2"}], [ROW | {"b": "3"}], False, {"key": "x", "a": "2", "b": "3"}),
        ([ROW | {"a": "2"}], [ROW | {"a": "2"}], False, ROW | {"a": "2"}),
        ([ROW | {"a": "2"}], [ROW | {"a": "3"}], True, ROW | {"a": "2"}),
        ([ROW | {"a": "2"}], [{"key": "x", "b": "1"}], True, ROW | {"a": "2"}),
        ([ROW | {"a": "2"}], [], True, ROW | {"a": "2"}),
        ([], [ROW | {"b": "3"}], True, None),
    ],
)
def test_a_change_made_meanwhile_is_kept_or_is_a_conflict(mine, theirs, is_conflict, result):
    (row,) = lay_changes(theirs, changes_from([ROW], mine, PLAIN), PLAIN)
    assert (row.is_conflict, row.after) == (is_conflict, result)


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        (
            ROW,
            ROW | {"a": "2"},
            [ROW | {"valid_until": "2030-02-28"}, ROW | {"a": "2", "valid_from": "2030-03-01"}],
        ),
        (ROW, None, [ROW | {"valid_until": "2030-02-28"}]),
        (None, ROW, [ROW | {"valid_from": "2030-03-01"}]),
        (None, ROW | {"valid_from": "2031-01-01"}, [ROW | {"valid_from": "2031-01-01"}]),
        (ROW, ROW | {"valid_until": "2031-01-01"}, [ROW | {"valid_until": "2031-01-01"}]),
    ],
)
def test_a_change_from_a_date_leaves_the_days_before_it(before, after, expected):
    assert list(rows_after(DraftRow("id", before, before, after), date(2030, 3, 1))) == expected


def problems(rules, name, draft, start=None):
    found = Proposal(rules, {name: draft.changes}, start).problems.get(name, [])
    return [(problem.column, problem.wording.key.removeprefix("editing.")) for problem in found]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"load_kg": "30"}, []),
        ({"load_kg": ""}, [("load_kg", "cell_needed")]),
        ({"span_mm": "900"}, [("span_mm", "row_twice")]),
        ({"material": "oak"}, [("material", "unknown_choice")]),
        ({"valid_from": "2031-01-01", "valid_until": "2030-01-01"}, [("valid_until", "ends_before_start")]),
    ],
)
def test_a_problem_is_found_at_its_cell(rules, cells, expected):
    draft = TableDraft(rules.tables["max_load"])
    draft.set(draft.rows[0].id, cells)
    assert problems(rules, "max_load", draft) == expected


def test_a_dated_change_of_a_row_that_has_ended_is_not_lost_in_silence(rules):
    draft = TableDraft(rules.tables["max_load"])
    draft.set(draft.rows[3].id, {"load_kg": "100"})
    assert problems(rules, "max_load", draft, date(2031, 1, 1)) == [("valid_until", "ended_before_start")]


def test_a_row_moves_past_its_neighbours(rules):
    draft = TableDraft(rules.tables["brackets"])
    draft.move(draft.move(draft.move(draft.rows[2].id, -1), -1), -1)
    assert [row["count"] for row in Proposal(rules, {"brackets": draft.changes}).wanted_rows["brackets"]] == [
        "3",
        "2",
        "4",
    ]


def test_a_new_key_leads_to_the_related_tables_and_a_withdrawn_choice_needs_none(rules):
    materials, loads = TableDraft(rules.tables["materials"]), TableDraft(rules.tables["max_load"])
    materials.withdraw(materials.rows[1].id)
    materials.add({"material": "oak", "density": "0.7", "stocked": "true"})

    def steps():
        proposal = Proposal(rules, {"materials": materials.changes, "max_load": loads.changes})
        assert not proposal.problems
        return [
            (step.key, step.is_added, [tuple(table) for table in step.related])
            for step in key_changes(proposal)
        ]

    assert steps() == [("oak", True, [("max_load", "material", 0, True)])]
    loads.add({"material": "oak", "span_mm": "600", "load_kg": "50"})
    assert steps() == [("oak", True, [("max_load", "material", 1, True)])]


def test_a_row_is_named_with_the_measure_of_its_key():
    words = TableWords(Product.load(product="timing-belt"), "stock_lengths", "nl")
    assert words.row_name({"profile": "T2.5", "teeth": "71"}) == "Profiel T2.5, Tanden 71 (177,5 mm)"
