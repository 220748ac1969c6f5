"""Seeded order lines with one error, and a search for their fixes that knows nothing of the fix rules."""

import random
from itertools import combinations, product

PROFILES = ["T5", "T10", "T10", "T20", "AT5", "AT10", "AT10", "AT20", "L", "H", "XL", "T2.5", "AT3", "ATN10"]
WIDTHS = [6, 10, 16, 25, 32, 50, 75, 100, 150]


def errors_of(result):
    return [finding.rule for finding in result.findings if finding.severity == "error"]


def gaps_of(result):
    return {finding.rule for finding in result.findings if finding.no_data}


def column(belts, table, name, **keys):
    return [row[name] for row in belts.rules.tables[table].rows if keys.items() <= row.items()]


def random_line(belts, rng):
    profile = rng.choice(PROFILES)
    (pitch,) = column(belts, "profiles", "pitch_mm", profile=profile)
    teeth = rng.randint(50, 400)
    line = {
        "profile": profile,
        "width_mm": rng.choice(column(belts, "standard_widths", "width_mm", profile=profile) or WIDTHS),
        "length_mm": round(teeth * pitch + (1 if rng.random() < 0.08 else 0), 3),
        "construction": rng.choice(["endless", "endless", "welded", "open"]),
        "pulley_teeth": rng.randint(10, 60),
    }
    coating = rng.choice(belts.rules.offered("coating")).replace(
        "T-groove TR1/TR2", "PU 385"
    )  # it asks which
    thicknesses = column(belts, "coating_thickness", "thickness_mm", coating=coating)
    extras = [
        (0.25, {"driven_teeth": rng.randint(10, 80)}),
        (0.15, {"centre_distance_mm": round((teeth - rng.randint(15, 50)) * pitch / 2)}),
        (
            0.3,
            {"power_kw": round(pitch**2 * rng.uniform(0.005, 0.1), 2), "speed_rpm": rng.randint(200, 3000)},
        ),
        (0.1, {"mass_kg": rng.randint(5, 150), "acceleration_m_s2": 10, "friction": 0.3, "speed_rpm": 500}),
        (0.3, {"coating": coating, "coating_thickness_mm": rng.choice([*thicknesses, *thicknesses, 7])}),
        (0.25, {"flight_count": rng.randint(2, 40), "flight_thickness_mm": rng.randint(2, 12)}),
        (0.2, {"max_temperature_c": rng.randint(-35, 125)}),
        (0.08, {"food_contact": True}),
        (0.1, {"facing": rng.choice(["PAZ", "PAR"])}),
        (0.08, {"inner_idler_mm": rng.randint(20, 150)}),
        (0.08, {"back_idler_mm": rng.randint(20, 150)}),
        (0.05, {"pretension_n": rng.randint(100, 9000)}),
        (0.05, {"double_sided": True}),
        (0.04, {"material": "elastomer"}),
    ]
    for chance, extra in extras:
        if rng.random() < chance:
            line |= extra
    if "flight_count" in line and rng.random() < 0.4:
        line |= rng.choice(
            [
                {"flight_pitch_mm": round(rng.randint(1, 20) * pitch, 3)},
                {"flight_source": "sheet"},
                {"flight_position": "gap"},
                {"flight_fixing": "screwed"},
            ]
        )
    return line


def lines_with_one_error(belts, count, seed):
    rng = random.Random(seed)
    lines = []
    while len(lines) < count:
        line = random_line(belts, rng)
        if len(errors_of(belts.check(line))) == 1:
            lines.append(line)
    return lines


def _alternatives(belts, line):
    (pitch,) = column(belts, "profiles", "pitch_mm", profile=line["profile"])
    teeth = round(line["length_mm"] / pitch)
    always = {
        "width_mm": WIDTHS,
        "length_mm": [round((teeth + more) * pitch, 3) for more in range(-5, 30)],
        **{name: belts.rules.offered(name) for name in ("profile", "cord", "compound", "material")},
    }
    if_given = {
        **dict.fromkeys(("pulley_teeth", "driven_teeth"), range(10, 121)),
        **dict.fromkeys(("inner_idler_mm", "back_idler_mm"), range(20, 321, 10)),
        **dict.fromkeys(("coating_thickness_mm", "flight_thickness_mm"), (1, 1.5, *range(2, 16))),
        "flight_count": range(1, 41),
        "pretension_n": range(100, 9001, 200),
        "facing": ["none"],
        "double_sided": [False],
        **{
            n: belts.rules.offered(n)
            for n in ("coating", "flight_position", "flight_source", "flight_fixing")
        },
    }
    return always | {name: values for name, values in if_given.items() if name in line}


def brute_force(belts, line, size):
    """Any change of that many inputs that leaves no error, and brings no question or missing figure."""
    old_gaps = gaps_of(belts.check(line))
    alternatives = _alternatives(belts, line)
    for names in combinations(alternatives, size):
        for values in product(*(alternatives[name] for name in names)):
            change = dict(zip(names, values, strict=True))
            result = belts.check(line | change)
            if result.quotable and gaps_of(result) <= old_gaps:
                return change
    return None
