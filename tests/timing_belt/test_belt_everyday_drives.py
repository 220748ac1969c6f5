"""Everyday loaded drives get an answer, not a review."""

import math
import random
from collections import Counter

PITCHES_MM = {"T5": 5, "T10": 10, "AT5": 5, "AT10": 10, "AT20": 20, "L": 9.525, "H": 12.7}
WIDTHS_MM = {"T5": [10, 16, 25], "AT5": [10, 16, 25, 32], "T10": [16, 25, 32, 50], "AT10": [25, 32, 50, 75]}
WIDTHS_MM |= {"AT20": [50, 75, 100], "L": [12.7, 19.1, 25.4], "H": [25.4, 38.1, 50.8]}


def everyday_drive(rng):
    """A drive with a trial load, and the name of that load."""
    profile = rng.choice(list(PITCHES_MM))
    line = {"profile": profile, "width_mm": rng.choice(WIDTHS_MM[profile])}
    line["length_mm"] = round(
        PITCHES_MM[profile] * math.ceil(rng.uniform(1500, 6000) / PITCHES_MM[profile]), 3
    )
    line["pulley_teeth"] = rng.choice([20, 24, 25, 30, 36, 40])
    motor = {"speed_rpm": rng.choice([720, 960, 1450, 2900]), "start_factor": rng.choice([1, 2, 2.5])}
    axis = {"construction": "open", "speed_rpm": rng.randint(200, 1500), "friction": 0.1}
    conveyor = {"construction": "welded", "speed_rpm": rng.randint(20, 300), "guide": "PE-UHMW"}
    return rng.choice(
        [
            (line | motor | {"power_kw": 1, "driven_teeth": rng.choice([24, 40, 48, 60])}, "power_kw"),
            (line | axis | {"mass_kg": 100, "acceleration_m_s2": rng.randint(2, 15)}, "mass_kg"),
            (line | conveyor | {"mass_kg": 100, "acceleration_m_s2": 0.5}, "mass_kg"),
        ]
    )


def test_at_least_95_percent_of_everyday_drives_are_ok_or_invalid(belts):
    """An axis or conveyor loaded into the reserve of its teeth is a review by policy, so it is left out."""
    rng = random.Random(1)
    verdicts = Counter()
    for _ in range(1000):
        line, load = everyday_drive(rng)
        values = belts.check(line).values
        used_percent = max(values["tooth_usage_percent"], values["cord_usage_percent"])
        line[load] *= rng.uniform(10, 150) / used_percent
        result = belts.check(line)
        is_in_reserve = result.values.get("least_width_mm", math.inf) <= line["width_mm"]
        is_in_reserve &= line["width_mm"] < result.values["required_width_mm"]
        if is_in_reserve and result.verdict == "review":
            assert "tooth-reserve" in [finding.rule for finding in result.findings]
        else:
            verdicts[str(result.verdict)] += 1

    assert verdicts["ok"] + verdicts["invalid"] >= 0.95 * verdicts.total(), verdicts
    assert verdicts["ok"] >= 600, verdicts
    assert verdicts["invalid"] >= 100, verdicts
