"""Sizing timing belts. Expected figures come from the manual or from the arithmetic beside them."""

import math
import random
import re

import pytest
from faulty_lines import column, errors_of

from configurator.product import Product

ROLLER_TABLE = {
    "power_kw": 10,
    "speed_rpm": 800,
    "start_factor": 2.5,
    "pulley_teeth": 25,
    "centre_distance_mm": 625,
}
SLIDE = {
    **{"profile": "AT10", "construction": "open", "facing": "PAZ", "mass_kg": 50, "acceleration_m_s2": 20},
    **{"friction": 0.5, "speed_rpm": 1500, "pulley_teeth": 30, "centre_distance_mm": 3500},
}


def asked_for(sizing):
    return [finding.inputs[0] for finding in sizing.findings if finding.severity == "question"]


def without(line, *names):
    return {name: value for name, value in line.items() if name not in names}


def test_the_roller_table_gets_the_manuals_belt(belts):
    best = belts.size(ROLLER_TABLE)[0]
    assert (best.outputs["designation"], best.verdict) == ("PU-tandriem 100 AT10/1500", "ok")
    assert best.values["teeth_in_mesh"] == 12
    assert best.values["peak_force_n"] == pytest.approx(7500.6, abs=0.05)
    assert best.values["required_width_mm"] == pytest.approx(85.04, abs=0.005)
    assert best.values["pretension_n"] == pytest.approx(3750.3, abs=0.05)


def test_the_slide_gets_the_manuals_belt(belts):
    (best,) = belts.size(SLIDE)
    assert best.outputs["designation"] == "PU-riem met open uiteinden 50 AT10/7300-PAZ-M"
    assert best.verdict == "ok"
    assert best.values["required_width_mm"] == pytest.approx(49.3, abs=0.05)


def test_the_slide_with_the_manuals_own_choices_gives_its_figures(belts):
    choices = {"pulley_count": 1, "pulley_outside_mm": 93.67, "pulley_bore_mm": 35, "pulley_width_mm": 60}
    choices |= {"pulley_density_kg_dm3": 2.85, "pretension_n": 1500, "max_teeth_in_mesh": 15}
    values = belts.size(SLIDE | choices)[0].values
    assert values["total_mass_kg"] == pytest.approx(52.69, abs=0.005)
    assert values["peak_force_n"] == pytest.approx(1299, abs=0.5)
    assert values["required_width_mm"] == pytest.approx(42.1, abs=0.05)
    assert values["required_power_kw"] == pytest.approx(9.74, abs=0.005)


@pytest.mark.parametrize(
    ("profile", "teeth", "wished", "length", "resulting"),
    [
        ("T10", 23, 500, 1230, 500),  # 2 × 500 + 230 exactly: noise must not add a tooth
        ("T10", 23, 501, 1240, 505),
        ("L", 20, 400, 990.6, 400.05),  # 990.5 rounds up to 104 teeth of 9.525
    ],
)
def test_the_length_is_rounded_up_to_whole_teeth(belts, profile, teeth, wished, length, resulting):
    (best,) = belts.size(
        {"profile": profile, "pulley_teeth": teeth, "centre_distance_mm": wished, "width_mm": 25}
    )
    assert (best.inputs["length_mm"], best.inputs["centre_distance_mm"]) == (length, resulting)


def test_unequal_pulleys_get_the_centre_distance_of_their_length(belts):
    (best,) = belts.size({"profile": "T5", "pulley_teeth": 20, "driven_teeth": 30, "centre_distance_mm": 186})
    assert (best.inputs["length_mm"], best.inputs["centre_distance_mm"]) == (500, 187.33)


def test_a_given_length_stays_and_rules_out_other_pitches(belts):
    sizing = belts.size(without(ROLLER_TABLE, "centre_distance_mm") | {"length_mm": 1510})
    assert {result.inputs["length_mm"] for result in sizing} == {1510}
    assert {"choice": "AT20", "rules": ["length-pitch"]} in sizing.to_dict()["rejected"]


def test_candidates_rank_by_verdict_family_proportion_and_size_of_the_pulley(belts):
    def merit(result):
        width, diameter = result.inputs["width_mm"], 25 * result.values["pitch_mm"] / math.pi
        is_usual = result.inputs["profile"].rstrip("0123456789.") in ("T", "AT")
        return result.verdict != "ok", not is_usual, width > 1.5 * diameter, round(diameter**2 * width)

    merits = [merit(result) for result in belts.size(ROLLER_TABLE)]
    assert merits == sorted(merits)
    assert all(len(set(criterion)) > 1 for criterion in zip(*merits, strict=True))


@pytest.mark.parametrize(
    ("more", "teeth"),
    [
        ({}, 24),
        ({"coating": "Linatex HM", "coating_thickness_mm": 3}, 26),  # 80 mm × π / 10 = 25.1
        ({"centre_distance_mm": 65}, 20),  # 20 teeth are 63.7 mm across, 22 are 70
    ],
)
def test_an_open_pulley_is_proposed(belts, more, teeth):
    sizing = belts.size({"profile": "AT10", "centre_distance_mm": 500} | more)
    assert sizing.proposed(sizing[0])["pulley_teeth"] == teeth


def test_a_fixed_width_is_made_to_carry_by_a_larger_pulley(belts):
    (best,) = belts.size(without(ROLLER_TABLE, "pulley_teeth") | {"profile": "AT10", "width_mm": 75})
    assert (best.inputs["width_mm"], best.inputs["pulley_teeth"]) == (75, 30)  # 85.04 × 25 / 75 = 28.3


def test_a_profile_without_ratings_is_listed_apart_with_what_it_needs(belts):
    sizing = belts.size(ROLLER_TABLE)
    assert "ATN10" not in [result.inputs["profile"] for result in sizing]
    assert ("ATN10", ("tooth_strength_n_cm", "cord_limit_n")) in sizing.unrated


def test_a_speed_beyond_the_ratings_is_not_sized(belts):
    sizing = belts.size(ROLLER_TABLE | {"profile": "XH", "speed_rpm": 4600, "pulley_teeth": 20})
    assert (len(sizing), sizing.unrated) == (0, (("XH", ("tooth_strength_n_cm",)),))


def test_data_sheet_figures_let_a_profile_be_sized(belts):
    sizing = belts.size(ROLLER_TABLE | {"profile": "T10", "tooth_strength_n_cm": 100, "cord_limit_n": 9000})
    assert sizing[0].inputs["width_mm"] == 75  # 10 × 7500.6 / (12 × 100) = 62.5
    assert ["cord_limit_n" in finding.inputs for finding in sizing.findings] == [True]


def test_the_nearest_miss_is_the_widest_belt_and_says_what_blocks_it(belts):
    sizing = belts.size(ROLLER_TABLE | {"profile": "AT10", "power_kw": 18})  # 85.04 × 1.8 = 153 mm
    assert (len(sizing), sizing.verdict) == (0, "invalid")
    assert (sizing.nearest_miss.inputs["width_mm"], errors_of(sizing.nearest_miss)) == (150, ["tooth-shear"])


def test_a_fault_that_no_size_can_mend_is_shown_alone(belts):
    assert errors_of(belts.size(ROLLER_TABLE | {"max_temperature_c": 140}).nearest_miss) == ["temperature"]


@pytest.mark.parametrize("construction", ["endless", "open"])
def test_pulleys_that_would_collide_are_never_proposed(belts, construction):
    line = {"profile": "AT10", "construction": construction, "pulley_teeth": 40, "centre_distance_mm": 100}
    assert errors_of(belts.size(line).nearest_miss) == ["pulley-clearance"]


@pytest.mark.parametrize(
    ("line", "asked"),
    [
        (without(ROLLER_TABLE, "speed_rpm"), ["speed_rpm"]),
        (without(ROLLER_TABLE, "centre_distance_mm", "speed_rpm"), ["centre_distance_mm", "speed_rpm"]),
        (without(ROLLER_TABLE, "pulley_teeth") | {"driven_teeth": 50}, ["pulley_teeth"]),
        (without(SLIDE, "friction"), ["friction"]),
        (ROLLER_TABLE | {"layout": "multi-shaft"}, ["length_mm", "wrap_angle_deg"]),
        (ROLLER_TABLE | {"tooth_strength_n_cm": 50}, ["profile"]),
        (ROLLER_TABLE | {"shock_factor": "heavy"}, ["shock_factor"]),
    ],
)
def test_nothing_is_sized_while_there_is_a_question(belts, line, asked):
    sizing = belts.size(line)
    assert (asked_for(sizing), len(sizing), sizing.verdict) == (asked, 0, "incomplete")


def test_words_that_were_not_understood_reach_the_candidates(belts):
    (best,) = belts.size({"designation": "100 AT10/1500 zebra", **ROLLER_TABLE})
    assert (best.verdict, best.findings[0].rule) == ("review", "unread-text")


def test_every_rated_profile_gets_its_narrowest_passing_width_or_none_passes(belts):
    rng = random.Random(4)
    sized = 0
    for _ in range(25):
        load = {"power_kw": round(math.exp(rng.uniform(-3, 3.5)), 2), "start_factor": 1}
        if rng.random() < 0.4:
            load = {"mass_kg": rng.randint(5, 400), "acceleration_m_s2": 5, "friction": 0.2}
            load |= {"incline_deg": rng.choice([0, 30, 90]), "construction": rng.choice(["open", "welded"])}
        line = load | {"speed_rpm": rng.randint(50, 1500), "length_mm": 20 * rng.randint(60, 300)}
        line |= {"pulley_teeth": rng.randint(18, 50), "driven_teeth": rng.randint(18, 70)}
        offered = {result.inputs["profile"]: result.inputs["width_mm"] for result in belts.size(line)}
        for profile in ("T5", "AT5", "AT10", "T20", "AT20"):
            widths = column(belts, "standard_widths", "width_mm", profile=profile)
            results = {width: belts.check(line | {"profile": profile, "width_mm": width}) for width in widths}
            needed = {
                w: r.values.get("required_width_mm", math.inf) for w, r in results.items() if r.quotable
            }
            passing = [width for width in needed if width >= needed[width]]
            listed = [w for w in passing if "version-unlisted" not in {f.rule for f in results[w].findings}]
            assert offered.get(profile) == min(listed or passing, default=None), (line, profile)
            sized += bool(passing)
    assert sized > 50


def test_with_an_open_pulley_a_profile_is_offered_whenever_any_proposal_passes(belts):
    rng = random.Random(5)
    teeth = [10, 12, 14, 15, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40, 44, 48, 54, 60, 72, 84, 100]
    found = set()
    for _ in range(30):
        line = {"profile": rng.choice(["AT5", "T20", "L"]), "power_kw": rng.choice([0.5, 3, 12, 28])}
        line |= {"speed_rpm": rng.choice([100, 900, 6000]), "centre_distance_mm": rng.choice([50, 130, 900])}
        fits = any(len(belts.size(line | {"pulley_teeth": count})) for count in teeth)
        assert len(belts.size(line)) == fits, line
        found.add(fits)
    assert found == {True, False}


@pytest.mark.slow
def test_halving_the_pulleys_finds_what_trying_each_finds(belts, rule_folder):
    path = rule_folder / "rules/timing-belt/advice/sizing.yaml"
    plain_rules, count = re.subn(r" +eases:\n.*\n", "", path.read_text(encoding="utf-8"))
    assert count == 1
    path.write_text(plain_rules, encoding="utf-8")
    plain, rng = Product.load(rule_folder), random.Random(2)
    for _ in range(25):
        line = {"power_kw": rng.uniform(1, 40), "speed_rpm": rng.choice([200, 800, 1450, 2900])}
        line |= {"centre_distance_mm": rng.randint(150, 2500)}
        line |= rng.choice([{}, {}, {"construction": "welded"}, {"width_mm": 50}, {"ratio": 0.66}])
        found, expected = (product.size(line) for product in (belts, plain))
        assert [each.inputs for each in found] == [each.inputs for each in expected], line
        assert [each.inputs for each in found.rejected] == [each.inputs for each in expected.rejected], line


def test_a_given_length_gets_the_centre_distance_that_follows_from_it(belts):
    (best,) = belts.size({"designation": "16 T5/500", "pulley_teeth": 20, "driven_teeth": 30})
    assert best.values["centre_distance_mm"] == 187.33
