"""A text that is read by the plan of another gets what reading it in full would give."""

import random
import re

import pytest
from test_spellings import labelled

from configurator.reading.designation import DesignationReader

FILES = ("spellings.txt", "shop-spellings.txt", "enquiry-spellings.txt")
COLUMNS = ({}, {}, {"profile": "T10"}, {"width_mm": 25.0}, {"length_mm": 500.0, "construction": "open"})
TELLING_NUMBERS = "0 2 3 5 8 00 05 10 14 17 20 25 50 000 037 075 100 150 151 200 300 385 500 1000 7721 9001"


def with_other_digits(text, rng):
    """Half of the numbers change, often to one that a word, a table or a limit knows."""

    def other(number):
        size = len(number[0])
        telling = [each for each in TELLING_NUMBERS.split() if len(each) == size]
        any_number = "".join(rng.choices("0123456789", k=size))
        return rng.choice([number[0], number[0], any_number, rng.choice(telling or [any_number])])

    return re.sub("[0-9]+", other, text)


@pytest.mark.slow
@pytest.mark.parametrize("file", FILES)
def test_reusing_an_interpretation_changes_nothing(belts, file):
    reader, rng = DesignationReader(belts.rules, reuse_after=0), random.Random(1)
    for model, _ in labelled(file):
        columns = rng.choice(COLUMNS)
        for text in (model, *(with_other_digits(model, rng) for _ in range(8))):
            known = rng.choice([columns, columns, columns, rng.choice(COLUMNS)])
            assert reader.read(text, known) == reader.read_in_full(text, known), (model, text, known)


@pytest.mark.parametrize(
    "text", ["200 AT10, pulley 20 teeth", "T10/500, Scheibe 40 Zähne", "T5/340 poelie z=12"]
)
def test_a_plan_holds_only_for_the_columns_that_its_line_had(belts, text):
    """Without a width, a text that mentions a pulley may be about that pulley."""
    reader = DesignationReader(belts.rules, reuse_after=0)
    for _ in range(3):
        assert not reader.read(text, {"width_mm": 25.0}).problems
    assert [problem.rule for problem in reader.read(text, {}).problems] == ["other-article"]


def test_a_spelling_is_interpreted_once_for_many_numbers(belts, monkeypatch):
    reader, texts = DesignationReader(belts.rules, reuse_after=0), []
    read = reader._read
    monkeypatch.setattr(
        reader, "_read", lambda text, *more, **flags: texts.append(text) or read(text, *more, **flags)
    )
    for count, teeth in enumerate(range(110, 200), start=10):
        designation = reader.read(f"{count} Stk Zahnriemen 25 AT10/{teeth}0, Art. 47{teeth}", {})
        assert (designation.quantity, designation.inputs["length_mm"]) == (count, teeth * 10)
    assert len(texts) < 5


def test_the_number_of_an_item_is_not_taken_over_from_another_text(belts):
    reader = DesignationReader(belts.rules, reuse_after=0)
    for row in (1, 2, 9, 2):
        text = f"50 T10/2000, hole row {row}: hole diameter {row + 1} mm"
        assert reader.read(text, {}) == reader.read_in_full(text, {})
