"""A gap never softens a verdict: a worse case never clears a rule on strength, bending or an upper limit."""

import pytest
from seeded_lines import lines, product

WEIGHTS = {"note": 0, "review": 1, "question": 2, "error": 3}
STRENGTH = {"tooth-shear", "cord-strength", "start-factor", "hot-load", "positioning-accuracy"}
STRENGTH |= {"tooth-reserve", "special-cord"}
FLIGHTS = {"flight-weld", "flight-bending"}
GRIP = {"goods-slip", "goods-grip"}
LOAD = STRENGTH | FLIGHTS | GRIP | {"pretension", "max-power", "rating-indicative"}
SPEED = STRENGTH | {"max-power", "max-speed", "max-belt-speed", "coating-speed", "welded-speed"} | FLIGHTS
HEAT = {"temperature", "temperature-margin", "facing-temperature", "coating-temperature", "hot-load"}
BENDING = {"min-teeth", "min-teeth-sheet", "min-teeth-reverse", "linear-pulley", "inner-idler", "back-idler"}
BENDING |= {"facing-diameter", "coating-diameter", "flight-thickness"}
THICKNESS = {"coating-diameter", "coating-wide", "flight-thickness", "flight-thickness-max", "flight-overlap"}
BAND = {"band-stress", "band-eccentric", "band-wrinkle", "clamp-radius", "clamp-angle", "clamp-slip"}
CUTS = {"machining-depth", "groove-fit", "hole-fit", "teeth-removal"}

MORE, LESS = (1.1, 2, 10), (0.9, 0.6, 0.2)
WORSENINGS = [
    *(
        ("timing-belt", name, MORE, LOAD)
        for name in ("power_kw", "torque_nm", "mass_kg", "acceleration_m_s2", "deceleration_m_s2", "friction")
    ),
    *(
        ("timing-belt", name, MORE, LOAD)
        for name in ("external_force_n", "start_factor", "shock_factor", "inertia_kg_m2")
    ),
    ("timing-belt", "accumulated_mass_kg", MORE, LOAD),
    ("timing-belt", "belt_count", (0.5,), LOAD),
    ("timing-belt", "goods_friction", LESS, GRIP),
    ("timing-belt", "incline_deg", (1.1, 1.3, 1.5), GRIP | {"lifting"}),
    ("timing-belt", "flight_load_n", MORE, FLIGHTS),
    ("timing-belt", "loaded_flights", (0.5, 0.2, 0.1), FLIGHTS),
    ("timing-belt", "flight_height_mm", MORE, FLIGHTS | {"flight-slender"}),
    ("timing-belt", "travel_mm", (2, 10, 40), {"travel-fit"}),
    ("timing-belt", "slide_length_mm", MORE, {"travel-fit"}),
    ("timing-belt", "pulley_outside_mm", LESS, BENDING),
    ("timing-belt", "stopping_time_s", LESS, LOAD),
    ("timing-belt", "run_up_time_s", LESS, LOAD),
    ("timing-belt", "pretension_n", MORE, STRENGTH),
    ("timing-belt", "speed_rpm", MORE, SPEED),
    ("timing-belt", "max_temperature_c", MORE, HEAT),
    ("timing-belt", "width_mm", LESS, STRENGTH | FLIGHTS),
    ("timing-belt", "pulley_teeth", LESS, BENDING | STRENGTH),
    ("timing-belt", "inner_idler_mm", LESS, BENDING),
    ("timing-belt", "back_idler_mm", LESS, BENDING),
    ("timing-belt", "coating_thickness_mm", (1.5, 2, 3), THICKNESS),
    ("timing-belt", "flight_thickness_mm", MORE, THICKNESS),
    *(
        ("timing-belt", name, MORE, CUTS)
        for name in (
            "groove_depth_mm",
            "groove_width_mm",
            "groove_offset_mm",
            "hole_diameter_mm",
            "hole_offset_mm",
        )
    ),
    ("timing-belt", "hole_rows.2.diameter_mm", MORE, CUTS),
    ("timing-belt", "pulleys.1.teeth", LESS, BENDING | STRENGTH),
    ("timing-belt", "pulleys.2.teeth", LESS, BENDING | STRENGTH),
    ("timing-belt", "pulleys.3.diameter_mm", LESS, BENDING),
    ("timing-belt", "removed_teeth", (2, 3, 10), CUTS),
    ("timing-belt", "total_thickness_mm", LESS, CUTS),
    ("steel-band", "clamp_length_mm", LESS, BAND),
    ("steel-band", "travel_mm", MORE, {"band-multi-turn"}),
    ("steel-band", "force_n", MORE, BAND),
    ("steel-band", "eccentricity_mm", MORE, BAND),
    ("steel-band", "width_mm", LESS, BAND - {"band-wrinkle"}),
    ("steel-band", "roller_diameter_mm", LESS, BAND),
    ("steel-band", "clamp_radius_mm", LESS, BAND),
    ("steel-band", "allowable_stress_n_mm2", LESS, BAND),
]
# These changes also lighten the load: at one power the torque falls, and a smaller pulley has less mass.
# A smaller driving pulley also slows the belt and all that it turns, which then stop more easily.
RELIEVED_BY = {
    "speed_rpm": {"power_kw"},
    "pulley_teeth": {"mass_kg"},
    "pulleys.1.teeth": {"mass_kg", "inertia_kg_m2"},
    "pulleys.2.teeth": {"mass_kg"},
}


def weights(family, line):
    """By rule, the weight of its worst finding."""
    findings = product(family).check(line).findings
    return {f.rule: WEIGHTS[f.severity] for f in sorted(findings, key=lambda f: WEIGHTS[f.severity])}


def with_graver_rules(family, rule):
    """The rule, and those that are reported in its place."""
    checks = product(family).rules.checks
    reported = {name: check.reported_as or name for name, check in checks.items()}
    graver = {reported[other] for name in checks if reported[name] == rule for other in checks[name].unless}
    return {rule, *graver, *{"temperature-margin": ["temperature"]}.get(rule, [])}


@pytest.mark.parametrize(
    ("family", "name", "factors", "rules"), WORSENINGS, ids=[f"{w[0]} {w[1]}" for w in WORSENINGS]
)
def test_a_worse_input_never_clears_a_rule(family, name, factors, rules):
    suitable = [
        line for line in lines(family, 1500) if name in line and RELIEVED_BY.get(name, set()).isdisjoint(line)
    ]
    compared = 0
    for line in suitable[:60]:
        before = weights(family, line)
        for factor in factors:
            is_rounded = name.endswith(("pulley_teeth", ".teeth"))
            value = round(line[name] * factor) if is_rounded else line[name] * factor
            after = weights(family, line | {name: value})
            for rule in rules.intersection(before):
                standing = max(after.get(other, -1) for other in with_graver_rules(family, rule))
                assert standing >= before[rule], (rule, line, value)
                compared += 1
            before = after
    assert compared >= 10
