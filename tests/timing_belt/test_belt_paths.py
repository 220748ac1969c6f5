"""Drives by coordinates: the path of the belt, and that every check reaches their pulleys."""

import math
import random

import pytest

LOAD = {"torque_nm": 40, "speed_rpm": 500, "start_factor": 1}


def at(x, y, teeth=None, **others):
    return {"x_mm": x, "y_mm": y, "teeth": teeth, **others}


def four(idler=120, second=40, **others):
    roller = at(180, 90, diameter_mm=idler, side="back", move_angle_deg=315)
    pulleys = [at(0, 0, 25), at(400, 0, second), at(400, 300, 30), roller]
    return {"designation": "32 AT10/1600", "pulleys": pulleys, **others}


def column(result, name):
    values = result.values
    return [values.get(f"pulleys.{n}.{name}") for n in range(1, len(result.inputs["pulleys"]) + 1)]


def near(expected, within=0.006):
    return pytest.approx(expected, abs=within)


def raised(result):
    return {(each.rule, each.severity) for each in result.findings if each.severity != "note"}


def test_two_pulleys_as_the_rubber_manual_prints_them(belts):
    """Optibelt rubber manual, p. 43-44."""
    pulleys = [at(0, 0, 36), at(415.22, 0, 56)]
    result = belts.check({"profile": "HTD8M", "width_mm": 30, "length_mm": 1200, "pulleys": pulleys})
    assert result.values["path_length_mm"] == near(1200)
    assert column(result, "span_mm") == near([414.44, 414.44])
    assert column(result, "wrap_deg") == near([172.97, 187.03])
    assert column(result, "teeth_wrapped")[0] == 17


def test_three_pulleys_and_a_movable_back_idler(belts):
    result = belts.check(four(**LOAD))
    assert (result.verdict, raised(result)) == ("ok", set())
    assert column(result, "path_radius_mm") == near([39.79, 63.66, 47.75, 61.07])
    assert column(result, "given_wrap_deg") == near([180.09, 96.46, 151.59, 68.14])
    assert column(result, "wrap_deg") == near([182.32, 96.46, 153.59, 72.37])
    assert column(result, "span_mm") == near([399.29, 299.58, 283.94, 178.28])
    assert column(result, "meshing_teeth") == [12, 10, 12, None]
    expected = {
        "path_length_mm": 1588.22,
        "movable_shift_mm": 10.57,
        "elongation_mm": 1.35,
        "take_up_mm": 2.16,
    }
    assert {name: result.values[name] for name in expected} == near(expected)
    expected = {
        "peak_force_n": 1005.3,
        "pretension_n": 1005.3,
        "required_width_mm": 16.9,
        "weakest_pulley": 2,
    }
    assert {name: result.values[name] for name in expected} == near(expected, 0.06)
    assert belts.check(result.inputs).verdict == "ok"


def string_length(circles, sides=6000):
    """Measure the convex hull of circles by its mean width (Cauchy), with no tangent in it."""
    angles = [2 * math.pi * (n + 0.5) / sides for n in range(sides)]
    reach = (max(x * math.cos(a) + y * math.sin(a) + r for x, y, r in circles) for a in angles)
    return 2 * math.pi * sum(reach) / sides


def crossed_length(one, other):
    """Give the length of a string that crosses between two circles, and its angle to their centre line."""
    gap, both = math.dist(one[:2], other[:2]), one[2] + other[2]
    return math.sqrt(gap**2 - both**2), math.asin(both / gap)


def ring(rng, count):
    turn, radius = rng.uniform(0, 2 * math.pi), rng.uniform(600, 1200)
    angles = [turn + 2 * math.pi * (n + rng.uniform(-0.15, 0.15)) / count for n in range(count)]
    return [at(radius * math.cos(a), radius * math.sin(a), rng.randint(25, 45)) for a in angles]


def circles_of(pulleys):
    return [(each["x_mm"], each["y_mm"], each["teeth"] * 5 / math.pi) for each in pulleys]


def test_random_layouts_agree_with_a_string_before_and_after_moving(belts):
    rng = random.Random(1)
    for count in [2, 3, 4, 10] * 8:
        pulleys = ring(rng, count)
        length = string_length(circles_of(pulleys))
        movable = rng.choice(pulleys)
        outward = math.degrees(math.atan2(movable["y_mm"], movable["x_mm"]))
        movable["move_angle_deg"] = (outward + rng.uniform(-30, 30) + rng.choice([0, 180])) % 360
        belt = 10 * round(length / 10)
        values = belts.check({"designation": f"32 AT10/{belt} V", "pulleys": pulleys}).values
        assert values["path_length_mm"] == near(length, 0.01)
        movable.update(x_mm=values["movable_x_mm"], y_mm=values["movable_y_mm"])
        assert string_length(circles_of(pulleys)) == near(belt, 0.01)


def test_random_back_idlers_agree_with_a_crossed_string(belts):
    """A roller midway between two equal pulleys, in a drive that is turned by any angle."""
    rng = random.Random(2)
    for _ in range(20):
        half, height, turn = rng.uniform(250, 600), rng.uniform(30, 100), rng.uniform(0, 2 * math.pi)
        r, roller = 150 / math.pi, 61.07
        span, slope = crossed_length((half, 0, r), (0, height, roller))
        dip = slope - math.atan2(height, half)
        expected = 2 * half + 2 * span + 2 * math.pi * r + 2 * dip * (r + roller)
        spots = [
            complex(x, y) * complex(math.cos(turn), math.sin(turn))
            for x, y in [(-half, 0), (half, 0), (0, height)]
        ]
        pulleys = [at(spot.real, spot.imag, 30) for spot in spots]
        pulleys[2].update(teeth=None, diameter_mm=120, side="back")
        values = belts.check({"designation": "32 AT10/1600", "pulleys": pulleys}).values
        assert values["path_length_mm"] == near(expected, 0.01)


def test_two_pulleys_by_coordinates_give_the_two_shaft_result(belts):
    rng = random.Random(3)
    same = ("required_length_mm", "teeth_in_mesh", "peak_force_n", "pretension_n", "span_length_mm")
    for _ in range(30):
        z1, z2, distance, turn = (
            rng.randint(12, 60),
            rng.randint(12, 60),
            rng.uniform(200, 700),
            rng.uniform(0, 7),
        )
        length = 10 * round(distance / 5 + (z1 + z2) / 2 + rng.randint(-2, 2))
        line = {"designation": f"25 AT10/{length}", **LOAD}
        plain = belts.check({**line, "pulley_teeth": z1, "driven_teeth": z2, "centre_distance_mm": distance})
        far = at(distance * math.cos(turn), distance * math.sin(turn), z2)
        listed = belts.check({**line, "pulleys": [at(0, 0, z1), far]})
        assert raised(listed) == raised(plain)
        for name in (*same, "required_width_mm"):
            assert listed.values[name] == near(plain.values[name], 0.01), name


@pytest.mark.parametrize(
    ("line", "rule", "start"),
    [
        (four(idler=100), "back-idler", "Pulley 4: "),
        (four(second=20), "min-teeth-reverse", "Pulley 2: "),
        (four(**LOAD | {"torque_nm": 80}), "tooth-shear", "Pulley 2: 32 mm"),
        (four(coating="Linatex", coating_thickness_mm=6), "coating-diameter", ""),
        (four(flight_count=16, flight_thickness_mm=12), "flight-thickness", ""),
        (four(speed_rpm=20000), "max-speed", ""),
        (four(designation="32 AT10/1400"), "path-length", "Wherever pulley 4"),
        (four(pulley_teeth=30), "conflicting-input", "The list"),
    ],
)
def test_the_checks_reach_the_listed_pulleys(belts, line, rule, start):
    result = belts.check(line)
    assert not result.quotable
    assert any(each.rule == rule and each.message.startswith(start) for each in result.findings)


def test_a_fix_enlarges_the_pulley_that_is_too_small(belts):
    assert {"pulleys.4.diameter_mm": 120} in [fix.change for fix in belts.check(four(idler=110)).fixes]


def test_size_proposes_a_length_and_the_position_for_it(belts):
    line = four(**LOAD, designation=None, profile="AT10")
    (proposal,) = sizing = belts.size(line)
    assert (proposal.inputs["length_mm"], proposal.verdict) == (1590, "ok")  # the path is 1588.22 mm
    assert "movable_x_mm" in sizing.columns
    x, y = proposal.values["movable_x_mm"], proposal.values["movable_y_mm"]
    assert x + y == near(180 + 90)
    line = four()
    line["pulleys"][3].update(x_mm=x, y_mm=y, move_angle_deg=None)
    assert belts.check(line).values["path_length_mm"] == near(1590)


def test_pulleys_in_a_row_that_only_touch_the_belt_have_no_wrap(belts):
    pulleys = [at(0, 0, 30), at(300, 400, 30), at(600, 800, 30)]
    result = belts.check({"designation": "25 T10/2300", "pulleys": pulleys})
    assert column(result, "wrap_deg") == near([180, 0, 180])
    assert column(result, "span_mm") == near([500, 500, 1000])


@pytest.mark.parametrize("title", ["Pulleys", "Position", "Side", "x", "Teeth pulley 1", "Diameter"])
def test_ordinary_column_titles_do_not_name_the_list(belts, title):
    assert not (belts.reader.input_named(title) or "").startswith("pulleys")
