"""Orders as customers and their systems send them: what they demand holds, and clutter raises nothing."""

import csv
import io
import json
import subprocess
from pathlib import Path

import pytest
from list_files import HELD, OTHER, lines, ods, opened, outcomes, reasons, written, xlsx

FILES = Path(__file__).with_name("files")
OK, QUESTION, INVALID = "ok", "incomplete", "invalid"

# HELD: not ok as the plain belt, because what was said is read into the line or holds it back.
CSV_FILES = {
    "remarks/all-belts-title.csv": [HELD, HELD],
    "remarks/ambient-fda-titles.csv": [HELD] * 4,
    "remarks/continuation-rows.csv": [HELD] * 3,
    "remarks/footer-temperature.csv": [HELD, HELD],
    "remarks/long-text-column.csv": [HELD, HELD],
    "remarks/odoo-description.csv": [OK, HELD],
    "remarks/odoo-unquoted.csv": [OK, HELD],
    "remarks/product-and-size.csv": [HELD] * 3,
    "remarks/remark-requirements.csv": [HELD] * 3,
    "remarks/sap-deleted.csv": [HELD, OK],
    "layouts/belt-teeth.csv": [QUESTION, OK],
    "layouts/mixed-articles.csv": [OK, *[OTHER] * 7],
    "layouts/other-article-column.csv": [OK, OTHER, OTHER],
    "layouts/plus-text.csv": [OK] * 6,
    "layouts/sap-material.csv": [OK, OK],
    "layouts/second-designation.csv": [QUESTION, QUESTION],
    "layouts/side-by-side.csv": [QUESTION, QUESTION],
    "layouts/transposed.csv": [INVALID, OK],
    "layouts/unit-column.csv": [HELD, OK],
    "layouts/vertical-form.csv": [INVALID],
    "desks/demande-de-prix.csv": [OK],
    "desks/exact-inkooporder.csv": [OK, OK, HELD, OTHER],  # "the same as last time" may hide anything
    "desks/exact-opmerkingen.csv": [HELD, HELD, OK, HELD],
    "desks/maintenance-plain.csv": [OK, OK, OK],
    "desks/odoo-achat.csv": [OK, HELD, OTHER],
    "desks/ordine-con-nota.csv": [OK, HELD, OK],
    "desks/ordine-fornitore.csv": [OK, OK],
    "desks/sap-bestellung.csv": [OK, HELD, OK],
    "desks/size-in-second-row.csv": [OK, OK],
    "desks/wartung-abschnitte.csv": [OK, HELD, HELD, HELD],
}
WORKBOOKS = {
    "workbooks/comment.xlsx": [HELD, OK, OK],
    "workbooks/conditions-sheet.xlsx": [HELD] * 3,
    "workbooks/formula.xlsx": [QUESTION],
    "workbooks/hidden.xlsx": [OK, HELD, OK, HELD, HELD, HELD],
    "workbooks/merged.xlsx": [HELD, HELD],
    "workbooks/merged2row.xlsx": [HELD, OK],
    "workbooks/partstruck.xlsx": [QUESTION, QUESTION],
    "workbooks/struck.xlsx": [OK, HELD, OK],
    # Two of the spares have lengths that are not listed.
    "workbooks/styled.xlsx": [HELD, INVALID, HELD, INVALID, HELD, OTHER, HELD, HELD, OK],
    "workbooks/textbox.xlsx": [HELD] * 3,
}
OTHER_FILES = {
    "desks/navision-lines.tsv": [OK, HELD, OK, OTHER],
    "desks/odoo-lines.json": [OK, HELD],
    "desks/order-with-comment.yaml": [HELD, HELD],
    "desks/sap-me2m.txt": [OK, OK, OK],
    "desks/spares-by-hand.txt": [OK, HELD, OK],
    "desks/webshop-order.yaml": [OK, HELD],
    "workbooks/stray-cell.xlsx": [OK],
}
EXPECTED = CSV_FILES | WORKBOOKS | OTHER_FILES


def _lines(belts, name):
    return lines(belts, FILES / name, name)


def _rows(name):
    text = (FILES / name).read_text(encoding="utf-8")
    return list(csv.reader(io.StringIO(text), delimiter=";" if ";" in text else ","))


def _typed(rows):
    return [[int(cell) if cell.isdecimal() and cell[0] != "0" else cell for cell in row] for row in rows]


@pytest.mark.parametrize("name", EXPECTED)
def test_each_line_comes_out_as_the_customer_meant_it(belts, name):
    assert outcomes(_lines(belts, name), EXPECTED[name]) == EXPECTED[name]


@pytest.mark.parametrize("kind", ["xlsx", "ods", "json", "yaml"])
@pytest.mark.parametrize("name", CSV_FILES)
def test_the_same_rows_come_out_the_same_in_other_kinds_of_file(belts, name, kind):
    content = {"xlsx": xlsx, "ods": ods}.get(kind, json.dumps)(_typed(_rows(name)))
    assert outcomes(lines(belts, content, f"list.{kind}"), CSV_FILES[name]) == CSV_FILES[name]


@pytest.mark.parametrize("kind", ["ods", "xls"])
def test_the_workbooks_come_out_the_same_when_saved_by_libreoffice(belts, find_program, tmp_path, kind):
    # Saving calculates the formula, and the text box has no size that an older format could keep.
    names = [name for name in WORKBOOKS if "formula" not in name]
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [find_program("soffice"), profile, "--convert-to", kind, "--outdir", tmp_path]
    subprocess.run([*command, *(FILES / name for name in names)], check=True, capture_output=True)
    saved = {name: tmp_path / Path(name).with_suffix(f".{kind}").name for name in names}
    found = {name: outcomes(lines(belts, path, path.name), WORKBOOKS[name]) for name, path in saved.items()}
    assert found == {name: WORKBOOKS[name] for name in names}


@pytest.mark.parametrize("format", ["csv", "jsonl", "xlsx"])
@pytest.mark.parametrize("name", EXPECTED)
def test_checking_a_checked_list_again_passes_no_more_and_no_fewer_lines(belts, name, format):
    checked = written(opened(belts, FILES / name, name), format, lang="nl")
    again = lines(belts, checked, f"checked.{format}")
    assert [line.result.order_text() * (line.result.verdict == "ok") for line in again] == [
        line.result.order_text() * (line.result.verdict == "ok") for line in _lines(belts, name)
    ]


def test_the_next_row_is_read_into_its_line(belts):
    coated, stainless, hot = _lines(belts, "remarks/continuation-rows.csv")
    assert [line.row for line in (coated, stainless, hot)] == [2, 4, 6]
    assert (coated.result.inputs["coating"], coated.result.inputs["coating_thickness_mm"]) == (
        "Linatex HM",
        3,
    )
    assert (stainless.result.inputs["cord"], stainless.result.inputs["facing"]) == ("stainless", "PAZ")
    assert hot.result.inputs["max_temperature_c"] == 120
    assert _lines(belts, "workbooks/merged2row.xlsx")[0].result.inputs["coating"] == "Linatex HM"


def test_a_unit_in_its_own_column_or_in_the_number_format_is_converted(belts):
    metres, millimetres = _lines(belts, "layouts/unit-column.csv")
    assert (metres.result.inputs["width_mm"], metres.result.inputs["length_mm"]) == (16, 100_000)
    assert millimetres.result.inputs["length_mm"] == 1200
    shown = _lines(belts, "workbooks/formats.xlsx")
    assert [line.result.inputs.get("length_mm") for line in shown] == [1500, 15_000, None, 15_000]
    assert shown[2].result.verdict == "incomplete"
    assert _lines(belts, "desks/demande-de-prix.csv")[0].result.inputs["length_mm"] == 1200


def test_a_line_that_was_withdrawn_says_how(belts):
    assert "struck out" in reasons(_lines(belts, "workbooks/struck.xlsx")[1])
    assert "'PAZ' is struck out" in reasons(_lines(belts, "workbooks/partstruck.xlsx")[0])
    hidden = _lines(belts, "workbooks/hidden.xlsx")
    assert "is hidden" in reasons(hidden[1])
    assert "hidden worksheet" in reasons(hidden[3])
    assert "Deletion Indicator" in reasons(_lines(belts, "remarks/sap-deleted.csv")[0])


def test_quantity_and_article_are_fields_of_the_line(belts):
    def fields(name):
        return [(line.result.quantity, line.result.article) for line in _lines(belts, name)]

    assert fields("layouts/sap-material.csv") == [(2, "4711001"), (2, "4711002")]
    assert fields("desks/size-in-second-row.csv") == [(2, "BT-1001"), (4, "BT-1002")]
    assert fields("desks/navision-lines.tsv")[:2] == [(2, "70010"), (4, "70011")]
    assert fields("desks/webshop-order.yaml") == [(2, "00451"), (4, "00452")]
    assert [quantity for quantity, _ in fields("layouts/transposed.csv")] == [2, 4]
