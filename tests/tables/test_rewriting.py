"""Whatever a table file's layout, an edit gives exactly the wanted rows and keeps the comments."""

from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.authoring.plain_rows import plain_rows
from configurator.ruleset import Folder, RuleSet
from configurator.tables.rewriting import edit_list

HEAD = "keys: [size]\ncolumns: {size: {type: number}, note: {type: text, optional: true}}\n"
LAYOUTS = [
    "rows:  # kept\n  - {size: 1, note: a}\n  - {size: 2}\n  - {size: 3, note: 'c, d'}\n",
    "rows:\n- {size: 1, note: a}\n# kept\n- {note: b,\n   size: 2}",
    "rows:\n  - size: 1\n    note: a, b\n  # kept\n  - size: 2\n    note:\n"
    "  - size: 3\n    note: >-\n      c\n\nsource: S\n",
    "rows: [{size: 1, note: a},  # kept\n  {size: 2}]\nsource: S\n",
    "rows: []  # kept\n",
    "# kept 🙂\nrows:\n  - {size: 1, note: a}",
]
notes = st.sampled_from(["a", "b", "037", "no", "x: y", "#1", "it's", "two\nlines", "é 🙂", "-", "a\u2028b"])
rows = st.dictionaries(st.sampled_from(["0.5", "1", "2", "3", "4"]), st.none() | notes).map(
    lambda cells: [{"size": size} | ({"note": note} if note else {}) for size, note in cells.items()]
)


def table_of(text):
    texts = {"rules/p/p.yaml": "format: 1\nproduct: {label: {en: P}}", "catalog/p/t.yaml": text}
    folder = Folder(Path("rules"), "p", texts)
    report = folder.new_report()
    tables = RuleSet(folder, date.min, report).tables
    assert report.errors == [], text
    return tables["t"]


def edit_table(text, wanted):
    table = table_of(text)
    return edit_list(text, table, plain_rows(table), wanted)


@pytest.mark.parametrize("layout", LAYOUTS)
@settings(max_examples=40)
@given(rows)
def test_any_edit_of_any_layout_reads_back_as_the_wanted_rows(layout, wanted):
    edited = edit_table(HEAD + layout, wanted)
    assert {row["size"]: row for row in plain_rows(table_of(edited))} == {row["size"]: row for row in wanted}
    assert "# kept" in edited


@pytest.mark.parametrize("layout", LAYOUTS)
@settings(max_examples=20)
@given(rows)
def test_a_table_whose_order_matters_gets_the_rows_in_the_wanted_order(layout, wanted):
    text = f"match: first\n{HEAD}{layout}"
    assert plain_rows(table_of(edit_table(text, wanted))) == wanted


def test_a_comment_inside_a_rewritten_row_moves_above_it():
    text = HEAD + "rows:\n  - size: 1  # measured\n    note: a\n"
    edited = edit_table(text, [{"size": "1"}])
    assert edited == HEAD + "rows:\n  # measured\n  - {size: 1}\n"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (" [1, 8, 9]", " [8, 9]"),
        (" [8, 1, 2]", " [8]"),
        (" [8, 1,\n  9]", " [8,\n  9]"),
        (" [1, 2]  # none", " []  # none"),
        ("\n  - 1\n  - 8  # why", "\n  - 8  # why"),
        ("\n  - 1\n  - 2", " []"),
    ],
)
def test_keys_that_get_rows_leave_the_known_holes(before, after):
    text = f"{HEAD}known_holes:{before}\nrows: []\n"
    edited = edit_table(text, [{"size": "1"}, {"size": "2"}])
    assert edited == f"{HEAD}known_holes:{after}\nrows:\n  - {{size: 1}}\n  - {{size: 2}}\n"
