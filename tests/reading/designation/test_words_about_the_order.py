"""Words that speak of the order beside a designation: a size that is still to come, and the quantity."""

import pytest


@pytest.mark.parametrize(
    "remark",
    ["(Breite folgt)", "Breite folgt", "width to follow", "(breedte volgt)", "largeur à confirmer",
     "(larghezza da definire)", "Breite: noch offen", "Breite wie gehabt", "width tbd"],
)  # fmt: skip
def test_a_size_that_is_announced_takes_no_number_from_the_code(belts, remark):
    result = belts.check(f"T5/840 {remark}")
    missing = [finding.inputs for finding in result.findings if finding.rule == "missing-input"]
    assert (result.inputs.get("length_mm"), missing) == (840, [("width_mm",)])


@pytest.mark.parametrize("text", ["AT10/25 breit", "AT10 25 (Breite) 1500 (Länge)", "AT10/25 breit endlos"])
def test_a_name_behind_its_number_still_labels_it(belts, text):
    assert belts.check(text).inputs["width_mm"] == 25


@pytest.mark.parametrize(
    "text",
    ["2 Stück 25 T5/990", "2 Stk. 25 T5/990", "2x 25 T5/990", "2 x 25 T5/990", "25 T5/990 x 2",
     "25 T5/990, 2 pcs", "25 T5/990 (2 pcs)", "Qty: 2, 25 T5/990", "25 T5/990"],
)  # fmt: skip
def test_a_text_can_be_had_without_its_quantity(belts, text):
    assert belts.reader.designations.without_quantity(text) == "25 T5/990"


@pytest.mark.parametrize(
    ("text", "rest"),
    [
        ("T5 16mmx500, 4 pcs", "T5 16mmx500"),
        ("T5,10,455 (2 Stk) PAZ", "T5,10,455 PAZ"),
        ("25 T10/1500PAZV 12 stuks a.u.b.", "25 T10/1500PAZV a.u.b."),
    ],
)
def test_the_quantity_is_cut_from_a_text_whose_words_run_together(belts, text, rest):
    assert belts.reader.designations.without_quantity(text) == rest
