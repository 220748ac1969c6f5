"""Whom a finding is for, how gaps are worded, and what a finding rests on."""

import subprocess
import sys

import pytest

from configurator import Configurator

RULES = """format: 1
product: {label: {en: Box}, languages: [en, nl]}
inputs:
  kind: {label: {en: Kind}, type: choice, choices: {wood: {}, steel: {}, paper: {label: {en: Paper}}}}
  load_kg: {label: {en: Load}, type: number, unit: kg}
  width_mm: {label: {en: Width}, type: number, unit: mm}
  outdoors: {label: {en: Outdoors}, type: boolean, default: false}
  rain_mm: {label: {en: Rain}, type: number}
  colour: {label: {en: Colour}, type: text}
values:
  limit_kg:
    internal: true
    formula: strengths[kind].max_kg - rain_mm if outdoors else strengths[kind].max_kg
checks:
  heavy: {label: {en: Heavy}, require: load_kg <= limit_kg, severity: review, message: {en: Heavy.}}
  crushed:
    label: {en: Crushed}
    require: load_kg <= 3 * limit_kg
    severity: error
    message: {en: Crushed.}
  wide:
    label: {en: Wide}
    require: width_mm <= max(row.width_mm for row in sizes[kind] if row.stocked)
    severity: review
    ask: supplier
    message: {en: Wide.}
  painted: {when: given(colour), require: colour == 'red', severity: question, message: {en: Really?}}
  light: {require: load_kg > 1, severity: note, message: {en: Light.}}
"""
STRENGTHS = """
title: {en: Maker's strengths, nl: Sterktes}
keys: [kind]
columns: {kind: {type: text}, max_kg: {type: number}, price: {type: number}}
rows:
  - {kind: wood, max_kg: 10, price: 5}
  - {kind: steel, max_kg: 11, price: 7}
"""
SIZES = """
title: {en: Stock sizes}
keys: [kind, width_mm]
columns: {kind: {type: text}, width_mm: {type: number, unit: mm}, stocked: {type: boolean}}
rows:
  - {kind: wood, width_mm: 100, stocked: true}
  - {kind: wood, width_mm: 900, stocked: false}
"""
HEAVY = {"kind": "wood", "load_kg": 12}


@pytest.fixture
def load(small_rules):
    def with_edit(old="", new=""):
        assert not old or (RULES + STRENGTHS + SIZES).count(old) == 1
        rules, strengths, sizes = (text.replace(old, new) for text in (RULES, STRENGTHS, SIZES))
        return Configurator.load(small_rules(rules, tables={"strengths": strengths, "sizes": sizes}))

    return with_edit


@pytest.mark.parametrize(
    ("line", "parties", "headline"),
    [
        ({"load_kg": 1}, [None], "OK: quote it"),
        ({"load_kg": 12}, ["engineering"], "REVIEW: ask engineering"),
        ({"width_mm": 200}, ["supplier"], "REVIEW: ask the supplier"),
        (
            {"load_kg": 12, "width_mm": 200},
            ["engineering", "supplier"],
            "REVIEW: ask engineering, ask the supplier",
        ),
        ({"load_kg": 12, "colour": "blue"}, ["customer", "engineering"], "INCOMPLETE: ask the customer"),
        ({"load_kg": "much"}, ["customer"], "INCOMPLETE: ask the customer"),
        ({"load_kg": 40}, [None, "engineering"], "INVALID: do not quote"),
    ],
)
def test_the_headline_names_the_parties_of_the_findings_that_set_the_verdict(load, line, parties, headline):
    result = load().check({"kind": "wood"} | line)
    assert [finding["ask"] for finding in result.to_dict()["findings"]] == parties
    assert result.headline() == headline


def test_words_that_were_not_understood_are_for_sales(belts):
    assert belts.check("100 AT10/1500 xyzzy").ask == ("sales",)


def test_gaps_with_one_cause_are_one_finding_that_names_the_table_by_its_title(load):
    (finding,) = load().check({"kind": "paper", "load_kg": 5}).findings
    assert (finding.rule, finding.also, finding.no_data) == ("crushed", ["heavy"], True)
    assert finding.message == (
        "The catalogue has no data for Paper in “Maker's strengths”. "
        "So this could not be checked: Crushed and Heavy."
    )
    assert "“Sterktes”" in finding.message_in("nl")


def test_one_key_that_several_tables_lack_is_one_cause(load):
    (finding,) = load("    ask: supplier\n").check({"kind": "paper", "load_kg": 5, "width_mm": 50}).findings
    assert "“Maker's strengths” and “Stock sizes”" in finding.message


def test_a_gap_that_is_another_party_s_stays_apart(load):
    result = load().check({"kind": "paper", "load_kg": 5, "width_mm": 50})
    assert result.ask == ("engineering", "supplier")


@pytest.mark.parametrize("party", ["sales", "customer", "supplier", "engineering"])
def test_the_party_of_a_check_holds_when_its_figure_is_missing(load, party):
    result = load("ask: supplier", f"ask: {party}").check({"kind": "steel", "width_mm": 50})
    assert [(finding.no_data, finding.ask) for finding in result.findings] == [(True, party)]


def basis_of(boxes, line, rule="heavy"):
    return next(finding for finding in boxes.check(line).findings if finding.rule == rule).basis()


@pytest.mark.parametrize(
    ("change", "lapses"),
    [
        ({"load_kg": 13}, True),
        ({"kind": "steel"}, True),
        ({"outdoors": True, "rain_mm": 0}, True),
        ({"load_kg": "12,0 kg"}, False),
        ({"outdoors": False}, False),
        ({"colour": "red", "width_mm": 500}, False),
    ],
)
def test_the_basis_follows_the_inputs_that_the_check_reached(load, change, lapses):
    boxes = load()
    assert (basis_of(boxes, HEAVY) != basis_of(boxes, HEAVY | change)) is lapses


@pytest.mark.parametrize(
    ("old", "new", "lapses"),
    [
        ("max_kg: 10", "max_kg: 9", True),
        ("load_kg <= limit_kg", "load_kg < limit_kg", True),
        ("else strengths[kind].max_kg", "else 1 * strengths[kind].max_kg", True),
        ("review, message: {en: Heavy.}", "review, ask: supplier, message: {en: Heavy.}", True),
        ("load_kg <= limit_kg", "(load_kg<=limit_kg)", False),
        ("{en: Heavy.}", "{en: Too heavy., nl: Zwaar.}", False),
        ("max_kg: 11", "max_kg: 12", False),
        ("price: 5", "price: 6", False),
        ("3 * limit_kg", "4 * limit_kg", False),
    ],
)
def test_the_basis_follows_the_formulas_and_cells_that_the_check_reached(load, old, new, lapses):
    assert (basis_of(load(), HEAVY) != basis_of(load(old, new), HEAVY)) is lapses


@pytest.mark.parametrize(
    ("old", "new", "lapses"),
    [("width_mm: 100,", "width_mm: 110,", True), ("width_mm: 900,", "width_mm: 950,", False)],
)
def test_a_row_that_a_loop_passes_over_is_no_part_of_the_basis(load, old, new, lapses):
    line = {"kind": "wood", "width_mm": 200}
    assert (basis_of(load(), line, "wide") != basis_of(load(old, new), line, "wide")) is lapses


def test_a_finding_knows_the_rows_that_decided_it(load):
    findings = load().check(HEAVY | {"width_mm": 200}).findings
    assert {finding.rule: finding.rows() for finding in findings} == {
        "heavy": [("strengths", ("wood",))],
        "wide": [("sizes", ("wood", 100))],
    }


def test_the_basis_of_unread_text_is_that_text(belts):
    one, same, other = (
        belts.check(text).findings[0].basis()
        for text in ("100 AT10/1500 xyzzy", "50 AT10/1500 xyzzy", "100 AT10/1500 plugh")
    )
    assert one == same != other


def test_the_basis_is_the_same_in_another_process(belts):
    line = {"designation": "25 HTD8M/960", "pulley_teeth": 30, "power_kw": 1, "speed_rpm": 1000}
    program = (
        f"from configurator import *; print([f.basis() for f in Configurator.load().check({line}).findings])"
    )
    printed = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert printed.strip() == str([finding.basis() for finding in belts.check(line).findings])
