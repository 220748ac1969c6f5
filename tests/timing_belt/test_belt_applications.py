"""Conveyors, flights and axes. Figures come from published examples or from the arithmetic beside them."""

import shlex
from math import pi

import pytest
from pytest import approx
from test_belt_cases import read_cases

G = 9.81


def line(text):
    return dict(pair.split("=") for pair in shlex.split(text))


def raised(result):
    return {finding.rule for finding in result.findings if finding.severity != "note"}


def assert_figures(result, **expected):
    found = result.inputs | result.values
    assert {name: found.get(name) for name in expected} == approx(expected, rel=0.004)


ACCUMULATING = line(
    "designation='25 T10/8300 V-PAZ-PAR' belt_count=2 pulley_teeth=30 travel_speed_m_s=0.4 mass_kg=120 "
    "accumulated_mass_kg=80 goods_material=steel guide=PE-UHMW acceleration_m_s2=0"
)
INCLINE = line(
    "designation='50 T10/4300 V-PAZ' coating='SuperGrip green' belt_mass_kg_m=0.4 pulley_teeth=30 mass_kg=30 "
    "travel_speed_m_s=0.5 goods_material=steel guide=PE-UHMW acceleration_m_s2=0.5 incline_deg=20"
)
SLIDE = line(
    "designation='50 AT10/7300-PAZ-M' pulley_teeth=30 speed_rpm=1500 mass_kg=50 acceleration_m_s2=20 "
    "friction=0.5 centre_distance_mm=3500"
)
OMEGA = line(
    "profile=AT10 width_mm=50 construction=open axis=omega pulley_teeth=30 back_idler_mm=120 "
    "omega_span_mm=160 slide_length_mm=400 travel_mm=4000 speed_rpm=600 mass_kg=40 acceleration_m_s2=8 "
    "friction=0.02 pulley_gap=zero positioning_accuracy_mm=0.1"
)
GOODS = line("mass_kg=60 acceleration_m_s2=0.5 guide=PE-UHMW travel_speed_m_s=0.5 centre_distance_mm=2000")
STROKE = line("mass_kg=40 acceleration_m_s2=8 friction=0.05 travel_speed_m_s=2 travel_mm=2500")


@pytest.mark.parametrize("case", read_cases("applications.csv"), ids=lambda case: case["case"])
def test_an_application_gets_the_verdict_that_an_engineer_would_give(belts, case):
    result = belts.check(line(case["inputs"]) | {"designation": case["designation"]})

    assert result.verdict in case["right_verdicts"].split()
    assert raised(result) >= set(case["rule"].split())


def test_optibelts_conveyor(belts):
    result = belts.check(
        line(
            "designation='50 T10/5360 V-PAZ-PAR' pulley_teeth=40 mass_kg=250 friction=0.3 "
            "acceleration_m_s2=0 travel_speed_m_s=0.97 centre_distance_mm=2480"
        )
    )

    assert (result.verdict, result.inputs["layout"]) == ("ok", "conveyor")
    assert_figures(result, peak_force_n=739.3, least_width_mm=29.8, required_width_mm=47.6)
    assert_figures(result, pretension_n=369.7, highest_span_force_n=1109)


def test_two_belts_share_goods_that_accumulate(belts):
    result = belts.check(ACCUMULATING)

    assert result.verdict == "ok"
    assert_figures(result, peak_force_n=297.1, back_pressure_n=235.4, pretension_n=148.5)
    assert_figures(result, highest_span_force_n=445.6, required_width_mm=17.3, required_power_kw=0.238)
    assert belts.check(ACCUMULATING | {"designation": "16 T10/8300 V-PAZ-PAR"}).verdict == "review"


def test_goods_on_a_coated_incline(belts):
    result = belts.check(INCLINE)

    assert result.verdict == "ok"
    assert_figures(result, peak_force_n=204.8, pretension_n=110.7, required_width_mm=12.2, needed_grip=0.418)
    assert raised(belts.check(INCLINE | {"incline_deg": 30})) == {"goods-grip"}
    assert raised(belts.check(INCLINE | {"incline_deg": 55})) == {"goods-slip"}


@pytest.mark.parametrize("change", ["drive_position=tail", "drive_position=reversing", "incline_deg=-20"])
def test_only_a_head_drive_that_does_not_run_downhill_takes_half_the_pretension(belts, change):
    assert_figures(belts.check(INCLINE | line(change)), pretension_n=204.8, highest_span_force_n=409.6)


def test_parallel_belts_divide_a_torque(belts):
    drive = line("designation='25 AT10/1500' pulley_teeth=25 speed_rpm=800 torque_nm=60 belt_count=3")

    assert_figures(belts.check(drive), peak_force_n=2000 * 20 / (250 / pi))


def test_flights_take_the_load_and_add_their_mass(belts):
    flights = line(
        "flight_count=43 flight_thickness_mm=8 flight_height_mm=25 flight_width_mm=40 loaded_flights=10"
    )
    bare = line("designation='50 T10/4300 V-PAZ' pulley_teeth=30 incline_deg=30") | GOODS
    force = 60 / 10 * (0.5 + G * 0.5 + 0.3 * G * 0.75**0.5)

    result = belts.check(bare | flights)

    assert result.verdict == "ok"
    assert_figures(result, flight_load_n=force, flight_shear_n_mm2=force / 320)
    assert_figures(result, flight_bending_n_mm2=3 * force * 25 / (40 * 64))
    added = result.values["belt_mass_kg"] - belts.check(bare).values["belt_mass_kg"]
    assert added == approx(43 * 0.008 * 0.025 * 0.040 * 1200)


def test_a_lent_row_gives_way_to_the_lower_figure_of_its_source(belts):
    flights = line("width_mm=50 length_mm=6000 flight_count=50 flight_position=gap pulley_teeth=40")
    limits = [
        belts.check(flights | {"profile": p}).values["max_flight_thickness_mm"] for p in ("AT20", "SFAT20")
    ]

    assert limits == [8, 6]


def test_the_manuals_slide_along_its_stroke(belts):
    result = belts.check(SLIDE | {"travel_mm": 3000, "excitation_hz": 35})

    assert raised(result) == {"resonance"}
    assert_figures(result, lowest_spring_rate_n_mm=1164, highest_spring_rate_n_mm=22548)
    assert_figures(result, natural_frequency_hz=24.3, highest_natural_frequency_hz=106.9)
    verdicts = [
        belts.check(SLIDE | {"travel_mm": 3000, "positioning_accuracy_mm": mm}).verdict
        for mm in (0.2, 1, 3.2)
    ]
    assert verdicts == ["invalid", "review", "ok"]


def test_an_omega_axis_is_sized_and_checked(belts):
    (result,) = belts.size(OMEGA)

    assert (result.inputs["length_mm"], raised(result)) == (5200, {"positioning-accuracy"})
    assert_figures(result, idler_path_mm=122.14, omega_length_mm=444.22, peak_force_n=360)
    assert_figures(
        result, required_width_mm=10.8, lowest_spring_rate_n_mm=1635, highest_spring_rate_n_mm=22669
    )
    assert_figures(result, highest_natural_frequency_hz=119.8, accuracy_budget_mm=3.205)
    assert belts.check(OMEGA | {"length_mm": 5200, "calibrated": True}).verdict == "ok"


def test_a_fixed_motor_axis_is_sized_from_its_travel(belts):
    (result,) = belts.size(STROKE | {"profile": "AT10", "pulley_teeth": 30, "slide_length_mm": 400})

    # 2 × (2500 + 400 + 2 × 95.49) + 300 − 400 + 2 × 80 = 6242
    assert (result.verdict, result.inputs["construction"], result.inputs["length_mm"]) == ("ok", "open", 6250)
    assert (result.values["cut_length_mm"], result.inputs["centre_distance_mm"]) == (6250, 3095)


@pytest.mark.parametrize(
    "application",
    [
        GOODS,
        GOODS | {"centre_distance_mm": 14000, "belt_count": 2, "accumulated_mass_kg": 40},
        GOODS | {"incline_deg": 25},
        STROKE,
        STROKE | {"axis": "omega"},
        STROKE | {"incline_deg": 90},
    ],
)
def test_sizing_keeps_the_reserve_and_what_it_proposes_checks_alike(belts, application):
    sizing = belts.size(application)

    assert sizing[0].verdict == ("review" if application.get("incline_deg") == 25 else "ok")
    for result in sizing:
        assert result.inputs["width_mm"] >= result.values["required_width_mm"]
        assert belts.check(application | sizing.proposed(result)).verdict == result.verdict


@pytest.mark.parametrize(
    ("flights", "length", "count"),
    [
        ("flight_pitch_mm=150", 4350, 29),
        ("flight_pitch_mm=75", 4350, 58),
        ("flight_pitch_mm=99", 3960, 40),
        ("flight_count=20", 4400, 20),
        ("flight_count=40 flight_pitch_mm=100", 4000, 40),
    ],
)
def test_a_sized_belt_is_a_whole_number_of_flight_pitches(belts, flights, length, count):
    belt = line(
        "profile=T10 construction=welded pulley_teeth=30 centre_distance_mm=2010 flight_thickness_mm=3"
    )

    (result,) = belts.size(belt | line(flights))

    assert (result.inputs["length_mm"], result.inputs["flight_count"]) == (length, count)
    assert "flight-uneven" not in [finding.rule for finding in result.findings]


@pytest.mark.parametrize(
    ("application", "length"),
    [
        ("profile=T10 width_mm=25 pulley_teeth=20 driven_teeth=40 centre_distance_mm=474", 1250),
        ("power_kw=10 speed_rpm=800 start_factor=2.5 centre_distance_mm=625 profile=AT10", 1500),
    ],
)
def test_among_equals_a_stock_length_comes_first(belts, application, length):
    assert belts.size(line(application))[0].inputs["length_mm"] == length


def test_a_fix_offers_the_stock_length_first(belts):
    drive = line("profile=T10 width_mm=25 pulley_teeth=20 driven_teeth=40 centre_distance_mm=474")

    assert belts.check(drive | {"length_mm": 1200}).fixes[0].change == {"length_mm": 1250}
    assert belts.check({"designation": "25 T10/1255"}).fixes[0].change == {"length_mm": 1250}


@pytest.mark.parametrize(
    ("condition", "name", "choice"),
    [
        ("food_contact=yes", "compound", "fda"),
        ("max_temperature_c=95", "compound", "high-temperature"),
        ("min_temperature_c=-25", "compound", "low-temperature"),
        ("max_temperature_c=30", "compound", "standard"),
        ("exposure=water", "cord", "stainless"),
    ],
)
def test_sizing_chooses_what_the_surroundings_need(belts, condition, name, choice):
    best = belts.size(line(f"profile=AT10 pulley_teeth=25 centre_distance_mm=625 {condition}"))[0]

    assert (best.verdict, best.inputs[name]) == ("ok", choice)


@pytest.mark.parametrize(
    ("inputs", "rules"),
    [
        ("pulley_outside_mm=60 coating='Linatex HM' coating_thickness_mm=3", {"coating-diameter"}),
        ("pulley_outside_mm=80 coating='Linatex HM' coating_thickness_mm=3", set()),
        ("pulley_outside_mm=36.35", set()),  # a stock pulley of 12 teeth
        ("pulley_outside_mm=33.2", {"min-teeth"}),
        ("pulley_outside_mm=62 flight_count=20 flight_thickness_mm=9", {"flight-thickness"}),
    ],
)
def test_a_diameter_serves_the_bending_limits_where_no_teeth_are_given(belts, inputs, rules):
    assert raised(belts.check(line(inputs) | {"designation": "50 T10/2000 V"})) == rules


@pytest.mark.parametrize(
    "words",
    ["60 mm pulleys", "pulley diameter 60 mm", "poelies 60 mm", "Scheibendurchmesser 60 mm", "poulies Ø 60"],
)
def test_a_pulleys_diameter_is_read_from_text(belts, words):
    result = belts.check({"designation": f"50 T10/2000 V, {words}"})

    assert (result.verdict, result.inputs.get("pulley_outside_mm")) == ("ok", 60)


def test_an_uneven_flight_pitch_is_ordered_to_two_decimals_and_without_a_position(belts):
    result = belts.check(line("designation='50 T10/5000 V' flight_count=30 flight_thickness_mm=3"))
    text = result.outputs["order_text"]

    assert "profielafstand 166,67," in text
    assert "profielpositie" not in text
    assert raised(belts.check({"designation": text})) == raised(result) == {"flight-pitch"}


def test_glue_is_never_offered_for_a_weld_that_is_too_weak(belts):
    flights = line("flight_count=43 flight_thickness_mm=2 flight_height_mm=15 flight_load_n=300")

    fixes = belts.check(flights | {"designation": "50 T10/4300 V"}).fixes

    # 300 N / 1.03 N/mm² = 291 mm², which is 50 × 5.8 or 146 × 2
    assert [fix.change for fix in fixes] == [{"flight_thickness_mm": 6}, {"width_mm": 150}]


def test_a_stretched_belt_is_offered_the_centre_distance_that_fits(belts):
    result = belts.check(line("designation='32 AT10/500' pulley_teeth=20 centre_distance_mm=155"))

    assert {"centre_distance_mm": 150} in [fix.change for fix in result.fixes]


def test_the_sheet_says_that_forces_are_for_one_of_the_parallel_belts(belts):
    assert "for one of 2 belts" in belts.check(ACCUMULATING).sheet("en")
    assert "for one of" not in belts.check(INCLINE).sheet("en")


def test_the_sheet_of_an_omega_gives_no_advice_meant_for_two_shafts(belts):
    sheet = belts.check(OMEGA | {"length_mm": 5200}).sheet("en")

    assert "slack span" not in sheet
    assert "Flanges on the driven pulley" not in sheet
    assert "Do not machine to it" in sheet
