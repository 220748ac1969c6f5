"""What holds for any line and any rule text."""

import random
import re
from dataclasses import replace
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import RulesError
from configurator.product import Product, checked_rules
from configurator.ruleset import Folder

SAMPLES = {
    "construction": ["endless", "welded", "open"],
    "cord": ["steel", "e-steel", "aramid"],
    "facing": ["none", "PAZ", "PAR"],
    "coating": ["Linatex HM", "T version", "PVC film blue"],
    "coating_thickness_mm": [2, 3, 9],
    "flight_count": [10, 100],
    "flight_thickness_mm": [3, 9],
    "pulley_teeth": [12, 20, 30, 60],
    "driven_teeth": [14, 45],
    "centre_distance_mm": [50, 625],
    "back_idler_mm": [40, 150],
    "layout": ["two-shaft", "multi-shaft", "linear"],
    "wrap_angle_deg": [10, 150],
    "power_kw": [0.5, 10],
    "speed_rpm": [800, 2900, 11000],
    "pretension_n": [100, 5000],
    "mass_kg": [5, 500],
    "acceleration_m_s2": [0, 20],
    "friction": [0.5],
    "max_temperature_c": [20, 60, 100],
    "cord_limit_n": [2000],
    "food_contact": [True, False],
}
BELT = {
    "profile": st.sampled_from(["AT10", "AT5", "T10", "T20", "L", "K1", "HTD8M"]),
    "width_mm": st.sampled_from([16, 25, 50, 100, 200]),
    "length_mm": st.sampled_from([100, 1500, 1505, 7300]),
}
OPTIONAL = {name: st.sampled_from(values) for name, values in SAMPLES.items()}
LINES = st.fixed_dictionaries(BELT, optional=OPTIONAL)


@pytest.fixture(scope="module")
def shuffled_belts():
    """The same rules with the files read in another order, and the entries and rows of each shuffled."""
    shuffle = random.Random(7).shuffle
    folder = Folder.read()
    texts = list(folder.texts.items())
    shuffle(texts)
    rules = checked_rules(
        replace(folder, own_texts={name: shuffled(name, text, shuffle) for name, text in texts}), date.today()
    )
    assert list(rules.checks) != list(Product.load().rules.checks)
    return Product(rules)


def shuffled(name, text, shuffle):
    section = "\nrows:\n" if name.startswith("catalog/") else "\nchecks:\n"
    head, found, tail = text.partition(section)
    tail, *rest = re.split(r"(?m)^(?=[a-z])", tail, maxsplit=1)
    entries = []
    for line in tail.splitlines(keepends=True):
        if not entries or (line.startswith("  ") and line[2] not in " #\n"):
            entries.append("")
        entries[-1] += line
    shuffle(entries)
    return head + found + "".join([*entries, *rest])


@given(LINES)
def test_shuffling_the_rules_changes_nothing(belts, shuffled_belts, line):
    ours, theirs = (configurator.check(line).to_dict(fixes=False) for configurator in (belts, shuffled_belts))
    assert ours | {"rules_version": ""} == theirs | {"rules_version": ""}


@settings(max_examples=300)
@given(LINES, st.sampled_from(["power_kw", "torque_nm", "mass_kg"]), st.floats(0.01, 300), st.floats(1, 50))
def test_a_larger_load_never_makes_an_invalid_belt_quotable(belts, line, name, load, growth):
    line = {"pulley_teeth": 30, "speed_rpm": 800, "acceleration_m_s2": 5, "friction": 0.3} | line
    before, after = (belts.check(line | {name: figure}).verdict for figure in (load, load * growth))
    assert before != "invalid" or after == "invalid"


@settings(max_examples=300)
@given(LINES, st.sampled_from([*BELT, *SAMPLES, "machining", "flight_pitch_mm", "tooth_strength_n_cm"]))
def test_one_unreadable_cell_is_a_question_and_breaks_no_other_message(belts, line, name):
    result = belts.check(line | {name: "??"})
    assert result.verdict in ("incomplete", "invalid")
    assert [finding.rule for finding in result.findings if "has a fault" in finding.message] == []


@given(
    st.dictionaries(
        st.sampled_from([*BELT, *SAMPLES, "machining", "flight_number", "designation"]),
        st.recursive(
            st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.dates() | st.binary(),
            st.lists,
            max_leaves=3,
        ),
    )
)
def test_any_cells_get_a_verdict_and_only_a_quotable_one_has_order_texts(belts, line):
    result = belts.check(line).to_dict("de", fixes=False)
    assert bool(result["outputs"]) == (result["verdict"] in ("ok", "review"))


SOUND = """\
format: 1
product: {label: {en: Box}, outputs: {code: {en: Code}}}
inputs:
  size: {label: {en: Size}, type: number, default: 2, above: 0}
  kind: {label: {en: Kind}, type: choice, choices_from: {table: kinds}}
values:
  most: {internal: true, formula: "kinds[kind].most"}
checks:
  large: {require: size <= most, severity: error, about: [size], message: {en: "{{ size }}!"}}
"""
TABLE = "keys: [kind]\ncolumns: {kind: {type: text}, most: {type: number}}\nrows:\n  - {kind: a, most: 1}\n"
FILES = {"rules/box/a.yaml": SOUND, "catalog/box/kinds.yaml": TABLE, "templates/box/code.j2": "B{{ size }}"}
DEBRIS = st.sampled_from(
    [*"{}[]:,-&*!#'\"\n\t\0 %|>?", "size", "kind", "most", "{{", "%}", "\n---\n", "1e999"]
)


@settings(max_examples=300)
@given(
    st.sampled_from(list(FILES)), st.integers(0, len(SOUND)), st.integers(0, 12), DEBRIS | st.text(max_size=5)
)
def test_damaged_rules_either_load_and_run_or_are_refused_with_a_place(tmp_path, file, start, length, debris):
    start %= len(FILES[file])
    folder = Folder(
        tmp_path, "box", FILES | {file: FILES[file][:start] + debris + FILES[file][start + length :]}
    )
    try:
        assert Product(checked_rules(folder, date(2027, 1, 1))).check({}).to_dict()["rules_version"]
    except RulesError as refusal:
        assert all(problem.file and problem.line >= 1 and problem.message for problem in refusal.diagnostics)
