"""Lines that every calculation passes, and that must still not be ok. Their plausible twins stay ok."""

import pytest

BELT = {"designation": "50 T10/4300 V"}
MOVING = BELT | {"pulley_teeth": 30, "travel_speed_m_s": 0.5, "mass_kg": 20, "acceleration_m_s2": 0}
CONVEYOR = MOVING | {"friction": 0.3}
HELD_BACK = CONVEYOR | {"accumulated_mass_kg": 20}
LIFT = CONVEYOR | {
    "designation": "50 AT10/4300 V",
    "acceleration_m_s2": 1,
    "travel_mm": 1000,
    "incline_deg": 90,
}
FLIGHTS = BELT | {"flight_count": 43, "flight_thickness_mm": 5, "flight_height_mm": 20}
GROUND = BELT | {"machining": "back-ground"}
GROOVED = BELT | {"machining": "lengthwise-groove", "groove_width_mm": 5}
MILLED = BELT | {"machining": "teeth-milled", "groove_width_mm": 10, "groove_depth_mm": 2.5}
GAPPED = BELT | {"machining": "teeth-removed", "removal_pitch_mm": 100}
RATED = {"tooth_strength_n_cm": 40, "cord_limit_n": 2000}


@pytest.mark.parametrize(
    ("line", "name", "plausible", "implausible", "rule"),
    [
        (GROUND, "total_thickness_mm", 4.2, 3.5, "machining-depth"),
        (GROOVED, "groove_depth_mm", 0.5, 1, "machining-depth"),
        (MILLED, "groove_depth_mm", 2.5, 3.4, "machining-depth"),
        (MILLED, "groove_width_mm", 10, 48, "teeth-left"),
        (GAPPED, "removed_teeth", 2, 9, "teeth-left"),
        (MOVING | RATED, "friction", 0.3, 0.01, "friction-doubt"),
        (HELD_BACK | RATED, "goods_friction", 0.3, 0.01, "friction-doubt"),
        (CONVEYOR | RATED, "belt_count", 4, 50, "belt-count"),
        (LIFT | RATED, "designation", "50 AT10/4300", "50 AT10/4300 V", "welded-lift"),
        (FLIGHTS, "flight_height_mm", 5, 0.5, "flight-low"),
        (FLIGHTS, "flight_load_n", 0, 30, "load-not-used"),
    ],
)
def test_one_implausible_figure_holds_the_line(belts, line, name, plausible, implausible, rule):
    assert belts.check(line | {name: plausible}).verdict == "ok"
    held = belts.check(line | {name: implausible})
    assert held.verdict in ("review", "incomplete")
    assert [finding.rule for finding in held.findings if finding.severity != "note"] == [rule]
