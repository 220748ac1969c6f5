"""Drafts beside scheduled rows, workbooks and copied rows."""

from datetime import date

import pytest

from configurator.authoring.plain_rows import plain_rows
from configurator.product import Product
from configurator.tables.drafts import PersonalDraft, TableDraft
from configurator.tables.edits import RowEdit, wanted_rows
from configurator.tables.examination import ExaminationJob, examine_rows
from configurator.tables.publishing import write_examined
from configurator.tables.rows import changes_from

PINE = {"material": "pine", "span_mm": 600}


def published(rules, *edits):
    wanted, errors = wanted_rows(rules, edits)
    assert not errors
    write_examined([examine_rows(rules, wanted, with_consequences=False)])
    return Product.load(rules.folder.root, on=rules.on).rules


@pytest.fixture
def scheduled(rules):
    return published(
        rules, RowEdit(table="max_load", key=PINE, cells={"load_kg": 38}, valid_from="2031-01-01")
    )


def warnings_of(rules, table):
    found = ExaminationJob.of(PersonalDraft({"max_load": table.changes}).proposal(rules)).run()
    return [(fault.code, fault.details.get("day")) for fault in found.warnings]


def test_a_change_that_a_scheduled_row_undoes_is_a_warning(scheduled):
    table = TableDraft(scheduled.tables["max_load"])
    now, later = table.rows[0].id, table.rows[1].id
    table.set(now, {"load_kg": "30"})
    assert warnings_of(scheduled, table) == [("change-lapses", "2031-01-01")]
    table.set(later, {"load_kg": "29"})
    assert warnings_of(scheduled, table) == []
    table.withdraw(now)
    assert warnings_of(scheduled, table) == [("change-lapses", "2031-01-01")]


def test_a_change_that_is_meant_for_some_days_is_no_warning(rules):
    edit = RowEdit(table="max_load", key=PINE, cells={"load_kg": 38}, valid_until="2031-01-01")
    assert not examine_rows(rules, wanted_rows(rules, [edit])[0], with_consequences=False).warnings


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ({"load_kg": "30"}, [("30", "2030-12-31"), ("30", None)]),
        ({"valid_until": "2030-06-30"}, [("40", "2030-06-30")]),
        (None, []),
    ],
)
def test_keeping_mine_changes_the_rows_that_a_colleague_split_by_date(rules, scheduled, cells, expected):
    mine = TableDraft(rules.tables["max_load"])
    id = mine.rows[0].id
    mine.set(id, cells) if cells else mine.withdraw(id)
    table = TableDraft(scheduled.tables["max_load"], mine.changes)
    table.insist(id)
    proposal = PersonalDraft({"max_load": table.changes}).proposal(scheduled)
    rows = [
        row
        for row in proposal.wanted_rows["max_load"]
        if (row["material"], row["span_mm"]) == ("pine", "600")
    ]
    assert [(row["load_kg"], row.get("valid_until")) for row in rows] == expected
    assert not proposal.problems


def test_a_corrected_workbook_takes_back_the_first_but_not_what_was_typed(rules):
    table = rules.tables["materials"]
    pine, steel = rows = plain_rows(table)

    def workbook(*wanted):
        return {"materials": changes_from(rows, wanted, table.definition)}

    draft = PersonalDraft()
    draft.take_over(
        workbook(pine | {"density": "5"}, {"material": "oka", "density": "1", "stocked": "false"})
    )
    typed = TableDraft(rules.tables["materials"], draft.tables["materials"])
    typed.set(typed.rows[0].id, {"remark": "Knotty"})
    draft.tables["materials"] = typed.changes
    oak = {"material": "oak", "density": "1", "stocked": "false"}
    assert draft.take_over(workbook(pine, steel, oak)) == (1, 0, 3)
    assert draft.proposal(rules).wanted_rows["materials"] == [pine | {"remark": "Knotty"}, steel, oak]


def test_a_copied_row_leaves_out_what_must_be_unique():
    rules = Product.load(on=date(2030, 1, 1)).rules
    table = TableDraft(rules.tables["coatings"])
    copy = table.copy(table.rows[0].id)
    assert "number" not in table.row(copy).cells and table.row(copy).cells["colour"] == "red"
    table.set(copy, {"coating": "Grippy", "number": "1"})
    (problem,) = PersonalDraft({"coatings": table.changes}).proposal(rules).problems["coatings"]
    assert (problem.column, problem.wording.key) == ("number", "table_limits.not-unique")
