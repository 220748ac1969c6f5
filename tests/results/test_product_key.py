"""Two lines share a key exactly when the same thing is made for both."""

import pytest

from configurator.product import Product

PLAIN = {"designation": "50 AT10/1500"}
FLIGHTS = {"designation": "50 T10/5000 V", "flight_number": "12"}
DRIFTING = FLIGHTS | {"flight_count": 12, "flight_pitch_mm": 50.05}
COATED = {"designation": "50 AT10/2000 PU yellow 3 mm", "pulley_teeth": 30}
# Each group is one product, written in several ways.
PRODUCTS = [
    [
        PLAIN,
        {"profile": "AT10", "width_mm": "5 cm", "length_mm": "1.5 m", "quantity": 7},
        PLAIN | {"pulley_teeth": 25, "power_kw": 1, "speed_rpm": 800},
        PLAIN | {"cord": "steel", "construction": "endless", "compound": "standard", "antistatic": False},
        PLAIN | {"facing": "none", "double_sided": False, "material": "polyurethane"},
    ],
    [PLAIN | {"cord": "stainless"}],
    [PLAIN | {"cord": "stainless", "compound": "fda"}],
    [{"designation": "50 AT10/1500 PAZ"}, PLAIN | {"facing": "PAZ"}],
    [{"designation": "50 AT10/1500 V"}],
    [{"designation": "450 H 100"}, {"profile": "H", "width_mm": 25.4, "length_mm": 1143}],
    [
        FLIGHTS | {"flight_count": 10},
        FLIGHTS | {"flight_pitch_mm": 500},
        FLIGHTS | {"flight_count": 10, "flight_position": "tooth"},
    ],
    [FLIGHTS | {"flight_count": 10, "flight_position": "gap"}],
    [FLIGHTS | {"flight_count": 10, "flight_number": "13"}],
    [DRIFTING, DRIFTING | {"flight_position": "gap"}],  # flights that drift have no one position
    [COATED, COATED | {"pulley_teeth": 40}],
    [COATED | {"designation": "50 AT10/2000 PU yellow 4 mm"}],
]


def test_keys_part_the_lines_into_their_products(belts):
    keys = [[belts.check(line).product_key for line in lines] for lines in PRODUCTS]
    assert [len(set(each)) for each in keys] == [1] * len(PRODUCTS)
    assert len({each[0] for each in keys} - {None}) == len(PRODUCTS)
    assert belts.with_order_language("de").check(PLAIN).product_key == keys[0][0]


@pytest.fixture
def key_under(small_rules):
    rules = """
format: 1
product: {label: {en: Box}, outputs: {order_text: {en: Text}}}
inputs:
  size: {label: {en: Size}, type: number, required: true}
  lid: {label: {en: Lid}, type: boolean, default: false}
"""
    return lambda text, **line: (
        Product.load(small_rules(rules, templates={"order_text.j2": text})).check(line).product_key
    )


def test_the_key_follows_what_the_order_text_uses_and_not_its_wording(key_under):
    with_lid = "Crate of {{ size }}{% if lid %} with a lid{% endif %}"
    plain = key_under("Box {{ size }}", size=2)
    assert plain == key_under("Box {{ size }}", size=2, lid=True) == key_under(with_lid, size=2)
    assert plain != key_under(with_lid, size=2, lid=True)
