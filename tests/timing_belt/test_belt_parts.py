"""Stock pulleys and clamp plates, as the makers' ranges list them."""

import pytest


def parts(belts, designation, **inputs):
    outputs = belts.check({"designation": designation, **inputs}).outputs_in("en")
    return {name: text for name, text in outputs.items() if name.endswith(("pulley", "plate"))}


@pytest.mark.parametrize("width", [25, 20])
def test_the_pulley_is_for_the_belts_width_or_the_next_wider(belts, width):
    assert parts(belts, f"{width} T10/1250", pulley_teeth=24) == {"stock_pulley": "for example 40 T10/24-2"}


def test_a_driven_pulley_of_another_size_is_named_too(belts):
    found = parts(belts, "25 T10/1250", pulley_teeth=23, driven_teeth=24)

    assert found == {"driven_stock_pulley": "for example 40 T10/24-2"}


def test_an_open_belt_gets_its_clamp_plate(belts):
    assert parts(belts, "25.4 XL/2540-M") == {"clamp_plate": "for example XL, 42.5 × 45 × 8 mm"}


@pytest.mark.parametrize(
    ("designation", "inputs"),
    [
        ("75 T10/1250", {"pulley_teeth": 24}),
        ("25 T10/1255", {"pulley_teeth": 24}),
        ("25.4 XL/2540 V", {}),
        ("150 AT10/7300-M", {}),
    ],
)
def test_no_part_is_named_where_none_serves_or_the_belt_is_invalid(belts, designation, inputs):
    assert parts(belts, designation, **inputs) == {}
