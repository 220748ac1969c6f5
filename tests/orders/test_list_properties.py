"""Whatever a file holds, it is checked or refused with a message; and a list changes no line's result."""

import contextlib
import csv
import io
import json

from hypothesis import given, settings
from hypothesis import strategies as st
from list_files import TABLE, delimited, json_lines, lines, ods, opened, written, xlsx

from configurator import ConfiguratorError

NAMES = st.sampled_from(["a.csv", "a.txt", "a.json", "a.jsonl", "a.yaml", "a.xlsx", "a.xls", "piped"])
FORMATS = st.sampled_from(["csv", "jsonl", "text", "html", "xlsx"])
WORDS = [
    "designation",
    "profile",
    "Width (mm)",
    "length",
    "verdict",
    "rules_version",
    "25 T5/500",
    "T5",
    "mm",
]
MARKS = [
    *",;\t\n\n\r\"'{}[]:&*!|\\\0-= ",
    "- ",
    ": ",
    "<<: ",
    "sep=",
    "1.500",
    "1e999",
    "Total",
    "é",
    "\ufeff",
]
SCALARS = (
    st.none() | st.booleans() | st.integers() | st.floats() | st.sampled_from([*WORDS, "\ud800", "<r></r>"])
)
DOCUMENTS = st.recursive(
    SCALARS,
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.sampled_from(WORDS), inner),
    max_leaves=12,
)
LINES = st.fixed_dictionaries(
    {
        "profile": st.sampled_from(["T5", "AT10", "L", "T7", ""]),
        "width_mm": st.sampled_from([16, 25, 12.5, 0, -1, "wide", "50 mm"]),
        "length_mm": st.integers(1, 600).map(lambda steps: steps * 5),
        "pulley_teeth": st.sampled_from(["", 8, 25]),
        "food_contact": st.sampled_from(["", "ja", "no"]),
    }
)


def _check(belts, content, name, format):
    with contextlib.suppress(ConfiguratorError):
        assert written(opened(belts, content, name), format)


@settings(max_examples=300)
@given(
    st.binary(max_size=80) | st.lists(st.sampled_from(WORDS + MARKS), max_size=25).map("".join),
    NAMES,
    FORMATS,
)
def test_arbitrary_text_is_checked_or_refused(belts, content, name, format):
    _check(belts, content, name, format)


@settings(max_examples=150)
@given(DOCUMENTS, st.sampled_from(["a.json", "a.jsonl", "a.yaml"]), FORMATS)
def test_arbitrary_documents_are_checked_or_refused(belts, document, name, format):
    _check(belts, json.dumps(document), name, format)


@settings(max_examples=60)
@given(st.sampled_from([xlsx(TABLE), ods(TABLE)]), st.integers(0, 5000), st.binary(min_size=1, max_size=8))
def test_a_damaged_workbook_is_checked_or_refused(belts, content, position, damage):
    position %= len(content)
    _check(belts, content[:position] + damage + content[position + len(damage) :], "a.xlsx", "csv")


@settings(max_examples=25)
@given(st.lists(LINES, min_size=1, max_size=5))
def test_a_line_gets_the_same_result_singly_and_in_any_list(belts, records):
    table = [list(records[0]), *([record[key] for key in records[0]] for record in records)]
    singly = [belts.check(record) for record in records]
    for name, content in {
        "a.csv": delimited(table),
        "a.jsonl": json_lines(records),
        "a.xlsx": xlsx(table),
    }.items():
        listed = [line.result for line in lines(belts, content, name)]
        assert [(r.verdict, r.inputs, r.values) for r in listed] == [
            (r.verdict, r.inputs, r.values) for r in singly
        ]


@given(
    st.lists(st.text("ab ,;\"'\n\ré", max_size=8).map("x{}".format), min_size=2, max_size=2),
    st.sampled_from(",;\t"),
)
def test_carried_cells_come_back_unchanged(belts, cells, delimiter):
    table = [["designation", "one", "two"], ["25 T5/500", *cells]]
    checked = written(opened(belts, delimited(table, delimiter, "\r\n")), "csv").decode()
    assert [row[:3] for row in csv.reader(io.StringIO(checked, newline=""), delimiter=delimiter)] == table
