"""What cells tell where titles do not, and what keeps a line from being ok though it is not read."""

import io
import json

import openpyxl
import pytest
from list_files import delimited, lines, opened, reasons, verdicts, written, xlsx

from configurator import ConfiguratorError

KINDS = {
    "list.xlsx": xlsx,
    "pasted": lambda rows: delimited(rows, "\t"),
    "semicolons.csv": lambda rows: delimited(rows, ";"),
    "commas.csv": delimited,
    "list.json": json.dumps,
}
in_every_kind = pytest.mark.parametrize("name", KINDS)


@in_every_kind
@pytest.mark.parametrize(
    ("rows", "codes"),
    [
        ([["00017", "25 T5/500", 2], ["00018", "50 AT10/1500", 4]], ["25 T5/500", "50 AT10/1500"]),
        ([["T5", 25, 500], ["AT10", 50, 1500]], ["25 T5/500", "50 AT10/1500"]),
        ([["25 T5/500", "PAZ", 2], ["25 T5/455", "", 4]], ["25 T5/500-PAZ", "25 T5/455"]),
        ([["25 T5/500", 2, "m"]], [None]),
        ([["Type", "Width", "Length"], ["T5", 25, 500]], ["25 T5/500"]),
        ([["Profile", "Count"], ["25 T5/500", 2]], ["25 T5/500"]),
        ([["Description", "Size"], ["Timing belt PAZ", "25 T5/500"]], ["25 T5/500-PAZ"]),
        ([["Bezeichnung 1", "Bezeichnung 2"], ["25 T5/500", "PAZ"]], ["25 T5/500-PAZ"]),
    ],
)
def test_columns_are_told_by_their_cells(belts, name, rows, codes):
    assert [line.result.outputs.get("code") for line in lines(belts, KINDS[name](rows), name)] == codes


@in_every_kind
@pytest.mark.parametrize("rows", [[["AT10/1500", 25], ["T5/500", 10]], [[25, "AT10/1500"], [10, "T5/500"]]])
def test_a_quantity_does_not_pass_for_a_missing_width(belts, name, rows):
    assert {"ok", "review"}.isdisjoint(verdicts(belts, KINDS[name](rows), name))


@in_every_kind
@pytest.mark.parametrize("row", [["AT10", 25, 1500, 50], ["AT10", 1500, 25], [25, "AT10", 1500]])
def test_bare_figures_are_not_guessed_at_if_one_could_be_a_quantity(belts, name, row):
    with pytest.raises(ConfiguratorError, match="--map"):
        lines(belts, KINDS[name]([row, row]), name)


def test_a_decimal_comma_in_every_line_is_no_delimiter(belts):
    found = lines(belts, "12,7 L/762\n25,4 H/1270\n")
    assert [line.result.inputs["width_mm"] for line in found] == [12.7, 25.4]


@pytest.mark.parametrize(
    ("title", "cell", "verdict"),
    [
        ("temprature", "120", "review"),
        ("temprature", "80-120", "review"),
        ("temprature", "", "ok"),
        ("widht", "50", "review"),
        ("widht", "25", "ok"),
        ("Coatng", "Linatex HM", "review"),
        ("Pulley teeth small", "5", "review"),
        ("Length tolerance", "0.5", "review"),
        ("Material number", "4711", "ok"),
        ("Reference", "A-17", "ok"),
        ("Marge", "12", "ok"),
        ("Profit", "12", "ok"),
    ],
)
def test_a_near_miss_that_holds_a_value_is_not_ok(belts, title, cell, verdict):
    text = f"designation;{title}\n25 T5/500;{cell}\n"
    assert verdicts(belts, text) == [verdict]
    assert verdicts(belts, text, columns={title: ""}) == ["ok"]


def test_the_unread_cell_is_named_and_marked(belts):
    orders = opened(belts, "designation;temprature\n25 T5/500;120\n")
    assert "'temprature': “temprature: 120”" in reasons(next(orders.lines()))
    sheet = openpyxl.load_workbook(io.BytesIO(written(orders, "xlsx"))).worksheets[0]
    assert [bool(sheet[at].fill.fill_type) for at in ("A2", "B2")] == [False, True]


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("Temperature: 120 °C;\ndesignation;Count\n25 T5/500;1\n", "invalid"),
        ("Temperatur:;120\nPos;Description;Count\n1;25 T5/500;1\n", "invalid"),
        ("T: 0512 33 44;Material: see below\nPos;Description;Count\n1;25 T5/500;1\n", "ok"),
        ('{"max_temperature_c": 120, "lines": [{"designation": "25 T5/500"}]}', "invalid"),
        ('{"description": "Spares", "id": 7, "lines": [{"designation": "25 T5/500"}]}', "ok"),
        ('[{"designation": "25 T5/500", "drive": {"pulley_teeth": 5}}]', "invalid"),
        ('[{"designation": "25 T5/500", "customer": {"town": "Delft"}}]', "ok"),
    ],
)
def test_an_input_outside_the_columns_is_not_ok(belts, text, verdict):
    assert verdicts(belts, text, "piped") == [verdict]


@pytest.mark.parametrize(
    "document",
    [
        {"order": {"number": 7, "lines": [{"designation": "25 T5/500"}, {"designation": "25 T5/501"}]}},
        {"00017": {"designation": "25 T5/500"}, "00018": {"designation": "25 T5/501"}},
    ],
)
def test_a_list_is_found_within_objects(belts, document):
    assert verdicts(belts, json.dumps(document), "list.json") == ["ok", "invalid"]


def test_a_total_may_have_words_in_the_columns_that_are_not_read(belts):
    assert verdicts(belts, "designation;Count;Unit\n25 T5/500;4;pieces\nTotal;4;pieces\n") == ["ok"]


def test_a_customers_sheet_is_not_dropped_for_having_the_summarys_title(belts):
    sheet = [["Order list check"], ["designation"], ["25 T5/501"]]
    assert verdicts(belts, xlsx([["25 T5/500"]], sheet), "list.xlsx") == ["ok", "invalid"]
