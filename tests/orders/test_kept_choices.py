"""A checked list that is checked again is read with the choices that it was first checked with."""

import io

import openpyxl
import pytest
from list_files import delimited, xlsx

from configurator.errors import ConfiguratorError
from configurator.orders import notices, open_list, write_list

BELT = "100 AT10/1500"
HOT = {"settings": {"max_temperature_c": "120 °C"}}
CASES = {
    "a setting": ([["Description", "Qty"], [BELT, 2]], HOT),
    "a setting, without a header": ([[BELT], [BELT]], HOT),
    "a setting, with a line in each column": (
        [["Designation", BELT, BELT], ["Quantity", 2, 4], ["Pulley teeth", 25, 25]],
        HOT,
    ),
    "a column by title": ([["Description", "Z'z=|"], [BELT, 5]], {"columns": {"Z'z=|": "pulley_teeth"}}),
    "a column by letter": (
        [["Description", "Qty", "Qty"], [BELT, 2, 5]],
        {"columns": {"column C": "pulley_teeth"}},
    ),
    "no known title": (
        [["Aa", "Bb", "Cc"], ["AT10", 100, 1505]],
        {"columns": {"Aa": "profile", "Bb": "width_mm", "Cc": "length_mm"}},
    ),
    "a decimal mark": (
        [["Description", "Power", "rpm", "Pulley teeth"], [BELT, "1.500", 800, 25]],
        {"decimal": ","},
    ),
}


def checked(belts, content, format, lang=None, **choices):
    """The verdicts, and the checked file."""
    orders, target = open_list(belts, content, "order", **choices), io.BytesIO()
    write_list(orders, target, format, lang=lang)
    return [line.result.verdict for line in orders.lines()], target.getvalue()


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize(
    ("kind", "format"), [("csv", "csv"), ("csv", "xlsx"), ("csv", "jsonl"), ("xlsx", "xlsx")]
)
def test_an_invalid_line_stays_invalid_however_often_it_is_checked(belts, case, kind, format):
    rows, choices = CASES[case]
    content = xlsx(rows) if kind == "xlsx" else delimited(rows, ";").encode()
    first, content = checked(belts, content, format, "de", **choices)
    second, content = checked(belts, content, format)
    third, last = checked(belts, content, format)
    assert set(first) == {"invalid"}
    assert first == second == third
    assert format == "xlsx" or last == content


@pytest.mark.parametrize("format", ["xlsx", "csv"])
@pytest.mark.parametrize("names", [("Order", "Spares"), ("A+", "A-")])
def test_a_column_that_was_mapped_on_one_worksheet_stays_so(belts, format, names):
    sheets = {name: [["Description", "Pulley teeth"], [BELT, teeth]] for teeth, name in enumerate(names, 5)}
    columns = {f"{names[0]}!column B": "quantity"}
    first, content = checked(belts, xlsx(**sheets), format, columns=columns)
    assert first == checked(belts, content, format)[0] == ["ok", "invalid"]


def test_a_mapping_outlasts_an_inserted_column_and_holds_for_an_added_line(belts):
    _, content = checked(
        belts, xlsx([["Description", "Zz"], [BELT, 25]]), "xlsx", columns={"column B": "pulley_teeth"}
    )
    book, edited = openpyxl.load_workbook(io.BytesIO(content)), io.BytesIO()
    book.worksheets[0].append([BELT, 5])
    book.worksheets[0].insert_cols(1)
    book.save(edited)
    assert checked(belts, edited.getvalue(), "xlsx")[0] == ["ok", "invalid"]


def test_the_user_is_told_and_a_new_setting_takes_the_place_of_the_kept_one(belts):
    _, content = checked(belts, BELT.encode(), "csv", **HOT)
    assert any(
        told.is_warning and "earlier check" in told.text for told in notices(open_list(belts, content))
    )
    verdicts, content = checked(belts, content, "csv", settings={"Highest temperature": "40"})
    assert verdicts == checked(belts, content, "csv")[0] == ["ok"]


@pytest.mark.parametrize("other", ["--set max_temperature_c=40", "--set 'max", "--sett a=b"])
def test_options_that_differ_between_lines_or_are_garbled_are_refused(belts, other):
    _, content = checked(belts, f"{BELT}\n{BELT}".encode(), "csv", settings={"max_temperature_c": "120"})
    content = content.replace(b"--set max_temperature_c=120", other.encode(), 1)
    with pytest.raises(ConfiguratorError, match="kept from an earlier check"):
        open_list(belts, content)
