import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import Configurator

DRIVE = {"roller_diameter_mm": 40, "allowable_stress_n_mm2": 800}
BAND = {"width_mm": 10, "thickness_mm": 0.08, "force_n": 120, **DRIVE}
ARGUMENTS = ("--product", "steel-band", "roller_diameter_mm=40", "allowable_stress_n_mm2=800")
LANGUAGES = ["en", "nl", "de", "fr", "it"]


@pytest.fixture(scope="module")
def bands():
    return Configurator.load(product="steel-band")


def rules_of(result):
    return {finding.rule for finding in result.findings}


def test_the_strongest_band_carries_320_newton(bands):
    result = bands.check(BAND | {"force_n": 320, "free_length_mm": 100})
    assert result.verdict == "ok"
    assert result.values["strongest_thickness_mm"] == 0.08
    assert result.values["max_force_n"] == 320
    assert result.values["bending_stress_n_mm2"] == result.values["tensile_stress_n_mm2"] == 400
    assert result.values["min_radius_times_width_mm2"] == 20 * 10
    assert result.values["stiffest_thickness_mm"] == pytest.approx(0.1417, abs=5e-5)


def test_virtual_play_matches_the_articles_example(bands):
    result = bands.check(BAND | {"force_n": 160, "clamp_friction": 0.2, "clamp_pressure_n_mm2": 80})
    assert result.values["tensile_stress_n_mm2"] == 200
    assert result.values["virtual_play_mm"] == pytest.approx(0.0125 * 0.08)


def test_stiffness_creep_and_clamp_values_follow_the_article(bands):
    extra = {"free_length_mm": 100, "eccentricity_mm": 1, "torque_nm": 2, "pull_angle_deg": 3}
    values = bands.check(BAND | extra).values
    bending_stiffness = 200_000 * 10 * 0.08**3 / 12
    tensile, straightening = 1600 / 1.12, 8 * 20**2 * 120**2.5 * bending_stiffness**-1.5
    assert values["stiffness_n_mm"] == pytest.approx(tensile * straightening / (tensile + straightening))
    assert math.radians(values["lift_off_angle_deg"]) == pytest.approx((bending_stiffness / 120) ** 0.5 / 20)
    assert values["creep_ratio"] == pytest.approx(2000 / (20 * 200_000 * 0.8))
    assert values["min_clamp_radius_mm"] == pytest.approx(16_000 / (2 * (800 - 150 * 1.6)))
    assert values["clamp_bending_stress_n_mm2"] == pytest.approx(math.pi / 60 * 9e7**0.5)


def test_no_thickness_nearby_is_stiffer_than_the_stiffest(bands):
    def stiffness(thickness):
        force = (800 - thickness * 200_000 / 40) * 10 * thickness
        line = BAND | {"thickness_mm": thickness, "force_n": force, "free_length_mm": 100}
        return bands.check(line).values["stiffness_n_mm"]

    assert stiffness(0.1417) >= 0.999 * max(stiffness(step / 1000) for step in range(100, 160))


@pytest.mark.parametrize(
    ("change", "verdict", "rules"),
    [
        ({"force_n": 321}, "invalid", {"band-stress"}),
        ({"thickness_mm": 0.2}, "invalid", {"band-stress"}),
        ({"force_n": 200, "eccentricity_mm": 1}, "ok", set()),
        ({"force_n": 201, "eccentricity_mm": 1}, "invalid", {"band-stress"}),
        ({"width_mm": 12, "eccentricity_mm": 2}, "ok", set()),
        ({"width_mm": 12, "eccentricity_mm": 2.01}, "review", {"band-eccentric"}),
        ({"force_n": 10, "eccentricity_mm": 5}, "invalid", {"band-eccentric", "band-wrinkle"}),
        ({"free_length_mm": 20}, "ok", set()),
        ({"free_length_mm": 19.9}, "review", {"band-free-length"}),
        ({"force_n": 240, "clamp_radius_mm": 16, "pull_angle_deg": 30}, "ok", set()),
        ({"force_n": 240, "clamp_radius_mm": 15.9}, "invalid", {"clamp-radius"}),
        ({"force_n": 640, "clamp_radius_mm": 99}, "invalid", {"band-stress", "clamp-radius"}),
        ({"pull_angle_deg": 3.92}, "ok", set()),
        ({"pull_angle_deg": 3.93}, "invalid", {"clamp-angle"}),
        ({"force_n": 700, "pull_angle_deg": 1}, "invalid", {"band-stress", "clamp-angle"}),
        ({"force_n": ""}, "incomplete", {"missing-input"}),
        ({"eccentricity_mm": -1}, "incomplete", {"unreadable-input"}),
    ],
)
def test_each_limit_holds_on_both_sides_and_is_told_in_five_languages(bands, change, verdict, rules):
    result = bands.check(BAND | change)
    assert (result.verdict, rules_of(result)) == (verdict, rules)
    for finding in result.findings:
        assert len({finding.message_in(lang) for lang in LANGUAGES}) == 5
        assert "product manager" not in finding.message


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("10 x 0.08", "10 x 0.08"),
        ("10×0,080", "10 x 0.08"),
        ("10 x 0.08 / 500", "10 x 0.08 / 500"),
        ("Staalband 12,5 x 0,075 mm, lengte 1,2 m", "12.5 x 0.075 / 1200"),
    ],
)
def test_designations_are_read_to_the_house_code(bands, text, code):
    result = bands.check({"designation": text, "force_n": 100, **DRIVE})
    assert (result.verdict, result.outputs["code"]) == ("ok", code)


@pytest.mark.parametrize("text", ["10 x 0.08 polished", "10 x 0.08 / 1.500", "10", "100 AT10/1500"])
def test_a_designation_with_more_or_less_in_it_is_not_ok(bands, text):
    assert bands.check({"designation": text, "force_n": 100, **DRIVE}).verdict != "ok"


@pytest.mark.parametrize("lang", LANGUAGES)
def test_an_order_text_reads_back_as_the_same_band(bands, lang):
    result = bands.check(BAND | {"thickness_mm": 0.125, "width_mm": 12.7, "length_mm": 1500})
    again = bands.check({"designation": result.order_text(lang), "force_n": 120, **DRIVE})
    assert (again.verdict, again.inputs) == ("ok", result.inputs)


@pytest.mark.parametrize(
    ("application", "code"),
    [
        ({"force_n": 320}, "10 x 0.08"),
        ({"force_n": 321}, "12 x 0.08"),
        # The strongest would be 0.096 mm, and the nearest in stock is thicker.
        ({"force_n": 100, "width_mm": 10, "roller_diameter_mm": 48, "aim": "strength"}, "10 x 0.1"),
        # The stiffest would be 0.1417 mm: 0.15 is nearer, but the next thinner one is taken.
        ({"force_n": 50, "width_mm": 10, "free_length_mm": 100, "aim": "stiffness"}, "10 x 0.12"),
    ],
)
def test_sizing_takes_stock_sizes_by_its_aim(bands, application, code):
    best = bands.size(DRIVE | application)[0]
    assert (best.verdict, best.outputs["code"]) == ("ok", code)


def test_sizing_for_stiffness_asks_for_the_free_length(bands):
    sizing = bands.size(DRIVE | {"force_n": 50, "aim": "stiffness"})
    assert not sizing
    assert [finding.inputs for finding in sizing.findings] == [("free_length_mm",)]


def test_an_overloaded_band_is_mended_without_touching_the_load(bands):
    fixes = bands.check(BAND | {"force_n": 321}).fixes
    assert [fix.change for fix in fixes] == [{"width_mm": 12}, {"roller_diameter_mm": 41}]


def test_a_sharp_clamp_can_be_mended_by_rounding_it(bands):
    fixes = bands.check(BAND | {"pull_angle_deg": 10}).fixes
    assert {"clamp_radius_mm": 13} in [fix.change for fix in fixes]  # 16000 ÷ (2 × 650) = 12.3


def test_options_give_the_highest_force_and_the_thicknesses_that_carry_it(bands):
    options = bands.options(BAND | {"force_n": 300}).to_dict()["options"]
    assert options["force_n"]["maximum"] == 320
    open_ones = [item["value"] for item in options["thickness_mm"]["choices"] if item["status"] == "open"]
    assert open_ones == [0.06, 0.08, 0.1]


@settings(max_examples=100)
@given(
    line=st.fixed_dictionaries(
        dict.fromkeys(BAND, st.floats(0.001, 1e5)),
        optional=dict.fromkeys(
            ("free_length_mm", "eccentricity_mm", "clamp_radius_mm"), st.floats(0.001, 1e5)
        ),
    )
)
def test_no_overstressed_band_is_quoted_and_every_band_is_drawn(bands, line):
    result = bands.check(line)
    b, t = line["width_mm"], line["thickness_mm"]
    pull = line["force_n"] / (b * t) * (1 + 6 * line.get("eccentricity_mm", 0) / b)
    excess = (t * 200_000 / line["roller_diameter_mm"] + pull) / line["allowable_stress_n_mm2"]
    assert ("band-stress" in rules_of(result)) == (excess > 1 + 1e-9)
    assert result.drawings()[0].svg


def test_check_writes_a_sheet(run_cli, tmp_path):
    run = run_cli("check", "10 x 0.08 / 500", "force_n=300", *ARGUMENTS, "--sheet", tmp_path / "band.html")
    page = (tmp_path / "band.html").read_text(encoding="utf-8")
    assert run.exit_code == 0
    assert "Staalband 10 x 0.08 / 500" in page
    assert "<svg" in page


def test_size_says_that_its_sizes_are_samples(run_cli):
    run = run_cli("size", "force_n=300", *ARGUMENTS)
    assert "10 x 0.08" in run.stdout
    assert "sample table" in run.stdout


def test_batch_checks_a_dutch_list(run_cli):
    rows = (
        "Omschrijving;Roldiameter;Kracht;Toelaatbare spanning\n10 x 0,08;40;320;800\n10 x 0,08;40;321;800\n"
    )
    run = run_cli("batch", "-", "--product", "steel-band", "--format", "jsonl", input=rows)
    assert [json.loads(line)["verdict"] for line in run.stdout.splitlines()] == ["ok", "invalid"]
