"""No input is ignored: its value makes a difference to the result, or a finding names it."""

from functools import cache

import pytest
from seeded_lines import lines, product

FAMILIES = ("timing-belt", "steel-band")
LOADS = ["power_kw", "torque_nm", "mass_kg", "acceleration_m_s2", "deceleration_m_s2", "friction"]
LOADS += ["external_force_n", "inertia_kg_m2", "run_up_time_s", "stopping_time_s"]
LOADS += ["accumulated_mass_kg", "flight_load_n"]


def samples(rules, name):
    """Values to try. Numbers come close enough together to hit a narrow band, such as a resonance."""
    item = rules.inputs[name]
    if item.is_number:
        numbers = [2, 5000, *(round(1.3**power) for power in range(4, 28))]
        numbers += [0.01] if item.type == "number" and not item.minimum else []
        return [number for number in numbers if number <= (item.maximum or number)]
    if item.type == "boolean":
        return [True, False]
    return ["A1", "B2"] if item.type == "text" else list(rules.offered(name))[:8]


def effects(result, name):
    values = {key: value for key, value in result.values.items() if key != name}
    return repr((values, [(finding.rule, finding.severity) for finding in result.findings], result.outputs))


def is_ignored(family, line, name):
    seen, is_always_said = set(), True
    for value in samples(product(family).rules, name):
        result = product(family).check(line | {name: value})
        seen.add(effects(result, name))
        if len(seen) > 1:
            return False
        is_always_said &= not result.quotable or any(name in finding.inputs for finding in result.findings)
    return not is_always_said


@cache
def ok_lines(family):
    """One for each kind of line, so that every input meets lines with and without a load."""
    by_inputs = {}
    for line in lines(family, 300):
        if product(family).check(line).verdict == "ok":
            by_inputs.setdefault(frozenset(line), line)
    return sorted(by_inputs.values(), key=len)[:: max(1, len(by_inputs) // 10)]


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_every_input_changes_the_result_or_is_named(family):
    bases, names = ok_lines(family), product(family).rules.inputs_in_use
    ignored = {name: line for line in bases for name in names if is_ignored(family, line, name)}

    assert len(bases) >= 8
    assert ignored == {}


@pytest.mark.parametrize("name", LOADS)
def test_a_load_beyond_any_belt_is_never_ok(name):
    value = 1e-9 if name.endswith("_time_s") else 1e7
    for line in ok_lines("timing-belt"):
        assert product("timing-belt").check(line | {name: value}).verdict != "ok", line


@pytest.mark.slow
def test_every_field_of_a_listed_item_changes_the_result_or_is_named():
    belts = product("timing-belt")
    listed = [line for line in lines("timing-belt", 1500) if any("." in name for name in line)]
    results = [(line, belts.check(line)) for line in listed]
    # Without catalogue figures for the path, a review says so and no position can make a difference.
    traced = [
        (line, result) for line, result in results if all(f.rule != "path-collision" for f in result.findings)
    ]
    quotable = [line for line, result in traced if result.quotable][:20]
    fields = [(line, name) for line in quotable for name in line if "." in name]

    assert {name.partition(".")[0] for _, name in fields} == {"pulleys", "hole_rows"}
    assert [(name, line) for line, name in fields if is_ignored("timing-belt", line, name)] == []
