"""Order lines with known verdicts, and the readings that the manual leaves open."""

import csv
import shlex
from functools import cache
from pathlib import Path

import pytest

from configurator.product import Product


def read_cases(name):
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


BELT = {"profile": "AT10", "width_mm": 100, "length_mm": 1500}
MOTOR = {"pulley_teeth": 25, "speed_rpm": 800, "power_kw": 1}
MASS = {"pulley_teeth": 25, "speed_rpm": 800, "mass_kg": 10}


def rules_of(result, severity):
    return {finding.rule for finding in result.findings if finding.severity == severity}


@pytest.mark.parametrize("case", read_cases("cases.csv"), ids=lambda case: case["case"])
def test_a_known_line_gets_its_verdict_and_rules(belts, case):
    inputs = {name: cell for name, cell in case.items() if cell and name in belts.rules.inputs}

    result = belts.check(inputs, decimal=".")

    assert result.verdict == case["expected_verdict"]
    assert rules_of(result, "error") == set(case["expected_errors"].split())
    if not case["expected_errors"]:
        assert rules_of(result, "review") == set(case["expected_reviews"].split())


@cache
def product(name):
    return Product.load(product=name)


@pytest.mark.parametrize("case", read_cases("verdicts.csv"), ids=lambda case: case["case"])
def test_an_easily_misjudged_line_gets_a_right_verdict(case):
    inputs = dict(pair.split("=") for pair in shlex.split(case["inputs"]))

    result = product(case["product"]).check(inputs | {"designation": case["designation"]})

    assert result.verdict in case["right_verdicts"].split()
    assert not {"unreadable-input", "unknown-value", "unread-text"} & {f.rule for f in result.findings}


@pytest.mark.parametrize(
    ("inputs", "missing"),
    [
        ({"power_kw": 1}, {"pulley_teeth", "speed_rpm"}),
        ({"driven_teeth": 30}, {"pulley_teeth"}),
        ({**MOTOR, "layout": "multi-shaft"}, {"wrap_angle_deg"}),
        (MASS, {"acceleration_m_s2", "friction"}),
        ({**MASS, "guide": "steel"}, {"acceleration_m_s2"}),
        ({"external_force_n": 100}, {"mass_kg"}),
        ({"flight_thickness_mm": 5}, {"flight_count"}),
        ({"remove_weld_bead": True}, {"flight_count"}),
        ({"remove_weld_bead": False}, set()),
        ({"coating": "Correx"}, {"coating_thickness_mm"}),
        ({"coating": "Hamid"}, set()),
        ({"coating_thickness_mm": 2}, {"coating"}),
        ({"coating_thickness_mm": 2, "facing": "PAZ"}, {"coating"}),
        ({"coating_thickness_mm": 0.5, "facing": "PAZ"}, set()),
        ({"power_kw": 1, "travel_speed_m_s": 2}, {"pulley_teeth"}),
        ({**MOTOR, "construction": "open", "length_mm": 300, "driven_teeth": 50}, {"centre_distance_mm"}),
    ],
)
def test_one_input_makes_others_required(belts, inputs, missing):
    findings = belts.check(BELT | inputs).findings

    assert {finding.inputs[0] for finding in findings if finding.rule == "missing-input"} == missing


@pytest.mark.parametrize(
    "inputs",
    [{"width_mm": 0}, {"pulley_teeth": 20.5}, {**MOTOR, "start_factor": 0.9}, {"incline_deg": 91}],
)
def test_a_figure_outside_its_range_is_a_question(belts, inputs):
    assert rules_of(belts.check(BELT | inputs), "question") == {"unreadable-input"}


@pytest.mark.parametrize("name", ["47", "Chrome leather", "Chroomleer", "chromleder", "Cuir chromé"])
def test_a_coating_is_known_by_its_number_and_its_names(belts, name):
    assert belts.check(BELT | {"coating": name}).inputs["coating"] == "Chrome leather"


@pytest.mark.parametrize(("number", "facing"), [("50", "PAZ"), ("51", "PAR"), ("52", "PAZ-PAR")])
def test_the_last_three_coating_numbers_mean_the_facing(belts, number, facing):
    result = belts.check(BELT | {"construction": "welded", "coating": number})

    assert (result.verdict, result.inputs["facing"]) == ("ok", facing)
    assert "coating" not in result.inputs


@pytest.mark.parametrize(("profile", "thickness"), [("AT5", 1.5), ("T5", 1.5), ("AT10", 2)])
def test_the_pitch_sets_the_thickness_of_the_t_version(belts, profile, thickness):
    result = belts.check(BELT | {"profile": profile, "coating": "T version"})

    assert result.inputs["coating_thickness_mm"] == thickness


def test_colliding_pulleys_give_one_error(belts):
    result = belts.check(BELT | MOTOR | {"width_mm": 16, "length_mm": 400, "power_kw": 2})

    assert rules_of(result, "error") == {"pulley-clearance"}


def test_swapped_temperatures_are_a_question_and_not_an_error(belts):
    result = belts.check(BELT | {"min_temperature_c": -35, "max_temperature_c": -40})

    assert result.verdict == "incomplete"


def test_a_back_idler_bends_the_belt_backwards_whatever_the_input_says(belts):
    result = belts.check(BELT | {"pulley_teeth": 19, "back_idler_mm": 120, "reverse_bending": False})

    assert rules_of(result, "error") == {"min-teeth-reverse"}


def test_data_sheet_figures_let_a_profile_without_ratings_pass(belts):
    line = BELT | MOTOR | {"profile": "BAT15", "construction": "welded", "speed_rpm": 300}

    (gap,) = [finding for finding in belts.check(line).findings if finding.no_data]
    assert {gap.rule, *gap.also} >= {"tooth-shear", "cord-strength"}
    assert belts.check(line | {"tooth_strength_n_cm": 30, "cord_limit_n": 8000}).verdict == "ok"


def test_a_plain_belt_lists_what_could_not_be_checked(belts):
    unchecked = {entry["rule"] for entry in belts.check(BELT).to_dict()["unchecked"]}

    assert unchecked == {"min-teeth", "temperature", "tooth-shear", "cord-strength"}


@pytest.mark.parametrize("cover", [{}, {"facing": "PAZ"}, {"coating": "Hamid"}])
def test_the_cold_end_is_named_when_the_warm_end_is_unreadable(belts, cover):
    result = belts.check(BELT | cover | {"min_temperature_c": -35, "max_temperature_c": "warm"})
    errors = [finding for finding in result.findings if finding.severity == "error"]

    assert len(errors) == 1 + len(cover)
    assert all(error.message.startswith("-35 °C") for error in errors)


def test_a_speed_without_a_pulley_is_unchecked_rather_than_no_data(belts):
    result = belts.check(BELT | {"profile": "TK10", "speed_rpm": 1000}).to_dict()

    assert result["verdict"] == "ok"
    assert {"rule": "max-speed", "needs": ["pulley_teeth"]} in result["unchecked"]


@pytest.mark.parametrize(
    ("rule", "name", "too_small", "limit"),
    [
        ("inner-idler", "inner_idler_mm", 198.94, "198.95 mm"),  # 2.5 × 250 / π = 198.944
        ("pretension", "pretension_n", 126.9, "127 N"),  # 2000 × 10.1 / (250 / π) / 2 = 126.92
    ],
)
def test_a_least_figure_in_a_message_is_rounded_up(belts, rule, name, too_small, limit):
    drive = {"profile": "ATL10", "pulley_teeth": 25, "torque_nm": 10.1, "speed_rpm": 100}
    findings = belts.check(BELT | drive | {"length_mm": 1000, name: too_small}).findings

    assert [finding.message.endswith(f" {limit}.") for finding in findings if finding.rule == rule] == [True]
