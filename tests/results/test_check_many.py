"""The lines of a list are checked a few dozen at once. No result may show that."""

import random

import pytest

from configurator import UnknownInputError

RARE = {"coating": "linatex", "food_contact": True, "min_temperature_c": -40, "flight_count": 7}


def long_list():
    chance = random.Random(1)
    return [
        {"designation": f"25 T5/{chance.randrange(400, 600)}", "pulley_teeth": chance.randrange(8, 30)}
        for _ in range(2500)
    ]


def test_a_long_list_gives_what_each_line_gives(belts):
    lines = long_list()
    for place, (name, value) in enumerate(RARE.items()):
        lines[600 * place + 1][name] = value
    lines[7] = {"profile": "T5", "width_mm": "wide"}
    results = list(belts.check_many(lines))
    assert [result.verdict for result in results] == [belts.check(line).verdict for line in lines]
    for place in (7, *range(1, 2500, 100)):
        assert results[place].to_dict(fixes=False) == belts.check(lines[place]).to_dict(fixes=False)


def test_a_wrong_name_raises_when_its_line_comes(belts):
    results = belts.check_many([*long_list()[:3], *[{"widht": 25}] * 2500])
    assert all(next(results).inputs["width_mm"] == 25 for _ in range(3))
    with pytest.raises(UnknownInputError):
        next(results)
