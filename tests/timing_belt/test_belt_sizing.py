"""Sizing proposes what an engineer would: for the starting torque, in sizes that can be had."""

from math import pi

import pytest

MOTOR = {"power_kw": 11, "speed_rpm": 1450, "centre_distance_mm": 400}


def test_an_ordinary_motor_gets_a_well_proportioned_t_or_at_belt(belts):
    best = belts.size(MOTOR)[0]
    diameter_mm = best.inputs["pulley_teeth"] * best.values["pitch_mm"] / pi

    assert best.verdict == "ok"
    assert best.inputs["profile"].rstrip("0123456789.") in ("T", "AT")
    assert best.inputs["width_mm"] <= 1.5 * diameter_mm


def test_without_a_start_factor_it_sizes_for_a_direct_start_and_says_so(belts):
    sizing = belts.size(MOTOR)

    assert {result.inputs["start_factor"] for result in sizing} == {2.5}
    assert ["2.5" in finding.message for finding in sizing.findings] == [True]


def test_a_given_start_factor_stays(belts):
    sizing = belts.size(MOTOR | {"start_factor": 1})

    assert (sizing[0].inputs["start_factor"], len(sizing.findings)) == (1, 0)


@pytest.mark.parametrize("wish", [{"ratio": 2.5}, {"output_speed_rpm": 580}])
def test_a_ratio_or_an_output_speed_stands_in_for_the_driven_pulley(belts, wish):
    best = belts.size(MOTOR | wish)[0]

    assert best.verdict == "ok"
    assert best.inputs["driven_teeth"] == pytest.approx(2.5 * best.inputs["pulley_teeth"], abs=0.5)


def test_a_length_that_is_not_made_gives_way_to_the_nearest_that_is(belts):
    (best,) = belts.size({"profile": "AT5", "pulley_teeth": 25, "centre_distance_mm": 330})  # 785 mm

    assert (best.verdict, best.inputs["length_mm"], best.inputs["centre_distance_mm"]) == ("ok", 780, 327.5)


def test_a_made_length_far_from_the_wish_is_not_proposed(belts):
    (best,) = belts.size({"profile": "AT3", "pulley_teeth": 30, "centre_distance_mm": 1500})

    assert (best.verdict, best.inputs["length_mm"]) == ("review", 2 * 1500 + 30 * 3)


def test_a_pulley_that_is_not_stocked_is_passed_over(belts):
    # The T20 range has no pulleys between 25 and 30 teeth.
    line = {"profile": "T20", "width_mm": 50, "speed_rpm": 10, "centre_distance_mm": 900}
    sized = [belts.size(line | {"torque_nm": torque})[0] for torque in range(150, 260, 10)]

    assert {result.inputs["pulley_teeth"] for result in sized} >= {24, 30}
    assert all("stock_pulley" in result.outputs for result in sized)
