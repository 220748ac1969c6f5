"""Tables whose key cells are conditions, as look-ups and as checks."""

from datetime import date
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import Configurator
from configurator.authoring.lint.rules import examine
from configurator.expressions import NUMBER, TEXT, Unknown
from configurator.expressions.cell_conditions import parse_condition
from configurator.expressions.decision_table import DecisionTable
from configurator.product import Product
from configurator.ruleset import Folder

INPUTS = """
format: 1
product: {label: {en: Box, nl: Doos}, languages: [en, nl]}
inputs:
  wood: {label: {en: Wood}, type: choice, choices: {oak: {}, pine: {}, teak: {}}}
  width_mm: {label: {en: Width}, type: number, unit: mm, above: 0}
  shelves: {label: {en: Shelves}, type: integer, minimum: 1, maximum: 10}
  extras: {label: {en: Extras}, type: choices, choices: {lock: {}, lid: {}}}
"""
COLUMNS = {
    "wood": "{type: text}",
    "width_mm": "{type: number, unit: mm}",
    "shelves": "{type: number}",
    "extras": "{type: text}",
}
FORBIDDEN = "check: {rows: forbidden, severity: error, message: {en: Not made., nl: Niet leverbaar.}}"


def table(head, keys, *rows, **others):
    columns = {key: COLUMNS[key] for key in keys} | others
    lines = [head, "source: House rule", f"keys: [{', '.join(keys)}]", "columns:"]
    lines += [f"  {name}: {kind}" for name, kind in columns.items()]
    return "\n".join([*lines, "rows:", *(f"  - {{{row}}}" for row in rows)])


@pytest.fixture
def lookup(small_rules):
    """A product whose value `screws` is looked up in a decision table."""

    def make(match, keys, *rows, head=""):
        value = f"values: {{screws: {{label: {{en: Screws}}, formula: 'parts[{', '.join(keys)}].screws'}}}}"
        parts = table(f"match: {match}\n{head}", keys, *rows, screws="{type: number}")
        return small_rules(INPUTS + value, tables={"parts": parts})

    return make


def problems(root, *codes):
    found = examine(Folder.read(root), date(2030, 1, 1))[1]
    return [
        problem for problem in found if problem.code in codes or (not codes and problem.severity == "error")
    ]


@pytest.mark.parametrize(
    ("cell", "matching"),
    [
        ("5", [5]),
        ("< 5", [4, 4.5]),
        ("≥ 10", [10, 11]),
        ("5..10", [5, 7, 10]),
        ("5 to 10", [5, 7, 10]),
        ("(5..10]", [7, 10]),
        ("> 4 and < 7", [4.5, 5]),
        ("4, 7, > 10", [4, 7, 11]),
        ("not 5..10", [4, 4.5, 11]),
        ("<> 7", [4, 4.5, 5, 10, 11]),
        ("any", [4, 4.5, 5, 7, 10, 11]),
        ("-", [4, 4.5, 5, 7, 10, 11]),
    ],
)
def test_what_a_number_cell_matches(lookup, cell, matching):
    boxes = Configurator.load(lookup("one", ["width_mm"], f"width_mm: '{cell}', screws: 1"))
    widths = [4, 4.5, 5, 7, 10, 11]
    assert [width for width in widths if "screws" in boxes.check({"width_mm": width}).values] == matching


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("wood: oak, width_mm: '12,7'", "decimal point"),
        ("wood: oak, width_mm: '5-10'", "'5..10'"),
        ("wood: oak, width_mm: '< 75 mm'", "no unit"),
        ("wood: oak, width_mm: '10..5'", "lower figure first"),
        ("wood: 'oak, pien', width_mm: any", "'pine'"),
        ("wood: 'oak, any', width_mm: any", "Remove"),
        ("wood: [oak, pine], width_mm: any", "quotes"),
        ("wood: oak, width_mm: > 5", "quotes"),
        ("wood: oak", "'any'"),
    ],
)
def test_a_cell_that_cannot_be_read_is_one_error_at_its_row(lookup, row, words):
    (problem,) = problems(lookup("one", ["wood", "width_mm"], f"{row}, screws: 1"))
    assert row in problem.text
    assert words in problem.hint


def test_first_gives_the_upper_row_and_all_gives_every_one(lookup):
    rows = ["wood: 'oak, teak', width_mm: '> 500', screws: 8", "wood: any, width_mm: any, screws: 4"]
    line = {"wood": "teak", "width_mm": 600}
    assert Configurator.load(lookup("first", ["wood", "width_mm"], *rows)).check(line).values["screws"] == 8
    assert Configurator.load(lookup("all", ["wood", "width_mm"], *rows)).check(line).values["screws"] == [
        8,
        4,
    ]


def test_a_key_that_is_not_given_leaves_the_answer_open_only_if_it_could_change_it(lookup):
    rows = ["wood: oak, width_mm: '> 500', screws: 8", "wood: any, width_mm: any, screws: 4"]
    boxes = Configurator.load(lookup("first", ["wood", "width_mm"], *rows))
    assert boxes.check({"wood": "pine"}).values["screws"] == 4
    assert "screws" not in boxes.check({"wood": "oak"}).values


def test_empty_matches_an_input_that_is_left_out(lookup):
    boxes = Configurator.load(lookup("first", ["wood"], "wood: empty, screws: 0", "wood: any, screws: 4"))
    assert [boxes.check(line).values["screws"] for line in ({}, {"wood": "oak"})] == [0, 4]


def test_arithmetic_noise_does_not_cross_a_bound(lookup):
    rows = ["width_mm: '<= 0.3', screws: 1", "width_mm: '> 0.3', screws: 2"]
    assert Configurator.load(lookup("one", ["width_mm"], *rows)).check({"width_mm": 0.1 + 0.2}).values == {
        "screws": 1
    }


def test_an_overlap_is_an_error_with_a_witness_unless_the_answers_agree_or_the_dates_differ(lookup):
    keys = ["wood", "width_mm"]
    upper, lower = "wood: 'oak, pine', width_mm: '<= 500', screws: 4", "wood: not oak, width_mm: '>= 500'"
    (problem,) = problems(lookup("one", keys, upper, f"{lower}, screws: 8"))
    assert problem.code == "overlapping-rows"
    assert "wood=pine, width_mm=500" in problem.message
    assert not problems(lookup("one", keys, upper, f"{lower}, screws: 4"))
    dated = [f"{upper}, valid_until: 2029-12-31", f"{lower}, screws: 8, valid_from: 2030-01-01"]
    assert not problems(lookup("one", keys, *dated))


def test_a_gap_is_named_with_a_witness_until_it_is_listed_as_known(lookup):
    rows = ["wood: any, width_mm: '< 500', screws: 4", "wood: any, width_mm: '> 500', screws: 8"]
    (gap,) = problems(lookup("one", ["wood", "width_mm"], *rows), "table-hole")
    assert gap.message == "No row answers wood=oak, width_mm=500."
    known = lookup("one", ["wood", "width_mm"], *rows, head="known_holes: [oak/500]")
    assert not problems(known, "table-hole", "stale-hole")


def test_what_an_input_cannot_be_is_no_gap(lookup):
    rows = ["shelves: 1..5, screws: 4", "shelves: 6..10, screws: 8"]
    assert not problems(lookup("one", ["shelves"], *rows), "table-hole")


def test_a_row_that_never_gets_its_turn_is_named(lookup):
    rows = ["wood: 'oak, pine', screws: 4", "wood: teak, screws: 6", "wood: not oak, screws: 8"]
    (problem,) = problems(lookup("first", ["wood"], *rows), "unreachable-row")
    assert "not oak" in problem.text


def test_forbidden_rows_raise_the_check_with_the_message_of_each_that_matches(small_rules):
    rows = [
        "wood: pine, width_mm: '> 800', message: 'Pine sags {{ 1 }}.', message_nl: Grenen zakt door.",
        "wood: any, width_mm: '> 1000', message: Too wide.",
    ]
    text = {"message": "{type: text}", "message_nl": "{type: text, optional: true}"}
    root = small_rules(INPUTS, tables={"not-made": table(FORBIDDEN, ["wood", "width_mm"], *rows, **text)})
    boxes = Configurator.load(root)

    (finding,) = boxes.check({"wood": "pine", "width_mm": 1200}).findings

    assert (finding.rule, finding.severity, finding.source) == ("not-made", "error", "House rule")
    assert finding.inputs == ("wood", "width_mm")
    assert finding.message == "Not made. Pine sags {{ 1 }}. Too wide."
    assert finding.message_in("nl") == "Niet leverbaar. Grenen zakt door. Too wide."
    assert boxes.check({"wood": "oak", "width_mm": 900}).verdict == "ok"
    assert [item.message for item in boxes.check({"width_mm": 1200}).findings] == ["Not made. Too wide."]
    assert boxes.check({"width_mm": 900}).unchecked == [("not-made", ("wood",))]


def test_allowed_rows_raise_the_check_when_none_matches_and_give_options_and_a_working(small_rules):
    head = (
        "check: {rows: allowed, severity: review, ask: supplier, message: {en: 'No {{ wood }} this wide.'}}"
    )
    rows = ["wood: oak, width_mm: any", "wood: 'pine, teak', width_mm: '<= 800'"]
    boxes = Configurator.load(small_rules(INPUTS, tables={"range": table(head, ["wood", "width_mm"], *rows)}))

    result = boxes.check({"wood": "pine", "width_mm": 900})

    assert (result.verdict, [item.message for item in result.findings]) == ("review", ["No pine this wide."])
    assert boxes.check({"wood": "pine", "width_mm": 800}).verdict == "ok"
    assert boxes.check({"wood": "oak"}).unchecked == []
    assert "<html" in result.sheet()


def test_a_cell_matches_an_input_of_several_choices_if_it_names_one_of_them(small_rules):
    tables = {"not-made": table(FORBIDDEN, ["wood", "extras"], "wood: pine, extras: lock")}
    boxes = Configurator.load(small_rules(INPUTS, tables=tables))
    verdicts = [boxes.check({"wood": "pine", "extras": extras}).verdict for extras in ("lid", "lid, lock")]
    assert verdicts == ["ok", "invalid"]


@pytest.mark.parametrize(
    ("head", "key", "code"),
    [
        (FORBIDDEN, "depth_mm", "unknown-name"),
        (f"match: first\n{FORBIDDEN}", "width_mm", "unknown-key"),
        ("check: {rows: forbidden, severity: error}", "width_mm", "missing-key"),
    ],
)
def test_a_check_that_cannot_work_is_one_error(small_rules, head, key, code):
    written = table(head, ["width_mm"], "width_mm: '> 5'").replace("width_mm", key)
    assert [problem.code for problem in problems(small_rules(INPUTS, tables={"not-made": written}))] == [code]


def test_the_program_for_one_set_of_inputs_judges_as_the_general_one(small_rules):
    rows = ["wood: pine, width_mm: '> 800'", "wood: any, width_mm: '> 1000'", "wood: teak, width_mm: empty"]
    root = small_rules(INPUTS, tables={"not-made": table(FORBIDDEN, ["wood", "width_mm"], *rows)})
    general = Product.load(root)
    general.check({"shelves": 1})
    for wood, width in product([None, "pine", "teak"], [None, 500, 900, 1200]):
        line = {"wood": wood, "width_mm": width}
        assert Product.load(root).check(line).to_dict(fixes=False) == general.check(line).to_dict(fixes=False)


BOUND = st.integers(0, 6)
NUMBER_CELLS = st.one_of(
    st.just(("any", lambda x: True)),
    BOUND.map(lambda n: (f"< {n}", lambda x: x < n)),
    BOUND.map(lambda n: (f"not {n}", lambda x: x != n)),
    BOUND.map(lambda n: (f"[{n}..{n + 2}), 9", lambda x: n <= x < n + 2 or x == 9)),
)
TEXT_CELLS = st.sampled_from(
    [("any", lambda x: True), ("a, b", lambda x: x in "ab"), ("not b", lambda x: x != "b")]
)


@settings(max_examples=60)
@given(st.lists(st.tuples(TEXT_CELLS, NUMBER_CELLS), max_size=6))
def test_a_look_up_finds_what_trying_each_row_finds(rows):
    cells = [{"t": t[0], "n": n[0], "at": float(at)} for at, (t, n) in enumerate(rows)]
    conditions = [[parse_condition(t[0], TEXT, {}), parse_condition(n[0], NUMBER, {})] for t, n in rows]
    columns = {"t": TEXT, "n": NUMBER, "at": NUMBER}
    every, first = (
        DecisionTable("x", ["t", "n"], columns, cells, conditions, way) for way in ("all", "first")
    )
    for key in product("abc", [step / 2 for step in range(-1, 20)]):
        expected = [at for at, (t, n) in enumerate(rows) if t[1](key[0]) and n[1](key[1])]
        assert [row["at"] for row in every.decide(key).rows] == expected
        assert first.decide(key)["at"] == expected[0] if expected else isinstance(first.decide(key), Unknown)
