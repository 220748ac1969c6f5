"""The form and its address never give an ok that the same line would not get elsewhere."""

import datetime
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.configuration import Configuration, exact_text, query_of
from configurator.orders import configurations_in
from configurator.reading.values import InUnit, Unreadable
from configurator.web.pages.form.live import LiveForm


def opened(belts, query):
    return Configuration.from_address(belts, parse_qsl(query, keep_blank_values=True))


def reopened(configuration):
    return opened(configuration.product, query_of(configuration.pairs))


def rules_of(configuration):
    return [finding.rule for finding in reopened(configuration).result.findings]


def test_a_plain_address_means_what_it_means_to_the_api(belts):
    assert rules_of(opened(belts, "designation=50 T10/5000&width_mm=75")) == ["conflicting-input"]


def test_an_edited_field_overrules_the_pasted_text(belts):
    result = reopened(opened(belts, "designation=50 T10/5000").edit("width_mm", "75")).result
    assert result.output("code") == "75 T10/5000"


def test_an_emptied_field_overrules_the_pasted_text(belts):
    assert rules_of(opened(belts, "designation=50 T10/5000").edit("width_mm", "")) == ["missing-input"]


@pytest.mark.parametrize(
    ("edits", "quantity"),
    [
        ([("quantity", "60")], 60),
        ([("quantity", "60"), ("width_mm", "75"), ("_retyped", "50 T10/5000 V")], 60),
        ([("quantity", "60"), ("_retyped", "8x 50 T10/5000")], 8),
        ([("quantity", "many"), ("quantity", "9")], 9),
        ([("quantity", "")], 7),
        ([("quantity", "60"), ("designation", "25 T5/500")], None),
    ],
)
def test_the_quantity_is_the_last_one_given_in_its_field_or_the_text(belts, edits, quantity):
    form = opened(belts, "designation=7 Stück 50 T10/5000")
    for name, text in edits:
        form = reopened(form.edit(name, text))
    assert (form.result.quantity, form.result.quotable) == (quantity, True)
    assert form.quantity_text == str(quantity or "")


@pytest.mark.parametrize("text", ["1.000", "0", "many"])
def test_an_unclear_quantity_stays_in_its_field_and_holds_the_line(belts, text):
    form = reopened(opened(belts, "designation=7x 50 T10/5000").edit("quantity", text))
    assert (form.quantity_text, form.result.verdict) == (text, "incomplete")


def test_unread_words_outlast_edits_of_the_fields(belts):
    assert rules_of(opened(belts, "designation=50 T10/5000 zebra").edit("width_mm", "75")) == ["unread-text"]


def test_a_question_stays_until_it_is_answered(belts):
    asked = opened(belts, "designation=50 T10/5000 V M")
    assert rules_of(asked.edit("width_mm", "75")) == ["ambiguous-designation"]
    assert rules_of(asked.edit("construction", "open").edit("construction", "")) == ["ambiguous-designation"]
    assert reopened(asked.edit("construction", "open")).result.verdict == "ok"


@pytest.mark.parametrize(
    "last", ["designation=50 T10/5000 V-PAZ", "profile=T10&width_mm=50", "designation=T10&remarks=stainless"]
)
@pytest.mark.parametrize("texts", [["25 T5/500"], ["", "25 T5/500"]])
def test_a_new_text_keeps_nothing_of_the_last_enquiry(belts, last, texts):
    form = opened(belts, f"{last}&flight_count=100&power_kw=2&quantity=4").edit("length_mm", "6000")
    for text in texts:
        form = reopened(form.edit("designation", text))
    assert form.pairs == [("designation", "25 T5/500")]


def test_a_first_text_keeps_the_application_that_was_typed_before_it(belts):
    after = reopened(opened(belts, "pulley_teeth=20").edit("designation", "25 T5/500"))
    assert after.known == {"profile": "T5", "width_mm": 25, "length_mm": 500, "pulley_teeth": 20}


def typed_over(belts, query, *edits):
    """Each edit is a request of its own, so the form has only its address and its posted memory."""
    form = LiveForm.opened(opened(belts, query))
    for edit in edits:
        memory, form = parse_qsl(form.memory), LiveForm.opened(reopened(form.configuration))
        for name, text in (*memory, edit):
            form = form.edit(name, text)
    return form


def key_by_key(text):
    return [("designation", text[0]), *(("_retyped", text[:end]) for end in range(2, len(text) + 1))]


@pytest.mark.parametrize("text", ["25 T5/500", "T5/500 breed 25", "Zahnriemen 16 AT5/780"])
@pytest.mark.parametrize(
    "last", ["profile=T10&width_mm=50&length_mm=5000&", "designation=50 T10/5000&", "width_mm=50&", ""]
)
def test_a_text_typed_key_by_key_does_what_it_does_when_pasted_and_loses_no_field_unsaid(belts, last, text):
    query = f"{last}flight_count=100&food_contact=yes&quantity=4"
    typed = typed_over(belts, query, *key_by_key(text))
    pasted = typed_over(belts, query, ("designation", text))
    assert typed.configuration.typed == pasted.configuration.typed
    for form in (typed, pasted):
        told = form.cleared if last else form.kept
        assert told.typed == {"flight_count": "100", "food_contact": "yes", "quantity": "4"}


def test_a_remark_and_an_unread_cell_are_put_back_as_they_were(belts):
    query = "designation=50 T10/5000&remarks=stainless&speed_rpm=1500&_unread=speed_rpm"
    form = typed_over(belts, query, ("designation", ""), ("designation", "25 T5/500"))
    restored = reopened(form.with_cleared())
    assert (restored.known["cord"], restored.result.verdict) == ("stainless", "incomplete")


def test_several_belts_in_the_text_are_lines_that_each_get_the_fields_and_what_is_said_of_all(belts):
    text = "Dear Anna,\n\n2x 25 T5/500\n4x 50 AT10/1500\n\nAll belts with stainless cords.\n\nKind regards"
    lines = [
        reopened(line).result
        for line in configurations_in(opened(belts, "pulley_teeth=20").edit("designation", text))
    ]
    read = [(line.quantity, *map(line.inputs.get, ("profile", "cord", "pulley_teeth"))) for line in lines]
    assert read == [(2, "T5", "stainless", 20), (4, "AT10", "stainless", 20)]


@pytest.mark.parametrize(
    ("keystrokes", "code"),
    [
        (["50 T10/5000 P", "50 T10/5000 PAZ"], "75 T10/5000-PAZ"),
        (["50 T10/", "50 T", "50 T10/6000"], "75 T10/6000"),
        (["32 T10/5000"], "32 T10/5000"),
        (["", "50 T10/6000"], "50 T10/6000"),
    ],
)
def test_retyping_the_text_keeps_a_correction_until_it_is_restated(belts, keystrokes, code):
    configuration = opened(belts, "designation=50 T10/5000").edit("width_mm", "75")
    for text in keystrokes:
        configuration = reopened(configuration.edit("_retyped", text))
    assert configuration.result.output("code") == code


def test_changing_an_early_choice_keeps_the_later_ones(belts):
    before = opened(belts, "profile=T5&width_mm=10&length_mm=455&pulley_teeth=12")
    after = reopened(before.edit("profile", "T20"))
    assert after.known == before.known | {"profile": "T20"}
    assert after.result.verdict == "invalid"


@pytest.mark.parametrize("stray", ["pulley_teth=5", "width_mm=60", "Width=60", "_changed=nothing", "zz="])
def test_a_stray_parameter_is_named_and_asked_about_until_it_is_removed(belts, stray):
    configuration = opened(belts, f"profile=T10&width_mm=50&length_mm=5000&{stray}").edit("length_mm", "6000")
    result = reopened(configuration).result
    assert result.verdict == "incomplete"
    assert stray in result.findings[0].message
    assert configuration.without(configuration.unused[0]).result.verdict == "ok"


def test_an_unclear_number_is_asked_about(belts):
    assert rules_of(opened(belts, "profile=T10&width_mm=50").edit("length_mm", "1.500")) == [
        "unreadable-input"
    ]


@given(
    number=st.floats(1e-9, 1e11) | st.integers(1, 999_999).map(lambda thousandths: thousandths / 1000),
    lang=st.sampled_from(["en", "de"]),
)
def test_a_number_that_we_write_reads_back_exactly(belts, number, lang):
    assert belts.reader.cells["length_mm"].read(exact_text(number, lang)) == number


@pytest.mark.parametrize(
    ("cells", "decimal"),
    [
        ({"centre_distance_mm": 771.525}, None),
        ({"power_kw": 1.125, "speed_rpm": 800, "pulley_teeth": 25}, None),
        ({"speed_rpm": "1.500"}, ","),
        ({"speed_rpm": "1.500"}, None),
        ({"length_mm": InUnit("1,5", "m")}, ","),
        ({"length_mm": InUnit("1500", "kg")}, None),
        ({"machining": "perforated; back ground", "food_contact": "nee"}, None),
        ({"flight_number": datetime.date(2027, 1, 5)}, None),
        ({"flight_number": Unreadable("#N/A", "lists.error_cell", {"column": "F", "text": "#N/A"})}, None),
        ({"designation": Unreadable("100 AT10/1500", "lists.surplus_cells", {"text": "5"})}, None),
    ],
)
def test_a_list_line_opens_in_the_form_with_the_same_result(belts, cells, decimal):
    line = {"designation": "100 AT10/1500", **cells}
    in_list = belts.check(line, decimal=decimal)
    in_form = reopened(Configuration.from_line(belts, line, decimal)).result
    assert (in_form.verdict, in_form.inputs) == (in_list.verdict, in_list.inputs)
