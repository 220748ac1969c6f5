"""A machined belt is defined so that a factory can make it: in its order text, and on its sheet."""

import pytest

LANGUAGES = ("en", "nl", "de", "fr", "it")
BELT = {"profile": "TK10", "width_mm": 50, "length_mm": 5000, "construction": "welded"}
COATED = {"coating": "PU yellow", "coating_thickness_mm": 3}
GROOVE = {"groove_width_mm": 4, "groove_depth_mm": 1.5}
FLIGHTS = {"flight_count": 50, "flight_thickness_mm": 5, "flight_height_mm": 20, "flight_width_mm": 20}
DEFINITIONS = [
    COATED | {"machining": ["back-ground"], "total_thickness_mm": 7.25},
    COATED | {"machining": ["back-ground"]},
    {"machining": ["edges-ground"], "width_tolerance_mm": 0.15},
    COATED | GROOVE | {"machining": ["cross-grooves"], "groove_pitch_mm": 1250},
    COATED | GROOVE | {"machining": ["lengthwise-groove"], "groove_offset_mm": -12.5},
    GROOVE | {"machining": ["teeth-milled"], "groove_offset_mm": 10},
    COATED | GROOVE | {"machining": ["lengthwise-groove"]},
    {"machining": ["teeth-removed"], "removed_teeth": 2, "removal_pitch_mm": 1000},
    {"hole_diameter_mm": 4, "hole_pitch_mm": 25, "hole_offset_mm": -15},
    {"hole_diameter_mm": 4, "hole_pitch_mm": 25, "cord_free_zones": False},
    {"machining": ["water-jet"], "machining_drawing": "Z 100, rev. B"},
    FLIGHTS | {"flight_offset_mm": -15, "remove_weld_bead": True, "flight_source": "sheet"},
    FLIGHTS | {"flight_offset_mm": 7.5, "tracking_guide": "K13"},
    FLIGHTS,
    {"coating": "29", "coating_version": "TR2", "coating_thickness_mm": 2.5},
]


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda line: " ".join(line)[-60:])
def test_a_definition_reads_back_from_its_order_text(belts, definition, lang):
    ordered = belts.check(BELT | definition)

    read = belts.check(ordered.output("order_text", lang))

    assert ordered.quotable
    assert (read.inputs, read.verdict) == (ordered.inputs, ordered.verdict)


def test_holes_are_ordered_with_their_side_and_cord_free_zones(belts):
    text = belts.check(BELT | DEFINITIONS[8]).output("order_text", "en")

    assert text.endswith(
        "machining perforated, hole diameter 4 mm, hole pitch 25 mm, "
        "hole offset to the left in the running direction 15 mm, cord-free zones"
    )


def test_an_offset_without_a_side_is_not_guessed(belts):
    result = belts.check(
        "50 T10/2000 V, lengthwise groove, groove width 4 mm, groove depth 1 mm, groove offset 5 mm"
    )

    assert result.verdict != "ok"


def test_the_customer_is_asked_for_what_the_factory_lacks(belts):
    result = belts.check(BELT | {"machining": ["edges-ground", "cross-grooves"], "groove_pitch_mm": 20})

    [finding] = [finding for finding in result.findings if finding.rule == "machining-dimensions"]
    assert finding.ask == "customer"
    assert "It needs: width tolerance; groove width and depth; a drawing" in finding.message


def test_a_t_groove_is_asked_for_by_version(belts):
    result = belts.check(BELT | {"coating": "29", "coating_thickness_mm": 2.4})

    assert [finding.inputs for finding in result.findings if finding.severity == "question"] == [
        ("coating_version",)
    ]


@pytest.mark.parametrize("definition", DEFINITIONS, ids=lambda line: " ".join(line)[-60:])
def test_the_sheet_draws_every_definition(belts, definition):
    sheet = belts.check(BELT | definition).sheet("en")

    is_only_coated = "coating_version" in definition
    assert sheet.count("<svg") == (2 if is_only_coated else 3)


def test_the_finished_thickness_counts_the_coating_and_the_grinding(belts):
    thicknesses = [
        belts.check(BELT | line).values["finished_thickness_mm"] for line in (COATED, DEFINITIONS[0])
    ]

    assert thicknesses == [4.5 + 3, 7.25]
