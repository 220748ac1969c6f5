"""Designations inside the words of an enquiry or an order line."""

import csv
import shlex
from pathlib import Path

import pytest
from test_spellings import SIZES, labelled, settings, value_of


def enquiries():
    with (Path(__file__).parent / "enquiries.csv").open(encoding="utf-8", newline="") as file:
        return [pytest.param(*row.values(), id=row["text"][:50]) for row in csv.DictReader(file)]


def doubts(result):
    """The reader's own findings that keep a line from being ok."""
    return [finding.rule for finding in result.findings if finding.problem and finding.severity != "note"]


def stated(result):
    return {name: value for name, value in result.inputs.items() if name not in (*SIZES, *result.assumed)}


@pytest.mark.parametrize(("text", "inputs", "verdicts"), enquiries())
def test_an_enquiry_gives_its_inputs_and_a_right_verdict(belts, text, inputs, verdicts):
    result, expected = belts.check(text), settings(shlex.split(inputs))
    assert {name: result.inputs.get(name) for name in expected} == expected
    assert result.verdict in verdicts.split()
    assert result.verdict == "incomplete" or "XQ7" in text or not doubts(result)


def test_clear_designations_are_read_rightly_and_nine_in_ten_without_a_flag(belts):
    unflagged = []
    for text, meaning in (line for line in labelled("enquiry-spellings.txt") if line[1] != ["held"]):
        result = belts.check(text)
        expected = dict(zip(SIZES, map(value_of, meaning), strict=False)) | settings(meaning[3:])
        unflagged.append(not doubts(result))
        assert doubts(result) or {name: result.inputs.get(name) for name in expected} == expected, text
    assert sum(unflagged) >= 0.9 * len(unflagged) > 0


def test_a_text_that_asks_for_more_than_can_be_read_is_never_ok(belts):
    held = [text for text, meaning in labelled("enquiry-spellings.txt") if meaning == ["held"]]
    assert held
    assert [text for text in held if belts.check(text).verdict == "ok"] == []


@pytest.mark.parametrize(
    ("text", "quantity", "article"),
    [
        ("4 x 25 AT10/1250", 4, None),
        ("25 AT10/1250 x 4", 4, None),
        ("two timing belts 25 AT10/1250", 2, None),
        ("offerta per n. 4 cinghie 25 AT10/1250", 4, None),
        ("Pos 10 Art. 100234 Zahnriemen 25 AT10/1250 4 Stk EUR 45,10", 4, "100234"),
        ("25 AT10/1250 qty: 12, delivery 15.03.2027, PO 4500123", 12, None),
        ("[TB-1250] Timing belt 25 AT10/1250", None, "TB-1250"),
        ("A12345 - Timing belt 25 AT10/1250", None, "A12345"),
        ("3. 25 AT10/1250 KW 12", None, None),
    ],
)
def test_quantity_and_article_number_are_kept(belts, text, quantity, article):
    result = belts.check(text).to_dict()
    assert (result["verdict"], result["quantity"], result["article"]) == ("ok", quantity, article)
    assert result["outputs"]["code"] == "25 AT10/1250"


@pytest.mark.parametrize(
    ("cell", "quantity", "rules"),
    [
        ("4 pcs", 4, []),
        (4.0, 4, []),
        ("", None, []),
        ("0", None, ["unreadable-input"]),
        ("10 m", None, ["unreadable-input"]),
        ("1.000", None, ["unreadable-input"]),
    ],
)
def test_a_quantity_field_is_a_count_or_a_question(belts, cell, quantity, rules):
    result = belts.check({"designation": "25 AT10/1250", "quantity": cell})
    assert (result.quantity, doubts(result)) == (quantity, rules)


def test_of_two_quantities_neither_is_believed(belts):
    result = belts.check({"designation": "2x 25 AT10/1250", "quantity": 3})
    assert (result.quantity, doubts(result)) == (None, ["conflicting-input"])
    assert doubts(belts.check("25 AT10/1250 2 pcs 3 pcs")) == ["unread-text"]


@pytest.mark.parametrize(
    ("words", "inputs"),
    [
        ("-20 °C", {"min_temperature_c": -20}),
        ("-20…+60°C", {"min_temperature_c": -20, "max_temperature_c": 60}),
        (", 20-60 °C", {"min_temperature_c": 20, "max_temperature_c": 60}),
        ("from 5 °C to 40 °C", {"min_temperature_c": 5, "max_temperature_c": 40}),
        ("min 5°C", {"min_temperature_c": 5}),
        ("212 °F", {"max_temperature_c": 100}),
        ("food contact", {"food_contact": True}),
        ("für Zahnscheibe mit 20 Zähnen", {"pulley_teeth": 20}),
        (", 91 teeth, pulley 20 teeth", {"pulley_teeth": 20}),
        ("1.5 kW 1450 rpm, z1=20", {"power_kw": 1.5, "speed_rpm": 1450, "pulley_teeth": 20}),
        ("cleats every 35 mm", {"flight_pitch_mm": 35}),
        ("Achsabstand 150", {"centre_distance_mm": 150}),
        ("PAZ without coating", {"facing": "PAZ"}),
        ("stainless not required", {}),
        ("pas de revêtement", {}),
    ],
)
def test_a_condition_is_read_where_its_unit_or_name_settles_it(belts, words, inputs):
    result = belts.check(f"16 T5/455 {words}")
    assert (stated(result), doubts(result)) == (inputs, [])


@pytest.mark.parametrize(
    "words",
    [
        "- 20 °C",
        "not over 60 °C",
        "90°",
        "instead of stainless",
        "nicht ohne PAZ",
        "not endless",
        "PAZ-free",
        "X PAZ",
        "par camion",
        "Kunde Müller Edelstahl",
    ],
)
def test_what_may_mean_something_else_sets_nothing_and_holds_the_line(belts, words):
    result = belts.check(f"16 T5/455 {words}")
    assert (stated(result), doubts(result)) == ({}, ["unread-text"])


def test_a_denial_of_what_a_column_states_is_a_conflict(belts):
    result = belts.check({"designation": "16 T5/455 ohne PAZ", "facing": "PAZ"})
    assert doubts(result) == ["conflicting-input"]


def test_a_coatings_family_is_a_question_among_its_members(belts):
    question = belts.check("25 T10/1500 SuperGrip 4 mm").findings[0]
    members = {reading["coating"] for reading in question.readings}
    assert members == {"SuperGrip green", "SuperGrip blue", "SuperGrip white FDA"}


@pytest.mark.parametrize("line", ["Gates PowerGrip", "Optibelt OMEGA", "Conti SYNCHROBELT"])
def test_a_product_line_of_rubber_is_an_elastomer_belt(belts, line):
    assert belts.check(f"{line} 800-8M-30").inputs["material"] == "elastomer"


def test_a_named_size_outranks_a_stray_number(belts):
    result = belts.check("T5 width 16 length 455, 20")
    assert (result.inputs["width_mm"], doubts(result)) == (16, ["unread-text"])


@pytest.mark.parametrize(
    "text",
    [
        "Freight",
        "Versandkosten",
        "Hex bolt M8x25",
        "Proximity sensor IME12",
        "V-belt SPZ 1000",
        "Pulley 40 AT10/24-2 bore 20H7",
        "Pulley 20 teeth T5 16mm",
        "Pulley for belt 16 T5/455",
        "16 T5/455 pulley",
        "Repair of belt 16 T5/457",
    ],
)
def test_another_article_gets_that_one_question(belts, text):
    result = belts.check({"designation": text, "remarks": "for 120 °C"})
    assert [finding.rule for finding in result.findings] == ["other-article"]
    assert (result.verdict, result.is_other_article) == ("incomplete", True)


@pytest.mark.parametrize("text", ["16 T5/455 with 2 pulleys", "Timing belt 16 T5/455 for gear box"])
def test_a_belt_that_mentions_another_article_stays_a_belt(belts, text):
    assert doubts(belts.check(text)) == ["unread-text"]


@pytest.mark.parametrize("between", [" ", ", ", "; ", " and ", " + ", "\n"])
@pytest.mark.parametrize("second", ["25 AT10/1250", "16 T5/460"])
def test_several_belts_in_one_text_are_a_question(belts, between, second):
    (finding,) = belts.check(f"16 T5/455{between}{second}").findings
    assert finding.rule == "ambiguous-designation"
    assert "2 products" in finding.message
