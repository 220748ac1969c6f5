"""Each sentence gets one verdict with its reason, and passes only on evidence that it is harmless."""

import subprocess
import sys

import pytest

from configurator import Configurator
from configurator.base.spots import Spot
from configurator.orders import open_list
from configurator.orders.report.notices import passed_over
from configurator.reading.free_text.classifier import stored_weights
from configurator.reading.remarks import Remark, remark_from_json, remark_to_json
from configurator.reading.sentences import sentence_key
from training.data import fingerprint

A, B = "25 T10/1250", "16 AT5/600"


def check(belts, remark, designation=f"4 pcs {A}"):
    return belts.check({"designation": designation, "remarks": [remark]})


def lines_of(belts, text):
    return [line.result for line in open_list(belts, text).lines()]


def test_the_shipped_weights_are_those_of_the_training_data():
    assert stored_weights()["fingerprint"] == fingerprint(), "run: make generated"


@pytest.mark.slow
def test_the_weights_are_loaded_only_for_a_sentence_and_need_no_library():
    program = f"""
import sys
from configurator import Configurator
belts, module = Configurator.load(), "configurator.reading.free_text.classifier"
belts.check("4 pcs {A}")
assert module not in sys.modules
belts.check({{"designation": "{A}", "remarks": "Thank you for the quick reply."}})
assert module in sys.modules and not {{"sklearn", "numpy"}} & sys.modules.keys()
"""
    subprocess.run([sys.executable, "-c", program], check=True)


@pytest.mark.parametrize(
    ("text", "verdict", "reason"),
    [
        ("With stainless cords.", "read", None),
        ("Please confirm the delivery date.", "harmless", None),
        ("Can you recommend a coating?", "doubt", "product"),
        ("Leave 3 mm spare.", "doubt", "size"),
        ("Quantity should be 8", "doubt", "quantity"),
        ("Bitte noch nicht fertigen, wir melden uns.", "doubt", "stop"),
        ("Nous attendons toujours la livraison promise.", "doubt", "complaint"),
        ("Must be kosher.", "doubt", "unknown"),
    ],
)
def test_a_sentence_has_a_verdict_and_a_reason(belts, text, verdict, reason):
    (sentence,) = belts.reader.judge(Remark(text))
    assert sentence[:3] == (text, verdict, reason)
    assert not sentence.can_be_remembered  # the one that is merely unknown has a technical word


def test_a_finding_quotes_its_whole_sentence_and_no_other(belts):
    stop = "Please do not go ahead until you hear from me."
    (finding,) = check(belts, f"Thanks for the quote. {stop} Kind regards").findings
    assert f"“{stop}”" in finding.message


def test_stationery_needs_less_evidence_but_a_plain_demand_holds_there_too(belts):
    def passes(text, zone):
        return belts.reader.passes(Remark(text, scope="all", spot=Spot(zone)))

    assert not passes("Xanthe Quorvik zelmo", "body")
    assert passes("Xanthe Quorvik zelmo", "signature")
    assert not passes("Order cancelled", "letterhead")
    assert not passes("All parts must be resistant to acid", "footer")


@pytest.mark.parametrize("zone", ["letterhead", "footer", "signature"])
@pytest.mark.parametrize(
    ("text", "passes"),
    [
        ("second quality", False),
        ("Pas encore validé", False),
        ("Doppelte Menge bitte", False),
        ("Iets langer graag", False),
        ("Vedi schizzo", False),
        ("CPT - CARRIAGE PAID TO", True),
        ("Verbleibender Restbetrag", True),
        ("Westland Foods Ltd", True),
        ("Serial K7TQ42ZM9PX1", True),
        ("Règlement à 30 jours par virement.", True),
    ],
)
def test_in_stationery_a_label_passes_and_a_terse_instruction_holds(belts, text, passes, zone):
    assert belts.reader.passes(Remark(text, scope="all", spot=Spot(zone))) == passes


@pytest.mark.parametrize(
    "text",
    [
        f"We want to return 4 pcs {A}",
        f"Wir senden 4 Stück {A} zurück",
        f"Waar blijven de 4 stuks {A}?",
        f"L'ancienne courroie était une {A}",
        f"Ci avete consegnato 4 pz {A}",
    ],
)
def test_what_is_not_a_new_order_is_held_and_says_why(belts, text):
    (result,) = lines_of(belts, text)
    assert result.verdict != "ok"
    assert any("a return, a complaint, a reminder" in finding.message for finding in result.findings)


@pytest.mark.parametrize(
    "text", ["We want to return {a} and {b}.", "We return the following:\n{a}\n{b}", "Retoure: {a}\n{b}"]
)
def test_a_return_holds_every_item_that_it_introduces(belts, text):
    results = lines_of(belts, text.format(a=f"4 pcs {A}", b=f"2 pcs {B}"))
    assert [result.verdict == "ok" for result in results] == [False, False]


@pytest.mark.parametrize(
    "row",
    [
        "Ouvert de 8h30 à 12h00",
        "Réception 8H00 - 16H30",
        "Codice destinatario M5UX4H7",
        "https://example.com/r?id=u5X5e6zSL35Ve0-T10",
        "Bohrung 20 H7",
    ],
)
def test_hours_codes_links_and_fits_are_no_belts(belts, row):
    results = lines_of(belts, f"4 pcs {A}\n\n{row}")
    assert [result.inputs["profile"] for result in results if result.inputs.get("profile")] == ["T10"]


def test_a_position_of_an_unknown_profile_is_a_line_of_its_own(belts):
    lines = belts.reader.split(f"{A}\n25 QT12/1200\n{B}").lines
    assert lines == [A, "25 QT12/1200", B]


def test_a_shop_text_with_its_attributes_is_one_belt_with_the_quantity_of_the_letter(belts):
    text = "We need 6 pieces.\n\nTiming belt T5-455-16\nProfile: T5\nLength: 455 mm\nWidth: 16 mm"
    assert [(each.verdict, each.quantity) for each in lines_of(belts, text)] == [("ok", 6)]


@pytest.mark.parametrize("text", ["We need 8.", "8 please", "Please deliver 10 pcs by Friday."])
def test_a_figure_in_the_letter_that_may_be_a_quantity_holds_the_line(belts, text):
    (result,) = lines_of(belts, f"4 pcs {A}\n\n{text}")
    assert "Is the quantity right?" in result.findings[0].message


def test_another_quantity_in_a_remark_holds_the_line(belts):
    assert [check(belts, text).verdict == "ok" for text in ("6 pcs", "4 pcs")] == [False, True]


@pytest.mark.parametrize(
    ("text", "change"),
    [
        ("Change item 2 to 32 mm", {"width_mm": 32}),
        ("Please change item 2 from 25 mm to 32 mm.", {"width_mm": 32}),
        ("Pos. 2 bitte auf Länge 1400 mm ändern", {"length_mm": 1400}),
    ],
)
def test_a_change_holds_the_line_and_is_offered(belts, text, change):
    result = check(belts, text)
    assert (result.verdict, result.inputs["width_mm"]) == ("incomplete", 25)
    assert [finding.readings for finding in result.findings] == [[change]]


def test_a_doubt_about_the_order_is_one_thing_and_is_dismissed_by_its_key(belts):
    remark = Remark("Must be kosher. Do not start before I call.", scope="all")
    first, second = (
        [finding.problem.order_doubt for finding in check(belts, remark, code).findings] for code in (A, B)
    )
    assert first == second == ["must be kosher", "do not start before i call"]
    stored = remark_from_json(remark_to_json(remark._replace(dismissed=(first[0],))))
    assert [finding.problem.order_doubt for finding in check(belts, stored).findings] == first[1:]


def test_a_key_leaves_out_dates_pages_and_sums_but_no_other_figure():
    key = sentence_key("Printed 12.03.2027, page 1 of 2, total EUR 1.250,00, form 7")
    assert key == sentence_key("Printed 4 April 2027,  Page 2 of 3, total EUR 80,10, form 7.")
    assert key != sentence_key("Printed 12.03.2027, page 1 of 2, total EUR 1.250,00, form 8")


def test_an_order_gives_each_text_once_and_can_show_what_was_passed_over(belts):
    rows = (
        f"Description;Qty;Remark\n{A};2;urgent\n{B};2;urgent\n{A};1;stainless cords\n{B};1;must be kosher\n"
    )
    order = open_list(belts, rows.encode(), "order.csv")
    found = [(text.sentence.text, text.sentence.verdict, text.remark.spot.row) for text in order.texts()]
    assert found == [
        ("urgent", "harmless", 2),
        ("stainless cords", "read", 4),
        ("must be kosher", "doubt", 5),
    ]
    assert [notice.text for notice in passed_over(order)] == ["Column 'Remark': passed over “urgent”"]


def test_a_house_adds_example_sentences(small_rules):
    rules = """
inputs:
  width_mm: {label: {en: Width}, type: number, unit: mm, required: true}
reading:
  harmless_sentences: [Zorp scheme 12 covers this order]
  sentences_that_matter: [delivery to gate 9]
"""
    house = Configurator.load(small_rules(rules))

    def passes(text):
        return house.check({"width_mm": 20, "remarks": text}).verdict == "ok"

    assert passes("ZORP scheme 48 covers this order.")
    assert not passes("Zorp scheme 12 covers this cancelled order")
    assert not passes("Delivery to gate 4, please")
    assert passes("Delivery in week 12, please")
