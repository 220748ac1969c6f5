"""The quick parser reads what the thorough one reads."""

import random

from configurator.ruleset.yaml_source import _read_with, read_yaml

SAMPLE = "a:\n  b: {c: d e, f: [1, 'x']}\n  g: >-\n    h i\n    j\n  k:\n  - l: \"m\"\n"
SLIPS = [*":,?-#[]{}'\"\t \n|>%\\\xa0\x85\u2028\ufeff", "\r\n", ": "]


def test_a_slip_of_the_hand_is_read_alike():
    chance = random.Random(1)
    for _ in range(500):
        position = chance.randrange(len(SAMPLE))
        text = SAMPLE[:position] + chance.choice(SLIPS) + SAMPLE[position + chance.randrange(2) :]
        thorough = _read_with(text, pure=True)
        assert not thorough.readable or read_yaml(text) == thorough, text
