"""Cells as people and spreadsheets write them."""

import datetime
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.reading.numbers import decimal_clue
from configurator.reading.values import CellError, InUnit

BELT = {"profile": "T10", "width_mm": 50, "length_mm": 5000}


@pytest.mark.parametrize(
    ("name", "raw", "expected"),
    [
        *(
            ("length_mm", raw, 1500)
            for raw in ("1500", " 1500 mm", "1'500", "1’500", "1 500", "1\u202f500", "1,5 m")
        ),
        *(
            ("length_mm", raw, 1500)
            for raw in ("1.500,00", "1,500.00", "1.5e3", "１５００", "150cm", Decimal(1500))
        ),
        ("length_mm", "1.500,5", 1500.5),
        ("length_mm", "771.525", 771.525),
        ("length_mm", InUnit("7,3", "m"), 7300),
        ("length_mm", InUnit("730 cm", "m"), 7300),
        ("width_mm", '2"', 50.8),
        ("power_kw", "750 W", 0.75),
        ("power_kw", "0,750", 0.75),
        ("speed_rpm", "1450 min⁻¹", 1450),
        ("speed_rpm", "1450 1/min", 1450),
        ("min_temperature_c", "−10 °C", -10),
        ("min_temperature_c", 0, 0),
        ("pulley_teeth", 25.000000000000004, 25),
        *(("food_contact", raw, True) for raw in ("ja", "Oui", "x", "Sì", "WAHR", 1, True)),
        *(("food_contact", raw, False) for raw in ("nee", "Non", "0", "FALSE", False)),
        ("profile", "at 10", "AT10"),
        ("profile", "T2,5", "T2.5"),
        ("coating", 12, "Correx"),
        ("coating", "minigrip gruen", "MiniGrip green"),
        ("machining", "perforated; back-ground", ["back-ground", "perforated"]),
    ],
)
def test_a_cell_is_read_as_its_writer_meant(belts, name, raw, expected):
    assert belts.check(BELT | {name: raw}).inputs[name] == expected


@pytest.mark.parametrize(
    ("name", "raw", "words"),
    [
        *(
            ("width_mm", raw, "not a usable number")
            for raw in ("wide", "nan", "inf", "1e999", "25-32", "5 0", "10²")
        ),
        *(
            ("width_mm", raw, "not a usable number")
            for raw in (float("nan"), float("inf"), True, [50], 10**400)
        ),
        ("width_mm", 0, "above 0"),
        ("width_mm", "-5", "above 0"),
        ("width_mm", "50 kg", "cannot be converted"),
        ("width_mm", datetime.date(2026, 5, 2), "date"),
        *(("width_mm", text, "date") for text in ("02. Mai", "2-mrt", "12-juil", "Dec-07")),
        *(("width_mm", text, "date") for text in ("02.05.2026", "5/2/26", "2026-05-02 00:00:00")),
        ("length_mm", "1.500", "1.5 or 1500"),
        ("length_mm", "1,500", "1.5 or 1500"),
        ("length_mm", "1.50.0", "not a usable number"),
        ("max_temperature_c", "140 °F", "cannot be converted"),
        ("pulley_teeth", 20.5, "whole number"),
        ("pulley_teeth", InUnit(80, "mm"), "no unit"),
        ("incline_deg", 91, "at most 90"),
        ("shock_factor", 0.9, "at least 1"),
        ("food_contact", "ja?", "not yes or no"),
        ("profile", "T25", "not known"),
        ("facing", "PAZ?", "not known"),
        ("machining", "perforated, polished", "not known"),
    ],
    ids=lambda value: type(value).__name__ if isinstance(value, int) else None,
)
def test_a_cell_that_cannot_be_trusted_is_a_question_about_that_input(belts, name, raw, words):
    result = belts.check(BELT | {name: raw})
    (finding,) = [finding for finding in result.findings if finding.inputs == (name,)]
    assert (result.verdict, result.outputs) == ("incomplete", {})
    assert words in finding.message


def test_a_known_decimal_mark_settles_three_digits(belts):
    assert belts.check(BELT | {"length_mm": "1.500"}, decimal=",").inputs["length_mm"] == 1500
    assert belts.check(BELT | {"width_mm": "12.700"}, decimal=".").inputs["width_mm"] == 12.7


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("12,5", ","),
        ("0.750", "."),
        ("1.500,5", ","),
        ("1,000,000", "."),
        ("1.500", None),
        ("1'500", None),
        ("12", None),
    ],
)
def test_only_a_figure_that_can_be_read_one_way_is_a_clue(text, mark):
    assert decimal_clue(text) == mark


def test_a_coating_number_that_means_a_facing_sets_the_facing(belts):
    inputs = belts.check(BELT | {"coating": "50"}).inputs
    assert (inputs["facing"], inputs.get("coating")) == ("PAZ", None)


def test_a_column_that_contradicts_the_designation_is_a_question(belts):
    result = belts.check({"designation": "50 T10/5000", "width_mm": 32})
    assert [finding.rule for finding in result.findings] == ["conflicting-input"]
    assert "32 mm" in result.findings[0].message
    assert "50 mm" in result.findings[0].message


@given(
    st.sampled_from(["width_mm", "pulley_teeth", "incline_deg", "food_contact", "profile"]),
    st.text("0123456789.,-e ٣²", max_size=9) | st.floats() | st.integers() | st.booleans(),
)
def test_the_quick_reader_never_disagrees_with_the_careful_one(belts, name, raw):
    try:
        careful = belts.reader.cells[name].read(raw)
    except CellError:
        careful = None
    assert belts.reader.cells[name].shortcut()(raw) in (None, careful)
