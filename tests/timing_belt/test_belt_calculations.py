"""The manual's worked examples, and each formula against arithmetic done here."""

from math import asin, cos, pi, radians, sin, sqrt

import pytest
from pytest import approx

ROLLER_TABLE = {
    "profile": "AT10",
    "width_mm": 100,
    "length_mm": 1500,
    "pulley_teeth": 25,
    "power_kw": 10,
    "speed_rpm": 800,
    "start_factor": 2.5,
}
SLIDE = {
    "profile": "AT10",
    "width_mm": 50,
    "length_mm": 7300,
    "construction": "open",
    "facing": "PAZ",
    "pulley_teeth": 30,
    "speed_rpm": 1500,
    "centre_distance_mm": 3500,
    "mass_kg": 50,
    "acceleration_m_s2": 20,
    "friction": 0.5,
}
MANUALS_CHOICES = {
    "pulley_count": 1,
    "pulley_outside_mm": 93.67,
    "pulley_bore_mm": 35,
    "pulley_width_mm": 60,
    "pulley_density_kg_dm3": 2.85,
    "pretension_n": 1500,
}
ROLLER_PEAK_N = 2000 * (9550 * 10 / 800) / (250 / pi) * 2.5
SLIDE_MASS_KG = 50 + 7.3 * 0.29 + 2 * ((300 / pi) ** 2 * pi * 60 * 2.8 / 4e6) / 2
SLIDE_PEAK_N = SLIDE_MASS_KG * 20 + 50 * 9.81 * 0.5


@pytest.fixture
def values(belts):
    return lambda line, **changes: belts.check(line | changes).values


def test_the_roller_table_of_manual_2_4(belts):
    result = belts.check(ROLLER_TABLE)

    assert result.verdict == "ok"
    assert result.values["peak_force_n"] == approx(7500.6, abs=0.05)
    assert result.values["teeth_in_mesh"] == 12
    assert result.values["required_width_mm"] == approx(85.04, abs=0.005)
    assert result.values["required_pretension_n"] == approx(3750.3, abs=0.05)
    assert result.values["tooth_usage_percent"] == approx(85.04, abs=0.005)
    assert result.values["cord_usage_percent"] == approx(100 * ROLLER_PEAK_N / 16000)


def test_the_slide_of_manual_3_6_holds_with_the_least_pretension(belts):
    result = belts.check(SLIDE)

    assert result.verdict == "ok"
    assert result.values["required_width_mm"] == approx(49.3, abs=0.05)


def test_the_slide_with_the_manuals_own_choices(values):
    found = values(SLIDE | MANUALS_CHOICES, max_teeth_in_mesh=15)

    assert found["total_mass_kg"] == approx(52.69, abs=0.01)
    assert found["peak_force_n"] == approx(1299, abs=0.5)
    assert found["required_width_mm"] == approx(42.1, abs=0.05)
    assert found["required_power_kw"] == approx(9.74, abs=0.005)


def test_the_manuals_pretension_uses_up_the_reserve_of_twelve_teeth(belts):
    result = belts.check(SLIDE | {"pretension_n": 1500})

    assert (result.verdict, result.findings[0].rule) == ("review", "tooth-reserve")
    assert result.values["required_width_mm"] == approx(52.9, abs=0.05)


def test_mulcos_roller_table(values):
    """belt-pilot.com starts the same table with 300 Nm, and gets 7539 N and widths of 47.9 and 85.4 mm."""
    found = values(ROLLER_TABLE, start_factor=300 / 119.375)

    assert found["peak_force_n"] == approx(7539, abs=1)
    assert found["width_for_running_mm"] == approx(47.9, abs=0.1)
    assert found["required_width_mm"] == approx(85.4, abs=0.1)


def test_a_travel_speed_stands_in_for_the_rotational_speed(belts):
    by_travel_speed = {name: value for name, value in SLIDE.items() if name != "speed_rpm"}

    result = belts.check(by_travel_speed | {"travel_speed_m_s": 7.5})  # 30 teeth of 10 mm, 25 times a second

    assert result.verdict == "ok"
    assert result.inputs["speed_rpm"] == approx(1500)
    assert result.values["required_width_mm"] == approx(49.3, abs=0.05)


def test_the_centre_distance_follows_from_the_length(belts):
    line = {"profile": "T5", "width_mm": 16, "length_mm": 500, "pulley_teeth": 20, "driven_teeth": 30}

    assert belts.check(line).inputs["centre_distance_mm"] == 187.33


def test_length_wrap_and_mesh_on_unequal_pulleys(values):
    difference = (800 - 200) / pi
    angle = asin(difference / (2 * 250))

    found = values(ROLLER_TABLE, pulley_teeth=20, driven_teeth=80, centre_distance_mm=250)

    assert found["required_length_mm"] == approx(500 * cos(angle) + 500 + angle * difference)
    assert found["teeth_in_mesh"] == int(20 * (pi - 2 * angle) / (2 * pi)) == 7
    assert found["span_length_mm"] == approx(sqrt(250**2 - (difference / 2) ** 2))


@pytest.mark.parametrize(
    ("changes", "teeth"),
    [
        ({"construction": "welded"}, 6),
        ({"pulley_teeth": 40}, 12),
        ({"pulley_teeth": 40, "max_teeth_in_mesh": 16}, 16),
        ({"layout": "multi-shaft", "wrap_angle_deg": 90}, 6),
    ],
)
def test_teeth_in_mesh_are_capped(values, changes, teeth):
    assert values(ROLLER_TABLE | changes)["teeth_in_mesh"] == teeth


@pytest.mark.parametrize(
    ("driven", "factor"), [(50, 1), (49, 1.1), (34, 1.1), (33, 1.2), (20, 1.2), (19, 1.3)]
)
def test_gearing_up_raises_the_force(values, driven, factor):
    found = values(ROLLER_TABLE, pulley_teeth=50, driven_teeth=driven)

    assert found["peak_force_n"] == approx(ROLLER_PEAK_N / 2 * factor)


@pytest.mark.parametrize(
    ("changes", "share"),
    [
        ({"length_mm": 590}, 1 / 3),
        ({"length_mm": 600}, 1 / 2),
        ({"length_mm": 1510}, 2 / 3),
        ({"layout": "multi-shaft", "wrap_angle_deg": 180}, 1),
        ({"layout": "linear"}, 1),
    ],
)
def test_pretension_depends_on_length_and_layout(values, changes, share):
    assert values(ROLLER_TABLE | changes)["required_pretension_n"] == approx(share * ROLLER_PEAK_N)


def test_the_largest_of_power_torque_and_mass_counts(values):
    assert values(ROLLER_TABLE, torque_nm=1)["peak_force_n"] == approx(ROLLER_PEAK_N)
    assert values(ROLLER_TABLE, torque_nm=200)["peak_force_n"] == approx(2000 * 200 / (250 / pi) * 2.5)
    assert values(SLIDE, torque_nm=1)["peak_force_n"] == approx(SLIDE_PEAK_N)
    assert values(SLIDE, torque_nm=200)["peak_force_n"] == approx(2000 * 200 / (300 / pi))


@pytest.mark.parametrize(("speed", "strength"), [(1, 72.4), (800, 52.2), (801, 50.8)])
def test_tooth_strength_is_taken_at_the_next_listed_speed_up(values, speed, strength):
    assert values(ROLLER_TABLE, speed_rpm=speed)["strength_at_speed_n_cm"] == strength


def test_incline_braking_guide_and_external_force_add_up(values):
    slide = {name: value for name, value in SLIDE.items() if name != "friction"}
    weight = 50 * 9.81 * (sin(radians(30)) + 0.6 * cos(radians(30)))

    found = values(
        slide, guide="steel", incline_deg=-30, deceleration_m_s2=25, external_force_n=100, shock_factor=1.2
    )

    assert found["peak_force_n"] == approx(1.2 * (SLIDE_MASS_KG * 25 + weight + 100))


def test_an_idler_adds_half_its_mass(values):
    idler_kg = 120**2 * pi * 60 * 2.8 / 4e6

    assert values(SLIDE, back_idler_mm=120)["total_mass_kg"] == approx(SLIDE_MASS_KG + idler_kg / 2)


def test_the_belt_is_a_spring(values):
    rate = 4 * 250 * 8500 / 7300

    found = values(SLIDE, pretension_n=1500, external_force_n=80)

    assert found["elongation_mm"] == approx(1500 * 7300 / (250 * 8500))
    assert found["lowest_spring_rate_n_mm"] == approx(rate)
    assert found["position_error_mm"] == approx((50 * 9.81 * 0.5 + 80) / rate)
    assert found["natural_frequency_hz"] == approx(sqrt(rate * 1000 / 50) / (2 * pi))


def test_a_long_stroke_reaches_full_speed(values):
    found = values(SLIDE, travel_mm=3000, deceleration_m_s2=25)

    assert found["acceleration_time_s"] == approx(7.5 / 20)
    assert found["braking_time_s"] == approx(7.5 / 25)
    assert found["cycle_time_s"] == approx(3 / 7.5 + 7.5 / 40 + 7.5 / 50)


def test_a_short_stroke_brakes_half_way(values):
    assert values(SLIDE, travel_mm=200)["cycle_time_s"] == approx(2 * sqrt(2 * 0.1 / 20))


def test_the_fitter_gets_shaft_load_frequency_and_alignment(values):
    found = values(SLIDE, pretension_n=1500, measured_frequency_hz=10)

    assert found["static_shaft_load_n"] == approx(3000)
    assert found["span_frequency_hz"] == approx(sqrt(1500 / (4 * 0.29 * 3.5**2)))
    assert found["measured_tension_n"] == approx(4 * 0.29 * 3.5**2 * 10**2)
    assert found["max_misalignment_mm"] == approx(17.5)
    assert found["max_shaft_angle_deg"] == approx(0.875)
    assert found["min_guide_length_mm"] == 250


def test_the_smaller_pulley_gets_the_flanges(values):
    found = values(ROLLER_TABLE, driven_teeth=20)

    assert (found["flanges_on_driving_pulley"], found["flanges_on_driven_pulley"]) == (False, True)


@pytest.mark.parametrize(
    ("changes", "name", "tolerance"),
    [
        ({}, "length_tolerance_mm", 1.04),
        ({"length_mm": 1510}, "length_tolerance_mm", 1.13),
        ({"length_mm": 9010}, "length_tolerance_mm", None),
        ({"construction": "open"}, "length_tolerance_mm", 1.2),
        ({"construction": "open", "profile": "ATL10"}, "length_tolerance_mm", None),
        ({"profile": "T20"}, "width_tolerance_mm", 1),
        ({"brand": "synchroflex"}, "centre_distance_tolerance_mm", 0.4),
        ({"brand": "synchroflex", "profile": "T5", "width_mm": 50}, "width_tolerance_mm", 0.3),
        ({"brand": "synchroflex", "profile": "T5", "width_mm": 100}, "width_tolerance_mm", 0.5),
        ({"brand": "synchroflex", "profile": "T5", "width_mm": 120}, "width_tolerance_mm", 0.6),
        ({"brand": "synchroflex", "profile": "T10", "double_sided": True}, "height_tolerance_mm", 0.4),
        ({"coating": "Linatex HM", "coating_thickness_mm": 2}, "coating_tolerance_minus_mm", -1),
        ({"flight_count": 10}, "flight_position_tolerance_mm", 0.5),
    ],
)
def test_tolerances_follow_brand_and_construction(values, changes, name, tolerance):
    assert values(ROLLER_TABLE | changes).get(name) == approx(tolerance)


def test_a_school_exercise_after_roloff_matek(belts):
    line = {"designation": "16 T5/990", "pulley_teeth": 38, "driven_teeth": 114}

    result = belts.check(line | {"power_kw": 1.5, "speed_rpm": 3000, "start_factor": 1})

    assert result.verdict == "ok"
    assert result.inputs["centre_distance_mm"] == approx(299, abs=0.5)


def test_an_external_force_adds_to_the_motors_but_not_to_its_start(values):
    assert values(ROLLER_TABLE, external_force_n=500)["peak_force_n"] == approx(ROLLER_PEAK_N + 500)


def test_running_up_an_inertia_adds_to_the_working_load(values):
    torque_nm = 2 * 400 / (9.55 * 0.25)  # the driven pulley turns at 400 rpm

    found = values(ROLLER_TABLE, driven_teeth=50, inertia_kg_m2=2, run_up_time_s=0.25, start_factor=1)

    assert found["peak_force_n"] == approx(ROLLER_PEAK_N / 2.5 + 2000 * torque_nm / (500 / pi))


@pytest.mark.parametrize(("driven", "factor"), [(20, 1), (25, 1), (30, 1.1), (50, 1.2), (75, 1.3)])
def test_braking_reverses_the_ratio(values, driven, factor):
    torque_nm = 10 * (800 * 25 / driven) / (9.55 * 0.1)

    found = values(ROLLER_TABLE, driven_teeth=driven, inertia_kg_m2=10, stopping_time_s=0.1)

    assert found["braking_force_n"] == approx(factor * 2000 * torque_nm / (driven * 10 / pi))


@pytest.mark.parametrize(
    ("designation", "limit_n"),
    [
        ("50 AT10/1500", 7750),
        ("50 AT10/1500-M", 8500),
        ("32 AT10/1500-M", 32 * 2000 / 16),  # the 16 mm belt carries least per mm
        ("32 AT10/1500 V", 32 * 2000 / 16 / 2),
        ("60 AT10/1500-M", 8500),  # no less than the 50 mm belt
        ("50 ATL10/1500-M", 8500),  # rated as AT10
    ],
)
def test_a_cord_limit_is_listed_estimated_or_borrowed(values, designation, limit_n):
    assert values({"designation": designation, "pretension_n": 100})["permitted_cord_force_n"] == limit_n


def test_generation_3_has_its_own_ratings_and_more_teeth_in_mesh(values):
    line = ROLLER_TABLE | {"pulley_teeth": 40}
    plain, third = values(line), values(line, generation_3=True)

    assert (plain["teeth_in_mesh"], third["teeth_in_mesh"]) == (12, 16)
    assert third["strength_at_rest_n_cm"] == approx(1.25 * plain["strength_at_rest_n_cm"], rel=0.01)
    assert third["permitted_cord_force_n"] > plain["permitted_cord_force_n"]
