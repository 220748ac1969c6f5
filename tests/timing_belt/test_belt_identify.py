"""From the measurements of a worn belt to candidates, and the measurement that tells them apart."""

import json
import math

import pytest

TEN = {"belt_teeth": 98, "outside_length_mm": 988, "measured_width_mm": 24.6}
TEN |= {"measured_thickness_mm": 4.4, "tooth_height_mm": 2.3}
FIVE = {"belt_teeth": 110, "measured_pitch_mm": 5, "measured_width_mm": 9.6}
FIVE |= {"measured_thickness_mm": 2.2, "tooth_height_mm": 1.2}


def codes(found):
    return {result.outputs["code"] for result in found}


def asked(found):
    return [finding.inputs[0] for finding in found.findings if finding.severity == "question"]


@pytest.mark.parametrize(
    ("measured", "candidates", "question"),
    [
        (TEN, {"25 T10/980", "25 AT10/980"}, "tooth_tip_mm"),
        (FIVE, {"10 T5/550", "9.5 XL/558.8"}, "inside_length_mm"),
        (TEN | {"tooth_tip_mm": 4.1}, {"25 T10/980", "25 AT10/980"}, "profile"),
        (TEN | {"measured_thickness_mm": 7.4, "outside_length_mm": 1007}, set(), "coating"),
        ({"belt_teeth": 98, "measured_width_mm": 25}, set(), "measured_pitch_mm"),
        ({"belt_teeth": 98, "measured_pitch_mm": 10}, set(), "measured_width_mm"),
        ({"measured_pitch_mm": 10, "measured_width_mm": 25}, set(), "counted_teeth"),
    ],
)
def test_unless_one_belt_fits_one_thing_is_asked(belts, measured, candidates, question):
    found = belts.identify(measured)

    assert (found.verdict, codes(found), asked(found)) == ("incomplete", candidates, [question])


@pytest.mark.parametrize(
    ("measured", "code"),
    [
        (TEN | {"tooth_tip_mm": 3.3}, "25 T10/980"),
        (FIVE | {"inside_length_mm": 549}, "9.5 XL/558.8"),
        (TEN | {"tooth_tip_mm": 3.3, "measured_width_mm": 28.2}, "28 T10/980"),
        (
            TEN
            | {"measured_thickness_mm": 7.4, "outside_length_mm": 1007, "tooth_tip_mm": 5}
            | {"coating": "PU yellow", "coating_thickness_mm": 3},
            "25 AT10/980",
        ),
    ],
)
def test_a_single_candidate_is_a_review(belts, measured, code):
    found = belts.identify(measured)

    assert (found.verdict, codes(found), asked(found)) == ("review", {code}, [])


def test_every_profile_is_found_from_its_own_sizes(belts):
    pitches = {row["profile"]: row["pitch_mm"] for row in belts.rules.tables["profiles"].rows}
    for row in belts.rules.tables["belt_geometry"].rows:
        length = 150 * pitches[row["profile"]]
        measured = {"belt_teeth": 150, "measured_width_mm": 25, "measured_thickness_mm": row["thickness_mm"]}
        measured["outside_length_mm"] = length + math.pi * (row["thickness_mm"] - row["tooth_height_mm"])

        found = {result.inputs["profile"] for result in belts.identify(measured)}

        assert (row["profile"] in found) != row["profile"].startswith("ATL"), row


@pytest.mark.parametrize(
    "text",
    [
        "steek 10 mm, 25 mm breed, 125 tanden",
        "Zahnriemen Teilung 10 mm, Breite 25 mm, 125 Zähne",
        "pitch 10 mm, 25 mm wide, length 1250 mm",
        "courroie 125 dents, pas de 10 mm, largeur 25 mm",
        "cinghia passo 10, larghezza 25 mm, 125 denti",
    ],
)
def test_an_enquiry_without_a_profile_is_offered_the_candidates(belts, text):
    result = belts.check(text)

    assert result.verdict == "incomplete"
    assert [fix.change["profile"] for fix in result.fixes] == ["T10", "AT10"]
    for fix in result.fixes:
        chosen = belts.check({"designation": text} | fix.change)
        assert (chosen.verdict, chosen.inputs["length_mm"]) == (fix.verdict, 1250)
    assert codes(belts.identify(text)) == {"25 T10/1250", "25 AT10/1250"}


def test_the_command_answers_as_size_does(run_cli):
    arguments = [f"{name}={value}" for name, value in TEN.items()]

    answer = json.loads(run_cli("identify", *arguments, "--format", "json").stdout)

    assert [candidate["inputs"]["profile"] for candidate in answer["candidates"]] == ["T10", "AT10"]
    assert "3.48 mm" in " ".join(run_cli("identify", *arguments).stdout.split())


def test_the_question_gives_each_candidates_figure_without_repeating_labels(belts):
    found = belts.identify({"belt_teeth": 98, "outside_length_mm": 988, "measured_width_mm": 24.6})

    assert found.findings[0].message.endswith("T10: 3.48 mm; AT10: 5 mm.")
