"""A number is read as its format shows it."""

import datetime

import pytest

from configurator.formats.cells import Formatted, text_of
from configurator.formats.number_formats import (
    EPOCH_1900,
    EPOCH_1904,
    moment_of,
    serial_of,
    shown_text,
)

METRES_FROM_1000 = '[>=1000]0.0," m";0" mm"'


@pytest.mark.parametrize(
    ("value", "code", "number", "suffix", "text"),
    [
        (1.5, '0.0 "m"', 1.5, "m", "1.5 m"),
        (1500, '#,##0.0," m"', 1.5, "m", "1.5 m"),
        (1505, '0," m"', 1.505, "m", "1.505 m"),
        (2_500_000, r"0.0,,\ \k\m", 2.5, "km", "2.5 km"),
        (1500, '"L = "0" cm"', 1500, "cm", "L = 1500 cm"),
        (1500, METRES_FROM_1000, 1.5, "m", "1.5 m"),
        (999, METRES_FROM_1000, 999, "mm", "999 mm"),
        (-5, '0" °C";[Red]-0" °F"', -5, "°F", "-5 °F"),
        (0, '0" m";-0" m";0" mm"', 0, "mm", "0 mm"),
        (25, '0" a;b"', 25, "a;b", "25 a;b"),
        (25, "0 mm", 25, "mm", "25 mm"),
        (0.75, r"0.00\"", 0.75, '"', '0.75"'),
        (1500, r"#\ ##0", 1500, "", "1500"),
        (-3, "#,##0_);(#,##0)", -3, "", "-3"),
        (17, "00000", 17, "", "00017"),
        (5, '"T"0', 5, "", "T5"),
        (12.5, "[$EUR-413] #,##0.00", 12.5, "", "12.5"),
        (120, ";;;", 120, "", "120"),
    ],
)
def test_the_figure_and_its_unit(value, code, number, suffix, text):
    cell = Formatted(value, code)
    assert (cell.number, cell.suffix, text_of(cell), cell.is_figure) == (number, suffix, text, True)
    assert moment_of(value, code, EPOCH_1900) is None


@pytest.mark.parametrize(
    ("value", "code", "text"),
    [
        (12345, '00"-"000', "12-345"),
        (1, '"yes";;"no"', "yes"),
        (0, '"yes";;"no"', "no"),
        (15, '0"00"', "1500"),
    ],
)
def test_a_format_may_show_something_other_than_the_figure(value, code, text):
    assert (text_of(Formatted(value, code)), Formatted(value, code).is_figure) == (text, False)


def test_only_a_bare_sign_makes_a_percentage():
    assert [Formatted(0.5, code).is_percentage for code in ("0%", '0"%"', r"0\%")] == [True, False, False]


def test_a_format_may_add_words_to_text():
    assert [shown_text("25", code) for code in ('@" cm"', '0" cm"', '0;0;0;@" cm"')] == [
        "25 cm",
        "25",
        "25 cm",
    ]


@pytest.mark.parametrize(
    ("serial", "code", "moment"),
    [
        (36526, "dd.mm.yyyy", datetime.date(2000, 1, 1)),
        (1, "d-mmm", datetime.date(1900, 1, 1)),
        (61, "[$-413]d mmmm", datetime.date(1900, 3, 1)),
        (36526.75, "m/d/yy h:mm", datetime.datetime(2000, 1, 1, 18)),
        (0.25, "mm:ss.0", datetime.time(6)),
        (1.5, "[h]:mm", datetime.timedelta(hours=36)),
    ],
)
def test_days_and_times_to_and_from_numbers(serial, code, moment):
    assert (moment_of(serial, code, EPOCH_1900), serial_of(moment)) == (moment, serial)


def test_the_other_epoch_and_a_number_too_large_for_a_day():
    assert moment_of(366, "d/m/y", EPOCH_1904) == datetime.date(1905, 1, 1)
    assert moment_of(1e12, "d/m/y", EPOCH_1900) is None
