"""Seeded lines of both product families, many of them near a limit or in a gap of the catalogue."""

import math
import random
from functools import cache

from configurator.product import Product

PITCHES_MM = {"T5": 5, "T10": 10, "T20": 20, "AT3": 3, "AT5": 5, "AT10": 10, "AT20": 20, "L": 9.525}
PITCHES_MM |= {"XH": 22.225, "TK10": 10, "ATL5": 5, "ATN10": 10, "BAT15": 15, "HTD8M": 8}
COATINGS = {"Linatex HM": [2, 3, 4, 5, 6], "PVC film blue": [1, 2, 3, 4, 6], "Sylomer yellow": [12]}


@cache
def product(name):
    return Product.load(product=name)


def between(rng, low, high):
    """A figure from a range that spans several powers of ten, each of them as likely."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def belt_line(rng):
    profile = rng.choice(list(PITCHES_MM))
    pitch, width = PITCHES_MM[profile], rng.choice([16, 25, 32, 40, 50, 75, 100])
    line = {"profile": profile, "width_mm": width, "length_mm": round(pitch * rng.choice([120, 400]), 3)}
    line["construction"] = rng.choice(["endless", "endless", "welded", "open"])
    if rng.random() < 0.85:
        line |= {"pulley_teeth": rng.randint(9, 45), "speed_rpm": between(rng, 50, 9000)}
        line |= _load(
            rng, force_n=width * pitch * between(rng, 0.5, 8), teeth=line["pulley_teeth"], pitch=pitch
        )
    coating = rng.choice(list(COATINGS))
    extras = [
        {"coating": coating, "coating_thickness_mm": rng.choice(COATINGS[coating])},
        {"flight_count": 20, "flight_thickness_mm": rng.randint(2, 16)},
        {"flight_count": 20, "flight_thickness_mm": 4, "flight_height_mm": rng.choice([10, 30, 45])},
        {"facing": "PAZ"},
        {"double_sided": True},
        {"cord": "e-steel"},
        {"inner_idler_mm": rng.randint(20, 150)},
        {"back_idler_mm": rng.randint(20, 200)},
        {"pretension_n": width * pitch * between(rng, 1, 15)},
        {"max_temperature_c": rng.choice([45, 55, 70, 90]), "min_temperature_c": 10},
    ]
    for extra in rng.sample(extras, rng.randint(0, 3)):
        line |= extra
    if "flight_height_mm" in line:
        line |= rng.choice([{"flight_load_n": between(rng, 5, 400)}, {"loaded_flights": 10}, {}])
    elif rng.random() < 0.15:
        line |= _machining(rng, width)
    elif "pulley_teeth" not in line and rng.random() < 0.5:
        line["pulley_outside_mm"] = between(rng, 15, 150)
    if profile == "HTD8M" and line["construction"] == "endless":
        line["material"] = "elastomer"
    elif "cord" not in line and rng.random() < 0.1:
        line["cord"] = "stainless"
    return line


def _machining(rng, width):
    groove = {"groove_width_mm": between(rng, 2, 30), "groove_depth_mm": between(rng, 0.3, 6)}
    offset = between(rng, 1, width / 2)
    return rng.choice(
        [
            groove | {"machining": "cross-grooves", "groove_pitch_mm": 20},
            groove
            | {"machining": rng.choice(["lengthwise-groove", "teeth-milled"]), "groove_offset_mm": offset},
            {"machining": "back-ground", "total_thickness_mm": between(rng, 1.5, 5)},
            {"machining": "teeth-removed", "removed_teeth": rng.randint(2, 12), "removal_pitch_mm": 100},
            {"hole_diameter_mm": between(rng, 2, 20), "hole_pitch_mm": 25, "hole_offset_mm": offset},
        ]
    )


def _load(rng, force_n, teeth, pitch):
    torque = {"torque_nm": force_n * teeth * pitch / math.pi / 2000}
    mass = {"mass_kg": force_n / 20, "acceleration_m_s2": 5, "friction": 0.3, "incline_deg": 20}
    return rng.choice(
        [
            {},
            torque,
            torque | {"start_factor": 1.5, "shock_factor": 1.1},
            torque | {"external_force_n": force_n / 2},
            {"power_kw": between(rng, 0.1, 40)},
            {"inertia_kg_m2": between(rng, 0.001, 0.5), "stopping_time_s": 0.2, "run_up_time_s": 0.5},
            mass,
            mass | {"deceleration_m_s2": 8, "external_force_n": force_n / 4, "positioning_accuracy_mm": 0.5},
            mass | {"incline_deg": 3, "acceleration_m_s2": 0.5, "belt_count": 2, "mass_kg": force_n / 2},
            mass | {"accumulated_mass_kg": force_n / 300, "goods_friction": 1.2, "acceleration_m_s2": 1},
            mass | {"travel_mm": 100, "slide_length_mm": 30 * pitch, "incline_deg": 60},
        ]
    )


def _listed(name, items):
    """Items under their full names, so that a test can change one cell."""
    return {
        f"{name}.{number}.{key}": cell for number, item in enumerate(items, 1) for key, cell in item.items()
    }


def path_line(rng):
    """Two pulleys and a third above them, which moves up to tension the belt."""
    line = {}
    while "pulley_teeth" not in line or line["construction"] == "open" or "travel_mm" in line:
        line = belt_line(rng)
    pitch = PITCHES_MM[line["profile"]]
    line["length_mm"] = round(400 * pitch, 3)
    line.pop("inner_idler_mm", None)
    line.pop("back_idler_mm", None)
    third = rng.choice([{"teeth": rng.randint(9, 45)}, {"diameter_mm": rng.randint(3, 15) * pitch}])
    pulleys = [
        {"x_mm": 0, "y_mm": 0, "teeth": line.pop("pulley_teeth")},
        {"x_mm": 150 * pitch, "y_mm": 0, "teeth": rng.randint(15, 45)},
        {"x_mm": 75 * pitch, "y_mm": 80 * pitch, "move_angle_deg": 90} | third,
    ]
    return line | _listed("pulleys", pulleys)


def perforated_line(rng):
    line = {"profile": rng.choice(["T10", "AT5", "TK10"]), "length_mm": 2000, "construction": "welded"}
    width = line["width_mm"] = rng.choice([25, 50, 100])
    rows = [
        {"diameter_mm": between(rng, 2, 20), "pitch_mm": 25, "offset_mm": side * between(rng, 1, width / 2)}
        for side in (-1, 1)
    ]
    return line | _listed("hole_rows", rows)


def band_line(rng):
    line = {"width_mm": rng.choice([5, 10, 20]), "thickness_mm": rng.choice([0.05, 0.08, 0.15])}
    line |= {"roller_diameter_mm": between(rng, 20, 400), "force_n": between(rng, 20, 1500)}
    line["allowable_stress_n_mm2"] = 800
    extras = [
        {"eccentricity_mm": between(rng, 0.1, 2)},
        {"clamp_radius_mm": between(rng, 5, 100)},
        {"torque_nm": between(rng, 0.1, 20)},
        {"free_length_mm": between(rng, 10, 500)},
        {"pull_angle_deg": rng.randint(0, 90)},
        {"clamp_length_mm": between(rng, 0.2, 20), "clamp_friction": 0.2, "clamp_pressure_n_mm2": 80},
        {"travel_mm": between(rng, 50, 1000)},
    ]
    for extra in rng.sample(extras, rng.randint(0, 3)):
        line |= extra
    return line


def lines(family, count):
    rng = random.Random(10)
    make = {"timing-belt": belt_line, "steel-band": band_line}[family]
    made = [make(rng) for _ in range(count)]
    if family == "timing-belt":
        for place in range(0, count, 10):
            made.insert(place, rng.choice([path_line, path_line, perforated_line])(rng))
    return made
