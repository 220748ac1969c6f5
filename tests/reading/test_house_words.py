"""What a house adds to the reading: words that start with a digit, ended choices and article numbers."""

import pytest

from configurator import Configurator, RulesError

VALVE = """
inputs:
  width_mm: {label: {en: Width}, type: number, unit: mm, required: true}
  supply: {label: {en: Supply}, type: choice, choices: {24VDC: {}, 230VAC: {aliases: [230 V]}}}
  ports: {label: {en: Ports}, type: choice, choices: {three: {}, five: {}}}
  seal:
    label: {en: Seal}
    type: choice
    choices_from: {table: seals}
    successors: {cork: felt}
reading:
  choices: [supply, seal]
  shapes: [{patterns: ["{width_mm}"]}]
  words: [{say: [5/2, 5-way], sets: {ports: five}}]
  articles: [numbers]
"""
SEALS = """
title: {en: Seals}
source: Made up
keys: [seal]
columns: {seal: {type: text}, code: {type: text}}
rows:
  - {seal: cork, code: K, valid_until: 2026-06-30}
  - {seal: hemp, code: H, valid_until: 2026-06-30}
  - {seal: felt, code: F}
  - {seal: wool, code: W, valid_from: 2027-01-01}
"""
NUMBERS = """
title: {en: Article numbers}
source: Made up
keys: [width_mm]
columns: {width_mm: {type: number}, seal: {type: text, optional: true}, article: {type: text}}
rows:
  - {width_mm: 40, seal: felt, article: V-0040}
  - {width_mm: 50, article: "470050"}
  - {width_mm: 60, article: "75"}
"""


@pytest.fixture
def load(small_rules):
    def loaded(numbers=NUMBERS, on="2026-07-01"):
        return Configurator.load(small_rules(VALVE, tables={"seals": SEALS, "numbers": numbers}), on=on)

    return loaded


def rules_of(result):
    return [finding.rule for finding in result.findings]


@pytest.mark.parametrize(
    ("text", "inputs"),
    [
        ("40 24VDC", {"supply": "24VDC"}),
        ("24 vdc 40", {"supply": "24VDC"}),
        ("5/2 40 230 V", {"supply": "230VAC", "ports": "five"}),
        ("40, 5-way", {"ports": "five"}),
    ],
)
def test_a_word_may_start_with_a_digit(load, text, inputs):
    result = load().check(text)
    assert (result.verdict, result.inputs) == ("ok", {"width_mm": 40} | inputs)


@pytest.mark.parametrize(
    "line", ["40 cork", {"width_mm": 40, "seal": "Cork"}, {"width_mm": 40, "remarks": "cork"}]
)
def test_an_ended_choice_is_recognised_and_its_successor_named(load, line):
    assert load(on="2026-06-30").check(line).verdict == "ok"
    result = load().check(line)
    assert (result.verdict, rules_of(result)[0]) == ("incomplete", "discontinued")
    assert (
        result.findings[0].message
        == "Seal: cork is no longer offered; its last day was 2026-06-30. Will its successor do (Seal: felt)?"
    )


def test_an_ended_choice_needs_no_successor_and_a_future_one_is_unknown(load):
    assert (
        load().check("40 hemp").findings[0].message
        == "Seal: hemp is no longer offered; its last day was 2026-06-30."
    )
    assert rules_of(load().check("40 wool")) == ["unread-text"]


@pytest.mark.parametrize(
    "line", ["V-0040", "v0040", "2 pcs Art.-Nr. V-0040, urgent", "V-0040 40 mm", {"article": "V-0040"}]
)
def test_an_article_number_stands_for_its_inputs(load, line):
    result = load().check(line)
    assert (result.verdict, result.inputs, result.article) == (
        "ok",
        {"width_mm": 40, "seal": "felt"},
        "V-0040",
    )


def test_an_article_number_may_be_a_number_but_never_takes_a_size(load):
    assert load().check({"designation": 470050.0}).inputs == {"width_mm": 50}
    assert load().check("75 felt").inputs["width_mm"] == 75


def test_an_article_number_that_disagrees_with_the_line_is_a_question(load):
    assert rules_of(load().check({"article": "V-0040", "width_mm": 45})) == ["conflicting-input"]


@pytest.mark.parametrize(
    ("numbers", "code"),
    [
        (NUMBERS.replace("article", "sku"), "unknown-column"),
        (NUMBERS.replace('"470050"', "v 0040"), "duplicate-key"),
    ],
)
def test_a_faulty_table_of_article_numbers_is_reported(load, numbers, code):
    with pytest.raises(RulesError) as error:
        load(numbers)
    assert [fault.code for fault in error.value.diagnostics] == [code]
