"""Whatever is said about a line is read into it or holds it back, and what is harmless raises nothing."""

import pickle
from pathlib import Path

import pytest

from configurator.base.wording import Wording
from configurator.product import Product
from configurator.reading.remarks import REMARKS, Remark

PLAIN = "25 AT10/1200"


def labelled(expectation):
    lines = (Path(__file__).parent / "remarks.txt").read_text(encoding="utf-8").splitlines()
    rows = [[field.strip() for field in line.split("|", 3)] for line in lines if line.startswith(expectation)]
    return [Remark(text.replace("\\n", "\n"), title=title, scope=scope) for _, scope, title, text in rows]


def check(belts, *remarks, designation=PLAIN):
    return belts.check({"designation": designation, REMARKS: remarks})


def own_rules(result):
    return [finding.rule for finding in result.findings if finding.problem]


def added(result):
    given = (name for name in result.inputs if name not in result.assumed)
    return {name: result.inputs[name] for name in given if name not in ("profile", "width_mm", "length_mm")}


def test_nine_in_ten_harmless_remarks_raise_nothing_and_none_changes_the_line(belts):
    results = [check(belts, remark) for remark in labelled("harmless")]
    assert not any(map(added, results))
    assert sum(not own_rules(result) for result in results) >= 0.9 * len(results) > 0


def test_a_requirement_is_read_or_holds_the_line(belts):
    remarks = labelled("held")
    assert remarks
    assert [remark.text for remark in remarks if not own_rules(check(belts, remark))] == []
    assert not any(belts.reader.is_harmless(remark.text, remark.title, remark.scope) for remark in remarks)


def test_a_negation_is_never_read_as_its_opposite(belts):
    remarks = labelled("denies")
    assert remarks
    assert [remark.text for remark in remarks if added(check(belts, remark))] == []


@pytest.mark.parametrize(
    ("title", "text", "inputs"),
    [
        ("Remark", "runs at 120 °C", {"max_temperature_c": 120}),
        ("Remark", "food contact, FDA required", {"food_contact": True, "compound": "fda"}),
        ("Remark", "pulley 8 teeth", {"pulley_teeth": 8}),
        ("Remark", "Delivery week 12, stainless cords", {"cord": "stainless"}),
        ("", "with Linatex HM 3 mm on the back", {"coating": "Linatex HM", "coating_thickness_mm": 3}),
        (
            "",
            "verschweißt, mit 100 Nocken 6 mm dick",
            {"construction": "welded", "flight_count": 100, "flight_thickness_mm": 6},
        ),
        ("Product", "Double-sided timing belt", {"double_sided": True}),
        ("Description", f"[TB-1200] Timing belt {PLAIN}\nPAZ", {"facing": "PAZ"}),
        ("Operating temp.", "120", {"max_temperature_c": 120}),
        ("Ambient", "-5 °C", {"min_temperature_c": -5}),
        ("FDA", "yes", {"compound": "fda"}),
        ("Stainless", "x", {"cord": "stainless"}),
        ("Fabric facing", "PAZ", {"facing": "PAZ"}),
    ],
)
def test_what_can_be_read_is_entered_with_a_note(belts, title, text, inputs):
    result = check(belts, Remark(text, title=title))
    assert (added(result), own_rules(result)) == (inputs, ["remark-read"])


@pytest.mark.parametrize(
    ("title", "text", "rule"),
    [
        ("New description", "25 AT10/1205", "conflicting-input"),
        ("Deletion indicator", "L", "withheld-line"),
        ("Status", "storniert", "withheld-line"),
        ("Item", "Clamping plate", "other-article"),
        ("Oil", "yes", "unread-text"),
        ("temprature", "120", "unread-text"),
        ("Old version", "stainless", "unread-text"),
        ("Remark", "not endless", "unread-text"),
        ("Remark", "2 pcs with PAZ", "unread-text"),
        ("Remark", "Do we need stainless cords?", "unread-text"),
        ("Remark", "Surcharge for stainless cords", "unread-text"),
        ("Remark", "anything but stainless", "unread-text"),
        ("Remark", "Without:\n- PAZ\n- Linatex", "unread-text"),
    ],
)
def test_what_cannot_be_entered_holds_the_line(belts, title, text, rule):
    result = check(belts, Remark(text, title=title))
    assert (added(result), own_rules(result)) == ({}, [rule])


@pytest.mark.parametrize(
    ("title", "text"),
    [
        ("", "Week 12"),
        ("", "urgent"),
        ("", "no coating"),
        ("Status", "open"),
        ("Oil", "no"),
        ("Customer", "Stainless Steel Works Ltd"),
        ("Material", "4711001"),
        ("Last changed", "2027-03-04"),
        ("widht", "25"),
    ],
)
def test_what_is_harmless_or_already_so_raises_nothing(belts, title, text):
    result = check(belts, Remark(text, title=title))
    assert (added(result), own_rules(result)) == ({}, [])


def test_a_denial_conflicts_with_what_any_other_text_states(belts):
    assert "conflicting-input" in own_rules(check(belts, "no PAZ", "with PAZ"))


def test_a_remark_of_unclear_scope_holds_only_the_lines_that_it_would_change(belts):
    remark = Remark("stainless cords", scope="unclear")
    plain, stainless = check(belts, remark), check(belts, remark, designation=f"{PLAIN} inox")
    assert (plain.inputs["cord"], own_rules(plain)) == ("steel", ["unread-text"])
    assert own_rules(stainless) == []


def test_a_remark_for_all_that_names_a_position_is_read_into_none(belts):
    result = check(belts, Remark("Pos. 20 in stainless", scope="all"))
    assert (added(result), own_rules(result)) == ({}, ["unread-text"])


@pytest.mark.parametrize(("lang", "place"), [("en", "Accompanying text"), ("de", "Begleittext")])
def test_a_finding_names_the_place_and_quotes_the_text(belts, lang, place):
    remark = pickle.loads(pickle.dumps(Remark("must be kosher", Wording("remarks.in_text"))))
    message = check(belts, remark).findings[0].message_in(lang)
    assert message.startswith(f"{place}: ")
    assert "must be kosher" in message


def test_a_reason_holds_the_line_whatever_the_text(belts):
    result = check(belts, Remark("urgent", reason=Wording("remarks.changed")))
    assert (result.verdict, own_rules(result)) == ("incomplete", ["withheld-line"])


def test_plain_text_is_a_remark_too(belts):
    assert belts.check({"designation": PLAIN, "remarks": "for 120 °C"}).verdict == "invalid"


def test_the_words_of_the_language_serve_another_product():
    bands = Product.load(product="steel-band")
    line = "Please quote 4 pcs steel band 10 x 0.1"
    plain = check(bands, "delivery week 12", designation=line)
    assert (plain.quantity, plain.inputs["width_mm"], "unread-text" in own_rules(plain)) == (4, 10, False)
    assert "unread-text" in own_rules(check(bands, "must be rustproof", designation=line))


@pytest.mark.parametrize("name", ["Zoë Müller", "Zoe\u0308 Mu\u0308ller"])
def test_a_name_is_harmless_however_its_accents_are_stored(belts, name):
    assert own_rules(check(belts, Remark(name, title="Remark"))) == []
