"""Which versions are made, other makers' lines, and the ratings of rubber belts."""

import pytest

RUBBER = {"designation": "1600-8M-30", "material": "elastomer", "pulley_teeth": 33, "speed_rpm": 1400}
RUBBER |= {"start_factor": 1}


def severities(result):
    return {finding.rule: finding.severity for finding in result.findings}


@pytest.mark.parametrize(
    "text",
    [
        "Optibelt ALPHA POWER 16 T5/500",
        "Elatech iSync 25 AT10/1200",
        "Optibelt OMEGA HP 800 8M 20",
        "Optibelt OMEGA 800 8M HL 20",
        "Conti Synchroforce CXP HTD 800-8M-20",
        "Synchroforce HTD 800-8M-20 CXA",
        "Synchroforce 800-8M-20",
        "Isoran RPP Gold 800 RPP8 20",
        "Alpha SRP 25 T10/1000",
    ],
)
def test_a_stronger_or_unlike_line_is_held_for_review(belts, text):
    result = belts.check(text)

    assert (result.verdict, severities(result)["product-line"]) == ("review", "review")


def test_no_line_that_is_not_equal_passes_by_its_name(belts):
    lines = [
        row["line"] for row in belts.rules.tables["product_lines"].rows if row["against_standard"] != "equal"
    ]
    lines.remove("SYNCHROFLEX GEN III")

    codes = ("32 AT10/1500", "32 AT10/1500-M", "270 H 100")
    assert [line for line in lines for code in codes if belts.check(f"{line} {code}").verdict == "ok"] == []


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        ("Megadyne Megapower 16 T5/500", "own-equivalent"),
        ("Alpha Linear 25 AT10/3000", "own-equivalent"),
        ("Gates PowerGrip 270 H 100", "own-equivalent"),
        ("600 H 100", "offered-material"),
    ],
)
def test_the_customer_is_told_what_is_offered_instead(belts, text, rule):
    result = belts.check(text)

    assert result.verdict == "ok"
    assert [finding.is_internal for finding in result.findings if finding.rule == rule] == [False]


@pytest.mark.parametrize("text", ["32 AT10/1000 GEN III", "6 T2.5/500", "10 AT3/501"])
def test_a_belt_that_only_synchroflex_makes_has_its_tolerances(belts, text):
    unnamed, named = (
        belts.check({"designation": text} | brand).values for brand in ({}, {"brand": "synchroflex"})
    )

    assert "centre_distance_tolerance_mm" in unnamed
    assert unnamed == named


def test_a_self_tracking_belt_names_its_guide_and_needs_no_flanges(belts):
    result = belts.check({"designation": "50 TK10/2000 V", "pulley_teeth": 25, "driven_teeth": 40})

    assert result.output("order_text", "en").endswith("tracking guide K6")
    assert not result.values["flanges_on_driving_pulley"]
    assert not result.values["flanges_on_driven_pulley"]


def test_a_rubber_belt_is_rated_at_the_next_speed_up_and_teeth_down(belts):
    # 4.23 kW at 1450 rpm on 32 teeth; 1.58 for 30 mm and 1.1 for 1600 mm
    torque = 9550 * 4.23 / 1450 * 1.58 * 1.1

    within, beyond = (belts.check(RUBBER | {"torque_nm": share * torque}) for share in (0.999, 1.001))

    assert within.values["permitted_torque_nm"] == pytest.approx(torque)
    assert {rule for rule, severity in severities(within).items() if severity != "note"} == {
        "profile-on-request",
        "max-belt-speed",
        "rating-indicative",
    }
    assert [finding.message[-20:] for finding in beyond.findings if finding.severity == "error"] == [
        "at least 50 mm wide."
    ]


@pytest.mark.parametrize("worse", [{"speed_rpm": 9000}, {"pulley_teeth": 20}, {"designation": "1600-8M-10"}])
def test_beyond_its_table_an_overloaded_rubber_belt_still_fails(belts, worse):
    assert severities(belts.check(RUBBER | {"torque_nm": 200} | worse))["tooth-shear"] == "error"


def test_rubber_belts_can_be_sized(belts):
    load = {"power_kw": 5, "speed_rpm": 1450, "start_factor": 1.5, "centre_distance_mm": 400}

    assert belts.size(load | {"material": "elastomer"})[0].inputs["profile"].startswith("HTD")


@pytest.mark.parametrize(
    "cells",
    [
        {"coating": "Linatex", "coating_thickness_mm": 3},
        {"coating": "Linatex 3 mm"},
        {"coating": "T-groove TR1", "coating_thickness_mm": 2.4},
        {"coating": "SuperGrip"},
        {"cord": "Edelstahlcord"},
        {"construction": "gelaste"},
    ],
)
def test_a_cell_reads_as_the_designation_does(belts, cells):
    name = next(iter(cells))
    in_text = belts.check(cells | {name: "", "designation": f"50 AT10/2000 {cells[name]}"})

    in_cell = belts.check(cells | {"designation": "50 AT10/2000"})

    assert (in_cell.verdict, in_cell.inputs) == (in_text.verdict, in_text.inputs)
    assert "unknown-value" not in severities(in_cell)


@pytest.mark.parametrize("cell", ["Linatex?", "Linatex zebra", "not Linatex", "Linatex 25 T5/500"])
def test_a_cell_that_says_more_than_a_choice_is_asked_about(belts, cell):
    result = belts.check({"designation": "50 AT10/2000", "coating": cell, "coating_thickness_mm": 3})

    assert severities(result)["unknown-value"] == "question"
