"""Spellings as people write them, with what each must and must not be read as."""

import csv
from pathlib import Path

import pytest

from configurator.reading.designation import DesignationReader

HERE = Path(__file__).parent
SIZES = ("profile", "width_mm", "length_mm")
MANUAL_EXAMPLES = [
    "Tandriem 50 T 10/5000 V-PAZ met ingelast profiel, profielnr. 2.3.2.015.008, aantal profielen 100, "
    "profielafstand 50, profielpositie tegenover de tand.",
    "Zahnriemen 50 T 10/5000 V-PAZ mit aufgeschweisstem Profil, Profil-Nr. 2.3.2.015.008, Profilanzahl 100, "
    "Profiltteilung 50, Nockenposition gegenüber dem Zahn.",
    "Courroie dentée 50 T 10/5000 V-PAZ avec profil soudé, profil n° 2.3.2.015.008, nombre de profils 100, "
    "pas du profil 50, position du profil en face de la dent.",
    "Cinghia dentata 50 T 10/5000 V-PAZ con tassello saldato, tassello n. 2.3.2.015.008, "
    "numero di tasselli 100, passo del tassello 50, posizione del tassello opposta al dente.",
]


def value_of(text):
    try:
        return pytest.approx(float(text))
    except ValueError:
        return True if text == "true" else text.replace("_", " ")


def settings(words):
    return {name: value_of(text) for name, _, text in (word.partition("=") for word in words)}


def cases():
    with (HERE / "designations.csv").open(encoding="utf-8", newline="") as file:
        return [pytest.param(row, id=row["text"][:50]) for row in csv.DictReader(file)]


def labelled(file):
    lines = (HERE / file).read_text(encoding="utf-8").splitlines()
    pairs = [line.split(" => ") for line in lines if " => " in line and not line.startswith("#")]
    return [(text, meaning.split()) for text, meaning in pairs]


@pytest.fixture(scope="module")
def reader(belts):
    return DesignationReader(belts.rules)


@pytest.mark.parametrize("case", cases())
def test_a_reference_spelling_gives_its_inputs_and_verdict(belts, case):
    result = belts.check(case["text"])
    expected = {name: value_of(case[name]) if case[name] else None for name in SIZES}
    expected |= settings(case["also"].split())
    assert {name: result.inputs.get(name) for name in expected} == expected
    assert result.verdict == case["verdict"]


@pytest.mark.parametrize(("text", "meaning"), labelled("spellings.txt"))
@pytest.mark.parametrize("in_case", [str, str.upper, str.lower], ids=["as written", "upper", "lower"])
def test_a_spelling_states_exactly_its_inputs_and_problems(reader, text, meaning, in_case):
    expected = {name: value_of(word) for name, word in zip(SIZES, meaning, strict=False) if word != "-"}
    expected |= settings(word for word in meaning if "=" in word)
    designation = reader.read(in_case(text), {})
    assert {name: value for name, value in designation.inputs.items() if value is not None} == expected
    assert [problem.rule for problem in designation.problems] == [w[1:] for w in meaning if w[0] == "!"]


def test_of_shop_spellings_none_is_read_wrongly_and_nine_in_ten_in_full(reader):
    outcomes = []
    for text, meaning in (line for line in labelled("shop-spellings.txt") if line[1] != ["no"]):
        inputs = reader.read(text, {}).inputs
        read = [inputs.get(name) for name in SIZES]
        assert all(value in (None, value_of(word)) for value, word in zip(read, meaning, strict=True)), text
        if "-" not in meaning:
            outcomes.append(None not in read)
    assert sum(outcomes) >= 0.9 * len(outcomes) > 0


def test_another_article_is_never_an_ok_belt(belts):
    others = [text for text, meaning in labelled("shop-spellings.txt") if meaning == ["no"]]
    assert others
    assert [text for text in others if belts.check(text).verdict == "ok"] == []


@pytest.mark.parametrize(
    ("text", "quoted", "kind"),
    [
        ("Zahnriemenscheibe T5 Z20", "Zahnriemenscheibe", "a pulley"),
        ("AL 47 AT10/25-2", "47 AT10/25-2", "a pulley"),
        ("GT2 6mm 200mm", "GT2", "not in this range"),
    ],
)
def test_a_refusal_says_what_the_article_seems_to_be(belts, text, quoted, kind):
    (finding,) = belts.check(text).findings
    assert f"“{quoted}”" in finding.message
    assert kind in finding.message


@pytest.mark.parametrize("text", MANUAL_EXAMPLES, ids=["nl", "de", "fr", "it"])
def test_the_manuals_ordering_example_is_read_in_each_edition(belts, text):
    result = belts.check(text)
    expected = {
        "profile": "T10",
        "width_mm": 50,
        "length_mm": 5000,
        "construction": "welded",
        "facing": "PAZ",
        "flight_number": "2.3.2.015.008",
        "flight_count": 100,
        "flight_pitch_mm": 50,
        "flight_position": "tooth",
    }
    assert {name: result.inputs[name] for name in expected} == expected
    assert result.verdict == "ok"


@pytest.mark.parametrize(
    ("text", "known", "expected"),
    [
        ("25 x 1500", {"profile": "AT10"}, {"width_mm": 25, "length_mm": 1500}),
        ("150 teeth", {"profile": "AT10"}, {"length_mm": 1500}),
        ("25 mm L1000", {"profile": "T5"}, {"width_mm": 25, "length_mm": 1000}),
        ("T10-50", {"length_mm": 1000.0}, {"profile": "T10", "width_mm": 50}),
        ("T10-50", {"width_mm": 25.0}, {"profile": "T10", "width_mm": 50}),
        ("T5 100 150", {"width_mm": 100.0}, {"profile": "T5", "width_mm": 100, "length_mm": 150}),
        ("100 T5/150", {"width_mm": 150.0}, {"profile": "T5", "width_mm": 100, "length_mm": 150}),
    ],
)
def test_other_columns_settle_a_doubt_but_never_overrule_the_text(reader, text, known, expected):
    designation = reader.read(text, known)
    assert (designation.inputs, designation.problems) == (expected, [])


@pytest.mark.parametrize(
    ("text", "figures"),
    [
        ("T5 100 150", ["100", "150"]),
        ("16 T5/455, 90 teeth", ["455", "450"]),
        ("16 T5/455 or 460", ["455", "460"]),
        ('1" H 450', ["450", "1143"]),
        ("160MXL025", ["406.4", "325.12"]),
    ],
)
def test_a_question_offers_both_readings(belts, text, figures):
    (question,) = (finding for finding in belts.check(text).findings if finding.severity != "note")
    assert question.rule == "ambiguous-designation"
    assert all(f"{figure} mm" in question.message for figure in figures)


@pytest.mark.parametrize(
    ("addition", "verdict", "facing"),
    [
        ("extra long", "review", "none"),
        ("second quality", "review", "none"),
        ("other quality", "review", "none"),
        ("andere Ausführung", "review", "none"),
        ("autre matière", "review", "none"),
        ("without:\n- PAZ\n- PAR", "review", "none"),
        ("\nohne:\nPAZ\nPAR", "review", "none"),
        ("PAZ not required", "ok", "none"),
        ("PAZ required", "ok", "PAZ"),
        ("\nwith:\n- PAZ", "ok", "PAZ"),
        ("18,40 €/Stk.", "ok", "none"),
        ("Réf. client 88213", "ok", "none"),
    ],
)
def test_everyday_words_hold_a_line_only_where_they_may_change_the_belt(belts, addition, verdict, facing):
    result = belts.check(f"25 T10/1500 {addition}")
    assert (result.verdict, result.inputs["facing"]) == (verdict, facing)


def test_unread_words_are_quoted_as_written(belts):
    (finding,) = belts.check("Spécial 25 T10/1500 XQ7 ohne PAZ").findings
    assert "“Spécial 25 T10/1500 XQ7 ohne PAZ”" in finding.message
