import json
import math
import random
import re

import pytest

from configurator import Configurator, ConfiguratorError

ROLLER_TABLE = {
    "designation": "100 AT10/1500",
    "pulley_teeth": 25,
    "power_kw": 10,
    "speed_rpm": 800,
    "start_factor": 2.5,
}
SLIDE = {
    "designation": "50 AT10/7300-PAZ-M",
    "mass_kg": 50,
    "acceleration_m_s2": 20,
    "friction": 0.5,
    "speed_rpm": 1500,
    "pulley_teeth": 30,
    "centre_distance_mm": 3500,
}
INPUTS = """
inputs:
  a: {label: {en: A}, type: number}
  b: {label: {en: B}, type: number}
  c: {label: {en: C}, type: number}
  size: {label: {en: Size}, type: number, unit: mm}
  wood: {label: {en: Wood}, type: choice, choices: {oak: {label: {en: white oak}}, ash: {}}}
"""
LOADS = """
title: {en: Loads}
source: Joinery handbook
keys: [wood, size]
columns:
  wood: {type: text}
  size: {type: number, unit: mm, label: {en: Listed size}}
  load: {type: number, unit: N, label: {en: Load}}
  source: {type: text, optional: true}
rows:
  - {wood: oak, size: 10, load: 100}
  - {wood: oak, size: 20, load: 150, source: Own test}
"""


@pytest.fixture
def explain(small_rules):
    def run(rules, **inputs):
        folder = small_rules(INPUTS + rules, tables={"loads": LOADS})
        return Configurator.load(folder).check(inputs).explanation()

    return run


def value(formula):
    return f'values:\n  x: {{label: {{en: X}}, formula: "{formula}"}}\n'


def check(require):
    return f'checks:\n  rule: {{require: "{require}", severity: error, message: {{en: No.}}}}\n'


def steps_of(explanation):
    return {step.name: step for step in explanation.steps}


def test_the_roller_table_is_worked_as_in_the_manual(belts):
    steps = steps_of(belts.check(ROLLER_TABLE).explanation())
    assert steps["torque_nm"].figures == "9550 × 10 kW ÷ 800 rpm"
    assert steps["width_for_start_mm"].figures == "10 × 7500.55 N ÷ (12 × 73.5 N/cm)"
    assert steps["required_width_mm"].result == "85.04 mm"
    (row,) = steps["listed_strength_at_rest_n_cm"].rows
    assert "AT10 / 0 rpm" in row.text
    assert "Mulco catalogue" in row.source


def test_the_slide_takes_the_linear_branch_only(belts):
    steps = steps_of(belts.check(SLIDE).explanation())
    assert steps["friction_force_n"].figures == "50 kg × 9.81 × 0.5 × cos(0°)"
    assert steps["friction_force_n"].result == "245.25 N"
    assert "Highest span force" in steps["required_width_mm"].formula
    assert "starting" not in steps["required_width_mm"].formula


def test_assumptions_are_set_apart_from_what_was_given(belts):
    result = belts.check(ROLLER_TABLE)
    explanation = result.explanation()
    assert [entry.name for entry in explanation.assumed] == result.assumed
    assert {entry.name for entry in explanation.given} == result.inputs.keys() - set(result.assumed)
    assert steps_of(explanation)["pretension_n"].assumed


def test_figures_follow_the_language(belts):
    step = steps_of(belts.check(ROLLER_TABLE).explanation("de"))["starting_force_n"]
    assert step.figures.startswith("3000,22 N × 2,5")
    with pytest.raises(ConfiguratorError, match="no language 'es'"):
        belts.check(ROLLER_TABLE).explanation("es")


@pytest.mark.parametrize(
    ("formula", "words", "figures"),
    [
        ("size ** 2 * pi", "Size² × π", "(12 mm)² × π"),
        ("a - b", "A − B", "2 − (−3)"),
        ("b ** 2", "B²", "(−3)²"),
        ("sqrt(a) / abs(b)", "√(A) ÷ |B|", "√(2) ÷ |−3|"),
        ("ceil(size / 5) * 5", "(Size ÷ 5, rounded up) × 5", "(12 mm ÷ 5, rounded up) × 5"),
        ("round(a / 3, 2)", "A ÷ 3, rounded to 0.01", "2 ÷ 3, rounded to 0.01"),
        ("least(a, c, 7)", "smallest of (A; 7)", "smallest of (2; 7)"),
        ("size % 5", "remainder of (Size ÷ 5)", "remainder of (12 mm ÷ 5)"),
        ("a + first(c, 0)", "A + C", "2 + 0"),
        ("sum(loads[wood].load)", "sum of (Load in the table)", "sum of (100 N; 150 N)"),
        (
            "min(r.load / r.size for r in loads[wood])",
            "smallest of (Load in the table ÷ Listed size in the table)",
            "150 N ÷ 20 mm",
        ),
        (
            "solve(t ** 2 - a for t in between(0, 9))",
            "the x for which x² − A = 0",
            "the x for which x² − 2 = 0",
        ),
    ],
)
def test_a_formula_reads_as_on_paper(explain, formula, words, figures):
    (step,) = explain(value(formula), a=2, b=-3, size=12, wood="oak").steps
    assert (step.formula, step.figures) == (words, figures)


def random_formula(dice, depth):
    if depth == 0:
        return dice.choice(["a", "b", "c", "7"])
    left, right = random_formula(dice, depth - 1), random_formula(dice, dice.randrange(depth))
    return dice.choice(["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "({} ** 2)"]).format(
        left, right
    )


def test_the_figures_as_printed_give_the_result(small_rules):
    """So no bracket is ever dropped that matters."""
    dice = random.Random(1)
    lines = (f"  v{i}: {{label: {{en: V}}, formula: {random_formula(dice, 4)}}}\n" for i in range(150))
    result = Configurator.load(small_rules(f"{INPUTS}values:\n{''.join(lines)}")).check(
        {"a": 2, "b": -3, "c": 5}
    )
    steps = [step for step in result.explanation().steps if step.figures]
    assert len(steps) > 100
    for step in steps:
        python = step.figures.translate(str.maketrans({"×": "*", "÷": "/", "−": "-", "²": "**2"}))
        assert math.isclose(eval(python), result.values[step.name], abs_tol=1e-9), step.figures


def test_only_the_branch_taken_is_shown_with_its_reason(explain):
    (step,) = explain(
        value("a * 2 if size < 10 else a * 3 if wood == 'oak' else 0"), a=5, size=10, wood="oak"
    ).steps
    assert step.figures == "5 × 3"
    assert step.reasons == ("Size ≥ 10 mm: 10 mm ≥ 10 mm", "Wood: white oak")


def test_a_stand_in_figure_says_what_it_stands_for(explain):
    assert explain(value("a + first(c, 0)"), a=1).steps[0].reasons == ("C: not given",)


@pytest.mark.parametrize(
    ("size", "text", "source"),
    [
        (12, 'Table "Loads", row white oak / 20 mm, the nearest at or above 12 mm', "Own test"),
        (10, 'Table "Loads", row white oak / 10 mm', "Joinery handbook"),
    ],
)
def test_a_look_up_names_its_row_and_source(explain, size, text, source):
    helper = '  row: {formula: "at_or_above(loads[wood], size)", internal: true}\n'
    (step,) = explain(value("row.load") + helper, size=size, wood="oak").steps
    assert [(row.text, row.source) for row in step.rows] == [(text, source)]


def test_a_helper_is_written_out_unless_it_has_a_label(explain):
    helpers = "  p: {formula: a + 1, internal: true}\n  q: {formula: a + 2, internal: true, label: {en: Q}}\n"
    steps = explain(value("p * q") + helpers, a=1).steps
    assert [(step.label, step.formula) for step in steps] == [("Q", "A + 2"), ("X", "(A + 1) × Q")]


def test_helpers_that_double_each_other_stay_short(explain):
    chain = "".join(f"  h{i}: {{formula: h{i + 1} + h{i + 1}, internal: true}}\n" for i in range(60))
    steps = explain(value("h0") + chain + "  h60: {formula: a, internal: true}\n", a=1).steps
    assert max(len(step.formula) for step in steps) < 500
    assert steps[-1].name == "x"


@pytest.mark.parametrize(
    ("require", "status", "reasons"),
    [
        ("size <= 12", "passed", ["Size ≤ 12 mm: 12 mm ≤ 12 mm"]),
        ("size < 12", "failed", ["Size ≥ 12 mm: 12 mm ≥ 12 mm"]),
        ("not size > 20", "passed", ["Size ≤ 20 mm: 12 mm ≤ 20 mm"]),
        ("a > 0 and b > 0", "failed", ["B ≤ 0: −3 ≤ 0"]),
        ("a + b >= 0", "failed", ["A + B < 0: 2 + (−3) = −1 < 0"]),
        ("size in loads[wood].size", "failed", ["Size (12 mm) is none of 10 mm; 20 mm"]),
        ("[wood, size] not in loads", "passed", ['The table "Loads" does not list white oak / 12 mm']),
        ("multiple_of(size, 5)", "failed", ["Size (12 mm) is no multiple of 5"]),
        ("all([r.load > 120 for r in loads[wood]])", "failed", ["Load in the table ≤ 120 N: 100 N ≤ 120 N"]),
        ("first(c > 0, a > 0)", "passed", ["C: not given", "A > 0: 2 > 0"]),
        ("only([a > 0])", "passed", ["A > 0: 2 > 0"]),
        ("c > 0", "unchecked", ["needs: C"]),
    ],
)
def test_a_check_states_the_facts_that_decided_it(explain, require, status, reasons):
    (shown,) = explain(check(require), a=2, b=-3, size=12, wood="oak").checks
    assert (shown.status, list(shown.reasons)) == (status, reasons)


def test_figures_that_differ_never_look_equal(explain):
    (shown,) = explain(check("a >= b"), a=79.999991, b=80).checks
    assert re.fullmatch(r"A < B: 79\.9999\d* < 80", shown.reasons[0])


@pytest.mark.parametrize(
    ("require", "status", "told"),
    [
        ("loads[wood, size].load > 0", "no-data", "no data for ash"),
        ("1 / a > 0", "failed", "divides by zero"),
    ],
)
def test_an_undecided_check_is_never_shown_as_passed(explain, require, status, told):
    (shown,) = explain(check(require), a=0, size=10, wood="ash").checks
    assert shown.status == status
    assert told in shown.reasons[-1]


def test_explain_prints_the_working_after_the_verdict(run_cli):
    run = run_cli("check", *(f"{name}={figure}" for name, figure in ROLLER_TABLE.items()), "--explain")
    assert run.exit_code == 0
    assert run.stdout.index("OK") < run.stdout.index("= 9550 × 10 kW ÷ 800 rpm") < run.stdout.index("Checks")
    assert "100 mm ≥ 85.04 mm" in run.stdout


def test_json_has_an_explanation_only_when_asked(run_cli, belts):
    arguments = ("check", "100 AT10/1505", "--format", "json")
    assert "explanation" not in json.loads(run_cli(*arguments).stdout)
    run = run_cli(*arguments, "--explain")
    explanation = json.loads(run.stdout)["explanation"]
    assert run.exit_code == 1
    assert explanation == belts.check("100 AT10/1505").explanation().to_dict()
    assert (explanation["checks"][0]["rule"], explanation["checks"][0]["status"]) == (
        "length-pitch",
        "failed",
    )
